//! A view of a text without its escape sequences.

use std::cell::Cell;
use std::ops::Range;

use super::sequences;
use crate::base::any_text::{PART_LEN, Source};
use crate::base::{AnyText, Text};

/// How far past an offset that is asked for the next opener is looked for.
const LOOK_AHEAD: usize = 128;

/// A stretch with nothing hidden in it.
#[derive(Clone, Copy)]
struct Run {
    /// Its start in the view, and in the text.
    shown: usize,
    raw: usize,
    len: usize,
}

impl Run {
    const fn at(shown: usize, raw: usize) -> Run {
        Run { shown, raw, len: 0 }
    }
}

/// What shows of a text. It allocates nothing, and a series of nearby reads is linear.
///
/// Where its length is more than what shows, the rest is U+0000.
pub struct Shown<'a> {
    pub text: &'a AnyText<'a>,
    pub len: usize,
    /// Where the view was resumed, where the last read was, and another place that was read lately.
    start: Run,
    near: Cell<Run>,
    far: Cell<Run>,
}

impl<'a> Shown<'a> {
    /// It reads the whole text, to learn its length.
    pub fn new(text: &'a AnyText<'a>) -> Self {
        let raw_len = text.code_units();
        let mut len = raw_len;
        if sequences::next_opener(text, 0..raw_len).is_some() {
            len = 0;
            sequences::each_shown_part(text, &mut |part| len += part.len());
        }
        Shown { far: Cell::new(Run::at(len, raw_len)), ..Shown::resumed(text, raw_len - len, 0, 0) }
    }

    /// As long as the text, which spares reading it twice to count its columns.
    pub fn padded(text: &'a AnyText<'a>) -> Self {
        Shown::resumed(text, 0, 0, 0)
    }

    /// The view of a text that hides `hidden` units, `hidden_before` of them before the view's `offset`.
    pub fn resumed(text: &'a AnyText<'a>, hidden: usize, offset: usize, hidden_before: usize) -> Self {
        let run = Run::at(offset, offset + hidden_before);
        Shown { text, len: text.code_units() - hidden, start: run, near: Cell::new(run), far: Cell::new(run) }
    }

    pub fn view(&self) -> AnyText<'_> {
        AnyText::of_source(self, self.len)
    }

    /// How many units of the text do not show.
    pub fn hidden(&self) -> usize {
        self.text.code_units() - self.len
    }

    /// Where `offset` is in the text, before any sequences there.
    pub fn before(&self, offset: usize) -> usize {
        offset.checked_sub(1).map_or(0, |last| self.text.code_units().min(self.raw(last) + 1))
    }

    /// The same after them.
    pub fn after(&self, offset: usize) -> usize {
        self.text.code_units().min(self.raw(offset))
    }

    /// How much shows before the text's offset `raw`, given that `from` or more does.
    pub fn offset_of(&self, raw: usize, from: usize) -> usize {
        let mut offset = from;
        while offset < self.len {
            let run = self.run_at(offset);
            if raw <= run.raw + run.len {
                return self.len.min(run.shown + raw.saturating_sub(run.raw));
            }
            offset = run.shown + run.len;
        }
        self.len
    }

    #[inline(always)]
    fn raw(&self, offset: usize) -> usize {
        let run = self.run_at(offset);
        run.raw + (offset - run.shown)
    }

    #[inline(always)]
    fn run_at(&self, offset: usize) -> Run {
        let run = self.near.get();
        if offset.wrapping_sub(run.shown) < run.len { run } else { self.seek(offset) }
    }

    #[inline(never)]
    fn seek(&self, offset: usize) -> Run {
        // Going back is far slower than going on.
        let cost = |run: &Run| match offset.checked_sub(run.shown) {
            Some(distance) => distance.saturating_sub(run.len),
            None => (run.shown - offset).saturating_mul(16),
        };
        let nearer = |best: Run, other: Run| if cost(&other) < cost(&best) { other } else { best };
        let near = self.near.get();
        let mut run = nearer(nearer(near, self.far.get()), self.start);
        if cost(&near) > LOOK_AHEAD || run.shown != near.shown {
            // The cutter often reads at two places in turn.
            self.far.set(near);
        }
        while offset < run.shown {
            run = self.run_before(run, run.shown - offset);
        }
        while offset >= run.shown + run.len {
            run = self.run_after(run, offset);
        }
        self.near.set(run);
        run
    }

    /// The next run, or this one made longer. It need not go far past `offset`.
    fn run_after(&self, run: Run, offset: usize) -> Run {
        let (shown, raw_len) = (run.shown + run.len, self.text.code_units());
        let (raw, wanted) = (sequences::skip(self.text, run.raw + run.len), offset - shown + LOOK_AHEAD);
        let len = if raw >= raw_len {
            wanted
        } else {
            let end = raw_len.min(raw.saturating_add(wanted));
            sequences::next_opener(self.text, raw..end).unwrap_or(end).max(raw + 1) - raw
        };
        if raw == run.raw + run.len { Run { len: run.len + len, ..run } } else { Run { shown, raw, len } }
    }

    /// The run before, or this one made longer, by at most `wanted` units.
    fn run_before(&self, run: Run, wanted: usize) -> Run {
        let end = sequences::skip_back(self.text, run.raw.min(self.text.code_units()));
        if end == 0 {
            // Only a cursor that was made up can say that more shows than does.
            return Run { shown: 0, raw: self.text.code_units(), len: run.shown };
        }
        let shows = |&end: &usize| sequences::start_of_hidden(self.text, end).is_none();
        let len = 1 + (1..end).rev().take(wanted - 1).take_while(shows).count();
        Run { shown: run.shown - len, raw: end - len, len: len + if end == run.raw { run.len } else { 0 } }
    }
}

impl Source for Shown<'_> {
    fn unit(&self, offset: usize) -> u16 {
        let raw = self.raw(offset);
        if raw < self.text.code_units() { self.text.code_unit(raw) } else { 0 }
    }

    fn fill(&self, range: Range<usize>, out: &mut [u16; PART_LEN]) -> usize {
        let (end, written) = sequences::strip(self.text, self.raw(range.start), range.len(), out);
        if written > 0 {
            self.far.set(Run::at(range.start + written, end));
        }
        range.len().min(if written == 0 { PART_LEN } else { written })
    }
}
