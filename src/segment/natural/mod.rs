//! The boundaries that a reader would mark. None is inside a cluster.
//!
//! Each kind has these functions:
//!
//! - `is_boundary` answers for an offset between two code points of the text.
//! - `settled` gives the last boundary that stays whatever comes after `end`. That is the length, less a
//!   high surrogate that still lacks its other half, and is more than 0.
//!
//! Words and line breaks are listed as the default ones are, once `amend` has corrected the kernel's verdicts.
//! Sentences have their own `list_after` and `list_before`.

mod dictionary;
mod joins;
pub mod lines;
mod memory;
pub mod sentences;
pub mod words;

pub use memory::Memory;
