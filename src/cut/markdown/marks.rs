//! The marks at the start of a line that open and close blocks.

use crate::base::Text;

/// A place in a line, past any spaces and tabs.
pub struct Pen<'a, T: ?Sized> {
    pub text: &'a T,
    pub at: usize,
    column: usize,
    /// The column up to which the line belongs to the containers.
    pub margin: usize,
}

/// Stands for a line end, and for the end of the text.
pub const END: u8 = b'\n';
/// Stands for whatever is not ASCII.
const OTHER: u8 = 0x80;

/// Less indentation than this does not make code.
pub const CODE_INDENT: usize = 4;

#[inline(always)]
pub fn peek<T: Text + ?Sized>(text: &T, at: usize) -> u8 {
    match (at < text.code_units()).then(|| text.code_unit(at)) {
        None | Some(0x0D) => END,
        Some(unit) => unit.min(OTHER.into()) as u8,
    }
}

/// Where the units from `at` on stop being `wanted`, which the end of a line is not.
#[inline(always)]
pub fn past<T: Text + ?Sized>(text: &T, mut at: usize, wanted: impl Fn(u8) -> bool) -> usize {
    while wanted(peek(text, at)) {
        at += 1;
    }
    at
}

#[inline(never)]
fn past_spaces<T: Text + ?Sized>(text: &T, at: usize) -> usize {
    past(text, at, is_space)
}

pub fn is_space(unit: u8) -> bool {
    matches!(unit, b' ' | b'\t')
}

#[inline(never)]
pub fn is_blank_from<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    peek(text, past_spaces(text, at)) == END
}

impl<'a, T: Text + ?Sized> Pen<'a, T> {
    #[inline]
    pub fn new(text: &'a T, start: usize) -> Self {
        let mut pen = Pen { text, at: start, column: 0, margin: 0 };
        pen.pass(0);
        pen
    }

    /// Passes a container's mark of `len` units.
    #[inline]
    fn pass(&mut self, len: usize) {
        (self.at, self.column) = (self.at + len, self.column + len);
        self.margin = self.column;
        loop {
            self.column += match self.sign() {
                b' ' => 1,
                b'\t' => 4 - self.column % 4,
                _ => return,
            };
            self.at += 1;
        }
    }

    #[inline(always)]
    pub fn sign(&self) -> u8 {
        peek(self.text, self.at)
    }

    pub fn indent(&self) -> usize {
        self.column - self.margin
    }

    /// How often the sign is repeated.
    #[inline(never)]
    pub fn run(&self) -> usize {
        let sign = self.sign();
        past(self.text, self.at, |unit| unit == sign && unit != END) - self.at
    }

    /// Whether the line has nothing but a run of its sign.
    pub fn is_only_run(&self) -> bool {
        is_blank_from(self.text, self.at + self.run())
    }

    pub fn take_quotation(&mut self) -> bool {
        let is_quoted = self.indent() < CODE_INDENT && self.sign() == b'>';
        if is_quoted {
            self.pass(1);
            self.margin += self.indent().min(1);
        }
        is_quoted
    }

    /// The pen after the marker of a list item, and the item's width. Only some items can interrupt a paragraph.
    #[inline(always)]
    pub fn list_item(&self, interrupts: bool) -> Option<(Self, usize)> {
        let digits = past(self.text, self.at, |unit| unit.is_ascii_digit()) - self.at;
        let is_marker = match peek(self.text, self.at + digits) {
            b'-' | b'+' | b'*' => digits == 0,
            b'.' | b')' => (1..=9).contains(&digits) && (!interrupts || digits == 1 && self.sign() == b'1'),
            _ => false,
        };
        let mut inner = is_marker.then_some(Pen { ..*self })?;
        inner.pass(digits + 1);
        let spaces = match (inner.sign(), inner.indent()) {
            (END, _) => (!interrupts).then_some(0)?,
            (_, 0) => return None,
            (_, spaces @ 1..=CODE_INDENT) => spaces,
            _ => 1,
        };
        let width = inner.margin + spaces.max(1) - self.margin;
        inner.margin += spaces;
        Some((inner, width))
    }

    /// The same, for those who seldom ask.
    #[inline(never)]
    pub fn after_any_item(&self) -> Option<Self> {
        Some(self.list_item(false)?.0)
    }

    pub fn heading_level(&self) -> Option<usize> {
        Some(self.run())
            .filter(|&level| level <= 6 && matches!(peek(self.text, self.at + level), b' ' | b'\t' | END))
    }

    /// The length of the fence that opens here.
    pub fn fence(&self) -> Option<usize> {
        let is_inline_code = |len| {
            self.sign() == b'`'
                && peek(self.text, past(self.text, self.at + len, |unit| !matches!(unit, b'`' | END))) != END
        };
        Some(self.run()).filter(|&len| len >= 3 && !is_inline_code(len))
    }

    pub fn is_thematic_break(&self) -> bool {
        let sign = self.sign();
        let end = past(self.text, self.at, |unit| unit == sign || is_space(unit));
        peek(self.text, end) == END
            && (self.at..end).filter(|&at| peek(self.text, at) == sign).nth(2).is_some()
    }

    /// The number of cells, if the line is the one under a table's header.
    pub fn delimiter_cells(&self) -> Option<usize> {
        let text = self.text;
        let (mut at, mut cells, mut has_bar) = (self.at, 0, self.sign() == b'|');
        at = past_spaces(text, at + usize::from(has_bar));
        while peek(text, at) != END {
            let dashes = at + usize::from(peek(text, at) == b':');
            let end = Some(past(text, dashes, |unit| unit == b'-')).filter(|&end| end > dashes)?;
            (at, cells) = (past_spaces(text, end + usize::from(peek(text, end) == b':')), cells + 1);
            match peek(text, at) {
                b'|' => (at, has_bar) = (past_spaces(text, at + 1), true),
                END => {}
                _ => return None,
            }
        }
        (has_bar && cells > 0).then_some(cells)
    }
}

/// The number of cells in the line that starts at `start`, after the marks of its containers.
pub fn cells<T: Text + ?Sized>(text: &T, start: usize) -> usize {
    let mut pen = Pen::new(text, start);
    loop {
        pen.margin = pen.column;
        match pen.after_any_item() {
            Some(inner) => pen = inner,
            None if pen.take_quotation() => {}
            None => break,
        }
    }
    let first = pen.at;
    let (mut at, mut cells, mut is_open) = (first, 0, false);
    loop {
        match peek(text, at) {
            END => return cells + usize::from(is_open),
            b'|' if at == first => {}
            b'|' if peek(text, at - 1) != b'\\' => (cells, is_open) = (cells + 1, false),
            unit => is_open |= !is_space(unit),
        }
        at += 1;
    }
}
