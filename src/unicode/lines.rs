//! The line break opportunities of UAX #14, Unicode 18, at one offset.

use super::codes::line::*;
use super::look_back::FlagAnchor;
use super::tables::lines::TABLE;
use crate::base::{Text, utf16};

/// The start or the end of the text.
const EDGE: u8 = 0xFE;

fn is_mark(code_point: u32) -> bool {
    TABLE.get(code_point) & GROUP == CM
}

/// A code point with the marks that follow it (LB9).
#[derive(Clone, Copy)]
struct Item {
    class: u8,
    east_asian: bool,
    start: usize,
}

impl Item {
    fn new(code: u8, start: usize) -> Item {
        Item { class: code & !EAST_ASIAN, east_asian: code & EAST_ASIAN != 0, start }
    }

    fn ending_at<T: Text + ?Sized>(text: &T, end: usize) -> Item {
        let mut start = end;
        for (at, code_point) in utf16::backwards(text, end) {
            match TABLE.get(code_point) {
                CM | ZWJ => start = at,
                BK | CR | LF | SP | ZW if start < end => break,
                code => return Item::new(code, at),
            }
        }
        Item::new(if start < end { AL } else { EDGE }, start) // LB10
    }

    fn previous<T: Text + ?Sized>(self, text: &T) -> Item {
        Item::ending_at(text, self.start)
    }

    fn following<T: Text + ?Sized>(self, text: &T) -> Item {
        let mut ahead = utf16::forwards(text, self.start..text.code_units()).skip(1);
        let found = ahead.find(|&(_, code_point)| !is_mark(code_point));
        found.map_or(Item::new(EDGE, text.code_units()), |(at, code_point)| {
            Item::new(TABLE.get(code_point), at)
        })
    }

    /// This or the last item before it that is none of `classes`.
    fn skipping_back<T: Text + ?Sized>(mut self, text: &T, classes: &[u8]) -> Item {
        while classes.contains(&self.class) {
            self = self.previous(text);
        }
        self
    }
}

macro_rules! letter {
    () => {
        AL | HL | DOTTED_CIRCLE | AL_PICTOGRAPH
    };
}

macro_rules! quote {
    () => {
        QU | QU_INITIAL | QU_FINAL
    };
}

/// Whether a line may break at `at`, which is between two code points of the text.
///
/// No line breaks inside a run of spaces or marks, so only the offset at a run's end pays for reading it.
#[inline(never)]
pub fn is_boundary<T: Text + ?Sized>(text: &T, at: usize, flags: &mut FlagAnchor) -> bool {
    let adjacent = TABLE.get(utf16::code_point_before(text, at));
    let next = match (adjacent, TABLE.get(utf16::code_point_at(text, at))) {
        (CR, LF) => return false,                            // LB5
        (BK | CR | LF, _) => return true,                    // LB4, LB5
        (_, BK | CR | LF | SP | ZW) => return false,         // LB6, LB7
        (ZW, _) => return true,                              // LB8
        (SP, CM | ZWJ) => Item::new(AL, at),                 // LB10
        (ZWJ, _) | (_, CM | ZWJ) | (AL, AL) => return false, // LB8a, LB9, and LB28 early
        (_, code) => Item::new(code, at),
    };
    let last = Item::ending_at(text, at);
    across_spaces(text, last, next).unwrap_or_else(|| match (last.class, next.class) {
        (RI, RI) => !flags.is_inside_flag(text, at, is_mark), // LB30a
        _ => !joins(text, last, next),
    })
}

/// Whether it breaks by LB8 to LB18, the rules that can hold after a space.
fn across_spaces<T: Text + ?Sized>(text: &T, last: Item, next: Item) -> Option<bool> {
    let unspaced = last.skipping_back(text, &[SP]);
    let opens =
        || matches!(unspaced.previous(text).class, EDGE | BK | CR | LF | OP | quote!() | GL | SP | ZW);
    let closes = || {
        let following = next.following(text).class;
        matches!(following, SP | GL | WJ | CL | quote!() | CP | EX | IS | SY | BK | CR | LF | ZW | EDGE)
    };
    Some(match (unspaced.class, last.class, next.class) {
        (ZW, _, _) => true,                                        // LB8
        (_, WJ, _) | (_, _, WJ) => false,                          // LB11
        (_, GL, _) => false,                                       // LB12
        (_, class, GL) if !matches!(class, SP | HY | HH) => false, // LB12a
        (_, _, CL | CP | EX | SY) => false,                        // LB13
        (OP, _, _) => false,                                       // LB14
        (QU_INITIAL, _, _) if opens() => false,                    // LB15a
        (_, _, QU_FINAL) if closes() => false,                     // LB15b
        (_, SP, IS) if next.following(text).class == NU => true,   // LB15c
        (_, _, IS) => false,                                       // LB15d
        (CL | CP, _, NS) => false,                                 // LB16
        (B2, _, B2) => false,                                      // LB17
        (_, SP, _) => true,                                        // LB18
        _ => return None,
    })
}

/// LB19 to LB31, but for flags.
fn joins<T: Text + ?Sized>(text: &T, last: Item, next: Item) -> bool {
    let (before, after) = (|| last.previous(text), || next.following(text));
    let starts_word = || matches!(before().class, EDGE | BK | CR | LF | SP | ZW | CB | GL);
    let ends_number = |end: Item| end.skipping_back(text, &[SY, IS]).class == NU;
    let starts_number =
        |first: Item| first.class == NU || first.class == IS && first.following(text).class == NU;
    let is_aksara = |item: Item| matches!(item.class, AK | DOTTED_CIRCLE | AS);
    match (last.class, next.class) {
        (_, QU | QU_FINAL) | (QU | QU_INITIAL, _) => true, // LB19
        (_, QU_INITIAL) if !last.east_asian || !after().east_asian => true, // LB19a
        (QU_FINAL, _) if !next.east_asian || !before().east_asian => true, // LB19a
        (_, CB) | (CB, _) => false,                        // LB20
        (HY | HH, letter!()) if starts_word() => true,     // LB20a
        (_, BA | HH | HY | NS) | (BB, _) => true,          // LB21
        (HY | HH, class) if class != HL && before().class == HL => true, // LB21a
        (SY, HL) => true,                                  // LB21b
        (_, IN) => true,                                   // LB22
        (letter!(), NU) | (NU, letter!()) => true,         // LB23
        (PR, ID | EB | EM) | (ID | EB | EM, PO) => true,   // LB23a
        (PR | PO, letter!()) | (letter!(), PR | PO) => true, // LB24
        (CL | CP, PO | PR) => ends_number(before()),       // LB25
        (PO | PR | HY | IS, NU) => true,                   // LB25
        (NU | SY | IS, PO | PR | NU) => ends_number(last), // LB25
        (PO | PR, OP) => starts_number(after()),           // LB25
        (JL, JL | JV | H2 | H3) | (JV | H2, JV | JT) | (JT | H3, JT) => true, // LB26
        (JL | JV | JT | H2 | H3, PO) | (PR, JL | JV | JT | H2 | H3) => true, // LB27
        (letter!(), letter!()) => true,                    // LB28
        (AP, _) if is_aksara(next) => true,                // LB28a
        (_, VF | VI) if is_aksara(last) => true,           // LB28a
        (VI, AK | DOTTED_CIRCLE) => is_aksara(before()),   // LB28a
        _ if is_aksara(last) && is_aksara(next) => after().class == VF, // LB28a
        (IS, letter!()) => true,                           // LB29
        (letter!() | NU, OP) => !next.east_asian,          // LB30
        (CP, letter!() | NU) => !last.east_asian,          // LB30
        (EB | AL_PICTOGRAPH, EM) => true,                  // LB30b
        _ => false,                                        // LB31
    }
}

/// An offset up to which the rules need nothing after `end`, which is more than 0.
pub fn last_decided<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    let looks_ahead = |item: Item| matches!(item.class, quote!() | IS | OP | AK | DOTTED_CIRCLE | AS);
    let mut item = Item::ending_at(text, end);
    // LB25 looks furthest: past two items.
    for _ in 0..2 {
        if looks_ahead(item) {
            item = item.previous(text);
        }
    }
    item.start
}
