//! The signs that make one word of a compound, an amount, a link or an address.

use crate::base::{Text, utf16};
use crate::unicode::codes::word::*;
use crate::unicode::tables::words::NATURAL_TABLE;
use crate::unicode::words;

/// The most signs that join two words.
const MOST_SIGNS: usize = 3;

fn is_joining(unit: u16) -> bool {
    NATURAL_TABLE.get(unit.into()) == JOINING_SIGN
        || matches!(u8::try_from(unit), Ok(b'_' | b'.' | b':' | b'%'))
}

fn is_amount_sign(unit: u16) -> bool {
    NATURAL_TABLE.get(unit.into()) == AMOUNT_SIGN
}

/// A letter or a digit of a script that has spaces.
fn is_alphanumeric(class: u8) -> bool {
    class & CONNECTOR == ALPHANUMERIC
}

/// The class of what ends at `at`, marks aside.
#[inline(never)]
fn class_before<T: Text + ?Sized>(text: &T, at: usize) -> u8 {
    let base = utf16::backwards(text, at).find(|&(_, code_point)| !words::is_ignored(code_point));
    base.map_or(OTHER, |(_, code_point)| NATURAL_TABLE.get(code_point))
}

#[inline(never)]
fn class_at<T: Text + ?Sized>(text: &T, at: usize) -> u8 {
    if at < text.code_units() { NATURAL_TABLE.get(utf16::code_point_at(text, at)) } else { OTHER }
}

fn word_ends<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    is_alphanumeric(class_before(text, at))
        || at > 0 && is_amount_sign(text.code_unit(at - 1)) && class_before(text, at - 1) == NUMERIC
}

fn word_starts<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    let class = class_at(text, at);
    is_alphanumeric(class) || class == AMOUNT_SIGN && class_at(text, at + 1) == NUMERIC
}

/// Whether `at` is among or beside a few signs between two words.
fn is_in_compound<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    let is_sign = |at: &usize| is_joining(text.code_unit(*at));
    let start = at - (0..at).rev().take(MOST_SIGNS + 1).take_while(is_sign).count();
    let end = at + (at..text.code_units()).take(MOST_SIGNS + 1).take_while(is_sign).count();
    let repeats = |sign: u8, times: usize| {
        (start + times..=end).any(|end| (end - times..end).all(|at| text.code_unit(at) == sign.into()))
    };
    (1..=MOST_SIGNS).contains(&(end - start))
        && word_starts(text, end)
        && word_ends(text, start)
        && !repeats(b'-', 2)
        && !repeats(b'.', 3)
}

/// Whether a sign holds the text together at `at`, which is between two of its code points and before no mark.
pub fn joins<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    let (last, next) = (text.code_unit(at - 1), text.code_unit(at));
    let is_tag = || {
        matches!(u8::try_from(last), Ok(b'#' | b'@'))
            && matches!(class_at(text, at), LETTER | HEBREW_LETTER | NUMERIC | KATAKANA | UNSPACED)
    };
    is_amount_sign(last) && class_at(text, at) == NUMERIC
        || is_amount_sign(next) && class_before(text, at) == NUMERIC
        || is_tag()
        || (is_joining(last) || is_joining(next)) && is_in_compound(text, at)
}

/// An offset up to which no sign waits for what comes after `end`.
pub fn last_decided<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    let waits = |at: &usize| is_joining(text.code_unit(*at)) || is_amount_sign(text.code_unit(*at));
    (end - 1).saturating_sub((0..end).rev().take(MOST_SIGNS + 1).take_while(waits).count())
}
