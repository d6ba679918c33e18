//! What every function does around its work: check pointers and enumerations, catch panics, map errors.

use std::alloc::Layout as Element;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use libc::c_char;

use super::types::*;
use crate::base::{Boundary, Direction, Error, Unit};
use crate::cut::{Cut, Format, Layout, Limits, Oversize, Side, Splitter};
use crate::measure::Rounding;
use crate::segment::{Alphabet, Classes};

/// cbindgen:ignore
pub struct Failure(textel_status);

/// cbindgen:ignore
pub type Checked<T> = Result<T, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure(match error {
            Error::BufferTooSmall { .. } => TEXTEL_BUFFER_TOO_SMALL,
            Error::OutOfRange => TEXTEL_OUT_OF_RANGE,
            Error::InvalidArgument | Error::InvalidCodePoint { .. } => TEXTEL_INVALID_ARGUMENT,
            Error::TooLong => TEXTEL_TOO_LONG,
            Error::DoesNotFit => TEXTEL_DOES_NOT_FIT,
            Error::OutOfMemory => TEXTEL_OUT_OF_MEMORY,
            Error::Stopped => TEXTEL_NEEDS_MEASURE,
        })
    }
}

/// A value with 64-bit fields in the caller's memory, which 32-bit x86 hosts align to only 4 bytes.
/// cbindgen:ignore
#[repr(C)]
#[cfg_attr(target_arch = "x86", repr(packed(4)))]
#[derive(Clone, Copy)]
pub struct Wide<T: Copy>(pub T);

impl<T: Copy> From<T> for Wide<T> {
    fn from(value: T) -> Self {
        Wide(value)
    }
}

/// Runs the body of an exported function.
#[inline(always)]
pub fn guard(body: impl FnOnce(&mut Call) -> Checked<()>) -> textel_status {
    match catch_unwind(AssertUnwindSafe(|| body(&mut Call::default()))) {
        Ok(Ok(())) => TEXTEL_OK,
        Ok(Err(Failure(status))) => status,
        Err(_) => TEXTEL_INTERNAL,
    }
}

/// The same where the work is far longer than the checks. Those are then shared, which keeps the library small.
#[inline(always)]
pub fn guard_long(body: impl FnOnce(&mut Call<true>) -> Checked<()>) -> textel_status {
    guard(|_| body(&mut Call::default()))
}

/// Stores the size of a result, also when the buffer was too small for it.
#[inline(always)]
pub fn report_size(result: crate::base::Result<usize>, needed: &mut usize) -> Checked<()> {
    if let Ok(size) | Err(Error::BufferTooSmall { needed: size }) = result {
        *needed = size;
    }
    result.map(drop).map_err(Failure::from)
}

/// Turns the pointers of one call into references. Take the inputs first: an output is refused if it
/// overlaps anything taken before it.
///
/// The methods are safe to call under the contract of the `ffi` module, if the references end with the call.
/// cbindgen:ignore
#[derive(Default)]
pub struct Call<const SHARES_CHECKS: bool = false> {
    taken: [Range<usize>; 11],
    taken_count: usize,
}

/// A struct of options that says it is larger than this was never given its size.
/// cbindgen:ignore
const MAX_OPTIONS_SIZE: usize = 1024;

impl<const SHARES_CHECKS: bool> Call<SHARES_CHECKS> {
    #[inline(always)]
    fn take<T>(&mut self, pointer: *const T, len: usize, exclusive: bool) -> Checked<*const T> {
        let address = pointer.addr();
        if SHARES_CHECKS {
            self.check_out_of_line(address, len, Element::new::<T>(), exclusive)?;
        } else {
            self.check(address, len, Element::new::<T>(), exclusive)?;
        }

        Ok(if len > 0 { pointer } else { std::ptr::dangling() })
    }

    #[inline(always)]
    fn check(&mut self, address: usize, len: usize, element: Element, exclusive: bool) -> Checked<()> {
        let mut region = 0..0;
        if len > 0 {
            if address == 0 {
                return Err(Failure(TEXTEL_NULL_POINTER));
            }
            region = address..address.wrapping_add(len.wrapping_mul(element.size()));
            let possible = len <= isize::MAX as usize / element.size() && region.start < region.end;
            let overlaps = |other: &Range<usize>| other.start < region.end && region.start < other.end;
            if !possible
                || address & (element.align() - 1) != 0
                || exclusive && self.taken[..self.taken_count].iter().any(overlaps)
            {
                return Err(Failure(TEXTEL_INVALID_ARGUMENT));
            }
        }
        self.taken[self.taken_count] = region;
        self.taken_count += 1;
        Ok(())
    }

    #[inline(never)]
    fn check_out_of_line(
        &mut self,
        address: usize,
        len: usize,
        element: Element,
        exclusive: bool,
    ) -> Checked<()> {
        self.check(address, len, element, exclusive)
    }

    #[inline(always)]
    pub unsafe fn input<'a, T>(&mut self, pointer: *const T, len: usize) -> Checked<&'a [T]> {
        // SAFETY: the pointer is aligned and not null, the size is possible, and the caller vouches for the memory.
        Ok(unsafe { std::slice::from_raw_parts(self.take(pointer, len, false)?, len) })
    }

    /// An input that is subject to `TEXTEL_MAX_LEN`.
    #[inline(always)]
    pub unsafe fn text<'a, T>(&mut self, pointer: *const T, len: usize) -> Checked<&'a [T]> {
        if !pointer.is_null() {
            crate::base::error::check_len(len)?;
        }
        // SAFETY: the caller vouches for the memory.
        unsafe { self.input(pointer, len) }
    }

    #[inline(always)]
    pub unsafe fn output<'a, T>(&mut self, pointer: *mut T, capacity: usize) -> Checked<&'a mut [T]> {
        // SAFETY: as for `input`, and no other reference of this call overlaps it.
        Ok(unsafe {
            std::slice::from_raw_parts_mut(self.take(pointer, capacity, true)?.cast_mut(), capacity)
        })
    }

    #[inline(always)]
    pub unsafe fn result<'a, T>(&mut self, pointer: *mut T) -> Checked<&'a mut T> {
        // SAFETY: the caller vouches for the memory.
        Ok(&mut unsafe { self.output(pointer, 1) }?[0])
    }

    /// A result that has 64-bit fields.
    #[inline(always)]
    pub unsafe fn wide<'a, T: Copy>(&mut self, pointer: *mut T) -> Checked<&'a mut Wide<T>> {
        // SAFETY: the caller vouches for the memory, and a `Wide` has the size of what it holds.
        unsafe { self.result(pointer.cast()) }
    }

    #[inline(always)]
    pub unsafe fn limits(&mut self, pointer: *const textel_limit, count: usize) -> Checked<Limits> {
        // SAFETY: the caller vouches for the memory.
        let limits = unsafe { self.input(pointer, count) }?;
        limits.iter().try_fold(Limits::NONE, |all, limit| Ok(all.with(decode(limit.unit)?, limit.max)))
    }

    /// The first `known` bytes of a splitter, and zeros for what an earlier version's lacks.
    #[inline(never)]
    unsafe fn options(
        &mut self,
        pointer: *const usize,
        known: usize,
    ) -> Checked<(Splitter, textel_formatting_splitter)> {
        // SAFETY: the caller vouches for the memory: the size, which comes first, and then as much as that says.
        // Any bytes are a valid struct, and at most its size is copied.
        unsafe {
            let size = self.input(pointer, 1)?[0];
            let is_possible = (size_of::<textel_splitter>()..=MAX_OPTIONS_SIZE).contains(&size);
            let bytes = self
                .input(pointer.cast::<u8>(), if is_possible { size } else { Err(Error::InvalidArgument)? })?;
            let (ours, later) =
                bytes.split_at(if size < known { size_of::<textel_splitter>() } else { known });
            let mut options: textel_formatting_splitter = std::mem::zeroed();
            ours.as_ptr().copy_to_nonoverlapping((&raw mut options).cast(), ours.len());
            // Other options are welcome as long as they ask for nothing.
            if options.reserved != 0 || later.iter().any(|&byte| byte != 0) {
                return Err(Error::InvalidArgument.into());
            }
            let limits = self.limits(options.limits, options.limit_count)?;
            let splitter = Splitter::new(limits, decode(options.cut)?, decode(options.oversize)?);
            let splitter = splitter.with_overlap(decode(options.overlap.unit)?, options.overlap.max)?;
            Ok((splitter.with_layout(decode(options.layout)?)?, options))
        }
    }

    #[inline(always)]
    pub unsafe fn splitter(&mut self, pointer: *const textel_splitter) -> Checked<Splitter> {
        // SAFETY: the caller vouches for the memory.
        Ok(unsafe { self.options(pointer.cast(), size_of::<textel_splitter>()) }?.0)
    }

    pub unsafe fn formatting<'a>(
        &mut self,
        pointer: *const textel_formatting_splitter,
    ) -> Checked<(Splitter, Format<'a>)> {
        // SAFETY: the caller vouches for the memory, and for what the options point to.
        unsafe {
            let (splitter, options) =
                self.options(pointer.cast(), size_of::<textel_formatting_splitter>())?;
            let first = self.text(options.first_indent, options.first_indent_len)?;
            let format = Format::new().with_indent(first, self.text(options.indent, options.indent_len)?);
            Ok((
                splitter,
                format.with_max_pieces(options.max_pieces, self.text(options.marker, options.marker_len)?),
            ))
        }
    }

    pub unsafe fn alphabet(&mut self, language: *const c_char, len: usize) -> Checked<Alphabet> {
        // SAFETY: the caller vouches for the memory.
        let tag = unsafe { self.text(language.cast::<u8>(), len) }?;
        Ok(Alphabet::new(str::from_utf8(tag).map_err(|_| Error::InvalidArgument)?)?)
    }
}

/// An enumeration that crosses as an integer.
pub trait Enumeration: Copy + 'static {
    /// The variants, each at the index that is its value in C.
    const BY_VALUE: &[Self];
}

#[inline(always)]
pub fn decode<E: Enumeration>(value: u32) -> Checked<E> {
    E::BY_VALUE.get(value as usize).copied().ok_or(Failure(TEXTEL_INVALID_ARGUMENT))
}

#[inline(always)]
pub fn decode_classes(bits: textel_classes) -> Checked<Classes> {
    Classes::from_bits(bits).ok_or(Failure(TEXTEL_INVALID_ARGUMENT))
}

macro_rules! enumerations {
    ($($name:ident: $($variant:ident)*;)*) => {
        $(impl Enumeration for $name {
            const BY_VALUE: &[Self] = &[$($name::$variant),*];
        })*
    };
}

enumerations! {
    Unit: Grapheme CodePoint Utf16 Utf8 Column ColumnCjk Terminal TerminalCjk;
    Boundary: Grapheme CodePoint Word Sentence LineBreak NaturalWord NaturalSentence NaturalLineBreak;
    Direction: Forward Backward;
    Rounding: Down Up;
    Cut: Grapheme CodePoint Word Sentence Wrap Newline Paragraph Markdown;
    Layout: Whole Trimmed Lines;
    Oversize: Split Keep Fail KeepWord;
    Side: End Start Middle;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(guard(|_| panic!("planted")), TEXTEL_INTERNAL);
    }
}
