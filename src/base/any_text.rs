//! Any text as one type, so that large generic code is compiled once.

use std::ops::Range;

use crate::base::Text;

/// The most that a text which is no slice lends at once.
pub const PART_LEN: usize = 1024;

/// A text behind a pointer.
pub trait Source {
    fn unit(&self, offset: usize) -> u16;

    /// Writes a start of `range` over zeros, and returns its length.
    fn fill(&self, range: Range<usize>, out: &mut [u16; PART_LEN]) -> usize;
}

impl<T: Text + ?Sized> Source for &T {
    fn unit(&self, offset: usize) -> u16 {
        self.code_unit(offset)
    }

    fn fill(&self, range: Range<usize>, out: &mut [u16; PART_LEN]) -> usize {
        self.lend(range.start..range.end.min(range.start + PART_LEN), |part| {
            out[..part.len()].copy_from_slice(part);
            part.len()
        })
    }
}

/// A slice is read as fast as ever: the check of its bounds is what sends other texts to their source.
#[derive(Clone, Copy)]
pub struct AnyText<'a> {
    /// Empty unless the text is a slice.
    pub(crate) slice: &'a [u16],
    len: usize,
    source: Option<&'a dyn Source>,
}

impl<'a> AnyText<'a> {
    #[inline(always)]
    pub(crate) fn new<T: Text + ?Sized>(text: &'a &T) -> Self {
        (**text).as_any().unwrap_or_else(|| AnyText::of_source(text, (**text).code_units()))
    }

    #[inline(always)]
    pub(crate) fn of_slice(slice: &'a [u16]) -> Self {
        AnyText { slice, len: slice.len(), source: None }
    }

    #[inline(always)]
    pub(crate) fn of_source(source: &'a dyn Source, len: usize) -> Self {
        AnyText { slice: &[], len, source: Some(source) }
    }

    #[cold]
    #[inline(never)]
    fn unit_of_source(&self, offset: usize) -> u16 {
        self.source.expect("an offset in the text").unit(offset)
    }

    #[inline(never)]
    fn part_of_source<'p>(&self, range: Range<usize>, room: &'p mut Option<[u16; PART_LEN]>) -> &'p [u16] {
        let out = room.insert([0; PART_LEN]);
        let len = self.source.expect("a range in the text").fill(range, out);
        &out[..len]
    }
}

impl Text for AnyText<'_> {
    #[inline(always)]
    fn code_units(&self) -> usize {
        self.len
    }

    #[inline(always)]
    fn code_unit(&self, offset: usize) -> u16 {
        self.slice.get(offset).copied().unwrap_or_else(|| self.unit_of_source(offset))
    }

    #[inline(always)]
    fn lend<R>(&self, range: Range<usize>, reader: impl FnOnce(&[u16]) -> R) -> R {
        let mut room = None;
        reader(match self.slice.get(range.clone()) {
            Some(part) => part,
            None => self.part_of_source(range, &mut room),
        })
    }

    #[inline(always)]
    fn as_any(&self) -> Option<AnyText<'_>> {
        Some(*self)
    }
}

/// Runs `$job` with a slice `$text` as an [`AnyText`], so that they share its code. Other texts have their own.
macro_rules! shared {
    ($text:ident => $job:expr) => {
        match $text.as_any() {
            Some(ref $text) => $job,
            None => $job,
        }
    };
}

pub(crate) use shared;
