//! The kernels for grapheme clusters.
//!
//! Each takes a slice that starts at a boundary. No rule looks back across a boundary, so that is all the state
//! that it needs. `steps` is the scalar form. In the vector form, `script` and `classify` give the notable units of
//! a block their classes, `breaks` turns those into a mask of cluster starts, and `blocks` or `short` counts or lists
//! its bits.

pub(super) mod blocks;
mod breaks;
mod classify;
mod script;
mod short;
mod steps;

use short::{Counted, Listed};

use super::lanes::{Lanes, SHORT_LENS};
use super::{Advance, Job, Kernel};

impl Kernel {
    /// The number of clusters.
    pub fn count(self, text: &[u16]) -> usize {
        if is_short(text) {
            short::settle(self, text, Counted)
        } else {
            self.run(Skip { text, max: usize::MAX }).amount
        }
    }

    /// Writes `base` plus the start of each cluster until `out` is full, and returns how many.
    /// The rest of `out` is scratch.
    pub fn list(self, text: &[u16], base: u32, out: &mut [u32]) -> usize {
        if is_short(text) && out.len() >= text.len() {
            short::settle(self, text, Listed(base, &mut out[..text.len()]))
        } else {
            self.run(List { text, base, out })
        }
    }

    /// Passes `max` clusters, or all if there are fewer.
    pub fn skip_clusters(self, text: &[u16], max: usize) -> Advance {
        if is_short(text) && text.len() <= max {
            Advance { units: text.len(), amount: self.count(text) }
        } else {
            self.run(Skip { text, max })
        }
    }
}

/// A short text has jobs of its own, which are spared the set-up of the loops.
#[inline(always)]
fn is_short(text: &[u16]) -> bool {
    text.len() <= *SHORT_LENS.end()
}

struct List<'a> {
    text: &'a [u16],
    base: u32,
    out: &'a mut [u32],
}

impl Job for List<'_> {
    type Output = usize;

    fn scalar(self) -> usize {
        steps::list(self.text, self.base, self.out)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        // SAFETY: the caller vouches for the instruction set.
        unsafe { blocks::list::<V>(self.text, self.base, self.out) }
    }
}

struct Skip<'a> {
    text: &'a [u16],
    max: usize,
}

impl Job for Skip<'_> {
    type Output = Advance;

    #[inline(never)]
    fn scalar(self) -> Advance {
        if self.max >= self.text.len() {
            return Advance { units: self.text.len(), amount: steps::count(self.text) };
        }
        steps::skip(self.text, self.max)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Advance {
        if self.text.len() < V::MIN_LEN {
            return self.scalar();
        }
        // SAFETY: the caller vouches for the instruction set.
        unsafe { blocks::skip::<V>(self.text, self.max) }
    }
}
