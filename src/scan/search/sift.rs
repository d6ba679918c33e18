//! The sieve's loop over blocks.

use super::probes::is_jamo;
use super::roles::{BETWEEN, RoleLanes, STRIDE, UNKNOWN};
use super::sieve::Sieve;
use crate::scan::keys::pages::classify;
use crate::scan::lanes::masks::Positions;
use crate::scan::lanes::notable::JAMO_PAGE;
use crate::scan::lanes::{BLOCK_LEN, Lanes, ROW_LAG};
use crate::scan::{Job, run};
use crate::unicode::keys::entry::Entry;

impl Sieve {
    /// How many units at the start of `text` are not the first probe of a match, and how many from there on should be
    /// folded before asking again.
    pub fn clear_len(&mut self, text: &[u16]) -> (usize, usize) {
        run(Sift { sieve: self, text })
    }
}

struct Sift<'a> {
    sieve: &'a mut Sieve,
    text: &'a [u16],
}

impl<'a> Sift<'a> {
    #[inline(always)]
    fn block(&self, start: usize) -> Option<&'a [u16; BLOCK_LEN]> {
        self.text.get(start..)?.first_chunk()
    }

    /// Passes the blocks that are learned and that a first look clears.
    ///
    /// # Safety
    /// The processor has the instruction set of `V`.
    #[inline(always)]
    unsafe fn pass<V: Lanes>(&mut self, mut start: usize) -> usize {
        /// A glance that stops sooner than this costs more than it saves.
        const BLOCKS_A_GLANCE: usize = 2;
        const MOST_CREDIT: usize = 64;
        let (roles, count) = (&self.sieve.roles, self.sieve.probes.all().len());
        let (is_rigid, mut credit) = (self.sieve.is_rigid, self.sieve.glance_credit);
        loop {
            if is_rigid && credit > 0 {
                // SAFETY: the caller vouches for the instruction set.
                let blocks = unsafe { roles.glance::<V>(&self.text[start..]) };
                start += (blocks * BLOCK_LEN).saturating_sub(ROW_LAG);
                credit = (credit + blocks).saturating_sub(BLOCKS_A_GLANCE).min(MOST_CREDIT);
            }
            let Some(block) = self.block(start) else { break };
            // SAFETY: as above.
            let (low, high) = unsafe { V::load(block) };
            let probes @ [first, second, third, fourth] = roles.first_lanes(low);
            let found = match (is_rigid, roles.has_between) {
                (true, _) => first & second >> 1 & third >> 2 & fourth >> 3,
                (false, false) => {
                    [second, third, fourth].iter().fold(first, |ends, lanes| (ends | ends << 1) & lanes)
                }
                (false, true) => chain(&probes, count, roles.lanes_between(low, high)).1,
            };
            if found != 0 || roles.has_unknown(high) {
                break;
            }
            start += STRIDE;
        }
        self.sieve.glance_credit = credit;
        start
    }

    /// The answer, if a match may start in the block at `start`. Its `odd` lanes are looked up one by one, and
    /// its `jamo` may be a part of any syllable.
    #[inline(never)]
    fn judge(&mut self, start: usize, lanes: &mut RoleLanes, odd: u64, jamo: u64) -> Option<(usize, usize)> {
        lanes[..UNKNOWN].iter_mut().for_each(|lanes| *lanes |= jamo);
        for lane in Positions(odd & !jamo) {
            let (roles, _) = self.sieve.roles_of(&self.text[start + lane..]);
            Positions(roles.into()).for_each(|role| lanes[role] |= 1 << lane);
        }
        if let Some(lane) = Positions(lanes[UNKNOWN]).next() {
            self.sieve.note_use((self.text[start + lane] >> 8) as u8);
        }
        let (firsts, ends) = chain(lanes, self.sieve.probes.all().len(), lanes[BETWEEN]);
        let first = firsts.trailing_zeros() as usize;
        (ends != 0).then(|| (start + first, ends.ilog2() as usize + 1 - first))
    }
}

impl Job for Sift<'_> {
    type Output = (usize, usize);

    #[inline(never)]
    fn scalar(mut self) -> (usize, usize) {
        let mut start = 0;
        while let Some(block) = self.block(start) {
            let sieve = &*self.sieve;
            if !sieve.is_rigid || sieve.roles.may_be_in_row(block) {
                let mut lanes = sieve.roles.lanes_by_unit(block);
                let (mut odd, mut jamo) = (0, 0);
                for lane in Positions(lanes[UNKNOWN]) {
                    let (unit, entry) = (block[lane], Entry::of(block[lane], sieve.level));
                    odd |= u64::from(!entry.is_plain(unit) || !entry.is_fresh()) << lane;
                    jamo |= u64::from(sieve.has_syllables && is_jamo(unit)) << lane;
                }
                if let Some(answer) = self.judge(start, &mut lanes, odd, jamo) {
                    return answer;
                }
            }
            start += STRIDE;
        }
        (start, 0)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(mut self) -> (usize, usize) {
        let mut start = 0;
        loop {
            // SAFETY: the caller vouches for the instruction set.
            start = unsafe { self.pass::<V>(start) };
            let Some(block) = self.block(start) else { return (start, 0) };
            // SAFETY: as above.
            let (low, high) = unsafe { V::load(block) };
            let mut lanes = self.sieve.roles.lanes(low, high);
            let (changed, marks) = classify(block, low, high, lanes[UNKNOWN], self.sieve.level);
            let jamo = if self.sieve.has_syllables { high.equals(JAMO_PAGE) } else { 0 };
            if let Some(answer) = self.judge(start, &mut lanes, changed | marks, jamo) {
                return answer;
            }
            start += STRIDE;
        }
    }
}

/// The lanes at which the roles of the first `count` of `probes`, in order, may start, and those at which they may end.
#[inline(always)]
fn chain<const N: usize>(probes: &[u64; N], count: usize, between: u64) -> (u64, u64) {
    let firsts = probes[0] & (u64::MAX >> (BLOCK_LEN - STRIDE));
    let (mut ends, mut passed) = (firsts, 0);
    for (probe, lanes) in probes.iter().enumerate().skip(1) {
        if probe < count {
            // One unit may hold several probes. The carry of the sum runs through the units between.
            let next = ends << 1;
            let reach = ends | next | (next & between).wrapping_add(between) ^ between;
            passed |= reach;
            ends = reach & lanes;
        }
    }
    // A chain that reaches the last lane may go on in the next block.
    (firsts, ends | passed & 1 << (BLOCK_LEN - 1))
}
