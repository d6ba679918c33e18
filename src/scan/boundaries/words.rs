//! The word rules of UAX #29 on masks.

use super::planes::{Marks, Planes};
use crate::unicode::codes::word::*;

pub const MARK: u8 = IGNORED;

/// The lanes that a boundary is before, and those in doubt.
#[inline(always)]
pub fn judge(planes: &Planes) -> (u64, u64) {
    let newlines = planes.have(NEWLINE);
    let marks = Marks(planes.have(IGNORED) & !(newlines << 1 | 1)); // WB3a, WB4
    let (alphanumerics, katakana) = (planes.have(ALPHANUMERIC), planes.have(KATAKANA));
    let spaces = planes.are(SPACE, NEWLINE | INDICATOR);
    let mut joins = marks.0;
    joins |= planes.have(CR) << 1 & planes.have(LF); // WB3
    joins |= spaces << 1 & spaces; // WB3d
    joins |= marks.after(alphanumerics) & alphanumerics; // WB5, WB8 to WB10, WB13a, WB13b
    joins |= marks.after(katakana) & katakana; // WB13, WB13a, WB13b

    let mut ends = 0;
    for kind in [OF_LETTERS, OF_NUMBERS, OF_HEBREW] {
        let sides = planes.have(ALPHANUMERIC | kind);
        ends |= marks.after(marks.after(sides) & planes.have(MIDDLE | kind)) & sides; // WB7, WB7c, WB11
    }
    joins |= ends | ends >> 1; // WB6, WB7b, WB12
    joins |= marks.after(planes.have(HEBREW_LETTER)) & planes.have(SINGLE_QUOTE); // WB7a

    let indicators = planes.are(INDICATOR, NEWLINE | INDICATOR);
    let after_unknown = marks.after(planes.unknown);
    let may_join = planes.have(ZWJ) << 1 // WB3c
            | marks.after(indicators) & indicators // WB15, WB16
            | planes.have(MIDDLE) & marks.hiding_next()
            | after_unknown
            | marks.after(after_unknown);
    (!joins, may_join & !joins)
}
