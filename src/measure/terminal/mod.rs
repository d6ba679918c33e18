//! Text as a terminal shows it: without its escape sequences, and with tabs that reach to a stop.

mod position;
mod ruler;
pub mod sequences;
mod shown;

pub use position::TerminalPosition;
pub use ruler::{Ruler, TAB, next_tab_stop};
pub use shown::Shown;

use crate::base::{AnyText, Direction, Text, Unit, units};
use crate::measure::columns;
use crate::scan::columns::escapes;

/// The columns of `text`, which may have sequences.
#[inline(never)]
pub fn count(text: &AnyText, unit: Unit) -> usize {
    let len = text.code_units();
    if units::find(text, 0..len, Direction::Forward, |part| escapes::find(part, true)).is_none() {
        return columns::reach(text, 0..len, unit.is_cjk(), usize::MAX).clusters.amount;
    }
    let mut ruler = Ruler::new(unit, 0);
    ruler.advance(&Shown::padded(text).view(), len, usize::MAX);
    ruler.amount
}
