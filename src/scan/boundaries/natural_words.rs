//! Natural words on masks: the default rules, with a doubt wherever the natural ones may differ.

use super::planes::{Marks, Planes};
use super::words;
use crate::unicode::codes::word::*;

pub const MARK: u8 = IGNORED;

/// The lanes that a boundary is before, and those in doubt.
#[inline(always)]
pub fn judge(planes: &Planes) -> (u64, u64) {
    let (mut breaks, mut doubts) = words::judge(planes);
    let marks = Marks(planes.have(IGNORED));
    let others = planes.are(OTHER, !(AMOUNT_SIGN | ODD));
    let [unspaced, amounts] = [UNSPACED, AMOUNT_SIGN].map(|class| others & planes.are(class, AMOUNT_SIGN));
    let (odd, numbers) = (others & planes.have(ODD), planes.have(NUMERIC));
    let (alphanumerics, katakana) = (planes.have(ALPHANUMERIC), planes.have(KATAKANA));

    // The usual compound has one sign between two letters or digits.
    let sides = alphanumerics & !katakana;
    let hyphens = planes.are(JOINING_SIGN, u8::MAX) & sides << 1 & sides >> 1;
    breaks &= !(hyphens | hyphens << 1);

    // Most signs end a sentence, and a space after them settles that.
    let signs = others & planes.have(JOINING_SIGN) | planes.have(MID_LETTER) | planes.have(CONNECTOR);
    let joinable = alphanumerics | signs | unspaced | katakana | odd;
    let mut may_join = signs << 1 & joinable | signs & joinable >> 1 | marks.after(numbers) & amounts;
    // A conjunct goes on, whatever its linker followed.
    may_join |= marks.0 << 1 & (alphanumerics | unspaced);
    doubts |= breaks & may_join;

    let after_odd = marks.after(odd);
    doubts |= odd >> 1 | odd | after_odd | marks.after(after_odd);
    if cfg!(feature = "dictionaries") {
        let letters = unspaced | katakana;
        doubts |= marks.after(letters | numbers) & letters | marks.after(letters) & numbers;
        doubts |= marks.after(planes.unknown) & katakana;
    }
    (breaks, doubts)
}
