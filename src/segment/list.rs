//! Boundaries in bulk: all at once, a batch at a time, or as an iterator.

use std::iter::FusedIterator;
use std::ops::{ControlFlow, Range};

use crate::base::error::{check_len, check_offset};
use crate::base::{Boundary, Direction, Error, Result, Text, utf16};
use crate::scan::{code_points, kernel};
use crate::segment::query::Navigator;
use crate::segment::{natural, prose, runs};
use crate::unicode::look_back::FlagAnchor;

/// Writes every boundary, from 0 to the length, and returns how many. Segment `i` is `out[i]..out[i + 1]`.
///
/// The length plus one is always room enough. What lies past the result in `out` is scratch.
///
/// # Errors
/// [`Error::BufferTooSmall`], with `out` holding the first boundaries; [`Error::TooLong`].
#[inline]
pub fn boundaries_into<T: Text + ?Sized>(text: &T, kind: Boundary, out: &mut [u32]) -> Result<usize> {
    let len = text.code_units();
    check_len(len)?;
    let written = list_starts(text, kind, 0..len, out);
    if let Some(slot) = out.get_mut(written) {
        *slot = len as u32;
        return Ok(written + 1);
    }
    let counted = written.saturating_sub(1);
    let resume = out.last().map_or(0, |&start| start as usize);
    Err(Error::BufferTooSmall { needed: counted + count_starts(text, kind, resume..len) + 1 })
}

/// Writes the boundaries beyond `from`, nearest first, until `out` is full, and returns how many.
/// Fewer than `out.len()` means that the text has ended.
///
/// `from` must be a boundary: 0, the length, or any earlier result. To resume, pass the last one written.
/// It is taken on trust, which is what keeps a walk linear in either direction.
///
/// # Errors
/// [`Error::OutOfRange`] if `from` is past the end; [`Error::TooLong`].
pub fn boundary_batch<T: Text + ?Sized>(
    text: &T,
    kind: Boundary,
    direction: Direction,
    from: usize,
    out: &mut [u32],
) -> Result<usize> {
    check_len(text.code_units())?;
    check_offset(from, text.code_units())?;
    Ok(match direction {
        Direction::Forward => list_after(text, kind, from, out),
        Direction::Backward => list_before(text, kind, from, out),
    })
}

/// Iterates over every boundary, from 0 to the length, from either end, in constant memory.
///
/// ```
/// let text = widestring::u16str!("e\u{301}🇯🇵!");
/// let boundaries: Vec<usize> = textel::boundaries(text, textel::Boundary::Grapheme)?.collect();
/// assert_eq!(boundaries, [0, 2, 6, 7]);
/// # Ok::<(), textel::Error>(())
/// ```
///
/// # Errors
/// [`Error::TooLong`].
pub fn boundaries<T: Text + ?Sized>(text: &T, kind: Boundary) -> Result<Boundaries<'_, T>> {
    let len = text.code_units();
    check_len(len)?;
    Ok(Boundaries { text, kind, front: Batch::of(0), back: Batch::of(len), unvisited: 0..len + 1 })
}

/// The iterator of [`boundaries`].
#[derive(Debug)]
pub struct Boundaries<'a, T: ?Sized> {
    text: &'a T,
    kind: Boundary,
    front: Batch,
    back: Batch,
    unvisited: Range<usize>,
}

#[derive(Debug)]
struct Batch {
    offsets: [u32; 256],
    unread: Range<usize>,
}

impl Batch {
    fn of(boundary: usize) -> Batch {
        Batch { offsets: [boundary as u32; 256], unread: 0..1 }
    }

    #[inline]
    fn next(&mut self, refill: impl FnOnce(usize, &mut [u32]) -> usize) -> Option<usize> {
        if self.unread.is_empty() {
            let last = self.offsets[self.unread.end.checked_sub(1)?];
            self.unread = 0..refill(last as usize, &mut self.offsets);
        }
        self.unread.next().map(|index| self.offsets[index] as usize)
    }
}

impl<T: Text + ?Sized> Iterator for Boundaries<'_, T> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let next = self.front.next(|from, out| list_after(self.text, self.kind, from, out));
        next.filter(|next| self.unvisited.contains(next)).inspect(|next| self.unvisited.start = next + 1)
    }
}

impl<T: Text + ?Sized> DoubleEndedIterator for Boundaries<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        let next = self.back.next(|from, out| list_before(self.text, self.kind, from, out));
        next.filter(|next| self.unvisited.contains(next)).inspect(|&next| self.unvisited.end = next)
    }
}

impl<T: Text + ?Sized> FusedIterator for Boundaries<'_, T> {}

/// Writes where the segments of `range` start, until `out` is full. It starts at a boundary, and for words,
/// sentences and line breaks it ends where the text does.
#[inline(always)]
fn list_starts<T: Text + ?Sized>(text: &T, kind: Boundary, range: Range<usize>, out: &mut [u32]) -> usize {
    if kind.is_prose() {
        let Some((first, rest)) = out.split_first_mut().filter(|_| !range.is_empty()) else { return 0 };
        *first = range.start as u32;
        return 1 + list_inner(text, kind, range.start, rest);
    }
    let mut written = 0;
    let list = |start: usize, run: &[u16]| {
        written += match kind {
            Boundary::Grapheme => kernel().list(run, start as u32, &mut out[written..]),
            _ => code_points::list(run, start as u32, &mut out[written..]),
        };
        if written < out.len() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    let _ = match kind {
        Boundary::Grapheme => runs::of_clusters(text, range, list),
        _ => runs::of_code_points(text, range, list),
    };
    written
}

/// How many [`list_starts`] would write with room for all.
#[inline]
pub(crate) fn count_starts<T: Text + ?Sized>(text: &T, kind: Boundary, range: Range<usize>) -> usize {
    if kind.is_prose() {
        return usize::from(!range.is_empty()) + count_inner(text, kind, range.start);
    }
    let mut starts = 0;
    let count = |_, run: &[u16]| {
        starts += match kind {
            Boundary::Grapheme => kernel().count(run),
            _ => kernel().skip_code_points(run, usize::MAX).amount,
        };
        ControlFlow::<()>::Continue(())
    };
    let _ = match kind {
        Boundary::Grapheme => runs::of_clusters(text, range, count),
        _ => runs::of_code_points(text, range, count),
    };
    starts
}

/// Writes the words', sentences' or lines' boundaries after the one at `from` and before the end of the text.
fn list_inner<T: Text + ?Sized>(text: &T, kind: Boundary, from: usize, out: &mut [u32]) -> usize {
    match kind {
        Boundary::NaturalSentence => natural::sentences::list_after(text, from, out),
        _ => prose::list_after(text, kind, from, out),
    }
}

/// How many [`list_inner`] would write with room for all.
fn count_inner<T: Text + ?Sized>(text: &T, kind: Boundary, mut from: usize) -> usize {
    if kind != Boundary::NaturalSentence {
        return prose::count_after(text, kind, from);
    }
    let (mut batch, mut found) = ([0; 512], 0);
    loop {
        let written = list_inner(text, kind, from, &mut batch);
        found += written;
        if written < batch.len() {
            return found;
        }
        from = batch[written - 1] as usize;
    }
}

pub(crate) fn list_after<T: Text + ?Sized>(text: &T, kind: Boundary, from: usize, out: &mut [u32]) -> usize {
    let len = text.code_units();
    if from >= len || out.is_empty() {
        return 0;
    }
    let written = match kind {
        Boundary::Grapheme => list_starts(text, kind, runs::cluster_end(text, from..len)..len, out),
        Boundary::CodePoint => {
            list_starts(text, kind, from + utf16::utf16_len(utf16::code_point_at(text, from))..len, out)
        }
        _ => list_inner(text, kind, from, out),
    };
    written + out.get_mut(written).map(|slot| *slot = len as u32).map_or(0, |()| 1)
}

/// Goes back to a boundary so near that all from there on have room, lists them forwards, and turns them round.
fn list_before<T: Text + ?Sized>(text: &T, kind: Boundary, mut from: usize, out: &mut [u32]) -> usize {
    match kind {
        Boundary::Grapheme | Boundary::CodePoint => {}
        Boundary::NaturalSentence => return natural::sentences::list_before(text, from, out),
        _ => return prose::list_before(text, kind, from, out),
    }
    let mut written = 0;
    while from > 0 && written < out.len() {
        let room = &mut out[written..];
        let start = Navigator::anchored(text, kind, FlagAnchor(from)).floor(from.saturating_sub(room.len()));
        let found = list_starts(text, kind, start..from, room);
        room[..found].reverse();
        written += found;
        from = start;
    }
    written
}
