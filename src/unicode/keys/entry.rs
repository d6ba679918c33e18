//! The table of keys, a code unit at a time.

use super::Equivalence;
use super::hangul::jamo;
use super::steps::SPACE;
use crate::base::{Text, utf16};
use crate::unicode::tables::keys::{ENTRIES, PLAIN_GROUPS, ROW_STARTS, ROWS};

const CLASS_SHIFT: u32 = 48;
const LEN_SHIFT: u32 = 56;
/// The text before it has no effect on the key from here on, and its own key starts with no mark to sort.
const FRESH: u64 = 1 << 58;
/// An accent after it is dropped.
const EUROPEAN: u64 = 1 << 59;
/// Only the rules know its key.
const SLOW: u64 = 1 << 60;
/// A Hangul syllable, whose key is worked out.
const SYLLABLE: u64 = 1 << 61;
/// A high surrogate, some of whose code points are plain.
const PAIR: u64 = 1 << 62;
/// An accent, white space at the lenient level, or with a length of 0 something ignored.
const CONTEXT: u64 = 1 << 63;

/// The most units that the table has for one.
pub const MAX_KEY_LEN: usize = 3;

/// Up to three units of a key, a combining class, the number of units, and flags.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Entry(u64);

impl Entry {
    const EMPTY: Entry = Entry(0);

    /// The table has the first unit as a difference, so that runs of units share one entry.
    #[inline(always)]
    pub fn of(unit: u16, level: Equivalence) -> Entry {
        let row = usize::from(ROW_STARTS[level as usize][usize::from(unit / 64)]);
        Entry(ENTRIES[usize::from(ROWS[row + usize::from(unit % 64)])] ^ u64::from(unit))
    }

    /// Outside the BMP it is the entry of the high surrogate, and either plain or slow.
    #[inline(always)]
    pub fn of_code_point(code_point: u32, level: Equivalence) -> Entry {
        let first = utf16::encode(code_point).next().unwrap_or_default();
        let entry = Entry::of(first, level);
        if !entry.has(PAIR) {
            return entry;
        }
        let group = (code_point as usize & 0xFFFF) / 16;
        let plain = code_point > 0xFFFF && PLAIN_GROUPS[level as usize][group / 64] >> (group % 64) & 1 != 0;
        Entry(if plain { entry.0 ^ PAIR | FRESH } else { SLOW })
    }

    /// The key of the unit at `at`, if the table and a glance at the neighbours can tell.
    #[inline(always)]
    pub fn at<T: Text + ?Sized>(text: &T, at: usize, level: Equivalence) -> Option<Entry> {
        let unit = text.code_unit(at);
        let entry = Entry::of(unit, level);
        let is_fresh_unit = |unit| Entry::of(unit, level).is_fresh() && !utf16::is_surrogate(unit);
        if !entry.has(SLOW | SYLLABLE | PAIR | CONTEXT) {
            Some(entry)
        } else if entry.has(SYLLABLE) {
            Some(Entry::of_syllable(unit))
        } else if entry.is_white() && at > 0 && is_fresh_unit(text.code_unit(at - 1)) {
            Some(entry)
        } else {
            entry.among_neighbours(text, at, level)
        }
    }

    #[inline(always)]
    fn of_syllable(unit: u16) -> Entry {
        let ([leading, vowel, ending], len) = jamo(unit);
        Entry(
            u64::from(leading)
                | u64::from(vowel) << 16
                | u64::from(ending) << 32
                | u64::from(len) << LEN_SHIFT
                | FRESH,
        )
    }

    #[inline]
    fn among_neighbours<T: Text + ?Sized>(self, text: &T, at: usize, level: Equivalence) -> Option<Entry> {
        const MOST_MARKS: usize = 4;
        if !self.has(CONTEXT) {
            return Some(Entry::of_code_point(utf16::code_point_at(text, at), level))
                .filter(|entry| self.has(PAIR) && !entry.has(SLOW | SYLLABLE));
        }
        for (_, code_point) in utf16::backwards(text, at).take(MOST_MARKS) {
            if matches!(code_point, 0xD800..=0xDBFF) {
                break;
            }
            let before = Entry::of_code_point(code_point, level);
            if before.is_white() {
                return Some(if self.is_white() { Entry::EMPTY } else { self });
            }
            if before.is_fresh() {
                return Some(if before.has(EUROPEAN) && !self.is_white() { Entry::EMPTY } else { self });
            }
            if self.is_white() && !before.has(SLOW) {
                match before.len() {
                    0 => continue,
                    _ => return Some(self),
                }
            }
            if before.has(SLOW) || before.len() == 0 && self.len() > 0 {
                break;
            }
        }
        None
    }

    #[inline(always)]
    fn has(self, flags: u64) -> bool {
        self.0 & flags != 0
    }

    #[inline(always)]
    pub fn is_fresh(self) -> bool {
        self.has(FRESH)
    }

    /// Whether its key is one space, unless the key before it ends in one. Only at the lenient level.
    #[inline(always)]
    pub fn is_white(self) -> bool {
        self.has(CONTEXT) && self.is_just(SPACE)
    }

    #[inline(always)]
    pub fn is_slow(self) -> bool {
        self.has(SLOW)
    }

    /// Whether it is a Latin, Greek or Cyrillic letter, or ends in one when decomposed. Only for the loose levels.
    #[inline(always)]
    pub fn is_european(self) -> bool {
        self.has(EUROPEAN)
    }

    #[inline(always)]
    pub fn class(self) -> u8 {
        (self.0 >> CLASS_SHIFT) as u8
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        (self.0 >> LEN_SHIFT) as usize & MAX_KEY_LEN
    }

    /// The first `len` are the key.
    #[inline(always)]
    pub fn units(self) -> [u16; 4] {
        [self.0 as u16, (self.0 >> 16) as u16, (self.0 >> 32) as u16, (self.0 >> 48) as u16]
    }

    /// Whether `unit` is its own key wherever it stands.
    #[inline(always)]
    pub fn is_plain(self, unit: u16) -> bool {
        self.is_just(unit) && !self.has(PAIR | CONTEXT)
    }

    #[inline(always)]
    pub fn is_just(self, unit: u16) -> bool {
        self.len() == 1 && self.0 as u16 == unit
    }
}
