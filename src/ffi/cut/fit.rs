//! Fitting and truncating.

use libc::size_t;

use crate::cut::Truncation;
use crate::ffi::call::{decode, guard, report_size};
use crate::ffi::types::*;

/// The end of the longest prefix that is within the limits and ends at a `cut`. It may be 0.
/// The cost follows the answer, not the length of the text, but a terminal limit reads the whole text once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_fit(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    end: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, end) =
            unsafe { (call.text(text, len)?, call.limits(limits, limit_count)?, call.result(end)?) };
        *end = crate::cut::fit(text, limits, decode(cut)?);
        Ok(())
    })
}

/// The start of the longest suffix that is within the limits and starts at a `cut`. It may be `len`.
/// With a limit of n clusters it never starts before the text's last n, and with a limit in columns never
/// inside a cluster, whatever the cut.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_fit_suffix(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    start: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, start) =
            unsafe { (call.text(text, len)?, call.limits(limits, limit_count)?, call.result(start)?) };
        *start = crate::cut::fit_suffix(text, limits, decode(cut)?);
        Ok(())
    })
}

/// The text shortened to the limits, with the marker in the place of what is left out.
///
/// Text that fits comes back untouched. The marker counts toward the limits; if it is over one by itself, it
/// is left out and the text has all the room. A capacity of `len + marker_len` is enough, but for a terminal limit.
///
/// With WRAP and the later cuts, a place other than a gap between words counts only if it keeps half of the
/// room. White space at the cut is neither measured nor kept. Commas, colons, full stops, dashes and opening
/// brackets go from before the marker, unless it is empty or begins with white space.
///
/// With WORD and SENTENCE, white space next to the marker goes too, and where only white space and punctuation
/// would be left, the next finer cut is taken.
///
/// With a terminal limit it allocates. The escape sequences of the part left out go, and styles are opened and closed
/// so that what stays looks as it did. The marker has the style of the character before it, or else of the one after.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_truncate(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    side: textel_side,
    marker: *const u16,
    marker_len: size_t,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, marker, out, needed) = unsafe {
            (
                call.text(text, len)?,
                call.limits(limits, limit_count)?,
                call.text(marker, marker_len)?,
                call.output(out, capacity)?,
                call.result(needed)?,
            )
        };
        report_size(crate::cut::truncate_into(text, limits, decode(cut)?, decode(side)?, marker, out), needed)
    })
}

/// What textel_truncate() would keep, without copying it. Joined, the parts may leave a terminal's style open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_plan_truncation(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    side: textel_side,
    marker: *const u16,
    marker_len: size_t,
    plan: *mut textel_truncation,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, marker, plan) = unsafe {
            (
                call.text(text, len)?,
                call.limits(limits, limit_count)?,
                call.text(marker, marker_len)?,
                call.result(plan)?,
            )
        };
        *plan = crate::cut::plan_truncation(text, limits, decode(cut)?, decode(side)?, marker).into();
        Ok(())
    })
}

impl From<Truncation> for textel_truncation {
    fn from(Truncation { head_end, tail_start, marker_len }: Truncation) -> Self {
        textel_truncation { head_end, tail_start, marker_len }
    }
}
