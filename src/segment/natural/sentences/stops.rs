//! Whether a terminator ends a sentence.

use std::ops::Range;

use super::lexicon::*;
use super::line_ends::is_roman;
use super::reader::{Depth, MOST_IN_A_TRAIL, Onset, Reader, character, class};
use crate::base::{Boundary, utf16};
use crate::segment::query::Navigator;
use crate::unicode::codes::line;
use crate::unicode::codes::sentence::*;
use crate::unicode::looks;
use crate::unicode::tables::lines;
use crate::unicode::tables::sentences::TABLE;

/// The most units of closing signs, before a space and again after one.
const MOST_CLOSERS: usize = 6;
const _: () = assert!(2 + 2 * (MOST_CLOSERS + 4) + 2 <= MOST_IN_A_TRAIL);

/// How far back the scheme of a link is looked for.
const MOST_IN_A_LINK: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    /// It may also end an abbreviation or an ordinal.
    Full,
    Ellipsis,
    /// `!` and `?`, which links have too.
    Mark,
    /// It does nothing else, and needs no space after it: `。` or `।`.
    Sure,
}

/// The first word after a stop.
#[derive(Clone, Copy)]
struct Next {
    word: usize,
    onset: Onset,
}

fn is_dash(unit: u16) -> bool {
    matches!(character(unit), '-' | '–' | '—' | '―')
}

fn is_opening_bracket(unit: u16) -> bool {
    lines::TABLE.get(unit.into()) & line::GROUP == line::OP
}

fn is_alphanumeric(unit: u16) -> bool {
    matches!(class(unit), UPPER | LOWER | NUMERIC)
}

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
    #[inline]
    fn stop_at(&self, at: usize) -> Option<Stop> {
        let follows =
            |script: Range<u16>| script.contains(&self.unit_before(at)) && self.is_letter_before(at);
        match self.character(at) {
            '.' if self.character_before(at) == '.' => Some(Stop::Ellipsis),
            '.' => Some(Stop::Full),
            '!' | '?' | '\u{37E}' => Some(Stop::Mark),
            '…' => Some(Stop::Ellipsis),
            ';' => follows(0x386..0x3CF).then_some(Stop::Mark),
            ':' => follows(0x561..0x588).then_some(Stop::Mark),
            '|' => follows(0x900..0xB80).then_some(Stop::Mark),
            // Unicode takes the comma of Burmese for a terminator.
            '၊' => None,
            _ => match TABLE.get(self.code_point(at)) {
                FULL_STOP => Some(Stop::Full),
                TERMINATOR => Some(Stop::Sure),
                _ => None,
            },
        }
    }

    #[inline(never)]
    fn is_letter_before(&self, at: usize) -> bool {
        class(self.unit_before(at)) & OTHER_LETTER != 0
            || class(self.unit_before(at)) == IGNORED && class(self.unit_before(at - 1)) == OTHER_LETTER
    }

    #[inline(never)]
    fn is_terminator(&self, at: usize) -> bool {
        self.stop_at(at).is_some()
    }

    /// Whether the text goes on at `at`, with a new cluster.
    #[inline(always)]
    pub fn can_start_at(&self, at: usize) -> bool {
        let is_plain = matches!(self.unit(at), 0x21..0x300 | 0x390..0x483 | 0x5D0..0x5EB | 0x621..0x64B | 0x4E00..0xA000);
        at < self.end && (is_plain || Navigator::new(&self.text, Boundary::Grapheme).is_boundary(at))
    }

    /// Passes closing brackets and quotation marks, Markdown's emphasis, and the numbers of notes.
    #[inline]
    fn past_closers(&self, start: usize, is_east_asian: bool) -> usize {
        let mut at = start;
        while at < start + MOST_CLOSERS {
            let unit = self.unit(at);
            at += match character(unit) {
                ' ' | '\n' => break,
                '*' | '_' | '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' => 1,
                '[' => match self.run(at + 1, 3, |unit| class(unit) == NUMERIC) {
                    digits @ 1.. if self.character(at + 1 + digits) == ']' => digits + 2,
                    _ => break,
                },
                '“' | '‘' | '«' if is_east_asian => break,
                _ if class(unit) == IGNORED || class(unit) == CLOSE && !is_opening_bracket(unit) => 1,
                _ => break,
            };
        }
        at
    }

    /// Passes a closing sign that stands between spaces, as in French.
    #[inline(never)]
    fn past_spaced_closer(&self, gap: usize, closer: usize) -> Option<usize> {
        let end = self.past_closers(closer, false);
        let stands_alone =
            self.is_white(end) || !is_alphanumeric(self.unit(end)) && class(self.unit(end)) != OTHER_LETTER;
        let opens = matches!(self.character(end), '¿' | '¡' | '(' | '[' | '$' | '#' | '@' | '…');
        (closer - gap <= 2 && stands_alone && !opens && !self.line_ends_sentence(gap, closer)).then_some(end)
    }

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
        let [earlier, early, first, second, third, _, space, next] =
            std::array::from_fn(|index| self.unit(start + index));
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

    /// The boundary after the terminator at `sign`, if there is one. The last of a run speaks for it all.
    #[inline(never)]
    pub fn after_stop(&self, sign: usize, depth: Depth) -> Option<usize> {
        let stop = self.stop_at(sign)?;
        let unit = self.unit(sign);
        let trail = sign + 1 + usize::from(utf16::is_high(unit));
        let mut gap = self.past_closers(trail, unit >= 0x3000);
        let mut start = self.past_white(gap);
        if start > gap
            && matches!(self.character(start), '"' | '»' | '”' | '’' | '›' | ')' | '」' | '』')
            && let Some(end) = self.past_spaced_closer(gap, start)
        {
            (gap, start) = (end, self.past_white(end));
        }
        let (is_closed, is_spaced) = (gap > trail, start > gap);
        if !is_spaced && !self.needs_no_space(sign, stop, start)
            || !self.may_follow_stop(start, is_closed, is_spaced)
        {
            return None;
        }
        let (word, onset) = self.onset(start);
        let next = Next { word, onset };
        let is_speech = is_dash(self.unit(start));
        let ends = match (stop, onset) {
            (_, Onset::Nothing) => false,
            (_, Onset::Small | Onset::Digit) if is_speech => false,
            (Stop::Sure, _) => true,
            (_, Onset::Small) if is_closed => self.is_link_at(word),
            (Stop::Ellipsis, Onset::Small | Onset::Digit) => false,
            // "Yahoo! is" and "Ах! как" go on.
            (Stop::Mark, Onset::Small) => {
                unit != 0x21 || class(self.unit(self.word_before(sign).start)) != UPPER
            }
            (Stop::Mark | Stop::Ellipsis, _) => true,
            (Stop::Full, _) => self.full_stop_ends(sign, next, is_closed || is_speech, depth),
        };
        (ends && self.can_start_at(start) && !self.stands_alone(sign, depth)).then_some(start)
    }

    /// Whether a sentence may start at `start`, just after a terminator and its closing signs.
    #[inline(always)]
    fn needs_no_space(&self, sign: usize, stop: Stop, start: usize) -> bool {
        stop == Stop::Sure
            || self.unit(start).max(self.unit_before(sign)) >= 0x3000 && self.is_east_asian_stop(sign, start)
    }

    /// Whether an ASCII sign does the work of `。`, `！` or `？`.
    #[inline(never)]
    fn is_east_asian_stop(&self, sign: usize, start: usize) -> bool {
        let next = self.code_point(start);
        let is_unspaced_letter =
            |code_point| looks::is_unspaced(code_point) && TABLE.get(code_point) == OTHER_LETTER;
        let starts_word = is_unspaced_letter(next)
            || looks::is_unspaced(next) && is_opening_bracket(self.unit(start))
            || matches!(self.character(sign), '!' | '?')
                && is_unspaced_letter(self.unit_before(sign).into())
                && is_alphanumeric(self.unit(start));
        let goes_on = |&at: &usize| !self.is_white(at) && self.stop_at(at) != Some(Stop::Sure);
        let run = (sign.saturating_sub(MOST_IN_A_LINK)..sign).rev().take_while(goes_on);
        starts_word
            && self.character(sign) != '…'
            && !is_alphanumeric(self.unit_before(sign))
            && !run.into_iter().any(|at| self.character(at) == '/' && self.character_before(at) == '/')
    }

    #[inline(always)]
    fn may_follow_stop(&self, start: usize, is_closed: bool, is_spaced: bool) -> bool {
        let unit = self.unit(start);
        match character(unit) {
            // The text from there would be a heading, were it by itself.
            '#' | '|' => !self.starts_heading(start),
            // As in ".NET".
            '.' => is_spaced && class(self.unit(start + 1)) == UPPER,
            '…' => false,
            // Japanese particles, which tie a quotation into its sentence.
            'っ' | 'を' => false,
            'と' | 'の' | 'が' | 'は' | 'に' => !is_closed || is_spaced,
            _ => match TABLE.get(self.code_point(start)) {
                CONTINUE => is_spaced && is_dash(unit),
                class => class & TERMINATOR == 0,
            },
        }
    }

    /// Whether the run of terminators that ends at `sign` has no words before it: `(?)`, or `… and`.
    #[inline(always)]
    fn stands_alone(&self, sign: usize, depth: Depth) -> bool {
        if class(self.unit_before(sign)) & OTHER_LETTER != 0 {
            return false;
        }
        let is_in_run = |&at: &usize| matches!(self.character(at), '.' | '!' | '?' | '…');
        let start = (sign.saturating_sub(4)..sign).rev().take_while(is_in_run).last().unwrap_or(sign);
        is_opening_bracket(self.unit_before(start))
            || depth == Depth::Full && self.is_white_before(start) && self.may_start_sentence(start)
    }

    #[inline(never)]
    fn is_link_at(&self, word: usize) -> bool {
        let starts_with =
            |start: &str| start.encode_utf16().zip(word..).all(|(unit, at)| self.unit(at) == unit);
        starts_with("http") || starts_with("www.")
    }

    /// `is_set_off` tells that a closing sign or the dash of a dialogue comes before the next word.
    #[inline(always)]
    fn full_stop_ends(&self, sign: usize, next: Next, is_set_off: bool, depth: Depth) -> bool {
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

    /// Whether the number that ends at `end` is the first or second word of its sentence: "В 1990 г. Иванов".
    fn opens_with_number(&self, end: usize, depth: Depth) -> bool {
        let start = self.number_before(end).start;
        let first_word =
            || self.gap_before(start).map(|gap| self.word_before(gap)).filter(|word| !word.is_empty());
        depth == Depth::Full
            && (self.may_start_sentence(start)
                || first_word().is_some_and(|word| word.len() <= 4 && self.may_start_sentence(word.start)))
    }

    /// Where the one space before `start` is, unless there is none or it may part two sentences.
    #[inline(never)]
    fn gap_before(&self, start: usize) -> Option<usize> {
        let is_cr_lf = self.character_before(start) == '\n' && self.character_before(start - 1) == '\r';
        let gap = start.checked_sub(1 + usize::from(is_cr_lf))?;
        (self.is_white(gap) && !self.is_white_before(gap) && !self.line_ends_sentence(gap, start))
            .then_some(gap)
    }

    #[inline(never)]
    fn number_before(&self, end: usize) -> Range<usize> {
        self.dotted_run_before(end, 12, |unit| class(unit) == NUMERIC)..end
    }

    /// Whether a number has the form of a list's: `12` or `2.1`.
    #[inline(never)]
    fn is_label(&self, number: Range<usize>) -> bool {
        (1..=3).contains(&self.run(number.start, number.len().min(4), |unit| class(unit) == NUMERIC))
    }

    /// Whether a number with a full stop is an ordinal, part of a date, or the number of an item or a heading.
    #[inline(never)]
    fn is_ordinal(&self, number: Range<usize>, next: Next, depth: Depth) -> bool {
        let next_digits = self.run(next.word, 5, |unit| class(unit) == NUMERIC);
        let starts_date = match number.len() {
            1 | 2 | 4 if matches!(next_digits, 1 | 2) => self.character(next.word + next_digits) == '.',
            len => len <= 2 && next_digits == 4,
        };
        if starts_date || !self.is_label(number.clone()) {
            return starts_date;
        }
        let start = number.start;
        let previous =
            self.gap_before(start).map(|gap| self.word_before(gap)).filter(|word| !word.is_empty());
        if depth == Depth::Full {
            let names_part = |word: Range<usize>| {
                word.len() > 3
                    && class(self.unit(word.start)) == UPPER
                    && self.may_start_sentence(self.start_of(word))
            };
            let follows_colon =
                self.is_white_before(start) && self.character_before(self.before_white(start)) == ':';
            if follows_colon || self.may_start_sentence(start) || previous.clone().is_some_and(names_part) {
                return true;
            }
        }
        let roles = self.roles(self.word_at(next.word));
        match next.onset {
            Onset::Digit => false,
            _ if roles & AFTER_ORDINAL != 0 => number.len() <= 5,
            _ if roles & OPENER != 0 || number.len() > 3 => false,
            _ => {
                is_opening_bracket(self.unit_before(start))
                    || previous.is_some_and(|word| self.roles(word) & BEFORE_ORDINAL != 0)
            }
        }
    }

    /// The start of a word that may have been cut short.
    fn start_of(&self, word: Range<usize>) -> usize {
        if word.len() > LONGEST { self.word_before(word.start).start } else { word.start }
    }

    /// Whether a sentence may start at `at`, or at the opening signs before it. It is true wherever one does.
    #[inline(never)]
    fn may_start_sentence(&self, at: usize) -> bool {
        let opens =
            |&at: &usize| matches!(self.character(at), '*' | '_' | '"' | '“' | '«' | '„' | '(' | '[' | '§');
        let first = (at.saturating_sub(3)..at).rev().take_while(opens).last().unwrap_or(at);
        let after_bullet = first.checked_sub(2).filter(|&bullet| {
            self.character(bullet + 1) == ' ' && matches!(self.character(bullet), '-' | '*' | '•' | '>' | '§')
        });
        (first..=at)
            .chain(after_bullet)
            .any(|at| self.before_white(at) == 0 || self.sign_that_proposes(at, Depth::Shallow).is_some())
    }

    /// The sign that makes `at` a boundary, but that a terminator may yet be in a heading.
    #[inline(never)]
    pub fn sign_that_proposes(&self, at: usize, depth: Depth) -> Option<usize> {
        if class(self.unit_before(at)) & OTHER_LETTER != 0 || self.is_white(at) {
            return None;
        }
        let gap = self.before_white(at);
        let ends_line = |&sign: &usize| self.after_line_end(sign, None).is_some();
        self.line_end_in(gap..at).filter(ends_line).or_else(|| {
            let trail = (gap.saturating_sub(MOST_IN_A_TRAIL)..gap).rev();
            let mut trail = trail.take_while(|&at| class(self.unit(at)) & OTHER_LETTER == 0);
            trail.find(|&at| self.is_terminator(at)).filter(|&sign| self.after_stop(sign, depth) == Some(at))
        })
    }
}
