//! Pieces as text that can be shown or sent by itself.
//!
//! The `writer` cuts each piece with less room, and puts around it what it needs: a `hang`, the lines that
//! `repeats` takes from a fence or a table, and its style.

mod hang;
mod repeats;
mod writer;

use widestring::U16Str;

use super::Splitter;
use crate::base::error::check_len;
use crate::base::{AnyText, Result, Text};
use crate::measure::terminal::{Shown, sequences};
use writer::Writer;

/// What [`Splitter::format`] adds at the caller's wish.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Format<'a> {
    first_indent: &'a [u16],
    indent: &'a [u16],
    max_pieces: usize,
    marker: &'a [u16],
}

impl<'a> Format<'a> {
    /// No indent, and no most of pieces.
    pub const fn new() -> Self {
        Format { first_indent: &[], indent: &[], max_pieces: 0, marker: &[] }
    }

    /// Puts `first` before the first piece, and `others` before each of the others. An empty piece stays empty.
    #[must_use]
    pub fn with_indent(
        self,
        first: &'a (impl AsRef<[u16]> + ?Sized),
        others: &'a (impl AsRef<[u16]> + ?Sized),
    ) -> Self {
        Format { first_indent: first.as_ref(), indent: others.as_ref(), ..self }
    }

    /// Gives at most `max` pieces, or with 0 any number. If text is left out, the last is truncated with `marker`.
    #[must_use]
    pub fn with_max_pieces(self, max: usize, marker: &'a (impl AsRef<[u16]> + ?Sized)) -> Self {
        Format { max_pieces: max, marker: marker.as_ref(), ..self }
    }
}

/// The pieces of [`Splitter::format`], one after another.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Formatted {
    text: Vec<u16>,
    ends: Vec<u32>,
}

impl Formatted {
    /// Each piece.
    pub fn pieces(&self) -> impl DoubleEndedIterator<Item = &U16Str> + ExactSizeIterator {
        let start = |index: usize| index.checked_sub(1).map_or(0, |before| self.ends[before] as usize);
        (0..self.ends.len())
            .map(move |index| U16Str::from_slice(&self.text[start(index)..self.ends[index] as usize]))
    }

    /// All the pieces, with nothing between them.
    pub fn text(&self) -> &[u16] {
        &self.text
    }

    /// Where each ends in [`text`](Formatted::text).
    pub fn ends(&self) -> &[u32] {
        &self.ends
    }
}

impl Splitter {
    /// Splits `text` into pieces that stand on their own.
    ///
    /// - With a terminal limit, each has the style that is open at its start and closes it, and tabs become spaces.
    /// - With [`Cut::Markdown`](crate::Cut::Markdown), a fence is closed and opened again, and a table's header repeated.
    /// - With [`Layout::Lines`](crate::Layout::Lines), a line's later pieces hang under its text.
    ///
    /// What is added counts toward the limits, and is left out where it would take more than half of one.
    ///
    /// ```
    /// use textel::{Cut, Format, Layout, Limits, Oversize, Splitter, Unit};
    /// use widestring::u16str;
    /// let limits = Limits::NONE.with(Unit::Terminal, 16);
    /// let splitter = Splitter::new(limits, Cut::Wrap, Oversize::Split).with_layout(Layout::Lines)?;
    /// let help = splitter.format(u16str!("Print each file name"), Format::new().with_indent(u16str!("-v  "), u16str!("    ")))?;
    /// assert!(help.pieces().eq([u16str!("-v  Print each"), u16str!("    file name")]));
    /// # Ok::<(), textel::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`DoesNotFit`](crate::Error::DoesNotFit); [`OutOfMemory`](crate::Error::OutOfMemory);
    /// [`TooLong`](crate::Error::TooLong) if the text or all the pieces are longer than [`MAX_LEN`](crate::MAX_LEN).
    pub fn format<T: Text + ?Sized>(&self, text: &T, format: Format) -> Result<Formatted> {
        check_len(text.code_units())?;
        let text = AnyText::new(&text);
        // All of it is cut in one go, so a copy of what shows is quicker than a view.
        let (len, mut stripped) = (text.code_units(), Vec::new());
        let hides = self.is_for_terminal() && sequences::next_opener(&text, 0..len).is_some();
        if hides {
            stripped.try_reserve_exact(len)?;
            sequences::each_shown_part(&text, &mut |part| stripped.extend_from_slice(part));
        }
        let shown = hides.then(|| Shown::resumed(&text, len - stripped.len(), 0, 0));
        let view = if hides { AnyText::of_slice(&stripped) } else { text };
        Writer::new(*self, format, &view, &text, shown.as_ref()).write_all()
    }
}
