//! What each step of the rules does to one code point. A lone surrogate passes through them all.

use super::Equivalence;
use super::entry::Entry;
use crate::base::utf16;
use crate::unicode::tables::keys::*;
use crate::unicode::tables::spellings::SPELLINGS;

/// Takes code points, one by one.
pub type Sink<'a> = &'a mut dyn FnMut(u32);

/// What a run of white space is in a lenient key.
pub const SPACE: u16 = 0x20;
/// Catalan's `ŀ` decomposes to `l` and this, and is typed as a plain `l`.
pub const MIDDLE_DOT: u32 = 0xB7;
/// The one mark that folds to a letter.
pub const IOTA_SUBSCRIPT: u32 = 0x345;

/// Gives `sink` what a table has for the code point, and returns false if it has nothing.
///
/// From the top, a record has 20 bits for the first code point of a range, 5 for how many follow, 5 for a kind and 18
/// for a value. With a kind of 0 that is what the first maps to, and the others follow suit. Otherwise the kind is one
/// more than the length of a list in `MAPPED_UNITS`, and the value is its offset.
#[inline(never)]
fn map(records: &[[u16; 3]], code_point: u32, sink: Sink) -> bool {
    let first = |&[high, middle, _]: &[u16; 3]| u32::from(high) << 4 | u32::from(middle >> 12);
    let after = records.partition_point(|record| first(record) <= code_point);
    let Some(record @ &[_, middle, low]) = records[..after].last() else { return false };
    let (place, value) = (code_point - first(record), u32::from(middle & 3) << 16 | u32::from(low));
    match (middle >> 2 & 0x1F).checked_sub(1) {
        _ if place > u32::from(middle >> 7 & 0x1F) => return false,
        None => sink(value + place),
        Some(len) => utf16::decode(&MAPPED_UNITS[value as usize..][..len.into()]).for_each(sink),
    }
    true
}

/// Each of `starts` is the first code point of a run above the byte that the run has. The first is U+0000.
#[inline(never)]
fn value_of_run(starts: &[u32], code_point: u32) -> u8 {
    starts[starts.partition_point(|start| start >> 8 <= code_point) - 1] as u8
}

#[inline]
pub fn combining_class(code_point: u32) -> u8 {
    match u16::try_from(code_point) {
        Ok(unit) => Entry::of(unit, Equivalence::Canonical).class(),
        Err(_) => value_of_run(&CLASSES_OUTSIDE_BMP, code_point),
    }
}

pub fn decompose_canonical(code_point: u32, sink: Sink) {
    let known = u16::try_from(code_point).ok().and_then(|unit| Entry::at(&[unit], 0, Equivalence::Canonical));
    match known {
        Some(entry) => entry.units().into_iter().take(entry.len()).for_each(|unit| sink(unit.into())),
        None if map(&CANONICAL, code_point, sink) => {}
        None => sink(code_point),
    }
}

pub fn decompose_compatible(code_point: u32, sink: Sink) {
    if code_point < 0x80 || !map(&COMPATIBLE, code_point, sink) {
        decompose_canonical(code_point, sink);
    }
}

/// Full folding, of a code point that has no canonical decomposition.
pub fn fold_case(code_point: u32, sink: Sink) {
    if !map(&CASE_FOLDS, code_point, sink) {
        sink(code_point);
    }
}

/// What the search level makes of a code point of a loose key. `None` if it is ignored.
pub fn search_form(code_point: u32) -> Option<u32> {
    let mut form = None;
    if map(&SEARCH_FORMS, code_point, &mut |mapped| form = Some(mapped)) { form } else { Some(code_point) }
}

/// What the lenient level makes of a code point of a search key.
pub fn lenient_form(code_point: u32, sink: Sink) {
    if !map(&LENIENT_FORMS, code_point, sink) {
        sink(code_point);
    }
}

/// The ASCII spelling of a small Latin letter that does not decompose.
pub fn spelling(letter: u32) -> Option<&'static [u8]> {
    let index = SPELLINGS.binary_search_by_key(&letter, |&(letter, _)| letter).ok()?;
    Some(SPELLINGS[index].1.trim_ascii_end())
}

/// What a code point is to the removal of accents.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Other,
    /// A Latin, Greek or Cyrillic letter.
    European,
    /// A mark of those scripts or of none. It goes if its base is such a letter.
    Accent,
    OtherMark,
}

impl Kind {
    pub fn of(code_point: u32) -> Kind {
        [Kind::Other, Kind::European, Kind::Accent, Kind::OtherMark]
            [usize::from(value_of_run(&KINDS, code_point))]
    }

    pub fn is_mark(self) -> bool {
        matches!(self, Kind::Accent | Kind::OtherMark)
    }
}
