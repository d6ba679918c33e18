//! The longest prefix or suffix within limits.

use super::cutter::{Cutter, ungauged};
use super::ladder::Goal;
use super::{Cut, Limits};
use crate::base::{Direction, Result, Text};

/// The end of the longest prefix that is within `limits` and ends at a `cut`. It may be 0.
///
/// The cost follows the answer, not the length of the text, and nothing is allocated.
///
/// ```
/// use textel::{Cut, Limits, Unit, fit};
/// let text = widestring::u16str!("Pi is 3.14159");
/// assert_eq!(fit(text, Limits::NONE.with(Unit::Utf16, 8), Cut::Wrap), 6);
/// ```
pub fn fit<T: Text + ?Sized>(text: &T, limits: Limits, cut: Cut) -> usize {
    ungauged(Cutter::new(text, None).fit(limits, cut, Direction::Forward))
}

/// The start of the longest suffix that is within `limits` and starts at a `cut`. It may be the length.
///
/// With a limit of `n` clusters it never starts before the text's last `n`, and with a limit in columns never
/// inside a cluster, whatever the cut.
pub fn fit_suffix<T: Text + ?Sized>(text: &T, limits: Limits, cut: Cut) -> usize {
    ungauged(Cutter::new(text, None).fit(limits, cut, Direction::Backward))
}

impl<T: Text + ?Sized> Cutter<'_, '_, T> {
    pub(super) fn fit(&mut self, limits: Limits, cut: Cut, direction: Direction) -> Result<usize> {
        self.cut(&Goal::new(0..self.places.text.code_units(), direction, cut), &self.room(limits))
    }
}
