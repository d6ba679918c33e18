//! Whether a full stop after a word ends a sentence, or only the word.

use std::ops::Range;

use super::lexicon::*;
use super::numbers::is_roman;
use super::reader::{Depth, Next, Onset, Reader, character, class};
use crate::unicode::codes::sentence::*;

/// Of the Latin, Greek and Cyrillic letters in lower case. One with an accent counts, but for some common consonants.
const fn is_vowel(letter: u16) -> bool {
    match character(letter) {
        'a' | 'e' | 'i' | 'o' | 'u' | 'y' | 'w' => true,
        'а' | 'е' | 'и' | 'о' | 'у' | 'ъ' | 'ы' | 'э' | 'ю' | 'я' => true,
        'b'..='z' | 'б'..='ь' | 'č' | 'ř' | 'š' | 'ž' | 'ł' | 'ś' | 'ż' => false,
        _ => true,
    }
}

impl Reader<'_> {
    /// The usual end, told with no loop: a plain word, a full stop, one space or line feed, and a letter that is
    /// not small. Only a walk takes this shortcut, so the tests hold it to the rules.
    #[inline(always)]
    pub fn after_plain_stop(&self, sign: usize) -> Option<usize> {
        const VOWELS: u32 = {
            let (mut vowels, mut letter) = (0, b'a');
            while letter <= b'z' {
                vowels |= (is_vowel(letter as u16) as u32) << (letter % 32);
                letter += 1;
            }
            vowels
        };
        let start = sign.checked_sub(5).filter(|_| sign + 2 < self.end && self.unit(sign) == 0x2E)?;
        let [earlier, early, first, second, third, _, space, next] = self.window(start);
        let ending = [first, second, third];
        let sounds =
            |unit: u16| (unit < 0x80) & (VOWELS >> (unit % 32) & 1 != 0) | (unit >= 0x80 && is_vowel(unit));
        let is_letter =
            |unit| matches!(class(unit), LOWER | OTHER_LETTER) & !matches!(unit, 0xE00..0xE80 | 0x2000..);
        if !is_letter(third) {
            return None;
        }
        let is_plain = ((space == 0x20) | (space == 0x0A))
            & matches!(class(next), UPPER | OTHER_LETTER)
            & is_letter(first)
            & is_letter(second)
            & ending.into_iter().fold(false, |any, unit| any | sounds(unit))
            & (earlier != 0x2E)
            & (early != 0x2E)
            & !(is_roman(second) & is_roman(third))
            & !may_end_abbreviation(ending);
        (is_plain && !matches!(next, 0x3040..0x30A0) && self.can_start_at(sign + 2)).then_some(sign + 2)
    }

    /// `is_set_off` tells that a closing sign or the dash of a dialogue comes before the next word.
    #[inline(always)]
    pub fn full_stop_ends(&self, sign: usize, next: Next, is_set_off: bool, depth: Depth) -> bool {
        let word = self.word_before(sign);
        if word.is_empty() {
            let number = self.number_before(sign);
            return next.onset != Onset::Small
                && (number.is_empty() || !self.is_ordinal(number, next, depth))
                || next.onset == Onset::Small && self.is_link_at(next.word);
        }
        let is_numeral = word.clone().rev().all(|at| is_roman(self.unit(at)));
        let is_letter = word.len() == 1 && class(self.unit(word.start)) != OTHER_LETTER;
        if depth == Depth::Full && (is_numeral || is_letter) && self.may_start_sentence(word.start) {
            return false;
        }
        match (self.abbreviation(word.clone(), next), next.onset) {
            (0, Onset::Small) => !is_numeral && self.ends_before_lower_case(word, next),
            // As in "Abs. 2".
            (0, Onset::Digit) => {
                word.len() > 3 || class(self.unit(word.start)) != UPPER || class(self.unit(sign - 1)) == UPPER
            }
            (0, _) => !is_numeral || self.roles(self.word_at(next.word)) & AFTER_ORDINAL == 0,
            (TITLE, _) | (_, Onset::Small | Onset::Digit) => false,
            _ if is_set_off => true,
            (role, _) => self.ends_after_abbreviation(word, role, next, depth),
        }
    }

    /// Which of `TITLE`, `SHORT` and `FINAL` the word before a full stop is, by the lexicon or its form. 0 is none.
    #[inline(always)]
    fn abbreviation(&self, word: Range<usize>, next: Next) -> Roles {
        let last = self.unit(word.end - 1);
        let is_consonant = |unit| matches!(character(unit), 'ก'..='ฮ');
        if is_consonant(last) {
            // Thai hardly uses a full stop but to abbreviate, and then leaves out the vowels.
            let before = self.unit_before(word.end - 1);
            return if is_consonant(before) || !self.is_letter_before(word.end - 1) { TITLE } else { 0 };
        }
        if word.len() > LONGEST {
            return 0;
        }
        let may_be_listed =
            word.len() < 3 || may_end_abbreviation([3, 2, 1].map(|back| fold(self.unit(word.end - back))));
        let mut roles = if may_be_listed { self.roles(word.clone()) } else { 0 };
        if class(last) == UPPER && word.len() == 1 {
            // The French "Monsieur".
            roles = if character(last) == 'M' { TITLE } else { 0 };
        } else if class(last) == UPPER && class(self.unit(next.word + 1)) != UPPER {
            // Among lower case, "MS" and "CO" are acronyms.
            roles &= FINAL;
        }
        match [TITLE, SHORT, FINAL].into_iter().find(|role| roles & role != 0) {
            Some(role) => role,
            // A vowel may be a word.
            None if word.len() == 1 && class(last) == LOWER && is_vowel(last) => FINAL,
            None if self.has_short_form(word) => SHORT,
            None => 0,
        }
    }

    /// Whether it is a single letter, dotted letters, or has no vowel.
    #[inline]
    fn has_short_form(&self, word: Range<usize>) -> bool {
        let (first, last) = (self.unit(word.start), self.unit(word.end - 1));
        let is_accent = |at| matches!(self.unit(at), 0x300..=0x36F);
        // The initials of the scripts of southern India are a consonant with its vowel sign.
        let has_vowel_sign = word.len() == 2 && matches!(last, 0xB80..0xD80) && class(last) == IGNORED;
        if (word.start + 1..word.end).all(is_accent) || has_vowel_sign {
            let is_suffix = match self.character_before(word.start) {
                '°' | 'º' | '&' | '/' => true,
                // "Didn't", and the acronyms of Hebrew.
                '\'' | '’' | '‘' | '"' | '“' | '”' => {
                    matches!(class(self.unit_before(word.start - 1)), UPPER | LOWER | OTHER_LETTER | NUMERIC)
                }
                _ => false,
            };
            // Sinhala and the scripts after it have words of one letter.
            return !is_suffix && !matches!(first, 0xD80..0x10A0);
        }
        if let Some(dot) = word.clone().rfind(|&at| self.character(at) == '.') {
            // The last part of "example.com" is longer, or else the first is.
            let most = if class(first) == OTHER_LETTER { 4 } else { 2 };
            return word.end - dot <= most + 1 && self.word_at(word.start).len() <= most + 1;
        }
        // An "r" or "l" between consonants is the vowel of words such as the Czech "trh".
        let sounds = |at: usize| {
            is_vowel(fold(self.unit(at)))
                || at > word.start && at + 1 < word.end && matches!(self.character(at), 'r' | 'l' | 'р')
        };
        class(last) == LOWER && !word.clone().any(sounds)
    }

    /// Writers who use no capitals still end sentences, but a short word is as likely an unlisted abbreviation.
    #[inline(never)]
    fn ends_before_lower_case(&self, word: Range<usize>, next: Next) -> bool {
        let is_ascii = word.clone().all(|at| self.unit(at) < 0x80);
        // Armenian has another sign to end a sentence, and this one parts clauses.
        let is_armenian = matches!(self.unit(word.start), 0x531..0x588);
        let is_small = word.clone().all(|at| class(self.unit(at)) == LOWER);
        word.len() >= if is_ascii && is_small { 5 } else { 7 } && !is_armenian
            || self.is_link_at(next.word)
            || is_ascii
                && class(self.unit(word.end - 1)) == LOWER
                && self.roles(self.word_at(next.word)) & OPENER != 0
    }

    /// The next word begins with a capital, or its script has none.
    #[inline(never)]
    fn ends_after_abbreviation(&self, word: Range<usize>, role: Roles, next: Next, depth: Depth) -> bool {
        let following = self.word_at(next.word);
        let roles = self.roles(following.clone());
        if following.len() == 1 && self.character(following.end) == '.' || roles & AFTER_ORDINAL != 0 {
            return false;
        }
        let is_unit = || {
            let is_plain = word
                .clone()
                .all(|at| class(self.unit(at)) == LOWER || matches!(self.character(at), 'ء'..='ي'));
            let end = self.gap_before(word.start).unwrap_or(word.start);
            is_plain && class(self.unit_before(end)) == NUMERIC && !self.opens_with_number(end, depth)
        };
        let opens = || roles & OPENER != 0 && self.character(following.end) != '-';
        let changes_script = next.onset == Onset::Caseless && class(self.unit(word.start)) != OTHER_LETTER;
        role == FINAL && next.onset == Onset::Capital || changes_script || opens() || is_unit()
    }

    #[inline(never)]
    pub fn is_link_at(&self, word: usize) -> bool {
        let starts_with =
            |start: &str| start.encode_utf16().zip(word..).all(|(unit, at)| self.unit(at) == unit);
        starts_with("http") || starts_with("www.")
    }
}
