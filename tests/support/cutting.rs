//! Makes the calls that cut through the C interface.

#![allow(unsafe_op_in_unsafe_fn, reason = "all of it is calls with pointers into `Guarded` memory")]

use textel::ffi::*;
use textel::{Error, Layout};

use super::abi::{Caller, read, status_of};
use super::operation::*;

impl Caller {
    fn splitter(&mut self, how: Splitting, layout: Layout) -> *const textel_splitter {
        let (limits, limit_count) = self.limits(how.limits);
        let splitter = textel_splitter {
            size: size_of::<textel_splitter>(),
            limits,
            limit_count,
            cut: how.cut as u32,
            oversize: how.oversize as u32,
            overlap: textel_limit { unit: how.overlap.0 as u32, max: how.overlap.1 },
            layout: layout as u32,
            reserved: 0,
        };
        self.options.place(&[splitter], self.edge)
    }

    unsafe fn formatted(&mut self, format: &Formatting, text: *const u16, len: usize) -> Outcome {
        let ranges = *self.splitter(format.how, format.layout);
        let (texts, _) = self.other(&[&format.first_indent[..], &format.indent, &format.marker].concat());
        let splitter = textel_formatting_splitter {
            size: size_of::<textel_formatting_splitter>(),
            limits: ranges.limits,
            limit_count: ranges.limit_count,
            cut: ranges.cut,
            oversize: ranges.oversize,
            overlap: ranges.overlap,
            layout: ranges.layout,
            reserved: 0,
            first_indent: texts,
            first_indent_len: format.first_indent.len(),
            indent: texts.add(format.first_indent.len()),
            indent_len: format.indent.len(),
            marker: texts.add(format.first_indent.len() + format.indent.len()),
            marker_len: format.marker.len(),
            max_pieces: format.max_pieces,
        };
        // There are no more pieces than units.
        let (splitter, ends) = (self.options.place(&[splitter], self.edge), self.state.room(len, self.edge));
        let count = self.flag.room(1, self.edge);
        let units = self
            .list(|out, cap, n| textel_format_pieces(text, len, splitter, out, cap, ends, len, n, count))?;
        let (ends, mut start) = (read(ends, if self.unsteady { 0 } else { *count }), 0);
        Ok(ends
            .into_iter()
            .flat_map(|end| [&units[std::mem::replace(&mut start, end)..end], &[PIECE_END]].concat())
            .collect())
    }

    /// Calls `batch` with a cursor and room for `size` pieces until it writes none.
    unsafe fn pieces(
        &mut self,
        len: usize,
        size: usize,
        batch: impl Fn(*mut textel_cursor, *mut textel_range, *mut usize) -> textel_status,
    ) -> Outcome {
        let cursor = self.state.place(&[textel_cursor::default()], self.edge);
        let (out, mut found) = (self.out.room(size, self.edge), Vec::new());
        loop {
            let written = self.value(|written| batch(cursor, out, written))?;
            if written == 0 {
                return Ok(found);
            }
            found.extend(read(out.cast::<u32>(), 2 * written));
            assert!(found.len() <= 2 * len, "the pieces do not end");
        }
    }

    /// Makes the call again with each answer that it asks for.
    unsafe fn answering<T>(
        &mut self,
        measure: *mut textel_measure,
        [text, marker]: [&[u16]; 2],
        call: impl Fn(*mut T) -> textel_status,
    ) -> Result<T, Error> {
        let result = self.out.room(1, self.edge);
        loop {
            let status = status_of(|| call(result));
            if status != TEXTEL_NEEDS_MEASURE {
                return self.checked(status).map(|()| result.read());
            }
            let part = |range: textel_range| weight(&text[range.start as usize..range.end as usize]);
            let size = part((*measure).head)
                + weight(&marker[..(*measure).marker_len as usize])
                + part((*measure).tail);
            (*measure).answer = size as u32;
        }
    }

    unsafe fn weighed(
        &mut self,
        call: &Operation,
        text: *const u16,
        len: usize,
        [max, overlap_max]: [u32; 2],
    ) -> Outcome {
        use Operation::*;
        let (head, tail) = Default::default();
        let blank = textel_measure { max, overlap_max, answer: 0, head, marker_len: 0, tail, opaque: [0; _] };
        let (measure, units) =
            (self.measure.place(&[blank], self.edge), std::slice::from_raw_parts(text, len));
        match *call {
            Fit(limits, cut) | FitSuffix(limits, cut) => {
                let ((limits, count), direction) =
                    (self.limits(limits), matches!(call, FitSuffix(..)).into());
                let fit = |offset| {
                    textel_measured_fit(text, len, limits, count, cut as u32, direction, measure, offset)
                };
                Ok(vec![self.answering(measure, [units, &[]], fit)?])
            }
            PlanTruncation(ref how) => {
                let ((limits, count), (marker, marker_len)) =
                    (self.limits(how.limits), self.other(&how.marker));
                let (cut, side) = (how.cut as u32, how.side as u32);
                let plan = self.answering(measure, [units, &how.marker], |plan| {
                    textel_measured_truncation(
                        text, len, limits, count, cut, side, marker, marker_len, measure, plan,
                    )
                })?;
                Ok(vec![plan.head_end, plan.tail_start, plan.marker_len])
            }
            Laid(how, layout, _) => {
                let cursor = self.state.place(&[textel_cursor::default()], self.edge);
                let (splitter, found) = (self.splitter(how, layout), self.flag.room(1, self.edge));
                let mut ends = Vec::new();
                loop {
                    let next =
                        |piece| textel_measured_piece(text, len, splitter, cursor, measure, piece, found);
                    let piece = self.answering(measure, [units, &[]], next)?;
                    if !*found {
                        return Ok(ends);
                    }
                    ends.extend(widen(&[piece.start, piece.end]));
                    assert!(ends.len() <= 2 * len, "the pieces do not end");
                }
            }
            _ => panic!("{call:?} takes no measure"),
        }
    }

    pub unsafe fn cut(&mut self, operation: &Operation, text: *const u16, len: usize) -> Outcome {
        use Operation::*;
        match *operation {
            Fit(limits, cut) | FitSuffix(limits, cut) => {
                let fit = if matches!(operation, Fit(..)) { textel_fit } else { textel_fit_suffix };
                let (limits, count) = self.limits(limits);
                self.number(|offset| fit(text, len, limits, count, cut as u32, offset))
            }
            Truncate(ref how) | PlanTruncation(ref how) => {
                let ((limits, count), (marker, marker_len)) =
                    (self.limits(how.limits), self.other(&how.marker));
                let (cut, side) = (how.cut as u32, how.side as u32);
                if matches!(operation, Truncate(_)) {
                    return self.list(|out, cap, n| {
                        textel_truncate(text, len, limits, count, cut, side, marker, marker_len, out, cap, n)
                    });
                }
                let plan = self.value(|plan| {
                    textel_plan_truncation(text, len, limits, count, cut, side, marker, marker_len, plan)
                })?;
                Ok(vec![plan.head_end, plan.tail_start, plan.marker_len])
            }
            Split(limits, cut, oversize) => {
                let ((limits, count), cut, oversize) = (self.limits(limits), cut as u32, oversize as u32);
                self.list(|out, cap, n| textel_split(text, len, limits, count, cut, oversize, out, cap, n))
            }
            Windows(Splitting { limits, cut, oversize, overlap: (unit, max) }) => {
                let ((limits, count), cut, oversize) = (self.limits(limits), cut as u32, oversize as u32);
                self.array::<u32, 2>(&|out, cap, n| {
                    textel_windows(
                        text,
                        len,
                        limits,
                        count,
                        cut,
                        oversize,
                        unit as u32,
                        max,
                        out.cast(),
                        cap,
                        n,
                    )
                })
            }
            Pieces(Splitting { limits, cut, oversize, overlap: (unit, max) }, size) => {
                let ((limits, count), cut, oversize) = (self.limits(limits), cut as u32, oversize as u32);
                self.pieces(len, size, |cursor, out, n| {
                    textel_piece_batch(
                        text,
                        len,
                        limits,
                        count,
                        cut,
                        oversize,
                        unit as u32,
                        max,
                        cursor,
                        out,
                        size,
                        n,
                    )
                })
            }
            Format(ref format) => self.formatted(format, text, len),
            Laid(how, layout, size) => {
                let splitter = self.splitter(how, layout);
                self.pieces(len, size, |cursor, out, n| {
                    textel_pieces(text, len, splitter, cursor, out, size, n)
                })
            }
            Weighed { max, overlap_max, ref call } => {
                self.weighed(call, text, len, [max as u32, overlap_max as u32])
            }
            _ => panic!("{operation:?} does not cut"),
        }
    }
}
