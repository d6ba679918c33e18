//! The kernel that finds the few units at which a natural sentence may end.

use crate::scan::lanes::block::Block;
use crate::scan::lanes::{BLOCK_LEN, ByteSet, Lanes};
use crate::scan::{Job, run};
use crate::unicode::codes::sentence::{SEPARATOR, TERMINATOR};
use crate::unicode::sentences::OTHER_SIGNS;
use crate::unicode::tables::sentences::TABLE;

/// The signs of each page of 256 units that has some.
struct Pages {
    /// The pages that have signs, but for the first.
    busy: ByteSet,
    numbers: [u8; 256],
    /// Number 0 is empty.
    sets: [ByteSet; 32],
    used: u8,
}

impl Pages {
    /// A pair goes in by its first half.
    const fn insert(&mut self, code_point: u32) {
        let unit = if code_point > 0xFFFF { 0xD7C0 + (code_point >> 10) } else { code_point };
        let page = unit as usize >> 8;
        if self.numbers[page] == 0 {
            self.used += 1;
            self.numbers[page] = self.used;
            if page > 0 {
                self.busy.insert(page as u8);
            }
        }
        self.sets[self.numbers[page] as usize].insert(unit as u8);
    }

    #[inline(always)]
    fn set_of(&self, unit: u16) -> &ByteSet {
        &self.sets[usize::from(self.numbers[usize::from(unit >> 8)]) % self.sets.len()]
    }
}

/// Only the first two planes have terminators.
static PAGES: Pages = {
    let mut pages = Pages { busy: ByteSet::EMPTY, numbers: [0; _], sets: [ByteSet::EMPTY; _], used: 0 };
    let mut start = 0;
    while start < 0x2_0000 {
        let (row, mut column) = (TABLE.row(start), 0);
        while column < row.len() {
            if row[column] & (TERMINATOR | SEPARATOR) != 0 {
                pages.insert(start + column as u32);
            }
            column += 1;
        }
        start += row.len() as u32;
    }
    let mut index = 0;
    while index < OTHER_SIGNS.len() {
        pages.insert(OTHER_SIGNS[index] as u32);
        index += 1;
    }
    pages
};

#[inline(always)]
fn may_be_sign(unit: u16) -> bool {
    let low = usize::from(unit as u8);
    PAGES.set_of(unit).halves[low >> 7][low & 15] & ByteSet::BITS[low >> 4] != 0
}

/// Writes a mask for each 64 units of `text`, for which `out` has room: its terminators, line ends and
/// [`OTHER_SIGNS`], and the first halves of pairs that may be terminators.
pub fn find(text: &[u16], out: &mut [u64]) {
    run(Find { text, out })
}

struct Find<'a> {
    text: &'a [u16],
    out: &'a mut [u64],
}

impl Job for Find<'_> {
    type Output = ();

    fn scalar(self) {
        for (units, mask) in self.text.chunks(BLOCK_LEN).zip(self.out) {
            *mask = units.iter().rev().fold(0, |mask, &unit| mask << 1 | u64::from(may_be_sign(unit)));
        }
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) {
        for (start, mask) in (0..self.text.len()).step_by(BLOCK_LEN).zip(self.out) {
            // SAFETY: the caller vouches for the instruction set.
            let block = unsafe { Block::<V>::load(self.text, start) };
            let first_page = block.high.equals(0);
            let mut signs = first_page & block.low.in_set(PAGES.set_of(0));
            let mut pending = block.high.in_set(&PAGES.busy);
            while pending != 0 {
                let unit = block.first_unit(pending);
                let lanes = block.high.equals((unit >> 8) as u8);
                signs |= lanes & block.low.in_set(PAGES.set_of(unit));
                // The first lane goes even if another thread has changed the text.
                pending &= !lanes & (pending - 1);
            }
            *mask = signs;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::utf16;
    use crate::unicode::spaces::is_line_end;

    #[test]
    fn it_misses_no_terminator_and_no_line_end() {
        for code_point in 0..=0x10_FFFF {
            let first = utf16::encode(code_point).next().unwrap();
            if TABLE.get(code_point) & TERMINATOR != 0 || is_line_end(first) {
                assert!(may_be_sign(first), "U+{code_point:04X}");
            }
        }
    }
}
