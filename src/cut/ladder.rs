//! The best place to cut within a reach.
//!
//! A piece grows from its anchor: forward from its start, or backward from its end. Everything here is a
//! distance from the anchor, so that a suffix is the mirror image of a prefix.

use std::ops::Range;

use super::places::{Cut, Filling, Places, Rung, is_between_dictionary_letters};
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
    /// The piece is an overlap of Markdown, which a high rung must not leave thin.
    pub is_overlap: bool,
}

impl Goal {
    pub fn new(range: Range<usize>, direction: Direction, cut: Cut) -> Goal {
        Goal {
            range,
            direction,
            cut,
            ends_well: false,
            trims: false,
            truncation: None,
            old: 0,
            is_overlap: false,
        }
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
    #[inline(never)]
    pub fn best(&mut self, reach: usize) -> Option<Choice> {
        let reach = self.with_free_white(reach);
        if self.is_good_end(reach) {
            return self.choice(reach, 0, None);
        }
        for (rank, &rung) in self.rungs.iter().enumerate().filter(|&(_, &rung)| rung != Rung::DictionaryWord)
        {
            let near = self.too_near(rung, reach);
            match self.find(rung, near..reach, true) {
                Some(gap) if rung == Rung::Gap => return self.gap_or_word(gap, rank, reach),
                Some(place) => return self.choice(place, rank, self.must_fill(rung)),
                None => {}
            }
        }
        None
    }

    /// A word of a dictionary beats a gap that leaves the piece less than half full.
    #[inline(always)]
    fn gap_or_word(&mut self, gap: usize, rank: usize, reach: usize) -> Option<Choice> {
        let must_fill = self.must_fill(Rung::Gap);
        if gap <= self.thin_distance(Some(Share::Half)) {
            let place = self.find(Rung::DictionaryWord, gap..reach, true).unwrap_or(gap);
            return self.choice(place, rank + 1, must_fill);
        }
        let (text, goal) = (self.places.text, self.goal);
        let may_be_beaten =
            (gap + 1..reach + 1).any(|place| is_between_dictionary_letters(text, goal.offset(place)));
        self.choice(gap, rank, if may_be_beaten { Some(Share::Half) } else { must_fill })
    }

    /// The least that is kept by a place beyond `near` and within `far`, on one of the first `ranks` rungs.
    #[inline(never)]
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
    pub fn is_good_end(&self, distance: usize) -> bool {
        let offset = self.goal.offset(distance);
        offset == 0
            || offset == self.places.text.code_units()
            || self.goal.ends_well && distance == self.goal.range.len()
    }

    fn must_fill(&self, rung: Rung) -> Option<Share> {
        let must = rung == Rung::BlankLine
            || self.goal.truncation.is_some()
                && !matches!(rung, Rung::Gap | Rung::DictionaryWord | Rung::Cluster)
            || self.goal.is_overlap && rung != Rung::Cluster;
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
    pub fn too_near(&mut self, rung: Rung, reach: usize) -> usize {
        if rung == Rung::Cluster || !self.goal.cut.is_for_readers() {
            return 0;
        }
        let old = if matches!(rung, Rung::Gap | Rung::DictionaryWord | Rung::LineBreak) {
            0
        } else {
            self.goal.old.min(reach)
        };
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
    pub fn with_free_white(&mut self, distance: usize) -> usize {
        if self.goal.trims {
            self.past(distance, self.goal.range.len(), self.goal.cut.white())
        } else {
            distance
        }
    }

    #[inline(always)]
    fn choice(&mut self, place: usize, rank: usize, must_fill: Option<Share>) -> Option<Choice> {
        let kept = self.kept(place);
        (kept > 0).then_some(Choice { kept, rank, must_fill })
    }

    /// How much a cut at `place` keeps.
    #[inline(always)]
    pub fn kept(&mut self, place: usize) -> usize {
        let (piece, white) = (self.goal.between(0, place), self.goal.cut.white());
        match self.goal.direction {
            _ if !self.goal.trims => place,
            Direction::Forward => self.goal.distance(self.places.skip_back(piece, white)),
            Direction::Backward => self.goal.distance(self.places.skip(piece, white)),
        }
    }
}
