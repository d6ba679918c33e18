//! What one question about natural words or line breaks leaves for the next.

use super::dictionary::Recent;
use crate::unicode::look_back::FlagAnchor;

/// It belongs to one text and one kind.
pub struct Memory {
    /// Words and lines pair flags up across marks, and clusters do not, so these need an anchor of their own.
    pub cluster_flags: FlagAnchor,
    pub(super) divided: Recent,
}

impl Memory {
    #[inline(always)]
    pub fn new(cluster_flags: FlagAnchor) -> Memory {
        Memory { cluster_flags, divided: Recent::default() }
    }
}
