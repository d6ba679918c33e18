//! Wrapping text into lines.

use std::ops::Range;

use super::cutter::Cutter;
use super::ladder::Goal;

use super::{Cursor, Limits, Pieces, Splitter};
use crate::base::{Direction, Result, Text};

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
        let white = self.cut.white();
        let Cursor { start, mut end, .. } = *cursor;
        if start == cutter.places.text.code_units() {
            return Ok(None);
        }
        let mut ink = start;
        if start == end {
            end = cutter.places.line_end_from(start).start;
            ink = cutter.places.skip(start..end, white);
        }
        let goal = Goal { trims: true, ends_well: true, ..Goal::new(ink..end, Direction::Forward, self.cut) };
        let line = if ink == end { start..start } else { self.piece_from(cutter, start, goal)? };

        let rest = cutter.places.skip(line.end.max(ink).min(end)..end, white);
        (cursor.start, cursor.end) = if rest < end {
            (rest, end)
        } else {
            let next_line = cutter.places.line_end_from(end).end;
            (next_line, next_line)
        };
        Ok(Some(line))
    }
}
