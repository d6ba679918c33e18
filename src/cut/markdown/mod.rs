//! The Markdown cut.
//!
//! `lines` reads what each line does to a small `state`, with the help of `ahead`, `marks` and `html`. `survey`
//! gathers the blocks around a reach, `spans` finds links and inline code, and `choice` picks the place.

mod ahead;
mod choice;
mod html;
mod lines;
mod marks;
mod spans;
mod state;
mod survey;

pub use ahead::Ahead;
pub use lines::{Kind, Reader, Role, line_end};
pub use state::State;
