//! Which letters of a needle's key the sieve looks for.

use std::ops::Range;

use super::roles::PROBES;
use crate::base::utf16;
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::hangul::*;
use crate::unicode::keys::steps::combining_class;

pub const JAMO_PAGE: u8 = 0x11;

pub fn is_jamo(unit: u16) -> bool {
    unit >> 8 == JAMO_PAGE.into()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Probe {
    Letter(u16),
    /// The syllable with no ending, and a bit for each ending that the text's syllable may have.
    Syllable(u16, u32),
}

/// Letters that follow each other in the key, but for marks.
#[derive(Clone, Copy)]
pub struct Probes {
    all: [Probe; PROBES],
    count: usize,
    /// How many units of the key are before the first.
    pub lead: usize,
    pub span_marks: bool,
}

impl Probes {
    /// The longest row near the start of the key. A mark of the letter's own script ends a row, since a text
    /// spells it out, where it most often has an accent in one unit with its letter.
    pub fn choose(key: &[u16], level: Equivalence) -> Probes {
        const NEAR: Range<usize> = 0..24;
        // What a surrogate stands for, or keeps from being ignored, has no role.
        let usable = key.iter().take(2 * NEAR.end).take_while(|&&unit| !utf16::is_surrogate(unit)).count();
        let mut best = Probes::from(&key[..usable], 0, level);
        for lead in NEAR.take(usable).skip(1) {
            if best.count == PROBES {
                break;
            }
            best = Some(Probes::from(&key[..usable], lead, level))
                .filter(|row| row.count > best.count)
                .unwrap_or(best);
        }
        best
    }

    fn from(key: &[u16], lead: usize, level: Equivalence) -> Probes {
        let mut row = Probes { all: [Probe::Letter(0); PROBES], count: 0, lead, span_marks: false };
        let (mut at, mut after_mark) = (lead, false);
        while let Some(&unit) = key.get(at).filter(|_| row.count < PROBES) {
            let folds = level != Equivalence::Exact;
            if folds && combining_class(unit.into()) != 0 {
                if row.count == 0 || unit >> 8 == key[at - 1] >> 8 {
                    break;
                }
                (at, after_mark) = (at + 1, true);
                continue;
            }
            let next =
                if folds && is_jamo(unit) { syllable(&key[at..]) } else { Some((Probe::Letter(unit), 1)) };
            let Some((probe, len)) = next else { break };
            row.all[row.count] = probe;
            (at, row.count, row.span_marks) = (at + len, row.count + 1, after_mark);
        }
        row
    }

    pub fn all(&self) -> &[Probe] {
        &self.all[..self.count]
    }
}

/// The syllable that `key` starts with, and its length there.
fn syllable(key: &[u16]) -> Option<(Probe, usize)> {
    let number =
        |index: usize, first: u16, count: u16| key.get(index)?.checked_sub(first).filter(|&n| n < count);
    let (leading, vowel) = (number(0, FIRST_LEADING_JAMO, LEADING)?, number(1, FIRST_VOWEL_JAMO, VOWELS)?);
    let open = FIRST_SYLLABLE + (leading * VOWELS + vowel) * ENDINGS;
    let ending = number(2, NO_TRAILING_JAMO, ENDINGS).unwrap_or(0);
    // The text may have the open syllable and a jamo. Where the needle stops, it may have any ending.
    let endings = if key.len() == 2 { (1 << ENDINGS) - 1 } else { 1 | 1 << ending };
    Some((Probe::Syllable(open, endings), 2 + usize::from(ending > 0)))
}
