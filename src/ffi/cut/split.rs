//! Splitting and wrapping.

use libc::size_t;

use crate::base::buffer::{self, Filler};
use crate::cut::{Cursor, Splitter};
use crate::ffi::call::{Checked, Wide, decode, guard_long, report_size};
use crate::ffi::types::*;

/// Where to split the text into pieces, from 0 to `len`: piece i is `out[i]` up to `out[i + 1]`.
///
/// Each piece is as long as textel_fit() would make it. Cuts are judged in the whole text, and each piece is
/// measured on its own. Empty text has no pieces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_split(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    oversize: textel_oversize,
    out: *mut u32,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, out, needed) = unsafe {
            (
                call.text(text, len)?,
                call.limits(limits, limit_count)?,
                call.output(out, capacity)?,
                call.result(needed)?,
            )
        };
        let mut points = Filler::new(out);
        points.push(0);
        for piece in Splitter::new(limits, decode(cut)?, decode(oversize)?).pieces(text) {
            points.push(piece?.end as u32);
        }
        report_size(points.finish(), needed)
    })
}

/// Pieces that overlap: each begins with the longest end of the one before that is at most `overlap_max`
/// long and starts at a `cut`.
///
/// Starts and ends both strictly increase, and the windows cover the text. A window has no overlap where the
/// overlap would leave no room for anything new. An overlap that would hold any window whole cannot advance,
/// and is TEXTEL_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_windows(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    oversize: textel_oversize,
    overlap_unit: textel_unit,
    overlap_max: size_t,
    out: *mut textel_range,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, out, needed) = unsafe {
            (
                call.text(text, len)?,
                call.limits(limits, limit_count)?,
                call.output(out, capacity)?,
                call.result(needed)?,
            )
        };
        let splitter = Splitter::new(limits, decode(cut)?, decode(oversize)?);
        let mut windows = Filler::new(out);
        for piece in splitter.with_overlap(decode(overlap_unit)?, overlap_max)?.pieces(text) {
            windows.push(piece?.into());
        }
        report_size(windows.finish(), needed)
    })
}

/// The next pieces of textel_windows(), or with an `overlap_max` of 0 those of textel_split(), until `out`
/// is full. Call it again with the same arguments until it writes none.
///
/// The pieces before one that does not fit are delivered first; the call after that returns the error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_piece_batch(
    text: *const u16,
    len: size_t,
    limits: *const textel_limit,
    limit_count: size_t,
    cut: textel_cut,
    oversize: textel_oversize,
    overlap_unit: textel_unit,
    overlap_max: size_t,
    cursor: *mut textel_cursor,
    out: *mut textel_range,
    capacity: size_t,
    written: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, limits, cursor, out, written) = unsafe {
            (
                call.text(text, len)?,
                call.limits(limits, limit_count)?,
                call.wide(cursor)?,
                call.output(out, capacity)?,
                call.result(written)?,
            )
        };
        let splitter = Splitter::new(limits, decode(cut)?, decode(oversize)?);
        let splitter = splitter.with_overlap(decode(overlap_unit)?, overlap_max)?;
        next_pieces(text, &splitter, cursor, out, written)
    })
}

/// textel_piece_batch() with all the options: it also trims pieces and wraps lines.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_pieces(
    text: *const u16,
    len: size_t,
    splitter: *const textel_splitter,
    cursor: *mut textel_cursor,
    out: *mut textel_range,
    capacity: size_t,
    written: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, splitter, cursor, out, written) = unsafe {
            (
                call.text(text, len)?,
                call.splitter(splitter)?,
                call.wide(cursor)?,
                call.output(out, capacity)?,
                call.result(written)?,
            )
        };
        next_pieces(text, &splitter, cursor, out, written)
    })
}

/// The pieces of textel_pieces() as text that stands on its own, one after another in `out`: piece i ends at
/// `ends[i]`. Both `needed` and `ends_needed` receive their sizes if either buffer is too small. It allocates.
///
/// - With a terminal limit, each has the style that is open at its start and closes it, and tabs become spaces.
/// - With TEXTEL_CUT_MARKDOWN, a fence is closed and opened again, and a table's header repeated.
/// - With TEXTEL_LAYOUT_LINES, a line's later pieces hang under its text.
///
/// These and the splitter's indents count toward the limits, and are left out where they would take more than half
/// of one. A result longer than TEXTEL_MAX_LEN is TEXTEL_TOO_LONG.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_format_pieces(
    text: *const u16,
    len: size_t,
    splitter: *const textel_formatting_splitter,
    out: *mut u16,
    capacity: size_t,
    ends: *mut u32,
    ends_capacity: size_t,
    needed: *mut size_t,
    ends_needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, (splitter, format), out, ends, needed, ends_needed) = unsafe {
            (
                call.text(text, len)?,
                call.formatting(splitter)?,
                call.output(out, capacity)?,
                call.output(ends, ends_capacity)?,
                call.result(needed)?,
                call.result(ends_needed)?,
            )
        };
        let formatted = splitter.format(text, format)?;
        (*needed, *ends_needed) = (formatted.text().len(), formatted.ends().len());
        buffer::first(out, *needed)?.copy_from_slice(formatted.text());
        buffer::first(ends, *ends_needed)?.copy_from_slice(formatted.ends());
        Ok(())
    })
}

fn next_pieces(
    text: &[u16],
    splitter: &Splitter,
    cursor: &mut Wide<textel_cursor>,
    out: &mut [textel_range],
    written: &mut usize,
) -> Checked<()> {
    let mut position = Cursor::from_bits(cursor.0.opaque);
    *written = 0;
    for slot in out {
        match splitter.next_piece(text, &mut position) {
            Ok(Some(piece)) => *slot = piece.into(),
            Err(error) if *written == 0 => return Err(error.into()),
            Ok(None) | Err(_) => break,
        }
        *written += 1;
    }
    cursor.0.opaque = position.to_bits();
    Ok(())
}
