//! Natural line breaks: the default ones and those between dictionary words, but none before a closing sign.

use std::ops::Range;

use super::Memory;
use super::dictionary::{self, Scripts};
use crate::base::{Boundary, Direction, Text, units, utf16};
use crate::scan::boundaries::{STRIDE, Verdicts};
use crate::segment::query::{Navigator, starts_cluster};
use crate::unicode::class::Class;
use crate::unicode::look_back::FlagAnchor;
use crate::unicode::rules::{self, Verdict};
use crate::unicode::{lines, spaces};

/// Whether it is in the block of Thai, Lao, Burmese or Khmer, and the dictionaries are there. It has no branch, so
/// that a loop over it compiles to vector instructions.
#[inline(always)]
pub const fn has_dictionary_breaks(unit: u16) -> bool {
    cfg!(feature = "dictionaries")
        & ((unit >> 8 == 0x0E) | (unit.wrapping_sub(0x1000) < 0xA0) | (unit >> 7 == 0x1780 >> 7))
}

/// Whether it is a sign that starts no line even after a space.
#[inline(always)]
pub const fn cannot_start_line(unit: u16) -> bool {
    unit >= 0x0964
        && matches!(
            unit,
            // The closing and repeating signs of Thai, Lao, Burmese and Khmer.
            0x0E2F | 0x0E46 | 0x0E5A | 0x0E5B | 0x0EAF | 0x0EC6 | 0x104A | 0x104B | 0x17D4..=0x17D8 | 0x17DA
            // The dandas of India's scripts, Ol Chiki, Saurashtra, Cham and Meetei Mayek.
            | 0x0964 | 0x0965 | 0x1C7E | 0x1C7F | 0xA8CE | 0xA8CF | 0xAA5D..=0xAA5F | 0xABEB
        )
}

pub fn is_boundary<T: Text + ?Sized>(
    text: &T,
    at: usize,
    flags: &mut FlagAnchor,
    memory: &mut Memory,
) -> bool {
    memory.divided.verdict(text, at, Scripts::SOUTHEAST_ASIAN).unwrap_or_else(|| {
        lines::is_boundary(text, at, flags)
            && starts_cluster(text, at, &mut memory.cluster_flags)
            && (!cannot_start_line(text.code_unit(at)) || spaces::is_line_end(text.code_unit(at - 1)))
    })
}

/// Whether a default break at `at` is a natural one too, at a glance.
#[inline(always)]
fn is_plain<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    let classes = || [utf16::code_point_before(text, at), utf16::code_point_at(text, at)].map(Class::of);
    let next = text.code_unit(at);
    (text.code_unit(at - 1) | next) < 0x300
        || !cannot_start_line(next)
            && matches!(classes(), [last, next] if rules::between(last, next) == Verdict::Break)
}

/// Makes the kernel's verdicts on `offsets` the natural ones, or doubts.
#[inline(never)]
pub fn amend<T: Text + ?Sized>(text: &T, offsets: Range<usize>, verdicts: &mut Verdicts) {
    for (block, first) in offsets.clone().step_by(STRIDE).enumerate() {
        for lane in dictionary::lanes(verdicts.breaks[block]) {
            verdicts.doubts[block] |= u64::from(!is_plain(text, first + lane)) << lane;
        }
    }
    dictionary::amend(text, offsets, Scripts::SOUTHEAST_ASIAN, verdicts, |places, _| {
        units::find(text, places, Direction::Forward, |part| units::first(part, has_dictionary_breaks))
            .is_some()
    });
}

pub fn settled<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    if text.code_unit(end - 1) == 0x0A {
        return end;
    }
    let divided = dictionary::last_decided(text, end, Scripts::SOUTHEAST_ASIAN);
    Navigator::new(text, Boundary::NaturalLineBreak).floor(lines::last_decided(text, end).min(divided))
}
