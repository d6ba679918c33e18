//! The small choices that several operations share.

/// What a length or an offset is counted in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// Extended grapheme clusters: what a reader calls characters.
    Grapheme,
    /// Code points. A lone surrogate is one.
    CodePoint,
    /// UTF-16 code units.
    Utf16,
    /// UTF-8 bytes. A lone surrogate counts as the three of U+FFFD.
    Utf8,
    /// The columns of a terminal that knows clusters: each takes 0, 1 or 2. Tabs and escape sequences mean nothing.
    Column,
    /// The same where characters of ambiguous width, such as `±`, are shown wide.
    ColumnCjk,
    /// Columns of text for a terminal: escape sequences take none and are never cut, and a tab reaches to the next
    /// multiple of 8 from the start of its line or piece.
    Terminal,
    /// The same where characters of ambiguous width are shown wide.
    TerminalCjk,
}

impl Unit {
    pub(crate) const ALL: [Unit; 8] = [
        Unit::Grapheme,
        Unit::CodePoint,
        Unit::Utf16,
        Unit::Utf8,
        Unit::Column,
        Unit::ColumnCjk,
        Unit::Terminal,
        Unit::TerminalCjk,
    ];

    pub(crate) const fn is_columns(self) -> bool {
        self as u8 >= Unit::Column as u8
    }

    pub(crate) const fn is_terminal(self) -> bool {
        matches!(self, Unit::Terminal | Unit::TerminalCjk)
    }

    pub(crate) const fn is_cjk(self) -> bool {
        matches!(self, Unit::ColumnCjk | Unit::TerminalCjk)
    }

    /// Whether no text is longer in this unit than in `other`. Columns compare only with their like.
    pub(crate) const fn is_within(self, other: Unit) -> bool {
        self.is_columns() == other.is_columns()
            && self.is_terminal() == other.is_terminal()
            && self as u8 <= other as u8
    }
}

/// A kind of boundary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Boundary {
    /// Between extended grapheme clusters.
    #[default]
    Grapheme,
    /// Between code points: anywhere but inside a surrogate pair.
    CodePoint,
    /// The word boundaries of UAX #29. Spaces and punctuation are segments too. There is no dictionary.
    Word,
    /// The sentence boundaries of UAX #29.
    Sentence,
    /// Where UAX #14 lets a line break, or makes it.
    LineBreak,
    /// Words as a reader counts them: compounds, amounts and links are whole, and a dictionary divides Thai, Lao,
    /// Khmer, Burmese, Chinese and Japanese. The rules of the natural kinds may get better in a later release.
    NaturalWord,
    /// Sentences as a reader finds them: none ends at "Dr." or at the end of a wrapped line.
    NaturalSentence,
    /// Where a line may break, also between the words of Thai, Lao, Khmer and Burmese.
    NaturalLineBreak,
}

impl Boundary {
    /// Whether its rules look further than a cluster's, and ahead as well as back.
    pub(crate) const fn is_prose(self) -> bool {
        !matches!(self, Boundary::Grapheme | Boundary::CodePoint)
    }
}

/// Which way to go through the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Toward the end.
    Forward,
    /// Toward the start.
    Backward,
}
