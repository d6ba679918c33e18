//! Passes text in which a needle cannot be, without folding it.
//!
//! The *probes* are a few letters of the needle's key, with the marks left out. A unit of the text has
//! the *role* of each probe that its key holds, and the role `BETWEEN` if it may leave no letter in the key. A
//! match needs the probes' roles in order, with only such units between them, and that is a question for masks.
//!
//! The roles of a page are learned once it has come up often enough to be worth it. Until then its units are
//! looked up one by one.

use std::ops::Range;

use super::probes::{IOTA, PAIR_FOR_SS, Probe, Probes, S, digest, is_jamo, is_mark};
use super::roles::{BETWEEN, PROBES, Roles};
use crate::base::utf16;
use crate::scan::keys::pages::{busy, members, odd_units};
use crate::scan::lanes::ByteSet;
use crate::scan::lanes::masks::Positions;
use crate::scan::lanes::notable::JAMO_PAGE;
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::entry::Entry;
use crate::unicode::keys::rules::Context;
use crate::unicode::keys::steps::SPACE;

const ANY_ROLE: u8 = (2 << BETWEEN) - 1;
const BLOCKS_TO_LEARN: u8 = 4;
/// The commonest marks with a combining class.
const ACCENTS: Range<u16> = 0x300..0x34F;
/// These pages take long to learn, and seldom come up.
const COMPATIBILITY_IDEOGRAPHS: [u8; 2] = [0xF9, 0xFA];

fn is_surrogate_page(page: u8) -> bool {
    utf16::is_surrogate(u16::from(page) << 8)
}

pub struct Sieve {
    pub(super) roles: Roles,
    pub(super) level: Equivalence,
    pub(super) probes: Probes,
    /// The digests of the letters among the probes.
    digest: u64,
    /// The same for those that may have an accent in a match.
    accented: u64,
    pub(super) has_syllables: bool,
    /// Whether a match can have units between its probes at all.
    minds_between: bool,
    /// The marks of a match are just those of the needle, and in its places.
    keeps_marks: bool,
    /// On the pages learned so far, a match has each probe in a unit of its own and none between them.
    pub(super) is_rigid: bool,
    /// How many more blocks the roughest look may lose before it is given up.
    pub(super) glance_credit: usize,
    /// For each page, in how many blocks it was the first that is not learned.
    uses: [u8; 256],
}

impl Sieve {
    /// `None` if the key has no letter of the BMP, or syllable, near its start.
    pub fn new(key: &[u16], level: Equivalence) -> Option<Sieve> {
        let (probes, is_loose) = (Probes::choose(key, level), level.includes(Equivalence::Loose));
        let keeps_marks = !is_loose && !probes.all().contains(&Probe::Letter(IOTA));
        let mut sieve = Sieve {
            roles: Roles::new(Some(probes.all().len()).filter(|&count| count > 0)?),
            level,
            probes,
            digest: 0,
            accented: 0,
            has_syllables: false,
            minds_between: !keeps_marks || probes.span_marks,
            keeps_marks,
            is_rigid: true,
            // It needs a long row, since an octet may hold only half of it.
            glance_credit: if probes.all().len() >= PROBES - 1 { 48 } else { 0 },
            uses: [0; 256],
        };
        probes.all().iter().enumerate().for_each(|(role, &probe)| sieve.add(role, probe));
        sieve.choose_pages();
        Some(sieve)
    }

    /// Marks as unknown the pages that a match could have, and learns those that it most likely has.
    fn choose_pages(&mut self) {
        let (all, level) = (self.probes, self.level);
        let probes = all.all();
        let is_local = !self.minds_between && probes.iter().all(|probe| probe.foreign_pages().is_some());
        let minds_pairs = self.minds_between || probes.iter().any(|probe| probe.may_come_from_pair());
        if self.has_syllables {
            self.roles.set_unknown(JAMO_PAGE, true);
        }
        if !is_local {
            members(busy(level), |page| {
                self.roles.set_unknown(page, minds_pairs || !is_surrogate_page(page))
            });
            return self.learn(0);
        }
        let mut seen = ByteSet::EMPTY;
        for &probe in probes {
            let own = if let Probe::Letter(unit) = probe { (unit >> 8) as u8 } else { JAMO_PAGE };
            for page in probe.foreign_pages().into_iter().flatten().chain([own]) {
                if busy(level).contains(page) && !seen.contains(page) {
                    seen.insert(page);
                    self.roles.set_unknown(page, true);
                    if !COMPATIBILITY_IDEOGRAPHS.contains(&page) {
                        self.learn(page);
                    }
                }
            }
        }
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
                self.digest |= digest(unit);
                if !self.keeps_marks || self.probes.may_have_marks(role) {
                    self.accented |= digest(unit);
                }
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
        // The roles of a letter stay open until its marks are seen: `é` is no `e` unless the needle has that accent.
        let (mut roles, mut open, mut holds_two, mut has_foreign_mark) = (0, 0, false, false);
        let mut add = |unit: u16| {
            let is_probe = |roles: u8, &probe: &Probe| roles << 1 | u8::from(probe == Probe::Letter(unit));
            let more = match self.has_syllables && is_jamo(unit) {
                true => ANY_ROLE,
                false => self.probes.all().iter().rev().fold(0, is_probe),
            };
            if self.keeps_marks && is_mark(unit) {
                let followed = self.probes.followed_by(unit);
                (open, has_foreign_mark) = (open & followed, has_foreign_mark || followed == 0);
            } else {
                (roles, open) = (roles | open, 0);
            }
            (holds_two, open) = (holds_two || (roles | open) << 1 & more != 0, open | more);
        };
        if !entry.is_slow() {
            entry.units().into_iter().take(entry.len()).for_each(add);
        } else if utf16::is_surrogate(text[0]) {
            return (ANY_ROLE, true);
        } else {
            Context::default()
                .fold_piece(&text[..1], 0, self.level, &mut |part| utf16::encode(part).for_each(&mut add));
        }
        // White space leaves no letter only where it follows more of it.
        let ends_match =
            has_foreign_mark || entry.is_white() && !self.probes.all().contains(&Probe::Letter(SPACE));
        let is_between = self.minds_between && !entry.is_fresh() && !ends_match;
        (roles | open | u8::from(is_between) << BETWEEN, holds_two)
    }

    #[inline(always)]
    pub(super) fn note_use(&mut self, page: u8) {
        let uses = &mut self.uses[usize::from(page)];
        *uses = uses.saturating_add(1);
        if *uses == BLOCKS_TO_LEARN {
            self.learn(page);
        }
    }

    /// Where only the one pair that folds to `ss` matters, each of its halves stands for an `s`.
    fn learn_pairs(&mut self) {
        let probes = self.probes;
        if self.minds_between || probes.all().iter().any(|&probe| probe != S && probe.may_come_from_pair()) {
            return;
        }
        for (role, _) in probes.all().iter().enumerate().filter(|&(_, &probe)| probe == S) {
            utf16::encode(PAIR_FOR_SS).for_each(|half| self.roles.insert(role, half));
        }
        (0xD8..=0xDF).for_each(|page| self.roles.set_unknown(page, false));
    }

    /// It leaves out the pages that would let too much through, or take too long.
    #[cold]
    fn learn(&mut self, page: u8) {
        const MOST_SLOW: usize = 16;
        // The compatibility forms of jamo are on several pages from U+3100 on.
        let has_jamo = page == JAMO_PAGE || self.level.includes(Equivalence::Loose) && page > 0x30;
        if self.has_syllables && has_jamo {
            return;
        }
        if is_surrogate_page(page) {
            return self.learn_pairs();
        }
        let (mut likely, mut count, mut slow) = ([0; 256], 0, 0);
        odd_units(page, self.level, |unit| {
            let entry = Entry::of(unit, self.level);
            let [first, second, third, _] = entry.units();
            let has_accent = (entry.len() > 1) & ACCENTS.contains(&second);
            let rest =
                (digest(second) * u64::from(entry.len() > 1)) | (digest(third) * u64::from(entry.len() > 2));
            let has_probe = digest(first) & if has_accent { self.accented } else { self.digest }
                | rest & self.digest
                != 0;
            likely[count % 256] = unit;
            count += usize::from(entry.is_slow() | self.minds_between & !entry.is_fresh() | has_probe);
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
