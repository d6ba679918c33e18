//! Splitting text into pieces, which may overlap.

use std::iter::FusedIterator;
use std::ops::Range;

use super::cutter::{Cutter, Gauge, Room};
use super::ladder::Goal;

use super::markdown::{Reader, State};
use super::{Cursor, Cut, Limits, escaped};
use crate::base::{AnyText, Direction, Error, Result, Text, Unit, shared};

use crate::measure::terminal::Shown;
use crate::unicode::spaces::is_line_end;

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
    /// As `Keep`, and so for a whole word: a run with no gap in it, such as a link.
    KeepWord,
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
        if max == 0 {
            return Ok(Splitter { overlap: None, ..self });
        }
        let at_least_as_fine = Unit::ALL.into_iter().filter(|&other| unit.is_within(other));
        check_overlap(max, at_least_as_fine.filter_map(|unit| self.limits.max(unit)).min(), self.layout)?;
        Ok(Splitter { overlap: Some(Limits::NONE.with(unit, max)), ..self })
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
        check_overlap(gauge.as_ref().map_or(0, |gauge| gauge.overlap_max), None, self.layout)?;
        if !cursor.is_within(text.code_units()) {
            return Err(Error::InvalidArgument);
        }
        let any = AnyText::new(&text);
        let shown = match *cursor {
            _ if !self.is_for_terminal() => None,
            Cursor { hidden: 0, end: 0, .. } => escaped::view(&any),
            Cursor { hidden: 0, .. } => None,
            Cursor { hidden, start, hidden_before, .. } => {
                Some(Shown::resumed(&any, hidden, start, hidden_before))
            }
        };
        match shown {
            Some(shown) => self.next_escaped(&shown, cursor, gauge),
            None => shared!(text => self.step(&mut Cutter::new(text, gauge), cursor)),
        }
    }

    #[inline]
    pub(super) fn is_for_terminal(&self) -> bool {
        self.limits.has_terminal() || self.overlap.as_ref().is_some_and(Limits::has_terminal)
    }

    /// The next piece of the cutter's text.
    pub(super) fn step<T: Text + ?Sized>(
        &self,
        cutter: &mut Cutter<T>,
        cursor: &mut Cursor,
    ) -> Result<Option<Range<usize>>> {
        let mut next = *cursor;
        (cutter.places.clusters.flags, cutter.places.flags) = (next.cluster_flags, next.word_flags);
        cutter.blocks = match next.blocks {
            State::NONE_AT_END => Reader { at: next.end, state: State::default() },
            state => Reader { at: next.start, state },
        };
        let piece = if self.layout == Layout::Lines {
            self.next_line(cutter, &mut next)?
        } else {
            self.piece_after(cutter, next.start..next.end)?
                .inspect(|piece| (next.start, next.end) = (piece.start, piece.end))
        };
        if self.cut == Cut::Markdown && piece.is_some() {
            let overlaps =
                self.overlap.is_some() || cutter.gauge.as_ref().is_some_and(|gauge| gauge.overlap_max > 0);
            next.blocks = if next.end == cutter.fresh_at && !overlaps && self.layout != Layout::Lines {
                State::NONE_AT_END
            } else {
                cutter.blocks.advance(cutter.places.text, next.start);
                cutter.blocks.state
            };
        }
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
        if let Some(window) = self.overlapping_piece(cutter, previous.clone())? {
            return Ok(Some(window));
        }
        let indented = self.indentation(cutter.places.text, previous.end..start);
        self.piece_from(
            cutter,
            indented,
            Goal { trims, ..Goal::new(start..len, Direction::Forward, self.cut) },
        )
        .map(Some)
    }

    /// Where the indentation at the end of `white` starts, if a piece keeps that.
    #[inline]
    fn indentation<T: Text + ?Sized>(&self, text: &T, white: Range<usize>) -> usize {
        if self.cut != Cut::Markdown {
            return white.end;
        }
        let spaces = white.clone().rev().take_while(|&at| matches!(text.code_unit(at), 0x20 | 0x09));
        spaces
            .last()
            .filter(|&start| start == 0 || is_line_end(text.code_unit(start - 1)))
            .unwrap_or(white.end)
    }

    /// The piece of `goal`, with the indentation from `indented` on unless that leaves no room.
    #[inline]
    pub(super) fn piece_from<T: Text + ?Sized>(
        &self,
        cutter: &mut Cutter<T>,
        indented: usize,
        goal: Goal,
    ) -> Result<Range<usize>> {
        let Range { start, end } = goal.range;
        if indented < start
            && let Some(cut) = self.fitting_end(cutter, &Goal { range: indented..end, ..goal })?
        {
            return Ok(indented..cut);
        }
        Ok(start..self.piece_end(cutter, &goal)?)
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
        let goal = Goal {
            trims,
            is_overlap: self.cut == Cut::Markdown,
            ..Goal::new(previous.start + 1..previous.end, Direction::Backward, self.cut)
        };
        let start =
            cutter.cut(&goal, &Room { limits: self.overlap.unwrap_or_default(), sizes, beside: None })?;
        if start == previous.end {
            return Ok(None);
        }
        let start =
            if trims { self.indentation(cutter.places.text, previous.start + 1..start) } else { start };
        let goal =
            Goal { trims, old: previous.end - start, ..Goal::new(start..len, Direction::Forward, self.cut) };
        let end = cutter.cut(&goal, &cutter.room(self.limits))?;
        Ok((end > previous.end).then_some(start..end))
    }

    /// Where the best piece ends, if one is within the limits or is a word that may be over them.
    #[inline]
    fn fitting_end<T: Text + ?Sized>(&self, cutter: &mut Cutter<T>, goal: &Goal) -> Result<Option<usize>> {
        let best = cutter.best(goal, &cutter.room(self.limits))?.map(|piece| goal.offset(piece.len));
        if self.oversize == Oversize::KeepWord { self.keeping_word(cutter, goal, best) } else { Ok(best) }
    }

    #[inline]
    fn piece_end<T: Text + ?Sized>(&self, cutter: &mut Cutter<T>, goal: &Goal) -> Result<usize> {
        let start = goal.range.start;
        match (self.fitting_end(cutter, goal)?, self.oversize) {
            (Some(end), _) => Ok(end),
            (None, Oversize::Split) if self.cut != Cut::CodePoint => {
                let finer = Goal::new(goal.range.clone(), Direction::Forward, Cut::CodePoint);
                self.fitting_end(cutter, &finer)?.ok_or(Error::DoesNotFit)
            }
            (None, Oversize::Keep | Oversize::KeepWord) => Ok(cutter.places.ceil(self.cut, start + 1)),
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
