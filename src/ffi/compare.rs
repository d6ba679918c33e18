//! Keys, order, distinct characters and search.

use std::ops::Range;

use libc::{c_char, size_t};

use super::TEXTEL_NOT_FOUND;
use super::call::{Enumeration, decode, guard, guard_long, report_size};
use super::types::*;
use crate::base::buffer::{self, Filler};
use crate::compare::{Equivalence, Match, Needle, Seek};

/// Which differences do not count: a TEXTEL_EQUIVALENCE_ value. Each level includes those before it.
pub type textel_equivalence = u32;
/// The code units must be equal.
pub const TEXTEL_EQUIVALENCE_EXACT: textel_equivalence = 0;
/// Composed and decomposed text is the same. The key is NFD.
pub const TEXTEL_EQUIVALENCE_CANONICAL: textel_equivalence = 1;
/// Letter case does not count either: Unicode's canonical caseless match, with full folding.
pub const TEXTEL_EQUIVALENCE_CASELESS: textel_equivalence = 2;
/// Nor do compatibility forms, or accents on Latin, Greek and Cyrillic letters. Other Latin letters
/// are spelled in ASCII. Marks of other scripts stay.
pub const TEXTEL_EQUIVALENCE_LOOSE: textel_equivalence = 3;
/// Nor does what people leave out of a search box: invisible characters, and Arabic and Hebrew vowel marks.
/// Quotation marks, dashes, spaces and digits are their ASCII forms, katakana is hiragana, and the forms of
/// Arabic alef, yeh and kaf are one each.
pub const TEXTEL_EQUIVALENCE_SEARCH: textel_equivalence = 4;
/// Nor does what a reader does not notice. Any run of white space is one space, the nukta goes, candrabindu is
/// anusvara, chillus and khanda ta are spelled out, teh marbuta is heh, the double prime is a quotation mark, and
/// the fraction slash is a slash.
pub const TEXTEL_EQUIVALENCE_LENIENT: textel_equivalence = 5;

/// Where a match may start and end: a TEXTEL_MATCH_ value. The range that is given is always of whole clusters.
pub type textel_match = u32;
/// At cluster boundaries: for find and replace.
pub const TEXTEL_MATCH_CLUSTERS: textel_match = 0;
/// Anywhere, and the range is widened: for filtering as someone types.
pub const TEXTEL_MATCH_PARTIAL: textel_match = 1;
/// At boundaries of both clusters and words: for "whole word".
pub const TEXTEL_MATCH_WORDS: textel_match = 2;

/// Which match to give, by the offset `from`: a TEXTEL_SEEK_ value.
pub type textel_seek = u32;
/// The first that starts at or after it.
pub const TEXTEL_SEEK_FIRST: textel_seek = 0;
/// The last that ends at or before it.
pub const TEXTEL_SEEK_LAST: textel_seek = 1;
/// The first, if only clusters with empty keys lie between the offset and its start: "starts with".
pub const TEXTEL_SEEK_PREFIX: textel_seek = 2;
/// The last, if only such clusters lie between its end and the offset: "ends with".
pub const TEXTEL_SEEK_SUFFIX: textel_seek = 3;

/// The key of the text. Texts are equivalent when their keys are equal. It may be longer than the text, and
/// the call is fastest with 128 units to spare. Allocates for a long run of marks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_fold(
    text: *const u16,
    len: size_t,
    equivalence: textel_equivalence,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        report_size(crate::compare::fold_into(text, decode(equivalence)?, out), needed)
    })
}

/// Whether the two texts have the same key under textel_fold(). It stops at their first difference.
/// Allocates for a long run of marks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_equivalent(
    left: *const u16,
    left_len: size_t,
    right: *const u16,
    right_len: size_t,
    equivalence: textel_equivalence,
    answer: *mut bool,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (left, right, answer) =
            unsafe { (call.text(left, left_len)?, call.text(right, right_len)?, call.result(answer)?) };
        *answer = crate::compare::equivalent(left, right, decode(equivalence)?)?;
        Ok(())
    })
}

/// A hash that is equal for equivalent texts. A secret `seed` makes collisions hard to craft.
/// It may change with any version, so it is not a value to store. Allocates for a long run of marks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_hash(
    text: *const u16,
    len: size_t,
    equivalence: textel_equivalence,
    seed: u64,
    hash: *mut u64,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, hash) = unsafe { (call.text(text, len)?, call.wide(hash)?) };
        hash.0 = crate::compare::hash(text, decode(equivalence)?, seed)?;
        Ok(())
    })
}

/// The text with its Latin, Greek and Cyrillic letters as the loose key has them, but in their own case.
/// All else comes through unit for unit. It may be longer than the text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_remove_accents(
    text: *const u16,
    len: size_t,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        report_size(crate::rewrite::remove_accents_into(text, out), needed)
    })
}

/// The number of different clusters. Allocates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_count_distinct(
    text: *const u16,
    len: size_t,
    equivalence: textel_equivalence,
    count: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, count) = unsafe { (call.text(text, len)?, call.result(count)?) };
        *count = crate::compare::count_distinct(text, decode(equivalence)?)?;
        Ok(())
    })
}

/// The different clusters, in order of first appearance, with how often each occurs. Allocates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_distinct(
    text: *const u16,
    len: size_t,
    equivalence: textel_equivalence,
    out: *mut textel_tally,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, out, needed) =
            unsafe { (call.text(text, len)?, call.output(out, capacity)?, call.result(needed)?) };
        let tallies =
            crate::compare::distinct(text, decode(equivalence)?)?.into_iter().map(|tally| textel_tally {
                start: tally.first.start as u32,
                end: tally.first.end as u32,
                count: tally.count as u32,
            });
        report_size(buffer::fill(out, tallies), needed)
    })
}

/// The start of the nearest match of the needle that starts and ends at cluster boundaries, or
/// TEXTEL_NOT_FOUND. Forwards it is the first that starts at or after `from`; backwards, the last that ends
/// at or before `from`.
///
/// Code units must be equal. An empty needle matches at every boundary. The time is linear.
/// Allocates for a long needle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_find(
    text: *const u16,
    len: size_t,
    needle: *const u16,
    needle_len: size_t,
    direction: textel_direction,
    from: size_t,
    offset: *mut size_t,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, needle, offset) =
            unsafe { (call.text(text, len)?, call.text(needle, needle_len)?, call.result(offset)?) };
        *offset = crate::compare::find(text, needle, decode(direction)?, from)?.unwrap_or(TEXTEL_NOT_FOUND);
        Ok(())
    })
}

/// The starts of the matches of textel_find() that do not overlap, from first to last.
/// Allocates for a long needle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_find_all(
    text: *const u16,
    len: size_t,
    needle: *const u16,
    needle_len: size_t,
    out: *mut u32,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, needle, out, needed) = unsafe {
            (
                call.text(text, len)?,
                call.text(needle, needle_len)?,
                call.output(out, capacity)?,
                call.result(needed)?,
            )
        };
        report_size(
            buffer::fill(out, crate::compare::find_all(text, needle)?.map(|start| start as u32)),
            needed,
        )
    })
}

/// A range of the text in whose key the key of the needle is found, or {0, 0}: a match is never empty.
///
/// A range neither starts nor ends with a cluster whose key is empty, and an empty key has no match.
/// The time is linear. Allocates for a long needle or a long run of marks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_search(
    text: *const u16,
    len: size_t,
    needle: *const u16,
    needle_len: size_t,
    equivalence: textel_equivalence,
    r#match: textel_match,
    seek: textel_seek,
    from: size_t,
    found: *mut textel_range,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, needle, found) =
            unsafe { (call.text(text, len)?, call.text(needle, needle_len)?, call.result(found)?) };
        let (level, kind, seek) = (decode(equivalence)?, decode(r#match)?, decode(seek)?);
        *found = narrow(crate::compare::search(text, needle, level, kind, seek, from)?.unwrap_or_default());
        Ok(())
    })
}

/// The matches of textel_search() that do not overlap, from first to last. Allocates as that does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_search_all(
    text: *const u16,
    len: size_t,
    needle: *const u16,
    needle_len: size_t,
    equivalence: textel_equivalence,
    r#match: textel_match,
    out: *mut textel_range,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, needle, out, needed) = unsafe {
            (
                call.text(text, len)?,
                call.text(needle, needle_len)?,
                call.output(out, capacity)?,
                call.result(needed)?,
            )
        };
        let mut ranges = Filler::new(out);
        for range in crate::compare::search_all(text, needle, decode(equivalence)?, decode(r#match)?)? {
            ranges.push(narrow(range?));
        }
        report_size(ranges.finish(), needed)
    })
}

/// Prepares a needle for textel_search_prepared(), to filter a list. The result holds no pointers and may be
/// copied, but it is not a format to store. Allocates for a long run of marks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_prepare_needle(
    needle: *const u16,
    needle_len: size_t,
    equivalence: textel_equivalence,
    r#match: textel_match,
    out: *mut u16,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (needle, out, needed) =
            unsafe { (call.text(needle, needle_len)?, call.output(out, capacity)?, call.result(needed)?) };
        report_size(Needle::prepare_into(needle, decode(equivalence)?, decode(r#match)?, out), needed)
    })
}

/// textel_search() with the result of textel_prepare_needle(). Anything else is TEXTEL_INVALID_ARGUMENT.
/// Allocates as textel_search() does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_search_prepared(
    text: *const u16,
    len: size_t,
    prepared: *const u16,
    prepared_len: size_t,
    seek: textel_seek,
    from: size_t,
    found: *mut textel_range,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, prepared, found) =
            unsafe { (call.text(text, len)?, call.text(prepared, prepared_len)?, call.result(found)?) };
        *found = narrow(Needle::from_units(prepared)?.search(text, decode(seek)?, from)?.unwrap_or_default());
        Ok(())
    })
}

/// Compares in code point order, which is that of UTF-8 bytes: `order` is -1, 0 or 1 as `left` is less,
/// equal or greater.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_compare(
    left: *const u16,
    left_len: size_t,
    right: *const u16,
    right_len: size_t,
    order: *mut i32,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (left, right, order) =
            unsafe { (call.text(left, left_len)?, call.text(right, right_len)?, call.result(order)?) };
        *order = crate::compare::compare(left, right) as i32;
        Ok(())
    })
}

/// textel_count_distinct() by letter. Allocates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_count_distinct_letters(
    text: *const u16,
    len: size_t,
    language: *const c_char,
    language_len: size_t,
    equivalence: textel_equivalence,
    count: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, alphabet, count) =
            unsafe { (call.text(text, len)?, call.alphabet(language, language_len)?, call.result(count)?) };
        *count = alphabet.count_distinct(text, decode(equivalence)?)?;
        Ok(())
    })
}

fn narrow(range: Range<usize>) -> textel_range {
    textel_range { start: range.start as u32, end: range.end as u32 }
}

impl Enumeration for Equivalence {
    const BY_VALUE: &[Self] = &Equivalence::ALL;
}

impl Enumeration for Match {
    const BY_VALUE: &[Self] = &Match::ALL;
}

impl Enumeration for Seek {
    const BY_VALUE: &[Self] = &[Self::First, Self::Last, Self::Prefix, Self::Suffix];
}
