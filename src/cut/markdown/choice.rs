//! The ladder of the Markdown cut.

use std::ops::Range;

use super::lines::{Kind, Reader};
use super::spans;
use super::survey::{Survey, UNKNOWN};
use crate::base::{Direction, Result, Text, utf16};
use crate::cut::Cut;
use crate::cut::cutter::{self, Cutter, Room};
use crate::cut::ladder::{Goal, Ladder, Share};
use crate::cut::places::{Filling, Rung};
use crate::cut::probe::Sample;

/// After this many places of a rung that were inside a link or inline code, the next rung is taken.
const MOST_TRIES: usize = 8;

/// The search for one piece. As in the other ladders, places are distances from its anchor.
struct Search<'s, 'a, 'g, T: ?Sized> {
    cutter: &'s mut Cutter<'a, 'g, T>,
    goal: &'s Goal,
    room: &'s Room,
    /// A place up to here would give nothing new, or only white space.
    near: usize,
    reach: usize,
    /// The last piece that the gauge measured.
    measured: Sample,
    /// For each share, a place that is known not to fill it.
    thin: [usize; 2],
}

impl<T: Text + ?Sized> Cutter<'_, '_, T> {
    /// Places in Markdown have too many conditions to be probed for. So with a gauge it first finds how far plain
    /// text would reach, and falls back on that if the place that it then picks measures more.
    #[inline(never)]
    pub(in crate::cut) fn best_in_markdown(&mut self, goal: &Goal, room: &Room) -> Result<Option<Sample>> {
        let sizes = room.sizes.clone().filter(|_| self.gauge.is_some());
        let mut plain = Sample { len: 0, size: 0 };
        if let Some(sizes) = &sizes {
            for cut in [Cut::Wrap, Cut::Grapheme] {
                if plain.len == 0 || plain.size < sizes.start + Share::Half.of(sizes.len()) {
                    plain = self.climb(&Goal { cut, ..goal.clone() }, room)?.unwrap_or(plain);
                }
            }
        } else {
            plain.len = cutter::reach(&mut self.places, goal, &room.limits);
        }
        let mut search =
            Search { cutter: self, goal, room, near: 0, reach: plain.len, measured: plain, thin: [0; 2] };
        let kept = search.place()?.map_or(0, |place| search.ladder().kept(place));
        let size = if kept > 0 { search.size(kept)? } else { 0 };
        let best = if sizes.is_some_and(|sizes| kept == 0 || size > sizes.end) {
            plain
        } else {
            Sample { len: kept, size }
        };
        Ok(Some(best).filter(|best| best.len > 0))
    }
}

impl<'a, T: Text + ?Sized> Search<'_, 'a, '_, T> {
    fn ladder(&mut self) -> Ladder<'_, 'a, T> {
        Ladder { places: &mut self.cutter.places, goal: self.goal, rungs: Cut::Wrap.rungs(), thin: self.thin }
    }

    fn is_forward(&self) -> bool {
        self.goal.direction == Direction::Forward
    }

    /// By the gauge, or 0 without one.
    fn size(&mut self, len: usize) -> Result<usize> {
        if let Some(gauge) =
            self.cutter.gauge.as_mut().filter(|_| self.room.sizes.is_some() && len != self.measured.len)
        {
            self.measured = Sample { len, size: (gauge.size_of)(self.room.candidate(self.goal, len))? };
        }
        Ok(self.measured.size)
    }

    fn fills(&mut self, place: usize, share: Share) -> Result<bool> {
        let len = self.ladder().kept(place);
        let thin = self.thin[share as usize];
        if len <= thin {
            return Ok(false);
        }
        let mut fills =
            self.room.limits.are_filled_by(self.cutter.places.text, self.goal.between(0, len), share);
        if let Some(sizes) = self.room.sizes.clone().filter(|_| !fills) {
            fills = self.size(len)? >= sizes.start + share.of(sizes.len());
        }
        self.thin[share as usize] = if fills { thin } else { len };
        Ok(fills)
    }

    /// The place, if it fills the `share` that its rung asks for, and what a truncation or an overlap asks of any.
    #[inline(never)]
    fn counts(&mut self, place: Option<usize>, share: Option<Share>) -> Result<Option<usize>> {
        let share = if self.goal.truncation.is_some() { Some(Share::Half) } else { share };
        let share = share.or(self.goal.is_overlap.then_some(Share::Third));
        match place.zip(share) {
            Some((place, share)) if !self.fills(place, share)? => Ok(None),
            _ => Ok(place),
        }
    }

    fn counts_at(&mut self, offset: Option<usize>, share: Option<Share>) -> Result<Option<usize>> {
        self.counts(offset.map(|offset| self.goal.distance(offset)), share)
    }

    /// Whether `range` would fit a piece of its own.
    #[inline(never)]
    fn fits_alone(&mut self, range: Range<usize>) -> Result<bool> {
        let limits = self.cutter.later_limits.unwrap_or(&self.room.limits);
        let end = self.cutter.places.skip_back(range.clone(), Filling::White);
        self.cutter.holds(limits, range.start..end)
    }

    fn place(&mut self) -> Result<Option<usize>> {
        let (text, goal, reach) = (self.cutter.places.text, self.goal, self.reach);
        let reach = self.ladder().with_free_white(reach);
        if self.ladder().is_good_end(reach) {
            return Ok(Some(reach));
        }
        (self.near, self.reach) = (self.ladder().too_near(Rung::SentenceEnd, reach), reach);
        if self.cutter.blocks.at > goal.range.start {
            // A truncation in the middle comes back to the start.
            self.cutter.blocks = Reader::default();
        }
        self.cutter.blocks.advance(text, goal.range.start);
        let between = goal.between(self.near, reach);
        let places = if self.is_forward() { between.start + 1..between.end + 1 } else { between };
        let mut survey = Survey::new(text, self.cutter.blocks, places, goal.direction);
        for (rank, offset) in survey.by_rank.iter().enumerate().filter(|(_, offset)| offset.is_some()) {
            if let Some(place) = self.counts_at(*offset, Some(Share::Third))? {
                if self.is_forward() && survey.is_fresh_after(rank) {
                    self.cutter.fresh_at = goal.offset(self.ladder().kept(place));
                }
                return Ok(Some(place));
            }
        }
        if let Some(offset) = self.before_whole_block(&mut survey)? {
            return Ok(Some(goal.distance(offset)));
        }
        if let Some(place) = self.counts_at(survey.block.row, None)? {
            return Ok(Some(place));
        }
        self.place_in_block(&survey)
    }

    /// The place before code or a table that would be cut, though it fits a piece.
    fn before_whole_block(&mut self, survey: &mut Survey) -> Result<Option<usize>> {
        let (text, goal, block) = (self.cutter.places.text, self.goal, survey.block.clone());
        if !block.has_rows()
            || !self.is_forward()
            || goal.truncation.is_some()
            || block.start <= goal.range.start
        {
            return Ok(None);
        }
        let (mut end, mut is_whole, mut last) = (block.end, survey.is_block_whole, goal.offset(self.reach));
        while !is_whole {
            last = text.code_units().min(2 * last - goal.range.start + 1);
            (end, is_whole) = survey.read_block(text, last);
            end -= usize::from(utf16::splits_pair(text, end));
            if !is_whole && !self.fits_alone(block.start..end)? {
                return Ok(None);
            }
        }
        if let Some(headings) = block.headings.filter(|&headings| headings > goal.range.start)
            && self.fits_alone(headings..end)?
        {
            return Ok(Some(headings));
        }
        Ok(self.fits_alone(block.start..end)?.then_some(block.start))
    }

    fn place_in_block(&mut self, survey: &Survey) -> Result<Option<usize>> {
        let (text, goal, block) = (self.cutter.places.text, self.goal, &survey.block);
        // The places beyond `floor` are in the block's own text.
        let (floor, boundary) = if self.is_forward() {
            (block.floor.saturating_sub(goal.range.start), goal.distance(block.start))
        } else {
            (goal.range.end.saturating_sub(block.end), 0)
        };
        let around = goal.between(0, goal.range.len().min(3 * self.reach));
        let has_spans = !matches!(block.kind, Kind::Fence | Kind::Lines);
        let window = around.start.max(block.start)..if has_spans { around.end.min(block.end) } else { 0 };
        let near_end = |span: &Range<usize>| {
            goal.distance(if goal.direction == Direction::Forward {
                span.start
            } else {
                span.end.min(goal.range.end)
            })
        };

        let mut cut_span = spans::around(text, window.clone(), goal.offset(self.reach));
        if let Some(span) = cut_span.clone().filter(|span| near_end(span) > floor || boundary > self.near)
            && (goal.is_overlap || self.fits_alone(span.clone())?)
        {
            (self.reach, cut_span) = (near_end(&span), None);
        }
        // Where a place moves to if it is inside a span that can stay whole.
        let outside = |place: usize| {
            let span = spans::around(text, window.clone(), goal.offset(place))
                .filter(|span| Some(span) != cut_span.as_ref());
            span.as_ref().map(near_end)
        };

        let near = self.near.max(floor);
        for (rung, share) in
            [(Rung::SentenceEnd, None), (Rung::LineEnd, None), (Rung::Clause, Some(Share::Half))]
        {
            let (mut far, mut found) = (self.reach, None);
            // Code has no sentences or clauses.
            for _ in 0..if block.kind != Kind::Fence || rung == Rung::LineEnd { MOST_TRIES } else { 0 } {
                let Some(place) = self.ladder().find(rung, near..far, true) else { break };
                let Some(nearer) = outside(place) else {
                    found = Some(place);
                    break;
                };
                far = nearer;
            }
            let mut place = self.counts(found, share)?;
            if place.is_none() && rung == Rung::SentenceEnd {
                place = self.counts_at(survey.farthest, None)?;
            }
            if place.is_some() {
                return Ok(place);
            }
        }

        let mut place = self.as_wrap(self.reach)?;
        for _ in 0..MOST_TRIES {
            let Some(nearer) = place.and_then(outside).filter(|&nearer| nearer > floor) else { break };
            place = self.as_wrap(nearer)?;
        }
        if place.is_none_or(|place| place > floor) || goal.truncation.is_some() || !self.is_forward() {
            return Ok(place);
        }
        // Not one word of the block fits. After a heading it may still fit the next piece.
        let reach = self.reach;
        let mut within = |rung| self.ladder().find(rung, floor..reach, true);
        let in_word =
            (floor != UNKNOWN).then(|| within(Rung::LineBreak).or_else(|| within(Rung::Cluster))).flatten();
        Ok(Some(boundary).filter(|&boundary| boundary > self.near).or(in_word).or(place))
    }

    #[inline(never)]
    fn as_wrap(&mut self, reach: usize) -> Result<Option<usize>> {
        while let Some(choice) = self.ladder().best(reach) {
            match choice.must_fill {
                Some(share) if !self.fills(choice.kept, share)? => {
                    let thin = &mut self.thin[share as usize];
                    *thin = choice.kept.max(*thin + 1);
                }
                _ => return Ok(Some(choice.kept)),
            }
        }
        Ok(None)
    }
}
