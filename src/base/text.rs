//! Where text comes from.

use std::ops::Range;

use super::AnyText;

/// UTF-16 text, well-formed or not.
///
/// Slices, arrays, vectors and widestring's string types are `Text` already. Implement it for text that is
/// not in one piece of memory, such as a rope or a string inside a virtual machine: a query then fetches only
/// the parts that it needs.
pub trait Text {
    /// The length in code units.
    fn code_units(&self) -> usize;

    /// The code unit at `offset`, which is less than the length.
    fn code_unit(&self, offset: usize) -> u16;

    /// Calls `reader` with the first part of `range`: at least one unit, and for speed as many as are at hand.
    ///
    /// The range is not empty and lies in the text. `reader` does not call back into the text.
    fn lend<R>(&self, range: Range<usize>, reader: impl FnOnce(&[u16]) -> R) -> R;

    #[doc(hidden)]
    #[inline(always)]
    fn as_any(&self) -> Option<AnyText<'_>> {
        None
    }
}

impl<T: AsRef<[u16]> + ?Sized> Text for T {
    #[inline(always)]
    fn code_units(&self) -> usize {
        self.as_ref().len()
    }

    #[inline(always)]
    fn code_unit(&self, offset: usize) -> u16 {
        self.as_ref()[offset]
    }

    #[inline(always)]
    fn lend<R>(&self, range: Range<usize>, reader: impl FnOnce(&[u16]) -> R) -> R {
        reader(&self.as_ref()[range])
    }

    #[inline(always)]
    fn as_any(&self) -> Option<AnyText<'_>> {
        Some(AnyText::of_slice(self.as_ref()))
    }
}
