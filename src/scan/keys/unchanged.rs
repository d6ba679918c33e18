//! Where a text differs from its key, found without writing anything.

use super::fold::{capitals, small};
use super::pages::odd_lanes;
use crate::scan::lanes::masks::Positions;
use crate::scan::lanes::{BLOCK_LEN, Lanes, load};
use crate::scan::{Job, run};
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::entry::Entry;
use crate::unicode::normalize::last_class;

/// Whether a text differs from its key.
pub enum Change {
    None,
    Certain,
    /// Not before this unit, which needs the rules.
    Possible(usize),
}

pub fn first_change(text: &[u16], level: Equivalence) -> Change {
    if level == Equivalence::Exact { Change::None } else { run(Unchanged { text, level }) }
}

struct Unchanged<'a> {
    text: &'a [u16],
    level: Equivalence,
}

impl Unchanged<'_> {
    #[inline(always)]
    fn change_at(&self, at: usize) -> Option<Change> {
        let Some(entry) = Entry::at(self.text, at, self.level) else { return Some(Change::Possible(at)) };
        let in_order = || entry.class() == 0 || last_class(&self.text[..at]) <= entry.class();
        (!entry.is_just(self.text[at]) || !in_order()).then_some(Change::Certain)
    }
}

impl Job for Unchanged<'_> {
    type Output = Change;

    fn scalar(self) -> Change {
        let capitals = capitals(self.level);
        let change = |(at, &unit): (usize, &u16)| match unit {
            0..0x80 if unit > 0x22 || self.level != Equivalence::Lenient => {
                (small(unit, capitals) != unit).then_some(Change::Certain)
            }
            _ => self.change_at(at),
        };
        self.text.iter().enumerate().find_map(change).unwrap_or(Change::None)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Change {
        for start in (0..self.text.len()).step_by(BLOCK_LEN) {
            let rest = &self.text[start..];
            // SAFETY: the caller vouches for the instruction set.
            let (low, high, filled) = unsafe { load::<V>(rest) };
            if capitals(self.level) > 0 && high.equals(0) & low.within(b'A', b'Z') != 0 {
                return Change::Certain;
            }
            if self.level == Equivalence::Lenient && high.equals(0) & low.within(b'\t', b'\r') != 0 {
                return Change::Certain;
            }
            for lane in Positions(odd_lanes(rest, low, high, self.level, true) & filled) {
                if let Some(change) = self.change_at(start + lane) {
                    return change;
                }
            }
        }
        Change::None
    }
}

/// The offsets of the units that may not be their own key, and perhaps of others. ASCII is left out.
/// `level` is neither the exact nor the lenient one.
#[inline]
pub fn odd_offsets(text: &[u16], level: Equivalence) -> impl Iterator<Item = usize> {
    let blocks = (0..).step_by(BLOCK_LEN).zip(text.chunks(BLOCK_LEN));
    blocks.flat_map(move |(start, block)| Positions(run(Odd { block, level })).map(move |lane| start + lane))
}

struct Odd<'a> {
    block: &'a [u16],
    level: Equivalence,
}

impl Job for Odd<'_> {
    type Output = u64;

    fn scalar(self) -> u64 {
        let is_odd = |unit: u16| unit >= 0x80 && !Entry::of(unit, self.level).is_plain(unit);
        self.block.iter().rev().fold(0, |lanes, &unit| lanes << 1 | u64::from(is_odd(unit)))
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> u64 {
        // SAFETY: the caller vouches for the instruction set.
        let (low, high, _) = unsafe { load::<V>(self.block) };
        odd_lanes(self.block, low, high, self.level, true)
    }
}
