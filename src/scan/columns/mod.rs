//! The kernels for columns.
//!
//! In most text a cluster is as wide as its parts together, so `sums` adds up widths and finds no clusters. Where
//! that does not hold, and near the limit, `tally` rides on the scan for clusters. `one_by_one` is the scalar form.

pub mod escapes;
mod one_by_one;
mod ruler;
mod sums;
mod tally;
mod tiers;
mod widths;

use ruler::Ruler;

use super::lanes::BLOCK_LEN;
use super::{Advance, run};

/// Passes code points while they take at most `max` columns, and may stop at a selector, which can change the
/// width of what it follows. That may be inside a cluster. Until then a cluster is as wide as its parts, up to two.
#[inline]
pub fn skip(text: &[u16], cjk: bool, max: usize) -> Advance {
    skip_with(text, Ruler { cjk, stops_at_controls: false }, max)
}

/// The same, but it also stops before the first U+0009, U+001B or U+009B.
#[inline]
pub fn skip_to_control(text: &[u16], cjk: bool, max: usize) -> Advance {
    skip_with(text, Ruler { cjk, stops_at_controls: true }, max)
}

/// True only if each unit is a cluster of one column. It is for a line or less.
#[inline(never)]
pub fn are_narrow(text: &[u16], cjk: bool) -> bool {
    let all = |chunk| one_by_one::all(chunk, |unit| one_by_one::is_narrow(unit, cjk));
    text.last_chunk().is_some_and(all) && text.as_chunks().0.iter().all(all)
}

fn skip_with(text: &[u16], ruler: Ruler, max: usize) -> Advance {
    /// A try at sums that gains less than this was not worth it, and the next is put off for longer.
    const LONG_SUM: usize = 16 * BLOCK_LEN;
    let (mut units, mut amount, mut enough) = (0, 0, BLOCK_LEN);
    loop {
        let summed = run(sums::Sum { text: &text[units..], ruler, max: max - amount });
        (units, amount) = (units + summed.units, amount + summed.amount);
        if units == text.len() {
            return Advance { units, amount };
        }
        enough = if summed.units < LONG_SUM { (4 * enough).min(16 * LONG_SUM) } else { BLOCK_LEN };
        let (tallied, has_paused) =
            run(tally::Tally { text: &text[units..], ruler, max: max - amount, enough });
        (units, amount) = (units + tallied.units, amount + tallied.amount);
        if !has_paused {
            return Advance { units, amount };
        }
    }
}
