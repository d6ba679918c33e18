//! Texts on which a careless implementation is quadratic, and the calls to try on them.

use textel::{Classes, Cut, Direction, Layout, Limits, Oversize, Rounding, Unit};

use super::operation::*;
use super::searching::Searching;

/// A name, a start, and what repeats after it.
const PATTERNS: [(&str, &str, &str); 41] = [
    ("flags", "", "\u{1F1E8}"),
    ("flags with marks", "", "\u{1F1E8}\u{301}"),
    ("marks on one base", "e", "\u{301}\u{323}"),
    ("marks on a pictograph", "🚀", "\u{301}"),
    ("a ZWJ chain", "", "👩\u{200D}"),
    ("ZWJs", "👩", "\u{200D}"),
    ("a linker chain", "", "क\u{94D}"),
    ("linkers", "क", "\u{94D}\u{301}"),
    ("Prepends", "", "\u{600}"),
    ("jamo", "", "\u{1100}"),
    ("jamo and syllables", "", "\u{1100}가\u{1161}\u{11A8}"),
    ("spaces", "", " "),
    ("spaces after a full stop", "A.", " "),
    ("brackets after a full stop", "A.", ")"),
    ("digits after a full stop", "A. ", "1 "),
    ("format characters", "a", "\u{2060}"),
    ("full stops", "", "."),
    ("one word", "", "c"),
    ("quotes", "", "«"),
    ("spaces after a quote", "«", " "),
    ("brackets", "1", ")"),
    ("digits", "$(", "1"),
    ("a number with no end", "1", ",/"),
    ("marks after an apostrophe", "a'", "\u{301}"),
    ("line ends", "a", "\n"),
    ("indentation", "a\n", "\t"),
    ("list numbers", "", "1. "),
    ("initials", "", "J. "),
    ("spaced full stops", "A", ". "),
    ("spaced quotes after a full stop", "A.", " \""),
    ("quoted sentences", "", "\"A!\" "),
    ("sentences in a heading", "# ", "Go. "),
    ("items", "", "2. a\n"),
    ("Thai with no space", "", "แมวกินปลา"),
    ("one Thai letter", "", "ก"),
    ("Thai marks", "ก", "\u{E48}"),
    ("one Han letter", "", "哈"),
    ("katakana", "", "ア"),
    ("one compound", "", "a-"),
    ("selectors", "❤", "\u{FE0F}"),
    ("a wide cluster", "क", "\u{93F}"),
];

pub fn texts(len: usize) -> Vec<(&'static str, Vec<u16>)> {
    let build = |(name, start, repeated)| {
        (name, utf16(start).into_iter().chain(utf16(repeated).into_iter().cycle()).take(len).collect())
    };
    let mut texts = Vec::from(PATTERNS.map(build));
    texts.push(("lone high surrogates", vec![0xD83C; len]));
    texts.push(("lone low surrogates", vec![0xDDE8; len]));
    texts.push((
        "all different",
        (0..len as u32 / 2).flat_map(|n| [0x4E00 + (n / 64) as u16, 0x300 + (n % 64) as u16]).collect(),
    ));
    texts
}

/// The like for terminals and Markdown. `…` in a start stands for a run of letters, half as long as the text.
const MARKED_UP: [(&str, &str, &str); 24] = [
    ("unfinished strings", "", "\x1B]a"),
    ("an unfinished string", "\x1B]", "a "),
    ("unfinished parameters", "\x1B[", "1;"),
    ("colour changes", "", "\x1B[31m\x1B[0m"),
    ("a colour for each letter", "", "\u{9B}31ma"),
    ("coloured flags", "", "\x1B[1m\u{1F1E8}"),
    ("bells", "\x1B[m", "a\x07"),
    ("a huge link", "\x1B]8;;…\x07", "a "),
    ("tabs", "a\x1B[m", "\t"),
    ("cells between tabs", "", "a\t"),
    ("an unclosed fence", "```\n", "a\n"),
    ("a huge opening line", "```…\n", "a\n"),
    ("blank lines in a fence", "> ```\n", ">\n"),
    ("rows", "a|b\n-|-\n", "c|d\n"),
    ("a huge header", "…|b\n-|-\n", "c|d\n"),
    ("nested quotations", "", "> "),
    ("nested items", "", "- "),
    ("headings", "", "# a\n"),
    ("unclosed front matter", "---\n", "a\n"),
    ("an unclosed comment", "<!--", "- \n"),
    ("square brackets", "", "["),
    ("unclosed links", "", "[a]( "),
    ("backticks", "a", "`"),
    ("runs of backticks", "a", "` `` ``` "),
];

pub fn marked_up_texts(len: usize) -> Vec<(&'static str, Vec<u16>)> {
    let build = |(name, start, repeated): (_, &str, _)| {
        let start = utf16(&start.replace('…', &"x".repeat(len / 2)));
        (name, start.into_iter().chain(utf16(repeated).into_iter().cycle()).take(len).collect())
    };
    MARKED_UP.map(build).into()
}

/// The calls for terminals and Markdown.
pub fn marked_up_operations(text: &[u16]) -> Vec<Operation> {
    use Operation::*;
    let (len, unit) = (text.len(), Unit::Terminal);
    let convert = |from, to| {
        let offsets = (0..textel::count(text, from)).step_by(3).collect();
        Convert { from, to, rounding: Rounding::Up, offsets }
    };
    let mut all = vec![StripEscapes, Count(unit), convert(unit, Unit::Utf16), convert(Unit::Utf16, unit)];
    for (unit, cut) in [(unit, Cut::Wrap), (unit, Cut::Markdown), (Unit::Utf16, Cut::Markdown)] {
        let [tight, half] = [30, len / 2].map(|max| Limits::NONE.with(unit, max));
        all.extend([Fit(half, cut), FitSuffix(half, cut)]);
        all.extend(SIDES.map(|side| Truncate(Truncating { limits: half, cut, side, marker: utf16("…") })));
        for (layout, oversize, overlap) in [
            (Layout::Whole, Oversize::Split, 0),
            (Layout::Trimmed, Oversize::Split, 10),
            (Layout::Trimmed, Oversize::KeepWord, 0),
            (Layout::Lines, Oversize::Split, 0),
        ] {
            let how = Splitting { limits: tight, cut, oversize, overlap: (unit, overlap) };
            let format = |indent: Vec<u16>| {
                Format(Formatting {
                    how,
                    layout,
                    first_indent: Vec::new(),
                    indent,
                    max_pieces: 0,
                    marker: Vec::new(),
                })
            };
            all.extend([Laid(how, layout, 2), format(utf16("  ")), format(vec![0x20; len])]);
        }
    }
    let how =
        Splitting { limits: Limits::NONE, cut: Cut::Markdown, oversize: Oversize::Split, overlap: (unit, 0) };
    all.push(Weighed { max: 30, overlap_max: 10, call: Box::new(Laid(how, Layout::Trimmed, 1)) });
    all
}

/// A text at two lengths, and each call on both.
pub struct Growth {
    pub name: &'static str,
    pub texts: [Vec<u16>; 2],
    pub calls: Vec<[Operation; 2]>,
}

/// Each text at `len` units and at ten times that.
pub fn growths(len: usize) -> impl Iterator<Item = Growth> {
    let both = move |texts: fn(usize) -> Vec<_>, is_marked_up: bool| {
        texts(len).into_iter().zip(texts(10 * len)).map(
            move |((name, short), (_, long)): ((_, Vec<_>), _)| {
                let calls = |text: &[u16]| {
                    [marked_up_operations(text), if is_marked_up { Vec::new() } else { operations(text) }]
                        .concat()
                };
                let calls = calls(&short).into_iter().zip(calls(&long)).map(Into::into).collect();
                Growth { name, texts: [short, long], calls }
            },
        )
    };
    both(texts, false).chain(both(marked_up_texts, true))
}

/// Every other operation, in the ways that make it work hardest. The list has the same shape for any text.
pub fn operations(text: &[u16]) -> Vec<Operation> {
    use Operation::*;
    let len = text.len();
    let mut all = vec![
        Reverse,
        ToUtf32,
        FromUtf32(vec![0x1F680; len]),
        Compare(text.to_vec()),
        FindLoneSurrogate,
        Repair,
    ];
    for kind in ALL_KINDS {
        all.extend([Boundaries(kind), Settled(kind), Replace(kind, Classes::EMOJI, utf16("_"))]);
        all.extend([Segments(kind, Classes::EMOJI), SegmentWalk(kind, Classes::LETTER | Classes::OTHER, 3)]);
        all.extend(QUERIES.map(|query| Ask(query, kind, len / 2)));
        all.extend(DIRECTIONS.map(|direction| Walk(kind, direction, 3)));
    }
    all.extend(STREAM_KINDS.map(|kind| Stream { kind, buffer_len: 37, capacity: 20 }));
    all.extend([IsMandatory(len / 2), Backspace(len)]);
    for cut in CUTS {
        all.extend(laid_and_weighed(cut, len));
    }
    all.extend(pairs_of_limits(len));
    // The two kinds of column share all their code.
    for &unit in &UNITS[..5] {
        let spread: Vec<usize> = (0..textel::count(text, unit)).step_by(3).collect();
        all.push(Count(unit));
        all.extend(UNITS.map(|to| Convert {
            from: unit,
            to,
            rounding: Rounding::Up,
            offsets: spread.clone(),
        }));
        for cut in CUTS {
            let (tight, half) = (Limits::NONE.with(unit, 13), Limits::NONE.with(unit, len / 2));
            all.extend([Fit(half, cut), FitSuffix(half, cut)]);
            all.extend(
                SIDES
                    .map(|side| PlanTruncation(Truncating { limits: half, cut, side, marker: utf16("…") })),
            );
            for oversize in [Oversize::Split, Oversize::Keep] {
                all.push(Split(tight, cut, oversize));
                all.push(Split(tight.with(Unit::Utf8, 50), cut, oversize));
                all.push(Pieces(Splitting { limits: tight, cut, oversize, overlap: (unit, 6) }, 2));
                all.push(Windows(Splitting { limits: tight, cut, oversize, overlap: (Unit::Grapheme, 2) }));
                all.push(Windows(Splitting { limits: tight, cut, oversize, overlap: (Unit::Utf8, 9) }));
            }
        }
    }
    all.push(Truncate(Truncating {
        limits: Limits::NONE.with(Unit::Utf8, len),
        cut: CUTS[2],
        side: SIDES[2],
        marker: utf16("…"),
    }));
    for needle in [&text[2..4], &text[2..len / 2], &[&text[..len / 2], &[1]].concat()] {
        all.push(FindAll(needle.to_vec()));
        all.extend([
            Find(needle.to_vec(), Direction::Forward, 0),
            Find(needle.to_vec(), Direction::Backward, len),
        ]);
    }
    for level in EQUIVALENCES {
        all.extend([
            Fold(level),
            Equivalent(level, text[1..].to_vec()),
            CountDistinct(level),
            Distinct(level),
        ]);
    }
    all.extend(Searching::hostile(text).into_iter().map(Search));
    let czech = || "cs".to_owned();
    all.extend([CountLetters(czech()), LetterBoundaries(czech()), ReverseLetters(czech())]);
    all.push(CountDistinctLetters(czech(), EQUIVALENCES[3]));
    all
}

fn laid_and_weighed(cut: Cut, len: usize) -> Vec<Operation> {
    use Operation::*;
    let laid = |limits, layout, overlap| {
        Laid(Splitting { limits, cut, oversize: Oversize::Split, overlap: (Unit::Utf16, overlap) }, layout, 2)
    };
    let weighed = |max, overlap_max, call| Weighed { max, overlap_max, call: Box::new(call) };
    let columns = Limits::NONE.with(Unit::Column, 13);
    let mut all = vec![
        laid(Limits::NONE.with(Unit::Utf8, 13), Layout::Trimmed, 5),
        laid(columns, Layout::Lines, 0),
        laid(columns.with(Unit::Grapheme, 20), Layout::Trimmed, 0),
        weighed(13, 5, laid(Limits::NONE, Layout::Whole, 0)),
        weighed(13, 0, laid(Limits::NONE, Layout::Lines, 0)),
    ];
    let truncating = Truncating { limits: Limits::NONE, cut, side: SIDES[2], marker: utf16("…") };
    all.push(weighed(len / 2, 0, PlanTruncation(truncating)));
    all
}

/// A tight limit beside one that is loose or huge, for every pair of the units and a measure.
fn pairs_of_limits(len: usize) -> Vec<Operation> {
    let split = |limits| {
        let how = Splitting { limits, cut: Cut::Wrap, oversize: Oversize::Split, overlap: (Unit::Utf16, 0) };
        Operation::Laid(how, Layout::Whole, 2)
    };
    let weighed = |max, limits| Operation::Weighed { max, overlap_max: 0, call: Box::new(split(limits)) };
    let mut all = Vec::new();
    for (unit, loose) in ALL_UNITS.into_iter().flat_map(|unit| [(unit, 30), (unit, 4 * len)]) {
        let [tight, loose_limit] = [13, loose].map(|max| Limits::NONE.with(unit, max));
        all.extend([weighed(13, loose_limit), weighed(loose, tight)]);
        let others = ALL_UNITS.into_iter().filter(|&other| other != unit);
        all.extend(others.map(|other| split(tight.with(other, loose))));
    }
    all
}

/// A call in short, without the texts and offsets that it holds.
pub fn describe(operation: &Operation) -> String {
    format!("{operation:?}").replace(&usize::MAX.to_string(), "-").chars().take(220).collect()
}
