//! The usual truncation, at a space between two words, without the ladder.

use super::{Cut, Limits};
use crate::base::{Text, shared};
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

/// Where the head ends if the text's end is left out for `marker`, when that is plain to see.
#[inline(always)]
pub fn head_end<T: Text + ?Sized>(text: &T, limits: &Limits, cut: Cut, marker: &[u16]) -> Option<usize> {
    let len = text.code_units();
    if len <= limits.max_code_units()
        || limits.has_terminal()
        || !matches!(cut, Cut::Wrap | Cut::Word)
        || is_white(*marker.first()?)
    {
        return None;
    }
    let reach = limits
        .only_utf16()
        .map_or_else(|| reach_beside(text, limits, marker), |max| max.checked_sub(marker.len()))?;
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

#[inline(never)]
fn reach_beside<T: Text + ?Sized>(text: &T, limits: &Limits, marker: &[u16]) -> Option<usize> {
    let room = limits.less_whole(marker)?;
    Some(shared!(text => room.reach(text, 0..text.code_units())))
}
