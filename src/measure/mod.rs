//! How long a text is in each unit, and offsets from one unit to another.
//!
//! It may use `segment` and what that may.

pub(crate) mod columns;
mod convert;
pub(crate) mod count;
pub(crate) mod terminal;

pub use convert::{Rounding, convert_offset, convert_offsets};
pub use count::count;
