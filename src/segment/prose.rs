//! Words, sentences and line breaks in bulk: the kernel's verdicts, with its doubts put to the rules.

use std::ops::Range;

use super::natural;
use super::query::Navigator;
use crate::base::{Boundary, Text};
use crate::scan::boundaries::{LOOK_AHEAD, LOOK_BACK, MOST_BLOCKS, STRIDE, Verdicts, judge, write_breaks};
use crate::unicode::look_back::FlagAnchor;

const MOST_UNITS: usize = LOOK_BACK + MOST_BLOCKS * STRIDE + LOOK_AHEAD;

/// Settles stretches of one text, next to each other in either direction.
struct Walk<'a, T: ?Sized> {
    text: &'a T,
    kind: Boundary,
    rules: Navigator<'a, T>,
    verdicts: Verdicts,
}

impl<'a, T: Text + ?Sized> Walk<'a, T> {
    #[inline(always)]
    fn new(text: &'a T, kind: Boundary, boundary: usize) -> Self {
        let rules = Navigator::anchored(text, kind, FlagAnchor(boundary));
        Walk { text, kind, rules, verdicts: Verdicts::NONE }
    }

    /// The boundaries among `offsets`, which are inside the text and at most a [`stretch`].
    fn settle(&mut self, offsets: Range<usize>) -> &[u64] {
        let (kind, verdicts) = (self.kind, &mut self.verdicts);
        let start = offsets.start.saturating_sub(LOOK_BACK);
        let end = self.text.code_units().min(offsets.end.saturating_add(LOOK_AHEAD));
        let within = [offsets.start - start, offsets.end - start];
        with_slice(self.text, start..end, |part| judge(kind, part, within, start == 0, verdicts));

        match kind {
            Boundary::NaturalWord => natural::words::amend(self.text, offsets.clone(), verdicts),
            Boundary::NaturalLineBreak => natural::lines::amend(self.text, offsets.clone(), verdicts),
            _ => {}
        }

        let blocks = offsets.len().div_ceil(STRIDE);
        for block in 0..blocks {
            if self.verdicts.doubts[block] != 0 {
                self.ask(block, offsets.start + block * STRIDE);
            }
        }
        &self.verdicts.breaks[..blocks]
    }

    #[inline(never)]
    fn ask(&mut self, block: usize, first: usize) {
        let (breaks, mut doubts) = (&mut self.verdicts.breaks[block], self.verdicts.doubts[block]);
        *breaks &= !doubts;
        while doubts != 0 {
            let lane = doubts.trailing_zeros();
            *breaks |= u64::from(self.rules.is_boundary(first + lane as usize)) << lane;
            doubts &= doubts - 1;
        }
    }
}

/// How far to read for `wanted` more boundaries, having `found` some in the units `passed`.
#[inline]
fn stretch(wanted: usize, found: usize, passed: usize) -> usize {
    let units = wanted.saturating_mul((passed / found.max(1)).max(1));
    STRIDE * units.div_ceil(STRIDE).min(MOST_BLOCKS)
}

/// Calls `reader` with all of `range`, which is at most `MOST_UNITS` long.
#[inline(always)]
pub fn with_slice<T: Text + ?Sized>(text: &T, range: Range<usize>, mut reader: impl FnMut(&[u16])) {
    if text.lend(range.clone(), |part| (part.len() == range.len()).then(|| reader(part))).is_none() {
        let (mut units, mut filled) = ([0; MOST_UNITS], 0);
        while filled < range.len() {
            text.lend(range.start + filled..range.end, |part| {
                units[filled..][..part.len()].copy_from_slice(part);
                filled += part.len();
            });
        }
        reader(&units[..filled]);
    }
}

/// Writes the boundaries after the one at `from` and before the end of the text, until `out` is full.
pub fn list_after<T: Text + ?Sized>(text: &T, kind: Boundary, from: usize, out: &mut [u32]) -> usize {
    let (mut walk, len) = (Walk::new(text, kind, from), text.code_units());
    let (mut start, mut written) = (from + 1, 0);
    while start < len && written < out.len() {
        let end = start + stretch(out.len() - written, written, start - from).min(len - start);
        written += write_breaks(walk.settle(start..end), start as u32, &mut out[written..]);
        start = end;
    }
    written
}

/// How many [`list_after`] would write with room for all.
pub fn count_after<T: Text + ?Sized>(text: &T, kind: Boundary, from: usize) -> usize {
    let (mut walk, len) = (Walk::new(text, kind, from), text.code_units());
    let (mut start, mut found) = (from + 1, 0);
    while start < len {
        let end = start + (MOST_BLOCKS * STRIDE).min(len - start);
        found += walk.settle(start..end).iter().map(|block| block.count_ones() as usize).sum::<usize>();
        start = end;
    }
    found
}

/// Writes the boundaries before the one at `from`, nearest first and 0 last, until `out` is full.
pub fn list_before<T: Text + ?Sized>(text: &T, kind: Boundary, from: usize, out: &mut [u32]) -> usize {
    let (mut walk, mut end, mut written) = (Walk::new(text, kind, from), from, 0);
    while end > 1 && written < out.len() {
        let start = end.saturating_sub(stretch(out.len() - written, written, from - end)).max(1);
        for (index, block) in walk.settle(start..end).iter().enumerate().rev() {
            let mut breaks = *block;
            while let Some((lane, slot)) = breaks.checked_ilog2().zip(out.get_mut(written)) {
                *slot = (start + index * STRIDE) as u32 + lane;
                (breaks, written) = (breaks ^ 1 << lane, written + 1);
            }
        }
        end = start;
    }
    written + out.get_mut(written).filter(|_| from > 0).map(|slot| *slot = 0).map_or(0, |()| 1)
}
