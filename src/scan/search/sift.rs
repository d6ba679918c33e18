//! The sieve's loop over blocks.

use super::probes::JAMO_PAGE;
use super::roles::{BETWEEN, FIRST_PROBES, PROBES, STRIDE};
use super::sieve::Sieve;
use crate::scan::keys::pages::classify;
use crate::scan::lanes::masks::Positions;
use crate::scan::lanes::{BLOCK_LEN, Lanes};
use crate::scan::{Job, run};

/// For each role, the lanes that were looked up one by one and have it.
type LookedUp = [u64; BETWEEN + 1];

impl Sieve {
    /// How many units at the start of `text` are not the first probe of a match, and how many from there on should be
    /// folded before asking again. `None` if this processor is no faster at that than at folding.
    #[inline]
    pub fn clear_len(&mut self, text: &[u16]) -> Option<(usize, usize)> {
        run(Sift { sieve: self, text })
    }
}

struct Sift<'a> {
    sieve: &'a mut Sieve,
    text: &'a [u16],
}

impl Sift<'_> {
    #[inline(always)]
    fn block(&self, start: usize) -> Option<&[u16; BLOCK_LEN]> {
        self.text.get(start..)?.first_chunk()
    }

    /// Passes the blocks that are learned and that a first look clears.
    ///
    /// # Safety
    /// The processor has the instruction set of `V`.
    #[inline(always)]
    unsafe fn pass<V: Lanes>(&self, mut start: usize) -> usize {
        let (sieve, count) = (&*self.sieve, self.sieve.probes.all().len());
        if sieve.is_rigid {
            while let Some(block) = self.block(start) {
                // SAFETY: the caller vouches for the instruction set.
                if unsafe { sieve.roles.may_be_in_row::<V>(block, count) } {
                    break;
                }
                start += STRIDE;
            }
            return start;
        }
        while let Some(block) = self.block(start) {
            // SAFETY: as above.
            let (low, high) = unsafe { V::load(block) };
            let (_, ends) = chain(sieve, low, high, &LookedUp::default(), FIRST_PROBES);
            if ends | sieve.roles.unknown_lanes(high) != 0 {
                break;
            }
            start += STRIDE;
        }
        start
    }
}

impl Job for Sift<'_> {
    type Output = Option<(usize, usize)>;

    fn scalar(self) -> Self::Output {
        None
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Self::Output {
        let mut start = 0;
        loop {
            // SAFETY: the caller vouches for the instruction set.
            start = unsafe { self.pass::<V>(start) };
            let Some(block) = self.text[start..].first_chunk() else { return Some((start, 0)) };
            // SAFETY: as above.
            let (low, high) = unsafe { V::load(block) };
            let (unknown, mut more) = (self.sieve.roles.unknown_lanes(high), LookedUp::default());
            if unknown != 0 {
                let (changed, marks) = classify(block, low, high, unknown, self.sieve.level);
                let jamo = if self.sieve.has_syllables { high.equals(JAMO_PAGE) } else { 0 };
                for lane in Positions(changed | marks | jamo) {
                    let (roles, _) = self.sieve.roles_of(&self.text[start + lane..]);
                    Positions(roles.into()).for_each(|role| more[role] |= 1 << lane);
                }
                self.sieve.note_use((block[unknown.trailing_zeros() as usize % BLOCK_LEN] >> 8) as u8);
            }
            let (firsts, ends) = chain(self.sieve, low, high, &more, PROBES);
            if ends != 0 {
                let first = firsts.trailing_zeros() as usize;
                return Some((start + first, ends.ilog2() as usize + 1 - first));
            }
            start += STRIDE;
        }
    }
}

/// The lanes at which the roles of the first `probes`, in order, may start, and those at which they may end.
#[inline(always)]
fn chain<V: Lanes>(sieve: &Sieve, low: V, high: V, more: &LookedUp, probes: usize) -> (u64, u64) {
    let between = sieve.roles.lanes(BETWEEN, low, high) | more[BETWEEN];
    let firsts = (sieve.roles.lanes(0, low, high) | more[0]) & (u64::MAX >> (BLOCK_LEN - STRIDE));
    let (mut ends, mut passed) = (firsts, 0);
    for (probe, more) in more[..probes].iter().enumerate().skip(1) {
        if probe < sieve.probes.all().len() {
            // One unit may hold several probes. The carry of the sum runs through the units between.
            let next = ends << 1;
            let reach = ends | next | (next & between).wrapping_add(between) ^ between;
            passed |= reach;
            ends = reach & (sieve.roles.lanes(probe, low, high) | more);
        }
    }
    // A chain that reaches the last lane may go on in the next block.
    (firsts, ends | passed & 1 << (BLOCK_LEN - 1))
}
