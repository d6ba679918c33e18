//! The search for the best piece under a measure that is slow, and that need be neither additive nor monotonic.
//!
//! It measures the places that the ladder would pick, and is done as soon as no better one can fit. So it seldom
//! learns just how far a piece could reach, and two or three candidates of full length are usually enough.

use std::ops::Range;

use super::ladder::{Ladder, Share};
use crate::base::{Result, Text};

/// A text to measure: `text[head]`, then `marker[..marker_len]`, then `text[tail]`.
///
/// Outside a truncation there is only the head.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Candidate {
    /// The first part.
    pub head: Range<usize>,
    /// The marker's length if it is used, otherwise 0.
    pub marker_len: usize,
    /// The last part.
    pub tail: Range<usize>,
}

impl Candidate {
    pub(super) fn of(head: Range<usize>) -> Candidate {
        Candidate { head, marker_len: 0, tail: 0..0 }
    }
}

/// A length in code units, and the size that the measure gave it.
#[derive(Clone, Copy)]
pub struct Sample {
    pub len: usize,
    pub size: usize,
}

/// No candidate is longer than this many times one that fits, or than `FIRST_LEN`.
const GROWTH: usize = 4;
const FIRST_LEN: usize = 32;
/// After this many estimates each step halves or doubles, which bounds them all by a logarithm.
const TRUSTED_ESTIMATES: usize = 8;

/// What is known of where the limit lies.
struct Bracket {
    /// The size of what the piece stands beside, and the greatest allowed.
    room: Range<usize>,
    fitting: Sample,
    over: Option<Sample>,
}

impl Bracket {
    fn new(room: Range<usize>) -> Bracket {
        Bracket { fitting: Sample { len: 0, size: room.start }, room, over: None }
    }

    /// Returns whether it fits.
    fn learn(&mut self, sample: Sample) -> bool {
        let fits = sample.size <= self.room.end;
        if !fits {
            self.over = Some(sample);
            if sample.len <= self.fitting.len {
                // The measure is not monotonic, so what longer texts gave says nothing.
                self.fitting = Sample { len: 0, size: self.room.start };
            }
        } else if sample.len > self.fitting.len {
            self.fitting = sample;
        }
        fits
    }

    /// The length at which the size passes the limit, if it grows evenly.
    fn estimate(&self) -> usize {
        let (near, far) = match self.over {
            Some(over) => (self.fitting, over),
            None => (Sample { len: 0, size: self.room.start }, self.fitting),
        };
        if far.size <= near.size {
            return usize::MAX;
        }
        let share = (self.room.end.saturating_sub(near.size) as f64 + 0.5) / (far.size - near.size) as f64;
        near.len.saturating_add((share * (far.len - near.len) as f64) as usize)
    }

    fn longest_candidate(&self) -> usize {
        self.fitting.len.saturating_mul(GROWTH).max(FIRST_LEN)
    }

    /// A length beyond any that the next step could measure or look at.
    fn farthest_of_interest(&self) -> usize {
        let steps_ahead = if self.fitting.len == 0 { 1 } else { GROWTH * GROWTH };
        let target = self.estimate().min(self.longest_candidate().saturating_mul(steps_ahead));
        let guess = target.max(self.fitting.len.saturating_mul(2));
        guess.saturating_add(guess / 4 + 16)
    }

    /// While `target` is too far for a candidate, a step toward it. The steps add up to a third of it.
    fn step_toward(&self, mut target: usize) -> Option<usize> {
        let longest = self.longest_candidate();
        if self.over.is_some() || target <= longest {
            return None;
        }
        while target > longest {
            target = target.div_ceil(GROWTH);
        }
        Some(if self.fitting.len == 0 { longest } else { target.max(2 * self.fitting.len).min(longest) })
    }
}

/// The best piece whose size is at most the end of `room`. Whatever it returns, it has measured.
///
/// Of the other limits, `reach_up_to` tells how much of some length they allow, and `is_filled` whether a piece of
/// some length fills a share of them.
#[inline(never)]
pub fn best<T: Text + ?Sized>(
    ladder: &mut Ladder<T>,
    mut reach_up_to: impl FnMut(usize) -> usize,
    room: Range<usize>,
    is_filled: impl Fn(usize, Share) -> bool,
    mut size_of: impl FnMut(usize) -> Result<usize>,
) -> Result<Option<Sample>> {
    let enough = Share::ALL.map(|share| room.start + share.of(room.len()));
    let (mut bracket, mut last_fitting, mut estimates) = (Bracket::new(room), None::<Sample>, 0);
    loop {
        let known = bracket.fitting.len;
        let limit =
            bracket.over.map_or_else(|| reach_up_to(bracket.farthest_of_interest()), |over| over.len - 1);
        let mut guess = bracket.estimate().min(limit).max(known);
        let len = if let Some(step) = bracket.step_toward(guess) {
            ladder.whole_code_points(step)
        } else {
            estimates += 1;
            if estimates > TRUSTED_ESTIMATES {
                guess = if bracket.over.is_some() {
                    known.midpoint(limit)
                } else {
                    known.saturating_mul(2).min(limit)
                };
            }
            // Where nothing is known to be over, a better place may lie just past the estimate, or at any distance.
            let horizon =
                if bracket.over.is_some() { limit } else { limit.min(guess.saturating_add(guess / 4 + 8)) };
            let choice = ladder.best(guess);
            let ranks = choice.map_or(usize::MAX, |choice| choice.rank + 1);
            let untried = choice.map(|choice| choice.kept).filter(|&kept| kept > known);
            match (untried.or_else(|| ladder.nearest(ranks, guess, horizon)), choice) {
                (Some(len), _) => len,
                _ if horizon < limit => ladder.whole_code_points(horizon),
                (None, None) => return Ok(None),
                (None, Some(choice)) => {
                    let measured = [Some(bracket.fitting), last_fitting]
                        .into_iter()
                        .flatten()
                        .find(|sample| sample.len == choice.kept);
                    if measured.is_some() {
                        return Ok(measured);
                    }
                    choice.kept
                }
            }
        };
        let sample = Sample { len, size: size_of(len)? };
        if bracket.learn(sample) {
            last_fitting = Some(sample);
            for (share, enough) in Share::ALL.into_iter().zip(enough) {
                if sample.size < enough && len > ladder.thin[share as usize] && !is_filled(len, share) {
                    ladder.thin[share as usize] = len;
                }
            }
        }
    }
}

/// Whether a text of `len` units is at most `max` in size. Of one that is far over, it measures only a start.
pub fn holds_all(len: usize, max: usize, mut size_of: impl FnMut(usize) -> Result<Sample>) -> Result<bool> {
    let mut bracket = Bracket::new(0..max);
    loop {
        let target = bracket.estimate().saturating_add(bracket.fitting.len).min(len);
        let step = bracket.step_toward(target).unwrap_or(target);
        // A start that is cut anywhere may measure more than the whole, so only a much shorter one is believed.
        let sample = size_of(if step >= len / 2 { len } else { step })?;
        if !bracket.learn(sample) || sample.len == len {
            return Ok(bracket.over.is_none());
        }
    }
}
