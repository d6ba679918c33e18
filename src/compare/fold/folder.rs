//! A place in a text, from which folding goes on.

use crate::base::Text;
use crate::base::utf16::utf16_len;
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::entry::Entry;
use crate::unicode::keys::rules::{Context, fresh_start};
use crate::unicode::keys::steps::Sink;

/// The table keeps no context, so that of the rules is brought up to date only when they are needed.
pub struct Folder<'a, T: ?Sized> {
    pub text: &'a T,
    pub level: Equivalence,
    /// It moves only forward, and never into a piece.
    pub at: usize,
    context: Context,
    context_at: usize,
}

impl<'a, T: Text + ?Sized> Folder<'a, T> {
    /// `origin` is 0 or a fresh start.
    #[inline(always)]
    pub fn new(text: &'a T, level: Equivalence, origin: usize) -> Self {
        Folder { text, level, at: origin, context: Context::default(), context_at: origin }
    }

    #[inline(always)]
    pub fn is_at_end(&self) -> bool {
        self.at >= self.text.code_units()
    }

    /// Passes one piece.
    #[inline(never)]
    pub fn fold_by_rules(&mut self, sink: Sink) {
        // White space leaves one context whatever came before, so a long run of it is not read again.
        let follows_white = self.at > self.context_at + 1
            && Entry::of(self.text.code_unit(self.at - 1), self.level).is_white();
        let mut at = if follows_white {
            self.at - 1
        } else {
            fresh_start(self.text, self.context_at, self.at, self.level)
        };
        if at > self.context_at {
            self.context = Context::default();
        }
        while at < self.at {
            at = self.context.fold_piece(self.text, at, self.level, &mut |_| {});
        }
        self.at = self.context.fold_piece(self.text, self.at, self.level, sink);
        self.context_at = self.at;
    }

    /// Passes one unit or piece, and returns the length of its key.
    #[inline(always)]
    pub fn step(&mut self) -> usize {
        if let Some(entry) = Entry::at(self.text, self.at, self.level) {
            self.at += 1;
            return entry.len();
        }
        let mut len = 0;
        self.fold_by_rules(&mut |code_point| len += utf16_len(code_point));
        len
    }
}
