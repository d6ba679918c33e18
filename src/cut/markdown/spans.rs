//! Links, images and inline code.

use std::ops::Range;

use crate::base::{Direction, Text, units};

/// An opening that is never closed costs a read to the end of the window. After this many, the rest is text.
const MOST_FAILURES: usize = 8;

fn is_opening(unit: u16) -> bool {
    (unit == b'['.into()) | (unit == b'`'.into()) | (unit == b'<'.into())
}

#[inline(never)]
fn ascii_before<T: Text + ?Sized>(text: &T, at: usize, end: usize) -> u8 {
    if at < end { text.code_unit(at).min(0x80) as u8 } else { 0 }
}

/// The outermost span in `window` that has `at` inside it.
#[inline(never)]
pub fn around<T: Text + ?Sized>(
    text: &T,
    Range { mut start, end }: Range<usize>,
    at: usize,
) -> Option<Range<usize>> {
    let (first, mut failures) = (start, 0);
    let unit = |at: usize| ascii_before(text, at, end);
    let run_end = |from: usize| (from..end).find(|&at| unit(at) != b'`').unwrap_or(end);
    let past_match = |from: usize, [open, close]: [u8; 2]| {
        let (mut at, mut depth) = (from, 0);
        while at < end {
            match text.code_unit(at) {
                0x5C => at += 1,
                sign if sign == open.into() => depth += 1,
                sign if sign == close.into() && depth == 1 => return Some(at + 1),
                sign if sign == close.into() => depth -= 1,
                _ => {}
            }
            at += 1;
        }
        None
    };
    while failures < MOST_FAILURES {
        // The `!` of an image comes before its bracket.
        let opening = units::find(text, start..end.min(at + 1), Direction::Forward, |part| {
            units::first(part, is_opening)
        })?;
        let before = if opening > first { unit(opening - 1) } else { 0 };
        start = opening + 1;
        let span_end = match unit(opening) {
            _ if before == b'\\' => continue,
            b'`' => {
                start = run_end(opening);
                let next_run = |run: &Range<usize>| {
                    (run.end..end).find(|&at| text.code_unit(at) == b'`'.into()).map(|at| at..run_end(at))
                };
                let mut runs = std::iter::successors(next_run(&(opening..start)), next_run);
                runs.find(|run| run.len() == start - opening).map(|run| run.end)
            }
            b'<' => match (start..end).find(|&at| matches!(unit(at), b'<' | b'>' | 0..=b' ')) {
                Some(close) if unit(close) == b'>' => Some(close + 1),
                _ => continue,
            },
            _ => past_match(opening, *b"[]").and_then(|label_end| match unit(label_end) {
                b'(' => past_match(label_end, *b"()"),
                b'[' => past_match(label_end, *b"[]"),
                _ => Some(label_end),
            }),
        };
        let span_start = opening - usize::from(before == b'!' && unit(opening) == b'[');
        match span_end {
            Some(span_end) if span_end > at => return (span_start < at).then_some(span_start..span_end),
            Some(span_end) => start = span_end,
            None => failures += 1,
        }
    }
    None
}
