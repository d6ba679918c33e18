//! Lengths and offsets.

use libc::size_t;

use super::call::{decode, guard, guard_long};
use super::types::*;

/// The length of the text in `unit`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_count(
    text: *const u16,
    len: size_t,
    unit: textel_unit,
    count: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, count) = unsafe { (call.text(text, len)?, call.result(count)?) };
        *count = crate::measure::count(text, decode(unit)?);
        Ok(())
    })
}

/// Converts `count` ascending offsets from one unit to another in one pass, into `count` elements of `out`.
///
/// An offset inside a code point is rounded to its start or end. So is one inside a cluster, when `to` is
/// TEXTEL_UNIT_GRAPHEME or either is columns. Clusters of no width share a column: down goes to the last place
/// at or before it, and up to the first at or after it. An offset less than the one before is TEXTEL_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_convert_offsets(
    text: *const u16,
    len: size_t,
    from: textel_unit,
    to: textel_unit,
    rounding: textel_rounding,
    offsets: *const size_t,
    count: size_t,
    out: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, offsets, out) =
            unsafe { (call.text(text, len)?, call.input(offsets, count)?, call.output(out, count)?) };
        Ok(crate::measure::convert_offsets(
            text,
            decode(from)?,
            decode(to)?,
            decode(rounding)?,
            offsets,
            out,
        )?)
    })
}
