//! What goes from beside the marker of a truncation.

use std::ops::Range;

use super::places::{Filling, Places};
use super::signs::{figure, is_space, scheme_signs};
use super::{Cut, Limits};
use crate::base::{Text, utf16};
use crate::unicode::codes::line::{GROUP, OP};
use crate::unicode::codes::looks::{DANGLING, PUNCTUATION, SPACE};
use crate::unicode::spaces::is_white;
use crate::unicode::{looks, tables};

/// The code points at the two ends of a marker as it shows, if it shows any.
#[derive(Clone, Copy, Default)]
pub struct MarkerEnds {
    pub first: Option<u32>,
    pub last: Option<u32>,
}

impl MarkerEnds {
    #[inline]
    pub fn of<T: Text + ?Sized>(marker: &T) -> MarkerEnds {
        match marker.code_units() {
            0 => MarkerEnds::default(),
            len => MarkerEnds {
                first: Some(utf16::code_point_at(marker, 0)),
                last: Some(utf16::code_point_before(marker, len)),
            },
        }
    }
}

/// What a reader's cut drops next to this end of the marker. A marker that stands apart leaves punctuation be.
pub fn filling_beside(end: Option<u32>) -> Filling {
    if end.is_none_or(|end| end.try_into().is_ok_and(is_white)) {
        Filling::White
    } else {
        Filling::WhiteOrDangling
    }
}

/// Whether the text outside `gap` is nothing but white space and punctuation.
pub fn keeps_only_signs<T: Text + ?Sized>(text: &T, gap: &Range<usize>) -> bool {
    let mut kept =
        utf16::forwards(text, 0..gap.start).chain(utf16::forwards(text, gap.end..text.code_units()));
    kept.all(|(_, code_point)| matches!(looks::kind(code_point), SPACE | PUNCTUATION | DANGLING))
}

/// Whether two code points that meet would make a pair, or an emoji. That would be a character which the text
/// never had, and could put the result over a limit.
#[inline(never)]
fn fuse(left: Option<u32>, right: Option<u32>, limits: &Limits) -> bool {
    left.zip(right).is_some_and(|(left, right)| {
        u16::try_from(left).is_ok_and(utf16::is_high) && u16::try_from(right).is_ok_and(utf16::is_low)
            || limits.has_columns() && looks::selects_emoji(left, right) == Some(true)
    })
}

impl<T: Text + ?Sized> Places<'_, T> {
    /// Widens the gap over what should not stand beside the marker when `cut` was asked for.
    pub(super) fn tidy(
        &mut self,
        mut gap: Range<usize>,
        cut: Cut,
        limits: &Limits,
        marker: MarkerEnds,
    ) -> Range<usize> {
        let (text, len) = (self.text, self.text.code_units());
        let may_fuse = gap.end < len || matches!(marker.first, Some(0xDC00..=0xDFFF)) || limits.has_columns();
        if matches!(cut, Cut::Grapheme | Cut::CodePoint) && !may_fuse {
            return gap;
        }
        if cut.is_for_readers() {
            let end = self.without_dangling_end(gap.start, filling_beside(marker.first));
            let in_link = scheme_signs(text, end).filter(|&at| self.clusters.is_boundary(at));
            gap = in_link.unwrap_or(end)..self.without_dangling_start(gap.end, filling_beside(marker.last));
        }
        let is_trimmed = |places: &mut Self, at: usize, is_before_marker: bool| match cut {
            Cut::Grapheme | Cut::CodePoint => false,
            Cut::Word | Cut::Sentence => marker.first.is_some() && is_space(text.code_unit(at)),
            _ => places.is_filling(at, Filling::White) || is_before_marker && places.is_lone_space(at),
        };
        let last_before = |end: usize| (end > 0).then(|| utf16::code_point_before(text, end));
        while gap.start > 0
            && (fuse(last_before(gap.start), marker.first, limits) || is_trimmed(self, gap.start - 1, true))
        {
            gap.start = self.floor(cut, gap.start - 1);
        }
        let left = marker.last.or_else(|| last_before(gap.start));
        while gap.end < len
            && (fuse(left, Some(text.code_unit(gap.end).into()), limits) || is_trimmed(self, gap.end, false))
        {
            gap.end = self.ceil(cut, gap.end + 1);
        }
        gap
    }

    /// Whether a space of any kind, no-break spaces among them, is at `at` and carries no mark.
    #[inline(never)]
    fn is_lone_space(&mut self, at: usize) -> bool {
        is_space(self.text.code_unit(at))
            && self.clusters.is_boundary(at)
            && self.clusters.is_boundary(at + 1)
    }

    /// Where the head that ends at `end` ends without spaces and `filling`, unless it holds nothing else.
    fn without_dangling_end(&mut self, end: usize, filling: Filling) -> usize {
        let text = self.text;
        let parted =
            figure(text, end).filter(|figure| figure.end > end && self.clusters.is_boundary(figure.start));
        let whole_end = parted.map_or(end, |figure| figure.start);
        let mut shorter = self.skip_back(0..whole_end, filling);
        while shorter > 0 && self.is_lone_space(shorter - 1) {
            shorter = self.skip_back(0..shorter - 1, filling);
        }
        let last_figure =
            (shorter + 1..whole_end + 1).rfind(|&at| figure(text, at).is_some_and(|figure| figure.end == at));
        last_figure.or(Some(shorter).filter(|&shorter| shorter > 0)).unwrap_or(end)
    }

    /// The mirror image. Only signs that stand alone go, since "-5" and "(so" need theirs.
    fn without_dangling_start(&mut self, start: usize, filling: Filling) -> usize {
        let (text, len) = (self.text, self.text.code_units());
        let end = self.skip(start..len, filling);
        let opens = |&(_, code_point): &(usize, u32)| tables::lines::TABLE.get(code_point) & GROUP == OP;
        let droppable = utf16::forwards(text, start..end).take_while(|sign| end < len && !opens(sign));
        droppable.filter(|&(at, _)| is_white(text.code_unit(at))).last().map_or(start, |(at, _)| at + 1)
    }
}
