//! Offsets from one unit to another.

use std::ops::Range;

use crate::base::{AnyText, Boundary, Error, Result, Text, Unit, buffer, utf16};
use crate::measure::count::{advance, measure};
use crate::measure::terminal::{Shown, TerminalPosition};
use crate::segment::query::Navigator;
use crate::segment::runs::cluster_end;
use crate::unicode::look_back::FlagAnchor;

/// Where an offset inside a character goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rounding {
    /// To the character's start.
    Down,
    /// To the character's end.
    Up,
}

/// Converts an offset in the unit `from` to one in the unit `to`, reading the text only up to there.
///
/// An offset inside a code point is rounded to its start or end. So is one inside a cluster, when `to` is
/// [`Unit::Grapheme`] or either is columns. Clusters of no width share a column: down goes to the last place
/// at or before it, and up to the first at or after it. For a terminal, escape sequences are like those clusters.
///
/// # Errors
/// [`Error::OutOfRange`] if `offset` is past the end.
pub fn convert_offset<T: Text + ?Sized>(
    text: &T,
    from: Unit,
    to: Unit,
    rounding: Rounding,
    offset: usize,
) -> Result<usize> {
    let mut converted = [0];
    convert_offsets(text, from, to, rounding, &[offset], &mut converted)?;
    Ok(converted[0])
}

/// Converts ascending `offsets` in one pass, as [`convert_offset`] does one.
///
/// # Errors
/// [`Error::InvalidArgument`] if an offset is less than the one before; [`Error::OutOfRange`];
/// [`Error::BufferTooSmall`] if `out` is shorter than `offsets`.
pub fn convert_offsets<T: Text + ?Sized>(
    text: &T,
    from: Unit,
    to: Unit,
    rounding: Rounding,
    offsets: &[usize],
    out: &mut [usize],
) -> Result<()> {
    let out = buffer::first(out, offsets.len())?;
    if !offsets.is_sorted() {
        return Err(Error::InvalidArgument);
    }
    let any = AnyText::new(&text);
    let shown = (from.is_terminal() || to.is_terminal()).then(|| Shown::new(&any));
    let [mut source, mut target] = [from, to].map(|unit| match &shown {
        Some(shown) if unit.is_terminal() => Place::Terminal(TerminalPosition::start(shown, unit)),
        _ => Place::Plain(Position::start(unit)),
    });
    let mut last = None;
    for (slot, &offset) in out.iter_mut().zip(offsets) {
        if let Some((_, converted)) = last.filter(|&(same, _)| same == offset) {
            *slot = converted;
            continue;
        }
        let at = match &mut source {
            Place::Plain(source) => source.locate(text, offset, rounding)?,
            Place::Terminal(source) => source.locate(offset, rounding)?,
        };
        *slot = match &mut target {
            Place::Plain(target) => target.amount_at(text, at, rounding),
            Place::Terminal(target) => target.amount_at(at, rounding),
        };
        last = Some((offset, *slot));
    }
    Ok(())
}

enum Place<'a> {
    Plain(Position),
    Terminal(TerminalPosition<'a>),
}

/// A place between two characters, in code units and in `unit`. It only moves forwards.
struct Position {
    unit: Unit,
    at: usize,
    amount: usize,
    /// The amount at the start of the character that ends here.
    amount_before: usize,
}

impl Position {
    fn start(unit: Unit) -> Position {
        Position { unit, at: 0, amount: 0, amount_before: 0 }
    }

    #[inline(never)]
    fn advance<T: Text + ?Sized>(&mut self, text: &T, amount: usize) {
        let passed = advance(text, self.at..text.code_units(), self.unit, amount.saturating_sub(self.amount));
        self.at += passed.units;
        self.amount += passed.amount;
    }

    #[inline(never)]
    fn amount_of<T: Text + ?Sized>(&self, text: &T, range: Range<usize>) -> usize {
        measure(text, range, self.unit)
    }

    /// The code unit offset that is `amount` into the text.
    fn locate<T: Text + ?Sized>(&mut self, text: &T, amount: usize, rounding: Rounding) -> Result<usize> {
        let len = text.code_units();
        if self.unit.is_columns() && rounding == Rounding::Up {
            if self.amount < amount {
                self.advance(text, amount - 1);
                let end = cluster_end(text, self.at..len);
                self.amount += self.amount_of(text, self.at..end);
                self.at = end;
            }
            return if self.amount < amount { Err(Error::OutOfRange) } else { Ok(self.at) };
        }
        self.advance(text, amount);
        match rounding {
            _ if self.amount == amount => Ok(self.at),
            _ if self.at == len => Err(Error::OutOfRange),
            Rounding::Down => Ok(self.at),
            Rounding::Up => Ok(self.at + utf16::utf16_len(utf16::code_point_at(text, self.at))),
        }
    }

    /// How far into the text the code unit offset `at` is.
    fn amount_at<T: Text + ?Sized>(&mut self, text: &T, at: usize, rounding: Rounding) -> usize {
        if at > self.at {
            // Stopping at the end of a cluster reads it once, however many offsets fall inside.
            let by_cluster = self.unit == Unit::Grapheme || self.unit.is_columns();
            let kind = if by_cluster { Boundary::Grapheme } else { Boundary::CodePoint };
            let mut navigator = Navigator::anchored(text, kind, FlagAnchor(self.at));
            let (start, end) = (navigator.floor(at).max(self.at), navigator.ceil(at));
            self.amount_before = self.amount + self.amount_of(text, self.at..start);
            self.amount = self.amount_before + self.amount_of(text, start..end);
            self.at = end;
        }
        if at < self.at && rounding == Rounding::Down { self.amount_before } else { self.amount }
    }
}
