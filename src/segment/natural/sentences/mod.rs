//! Natural sentences.
//!
//! Nothing happens between one *sign*, a terminator or a line end, and the next. So a kernel finds the signs, and
//! each proposes at most one boundary: where the text goes on after it. `line_ends` judges the line ends,
//! and `stops` the terminators, with `abbreviations` and `numbers` for a full stop. Apart from one run of white
//! space, they read a bounded window.
//!
//! Text from a boundary on must have the same boundaries by itself, or a stream could not drop what it has passed
//! on. So no rule tells the start of the text from a place where a sentence may start, or looks back past one.

mod abbreviations;
mod lexicon;
mod line_ends;
mod numbers;
mod reader;
mod stops;

use std::ops::Range;

use line_ends::MOST_IN_A_HEADING;
use reader::{Depth, MOST_AHEAD, MOST_IN_A_TRAIL, Reader};

use crate::base::{Direction, Text};
use crate::scan::boundaries::signs;
use crate::segment::prose::with_slice;
use crate::unicode::spaces::is_line_end;

pub fn is_boundary<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    let reader = Reader::new(&text);
    reader.sign_that_proposes(at, Depth::Full).is_some_and(|sign| reader.propose(sign) == Some(at))
}

pub fn floor<T: Text + ?Sized>(text: &T, offset: usize) -> usize {
    match text.code_units() {
        len if offset >= len => len,
        _ => find(text, 1..offset + 1, Direction::Backward, |_| true).unwrap_or(0),
    }
}

pub fn ceil<T: Text + ?Sized>(text: &T, offset: usize) -> usize {
    match text.code_units() {
        _ if offset == 0 => 0,
        len => find(text, offset..len, Direction::Forward, |_| true).unwrap_or(len),
    }
}

/// The first boundary among `offsets` that is `allowed`, or going backward the last. It is not 0 or the length.
pub fn find<T: Text + ?Sized>(
    text: &T,
    offsets: Range<usize>,
    direction: Direction,
    mut allowed: impl FnMut(usize) -> bool,
) -> Option<usize> {
    Reader::new(&text).find(offsets, direction, &mut allowed)
}

pub fn list_after<T: Text + ?Sized>(text: &T, from: usize, out: &mut [u32]) -> usize {
    let (reader, mut written) = (Reader::new(&text), 0);
    if !out.is_empty() {
        let start = reader.past_white(from);
        reader.walk(start..reader.end, reader.starts_heading(start).then_some(start), &mut |boundary| {
            out[written] = boundary as u32;
            written += 1;
            written == out.len()
        });
    }
    written
}

pub fn list_before<T: Text + ?Sized>(text: &T, from: usize, out: &mut [u32]) -> usize {
    let mut written = 0;
    if from > 0 && !out.is_empty() {
        let is_full = find(text, 1..from, Direction::Backward, |boundary| {
            out[written] = boundary as u32;
            written += 1;
            written == out.len()
        });
        if is_full.is_none() {
            out[written] = 0;
            written += 1;
        }
    }
    written
}

/// Judges the signs near the end, as far as the first whose verdict has asked for text that is not there yet.
pub fn settled<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    let reader = Reader::before(&text, end);
    let first_sign = reader.first_sign_for(end.saturating_sub(MOST_AHEAD));
    let mut last = None;
    reader.each_sign(first_sign..end, Direction::Forward, |sign| {
        reader.has_met_end.set(false);
        let boundary = reader.propose(sign);
        if !reader.has_met_end.get() {
            last = boundary.or(last);
        }
        reader.has_met_end.get()
    });
    reader.has_met_end.set(false);
    last.or_else(|| reader.walk_back(0..first_sign, &mut |_| true)).unwrap_or(0)
}

impl Reader<'_> {
    /// The boundary that the sign at `sign` makes, if any.
    #[inline(never)]
    fn propose(&self, sign: usize) -> Option<usize> {
        if is_line_end(self.unit(sign)) {
            return self.after_line_end(sign, None);
        }
        // Whether a line is a heading does not depend on what follows, so it is asked even of an open verdict.
        let has_met_end = self.has_met_end.get();
        let boundary = self.after_stop(sign, Depth::Full);
        if (boundary.is_some() || self.has_met_end.get()) && self.heading_at(sign).is_some() {
            self.has_met_end.set(has_met_end);
            return None;
        }
        boundary
    }

    /// No sign before this offset proposes a boundary at or after `offset`.
    fn first_sign_for(&self, offset: usize) -> usize {
        self.before_white(offset).saturating_sub(MOST_IN_A_TRAIL)
    }

    #[inline(never)]
    fn find(
        &self,
        offsets: Range<usize>,
        direction: Direction,
        allowed: &mut dyn FnMut(usize) -> bool,
    ) -> Option<usize> {
        // No sentence starts at white space. Leaving it out keeps many searches inside one long run linear.
        let mut inked = (offsets.start..offsets.end.min(self.end)).filter(|&at| !self.is_white(at));
        let first = inked.next()?;
        let last = inked.next_back().unwrap_or(first);
        // A walk that started in the white space before a heading would not know of it.
        let signs = self.past_white(self.first_sign_for(first))..last;
        let wanted = &mut |boundary| (first..=last).contains(&boundary) && allowed(boundary);
        match direction {
            Direction::Forward => self.walk(signs.clone(), self.heading_at(signs.start), wanted),
            Direction::Backward => self.walk_back(signs, wanted),
        }
    }

    /// Shows the boundaries that `signs` propose, up to one that is `wanted`. It sees each line start, so it need
    /// not look back for a heading, once it knows of the one that it starts in.
    #[inline(never)]
    fn walk(
        &self,
        signs: Range<usize>,
        mut heading: Option<usize>,
        wanted: &mut dyn FnMut(usize) -> bool,
    ) -> Option<usize> {
        let mut last = 0;
        let found = self.each_sign(signs, Direction::Forward, |sign| {
            if sign < last {
                return false;
            }
            let in_heading = heading.is_some_and(|start| sign <= start + MOST_IN_A_HEADING);
            let boundary = if is_line_end(self.unit(sign)) {
                heading = None;
                self.after_line_end(sign, Some(in_heading))
            } else if in_heading {
                None
            } else {
                let usual = self.after_plain_stop(sign).or_else(|| self.after_sure_stop(sign));
                usual.or_else(|| self.after_stop(sign, Depth::Full))
            };
            let Some(boundary) = boundary else { return false };
            (last, heading) = (boundary, self.starts_heading(boundary).then_some(boundary));
            wanted(boundary)
        });
        found.then_some(last)
    }

    #[inline(never)]
    fn walk_back(&self, signs: Range<usize>, wanted: &mut dyn FnMut(usize) -> bool) -> Option<usize> {
        let mut last = usize::MAX;
        let found = self.each_sign(signs, Direction::Backward, |sign| {
            self.propose(sign).filter(|&boundary| boundary < last).is_some_and(|boundary| {
                last = boundary;
                wanted(boundary)
            })
        });
        found.then_some(last)
    }

    /// Shows the units of `range` that may be signs, until one `is_last`, and tells whether one was.
    #[inline(always)]
    fn each_sign(
        &self,
        mut range: Range<usize>,
        direction: Direction,
        mut is_last: impl FnMut(usize) -> bool,
    ) -> bool {
        const BLOCK_LEN: usize = u64::BITS as usize;
        // One who wants a near sign does not pay for far ones.
        let (mut masks, mut blocks) = ([0; 16], 2);
        while !range.is_empty() {
            let len = range.len().min(blocks * BLOCK_LEN);
            let start = if direction == Direction::Forward { range.start } else { range.end - len };
            with_slice(&self.text, start..start + len, |part| signs::find(part, &mut masks));
            let filled = len.div_ceil(BLOCK_LEN);
            for passed in 0..filled {
                let block = if direction == Direction::Forward { passed } else { filled - 1 - passed };
                let mut mask = masks[block];
                while mask != 0 {
                    let lane =
                        if direction == Direction::Forward { mask.trailing_zeros() } else { mask.ilog2() };
                    if is_last(start + block * BLOCK_LEN + lane as usize) {
                        return true;
                    }
                    mask ^= 1 << lane;
                }
            }
            range = if direction == Direction::Forward { start + len..range.end } else { range.start..start };
            blocks = masks.len().min(2 * blocks);
        }
        false
    }
}
