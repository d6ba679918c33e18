//! Boundaries in bulk, and at one offset.

use std::mem::MaybeUninit;

use jni_sys::{jboolean, jint};
use textel::{Boundary, Direction, Error, Text};

use crate::jvm::{Array, Call, Holder, Ordinal, Registry, Result, Span, Windows, array, in_windows};

/// Up to this many boundaries are found in one pass. Beyond it, counting first saves a second copy of them all.
const ONE_PASS_LEN: usize = 1 << 20;
const BATCH_LEN: usize = 2048;

pub fn register(natives: &Registry) {
    natives.add(c"boundaries", boundaries);
    natives.add(c"boundaryBatch", boundary_batch);
    natives.add(c"countBoundaries", count_boundaries);
    natives.add(c"query", query);
    natives.add(c"settledBoundary", settled_boundary);
    natives.add(c"isMandatoryBreak", is_mandatory_break);
    natives.add(c"backspace", backspace);
}

fn boundaries(call: &Call, holder: Holder, span: Span, kind: Ordinal<Boundary>) -> Result<Array<u32>> {
    in_windows(call, holder, span, |text| {
        let (text, kind) = (text.expect(usize::MAX), kind.get());
        // Room that is never written costs nothing, which matters where boundaries are few.
        let mut first = Vec::new();
        let room = text.code_units().min(ONE_PASS_LEN - 1);
        first.try_reserve_exact(1 + room)?;
        first.push(0);
        in_batches(text, kind, Direction::Forward, 0, room, |_, batch| {
            first.extend_from_slice(batch);
            Ok(())
        })?;
        let from = first[first.len() - 1] as usize;
        if from == text.code_units() {
            return Array::of(call, &first);
        }
        let rest = in_batches(text, kind, Direction::Forward, from, usize::MAX, |_, _| Ok(()))?;
        let all = Array::new(call, first.len() + rest)?;
        all.write(call, 0, &first)?;
        in_batches(text, kind, Direction::Forward, from, rest, |before, batch| {
            all.write(call, first.len() + before, batch)
        })?;
        Ok(all)
    })
}

fn count_boundaries(call: &Call, holder: Holder, span: Span, kind: Ordinal<Boundary>) -> Result<u64> {
    in_windows(call, holder, span, |text| {
        match textel::boundaries_into(text.expect(usize::MAX), kind.get(), &mut []) {
            Err(Error::BufferTooSmall { needed }) => Ok(needed as u64),
            found => Ok(found? as u64),
        }
    })
}

fn boundary_batch(
    call: &Call,
    holder: Holder,
    span: Span,
    kind: Ordinal<Boundary>,
    direction: Ordinal<Direction>,
    from: jint,
    out: Array<u32>,
    capacity: jint,
) -> Result<jint> {
    in_windows(call, holder, span, |text| {
        let (text, most) = (text.expect(2 * capacity as usize), capacity as usize);
        let write = |before: usize, batch: &[u32]| out.write(call, 1 + before, batch);
        Ok(in_batches(text, kind.get(), direction.get(), from as usize, most, write)? as jint)
    })
}

/// Gives `take` up to `most` boundaries beyond `from`, a batch at a time with the number before it, and returns
/// how many.
fn in_batches(
    text: &Windows,
    kind: Boundary,
    direction: Direction,
    mut from: usize,
    most: usize,
    mut take: impl FnMut(usize, &[u32]) -> Result<()>,
) -> Result<usize> {
    let mut buffer = [MaybeUninit::uninit(); BATCH_LEN];
    let batch = array::zero(&mut buffer[..most.min(BATCH_LEN)]);
    let mut taken = 0;
    while taken < most {
        let room = batch.len().min(most - taken);
        let found = textel::boundary_batch(text, kind, direction, from, &mut batch[..room])?;
        take(taken, &batch[..found])?;
        taken += found;
        if found < room {
            break;
        }
        from = batch[found - 1] as usize;
    }
    Ok(taken)
}

/// The five queries at one offset, in the order of `Boundary.Query`.
fn query(
    call: &Call,
    holder: Holder,
    span: Span,
    kind: Ordinal<Boundary>,
    query: jint,
    offset: jint,
) -> Result<jint> {
    in_windows(call, holder, span, |text| {
        let (kind, offset) = (kind.get(), offset as usize);
        let answer = match query {
            0 => textel::is_boundary(text, kind, offset).map(usize::from),
            1 => textel::floor_boundary(text, kind, offset),
            2 => textel::ceil_boundary(text, kind, offset),
            3 => textel::next_boundary(text, kind, offset),
            _ => textel::previous_boundary(text, kind, offset),
        };
        Ok(answer? as jint)
    })
}

fn settled_boundary(call: &Call, holder: Holder, span: Span, kind: Ordinal<Boundary>) -> Result<jint> {
    in_windows(call, holder, span, |text| Ok(textel::settled_boundary(text, kind.get()) as jint))
}

fn is_mandatory_break(call: &Call, holder: Holder, span: Span, offset: jint) -> Result<jboolean> {
    in_windows(call, holder, span, |text| Ok(textel::is_mandatory_break(text, offset as usize)?))
}

fn backspace(call: &Call, holder: Holder, span: Span, offset: jint) -> Result<jint> {
    in_windows(call, holder, span, |text| Ok(textel::backspace(text, offset as usize)? as jint))
}
