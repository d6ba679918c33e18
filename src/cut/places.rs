//! Where text may be cut.

use std::ops::Range;

use super::signs::{figure, scheme_signs};
use super::sparse;
use crate::base::{Boundary, Direction, Text, units, utf16};
use crate::scan::search::line_ends;
use crate::segment::natural::lines::has_dictionary_breaks;
use crate::segment::natural::{self, Memory};
use crate::segment::query::Navigator;
use crate::unicode::class::Class;
use crate::unicode::codes::looks::DANGLING;
use crate::unicode::codes::sentence::TERMINATOR;
use crate::unicode::look_back::FlagAnchor;
use crate::unicode::spaces::{is_line_end, is_white, line_end_before};
use crate::unicode::{looks, sentences, tables, words};

/// Where text may be cut. For text that people read, take `Wrap`, `Newline`, `Paragraph` or `Markdown`.
///
/// Each cut is a ladder: it takes the last place within the limits on the highest rung that has one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cut {
    /// Between clusters.
    #[default]
    Grapheme,
    /// Between code points. It keeps pairs whole, but may part a letter from its accent.
    CodePoint,
    /// At a word boundary of UAX #29 that is between clusters, or as `Grapheme` if none is within the limits.
    /// That may be inside a link or before a full stop: `Wrap` cuts where a reader would.
    Word,
    /// At a sentence boundary of UAX #29 that is between clusters, or as `Word` if none is within the limits.
    /// Every line end is one, and so is the end of "Dr.": `Paragraph` cuts where a reader would.
    Sentence,
    /// For previews and lines: after a space or between ideographs, or else where a line may break, or else
    /// between clusters. Links, tags and numbers stay whole if they can.
    Wrap,
    /// For logs, code and lists: after a line end, or else as `Wrap`.
    Newline,
    /// For messages, documents and chunks for search: after a blank line if the piece is a third full, or else
    /// after a sentence, or else as `Newline`.
    Paragraph,
    /// For Markdown, and for chat messages: before a heading, between blocks, between the rows of a table or the
    /// lines of code, after a sentence, a line or a clause, or else as `Wrap`. Code, tables and links that fit a
    /// piece stay whole, and a heading stays with its text.
    Markdown,
}

/// A kind of place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rung {
    CodePoint,
    Cluster,
    WordBoundary,
    SentenceBoundary,
    LineBreak,
    /// A line break after white space or U+200B, or beside a wide cluster other than Hangul.
    Gap,
    /// A line break between two words of a dictionary. It counts only where the last gap is early.
    DictionaryWord,
    /// A gap after a comma, a semicolon, a colon or a dash.
    Clause,
    LineEnd,
    SentenceEnd,
    BlankLine,
    /// A gap, or the like of one after a figure such as `:(`, where the rules for lines see an open bracket.
    GapBeforeMarker,
    /// A line break that parts no figure, and keeps more of a link than `https://`.
    LineBreakBeforeMarker,
}

impl Rung {
    /// What it is where the head of a truncation ends.
    pub fn before_marker(self) -> Rung {
        match self {
            Rung::Gap => Rung::GapBeforeMarker,
            Rung::LineBreak => Rung::LineBreakBeforeMarker,
            other => other,
        }
    }
}

impl Cut {
    /// The highest first.
    pub(super) fn rungs(self) -> &'static [Rung] {
        use Rung::*;
        match self {
            Cut::CodePoint => &[CodePoint],
            Cut::Grapheme => &[Cluster],
            Cut::Word => &[WordBoundary, Cluster],
            Cut::Sentence => &[SentenceBoundary, WordBoundary, Cluster],
            // Markdown has rungs of its own above these.
            Cut::Wrap | Cut::Markdown => &[Gap, DictionaryWord, LineBreak, Cluster],
            Cut::Newline => &[LineEnd, Gap, DictionaryWord, LineBreak, Cluster],
            Cut::Paragraph => &[BlankLine, SentenceEnd, LineEnd, Gap, DictionaryWord, LineBreak, Cluster],
        }
    }

    /// What is never cut through.
    pub(super) fn boundary(self) -> Boundary {
        if self == Cut::CodePoint { Boundary::CodePoint } else { Boundary::Grapheme }
    }

    /// The white space that is trimmed.
    pub(super) fn white(self) -> Filling {
        if self == Cut::CodePoint { Filling::WhiteEvenInClusters } else { Filling::White }
    }

    pub(super) fn is_for_readers(self) -> bool {
        matches!(self, Cut::Wrap | Cut::Newline | Cut::Paragraph | Cut::Markdown)
    }
}

/// What can be dropped at the edge of a piece.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Filling {
    White,
    WhiteEvenInClusters,
    WhiteOrDangling,
}

/// The places of one text. It remembers enough that a series of nearby questions is linear.
pub struct Places<'a, T: ?Sized> {
    pub text: &'a T,

    pub clusters: Navigator<'a, T>,
    /// Words and lines pair up regional indicators across marks, and clusters do not. No cut asks about both.
    pub flags: FlagAnchor,
    memory: Memory,
}

/// The first of `offsets` that `is_place`, or going backward the last.
#[inline(always)]
fn each(
    mut offsets: Range<usize>,
    direction: Direction,
    mut is_place: impl FnMut(usize) -> bool,
) -> Option<usize> {
    loop {
        let at = if direction == Direction::Forward { offsets.next() } else { offsets.next_back() }?;
        if is_place(at) {
            return Some(at);
        }
    }
}

#[inline(always)]
pub fn is_between_dictionary_letters<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    has_dictionary_breaks(text.code_unit(at)) && has_dictionary_breaks(text.code_unit(at - 1))
}

impl<'a, T: Text + ?Sized> Places<'a, T> {
    pub fn new(text: &'a T) -> Self {
        Places {
            text,
            clusters: Navigator::new(text, Boundary::Grapheme),
            flags: FlagAnchor(0),
            memory: Memory::new(FlagAnchor(0)),
        }
    }

    /// The last offset up to `at` that `cut` can cut at.
    #[inline(never)]
    pub fn floor(&mut self, cut: Cut, at: usize) -> usize {
        match cut.boundary() {
            Boundary::Grapheme => self.clusters.floor(at),
            kind => Navigator::new(self.text, kind).floor(at),
        }
    }

    /// The first from `at` on.
    #[inline(never)]
    pub fn ceil(&mut self, cut: Cut, at: usize) -> usize {
        match cut.boundary() {
            Boundary::Grapheme => self.clusters.ceil(at),
            kind => Navigator::new(self.text, kind).ceil(at),
        }
    }

    /// The next line end from `start` on. At the end of the text it is empty.
    #[inline]
    pub fn line_end_from(&mut self, start: usize) -> Range<usize> {
        let len = self.text.code_units();
        let after = match (start < len).then(|| self.text.code_unit(start)) {
            Some(0x0A) => return start..start + 1,
            _ => self.find(Rung::LineEnd, start + 1..len + 1, Direction::Forward),
        };
        after.and_then(|after| Some(line_end_before(self.text, after)?.max(start)..after)).unwrap_or(len..len)
    }

    /// The first place on `rung` among `offsets`, or going backward the last. None is 0 or the length.
    #[inline]
    pub fn find(&mut self, rung: Rung, offsets: Range<usize>, direction: Direction) -> Option<usize> {
        let text = self.text;
        match rung {
            Rung::CodePoint => each(offsets, direction, |at| !utf16::splits_pair(text, at)),
            Rung::Cluster => each(offsets, direction, |at| self.clusters.is_boundary(at)),
            Rung::WordBoundary => each(offsets, direction, |at| {
                !utf16::splits_pair(text, at)
                    && words::is_boundary(text, at, &mut self.flags)
                    && self.clusters.is_boundary(at)
            }),
            Rung::SentenceBoundary => each(offsets, direction, |at| {
                self.clusters.is_boundary(at) && sentences::is_boundary(text, at)
            }),
            Rung::LineBreak => each(offsets, direction, |at| self.is_line_break(at)),
            Rung::LineBreakBeforeMarker => each(offsets, direction, |at| {
                self.is_line_break(at)
                    && scheme_signs(text, at).is_none()
                    && figure(text, at).is_none_or(|figure| figure.end == at)
            }),
            Rung::Gap | Rung::GapBeforeMarker => self.find_gap(rung, offsets, direction),
            Rung::LineEnd | Rung::BlankLine => self.find_after_line_end(rung, offsets, direction),
            Rung::SentenceEnd => natural::sentences::find(text, offsets, direction, |_| true),
            Rung::DictionaryWord => self.find_dictionary_word(offsets, direction),
            Rung::Clause => self.find_clause(offsets, direction),
        }
    }

    #[inline(never)]
    fn find_after_line_end(
        &mut self,
        rung: Rung,
        mut offsets: Range<usize>,
        direction: Direction,
    ) -> Option<usize> {
        while !offsets.is_empty() {
            let at = 1 + units::find(self.text, offsets.start - 1..offsets.end - 1, direction, |part| {
                line_ends::find(part, direction)
            })?;
            if line_end_before(self.text, at)
                .is_some_and(|start| rung == Rung::LineEnd || self.ends_blank_line(start))
            {
                return Some(at);
            }
            offsets = if direction == Direction::Forward { at + 1..offsets.end } else { offsets.start..at };
        }
        None
    }

    #[inline(never)]
    fn is_line_break(&mut self, at: usize) -> bool {
        self.memory.cluster_flags = self.clusters.flags;
        let is_break = !utf16::splits_pair(self.text, at)
            && natural::lines::is_boundary(self.text, at, &mut self.flags, &mut self.memory);
        self.clusters.flags = self.memory.cluster_flags;
        is_break
    }

    #[inline(never)]
    fn find_gap(&mut self, rung: Rung, offsets: Range<usize>, direction: Direction) -> Option<usize> {
        const FIRST_WIDE: u16 = 0x1100;
        let text = self.text;
        let follows_space =
            |at: usize| Some(text.code_unit(at - 1)).is_some_and(|unit| is_white(unit) || unit == 0x200B);
        let may_be_wide = |at: usize| {
            let unit = text.code_unit(at);
            unit >= FIRST_WIDE && (looks::is_unspaced(unit.into()) || utf16::is_surrogate(unit))
        };
        let may_be_inside = |unit: u16| Class::of(unit.into()) != Class::Other || utf16::is_surrogate(unit);
        let starts_wide = |start| looks::is_unspaced(utf16::code_point_at(text, start));
        sparse::find(
            offsets,
            direction,
            |at| follows_space(at) || may_be_wide(at - 1) || may_be_wide(at),
            |start, at| {
                may_be_inside(text.code_unit(at)) && (!follows_space(start) || may_be_wide(start - 1))
            },
            |at| {
                self.is_line_break(at)
                    && (follows_space(at) || starts_wide(at) || starts_wide(self.clusters.floor(at - 1)))
                    || rung == Rung::GapBeforeMarker && self.follows_figure(at)
            },
        )
    }

    #[inline(never)]
    fn find_dictionary_word(&mut self, offsets: Range<usize>, direction: Direction) -> Option<usize> {
        let text = self.text;
        each(offsets, direction, |at| {
            at < text.code_units() && is_between_dictionary_letters(text, at) && self.is_line_break(at)
        })
    }

    #[inline(never)]
    fn find_clause(&mut self, offsets: Range<usize>, direction: Direction) -> Option<usize> {
        let text = self.text;
        let ends_clause =
            |sign: u32| looks::kind(sign) == DANGLING && tables::sentences::TABLE.get(sign) & TERMINATOR == 0;
        each(offsets, direction, |at| {
            !is_white(text.code_unit(at))
                && (1..=at)
                    .rfind(|&end| !is_white(text.code_unit(end - 1)))
                    .is_some_and(|end| ends_clause(utf16::code_point_before(text, end)))
                && self.find_gap(Rung::Gap, at..at + 1, direction).is_some()
        })
    }

    /// Whether a figure and one space come just before `at`.
    fn follows_figure(&mut self, at: usize) -> bool {
        self.text.code_unit(at - 1) == 0x20
            && figure(self.text, at - 1).is_some()
            && self.clusters.is_boundary(at)
    }

    /// Whether the line end that starts at `start` does.
    fn ends_blank_line(&self, start: usize) -> bool {
        let mut before = (0..start).rev().map(|at| self.text.code_unit(at));
        self.text.code_unit(start) == 0x2029
            || before.find(|&unit| !matches!(unit, 0x20 | 0x09)).is_some_and(is_line_end)
    }

    /// Whether the code point at `at` is `filling`, and has no part in a cluster that is more than that.
    #[inline(always)]
    pub fn is_filling(&mut self, at: usize, filling: Filling) -> bool {
        match self.text.code_unit(at) {
            0x0A => true,
            0x21..0x85 if filling != Filling::WhiteOrDangling => false,
            _ => self.is_other_filling(at, filling),
        }
    }

    #[inline(never)]
    fn is_other_filling(&mut self, at: usize, filling: Filling) -> bool {
        let unit = self.text.code_unit(at);
        let len = if is_white(unit) {
            1
        } else if filling == Filling::WhiteOrDangling {
            let code_point = utf16::code_point_at(self.text, at);
            if looks::kind(code_point) != DANGLING {
                return false;
            }
            utf16::utf16_len(code_point)
        } else {
            return false;
        };
        filling == Filling::WhiteEvenInClusters
            || is_line_end(unit)
            || self.clusters.is_boundary(at) && self.clusters.is_boundary(at + len)
    }

    /// Where the `filling` at the start of `range` ends.
    #[inline(never)]
    pub fn skip(&mut self, Range { mut start, end }: Range<usize>, filling: Filling) -> usize {
        while start < end && self.is_filling(start, filling) {
            start += 1 + usize::from(utf16::is_high(self.text.code_unit(start)));
        }
        start.min(end)
    }

    /// Where the `filling` at the end of `range` starts.
    #[inline(never)]
    pub fn skip_back(&mut self, Range { start, mut end }: Range<usize>, filling: Filling) -> usize {
        while end > start {
            let at = end - 1 - usize::from(end - 1 > start && utf16::splits_pair(self.text, end - 1));
            if !self.is_filling(at, filling) {
                break;
            }
            end = at;
        }
        end
    }
}
