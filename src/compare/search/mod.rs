//! Search at any level, for ranges of the original text.

mod locator;
mod needle;
mod scanner;
mod seek;

use std::ops::Range;

use self::scanner::Scanner;
use super::fold::fold_into;
use crate::base::{Error, Result, Text};
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::scratch::Scratch;

pub use needle::Needle;

/// Where a match may start and end. The range that is given is always of whole clusters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Match {
    /// At cluster boundaries: for find and replace.
    #[default]
    Clusters,
    /// Anywhere, and the range is widened: for filtering as someone types. `하` finds `한국`.
    Partial,
    /// At boundaries of both clusters and words: for "whole word".
    Words,
}

impl Match {
    pub(crate) const ALL: [Match; 3] = [Match::Clusters, Match::Partial, Match::Words];
}

/// Which match to give, by the offset `from`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Seek {
    /// The first that starts at or after it.
    #[default]
    First,
    /// The last that ends at or before it.
    Last,
    /// The first, if only clusters with empty keys lie between the offset and its start: "starts with".
    Prefix,
    /// The last, if only such clusters lie between its end and the offset: "ends with".
    Suffix,
}

/// A range of `text` in whose key the key of `needle` is found.
///
/// A range neither starts nor ends with a cluster whose key is empty, but that a lenient one has all of a run of
/// white space. An empty key has no match. The time is linear.
/// It allocates only for a long needle or a long run of marks.
///
/// ```
/// use textel::{Equivalence, Match, Seek, search};
/// use widestring::u16str;
/// let text = u16str!("Große Straße in Köln");
/// let found = search(text, u16str!("koln"), Equivalence::Search, Match::Clusters, Seek::First, 0);
/// assert_eq!(found, Ok(Some(16..20)));
/// ```
///
/// # Errors
/// [`OutOfRange`](Error::OutOfRange), [`OutOfMemory`](Error::OutOfMemory).
pub fn search<T: Text + ?Sized>(
    text: &T,
    needle: impl AsRef<[u16]>,
    equivalence: Equivalence,
    kind: Match,
    seek: Seek,
    from: usize,
) -> Result<Option<Range<usize>>> {
    let key = &mut Key::new();
    let len = fold_needle(needle.as_ref(), equivalence, key)?;
    seek::one(text, &key.all()[..len], equivalence, kind, seek, from)
}

/// Iterates over the matches of [`search`] that do not overlap, from first to last. It ends after an error.
///
/// # Errors
/// [`OutOfMemory`](Error::OutOfMemory), here or as an item.
pub fn search_all<'a, T: Text + ?Sized, N: AsRef<[u16]>>(
    text: &'a T,
    needle: N,
    equivalence: Equivalence,
    kind: Match,
) -> Result<impl Iterator<Item = Result<Range<usize>>> + use<'a, T, N>> {
    let mut key = Key::new();
    let len = fold_needle(needle.as_ref(), equivalence, &mut key)?;
    let mut scanner = Some(Scanner::new(text, equivalence, kind));
    Ok(std::iter::from_fn(move || next_of_all(&mut scanner, &key.all()[..len])))
}

type Key = Scratch<u16, 160>;

/// Returns the length of the key.
fn fold_needle(needle: &[u16], level: Equivalence, key: &mut Key) -> Result<usize> {
    loop {
        match fold_into(needle, level, key.all_mut()) {
            Err(Error::BufferTooSmall { needed }) => key.room(needed)?,
            len => return len,
        };
    }
}

fn next_of_all<T: Text + ?Sized>(
    scanner: &mut Option<Scanner<T>>,
    key: &[u16],
) -> Option<Result<Range<usize>>> {
    let found = seek::next(scanner.as_mut().filter(|_| !key.is_empty())?, key).transpose();
    if !matches!(found, Some(Ok(_))) {
        *scanner = None;
    }
    found
}
