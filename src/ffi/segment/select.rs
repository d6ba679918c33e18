//! The segments of chosen classes.

use libc::size_t;

use crate::base::buffer;
use crate::ffi::call::{decode, decode_classes, guard, guard_long, report_size};
use crate::ffi::types::*;
use crate::segment::{segments, segments_from};

/// The segments between boundaries of `kind` that are of one of `classes`. With a capacity of 0 it counts them.
///
/// The words of a text are its TEXTEL_BOUNDARY_WORD segments of TEXTEL_CLASS_LETTER | TEXTEL_CLASS_NUMBER, and
/// its emoji the TEXTEL_BOUNDARY_GRAPHEME segments of TEXTEL_CLASS_EMOJI.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_segments(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    classes: textel_classes,
    out: *mut textel_range,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        let found = segments(text, decode(kind)?, decode_classes(classes)?)?;
        report_size(buffer::fill(out, found.map(textel_range::from)), needed)
    })
}

/// Those of textel_segments() that start at or after `from`, until `out` is full. Fewer than `capacity` means
/// that the text has ended.
///
/// `from` must be a boundary, and is taken on trust. To resume, pass the end of the last segment written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_segment_batch(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    classes: textel_classes,
    from: size_t,
    out: *mut textel_range,
    capacity: size_t,
    written: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, written) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(written)?) };
        let found = segments_from(text, decode(kind)?, decode_classes(classes)?, from)?;
        *written = out.iter_mut().zip(found).map(|(slot, segment)| *slot = segment.into()).count();
        Ok(())
    })
}
