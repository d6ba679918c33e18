//! Divides a run into words, by the cheapest path through its atoms.
//!
//! A step is a listed word, which costs the more the rarer it is; or the rest of a row of katakana, in which new
//! words are spelt; or one unknown atom, which costs most. Every path goes through a *parting*, a place that no step
//! spans, so the stretch between two partings has the same words whatever lies outside it. Real text has one every
//! few words. A stretch that is too long falls into its atoms, all but its end, so no place depends on text beyond
//! the [`MARGIN`].

use crate::unicode::codes::unspaced::*;
use crate::unicode::dictionary::filter::{LONGEST_WORD, hash_between};
use crate::unicode::dictionary::words_of;

/// These are in code units.
const LONGEST_STRETCH: usize = 128;
const LONGEST_KATAKANA: usize = 20;
/// The most letters that are kept together for being in no word.
const LONGEST_UNKNOWN: usize = 16;
/// A word up to this long, before such letters, is more likely the start of a name.
const LONGEST_SHORT_WORD: usize = 2;

/// Its last term covers what decides an atom, and a run of marks.
pub const MARGIN: usize = LONGEST_UNKNOWN + LONGEST_STRETCH + LONGEST_WORD + 16;

/// The costs are on the scale of ICU's list of Chinese and Japanese.
const UNKNOWN_COST: u32 = 255;

const fn word_cost(rarity: u32) -> u32 {
    16 * (rarity + 2)
}

const fn katakana_cost(len: usize) -> u32 {
    120 + 30 * len as u32
}

/// The cost of a path, then the atoms of its last step, then whether that is unknown. So of two paths that cost the
/// same, the less is that whose earlier words are longer.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Path(u32);

impl Path {
    const NONE: Path = Path(u32::MAX);

    #[inline(always)]
    fn with_word(self, cost: u32, atoms: usize) -> Path {
        Path((self.0 & !0xFF) + (cost << 8) + 2 * atoms as u32)
    }

    #[inline(always)]
    fn with_unknown(self) -> Path {
        Path(self.with_word(UNKNOWN_COST, 1).0 | 1)
    }

    fn last_atoms(self) -> usize {
        usize::from(self.0 as u8 / 2)
    }

    fn ends_unknown(self) -> bool {
        self.0 & 1 != 0
    }
}

#[derive(Clone, Copy, Default)]
pub struct Atom {
    /// That of the run up to its start.
    hash: u64,
    /// The best that leads up to it.
    path: Path,
    pub start: u16,
    /// That of its first unit.
    code: u8,
    starts_some_word: bool,
}

impl Atom {
    #[inline(always)]
    pub fn new(start: usize, code: u8, hash: u64) -> Atom {
        Atom { hash, path: Path::NONE, start: start as u16, code, starts_some_word: false }
    }

    #[inline(always)]
    fn units_to(&self, later: &Atom) -> usize {
        usize::from(later.start - self.start)
    }
}

/// Takes each listed word that starts at the first of `atoms`, and returns how many atoms the longest has.
#[inline(always)]
fn take_words(atoms: &mut [Atom]) -> usize {
    let (first, mut count, mut longest) = (atoms[0], 1, 0);
    let words = words_of(first.code);
    while let Some(end) = atoms.get_mut(count).filter(|end| first.units_to(end) <= LONGEST_WORD) {
        let entry = words.get(hash_between(first.hash, end.hash, first.units_to(end)));
        let is_word = entry.rarity() != 0;
        let path = first.path.with_word(word_cost(entry.rarity()), count);
        end.path = end.path.min(std::hint::select_unpredictable(is_word, path, Path::NONE));
        longest = std::hint::select_unpredictable(is_word, count, longest);
        if entry.skip() == 0 {
            break;
        }
        count += entry.skip() as usize;
    }
    longest
}

/// Takes the katakana from the first of `atoms` on as one word, and returns how many atoms that has.
fn take_katakana(atoms: &mut [Atom]) -> usize {
    let first = atoms[0];
    let end = atoms.iter().take(LONGEST_KATAKANA + 1).position(|atom| atom.code & SCRIPT != KATAKANA);
    let Some(count) = end.filter(|&end| first.units_to(&atoms[end]) <= LONGEST_KATAKANA) else { return 0 };
    let path = first.path.with_word(katakana_cost(first.units_to(&atoms[count])), count);
    atoms[count].path = atoms[count].path.min(path);
    count
}

/// Gives each atom the best path that leads up to it.
fn find_paths(atoms: &mut [Atom]) {
    atoms[0].path = Path(0).with_unknown();
    let (mut parting, mut reach) = (0, 0);
    for at in 1..atoms.len() {
        let rest = &mut atoms[at - 1..];
        rest[1].path = rest[1].path.min(rest[0].path.with_unknown());
        let mut longest = take_words(rest);
        rest[0].starts_some_word = longest != 0;
        if rest[0].code >= KATAKANA {
            longest = longest.max(take_katakana(rest));
        }
        reach = reach.max(at - 1 + longest);
        if atoms[parting].units_to(&atoms[at]) > LONGEST_STRETCH && reach <= at {
            shorten(&mut atoms[parting..=at]);
        }
        parting = std::hint::select_unpredictable(reach <= at, at, parting);
    }
}

/// Finds the paths of a stretch that is too long again: atom by atom, until the rest is short enough.
#[cold]
fn shorten(stretch: &mut [Atom]) {
    let end = stretch[stretch.len() - 1];
    let rest = stretch.partition_point(|atom| atom.units_to(&end) > LONGEST_STRETCH);
    for (at, atom) in stretch.iter_mut().enumerate().skip(1) {
        atom.path = if at < rest { Path(0).with_unknown() } else { Path::NONE };
    }
    find_paths(&mut stretch[rest..]);
}

/// Whether the step before `atoms[at]` and the letters there are likely one word that the list lacks. A letter of
/// Chinese or Japanese and a syllable of Burmese can stand alone.
fn continues_unknown(atoms: &[Atom], at: usize) -> bool {
    let atom = &atoms[at];
    let before = &atoms[at - atom.path.last_atoms()];
    let longest = if atom.path.ends_unknown() { LONGEST_UNKNOWN } else { LONGEST_SHORT_WORD };
    atom.code < BURMESE && (atom.code ^ before.code) & SCRIPT == 0 && before.units_to(atom) <= longest
}

/// Calls `report` with places inside the run, among them all where words start, and whether one does. The last of
/// `atoms` stands for the end of the run.
#[inline(always)]
pub fn divide(atoms: &mut [Atom], mut report: impl FnMut(usize, bool)) {
    find_paths(atoms);
    let mut next_known = atoms.len() - 1;
    let mut at = next_known - atoms[next_known].path.last_atoms();
    while at > 0 {
        let atom = &atoms[at];
        next_known = if atom.starts_some_word { at } else { next_known };
        let is_inside_unknown = !atom.starts_some_word
            && atom.units_to(&atoms[next_known]) <= LONGEST_UNKNOWN
            && continues_unknown(atoms, at);
        report(atom.start.into(), !is_inside_unknown && atom.code & TRAILING == 0);
        at -= atom.path.last_atoms();
    }
}
