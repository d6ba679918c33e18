//! Where the parts of a text begin and end: listed, asked about, or streamed.
//!
//! It may use `scan`, `unicode` and `base`.

mod backspace;
mod classes;
mod letters;
pub(crate) mod list;
pub(crate) mod natural;
mod prose;
pub(crate) mod query;
pub(crate) mod runs;
mod select;
mod settled;
mod stream;

pub use backspace::backspace;
pub use classes::Classes;
pub use letters::Alphabet;
pub use list::{Boundaries, boundaries, boundaries_into, boundary_batch};
pub use query::{
    ceil_boundary, floor_boundary, is_boundary, is_mandatory_break, next_boundary, previous_boundary,
};
pub use select::{Segments, segments, segments_from};
pub use settled::settled_boundary;
pub use stream::{Progress, Stream};
