//! Finds the runs of a slice and their atoms, and has each run divided.

use std::ops::Range;

use super::path::{self, Atom};
use crate::unicode::codes::unspaced::*;
use crate::unicode::dictionary::atoms::{Atoms, LOOK_AHEAD};
use crate::unicode::dictionary::{self, filter};

/// The longest slice.
pub const MOST_UNITS: usize = 832;

/// A run ends at the mark after so many in a row. That bounds how far back a place depends on its text.
const MOST_MARKS: u32 = 7;

/// The scripts to divide: those whose codes are below this.
#[derive(Clone, Copy)]
pub struct Scripts(u8);

impl Scripts {
    pub const ALL: Scripts = Scripts(u8::MAX);
    pub const SOUTHEAST_ASIAN: Scripts = Scripts(HAN);

    /// A byte of `codes::unspaced`, which is 0 for the other scripts.
    #[inline(always)]
    pub fn code(self, unit: u16) -> u8 {
        Some(dictionary::code(unit)).filter(|&code| code < self.0).unwrap_or(0)
    }

    #[inline(always)]
    pub fn has_letter(self, unit: u16) -> bool {
        self.code(unit) & SCRIPT != 0
    }
}

/// A bit for each place of a slice.
#[derive(Default)]
struct Places([u64; MOST_UNITS / 64 + 1]);

impl Places {
    fn insert_all(&mut self, Range { mut start, end }: Range<usize>) {
        while start < end {
            let count = (end - start).min(64 - start % 64);
            self.0[start / 64] |= u64::MAX >> (64 - count) << (start % 64);
            start += count;
        }
    }

    fn mask(&self, first: usize, count: usize) -> u64 {
        let both = u128::from(self.0[first / 64 + 1]) << 64 | u128::from(self.0[first / 64]);
        (both >> (first % 64)) as u64 & u64::MAX >> (64 - count)
    }
}

/// The places of a slice that are inside runs, and those of them where words start.
#[derive(Default)]
pub struct Divided {
    decided: Places,
    breaks: Places,
}

impl Divided {
    /// Both for 1 to 64 places.
    pub fn masks(&self, first: usize, count: usize) -> (u64, u64) {
        (self.decided.mask(first, count), self.breaks.mask(first, count))
    }

    /// Takes `units` for a whole text.
    #[inline(never)]
    pub fn fill(&mut self, units: &[u16], scripts: Scripts) {
        let (mut codes, mut atoms) = ([0; MOST_UNITS + 1 + LOOK_AHEAD], [Atom::default(); MOST_UNITS + 1]);
        for (code, &unit) in codes.iter_mut().zip(units) {
            *code = scripts.code(unit);
        }
        let mut end = 0;
        while let Some(start) = (end..units.len()).find(|&at| codes[at] & SCRIPT != 0) {
            let run = read_run(units, &codes, start, &mut atoms);
            end = run[run.len() - 1].start.into();
            self.decided.insert_all(start + 1..end);
            path::divide(run, |at, starts_word| {
                self.breaks.0[at / 64] |= u64::from(starts_word) << (at % 64)
            });
        }
    }
}

/// The atoms of the run that starts at `start`, and one more that stands for its end.
#[inline(always)]
fn read_run<'a>(units: &[u16], codes: &[u8], start: usize, atoms: &'a mut [Atom]) -> &'a mut [Atom] {
    let (mut reader, mut count, mut hash, mut marks, mut at) = (Atoms::default(), 0, 0, 0, start);
    for (&unit, ahead) in units[start..].iter().zip(codes[start..].windows(1 + LOOK_AHEAD)) {
        let code = ahead[0];
        marks = (marks + 1) * u32::from(code & MARK);
        if code == 0 || marks > MOST_MARKS {
            break;
        }
        // Writing each unit down, and keeping only the starts, needs no branch.
        atoms[count] = Atom::new(at, code, hash);
        count += usize::from(reader.starts([code, ahead[1], ahead[2], ahead[3]]) | (at == start));
        (hash, at) = (filter::hash_with(hash, unit), at + 1);
    }
    atoms[count] = Atom::new(at, 0, hash);
    &mut atoms[..=count]
}
