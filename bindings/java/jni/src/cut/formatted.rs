//! Cuts whose result is new text, and not ranges of the old.

use jni_sys::jint;
use textel::{Cut, Error, Format, Side};

use crate::jvm::arguments::{Maxima, Options, ShortText};
use crate::jvm::{
    Array, Call, Failure, Holder, Ordinal, Registry, Result, Scratch, Source, Span, array, in_windows,
};

pub fn register(natives: &Registry) {
    natives.add(c"truncate", truncate);
    natives.add(c"formatPieces", format_pieces);
}

fn truncate(
    call: &Call,
    holder: Holder,
    span: Span,
    maxima: Maxima,
    cut: Ordinal<Cut>,
    side: Ordinal<Side>,
    short_marker: ShortText,
    marker: Array<u16>,
    scratch: Scratch,
) -> Result<Array<u16>> {
    let limits = maxima.get(call)?;
    short_marker.or(call, marker, |marker| {
        Source::new(call, holder, span).whole(|text| {
            scratch.give(
                call,
                text,
                textel::truncate(text, limits, cut.get(), side.get(), marker)?.as_slice(),
            )
        })
    })?
}

/// The number of pieces and the end of each, in two units each, and then their text. Null if a character does not
/// fit: Java throws the exception.
fn format_pieces(
    call: &Call,
    holder: Holder,
    span: Span,
    maxima: Maxima,
    options: Options,
    first_indent: Array<u16>,
    indent: Array<u16>,
    max_pieces: jint,
    marker: Array<u16>,
) -> Result<Array<u16>> {
    let splitter = options.splitter(call, maxima)?;
    let (first_indent, indent, marker) =
        (first_indent.to_vec(call)?, indent.to_vec(call)?, marker.to_vec(call)?);
    let format =
        Format::new().with_indent(&first_indent, &indent).with_max_pieces(max_pieces as usize, &marker);
    let pieces = match in_windows(call, holder, span, |text| splitter.format(text, format)) {
        Err(Error::DoesNotFit) => return Ok(Array::NULL),
        Err(Error::TooLong) => return Err(Failure::TooLarge),
        pieces => pieces?,
    };
    let numbers = [pieces.ends().len() as u32].into_iter().chain(pieces.ends().iter().copied());
    let head = array::collect(numbers.flat_map(|number| [(number >> 16) as u16, number as u16]))?;
    let text = pieces.text();
    let all = Array::new(call, head.len() + text.len())?;
    all.write(call, 0, &head)?;
    all.write(call, head.len(), text)?;
    Ok(all)
}
