//! Cutting text that has escape sequences.
//!
//! The cutter works on what shows, within the terminal limits. The other limits count the sequences too, so they
//! reach it as a gauge.

use std::ops::Range;

use super::cutter::{Cutter, Gauge, ungauged};
use super::painter::Painter;
use super::style::Style;
use super::{Candidate, Cursor, Cut, Layout, Limits, Oversize, Side, Splitter, Truncation};
use crate::base::{AnyText, Direction, Error, Result, Text};
use crate::measure::count::measure;
use crate::measure::terminal::{Shown, sequences};

/// The size by which the gauge tells that a limit is just full.
const FULL: usize = 6 << 20;

/// The view to cut, unless the text hides nothing.
#[inline(never)]
pub fn view<'a>(text: &'a AnyText<'a>) -> Option<Shown<'a>> {
    Some(Shown::new(text)).filter(|shown| shown.hidden() > 0)
}

/// Where a cut at the view's `offset` is in the text. Sequences that close a style stay with what came before.
pub fn edge(shown: &Shown, offset: usize) -> usize {
    let text = shown.text;
    if offset == 0 || offset == shown.len {
        return if offset == 0 { 0 } else { text.code_units() };
    }
    let start = shown.before(offset);
    let closing =
        sequences::hidden_from(text, start).take_while(|hidden| Style::is_closed_by(text, hidden.clone()));
    closing.last().map_or(start, |hidden| hidden.end)
}

pub fn in_text(shown: &Shown, range: Range<usize>) -> Range<usize> {
    let start = edge(shown, range.start);
    start..edge(shown, range.end).max(start)
}

/// Runs `job` with the terminal limits, and with a gauge for the others and for the caller's own.
pub fn gauging<R>(
    shown: &Shown,
    limits: Limits,
    marker: &[u16],
    mut own: Option<Gauge>,
    job: impl FnOnce(Limits, Option<Gauge>) -> R,
) -> R {
    if limits.has_only_terminal() && own.is_none() {
        return job(limits, None);
    }
    let (terminal, others) = limits.parted();
    let (max, overlap_max) = own.as_ref().map_or((FULL, 0), |own| (own.max, own.overlap_max));
    let size_of = &mut |Candidate { head, marker_len, tail }| {
        let candidate = Candidate { head: in_text(shown, head), marker_len, tail: in_text(shown, tail) };
        size_in_text(shown.text, &others, marker, own.as_mut(), candidate)
    };
    job(terminal, Some(Gauge { max, overlap_max, size_of }))
}

/// The caller's own size if there is one, and else the part that it takes of the fullest limit.
#[inline(never)]
fn size_in_text(
    text: &AnyText,
    limits: &Limits,
    marker: &[u16],
    own: Option<&mut Gauge>,
    candidate: Candidate,
) -> Result<usize> {
    let fullness = limits.each().map(|(unit, max)| {
        let parts = [&candidate.head, &candidate.tail].map(|part| measure(text, part.clone(), unit));
        let used = parts[0] + measure(marker, 0..candidate.marker_len, unit) + parts[1];
        let share = (used as u128 * FULL as u128 / max.max(1) as u128).min(u32::MAX.into()) as usize;
        share.saturating_add(usize::from(used > max))
    });
    match (fullness.max().unwrap_or(0), own) {
        (fullness, None) => Ok(fullness),
        (0..=FULL, Some(own)) => (own.size_of)(candidate),
        (_, Some(own)) => Ok(own.max.saturating_mul(2).saturating_add(1)),
    }
}

/// Whether a text of which nothing shows is within the limits.
fn holds_all(text: &AnyText, limits: Limits, mut own: Option<Gauge>) -> Result<bool> {
    let max = own.as_ref().map_or(FULL, |own| own.max);
    Ok(size_in_text(text, &limits.parted().1, &[], own.as_mut(), Candidate::of(0..text.code_units()))? <= max)
}

pub fn fit(
    shown: &Shown,
    limits: Limits,
    cut: Cut,
    direction: Direction,
    gauge: Option<Gauge>,
) -> Result<usize> {
    if shown.len == 0 {
        let is_at_end = holds_all(shown.text, limits, gauge)? == (direction == Direction::Forward);
        return Ok(if is_at_end { shown.hidden() } else { 0 });
    }
    let offset = gauging(shown, limits, &[], gauge, |limits, gauge| {
        Cutter::new(&shown.view(), gauge).fit(limits, cut, direction)
    })?;
    Ok(edge(shown, offset))
}

pub fn plan(
    shown: &Shown,
    limits: Limits,
    cut: Cut,
    side: Side,
    marker: &[u16],
    gauge: Option<Gauge>,
) -> Result<Truncation> {
    if shown.len == 0 {
        let head_end = if holds_all(shown.text, limits, gauge)? { shown.hidden() } else { 0 };
        return Ok(Truncation { head_end, tail_start: shown.hidden(), marker_len: 0 });
    }
    let plan = gauging(shown, limits, marker, gauge, |limits, gauge| {
        Cutter::new(&shown.view(), gauge).plan_truncation(limits, cut, side, marker)
    })?;
    let gap = in_text(shown, plan.head_end..plan.tail_start);
    Ok(Truncation { head_end: gap.start, tail_start: gap.end, ..plan })
}

/// The truncated text, in which each part has its own style and none is left open.
pub fn truncate(text: &[u16], limits: Limits, cut: Cut, side: Side, marker: &[u16]) -> Result<Vec<u16>> {
    let (units, text, mut room, mut out) = (text, &AnyText::of_slice(text), Some(limits), Vec::new());
    let plan_of = |limits| ungauged(super::truncate::gauged(units, limits, cut, side, marker, None));
    while let Some(within) = room {
        let plan = plan_of(within);
        if plan.head_end == plan.tail_start {
            break;
        }
        let (marker, tail_start) = (&marker[..plan.marker_len], sequences::skip(text, plan.tail_start));
        let head_end = sequences::skip_back(text, plan.head_end);
        let mut tail_style = Style::default();
        if tail_start < units.len() {
            tail_style.pass(text, 0..tail_start);
        }
        let mut painter = Painter::new(&mut out, None);
        painter.copy(text, 0..head_end)?;
        if head_end == 0 {
            painter.switch(text, &tail_style)?;
        }
        painter.copy_all(marker)?;
        painter.switch(text, &tail_style)?;
        painter.copy(text, tail_start..units.len())?;
        painter.finish()?;
        if limits.parted().1.less_whole(&out).is_some() {
            return Ok(out);
        }
        room = limits.less_added(within, &out, &plan.joined(units, marker)?).filter(|&less| less != within);
        out.clear();
    }
    plan_of(limits).joined(units, marker)
}

impl Splitter {
    /// The next piece of a text that hides something. The cursor's offsets are those of the view.
    #[inline(never)]
    pub(super) fn next_escaped(
        &self,
        shown: &Shown,
        cursor: &mut Cursor,
        gauge: Option<Gauge>,
    ) -> Result<Option<Range<usize>>> {
        let is_first = cursor.hidden == 0;
        let piece = if shown.len == 0 && is_first && self.layout == Layout::Whole {
            // It shows nothing, but the pieces must join up to the text.
            let may_be_over = matches!(self.oversize, Oversize::Keep | Oversize::KeepWord);
            let is_allowed = may_be_over || holds_all(shown.text, self.limits, gauge)?;
            Some(is_allowed.then_some(0..shown.hidden()).ok_or(Error::DoesNotFit)?)
        } else {
            let piece = gauging(shown, self.limits, &[], gauge, |limits, gauge| {
                Splitter { limits, ..*self }.step(&mut Cutter::new(&shown.view(), gauge), cursor)
            })?;
            piece.map(|piece| in_text(shown, piece))
        };
        cursor.hidden = shown.hidden();
        cursor.hidden_before = shown.before(cursor.start).saturating_sub(cursor.start);
        Ok(piece)
    }
}
