//! One pass forward over a text, which gives every match, those that overlap too.
//!
//! The text is folded part by part, and the needle's key is looked for in each. Only a match there is traced
//! back to the text. In a long text, a sieve first passes what cannot hold a match.

use std::ops::Range;

use super::Match;
use super::locator::{Locator, Place};
use crate::base::{Result, Text};
use crate::compare::fold::reader::{Buffer, LONG_READ, Reader};
use crate::compare::pattern::Pattern;
use crate::scan::search::{Pair, Sieve};
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::rules::fresh_start;
use crate::unicode::keys::steps::SPACE;

/// In less text than this, a sieve does not pay for itself.
const SIEVE_LEN: usize = 2048;
const SHORT_READ: usize = 16;

/// The key that is passed to each method is the needle's, and is not empty.
pub struct Scanner<'a, T: ?Sized> {
    kind: Match,
    reader: Reader<'a, T>,
    buffer: Buffer,
    /// How much of the reader's part has been searched.
    searched: usize,
    pattern: Pattern,
    /// Matches that start before this are passed over.
    pub from: usize,
    /// Matches that start at or after this are of no interest, though some may be given.
    horizon: usize,
    /// The offset in the key by which all the others have ended, once it is known.
    last_offset: Option<usize>,
    /// No match that is still to come starts before the first.
    places: [Place; 2],
    pub starts: Locator<'a, T>,
    pub ends: Locator<'a, T>,
    sieve: Sifting,
    /// How much to fold beyond what the sieve asks for. It grows while the sieve gains little.
    extra: usize,
}

#[allow(clippy::large_enum_variant, reason = "a search allocates nothing")]
enum Sifting {
    Untried,
    With(Sieve),
    Useless,
}

impl<'a, T: Text + ?Sized> Scanner<'a, T> {
    /// It is set to scan the whole text.
    #[inline(always)]
    pub fn new(text: &'a T, level: Equivalence, kind: Match) -> Self {
        Scanner {
            kind,
            reader: Reader::new(text, level, 0),
            buffer: Buffer::new(),
            searched: 0,
            pattern: Pattern::new(),
            from: 0,
            horizon: text.code_units(),
            last_offset: None,
            places: [Place { at: 0, offset: 0 }; 2],
            starts: Locator::new(text, level),
            ends: Locator::new(text, level),
            sieve: Sifting::Untried,
            extra: SHORT_READ,
        }
    }

    /// The last place before `at` from which folding can start. Being before it, it shows what precedes a match.
    pub fn origin(&self, at: usize) -> usize {
        fresh_start(self.reader.folder.text, 0, at.saturating_sub(1), self.reader.folder.level)
    }

    /// Sets it to scan for the matches that start in `range`.
    pub fn aim(&mut self, range: Range<usize>) {
        (self.from, self.horizon, self.last_offset) = (range.start, range.end, None);
        self.restart(self.origin(range.start));
    }

    fn restart(&mut self, origin: usize) {
        self.reader = Reader::new(self.reader.folder.text, self.reader.folder.level, origin);
        (self.searched, self.pattern.matched) = (0, 0);
        self.places = [Place { at: origin, offset: 0 }; 2];
        self.starts.restart(origin);
        self.ends.restart(origin);
    }

    /// The next match. One that is partial is not yet widened.
    pub fn next(&mut self, key: &[u16]) -> Result<Option<Range<usize>>> {
        loop {
            while let Some(end) = self.find_in_part(key)? {
                if let Some(range) = self.locate(end - key.len()..end, key.ends_with(&[SPACE])) {
                    return Ok(Some(range));
                }
            }
            let searched_to = self.reader.part_offset() + self.searched;
            if self.reader.is_done() || self.last_offset.is_some_and(|last| searched_to >= last) {
                return Ok(None);
            }
            let here = Place { at: self.reader.folder.at, offset: self.reader.folded_len() };
            if searched_to >= self.places[1].offset + key.len() {
                self.places = [self.places[1], here];
            }
            let ahead = self.horizon.saturating_sub(here.at);
            if ahead == 0 {
                self.last_offset.get_or_insert(here.offset + key.len());
            }
            let units = if ahead >= SIEVE_LEN { self.sift(key) } else { ahead + key.len() };
            self.reader.read(units.clamp(SHORT_READ, LONG_READ), &mut self.buffer)?;
            self.searched = 0;
        }
    }

    /// The offset in the text's key at which the needle's next ends.
    #[inline(always)]
    fn find_in_part(&mut self, key: &[u16]) -> Result<Option<usize>> {
        let (part, pair) = (self.reader.part(&self.buffer), Pair::at_start(key));
        let mut at = self.searched;
        while at < part.len() {
            if self.pattern.matched == 0 && part.len() - at > pair.gap() {
                at += pair.clear_start(&part[at..]);
            }
            let Some(&unit) = part.get(at) else { break };
            at += 1;
            if self.pattern.advance(unit, key.len(), |index| key[index])? {
                self.searched = at;
                return Ok(Some(self.reader.part_offset() + at));
            }
        }
        self.searched = part.len();
        Ok(None)
    }

    /// The text of a range of the key, if its ends are of the kind that is wanted.
    #[inline(never)]
    fn locate(&mut self, key: Range<usize>, ends_in_space: bool) -> Option<Range<usize>> {
        let Scanner { starts, ends, places, .. } = self;
        starts.catch_up(places[usize::from(places[1].offset < key.start)]);
        starts.seek(key.start);
        if starts.piece.start < self.from {
            return None;
        }
        let start =
            if self.kind == Match::Partial { starts.piece.start } else { starts.cluster_start(key.start)? };
        ends.catch_up(starts.place());
        ends.seek(key.end - 1);
        let (is_partial, piece_end) = (self.kind == Match::Partial, ends.piece.end);
        let end = if ends_in_space && self.reader.folder.level == Equivalence::Lenient {
            ends.cluster_end(key.end).map(|end| ends.past_white(end)).or(is_partial.then_some(piece_end))?
        } else if is_partial {
            piece_end
        } else {
            ends.cluster_end(key.end)?
        };
        let is_wanted =
            self.kind != Match::Words || starts.is_word_boundary(start) && ends.is_word_boundary(end);
        is_wanted.then_some(start..end)
    }

    /// Passes the text that the sieve clears, and returns how much to fold next.
    #[inline(never)]
    fn sift(&mut self, key: &[u16]) -> usize {
        let (text, level, start) = (self.reader.folder.text, self.reader.folder.level, self.reader.folder.at);
        if matches!(self.sieve, Sifting::Untried) {
            self.sieve = Sieve::new(key, level).map_or(Sifting::Useless, Sifting::With);
        }
        let Sifting::With(sieve) = &mut self.sieve else { return LONG_READ };
        // A text may copy what it lends, so it is asked for more only as that proves to be needed.
        let (mut clear, mut wanted, mut asked) = (start, 0, 1024);
        while self.pattern.matched == 0 && wanted == 0 && clear < self.horizon {
            let range = clear..text.code_units().min(clear + asked);
            match text.lend(range, |part| sieve.clear_len(part)) {
                (0, 0) => break,
                (len, to_fold) => (clear, wanted) = (clear + len, to_fold),
            }
            asked = (4 * asked).min(1 << 14);
        }
        // Each fresh start has at least one unit of the key, so this is before any match.
        let origin =
            (0..=sieve.lead()).fold(clear, |at, _| fresh_start(text, start, at.saturating_sub(1), level));
        self.extra = if origin - start < 4 * SHORT_READ { LONG_READ.min(2 * self.extra) } else { SHORT_READ };
        if origin > start {
            self.restart(origin);
        } else if clear - start > LONG_READ {
            // Each read would otherwise sift the same run of marks again.
            self.sieve = Sifting::Useless;
        }
        clear - origin + wanted + self.extra
    }

    /// Makes whole clusters of a partial match.
    pub fn widen(&mut self, range: Range<usize>) -> Range<usize> {
        match self.kind {
            Match::Partial => self.starts.clusters.floor(range.start)..self.ends.clusters.ceil(range.end),
            _ => range,
        }
    }
}
