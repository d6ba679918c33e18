//! What each step of the rules does to a character, in the formats that `src/unicode/keys/steps.rs` reads.

use icu_casemap::CaseMapper;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

use super::entry::{self, Level, SLOW, is_accent, is_european_letter, is_mark};
use super::{array, characters, lenient, search};

const LIST_SHIFT: u32 = 18;
const LONGEST_RANGE: u32 = 32;

/// Three units, the highest first.
fn record(&[range, value]: &[u32; 2]) -> String {
    assert!(range >> 8 < 1 << 20 && value < 1 << 23, "U+{:04X} does not fit a record", range >> 8);
    let bits = u64::from(range >> 8) << 28 | u64::from(range & 0xFF) << 23 | u64::from(value);
    format!("[0x{:X},0x{:X},0x{:X}]", bits >> 32, bits >> 16 & 0xFFFF, bits & 0xFFFF)
}

/// `map` gives `None` for a character that the step leaves to another, or alone.
fn mapping(name: &str, pool: &mut Vec<u16>, map: impl Fn(char) -> Option<String>) -> String {
    let mut records: Vec<[u32; 2]> = Vec::new();
    for (character, mapped) in characters().filter_map(|character| Some((character, map(character)?))) {
        let units: Vec<u16> = mapped.encode_utf16().collect();
        let (value, step) = match mapped.chars().collect::<Vec<_>>()[..] {
            [single] if u32::from(single) < 1 << LIST_SHIFT => (u32::from(single), 1),
            [] => (1 << LIST_SHIFT, 0),
            _ => {
                let offset =
                    pool.windows(units.len()).position(|known| known == units).unwrap_or_else(|| {
                        pool.extend(&units);
                        pool.len() - units.len()
                    });
                ((units.len() as u32 + 1) << LIST_SHIFT | offset as u32, 0)
            }
        };
        let goes_on = |[range, start]: [u32; 2]| {
            let count = (range & 0xFF) + 1;
            count < LONGEST_RANGE && (range >> 8) + count == character.into() && start + step * count == value
        };
        match records.last_mut() {
            Some(last) if goes_on(*last) => last[0] += 1,
            _ => records.push([u32::from(character) << 8, value]),
        }
    }
    array(name, "[u16; 3]", records.iter().map(record).collect(), 8)
}

fn runs(name: &str, value: impl Fn(char) -> u8) -> String {
    let mut starts = vec![0];
    let mut set = |code_point: u32, value: u8| {
        if starts.last().is_some_and(|last: &u32| *last as u8 != value) {
            starts.push(code_point << 8 | u32::from(value));
        }
    };
    let mut next = 0;
    for character in characters() {
        if next < character.into() {
            set(next, 0);
        }
        set(character.into(), value(character));
        next = u32::from(character) + 1;
    }
    array(name, "u32", starts.iter().map(|start| format!("0x{start:X}")).collect(), 14)
}

pub fn source() -> String {
    let changed = |character: char, mapped: String| (!mapped.chars().eq([character])).then_some(mapped);
    let mut pool = Vec::new();
    [
        mapping("COMPATIBLE", &mut pool, |character| {
            (!character.nfkd().eq(character.nfd())).then(|| character.nfkd().collect())
        }),
        mapping("CANONICAL", &mut pool, |character| {
            // The table of entries has the rest.
            changed(character, character.nfd().collect())
                .filter(|_| entry::of(character, Level::Canonical) & SLOW != 0)
        }),
        mapping("CASE_FOLDS", &mut pool, |character| {
            // The rules fold only what is decomposed.
            let folded = || CaseMapper::new().fold_string(&character.to_string()).into_owned();
            character.nfd().eq([character]).then(folded).and_then(|folded| changed(character, folded))
        }),
        mapping("SEARCH_FORMS", &mut pool, |character| {
            changed(character, search::form(character).into_iter().collect())
        }),
        mapping("LENIENT_FORMS", &mut pool, |character| changed(character, lenient::form(character))),
        array("MAPPED_UNITS", "u16", pool.iter().map(|unit| format!("0x{unit:X}")).collect(), 20),
        runs("CLASSES_OUTSIDE_BMP", |character| {
            if character > '\u{FFFF}' { canonical_combining_class(character) } else { 0 }
        }),
        runs("KINDS", |character| match character {
            _ if is_european_letter(character) => 1,
            _ if is_accent(character) => 2,
            _ if is_mark(character) => 3,
            _ => 0,
        }),
    ]
    .concat()
}
