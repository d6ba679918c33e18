//! Columns, from the cluster starts of each block and the widths of its units.

use super::one_by_one;
use super::ruler::Ruler;
use super::widths::Widths;
use crate::scan::clusters::blocks::{Sink, scan};
use crate::scan::lanes::Lanes;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::masks::{after, lanes_within, past_run, weigh};
use crate::scan::{Advance, Job};

struct Columns {
    ruler: Ruler,
    max: usize,
    enough: usize,
    has_paused: bool,
    passed: Advance,
    /// The cluster that the last block ends in has no column yet, or one.
    open: [bool; 2],
    usual_page: u8,
}

impl Sink for Columns {
    #[inline(always)]
    fn take<V: Lanes>(&mut self, block: &Block<V>, starts: u64, all: bool) -> bool {
        let Widths { zero, wide, selectors } = block.widths(starts, self.ruler.cjk, &mut self.usual_page);
        let (visible, narrow) = (block.filled & !zero, !(zero | wide));
        // The lanes that give their cluster its first column, and its second.
        let (firsts, seconds) = if all {
            self.open = [block.ends_in(zero), block.ends_in(narrow)];
            (visible, visible & wide)
        } else {
            let (inner, passed_over) = (visible & !starts, zero & !starts | !block.lanes());
            let (late, still_none) = past_run(after(starts & zero, self.open[0]), passed_over);
            let firsts = visible & starts | late & inner;
            let (added, still_one) = past_run(after(firsts & narrow, self.open[1]), passed_over);
            self.open =
                [still_none | block.ends_in(starts & zero), still_one | block.ends_in(firsts & narrow)];
            (firsts, firsts & wide | added & inner)
        };
        let (weights, left) = ([firsts, seconds], self.max - self.passed.amount);
        let (found, stops) = (weigh(&weights, u64::MAX), selectors & block.filled | self.ruler.stops(block));
        let pauses = if block.start >= self.enough { starts } else { 0 };
        if found <= left && stops | pauses == 0 {
            self.passed.amount += found;
            return true;
        }
        let within = if found <= left { usize::MAX } else { lanes_within(&weights, left) };
        let lanes = within.min((stops | pauses).trailing_zeros() as usize);
        self.has_paused = (pauses & !stops) >> lanes & 1 != 0;
        self.passed.units = block.start + lanes;
        self.passed.amount += weigh(&weights, (1 << lanes) - 1);
        false
    }
}

/// It also tells whether it only paused, at the first cluster after `enough` units.
pub struct Tally<'a> {
    pub text: &'a [u16],
    pub ruler: Ruler,
    pub max: usize,
    pub enough: usize,
}

impl Job for Tally<'_> {
    type Output = (Advance, bool);

    fn scalar(self) -> (Advance, bool) {
        (one_by_one::skip(self.text, self.ruler, self.max), false)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> (Advance, bool) {
        let Tally { text, ruler, max, enough } = self;
        let passed = Advance { units: text.len(), amount: 0 };
        let mut columns =
            Columns { ruler, max, enough, has_paused: false, passed, open: [false; 2], usual_page: 0 };
        // SAFETY: the caller vouches for the instruction set.
        unsafe { scan::<V>(text, &mut columns) };
        (columns.passed, columns.has_paused)
    }
}
