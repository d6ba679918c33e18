//! The usual truncations, between clusters or at a space between two words, without the ladder.

use super::{Cut, Limits};
use crate::base::{Boundary, Text, shared, utf16};
use crate::segment::query::Navigator;
use crate::unicode::class::Class;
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

/// Where the head ends if the text's end is left out for `marker`, when that is plain to see. It is the length if
/// all of the text fits.
#[inline(always)]
pub fn head_end<T: Text + ?Sized>(text: &T, limits: &Limits, cut: Cut, marker: &[u16]) -> Option<usize> {
    let (len, first) = (text.code_units(), *marker.first()?);
    let is_usual =
        matches!(cut, Cut::Grapheme | Cut::Wrap | Cut::Word) && !is_white(first) && !utf16::is_low(first);
    if !is_usual || limits.has_columns() {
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
    // No place of the cut's highest rung comes between two of these.
    let is_in_word = |unit| if cut == Cut::Wrap { is_plain(unit) } else { is_letter(unit) };
    let space = (0..reach + 1).rfind(|&at| !is_in_word(text.code_unit(at)))?;
    if space < 2 || text.code_unit(space) != 0x20 || !is_letter(text.code_unit(space + 1)) {
        return None;
    }
    match text.code_unit(space - 1) {
        last if is_letter(last) => Some(space),
        _ if !is_letter(text.code_unit(space - 2)) => None,
        0x2C | 0x2E => Some(space - usize::from(cut == Cut::Wrap)),
        last => (is_plain(last) && Class::of(last.into()).is_extend()).then_some(space),
    }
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
