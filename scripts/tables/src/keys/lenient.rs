//! What the lenient level does to each character of a search key, whatever stands beside it.

/// Of Devanagari, Bengali, Gurmukhi, Gujarati, Odia, Telugu and Kannada. Other marks of their class are spelling.
const NUKTAS: &str = "\u{93C}\u{9BC}\u{A3C}\u{ABC}\u{B3C}\u{C3C}\u{CBC}";

/// Of those scripts and Malayalam. Each script's anusvara is the next code point.
const CANDRABINDUS: &str = "\u{901}\u{981}\u{A01}\u{A81}\u{B01}\u{C01}\u{C81}\u{D01}";

/// Each chillu, and the consonant that it is a form of.
const CHILLUS: [(char, char); 9] = [
    ('ൺ', 'ണ'),
    ('ൻ', 'ന'),
    ('ർ', 'ര'),
    ('ൽ', 'ല'),
    ('ൾ', 'ള'),
    ('ൿ', 'ക'),
    ('ൔ', 'മ'),
    ('ൕ', 'യ'),
    ('ൖ', 'ഴ'),
];

pub fn form(character: char) -> String {
    if let Some((_, consonant)) = CHILLUS.iter().find(|(chillu, _)| *chillu == character) {
        return format!("{consonant}\u{D4D}");
    }
    match character {
        _ if character.is_whitespace() => " ".into(),
        _ if NUKTAS.contains(character) => String::new(),
        _ if CANDRABINDUS.contains(character) => (character..).nth(1).into_iter().collect(),
        // Khanda ta.
        '\u{9CE}' => "\u{9A4}\u{9CD}".into(),
        // Teh marbuta, and its form in Urdu.
        '\u{629}' => "\u{647}".into(),
        '\u{6C3}' => "\u{6C1}".into(),
        // The search key of the double prime is two apostrophes already.
        '"' => "''".into(),
        '\u{2044}' => "/".into(),
        _ => character.into(),
    }
}
