//! The library's results, worked out as plainly as they are documented, on other libraries and in any time.

pub mod compare;
mod cut;
pub mod looks;
mod measure;
mod places;
mod segment;
pub mod terminal;

pub use measure::length;
pub use segment::{ask, boundaries};
use textel::{Boundary, Direction, Error, Layout, Unit};

use super::operation::*;

fn parts<'a>(text: &'a [u16], boundaries: &[usize]) -> Vec<&'a [u16]> {
    boundaries.windows(2).map(|ends| &text[ends[0]..ends[1]]).collect()
}

fn decode(text: &[u16]) -> Vec<usize> {
    let value = |decoded: Result<char, std::char::DecodeUtf16Error>| match decoded {
        Ok(character) => character as usize,
        Err(lone) => lone.unpaired_surrogate().into(),
    };
    char::decode_utf16(text.iter().copied()).map(value).collect()
}

fn from_utf32(code_points: &[u32]) -> Outcome {
    match code_points.iter().position(|&value| value > 0x10_FFFF) {
        Some(index) => Err(Error::InvalidCodePoint { index }),
        None => Ok(code_points.iter().flat_map(|&value| widen(&encode(value))).collect()),
    }
}

fn reversed(mut parts: Vec<&[u16]>) -> Vec<usize> {
    parts.reverse();
    widen(&parts.concat())
}

pub fn run(operation: &Operation, text: &[u16]) -> Outcome {
    use Operation::*;
    let clusters = || boundaries(text, Boundary::Grapheme);
    let repaired = || utf16(&String::from_utf16_lossy(text));
    Ok(match *operation {
        Count(unit) => vec![length(text, unit)],
        Stream { kind, .. } if !STREAM_KINDS.contains(&kind) => return Err(Error::InvalidArgument),
        Boundaries(kind) | Stream { kind, .. } | Tokens(kind, _) => boundaries(text, kind),
        // It may wait longer than it must, so there is no one right answer. `Tokens` shows that it is never early.
        Settled(kind) => vec![textel::settled_boundary(text, kind)],
        IsMandatory(at) | Backspace(at) if at > text.len() => return Err(Error::OutOfRange),
        IsMandatory(at) => vec![places::line_ends(text).iter().any(|end| end.end == at).into()],
        Backspace(at) => vec![segment::backspace(&text[..at])],
        Segments(kind, classes) | SegmentWalk(kind, classes, _) => {
            segment::of_classes(text, kind, classes).concat()
        }
        Replace(kind, classes, ref replacement) => {
            let mut replaced = text.to_vec();
            for [start, end] in segment::of_classes(text, kind, classes).into_iter().rev() {
                replaced.splice(start..end, replacement.iter().copied());
            }
            widen(&replaced)
        }
        Walk(kind, Direction::Forward, _) => boundaries(text, kind).into_iter().skip(1).collect(),
        Walk(kind, Direction::Backward, _) => boundaries(text, kind).into_iter().rev().skip(1).collect(),
        Ask(query, kind, at) => vec![ask(&boundaries(text, kind), query, at)?],
        Convert { from, to, rounding, ref offsets } => measure::convert(text, from, to, rounding, offsets)?,
        Fit(..) | FitSuffix(..) | PlanTruncation(_) | Laid(..) => cut::run(operation, text, None, 0)?,
        Weighed { max, overlap_max, ref call } => cut::run(call, text, Some(max), overlap_max)?,
        Truncate(ref how) => widen(&cut::truncate(text, how)),
        Split(limits, cut, oversize) => {
            let windows =
                run(&Windows(Splitting { limits, cut, oversize, overlap: (Unit::Utf16, 0) }), text)?;
            std::iter::once(0).chain(windows.into_iter().skip(1).step_by(2)).collect()
        }
        Windows(how) | Pieces(how, _) => run(&Laid(how, Layout::Whole, 1), text)?,
        Format(_) => panic!("formatted pieces have laws, and no model"),
        StripEscapes => widen(&terminal::strip(text)),
        Reverse => reversed(parts(text, &clusters())),
        Fold(level) => widen(&compare::key(text, level)),
        Equivalent(level, ref other) => {
            vec![(compare::key(text, level) == compare::key(other, level)).into()]
        }
        CountDistinct(level) => vec![compare::tallies(text, &clusters(), level).len()],
        Distinct(level) => compare::tallies(text, &clusters(), level).concat(),
        Find(ref needle, direction, from) => vec![compare::find(text, needle, direction, from)?],
        FindAll(ref needle) => compare::find_all(text, needle),
        Search(ref call) => call.by_model(text)?,
        ToUtf32 => decode(text),
        FromUtf32(ref code_points) => from_utf32(code_points)?,
        Compare(ref other) => vec![decode(text).cmp(&decode(other)) as isize as usize],
        FindLoneSurrogate => {
            vec![text.iter().zip(repaired()).position(|(&a, b)| a != b).unwrap_or(NOT_FOUND)]
        }
        Repair => widen(&repaired()),
        CountLetters(ref tag) => vec![compare::letter_boundaries(text, tag).len() - 1],
        LetterBoundaries(ref tag) => compare::letter_boundaries(text, tag),
        CountDistinctLetters(ref tag, level) => {
            vec![compare::tallies(text, &compare::letter_boundaries(text, tag), level).len()]
        }
        ReverseLetters(ref tag) => reversed(parts(text, &compare::letter_boundaries(text, tag))),
    })
}

pub use compare::ALPHABETS;
