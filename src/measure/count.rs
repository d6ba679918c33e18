//! Lengths in each unit.

use std::ops::{ControlFlow, Range};

use crate::base::{AnyText, Boundary, Text, Unit, utf16};
use crate::measure::columns;
use crate::measure::terminal::{self, Ruler};
use crate::scan::{Advance, kernel};
use crate::segment::list::count_starts;
use crate::segment::runs;

/// The length of `text` in `unit`.
///
/// ```
/// use textel::{Unit, count};
/// let cactus = widestring::u16str!("🌵");
/// assert_eq!([Unit::Grapheme, Unit::Utf16, Unit::Utf8].map(|unit| count(cactus, unit)), [1, 2, 4]);
/// ```
#[inline]
pub fn count<T: Text + ?Sized>(text: &T, unit: Unit) -> usize {
    if unit.is_terminal() {
        terminal::count(&AnyText::new(&text), unit)
    } else {
        measure(text, 0..text.code_units(), unit)
    }
}

/// The length of `range`, taken as a text of its own. Here and below, it holds whole code points, and for a
/// terminal no escape sequences.
#[inline]
pub(crate) fn measure<T: Text + ?Sized>(text: &T, range: Range<usize>, unit: Unit) -> usize {
    match unit {
        Unit::Grapheme => count_starts(text, Boundary::Grapheme, range),
        _ => advance(text, range, unit, usize::MAX).amount,
    }
}

/// The longest start of `range` that ends between code points and is at most `max` long in `unit`.
/// In columns it ends between clusters.
#[inline]
pub(crate) fn advance<T: Text + ?Sized>(text: &T, range: Range<usize>, unit: Unit, max: usize) -> Advance {
    match unit {
        Unit::Utf16 => {
            let units = range.len().min(max);
            let units = units - usize::from(units > 0 && utf16::splits_pair(text, range.start + units));
            Advance { units, amount: units }
        }
        Unit::Column | Unit::ColumnCjk => columns::reach(text, range, unit == Unit::ColumnCjk, max).clusters,
        Unit::Terminal | Unit::TerminalCjk => Ruler::reach(&AnyText::new(&text), range, unit, max).clusters,
        _ => advance_by_kernel(text, range, unit, max),
    }
}

fn advance_by_kernel<T: Text + ?Sized>(text: &T, range: Range<usize>, unit: Unit, max: usize) -> Advance {
    let mut amount = 0;
    let mut pass = |start: usize, run: &[u16]| {
        let passed = match unit {
            Unit::Grapheme => kernel().skip_clusters(run, max - amount),
            Unit::CodePoint => kernel().skip_code_points(run, max - amount),
            _ => kernel().skip_utf8(run, max - amount),
        };
        amount += passed.amount;
        if passed.units < run.len() {
            ControlFlow::Break(start + passed.units)
        } else {
            ControlFlow::Continue(())
        }
    };
    let stop = match unit {
        Unit::Grapheme => runs::of_clusters(text, range.clone(), &mut pass),
        _ => runs::of_code_points(text, range.clone(), &mut pass),
    };
    Advance { units: stop.break_value().unwrap_or(range.end) - range.start, amount }
}
