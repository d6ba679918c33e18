//! Letting a word that is over the limits have a piece of its own.

use std::ops::Range;

use super::Splitter;
use super::cutter::Cutter;
use super::ladder::Goal;
use super::places::{Filling, Places, Rung};
use crate::base::{Direction, Result, Text};

/// The places between words.
const RUNGS: [Rung; 2] = [Rung::Gap, Rung::DictionaryWord];

/// The word that starts at `range.start`, and where the white space after it ends.
fn word_at<T: Text + ?Sized>(
    places: &mut Places<T>,
    Range { start, end }: Range<usize>,
) -> (Range<usize>, usize) {
    let (mut near, mut next) = (start + 1, None);
    // Neither kind of place is looked for far past the other.
    while next.is_none() && near < end {
        let far = end.min(2 * near - start + 16);
        for rung in RUNGS {
            next = places.find(rung, near..next.unwrap_or(far), Direction::Forward).or(next);
        }
        near = far;
    }
    let next = next.unwrap_or(end);
    (start..places.skip_back(start..next, Filling::White), next)
}

impl Splitter {
    /// Moves the `best` end within the limits out of a word that it would cut for being too long. `None` if the
    /// white space before a word is all that keeps it from fitting, and can go.
    #[inline(never)]
    pub(super) fn keeping_word<T: Text + ?Sized>(
        &self,
        cutter: &mut Cutter<T>,
        goal: &Goal,
        best: Option<usize>,
    ) -> Result<Option<usize>> {
        let Range { start, end } = goal.range;
        let cut = best.unwrap_or(start);
        let ink = cutter.places.skip(start..if goal.trims { end } else { end.min(cut + 1) }, Filling::White);
        if !goal.trims && ink > cut || ink == end {
            return Ok(best);
        }
        let (word, next) = word_at(&mut cutter.places, ink..end);
        if !cutter.holds(&self.limits, start..word.end)? {
            return Ok(match (ink > start, goal.trims) {
                (true, true) if cutter.holds(&self.limits, word.clone())? => None,
                (_, true) => Some(word.end),
                (true, false) => Some(ink),
                (false, false) => Some(next),
            });
        }
        if cut > next && cut < end && !self.cut.is_for_readers() {
            let starts = RUNGS.map(|rung| cutter.places.find(rung, next..cut + 1, Direction::Backward));
            let last = starts.into_iter().flatten().fold(next, usize::max);
            let kept = if goal.trims { cutter.places.skip_back(start..last, Filling::White) } else { last };
            let (last_word, _) = word_at(&mut cutter.places, last..end);
            if !cutter.holds(&self.limits, last_word)? && cutter.holds(&self.limits, start..kept)? {
                return Ok(Some(kept));
            }
        }
        Ok(Some(cut.max(word.end)))
    }
}
