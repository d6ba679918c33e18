//! From code units to their bytes in a [`Table`], by one shuffle for each row that a block touches.

use super::Lanes;
use super::block::Block;
use crate::base::utf16;
use crate::unicode::table::Table;

/// Pages that are all alike to a kernel, and too many to look up: Han and Hangul syllables.
pub const UNIFORM_PAGES: [(u8, u8); 2] = [(0x4E, 0x9F), (0xAC, 0xD6)];

impl<V: Lanes> Block<'_, V> {
    /// Adds the bytes of `pending`, and tells which of them are second halves. Those hold the byte of their pair.
    #[inline(always)]
    pub fn look_up_codes(&self, table: &Table, mut bytes: V, mut pending: u64) -> (V, u64) {
        let mut second_halves = 0;
        if pending != 0 && self.high.within(UNIFORM_PAGES[0].0, 0xDF) != 0 {
            for (first, last) in UNIFORM_PAGES {
                let lanes = self.high.within(first, last);
                bytes = bytes.merge(lanes, bytes.splat(table.get(u32::from(first) << 8)));
                pending &= !lanes;
            }
            second_halves = self.second_halves();
            pending &= !(second_halves | second_halves >> 1);
            let mut pairs = second_halves;
            while pairs != 0 {
                let pair = [self.first_unit(pairs >> 1), self.first_unit(pairs)];
                let lanes = self.in_row_of_pair(pair);
                bytes = bytes.merge(lanes, self.low.look_up(table.row(utf16::combine(pair[0], pair[1]))));
                pairs &= (pairs - 1) & !lanes;
            }
        }
        while pending != 0 {
            let unit = self.first_unit(pending);
            let lanes = self.in_row_of(unit) & pending;
            bytes = bytes.merge(lanes, self.low.look_up(table.row(unit.into())));
            // Dropping the first lane outright ends the loop even if another thread changes the text.
            pending &= (pending - 1) & !lanes;
        }
        (bytes, second_halves)
    }
}

/// For each bit of a byte, the first 64 of `units` whose byte has it; and the second halves among them.
///
/// # Safety
/// The processor has the instruction set of `V`.
#[inline(always)]
pub unsafe fn planes<V: Lanes>(units: &[u16], table: &Table) -> ([u64; 8], u64) {
    // SAFETY: the caller vouches for the instruction set.
    let block = unsafe { Block::<V>::load(units, 0) };
    let ascii = block.ascii();
    let bytes = block.zeros().merge(ascii, block.low.look_up(table.row(0)));
    let (bytes, second_halves) = block.look_up_codes(table, bytes, !ascii);
    macro_rules! each_bit {
        ($($bit:literal)*) => { [$(bytes.has(1 << $bit)),*] };
    }
    (each_bit!(0 1 2 3 4 5 6 7), second_halves)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::unicode::codes::line;
    use crate::unicode::tables::{lines, looks, sentences, words};

    #[test]
    fn the_uniform_pages_are_uniform() {
        // The kernel leaves the one rule that tells two kinds of syllable apart to the scalar rules.
        let tables = [
            (words::TABLE, 0),
            (sentences::TABLE, 0),
            (looks::TABLE, 0),
            (lines::TABLE, line::H2 ^ line::H3),
        ];
        for ((table, ignored), (first, last)) in
            tables.into_iter().flat_map(|table| UNIFORM_PAGES.map(|pages| (table, pages)))
        {
            let start = u32::from(first) << 8;
            for code_point in start..=u32::from(last) << 8 | 0xFF {
                let difference = table.get(code_point) ^ table.get(start);
                assert!(difference == 0 || difference == ignored, "U+{code_point:04X}");
            }
        }
    }
}
