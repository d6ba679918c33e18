//! Whether a number goes on with its sentence after a full stop.

use std::ops::Range;

use super::lexicon::{AFTER_ORDINAL, BEFORE_ORDINAL, LONGEST, OPENER};
use super::reader::{Depth, Next, Onset, Reader, class};
use super::stops::is_opening_bracket;
use crate::unicode::codes::sentence::*;

pub fn is_roman(unit: u16) -> bool {
    matches!(u8::try_from(unit), Ok(b'i' | b'v' | b'x' | b'I' | b'V' | b'X'))
}

impl Reader<'_> {
    #[inline(never)]
    pub fn number_before(&self, end: usize) -> Range<usize> {
        self.dotted_run_before(end, 12, |unit| class(unit) == NUMERIC)..end
    }

    /// Whether a number has the form of a list's: `12` or `2.1`.
    #[inline(never)]
    fn is_label(&self, number: Range<usize>) -> bool {
        (1..=3).contains(&self.run(number.start, number.len().min(4), |unit| class(unit) == NUMERIC))
    }

    /// Whether a number with a full stop is an ordinal, part of a date, or the number of an item or a heading.
    #[inline(never)]
    pub fn is_ordinal(&self, number: Range<usize>, next: Next, depth: Depth) -> bool {
        let next_digits = self.run(next.word, 5, |unit| class(unit) == NUMERIC);
        let starts_date = match number.len() {
            1 | 2 | 4 if matches!(next_digits, 1 | 2) => {
                self.character(next.word + next_digits) == '.' && self.is_white(next.word + next_digits + 1)
            }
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

    /// Whether the number that ends at `end` is the first or second word of its sentence: "В 1990 г. Иванов".
    pub fn opens_with_number(&self, end: usize, depth: Depth) -> bool {
        let start = self.number_before(end).start;
        let first_word =
            || self.gap_before(start).map(|gap| self.word_before(gap)).filter(|word| !word.is_empty());
        depth == Depth::Full
            && (self.may_start_sentence(start)
                || first_word().is_some_and(|word| word.len() <= 4 && self.may_start_sentence(word.start)))
    }

    /// The start of a word that may have been cut short.
    fn start_of(&self, word: Range<usize>) -> usize {
        if word.len() > LONGEST { self.word_before(word.start).start } else { word.start }
    }

    /// Where the one space before `start` is, unless there is none or it may part two sentences.
    #[inline(never)]
    pub fn gap_before(&self, start: usize) -> Option<usize> {
        let is_cr_lf = self.character_before(start) == '\n' && self.character_before(start - 1) == '\r';
        let gap = start.checked_sub(1 + usize::from(is_cr_lf))?;
        (self.is_white(gap) && !self.is_white_before(gap) && !self.line_ends_sentence(gap, start))
            .then_some(gap)
    }
}
