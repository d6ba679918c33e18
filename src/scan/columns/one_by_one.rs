//! Columns on any processor.

use super::ruler::{Ruler, is_terminal_control};
use crate::base::utf16;
use crate::scan::Advance;
use crate::unicode::automaton::State;
use crate::unicode::class::Class;
use crate::unicode::codes::looks::{SELECTOR, ZERO};
use crate::unicode::looks;
use crate::unicode::tables::looks::TABLE;

/// Whether it is a letter or a sign of the commonest that take one column, and join no other such. It has no branch.
#[inline(always)]
pub fn is_narrow(unit: u16, cjk: bool) -> bool {
    let within = |first: u16, end: u16| unit.wrapping_sub(first) < end - first;
    within(0x20, 0x7F) | !cjk & (within(0xAE, 0x300) | within(0x400, 0x483) | within(0x2010, 0x2028))
}

#[inline(never)]
pub fn skip(text: &[u16], ruler: Ruler, max: usize) -> Advance {
    const CHUNK_LEN: usize = 16;
    let Ruler { cjk, stops_at_controls } = ruler;
    let is_stop = |unit: u16| stops_at_controls & is_terminal_control(unit);
    let (mut at, mut amount, mut in_cluster, mut state) = (0, 0, 0, State::START);
    // Returns the columns that the code point adds.
    let step = |code_point: u32, state: &mut State, in_cluster: &mut usize| {
        let before = std::hint::select_unpredictable(state.step(Class::of(code_point)), 0, *in_cluster);
        *in_cluster = (before + looks::columns(TABLE.get(code_point), cjk)).min(2);
        *in_cluster - before
    };
    while at < text.len() {
        if let Some(chunk) = text[at..].first_chunk::<CHUNK_LEN>().filter(|_| max - amount >= 2 * CHUNK_LEN) {
            let all = |test: &dyn Fn(u16) -> bool| {
                chunk.iter().fold(1, |all, &unit| all & u16::from(test(unit))) != 0
            };
            if all(&|unit| is_narrow(unit, cjk)) && state.breaks_before(Class::Other) {
                state.step(Class::Other);
                (at, amount, in_cluster) = (at + CHUNK_LEN, amount + CHUNK_LEN, 1);
                continue;
            }
            if all(&|unit| !utf16::is_high(unit) & (unit | 1 != 0xFE0F) & (unit != 0x20E3) & !is_stop(unit)) {
                for &unit in chunk {
                    amount += step(unit.into(), &mut state, &mut in_cluster);
                }
                at += CHUNK_LEN;
                continue;
            }
        }
        for (units, code_point) in utf16::forwards(text, at..text.len().min(at + CHUNK_LEN)) {
            let added = step(code_point, &mut state, &mut in_cluster);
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
