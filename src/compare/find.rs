//! Search that matches whole clusters only.

use super::pattern::Pattern;
use crate::base::error::check_offset;
use crate::base::{Boundary, Direction, Result, Text};
use crate::scan::search::Pair;
use crate::segment::query::Navigator;

/// The start of the nearest match of `needle` that starts and ends at cluster boundaries.
///
/// Forwards it is the first that starts at or after `from`; backwards, the last that ends at or before `from`.
/// Code units must be equal. An empty needle matches at every boundary. The time is linear.
///
/// ```
/// use textel::{Direction, find};
/// use widestring::u16str;
/// assert_eq!(find(u16str!("e\u{301}e"), u16str!("e"), Direction::Forward, 0), Ok(Some(2)));
/// ```
///
/// # Errors
/// [`OutOfRange`](crate::Error::OutOfRange), [`OutOfMemory`](crate::Error::OutOfMemory).
pub fn find<T: Text + ?Sized>(
    text: &T,
    needle: impl AsRef<[u16]>,
    direction: Direction,
    from: usize,
) -> Result<Option<usize>> {
    check_offset(from, text.code_units())?;
    let (needle, len) = (needle.as_ref(), text.code_units());
    let read = skip(text, needle, direction, if direction == Direction::Forward { from } else { len - from });
    if needle.len() > len - read {
        return Ok(None);
    }
    Ok(Matches::new(text, needle, direction, read)?.next())
}

/// Iterates over the starts of the matches of [`find`] that do not overlap, from first to last.
///
/// # Errors
/// [`OutOfMemory`](crate::Error::OutOfMemory).
pub fn find_all<'a, T: Text + ?Sized>(
    text: &'a T,
    needle: &'a [u16],
) -> Result<impl Iterator<Item = usize> + 'a> {
    Matches::new(text, needle, Direction::Forward, 0)
}

/// Backwards, it runs on the mirror image of the text and the needle.
struct Matches<'a, T: ?Sized> {
    text: &'a T,
    needle: &'a [u16],
    direction: Direction,
    pattern: Pattern,
    /// The units of the text read, counted from where the direction begins. Past its length when done.
    read: usize,
    /// The value of `read` from which to try skipping again.
    next_skip: usize,
    /// One for each end of a match, so that each moves steadily through a run of flags.
    starts: Navigator<'a, T>,
    ends: Navigator<'a, T>,
}

/// The unit that is `index` from where `direction` begins.
#[inline(always)]
fn unit_along<T: Text + ?Sized>(text: &T, direction: Direction, index: usize) -> u16 {
    text.code_unit(if direction == Direction::Forward { index } else { text.code_units() - 1 - index })
}

/// Adds to `read` the units at which no match begins, as two units of the needle tell.
#[inline]
fn skip<T: Text + ?Sized>(text: &T, needle: &[u16], direction: Direction, mut read: usize) -> usize {
    if needle.is_empty() {
        return read;
    }
    let forward = direction == Direction::Forward;
    let pair = if forward { Pair::at_start(needle) } else { Pair::at_end(needle) };
    // A text may copy what it lends, so it is asked for more only as that proves to be needed.
    let (mut asked, mut most) = (256, 1 << 14);
    loop {
        let rest = text.code_units() - read;
        let len = rest.min(asked);
        if len <= pair.gap() {
            return read;
        }
        let start = if forward { read } else { rest - len };
        let (lent, clear) = text.lend(start..start + len, |part| match forward {
            true => (part.len(), Some(pair.clear_start(part))),
            false => (part.len(), (part.len() == len).then(|| pair.clear_end(part))),
        });
        read += clear.unwrap_or(0);
        if clear.is_some_and(|clear| clear + pair.gap() < lent) {
            return read;
        }
        if lent < len && (clear.is_none() || lent <= pair.gap()) {
            most = lent;
        }
        asked = most.min(4 * asked);
    }
}

impl<'a, T: Text + ?Sized> Matches<'a, T> {
    #[inline]
    fn new(text: &'a T, needle: &'a [u16], direction: Direction, mut read: usize) -> Result<Self> {
        let (starts, ends) =
            (Navigator::new(text, Boundary::Grapheme), Navigator::new(text, Boundary::Grapheme));
        let mut pattern = Pattern::new();
        if needle.len() > text.code_units() - read {
            read = text.code_units() + 1;
        } else {
            pattern.reserve(needle.len())?;
        }
        Ok(Matches { text, needle, direction, pattern, read, next_skip: read + 1, starts, ends })
    }
}

impl<T: Text + ?Sized> Iterator for Matches<'_, T> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        const BETWEEN_SKIPS: usize = 8;
        let Matches { text, needle, direction, .. } = *self;
        let len = text.code_units();
        self.pattern.matched = 0;
        while self.read <= len {
            if self.pattern.matched == needle.len() {
                let start =
                    if direction == Direction::Forward { self.read - needle.len() } else { len - self.read };
                if self.starts.is_boundary(start) && self.ends.is_boundary(start + needle.len()) {
                    self.read += usize::from(needle.is_empty());
                    return Some(start);
                }
            }
            if self.pattern.matched == 0 && self.read >= self.next_skip {
                self.read = skip(text, needle, direction, self.read);
                self.next_skip = self.read + BETWEEN_SKIPS;
            }
            if self.read < len && !needle.is_empty() {
                let unit = unit_along(text, direction, self.read);
                // It cannot fail, since its memory is reserved.
                self.pattern
                    .advance(unit, needle.len(), |index| unit_along(needle, direction, index))
                    .ok()?;
            }
            self.read += 1;
        }
        None
    }
}
