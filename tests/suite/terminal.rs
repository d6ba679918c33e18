//! Terminal text, held to the stripped text and played into an emulator.

use textel::{Cut, Format, Layout, Limits, Oversize, Side, Splitter, Unit};
use widestring::U16String;

use crate::support::abi::Caller;
use crate::support::laws;
use crate::support::operation::*;
use crate::{scaled, seeded};

#[test]
fn stripped_every_result_is_that_of_the_stripped_text() {
    let (mut caller, mut choices) = (Caller::default(), seeded(40));
    for _ in 0..scaled(40_000, 4_000, 500) {
        laws::terminal::check_drawn(&mut caller, &mut choices);
    }
}

#[test]
fn long_texts_are_stripped_and_counted_as_the_model_does() {
    let (mut caller, mut choices) = (Caller::default(), seeded(41));
    for _ in 0..scaled(2_000, 200, 30) {
        let text: Vec<_> =
            (0..20).flat_map(|_| laws::text(&mut choices, laws::terminal::TOKENS, 60)).collect();
        for operation in [Operation::StripEscapes, Operation::Count(Unit::Terminal)] {
            crate::support::check(&mut caller, &operation, &text, 700);
        }
    }
}

const STYLED: &str = "a~word~word ~ ~ ~. A~漢字~é~\x1B[31m~\x1B[0m~\x1B[m~\x1B[1;4m~\x1B[22m~\x1B[24;39m~\x1B[3;7m~\x1B[27m~\x1B[92;104m~\
    \x1B[38;5;1m~\x1B[48;2;0;22;1m~\x1B[38:2:1:2:3m~\x1B[49m~\x1B[;3m~\x1B]8;;http://a.b\x1B\\~\x1B]8;;\x07";

/// A character that is no space, its colours, and its attributes.
type Cell = (String, [vt100::Color; 2], [bool; 4]);

/// What a terminal shows of `text` on one line, and of an `x` after it. Also the columns before that `x`.
fn played(text: &U16String) -> (Vec<Cell>, Cell, usize) {
    let mut terminal = vt100::Parser::new(2.try_into().unwrap(), 400.try_into().unwrap(), 0);
    terminal.process(text.to_string().unwrap().as_bytes());
    let columns = terminal.screen().cursor_position().1;
    terminal.process(b"x");
    let cells = (0..=columns).map(|column| terminal.screen().cell(0, column).unwrap());
    let mut cells: Vec<_> = cells
        .filter(|cell| !cell.contents().trim().is_empty())
        .map(|cell| {
            let attributes = [cell.bold(), cell.italic(), cell.underline(), cell.inverse()];
            (cell.contents().to_owned(), [cell.fgcolor(), cell.bgcolor()], attributes)
        })
        .collect();
    let after = cells.pop().unwrap();
    (cells, after, columns.into())
}

/// For each character that is no space, and for the end, whether it is in a link. The emulator has no links.
fn linked(text: &U16String) -> Vec<bool> {
    let text = text.to_string().unwrap();
    let mut parts = text.split("\x1B]8;;");
    let first = parts.next().map(|part| (false, part.to_owned()));
    let parts: Vec<_> =
        first.into_iter().chain(parts.map(|part| (part.starts_with('h'), format!("\x1B]{part}")))).collect();
    let shown = |part: &str| laws::ink(textel::strip_escapes(utf16(part)).unwrap().as_slice()).len();
    let each = parts.iter().flat_map(|(is_linked, part)| std::iter::repeat_n(*is_linked, shown(part)));
    each.chain(parts.last().map(|last| last.0)).collect()
}

#[test]
fn each_piece_shows_what_it_did_in_the_whole_and_leaves_nothing_open() {
    let (mut choices, (_, plain, _)) = (seeded(42), played(&U16String::new()));
    for _ in 0..scaled(20_000, 2_000, 200) {
        let text = U16String::from(laws::text(&mut choices, STYLED, 50));
        let (max, cut) = (2 + choices.below(30), choices.pick(&ALL_CUTS));
        let splitter = Splitter::new(Limits::NONE.with(Unit::Terminal, max), cut, Oversize::Split);
        let formatted =
            splitter.with_layout(choices.pick(&LAYOUTS)).unwrap().format(&text, Format::new()).unwrap();
        let (mut cells, mut links) = (Vec::new(), Vec::new());
        for piece in formatted.pieces().map(U16String::from) {
            let (shown, after, columns) = played(&piece);
            cells.extend(shown);
            links.extend(linked(&piece));
            assert!(columns <= max && after == plain && links.pop() == Some(false), "{piece:?} of {text:?}");
        }
        assert_eq!(cells, played(&text).0, "{cut:?} {max} on {text:?}");
        assert_eq!(links, linked(&text)[..links.len()], "{cut:?} {max} on {text:?}");
    }
}

#[test]
fn a_truncation_shows_its_parts_as_they_were_and_the_marker_as_its_neighbour() {
    let (mut choices, (_, plain, _)) = (seeded(43), played(&U16String::new()));
    for _ in 0..scaled(20_000, 2_000, 200) {
        let text = U16String::from(laws::text(&mut choices, &STYLED.replace(' ', ""), 50));
        let (max, cut, side) = (1 + choices.below(20), choices.pick(&ALL_CUTS), choices.pick(&SIDES));
        let short =
            textel::truncate(&text, Limits::NONE.with(Unit::Terminal, max), cut, side, utf16("…")).unwrap();
        let ((whole, _, width), (cells, after, columns)) = (played(&text), played(&short));
        if width <= max {
            assert_eq!(short, text);
            continue;
        }
        let marker = cells.iter().position(|cell| cell.0 == "…").unwrap();
        let (head, tail) = (&cells[..marker], &cells[marker + 1..]);
        assert!(whole.starts_with(head) && whole.ends_with(tail), "{short:?} of {text:?}");
        let neighbour = head.last().or(tail.first()).unwrap_or(&plain);
        assert_eq!((cells[marker].1, cells[marker].2), (neighbour.1, neighbour.2), "{short:?} of {text:?}");
        assert!(
            columns <= max && after == plain && linked(&short).pop() == Some(false),
            "{short:?} of {text:?}"
        );
    }
}

#[test]
fn output_is_linear_with_a_huge_link_or_a_million_colours() {
    let words = "word ".repeat(2_000);
    let link = format!("\x1B]8;;{}\x1B\\{words}", "x".repeat(5_000));
    let colours = (0..scaled(1_000_000, 100_000, 10_000))
        .map(|n| format!("\x1B[38;5;{}m", n % 256))
        .collect::<String>()
        + &words;
    let lines = Splitter::new(Limits::NONE.with(Unit::Terminal, 10), Cut::Wrap, Oversize::Split)
        .with_layout(Layout::Lines)
        .unwrap();
    for text in [link, colours].map(|text| utf16(&text)) {
        let formatted = lines.format(&text, Format::new()).unwrap();
        assert_eq!(formatted.ends().len(), 1_000);
        assert!(formatted.text().len() <= text.len() + 20 * 1_000);
        let end = textel::truncate(
            &text,
            Limits::NONE.with(Unit::Terminal, 10),
            Cut::Wrap,
            Side::Start,
            utf16("…"),
        );
        assert!(end.unwrap().len() < 40);
    }
}

#[test]
fn each_form_of_a_style_is_opened_again() {
    let splitter = Splitter::new(Limits::NONE.with(Unit::Terminal, 1), Cut::Grapheme, Oversize::Split);
    for (given, opened) in [
        ("2", "2"),
        ("05", "5"),
        ("107", "107"),
        ("4:3", "4:3"),
        ("1;38", "1"),
        ("38;5;0", "38;5;0"),
        ("48:5:9", "48;5;9"),
        ("58;2;0;0;0", "58;2;0;0;0"),
        ("38:2::1:2:3", "38;2;1;2;3"),
        ("31;4:2;1;2;22;3;4:0", "3;31"),
    ] {
        let pieces = splitter.format(&utf16(&format!("\x1B[{given}mab")), Format::new()).unwrap();
        let last = pieces.pieces().next_back().unwrap().to_string_lossy();
        assert_eq!(last, format!("\x1B[{opened}mb\x1B[0m"), "{given}");
    }
}
