//! Lengths and offsets.

use std::mem::MaybeUninit;

use jni_sys::jlong;
use textel::{Rounding, Unit};

use crate::jvm::arguments::saturate;
use crate::jvm::{Array, Call, Holder, LINE_LEN, Ordinal, Registry, Result, Source, Span, array, in_windows};

pub fn register(natives: &Registry) {
    natives.add(c"count", count);
    natives.add(c"convertOffsets", convert_offsets);
}

fn count(call: &Call, holder: Holder, span: Span, unit: Ordinal<Unit>) -> Result<jlong> {
    let (source, unit) = (Source::new(call, holder, span), unit.get());
    if unit == Unit::Utf16 {
        return Ok(source.len() as jlong);
    }
    Ok(match source.line(&mut [MaybeUninit::uninit(); LINE_LEN]) {
        Some(line) => textel::count(line, unit),
        None => count_in_windows(call, holder, span, unit),
    } as jlong)
}

/// Apart, so that a line does not pay for the window's pages of stack.
#[inline(never)]
fn count_in_windows(call: &Call, holder: Holder, span: Span, unit: Unit) -> usize {
    in_windows(call, holder, span, |text| textel::count(text.expect(usize::MAX), unit))
}

fn convert_offsets(
    call: &Call,
    holder: Holder,
    span: Span,
    from: Ordinal<Unit>,
    to: Ordinal<Unit>,
    rounding: Ordinal<Rounding>,
    offsets: Array<u64>,
) -> Result<Array<u64>> {
    let offsets = array::collect(offsets.to_vec(call)?.into_iter().map(saturate))?;
    let mut converted = array::zeroed(offsets.len())?;
    in_windows(call, holder, span, |text| {
        textel::convert_offsets(text, from.get(), to.get(), rounding.get(), &offsets, &mut converted)
    })?;
    Array::of(call, &array::collect(converted.into_iter().map(|offset| offset as u64))?)
}
