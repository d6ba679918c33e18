//! Cutting and writing one piece after another.

use std::ops::Range;

use super::repeats::Opened;
use super::{Format, Formatted, hang};
use crate::base::error::check_len;
use crate::base::{AnyText, Error, Result, Text, Unit, buffer};
use crate::cut::cutter::{Cutter, Gauge};
use crate::cut::painter::Painter;
use crate::cut::places::Filling;
use crate::cut::style::Style;
use crate::cut::{Cursor, Cut, Layout, Limits, Oversize, Splitter, escaped};
use crate::measure::terminal::Shown;

/// What a piece is given.
#[derive(Clone, Copy, PartialEq)]
struct Extras {
    indent: bool,
    /// A hang, or lines of a fence or a table.
    repeats: bool,
    /// With a terminal limit, its style, and spaces for tabs.
    style: bool,
}

impl Extras {
    const NONE: Extras = Extras { indent: false, repeats: false, style: false };
    /// What is tried in turn, before none.
    const CHOICES: [Extras; 4] = [
        Extras { indent: true, repeats: true, style: true },
        Extras { indent: true, repeats: false, style: true },
        Extras { indent: false, repeats: true, style: true },
        Extras { indent: false, repeats: false, style: true },
    ];
}

/// What is open at an offset.
#[derive(Clone, Default)]
struct Context {
    /// In the text, with its sequences.
    at: usize,
    style: Style,
    opened: Opened,
}

struct Piece {
    range: Range<usize>,
    /// If text is left out after it, the length of the marker.
    marker_len: Option<usize>,
    cursor: Cursor,
}

/// An indent, and what it leaves of the limits unless it would take more than half.
type Indent<'a> = (&'a [u16], Option<Limits>);

pub struct Writer<'a> {
    splitter: Splitter,
    format: Format<'a>,
    /// What is cut: the `text` itself, or what is `shown` of it.
    view: &'a AnyText<'a>,
    text: &'a AnyText<'a>,
    shown: Option<&'a Shown<'a>>,
    terminal: Option<Unit>,
    indents: [Indent<'a>; 2],
    cursor: Cursor,
    /// At the start of the last piece, and at its end.
    contexts: [Context; 2],
    /// For the later pieces of this line.
    hang: Vec<u16>,
    scratch: Vec<u16>,
    out: Formatted,
}

impl<'a> Writer<'a> {
    pub fn new(
        splitter: Splitter,
        format: Format<'a>,
        view: &'a AnyText<'a>,
        text: &'a AnyText<'a>,
        shown: Option<&'a Shown<'a>>,
    ) -> Self {
        let limits = splitter.limits;
        let indents = [format.first_indent, format.indent]
            .map(|indent| (indent, limits.less_whole(indent).filter(|room| room.leave_half_of(&limits))));
        let terminal =
            [Unit::TerminalCjk, Unit::Terminal].into_iter().find(|&unit| limits.max(unit).is_some());
        let (cursor, contexts, hang, scratch, out) = Default::default();
        Writer {
            splitter,
            format,
            view,
            text,
            shown,
            terminal,
            indents,
            cursor,
            contexts,
            hang,
            scratch,
            out,
        }
    }

    pub fn write_all(mut self) -> Result<Formatted> {
        let len = self.text.code_units();
        self.out.text.try_reserve(if self.format.max_pieces == 0 { len + len / 8 } else { 0 })?;
        while let Some(piece) = self.write_next()? {
            check_len(self.out.text.len())?;
            buffer::try_push(&mut self.out.ends, self.out.text.len() as u32)?;
            if self.out.ends.len() == self.format.max_pieces {
                break;
            }
            if self.splitter.layout == Layout::Lines && self.cursor.start == self.cursor.end {
                self.hang.clear();
                if piece.cursor.start < piece.cursor.end {
                    hang::write(self.view, self.cursor.start, &mut self.hang)?;
                }
            } else if piece.cursor.start == piece.cursor.end {
                self.hang.clear();
            }
            self.cursor = piece.cursor;
        }
        Ok(self.out)
    }

    fn write_next(&mut self) -> Result<Option<Piece>> {
        let (limits, start) = (self.splitter.limits, self.out.text.len());
        let (indent, beside_indent) = self.indents[self.out.ends.len().min(1)];
        for extras in Extras::CHOICES.into_iter().filter(|extras| extras.indent || !indent.is_empty()) {
            let mut room = if extras.indent { beside_indent } else { Some(limits) };
            if extras.repeats && !self.hang.is_empty() {
                room = room
                    .and_then(|room| room.less_whole(&self.hang))
                    .filter(|room| room.leave_half_of(&limits));
            }
            while let Some(within) = room {
                let is_less = within != limits;
                let piece = match self.cut(within, is_less) {
                    Err(Error::DoesNotFit) => break,
                    Ok(Some(piece)) => piece,
                    other => return other,
                };
                let (contexts, has_repeats) = self.write(&piece, extras)?;
                let is_counted =
                    !has_repeats && !is_less && (self.terminal.is_none() || limits.has_only_terminal());
                if !is_counted && !self.is_acceptable(&piece, start, has_repeats, within, &mut room)? {
                    self.out.text.truncate(start);
                    continue;
                }
                self.contexts = contexts;
                return Ok(Some(piece));
            }
        }
        let Some(piece) = self.cut(limits, false)? else { return Ok(None) };
        (self.contexts, _) = self.write(&piece, Extras::NONE)?;
        Ok(Some(piece))
    }

    /// Whether the piece that was cut `within` some room, and written from `start` on, may stay. If not, `room`
    /// becomes less by what was added, or `None` if that is too much.
    fn is_acceptable(
        &mut self,
        piece: &Piece,
        start: usize,
        has_repeats: bool,
        within: Limits,
        room: &mut Option<Limits>,
    ) -> Result<bool> {
        let limits = self.splitter.limits;
        let fits = limits.less_whole(&self.out.text[start..]).is_some();
        if fits && !has_repeats {
            return Ok(true);
        }
        self.scratch.clear();
        let in_text = self.in_text(piece);
        buffer::append(&mut self.scratch, self.text, in_text)?;
        buffer::append(&mut self.scratch, self.format.marker, 0..piece.marker_len.unwrap_or(0))?;
        *room = limits.less_added(within, &self.out.text[start..], &self.scratch);
        let may_be_over = matches!(self.splitter.oversize, Oversize::Keep | Oversize::KeepWord);
        let is_over_by_itself = may_be_over && within.less_whole(&self.scratch).is_none();
        if !fits && *room == Some(within) {
            *room = None;
            return Ok(is_over_by_itself);
        }
        Ok(room.is_some() && (fits || is_over_by_itself))
    }

    /// The next piece `within` some room. Where that `is_less` than the limits, a cluster that is too much for it
    /// is an error, so that what is added goes first.
    #[inline(never)]
    fn cut(&self, within: Limits, is_less: bool) -> Result<Option<Piece>> {
        let keeps_policy = !is_less || self.splitter.oversize == Oversize::KeepWord;
        let oversize = if keeps_policy { self.splitter.oversize } else { Oversize::Fail };
        let (view, marker) = (self.view, self.format.marker);
        let later = self.indents[1].1.unwrap_or(self.splitter.limits);
        let later = if self.shown.is_some() { later.parted().0 } else { later };
        let job = |limits, gauge: Option<Gauge>| {
            let mut cursor = self.cursor;
            let (mut cutter, splitter) =
                (Cutter::new(view, gauge), Splitter { limits, oversize, ..self.splitter });
            cutter.later_limits = Some(&later);
            let Some(range) = splitter.step(&mut cutter, &mut cursor)? else { return Ok(None) };
            let len = view.code_units();
            if self.out.ends.len() + 1 != self.format.max_pieces
                || cutter.places.skip(range.end..len, Filling::White) == len
            {
                return Ok(Some(Piece { range, marker_len: None, cursor }));
            }
            let end = match splitter.layout {
                Layout::Lines => cutter.places.line_end_from(range.start).start,
                _ => len,
            };
            let (end, marker_len) = cutter.shorten(range.start..end, limits, splitter.cut, marker)?;
            Ok(Some(Piece { range: range.start..end, marker_len: Some(marker_len), cursor }))
        };
        match self.shown {
            Some(shown) => escaped::gauging(shown, within, marker, None, job),
            None => job(within, None),
        }
    }

    #[inline(never)]
    fn in_text(&self, piece: &Piece) -> Range<usize> {
        let Some(shown) = self.shown else { return piece.range.clone() };
        let Range { start, end } = escaped::in_text(shown, piece.range.clone());
        // A marker has the style of the character before it.
        start..if piece.marker_len.is_some() { shown.before(piece.range.end).max(start) } else { end }
    }

    /// Writes a piece. Returns what is open at its ends, and whether lines of Markdown were added.
    fn write(&mut self, piece: &Piece, extras: Extras) -> Result<([Context; 2], bool)> {
        let (view, text, range, in_text) = (self.view, self.text, &piece.range, self.in_text(piece));
        let mut first = self.contexts[usize::from(self.contexts[1].at <= in_text.start)].clone();
        if self.shown.is_some() {
            first.style.pass(text, first.at..in_text.start);
        }
        first.at = in_text.start;
        let is_markdown = self.splitter.cut == Cut::Markdown && self.splitter.layout != Layout::Lines;
        if is_markdown {
            first.opened.read(view, range.start);
        }
        let mut last = Context { at: in_text.end, ..first.clone() };
        let marker = &self.format.marker[..piece.marker_len.unwrap_or(0)];
        if range.is_empty() && marker.is_empty() {
            return Ok(([first.clone(), first], false));
        }

        self.scratch.clear();
        if is_markdown {
            last.opened.read(view, range.end.saturating_sub(1));
        }
        if extras.repeats {
            first.opened.write_head(view, range.start, &mut self.scratch)?;
        }
        let head_len = self.scratch.len();
        if last.opened.is_on_closing_line() && !marker.is_empty() && extras.repeats {
            buffer::try_push(&mut self.scratch, 0x0A)?;
        }
        let marker_start = self.scratch.len();
        if extras.repeats {
            last.opened.write_close(view, range.end, !marker.is_empty(), &mut self.scratch)?;
        }
        let indent = if extras.indent { self.indents[self.out.ends.len().min(1)].0 } else { &[] };
        let before = [indent, if extras.repeats { &self.hang } else { &[] }, &self.scratch[..head_len]];
        let after = [&self.scratch[head_len..marker_start], marker, &self.scratch[marker_start..]];
        let out = &mut self.out.text;
        if self.terminal.is_some() && extras.style {
            let mut painter = Painter::new(out, self.terminal);
            before.iter().filter(|part| !part.is_empty()).try_for_each(|part| painter.copy_all(part))?;
            painter.switch(text, &first.style)?;
            painter.copy(text, in_text)?;
            last.style = painter.style.clone();
            after.iter().filter(|part| !part.is_empty()).try_for_each(|part| painter.copy_all(part))?;
            painter.finish()?;
        } else {
            before.iter().try_for_each(|part| buffer::append(out, *part, 0..part.len()))?;
            buffer::append(out, text, in_text.clone())?;
            after.iter().try_for_each(|part| buffer::append(out, *part, 0..part.len()))?;
            if self.shown.is_some() {
                last.style.pass(text, in_text);
            }
        }
        Ok(([first, last], !self.scratch.is_empty()))
    }
}
