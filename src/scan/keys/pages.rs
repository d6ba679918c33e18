//! Which units of a block are not simply their own key. A page is 256 units with the same high byte.

use crate::scan::lanes::masks::Positions;
use crate::scan::lanes::{ByteSet, Lanes};
use crate::unicode::keys::Equivalence;
use crate::unicode::tables::keys::{PAGE_NUMBERS, PAGES};

/// The pages that Hangul syllables fill. The last has other characters too.
pub const SYLLABLE_PAGES: (u8, u8) = (0xAC, 0xD7);

const fn byte_set(bits: &[u64; 4]) -> ByteSet {
    let (mut set, mut word) = (ByteSet::EMPTY, 0);
    while word < 4 {
        let mut rest = bits[word];
        while rest != 0 {
            set.insert((64 * word) as u8 + rest.trailing_zeros() as u8);
            rest &= rest - 1;
        }
        word += 1;
    }
    set
}

/// `PAGES`, laid out for shuffles.
static SETS: [[ByteSet; 2]; PAGES.len()] = {
    let (mut sets, mut number) = ([const { [ByteSet::EMPTY, ByteSet::EMPTY] }; _], 0);
    while number < PAGES.len() {
        let [mut changed, marks] = PAGES[number];
        // The capitals of ASCII are left out: the kernels change them in passing.
        if is_first_page(number) {
            changed[1] = 0;
        }
        sets[number] = [byte_set(&changed), byte_set(&marks)];
        number += 1;
    }
    sets
};

const fn is_first_page(number: usize) -> bool {
    let mut level = 0;
    while level < PAGE_NUMBERS.len() && PAGE_NUMBERS[level][0] as usize != number {
        level += 1;
    }
    level < PAGE_NUMBERS.len()
}

/// For each level, the pages that have such units, but for the first and those of syllables.
static BUSY: [ByteSet; PAGE_NUMBERS.len()] = {
    let (mut busy, mut index) = ([ByteSet::EMPTY; _], 0);
    while index < 256 * PAGE_NUMBERS.len() {
        let (level, page) = (index / 256, index as u8);
        let has_syllables = SYLLABLE_PAGES.0 <= page && page <= SYLLABLE_PAGES.1;
        if PAGE_NUMBERS[level][page as usize] != 0 && page != 0 && !has_syllables {
            busy[level].insert(page);
        }
        index += 1;
    }
    busy
};

pub fn busy(level: Equivalence) -> &'static ByteSet {
    &BUSY[level as usize]
}

#[inline(always)]
pub fn members(set: &ByteSet, mut visit: impl FnMut(u8)) {
    for (quarter, columns) in set.halves.as_flattened().as_chunks().0.iter().enumerate() {
        for bit in Positions(u64::from_le_bytes(*columns)) {
            visit(((quarter / 2) << 7 | (bit % 8) << 4 | (quarter % 2) << 3 | (bit / 8)) as u8);
        }
    }
}

/// Visits the units of `page` that may not be their own key, or have a combining class. None is a capital of ASCII.
#[inline(always)]
pub fn odd_units(page: u8, level: Equivalence, mut visit: impl FnMut(u16)) {
    let [changed, marks] = sets(page, level);
    let either =
        |half: usize| std::array::from_fn(|column| changed.halves[half][column] | marks.halves[half][column]);
    members(&ByteSet { halves: [either(0), either(1)] }, |low| visit(u16::from_le_bytes([low, page])));
}

/// The lanes that may change, and those with a combining class, among `pending`. The block is the start of `units`.
#[inline(always)]
pub fn classify<V: Lanes>(
    units: &[u16],
    low: V,
    high: V,
    mut pending: u64,
    level: Equivalence,
) -> (u64, u64) {
    let (mut changed, mut marks) = (0, 0);
    while pending != 0 {
        let page = (units[pending.trailing_zeros() as usize] >> 8) as u8;
        let (lanes, [changing, marking]) = (high.equals(page), sets(page, level));
        changed |= lanes & low.in_set(changing);
        marks |= lanes & low.in_set(marking);
        // The first lane goes even if another thread has changed the text.
        pending &= !lanes & (pending - 1);
    }
    (changed, marks)
}

#[inline(always)]
fn sets(page: u8, level: Equivalence) -> &'static [ByteSet; 2] {
    &SETS[usize::from(PAGE_NUMBERS[level as usize][usize::from(page)])]
}

/// The lanes that need their entry: those that may change, and the marks that may be out of order.
/// `level` is not the exact one. At the lenient level, the ASCII white space that starts a run is left out,
/// even after a unit whose key is a space. `may_follow_white` tells whether one may go on into the block.
#[inline(always)]
pub fn odd_lanes<V: Lanes>(
    units: &[u16],
    low: V,
    high: V,
    level: Equivalence,
    may_follow_white: bool,
) -> u64 {
    let (mut changed, marks) = classify(units, low, high, high.in_set(busy(level)), level);
    let first_page = high.equals(0);
    changed |= first_page & low.in_set(&sets(0, level)[0]);
    if level == Equivalence::Lenient {
        // The kernel makes a space of all these in passing, which is right only for the first white one of a run.
        let controls = first_page & low.within(0, b' ');
        let white = controls & changed;
        changed = changed ^ controls | white & (white << 1 | u64::from(may_follow_white));
    }
    changed |= high.within(SYLLABLE_PAGES.0, SYLLABLE_PAGES.1);
    changed | marks & ((marks | changed) << 1 | 1)
}
