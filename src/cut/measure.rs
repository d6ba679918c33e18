//! A limit in a measure of the caller's own.

use std::ops::Range;

use super::cutter::Gauge;
use super::split::check_overlap;
use super::{Candidate, Cursor, Cut, Layout, Limits, Side, Splitter, Truncation, fit, truncate};
use crate::base::buffer::append;
use crate::base::{Direction, Error, Result, Text};

/// A limit in tokens, SMS septets, pixels or whatever else the caller can measure. It holds beside the [`Limits`].
///
/// Whole candidates are measured, never summed, and every result has been measured to fit: the measure need be
/// neither additive nor monotonic. It is asked a logarithmic number of times for a piece, usually about five, and
/// never about text more than a few times as long as one that fits.
///
/// ```
/// use textel::{Cut, Limits, Measure};
/// let mut vowels = Measure::new(3, |text| text.iter().filter(|&&unit| "aeiou".contains(unit as u8 as char)).count());
/// assert_eq!(vowels.fit(widestring::u16str!("one two three"), Limits::NONE, Cut::Wrap)?, 8);
/// # Ok::<(), textel::Error>(())
/// ```
///
/// Every operation can fail with [`Error::Stopped`], or when made by [`new`](Measure::new) with [`Error::OutOfMemory`].
#[derive(Clone, Debug)]
pub struct Measure<OfText = fn(&[u16]) -> usize, OfRanges = fn(Candidate) -> Option<usize>> {
    max: usize,
    overlap_max: usize,
    function: Function<OfText, OfRanges>,
}

#[derive(Clone, Debug)]
enum Function<OfText, OfRanges> {
    /// With room to join the parts of a candidate in.
    OfText(OfText, Vec<u16>),
    OfRanges(OfRanges),
}

impl<OfText: FnMut(&[u16]) -> usize> Measure<OfText> {
    /// At most `max` by `size_of`, which is given the text of each candidate.
    pub fn new(max: usize, size_of: OfText) -> Self {
        Measure { max, overlap_max: 0, function: Function::OfText(size_of, Vec::new()) }
    }
}

impl<OfRanges: FnMut(Candidate) -> Option<usize>> Measure<fn(&[u16]) -> usize, OfRanges> {
    /// At most `max` by `size_of`, which is told where each candidate is, and may stop the call with `None`.
    /// Nothing is copied or allocated.
    pub fn of_ranges(max: usize, size_of: OfRanges) -> Self {
        Measure { max, overlap_max: 0, function: Function::OfRanges(size_of) }
    }
}

impl<OfText: FnMut(&[u16]) -> usize, OfRanges: FnMut(Candidate) -> Option<usize>> Measure<OfText, OfRanges> {
    /// Makes pieces overlap by at most `max` in this measure, as [`Splitter::with_overlap`] does in a unit.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] if the overlap would hold any piece whole.
    pub fn with_overlap(self, max: usize) -> Result<Self> {
        check_overlap(max, Some(self.max), Layout::Whole)?;
        Ok(Measure { overlap_max: max, ..self })
    }

    /// [`fit`](crate::fit) within this measure too.
    pub fn fit<T: Text + ?Sized>(&mut self, text: &T, limits: Limits, cut: Cut) -> Result<usize> {
        self.gauging(text, &[], |gauge| fit::gauged(text, limits, cut, Direction::Forward, gauge))
    }

    /// [`fit_suffix`](crate::fit_suffix) within this measure too.
    pub fn fit_suffix<T: Text + ?Sized>(&mut self, text: &T, limits: Limits, cut: Cut) -> Result<usize> {
        self.gauging(text, &[], |gauge| fit::gauged(text, limits, cut, Direction::Backward, gauge))
    }

    /// [`plan_truncation`](crate::plan_truncation) within this measure too. Candidates have the marker in them.
    pub fn plan_truncation<T: Text + ?Sized>(
        &mut self,
        text: &T,
        limits: Limits,
        cut: Cut,
        side: Side,
        marker: impl AsRef<[u16]>,
    ) -> Result<Truncation> {
        let marker = marker.as_ref();
        self.gauging(text, marker, |gauge| truncate::gauged(text, limits, cut, side, marker, gauge))
    }

    /// [`Splitter::next_piece`] within this measure too.
    pub fn next_piece<T: Text + ?Sized>(
        &mut self,
        splitter: &Splitter,
        text: &T,
        cursor: &mut Cursor,
    ) -> Result<Option<Range<usize>>> {
        self.gauging(text, &[], |gauge| splitter.next_gauged(text, cursor, gauge))
    }

    fn gauging<T: Text + ?Sized, R>(
        &mut self,
        text: &T,
        marker: &[u16],
        job: impl FnOnce(Option<Gauge>) -> R,
    ) -> R {
        let size_of = &mut |candidate: Candidate| match &mut self.function {
            Function::OfRanges(size_of) => size_of(candidate).ok_or(Error::Stopped),
            Function::OfText(size_of, joined) => {
                joined.clear();

                append(joined, text, candidate.head)?;
                append(joined, marker, 0..candidate.marker_len)?;
                append(joined, text, candidate.tail)?;
                Ok(size_of(joined))
            }
        };
        job(Some(Gauge { max: self.max, overlap_max: self.overlap_max, size_of }))
    }
}
