//! Text made from text: reversed, repaired, without accents, emoji or escape sequences, or as UTF-32.

use std::mem::MaybeUninit;

use jni_sys::jint;
use textel::Boundary;

use crate::jvm::arguments::{ClassBits, ShortText, index_or_minus_one};
use crate::jvm::{Array, Call, Holder, Ordinal, Registry, Result, STEP_LEN, Scratch, Source, Span};

pub fn register(natives: &Registry) {
    natives.add(c"toUtf32", to_utf32);
    natives.add(c"fromUtf32", from_utf32);
    natives.add(c"findLoneSurrogate", find_lone_surrogate);
    natives.add(c"repair", repair);
    natives.add(c"reverse", reverse);
    natives.add(c"removeAccents", remove_accents);
    natives.add(c"stripEscapes", strip_escapes);
    natives.add(c"replaceSegments", replace_segments);
}

fn to_utf32(call: &Call, holder: Holder, span: Span) -> Result<Array<u32>> {
    Source::new(call, holder, span)
        .whole(|text| Array::filled(call, text.len(), |out| textel::to_utf32_into(text, out)))
}

fn from_utf32(call: &Call, code_points: Array<u32>) -> Result<Array<u16>> {
    let code_points = code_points.to_vec(call)?;
    Array::filled(call, 2 * code_points.len(), |out| textel::from_utf32_into(&code_points, out))
}

fn find_lone_surrogate(call: &Call, holder: Holder, span: Span) -> Result<jint> {
    let source = Source::new(call, holder, span);
    let buffer = &mut [MaybeUninit::uninit(); STEP_LEN + 1];
    let mut start = 0;
    while start < source.len() {
        let units = source.step(start, buffer);
        match textel::find_lone_surrogate(units) {
            Some(STEP_LEN) => start += STEP_LEN,
            Some(offset) => return Ok(index_or_minus_one(Some(start + offset))),
            None => start += units.len(),
        }
    }
    Ok(index_or_minus_one(None))
}

fn repair(call: &Call, holder: Holder, span: Span, scratch: Scratch) -> Result<Array<u16>> {
    Source::new(call, holder, span)
        .whole(|text| scratch.rewrite(call, text, &|out| textel::repair_into(text, out)))
}

fn reverse(call: &Call, holder: Holder, span: Span, scratch: Scratch) -> Result<Array<u16>> {
    Source::new(call, holder, span)
        .whole(|text| scratch.rewrite(call, text, &|out| textel::reverse_into(text, out)))
}

fn remove_accents(call: &Call, holder: Holder, span: Span, scratch: Scratch) -> Result<Array<u16>> {
    Source::new(call, holder, span)
        .whole(|text| scratch.rewrite(call, text, &|out| textel::remove_accents_into(text, out)))
}

fn strip_escapes(call: &Call, holder: Holder, span: Span, scratch: Scratch) -> Result<Array<u16>> {
    Source::new(call, holder, span)
        .whole(|text| scratch.rewrite(call, text, &|out| textel::strip_escapes_into(text, out)))
}

fn replace_segments(
    call: &Call,
    holder: Holder,
    span: Span,
    kind: Ordinal<Boundary>,
    classes: ClassBits,
    short_replacement: ShortText,
    replacement: Array<u16>,
    scratch: Scratch,
) -> Result<Array<u16>> {
    let (kind, classes) = (kind.get(), classes.get()?);
    short_replacement.or(call, replacement, |replacement| {
        Source::new(call, holder, span).whole(|text| {
            scratch.rewrite(call, text, &|out| {
                textel::replace_segments_into(text, kind, classes, replacement, out)
            })
        })
    })?
}
