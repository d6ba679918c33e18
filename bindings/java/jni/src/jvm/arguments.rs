//! Enumerations, limits and options, as Java passes them.

use std::marker::PhantomData;

use jni_sys::jint;
use textel::{
    Boundary, Classes, Cut, Direction, Equivalence, Error, Layout, Limits, Match, Oversize, Rounding, Seek,
    Side, Splitter, Unit,
};

use super::array::Array;
use super::call::{Call, Result};
use super::registry::{JavaType, java_types};

/// The `ordinal()` of a Java enum's constant.
#[repr(transparent)]
pub struct Ordinal<E>(jint, PhantomData<E>);

// SAFETY: it is a transparent wrapper of an `int`.
unsafe impl<E> JavaType for Ordinal<E> {
    const DESCRIPTOR: &str = "I";
}

pub trait Enumeration: Copy + 'static {
    /// The variants, in the order of the Java enum.
    const BY_ORDINAL: &[Self];
}

impl<E: Enumeration> Ordinal<E> {
    #[inline(always)]
    pub fn get(&self) -> E {
        E::BY_ORDINAL[self.0 as usize]
    }
}

macro_rules! ordinals {
    ($($name:ident = [$($variant:ident),*]),*) => {
        $(impl Enumeration for $name {
            const BY_ORDINAL: &[Self] = &[$(Self::$variant),*];
        })*
    };
}

ordinals!(
    Boundary =
        [Grapheme, CodePoint, Word, Sentence, LineBreak, NaturalWord, NaturalSentence, NaturalLineBreak],
    Cut = [Grapheme, CodePoint, Word, Sentence, Wrap, Newline, Paragraph, Markdown],
    Direction = [Forward, Backward],
    Equivalence = [Exact, Canonical, Caseless, Loose, Search, Lenient],
    Layout = [Whole, Trimmed, Lines],
    Match = [Clusters, Partial, Words],
    Oversize = [Split, Keep, Fail, KeepWord],
    Rounding = [Down, Up],
    Seek = [First, Last, Prefix, Suffix],
    Side = [End, Start, Middle],
    Unit = [Grapheme, CodePoint, Utf16, Utf8, Column, ColumnCjk, Terminal, TerminalCjk]
);

/// A bit for each `SegmentClass`, by its ordinal.
#[repr(transparent)]
pub struct ClassBits(u32);

java_types!(ClassBits = "I");

impl ClassBits {
    pub fn get(&self) -> textel::Result<Classes> {
        Classes::from_bits(self.0).ok_or(Error::InvalidArgument)
    }
}

/// A `long[]` with the maximum in each unit. No limit is -1, which crosses as the greatest number.
#[repr(transparent)]
pub struct Maxima(Array<u64>);

/// `Limits.sole`, which spares the usual call the copy of its `Maxima`: the only limit's maximum, above three
/// bits of its unit. Negative unless there is just one.
#[repr(transparent)]
pub struct SoleLimit(i64);

java_types!(Maxima = "[J", SoleLimit = "J");

impl SoleLimit {
    #[inline(always)]
    pub fn or(self, call: &Call, maxima: Maxima) -> Result<Limits> {
        let Ok(sole) = u64::try_from(self.0) else { return maxima.get(call) };
        // Each unit gets a value, since a copy of the limits would stall on a single store by index.
        Ok(limits(std::array::from_fn(|unit| if unit as u64 == sole & 7 { sole >> 3 } else { u64::MAX })))
    }
}

impl Maxima {
    pub fn get(&self, call: &Call) -> Result<Limits> {
        self.0.first(call).map(limits)
    }
}

#[inline(always)]
fn limits(maxima: [u64; Unit::BY_ORDINAL.len()]) -> Limits {
    Unit::BY_ORDINAL
        .iter()
        .zip(maxima)
        .fold(Limits::NONE, |limits, (&unit, max)| limits.with(unit, saturate(max)))
}

/// `Splitter.options`. From the top: 48 bits of the overlap, then four each of its unit, the layout, the policy
/// for what is too large, and the cut.
#[repr(transparent)]
pub struct Options(u64);

/// A text that crosses with no copy: the length in the top 16 bits, and up to three units from the bottom.
/// A greater length says that the text is in an array.
#[repr(transparent)]
pub struct ShortText(u64);

java_types!(Options = "J", ShortText = "J");

impl Options {
    pub fn splitter(&self, call: &Call, maxima: Maxima) -> Result<Splitter> {
        let splitter =
            Splitter::new(maxima.get(call)?, self.choice(0), self.choice(1)).with_layout(self.choice(2))?;
        Ok(splitter.with_overlap(self.choice(3), saturate(self.0 >> 16))?)
    }

    fn choice<E: Enumeration>(&self, index: u32) -> E {
        E::BY_ORDINAL[(self.0 >> (4 * index)) as usize & 15]
    }
}

impl ShortText {
    #[inline(always)]
    pub fn or<R>(self, call: &Call, long: Array<u16>, body: impl FnOnce(&[u16]) -> R) -> Result<R> {
        let units = [0, 16, 32].map(|shift| (self.0 >> shift) as u16);
        let copy;
        Ok(body(match units.get(..(self.0 >> 48) as usize) {
            Some(short) => short,
            None => {
                copy = long.to_vec(call)?;
                &copy
            }
        }))
    }
}

pub fn saturate(amount: u64) -> usize {
    amount.try_into().unwrap_or(usize::MAX)
}

/// An offset as `String.indexOf` gives it.
pub fn index_or_minus_one(offset: Option<usize>) -> jint {
    offset.map_or(-1, |offset| offset as jint)
}
