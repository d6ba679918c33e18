//! The kernels for code points: where they start, how long they are, and their values.

mod lengths;
mod utf32;

pub use utf32::{decode, encode};

use super::lanes::Lanes;
use super::lanes::block::Block;
use super::lanes::lister::Lister;
use super::{Job, run};
use crate::base::utf16;

/// Writes `base` plus the start of each code point until `out` is full, and returns how many. The rest is scratch.
pub fn list(text: &[u16], base: u32, out: &mut [u32]) -> usize {
    run(List { text, base, out })
}

/// Writes `base` plus each of `offsets`.
#[inline]
pub fn widen(offsets: &[u32], base: u64, out: &mut [impl From<u64>]) {
    run(Widen { offsets, base, out })
}

struct List<'a> {
    text: &'a [u16],
    base: u32,
    out: &'a mut [u32],
}

impl Job for List<'_> {
    type Output = usize;

    fn scalar(self) -> usize {
        const CHUNK_LEN: usize = 32;
        let List { text, base, out } = self;
        let (mut at, mut written) = (0, 0);
        while at < text.len() && written < out.len() {
            if let Some((units, slots)) =
                text[at..].first_chunk::<CHUNK_LEN>().zip(out[written..].first_chunk_mut::<CHUNK_LEN>())
                && !units.iter().fold(false, |found, &unit| found | utf16::is_high(unit))
            {
                slots.iter_mut().zip(base + at as u32..).for_each(|(slot, start)| *slot = start);
                (at, written) = (at + CHUNK_LEN, written + CHUNK_LEN);
                continue;
            }
            let code_points = utf16::forwards(text, at..text.len().min(at + CHUNK_LEN));
            for (slot, (start, code_point)) in out[written..].iter_mut().zip(code_points) {
                *slot = base + start as u32;
                (at, written) = (start + utf16::utf16_len(code_point), written + 1);
            }
        }
        written
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        let List { text, base, out } = self;
        let (capacity, mut start) = (out.len(), 0);
        let mut lister = Lister { base, room: out };
        while start < text.len() {
            // SAFETY: the caller vouches for the instruction set.
            let mut block = unsafe { Block::<V>::load(text, start) };
            let goes_on = if block.surrogates() == 0 {
                lister.write(block.low, block.start, block.filled, true)
            } else {
                block.keep_pair_whole();
                lister.write(block.low, block.start, block.filled & !block.second_halves(), false)
            };
            start = if goes_on { start + block.len } else { text.len() };
        }
        capacity - lister.room.len()
    }
}

struct Widen<'a, S> {
    offsets: &'a [u32],
    base: u64,
    out: &'a mut [S],
}

impl<S: From<u64>> Job for Widen<'_, S> {
    type Output = ();

    #[inline(always)]
    fn scalar(self) {
        for (slot, &offset) in self.out.iter_mut().zip(self.offsets) {
            *slot = (self.base + u64::from(offset)).into();
        }
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) {
        self.scalar();
    }
}
