//! Whether a terminator ends a sentence.

use std::ops::Range;

use super::reader::{Depth, MOST_IN_A_TRAIL, Next, Onset, Reader, character, class};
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

fn is_dash(unit: u16) -> bool {
    matches!(character(unit), '-' | '–' | '—' | '―')
}

pub fn is_opening_bracket(unit: u16) -> bool {
    lines::TABLE.get(unit.into()) & line::GROUP == line::OP
}

fn is_alphanumeric(unit: u16) -> bool {
    matches!(class(unit), UPPER | LOWER | NUMERIC)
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
    pub fn is_letter_before(&self, at: usize) -> bool {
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
        let is_plain = matches!(self.unit(at), 0x21..0x300 | 0x390..0x483 | 0x5D0..0x5EB | 0x621..0x64B | 0x4E00..0xA000 | 0xAC00..0xD7A4);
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

    /// The usual end in the scripts that have a stop of their own, between two letters. Only a walk takes this
    /// shortcut, so the tests hold it to the rules.
    #[inline(always)]
    pub fn after_sure_stop(&self, sign: usize) -> Option<usize> {
        if !matches!(self.character(sign), '。' | '।' | '۔' | '។' | '။') || sign + 2 >= self.end {
            return None;
        }
        let start = sign + 1 + usize::from(matches!(self.unit(sign + 1), 0x20 | 0x0A));
        let (before, next) = (self.unit_before(sign), self.unit(start));
        let is_plain = matches!(class(before), OTHER_LETTER | IGNORED) && class(next) == OTHER_LETTER;
        let may_tie = matches!(character(next), 'っ' | 'を');
        (is_plain && !may_tie && self.can_start_at(start)).then_some(start)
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

    /// Whether a sentence may start at `at`, or at the opening signs before it. It is true wherever one does.
    #[inline(never)]
    pub fn may_start_sentence(&self, at: usize) -> bool {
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
