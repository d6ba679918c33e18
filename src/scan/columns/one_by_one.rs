//! Columns on any processor.

use super::ruler::{Ruler, is_terminal_control};
use crate::base::utf16;
use crate::scan::Advance;
use crate::scan::lanes::masks::opaque;
use crate::unicode::automaton::State;
use crate::unicode::class::Class;
use crate::unicode::codes::looks::{SELECTOR, ZERO};
use crate::unicode::looks;
use crate::unicode::tables::looks::TABLE;

const CHUNK_LEN: usize = 16;

/// Whether it is a letter or a sign of the commonest that take one column, and join no other such. It has no branch.
#[inline(always)]
pub fn is_narrow(unit: u16, cjk: bool) -> bool {
    let within = |first: u16, end: u16| unit.wrapping_sub(first) < end - first;
    within(0x20, 0x7F) | !cjk & (within(0xAE, 0x300) | within(0x400, 0x483) | within(0x2010, 0x2028))
}

/// The last cluster so far.
struct Open {
    state: State,
    columns: usize,
}

impl Open {
    /// Returns the columns that the code point adds.
    #[inline(always)]
    fn step(&mut self, code_point: u32, cjk: bool) -> usize {
        let before = std::hint::select_unpredictable(self.state.step(Class::of(code_point)), 0, self.columns);
        self.columns = (before + looks::columns(TABLE.get(code_point), cjk)).min(2);
        self.columns - before
    }
}

#[inline(always)]
pub fn all(chunk: &[u16; CHUNK_LEN], test: impl Fn(u16) -> bool) -> bool {
    chunk.iter().fold(1, |all, &unit| all & u16::from(test(unit))) != 0
}

#[inline(never)]
pub fn skip(text: &[u16], ruler: Ruler, max: usize) -> Advance {
    let Ruler { cjk, stops_at_controls } = ruler;
    let is_stop = |unit: u16| stops_at_controls & is_terminal_control(unit);
    let (mut at, mut amount, mut open) = (0, 0, Open { state: State::START, columns: 0 });
    while at < text.len() {
        if let Some(chunk) = text[at..].first_chunk::<CHUNK_LEN>().filter(|_| max - amount >= 2 * CHUNK_LEN) {
            let is_ascii = all(chunk, |unit| unit.wrapping_sub(0x20) < 0x5F);
            if (is_ascii || all(chunk, |unit| is_narrow(unit, cjk))) && open.state.breaks_before(Class::Other)
            {
                open.state.step(Class::Other);
                (at, amount, open.columns) = (at + CHUNK_LEN, amount + CHUNK_LEN, 1);
                continue;
            }
            if all(chunk, |unit| {
                !utf16::is_high(unit) & (unit | 1 != 0xFE0F) & (unit != 0x20E3) & !is_stop(unit)
            }) {
                // Were the length known, the loop would be unrolled to sixteen times its size.
                for &unit in chunk.iter().take(opaque(CHUNK_LEN as u64) as usize) {
                    amount += open.step(unit.into(), cjk);
                }
                at += CHUNK_LEN;
                continue;
            }
        }
        for (units, code_point) in utf16::forwards(text, at..text.len().min(at + CHUNK_LEN)) {
            let added = open.step(code_point, cjk);
            if TABLE.get(code_point) == SELECTOR | ZERO || is_stop(text[units]) || added > max - amount {
                return Advance { units, amount };
            }
            (at, amount) = (units + utf16::utf16_len(code_point), amount + added);
        }
    }
    Advance { units: text.len(), amount }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_narrow_unit_takes_one_column_and_is_nothing_to_the_rules() {
        for (unit, cjk) in (0..=u16::MAX).flat_map(|unit| [(unit, false), (unit, true)]) {
            let is_plain = matches!(Class::of(unit.into()), Class::Other | Class::Pictograph);
            let columns = looks::columns(TABLE.get(unit.into()), cjk);
            assert!(!is_narrow(unit, cjk) || is_plain && columns == 1, "U+{unit:04X}");
        }
    }
}
