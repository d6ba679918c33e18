//! All that touches JNI, and so all that is `unsafe`. It uses none of the jobs.

pub mod arguments;
pub mod array;
mod call;
mod load;
mod measurer;
mod registry;
mod scratch;
mod source;
mod windows;

pub use arguments::Ordinal;
pub use array::Array;
pub use call::{Call, Failure, Result};
pub use measurer::Measurer;
pub use registry::Registry;
pub use scratch::Scratch;
pub use source::{Holder, LINE_LEN, STEP_LEN, Source, Span};
pub use windows::{Windows, in_windows};
