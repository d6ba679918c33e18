//! The widths of the units of a block, by the cheapest way that its script allows.

use super::tiers::{MORE_LATIN, zero_set};
use crate::base::utf16;
use crate::scan::lanes::Lanes;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::masks::opaque;
use crate::scan::lanes::notable::{PLAIN_PUNCTUATION, PUNCTUATION_PAGE};
use crate::unicode::codes::looks::{SELECTOR, WIDE, ZERO};
use crate::unicode::looks;
use crate::unicode::tables::looks::TABLE;

/// A few signs among other letters are not worth the shuffles of a row.
const MOST_LOOKED_UP_SINGLY: u32 = 8;

/// The lanes that are not one column wide. A pair has its width on its first half.
#[derive(Clone, Copy)]
pub struct Widths {
    pub zero: u64,
    pub wide: u64,
    /// Those that may change the width of what they follow.
    pub selectors: u64,
}

impl<V: Lanes> Block<'_, V> {
    /// `usual_page` is the one that was last needed, and `starts` are the lanes that start a cluster.
    #[inline(always)]
    pub(super) fn widths(&self, starts: u64, cjk: bool, usual_page: &mut u8) -> Widths {
        let mut widths = Widths { zero: self.latin1_controls(), wide: 0, selectors: 0 };
        let mut pending = !if cjk {
            opaque(self.ascii())
        } else {
            opaque(self.high.equals(0)) | opaque(self.among(PLAIN_PUNCTUATION))
        };
        if pending == 0 {
            return widths;
        }
        if !cjk {
            let mut letters = opaque(self.high.equals(*usual_page));
            if letters & pending == 0 {
                *usual_page = (self.first_unit(pending) >> 8) as u8;
                letters = self.high.equals(*usual_page);
            }
            if let Some(zeros) = zero_set(*usual_page) {
                // The zero-width space, the joiners and the marks of direction.
                let invisible =
                    opaque(self.high.equals(PUNCTUATION_PAGE)) & opaque(self.low.within(0x0B, 0x0F));
                widths.zero |= letters & opaque(self.low.in_set(zeros)) | invisible;
                pending &= !(letters | invisible);
            } else {
                pending &= !opaque(self.high.within(1, 2) | self.high.equals(MORE_LATIN));
            }
            if pending == 0 {
                return widths;
            }
        }
        widths.wide = self.east_asian_letters();
        pending &= !widths.wide;
        if pending == 0 {
            return widths;
        }
        let block = *self;
        // SAFETY: `self` proves the instruction set.
        unsafe {
            V::enabled(
                #[inline(always)]
                move || block.add_the_rest(widths, pending, starts, cjk),
            )
        }
    }

    #[inline(always)]
    fn add_the_rest(&self, widths: Widths, pending: u64, starts: u64, cjk: bool) -> Widths {
        if pending.count_ones() <= MOST_LOOKED_UP_SINGLY {
            return self.add_singly(widths, pending, starts, cjk);
        }
        let (codes, second_halves) = self.look_up_codes(&TABLE, self.zeros(), pending);
        widths.with(codes, pending, second_halves, cjk)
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
