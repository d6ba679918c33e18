//! What the test suite, the fuzz targets and the growth benchmark share: any call of the library as a value,
//! and three ways to make it that must agree.

#![allow(dead_code, reason = "each user takes a part")]

pub mod abi;
pub mod api;
pub mod cutting;
pub mod draw;
pub mod guarded;
pub mod hostile;
pub mod laws;
pub mod model;
pub mod operation;
pub mod searching;

use abi::Caller;
use operation::{Operation, hex};

/// Holds the C interface, and the Rust one on text that is lent in short parts, against the naive model.
pub fn check(caller: &mut Caller, operation: &Operation, text: &[u16], part_len: usize) {
    let expected = model::run(operation, text);
    assert_eq!(caller.run(operation, text), expected, "C: {operation:?} on {}", hex(text));
    if let Some(outcome) = api::run(operation, &api::Rope::new(text, part_len)) {
        assert_eq!(outcome, expected, "parts of {part_len}: {operation:?} on {}", hex(text));
    }
}

/// Draws a text and a call from `family`, and checks them.
pub fn check_drawn(caller: &mut Caller, family: draw::Family, choices: &mut draw::Choices) {
    caller.edge = choices.pick(&guarded::Edge::BOTH);
    let text = choices.text(family);
    let operation = choices.operation(family, &text);
    check(caller, &operation, &text, choices.pick(&[1, 2, 3, 7, 70, usize::MAX]));
}
