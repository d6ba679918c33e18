//! Text backwards, with each character whole.

use widestring::U16String;

use crate::base::error::check_len;
use crate::base::{Boundary, Result, buffer};
use crate::segment::Alphabet;
use crate::segment::list::list_after;

/// The clusters of `text` in reverse order.
///
/// Reversing twice restores the text unless clusters that were apart join in their new order: LF then CR, a
/// leading mark, half a flag, stray jamo, or a low then a high lone surrogate.
///
/// # Errors
/// [`TooLong`](crate::Error::TooLong), [`OutOfMemory`](crate::Error::OutOfMemory).
pub fn reverse(text: impl AsRef<[u16]>) -> Result<U16String> {
    check_len(text.as_ref().len())?;
    let mut units = buffer::zeroed(text.as_ref().len())?;
    reverse_into(text, &mut units)?;
    Ok(units.into())
}

/// Writes the result of [`reverse`], which is as long as the text, and returns its length.
///
/// # Errors
/// [`BufferTooSmall`](crate::Error::BufferTooSmall), [`TooLong`](crate::Error::TooLong).
pub fn reverse_into(text: impl AsRef<[u16]>, out: &mut [u16]) -> Result<usize> {
    let text = text.as_ref();
    check_len(text.len())?;
    reverse_clusters(text, buffer::first(out, text.len())?);
    Ok(text.len())
}

impl Alphabet {
    /// Writes the letters in reverse order, as [`reverse_into`](crate::reverse_into) does clusters.
    pub fn reverse_into(&self, text: impl AsRef<[u16]>, out: &mut [u16]) -> Result<usize> {
        let text = text.as_ref();
        check_len(text.len())?;
        let out = buffer::first(out, text.len())?;
        self.for_each_letter(text, &mut |letter| {
            place_mirrored(text, letter.start, letter.end, out);
            Ok(())
        })?;
        Ok(text.len())
    }
}

fn reverse_clusters(text: &[u16], out: &mut [u16]) {
    let mut batch = [0; 1024];
    let mut start = 0;
    while start < text.len() {
        let found = list_after(text, Boundary::Grapheme, start, &mut batch);
        let ends = &batch[..found];
        let batch_end = ends.last().map_or(text.len(), |&end| end as usize);
        if batch_end - start == found {
            let mirrored = &mut out[text.len() - batch_end..text.len() - start];
            mirrored
                .iter_mut()
                .zip(text[start..batch_end].iter().rev())
                .for_each(|(slot, &unit)| *slot = unit);
            start = batch_end;
            continue;
        }
        for &end in ends {
            place_mirrored(text, start, end as usize, out);
            start = end as usize;
        }
    }
}

/// Copies `text[start..end]` to its mirrored place. Call it for each character from first to last.
#[inline(always)]
fn place_mirrored(text: &[u16], start: usize, end: usize, out: &mut [u16]) {
    const WIDTH: usize = 8;
    let (len, out_end) = (end - start, text.len() - start);
    if len <= WIDTH && end >= WIDTH && out_end >= WIDTH {
        // One fixed-size copy beats a branch on the length. What it spills, later characters overwrite.
        out[out_end - WIDTH..out_end].copy_from_slice(&text[end - WIDTH..end]);
    } else {
        out[out_end - len..out_end].copy_from_slice(&text[start..end]);
    }
}
