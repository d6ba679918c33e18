//! The types and constants of the C interface. Their values and layouts never change.

use libc::size_t;

/// The longest text, in code units: 2^31 - 1.
pub const TEXTEL_MAX_LEN: size_t = 2147483647;

/// What a function returns: TEXTEL_OK, or why it failed.
pub type textel_status = i32;
/// Success.
pub const TEXTEL_OK: textel_status = 0;
/// The result does not fit `capacity`. `needed` has its size.
pub const TEXTEL_BUFFER_TOO_SMALL: textel_status = 1;
/// A pointer that is needed is null.
pub const TEXTEL_NULL_POINTER: textel_status = 2;
/// An offset is past the end of the text.
pub const TEXTEL_OUT_OF_RANGE: textel_status = 3;
/// An argument makes no sense.
pub const TEXTEL_INVALID_ARGUMENT: textel_status = 4;
/// The text is longer than TEXTEL_MAX_LEN.
pub const TEXTEL_TOO_LONG: textel_status = 5;
/// Not even one cluster or code point is within the limits.
pub const TEXTEL_DOES_NOT_FIT: textel_status = 6;
/// Working memory could not be allocated.
pub const TEXTEL_OUT_OF_MEMORY: textel_status = 7;
/// A fault in textel, or the text changed during the call.
pub const TEXTEL_INTERNAL: textel_status = 8;
/// Not a failure: measure the candidate in the `textel_measure`, and make the same call again.
pub const TEXTEL_NEEDS_MEASURE: textel_status = 9;

/// What a length or an offset is counted in: a TEXTEL_UNIT_ value.
pub type textel_unit = u32;
/// Extended grapheme clusters: what a reader calls characters.
pub const TEXTEL_UNIT_GRAPHEME: textel_unit = 0;
/// Code points. A lone surrogate is one.
pub const TEXTEL_UNIT_CODE_POINT: textel_unit = 1;
/// UTF-16 code units.
pub const TEXTEL_UNIT_UTF16: textel_unit = 2;
/// UTF-8 bytes. A lone surrogate counts as the three of U+FFFD.
pub const TEXTEL_UNIT_UTF8: textel_unit = 3;
/// The columns of a terminal that knows clusters: each takes 0, 1 or 2. Tabs and escape sequences mean nothing.
pub const TEXTEL_UNIT_COLUMN: textel_unit = 4;
/// The same where characters of ambiguous width are shown wide, as in East Asian terminals.
pub const TEXTEL_UNIT_COLUMN_CJK: textel_unit = 5;
/// Columns of text for a terminal: escape sequences take none and are never cut, and a tab reaches to the next
/// multiple of 8 from the start of its line or piece. A limit in another unit beside it counts the sequences.
pub const TEXTEL_UNIT_TERMINAL: textel_unit = 6;
/// The same where characters of ambiguous width are shown wide.
pub const TEXTEL_UNIT_TERMINAL_CJK: textel_unit = 7;

/// A kind of boundary: a TEXTEL_BOUNDARY_ value.
pub type textel_boundary = u32;
/// Between extended grapheme clusters.
pub const TEXTEL_BOUNDARY_GRAPHEME: textel_boundary = 0;
/// Between code points: anywhere but inside a surrogate pair.
pub const TEXTEL_BOUNDARY_CODE_POINT: textel_boundary = 1;
/// The word boundaries of UAX #29. Spaces and punctuation are segments too. There is no dictionary.
pub const TEXTEL_BOUNDARY_WORD: textel_boundary = 2;
/// The sentence boundaries of UAX #29.
pub const TEXTEL_BOUNDARY_SENTENCE: textel_boundary = 3;
/// Where UAX #14 lets a line break, or makes it.
pub const TEXTEL_BOUNDARY_LINE_BREAK: textel_boundary = 4;
/// Words as a reader counts them: compounds, amounts and links are whole, and a dictionary divides Thai, Lao,
/// Khmer, Burmese, Chinese and Japanese. The rules of the natural kinds may get better in a later release.
pub const TEXTEL_BOUNDARY_NATURAL_WORD: textel_boundary = 5;
/// Sentences as a reader finds them: none ends at "Dr." or at the end of a wrapped line.
pub const TEXTEL_BOUNDARY_NATURAL_SENTENCE: textel_boundary = 6;
/// Where a line may break, also between the words of Thai, Lao, Khmer and Burmese.
pub const TEXTEL_BOUNDARY_NATURAL_LINE_BREAK: textel_boundary = 7;

/// A set of the classes of segments: TEXTEL_CLASS_ bits. A segment has one class: the first of EMOJI, LETTER,
/// NUMBER, PICTOGRAPH, OTHER and SPACE that one of its clusters has.
pub type textel_classes = u32;
/// A cluster that begins with a letter of any script.
pub const TEXTEL_CLASS_LETTER: textel_classes = 1;
/// One that begins with a digit or another numeral.
pub const TEXTEL_CLASS_NUMBER: textel_classes = 2;
/// One that is shown as an emoji.
pub const TEXTEL_CLASS_EMOJI: textel_classes = 4;
/// A pictograph that is shown as text, such as the copyright sign or a bare U+2764.
pub const TEXTEL_CLASS_PICTOGRAPH: textel_classes = 8;
/// White space, no-break spaces and line ends among it.
pub const TEXTEL_CLASS_SPACE: textel_classes = 16;
/// Punctuation, symbols and all the rest.
pub const TEXTEL_CLASS_OTHER: textel_classes = 32;
/// Every class.
pub const TEXTEL_CLASS_ALL: textel_classes = 63;

/// Which way to go: a TEXTEL_DIRECTION_ value.
pub type textel_direction = u32;
/// Toward the end.
pub const TEXTEL_DIRECTION_FORWARD: textel_direction = 0;
/// Toward the start.
pub const TEXTEL_DIRECTION_BACKWARD: textel_direction = 1;

/// Where an offset inside a character goes: a TEXTEL_ROUNDING_ value.
pub type textel_rounding = u32;
/// To the character's start.
pub const TEXTEL_ROUNDING_DOWN: textel_rounding = 0;
/// To the character's end.
pub const TEXTEL_ROUNDING_UP: textel_rounding = 1;

/// Where text may be cut: a TEXTEL_CUT_ value. For text that people read, take WRAP or a later one.
pub type textel_cut = u32;
/// Between clusters.
pub const TEXTEL_CUT_GRAPHEME: textel_cut = 0;
/// Between code points. It keeps pairs whole, but may part a letter from its accent.
pub const TEXTEL_CUT_CODE_POINT: textel_cut = 1;
/// At a word boundary between clusters, or as TEXTEL_CUT_GRAPHEME if none is within the limits.
/// That may be inside a link or before a full stop: TEXTEL_CUT_WRAP cuts where a reader would.
pub const TEXTEL_CUT_WORD: textel_cut = 2;
/// At a sentence boundary between clusters, or as TEXTEL_CUT_WORD if none is within the limits.
/// Every line end is one, and so is the end of "Dr.": TEXTEL_CUT_PARAGRAPH cuts where a reader would.
pub const TEXTEL_CUT_SENTENCE: textel_cut = 3;
/// For previews and lines: after a space or between ideographs, or else where a line may break, or else between
/// clusters. Links, tags and numbers stay whole if they can.
pub const TEXTEL_CUT_WRAP: textel_cut = 4;
/// For logs, code and lists: after a line end, or else as TEXTEL_CUT_WRAP.
pub const TEXTEL_CUT_NEWLINE: textel_cut = 5;
/// For messages, documents and chunks for search: after a blank line if the piece is a third full, or else after
/// a sentence, or else as TEXTEL_CUT_NEWLINE.
pub const TEXTEL_CUT_PARAGRAPH: textel_cut = 6;
/// For Markdown, and for chat messages: before a heading, between blocks, between the rows of a table or the lines
/// of code, after a sentence, a line or a clause, or else as TEXTEL_CUT_WRAP. Code, tables and links that fit a
/// piece stay whole, and a heading stays with its text.
pub const TEXTEL_CUT_MARKDOWN: textel_cut = 7;

/// What becomes of the white space between pieces: a TEXTEL_LAYOUT_ value.
pub type textel_layout = u32;
/// It stays, so the pieces join up to the text.
pub const TEXTEL_LAYOUT_WHOLE: textel_layout = 0;
/// Pieces have none at either end, are measured without it, and are never empty.
pub const TEXTEL_LAYOUT_TRIMMED: textel_layout = 1;
/// Each line of the text is split and trimmed by itself, but keeps its indentation. A blank line is an empty
/// piece, and a last line end adds none. With TEXTEL_CUT_WRAP, this wraps text. Lines cannot overlap.
pub const TEXTEL_LAYOUT_LINES: textel_layout = 2;

/// What to do with a cluster that is over a limit by itself: a TEXTEL_OVERSIZE_ value.
/// With TEXTEL_CUT_CODE_POINT, read "code point" for "cluster".
pub type textel_oversize = u32;
/// Cut the cluster between code points. If not even one fits, return TEXTEL_DOES_NOT_FIT.
pub const TEXTEL_OVERSIZE_SPLIT: textel_oversize = 0;
/// Give the cluster a piece of its own, which is over the limit.
pub const TEXTEL_OVERSIZE_KEEP: textel_oversize = 1;
/// Return TEXTEL_DOES_NOT_FIT.
pub const TEXTEL_OVERSIZE_FAIL: textel_oversize = 2;
/// As TEXTEL_OVERSIZE_KEEP, and so for a whole word: a run with no gap in it, such as a link.
pub const TEXTEL_OVERSIZE_KEEP_WORD: textel_oversize = 3;

/// The part of a text that truncation leaves out: a TEXTEL_SIDE_ value.
pub type textel_side = u32;
/// Leave out the end.
pub const TEXTEL_SIDE_END: textel_side = 0;
/// Leave out the start.
pub const TEXTEL_SIDE_START: textel_side = 1;
/// Leave out the middle. The start gets half of the room, and each end gets what the other leaves.
pub const TEXTEL_SIDE_MIDDLE: textel_side = 2;

/// A maximum length. All the limits passed to a function hold at once; none means unlimited.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct textel_limit {
    /// What `max` is counted in.
    pub unit: textel_unit,
    /// The greatest length allowed. 0 means 0.
    pub max: size_t,
}

/// A part of a text.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct textel_range {
    /// Its first code unit.
    pub start: u32,
    /// One past its last.
    pub end: u32,
}

impl From<std::ops::Range<usize>> for textel_range {
    fn from(range: std::ops::Range<usize>) -> Self {
        textel_range { start: range.start as u32, end: range.end as u32 }
    }
}

/// A truncated text: the text up to `head_end`, `marker_len` units of the marker, and the text from
/// `tail_start` on. The text is untouched exactly when `head_end == tail_start`.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct textel_truncation {
    /// Where the part left out starts.
    pub head_end: size_t,
    /// Where it ends.
    pub tail_start: size_t,
    /// The marker's length if it is used, otherwise 0.
    pub marker_len: size_t,
}

/// The start of C's `textel_splitter`: the options for ranges. [`textel_formatting_splitter`] is all of it, since
/// more fields here would break the Rust programs that name each.
/// cbindgen:ignore
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct textel_splitter {
    /// `sizeof(textel_splitter)`. It lets later versions add options.
    pub size: size_t,
    /// What each piece is within.
    pub limits: *const textel_limit,
    /// The number of limits.
    pub limit_count: size_t,
    /// Where to cut.
    pub cut: textel_cut,
    /// What to do with a cluster that is over a limit by itself.
    pub oversize: textel_oversize,
    /// How much of the piece before each begins with, as in textel_windows(). A `max` of 0 is none.
    pub overlap: textel_limit,
    /// What becomes of white space.
    pub layout: textel_layout,
    /// 0.
    pub reserved: u32,
}

/// How to split text. Start from all zeros, which ask for nothing, and set `size`.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct textel_formatting_splitter {
    /// `sizeof(textel_splitter)`. It lets later versions add options.
    pub size: size_t,
    /// What each piece is within.
    pub limits: *const textel_limit,
    /// The number of limits.
    pub limit_count: size_t,
    /// Where to cut.
    pub cut: textel_cut,
    /// What to do with a cluster that is over a limit by itself.
    pub oversize: textel_oversize,
    /// How much of the piece before each begins with, as in textel_windows(). A `max` of 0 is none.
    pub overlap: textel_limit,
    /// What becomes of white space.
    pub layout: textel_layout,
    /// 0.
    pub reserved: u32,
    /// What goes before the first piece. This and the rest are for textel_format_pieces(): the calls that give
    /// ranges refuse them.
    pub first_indent: *const u16,
    /// Its length.
    pub first_indent_len: size_t,
    /// What goes before each of the other pieces.
    pub indent: *const u16,
    /// Its length.
    pub indent_len: size_t,
    /// What ends the last of `max_pieces`, if text is left out.
    pub marker: *const u16,
    /// Its length.
    pub marker_len: size_t,
    /// The most pieces to give. 0 is any number.
    pub max_pieces: size_t,
}

/// A limit in a measure of the caller's own: tokens, SMS septets, pixels. Set it to all zeros, then set `max`.
///
/// Nothing calls back. While a call returns TEXTEL_NEEDS_MEASURE, measure the text of `head`, `marker_len` units
/// of the marker and the text of `tail` as one string, store the size in `answer`, and make the same call again.
/// After any other status it is ready for the next result. To give up half way, set it to zeros again.
///
/// Every result has been measured to fit, so the measure need be neither additive nor monotonic. It is asked a
/// logarithmic number of times, and never about text more than a few times as long as one that fits.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct textel_measure {
    /// The greatest size allowed.
    pub max: u32,
    /// For textel_measured_piece(): the greatest size of the overlap, which is less than `max`. 0 is none.
    pub overlap_max: u32,
    /// The size of the last candidate.
    pub answer: u32,
    /// The candidate's first part. Outside a truncation it is the only one.
    pub head: textel_range,
    /// The marker's length if the candidate has it, otherwise 0.
    pub marker_len: u32,
    /// The candidate's last part.
    pub tail: textel_range,
    /// Private, and not a format to store.
    pub opaque: [u32; 504],
}

/// How far a lazy split has got. Set it to all zeros to begin, and use it for one text.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct textel_cursor {
    /// Private, and not a format to store.
    pub opaque: [u64; 4],
}

/// The state of a stream. It holds no pointers, so it can be copied, and needs no freeing.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct textel_stream {
    /// Private, and not a format to store.
    pub opaque: [u64; 4],
}

/// What one call of textel_stream_feed() did.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct textel_progress {
    /// The code units taken from the buffer. Feed the rest again.
    pub consumed: size_t,
    /// The number of boundaries that became final.
    pub boundaries: size_t,
    /// The last final boundary, from the start of the stream. The text before it can be passed on.
    pub settled: u64,
}

/// One of the different characters of a text.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct textel_tally {
    /// Where it first appears.
    pub start: u32,
    /// Where that appearance ends.
    pub end: u32,
    /// How often it and its equivalents appear.
    pub count: u32,
}
