//! However a text is cut and formatted, nothing is lost and no piece is over a limit.

use textel::{Cut, Error, Layout, Limits, Oversize, Unit};

use super::super::abi::Caller;
use super::super::draw::Choices;
use super::super::operation::*;
use super::{formatted_pieces, formatting, ink, is_within, ranges, run, units};

/// `≈` stands for a tilde.
const TOKENS: &str = "\n~\n~\n~\n\n~\n\n~\r\n~\r~ ~  ~    ~\t~word ~word~More. ~so, ~漢字，~é~🚀~แมวกินปลา~# ~## ~```~```py\n~````~≈≈≈~\
    \n```\n~- ~1. ~> ~>~---~===~|~| a | b |\n~|---|---|\n~<div>~<!--~-->~[~]~[a b](c)~![~(~)~`~``~\\~https://a.b/c-d~+++";

pub fn check_drawn(caller: &mut Caller, choices: &mut Choices) {
    let text = super::text(choices, TOKENS, 80);
    check(caller, choices, &text);
}

pub fn check(caller: &mut Caller, choices: &mut Choices, text: &[u16]) {
    use Operation::*;
    let (cut, oversize) = match choices.below(4) {
        0 => (choices.pick(&ALL_CUTS), Oversize::KeepWord),
        _ => (Cut::Markdown, Oversize::Split),
    };
    let (unit, max) = (choices.pick(&UNITS), choices.size(text));
    let (limits, layout) = (Limits::NONE.with(unit, max), choices.pick(&LAYOUTS));
    let how = Splitting { limits, cut, oversize, overlap: (unit, choices.pick(&[0, 0, max / 3])) };
    let truncating = Truncating { limits, cut, side: choices.pick(&SIDES), marker: utf16("…") };
    let weighed = Weighed {
        max: 4 + choices.size(text),
        overlap_max: choices.pick(&[0, 3]),
        call: Box::new(Laid(how, layout, 1)),
    };
    let operations = [
        Laid(how, layout, 1 + choices.below(3)),
        weighed,
        Format(formatting(choices, how, layout)),
        Truncate(truncating),
        Fit(limits, cut),
        FitSuffix(limits, cut),
    ];
    let operation = &operations[choices.pick(&[0, 0, 0, 1, 1, 2, 2, 3, 4, 5])];
    let context = || format!("{operation:?} on {:?}", String::from_utf16_lossy(text));
    let found = match run(caller, operation, text) {
        Err(Error::DoesNotFit) => return assert!(max < 4 && oversize == Oversize::Split, "{}", context()),
        Err(error) => {
            return assert!(error == Error::InvalidArgument && layout == Layout::Lines, "{}", context());
        }
        Ok(found) => found,
    };
    let pieces = match operation {
        Format(_) => formatted_pieces(&found),
        Truncate(_) => vec![units(&found)],
        Fit(..) => vec![text[..found[0]].to_vec()],
        FitSuffix(..) => vec![text[found[0]..].to_vec()],
        _ => ranges(&found).into_iter().map(|range| text[range].to_vec()).collect(),
    };
    let most_weight = if let Weighed { max, .. } = operation { *max } else { usize::MAX };
    for piece in pieces.iter().filter(|piece| !is_within(limits, piece) || weight(piece) > most_weight) {
        // Only a word may be over, and no word has a space between letters.
        let has_gap =
            String::from_utf16_lossy(piece).contains("word word") && !matches!(operation, Format(_));
        assert!(oversize == Oversize::KeepWord && !has_gap, "{}", context());
    }
    match operation {
        Laid(..) | Weighed { .. } => {
            let (pieces, mut covered) = (ranges(&found), 0);
            assert!(pieces.is_sorted_by(|a, b| a.start < b.start && a.end < b.end), "{}", context());
            for piece in pieces.into_iter().chain(std::iter::once(text.len()..text.len())) {
                let skipped = &text[covered.min(piece.start)..piece.start];
                assert!(
                    skipped.is_empty() || layout != Layout::Whole && ink(skipped).is_empty(),
                    "{}",
                    context()
                );
                covered = piece.end;
            }
        }
        Format(Formatting { max_pieces: 0, .. }) => {
            let mut written = pieces.iter().flatten();
            assert!(ink(text).iter().all(|unit| written.any(|other| other == unit)), "{}", context());
        }
        Format(Formatting { max_pieces, .. }) => assert!(pieces.len() <= *max_pieces, "{}", context()),
        _ => {}
    }
    if let (Laid(..), Unit::Utf16, 0) = (operation, unit, how.overlap.1) {
        check_terminal_agrees(caller, how, layout, text);
    }
}

/// The state of Markdown and that of escape sequences share a cursor.
fn check_terminal_agrees(caller: &mut Caller, how: Splitting, layout: Layout, text: &[u16]) {
    let limits = Limits::NONE.with(Unit::Terminal, how.limits.max(Unit::Utf16).unwrap());
    let operation = Operation::Laid(Splitting { limits, ..how }, layout, 1);
    if text.is_empty() || text.iter().any(|&unit| unit | 0x80 == 0x9B) {
        return;
    }
    let coloured = [&utf16("\x1B[1m"), text].concat();
    let found =
        run(caller, &operation, &coloured).map(|ends| ends.iter().map(|at| at.saturating_sub(4)).collect());
    assert_eq!(found, run(caller, &operation, text), "{operation:?} on {}", hex(text));
}
