//! The last boundary that no further text can change.

use super::natural;
use super::query::Navigator;
use crate::base::{Boundary, Text, shared, utf16};
use crate::unicode::{lines, sentences, words};

/// The last boundary that no further text can move or remove, or add one before: for text that is still arriving.
/// It reads only the end of the text, which may stop inside a surrogate pair.
///
/// Pass on the segments up to it, as the whole text so far has them, and keep the rest for the next call. It may
/// wait a little longer than it must.
///
/// ```
/// use textel::{Boundary, settled_boundary};
/// assert_eq!(settled_boundary(widestring::u16str!("It costs 3."), Boundary::NaturalSentence), 0);
/// assert_eq!(settled_boundary(widestring::u16str!("It rained. We left"), Boundary::NaturalSentence), 11);
/// ```
pub fn settled_boundary<T: Text + ?Sized>(text: &T, kind: Boundary) -> usize {
    let len = text.code_units();
    match len - usize::from(len > 0 && utf16::is_high(text.code_unit(len - 1))) {
        0 => 0,
        end => shared!(text => before(text, kind, end)),
    }
}

/// The last boundary that stays whatever comes after `end`, which is between code points and more than 0.
pub(super) fn before<T: Text + ?Sized>(text: &T, kind: Boundary, end: usize) -> usize {
    let last_decided = match kind {
        Boundary::NaturalWord => return natural::words::settled(text, end),
        Boundary::NaturalSentence => return natural::sentences::settled(text, end),
        Boundary::NaturalLineBreak => return natural::lines::settled(text, end),
        Boundary::CodePoint => return end,
        // No default rule looks across a line feed.
        _ if text.code_unit(end - 1) == 0x0A => return end,
        Boundary::Grapheme => end - 1,
        Boundary::Word => words::last_decided(text, end),
        Boundary::Sentence => sentences::last_decided(text, end),
        Boundary::LineBreak => lines::last_decided(text, end),
    };
    Navigator::new(text, kind).floor(last_decided)
}
