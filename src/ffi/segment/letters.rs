//! The letters of a language's alphabet.

use libc::{c_char, size_t};

use crate::ffi::call::{guard_long, report_size};
use crate::ffi::types::*;

/// The number of letters in a language's alphabet: Czech "ch" is one. Any other cluster is a letter too.
///
/// `language` is a tag of `language_len` bytes, such as "cs", "sr-Latn" or "cs_CZ.UTF-8". A language without
/// such letters has plain clusters. A malformed or empty tag is TEXTEL_INVALID_ARGUMENT.
///
/// The longest match wins, in any letter case, composed or not. It goes by spelling and knows no compound
/// words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_count_letters(
    text: *const u16,
    len: size_t,
    language: *const c_char,
    language_len: size_t,
    count: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, alphabet, count) =
            unsafe { (call.text(text, len)?, call.alphabet(language, language_len)?, call.result(count)?) };
        *count = alphabet.count(text)?;
        Ok(())
    })
}

/// textel_boundaries() by letter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_letter_boundaries(
    text: *const u16,
    len: size_t,
    language: *const c_char,
    language_len: size_t,
    out: *mut u32,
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
        report_size(alphabet.boundaries_into(text, out), needed)
    })
}
