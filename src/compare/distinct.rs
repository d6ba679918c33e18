//! The different characters of a text, and how often each occurs.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use super::fold::fold;
use crate::base::buffer::{try_push, zeroed};
use crate::base::error::check_len;
use crate::base::{Boundary, Result};
use crate::compare::Equivalence;
use crate::segment::Alphabet;
use crate::segment::list::list_after;

/// One of the different characters of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// Where it first appears.
    pub first: Range<usize>,
    /// How often it and its equivalents appear.
    pub count: usize,
}

/// The different clusters of `text`, in order of first appearance.
///
/// # Errors
/// [`TooLong`](crate::Error::TooLong), [`OutOfMemory`](crate::Error::OutOfMemory).
pub fn distinct(text: impl AsRef<[u16]>, equivalence: Equivalence) -> Result<Vec<Tally>> {
    tally_clusters(text.as_ref(), equivalence)
}

/// The number of different clusters in `text`.
///
/// # Errors
/// As [`distinct`].
pub fn count_distinct(text: impl AsRef<[u16]>, equivalence: Equivalence) -> Result<usize> {
    Ok(distinct(text, equivalence)?.len())
}

impl Alphabet {
    /// The number of different letters.
    pub fn count_distinct(&self, text: impl AsRef<[u16]>, equivalence: Equivalence) -> Result<usize> {
        let mut census = Census::new(text.as_ref(), equivalence)?;
        self.for_each_letter(text.as_ref(), &mut |letter| census.add(letter))?;
        Ok(census.tallies.len())
    }
}

fn tally_clusters(text: &[u16], equivalence: Equivalence) -> Result<Vec<Tally>> {
    check_len(text.len())?;
    let mut census = Census::new(text, equivalence)?;
    let mut batch = [0; 1024];
    let mut start = 0;
    while start < text.len() {
        let found = list_after(text, Boundary::Grapheme, start, &mut batch);
        for &end in &batch[..found] {
            census.add(start..end as usize)?;
            start = end as usize;
        }
    }
    Ok(census.tallies)
}

/// One type for spellings and keys, so that its code is there once.
type Index<'a> = HashMap<Cow<'a, [u16]>, usize>;

/// Counts characters. The maps use the standard library's keyed hash, which input cannot be crafted against.
/// That hash is slow, so a small cache stands in front; all that crafted input can do to the cache is miss it.
struct Census<'a> {
    text: &'a [u16],
    level: Equivalence,
    /// Packed short spellings, each with its tally's index plus one. The length is a power of two.
    recent: Vec<(u64, usize)>,
    by_spelling: Index<'a>,
    by_key: Index<'a>,
    pub tallies: Vec<Tally>,
}

impl<'a> Census<'a> {
    pub fn new(text: &'a [u16], equivalence: Equivalence) -> Result<Self> {
        Ok(Census {
            text,
            level: equivalence,
            recent: zeroed(text.len().clamp(1, 1 << 14).next_power_of_two())?,
            by_spelling: HashMap::new(),
            by_key: HashMap::new(),
            tallies: Vec::new(),
        })
    }

    #[inline(always)]
    pub fn add(&mut self, character: Range<usize>) -> Result<()> {
        let index = match self.text[character.start..].first_chunk::<4>() {
            Some(units) if matches!(character.len(), 1..=4) => {
                // Padding with zeros is unambiguous, since U+0000 is always a cluster by itself.
                let four = units.iter().rev().fold(0, |packed, &unit| packed << 16 | u64::from(unit));
                let packed = four & u64::MAX >> (64 - 16 * character.len());
                let hash = (packed ^ packed >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 50;
                let slot = hash as usize & (self.recent.len() - 1);
                if self.recent[slot].0 != packed || self.recent[slot].1 == 0 {
                    self.recent[slot] = (packed, self.index_of(character)? + 1);
                }
                self.recent[slot].1 - 1
            }
            _ => self.index_of(character)?,
        };
        self.tallies[index].count += 1;
        Ok(())
    }

    fn index_of(&mut self, character: Range<usize>) -> Result<usize> {
        let spelling = &self.text[character.clone()];
        let unused = self.tallies.len();
        self.by_spelling.try_reserve(1)?;
        let index = self.by_spelling.entry(spelling.into()).or_insert(unused);
        if *index == unused {
            if self.level != Equivalence::Exact {
                self.by_key.try_reserve(1)?;
                *index = *self.by_key.entry(fold(spelling, self.level)?.into_vec().into()).or_insert(unused);
            }
            if *index == unused {
                try_push(&mut self.tallies, Tally { first: character, count: 0 })?;
            }
        }
        Ok(*index)
    }
}
