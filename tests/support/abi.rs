//! Makes a call through the C interface, with every buffer flush against an inaccessible page.

#![allow(unsafe_op_in_unsafe_fn, reason = "all of it is calls with pointers into `Guarded` memory")]

use std::cell::Cell;
use std::time::{Duration, Instant};

use textel::ffi::*;
use textel::{Direction, Error, Limits};

use super::guarded::{Edge, Guarded};
use super::operation::*;

thread_local! {
    /// Lets an allocator tell the library's requests from the test's.
    pub static IN_LIBRARY: Cell<bool> = const { Cell::new(false) };
 /// The time of the calls is added to it, if it is set.
 pub static TIME_IN_LIBRARY: Cell<Option<Duration>> = const { Cell::new(None) };
}

pub struct Caller {
    pub edge: Edge,
    /// A buffer is tried with each capacity this near to the size needed.
    pub capacity_spread: usize,
    /// The answers need not make sense, since another thread is changing the text.
    pub unsteady: bool,
    pub text: Guarded,
    other: Guarded,
    limits: Guarded,
    pub state: Guarded,
    pub options: Guarded,
    pub measure: Guarded,
    pub flag: Guarded,
    pub out: Guarded,
    result: Guarded,
}

impl Default for Caller {
    fn default() -> Caller {
        let [text, other, limits, state, options, measure, flag, out, result] = Default::default();
        Caller {
            edge: Edge::End,
            capacity_spread: 1,
            unsteady: false,
            text,
            other,
            limits,
            state,
            options,
            measure,
            flag,
            out,
            result,
        }
    }
}

pub fn status_of(call: impl FnOnce() -> textel_status) -> textel_status {
    let timing = TIME_IN_LIBRARY.get().map(|so_far| (so_far, Instant::now()));
    IN_LIBRARY.set(true);
    let status = call();
    IN_LIBRARY.set(false);
    TIME_IN_LIBRARY.set(timing.map(|(so_far, start)| so_far + start.elapsed()));
    status
}

pub unsafe fn read<T: Copy + Into<u64>>(values: *const T, count: usize) -> Vec<usize> {
    widen(std::slice::from_raw_parts(values, count))
}

impl Caller {
    pub fn run(&mut self, operation: &Operation, text: &[u16]) -> Outcome {
        let start = self.text.place(text, self.edge);
        // SAFETY: each pointer comes from a `Guarded` of its own, with room for the length passed beside it.
        unsafe { self.dispatch(operation, start, text.len()) }
    }

    /// The same with `margin` on both sides of the text, which moves it to another alignment.
    pub fn run_within(&mut self, operation: &Operation, text: &[u16], margin: &[u16]) -> Outcome {
        let start = self.text.place(&[margin, text, margin].concat(), self.edge);
        // SAFETY: as above.
        unsafe { self.dispatch(operation, start.add(margin.len()), text.len()) }
    }

    pub fn checked(&self, status: textel_status) -> Result<(), Error> {
        Err(match status {
            TEXTEL_OK => return Ok(()),
            TEXTEL_OUT_OF_RANGE => Error::OutOfRange,
            TEXTEL_INVALID_ARGUMENT => Error::InvalidArgument,
            TEXTEL_DOES_NOT_FIT => Error::DoesNotFit,
            TEXTEL_OUT_OF_MEMORY => Error::OutOfMemory,
            _ if self.unsteady => Error::InvalidArgument,
            _ => panic!("unexpected status {status}"),
        })
    }

    pub unsafe fn value<T>(&mut self, call: impl FnOnce(*mut T) -> textel_status) -> Result<T, Error> {
        let result = self.result.room(1, self.edge);
        self.checked(status_of(|| call(result)))?;
        Ok(result.read())
    }

    pub unsafe fn number(&mut self, call: impl FnOnce(*mut usize) -> textel_status) -> Outcome {
        Ok(vec![self.value(call)?])
    }

    /// Asks for the size of an array whose elements are `FIELDS` numbers each, then for the array.
    pub unsafe fn array<T: Copy + Into<u64>, const FIELDS: usize>(
        &mut self,
        call: &dyn Fn(*mut [T; FIELDS], usize, *mut usize) -> textel_status,
    ) -> Outcome {
        let needed = self.result.room(1, self.edge);
        let status = status_of(|| call(std::ptr::null_mut(), 0, needed));
        if status != TEXTEL_BUFFER_TOO_SMALL {
            self.checked(status)?;
        }
        let size = *needed;
        let mut results = Vec::new();
        for capacity in size.saturating_sub(self.capacity_spread)..=size + self.capacity_spread {
            let out = self.out.room(capacity, self.edge);
            let status = status_of(|| call(out, capacity, needed));
            if self.unsteady {
                continue;
            }
            if capacity >= size || status != TEXTEL_BUFFER_TOO_SMALL {
                self.checked(status)?;
                assert!(capacity >= size, "success with a capacity of {capacity} for {size}");
                results.push(read(out.cast::<T>(), size * FIELDS));
            }
            assert_eq!(*needed, size, "with a capacity of {capacity}");
        }
        results.dedup();
        assert!(results.len() <= 1, "the result depends on the capacity: {results:?}");
        Ok(results.pop().unwrap_or_default())
    }

    pub unsafe fn list<T: Copy + Into<u64>>(
        &mut self,
        call: impl Fn(*mut T, usize, *mut usize) -> textel_status,
    ) -> Outcome {
        self.array::<T, 1>(&|out, capacity, needed| call(out.cast(), capacity, needed))
    }

    pub fn limits(&mut self, limits: Limits) -> (*const textel_limit, usize) {
        let given = |unit| Some(textel_limit { unit: unit as u32, max: limits.max(unit)? });
        let limits: Vec<_> = ALL_UNITS.into_iter().filter_map(given).collect();
        (self.limits.place(&limits, self.edge), limits.len())
    }

    pub fn other<T>(&mut self, values: &[T]) -> (*const T, usize) {
        (self.other.place(values, self.edge), values.len())
    }

    fn language(&mut self, tag: &str) -> (*const std::ffi::c_char, usize) {
        (self.other(tag.as_bytes()).0.cast(), tag.len())
    }

    unsafe fn walk(
        &mut self,
        text: *const u16,
        len: usize,
        kind: u32,
        way: Direction,
        size: usize,
    ) -> Outcome {
        let (out, mut found) = (self.out.room(size, self.edge), Vec::new());
        loop {
            let from = found.last().copied().unwrap_or(if way == Direction::Forward { 0 } else { len });
            let written = self.value(|written| {
                textel_boundary_batch(text, len, kind, way as u32, from, out, size, written)
            })?;
            found.extend(read(out, written));
            assert!(found.len() <= len, "the walk does not end");
            if written < size {
                return Ok(found);
            }
        }
    }

    unsafe fn tokens(&mut self, text: *const u16, len: usize, kind: u32, token_len: usize) -> Outcome {
        let (mut found, mut start) = (vec![0], 0);
        for end in (0..len).step_by(token_len).skip(1).chain([len]) {
            let (kept, kept_len) = (text.add(start), end - start);
            let settled = self.value(|at| textel_settled_boundary(kept, kept_len, kind, at))?;
            let passed = if end == len { kept_len } else { settled };
            if passed > 0 {
                let all =
                    self.list(|out, capacity, n| textel_boundaries(kept, kept_len, kind, out, capacity, n))?;
                found.extend(all.into_iter().filter(|at| (1..=passed).contains(at)).map(|at| start + at));
                start += passed;
            }
        }
        Ok(found)
    }

    unsafe fn stream(
        &mut self,
        text: *const u16,
        len: usize,
        kind: u32,
        step: usize,
        size: usize,
    ) -> Outcome {
        let (stream, out) = (self.state.room(1, self.edge), self.out.room(size, self.edge));
        self.checked(status_of(|| textel_stream_init(kind, stream)))?;
        let (mut at, mut found) = (0, Vec::new());
        while at < len {
            let buffer_len = step.min(len - at);
            let progress = self.value(|progress| {
                textel_stream_feed(stream, text.add(at), buffer_len, out, size, progress)
            })?;
            assert!(progress.consumed + progress.boundaries > 0, "the stream does not advance");
            found.extend(read(out, progress.boundaries));
            assert_eq!(Some(&(progress.settled as usize)), found.last());
            at += progress.consumed;
        }
        let ending = stream.read();
        found.extend(self.list(|out, capacity, needed| {
            stream.copy_from(&ending, 1);
            textel_stream_finish(stream, out, capacity, needed)
        })?);
        Ok(found)
    }

    unsafe fn dispatch(&mut self, operation: &Operation, text: *const u16, len: usize) -> Outcome {
        use Operation::*;
        match *operation {
            Count(unit) => self.number(|count| textel_count(text, len, unit as u32, count)),
            Boundaries(kind) => {
                self.list(|out, cap, n| textel_boundaries(text, len, kind as u32, out, cap, n))
            }
            Walk(kind, direction, size) => self.walk(text, len, kind as u32, direction, size),
            Stream { kind, buffer_len, capacity } => {
                self.stream(text, len, kind as u32, buffer_len, capacity)
            }
            Ask(query, kind, at) => {
                let ask = match query {
                    Query::Is => {
                        let answer =
                            self.value(|answer| textel_is_boundary(text, len, kind as u32, at, answer));
                        return Ok(vec![answer?.into()]);
                    }
                    Query::Floor => textel_floor_boundary,
                    Query::Ceil => textel_ceil_boundary,
                    Query::Next => textel_next_boundary,
                    Query::Previous => textel_previous_boundary,
                };
                self.number(|boundary| ask(text, len, kind as u32, at, boundary))
            }
            Convert { from, to, rounding, ref offsets } => {
                let ((offsets, count), out) = (self.other(offsets), self.out.room(offsets.len(), self.edge));
                self.checked(status_of(|| {
                    textel_convert_offsets(
                        text,
                        len,
                        from as u32,
                        to as u32,
                        rounding as u32,
                        offsets,
                        count,
                        out,
                    )
                }))?;
                Ok(std::slice::from_raw_parts(out, count).to_vec())
            }
            Fit(..)
            | FitSuffix(..)
            | Truncate(_)
            | PlanTruncation(_)
            | Split(..)
            | Windows(_)
            | Pieces(..)
            | Laid(..)
            | Format(_)
            | Weighed { .. } => self.cut(operation, text, len),
            Settled(kind) => self.number(|at| textel_settled_boundary(text, len, kind as u32, at)),
            Tokens(kind, token_len) => self.tokens(text, len, kind as u32, token_len),
            IsMandatory(at) => {
                Ok(vec![self.value(|answer| textel_is_mandatory_break(text, len, at, answer))?.into()])
            }
            Backspace(at) => self.number(|start| textel_backspace(text, len, at, start)),
            Segments(kind, classes) => self.array::<u32, 2>(&|out, cap, n| {
                textel_segments(text, len, kind as u32, classes.bits(), out.cast(), cap, n)
            }),
            SegmentWalk(kind, classes, size) => {
                let (out, mut found) = (self.out.room::<textel_range>(size, self.edge), Vec::new());
                loop {
                    let from = found.last().copied().unwrap_or(0);
                    let written = self.value(|n| {
                        textel_segment_batch(text, len, kind as u32, classes.bits(), from, out, size, n)
                    })?;
                    found.extend(read(out.cast::<u32>(), 2 * written));
                    assert!(found.len() <= 2 * len, "the walk does not end");
                    if written < size {
                        return Ok(found);
                    }
                }
            }
            Replace(kind, classes, ref replacement) => {
                let (with, with_len) = self.other(replacement);
                self.list(|out, cap, n| {
                    textel_replace_segments(
                        text,
                        len,
                        kind as u32,
                        classes.bits(),
                        with,
                        with_len,
                        out,
                        cap,
                        n,
                    )
                })
            }
            StripEscapes => self.list(|out, cap, n| textel_strip_escapes(text, len, out, cap, n)),
            Reverse => self.list(|out, cap, n| textel_reverse(text, len, out, cap, n)),
            Fold(level) => self.list(|out, cap, n| textel_fold(text, len, level as u32, out, cap, n)),
            Equivalent(level, ref other) => {
                let (other, other_len) = self.other(other);
                let same =
                    self.value(|same| textel_equivalent(text, len, other, other_len, level as u32, same));
                Ok(vec![same?.into()])
            }
            CountDistinct(level) => {
                self.number(|count| textel_count_distinct(text, len, level as u32, count))
            }
            Distinct(level) => self
                .array::<u32, 3>(&|out, cap, n| textel_distinct(text, len, level as u32, out.cast(), cap, n)),
            Find(ref needle, direction, from) => {
                let (needle, needle_len) = self.other(needle);
                self.number(|at| textel_find(text, len, needle, needle_len, direction as u32, from, at))
            }
            FindAll(ref needle) => {
                let (needle, needle_len) = self.other(needle);
                self.list(|out, cap, n| textel_find_all(text, len, needle, needle_len, out, cap, n))
            }
            Search(ref call) => call.through_c(self, text, len),
            ToUtf32 => self.list(|out, cap, n| textel_to_utf32(text, len, out, cap, n)),
            FromUtf32(ref code_points) => {
                let ((code_points, count), index) = (self.other(code_points), self.state.room(1, self.edge));
                self.list(|out, cap, n| textel_from_utf32(code_points, count, out, cap, n, index))
                    .map_err(|_| Error::InvalidCodePoint { index: *index })
            }
            Compare(ref other) => {
                let (other, other_len) = self.other(other);
                Ok(vec![self.value(|order| textel_compare(text, len, other, other_len, order))? as usize])
            }
            FindLoneSurrogate => self.number(|at| textel_find_lone_surrogate(text, len, at)),
            Repair => self.list(|out, cap, n| textel_repair(text, len, out, cap, n)),
            CountLetters(ref tag) => {
                let (tag, tag_len) = self.language(tag);
                self.number(|count| textel_count_letters(text, len, tag, tag_len, count))
            }
            LetterBoundaries(ref tag) => {
                let (tag, tag_len) = self.language(tag);
                self.list(|out, cap, n| textel_letter_boundaries(text, len, tag, tag_len, out, cap, n))
            }
            CountDistinctLetters(ref tag, level) => {
                let (tag, tag_len) = self.language(tag);
                self.number(|count| {
                    textel_count_distinct_letters(text, len, tag, tag_len, level as u32, count)
                })
            }
            ReverseLetters(ref tag) => {
                let (tag, tag_len) = self.language(tag);
                self.list(|out, cap, n| textel_reverse_letters(text, len, tag, tag_len, out, cap, n))
            }
        }
    }
}
