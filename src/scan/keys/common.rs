//! Where two texts part.

use crate::scan::lanes::{BLOCK_LEN, Lanes};
use crate::scan::{Job, run};

/// The number of units at the start that are equal.
#[inline]
pub fn common_len(left: &[u16], right: &[u16]) -> usize {
    let len = left.len().min(right.len());
    let job = Common { left: &left[..len], right: &right[..len] };
    // Most texts that differ do so at once.
    match job.in_word(0) {
        Some(common) => common,
        None => run(job),
    }
}

#[derive(Clone, Copy)]
struct Common<'a> {
    left: &'a [u16],
    right: &'a [u16],
}

impl Common<'_> {
    /// The answer, if it is within four units of `at`.
    #[inline(always)]
    fn in_word(self, at: usize) -> Option<usize> {
        let (left, right) = (&self.left[at..], &self.right[at..]);
        let (Some(left), Some(right)) = (left.first_chunk::<4>(), right.first_chunk::<4>()) else {
            return Some(at + left.iter().zip(right).take_while(|(left, right)| left == right).count());
        };
        let word = |units: &[u16; 4]| units.iter().rev().fold(0, |word, &unit| word << 16 | u64::from(unit));
        let difference = word(left) ^ word(right);
        (difference != 0).then(|| at + difference.trailing_zeros() as usize / 16)
    }

    /// Passes equal stretches of `N` units. Without an early exit inside one, this compiles to vector instructions.
    #[inline(always)]
    fn pass<const N: usize>(self, mut at: usize) -> usize {
        for (left, right) in
            self.left[at..].as_chunks::<N>().0.iter().zip(self.right[at..].as_chunks::<N>().0)
        {
            if left.iter().zip(right).fold(0, |difference, (left, right)| difference | left ^ right) != 0 {
                break;
            }
            at += N;
        }
        at
    }

    #[inline(always)]
    fn finish(self, at: usize) -> usize {
        let mut at = self.pass::<16>(at);
        loop {
            match self.in_word(at) {
                Some(common) => return common,
                None => at += 4,
            }
        }
    }
}

impl Job for Common<'_> {
    type Output = usize;

    fn scalar(self) -> usize {
        self.finish(0)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        self.finish(self.pass::<BLOCK_LEN>(0))
    }
}
