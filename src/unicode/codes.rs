//! What the bytes of the tables for words, sentences, line breaks and looks stand for. The generator of the
//! tables includes this file.
//!
//! The values are laid out so that a kernel finds each group of classes by testing few bits.

/// Word_Break.
pub mod word {
    /// Joins its like (WB5, WB8 to WB10, WB13a, WB13b).
    pub const ALPHANUMERIC: u8 = 0x80;
    /// Joins its like (WB13, WB13a, WB13b).
    pub const KATAKANA: u8 = 0x40;
    /// Extend and Format: the later rules see through them (WB4).
    pub const IGNORED: u8 = 0x20;
    /// Joins when it stands between two of the same kind.
    pub const MIDDLE: u8 = 0x10;
    /// With `ALPHANUMERIC` the kind that a class is of, and with `MIDDLE` the kinds that it joins.
    pub const OF_LETTERS: u8 = 1;
    pub const OF_NUMBERS: u8 = 2;
    pub const OF_HEBREW: u8 = 4;
    /// Has a rule of its own.
    pub const SPECIAL: u8 = 0x08;

    pub const OTHER: u8 = 0;
    pub const LETTER: u8 = ALPHANUMERIC | OF_LETTERS;
    pub const HEBREW_LETTER: u8 = LETTER | OF_HEBREW;
    pub const NUMERIC: u8 = ALPHANUMERIC | OF_NUMBERS;
    pub const CONNECTOR: u8 = ALPHANUMERIC | KATAKANA;
    pub const ZWJ: u8 = IGNORED | 1;
    pub const MID_LETTER: u8 = MIDDLE | OF_LETTERS;
    pub const MID_NUMBER: u8 = MIDDLE | OF_NUMBERS;
    pub const MID_EITHER: u8 = MID_LETTER | OF_NUMBERS;
    pub const SINGLE_QUOTE: u8 = MID_EITHER | OF_HEBREW;
    pub const DOUBLE_QUOTE: u8 = MIDDLE | OF_HEBREW;
    pub const SPACE: u8 = SPECIAL;
    pub const INDICATOR: u8 = SPECIAL | 2;
    pub const NEWLINE: u8 = SPECIAL | 1;
    pub const CR: u8 = NEWLINE | 2;
    pub const LF: u8 = NEWLINE | 4;

    /// This and the next three are only in the table for natural words. The default rules take them for `OTHER`.
    pub const JOINING_SIGN: u8 = 1;
    /// A currency sign or a percent sign.
    pub const AMOUNT_SIGN: u8 = 3;
    /// A letter that a dictionary has a say in.
    pub const UNSPACED: u8 = 2;
    /// Too odd for the kernel, whatever its class: it may share a cluster with what the word rules part from it.
    pub const ODD: u8 = 4;
}

/// The code units of the scripts that dictionaries divide. Any other is 0.
pub mod unspaced {
    /// Letters have a script here, and marks have none.
    pub const SCRIPT: u8 = 0xE0;
    pub const THAI: u8 = 0x20;
    pub const LAO: u8 = 0x40;
    pub const KHMER: u8 = 0x60;
    pub const BURMESE: u8 = 0x80;
    /// Hiragana too.
    pub const HAN: u8 = 0xA0;
    pub const KATAKANA: u8 = 0xC0;

    pub const MARK: u8 = 0x01;
    /// A letter that starts no word: a vowel that follows its consonant, a small kana.
    pub const NO_START: u8 = 0x02;
    /// No mark starts a word, so on a mark the same bit says that it takes up room.
    pub const SPACING: u8 = NO_START;
    /// No word ends with it and the nonspacing marks after it: a vowel that leads its consonant, a sign that stacks two.
    pub const NO_END: u8 = 0x04;
    /// A mark that takes the vowel from its consonant, which then ends the syllable before.
    pub const SILENCER: u8 = 0x08;
    /// It comes after what is whole: a tone mark after a syllable, a repeating sign after a word.
    pub const TRAILING: u8 = 0x10;
}

/// Sentence_Break.
pub mod sentence {
    pub const OTHER: u8 = 0;
    pub const NUMERIC: u8 = 1;
    pub const CONTINUE: u8 = 2;
    pub const OTHER_LETTER: u8 = 0x04;
    pub const UPPER: u8 = OTHER_LETTER | 1;
    pub const LOWER: u8 = OTHER_LETTER | 2;
    pub const SEPARATOR: u8 = 0x08;
    pub const CR: u8 = SEPARATOR | 1;
    pub const LF: u8 = SEPARATOR | 2;
    pub const TERMINATOR: u8 = 0x10;
    /// ATerm.
    pub const FULL_STOP: u8 = TERMINATOR | 1;
    pub const CLOSE: u8 = 0x20;
    pub const SPACE: u8 = 0x40;
    /// Extend and Format: the later rules see through them (SB5).
    pub const IGNORED: u8 = 0x80;
}

/// Line_Break after LB1, by the names of UAX #14. Classes that share their high four bits act much alike.
pub mod line {
    pub const GROUP: u8 = 0xF0;
    /// Added to a class where East_Asian_Width is F, W or H.
    pub const EAST_ASIAN: u8 = 1;

    pub const AL: u8 = 0x00;
    pub const HL: u8 = 0x02;
    pub const DOTTED_CIRCLE: u8 = 0x04;
    /// Unassigned, and reserved for a pictograph. Such an ID acts as EB.
    pub const AL_PICTOGRAPH: u8 = 0x08;
    pub const NU: u8 = 0x10;
    pub const ID: u8 = 0x20;
    pub const H2: u8 = 0x22;
    pub const H3: u8 = 0x24;
    pub const EB: u8 = 0x26;
    pub const SP: u8 = 0x30;
    pub const CM: u8 = 0x40;
    pub const ZWJ: u8 = 0x42;
    /// NL too.
    pub const BK: u8 = 0x50;
    pub const CR: u8 = 0x52;
    pub const LF: u8 = 0x54;
    pub const ZW: u8 = 0x58;
    pub const OP: u8 = 0x60;
    pub const CL: u8 = 0x70;
    pub const CP: u8 = 0x72;
    pub const EX: u8 = 0x74;
    pub const SY: u8 = 0x76;
    pub const IS: u8 = 0x80;
    pub const NS: u8 = 0x90;
    pub const BA: u8 = 0x92;
    pub const IN: u8 = 0x94;
    pub const HY: u8 = 0x98;
    pub const HH: u8 = 0x9A;
    pub const QU: u8 = 0xA0;
    /// QU with the general category Pi.
    pub const QU_INITIAL: u8 = 0xA2;
    /// QU with the general category Pf.
    pub const QU_FINAL: u8 = 0xA4;
    pub const GL: u8 = 0xB0;
    pub const WJ: u8 = 0xB2;
    pub const PR: u8 = 0xC0;
    pub const PO: u8 = 0xC2;
    pub const B2: u8 = 0xD0;
    pub const BB: u8 = 0xD2;
    pub const JL: u8 = 0xE0;
    pub const JV: u8 = 0xE2;
    pub const JT: u8 = 0xE4;
    pub const CB: u8 = 0xE8;
    pub const RI: u8 = 0xEA;
    pub const EM: u8 = 0xEC;
    pub const AK: u8 = 0xF0;
    pub const AP: u8 = 0xF2;
    pub const AS: u8 = 0xF4;
    pub const VF: u8 = 0xF6;
    pub const VI: u8 = 0xF8;
}

/// How a code point shows: its width, its kind, and what it has to do with emoji.
pub mod looks {
    pub const WIDTH: u8 = 0x03;
    pub const NARROW: u8 = 0;
    pub const ZERO: u8 = 1;
    pub const WIDE: u8 = 2;
    pub const AMBIGUOUS: u8 = ZERO | WIDE;

    pub const KIND: u8 = 0x1C;
    pub const OTHER: u8 = 0x00;
    /// White_Space.
    pub const SPACE: u8 = 0x04;
    pub const NUMBER: u8 = 0x08;
    /// U+FE0E, U+FE0F and the keycap: they decide whether what they follow is an emoji.
    pub const SELECTOR: u8 = 0x0C;
    pub const LETTER: u8 = 0x10;
    /// A letter of a script that is typed sign by sign.
    pub const LETTER_WITH_SIGNS: u8 = 0x14;
    pub const PUNCTUATION: u8 = 0x18;
    /// Commas, colons, semicolons, full stops, dashes and opening brackets.
    pub const DANGLING: u8 = 0x1C;

    /// Emoji_Presentation.
    pub const SHOWN_AS_EMOJI: u8 = 0x20;
    /// It has emoji variation sequences.
    pub const VARIES: u8 = 0x40;
    /// East_Asian_Width is W or F, and it is no Hangul: its script has no spaces between words.
    pub const UNSPACED: u8 = 0x80;
}
