//! Splitting text into pieces, which may overlap.

use std::iter::FusedIterator;
use std::ops::Range;

use super::cutter::{Cutter, Gauge, Room};
use super::ladder::Goal;

use super::{Cut, Limits};
use crate::base::{Direction, Error, Result, Text, Unit};

use crate::unicode::look_back::FlagAnchor;

/// What to do with a cluster that is over a limit by itself. With [`Cut::CodePoint`], read "code point".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Oversize {
    /// Cut it between code points. If not even one fits, fail with [`Error::DoesNotFit`].
    #[default]
    Split,
    /// Give it a piece of its own, which is over the limit.
    Keep,
    /// Fail with [`Error::DoesNotFit`].
    Fail,
}

/// What becomes of the white space between pieces.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// It stays, so the pieces join up to the text.
    #[default]
    Whole,
    /// Pieces have none at either end, are measured without it, and are never empty.
    Trimmed,
    /// Each line of the text is split and trimmed by itself, but keeps its indentation. A blank line is an empty
    /// piece, and a last line end adds none.
    Lines,
}

/// How to split text into pieces.
///
/// Each piece is as long as [`fit`](crate::fit) would make it. Cuts are judged in the whole text, and each
/// piece is measured on its own. Empty text has no pieces. Splitting is linear and allocates nothing.
///
/// ```
/// use textel::{Cut, Limits, Oversize, Splitter, Unit};
/// let splitter = Splitter::new(Limits::NONE.with(Unit::Utf16, 2), Cut::Grapheme, Oversize::Split);
/// let pieces: Result<Vec<_>, _> = splitter.pieces(widestring::u16str!("x🚀y")).collect();
/// assert_eq!(pieces?, [0..1, 1..3, 3..4]);
/// # Ok::<(), textel::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Splitter {
    pub(super) limits: Limits,
    pub(super) cut: Cut,
    pub(super) oversize: Oversize,
    pub(super) overlap: Option<Limits>,
    pub(super) layout: Layout,
}

/// How far a split has got. The default is the start of the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    /// The piece before, or with [`Layout::Lines`] the rest of its line.
    pub(super) start: usize,
    pub(super) end: usize,
    cluster_flags: FlagAnchor,
    word_flags: FlagAnchor,
}

impl Splitter {
    /// Pieces that join up to the text.
    pub const fn new(limits: Limits, cut: Cut, oversize: Oversize) -> Splitter {
        Splitter { limits, cut, oversize, overlap: None, layout: Layout::Whole }
    }

    /// Makes the pieces windows: each begins with the longest end of the one before that is at most `max`
    /// long in `unit` and starts at a cut.
    ///
    /// Starts and ends both strictly increase. A window has no overlap where the overlap would leave no room
    /// for anything new.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] if the overlap would hold any window whole, and so cannot advance; or with
    /// [`Layout::Lines`].
    pub fn with_overlap(self, unit: Unit, max: usize) -> Result<Splitter> {
        let at_least_as_fine = Unit::ALL.into_iter().filter(|&other| unit.is_within(other));
        check_overlap(max, at_least_as_fine.filter_map(|unit| self.limits.max(unit)).min(), self.layout)?;
        Ok(Splitter { overlap: (max > 0).then_some(Limits::NONE.with(unit, max)), ..self })
    }

    /// Trims the pieces, or makes them lines.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] for lines that overlap.
    pub const fn with_layout(self, layout: Layout) -> Result<Splitter> {
        match check_overlap(self.overlap.is_some() as usize, None, layout) {
            Ok(()) => Ok(Splitter { layout, ..self }),
            Err(error) => Err(error),
        }
    }

    pub(super) const fn of_lines(limits: Limits) -> Splitter {
        Splitter { layout: Layout::Lines, ..Splitter::new(limits, Cut::Wrap, Oversize::Split) }
    }

    /// Iterates over the pieces. It ends after an error.
    pub fn pieces<T: Text + ?Sized>(self, text: &T) -> Pieces<'_, T> {
        Pieces { splitter: self, text, cursor: Some(Cursor::default()) }
    }

    /// The piece after `cursor`, which moves past it, or `None` at the end. Use one cursor for one text.
    ///
    /// # Errors
    /// [`Error::DoesNotFit`]; [`Error::InvalidArgument`] if the cursor is past the end. It does not move then.
    pub fn next_piece<T: Text + ?Sized>(
        &self,
        text: &T,
        cursor: &mut Cursor,
    ) -> Result<Option<Range<usize>>> {
        self.next_gauged(text, cursor, None)
    }

    pub(super) fn next_gauged<T: Text + ?Sized>(
        &self,
        text: &T,
        cursor: &mut Cursor,
        gauge: Option<Gauge>,
    ) -> Result<Option<Range<usize>>> {
        let mut next = *cursor;
        let Cursor { start, end, cluster_flags, word_flags } = next;
        check_overlap(gauge.as_ref().map_or(0, |gauge| gauge.overlap_max), None, self.layout)?;
        if start > end || end.max(cluster_flags.0).max(word_flags.0) > text.code_units() {
            return Err(Error::InvalidArgument);
        }
        let mut cutter = Cutter::new(text, gauge);
        (cutter.places.clusters.flags, cutter.places.flags) = (cluster_flags, word_flags);
        let piece = if self.layout == Layout::Lines {
            self.next_line(&mut cutter, &mut next)?
        } else {
            self.piece_after(&mut cutter, start..end)?
                .inspect(|piece| (next.start, next.end) = (piece.start, piece.end))
        };
        (next.cluster_flags, next.word_flags) = (cutter.places.clusters.flags, cutter.places.flags);
        *cursor = next;
        Ok(piece)
    }

    #[inline]
    fn piece_after<T: Text + ?Sized>(
        &self,
        cutter: &mut Cutter<T>,
        previous: Range<usize>,
    ) -> Result<Option<Range<usize>>> {
        let (len, trims) = (cutter.places.text.code_units(), self.layout == Layout::Trimmed);
        let start =
            if trims { cutter.places.skip(previous.end..len, self.cut.white()) } else { previous.end };
        if start == len {
            return Ok(None);
        }
        if let Some(window) = self.overlapping_piece(cutter, previous)? {
            return Ok(Some(window));
        }
        let goal = Goal { trims, ..Goal::new(start..len, Direction::Forward, self.cut) };
        Ok(Some(start..self.piece_end(cutter, &goal)?))
    }

    #[inline]
    fn overlapping_piece<T: Text + ?Sized>(
        &self,
        cutter: &mut Cutter<T>,
        previous: Range<usize>,
    ) -> Result<Option<Range<usize>>> {
        let sizes = cutter.gauge.as_ref().map(|gauge| 0..gauge.overlap_max).filter(|sizes| !sizes.is_empty());
        if previous.is_empty() || self.overlap.is_none() && sizes.is_none() {
            return Ok(None);
        }
        let (len, trims) = (cutter.places.text.code_units(), self.layout == Layout::Trimmed);
        let goal =
            Goal { trims, ..Goal::new(previous.start + 1..previous.end, Direction::Backward, self.cut) };
        let start =
            cutter.cut(&goal, &Room { limits: self.overlap.unwrap_or_default(), sizes, beside: None })?;
        if start == previous.end {
            return Ok(None);
        }
        let goal =
            Goal { trims, old: previous.end - start, ..Goal::new(start..len, Direction::Forward, self.cut) };
        let end = cutter.cut(&goal, &cutter.room(self.limits))?;
        Ok((end > previous.end).then_some(start..end))
    }

    /// Where the best piece ends, if one is within the limits.
    #[inline]
    pub(super) fn fitting_end<T: Text + ?Sized>(
        &self,
        cutter: &mut Cutter<T>,
        goal: &Goal,
    ) -> Result<Option<usize>> {
        Ok(cutter.best(goal, &cutter.room(self.limits))?.map(|piece| goal.offset(piece.len)))
    }

    #[inline]
    pub(super) fn piece_end<T: Text + ?Sized>(&self, cutter: &mut Cutter<T>, goal: &Goal) -> Result<usize> {
        let start = goal.range.start;
        match (self.fitting_end(cutter, goal)?, self.oversize) {
            (Some(end), _) => Ok(end),
            (None, Oversize::Split) if self.cut != Cut::CodePoint => {
                let finer = Goal::new(goal.range.clone(), Direction::Forward, Cut::CodePoint);
                self.fitting_end(cutter, &finer)?.ok_or(Error::DoesNotFit)
            }
            (None, Oversize::Keep) => Ok(cutter.places.ceil(self.cut, start + 1)),
            (None, _) => Err(Error::DoesNotFit),
        }
    }
}

/// Refuses an overlap that cannot advance: one of lines, or one that holds any piece within `limit`, which is in
/// a unit at least as fine as its own.
pub(super) const fn check_overlap(overlap: usize, limit: Option<usize>, layout: Layout) -> Result<()> {
    let is_stuck = matches!(layout, Layout::Lines) || matches!(limit, Some(limit) if limit <= overlap);
    if overlap > 0 && is_stuck { Err(Error::InvalidArgument) } else { Ok(()) }
}

impl Cursor {
    /// The cursor as plain numbers, for a host that cannot hold a Rust value. They are not a format to store.
    pub fn to_bits(&self) -> [u64; 4] {
        [self.start, self.end, self.cluster_flags.0, self.word_flags.0].map(|offset| offset as u64)
    }

    /// The reverse of [`to_bits`](Cursor::to_bits). All zeros are the start of the text.
    pub fn from_bits(bits: [u64; 4]) -> Cursor {
        let [start, end, cluster_flags, word_flags] =
            bits.map(|offset| offset.try_into().unwrap_or(usize::MAX));
        Cursor { start, end, cluster_flags: FlagAnchor(cluster_flags), word_flags: FlagAnchor(word_flags) }
    }
}

/// The iterator of [`Splitter::pieces`].
#[derive(Debug)]
pub struct Pieces<'a, T: ?Sized> {
    splitter: Splitter,
    text: &'a T,
    cursor: Option<Cursor>,
}

impl<T: Text + ?Sized> Iterator for Pieces<'_, T> {
    type Item = Result<Range<usize>>;

    fn next(&mut self) -> Option<Self::Item> {
        let piece = self.splitter.next_piece(self.text, self.cursor.as_mut()?);
        piece.inspect_err(|_| self.cursor = None).transpose()
    }
}

impl<T: Text + ?Sized> FusedIterator for Pieces<'_, T> {}
