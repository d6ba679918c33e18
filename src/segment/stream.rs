//! Boundaries of text that arrives in buffers.

use crate::base::{Boundary, Error, Result, buffer, utf16};
use crate::scan::{code_points, kernel};
use crate::unicode::automaton::State;
use crate::unicode::class::Class;

/// Finds the boundaries of text that arrives in buffers cut anywhere, in constant memory.
///
/// The boundaries reported by all calls together, [`finish`](Stream::finish) included, are those of the
/// whole text, from 0 to its length. Each is reported as soon as no further text can change it.
///
/// ```
/// let mut stream = textel::Stream::new(textel::Boundary::Grapheme);
/// // The "e" may yet take an accent, so only "caf" can be passed on.
/// assert_eq!(stream.feed(widestring::u16str!("cafe"), &mut []).settled, 3);
/// assert_eq!(stream.feed(widestring::u16str!("\u{301}!"), &mut []).settled, 5);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stream {
    kind: Boundary,
    state: State,
    /// A high surrogate that ended the last buffer. It is in `consumed`, but not yet in `state`.
    held: Option<u16>,
    consumed: u64,
    /// One past the last boundary reported.
    unreported: u64,
}

/// What one call of [`Stream::feed`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The code units taken from the buffer. Feed the rest again.
    pub consumed: usize,
    /// The number of boundaries that became final.
    pub boundaries: usize,
    /// The last final boundary, from the start of the stream. The text before it can be passed on.
    pub settled: u64,
}

/// The boundaries of one call. An empty buffer counts them without limit.
struct Report<'a, S> {
    out: &'a mut [S],
    found: usize,
}

impl<S> Report<'_, S> {
    fn room(&self) -> usize {
        if self.out.is_empty() { usize::MAX } else { self.out.len() - self.found }
    }
}

/// With less text or room than this, the automaton is faster than a call to the kernel.
const KERNEL_THRESHOLD: usize = 16;

impl Stream {
    /// A stream of clusters or code points, at offset 0.
    ///
    /// # Panics
    /// For any other kind. [`try_new`](Stream::try_new) returns an error instead.
    pub const fn new(kind: Boundary) -> Stream {
        match Stream::try_new(kind) {
            Ok(stream) => stream,
            Err(_) => panic!("a stream finds only clusters and code points"),
        }
    }

    const fn at_start(kind: Boundary) -> Stream {
        Stream { kind, state: State::START, held: None, consumed: 0, unreported: 0 }
    }

    /// A stream at offset 0.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] for words, sentences and line breaks, whose rules look ahead without bound.
    /// Use [`settled_boundary`](crate::settled_boundary) for them.
    pub const fn try_new(kind: Boundary) -> Result<Stream> {
        if kind.is_prose() { Err(Error::InvalidArgument) } else { Ok(Stream::at_start(kind)) }
    }

    /// Reads the next buffer and writes the boundaries that are now final. It stops early when `out` is full.
    ///
    /// With an empty `out` it reads the whole buffer and only counts them.
    pub fn feed(&mut self, text: impl AsRef<[u16]>, out: &mut [u64]) -> Progress {
        self.feed_slice(text.as_ref(), out)
    }

    pub(crate) fn feed_slice(&mut self, text: &[u16], out: &mut [impl From<u64>]) -> Progress {
        let mut report = Report { out, found: 0 };
        let (first, mut starts) = (self.consumed, None);
        // Each round reports at most one boundary before it looks at the room again.
        while report.room() > 0 {
            let rest = &text[(self.consumed - first) as usize..];
            if self.state == State::START && self.held.is_none() && self.consumed >= self.unreported {
                self.report(self.consumed, &mut report);
            } else if rest.is_empty() {
                break;
            } else if let Some(high) = self.held.take() {
                let paired = utf16::is_low(rest[0]);
                self.step(
                    if paired { utf16::combine(high, rest[0]) } else { high.into() },
                    self.consumed - 1,
                    &mut report,
                );
                self.consumed += u64::from(paired);
            } else if let &[high @ 0xD800..=0xDBFF] = rest {
                self.held = Some(high);
                self.consumed += 1;
            } else {
                let code_point = utf16::code_point_at(rest, 0);
                if !(self.step(code_point, self.consumed, &mut report)
                    && self.leap(rest, &mut starts, &mut report))
                {
                    self.consumed += utf16::utf16_len(code_point) as u64;
                }
            }
        }
        let consumed = (self.consumed - first) as usize;
        Progress { consumed, boundaries: report.found, settled: self.unreported.saturating_sub(1) }
    }

    /// Ends the text: writes the last boundaries, at most two, and returns how many. The stream starts anew.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`], with the stream unchanged.
    pub fn finish(&mut self, out: &mut [u64]) -> Result<usize> {
        self.finish_into(out)
    }

    pub(crate) fn finish_into(&mut self, out: &mut [impl From<u64>]) -> Result<usize> {
        let mut last = [0u64; 2];
        let mut report = Report { out: &mut last, found: 0 };
        let mut ending = self.clone();
        if let Some(high) = ending.held {
            ending.step(high.into(), ending.consumed - 1, &mut report);
        }
        ending.report(ending.consumed, &mut report);
        let found = report.found;
        buffer::first(out, found)?.iter_mut().zip(last).for_each(|(slot, boundary)| *slot = boundary.into());
        *self = Stream::at_start(self.kind);
        Ok(found)
    }

    fn report(&mut self, boundary: u64, report: &mut Report<impl From<u64>>) {
        if boundary >= self.unreported {
            self.unreported = boundary + 1;
            if let Some(slot) = report.out.get_mut(report.found) {
                *slot = boundary.into();
            }
            report.found += 1;
        }
    }

    /// Reads the code point at `start`, and tells whether a boundary is before it.
    fn step(&mut self, code_point: u32, start: u64, report: &mut Report<impl From<u64>>) -> bool {
        let breaks = self.kind == Boundary::CodePoint || self.state.step(Class::of(code_point));
        if breaks {
            self.report(start, report);
        }
        breaks
    }

    /// From a boundary already reported at the start of `rest`, goes by the kernel to a later one, if it can.
    fn leap(
        &mut self,
        rest: &[u16],
        starts: &mut Option<[u32; 1024]>,
        report: &mut Report<impl From<u64>>,
    ) -> bool {
        if rest.len().min(report.room()) < KERNEL_THRESHOLD {
            return false;
        }
        let starts = starts.get_or_insert([0; _]);
        let run = &rest[..rest.len().min(starts.len()).min(report.room())];
        let run = &run[..run.len() - usize::from(utf16::is_high(run[run.len() - 1]))];
        let found = match self.kind {
            Boundary::Grapheme => kernel().list(run, 0, starts),
            _ => code_points::list(run, 0, starts),
        };
        let [_, later @ ..] = &starts[..found] else { return false };
        let Some(&last) = later.last() else { return false };
        code_points::widen(later, self.consumed, report.out.get_mut(report.found..).unwrap_or_default());
        report.found += later.len();
        self.consumed += u64::from(last);
        self.unreported = self.consumed + 1;
        self.state = State::START;
        true
    }

    /// The stream as plain numbers, for a host that cannot hold a Rust value. They are not a format to store.
    pub fn to_bits(&self) -> [u64; 4] {
        let automaton = u64::from(self.state.number()) | u64::from(self.held.unwrap_or(0)) << 8;
        [u64::from(self.kind == Boundary::CodePoint), automaton, self.consumed, self.unreported]
    }

    /// The reverse of [`to_bits`](Stream::to_bits). All zeros are a new stream of clusters.
    ///
    /// # Errors
    /// [`Error::InvalidArgument`] if no stream has these bits.
    pub fn from_bits(bits: [u64; 4]) -> Result<Stream> {
        let [kind, automaton, consumed, unreported] = bits;
        let stream = Stream {
            kind: if kind == 0 { Boundary::Grapheme } else { Boundary::CodePoint },
            state: State::from_number(automaton as u8).ok_or(Error::InvalidArgument)?,
            held: Some((automaton >> 8) as u16).filter(|&unit| utf16::is_high(unit) && consumed > 0),
            consumed,
            unreported,
        };
        let valid = stream.to_bits() == bits && consumed <= i64::MAX as u64 && unreported <= consumed + 1;
        if valid { Ok(stream) } else { Err(Error::InvalidArgument) }
    }
}
