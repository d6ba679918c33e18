//! The boundaries that a reader would mark. None is inside a cluster.
//!
//! Each kind has the same four functions:
//!
//! - `is_boundary` answers for an offset between two code points of the text.
//! - `list_after` writes the boundaries after the one at `from` and before the end of the text, until `out` is full.
//! - `list_before` writes those before the one at `from`, nearest first and 0 last, until `out` is full.
//! - `settled` gives the last boundary that stays whatever comes after `end`. That is the length, less a
//!   high surrogate that still lacks its other half, and is more than 0.

pub mod lines;
pub mod sentences;
pub mod words;
