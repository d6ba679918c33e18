//! Turns a fuzzer's bytes into a call, and checks it.

#[path = "../../tests/support/mod.rs"]
mod support;

use std::cell::RefCell;

use support::abi::Caller;
use support::draw::Choices;
pub use support::draw::Family;
use support::laws::{markdown, terminal};

const CALL_BYTES: usize = 48;

thread_local! {
    static CALLER: RefCell<Caller> = RefCell::default();
}

/// The first byte tells whether the text is drawn from pools of awkward characters, or is the bytes themselves.
pub fn check(family: Family, bytes: &[u8]) {
    let Some((mode, bytes)) = bytes.split_first() else { return };
    let mut choices = Choices::new(bytes.iter().copied());
    CALLER.with_borrow_mut(|caller| {
        if mode % 2 == 0 {
            return support::check_drawn(caller, family, &mut choices);
        }
        let (units, _) = bytes.get(CALL_BYTES..).unwrap_or_default().as_chunks();
        let text: Vec<u16> = units.iter().copied().map(u16::from_le_bytes).collect();
        support::check(caller, &choices.operation(family, &text), &text, usize::from(*mode));
    });
}

/// The same for the calls that have laws: those for terminals, or else those for Markdown.
pub fn check_laws(is_terminal: bool, bytes: &[u8]) {
    let Some((mode, bytes)) = bytes.split_first() else { return };
    let (mut choices, text) =
        (Choices::new(bytes.iter().copied()), bytes.get(CALL_BYTES..).unwrap_or_default());
    // Markup is ASCII, so here each byte is a unit.
    let text: Vec<u16> = text.iter().copied().map(u16::from).collect();
    CALLER.with_borrow_mut(|caller| match (is_terminal, mode % 2 == 0) {
        (true, true) => terminal::check_drawn(caller, &mut choices),
        (true, false) => terminal::check(caller, &mut choices, &text),
        (false, true) => markdown::check_drawn(caller, &mut choices),
        (false, false) => markdown::check(caller, &mut choices, &text),
    });
}
