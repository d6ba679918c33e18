//! The widths of the units of a block, by the cheapest way that its script allows.

use crate::base::utf16;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::masks::opaque;
use crate::scan::lanes::notable::PLAIN_PUNCTUATION;
use crate::scan::lanes::rows::UNIFORM_PAGES;
use crate::scan::lanes::{ByteSet, Lanes};
use crate::unicode::codes::looks::{SELECTOR, WIDE, WIDTH, ZERO};
use crate::unicode::looks;
use crate::unicode::tables::looks::TABLE;

/// Beside the first three pages, this one has only narrow letters: those of Vietnamese.
const MORE_LATIN: u8 = 0x1E;

/// A few signs among other letters are not worth the shuffles of a row.
const MOST_LOOKED_UP_SINGLY: u32 = 8;

/// The pages of 256 code points with kana, wide punctuation and the commonest emoji, and what is wide in each.
const WIDE_PAGES: [u16; 5] = [0x30, 0xFF, 0x1F4, 0x1F6, 0x1F9];
static WIDE_SETS: [ByteSet; 5] = {
    let (mut sets, mut index) = ([ByteSet::EMPTY; 5], 0);
    while index < 5 * 256 {
        if TABLE.get((WIDE_PAGES[index >> 8] as u32) << 8 | index as u32 & 0xFF) & WIDTH == WIDE {
            sets[index >> 8].insert(index as u8);
        }
        index += 1;
    }
    sets
};

/// The lanes that are not one column wide. A pair has its width on its first half.
#[derive(Clone, Copy)]
pub struct Widths {
    pub zero: u64,
    pub wide: u64,
    /// Those that may change the width of what they follow.
    pub selectors: u64,
}

impl<V: Lanes> Block<'_, V> {
    /// `usual_row` is a unit in the row that was last needed, and `starts` are the lanes that start a cluster.
    #[inline(always)]
    pub(super) fn widths(&self, starts: u64, cjk: bool, usual_row: &mut u16) -> Widths {
        let controls = self.high.equals(0) & !(self.low.within(0x20, 0x7E) | self.low.within(0xA0, 0xFF));
        let mut widths = Widths { zero: opaque(controls), wide: 0, selectors: 0 };
        let mut pending = !if cjk {
            opaque(self.ascii())
        } else {
            let punctuation = opaque(self.among(PLAIN_PUNCTUATION));
            opaque(self.high.within(0, 2) | self.high.equals(MORE_LATIN) | punctuation)
        };
        if pending == 0 {
            return widths;
        }
        if self.high.within(0x30, 0xFF) == 0 {
            if pending & !self.in_row_of(*usual_row) == 0 {
                return widths.with(self.low.look_up(TABLE.row((*usual_row).into())), pending, 0, cjk);
            }
            *usual_row = self.first_unit(pending);
        } else if self.surrogates() == 0 {
            let [han, hangul] = UNIFORM_PAGES;
            let ideographs = self.high.within(han.0, han.1) | self.high.within(hangul.0, hangul.1);
            widths.wide = opaque(ideographs);
            if pending & !widths.wide != 0 {
                widths.wide |= opaque(self.wide_in_page(0) | self.wide_in_page(1));
            }
            pending &= !widths.wide;
        } else {
            let emoji = opaque(self.wide_in_page(2) | self.wide_in_page(3) | self.wide_in_page(4));
            (widths.wide, widths.zero) = (emoji >> 1, widths.zero | emoji);
            pending &= !(emoji | emoji >> 1);
        }
        match pending.count_ones() {
            0 => widths,
            1..=MOST_LOOKED_UP_SINGLY => self.add_singly(widths, pending, starts, cjk),
            _ => {
                let (codes, second_halves) = self.look_up_codes(&TABLE, self.zeros(), pending);
                widths.with(codes, pending, second_halves, cjk)
            }
        }
    }

    /// The lanes in `WIDE_SETS[index]`: of a pair, the second half.
    #[inline(always)]
    fn wide_in_page(&self, index: usize) -> u64 {
        self.in_page(WIDE_PAGES[index]) & self.low.in_set(&WIDE_SETS[index])
    }

    #[inline(always)]
    fn add_singly(&self, mut widths: Widths, pending: u64, starts: u64, cjk: bool) -> Widths {
        let second_halves = self.second_halves();
        let mut pending = pending & !second_halves;
        widths.zero |= second_halves;
        while pending != 0 {
            let lane = pending & pending.wrapping_neg();
            let code_point = match lane << 1 & second_halves {
                0 => self.first_unit(lane).into(),
                second => utf16::combine(self.first_unit(lane), self.first_unit(second)),
            };
            let code = TABLE.get(code_point);
            let columns = looks::columns(code, cjk);
            widths.zero |= lane * u64::from(columns == 0);
            widths.wide |= lane * u64::from(columns == 2);
            if code == SELECTOR | ZERO {
                // A red heart is too common to stop for.
                let base = lane >> 1 & starts;
                if base != 0 && looks::selects_emoji(self.first_unit(base).into(), code_point) == Some(true) {
                    widths.wide |= base;
                } else {
                    widths.selectors |= lane;
                }
            }
            pending ^= lane;
        }
        widths
    }
}

impl Widths {
    /// Adds the `codes` of `lanes`.
    #[inline(always)]
    fn with<V: Lanes>(self, codes: V, lanes: u64, second_halves: u64, cjk: bool) -> Widths {
        let to_first_half =
            |found: u64| found & lanes & !second_halves | (found & lanes & second_halves) >> 1;
        let (zero, wide) = (to_first_half(opaque(codes.has(ZERO))), to_first_half(opaque(codes.has(WIDE))));
        Widths {
            zero: self.zero | zero & !wide | second_halves,
            wide: self.wide | if cjk { wide } else { wide & !zero },
            selectors: opaque(codes.equals(SELECTOR | ZERO)) & lanes,
        }
    }
}
