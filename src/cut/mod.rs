//! Cutting text to limits: fit, truncate, split and wrap.
//!
//! `places` says where text may be cut, and `limits` how far a piece may reach. A `ladder` picks the best place
//! within a reach, and `probe` finds the reach under a caller's own `measure`. The `cutter` joins those into the
//! one step that the public operations are made of.
//!
//! It may use `compare` and what that may.

mod cutter;
mod edges;
mod fit;
mod ladder;
mod limits;
mod measure;
mod places;
mod probe;
mod sentence_ends;
mod signs;
mod sparse;
mod split;
mod truncate;
mod wrap;

pub use fit::{fit, fit_suffix};
pub use limits::Limits;
pub use measure::Measure;
pub use places::Cut;
pub use probe::Candidate;
pub use split::{Cursor, Layout, Oversize, Pieces, Splitter};
pub use truncate::{Side, Truncation, plan_truncation, truncate};
pub use wrap::wrap;
