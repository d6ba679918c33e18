//! The sentence rules of UAX #29 on masks.

use super::planes::{Marks, Planes};
use crate::scan::lanes::masks::past_run;
use crate::unicode::codes::sentence::*;

pub const MARK: u8 = IGNORED;

/// The lanes that a boundary is before, and those in doubt.
#[inline(always)]
pub fn judge(planes: &Planes) -> (u64, u64) {
    let (separators, terminators) = (planes.have(SEPARATOR), planes.have(TERMINATOR));
    let marks = Marks(planes.have(IGNORED) & !(separators << 1 | 1)); // SB5
    let past_trail = |ends: u64| {
        let past_closes = past_run(ends << 1, planes.have(CLOSE) | marks.0).0;
        past_run(past_closes, planes.have(SPACE) | marks.0).0
    };
    let plain = !(planes.have(OTHER_LETTER) | separators | terminators);
    let goes_on = plain & planes.have(CONTINUE) | terminators | separators;
    let mut breaks = past_trail(terminators) & !goes_on; // SB8a to SB11

    let (full_stops, upper, lower) = (planes.have(FULL_STOP), planes.have(UPPER), planes.have(LOWER));
    breaks &= !(marks.after(full_stops) & plain & planes.have(NUMERIC)); // SB6
    breaks &= !(marks.after(marks.after(upper | lower) & full_stops) & upper); // SB7
    let after_full_stop = past_trail(full_stops);
    breaks &= !(after_full_stop & lower); // SB8
    let looks_further = after_full_stop & plain & !((!plain & !lower) >> 1);

    let after_unknown = marks.after(planes.unknown);
    let near_unknown = after_unknown | marks.after(after_unknown) | past_trail(planes.unknown);
    let doubts = breaks & looks_further | near_unknown;
    breaks |= separators << 1 & !(planes.have(CR) << 1 & planes.have(LF)); // SB3, SB4
    (breaks, doubts)
}
