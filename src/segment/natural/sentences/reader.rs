//! What the rules can see: units, runs of white space, and the words on either side of a sign.

use std::cell::Cell;
use std::ops::Range;

use super::lexicon::{self, LONGEST, Roles};
use crate::base::{AnyText, Text, utf16};
use crate::unicode::codes::sentence::*;
use crate::unicode::spaces::is_line_end;
use crate::unicode::tables::sentences::TABLE;

/// The most units from a terminator to the white space before the next sentence.
pub const MOST_IN_A_TRAIL: usize = 24;

/// The most signs and spaces that may come before the first word of a sentence.
const MOST_BEFORE_A_WORD: usize = 12;

/// No rule reads further than this from where a sentence would start.
pub const MOST_AHEAD: usize = 2 * (MOST_BEFORE_A_WORD + LONGEST);

/// Some rules ask whether a sentence starts at an earlier place. That is answered without those rules, and in
/// favour of a start, so that the questions do not go on back through the text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    Full,
    Shallow,
}

/// How the word after a sign begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Onset {
    Capital,
    Small,
    Caseless,
    Digit,
    /// The paragraph has no more words.
    Nothing,
}

/// The first word after a stop.
#[derive(Clone, Copy)]
pub struct Next {
    pub word: usize,
    pub onset: Onset,
}

pub struct Reader<'a> {
    pub text: AnyText<'a>,
    /// The text up to `end`, if it is a slice.
    units: &'a [u16],
    pub end: usize,
    /// Whether a rule has asked for a unit at the end, so that more text might change its verdict.
    pub has_met_end: Cell<bool>,
}

#[inline(always)]
pub fn class(unit: u16) -> u8 {
    TABLE.get(unit.into())
}

/// The unit as a character to match on. A surrogate is U+FFFD.
#[inline(always)]
pub const fn character(unit: u16) -> char {
    match char::from_u32(unit as u32) {
        Some(character) => character,
        None => char::REPLACEMENT_CHARACTER,
    }
}

/// Whether it is a letter or a mark of a script that abbreviates with a full stop. Hangul, kana and Han do not.
#[inline(always)]
fn is_in_word(unit: u16) -> bool {
    class(unit) & (OTHER_LETTER | IGNORED) != 0 && unit < 0x2000
}

impl<'a> Reader<'a> {
    #[inline]
    pub fn new<T: Text + ?Sized>(text: &'a &T) -> Self {
        Self::before(text, (**text).code_units())
    }

    #[inline]
    pub fn before<T: Text + ?Sized>(text: &'a &T, end: usize) -> Self {
        let text = AnyText::new(text);
        Reader { text, units: text.slice.get(..end).unwrap_or_default(), end, has_met_end: Cell::new(false) }
    }

    /// The unit at `at`, or 0 at the end.
    #[inline(always)]
    pub fn unit(&self, at: usize) -> u16 {
        self.units.get(at).copied().unwrap_or_else(|| self.unit_outside_slice(at))
    }

    #[cold]
    #[inline(never)]
    fn unit_outside_slice(&self, at: usize) -> u16 {
        if at < self.end {
            return self.text.code_unit(at);
        }
        self.has_met_end.set(true);
        0
    }

    /// The units from `start` on.
    #[inline(always)]
    pub fn window<const N: usize>(&self, start: usize) -> [u16; N] {
        match self.units.get(start..).and_then(<[u16]>::first_chunk) {
            Some(&units) => units,
            None => std::array::from_fn(|index| self.unit_outside_slice(start + index)),
        }
    }

    /// The unit before `at`, or a space at the start.
    #[inline(always)]
    pub fn unit_before(&self, at: usize) -> u16 {
        if at == 0 { 0x20 } else { self.unit(at - 1) }
    }

    #[inline(always)]
    pub fn character(&self, at: usize) -> char {
        character(self.unit(at))
    }

    #[inline(always)]
    pub fn character_before(&self, at: usize) -> char {
        character(self.unit_before(at))
    }

    #[inline(always)]
    pub fn code_point(&self, at: usize) -> u32 {
        match self.unit(at) {
            high if utf16::is_high(high) => utf16::code_point_at(&self.text, at),
            unit => unit.into(),
        }
    }

    #[inline(always)]
    pub fn is_white(&self, at: usize) -> bool {
        class(self.unit(at)) & (SPACE | SEPARATOR) != 0
    }

    #[inline(always)]
    pub fn is_white_before(&self, at: usize) -> bool {
        at == 0 || self.is_white(at - 1)
    }

    #[inline(always)]
    pub fn past_white(&self, mut at: usize) -> usize {
        while self.is_white(at) {
            at += 1;
        }
        at
    }

    #[inline(never)]
    pub fn before_white(&self, mut at: usize) -> usize {
        while at > 0 && self.is_white(at - 1) {
            at -= 1;
        }
        at
    }

    /// How many units from `at` on are `wanted`, up to `most`.
    #[inline(always)]
    pub fn run(&self, at: usize, most: usize, wanted: impl Fn(u16) -> bool) -> usize {
        (at..at + most).take_while(|&at| wanted(self.unit(at))).count()
    }

    /// The start of the run before `end` that is `wanted`, with single full stops inside it. It has at most `most`.
    #[inline(always)]
    pub fn dotted_run_before(&self, end: usize, most: usize, wanted: impl Fn(u16) -> bool) -> usize {
        let mut start = end;
        while end - start < most {
            match self.unit_before(start) {
                unit if wanted(unit) => start -= 1,
                0x2E if start < end && wanted(self.unit_before(start - 1)) => start -= 2,
                _ => break,
            }
        }
        start
    }

    /// The letters before `end`, such as `etc` or `e.g`. A word that is too long to be listed is cut short.
    #[inline(never)]
    pub fn word_before(&self, end: usize) -> Range<usize> {
        let start = self.dotted_run_before(end, LONGEST + 1, is_in_word);
        // Marks at its start may be those of the terminator before it.
        start + self.run(start, end - start, |unit| class(unit) == IGNORED)..end
    }

    #[inline(never)]
    pub fn word_at(&self, start: usize) -> Range<usize> {
        start..start + self.run(start, LONGEST + 1, is_in_word)
    }

    #[inline(never)]
    pub fn roles(&self, word: Range<usize>) -> Roles {
        if word.is_empty() || word.len() > LONGEST {
            return 0;
        }
        let is_capitalised = class(self.unit(word.start)) == UPPER;
        lexicon::roles(word.map(|at| self.unit(at)), is_capitalised)
    }

    /// Where the first word from `start` on is, past any quotation marks and other signs, and how it begins.
    #[inline]
    pub fn onset(&self, start: usize) -> (usize, Onset) {
        let mut line_feeds = 0;
        for at in start..start + MOST_BEFORE_A_WORD {
            let onset = match TABLE.get(self.code_point(at)) {
                UPPER => Onset::Capital,
                // As in "iPhone".
                LOWER if class(self.unit(at + 1)) == UPPER => Onset::Capital,
                LOWER => Onset::Small,
                OTHER_LETTER => Onset::Caseless,
                NUMERIC => Onset::Digit,
                LF if line_feeds == 0 => {
                    line_feeds += 1;
                    continue;
                }
                LF => Onset::Nothing,
                _ if at >= self.end => Onset::Nothing,
                _ => continue,
            };
            return (at, onset);
        }
        (start, Onset::Caseless)
    }

    /// The first line end of `range`.
    #[inline(never)]
    pub fn line_end_in(&self, mut range: Range<usize>) -> Option<usize> {
        range.find(|&at| is_line_end(self.unit(at)))
    }
}
