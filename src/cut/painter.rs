//! Writing parts of terminal text so that each has its own style, and leaves none open.

use std::ops::Range;

use super::style::Style;
use crate::base::{AnyText, Direction, Result, Text, Unit, buffer};
use crate::measure::count;
use crate::measure::terminal::{TAB, next_tab_stop, sequences};

use crate::scan::search::line_ends;

pub struct Painter<'a> {
    pub out: &'a mut Vec<u16>,
    /// What is open at the end of `out`.
    pub style: Style,
    /// The unit in which tabs become spaces, if they do.
    tabs: Option<Unit>,
}

impl<'a> Painter<'a> {
    pub fn new(out: &'a mut Vec<u16>, tabs: Option<Unit>) -> Self {
        Painter { out, style: Style::default(), tabs }
    }

    /// Goes on in a style of `text`.
    pub fn switch(&mut self, text: &AnyText, style: &Style) -> Result<()> {
        if self.style != *style {
            self.style.close(self.out)?;
            self.style = style.clone();
            self.style.open(text, self.out)?;
        }
        Ok(())
    }

    /// Copies `range`, whose tab stops count from its start. An opener that begins no sequence is left out: it
    /// could swallow what follows.
    pub fn copy(&mut self, text: &AnyText, Range { mut start, end }: Range<usize>) -> Result<()> {
        let (mut stop, or_tab) = (self.out.len(), self.tabs.is_some());
        // It copies as much as it can at once, and sequences go with the text around them.
        let mut copied = start;
        while let Some(at) = sequences::next_control(text, start..end, or_tab) {
            if let Some(unit) = self.tabs.filter(|_| text.code_unit(at) == TAB) {
                buffer::append(self.out, text, copied..at)?;
                let line = line_ends::find(&self.out[stop..], Direction::Backward)
                    .map_or(stop, |end| stop + end + 1);
                let column = count(&self.out[line..], unit);
                buffer::append(self.out, &[0x20; 8], 0..next_tab_stop(column) - column)?;
                (start, copied, stop) = (at + 1, at + 1, self.out.len());
                continue;
            }
            let hidden = at..sequences::end_of_hidden(text, at);
            if hidden.len() == 1 {
                buffer::append(self.out, text, copied..at)?;
                copied = hidden.end;
            }
            start = hidden.end;
            self.style.apply(text, hidden);
        }
        buffer::append(self.out, text, copied..end.max(start))
    }

    pub fn copy_all(&mut self, text: &[u16]) -> Result<()> {
        self.copy(&AnyText::of_slice(text), 0..text.len())
    }

    pub fn finish(self) -> Result<()> {
        self.style.close(self.out)
    }
}
