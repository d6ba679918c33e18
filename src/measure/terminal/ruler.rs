//! Columns with tab stops, in text that has no escape sequences.

use crate::base::{AnyText, Direction, Text, Unit, units};
use crate::measure::columns::{self, Reach};
use crate::scan::Advance;
use crate::scan::columns::skip_to_control;
use crate::scan::search::line_ends;

pub const TAB: u16 = 0x09;

pub const fn next_tab_stop(column: usize) -> usize {
    (column / 8 + 1) * 8
}

/// A place between clusters, and the columns up to it. It only moves forwards.
pub struct Ruler {
    cjk: bool,
    pub at: usize,
    pub amount: usize,
    /// An offset with no tab between it and `at`, with the amount and the column there.
    known: usize,
    known_amount: usize,
    known_column: usize,
}

impl Ruler {
    pub fn new(unit: Unit, start: usize) -> Ruler {
        Ruler { cjk: unit.is_cjk(), at: start, amount: 0, known: start, known_amount: 0, known_column: 0 }
    }

    /// Goes on at `start`, of the same text or another, as if that followed what it has passed of `text`.
    pub fn jump(&mut self, text: &AnyText, start: usize) {
        self.column(text);
        (self.at, self.known) = (start, start);
    }

    /// The columns since the start of the line.
    pub fn column(&mut self, text: &AnyText) -> usize {
        let backward = Direction::Backward;
        self.known_column =
            match units::find(text, self.known..self.at, backward, |part| line_ends::find(part, backward)) {
                Some(end) => columns::reach(text, end + 1..self.at, self.cjk, usize::MAX).clusters.amount,
                None => self.known_column + (self.amount - self.known_amount),
            };
        (self.known, self.known_amount) = (self.at, self.amount);
        self.known_column
    }

    /// Passes whole clusters up to `end` while the amount stays at most `max`. Returns the units that the code
    /// points of the next cluster add, as far as they fit.
    #[inline(never)]
    pub fn advance(&mut self, text: &AnyText, end: usize, max: usize) -> usize {
        let mut longest = 1024;
        while self.at < end {
            // Where lending is copying, it asks only about as far as the room goes, and not far where tabs are dense.
            let (room, rest, cjk) = (max - self.amount, end - self.at, self.cjk);
            let wanted = room.saturating_add(room / 8 + 8).min(longest);
            let stretch = if text.slice.is_empty() { rest.min(wanted) } else { rest };
            let passed = text.lend(self.at..self.at + stretch, |part| {
                columns::in_whole_clusters(part, part.len() == rest, cjk, skip_to_control(part, cjk, room))
            });
            (self.at, self.amount) = (self.at + passed.units, self.amount + passed.amount);
            longest = (4 * passed.units + 8).min(4096);
            if self.at == end {
                break;
            }
            let is_tab = text.code_unit(self.at) == TAB;
            let next = if is_tab {
                let column = self.column(text);
                let amount = next_tab_stop(column) - column;
                if amount <= max - self.amount { Ok(Advance { units: 1, amount }) } else { Err(0) }
            } else {
                columns::first_cluster(text, self.at..end, cjk, max - self.amount)
            };
            match next {
                Ok(cluster) => {
                    (self.at, self.amount) = (self.at + cluster.units, self.amount + cluster.amount)
                }
                Err(more_units) => return more_units,
            }
            if is_tab {
                (self.known, self.known_amount, self.known_column) = (self.at, self.amount, 0);
            }
        }
        0
    }

    /// How much of `range`, taken as a text of its own, is at most `max` columns wide.
    pub fn reach(text: &AnyText, range: std::ops::Range<usize>, unit: Unit, max: usize) -> Reach {
        let mut ruler = Ruler::new(unit, range.start);
        let more_units = ruler.advance(text, range.end, max);
        Reach { clusters: Advance { units: ruler.at - range.start, amount: ruler.amount }, more_units }
    }
}
