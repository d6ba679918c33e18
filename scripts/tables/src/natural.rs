//! What natural words need to know of a code point, beyond its class in the default rules.

use icu_properties::CodePointMapData;
use icu_properties::props::{
    GeneralCategory, GeneralCategoryGroup, GraphemeClusterBreak, IndicConjunctBreak, LineBreak, Script,
};

use crate::breaks;
use crate::codes::unspaced::*;
use crate::codes::word;

fn category(code_point: u32) -> GeneralCategory {
    CodePointMapData::<GeneralCategory>::new().get32(code_point)
}

fn script(code_point: u32) -> Option<u8> {
    let script = CodePointMapData::<Script>::new().get32(code_point);
    match (code_point, script) {
        // The dictionary has no halfwidth, circled or archaic forms.
        (0x3041..=0x309E, Script::Hiragana) | (0x3006, _) | (_, Script::Han) => Some(HAN),
        (0x30A1..=0x30FE, Script::Katakana) | (0x30FC, _) => Some(KATAKANA),
        (0x3099 | 0x309A, _) => Some(HAN),
        (0x1000..=0x109F, _) => Some(BURMESE),
        (_, Script::Thai) => Some(THAI),
        (_, Script::Lao) => Some(LAO),
        (_, Script::Khmer) => Some(KHMER),
        _ => None,
    }
}

fn mark(code_point: u32) -> u8 {
    let conjunct = CodePointMapData::<IndicConjunctBreak>::new().get32(code_point);
    MARK | if category(code_point) == GeneralCategory::SpacingMark && conjunct == IndicConjunctBreak::None {
        SPACING
    } else {
        0
    } | match code_point {
        // Mai han-akat and its Lao likes need a final consonant.
        0x0E31 | 0x0EB1 | 0x0EBB | 0x200D => NO_END,
        _ if conjunct == IndicConjunctBreak::Linker => NO_END,
        // Thanthakhat and its likes, bantoc, asat.
        0x0E4C | 0x0ECC | 0x17CD | 0x17CB | 0x103A => SILENCER,
        0x1037 | 0x1038 => TRAILING,
        _ => 0,
    }
}

fn letter(code_point: u32) -> u8 {
    let line_break = CodePointMapData::<LineBreak>::new().get32(code_point);
    match code_point {
        0x0E30 | 0x0E32 | 0x0E33 | 0x0E45 | 0x0EB0 | 0x0EB2 | 0x0EB3 => NO_START,
        0x0EBD => NO_START | NO_END,
        0x0E40..=0x0E44 | 0x0EC0..=0x0EC4 => NO_END,
        // The signs of repetition and of abbreviation.
        0x0E2F | 0x0E46 | 0x0EAF | 0x0EC6 | 0x17D7 => TRAILING,
        // The letters of Mon, Karen and Shan, whose words the dictionary lacks.
        0x1050..=0x109F => NO_START,
        // The counters "ka" and "ke" only look small.
        0x30F5 | 0x30F6 => 0,
        _ if matches!(line_break, LineBreak::CJ | LineBreak::NS) => NO_START,
        _ => 0,
    }
}

/// The byte of `codes::unspaced`.
pub fn unspaced(code_point: u32) -> u8 {
    let category = category(code_point);
    match (code_point, script(code_point)) {
        (0x200C | 0x200D | 0xFE00..=0xFE0F, _) => mark(code_point),
        (0x1_0000.., _) | (_, None) => 0,
        _ if GeneralCategoryGroup::Mark.contains(category) => mark(code_point),
        // Typists use some of these digits for the letters that they look like.
        (_, Some(BURMESE)) if category == GeneralCategory::DecimalNumber => BURMESE | NO_START | NO_END,
        (0x3007, _) => HAN,
        (_, Some(script)) if GeneralCategoryGroup::Letter.contains(category) => script | letter(code_point),
        _ => 0,
    }
}

/// Whether a cluster may hold it and a neighbour that the word rules part from it, with no mark between them.
fn is_odd(code_point: u32, class: u8) -> bool {
    match CodePointMapData::<GraphemeClusterBreak>::new().get32(code_point) {
        GraphemeClusterBreak::Prepend => true,
        GraphemeClusterBreak::Extend | GraphemeClusterBreak::SpacingMark => class != word::IGNORED,
        GraphemeClusterBreak::Other => {
            match CodePointMapData::<IndicConjunctBreak>::new().get32(code_point) {
                IndicConjunctBreak::Linker => true,
                IndicConjunctBreak::Consonant => class != word::LETTER && unspaced(code_point) == 0,
                _ => false,
            }
        }
        _ => false,
    }
}

/// The byte of `codes::word` in the table for natural words.
pub fn word(code_point: u32) -> u8 {
    let (class, is_unspaced) = (breaks::word(code_point), unspaced(code_point) & SCRIPT != 0);
    let is_one_of = |signs: &str| signs.chars().any(|sign| u32::from(sign) == code_point);
    let is_currency = code_point <= 0xFFFF && category(code_point) == GeneralCategory::CurrencySymbol;
    match class {
        _ if is_odd(code_point, class) => word::ODD,
        word::LETTER if is_unspaced => word::ODD,
        word::OTHER if is_unspaced => word::UNSPACED,
        word::OTHER if is_currency || is_one_of("%％٪‰") => word::AMOUNT_SIGN,
        word::OTHER if is_one_of("-‐‑/@?&=#+~") => word::JOINING_SIGN,
        _ => class,
    }
}
