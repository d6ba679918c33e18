//! What every job is written in: text, UTF-16, errors, buffers and the shared enumerations.
//!
//! It uses nothing else of the library.

pub mod any_text;
pub mod buffer;
pub mod error;
mod kinds;
mod text;
pub mod units;
pub mod utf16;

pub use any_text::AnyText;
pub(crate) use any_text::shared;
pub use error::{Error, MAX_LEN, Result};
pub use kinds::{Boundary, Direction, Unit};
pub use text::Text;
