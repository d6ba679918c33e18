//! Taking out the escape sequences of a terminal.

use widestring::U16String;

use crate::base::buffer::{self, Filler};
use crate::base::{AnyText, Result};
use crate::measure::terminal::sequences;

/// The text without its escape sequences: what [`Unit::Terminal`](crate::Unit::Terminal) measures.
///
/// An `ESC` or U+009B that begins no finished sequence goes too, so the result has no sequence and can begin
/// none. Tabs, line ends and other controls stay.
///
/// ```
/// use widestring::u16str;
/// assert_eq!(textel::strip_escapes(u16str!("\x1B[31mdisk is full\x1B[0m"))?, u16str!("disk is full"));
/// # Ok::<(), textel::Error>(())
/// ```
///
/// # Errors
/// [`OutOfMemory`](crate::Error::OutOfMemory).
pub fn strip_escapes(text: impl AsRef<[u16]>) -> Result<U16String> {
    let mut units = buffer::zeroed(text.as_ref().len())?;
    let len = strip_escapes_into(text, &mut units)?;
    units.truncate(len);
    Ok(units.into())
}

/// Writes what [`strip_escapes`] gives, which is no longer than `text`, and returns its length.
///
/// # Errors
/// [`BufferTooSmall`](crate::Error::BufferTooSmall).
pub fn strip_escapes_into(text: impl AsRef<[u16]>, out: &mut [u16]) -> Result<usize> {
    let mut filler = Filler::new(out);
    sequences::each_shown_part(&AnyText::of_slice(text.as_ref()), &mut |part| filler.copy(part));
    filler.finish()
}
