//! Atoms: the stretches of a run that no word starts or ends inside. Each is one or more whole clusters.
//!
//! The generator of the tables includes this file, so that it sees a word as the library sees a text.

use super::unspaced::*;

/// The codes after a unit's own that decide whether an atom starts with it.
pub const LOOK_AHEAD: usize = 3;

/// Reads a run from its start.
#[derive(Default)]
pub struct Atoms {
    /// `NO_END`, from such a unit up to the next letter or spacing mark.
    held: u8,
}

/// An asat with a vowel sign after it ends no syllable.
#[inline(always)]
fn silences(code: u8, following: u8) -> bool {
    (code & SILENCER != 0) & (following & (MARK | TRAILING) != MARK)
}

impl Atoms {
    /// Whether an atom starts with the next unit, given its code and those after it. The first unit of a run
    /// starts one whatever this says.
    #[inline(always)]
    pub fn starts(&mut self, [code, first, second, third]: [u8; 1 + LOOK_AHEAD]) -> bool {
        let is_silenced = silences(first, second) | (first & MARK != 0) & silences(second, third);
        let starts = (code & (MARK | NO_START) | self.held == 0) & !is_silenced;
        self.held = (code | if code & (MARK | SPACING) == MARK { self.held } else { 0 }) & NO_END;
        starts
    }
}
