//! The letters of a language's alphabet, some of which are several clusters.

mod alphabets;
mod tag;

use std::ops::Range;

use super::{boundaries, runs};
use crate::base::buffer::Filler;
use crate::base::{Boundary, Error, Result, utf16};
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::entry::Entry;
use crate::unicode::keys::rules::Context;

/// The letters of one language: Czech `ch` is one, and so is Hungarian `dzs`. Any other cluster is a letter too.
///
/// The longest match wins, in any letter case, composed or not. It goes by spelling and knows no compound
/// words, so it also joins two letters that only happen to meet.
///
/// ```
/// let czech = textel::Alphabet::new("cs-CZ")?;
/// assert_eq!(czech.count(widestring::u16str!("Chata"))?, 4);
/// # Ok::<(), textel::Error>(())
/// ```
///
/// Every operation can fail with [`Error::TooLong`], and counting distinct letters with [`Error::OutOfMemory`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Alphabet {
    letters: &'static [&'static str],
}

impl Alphabet {
    /// The alphabet of a language tag such as `cs`, `sr-Latn` or `cs_CZ.UTF-8`. A language without such
    /// letters, or an unknown one, has plain clusters.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] if the tag is malformed or empty.
    pub fn new(language: &str) -> Result<Alphabet> {
        let tag = tag::Tag::parse(language).ok_or(Error::InvalidArgument)?;
        Ok(Alphabet { letters: alphabets::letters_of(&tag) })
    }

    /// The number of letters.
    pub fn count(&self, text: impl AsRef<[u16]>) -> Result<usize> {
        let mut letters = 0;
        self.for_each_letter(text.as_ref(), &mut |_| {
            letters += 1;
            Ok(())
        })?;
        Ok(letters)
    }

    /// Writes the boundaries between letters, as [`boundaries_into`](crate::boundaries_into) does for clusters.
    pub fn boundaries_into(&self, text: impl AsRef<[u16]>, out: &mut [u32]) -> Result<usize> {
        let mut filler = Filler::new(out);
        filler.push(0);
        self.for_each_letter(text.as_ref(), &mut |letter| {
            filler.push(letter.end as u32);
            Ok(())
        })?;
        filler.finish()
    }

    #[inline(never)]
    pub(crate) fn for_each_letter(
        &self,
        text: &[u16],
        visit: &mut dyn FnMut(Range<usize>) -> Result<()>,
    ) -> Result<()> {
        // Few clusters can begin a letter of several, and the low byte of their key tells most of the rest apart.
        let mut may_begin = [false; 256];
        for first in self.letters.iter().filter_map(|letter| letter.encode_utf16().next()) {
            may_begin[usize::from(first as u8)] = true;
        }
        let mut start = 0;
        for mut end in boundaries(text, Boundary::Grapheme)? {
            if end > start {
                if may_begin[usize::from(Entry::of(text[start], Equivalence::Caseless).units()[0] as u8)] {
                    end = self.letter_end(text, start..end);
                }
                visit(start..end)?;
                start = end;
            }
        }
        Ok(())
    }

    /// The end of the longest letter that begins with `cluster`.
    fn letter_end(&self, text: &[u16], mut cluster: Range<usize>) -> usize {
        /// No letter has a cluster longer than a base and one accent, or a key as long as this.
        const MAX_CLUSTER_LEN: usize = 2;
        const MAX_KEY_LEN: usize = 8;
        let (mut end, mut key, mut len) = (cluster.end, [0; MAX_KEY_LEN], 0);
        while matches!(cluster.len(), 1..=MAX_CLUSTER_LEN) {
            let (mut at, mut context) = (cluster.start, Context::default());
            while at < cluster.end {
                let mut push = |unit| {
                    key[len.min(MAX_KEY_LEN - 1)] = unit;
                    len = MAX_KEY_LEN.min(len + 1);
                };
                at = match Entry::at(text, at, Equivalence::Caseless) {
                    Some(entry) => {
                        entry.units().into_iter().take(entry.len()).for_each(&mut push);
                        at + 1
                    }
                    None => context.fold_piece(text, at, Equivalence::Caseless, &mut |part| {
                        utf16::encode(part).for_each(&mut push)
                    }),
                };
            }
            let mut may_go_on = false;
            for letter in self.letters {
                let mut units = letter.encode_utf16();
                if key[..len].iter().all(|&unit| units.next() == Some(unit)) {
                    match units.next() {
                        Some(_) => may_go_on = true,
                        None => end = cluster.end,
                    }
                }
            }
            if !may_go_on {
                break;
            }
            cluster = cluster.end..runs::cluster_end(text, cluster.end..text.len());
        }
        end
    }
}
