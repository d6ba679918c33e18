//! From offsets in a key back to the text.

use std::ops::Range;

use crate::base::{Boundary, Text, shared};
use crate::compare::fold::folder::Folder;
use crate::segment::query::Navigator;
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::entry::Entry;
use crate::unicode::look_back::FlagAnchor;
use crate::unicode::words;

/// An offset in the text, and the length of the key before it.
#[derive(Clone, Copy)]
pub struct Place {
    pub at: usize,
    pub offset: usize,
}

/// Follows one end of the matches forward through the text. A piece is *solid* if its key is not empty.
pub struct Locator<'a, T: ?Sized> {
    folder: Folder<'a, T>,
    /// The last solid piece passed, in the text and in the key.
    pub piece: Range<usize>,
    key: Range<usize>,
    /// The end of the solid piece before it.
    previous_end: usize,
    pub clusters: Navigator<'a, T>,
    word_flags: FlagAnchor,
}

impl<'a, T: Text + ?Sized> Locator<'a, T> {
    #[inline(always)]
    pub fn new(text: &'a T, level: Equivalence) -> Self {
        let (folder, clusters) = (Folder::new(text, level, 0), Navigator::new(text, Boundary::Grapheme));
        Locator { folder, piece: 0..0, key: 0..0, previous_end: 0, clusters, word_flags: FlagAnchor(0) }
    }

    /// Counts the key from `origin`, which is 0 or a fresh start.
    #[inline]
    pub fn restart(&mut self, origin: usize) {
        self.folder = Folder::new(self.folder.text, self.folder.level, origin);
        (self.piece, self.key) = (origin..origin, 0..0);
    }

    /// Leaps to `place` if that is ahead. What is then sought must be past the unit of the key there.
    pub fn catch_up(&mut self, place: Place) {
        if place.at > self.folder.at {
            self.folder.at = place.at;
            (self.piece, self.key) = (place.at..place.at, place.offset..place.offset);
        }
    }

    /// Where the piece starts.
    pub fn place(&self) -> Place {
        Place { at: self.piece.start, offset: self.key.start }
    }

    /// Passes one piece, and tells whether it was solid.
    #[inline(always)]
    fn step(&mut self) -> bool {
        let start = self.folder.at;
        let len = self.folder.step();
        if len > 0 {
            self.previous_end = self.piece.end;
            (self.piece, self.key) = (start..self.folder.at, self.key.end..self.key.end + len);
        }
        len > 0
    }

    /// Goes to the piece whose key has the unit at `offset`.
    pub fn seek(&mut self, offset: usize) {
        while self.key.end <= offset && !self.folder.is_at_end() {
            self.step();
        }
    }

    /// Goes to the next solid piece, if one starts before `end`.
    #[inline(never)]
    pub fn next_solid(&mut self, end: usize) -> Option<Range<usize>> {
        while self.folder.at < end {
            if self.step() {
                return Some(self.piece.clone());
            }
        }
        None
    }

    /// The start of the piece's cluster, if the key of that cluster starts at `offset`.
    pub fn cluster_start(&mut self, offset: usize) -> Option<usize> {
        let mut candidates = (self.key.start == offset).then_some(self.previous_end..=self.piece.start)?;
        candidates.rfind(|&at| self.clusters.is_boundary(at))
    }

    /// The end of the piece's cluster, if the key of that cluster ends at `offset`.
    pub fn cluster_end(&mut self, offset: usize) -> Option<usize> {
        while self.key.end == offset {
            if self.clusters.is_boundary(self.folder.at) {
                return Some(self.folder.at);
            }
            self.next_solid(self.folder.at + 1);
        }
        None
    }

    /// The end of the clusters from `start` on that are nothing but white space, at the lenient level.
    pub fn past_white(&mut self, start: usize) -> usize {
        let (text, level) = (self.folder.text, self.folder.level);
        let run =
            (start..text.code_units()).take_while(|&at| Entry::of(text.code_unit(at), level).is_white());
        self.clusters.floor(start + run.count())
    }

    pub fn is_word_boundary(&mut self, at: usize) -> bool {
        let text = self.folder.text;
        at == 0
            || at == text.code_units()
            || shared!(text => words::is_boundary(text, at, &mut self.word_flags))
    }
}
