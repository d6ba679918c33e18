//! With its sequences stripped, every result is what the stripped text gives.

use textel::{Cut, Error, Layout, Limits, Oversize, Side, Unit};

use super::super::abi::Caller;
use super::super::draw::Choices;
use super::super::model::terminal::{shown_before, strip};
use super::super::operation::*;
use super::{formatted_pieces, formatting, ink, is_within, ranges, run, units};

pub const TOKENS: &str = "a~word~word ~ ~ ~, ~. A~\t~\n~\r\n~漢字~e~\u{301}~👩\u{200D}~🚀~\u{FE0F}~\u{1F1E8}~±~- ~> ~```~\
    \x1B[31m~\x1B[0m~\x1B[m~\x1B[1;4m~\x1B[38;5;9m~\x1B[48:2::1:2:3m~\x1B[K~\x1B(B~\u{9B}7m~\x1B7~\x1B[?25l~\x1B[2 q~\
    \x1B]8;;http://a.b\x1B\\~\x1B]8;;\x07~\x1BPq\u{9B}1m\u{9C}~\x1B~\x1B[~\x1B]~\u{9B}~\x07~\x1B\\~1;~m~\\~[~\
    a run of plain words that is long enough to fill a block of the kernels ";

pub fn check_drawn(caller: &mut Caller, choices: &mut Choices) {
    let text = super::text(choices, TOKENS, 40);
    check(caller, choices, &text);
}

pub fn check(caller: &mut Caller, choices: &mut Choices, text: &[u16]) {
    use Operation::*;
    let (stripped, shown) = (strip(text), shown_before(text));
    let (unit, cut) = (choices.pick(&[Unit::Terminal, Unit::TerminalCjk]), choices.pick(&ALL_CUTS));
    let limits = Limits::NONE.with(unit, choices.size(&stripped));
    let (layout, oversize) = (choices.pick(&LAYOUTS), choices.pick(&ALL_OVERSIZES));
    let overlap = (choices.pick(&ALL_UNITS), choices.pick(&[0, 0, 0, 3]));
    let how = Splitting { limits, cut, oversize, overlap };
    let marker = utf16(choices.pick(&["", "…", "…", " \t+"]));
    let truncating = Truncating { limits, cut, side: choices.pick(&SIDES), marker };
    let mut offsets: Vec<_> = (0..3).map(|_| choices.size(&stripped)).collect();
    offsets.sort();
    let rounding = choices.pick(&ROUNDINGS);
    let operations = [
        StripEscapes,
        Count(unit),
        Convert { from: unit, to: Unit::Utf16, rounding, offsets },
        Fit(limits, cut),
        FitSuffix(limits, cut),
        PlanTruncation(truncating.clone()),
        Truncate(truncating.clone()),
        Laid(how, layout, 1 + choices.below(3)),
        Format(formatting(choices, how, layout)),
    ];
    let operation = &operations[choices.below(operations.len())];
    let context = || format!("{operation:?} on {:?}", String::from_utf16_lossy(text));
    let has_model = cut != Cut::Markdown && oversize != Oversize::KeepWord;
    let moves_tabs = truncating.side != Side::End || truncating.marker.contains(&0x09);
    match operation {
        StripEscapes | Count(_) => super::super::check(caller, operation, text, 3),
        Format(_) => {}
        PlanTruncation(_) | Truncate(_) if moves_tabs => {}
        _ if has_model => super::super::check(caller, operation, &stripped, 3),
        _ => {}
    }

    let in_stripped =
        |offset: usize| shown[offset].unwrap_or_else(|| panic!("inside a sequence: {}", context()));
    let (found, expected) = (run(caller, operation, text), run(caller, operation, &stripped));
    let (Ok(found), Ok(expected)) = (&found, &expected) else {
        return assert_eq!(found, expected, "{}", context());
    };
    let all_stripped =
        |pieces: &[usize]| formatted_pieces(pieces).iter().map(|piece| strip(piece)).collect::<Vec<_>>();
    match operation {
        StripEscapes | Count(_) => assert_eq!(found, expected, "{}", context()),
        PlanTruncation(_) => assert_eq!(
            [in_stripped(found[0]), in_stripped(found[1]), found[2]],
            expected[..],
            "{}",
            context()
        ),
        Truncate(_) => {
            assert_eq!(strip(&units(found)), units(expected), "{}", context());
            assert!(is_within(limits, &units(found)), "{}", context());
        }
        Format(_) => assert_eq!(all_stripped(found), all_stripped(expected), "{}", context()),
        Laid(_, Layout::Whole, _) if stripped.is_empty() && !text.is_empty() => {
            assert_eq!(*found, [0, text.len()])
        }
        _ => assert_eq!(
            found.iter().map(|&at| in_stripped(at)).collect::<Vec<_>>(),
            *expected,
            "{}",
            context()
        ),
    }

    let offsets = vec![choices.below(text.len() + 1)];
    let outside = (0..=offsets[0]).rev().find_map(|at| shown[at]).unwrap();
    let to_columns = |offsets| Convert { from: Unit::Utf16, to: unit, rounding, offsets };
    if !(0xDC00..0xE000).contains(stripped.get(outside).unwrap_or(&0)) {
        let (found, expected) = (to_columns(offsets), to_columns(vec![outside]));
        assert_eq!(
            run(caller, &found, text),
            super::super::model::run(&expected, &stripped),
            "{found:?} on {}",
            hex(text)
        );
    }
    let limits =
        limits.with(choices.pick(&[Unit::Utf16, Unit::Utf8, Unit::Terminal]), 2 * choices.size(text));
    check_limits(caller, choices, text, Splitting { limits, oversize: Oversize::Split, ..how }, truncating);
}

/// A limit in another unit counts the sequences, and whatever is added.
fn check_limits(
    caller: &mut Caller,
    choices: &mut Choices,
    text: &[u16],
    how: Splitting,
    truncating: Truncating,
) {
    let (layout, limits) = (choices.pick(&LAYOUTS), how.limits);
    let operations = [
        Operation::Truncate(Truncating { limits, ..truncating }),
        Operation::Laid(how, layout, 2),
        Operation::Format(formatting(choices, how, layout)),
    ];
    let operation = &operations[choices.below(3)];
    let context = || format!("{operation:?} on {:?}", String::from_utf16_lossy(text));
    let pieces = match (operation, run(caller, operation, text)) {
        (Operation::Truncate(_), found) => vec![units(&found.unwrap())],
        (_, Err(error)) => return assert!(matches!(error, Error::DoesNotFit | Error::InvalidArgument)),
        (Operation::Format(_), Ok(found)) => formatted_pieces(&found),
        (_, Ok(found)) => ranges(&found).into_iter().map(|range| text[range].to_vec()).collect(),
    };
    assert!(pieces.iter().all(|piece| is_within(limits, piece)), "{}", context());
    if matches!(operation, Operation::Laid(..)) && how.overlap.1 == 0 {
        let joined = pieces.concat();
        assert!(
            if layout == Layout::Whole {
                joined == text
            } else {
                ink(&joined).len() >= ink(&strip(text)).len()
            },
            "{}",
            context()
        );
    }
}
