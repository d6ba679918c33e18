//! Columns as a plain sum of widths, with no look at clusters.
//!
//! A tier knows most units of a block, and a few more are looked up one by one. A *knot* is a code point that may
//! keep its cluster from being the sum of its parts: a selector, a skin tone, a ZWJ, a linker. That one cluster is
//! measured by the rules.

use super::ruler::Ruler;
use super::tiers::{Tier, is_silent, stands_alone, symbol_columns};
use crate::base::utf16;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::{BLOCK_LEN, Lanes};
use crate::scan::{Advance, Job};
use crate::unicode::automaton::State;
use crate::unicode::class::{Class, flag};
use crate::unicode::looks::{self, Width};
use crate::unicode::tables::looks::TABLE;

/// With more unknown code points in a block than this, another tier is worth a try.
const FEW: u32 = 4;
/// With more look-ups in a block than this, the scan for clusters is faster. A knot costs as much as several.
const MOST_LOOK_UPS: u32 = 14;
const LOOK_UPS_A_KNOT: u32 = 5;
/// After more blocks in a row with no look-up, the text is likely to go on so.
const KNOWN_BLOCKS_TO_SPEED_UP: u32 = 4;

/// It passes whole clusters for as long as that is quick, and stops some way before `max` or a stop.
pub struct Sum<'a> {
    pub text: &'a [u16],
    pub ruler: Ruler,
    pub max: usize,
}

impl Sum<'_> {
    /// The start of the last cluster before `end`, and the sum of its widths. There is no knot after `floor`, which
    /// is a boundary.
    #[inline(never)]
    fn last_cluster(&self, floor: usize, end: usize) -> (usize, usize) {
        let (mut start, mut columns) = (end, 0);
        for (at, code_point) in utf16::backwards(self.text, end).take_while(|&(at, _)| at >= floor) {
            (start, columns) = (at, columns + looks::columns(TABLE.get(code_point), self.ruler.cjk));
            if !Class::of(code_point).has(flag::MARK) {
                break;
            }
        }
        (start, columns)
    }

    /// The end of the cluster that has the knot at `knot`, and what it adds to the sum of all before the knot.
    #[inline(never)]
    fn untie(&self, floor: usize, knot: usize) -> (usize, isize) {
        // A red heart is too common for the long way.
        if let Some(&[base, 0xFE0F, ..0x300]) = self.text.get(knot.wrapping_sub(1)..knot + 2)
            && knot > floor
            && looks::selects_emoji(base.into(), 0xFE0F) == Some(true)
        {
            return (knot + 1, 2 - looks::columns(TABLE.get(base.into()), self.ruler.cjk).cast_signed());
        }
        let (start, summed) = self.last_cluster(floor, knot);
        let (mut state, mut end, mut passed) = (State::START, self.text.len(), 0);
        let mut width = Width::new(0, self.ruler.cjk);
        for (at, code_point) in utf16::forwards(self.text, start..end) {
            if !state.step(Class::of(code_point)) {
                width.add(code_point);
            } else if at > knot {
                end = at;
                break;
            } else {
                (passed, width) = (passed + width.columns, Width::new(code_point, self.ruler.cjk));
            }
        }
        (end, (passed + width.columns).cast_signed() - summed.cast_signed())
    }
}

/// Passes the whole blocks of which `tier` knows every unit, in a loop that does nothing else.
///
/// # Safety
/// The processor has the instruction set of `V`.
#[inline(always)]
unsafe fn pass_known<V: Lanes>(text: &[u16], ruler: Ruler, tier: Tier) -> Advance {
    let mut passed = Advance::default();
    macro_rules! each_block {
        ($tier:expr, $cjk:expr) => {
            for units in text.as_chunks::<BLOCK_LEN>().0 {
                // SAFETY: the caller vouches for the instruction set.
                let block = unsafe { Block::<V>::load(units, 0) };
                let known = $tier.known(&block, $cjk);
                if !known.all | ruler.stops(&block) != 0 {
                    break;
                }
                passed.units += BLOCK_LEN;
                passed.amount += known.columns(u64::MAX);
            }
        };
    }
    match tier {
        Tier::Latin if !ruler.cjk => each_block!(Tier::Latin, false),
        Tier::Alphabet(page) => each_block!(Tier::Alphabet(page), false),
        _ => each_block!(Tier::EastAsian, ruler.cjk),
    }
    passed
}

impl Job for Sum<'_> {
    type Output = Advance;

    fn scalar(self) -> Advance {
        Advance::default()
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Advance {
        let Sum { text, ruler, max } = self;
        let (mut at, mut amount, mut floor) = (0, 0, 0);
        // A short text has no time to make up for a wrong start.
        let is_east_asian = |unit: Option<&u16>| matches!(unit, Some(0x3000..0xD800));
        let starts_wide = is_east_asian(text.first()) | is_east_asian(text.get(1));
        let mut tier = if starts_wide { Tier::EastAsian } else { Tier::Latin };
        let (mut last_switch, mut known_blocks) = (usize::MAX, 0u32);
        while max - amount >= BLOCK_LEN.min(text.len() - at) {
            if at == text.len() {
                return Advance { units: at, amount };
            }
            // SAFETY: the caller vouches for the instruction set.
            let mut block = unsafe { Block::<V>::load(text, at) };
            if ruler.stops(&block) != 0 {
                break;
            }
            let known = tier.known(&block, ruler.cjk);
            let (mut counted, mut total, mut untied) = (known.all, amount, floor);
            known_blocks = (known_blocks + 1) * u32::from(known.all == u64::MAX);
            if known.all != u64::MAX {
                block.keep_pair_whole();
                let second_halves = block.second_halves();
                let mut pending = block.filled & !(known.all | second_halves);
                if (pending & !known.knots).count_ones() > FEW
                    && last_switch != at
                    && let Some(other) = Tier::of(block.first_unit(pending & !known.knots), ruler.cjk)
                    && other != tier
                {
                    (tier, last_switch) = (other, at);
                    continue;
                }
                // The tally would stop at each selector.
                let look_ups = pending.count_ones() + LOOK_UPS_A_KNOT * known.knots.count_ones();
                if look_ups > MOST_LOOK_UPS && block.among(0xFE0E..=0xFE0F) == 0 {
                    break;
                }
                while pending != 0 {
                    let lane = pending.trailing_zeros() as usize;
                    let is_pair = (second_halves >> 1 >> lane & 1) as usize;
                    let (first, last) = (text[at + lane], text[at + lane + is_pair]);
                    let mut columns = symbol_columns(first, last);
                    pending &= pending - 1;
                    if columns != 0 {
                        total = total.wrapping_add(columns);
                        continue;
                    }
                    let code_point = if is_pair != 0 { utf16::combine(first, last) } else { first.into() };
                    let (class, code) = (Class::of(code_point), TABLE.get(code_point));
                    columns = looks::columns(code, ruler.cjk);
                    if stands_alone(class) || is_silent(class, code, columns) {
                        total = total.wrapping_add(columns);
                        continue;
                    }
                    let added;
                    (untied, added) = self.untie(untied, at + lane);
                    let cluster =
                        u64::MAX << lane & !u64::MAX.unbounded_shl((untied - at).min(BLOCK_LEN) as u32);
                    (total, pending, counted) =
                        (total.wrapping_add_signed(added), pending & !cluster, counted & !cluster);
                }
            }
            total = total.wrapping_add(known.columns(counted));
            // It is less than nothing only if another thread has changed the text.
            if total > max || total.cast_signed() < 0 {
                break;
            }
            (at, amount, floor) = (text.len().min(at + block.len).max(untied), total, untied);
            if known_blocks > KNOWN_BLOCKS_TO_SPEED_UP {
                // No unit is more than two columns wide.
                let sure = &text[at..][..((max - amount) / 2).min(text.len() - at)];
                // SAFETY: as above.
                let passed = unsafe {
                    V::enabled(
                        #[inline(always)]
                        || pass_known::<V>(sure, ruler, tier),
                    )
                };
                // After a long run, the next is likely to be long too.
                known_blocks = (passed.units / BLOCK_LEN).min(KNOWN_BLOCKS_TO_SPEED_UP as usize) as u32;
                (at, amount) = (at + passed.units, amount + passed.amount);
            }
        }
        let (units, open) = self.last_cluster(floor, at);
        Advance { units, amount: amount.saturating_sub(open) }
    }
}
