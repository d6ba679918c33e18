//! What each line of Markdown does: CommonMark's blocks, GitHub's tables, and front matter.

use super::ahead::Ahead;
use super::html;
use super::marks::{self, CODE_INDENT, END, Pen, peek};
use super::state::{Containers, Fence, Leaf, State};
use crate::base::{Direction, Text, units};
use crate::scan::search::line_ends;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A paragraph, or a line that stands alone.
    Text,
    /// With its level, from 1.
    Heading(usize),
    /// Indented code or HTML: lines with no opening line.
    Lines,
    /// Fenced code or front matter.
    Fence,
    Table,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It is in no block, unless indented code goes on after it.
    Blank,
    Opens(Kind),
    Continues,
    /// It is the last line of a fence.
    Closes,
    /// It makes the paragraph before it a heading of this level.
    Underlines(usize),
    /// It makes the line that starts here the header of a table.
    Delimits(usize),
}

pub struct Line {
    pub start: usize,
    /// Where it goes on after its indentation, and the marks of its containers.
    pub ink: usize,
    pub role: Role,
    /// Two for each container that goes on from the line before, and one if the line is a list's next item.
    pub depth: usize,
    pub is_contained: bool,
}

/// An offset, and the state after the lines that start before it.
#[derive(Clone, Copy, Default)]
pub struct Reader {
    pub at: usize,
    pub state: State,
}

/// Markdown has only LF, CR and CR LF.
#[inline(never)]
fn find_line_end<T: Text + ?Sized>(
    text: &T,
    mut range: std::ops::Range<usize>,
    direction: Direction,
) -> Option<usize> {
    loop {
        let at = units::find(text, range.clone(), direction, |part| line_ends::find(part, direction))?;
        if peek(text, at) == END {
            return Some(at);
        }
        range = if direction == Direction::Forward { at + 1..range.end } else { range.start..at };
    }
}

/// Where the text of the line that holds `at` ends.
pub fn line_end<T: Text + ?Sized>(text: &T, at: usize) -> usize {
    find_line_end(text, at..text.code_units(), Direction::Forward).unwrap_or(text.code_units())
}

#[inline]
fn is_cr_lf<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    text.code_unit(at) == 0x0D && at + 1 < text.code_units() && text.code_unit(at + 1) == 0x0A
}

/// Where the text of the line before the one at `start` ends.
#[inline]
pub fn end_before<T: Text + ?Sized>(text: &T, start: usize) -> usize {
    start.saturating_sub(1 + usize::from(start > 1 && is_cr_lf(text, start - 2)))
}

impl Reader {
    /// Reads the next line, if it starts at `last` or before. After a last line end comes a blank one.
    #[inline(always)]
    pub fn next_line<T: Text + ?Sized>(&mut self, text: &T, last: usize, ahead: &mut Ahead) -> Option<Line> {
        let mut start = 0;
        if self.at > 0 {
            let last = last.min(text.code_units());
            let Some(end) = ahead.line_end(text, self.at - 1..last) else {
                self.at = self.at.max(last);
                return None;
            };
            start = end + 1 + usize::from(is_cr_lf(text, end));
            if start > last {
                self.at = last;
                return None;
            }
        }
        let line = match self.state.usual_line(text, start) {
            Some((role, ink)) => Line { start, ink, role, depth: 0, is_contained: false },
            None => self.state.read(text, start),
        };
        self.at = line.ink + 1;
        Some(line)
    }

    /// The same, for those who read few lines.
    #[inline(never)]
    pub fn next_line_seldom<T: Text + ?Sized>(
        &mut self,
        text: &T,
        last: usize,
        ahead: &mut Ahead,
    ) -> Option<Line> {
        self.next_line(text, last, ahead)
    }

    /// Moves on to `offset`.
    pub fn advance<T: Text + ?Sized>(&mut self, text: &T, offset: usize) {
        if offset > self.at {
            let ahead = &mut Ahead::new();
            while offset > self.at && self.next_line_seldom(text, offset - 1, ahead).is_some() {}
        }
        self.at = offset;
    }
}

impl State {
    /// The role and the ink that [`read`](State::read) finds outside any container: in a line of code, an empty one,
    /// or one that begins with no mark.
    #[inline(always)]
    fn usual_line<T: Text + ?Sized>(&mut self, text: &T, start: usize) -> Option<(Role, usize)> {
        if self.containers != Containers::default() {
            return None;
        }
        let first = peek(text, start);
        let role = match self.leaf {
            Leaf::Fence(fence) => {
                let ink = marks::past(text, start, marks::is_space);
                return (peek(text, ink) != fence.sign()).then_some((Role::Continues, ink));
            }
            Leaf::None | Leaf::Paragraph if first == END => Role::Blank,
            _ if first <= b'>' || matches!(first, b'_' | b'`' | b'|' | b'~') => return None,
            Leaf::None => Role::Opens(Kind::Text),
            Leaf::Paragraph => Role::Continues,
            _ => return None,
        };
        self.leaf = if first == END { Leaf::None } else { Leaf::Paragraph };
        Some((role, start))
    }

    #[inline(never)]
    fn read<T: Text + ?Sized>(&mut self, text: &T, start: usize) -> Line {
        let mut pen = Pen::new(text, start);
        let (mut kept, mut depth, mut ends_item) = (0, 0, false);
        for width in self.containers.widths() {
            if width == Containers::QUOTATION {
                if !pen.take_quotation() {
                    break;
                }
            } else if pen.indent() >= width {
                pen.margin += width;
            } else if pen.sign() != END {
                ends_item = true;
                break;
            }
            (kept, depth) = (kept + width, depth + 2);
        }
        let goes_on = kept == self.containers.width();
        let role = match goes_on.then(|| self.continue_verbatim(&pen)).flatten() {
            Some(role) => role,
            None => {
                let is_next_item = ends_item && pen.indent() < CODE_INDENT && pen.after_any_item().is_some();
                depth += usize::from(is_next_item);
                self.open(&mut pen, kept)
            }
        };
        Line { start, ink: pen.at, role, depth, is_contained: self.containers != Containers::default() }
    }

    /// The role of a line in a block that has no markup inside.
    #[inline]
    fn continue_verbatim<T: Text + ?Sized>(&mut self, pen: &Pen<T>) -> Option<Role> {
        let (is_last, role) = match self.leaf {
            Leaf::Fence(fence) => {
                let may_close = pen.sign() == fence.sign() && pen.indent() < CODE_INDENT;
                (may_close && pen.run() >= fence.len() && pen.is_only_run(), Role::Closes)
            }
            Leaf::FrontMatter(sign) => (ends_front_matter(pen, sign as u8), Role::Closes),
            Leaf::Html(html::UNTIL_BLANK_LINE) if pen.sign() == END => return None,
            Leaf::Html(kind) => (html::is_ended(pen.text, kind, pen.at), Role::Continues),
            Leaf::IndentedCode if pen.sign() == END => return Some(Role::Blank),
            Leaf::IndentedCode if pen.indent() >= CODE_INDENT => return Some(Role::Continues),
            _ => return None,
        };
        if is_last {
            self.leaf = Leaf::None;
        }
        Some(if is_last { role } else { Role::Continues })
    }

    /// Reads what a line opens inside the containers that it goes on with, whose widths add up to `kept`.
    #[inline]
    fn open<T: Text + ?Sized>(&mut self, pen: &mut Pen<T>, kept: usize) -> Role {
        let (goes_on, mut containers) = (kept == self.containers.width(), self.containers.outer(kept));
        let mut before = self.leaf;
        let (leaf, role) = loop {
            let (sign, in_paragraph) = (pen.sign(), before == Leaf::Paragraph);
            let interrupts = in_paragraph && goes_on;
            if sign == END {
                break (
                    Leaf::None,
                    if containers.width() > kept { Role::Opens(Kind::Text) } else { Role::Blank },
                );
            }
            if pen.indent() >= CODE_INDENT {
                if !in_paragraph {
                    break (Leaf::IndentedCode, Role::Opens(Kind::Lines));
                }
            } else if matches!(sign, b'#' | b'*' | b'+' | b'-' | b'0'..=b':' | b'<'..=b'>' | b'_' | b'`' | b'|' | b'~')
            {
                if let Some(opened) = open_leaf(pen, in_paragraph, interrupts) {
                    break opened;
                }
                // Past the deepest nesting, the rest of the line is text.
                if let Some(more) = containers.with(Containers::QUOTATION).filter(|_| pen.take_quotation()) {
                    (containers, before) = (more, Leaf::None);
                    continue;
                }
                if let Some((inner, width)) = pen.list_item(interrupts)
                    && let Some(more) = containers.with(width)
                {
                    (*pen, containers, before) = (inner, more, Leaf::None);
                    continue;
                }
            }
            // A paragraph goes on even without the marks of its containers.
            if in_paragraph || before == Leaf::Table && goes_on {
                return Role::Continues;
            }
            break (Leaf::Paragraph, Role::Opens(Kind::Text));
        };
        *self = State { containers, leaf };
        role
    }
}

/// The block that the sign at the pen opens or makes, other than a container.
#[inline(always)]
fn open_leaf<T: Text + ?Sized>(pen: &Pen<T>, in_paragraph: bool, interrupts: bool) -> Option<(Leaf, Role)> {
    let (text, sign) = (pen.text, pen.sign());
    Some(match sign {
        b'#' => (Leaf::None, Role::Opens(Kind::Heading(pen.heading_level()?))),
        b'`' | b'~' => (Leaf::Fence(Fence::new(sign, pen.fence()?)), Role::Opens(Kind::Fence)),
        b'<' => {
            let kind = html::opened(text, pen.at, in_paragraph)?;
            (
                if html::is_ended(text, kind, pen.at) { Leaf::None } else { Leaf::Html(kind) },
                Role::Opens(Kind::Lines),
            )
        }
        b'-' | b'+' if pen.at == 0 && opens_front_matter(pen) => {
            (Leaf::FrontMatter(sign.into()), Role::Opens(Kind::Fence))
        }
        b'=' | b'-' if interrupts && pen.is_only_run() => {
            (Leaf::None, Role::Underlines(1 + usize::from(sign == b'-')))
        }
        b'-' | b'*' | b'_' if pen.is_thematic_break() => (Leaf::None, Role::Opens(Kind::Text)),
        b'|' | b':' | b'-' if interrupts => {
            let cells = pen.delimiter_cells()?;
            let line_start = |end| find_line_end(text, 0..end, Direction::Backward).map_or(0, |at| at + 1);
            let header = line_start(end_before(text, line_start(pen.at)));
            (marks::cells(text, header) == cells).then_some((Leaf::Table, Role::Delimits(header)))?
        }
        _ => return None,
    })
}

#[inline(never)]
fn ends_front_matter<T: Text + ?Sized>(pen: &Pen<T>, sign: u8) -> bool {
    (pen.sign() == sign || sign == b'-' && pen.sign() == b'.')
        && pen.indent() == 0
        && pen.run() == 3
        && pen.is_only_run()
}

/// Without an end, or with a blank line first, it is a thematic break.
fn opens_front_matter<T: Text + ?Sized>(pen: &Pen<T>) -> bool {
    let (text, sign) = (pen.text, pen.sign());
    let after = |at: &usize| {
        let end = find_line_end(text, *at..text.code_units(), Direction::Forward)?;
        Some(end + 1 + usize::from(is_cr_lf(text, end)))
    };
    let mut lines = std::iter::successors(after(&0), after).map(|start| Pen::new(text, start));
    ends_front_matter(pen, sign)
        && lines.next().is_some_and(|first| first.sign() != END && !ends_front_matter(&first, sign))
        && lines.any(|line| ends_front_matter(&line, sign))
}
