//! What one character folds to by itself, and whether its neighbours can change that.

use icu_casemap::CaseMapper;
use icu_properties::props::{
    DefaultIgnorableCodePoint, GeneralCategory, GeneralCategoryGroup, Script, UnifiedIdeograph,
};
use icu_properties::{CodePointMapData, CodePointSetData};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

use super::{lenient, search};
use crate::spellings;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Level {
    Exact,
    Canonical,
    Caseless,
    Loose,
    Search,
    Lenient,
}

// The layout that `Entry` in src/unicode/keys reads.
const CLASS_SHIFT: u32 = 48;
const LEN_SHIFT: u32 = 56;
const FRESH: u64 = 1 << 58;
const EUROPEAN: u64 = 1 << 59;
pub const SLOW: u64 = 1 << 60;
const SYLLABLE: u64 = 1 << 61;
pub const PAIR: u64 = 1 << 62 | 1 << LEN_SHIFT;
const CONTEXT: u64 = 1 << 63;
/// A character that is its own key and has nothing to do with its neighbours.
pub const PLAIN: u64 = 1 << LEN_SHIFT | FRESH;

pub fn is_changed(entry: u64) -> bool {
    entry & !(0xFF << CLASS_SHIFT | FRESH | EUROPEAN) != 1 << LEN_SHIFT
}

pub fn has_class(entry: u64) -> bool {
    entry >> CLASS_SHIFT & 0xFF != 0
}

fn is_in(group: GeneralCategoryGroup, character: char) -> bool {
    group.contains(CodePointMapData::<GeneralCategory>::new().get(character))
}

fn is_european(character: char) -> bool {
    matches!(
        CodePointMapData::<Script>::new().get(character),
        Script::Latin | Script::Greek | Script::Cyrillic
    )
}

pub fn is_european_letter(character: char) -> bool {
    is_european(character) && is_in(GeneralCategoryGroup::Letter, character)
}

fn is_syllable(character: char) -> bool {
    matches!(character, '가'..='힣')
}

pub fn is_mark(character: char) -> bool {
    is_in(GeneralCategoryGroup::Mark, character)
}

pub fn is_accent(character: char) -> bool {
    is_mark(character)
        && (is_european(character) || CodePointMapData::<Script>::new().get(character) == Script::Inherited)
}

/// The text without accents and spelled out, and whether an accent after it would go too.
fn simplified(text: &str) -> (String, bool) {
    let (mut simple, mut drops) = (String::new(), false);
    for character in text.chars() {
        if character == '·' && simple.ends_with('l') || drops && is_accent(character) {
            continue;
        }
        if !is_mark(character) {
            drops = is_european_letter(character);
        }
        simple += &spellings::spelling(character).unwrap_or_else(|| character.to_string());
    }
    (simple, drops)
}

fn unified(text: &str) -> String {
    let mut unified = String::new();
    for form in text.chars().filter_map(search::form) {
        if !(search::ALEF_MARKS.contains(&form) && unified.ends_with('\u{627}')) {
            unified.push(form);
        }
    }
    unified
}

/// Radicals, enclosed and squared signs, and compatibility ideographs and ligatures: large, and seldom in text.
fn is_rare(character: char) -> bool {
    matches!(character, '\u{2F00}'..='\u{2FFF}' | '\u{3200}'..='\u{33FF}' | '\u{F900}'..='\u{FAFF}' | '\u{FB80}'..='\u{FDFF}')
}

/// Whether it is unassigned, private or a unified ideograph: most of the code space, and quicker told than folded.
pub fn is_inert(character: char) -> bool {
    let category = CodePointMapData::<GeneralCategory>::new().get(character);
    let is_free = matches!(category, GeneralCategory::Unassigned | GeneralCategory::PrivateUse);
    is_free && !CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(character)
        || CodePointSetData::new::<UnifiedIdeograph>().contains(character)
}

pub fn of(character: char, level: Level) -> u64 {
    if level == Level::Exact {
        return PLAIN;
    }
    if is_syllable(character) {
        return SYLLABLE | FRESH;
    }
    let fold = |text: &str| CaseMapper::new().fold_string(text).into_owned();
    let parts: String =
        if level < Level::Loose { character.nfd().collect() } else { character.nfkd().collect() };
    let mut folded: String = character.nfd().collect();
    if level >= Level::Caseless {
        folded = fold(&folded).nfd().collect();
    }
    let (mut key, mut drops) = (folded.clone(), false);
    if level >= Level::Loose {
        folded = fold(&folded.nfkd().collect::<String>()).nfkd().collect();
        (key, drops) = simplified(&folded);
    }
    if level >= Level::Search {
        let unified = unified(&key);
        let eased = || unified.chars().map(lenient::form).collect();
        let (again, drops_again) =
            simplified(&if level == Level::Lenient { eased() } else { unified.clone() });
        (key, drops) = (again, drops || drops_again);
    }

    let first = parts.chars().next().expect("no decomposition is empty");
    let (loose, searching) = (level >= Level::Loose, level >= Level::Search);
    let vanishes = searching && search::form(first).is_none();
    let is_tag = matches!(first, '\u{E0020}'..='\u{E007F}');
    let needs_rules = loose && first == '·' || searching && (is_tag || search::ALEF_MARKS.contains(&first));
    let leans_back =
        canonical_combining_class(first) != 0 || loose && is_accent(first) || vanishes || needs_rules;
    let is_fresh = !(leans_back || loose && folded.chars().all(is_mark));
    let is_itself = key.chars().eq([character]);
    let units: Vec<u16> = key.encode_utf16().collect();

    let shared = (u64::from(canonical_combining_class(character)) << CLASS_SHIFT)
        | if is_fresh { FRESH } else { 0 }
        | if drops { EUROPEAN } else { 0 };
    if level == Level::Lenient && key.starts_with(' ') {
        // The space goes if there is one before it.
        let is_white = key == " " && character.len_utf16() == 1;
        return if is_white { (0x20 ^ u64::from(character)) | 1 << LEN_SHIFT | CONTEXT } else { SLOW };
    }
    assert!(
        level < Level::Lenient || !key.ends_with(' ') && !key.contains("  "),
        "{character:?} hides white space"
    );
    // U+0345 is sorted as a mark and then folded to a letter.
    if needs_rules
        || level >= Level::Caseless && parts.contains('\u{345}')
        || !is_itself && !key.is_empty() && (leans_back || is_rare(character) || units.len() > 3)
    {
        return SLOW | shared;
    }
    if key.is_empty() {
        return CONTEXT;
    }
    if character.len_utf16() > 1 {
        return if is_itself && shared == FRESH { PLAIN } else { SLOW };
    }
    let packed = units.iter().rev().fold(0, |packed, &unit| packed << 16 | u64::from(unit));
    let context = if loose && is_accent(first) { CONTEXT } else { 0 };
    (packed ^ u64::from(character)) | (units.len() as u64) << LEN_SHIFT | shared | context
}
