//! The best place to cut within a reach.
//!
//! A piece grows from its anchor: forward from its start, or backward from its end. Everything here is a
//! distance from the anchor, so that a suffix is the mirror image of a prefix.

use std::ops::Range;

use super::places::{Cut, Filling, Places, Rung};
use crate::base::{Direction, Text, utf16};

/// What is asked of one piece.
#[derive(Clone)]
pub struct Goal {
    /// What the piece is taken from.
    pub range: Range<usize>,
    pub direction: Direction,
    pub cut: Cut,
    /// The far end of the range is as good a place as any, as the edges of the text are.
    pub ends_well: bool,
    /// White space at the cut is neither measured nor kept.
    pub trims: bool,
    /// The piece is what a truncation keeps, and this will go from beside the marker.
    pub truncation: Option<Filling>,
    /// This much is overlap. Cutting there on a high rung would give nothing new.
    pub old: usize,
}

impl Goal {
    pub fn new(range: Range<usize>, direction: Direction, cut: Cut) -> Goal {
        Goal { range, direction, cut, ends_well: false, trims: false, truncation: None, old: 0 }
    }

    /// The offsets between two distances.
    pub fn between(&self, near: usize, far: usize) -> Range<usize> {
        match self.direction {
            Direction::Forward => self.range.start + near..self.range.start + far,
            Direction::Backward => self.range.end - far..self.range.end - near,
        }
    }

    pub fn offset(&self, distance: usize) -> usize {
        self.between(distance, distance).start
    }

    pub fn distance(&self, offset: usize) -> usize {
        offset.abs_diff(self.offset(0))
    }

    /// What a piece must fill for a high rung to count.
    pub fn share(&self) -> Share {
        if self.truncation.is_some() { Share::Half } else { Share::Third }
    }
}

/// A part of the room. A piece that takes less is thin.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Share {
    Half,
    Third,
}

impl Share {
    pub const ALL: [Share; 2] = [Share::Half, Share::Third];

    pub fn of(self, room: usize) -> usize {
        room.div_ceil(if self == Share::Half { 2 } else { 3 })
    }
}

/// A place, by how much of the text it keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Choice {
    pub kept: usize,
    /// How many rungs are above its own.
    pub rank: usize,
    /// It counts only if the piece fills this.
    pub must_fill: Option<Share>,
}

pub struct Ladder<'p, 'a, T: ?Sized> {
    pub places: &'p mut Places<'a, T>,
    pub goal: &'p Goal,
    pub rungs: &'static [Rung],
    /// For each share, a length that is known not to fill it.
    pub thin: [usize; 2],
}

impl<T: Text + ?Sized> Ladder<'_, '_, T> {
    /// The farthest place within `reach` on the highest rung that has one.
    #[inline(always)]
    pub fn best(&mut self, reach: usize) -> Option<Choice> {
        let reach = self.with_free_white(reach);
        if self.is_good_end(reach) {
            return self.choice(reach, 0, None);
        }
        for (rank, &rung) in self.rungs.iter().enumerate() {
            let near = self.too_near(rung, reach);
            if let Some(place) = self.find(rung, near..reach, true) {
                return self.choice(place, rank, self.must_fill(rung));
            }
        }
        None
    }

    /// The least that is kept by a place beyond `near` and within `far`, on one of the first `ranks` rungs.
    pub fn nearest(&mut self, ranks: usize, near: usize, far: usize) -> Option<usize> {
        let (near, far) = (self.with_free_white(near), self.with_free_white(far));
        let mut found = (near < far && self.is_good_end(far)).then_some(far);
        for &rung in self.rungs.iter().take(ranks) {
            let far = found.map_or(far, |found| found - 1);
            let near = near.max(self.too_near(rung, far));
            found = self.find(rung, near..far, false).or(found);
        }
        Some(self.choice(found?, 0, None)?.kept)
    }

    /// `distance`, or one less if that is inside a pair.
    pub fn whole_code_points(&self, distance: usize) -> usize {
        distance
            - usize::from(distance > 0 && utf16::splits_pair(self.places.text, self.goal.offset(distance)))
    }

    #[inline]
    fn is_good_end(&self, distance: usize) -> bool {
        let offset = self.goal.offset(distance);
        offset == 0
            || offset == self.places.text.code_units()
            || self.goal.ends_well && distance == self.goal.range.len()
    }

    fn must_fill(&self, rung: Rung) -> Option<Share> {
        let must = rung == Rung::BlankLine
            || self.goal.truncation.is_some() && !matches!(rung, Rung::Gap | Rung::Cluster);
        must.then(|| self.goal.share())
    }

    /// The distance up to which places are known not to fill `share`.
    #[inline(always)]
    fn thin_distance(&mut self, share: Option<Share>) -> usize {
        share
            .map(|share| self.thin[share as usize])
            .filter(|&thin| thin > 0)
            .map_or(0, |thin| self.with_free_white(thin))
    }

    /// The distance up to which the places of `rung` do not count, or `reach` if that is less.
    #[inline(always)]
    fn too_near(&mut self, rung: Rung, reach: usize) -> usize {
        if rung == Rung::Cluster || !self.goal.cut.is_for_readers() {
            return 0;
        }
        let old = if matches!(rung, Rung::Gap | Rung::LineBreak) { 0 } else { self.goal.old.min(reach) };
        let blank = self.past(old, reach, self.goal.truncation.unwrap_or(Filling::White));
        blank.max(self.thin_distance(self.must_fill(rung)).min(reach))
    }

    /// The farthest place, or the nearest, that is beyond the start of `distances` and not beyond their end.
    #[inline(always)]
    pub fn find(&mut self, rung: Rung, distances: Range<usize>, farthest: bool) -> Option<usize> {
        if distances.is_empty() {
            return None;
        }
        let Range { start, end } = self.goal.between(distances.start, distances.end);
        let is_forward = self.goal.direction == Direction::Forward;
        let offsets = if is_forward { start + 1..end + 1 } else { start..end };
        let direction = if is_forward == farthest { Direction::Backward } else { Direction::Forward };
        let rung = if is_forward && self.goal.truncation.is_some() { rung.before_marker() } else { rung };
        Some(self.goal.distance(self.places.find(rung, offsets, direction)?))
    }

    /// How far the `filling` that begins at `near` goes, up to `far`.
    #[inline(never)]
    fn past(&mut self, near: usize, far: usize, filling: Filling) -> usize {
        let range = self.goal.between(near, far);
        self.goal.distance(match self.goal.direction {
            Direction::Forward => self.places.skip(range, filling),
            Direction::Backward => self.places.skip_back(range, filling),
        })
    }

    #[inline(always)]
    fn with_free_white(&mut self, distance: usize) -> usize {
        if self.goal.trims {
            self.past(distance, self.goal.range.len(), self.goal.cut.white())
        } else {
            distance
        }
    }

    #[inline(always)]
    fn choice(&mut self, place: usize, rank: usize, must_fill: Option<Share>) -> Option<Choice> {
        let piece = self.goal.between(0, place);
        let kept = match self.goal.direction {
            _ if !self.goal.trims => place,
            Direction::Forward => self.goal.distance(self.places.skip_back(piece, self.goal.cut.white())),
            Direction::Backward => self.goal.distance(self.places.skip(piece, self.goal.cut.white())),
        };
        (kept > 0).then_some(Choice { kept, rank, must_fill })
    }
}
