//! Cutting text to limits: fit, truncate, split and wrap.
//!
//! `places` says where text may be cut, and `limits` how far a piece may reach. A `ladder` picks the best place
//! within a reach, and `probe` finds the reach under a caller's own `measure`. The `cutter` joins those into the
//! one step that the public operations are made of. `markdown` has a ladder of its own, `escaped` shows the
//! cutter a text without its escape sequences, and `format` writes its pieces as text.
//!
//! It may use `compare` and what that may.

mod cursor;
mod cutter;
mod edges;
mod escaped;
mod fit;
mod format;
mod keep_word;
mod ladder;
mod limits;
mod markdown;
mod measure;
mod painter;
mod places;
mod probe;
mod short;
mod signs;
mod sparse;
mod split;
mod style;
mod truncate;
mod wrap;

pub use cursor::Cursor;
pub use fit::{fit, fit_suffix};
pub use format::{Format, Formatted};
pub use limits::Limits;
pub use measure::Measure;
pub use places::Cut;
pub use probe::Candidate;
pub use split::{Layout, Oversize, Pieces, Splitter};
pub(crate) use truncate::truncate_into;
pub use truncate::{Side, Truncation, plan_truncation, truncate};
pub use wrap::wrap;
