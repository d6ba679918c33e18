//! Signs that belong together, and that the marker of a truncation must not part.

use std::ops::Range;

use crate::base::Text;
use crate::unicode::codes::looks::{DANGLING, PUNCTUATION, SPACE};
use crate::unicode::looks;

/// More signs than this in a row are a rule or a border.
const LONGEST_FIGURE: usize = 12;

/// White space or a no-break space.
pub fn is_space(unit: u16) -> bool {
    looks::kind(unit.into()) == SPACE
}

/// Where the `://` of a link starts, if `end` is inside it or just after it.
pub fn scheme_signs<T: Text + ?Sized>(text: &T, end: usize) -> Option<usize> {
    let is_at = |start: usize| {
        start + 3 <= text.code_units()
            && b"://".iter().zip(start..).all(|(&sign, at)| text.code_unit(at) == sign.into())
            && u8::try_from(text.code_unit(start - 1)).is_ok_and(|unit| unit.is_ascii_alphanumeric())
    };
    (end.saturating_sub(3).max(1)..end).find(|&start| is_at(start))
}

/// The word of different signs, such as `:(`, that `end` is inside or just after. A repeated sign, such as `--`,
/// is only punctuation, and so is the comma or full stop of `%,`.
pub fn figure<T: Text + ?Sized>(text: &T, end: usize) -> Option<Range<usize>> {
    let is_sign = |&at: &usize| {
        let unit = text.code_unit(at);
        u8::try_from(unit).is_ok_and(|unit| unit.is_ascii_punctuation())
            || matches!(looks::kind(unit.into()), PUNCTUATION | DANGLING)
    };
    let start = (0..end).rev().take(LONGEST_FIGURE).take_while(is_sign).last()?;
    let end = start + (start..text.code_units()).take(LONGEST_FIGURE).take_while(is_sign).count();
    let is_figure = (start == 0 || is_space(text.code_unit(start - 1)))
        && (end == text.code_units() || is_space(text.code_unit(end)))
        && (start + 1..end).any(|at| text.code_unit(at) != text.code_unit(start))
        && (end - start > 2 || !matches!(text.code_unit(end - 1), 0x2C | 0x2E));
    is_figure.then_some(start..end)
}
