//! Boundaries.

use libc::size_t;

use crate::base::Boundary;
use crate::ffi::call::{decode, guard, report_size};
use crate::ffi::types::*;

/// Every boundary, from 0 to `len`: segment i is `out[i]` up to `out[i + 1]`. Empty text gives one, 0.
/// A capacity of `len + 1` is always enough.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_boundaries(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    out: *mut u32,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        report_size(crate::segment::boundaries_into(text, decode(kind)?, out), needed)
    })
}

/// The boundaries beyond `from`, nearest first, until `out` is full. Fewer than `capacity` means that the
/// text has ended.
///
/// `from` must be a boundary: 0, `len`, or any earlier result. To resume, pass the last one written. It is
/// taken on trust, which is what keeps a walk linear in either direction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_boundary_batch(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    direction: textel_direction,
    from: size_t,
    out: *mut u32,
    capacity: size_t,
    written: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, written) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(written)?) };
        *written = crate::segment::boundary_batch(text, decode(kind)?, decode(direction)?, from, out)?;
        Ok(())
    })
}

/// Runs a query about one offset, under the contract of the `ffi` module.
#[inline(always)]
unsafe fn query<R>(
    ask: impl FnOnce(&[u16], Boundary, usize) -> crate::base::Result<R>,
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    offset: size_t,
    answer: *mut R,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, answer) = unsafe { (call.text(text, len)?, call.result(answer)?) };
        *answer = ask(text, decode(kind)?, offset)?;
        Ok(())
    })
}

/// Whether `offset` is a boundary. 0 and `len` always are.
///
/// This and the next four read only as far as the rules need. Inside a run of flags that is back to the run's
/// start, so walk with textel_boundary_batch().
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_is_boundary(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    offset: size_t,
    answer: *mut bool,
) -> textel_status {
    // SAFETY: the caller vouches for its pointers.
    unsafe { query(crate::segment::is_boundary, text, len, kind, offset, answer) }
}

/// The last boundary at or before `offset`: where to cut so that the first part is at most that long.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_floor_boundary(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    offset: size_t,
    boundary: *mut size_t,
) -> textel_status {
    // SAFETY: the caller vouches for its pointers.
    unsafe { query(crate::segment::floor_boundary, text, len, kind, offset, boundary) }
}

/// The first boundary at or after `offset`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_ceil_boundary(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    offset: size_t,
    boundary: *mut size_t,
) -> textel_status {
    // SAFETY: the caller vouches for its pointers.
    unsafe { query(crate::segment::ceil_boundary, text, len, kind, offset, boundary) }
}

/// The first boundary after `offset`, or `len` if `offset` is `len`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_next_boundary(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    offset: size_t,
    boundary: *mut size_t,
) -> textel_status {
    // SAFETY: the caller vouches for its pointers.
    unsafe { query(crate::segment::next_boundary, text, len, kind, offset, boundary) }
}

/// The last boundary before `offset`, or 0 if `offset` is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_previous_boundary(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    offset: size_t,
    boundary: *mut size_t,
) -> textel_status {
    // SAFETY: the caller vouches for its pointers.
    unsafe { query(crate::segment::previous_boundary, text, len, kind, offset, boundary) }
}

/// The last boundary that no further text can move or remove, or add one before: for text that is still arriving.
/// It reads only the end of the text, which may stop inside a surrogate pair.
///
/// Pass on the segments up to it, as the whole text so far has them, and keep the rest for the next call.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_settled_boundary(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    boundary: *mut size_t,
) -> textel_status {
    // SAFETY: the caller vouches for its pointers.
    unsafe {
        query(|text, kind, _| Ok(crate::segment::settled_boundary(text, kind)), text, len, kind, 0, boundary)
    }
}

/// Whether a line must break at `offset`: it is just after CR LF, LF, CR, VT, FF, U+0085, U+2028 or U+2029.
/// Any other TEXTEL_BOUNDARY_LINE_BREAK is only an opportunity, the end of the text among them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_is_mandatory_break(
    text: *const u16,
    len: size_t,
    offset: size_t,
    answer: *mut bool,
) -> textel_status {
    // SAFETY: the caller vouches for its pointers.
    unsafe {
        query(
            |text, _, at| crate::segment::is_mandatory_break(text, at),
            text,
            len,
            TEXTEL_BOUNDARY_LINE_BREAK,
            offset,
            answer,
        )
    }
}

/// Where the deletion starts when backspace is pressed at `offset`. It reads only the text before that.
///
/// The last cluster goes whole. In scripts that are typed sign by sign, such as Thai, Devanagari and Arabic, only
/// its last code point goes, with any variation selector.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_backspace(
    text: *const u16,
    len: size_t,
    offset: size_t,
    start: *mut size_t,
) -> textel_status {
    // SAFETY: the caller vouches for its pointers.
    unsafe {
        query(
            |text, _, at| crate::segment::backspace(text, at),
            text,
            len,
            TEXTEL_BOUNDARY_GRAPHEME,
            offset,
            start,
        )
    }
}
