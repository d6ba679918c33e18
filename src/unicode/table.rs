//! A byte for each code point, in rows that a kernel looks up with one shuffle.

use super::class::ROW_LEN;

const ROWS_IN_A_PLANE: usize = 0x1_0000 / ROW_LEN;

/// Rows overlap where one ends as another starts, and so do the planes' lists of rows.
#[derive(Clone, Copy)]
pub struct Table {
    /// Where each row of the BMP starts in `bytes`.
    pub basic_rows: &'static [u16; ROWS_IN_A_PLANE],
    /// Where each other plane starts in `other_rows`.
    pub other_planes: &'static [u16; 16],
    pub other_rows: &'static [u16],
    pub bytes: &'static [u8],
}

impl Table {
    #[inline(always)]
    const fn row_start(&self, code_point: u32) -> usize {
        let row = code_point as usize / ROW_LEN % ROWS_IN_A_PLANE;
        match code_point as usize >> 16 {
            0 => self.basic_rows[row] as usize,
            plane => self.other_rows[self.other_planes[(plane - 1) % 16] as usize + row] as usize,
        }
    }

    #[inline(always)]
    pub const fn row(&self, code_point: u32) -> &'static [u8; ROW_LEN] {
        self.bytes.split_at(self.row_start(code_point)).1.first_chunk().expect("a whole row")
    }

    #[inline(always)]
    pub const fn get(&self, code_point: u32) -> u8 {
        self.bytes[self.row_start(code_point) + code_point as usize % ROW_LEN]
    }
}
