//! Natural words: the default ones, divided by the dictionaries and joined by signs.

use std::ops::Range;

use super::dictionary::{self, Scripts};
use super::{Memory, joins};
use crate::base::{Boundary, Text};
use crate::scan::boundaries::Verdicts;
use crate::segment::query::{Navigator, starts_cluster};
use crate::unicode::look_back::FlagAnchor;
use crate::unicode::words;

pub fn is_boundary<T: Text + ?Sized>(
    text: &T,
    at: usize,
    flags: &mut FlagAnchor,
    memory: &mut Memory,
) -> bool {
    memory.divided.verdict(text, at, Scripts::ALL).unwrap_or_else(|| {
        words::is_boundary(text, at, flags)
            && starts_cluster(text, at, &mut memory.cluster_flags)
            && !joins::joins(text, at)
    })
}

/// Settles the kernel's doubts about `offsets` that are inside runs of unspaced letters.
#[inline(never)]
pub fn amend<T: Text + ?Sized>(text: &T, offsets: Range<usize>, verdicts: &mut Verdicts) {
    dictionary::amend(text, offsets, Scripts::ALL, verdicts, |places, doubts| {
        dictionary::lanes(doubts).any(|lane| Scripts::ALL.has_letter(text.code_unit(places.start + lane)))
    });
}

pub fn settled<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    if text.code_unit(end - 1) == 0x0A {
        return end;
    }
    let decided = words::last_decided(text, end).min(joins::last_decided(text, end));
    Navigator::new(text, Boundary::NaturalWord).floor(decided.min(dictionary::last_decided(
        text,
        end,
        Scripts::ALL,
    )))
}
