//! Offsets to and from the columns of a terminal.

use super::{Ruler, Shown};
use crate::base::{Boundary, Error, Result, Unit};
use crate::measure::Rounding;
use crate::segment::query::Navigator;
use crate::segment::runs::cluster_end;
use crate::unicode::look_back::FlagAnchor;

/// A place between two clusters that show. It only moves forwards.
pub struct TerminalPosition<'a> {
    shown: Shown<'a>,
    ruler: Ruler,
    /// The amount at the start of the cluster that ends here.
    amount_before: usize,
    /// How much shows before the last offset of the text that was asked about.
    asked: usize,
}

impl<'a> TerminalPosition<'a> {
    #[inline(never)]
    pub fn start(shown: &Shown<'a>, unit: Unit) -> Self {
        let shown = Shown::resumed(shown.text, shown.hidden(), 0, 0);
        TerminalPosition { shown, ruler: Ruler::new(unit, 0), amount_before: 0, asked: 0 }
    }

    /// The offset in the text that is `amount` columns into it.
    pub fn locate(&mut self, amount: usize, rounding: Rounding) -> Result<usize> {
        let TerminalPosition { shown, ruler, .. } = self;
        let (view, len) = (&shown.view(), shown.len);
        if rounding == Rounding::Down {
            ruler.advance(view, len, amount);
        } else if ruler.amount < amount {
            ruler.advance(view, len, amount - 1);
            ruler.advance(view, cluster_end(view, ruler.at..len), usize::MAX);
        }
        match rounding {
            _ if ruler.amount < amount && ruler.at == len => Err(Error::OutOfRange),
            Rounding::Down => Ok(shown.after(ruler.at)),
            Rounding::Up => Ok(shown.before(ruler.at)),
        }
    }

    /// How many columns into the text its offset `raw` is.
    pub fn amount_at(&mut self, raw: usize, rounding: Rounding) -> usize {
        let TerminalPosition { shown, ruler, amount_before, asked } = self;
        *asked = shown.offset_of(raw, *asked);
        if *asked > ruler.at {
            let view = &shown.view();
            let mut clusters = Navigator::anchored(view, Boundary::Grapheme, FlagAnchor(ruler.at));
            let (start, end) = (clusters.floor(*asked), clusters.ceil(*asked));
            ruler.advance(view, start, usize::MAX);
            *amount_before = ruler.amount;
            ruler.advance(view, end, usize::MAX);
        }
        if *asked < ruler.at && rounding == Rounding::Down { *amount_before } else { ruler.amount }
    }
}
