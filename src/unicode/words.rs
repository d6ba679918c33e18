//! Word boundaries at one offset.

use unicode_segmentation::UnicodeSegmentation;

use super::codes::word::*;
use super::look_back::FlagAnchor;
use super::tables::words::TABLE;
use super::window::Window;
use crate::base::{Text, utf16};

pub fn is_ignored(code_point: u32) -> bool {
    TABLE.get(code_point) & IGNORED != 0
}

/// Whether the whole text has a word boundary at `at`, which is between two of its code points.
#[inline]
pub fn is_boundary<T: Text + ?Sized>(text: &T, at: usize, flags: &mut FlagAnchor) -> bool {
    !is_inside_word(text, at) && ask_rules(text, at, flags)
}

/// A quick test for most of the places that are no boundary.
#[inline(always)]
fn is_inside_word<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    let (last, next) = (TABLE.get(text.code_unit(at - 1).into()), TABLE.get(text.code_unit(at).into()));
    last & next & ALPHANUMERIC != 0 || next & IGNORED != 0 && last & SPECIAL == 0
}

#[inline(never)]
fn ask_rules<T: Text + ?Sized>(text: &T, at: usize, flags: &mut FlagAnchor) -> bool {
    let (before, after) = (utf16::code_point_before(text, at), utf16::code_point_at(text, at));
    let (adjacent, next) = (TABLE.get(before), TABLE.get(after));
    if next & IGNORED != 0 {
        // Only a line end breaks before it. Reading no further keeps a long run of these linear.
        return matches!(adjacent, NEWLINE | CR | LF);
    }
    let significant = |(_, code_point): (usize, u32)| (!is_ignored(code_point)).then_some(code_point);
    let behind = || utf16::backwards(text, at).filter_map(significant);
    let last = if adjacent & IGNORED == 0 {
        adjacent
    } else {
        behind().next().map_or(OTHER, |base| TABLE.get(base))
    };

    // Nearly every place in real text is too plain to build a window for.
    if last & next & (ALPHANUMERIC | KATAKANA) != 0 || adjacent == SPACE && next == SPACE {
        return false;
    }
    if last == INDICATOR && next == INDICATOR {
        return !flags.is_inside_flag(text, at, is_ignored);
    }
    let may_be_inside = (last | next) & (ALPHANUMERIC | MIDDLE) == ALPHANUMERIC | MIDDLE;
    if !may_be_inside && !matches!(adjacent, ZWJ | CR) {
        return true;
    }

    let mut window = Window::new();
    window.append(after);
    if adjacent & IGNORED != 0 {
        window.prepend(before);
    }
    behind().take(2).for_each(|code_point| window.prepend(code_point));
    if next & MIDDLE != 0
        && let Some(following) = utf16::forwards(text, at..text.code_units()).skip(1).find_map(significant)
    {
        window.append(following);
    }
    window.breaks(str::split_word_bound_indices)
}

/// An offset up to which the rules need nothing after `end`, which is more than 0.
pub fn last_decided<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    match utf16::backwards(text, end).find(|&(_, code_point)| !is_ignored(code_point)) {
        Some((start, last)) if TABLE.get(last) & MIDDLE != 0 => start.saturating_sub(1),
        _ => end - 1,
    }
}
