//! The line ends of Markdown, found a stretch at a time. A line then need not wait for the search of the one before.

use std::ops::Range;

use crate::base::Text;
use crate::scan::search::line_ends::{self, Offsets};

const STRETCH_LEN: usize = 576;

/// It serves one text, at offsets that never go back.
pub struct Ahead {
    /// The stretch, and the line ends in it from its start.
    stretch: Range<usize>,
    offsets: Offsets,
    unread: Range<usize>,
}

impl Ahead {
    #[inline]
    pub fn new() -> Ahead {
        Ahead { stretch: 0..0, offsets: [0; _], unread: 0..0 }
    }

    /// The first LF or CR in `range`.
    #[inline(always)]
    pub fn line_end<T: Text + ?Sized>(&mut self, text: &T, range: Range<usize>) -> Option<usize> {
        loop {
            while !self.unread.is_empty() {
                let end = self.stretch.start + usize::from(self.offsets[self.unread.start]);
                if end >= range.end {
                    return None;
                }
                self.unread.start += 1;
                if end >= range.start {
                    return Some(end);
                }
            }
            self.refill(text, range.start.max(self.stretch.end)..range.end)?;
        }
    }

    #[inline(never)]
    fn refill<T: Text + ?Sized>(&mut self, text: &T, Range { start, end }: Range<usize>) -> Option<()> {
        let wanted = Some(start..end.min(start + STRETCH_LEN)).filter(|wanted| !wanted.is_empty())?;
        let found = text.lend(wanted, |part| line_ends::list_ascii(part, &mut self.offsets));
        (self.stretch, self.unread) = (start..start + found.units, 0..found.amount);
        Some(())
    }
}
