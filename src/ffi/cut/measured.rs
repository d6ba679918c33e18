//! Cutting by a measure of the caller's own.
//!
//! The search is the same on every call, so each runs it from the start on the answers given so far, and stops
//! at the first question that has none. The only state is that row of answers.

use libc::size_t;

use crate::base::{Direction, Error, Result};
use crate::cut::{Candidate, Cursor, Measure};
use crate::ffi::call::{Checked, decode, guard_long};
use crate::ffi::types::*;

/// cbindgen:ignore
type Replayed<'a> = Measure<fn(&[u16]) -> usize, &'a mut dyn FnMut(Candidate) -> Option<usize>>;

fn replay<R>(state: &mut textel_measure, job: impl FnOnce(Replayed) -> Checked<R>) -> Checked<R> {
    let [count, answers @ ..] = &mut state.opaque;
    let asked = std::mem::take(count) as usize;
    if let Some(last) = asked.checked_sub(1) {
        *answers.get_mut(last).ok_or(Error::InvalidArgument)? = state.answer;
    }
    let mut known = answers[..asked].iter();
    job(Measure::of_ranges(state.max as usize, &mut |candidate: Candidate| match known.next() {
        Some(&answer) => Some(answer as usize),
        // There is room for several times what a logarithm allows. Past it, nothing more fits.
        None if asked == answers.len() => Some(usize::MAX),
        None => {
            (state.head, state.tail) = (candidate.head.into(), candidate.tail.into());
            (state.marker_len, *count) = (candidate.marker_len as u32, asked as u32 + 1);
            None
        }
    }))
}

/// textel_fit(), or going backward textel_fit_suffix(), within the caller's `measure` as well as the limits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_measured_fit(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    direction: textel_direction,
    measure: *mut textel_measure,
    offset: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, measure, offset) = unsafe {
            (
                call.text(text, len)?,
                call.limits(limits, limit_count)?,
                call.result(measure)?,
                call.result(offset)?,
            )
        };
        *offset = replay(measure, |mut measure| {
            let found: Result<usize> = match decode(direction)? {
                Direction::Forward => measure.fit(text, limits, decode(cut)?),
                Direction::Backward => measure.fit_suffix(text, limits, decode(cut)?),
            };
            Ok(found?)
        })?;
        Ok(())
    })
}

/// textel_plan_truncation() within the caller's `measure` as well as the limits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_measured_truncation(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    side: textel_side,
    marker: *const u16,
    marker_len: size_t,
    measure: *mut textel_measure,
    plan: *mut textel_truncation,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, marker, measure, plan) = unsafe {
            (
                call.text(text, len)?,
                call.limits(limits, limit_count)?,
                call.text(marker, marker_len)?,
                call.result(measure)?,
                call.result(plan)?,
            )
        };
        *plan = replay(measure, |mut measure| {
            Ok(measure.plan_truncation(text, limits, decode(cut)?, decode(side)?, marker)?.into())
        })?;
        Ok(())
    })
}

/// The next of textel_pieces(), within the caller's `measure` as well as the splitter's limits. `found` is false
/// when the text has ended. The cursor moves only with TEXTEL_OK.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_measured_piece(
    text: *const u16,
    len: size_t,
    splitter: *const textel_splitter,
    cursor: *mut textel_cursor,
    measure: *mut textel_measure,
    piece: *mut textel_range,
    found: *mut bool,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, splitter, cursor, measure, piece, found) = unsafe {
            (
                call.text(text, len)?,
                call.splitter(splitter)?,
                call.wide(cursor)?,
                call.result(measure)?,
                call.result(piece)?,
                call.result(found)?,
            )
        };
        let (mut position, overlap_max) = (Cursor::from_bits(cursor.0.opaque), measure.overlap_max as usize);
        let next = replay(measure, |measure| {
            Ok(measure.with_overlap(overlap_max)?.next_piece(&splitter, text, &mut position)?)
        })?;
        (*found, *piece) = (next.is_some(), next.unwrap_or_default().into());
        cursor.0.opaque = position.to_bits();
        Ok(())
    })
}
