//! The widths that a few comparisons can tell, for each family of scripts. They are of units whose width simply adds
//! to that of their cluster.

use crate::scan::lanes::block::Block;
use crate::scan::lanes::masks::{opaque, past_run, weigh};
use crate::scan::lanes::notable::{JAMO_PAGE, PLAIN_PUNCTUATION};
use crate::scan::lanes::rows::UNIFORM_PAGES;
use crate::scan::lanes::{ByteSet, Lanes};
use crate::unicode::class::{Class, flag};
use crate::unicode::codes::looks::{SELECTOR, WIDE, WIDTH, ZERO};
use crate::unicode::looks;
use crate::unicode::tables::looks::TABLE;

/// Beside the first three pages, this one has only narrow letters: those of Vietnamese.
pub const MORE_LATIN: u8 = 0x1E;

/// The pages from Greek to Ol Chiki.
const FIRST_ALPHABET: u8 = 0x03;
const LAST_ALPHABET: u8 = 0x1C;

/// Whether a cluster starts with it, unless what is before it does not add up.
#[inline(always)]
pub const fn stands_alone(class: Class) -> bool {
    !class.has(flag::MARK | flag::LINKER | flag::RARE)
}

/// Whether it is a mark that changes no width.
#[inline(always)]
pub const fn is_silent(class: Class, code: u8, columns: usize) -> bool {
    matches!(class, Class::Extend | Class::NonJoiner) && columns == 0 && code != SELECTOR | ZERO
}

/// For each alphabet, two sets. Narrow letters are in neither, silent marks in the first, and narrow marks in the
/// second. What is in both does not add up.
static ALPHABETS: [[ByteSet; 2]; (LAST_ALPHABET - FIRST_ALPHABET + 1) as usize] = {
    let (mut all, mut index) = ([const { [ByteSet::EMPTY, ByteSet::EMPTY] }; _], 0);
    while index < 256 * (LAST_ALPHABET - FIRST_ALPHABET + 1) as usize {
        let unit = (index + 256 * FIRST_ALPHABET as usize) as u32;
        let (class, code) = (Class::of(unit), TABLE.get(unit));
        let columns = looks::columns(code, false);
        let is_letter = stands_alone(class) && !class.has(flag::CONTROL) && columns == 1;
        let is_narrow_mark = matches!(class, Class::SpacingMark | Class::Extend) && columns == 1;
        all[index >> 8][0].insert_if(!is_letter && !is_narrow_mark, index as u8);
        all[index >> 8][1].insert_if(!is_letter && !is_silent(class, code, columns), index as u8);
        index += 1;
    }
    all
};

/// For each alphabet, what has no width.
static ZERO_SETS: [ByteSet; ALPHABETS.len()] = {
    let (mut sets, mut index) = ([ByteSet::EMPTY; _], 0);
    while index < 256 * ALPHABETS.len() {
        let unit = index + 256 * FIRST_ALPHABET as usize;
        let columns = looks::columns(TABLE.get(unit as u32), false);
        assert!(columns < 2 || unit >> 8 == JAMO_PAGE as usize, "no alphabet has a wide letter");
        sets[index >> 8].insert_if(columns == 0, index as u8);
        index += 1;
    }
    sets
};

/// The low bytes that have no width, if `page` is of an alphabet. The others are narrow.
#[inline(always)]
pub fn zero_set(page: u8) -> Option<&'static ByteSet> {
    ZERO_SETS.get(usize::from(page.wrapping_sub(FIRST_ALPHABET))).filter(|_| page != JAMO_PAGE)
}

/// The pages of kana and of wide punctuation, and what in each is wide and stands alone.
const WIDE_PAGES: [u8; 2] = [0x30, 0xFF];
static WIDE_SETS: [ByteSet; 2] = {
    let (mut sets, mut index) = ([ByteSet::EMPTY; 2], 0);
    while index < 2 * 256 {
        let unit = (WIDE_PAGES[index >> 8] as u32) << 8 | index as u32 & 0xFF;
        sets[index >> 8]
            .insert_if(TABLE.get(unit) & WIDTH == WIDE && stands_alone(Class::of(unit)), index as u8);
        index += 1;
    }
    sets
};

/// The blocks of 1,024 code points with nearly all emoji: one of the BMP, and three outside it.
const SYMBOL_BLOCKS: [u32; 4] = [0x1_F000, 0x1_F400, 0x1_F800, 0x2400];

/// Two bits for each: the columns of one that stands alone and is not ambiguous, and otherwise 0.
static SYMBOLS: [u8; 1024] = {
    let (mut table, mut index) = ([0; 1024], 0);
    while index < 4 * 1024 {
        let code_point = SYMBOL_BLOCKS[index >> 10] | index as u32 & 0x3FF;
        let columns = looks::columns(TABLE.get(code_point), false);
        if stands_alone(Class::of(code_point)) && columns == looks::columns(TABLE.get(code_point), true) {
            table[index / 4] |= (columns as u8) << (2 * (index % 4));
        }
        index += 1;
    }
    table
};

/// The columns of a common symbol that stands alone, or 0. `last` is the second half of a pair, or `first` again.
#[inline(always)]
pub fn symbol_columns(first: u16, last: u16) -> usize {
    let (block, is_pair) = (usize::from(first.wrapping_sub(0xD83C)), first != last);
    let is_known = is_pair & (block < 3) | (u32::from(first & !0x3FF) == SYMBOL_BLOCKS[3]);
    let index = block.min(3) << 10 | usize::from(last & 0x3FF);
    usize::from(SYMBOLS[index / 4] >> (2 * (index % 4))) & (3 * usize::from(is_known))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tier {
    Latin,
    /// The page of one.
    Alphabet(u8),
    EastAsian,
}

/// What a tier knows of a block.
pub struct Known {
    pub all: u64,
    pub zero: u64,
    pub wide: u64,
    /// Lanes of an alphabet that are left out because they may not add up.
    pub knots: u64,
}

impl Known {
    /// The columns of `lanes`, which it knows.
    #[inline(always)]
    pub fn columns(&self, lanes: u64) -> usize {
        weigh(&[!self.zero, self.wide], lanes)
    }
}

impl Tier {
    /// The tier that knows `unit`, if any does.
    #[inline(always)]
    pub fn of(unit: u16, cjk: bool) -> Option<Tier> {
        match (unit >> 8) as u8 {
            0x30 | 0x4E..=0x9F | 0xAC..=0xD6 | 0xFF => Some(Tier::EastAsian),
            _ if cjk => None,
            1 | 2 | MORE_LATIN => Some(Tier::Latin),
            page @ FIRST_ALPHABET..=LAST_ALPHABET => Some(Tier::Alphabet(page)),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn known<V: Lanes>(self, block: &Block<V>, cjk: bool) -> Known {
        let zero = block.latin1_controls();
        let all = match (cjk, self) {
            (true, _) => opaque(block.ascii()),
            (false, Tier::Latin) => opaque(
                block.high.within(0, 2) | block.high.equals(MORE_LATIN) | block.among(PLAIN_PUNCTUATION),
            ),
            (false, _) => opaque(block.high.equals(0) | block.among(PLAIN_PUNCTUATION)),
        };
        let mut known = Known { all, zero, wide: 0, knots: 0 };
        match self {
            Tier::Latin => {}
            Tier::Alphabet(page) => {
                let [first, second] = &ALPHABETS[usize::from(page - FIRST_ALPHABET)];
                let (lanes, first, second) = (
                    opaque(block.high.equals(page)),
                    opaque(block.low.in_set(first)),
                    opaque(block.low.in_set(second)),
                );
                // The zero-width space and the non-joiner.
                let silent = lanes & first & !second | opaque(block.among(0x200B..=0x200C));
                // A cluster has room for one narrow mark after a narrow letter.
                let has_room = past_run((lanes & !first & !second) << 1, silent).0;
                known.knots = lanes & second & (first | !has_room);
                (known.all, known.zero) = (known.all | silent | lanes & !known.knots, zero | silent);
            }
            Tier::EastAsian => {
                known.wide = block.east_asian_letters();
                known.all |= known.wide;
            }
        }
        known
    }
}

impl<V: Lanes> Block<'_, V> {
    /// The controls of Latin-1, which have no width. The lanes past the text are among them.
    #[inline(always)]
    pub(super) fn latin1_controls(&self) -> u64 {
        opaque(self.high.equals(0) & !(self.low.within(0x20, 0x7E) | self.low.within(0xA0, 0xFF)))
    }

    /// Han, Hangul syllables, kana and wide punctuation.
    #[inline(always)]
    pub(super) fn east_asian_letters(&self) -> u64 {
        let [han, hangul] = UNIFORM_PAGES;
        opaque(self.high.within(han.0, han.1) | self.high.within(hangul.0, hangul.1))
            | opaque(self.high.equals(WIDE_PAGES[0])) & opaque(self.low.in_set(&WIDE_SETS[0]))
            | opaque(self.high.equals(WIDE_PAGES[1])) & opaque(self.low.in_set(&WIDE_SETS[1]))
    }
}
