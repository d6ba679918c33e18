//! The Markdown cut, held to its laws and to pulldown-cmark's blocks.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag};
use textel::{Cut, Format, Layout, Limits, Measure, Oversize, Splitter, Unit};

use crate::support::abi::Caller;
use crate::support::api::{self, Rope};
use crate::support::draw::Choices;
use crate::support::laws;
use crate::support::operation::*;
use crate::{scaled, seeded};

#[test]
fn nothing_is_lost_and_no_piece_is_over() {
    let (mut caller, mut choices) = (Caller::default(), seeded(44));
    for _ in 0..scaled(100_000, 10_000, 1_000) {
        laws::markdown::check_drawn(&mut caller, &mut choices);
    }
}

const BLOCKS: [&str; 14] = [
    "Some words. More of them,\nand a line.",
    "Word",
    "# Heading",
    "Heading\n---",
    "```py\na = 1\n\n# b\n- c\n```",
    "~~~~\n~~~\n```\nx. Y\n~~~~~",
    "````\n```\nz\n```\n````",
    "    code\n\n    # more",
    "| k | v |\n|---|:-:|\n| a | B. C |\n| d \\| | e |\n",
    "k | v\n--|--\na | b\nc | d\n",
    "<div>\n```\n</div>\n",
    "<!-- a\n\n```\n-->",
    "***",
    "``` not `a` fence",
];

/// Blocks in lists and quotations. It is all ASCII, so offsets in bytes are those in units.
fn document(choices: &mut Choices, depth: usize) -> String {
    let mut text = String::new();
    for _ in 0..1 + choices.below(if depth == 0 { 8 } else { 3 }) {
        if depth < 3 && choices.below(4) == 0 {
            let (first, later) =
                choices.pick(&[("> ", "> "), ("- ", "  "), ("1. ", "   "), ("*   ", "    ")]);
            text += &format!(
                "{first}{}",
                document(choices, depth + 1).trim_end().replace('\n', &format!("\n{later}"))
            );
        } else {
            text += choices.pick(&BLOCKS);
        }
        text += choices.pick(&["\n", "\n\n", "\n\n"]);
    }
    text
}

/// The whole lines of each block of code and each table.
fn code_and_tables(text: &str) -> Vec<Range<usize>> {
    let events = Parser::new_ext(text, Options::ENABLE_TABLES).into_offset_iter();
    let blocks = events.filter(|(event, _)| matches!(event, Event::Start(Tag::CodeBlock(_) | Tag::Table(_))));
    let line_start = |at: usize| text[..at].rfind('\n').map_or(0, |end| end + 1);
    blocks.map(|(_, range)| line_start(range.start)..text[..range.end].trim_end().len()).collect()
}

#[test]
fn code_and_tables_that_fit_a_piece_stay_whole() {
    let (mut choices, mut kept) = (seeded(45), 0);
    for _ in 0..scaled(30_000, 3_000, 300) {
        let text = document(&mut choices, 0).replace('\n', choices.pick(&["\n", "\r\n"]));
        let (units, max) = (utf16(&text), 20 + choices.below(150));
        let how = |limits| Splitting {
            limits,
            cut: Cut::Markdown,
            oversize: Oversize::Split,
            overlap: (Unit::Utf16, 0),
        };
        let (rope, laid) =
            (Rope::new(&units, usize::MAX), |limits| Operation::Laid(how(limits), Layout::Trimmed, 1));
        let ends = match choices.below(2) {
            0 => api::run(&laid(Limits::NONE.with(Unit::Utf16, max)), &rope).unwrap(),
            _ => api::measured(&laid(Limits::NONE), &rope, Measure::new(max, <[u16]>::len)),
        };
        let pieces = laws::ranges(&ends.unwrap());
        for block in code_and_tables(&text).into_iter().filter(|block| block.len() <= max) {
            let holds = |piece: &Range<usize>| piece.start <= block.start && block.end <= piece.end;
            assert!(pieces.iter().any(holds), "{block:?} of {text:?} in {pieces:?} at {max}");
            kept += 1;
        }
    }
    assert!(kept > 300);
}

fn pieces(text: &str, max: usize) -> Vec<String> {
    let splitter = Splitter::new(Limits::NONE.with(Unit::Utf16, max), Cut::Markdown, Oversize::Split);
    let formatted =
        splitter.with_layout(Layout::Trimmed).unwrap().format(&utf16(text), Format::new()).unwrap();
    formatted.pieces().map(|piece| piece.to_string().unwrap()).collect()
}

#[test]
fn past_the_deepest_nesting_the_text_is_plain() {
    let fenced = |marks: &str| format!("{marks}```\n{}", format!("{marks}line\n").repeat(20));
    assert!(pieces(&fenced(&">".repeat(64)), 400).iter().all(|piece| piece.ends_with("```")));
    assert!(pieces(&fenced(&">".repeat(65)), 400)[1..].iter().all(|piece| !piece.contains('`')));
}

#[test]
fn output_is_linear_with_a_huge_table_or_header() {
    let rows = scaled(1_000_000, 50_000, 5_000);
    for (header, is_repeated) in [("k".repeat(20), true), ("k".repeat(rows), false)] {
        let text = format!("| {header} |\n|-|\n{}", "| v |\n".repeat(rows));
        let pieces = pieces(&text, 100);
        assert_eq!(pieces.last().unwrap().starts_with("| k"), is_repeated);
        assert!(pieces.iter().map(String::len).sum::<usize>() <= 2 * text.len());
    }
}

#[test]
fn a_table_ends_with_its_quotation() {
    let pieces = pieces(&format!("> k | v\n> --|--\n> a | b\n{}", "c | d\n".repeat(30)), 60);
    assert!(pieces.len() > 2 && pieces[1..].iter().all(|piece| piece.starts_with("c | d")), "{pieces:?}");
}
