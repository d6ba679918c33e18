//! Makes a call through the part of the Rust interface that takes any `Text`.

use std::cell::Cell;
use std::ops::Range;

use textel::{Cursor, Direction, Layout, Measure, Splitter, Text};

use super::operation::*;

/// Text that is lent in parts of a fixed length, and counts the units asked for.
pub struct Rope<'a> {
    units: &'a [u16],
    part_len: usize,
    pub reads: Cell<usize>,
}

impl Rope<'_> {
    pub fn new(units: &[u16], part_len: usize) -> Rope<'_> {
        Rope { units, part_len, reads: Cell::new(0) }
    }
}

impl Text for Rope<'_> {
    fn code_units(&self) -> usize {
        self.units.len()
    }

    fn code_unit(&self, offset: usize) -> u16 {
        self.reads.set(self.reads.get() + 1);
        self.units[offset]
    }

    fn lend<R>(&self, range: Range<usize>, reader: impl FnOnce(&[u16]) -> R) -> R {
        assert!(!range.is_empty());
        let part = &self.units[range];
        let part = &part[..part.len().min(self.part_len)];
        self.reads.set(self.reads.get() + part.len());
        reader(part)
    }
}

fn ends(ranges: impl Iterator<Item = Range<usize>>) -> Vec<usize> {
    ranges.flat_map(|range| [range.start, range.end]).collect()
}

fn splitter(how: Splitting, layout: Layout) -> textel::Result<Splitter> {
    Splitter::new(how.limits, how.cut, how.oversize)
        .with_layout(layout)?
        .with_overlap(how.overlap.0, how.overlap.1)
}

fn windows(text: &Rope, how: Splitting, layout: Layout) -> Outcome {
    let pieces: Vec<_> = splitter(how, layout)?.pieces(text).collect::<Result<_, _>>()?;
    Ok(ends(pieces.into_iter()))
}

/// Makes a call of those that [`Operation::Weighed`] takes.
pub fn measured(call: &Operation, text: &Rope, mut measure: Measure<impl FnMut(&[u16]) -> usize>) -> Outcome {
    use Operation::*;
    Ok(match *call {
        Fit(limits, cut) => vec![measure.fit(text, limits, cut)?],
        FitSuffix(limits, cut) => vec![measure.fit_suffix(text, limits, cut)?],
        PlanTruncation(ref how) => {
            let plan = measure.plan_truncation(text, how.limits, how.cut, how.side, &how.marker)?;
            vec![plan.head_end, plan.tail_start, plan.marker_len]
        }
        Laid(how, layout, _) => {
            let (splitter, mut cursor) = (splitter(how, layout)?, Cursor::default());
            let pieces = std::iter::from_fn(|| measure.next_piece(&splitter, text, &mut cursor).transpose());
            ends(pieces.collect::<Result<Vec<_>, _>>()?.into_iter())
        }
        _ => panic!("{call:?} takes no measure"),
    })
}

/// `None` for an operation that takes only slices.
pub fn run(operation: &Operation, text: &Rope) -> Option<Outcome> {
    use Operation::*;
    let one = |number: usize| vec![number];
    Some(match *operation {
        Count(unit) => Ok(one(textel::count(text, unit))),
        Boundaries(kind) => {
            let mut out = vec![0; text.code_units() + 1];
            textel::boundaries_into(text, kind, &mut out).map(|count| widen(&out[..count]))
        }
        Walk(kind, Direction::Forward, _) => textel::boundaries(text, kind).map(|all| all.skip(1).collect()),
        Walk(kind, Direction::Backward, _) => {
            textel::boundaries(text, kind).map(|all| all.rev().skip(1).collect())
        }
        Ask(Query::Is, kind, at) => textel::is_boundary(text, kind, at).map(|answer| one(answer.into())),
        Ask(Query::Floor, kind, at) => textel::floor_boundary(text, kind, at).map(one),
        Ask(Query::Ceil, kind, at) => textel::ceil_boundary(text, kind, at).map(one),
        Ask(Query::Next, kind, at) => textel::next_boundary(text, kind, at).map(one),
        Ask(Query::Previous, kind, at) => textel::previous_boundary(text, kind, at).map(one),
        Convert { from, to, rounding, ref offsets } => {
            let mut out = vec![0; offsets.len()];
            textel::convert_offsets(text, from, to, rounding, offsets, &mut out).map(|()| out)
        }
        Fit(limits, cut) => Ok(one(textel::fit(text, limits, cut))),
        FitSuffix(limits, cut) => Ok(one(textel::fit_suffix(text, limits, cut))),
        PlanTruncation(ref how) => {
            let plan = textel::plan_truncation(text, how.limits, how.cut, how.side, &how.marker);
            Ok(vec![plan.head_end, plan.tail_start, plan.marker_len])
        }
        Split(limits, cut, oversize) => {
            let ends = Splitter::new(limits, cut, oversize).pieces(text).map(|piece| Ok(piece?.end));
            std::iter::once(Ok(0)).chain(ends).collect()
        }
        Windows(how) | Pieces(how, _) => windows(text, how, Layout::Whole),
        Laid(how, layout, _) => windows(text, how, layout),
        Format(ref call) => {
            let format = textel::Format::new()
                .with_indent(&call.first_indent, &call.indent)
                .with_max_pieces(call.max_pieces, &call.marker);
            let formatted =
                splitter(call.how, call.layout).and_then(|splitter| splitter.format(text, format));
            formatted.map(|all| {
                all.pieces().flat_map(|piece| [widen(piece.as_slice()), vec![PIECE_END]].concat()).collect()
            })
        }
        Weighed { max, overlap_max, ref call } => Measure::new(max, weight)
            .with_overlap(overlap_max)
            .and_then(|measure| measured(call, text, measure)),
        Settled(kind) => Ok(one(textel::settled_boundary(text, kind))),
        IsMandatory(at) => textel::is_mandatory_break(text, at).map(|answer| one(answer.into())),
        Backspace(at) => textel::backspace(text, at).map(one),
        Segments(kind, classes) => textel::segments(text, kind, classes).map(ends),
        Find(ref needle, direction, from) => {
            textel::find(text, needle, direction, from).map(|at| one(at.unwrap_or(NOT_FOUND)))
        }
        FindAll(ref needle) => textel::find_all(text, needle).map(Iterator::collect),
        Search(ref call) => return call.through_rust(text),
        _ => return None,
    })
}
