//! Which letters of a needle's key the sieve looks for.

use std::ops::{Range, RangeInclusive};

use super::roles::{FIRST_PROBES, PROBES};
use crate::base::utf16;
use crate::scan::lanes::notable::JAMO_PAGE;
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::hangul::*;
use crate::unicode::keys::steps::combining_class;

/// It may come from a mark, which is sorted after the others of its run.
pub const IOTA: u16 = 'ι' as u16;

/// The one pair that folds to letters of the BMP other than Han, short of the loose level.
pub const PAIR_FOR_SS: u32 = 0x1DF95;
pub const S: Probe = Probe::Letter(b's' as u16);

/// One of 64 bits, to stand for a unit in a rough set.
pub fn digest(unit: u16) -> u64 {
    1 << (unit % 64)
}

pub fn is_jamo(unit: u16) -> bool {
    unit >> 8 == JAMO_PAGE.into()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Probe {
    Letter(u16),
    /// The syllable with no ending, and a bit for each ending that the text's syllable may have.
    Syllable(u16, u32),
}

impl Probe {
    /// Whether a surrogate pair may fold to it short of the loose level.
    pub fn may_come_from_pair(self) -> bool {
        matches!(self, S | Probe::Letter(0x3400..))
    }

    /// The first and the last page, beside its own, whose units may fold to it short of the loose level. The first
    /// page stands for none. `None` for a letter that has spellings all over.
    pub fn foreign_pages(self) -> Option<RangeInclusive<u8>> {
        match self {
            Probe::Syllable(..) => Some(JAMO_PAGE..=JAMO_PAGE),
            // Space, digits, Arabic to Myanmar, Khmer to Ol Chiki, and kana.
            Probe::Letter(0x20 | 0x30..=0x39 | 0x600..=0x109F | 0x1780..=0x1C7F | 0x3041..=0x30FF) => {
                Some(0..=0)
            }
            // Hebrew has presentation forms, and Han compatibility ideographs.
            Probe::Letter(0x590..=0x5FF) => Some(0xFB..=0xFB),
            Probe::Letter(0x3400..=0x9FFF) => Some(0xD8..=0xFA),
            Probe::Letter(_) => None,
        }
    }
}

/// Letters that follow each other in the key, but for marks.
#[derive(Clone, Copy)]
pub struct Probes {
    all: [Probe; PROBES],
    count: usize,
    /// How many units of the key are before the first.
    pub lead: usize,
    pub span_marks: bool,
    /// For each, the digests of the marks that a match may have right after it.
    marks_after: [u64; PROBES],
}

impl Probes {
    /// The longest row near the start of the key, and of those the nearest to the middle, since words share their
    /// starts and their endings. A text spells out a mark of the letter's own script, where it
    /// most often has an accent in one unit with its letter. So such a mark is a probe if it can be, or ends the row.
    pub fn choose(key: &[u16], level: Equivalence) -> Probes {
        const NEAR: Range<usize> = 0..24;
        // What a surrogate stands for, or keeps from being ignored, has no role.
        let usable = key.iter().take(2 * NEAR.end).take_while(|&&unit| !utf16::is_surrogate(unit)).count();
        let middle = (usable.saturating_sub(FIRST_PROBES + 1) / 2).min(NEAR.end - 1);
        let mut best = Probes::from(&key[..usable], middle, level);
        for lead in (0..middle).rev().chain(NEAR.take(usable).skip(middle + 1)) {
            if best.count == PROBES {
                break;
            }
            best = Some(Probes::from(&key[..usable], lead, level))
                .filter(|row| row.count > best.count)
                .unwrap_or(best);
        }
        best
    }

    #[inline(never)]
    fn from(key: &[u16], lead: usize, level: Equivalence) -> Probes {
        let mut row = Probes {
            all: [Probe::Letter(0); PROBES],
            count: 0,
            lead,
            span_marks: false,
            marks_after: [0; PROBES],
        };
        let (mut at, mut after_mark) = (lead, false);
        while let Some(&unit) = key.get(at).filter(|_| row.count < PROBES) {
            let folds = level != Equivalence::Exact;
            if folds && is_mark(unit) {
                if row.count == 0 {
                    break;
                }
                if unit >> 8 != key[at - 1] >> 8 {
                    (at, after_mark) = (at + 1, true);
                    continue;
                }
                // No sorting moves a mark that stands alone between letters.
                let is_alone =
                    !after_mark && key.get(at + 1).is_some_and(|&next| !is_mark(next) && next != IOTA);
                if !is_alone || level.includes(Equivalence::Loose) {
                    break;
                }
            }
            let next =
                if folds && is_jamo(unit) { syllable(&key[at..]) } else { Some((Probe::Letter(unit), 1)) };
            let Some((probe, len)) = next else { break };
            row.all[row.count] = probe;
            let rest = &key[at + len..];
            row.marks_after[row.count] = match rest.iter().position(|&next| !is_mark(next)) {
                Some(end) => rest[..end].iter().fold(0, |marks, &mark| marks | digest(mark)),
                None => u64::MAX,
            };
            (at, row.count, row.span_marks) = (at + len, row.count + 1, after_mark);
        }
        row
    }

    pub fn all(&self) -> &[Probe] {
        &self.all[..self.count]
    }

    pub fn may_have_marks(&self, probe: usize) -> bool {
        self.marks_after[probe] != 0
    }

    /// A bit for each probe that `mark` may follow in a match.
    pub fn followed_by(&self, mark: u16) -> u8 {
        self.marks_after
            .iter()
            .rev()
            .fold(0, |probes, marks| probes << 1 | u8::from(marks & digest(mark) != 0))
    }
}

pub fn is_mark(unit: u16) -> bool {
    unit >= 0x300 && combining_class(unit.into()) != 0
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::unicode::keys::rules::Context;

    #[test]
    fn no_letter_comes_from_a_page_that_it_does_not_name() {
        for code_point in 0..=0x2_FFFF {
            let text: Vec<u16> = utf16::encode(code_point).collect();
            for level in [Equivalence::Canonical, Equivalence::Caseless] {
                Context::default().fold_piece(&text[..], 0, level, &mut |part| {
                    let probe = match u16::try_from(part) {
                        Ok(unit) if is_jamo(unit) && !is_syllable(text[0]) => Probe::Syllable(0, 0),
                        // A mark is a probe only after a letter of its own page.
                        Ok(unit) if is_mark(unit) && text.len() == 2 => return,
                        Ok(unit) if unit >> 8 != text[0] >> 8 => Probe::Letter(unit),
                        _ => return,
                    };
                    assert!(text.len() == 1 || probe != S || code_point == PAIR_FOR_SS);
                    let is_named =
                        probe.foreign_pages().is_none_or(|pages| pages.contains(&((text[0] >> 8) as u8)));
                    assert!(
                        is_named && (text.len() == 1 || probe.may_come_from_pair()),
                        "U+{code_point:04X} has U+{part:04X}"
                    );
                });
            }
        }
    }
}
