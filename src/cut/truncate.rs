//! Shortening text, with a marker where something was left out.

use std::ops::Range;

use widestring::U16String;

use super::cutter::{Cutter, Gauge, Room, ungauged};
use super::edges::{MarkerEnds, filling_beside, keeps_only_signs};
use super::ladder::Goal;
use super::probe::{Candidate, Sample};
use super::{Cut, Limits, escaped, short};
use crate::base::buffer::{self, Filler};
use crate::base::{AnyText, Direction, Result, Text, Unit, shared};
use crate::measure::terminal::{Ruler, Shown};

/// The part of the text that is left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Side {
    /// `The quick…`
    #[default]
    End,
    /// `…lazy dog`
    Start,
    /// `The…dog`. The start gets half of the room, and each end gets what the other leaves.
    Middle,
}

/// A truncated text: `text[..head_end]`, then `marker[..marker_len]`, then `text[tail_start..]`.
///
/// The text is untouched exactly when `head_end == tail_start`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Truncation {
    /// Where the part left out starts.
    pub head_end: usize,
    /// Where it ends.
    pub tail_start: usize,
    /// The marker's length if it is used, otherwise 0.
    pub marker_len: usize,
}

impl Truncation {
    #[inline(never)]
    fn write(&self, text: &[u16], marker: &[u16], out: &mut [u16]) -> Result<usize> {
        let parts = [&text[..self.head_end], &marker[..self.marker_len], &text[self.tail_start..]];
        let mut filler = Filler::new(out);
        parts.into_iter().filter(|part| !part.is_empty()).for_each(|part| filler.copy(part));
        filler.finish()
    }

    /// Of a text that has no escape sequences, in a terminal's `unit`.
    #[inline(never)]
    fn width(&self, text: &AnyText, marker: &[u16], unit: Unit) -> usize {
        let (marker, mut ruler) = (AnyText::of_slice(&marker[..self.marker_len]), Ruler::new(unit, 0));
        let marker = Shown::new(&marker);
        ruler.advance(text, self.head_end, usize::MAX);
        ruler.jump(text, 0);
        ruler.advance(&marker.view(), marker.len, usize::MAX);
        ruler.jump(&marker.view(), self.tail_start);
        ruler.advance(text, text.code_units(), usize::MAX);
        ruler.amount
    }

    #[inline(never)]
    pub(super) fn joined(&self, text: &[u16], marker: &[u16]) -> Result<Vec<u16>> {
        let mut units = buffer::zeroed(self.head_end + self.marker_len + text.len() - self.tail_start)?;
        self.write(text, marker, &mut units)?;
        Ok(units)
    }
}

/// Shortens `text` to `limits`, with `marker` in the place of what is left out.
///
/// - Text that fits comes back untouched.
/// - The marker counts toward the limits. If it is over one by itself, it is left out, and the text has all the room.
/// - With [`Cut::Wrap`] and the other cuts for readers, a place other than a gap between words counts
///   only if it keeps half of the room. White space at the cut is neither measured nor kept. Commas, colons, full
///   stops, dashes and opening brackets go from before the marker, unless it is empty or begins with white space.
///   A word of signs, such as `:(`, stays whole, and more than `https://` is kept of a link.
/// - With a word or sentence cut, white space next to the marker goes too, and where only white space and
///   punctuation would be left, the next finer cut is taken.
/// - With a terminal limit, the escape sequences of the part left out go, and styles are opened and closed so that
///   what stays looks as it did. The marker has the style of the character before it, or else of the one after.
///
/// ```
/// use textel::{Cut, Limits, Side, Unit, truncate};
/// use widestring::u16str;
/// let limits = Limits::NONE.with(Unit::Grapheme, 12);
/// let short = truncate(u16str!("The quick brown fox"), limits, Cut::Wrap, Side::End, u16str!("…"))?;
/// assert_eq!(short, u16str!("The quick…"));
/// # Ok::<(), textel::Error>(())
/// ```
///
/// # Errors
/// [`OutOfMemory`](crate::Error::OutOfMemory).
pub fn truncate(
    text: impl AsRef<[u16]>,
    limits: Limits,
    cut: Cut,
    side: Side,
    marker: impl AsRef<[u16]>,
) -> Result<U16String> {
    let (text, marker) = (text.as_ref(), marker.as_ref());
    if limits.has_terminal() {
        return escaped::truncate(text, limits, cut, side, marker).map(U16String::from);
    }
    plan_truncation(text, limits, cut, side, marker).joined(text, marker).map(U16String::from)
}

/// Writes what [`truncate`] gives, and returns its length. Only a terminal limit makes it allocate.
#[inline]
pub(crate) fn truncate_into(
    text: &[u16],
    limits: Limits,
    cut: Cut,
    side: Side,
    marker: &[u16],
    out: &mut [u16],
) -> Result<usize> {
    if limits.has_terminal() {
        let (short, mut filler) = (escaped::truncate(text, limits, cut, side, marker)?, Filler::new(out));
        filler.copy(&short);
        return filler.finish();
    }
    plan_truncation(text, limits, cut, side, marker).write(text, marker, out)
}

/// What [`truncate`] would keep, without copying or allocating. Joined, the parts may leave a terminal's style open.
#[inline]
pub fn plan_truncation<T: Text + ?Sized>(
    text: &T,
    limits: Limits,
    cut: Cut,
    side: Side,
    marker: impl AsRef<[u16]>,
) -> Truncation {
    let marker = marker.as_ref();
    match (side == Side::End).then(|| short::head_end(text, &limits, cut, marker)).flatten() {
        Some(head_end) => {
            let tail_start = text.code_units();
            Truncation {
                head_end,
                tail_start,
                marker_len: if head_end < tail_start { marker.len() } else { 0 },
            }
        }
        None => ungauged(gauged(text, limits, cut, side, marker, None)),
    }
}

#[inline(never)]
pub(super) fn gauged<T: Text + ?Sized>(
    text: &T,
    limits: Limits,
    cut: Cut,
    side: Side,
    marker: &[u16],
    gauge: Option<Gauge>,
) -> Result<Truncation> {
    let any = AnyText::new(&text);
    match limits.has_terminal().then(|| escaped::view(&any)).flatten() {
        Some(shown) => escaped::plan(&shown, limits, cut, side, marker, gauge),
        None => shared!(text => Cutter::new(text, gauge).plan_truncation(limits, cut, side, marker)),
    }
}

/// The marker, and the room that it leaves.
struct Frame {
    marker_len: usize,
    marker: MarkerEnds,
    cut: Cut,
    limits: Limits,
    /// By the gauge: the size of the marker, and the greatest allowed.
    sizes: Option<Range<usize>>,
}

impl Frame {
    fn around(&self, gap: &Range<usize>, len: usize) -> Candidate {
        Candidate { head: 0..gap.start, marker_len: self.marker_len, tail: gap.end..len }
    }

    /// For a head, or going backward a tail, from `range`.
    #[inline]
    fn goal(&self, range: Range<usize>, direction: Direction) -> Goal {
        let mut goal = Goal::new(range, direction, self.cut);
        if self.cut.is_for_readers() {
            let next = if direction == Direction::Forward { self.marker.first } else { self.marker.last };
            (goal.trims, goal.truncation) = (true, Some(filling_beside(next)));
        }
        goal
    }
}

impl<T: Text + ?Sized> Cutter<'_, '_, T> {
    pub(super) fn plan_truncation(
        &mut self,
        limits: Limits,
        cut: Cut,
        side: Side,
        marker: &[u16],
    ) -> Result<Truncation> {
        let len = self.places.text.code_units();
        if self.holds(&limits, 0..len)? {
            return Ok(Truncation { head_end: len, tail_start: len, marker_len: 0 });
        }
        let mut room = limits;
        loop {
            let plan = self.leave_out(room, cut, side, marker)?;
            // What comes before a tab moves its stop, so the parts can be wider together than apart.
            let is_over = |&(unit, max): &(_, _)| {
                Unit::is_terminal(unit) && plan.width(&AnyText::new(&self.places.text), marker, unit) > max
            };
            match limits.has_terminal().then(|| limits.each().find(is_over)).flatten() {
                Some((unit, _)) => {
                    room = room.with(unit, room.max(unit).map_or(0, |max| max.saturating_sub(1)))
                }
                None => return Ok(plan),
            }
        }
    }

    /// Where the best start of `range` ends that a marker follows, and the marker's length if it is used.
    pub(super) fn shorten(
        &mut self,
        range: Range<usize>,
        limits: Limits,
        cut: Cut,
        marker: &[u16],
    ) -> Result<(usize, usize)> {
        let (frame, start) = (self.frame(limits, cut, marker)?, range.start);
        let goal = Goal { ends_well: true, ..frame.goal(range, Direction::Forward) };
        let beside = Some(Candidate { marker_len: frame.marker_len, ..Candidate::default() });
        let rough = self.cut(&goal, &Room { limits: frame.limits, sizes: frame.sizes, beside })?;
        let end = self.places.tidy(rough..self.places.text.code_units(), cut, &limits, frame.marker).start;
        Ok((if end > start { end } else { rough }, frame.marker_len))
    }

    #[inline(always)]
    fn leave_out(&mut self, limits: Limits, cut: Cut, side: Side, marker: &[u16]) -> Result<Truncation> {
        let (text, len) = (self.places.text, self.places.text.code_units());
        let mut frame = self.frame(limits, cut, marker)?;
        loop {
            let rough = self.gap(side, &frame)?;
            let mut gap = self.places.tidy(rough.clone(), cut, &limits, frame.marker);
            frame.cut = match frame.cut {
                Cut::Sentence if keeps_only_signs(text, &gap) => Cut::Word,
                Cut::Word if keeps_only_signs(text, &gap) => Cut::Grapheme,
                _ => {
                    // Less text can measure more.
                    if let Some(gauge) = self.gauge.as_mut().filter(|_| gap != rough)
                        && (gauge.size_of)(frame.around(&gap, len))? > gauge.max
                    {
                        gap = rough;
                    }
                    return Ok(Truncation {
                        head_end: gap.start,
                        tail_start: gap.end,
                        marker_len: frame.marker_len,
                    });
                }
            };
        }
    }

    #[inline(never)]
    fn frame(&mut self, limits: Limits, cut: Cut, marker: &[u16]) -> Result<Frame> {
        let bare = Frame {
            marker_len: 0,
            marker: MarkerEnds::default(),
            cut,
            limits,
            sizes: self.room(limits).sizes,
        };
        let Some(limits) = limits.less_whole(marker).filter(|_| !marker.is_empty()) else {
            return Ok(bare);
        };
        let ends = if limits.has_terminal() {
            MarkerEnds::of(&Shown::new(&AnyText::of_slice(marker)).view())
        } else {
            MarkerEnds::of(marker)
        };
        let marked = Frame { marker_len: marker.len(), marker: ends, cut, limits, sizes: None };
        let Some(gauge) = &mut self.gauge else { return Ok(marked) };
        let size = (gauge.size_of)(Candidate { marker_len: marker.len(), ..Candidate::default() })?;
        Ok(if size <= gauge.max { Frame { sizes: Some(size..gauge.max), ..marked } } else { bare })
    }

    /// What is left out, before the edges are tidied.
    #[inline]
    fn gap(&mut self, side: Side, frame: &Frame) -> Result<Range<usize>> {
        let (text, len) = (self.places.text, self.places.text.code_units());
        let (limits, sizes) = (frame.limits, frame.sizes.clone());
        let kept = |end: Option<Sample>| end.map_or(0, |end| end.len);
        match side {
            Side::End => return Ok(kept(self.keep(Direction::Forward, 0..len, frame, limits, sizes)?)..len),
            Side::Start => {
                return Ok(0..len - kept(self.keep(Direction::Backward, 0..len, frame, limits, sizes)?));
            }
            Side::Middle => {}
        }
        let marker_size = sizes.as_ref().map_or(0, |sizes| sizes.start);
        let from = |used: usize| sizes.as_ref().map(|sizes| used.min(sizes.end)..sizes.end);
        let half = sizes.as_ref().map(|sizes| sizes.start..sizes.start + sizes.len().div_ceil(2));
        let head = self.keep(Direction::Forward, 0..len, frame, limits.halved(), half)?;
        let with_head = head.map_or(marker_size, |head| head.size);

        let left = limits.less(text, 0..kept(head)).unwrap_or(limits.halved());
        let tail = self.keep(Direction::Backward, kept(head)..len, frame, left, from(with_head))?;
        let with_tail = marker_size + tail.map_or(0, |tail| tail.size.saturating_sub(with_head));

        let tail_start = len - kept(tail);
        let left = limits.less(text, tail_start..len).unwrap_or(limits.halved());
        let longer_head = self.keep(Direction::Forward, 0..tail_start, frame, left, from(with_tail))?;
        Ok(kept(longer_head.or(head))..tail_start)
    }

    /// The best head or tail from `range`, beside the marker and the text outside that range.
    #[inline(never)]
    fn keep(
        &mut self,
        direction: Direction,
        range: Range<usize>,
        frame: &Frame,
        limits: Limits,
        sizes: Option<Range<usize>>,
    ) -> Result<Option<Sample>> {
        let beside = Some(frame.around(&range, self.places.text.code_units()));
        self.best(&frame.goal(range, direction), &Room { limits, sizes, beside })
    }
}
