//! Cutting text to limits.

mod formatted;
mod measured;

use std::mem::MaybeUninit;
use std::ops::Range;

use jni_sys::{jboolean, jint, jlong};
use textel::{Cursor, Cut, Direction, Error, Limits, Oversize, Side, Splitter, Truncation, Unit};

use crate::jvm::arguments::{Maxima, Options, ShortText, SoleLimit, saturate};
use crate::jvm::{Array, Call, Holder, Ordinal, Registry, Result, Source, Span, array, in_windows};

/// `Pieces.MAX_BATCH` in Java.
const MAX_BATCH: usize = 256;
/// Up to this length, copying all of a text costs less than finding out how much of it a cut reads.
const SHORT_LINE_LEN: usize = 320;
/// `Native.DOES_NOT_FIT` in Java, which throws the exception and can say more in it.
const DOES_NOT_FIT: jint = -1;

pub fn register(natives: &Registry) {
    natives.add(c"fit", fit);
    natives.add(c"planTruncation", plan_truncation);
    natives.add(c"canAdvance", can_advance);
    natives.add(c"pieceBatch", piece_batch);
    formatted::register(natives);
    measured::register(natives);
}

/// Forwards, the end of the prefix that fits; backwards, the start of the suffix.
fn fit(
    call: &Call,
    holder: Holder,
    span: Span,
    sole: SoleLimit,
    maxima: Maxima,
    cut: Ordinal<Cut>,
    direction: Ordinal<Direction>,
) -> Result<jint> {
    let limits = sole.or(call, maxima)?;
    in_windows(call, holder, span, |text| {
        let fit = if direction.get() == Direction::Forward { textel::fit } else { textel::fit_suffix };
        Ok(fit(text, limits, cut.get()) as jint)
    })
}

fn plan_truncation(
    call: &Call,
    holder: Holder,
    span: Span,
    sole: SoleLimit,
    maxima: Maxima,
    cut: Ordinal<Cut>,
    side: Ordinal<Side>,
    short_marker: ShortText,
    marker: Array<u16>,
) -> Result<jlong> {
    let (limits, cut, side) = (sole.or(call, maxima)?, cut.get(), side.get());
    short_marker.or(call, marker, |marker| {
        pack(match Source::new(call, holder, span).line(&mut [MaybeUninit::uninit(); SHORT_LINE_LEN]) {
            Some(line) => textel::plan_truncation(line, limits, cut, side, marker),
            None => plan_in_windows(call, holder, span, limits, cut, side, marker),
        })
    })
}

#[inline(never)]
fn plan_in_windows(
    call: &Call,
    holder: Holder,
    span: Span,
    limits: Limits,
    cut: Cut,
    side: Side,
    marker: &[u16],
) -> Truncation {
    in_windows(call, holder, span, |text| {
        if let (Side::End, Some(max)) = (side, limits.max(Unit::Utf16).or(limits.max(Unit::Utf8))) {
            text.expect_start(max);
        }
        textel::plan_truncation(text, limits, cut, side, marker)
    })
}

/// From the top: whether the marker is used, 31 bits of the head's end, and 32 of the tail's start.
fn pack(plan: Truncation) -> jlong {
    jlong::from(plan.marker_len > 0) << 63 | (plan.head_end as jlong) << 32 | plan.tail_start as jlong
}

fn can_advance(
    call: &Call,
    maxima: Maxima,
    overlap_unit: Ordinal<Unit>,
    overlap_max: u64,
) -> Result<jboolean> {
    let splitter = Splitter::new(maxima.get(call)?, Cut::default(), Oversize::default());
    Ok(splitter.with_overlap(overlap_unit.get(), saturate(overlap_max)).is_ok())
}

fn piece_batch(
    call: &Call,
    holder: Holder,
    span: Span,
    maxima: Maxima,
    options: Options,
    cursor: Array<u64>,
    out: Array<u32>,
    capacity: jint,
) -> Result<jint> {
    let splitter = options.splitter(call, maxima)?;
    in_windows(call, holder, span, |text| {
        deliver(call, cursor, out, capacity, |position| splitter.next_piece(text, position))
    })
}

/// Writes the start and end of up to `capacity` pieces, and returns how many. The pieces before one that does
/// not fit are delivered first; the call after that gives [`DOES_NOT_FIT`].
fn deliver(
    call: &Call,
    cursor: Array<u64>,
    out: Array<u32>,
    capacity: jint,
    mut next_piece: impl FnMut(&mut Cursor) -> textel::Result<Option<Range<usize>>>,
) -> Result<jint> {
    let mut position = Cursor::from_bits(cursor.first(call)?);
    let mut buffer = [MaybeUninit::uninit(); 2 * MAX_BATCH];
    let edges = array::zero(&mut buffer[..2 * capacity as usize]);
    let mut found = 0;
    for slot in edges.chunks_exact_mut(2) {
        let piece = match next_piece(&mut position) {
            Err(Error::DoesNotFit) if found == 0 => return Ok(DOES_NOT_FIT),
            Err(Error::DoesNotFit) => None,
            next => next?,
        };
        let Some(piece) = piece else { break };
        slot.copy_from_slice(&[piece.start as u32, piece.end as u32]);
        found += 1;
    }
    out.write(call, 0, &edges[..2 * found])?;
    cursor.write(call, 0, &position.to_bits())?;
    Ok(found as jint)
}
