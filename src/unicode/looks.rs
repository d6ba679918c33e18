//! How a cluster shows: whether as an emoji, and in how many columns.

use super::class::Class;
use super::codes::looks::*;
use super::tables::looks::TABLE;

const TEXT_STYLE: u32 = 0xFE0E;
const EMOJI_STYLE: u32 = 0xFE0F;
const KEYCAP: u32 = 0x20E3;

/// The bases of skin tones that are text without one.
const TAKING_TONES: [u32; 9] =
    [0x261D, 0x26F9, 0x270C, 0x270D, 0x1_F3CB, 0x1_F3CC, 0x1_F574, 0x1_F575, 0x1_F590];

/// One of the kinds of `codes::looks`.
#[inline(always)]
pub fn kind(code_point: u32) -> u8 {
    TABLE.get(code_point) & KIND
}

#[inline(always)]
pub fn is_letter(code_point: u32) -> bool {
    matches!(kind(code_point), LETTER | LETTER_WITH_SIGNS)
}

/// Whether a script with no spaces between words has it, or it is as wide as those.
#[inline(always)]
pub fn is_unspaced(code_point: u32) -> bool {
    TABLE.get(code_point) & UNSPACED != 0
}

/// Every emoji and every pictograph has such a unit. It has no branch, so that a loop over it compiles to
/// vector instructions.
#[inline(always)]
pub const fn may_be_in_emoji(unit: u16) -> bool {
    (unit == 0xA9)
        | (unit == 0xAE)
        | (unit.wrapping_sub(0x203C) < 0x2B56 - 0x203C)
        | (unit == 0x3030)
        | (unit == 0x303D)
        | (unit == 0x3299)
        | (unit == 0x3297)
        | (unit | 3 == 0xD83F)
        | (unit == 0xFE0F)
}

/// Whether the second code point of a cluster makes it an emoji or text, if it decides that.
#[inline]
pub fn selects_emoji(first: u32, second: u32) -> Option<bool> {
    match second {
        TEXT_STYLE | EMOJI_STYLE => (TABLE.get(first) & VARIES != 0).then_some(second == EMOJI_STYLE),
        KEYCAP => matches!(first, 0x23 | 0x2A | 0x30..=0x39).then_some(true),
        _ => None,
    }
}

/// Whether the cluster of these code points is shown as an emoji.
#[inline]
pub fn is_emoji(first: u32, mut rest: impl Iterator<Item = u32>) -> bool {
    let by_default = TABLE.get(first) & SHOWN_AS_EMOJI != 0;
    let Some(second) = rest.next() else { return by_default };
    selects_emoji(first, second).unwrap_or_else(|| {
        let is_pictograph = |code_point| Class::of(code_point) == Class::Pictograph;
        let has_tone = matches!(second, 0x1_F3FB..=0x1_F3FF) && TAKING_TONES.contains(&first);
        // Only a ZWJ lets a second pictograph into a cluster.
        by_default || has_tone || is_pictograph(first) && rest.any(is_pictograph)
    })
}

/// The columns of one code point: 0, 1 or 2.
#[inline(always)]
pub const fn columns(code: u8, cjk: bool) -> usize {
    const BY_WIDTH: [[u8; 4]; 2] = [[1, 0, 2, 1], [1, 0, 2, 2]];
    const { assert!(NARROW == 0 && ZERO == 1 && WIDE == 2 && AMBIGUOUS == 3) };
    BY_WIDTH[cjk as usize][(code & WIDTH) as usize] as usize
}

/// The columns of a cluster, a code point at a time. Each emoji that no selector makes one adds up to two.
pub struct Width {
    cjk: bool,
    /// The first code point, while it is the only one.
    only: Option<u32>,
    most: usize,
    pub columns: usize,
}

impl Width {
    #[inline]
    pub fn new(first: u32, cjk: bool) -> Width {
        Width { cjk, only: Some(first), most: 2, columns: columns(TABLE.get(first), cjk) }
    }

    #[inline]
    pub fn add(&mut self, code_point: u32) {
        if let Some(first) = self.only.take() {
            match selects_emoji(first, code_point) {
                Some(true) => self.columns = 2,
                Some(false) if TABLE.get(first) & SHOWN_AS_EMOJI != 0 => self.most = 1,
                _ => {}
            }
        }
        self.columns = self.most.min(self.columns + columns(TABLE.get(code_point), self.cjk));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::utf16;

    #[test]
    fn the_quick_test_misses_no_emoji() {
        for code_point in 0..=0x10_FFFF {
            let alone =
                is_emoji(code_point, std::iter::empty()) || Class::of(code_point) == Class::Pictograph;
            if alone || matches!(code_point, EMOJI_STYLE | KEYCAP) {
                assert!(utf16::encode(code_point).any(may_be_in_emoji), "U+{code_point:04X}");
            }
        }
    }
}
