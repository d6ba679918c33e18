//! The kernels for grapheme clusters.
//!
//! Each takes a slice that starts at a boundary. No rule looks back across a boundary, so that is all the state
//! that it needs. `steps` is the scalar form. In the vector form, `classify` gives the notable units of a block
//! their classes, `breaks` turns those into a mask of cluster starts, and `blocks` counts or lists its bits.

pub(super) mod blocks;
mod breaks;
mod classify;
mod steps;

use super::lanes::Lanes;
use super::{Advance, Job, Kernel};

impl Kernel {
    /// The number of clusters.
    #[inline]
    pub fn count(self, text: &[u16]) -> usize {
        self.run(Count { text })
    }

    /// Writes `base` plus the start of each cluster until `out` is full, and returns how many.
    /// The rest of `out` is scratch.
    #[inline]
    pub fn list(self, text: &[u16], base: u32, out: &mut [u32]) -> usize {
        self.run(List { text, base, out })
    }

    /// Passes `max` clusters, or all if there are fewer.
    #[inline]
    pub fn skip_clusters(self, text: &[u16], max: usize) -> Advance {
        self.run(Skip { text, max })
    }
}

struct Count<'a> {
    text: &'a [u16],
}

impl Job for Count<'_> {
    type Output = usize;

    fn scalar(self) -> usize {
        steps::count(self.text)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        if self.text.len() < V::MIN_LEN {
            return self.scalar();
        }
        // SAFETY: the caller vouches for the instruction set.
        unsafe { blocks::count::<V>(self.text) }
    }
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
        if self.text.len() < V::MIN_LEN {
            return self.scalar();
        }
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

    fn scalar(self) -> Advance {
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
