//! The one step that all cutting is made of: the best piece from one end of a range.

use std::ops::Range;

use super::ladder::{Goal, Ladder};
use super::markdown::Reader;
use super::places::Places;
use super::probe::{self, Candidate, Sample};
use super::{Cut, Limits, short};
use crate::base::{Direction, Result, Text, utf16};

/// The caller's own measure.
pub struct Gauge<'a> {
    pub max: usize,
    pub overlap_max: usize,
    pub size_of: &'a mut dyn FnMut(Candidate) -> Result<usize>,
}

/// How long a piece may be.
pub struct Room {
    pub limits: Limits,
    /// By the gauge, if it applies: the size of what the piece stands beside, and the greatest allowed.
    pub sizes: Option<Range<usize>>,
    /// The rest of a truncation. The piece takes the place of its head, or going backward of its tail.
    pub beside: Option<Candidate>,
}

impl Room {
    /// What the gauge measures for a piece of `len` units.
    pub fn candidate(&self, goal: &Goal, len: usize) -> Candidate {
        match (self.beside.clone(), goal.direction) {
            (None, _) => Candidate::of(goal.between(0, len)),
            (Some(rest), Direction::Forward) => Candidate { head: goal.between(0, len), ..rest },
            (Some(rest), Direction::Backward) => Candidate { tail: goal.between(0, len), ..rest },
        }
    }
}

/// Fits parts of one text. Cuts are judged in the whole text, and each part is measured on its own.
///
/// Only a gauge can make it fail.
pub struct Cutter<'a, 'g, T: ?Sized> {
    pub places: Places<'a, T>,
    pub gauge: Option<Gauge<'g>>,
    /// How far Markdown has been read.
    pub blocks: Reader,
    /// The end of a piece after which no block of Markdown is open, or 0.
    pub fresh_at: usize,
    /// The limits of the next piece, if they are not those of this one.
    pub later_limits: Option<&'a Limits>,
}

impl<'a, 'g, T: Text + ?Sized> Cutter<'a, 'g, T> {
    #[inline]
    pub fn new(text: &'a T, gauge: Option<Gauge<'g>>) -> Self {
        Cutter {
            places: Places::new(text),
            gauge,
            blocks: Reader::default(),
            fresh_at: 0,
            later_limits: None,
        }
    }

    /// The room of a piece that stands alone.
    #[inline]
    pub fn room(&self, limits: Limits) -> Room {
        Room { limits, sizes: self.gauge.as_ref().map(|gauge| 0..gauge.max), beside: None }
    }

    /// The offset at which the best piece is cut. It is the anchor if none fits.
    #[inline]
    pub fn cut(&mut self, goal: &Goal, room: &Room) -> Result<usize> {
        Ok(goal.offset(self.best(goal, room)?.map_or(0, |piece| piece.len)))
    }

    /// The best piece. Its size is 0 if no gauge applies.
    #[inline]
    pub fn best(&mut self, goal: &Goal, room: &Room) -> Result<Option<Sample>> {
        if goal.cut == Cut::Markdown { self.best_in_markdown(goal, room) } else { self.climb(goal, room) }
    }

    /// Whether all of `range` is within the limits and the gauge.
    #[inline]
    pub fn holds(&mut self, limits: &Limits, range: Range<usize>) -> Result<bool> {
        let (text, start) = (self.places.text, range.start);
        if range.len() > limits.max_code_units() || limits.reach(text, range.clone()) < range.end {
            return Ok(false);
        }
        let Some(gauge) = self.gauge.as_mut().filter(|_| !range.is_empty()) else { return Ok(true) };
        probe::holds_all(range.len(), gauge.max, |len| {
            let len = range.len().min(len + usize::from(utf16::splits_pair(text, start + len)));
            Ok(Sample { len, size: (gauge.size_of)(Candidate::of(start..start + len))? })
        })
    }

    /// The best piece by the rungs of the cut.
    pub fn climb(&mut self, goal: &Goal, room: &Room) -> Result<Option<Sample>> {
        let Cutter { places, gauge, .. } = self;
        let (text, limits) = (places.text, &room.limits);
        let is_filled = |len, share| limits.are_filled_by(text, goal.between(0, len), share);
        // Part of a cluster can be wider than all of it, so such a piece may be over though it is within the reach.
        let may_widen = goal.cut == Cut::CodePoint && limits.has_columns();
        let cut = if may_widen && goal.direction == Direction::Backward { Cut::Grapheme } else { goal.cut };
        let (mut known, mut reach) = (0, 0);
        if goal.direction == Direction::Backward || gauge.is_none() || room.sizes.is_none() {
            (known, reach) = (usize::MAX, self::reach(places, goal, limits));
        }
        let mut ladder = Ladder { places, goal, rungs: cut.rungs(), thin: [0; 2] };

        if let Some((gauge, sizes)) = gauge.as_mut().zip(room.sizes.clone()) {
            // A truncation leaves something out, whatever the measure says of the whole with a marker.
            let longest = goal.range.len().saturating_sub((room.beside.is_some() && !goal.ends_well).into());
            // The gauge may be far tighter than the limits, so they are read only as far as it asks.
            let reach_up_to = |wanted: usize| {
                if wanted > known && reach >= known {
                    known = wanted.max(known.saturating_mul(2));
                    reach = limits.reach_within(text, goal.range.clone(), known) - goal.range.start;
                }
                reach.min(longest).min(wanted)
            };
            return probe::best(&mut ladder, reach_up_to, sizes, is_filled, |len| {
                if may_widen && limits.less(text, goal.between(0, len)).is_none() {
                    return Ok(usize::MAX);
                }
                (gauge.size_of)(room.candidate(goal, len))
            });
        }
        if cut == Cut::Wrap
            && let Some(len) = short::wrapped_len(text, goal, reach)
        {
            return Ok(Some(Sample { len, size: 0 }));
        }
        while let Some(choice) = ladder.best(reach) {
            let Some(share) = choice.must_fill.filter(|&share| !is_filled(choice.kept, share)) else {
                return Ok(Some(Sample { len: choice.kept, size: 0 }));
            };
            let thin = &mut ladder.thin[share as usize];
            *thin = choice.kept.max(*thin + 1);
        }
        Ok(None)
    }
}

/// How far from its anchor a piece within `limits` can reach.
#[inline(always)]
pub fn reach<T: Text + ?Sized>(places: &mut Places<T>, goal: &Goal, limits: &Limits) -> usize {
    let (text, range) = (places.text, goal.range.clone());
    goal.distance(match goal.direction {
        Direction::Forward => limits.reach(text, range),
        Direction::Backward => limits.reach_back(text, range, &mut places.clusters, goal.cut.boundary()),
    })
}

/// The result of a cutter that has no gauge.
#[inline]
pub fn ungauged<R>(result: Result<R>) -> R {
    result.unwrap_or_else(|_| unreachable!("only a gauge fails"))
}
