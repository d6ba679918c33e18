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
use crate::scan::columns::{escapes, skip_to_control};

/// The columns of `text`, which may have sequences.
#[inline(never)]
pub fn count(text: &AnyText, unit: Unit) -> usize {
    let len = text.code_units();
    // Most text is plain, and one pass both finds that out and measures it.
    let measure = |part: &[u16]| skip_to_control(part, unit.is_cjk(), usize::MAX);
    if let Some(passed) = (len > 0).then(|| text.lend(0..len, measure)).filter(|passed| passed.units == len) {
        return passed.amount;
    }
    if units::find(text, 0..len, Direction::Forward, |part| escapes::find(part, true)).is_none() {
        return columns::reach(text, 0..len, unit.is_cjk(), usize::MAX).clusters.amount;
    }
    let mut ruler = Ruler::new(unit, 0);
    ruler.advance(&Shown::padded(text).view(), len, usize::MAX);
    ruler.amount
}
