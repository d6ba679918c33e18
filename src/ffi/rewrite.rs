//! UTF-32, repair, reversing and replacing.

use libc::{c_char, size_t};

use super::TEXTEL_NOT_FOUND;
use super::call::{decode, decode_classes, guard, guard_long, report_size};
use super::types::*;
use crate::base::Error;

/// The code points of the text: at most `len`. A lone surrogate keeps its value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_to_utf32(
    text: *const u16,
    len: size_t,
    out: *mut u32,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        report_size(crate::rewrite::to_utf32_into(text, out), needed)
    })
}

/// Code points as UTF-16: at most `2 * count` units. A surrogate value becomes that one unit.
///
/// A value past U+10FFFF is TEXTEL_INVALID_ARGUMENT, and `invalid_index` receives the index of the first.
/// Once the pointers have passed their checks, it is otherwise TEXTEL_NOT_FOUND.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_from_utf32(
    code_points: *const u32,
    count: size_t,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
    invalid_index: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (code_points, out, needed, invalid_index) = unsafe {
            (
                call.text(code_points, count)?,
                call.output(out, capacity)?,
                call.result(needed)?,
                call.result(invalid_index)?,
            )
        };
        let encoded = crate::rewrite::from_utf32_into(code_points, out);
        *invalid_index =
            if let Err(Error::InvalidCodePoint { index }) = encoded { index } else { TEXTEL_NOT_FOUND };
        report_size(encoded, needed)
    })
}

/// The offset of the first lone surrogate, or TEXTEL_NOT_FOUND if the text is well-formed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_find_lone_surrogate(
    text: *const u16,
    len: size_t,
    offset: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, offset) = unsafe { (call.text(text, len)?, call.result(offset)?) };
        *offset = crate::rewrite::find_lone_surrogate(text).unwrap_or(TEXTEL_NOT_FOUND);
        Ok(())
    })
}

/// The text with U+FFFD in the place of each lone surrogate: `len` units.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_repair(
    text: *const u16,
    len: size_t,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        report_size(crate::rewrite::repair_into(text, out), needed)
    })
}

/// The clusters in reverse order: `len` units.
///
/// Reversing twice restores the text unless clusters that were apart join in their new order, as LF then CR do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_reverse(
    text: *const u16,
    len: size_t,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        report_size(crate::rewrite::reverse_into(text, out), needed)
    })
}

/// textel_reverse() by letter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_reverse_letters(
    text: *const u16,
    len: size_t,
    language: *const c_char,
    language_len: size_t,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, alphabet, out, needed) = unsafe {
            (
                call.text(text, len)?,
                call.alphabet(language, language_len)?,
                call.output(out, capacity)?,
                call.result(needed)?,
            )
        };
        report_size(alphabet.reverse_into(text, out), needed)
    })
}

/// The text with `replacement` in the place of each of textel_segments(). An empty one removes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_replace_segments(
    text: *const u16,
    len: size_t,
    kind: textel_boundary,
    classes: textel_classes,
    replacement: *const u16,
    replacement_len: size_t,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, replacement, out, needed) = unsafe {
            (
                call.text(text, len)?,
                call.text(replacement, replacement_len)?,
                call.output(out, capacity)?,
                call.result(needed)?,
            )
        };
        let (kind, classes) = (decode(kind)?, decode_classes(classes)?);
        report_size(crate::rewrite::replace_segments_into(text, kind, classes, replacement, out), needed)
    })
}

/// The text without its escape sequences, which is at most `len` units: what TEXTEL_UNIT_TERMINAL measures.
///
/// An ESC or U+009B that begins no finished sequence goes too, so the result has no sequence and can begin none.
/// Tabs, line ends and other controls stay.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_strip_escapes(
    text: *const u16,
    len: size_t,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        report_size(crate::rewrite::strip_escapes_into(text, out), needed)
    })
}
