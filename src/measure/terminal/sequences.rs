//! The escape sequences of ECMA-48.
//!
//! What is *hidden* is a sequence, or an opener that begins none. The rest of an unfinished sequence is text.

use std::ops::{Range, RangeInclusive};

use crate::base::any_text::PART_LEN;
use crate::base::{AnyText, Direction, Text, units};
use crate::scan::columns::escapes::{self, CONTROL_INTRODUCER, ESCAPE, is_opener};
use crate::unicode::spaces::is_line_end;

const BELL: u16 = 0x07;
const STRING_TERMINATOR: u16 = 0x9C;
const BRACKET: u16 = b'[' as u16;
const BACKSLASH: u16 = b'\\' as u16;
const PARAMETERS: RangeInclusive<u16> = 0x30..=0x3F;
const INTERMEDIATES: RangeInclusive<u16> = 0x20..=0x2F;

fn opens_string(unit: u16) -> bool {
    u8::try_from(unit).is_ok_and(|unit| b"]PX^_".contains(&unit))
}

fn cannot_be_in_string(unit: u16) -> bool {
    matches!(unit, ESCAPE | BELL | STRING_TERMINATOR) || is_line_end(unit)
}

/// The first opener in `range`.
#[inline]
pub fn next_opener(text: &AnyText, range: Range<usize>) -> Option<usize> {
    next_control(text, range, false)
}

/// The first opener in `range`, or also the first tab.
#[inline(never)]
pub fn next_control(text: &AnyText, range: Range<usize>, or_tab: bool) -> Option<usize> {
    let Some(part) = text.slice.get(range.clone()) else {
        return units::find(text, range, Direction::Forward, |part| escapes::find(part, or_tab));
    };
    Some(range.start + escapes::find(part, or_tab)?)
}

/// The end of what is hidden from the opener at `start` on: one sequence, or the opener alone.
#[inline(always)]
pub fn end_of_hidden(text: &AnyText, start: usize) -> usize {
    // Most sequences are a colour, an attribute or a reset.
    match text.slice.get(start..) {
        Some([ESCAPE, BRACKET, 0x30..=0x3F, 0x40..=0x7E, ..]) => start + 4,
        Some([ESCAPE, BRACKET, 0x30..=0x3F, 0x30..=0x3F, 0x40..=0x7E, ..]) => start + 5,
        _ => end_of_any(text, start),
    }
}

#[inline(never)]
fn end_of_any(text: &AnyText, start: usize) -> usize {
    let len = text.code_units();
    let unit = |at: usize| if at < len { text.code_unit(at) } else { 0 };
    let past = |from: usize, kind: RangeInclusive<u16>| {
        (from..len).find(|&at| !kind.contains(&unit(at))).unwrap_or(len)
    };
    let with_final = |from: usize, least: u16| {
        let last = past(from, INTERMEDIATES);
        (least..=0x7E).contains(&unit(last)).then_some(last + 1)
    };
    let end = match (unit(start), unit(start + 1)) {
        (CONTROL_INTRODUCER, _) => with_final(past(start + 1, PARAMETERS), 0x40),
        (_, BRACKET) => with_final(past(start + 2, PARAMETERS), 0x40),
        (_, second) if opens_string(second) => {
            (start + 2..len).find(|&at| cannot_be_in_string(unit(at))).and_then(|at| match unit(at) {
                BELL | STRING_TERMINATOR => Some(at + 1),
                ESCAPE if unit(at + 1) == BACKSLASH => Some(at + 2),
                _ => None,
            })
        }
        _ => with_final(start + 1, 0x30),
    };
    end.unwrap_or(start + 1)
}

/// The start of what is hidden just before `end`, which is more than 0 and inside no sequence.
#[inline]
pub fn start_of_hidden(text: &AnyText, end: usize) -> Option<usize> {
    let last = text.code_unit(end - 1);
    let may_be_final = (0x30..=0x7E).contains(&last)
        && end > 1
        && matches!(text.code_unit(end - 2), ESCAPE | CONTROL_INTRODUCER | 0x20..=0x3F | BRACKET);
    (may_be_final || matches!(last, ESCAPE | CONTROL_INTRODUCER | BELL | STRING_TERMINATOR))
        .then(|| look_back(text, end))?
}

#[inline(never)]
fn look_back(text: &AnyText, end: usize) -> Option<usize> {
    let unit = |at: usize| text.code_unit(at);
    let string_before = |terminator: usize| {
        let start = (0..terminator).rfind(|&at| cannot_be_in_string(unit(at)))?;
        (unit(start) == ESCAPE && opens_string(unit(start + 1))).then_some(start)
    };
    let last = unit(end - 1);
    let start = match last {
        ESCAPE | CONTROL_INTRODUCER => end - 1,
        BELL | STRING_TERMINATOR => string_before(end - 1)?,
        BACKSLASH if end > 1 && unit(end - 2) == ESCAPE => string_before(end - 2).unwrap_or(end - 2),
        0x30..=0x7E => {
            let is_inner = |unit| INTERMEDIATES.contains(&unit) || last >= 0x40 && PARAMETERS.contains(&unit);
            let before = (0..end - 1).rfind(|&at| !is_inner(unit(at)))?;
            before - usize::from(before > 0 && unit(before) == BRACKET && unit(before - 1) == ESCAPE)
        }
        _ => return None,
    };
    (is_opener(unit(start)) && end_of_hidden(text, start) == end).then_some(start)
}

/// Each hidden part from `start` up to the next unit that shows.
pub fn hidden_from(text: &AnyText, mut start: usize) -> impl Iterator<Item = Range<usize>> {
    std::iter::from_fn(move || {
        let is_hidden = start < text.code_units() && is_opener(text.code_unit(start));
        let hidden = start..is_hidden.then(|| end_of_hidden(text, start))?;
        start = hidden.end;
        Some(hidden)
    })
}

/// Where the next unit that shows is, from `start` on.
pub fn skip(text: &AnyText, start: usize) -> usize {
    hidden_from(text, start).last().map_or(start, |hidden| hidden.end)
}

/// Where the last unit that shows ends, up to `end`.
pub fn skip_back(text: &AnyText, mut end: usize) -> usize {
    while let Some(start) = (end > 0).then(|| start_of_hidden(text, end)).flatten() {
        end = start;
    }
    end
}

/// Writes what shows from `start` on: about `wanted` units, as far as there is room. Returns where it got to, and
/// how much it wrote. That is something unless nothing more shows.
pub fn strip(text: &AnyText, mut start: usize, wanted: usize, out: &mut [u16; PART_LEN]) -> (usize, usize) {
    // The kernel may leave this much of its room unused.
    const SPARE: usize = 96;
    let (len, wanted, mut written) = (text.code_units(), wanted.min(PART_LEN - SPARE), 0);
    while start < len && written < wanted {
        let (end, room) = (len.min(start + 2 * (wanted + SPARE)), &mut out[written..wanted + SPARE]);
        let passed = text.lend(start..end, |part| escapes::strip(part, room));
        (start, written) = (skip(text, start + passed.units), written + passed.amount);
    }
    (start, written)
}

/// Hands over all that shows, part by part.
#[inline(never)]
pub fn each_shown_part(text: &AnyText, take: &mut dyn FnMut(&[u16])) {
    let (mut at, mut part) = (0, [0; PART_LEN]);
    while at < text.code_units() {
        let (end, written) = strip(text, at, usize::MAX, &mut part);
        take(&part[..written]);
        at = end;
    }
}
