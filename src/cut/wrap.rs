//! Wrapping text into lines.

use std::ops::Range;

use super::cutter::Cutter;
use super::ladder::Goal;
use super::places::Filling;
use super::{Cursor, Limits, Pieces, Splitter};
use crate::base::{Direction, Result, Text, units};
use crate::scan::search::line_ends;
use crate::unicode::spaces::line_end_before;

/// The lines of `text` wrapped to `limits`: a [`Splitter`] with [`Cut::Wrap`](crate::Cut::Wrap) and
/// [`Layout::Lines`](crate::Layout::Lines).
///
/// ```
/// use textel::{Limits, Unit, wrap};
/// let lines = wrap(widestring::u16str!("  Tax is due.\n\n今日は晴れです。"), Limits::NONE.with(Unit::Column, 10));
/// assert_eq!(lines.collect::<Result<Vec<_>, _>>()?, [0..8, 9..13, 14..14, 15..20, 20..23]);
/// # Ok::<(), textel::Error>(())
/// ```
pub fn wrap<T: Text + ?Sized>(text: &T, limits: Limits) -> Pieces<'_, T> {
    Splitter::of_lines(limits).pieces(text)
}

impl Splitter {
    /// The cursor holds the rest of the line, so that a long one is looked through once. When that is empty, it
    /// is at the start of the next.
    #[inline]
    pub(super) fn next_line<T: Text + ?Sized>(
        &self,
        cutter: &mut Cutter<T>,
        cursor: &mut Cursor,
    ) -> Result<Option<Range<usize>>> {
        let (text, len) = (cutter.places.text, cutter.places.text.code_units());
        let Cursor { start, mut end, .. } = *cursor;
        if start == len {
            return Ok(None);
        }
        let mut ink = start;
        if start == end {
            end = units::find(text, start..len, Direction::Forward, |part| {
                line_ends::find(part, Direction::Forward)
            })
            .unwrap_or(len);
            ink = cutter.places.skip(start..end, Filling::White);
        }
        let goal = |start| Goal { trims: true, ends_well: true, ..Goal::new(start..end, Direction::Forward) };
        let line = if ink == end {
            start..start
        } else if ink > start
            && let Some(cut) = self.fitting_end(cutter, &goal(start))?
        {
            start..cut
        } else {
            // Indentation that leaves no room goes.
            ink..self.piece_end(cutter, &goal(ink))?
        };

        let rest = cutter.places.skip(line.end.max(ink).min(end)..end, Filling::White);
        let next_line = || (end + 1..len).find(|&at| line_end_before(text, at).is_some()).unwrap_or(len);
        (cursor.start, cursor.end) = if rest < end { (rest, end) } else { (next_line(), next_line()) };
        Ok(Some(line))
    }
}
