//! The kernels that look for a line end.

use crate::base::{Direction, units};
use crate::scan::lanes::masks::opaque;
use crate::scan::lanes::{BLOCK_LEN, Lanes, load};
use crate::scan::{Advance, Job, run};
use crate::unicode::spaces::is_line_end;

/// The first unit that ends a line, or going backward the last.
pub fn find(text: &[u16], direction: Direction) -> Option<usize> {
    run(Find { text, direction })
}

/// Room for the offsets of [`list_ascii`].
pub type Offsets = [u16; ENOUGH + BLOCK_LEN];
/// No further block is read once so many are listed.
const ENOUGH: usize = 16;

/// Lists the LFs and CRs in a start of `text`, which is shorter than 65,536. The amount is how many.
#[inline]
pub fn list_ascii(text: &[u16], out: &mut Offsets) -> Advance {
    run(ListAscii { text, out })
}

struct Find<'a> {
    text: &'a [u16],
    direction: Direction,
}

impl Job for Find<'_> {
    type Output = Option<usize>;

    fn scalar(self) -> Option<usize> {
        match self.direction {
            Direction::Forward => units::first(self.text, is_line_end),
            Direction::Backward => self.text.iter().rposition(|&unit| is_line_end(unit)),
        }
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Option<usize> {
        let (len, is_forward) = (self.text.len(), self.direction == Direction::Forward);
        if len < V::MIN_LEN {
            return self.scalar();
        }
        for passed in (0..len).step_by(BLOCK_LEN) {
            // The last block overlaps the one before, which had none.
            let start = if is_forward {
                passed.min(len.saturating_sub(BLOCK_LEN))
            } else {
                len.saturating_sub(passed + BLOCK_LEN)
            };
            let rest = &self.text[start..];
            // SAFETY: the caller vouches for the instruction set.
            let (low, high) = unsafe {
                if let Some(units) = rest.first_chunk() {
                    V::load(units)
                } else {
                    V::load_last(rest, rest.len())
                }
            };
            let ends = high.equals(0) & (low.within(0x0A, 0x0D) | low.equals(0x85))
                | high.equals(0x20) & low.within(0x28, 0x29);
            if ends != 0 {
                return Some(start + if is_forward { ends.trailing_zeros() } else { ends.ilog2() } as usize);
            }
        }
        None
    }
}

struct ListAscii<'a> {
    text: &'a [u16],
    out: &'a mut Offsets,
}

impl Job for ListAscii<'_> {
    type Output = Advance;

    fn scalar(self) -> Advance {
        let found = units::first(self.text, |unit| (unit == 0x0A) | (unit == 0x0D));
        self.out[0] = found.unwrap_or(0) as u16;
        Advance { units: found.map_or(self.text.len(), |at| at + 1), amount: found.is_some().into() }
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Advance {
        /// So many are written whether or not they are there, which spares a branch that cannot be predicted.
        const GROUP_LEN: usize = 4;
        let (mut start, mut amount) = (0, 0);
        while start < self.text.len() && amount < ENOUGH {
            // SAFETY: the caller vouches for the instruction set.
            let (low, high, _) = unsafe { load::<V>(&self.text[start..]) };
            let mut ends = high.equals(0) & (low.equals(0x0A) | low.equals(0x0D));
            let found = ends.count_ones() as usize;
            for group in self.out[amount..].as_chunks_mut::<GROUP_LEN>().0 {
                for slot in group {
                    *slot = start as u16 + ends.trailing_zeros() as u16;
                    ends = opaque(ends & ends.wrapping_sub(1));
                }
                if ends == 0 {
                    break;
                }
            }
            (start, amount) = (start + BLOCK_LEN, amount + found);
        }
        Advance { units: start.min(self.text.len()), amount }
    }
}
