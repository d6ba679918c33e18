//! Lengths in the columns of a terminal.

use std::ops::Range;

use crate::base::{Boundary, Text, shared, utf16};
use crate::scan::{self, Advance};
use crate::segment::query::Navigator;
use crate::unicode::automaton::State;
use crate::unicode::class::Class;
use crate::unicode::looks::Width;

/// How much of a range, taken as a text of its own, is at most some number of columns wide.
pub struct Reach {
    /// In whole clusters.
    pub clusters: Advance,
    /// The units that the code points of the next cluster add, as far as they fit.
    pub more_units: usize,
}

pub fn reach<T: Text + ?Sized>(text: &T, range: Range<usize>, cjk: bool, max: usize) -> Reach {
    let (mut at, mut amount, mut more_units) = (range.start, 0, 0);
    while at < range.end {
        let passed =
            text.lend(at..range.end, |part| by_kernel(part, part.len() == range.end - at, cjk, max - amount));
        (at, amount) = (at + passed.units, amount + passed.amount);
        if at == range.end {
            break;
        }
        match first_cluster(text, at..range.end, cjk, max - amount) {
            Ok(cluster) => (at, amount) = (at + cluster.units, amount + cluster.amount),
            Err(units) => {
                more_units = units;
                break;
            }
        }
    }
    Reach { clusters: Advance { units: at - range.start, amount }, more_units }
}

/// The units of `range` that are at most `max` columns wide, if it is plain to see that each takes one.
#[inline]
pub fn narrow_reach<T: Text + ?Sized>(text: &T, range: Range<usize>, cjk: bool, max: usize) -> Option<usize> {
    /// Beyond it the kernels are faster.
    const LONGEST: usize = 160;
    let len = Some(range.len().min(max.saturating_add(1))).filter(|len| (1..=LONGEST).contains(len))?;
    let is_narrow = |part: &[u16]| part.len() == len && scan::columns::are_narrow(part, cjk);
    text.lend(range.start..range.start + len, is_narrow).then_some(len.min(max))
}

/// Passes the whole clusters of `part` before the one that the kernel stops in.
#[inline]
fn by_kernel(part: &[u16], is_last: bool, cjk: bool, max: usize) -> Advance {
    in_whole_clusters(part, is_last, cjk, scan::columns::skip(part, cjk, max))
}

/// What a kernel has `passed` of `part`, less any cluster that may go on.
#[inline]
pub(super) fn in_whole_clusters(part: &[u16], is_last: bool, cjk: bool, passed: Advance) -> Advance {
    if is_last && passed.units == part.len() {
        return passed;
    }
    back_to_boundary(part, is_last, cjk, passed)
}

#[inline(never)]
fn back_to_boundary(part: &[u16], is_last: bool, cjk: bool, passed: Advance) -> Advance {
    // The last unit may be half a pair, so unless the text ends there only boundaries before it are certain.
    let certain = if is_last { passed.units } else { passed.units.min(part.len().saturating_sub(2)) };
    let units = Navigator::new(part, Boundary::Grapheme).floor(certain);
    let (mut at, mut amount) = (units, passed.amount);
    while let Some(Ok(cluster)) =
        (at < passed.units).then(|| first_cluster(&part[..passed.units], at..passed.units, cjk, 2))
    {
        (at, amount) = (at + cluster.units, amount.saturating_sub(cluster.amount));
    }
    Advance { units, amount }
}

/// The first cluster of `range`, which is not empty; or if that is wider than `max`, how much of it is not.
/// It reads no further than it must to tell.
#[inline(always)]
pub fn first_cluster<T: Text + ?Sized>(
    text: &T,
    range: Range<usize>,
    cjk: bool,
    max: usize,
) -> Result<Advance, usize> {
    shared!(text => measure_first(text, range, cjk, max))
}

#[inline(never)]
fn measure_first<T: Text + ?Sized>(
    text: &T,
    range: Range<usize>,
    cjk: bool,
    max: usize,
) -> Result<Advance, usize> {
    let first = utf16::code_point_at(text, range.start);
    let (mut width, mut state) = (Width::new(first, cjk), State::START);
    state.step(Class::of(first));
    let mut units = utf16::utf16_len(first);
    let mut fitting = if width.columns <= max { units } else { 0 };
    for (_, code_point) in utf16::forwards(text, range.start + units..range.end) {
        if state.step(Class::of(code_point)) {
            break;
        }
        // Only the second code point can make a cluster narrower.
        width.add(code_point);
        if width.columns > max {
            return Err(fitting);
        }
        units += utf16::utf16_len(code_point);
        fitting = units;
    }
    if width.columns <= max { Ok(Advance { units, amount: width.columns }) } else { Err(0) }
}
