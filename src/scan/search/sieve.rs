//! Passes text in which a needle cannot be, without folding it.
//!
//! The *probes* are a few letters of the needle's key, with the marks left out. A unit of the text has
//! the *role* of each probe that its key holds, and the role `BETWEEN` if it may leave no letter in the key. A
//! match needs the probes' roles in order, with only such units between them, and that is a question for masks.
//!
//! The roles of a page are learned once it has come up often enough to be worth it. Until then its units are
//! looked up one by one.

use super::probes::{JAMO_PAGE, Probe, Probes, is_jamo};
use super::roles::{BETWEEN, Roles};
use crate::base::utf16;
use crate::scan::keys::pages::{busy, members, odd_units};
use crate::scan::lanes::masks::Positions;
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::entry::Entry;
use crate::unicode::keys::rules::Context;

const ANY_ROLE: u8 = (2 << BETWEEN) - 1;
const BLOCKS_TO_LEARN: u8 = 4;

fn is_surrogate_page(page: u8) -> bool {
    utf16::is_surrogate(u16::from(page) << 8)
}

pub struct Sieve {
    pub(super) roles: Roles,
    pub(super) level: Equivalence,
    pub(super) probes: Probes,
    /// A bit for the last six bits of each letter among the probes.
    digest: u64,
    pub(super) has_syllables: bool,
    /// Whether a match can have units between its probes at all.
    minds_between: bool,
    /// On the pages learned so far, a match has each probe in a unit of its own and none between them.
    pub(super) is_rigid: bool,
    /// For each page, in how many blocks it was the first that is not learned.
    uses: [u8; 256],
}

impl Sieve {
    /// `None` if the key has no letter of the BMP, or syllable, near its start.
    pub fn new(key: &[u16], level: Equivalence) -> Option<Sieve> {
        let (probes, is_loose) = (Probes::choose(key, level), level.includes(Equivalence::Loose));
        let mut sieve = Sieve {
            roles: Roles::new(Some(probes.all().len()).filter(|&count| count > 0)?),
            level,
            probes,
            digest: 0,
            has_syllables: false,
            // An iota may come from a mark, which is sorted after the others of its run.
            minds_between: is_loose || probes.span_marks || probes.all().contains(&Probe::Letter('ι' as u16)),
            is_rigid: true,
            uses: [0; 256],
        };
        probes.all().iter().enumerate().for_each(|(role, &probe)| sieve.add(role, probe));
        // Short of the loose level, ideographs are all that folds from a pair to the BMP.
        let minds_pairs =
            sieve.minds_between || probes.all().iter().any(|probe| matches!(probe, Probe::Letter(0x3400..)));
        members(busy(level), |page| sieve.roles.set_unknown(page, minds_pairs || !is_surrogate_page(page)));
        if sieve.has_syllables {
            sieve.roles.set_unknown(JAMO_PAGE, true);
        }
        sieve.learn(0);
        Some(sieve)
    }

    /// How many units of the needle's key are before the first probe.
    pub fn lead(&self) -> usize {
        self.probes.lead
    }

    fn add(&mut self, role: usize, probe: Probe) {
        match probe {
            Probe::Letter(unit) => {
                self.roles.insert(role, unit);
                if (b'a'.into()..=b'z'.into()).contains(&unit) && self.level.includes(Equivalence::Caseless) {
                    self.roles.insert(role, unit - 0x20);
                }
                self.digest |= 1 << (unit % 64);
            }
            Probe::Syllable(open, endings) => {
                Positions(endings.into()).for_each(|ending| self.roles.insert(role, open + ending as u16));
                self.has_syllables = true;
            }
        }
    }

    /// A bit for each role of the code point that `text` starts with, which is no syllable, and whether it holds
    /// two probes in a row.
    #[inline(never)]
    pub(super) fn roles_of(&self, text: &[u16]) -> (u8, bool) {
        let entry = Entry::of_code_point(utf16::code_point_at(text, 0), self.level);
        let (mut roles, mut holds_two) = (0, false);
        let mut add = |unit: u16| {
            let is_probe = |roles: u8, &probe: &Probe| roles << 1 | u8::from(probe == Probe::Letter(unit));
            let more = match self.has_syllables && is_jamo(unit) {
                true => ANY_ROLE,
                false => self.probes.all().iter().rev().fold(0, is_probe),
            };
            (holds_two, roles) = (holds_two || roles << 1 & more != 0, roles | more);
        };
        if !entry.is_slow() {
            entry.units().into_iter().take(entry.len()).for_each(add);
        } else if utf16::is_surrogate(text[0]) {
            return (ANY_ROLE, true);
        } else {
            Context::default()
                .fold_piece(&text[..1], 0, self.level, &mut |part| utf16::encode(part).for_each(&mut add));
        }
        (roles | u8::from(self.minds_between && !entry.is_fresh()) << BETWEEN, holds_two)
    }

    #[inline(always)]
    pub(super) fn note_use(&mut self, page: u8) {
        let uses = &mut self.uses[usize::from(page)];
        *uses = uses.saturating_add(1);
        if *uses == BLOCKS_TO_LEARN {
            self.learn(page);
        }
    }

    /// It leaves out the pages that would let too much through, or take too long.
    #[cold]
    fn learn(&mut self, page: u8) {
        const MOST_SLOW: usize = 16;
        // The compatibility forms of jamo are on several pages from U+3100 on.
        let has_jamo = page == JAMO_PAGE || self.level.includes(Equivalence::Loose) && page > 0x30;
        if self.has_syllables && has_jamo || is_surrogate_page(page) {
            return;
        }
        let (mut likely, mut count, mut slow) = ([0; 256], 0, 0);
        odd_units(page, self.level, |unit| {
            let entry = Entry::of(unit, self.level);
            let digest =
                entry.units().iter().take(entry.len()).fold(0, |digest, unit| digest | 1 << (unit % 64));
            likely[count % 256] = unit;
            count += usize::from(
                entry.is_slow() | self.minds_between & !entry.is_fresh() | (digest & self.digest != 0),
            );
            slow += usize::from(entry.is_slow());
        });
        if slow > MOST_SLOW {
            return;
        }
        for &unit in &likely[..count] {
            let (roles, holds_two) = self.roles_of(&[unit]);
            Positions(roles.into()).for_each(|role| self.roles.insert(role, unit));
            self.is_rigid &= !holds_two && roles >> BETWEEN == 0;
        }
        self.roles.set_unknown(page, false);
    }
}
