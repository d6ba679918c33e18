//! The longest prefix or suffix within limits.

use super::cutter::{Cutter, Gauge, ungauged};
use super::ladder::Goal;
use super::{Cut, Limits, escaped};
use crate::base::{AnyText, Direction, Result, Text, shared};

/// The end of the longest prefix that is within `limits` and ends at a `cut`. It may be 0.
///
/// The cost follows the answer, not the length of the text, and nothing is allocated. A terminal limit reads
/// the whole text once, and so does a suffix of Markdown.
///
/// ```
/// use textel::{Cut, Limits, Unit, fit};
/// let text = widestring::u16str!("Pi is 3.14159");
/// assert_eq!(fit(text, Limits::NONE.with(Unit::Utf16, 8), Cut::Wrap), 6);
/// ```
pub fn fit<T: Text + ?Sized>(text: &T, limits: Limits, cut: Cut) -> usize {
    ungauged(gauged(text, limits, cut, Direction::Forward, None))
}

/// The start of the longest suffix that is within `limits` and starts at a `cut`. It may be the length.
///
/// With a limit of `n` clusters it never starts before the text's last `n`, and with a limit in columns never
/// inside a cluster, whatever the cut.
pub fn fit_suffix<T: Text + ?Sized>(text: &T, limits: Limits, cut: Cut) -> usize {
    ungauged(gauged(text, limits, cut, Direction::Backward, None))
}

#[inline(never)]
pub(super) fn gauged<T: Text + ?Sized>(
    text: &T,
    limits: Limits,
    cut: Cut,
    direction: Direction,
    gauge: Option<Gauge>,
) -> Result<usize> {
    let any = AnyText::new(&text);
    match limits.has_terminal().then(|| escaped::view(&any)).flatten() {
        Some(shown) => escaped::fit(&shown, limits, cut, direction, gauge),
        None => shared!(text => Cutter::new(text, gauge).fit(limits, cut, direction)),
    }
}

impl<T: Text + ?Sized> Cutter<'_, '_, T> {
    pub(super) fn fit(&mut self, limits: Limits, cut: Cut, direction: Direction) -> Result<usize> {
        self.cut(&Goal::new(0..self.places.text.code_units(), direction, cut), &self.room(limits))
    }
}
