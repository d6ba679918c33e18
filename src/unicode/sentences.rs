//! Sentence boundaries at one offset.

use unicode_segmentation::UnicodeSegmentation;

use super::codes::sentence::*;
use super::tables::sentences::TABLE;
use super::window::Window;
use crate::base::{Text, utf16};

/// What may end a natural sentence, and is neither a terminator nor a separator: two line ends, the ellipsis, and
/// what people type for the Greek question mark, the Armenian full stop and the danda.
pub const OTHER_SIGNS: [char; 7] = ['\u{B}', '\u{C}', '…', ';', '\u{37E}', ':', '|'];

/// Whether the whole text has a sentence boundary at `at`, which is between two of its code points.
#[inline]
pub fn is_boundary<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    may_end(text, at) && ends(text, at)
}

#[inline]
fn may_end<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    TABLE.get(utf16::code_point_before(text, at)) & (SEPARATOR | TERMINATOR | CLOSE | SPACE | IGNORED) != 0
}

/// A sentence ends only after a paragraph or after `terminator Close* Sp*`. The window holds one of each run.
#[inline(never)]
fn ends<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    let read = |code_point| (code_point, TABLE.get(code_point));
    let ((_, last), (after, next)) =
        (read(utf16::code_point_before(text, at)), read(utf16::code_point_at(text, at)));
    if last & SEPARATOR != 0 {
        return !(last == CR && next == LF);
    }

    // No sentence ends inside a run, so only the offset at a run's end pays for reading it.
    if next & (IGNORED | SPACE) != 0 {
        return false;
    }
    let significant = |(_, code_point)| Some(read(code_point)).filter(|&(_, class)| class != IGNORED);
    let mut behind = utf16::backwards(text, at).filter_map(significant).peekable();
    if next == CLOSE && behind.peek().is_some_and(|&(_, class)| class == CLOSE) {
        return false;
    }
    let runs =
        [SPACE, CLOSE].map(|run| std::iter::from_fn(|| behind.next_if(|&(_, class)| class == run)).last());
    let Some(terminator) = behind.next_if(|&(_, class)| class & TERMINATOR != 0) else {
        return false;
    };

    // SB8 looks ahead to the first of these.
    let mut ahead = utf16::forwards(text, at..text.code_units()).map(|(_, code_point)| read(code_point));
    let mut look_ahead = || ahead.find(|&(_, class)| class & (OTHER_LETTER | SEPARATOR | TERMINATOR) != 0);

    // The usual end is too plain to build a window for.
    let goes_on = next & (SEPARATOR | TERMINATOR) != 0 || next == CONTINUE;
    if !goes_on && (runs[0].is_some() || next == OTHER || next == OTHER_LETTER) {
        return terminator.1 != FULL_STOP || look_ahead().is_none_or(|(_, class)| class != LOWER);
    }

    let mut window = Window::new();
    for (code_point, _) in runs.into_iter().chain([Some(terminator), behind.next()]).flatten() {
        window.prepend(code_point);
    }
    window.append(after);
    if let Some((code_point, _)) = look_ahead().filter(|_| !goes_on) {
        window.append(code_point);
    }
    window.breaks(str::split_sentence_bound_indices)
}

/// An offset up to which the rules need nothing after `end`, which is more than 0.
pub fn last_decided<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    // SB8 looks ahead from a full stop to the first of these.
    let stops = |&(_, code_point): &(usize, u32)| {
        TABLE.get(code_point) & (OTHER_LETTER | SEPARATOR | TERMINATOR) != 0
    };
    match utf16::backwards(text, end).find(stops) {
        Some((start, last)) if TABLE.get(last) == FULL_STOP => start,
        _ => end - 1,
    }
}
