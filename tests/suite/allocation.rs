//! Which calls allocate, and what they do when they cannot.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use textel::{Cut, Error, Limits, Oversize, Side, Unit};

use crate::support::abi::{Caller, IN_LIBRARY};
use crate::support::draw::{Choices, FAMILIES, Family};
use crate::support::laws;
use crate::support::operation::{Operation, Splitting, Truncating, utf16};
use crate::{scaled, seeded};

thread_local! {
    /// How many more of the library's requests are granted.
    pub static GRANTS: Cell<usize> = const { Cell::new(usize::MAX) };
    static BYTES_HELD: Cell<isize> = const { Cell::new(0) };
}

struct Rationed;

#[global_allocator]
static ALLOCATOR: Rationed = Rationed;

// SAFETY: all memory comes from the system's allocator and goes back to it.
unsafe impl GlobalAlloc for Rationed {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if IN_LIBRARY.get() {
            let Some(left) = GRANTS.get().checked_sub(1) else { return std::ptr::null_mut() };
            GRANTS.set(left);
            BYTES_HELD.set(BYTES_HELD.get() + layout.size() as isize);
        }
        // SAFETY: the caller vouches for the layout.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        if IN_LIBRARY.get() {
            BYTES_HELD.set(BYTES_HELD.get() - layout.size() as isize);
        }
        // SAFETY: the caller vouches for the pointer and the layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// The functions whose comment in the header says that they allocate.
fn may_allocate(operation: &Operation) -> bool {
    use Operation::*;
    matches!(operation, Fold(_) | Equivalent(..) | CountDistinct(_) | Distinct(_) | Find(..) | FindAll(_))
        || matches!(operation, Search(_) | CountDistinctLetters(..) | Format(_))
        || matches!(operation, Truncate(how) if how.limits.max(Unit::Terminal).is_some())
}

fn for_a_terminal(choices: &mut Choices) -> [Operation; 5] {
    let (limits, cut) = (Limits::NONE.with(Unit::Terminal, 20), Cut::Markdown);
    let how = Splitting { limits, cut, oversize: Oversize::KeepWord, overlap: (Unit::Utf16, 0) };
    [
        Operation::StripEscapes,
        Operation::Count(Unit::Terminal),
        Operation::Laid(how, textel::Layout::Trimmed, 2),
        Operation::Truncate(Truncating { limits, cut, side: Side::Middle, marker: utf16("…") }),
        Operation::Format(laws::formatting(choices, how, textel::Layout::Trimmed)),
    ]
}

#[test]
fn each_allocation_may_fail_and_all_are_freed() {
    let (mut caller, mut choices, mut refusals) = (Caller::default(), seeded(8), 0);
    caller.capacity_spread = 0;
    for family in FAMILIES.repeat(scaled(300, 60, 30)) {
        let mut text = choices.text(family);
        let mut operations = choices.operations(family, &text);
        if family == Family::Cutting {
            text.extend(utf16("\n\x1B[1m- a\tb\n```\nc\nd\n"));
            operations.extend(for_a_terminal(&mut choices));
        }
        for operation in operations {
            GRANTS.set(usize::MAX);
            let expected = caller.run(&operation, &text);
            let requests = usize::MAX - GRANTS.get();
            assert!(requests == 0 || may_allocate(&operation), "{operation:?} allocates");
            for grants in 0..requests.min(100) {
                GRANTS.set(grants);
                let outcome = caller.run(&operation, &text);
                assert!(
                    outcome == Err(Error::OutOfMemory) || outcome == expected,
                    "{operation:?} with {grants}"
                );
                refusals += usize::from(outcome != expected);
            }
            assert_eq!(BYTES_HELD.get(), 0, "{operation:?} leaks");
        }
    }
    assert!(refusals > 100);
}
