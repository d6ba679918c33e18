//! The usual cuts, between clusters or at a space between two words, without the ladder.

use super::ladder::Goal;
use super::{Cut, Limits};
use crate::base::{Boundary, Direction, Text, shared, utf16};
use crate::segment::query::Navigator;
use crate::unicode::class::{Class, flag};
use crate::unicode::looks;
use crate::unicode::spaces::is_white;

/// Below it, no script is wide or has a dictionary, and no letter holds on to a space or cannot start a line.
const PLAIN_SCRIPTS_END: u16 = 0x0D00;

#[inline(always)]
fn is_plain(unit: u16) -> bool {
    matches!(unit, 0x21..0x85 | 0xA1..PLAIN_SCRIPTS_END | 0x1E00..0x2000 | 0xAC00..0xD7A4)
}

#[inline(always)]
fn is_letter(unit: u16) -> bool {
    (unit | 0x20).wrapping_sub(b'a'.into()) < 26
        || unit >= 0x80 && is_plain(unit) && looks::is_letter(unit.into())
}

#[inline(always)]
fn is_pause(unit: u16) -> bool {
    matches!(unit, 0x2C | 0x2E)
}

#[inline(always)]
fn is_between_ideographs<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    let is_ideograph = |at| matches!(text.code_unit(at), 0x4E00..0xA000);
    at > 0 && is_ideograph(at) && is_ideograph(at - 1)
}

/// Where the head ends if the text's end is left out for `marker`, when that is plain to see. It is the length if
/// all of the text fits.
#[inline(always)]
pub fn head_end<T: Text + ?Sized>(text: &T, limits: &Limits, cut: Cut, marker: &[u16]) -> Option<usize> {
    let (len, first) = (text.code_units(), *marker.first()?);
    let is_usual =
        matches!(cut, Cut::Grapheme | Cut::Wrap | Cut::Word) && !is_white(first) && !utf16::is_low(first);
    // Another marker could change the width of what it follows.
    if !is_usual || limits.has_terminal() || limits.has_columns() && !matches!(first, 0x2E | 0x2026) {
        return None;
    }
    let reach = match limits.only_utf16() {
        Some(max) if len <= max => len,
        Some(max) => max.checked_sub(marker.len())?,
        None => reach_beside(text, limits, marker)?,
    };
    if reach == len || cut == Cut::Grapheme {
        return Some(Navigator::new(text, Boundary::Grapheme).floor(reach));
    }
    if cut == Cut::Wrap && is_between_ideographs(text, reach) {
        return Some(reach);
    }
    let space = space_between_words(text, cut, 0, reach)?;
    Some(space - usize::from(cut == Cut::Wrap && is_pause(text.code_unit(space - 1))))
}

/// How much the wrap cut keeps of a piece that can `reach` so far, when that is plain to see.
#[inline(always)]
pub fn wrapped_len<T: Text + ?Sized>(text: &T, goal: &Goal, reach: usize) -> Option<usize> {
    let is_usual = goal.direction == Direction::Forward && goal.truncation.is_none() && !goal.is_overlap;
    if !is_usual || reach == 0 {
        return None;
    }
    let (start, end) = (goal.range.start, goal.range.start + reach);
    if end == goal.range.end {
        return (goal.ends_well && !is_white(text.code_unit(end - 1))).then_some(reach);
    }
    if is_between_ideographs(text, end) {
        return Some(reach);
    }
    let space = space_between_words(text, Cut::Wrap, start, end)?;
    Some(space - start + usize::from(!goal.trims)).filter(|&len| len <= reach && space + 1 < goal.range.end)
}

/// The last space after `start` and up to `last`, if a word is on each side of it, and no place of the cut's highest
/// rung comes later. `last` is less than the length.
#[inline(always)]
fn space_between_words<T: Text + ?Sized>(text: &T, cut: Cut, start: usize, last: usize) -> Option<usize> {
    let is_in_word = |unit| if cut == Cut::Wrap { is_plain(unit) } else { is_letter(unit) };
    let space = (start..last + 1).rfind(|&at| !is_in_word(text.code_unit(at)))?;
    let is_inner = space >= start + 2 && space + 1 < text.code_units();
    if !is_inner || text.code_unit(space) != 0x20 || !is_letter(text.code_unit(space + 1)) {
        return None;
    }
    let is_mark = |unit| is_plain(unit) && Class::of(unit.into()).has(flag::MARK);
    let end = space - usize::from(is_pause(text.code_unit(space - 1)));
    let base = (start..end).rev().take(4).map(|at| text.code_unit(at)).find(|&unit| !is_mark(unit))?;
    is_letter(base).then_some(space)
}

/// How far the head can reach, or the length if there is no need for the marker.
#[inline(never)]
fn reach_beside<T: Text + ?Sized>(text: &T, limits: &Limits, marker: &[u16]) -> Option<usize> {
    let all = 0..text.code_units();
    if all.end <= limits.max_code_units()
        && shared!(text => limits.reach_within(text, all.clone(), all.end)) == all.end
    {
        return Some(all.end);
    }
    let room = limits.less_whole(marker)?;
    Some(shared!(text => room.reach_within(text, all.clone(), all.end)))
}
