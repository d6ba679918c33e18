//! The 19 classes of code points that the grapheme rules tell apart.

use super::tables::classes::{ROW_NUMBERS, ROW_NUMBERS_FROM_E0000, ROWS};

/// The bits of a class's value. They let a vector kernel find a whole group of classes with one test.
pub mod flag {
    /// Joins what comes before it (GB9, GB9a).
    pub const MARK: u8 = 0x80;
    /// With `MARK`: InCB=Extend. Without: a conjoining jamo.
    pub const INNER: u8 = 0x40;
    pub const LINKER: u8 = 0x20;
    pub const CONSONANT: u8 = 0x10;
    pub const CONTROL: u8 = 0x08;
    /// Needs a rule that most text does not.
    pub const RARE: u8 = 0x04;
}

/// Grapheme_Cluster_Break, refined by Indic_Conjunct_Break and Extended_Pictographic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Class {
    Other = 0,
    Lv = 1,
    Lvt = 2,
    Pictograph = 3,
    Control = flag::CONTROL,
    Cr = flag::CONTROL | 1,
    Lf = flag::CONTROL | 2,
    Consonant = flag::CONSONANT,
    /// A linker that is not Extend, such as U+1CF5.
    BaseLinker = flag::LINKER,
    Linker = flag::MARK | flag::LINKER,
    SpacingMark = flag::MARK,
    /// U+200C, the one Extend that ends a conjunct.
    NonJoiner = flag::MARK | 1,
    Extend = flag::MARK | flag::INNER,
    Zwj = flag::MARK | flag::INNER | flag::RARE,
    Prepend = flag::RARE,
    RegionalIndicator = flag::RARE | 1,
    L = flag::RARE | flag::INNER,
    V = flag::RARE | flag::INNER | 1,
    T = flag::RARE | flag::INNER | 2,
}

impl Class {
    /// Every class, in the order of `LETTERS`.
    pub const ALL: [Class; 19] = {
        use Class::*;
        [
            Other,
            Lv,
            Lvt,
            Pictograph,
            Control,
            Cr,
            Lf,
            Consonant,
            BaseLinker,
            Linker,
            SpacingMark,
            NonJoiner,
            Extend,
            Zwj,
            Prepend,
            RegionalIndicator,
            L,
            V,
            T,
        ]
    };

    /// How the generated table spells each class.
    const LETTERS: &[u8; 19] = b".23p^rncKksEezPRLVT";

    const fn from_letter(letter: u8) -> Class {
        let mut index = 0;
        while Class::LETTERS[index] != letter {
            index += 1;
        }
        Class::ALL[index]
    }

    #[inline(always)]
    pub const fn of(code_point: u32) -> Class {
        Row::of(code_point).0[code_point as usize % ROW_LEN]
    }

    #[inline(always)]
    pub const fn has(self, flags: u8) -> bool {
        self as u8 & flags != 0
    }

    /// Grapheme_Cluster_Break=Extend.
    pub const fn is_extend(self) -> bool {
        matches!(self, Class::Extend | Class::Linker | Class::NonJoiner)
    }

    /// Indic_Conjunct_Break=Extend.
    pub const fn is_conjunct_extend(self) -> bool {
        matches!(self, Class::Extend | Class::Zwj)
    }
}

pub const ROW_LEN: usize = 128;

/// The classes of 128 consecutive code points. Most scripts fit in one row.
#[repr(C, align(64))]
pub struct Row(pub [Class; ROW_LEN]);

impl Row {
    pub const fn parse(letters: &[u8; ROW_LEN]) -> Row {
        let mut classes = [Class::Other; ROW_LEN];
        let mut index = 0;
        while index < ROW_LEN {
            classes[index] = Class::from_letter(letters[index]);
            index += 1;
        }
        Row(classes)
    }

    #[inline(always)]
    pub const fn of(code_point: u32) -> &'static Row {
        let row = code_point as usize / ROW_LEN;
        &ROWS[if row < ROW_NUMBERS.len() { ROW_NUMBERS[row] } else { Row::number_past_plane_1(row) } as usize]
    }

    /// All is `Other` there, but for the tags and selectors.
    #[inline(always)]
    const fn number_past_plane_1(row: usize) -> u8 {
        match row.wrapping_sub(0xE_0000 / ROW_LEN) {
            row if row < ROW_NUMBERS_FROM_E0000.len() => ROW_NUMBERS_FROM_E0000[row],
            _ => 0,
        }
    }
}
