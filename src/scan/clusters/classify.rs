//! From code units to classes.
//!
//! A block of real text touches few rows of the class table, and one shuffle looks up a whole row. So the
//! loops here go over the rows that are present, not over the units. Emoji are spread over too many rows for
//! that, but the few of their parts that are notable can be found by comparing.

use std::ops::RangeInclusive;

use crate::base::utf16;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::masks::opaque;
use crate::scan::lanes::notable::PLAIN_PUNCTUATION;
use crate::scan::lanes::{ByteSet, Lanes};
use crate::unicode::class::{Class, Row};

const ZWJ: u16 = 0x200D;
const EMOJI_STYLE: u16 = 0xFE0F;
/// The first halves of U+1F000 to U+3FFFF: emoji and Han.
const EMOJI_AND_HAN: RangeInclusive<u16> = 0xD83C..=0xD8BF;
/// The second halves that are notable there. Both follow the first of those first halves.
const INDICATORS: RangeInclusive<u16> = 0xDDE6..=0xDDFF;
const SKIN_TONES: RangeInclusive<u16> = 0xDFFB..=0xDFFF;

/// The pages of 256 code points that nearly all ZWJ sequences are made from, and the pictographs of each.
const PICTOGRAPH_PAGES: [u16; 8] = [0x26, 0x27, 0x1F3, 0x1F4, 0x1F5, 0x1F6, 0x1F9, 0x1FA];
static PICTOGRAPHS: [ByteSet; 8] = {
    let (mut sets, mut index) = ([ByteSet::EMPTY; 8], 0);
    while index < 8 * 256 {
        if matches!(
            Class::of((PICTOGRAPH_PAGES[index >> 8] as u32) << 8 | index as u32 & 0xFF),
            Class::Pictograph
        ) {
            sets[index >> 8].insert(index as u8);
        }
        index += 1;
    }
    sets
};

/// The classes of the notable units of a block. Other units may read as Other.
#[derive(Clone, Copy)]
pub struct Classes<V> {
    /// What was looked up. Of a pair, only the second half holds the class.
    bytes: V,
    pub second_halves: u64,
    /// What was found by comparing.
    compared: [(Class, u64); 3],
}

impl<V: Lanes> Classes<V> {
    #[inline(always)]
    pub fn of_units(bytes: V) -> Self {
        Classes { bytes, second_halves: 0, compared: [(Class::Other, 0); 3] }
    }

    /// Completes a mask from `bytes` with the classes that are `wanted`, and gives it to both halves of each pair.
    #[inline(always)]
    fn complete(self, mut mask: u64, wanted: impl Fn(Class) -> bool) -> u64 {
        for (class, lanes) in self.compared {
            mask |= if wanted(class) { lanes } else { 0 };
        }
        mask | (mask & self.second_halves) >> 1
    }

    #[inline(always)]
    pub fn has(self, flags: u8) -> u64 {
        self.complete(self.bytes.has(flags), |class| class.has(flags))
    }

    #[inline(always)]
    pub fn are(self, wanted: Class) -> u64 {
        self.complete(self.bytes.equals(wanted as u8), |class| class == wanted)
    }
}

impl<V: Lanes> Block<'_, V> {
    /// Adds the classes of `lanes`, which are in the row of `code_point`.
    #[inline(always)]
    pub fn look_up_row(&self, bytes: V, lanes: u64, code_point: u32) -> V {
        bytes.merge(lanes, self.low.look_up(&Row::of(code_point).0))
    }

    /// Adds the classes of `pending`, each unit as a code point of its own.
    #[inline(always)]
    pub fn look_up_units(&self, mut bytes: V, mut pending: u64) -> V {
        while pending != 0 {
            let unit = self.first_unit(pending);
            let lanes = self.in_row_of(unit);
            bytes = self.look_up_row(bytes, lanes, unit.into());
            // Dropping the first lane outright ends the loop even if another thread changes the text.
            pending &= (pending - 1) & !lanes;
        }
        bytes
    }

    /// The second halves, and the lanes that join the one before, if all that is notable is emoji with no ZWJ
    /// and no flag.
    #[inline(always)]
    pub fn compare_simple_emoji(&self) -> Option<(u64, u64)> {
        let first = *EMOJI_AND_HAN.start();
        let (second_halves, after_first) = (self.second_halves(), self.among(first..=first) << 1);
        let (emoji_style, tones) =
            (opaque(self.among(EMOJI_STYLE..=EMOJI_STYLE)), after_first & opaque(self.among(SKIN_TONES)));
        let mut notable = !(self.surrogates() | emoji_style);
        if V::SLOW_NOTABLE {
            notable &=
                !(self.high.equals(0) & !self.low.equals(b'\r') | opaque(self.among(PLAIN_PUNCTUATION)));
        }
        if !V::SLOW_NOTABLE || notable != 0 {
            notable &= self.notable();
        }
        let others = notable
            | second_halves & !(self.among(EMOJI_AND_HAN) << 1)
            | after_first & self.among(INDICATORS);
        (others & self.filled == 0).then_some((second_halves, emoji_style | tones >> 1))
    }

    /// The classes, if all that is notable is emoji. `units` are the notable lanes that are no surrogates.
    #[inline(always)]
    pub fn compare_emoji(&self, units: u64, second_halves: u64) -> Option<Classes<V>> {
        if second_halves & !(self.among(EMOJI_AND_HAN) << 1) != 0 {
            return None;
        }
        let (zwj, emoji_style) = (self.among(ZWJ..=ZWJ), self.among(EMOJI_STYLE..=EMOJI_STYLE));
        let first = *EMOJI_AND_HAN.start();
        let after_first = self.among(first..=first) << 1;
        let compared = [
            (Class::Zwj, zwj),
            (Class::Extend, emoji_style | after_first & self.among(SKIN_TONES)),
            (Class::RegionalIndicator, after_first & self.among(INDICATORS)),
        ];
        (units & !(zwj | emoji_style) == 0).then_some(Classes {
            bytes: self.zeros(),
            second_halves,
            compared,
        })
    }

    /// The classes of a block whose only notable code points are pairs in the row of `pair`.
    #[inline(always)]
    pub fn look_up_pair_row(&self, second_halves: u64, [first, second]: [u16; 2]) -> Classes<V> {
        let bytes = self.look_up_row(self.zeros(), second_halves, utf16::combine(first, second));
        Classes { second_halves, ..Classes::of_units(bytes) }
    }

    /// The classes of any block that has pairs. It leaves a pair that it looked up in `last_pair`.
    #[inline(always)]
    pub fn look_up_pairs(&self, units: u64, second_halves: u64, last_pair: &mut [u16; 2]) -> Classes<V> {
        let mut bytes = self.look_up_units(self.zeros(), units);
        let (first, last) = EMOJI_AND_HAN.into_inner();
        let mut pending = second_halves & !(self.among(first + 1..=last) << 1);
        while pending != 0 {
            *last_pair = [self.first_unit(pending >> 1), self.first_unit(pending)];
            let lanes = self.in_row_of_pair(*last_pair);
            bytes = self.look_up_row(bytes, lanes, utf16::combine(last_pair[0], last_pair[1]));
            pending &= (pending - 1) & !lanes;
        }
        Classes { second_halves, ..Classes::of_units(bytes) }
    }

    /// The pictographs in `PICTOGRAPH_PAGES`.
    #[inline(always)]
    pub fn common_pictographs(&self, second_halves: u64) -> u64 {
        let mut found = 0;
        // A loop would work out each page's surrogates at run time.
        macro_rules! each_page {
            ($($index:literal)*) => { $(found |= self.in_page(PICTOGRAPH_PAGES[$index]) & self.low.in_set(&PICTOGRAPHS[$index]);)* };
        }
        each_page!(0 1 2 3 4 5 6 7);
        found | (found & second_halves) >> 1
    }

    /// The class of the code point that ends before `lane`, with no branch on whether it is a pair.
    #[inline(always)]
    pub fn class_before(&self, lane: usize) -> Class {
        let (first, last) = match self.text[..self.start + lane] {
            [.., first, last] => (first, last),
            [last] => (0, last),
            // GB4 does the work of GB1.
            [] => return Class::Control,
        };
        let is_pair = utf16::is_high(first) & utf16::is_low(last);
        Class::of(std::hint::select_unpredictable(is_pair, utf16::combine(first, last), last.into()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_compared_agrees_with_the_table() {
        assert_eq!([ZWJ, EMOJI_STYLE].map(|unit| Class::of(unit.into())), [Class::Zwj, Class::Extend]);
        for (first, second) in
            EMOJI_AND_HAN.flat_map(|first| (0xDC00..=0xDFFF).map(move |second| (first, second)))
        {
            let is_in =
                |range: RangeInclusive<u16>| first == *EMOJI_AND_HAN.start() && range.contains(&second);
            match Class::of(utf16::combine(first, second)) {
                Class::RegionalIndicator => assert!(is_in(INDICATORS)),
                Class::Extend => assert!(is_in(SKIN_TONES)),
                Class::Other | Class::Pictograph => assert!(!is_in(INDICATORS) && !is_in(SKIN_TONES)),
                other => panic!("{first:04X} {second:04X} is {other:?}"),
            }
        }
    }
}
