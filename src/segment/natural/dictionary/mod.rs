//! The dictionaries' verdicts on any places of any text, from a window around them.
//!
//! A *run* is letters of the unspaced scripts, with their marks. The places between its units are the dictionaries'
//! to decide, and all others the rules'.

mod path;
mod window;

use std::ops::Range;

use path::MARGIN;
pub use window::Scripts;
use window::{Divided, MOST_UNITS};

use crate::base::Text;
use crate::scan::boundaries::{STRIDE, Verdicts};
use crate::segment::prose::with_slice;

/// The blocks of the kernel that one window serves.
const MOST_BLOCKS: usize = (MOST_UNITS - 2 * MARGIN) / STRIDE;

/// The lanes of a mask, lowest first.
#[inline(always)]
pub fn lanes(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(lane)
    })
}

/// Widens `range` over the letters and marks on either side of it, but not beyond `limits`.
fn widen<T: Text + ?Sized>(
    text: &T,
    range: Range<usize>,
    limits: Range<usize>,
    scripts: Scripts,
) -> Range<usize> {
    let is_in_run = |at: &usize| scripts.code(text.code_unit(*at)) != 0;
    let before = (limits.start..range.start).rev().take_while(is_in_run).count();
    let after = (range.end..limits.end.min(text.code_units())).take_while(is_in_run).count();
    range.start - before..range.end + after
}

/// Divides the runs as far as `places` depend on them, and tells where the first of those lies in the result.
fn divide<T: Text + ?Sized>(text: &T, places: Range<usize>, scripts: Scripts) -> (Divided, usize) {
    let limits = places.start.saturating_sub(MARGIN)..places.end.saturating_add(MARGIN);
    let (window, mut divided) = (widen(text, places.clone(), limits, scripts), Divided::default());
    with_slice(text, window.clone(), |units| divided.fill(units, scripts));
    (divided, places.start - window.start)
}

/// Puts the dictionaries' verdicts on `offsets` in place of the kernel's. `has_run` is given the places of a block
/// and their doubts, and tells whether one may be inside a run.
#[inline]
pub fn amend<T: Text + ?Sized>(
    text: &T,
    offsets: Range<usize>,
    scripts: Scripts,
    verdicts: &mut Verdicts,
    has_run: impl Fn(Range<usize>, u64) -> bool,
) {
    let places = |blocks: Range<usize>| {
        offsets.start + blocks.start * STRIDE..offsets.end.min(offsets.start + blocks.end * STRIDE)
    };
    let (mut first, count) = (0, offsets.len().div_ceil(STRIDE));
    while cfg!(feature = "dictionaries") && first < count {
        let has_run = |&block: &usize| has_run(places(block..block + 1), verdicts.doubts[block]);
        let blocks = first..first + (first..count).take(MOST_BLOCKS).take_while(has_run).count();
        first += blocks.len().max(1);
        if !blocks.is_empty() {
            let (divided, start) = divide(text, places(blocks.clone()), scripts);
            for (index, block) in blocks.enumerate() {
                let (decided, breaks) = divided.masks(start + index * STRIDE, places(block..block + 1).len());
                verdicts.breaks[block] = verdicts.breaks[block] & !decided | breaks;
                verdicts.doubts[block] &= !decided;
            }
        }
    }
}

/// The verdicts near the last place that was asked about, so that a series of nearby questions is linear.
#[derive(Default)]
pub struct Recent {
    places: Range<usize>,
    decided: u64,
    breaks: u64,
}

impl Recent {
    /// Whether a word starts at `at`, if that is inside a run. It is neither 0 nor the length.
    #[inline]
    pub fn verdict<T: Text + ?Sized>(&mut self, text: &T, at: usize, scripts: Scripts) -> Option<bool> {
        if !scripts.has_letter(text.code_unit(at)) || scripts.code(text.code_unit(at - 1)) == 0 {
            return None;
        }
        if !self.places.contains(&at) {
            self.move_to(text, at, scripts);
        }
        let lane = at - self.places.start;
        (self.decided >> lane & 1 != 0).then_some(self.breaks >> lane & 1 != 0)
    }

    #[inline(never)]
    fn move_to<T: Text + ?Sized>(&mut self, text: &T, at: usize, scripts: Scripts) {
        let first = at - at % 64;
        self.places = widen(text, at..at + 1, first..first.saturating_add(64), scripts);
        let (divided, start) = divide(text, self.places.clone(), scripts);
        (self.decided, self.breaks) = divided.masks(start, self.places.len());
    }
}

/// An offset up to which the dictionaries need nothing after `end`.
pub fn last_decided<T: Text + ?Sized>(text: &T, end: usize, scripts: Scripts) -> usize {
    widen(text, end..end, end.saturating_sub(MARGIN)..end, scripts).start
}
