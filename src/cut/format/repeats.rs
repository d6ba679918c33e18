//! The lines that a piece needs if it starts or ends inside a fence or a table.

use std::ops::Range;

use super::hang;
use crate::base::{AnyText, Result, Text, buffer};
use crate::cut::markdown::{Ahead, Kind, Reader, Role, line_end};

/// Longer lines are not repeated. They may have no width, so the limits alone would not bound the output.
const LONGEST: usize = 4096;

/// What is open at an offset of a Markdown text.
#[derive(Clone, Default)]
pub struct Opened {
    reader: Reader,
    /// The opening line of the fence or the header of the table, without the last line end.
    head: Option<Range<usize>>,
    /// The start of the last line that was read, and whether it closed a fence.
    line: usize,
    closes: bool,
}

impl Opened {
    /// Reads the lines that start at `last` or before.
    #[inline(never)]
    pub fn read(&mut self, text: &AnyText, last: usize) {
        let ahead = &mut Ahead::new();
        while let Some(line) = self.reader.next_line_seldom(text, last, ahead) {
            self.head = match line.role {
                Role::Opens(Kind::Fence) if self.reader.state.fence().is_some() => {
                    Some(line.start..line_end(text, line.ink))
                }
                Role::Delimits(header) => Some(header..line_end(text, line.ink)),
                Role::Continues | Role::Closes => self.head.take(),
                _ => None,
            };
            (self.line, self.closes) = (line.start, line.role == Role::Closes);
        }
    }

    /// Whether a marker would have to go on a line of its own.
    pub fn is_on_closing_line(&self) -> bool {
        self.closes
    }

    fn head_before(&self, offset: usize) -> Option<Range<usize>> {
        self.head.clone().filter(|head| head.end <= offset && head.len() <= LONGEST)
    }

    /// Writes what goes before a piece that starts at `start`, in the last line that was read.
    pub fn write_head(&self, text: &AnyText, start: usize, out: &mut Vec<u16>) -> Result<()> {
        let Some(head) = self.head_before(start) else { return Ok(()) };
        buffer::append(out, text, head.clone())?;
        write_line_end(text, head.end, out)?;
        if start > self.line { hang::write(text, head.start, out) } else { Ok(()) }
    }

    /// Writes what goes after a piece that ends at `end`, in the last line that was read or just after it.
    pub fn write_close(&self, text: &AnyText, end: usize, is_marked: bool, out: &mut Vec<u16>) -> Result<()> {
        let Some((head, (sign, len))) = self.head_before(end).zip(self.reader.state.fence()) else {
            return Ok(());
        };
        if is_marked || !matches!(text.code_unit(end - 1), 0x0A | 0x0D) {
            write_line_end(text, head.end, out)?;
        }
        hang::write(text, head.start, out)?;
        (0..len).try_for_each(|_| buffer::try_push(out, sign))
    }
}

/// Writes CR LF if that is at `at`, and else LF.
#[inline(never)]
fn write_line_end(text: &AnyText, at: usize, out: &mut Vec<u16>) -> Result<()> {
    let is_cr_lf = at + 1 < text.code_units() && text.code_unit(at) == 0x0D && text.code_unit(at + 1) == 0x0A;
    buffer::append(out, &[0x0D, 0x0A], usize::from(!is_cr_lf)..2)
}
