//! The kernels of folding and comparing.

mod common;
mod fold;
pub(super) mod pages;
mod unchanged;

pub use common::common_len;
pub use fold::{BLOCK_ROOM, Folded, fold};
pub use unchanged::{Change, first_change, odd_offsets};
