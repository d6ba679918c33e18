//! What must hold of results that have no one right value: terminal text, Markdown and formatted pieces.

pub mod markdown;
pub mod terminal;

use std::ops::Range;

use textel::{Limits, Unit};

use super::abi::Caller;
use super::api::{self, Rope};
use super::draw::Choices;
use super::model;
use super::operation::*;

/// Up to `most` of the `tokens`, which have `~` between them.
pub fn text(choices: &mut Choices, tokens: &str, most: usize) -> Vec<u16> {
    let tokens: Vec<_> = tokens.split('~').collect();
    let pool: Vec<_> = (0..choices.pick(&[4, 8, 20, 60])).map(|_| choices.pick(&tokens)).collect();
    let most = choices.pick(&[4, 12, most, most]);
    utf16(&(0..choices.below(most)).map(|_| choices.pick(&pool)).collect::<String>().replace('≈', "~"))
}

/// The result through the C interface, which the Rust one must give too.
pub fn run(caller: &mut Caller, operation: &Operation, text: &[u16]) -> Outcome {
    let outcome = caller.run(operation, text);
    if let Some(through_rust) = api::run(operation, &Rope::new(text, [1, 5, usize::MAX][text.len() % 3])) {
        assert_eq!(through_rust, outcome, "{operation:?} on {}", hex(text));
    }
    outcome
}

pub fn units(numbers: &[usize]) -> Vec<u16> {
    numbers.iter().map(|&unit| unit as u16).collect()
}

pub fn ranges(ends: &[usize]) -> Vec<Range<usize>> {
    ends.chunks(2).map(|ends| ends[0]..ends[1]).collect()
}

pub fn formatted_pieces(numbers: &[usize]) -> Vec<Vec<u16>> {
    numbers
        .split_inclusive(|&number| number == PIECE_END)
        .map(|piece| units(&piece[..piece.len() - 1]))
        .collect()
}

pub fn is_within(limits: Limits, text: &[u16]) -> bool {
    let holds = |unit: Unit| limits.max(unit).is_none_or(|max| model::length(text, unit) <= max);
    ALL_UNITS.into_iter().all(holds)
}

/// The text without its white space.
pub fn ink(text: &[u16]) -> Vec<u16> {
    text.iter()
        .copied()
        .filter(|&unit| !char::from_u32(unit.into()).is_some_and(char::is_whitespace))
        .collect()
}

/// With indents and a most of pieces now and then.
pub fn formatting(choices: &mut Choices, how: Splitting, layout: textel::Layout) -> Formatting {
    let mut indent =
        || utf16(choices.pick(&["", "", "", "  ", "-v\t", "\x1B[2m│\x1B[0m ", "                  "]));
    let (first_indent, indent) = (indent(), indent());
    let marker = utf16(choices.pick(&["", "…", " \x1B[1m+"]));
    Formatting { how, layout, first_indent, indent, max_pieces: choices.pick(&[0, 0, 0, 1, 3]), marker }
}
