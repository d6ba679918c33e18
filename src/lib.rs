//! UTF-16 text as a reader sees it, by Unicode 18: its characters, words, sentences and lines, and how to measure,
//! cut and search it.
//!
//! ```
//! use textel::{Boundary, Cut, Limits, Side, Unit};
//! use widestring::u16str;
//!
//! assert_eq!(textel::count(u16str!("Hi 👩‍🚀!"), Unit::Grapheme), 5);
//! assert_eq!(textel::next_boundary(u16str!("Ask Dr. Lee. Go."), Boundary::NaturalSentence, 0)?, 13);
//! let limits = Limits::NONE.with(Unit::Column, 12);
//! let preview = textel::truncate(u16str!("The quick brown fox"), limits, Cut::Wrap, Side::End, u16str!("…"))?;
//! assert_eq!(preview, u16str!("The quick…"));
//! # Ok::<(), textel::Error>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | Find characters, words, sentences or line breaks | [`boundaries`], [`segments`], [`floor_boundary`], [`Boundary`] |
//! | Do that while the text is arriving | [`settled_boundary`], [`Stream`] |
//! | Measure, or convert an offset | [`count`], [`convert_offset`], [`Unit`] |
//! | Shorten, split or wrap | [`fit`], [`truncate`], [`Splitter`], [`Cut`], [`Measure`] |
//! | Search and compare | [`search`], [`fold`], [`Equivalence`] |
//! | Rewrite | [`reverse`], [`remove_accents`], [`strip_escapes`] |
//!
//! - Text is `[u16]`, [`U16Str`] or anything else that is [`Text`]. Offsets are code units from its start.
//! - Every sequence of code units is valid. A lone surrogate is one code point, of no special class.
//! - A function named `…_into` writes to the caller's buffer and returns the length of the result.
//! - Offsets and fold keys hold for one Unicode version: see [`UNICODE_VERSION`].
//! - The feature `dictionaries`, on by default, gives the natural kinds the words of scripts that have no spaces.

#![deny(unsafe_code)]
#![cfg_attr(
    all(feature = "embedded", not(feature = "c-abi")),
    allow(dead_code, unused_imports, reason = "some helpers serve only the C interface")
)]

// One folder a job. Each uses only those listed after it, and never the public paths below.
#[cfg(any(feature = "c-abi", not(feature = "embedded")))]
#[allow(unsafe_code)]
pub mod ffi;

mod about;

mod cut;

mod compare;

mod rewrite;

mod measure;

mod segment;

#[allow(unsafe_code)]
mod scan;

mod unicode;

mod base;

pub use about::{UNICODE_VERSION, VERSION, kernel};
pub use base::{Boundary, Direction, Error, MAX_LEN, Result, Text, Unit};
// What the `mod.rs` of a job exports is its public interface.
pub use compare::*;
pub use cut::*;
pub use measure::*;
pub use rewrite::*;
pub use segment::*;
pub use widestring::{U16Str, U16String};

#[cfg(doctest)]
#[doc = include_str!("../docs/recipes.md")]
struct Recipes;
