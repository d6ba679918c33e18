//! The two-level table of grapheme classes.

use icu_properties::props::{ExtendedPictographic, GraphemeClusterBreak as Gcb, IndicConjunctBreak as InCb};
use icu_properties::{CodePointMapData, CodePointSetData};

const ROW_LEN: u32 = 128;

/// The letter that `Class::from_letter` reads. A new combination of properties needs a new class, so it panics.
fn letter(code_point: u32) -> char {
    let cluster_break = CodePointMapData::<Gcb>::new().get32(code_point);
    let conjunct_break = CodePointMapData::<InCb>::new().get32(code_point);
    let pictograph = CodePointSetData::new::<ExtendedPictographic>().contains32(code_point);
    match (cluster_break, conjunct_break, pictograph) {
        (Gcb::Other, InCb::None, false) => '.',
        (Gcb::Other, InCb::None, true) => 'p',
        (Gcb::Other, InCb::Consonant, false) => 'c',
        (Gcb::Other, InCb::Linker, false) => 'K',
        (Gcb::Extend, InCb::Linker, false) => 'k',
        (Gcb::Extend, InCb::Extend, false) => 'e',
        (Gcb::Extend, InCb::None, false) => 'E',
        (Gcb::ZWJ, InCb::Extend, false) => 'z',
        (Gcb::SpacingMark, InCb::None, false) => 's',
        (Gcb::Prepend, InCb::None, false) => 'P',
        (Gcb::RegionalIndicator, InCb::None, false) => 'R',
        (Gcb::Control, InCb::None, false) => '^',
        (Gcb::CR, InCb::None, false) => 'r',
        (Gcb::LF, InCb::None, false) => 'n',
        (Gcb::L, InCb::None, false) => 'L',
        (Gcb::V, InCb::None, false) => 'V',
        (Gcb::T, InCb::None, false) => 'T',
        (Gcb::LV, InCb::None, false) => '2',
        (Gcb::LVT, InCb::None, false) => '3',
        other => panic!("U+{code_point:04X} fits no class: {other:?}"),
    }
}

pub fn source() -> String {
    let mut rows = vec![(".".repeat(ROW_LEN as usize), "all Other".to_owned())];
    let mut row_numbers = Vec::new();
    for first in (0..=0x10_FFFF).step_by(ROW_LEN as usize) {
        let letters: String = (first..first + ROW_LEN).map(letter).collect();
        let number = rows.iter().position(|(known, _)| *known == letters).unwrap_or(rows.len());
        if number == rows.len() {
            rows.push((letters, format!("U+{first:04X}")));
        }
        row_numbers.push(u8::try_from(number).expect("at most 256 distinct rows").to_string());
    }

    let mut source = String::from("use crate::unicode::class::Row;\n\n");
    source += &format!("pub static ROWS: [Row; {}] = [\n", rows.len());
    for (letters, first_use) in &rows {
        source += &format!("    Row::parse(b\"{letters}\"), // {first_use}\n");
    }
    source += "];\n";

    let (planes_0_and_1, rest) = row_numbers.split_at(0x2_0000 / ROW_LEN as usize);
    let tags = &row_numbers[0xE_0000 / ROW_LEN as usize..0xE_1000 / ROW_LEN as usize];
    let special = |numbers: &[String]| numbers.iter().filter(|&number| number != "0").count();
    assert_eq!(special(rest), special(tags), "another plane has more than Other");
    for (name, numbers) in [("ROW_NUMBERS", planes_0_and_1), ("ROW_NUMBERS_FROM_E0000", tags)] {
        let lines: String = numbers.chunks(64).map(|line| format!("    {},\n", line.join(","))).collect();
        source += &format!("\npub static {name}: [u8; {}] = [\n{lines}];\n", numbers.len());
    }
    source
}
