//! Where two units stand a given way apart.

use crate::scan::lanes::{BLOCK_LEN, Lanes, load};
use crate::scan::{Job, run};

/// Two units of a needle. Where they are not, neither is the needle.
#[derive(Clone, Copy)]
pub struct Pair {
    first: u16,
    second: u16,
    /// The low byte of the unit halfway, which the vector kernels can afford to compare too.
    middle: u8,
    gap: usize,
}

impl Pair {
    /// Neighbours, such as "th", are too often found together.
    const WIDEST_GAP: usize = 7;

    /// A pair at the start of `needle`, which is not empty.
    #[inline]
    pub fn at_start(needle: &[u16]) -> Pair {
        let gap = (needle.len() - 1).min(Self::WIDEST_GAP);
        Pair { first: needle[0], second: needle[gap], middle: needle[gap / 2] as u8, gap }
    }

    /// A pair at the end of `needle`, which is not empty.
    #[inline]
    pub fn at_end(needle: &[u16]) -> Pair {
        Pair::at_start(&needle[needle.len().saturating_sub(Self::WIDEST_GAP + 1)..])
    }

    /// How far the second unit is from the first.
    #[inline]
    pub fn gap(self) -> usize {
        self.gap
    }

    /// How many units can be passed from the start: up to where the needle may be, or to a pair that the end may have cut.
    pub fn clear_start(self, text: &[u16]) -> usize {
        run(Clear::<true> { text, pair: self })
    }

    /// The mirror image of `clear_start`.
    pub fn clear_end(self, text: &[u16]) -> usize {
        run(Clear::<false> { text, pair: self })
    }

    /// The lanes at which a pair may start, among the first 64 units.
    ///
    /// # Safety
    /// The processor has the instruction set of `V`.
    #[inline(always)]
    unsafe fn lanes<V: Lanes>(self, text: &[u16]) -> u64 {
        // SAFETY: the caller vouches for the instruction set.
        let (low, high, filled) = unsafe { load::<V>(text) };
        let [first_low, first_high] = self.first.to_le_bytes();
        let (middles, seconds) = (low.equals(self.middle), low.equals(self.second as u8) & filled);
        low.equals(first_low) & high.equals(first_high) & middles >> (self.gap / 2) & seconds >> self.gap
    }
}

struct Clear<'a, const FORWARD: bool> {
    text: &'a [u16],
    pair: Pair,
}

impl<const FORWARD: bool> Job for Clear<'_, FORWARD> {
    type Output = usize;

    fn scalar(self) -> usize {
        const STRETCH: usize = 16;
        let (Pair { first, second, gap, .. }, text) = (self.pair, self.text);
        let starts = text.len().saturating_sub(gap);
        // Without an early exit, this compiles to what vector instructions there are.
        let has_pair = |clear: usize, count: usize| {
            let at = if FORWARD { clear } else { starts - clear - count };
            let pairs = text[at..][..count].iter().zip(&text[at + gap..][..count]);
            pairs.fold(false, |found, (&left, &right)| found | (left == first) & (right == second))
        };
        let mut clear = 0;
        while clear + STRETCH <= starts && !has_pair(clear, STRETCH) {
            clear += STRETCH;
        }
        (clear..starts).find(|&clear| has_pair(clear, 1)).unwrap_or(starts)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        let (text, gap) = (self.text, self.pair.gap);
        if text.len() < V::MIN_LEN {
            return self.scalar();
        }
        let (starts, mut clear) = (text.len().saturating_sub(gap), 0);
        // The last block overlaps the one before it, which is cheaper than a part of a block.
        let last = text.len().saturating_sub(BLOCK_LEN);
        while clear < starts {
            let start = if FORWARD { clear.min(last) } else { last.saturating_sub(clear) };
            // SAFETY: the caller vouches for the instruction set.
            let found = unsafe { self.pair.lanes::<V>(&text[start..]) };
            if found != 0 {
                return match FORWARD {
                    true => start + found.trailing_zeros() as usize,
                    false => starts - 1 - (start + found.ilog2() as usize),
                };
            }
            clear += BLOCK_LEN - gap;
        }
        starts
    }
}
