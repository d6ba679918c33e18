//! A block of text in registers, and the lanes of it that hold given units.

use std::ops::RangeInclusive;

use super::{BLOCK_LEN, Lanes};
use crate::base::utf16;

/// Up to 64 units of a text, in registers.
#[derive(Clone, Copy)]
pub struct Block<'a, V> {
    pub text: &'a [u16],
    pub start: usize,
    /// How far on the next block starts.
    pub len: usize,
    /// The lanes below `len` that hold text.
    pub filled: u64,
    pub low: V,
    pub high: V,
}

impl<'a, V: Lanes> Block<'a, V> {
    /// # Safety
    /// The processor has the instruction set of `V`.
    #[inline(always)]
    pub unsafe fn load(text: &'a [u16], start: usize) -> Self {
        let rest = &text[start..];
        // SAFETY: the caller vouches for the instruction set.
        let ((low, high), filled) = unsafe {
            match rest.first_chunk() {
                Some(units) => (V::load(units), u64::MAX),
                None => (V::load_last(text, rest.len()), (1 << rest.len()) - 1),
            }
        };
        Block { text, start, len: BLOCK_LEN, filled, low, high }
    }

    /// # Safety
    /// The processor has the instruction set of `V`, and the length is in [`SHORT_LENS`](super::SHORT_LENS).
    #[inline(always)]
    pub unsafe fn load_short(text: &'a [u16]) -> Block<'a, V::Short> {
        // SAFETY: the caller vouches for both.
        let (low, high) = unsafe { V::load_short(text) };
        Block { text, start: 0, len: BLOCK_LEN, filled: (1 << text.len()) - 1, low, high }
    }

    #[inline(always)]
    pub fn notable(&self) -> u64 {
        V::notable(self.low, self.high)
    }

    /// Leaves a last unit that may begin a pair to the next block.
    #[inline(always)]
    pub fn keep_pair_whole(&mut self) {
        if let Some(&[last, _]) = self.text.get(self.start + BLOCK_LEN - 1..self.start + BLOCK_LEN + 1) {
            self.len = BLOCK_LEN - usize::from(utf16::is_high(last));
            self.filled = self.lanes();
        }
    }

    /// The lanes below `len`.
    #[inline(always)]
    pub fn lanes(&self) -> u64 {
        u64::MAX >> (BLOCK_LEN - self.len)
    }

    #[inline(always)]
    pub fn ends_in(&self, mask: u64) -> bool {
        mask >> (self.len - 1) & 1 != 0
    }

    /// The unit in the first of `lanes`.
    #[inline(always)]
    pub fn first_unit(&self, lanes: u64) -> u16 {
        self.text[self.start + lanes.trailing_zeros() as usize]
    }

    #[inline(always)]
    pub fn surrogates(&self) -> u64 {
        self.high.within(0xD8, 0xDF)
    }

    /// The low surrogates that follow a high one in this block.
    #[inline(always)]
    pub fn second_halves(&self) -> u64 {
        self.high.within(0xD8, 0xDB) << 1 & self.high.within(0xDC, 0xDF)
    }

    #[inline(always)]
    pub fn ascii(&self) -> u64 {
        self.high.equals(0) & !self.low.has(0x80)
    }

    /// The lanes in the same row of the table as `unit`.
    #[inline(always)]
    pub fn in_row_of(&self, unit: u16) -> u64 {
        let lower_row = u64::from(unit >> 7 & 1).wrapping_sub(1);
        self.high.equals((unit >> 8) as u8) & (self.low.has(0x80) ^ lower_row)
    }

    /// The lanes whose unit is in `units`, which all have one high byte.
    #[inline(always)]
    pub fn among(&self, units: RangeInclusive<u16>) -> u64 {
        let ([first, high], last) = (units.start().to_le_bytes(), *units.end() as u8);
        self.high.equals(high)
            & if first == last { self.low.equals(first) } else { self.low.within(first, last) }
    }

    #[inline(always)]
    pub fn zeros(&self) -> V {
        self.low.splat(0)
    }

    /// The second halves of the pairs in the same row of the table as `pair`.
    #[inline(always)]
    pub fn in_row_of_pair(&self, [first, second]: [u16; 2]) -> u64 {
        self.among(first..=first) << 1 & self.in_row_of(second)
    }

    /// The lanes in a page of 256 code points: of a pair, the second half.
    #[inline(always)]
    pub fn in_page(&self, page: u16) -> u64 {
        match page.checked_sub(0x100) {
            None => self.high.equals(page as u8),
            Some(bits) => {
                let first = 0xD800 | bits >> 2;
                self.among(first..=first) << 1 & self.high.equals(0xDC | bits as u8 & 3)
            }
        }
    }
}
