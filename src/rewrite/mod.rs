//! A text made into another: reversed, repaired, without accents, emoji or escape sequences, or in UTF-32.
//!
//! It may use `measure` and what that may.

mod accents;
mod repair;
mod replace;
mod reverse;
mod strip;
mod utf32;

pub use accents::{remove_accents, remove_accents_into};
pub use repair::{find_lone_surrogate, repair_into};
pub use replace::{replace_segments, replace_segments_into};
pub use reverse::{reverse, reverse_into};
pub use strip::{strip_escapes, strip_escapes_into};
pub use utf32::{from_utf32_into, to_utf32_into};
