//! The classes of one page of 256 units, as sets. Every living script of the BMP has its marks in one page.

use crate::base::utf16;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::notable::{PUNCTUATION_PAGE, RANGES, is_notable};
use crate::scan::lanes::{ByteSet, Lanes};
use crate::unicode::class::{Class, flag};

/// Three sets spell the class of a low byte.
///
/// | `second` | `third` | in `marks` | not in `marks` |
/// |---|---|---|---|
/// | no | no | a spacing mark | nothing to the rules |
/// | yes | no | `InCB=Extend` | a consonant |
/// | no | yes | a linker | needs a rare rule |
/// | yes | yes | | a control or a pictograph |
struct Sets {
    notable: ByteSet,
    marks: ByteSet,
    second: ByteSet,
    third: ByteSet,
}

const fn has_sets(page: usize) -> bool {
    RANGES.len[page] > 0
        && page != 0
        && page != PUNCTUATION_PAGE as usize
        && !utf16::is_surrogate((page << 8) as u16)
}

/// For each page its place in `SETS`, from 1 on; and how many places there are.
const NUMBERING: ([u8; 256], usize) = {
    let (mut numbers, mut count, mut page) = ([0; 256], 1, 0);
    while page < 256 {
        if has_sets(page) {
            (numbers[page], count) = (count as u8, count + 1);
        }
        page += 1;
    }
    (numbers, count)
};
static NUMBERS: [u8; 256] = NUMBERING.0;

static SETS: [Sets; NUMBERING.1] = {
    const EMPTY: ByteSet = ByteSet::EMPTY;
    let mut all = [const { Sets { notable: EMPTY, marks: EMPTY, second: EMPTY, third: EMPTY } }; _];
    let mut unit = 0;
    while unit <= 0xFFFF {
        if NUMBERS[unit >> 8] == 0 {
            unit += 256;
            continue;
        }
        let (sets, class) = (&mut all[NUMBERS[unit >> 8] as usize], Class::of(unit as u32));
        let is_odd = class.has(flag::CONTROL) || matches!(class, Class::Pictograph);
        sets.notable.insert_if(is_notable(unit as u16), unit as u8);
        sets.marks.insert_if(class.has(flag::MARK), unit as u8);
        sets.second.insert_if(is_odd || matches!(class, Class::Extend | Class::Consonant), unit as u8);
        sets.third.insert_if(is_odd || class.has(flag::LINKER | flag::RARE), unit as u8);
        unit += 1;
    }
    all
};

/// The page that a stretch of text has its marks in.
#[derive(Clone, Copy)]
pub struct Script {
    page: u8,
    sets: &'static Sets,
}

/// The lanes of a block that are in a script's page, by what they are.
pub struct Letters {
    pub all: u64,
    pub marks: u64,
    pub extends: u64,
    pub linkers: u64,
    pub consonants: u64,
    /// Controls and pictographs: they matter only beside a mark.
    pub odd: u64,
    pub rare: u64,
}

impl Script {
    /// That of the accents on Latin, Greek and Cyrillic letters.
    #[inline(always)]
    pub fn european() -> Script {
        Script { page: 3, sets: &SETS[usize::from(NUMBERS[3])] }
    }

    /// The script of a text that is not empty, if three of its units show one of those that are full of marks:
    /// Devanagari to Myanmar, or Khmer. ASCII among them does no harm.
    #[inline(always)]
    pub fn guess(text: &[u16]) -> Option<Script> {
        let page = ((text[0] | text[text.len() / 2] | text[text.len() - 1]) >> 8) as u8;
        matches!(page, 0x09..=0x10 | 0x17)
            .then(|| Script { page, sets: &SETS[usize::from(NUMBERS[usize::from(page)])] })
    }

    /// The script of the first of the `notable` lanes that can have one, or else this one.
    #[inline(always)]
    pub fn adapted_to<V: Lanes>(self, block: &Block<V>, notable: u64) -> Script {
        let lanes = notable & !(block.high.equals(0) | block.high.equals(PUNCTUATION_PAGE));
        if lanes == 0 {
            return self;
        }
        let page = (block.first_unit(lanes) >> 8) as u8;
        match NUMBERS[usize::from(page)] {
            0 => self,
            number => Script { page, sets: &SETS[usize::from(number)] },
        }
    }

    /// The lanes in the page that are not notable. This test is exact, where that for all pages is not.
    #[inline(always)]
    pub fn plain_lanes<V: Lanes>(self, block: &Block<V>) -> u64 {
        block.high.equals(self.page) & !block.low.in_set(&self.sets.notable)
    }

    #[inline(always)]
    pub fn letters<V: Lanes>(self, block: &Block<V>) -> Letters {
        let all = block.high.equals(self.page);
        let marks = all & block.low.in_set(&self.sets.marks);
        let (second, third) = (block.low.in_set(&self.sets.second), block.low.in_set(&self.sets.third));
        let bases = all & !marks;
        Letters {
            all,
            marks,
            extends: marks & second,
            linkers: marks & third,
            consonants: bases & second & !third,
            odd: bases & second & third,
            rare: bases & third & !second,
        }
    }
}
