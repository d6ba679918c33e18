//! Boundaries near one offset, found by reading only as far as the rules need.

use super::natural;
use crate::base::error::check_offset;
use crate::base::{Boundary, Result, Text, shared, utf16};
use crate::unicode::class::Class;
use crate::unicode::look_back::{FlagAnchor, ends_in_linker, ends_in_pictograph};
use crate::unicode::rules::{self, Verdict};
use crate::unicode::{lines, sentences, spaces, words};

/// Whether `offset` is a boundary. 0 and the length always are.
///
/// Inside a run of flags, this and the other queries look back over the run, to tell which indicators pair
/// up. [`boundaries`](crate::boundaries) and [`boundary_batch`](crate::boundary_batch) do not pay that at each step.
///
/// # Errors
/// [`OutOfRange`](crate::Error::OutOfRange) if `offset` is past the end, here and in the other queries.
pub fn is_boundary<T: Text + ?Sized>(text: &T, kind: Boundary, offset: usize) -> Result<bool> {
    check_offset(offset, text.code_units())?;
    Ok(Navigator::new(text, kind).is_boundary(offset))
}

/// The last boundary at or before `offset`: where to cut so that the first part is at most that long.
pub fn floor_boundary<T: Text + ?Sized>(text: &T, kind: Boundary, offset: usize) -> Result<usize> {
    check_offset(offset, text.code_units())?;
    Ok(Navigator::new(text, kind).floor(offset))
}

/// The first boundary at or after `offset`.
pub fn ceil_boundary<T: Text + ?Sized>(text: &T, kind: Boundary, offset: usize) -> Result<usize> {
    check_offset(offset, text.code_units())?;
    Ok(Navigator::new(text, kind).ceil(offset))
}

/// The first boundary after `offset`, or the length if `offset` is the length.
pub fn next_boundary<T: Text + ?Sized>(text: &T, kind: Boundary, offset: usize) -> Result<usize> {
    check_offset(offset, text.code_units())?;
    Ok(Navigator::new(text, kind).ceil(offset + 1))
}

/// The last boundary before `offset`, or 0 if `offset` is 0.
pub fn previous_boundary<T: Text + ?Sized>(text: &T, kind: Boundary, offset: usize) -> Result<usize> {
    check_offset(offset, text.code_units())?;
    Ok(Navigator::new(text, kind).floor(offset.saturating_sub(1)))
}

/// Whether a line must break at `offset`: it is just after CR LF, LF, CR, VT, FF, U+0085, U+2028 or U+2029.
///
/// Any other [`Boundary::LineBreak`] is only an opportunity, the end of the text among them.
pub fn is_mandatory_break<T: Text + ?Sized>(text: &T, offset: usize) -> Result<bool> {
    check_offset(offset, text.code_units())?;
    Ok(spaces::line_end_before(text, offset).is_some())
}

/// Answers queries, and remembers enough that a series of nearby ones is linear.
pub(crate) struct Navigator<'a, T: ?Sized> {
    text: &'a T,
    kind: Boundary,
    pub flags: FlagAnchor,
    memory: natural::Memory,
}

impl<'a, T: Text + ?Sized> Navigator<'a, T> {
    pub fn new(text: &'a T, kind: Boundary) -> Self {
        Self::anchored(text, kind, FlagAnchor(0))
    }

    pub fn anchored(text: &'a T, kind: Boundary, flags: FlagAnchor) -> Self {
        Navigator { text, kind, flags, memory: natural::Memory::new(flags) }
    }

    #[inline]
    pub fn is_boundary(&mut self, at: usize) -> bool {
        let text = self.text;
        // Below the first combining mark, only CR holds on to what follows it.
        let is_plain = |at| matches!(text.code_unit(at), 0x20..0x300);
        at == 0
            || at >= text.code_units()
            || !self.kind.is_prose() && is_plain(at - 1) && is_plain(at)
            || self.ask_rules(at)
    }

    #[inline(never)]
    fn ask_rules(&mut self, at: usize) -> bool {
        let text = self.text;
        if utf16::splits_pair(text, at) {
            return false;
        }
        match self.kind {
            Boundary::Grapheme => starts_cluster(text, at, &mut self.flags),
            Boundary::CodePoint => true,
            kind => shared!(text => is_prose_boundary(text, kind, at, &mut self.flags, &mut self.memory)),
        }
    }

    pub fn floor(&mut self, offset: usize) -> usize {
        if self.kind == Boundary::NaturalSentence {
            return natural::sentences::floor(self.text, offset);
        }
        (1..=offset).rev().find(|&at| self.is_boundary(at)).unwrap_or(0)
    }

    pub fn ceil(&mut self, offset: usize) -> usize {
        if self.kind == Boundary::NaturalSentence {
            return natural::sentences::ceil(self.text, offset);
        }
        let len = self.text.code_units();
        (offset..len).find(|&at| self.is_boundary(at)).unwrap_or(len)
    }
}

#[inline(never)]
fn is_prose_boundary<T: Text + ?Sized>(
    text: &T,
    kind: Boundary,
    at: usize,
    flags: &mut FlagAnchor,
    memory: &mut natural::Memory,
) -> bool {
    match kind {
        Boundary::Word => words::is_boundary(text, at, flags),
        Boundary::Sentence => sentences::is_boundary(text, at),
        Boundary::NaturalWord => natural::words::is_boundary(text, at, flags, memory),
        Boundary::NaturalSentence => natural::sentences::is_boundary(text, at),
        Boundary::NaturalLineBreak => natural::lines::is_boundary(text, at, flags, memory),
        _ => lines::is_boundary(text, at, flags),
    }
}

/// Whether a cluster starts at `at`, which is between two code points of the text.
#[inline]
pub(super) fn starts_cluster<T: Text + ?Sized>(text: &T, at: usize, flags: &mut FlagAnchor) -> bool {
    match rules::between(
        Class::of(utf16::code_point_before(text, at)),
        Class::of(utf16::code_point_at(text, at)),
    ) {
        Verdict::Break => true,
        Verdict::Join => false,
        Verdict::JoinInConjunct => !ends_in_linker(text, at),
        Verdict::JoinInEmoji => !ends_in_pictograph(text, at - 1),
        Verdict::JoinInFlag => !flags.is_inside_flag(text, at, |_| false),
    }
}
