//! A call of the library as a value, less its text.

use textel::{
    Boundary, Classes, Cut, Direction, Equivalence, Error, Layout, Limits, Oversize, Rounding, Side, Unit,
};

pub use super::searching::EQUIVALENCES;
use super::searching::Searching;

pub const UNITS: [Unit; 6] =
    [Unit::Grapheme, Unit::CodePoint, Unit::Utf16, Unit::Utf8, Unit::Column, Unit::ColumnCjk];
pub const KINDS: [Boundary; 5] =
    [Boundary::Grapheme, Boundary::CodePoint, Boundary::Word, Boundary::Sentence, Boundary::LineBreak];
pub const STREAM_KINDS: [Boundary; 2] = [Boundary::Grapheme, Boundary::CodePoint];
pub const PROSE_KINDS: [Boundary; 3] = [Boundary::Word, Boundary::Sentence, Boundary::LineBreak];
pub const NATURAL_KINDS: [Boundary; 3] =
    [Boundary::NaturalWord, Boundary::NaturalSentence, Boundary::NaturalLineBreak];
pub const ALL_KINDS: [Boundary; 8] =
    [KINDS[0], KINDS[1], KINDS[2], KINDS[3], KINDS[4], NATURAL_KINDS[0], NATURAL_KINDS[1], NATURAL_KINDS[2]];
pub const LAYOUTS: [Layout; 3] = [Layout::Whole, Layout::Trimmed, Layout::Lines];
pub const DIRECTIONS: [Direction; 2] = [Direction::Forward, Direction::Backward];
pub const ROUNDINGS: [Rounding; 2] = [Rounding::Down, Rounding::Up];
pub const CUTS: [Cut; 7] =
    [Cut::Grapheme, Cut::CodePoint, Cut::Word, Cut::Sentence, Cut::Wrap, Cut::Newline, Cut::Paragraph];
pub const OVERSIZES: [Oversize; 3] = [Oversize::Split, Oversize::Keep, Oversize::Fail];
// The lists above have what the model knows in any text. These have the rest too, for which there are laws.
pub const ALL_UNITS: [Unit; 8] =
    [UNITS[0], UNITS[1], UNITS[2], UNITS[3], UNITS[4], UNITS[5], Unit::Terminal, Unit::TerminalCjk];
pub const ALL_CUTS: [Cut; 8] = [CUTS[0], CUTS[1], CUTS[2], CUTS[3], CUTS[4], CUTS[5], CUTS[6], Cut::Markdown];
pub const ALL_OVERSIZES: [Oversize; 4] =
    [Oversize::Split, Oversize::Keep, Oversize::Fail, Oversize::KeepWord];
pub const SIDES: [Side; 3] = [Side::End, Side::Start, Side::Middle];
pub const QUERIES: [Query; 5] = [Query::Is, Query::Floor, Query::Ceil, Query::Next, Query::Previous];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Query {
    Is,
    Floor,
    Ceil,
    Next,
    Previous,
}

#[derive(Clone, Copy, Debug)]
pub struct Splitting {
    pub limits: Limits,
    pub cut: Cut,
    pub oversize: Oversize,
    pub overlap: (Unit, usize),
}

#[derive(Clone, Debug)]
pub struct Truncating {
    pub limits: Limits,
    pub cut: Cut,
    pub side: Side,
    pub marker: Vec<u16>,
}

#[derive(Clone, Debug)]
pub struct Formatting {
    pub how: Splitting,
    pub layout: Layout,
    pub first_indent: Vec<u16>,
    pub indent: Vec<u16>,
    pub max_pieces: usize,
    pub marker: Vec<u16>,
}

/// It follows the units of each formatted piece.
pub const PIECE_END: usize = 0x1_0000;

#[derive(Clone, Debug)]
pub enum Operation {
    Count(Unit),
    Boundaries(Boundary),
    /// Every boundary but the one it starts from, in batches of this size.
    Walk(Boundary, Direction, usize),
    Stream {
        kind: Boundary,
        buffer_len: usize,
        capacity: usize,
    },
    Ask(Query, Boundary, usize),
    Settled(Boundary),
    /// Every boundary, found as the text arrives in tokens of this length and what is settled is dropped.
    Tokens(Boundary, usize),
    IsMandatory(usize),
    Backspace(usize),
    Segments(Boundary, Classes),
    /// The same, in batches of this size.
    SegmentWalk(Boundary, Classes, usize),
    Replace(Boundary, Classes, Vec<u16>),
    Convert {
        from: Unit,
        to: Unit,
        rounding: Rounding,
        offsets: Vec<usize>,
    },
    Fit(Limits, Cut),
    FitSuffix(Limits, Cut),
    Truncate(Truncating),
    PlanTruncation(Truncating),
    Split(Limits, Cut, Oversize),
    Windows(Splitting),
    /// The windows, in batches of this size.
    Pieces(Splitting, usize),
    /// The same with a layout.
    Laid(Splitting, Layout, usize),
    /// A `Fit`, `FitSuffix`, `PlanTruncation` or `Laid` within a [`weight`], with an overlap in it too.
    Weighed {
        max: usize,
        overlap_max: usize,
        call: Box<Operation>,
    },
    Format(Formatting),
    StripEscapes,
    Reverse,
    Fold(Equivalence),
    Equivalent(Equivalence, Vec<u16>),
    CountDistinct(Equivalence),
    Distinct(Equivalence),
    Find(Vec<u16>, Direction, usize),
    FindAll(Vec<u16>),
    Search(Searching),
    ToUtf32,
    /// It has no use for the text.
    FromUtf32(Vec<u32>),
    Compare(Vec<u16>),
    FindLoneSurrogate,
    Repair,
    CountLetters(String),
    LetterBoundaries(String),
    CountDistinctLetters(String, Equivalence),
    ReverseLetters(String),
}

/// Any result, as a row of numbers.
pub type Outcome = Result<Vec<usize>, Error>;

pub const NOT_FOUND: usize = usize::MAX;

/// A measure of the caller's own.
pub fn weight(text: &[u16]) -> usize {
    text.iter().map(|&unit| if unit < 0x80 { 1 } else { 2 }).sum()
}

pub fn widen<T: Copy + Into<u64>>(values: &[T]) -> Vec<usize> {
    values.iter().map(|&value| value.into() as usize).collect()
}

pub fn utf16(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

/// A surrogate value becomes that one unit.
pub fn encode(code_point: u32) -> Vec<u16> {
    char::from_u32(code_point).map_or(vec![code_point as u16], |character| utf16(&character.to_string()))
}

pub fn hex(text: &[u16]) -> String {
    text.iter().map(|unit| format!("{unit:04X}")).collect::<Vec<_>>().join(" ")
}
