//! The letters and the word lists of the scripts that put no space between words.

pub mod atoms;
pub mod filter;

use filter::Filter;

use super::codes::unspaced;
#[cfg(feature = "dictionaries")]
use super::tables::dictionaries::FILTERS;
use super::tables::unspaced::TABLE;

#[cfg(not(feature = "dictionaries"))]
static FILTERS: [Filter; 0] = [];

/// A byte of `codes::unspaced`. Without the dictionaries it is always 0.
#[inline(always)]
pub fn code(unit: u16) -> u8 {
    if cfg!(feature = "dictionaries") { TABLE.get(unit.into()) } else { 0 }
}

/// The words that start with a letter of this code.
#[inline(always)]
pub fn words_of(code: u8) -> &'static Filter<'static> {
    &FILTERS[usize::from(code.min(unspaced::HAN) / unspaced::THAI - 1)]
}
