//! The kernels that look for a line end.

use crate::base::{Direction, units};
use crate::scan::lanes::{BLOCK_LEN, Lanes};
use crate::scan::{Job, run};
use crate::unicode::spaces::is_line_end;

/// The first unit that ends a line, or going backward the last.
pub fn find(text: &[u16], direction: Direction) -> Option<usize> {
    run(Find { text, direction })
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
