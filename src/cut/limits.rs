//! How long a text may be.

use std::ops::Range;

use super::ladder::Share;
use crate::base::{AnyText, Boundary, Text, Unit, utf16};
use crate::measure::count::{advance, measure};
use crate::measure::terminal::{Ruler, TAB, next_tab_stop};
use crate::measure::{columns, count};
use crate::segment::query::Navigator;
use crate::unicode::spaces::is_line_end;

/// Maximum lengths that all hold at once.
///
/// ```
/// use textel::{Limits, Unit};
/// let post = Limits::NONE.with(Unit::Grapheme, 300).with(Unit::Utf8, 3000);
/// assert_eq!(post.max(Unit::Utf16), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Limits([usize; Unit::ALL.len()]);

const UNLIMITED: usize = usize::MAX;

impl Default for Limits {
    fn default() -> Limits {
        Limits::NONE
    }
}

impl Limits {
    /// No limit: any text fits.
    pub const NONE: Limits = Limits([UNLIMITED; _]);

    /// Adds a limit. Of two in the same unit, the lower holds. A maximum of 0 means 0.
    #[must_use]
    pub const fn with(mut self, unit: Unit, max: usize) -> Limits {
        if max < self.0[unit as usize] {
            self.0[unit as usize] = max;
        }
        self
    }

    /// The limit in `unit`, if there is one.
    pub fn max(&self, unit: Unit) -> Option<usize> {
        Some(self.0[unit as usize]).filter(|&max| max != UNLIMITED)
    }

    pub(super) fn each(&self) -> impl Iterator<Item = (Unit, usize)> {
        Unit::ALL.into_iter().filter_map(|unit| Some((unit, self.max(unit)?)))
    }

    /// A number of code units that no text within the limits exceeds.
    pub(super) fn max_code_units(&self) -> usize {
        let [_, code_points, utf16, utf8, ..] = self.0;
        utf16.min(utf8).min(code_points.saturating_mul(2))
    }

    /// The limit in code units, if there is no other.
    #[inline]
    pub(super) fn only_utf16(&self) -> Option<usize> {
        let [clusters, code_points, utf16, utf8, ..] = self.0;
        (clusters & code_points & utf8 == UNLIMITED && !self.has_columns()).then_some(utf16)
    }

    #[inline]
    pub(super) fn has_columns(&self) -> bool {
        let [.., column, column_cjk, terminal, terminal_cjk] = self.0;
        column & column_cjk & terminal & terminal_cjk != UNLIMITED
    }

    #[inline]
    pub(super) fn has_terminal(&self) -> bool {
        let [.., terminal, terminal_cjk] = self.0;
        terminal & terminal_cjk != UNLIMITED
    }

    #[inline]
    pub(super) fn has_only_terminal(&self) -> bool {
        let [others @ .., _, _] = self.0;
        others.into_iter().fold(UNLIMITED, |all, max| all & max) == UNLIMITED
    }

    /// The terminal limits, and the others.
    pub(super) fn parted(&self) -> (Limits, Limits) {
        let (mut terminal, mut others) = (Limits::NONE, *self);
        for unit in [Unit::Terminal, Unit::TerminalCjk] {
            std::mem::swap(&mut terminal.0[unit as usize], &mut others.0[unit as usize]);
        }
        (terminal, others)
    }

    /// Those in columns, the tighter kind first.
    fn in_columns(&self) -> impl Iterator<Item = (Unit, usize)> {
        [Unit::ColumnCjk, Unit::Column, Unit::TerminalCjk, Unit::Terminal]
            .into_iter()
            .filter_map(|unit| Some((unit, self.max(unit)?)))
    }

    /// The end of the longest start of `range` that is within the limits and ends between code points.
    #[inline(always)]
    pub(super) fn reach<T: Text + ?Sized>(&self, text: &T, Range { start, end }: Range<usize>) -> usize {
        // Bounding the range first, and counting clusters next, keeps a loose limit from reading far past a tight one.
        let end = start + advance(text, start..end, Unit::Utf16, self.max_code_units()).units;
        if self.has_columns() {
            self.reach_with_columns(text, start..end)
        } else {
            self.reach_by_count(text, start..end)
        }
    }

    /// [`reach`](Limits::reach), or any end at least `wanted` from the start if that is less.
    #[inline(never)]
    pub(super) fn reach_within<T: Text + ?Sized>(
        &self,
        text: &T,
        range: Range<usize>,
        wanted: usize,
    ) -> usize {
        // The next code point could still make the last one narrower.
        let len = advance(text, range.clone(), Unit::Utf16, wanted.saturating_add(6)).units;
        self.reach(text, range.start..range.start + len)
    }

    #[inline]
    fn reach_by_count<T: Text + ?Sized>(&self, text: &T, Range { start, mut end }: Range<usize>) -> usize {
        for (unit, most_per_unit) in [(Unit::Grapheme, 1), (Unit::CodePoint, 1), (Unit::Utf8, 3)] {
            let max = self.0[unit as usize];
            if max / most_per_unit < end - start {
                end = start + advance(text, start..end, unit, max).units;
            }
        }
        end
    }

    /// Columns neither bound the other units nor are bound by them, so with several limits it reads ever longer
    /// stretches.
    #[inline(never)]
    fn reach_with_columns<T: Text + ?Sized>(&self, text: &T, Range { start, end }: Range<usize>) -> usize {
        let mut stretch = match self.0.iter().filter(|&&max| max != UNLIMITED).count() {
            1 => UNLIMITED,
            _ => self.0.into_iter().fold(UNLIMITED, usize::min).saturating_mul(2).max(32),
        };
        loop {
            let bound = start + advance(text, start..end, Unit::Utf16, stretch).units;
            let mut reach = self.reach_by_count(text, start..bound);
            for (unit, max) in self.in_columns() {
                if let Some(len) = columns::narrow_reach(text, start..reach, unit.is_cjk(), max) {
                    reach = start + len;
                    continue;
                }
                let fitting = if unit.is_terminal() {
                    Ruler::reach(&AnyText::new(&text), start..reach, unit, max)
                } else {
                    columns::reach(text, start..reach, unit.is_cjk(), max)
                };
                reach = start + fitting.clusters.units + fitting.more_units;
            }
            // The next code point could still make the one at `reach` narrower.
            if bound == end || reach + 4 <= bound {
                return reach;
            }
            stretch = stretch.saturating_mul(2);
        }
    }

    /// The start of the longest end of `range` that is within the limits and starts between code points, or with
    /// a limit in columns between clusters. `finest` is what will not be cut through.
    #[inline(never)]
    pub(super) fn reach_back<T: Text + ?Sized>(
        &self,
        text: &T,
        Range { start, end }: Range<usize>,
        clusters: &mut Navigator<T>,
        finest: Boundary,
    ) -> usize {
        let mut reach = start.max(end.saturating_sub(self.max_code_units()));
        reach += usize::from(reach < end && utf16::splits_pair(text, reach));
        let max_clusters = self.max(Unit::Grapheme);
        if let Some(max) = max_clusters {
            reach = start_of_last_clusters(text, reach..end, clusters, max);
        }
        for (unit, max) in self.in_columns() {
            reach = start_of_last_columns(text, reach..end, clusters, unit, max);
        }
        for unit in [Unit::CodePoint, Unit::Utf8] {
            reach = self.max(unit).map_or(reach, |max| drop_excess(text, reach..end, unit, max));
        }
        if let (Boundary::CodePoint, Some(max)) = (finest, max_clusters) {
            // Cut off from its start, the rest of a cluster may be several.
            reach = drop_excess(text, reach..end, Unit::Grapheme, max);
        }
        // What is left of the clusters that columns allow is within them too, if it starts at one.
        if self.has_columns() && reach < end {
            reach = (reach..end).find(|&at| clusters.is_boundary(at)).unwrap_or(end);
        }
        reach
    }

    /// Whether `range` takes up at least `share` of any limit.
    pub(super) fn are_filled_by<T: Text + ?Sized>(
        &self,
        text: &T,
        range: Range<usize>,
        share: Share,
    ) -> bool {
        // No text has fewer bytes than code units.
        let is_sure = |unit, least| matches!(unit, Unit::Utf16 | Unit::Utf8) && range.len() >= least;
        self.each().any(|(unit, max)| {
            is_sure(unit, share.of(max)) || measure(text, range.clone(), unit) >= share.of(max)
        })
    }

    /// What is left of the limits beside `range`, or `None` if it is over one.
    #[inline]
    pub(super) fn less<T: Text + ?Sized>(&self, text: &T, range: Range<usize>) -> Option<Limits> {
        // The usual marker is one code unit, which is not worth a call to a kernel.
        self.less_by(|unit| {
            if range.len() == 1 && unit.is_within(Unit::Utf16) {
                1
            } else {
                measure(text, range.clone(), unit)
            }
        })
    }

    /// The same beside a whole text, which may have escape sequences.
    #[inline(never)]
    pub(super) fn less_whole(&self, text: &[u16]) -> Option<Limits> {
        if self.has_terminal() {
            self.less_by(|unit| count(text, unit))
        } else {
            self.less(text, 0..text.len())
        }
    }

    #[inline(always)]
    fn less_by(&self, used: impl Fn(Unit) -> usize) -> Option<Limits> {
        let mut left = *self;
        for (max, unit) in left.0.iter_mut().zip(Unit::ALL).filter(|(max, _)| **max != UNLIMITED) {
            *max = max.checked_sub(used(unit))?;
        }
        Some(left)
    }

    /// What `room` must shrink to if a text grows as `bare` did into `written`, unless that is under half.
    #[inline(never)]
    pub(super) fn less_added(&self, room: Limits, written: &[u16], bare: &[u16]) -> Option<Limits> {
        let left = self.less_by(|unit| count(written, unit).saturating_sub(count(bare, unit)))?;
        Some(left.each().fold(room, |room, (unit, max)| room.with(unit, max)))
            .filter(|room| room.leave_half_of(self))
    }

    #[inline(never)]
    pub(super) fn leave_half_of(&self, whole: &Limits) -> bool {
        whole.each().all(|(unit, max)| self.0[unit as usize] >= max.div_ceil(2))
    }

    /// Half of each limit, rounded up.
    #[inline(never)]
    pub(super) fn halved(&self) -> Limits {
        self.each().fold(Limits::NONE, |half, (unit, max)| half.with(unit, max.div_ceil(2)))
    }
}

/// Where the last `count` clusters that reach into `range` start, or the start of `range` if that is later.
fn start_of_last_clusters<T: Text + ?Sized>(
    text: &T,
    Range { start, mut end }: Range<usize>,
    clusters: &mut Navigator<T>,
    mut count: usize,
) -> usize {
    while count > 0 && end > start {
        // A cluster is at least one unit long, so this step cannot pass too many.
        let farthest = end.saturating_sub(count).max(start);
        let Some(boundary) = (start..farthest + 1).rev().find(|&at| clusters.is_boundary(at)) else {
            return start;
        };
        count = count.saturating_sub(measure(text, boundary..end, Unit::Grapheme));
        end = boundary;
    }
    end
}

/// Where the last whole clusters of `range` start that are at most `max` columns wide.
fn start_of_last_columns<T: Text + ?Sized>(
    text: &T,
    Range { start, mut end }: Range<usize>,
    clusters: &mut Navigator<T>,
    unit: Unit,
    max: usize,
) -> usize {
    // The columns before the first tab or line end, whether it is a tab, and the columns after it.
    let (mut open, mut is_tabbed, mut settled) = (0, false, 0);
    let total = |open, is_tabbed, settled| settled + if is_tabbed { next_tab_stop(open) } else { open };
    while let Some(boundary) = (start..end).rev().find(|&at| clusters.is_boundary(at)) {
        let first = text.code_unit(boundary);
        if unit.is_terminal() && (first == TAB || is_line_end(first)) {
            (open, is_tabbed, settled) = (0, first == TAB, total(open, is_tabbed, settled));
        }
        let Ok(cluster) = columns::first_cluster(text, boundary..end, unit.is_cjk(), max - settled.min(max))
        else {
            break;
        };
        open += cluster.amount;
        if total(open, is_tabbed, settled) > max {
            break;
        }
        end = boundary;
    }
    end
}

/// Where `range` starts once enough has been dropped from its front that it is at most `max` long.
fn drop_excess<T: Text + ?Sized>(text: &T, range: Range<usize>, unit: Unit, max: usize) -> usize {
    let excess = measure(text, range.clone(), unit).saturating_sub(max);
    let dropped = advance(text, range.clone(), unit, excess);
    let start = range.start + dropped.units;
    if dropped.amount < excess && start < range.end {
        return range.end.min(start + utf16::utf16_len(utf16::code_point_at(text, start)));
    }
    start
}
