//! Whether a line end ends a sentence. A single one is read as a space, unless the lines have a shape of their own.

use super::lexicon::{AFTER_ORDINAL, BEFORE_NUMBER, BEFORE_ORDINAL};
use super::numbers::is_roman;
use super::reader::{Onset, Reader, class};
use crate::base::{Direction, units};
use crate::scan::search::line_ends;
use crate::unicode::codes::sentence::*;
use crate::unicode::spaces::is_line_end;

/// So many units of a heading or a table row are one sentence. The rest of a longer line is plain text.
pub const MOST_IN_A_HEADING: usize = 500;

impl Reader<'_> {
    /// Whether a line that starts at `at` is a heading or a table row.
    #[inline(always)]
    pub fn starts_heading(&self, at: usize) -> bool {
        match self.character(at) {
            '|' => true,
            '#' => self.character(at + self.run(at, 6, |unit| unit == u16::from(b'#'))) == ' ',
            _ => false,
        }
    }

    /// The start of the heading or table row that `at` is in, or ends.
    #[inline(never)]
    pub fn heading_at(&self, at: usize) -> Option<usize> {
        let earliest = at.saturating_sub(MOST_IN_A_HEADING);
        let search = |part: &[u16]| line_ends::find(part, Direction::Backward);
        let line = units::find(&self.text, earliest..at, Direction::Backward, search)
            .map_or(earliest, |end| end + 1);
        let start = (line..=at).find(|&at| !self.is_white(at)).filter(|&start| self.starts_heading(start))?;
        let indent = (0..start).rev().find(|&at| !self.is_white(at) || is_line_end(self.unit(at)));
        indent.is_none_or(|at| self.is_white(at)).then_some(start)
    }

    /// The boundary after the line end at `sign`, if there is one. The first line end of a run speaks for it all.
    /// A caller that knows whether it `ends_heading` spares a look back.
    #[inline(never)]
    pub fn after_line_end(&self, sign: usize, ends_heading: Option<bool>) -> Option<usize> {
        let last = (0..sign).rev().find(|&at| !self.is_white(at) || is_line_end(self.unit(at)))?;
        if self.is_white(last) {
            return None;
        }
        let (mut next, mut line_ends) = (sign, 0);
        while self.is_white(next) {
            line_ends += match self.unit(next) {
                0x0D if self.unit(next + 1) == 0x0A => 0,
                // These end a page and a paragraph.
                0x0C | 0x2029 => 2,
                unit => usize::from(is_line_end(unit)),
            };
            next += 1;
        }
        let ends = line_ends > 1 || self.ends_rule(last + 1) || self.starts_block(last + 1, next);
        let ends = ends || ends_heading.unwrap_or_else(|| self.heading_at(sign).is_some());
        (ends && self.can_start_at(next)).then_some(next)
    }

    /// Whether a line end in the white space from `gap` to `next` ends a sentence.
    #[inline(never)]
    pub fn line_ends_sentence(&self, gap: usize, next: usize) -> bool {
        let ends = |sign| self.after_line_end(sign, None);
        self.line_end_in(gap..next).and_then(ends).is_some()
    }

    /// Whether a line ends as a rule, an underline or a code fence does.
    fn ends_rule(&self, end: usize) -> bool {
        let last = self.character_before(end);
        matches!(last, '-' | '=' | '`' | '~' | '*' | '_')
            && self.character_before(end - 1) == last
            && self.character_before(end - 2) == last
    }

    /// Whether the line at `start` is a heading, a row, an item, a fence or a speech. The one before ends at `gap`.
    fn starts_block(&self, gap: usize, start: usize) -> bool {
        match self.character(start) {
            '#' | '|' => self.starts_heading(start),
            '`' | '~' => self.run(start, 3, |unit| unit == self.unit(start)) == 3,
            '•' | '‣' | '⁃' | '◦' | '▪' | '●' | '○' | '■' | '・' => true,
            '-' | '*' | '+' if matches!(self.character(start + 1), ' ' | '\t') => true,
            '-' if self.character(start + 1) != '-' || self.character(start + 2) == '-' => false,
            // In the middle of a sentence, a dash is followed by lower case.
            '-' | '–' | '—' | '―' => match self.onset(start).1 {
                Onset::Capital | Onset::Caseless => true,
                _ => self.character_before(gap) == ':',
            },
            '(' => self.follows_clause(gap) && self.is_bracketed_label(start + 1),
            'a'..='z' => self.follows_clause(gap) && self.is_bracketed_label(start),
            _ => class(self.unit(start)) == NUMERIC && self.starts_numbered_item(gap, start),
        }
    }

    #[inline(never)]
    fn follows_clause(&self, gap: usize) -> bool {
        matches!(self.character_before(gap), ':' | ';' | '：' | '；')
            || class(self.unit_before(gap)) & TERMINATOR != 0
    }

    /// Whether `b) `, `iv) ` or `12) ` is at `start`.
    #[inline(never)]
    fn is_bracketed_label(&self, start: usize) -> bool {
        let len = self.run(start, 3, |unit| class(unit) == NUMERIC || is_roman(unit)).max(1);
        self.character(start + len) == ')' && self.is_white(start + len + 1)
    }

    /// Wrapping may put an ordinal or the last number of a sentence at the start of a line too.
    #[inline(never)]
    fn starts_numbered_item(&self, gap: usize, start: usize) -> bool {
        let digits = |at| at + self.run(at, 3, |unit| class(unit) == NUMERIC);
        let first_end = digits(start);
        let mut end = first_end;
        // The levels of "2.1.3."
        while end < start + 6 && self.character(end) == '.' && digits(end + 1) > end + 1 {
            end = digits(end + 1);
        }
        match self.character(end) {
            '、' | '．' => return end == first_end && class(self.unit(end + 1)) != NUMERIC,
            _ if !matches!(self.character(end), '.' | ')') || !self.is_white(end + 1) => return false,
            ')' => return end == first_end,
            _ => {}
        }
        let is_in_sentence = || {
            self.roles(self.word_at(self.onset(end + 1).0)) & AFTER_ORDINAL != 0
                || self.roles(self.word_before(gap)) & (BEFORE_ORDINAL | BEFORE_NUMBER) != 0
        };
        self.follows_clause(gap) || first_end - start < 3 && !is_in_sentence()
    }
}
