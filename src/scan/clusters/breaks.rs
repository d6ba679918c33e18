//! The rules of `unicode::rules`, evaluated on masks for a whole block at once.
//!
//! A block pays only for what it holds: first come those with nothing notable, then those that need only the
//! rules for marks and conjuncts, then the rest.

use super::classify::Classes;
use super::script::Script;
use crate::base::utf16;
use crate::scan::lanes::Lanes;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::masks::{after, past_run};
use crate::scan::lanes::notable::{PUNCTUATION_PAGE, is_notable};
use crate::unicode::class::{Class, flag};
use crate::unicode::look_back::ends_in_pictograph;
use crate::unicode::rules::{self, Verdict};

/// The one control of Latin-1 above U+009F.
const SOFT_HYPHEN: u8 = 0xAD;

/// What a block leaves for the next.
#[derive(Clone, Copy)]
pub struct Carry {
    /// The block ends in a control, or in something that needs a rare rule.
    unusual: bool,
    /// The block ends in `InCB=Linker InCB=Extend*`.
    in_conjunct: bool,
    /// The block ends in the first half of a flag.
    in_flag: bool,
    /// A unit in the row that was last needed. Text stays in one script, so the look-up need not wait to
    /// learn the row from the block.
    usual_row: u16,
    /// The same for scripts outside the BMP.
    usual_pair: [u16; 2],
}

impl Carry {
    pub const START: Carry = Carry {
        unusual: false,
        in_conjunct: false,
        in_flag: false,
        usual_row: 0x300,
        usual_pair: [0xD800, 0xDC00],
    };
}

impl<V: Lanes> Block<'_, V> {
    /// Whether every lane starts a cluster, for want of anything notable.
    #[inline(always)]
    pub fn is_plain(&self, script: Script, carry: &Carry) -> bool {
        let open = u64::from(carry.unusual | carry.in_conjunct);
        self.notable() | open == 0 || self.notable() & !script.plain_lanes(self) | open == 0
    }

    /// The lanes where a cluster starts, if one script, the two joiners and the rules for marks are enough to tell.
    /// `odd_before` starts as [`follows_control`](Self::follows_control), and is kept up for the next block.
    #[inline(always)]
    pub fn script_breaks(&self, script: Script, carry: &mut Carry, odd_before: &mut bool) -> Option<u64> {
        let letters = script.letters(self);
        // U+2000 to U+207F: the joiners, and otherwise only spaces, punctuation and controls.
        let signs = self.high.equals(PUNCTUATION_PAGE) & !self.low.has(0x80);
        let cr_or_zwj = self.low.equals(b'\r');
        let (zwj, joiners) = (signs & cr_or_zwj, signs & (cr_or_zwj | self.low.equals(0x0C)));
        let others = self.filled & !(letters.all | signs | self.high.equals(0) & !cr_or_zwj);
        if others != 0 && !self.are_few_and_plain(others & self.notable()) {
            return None;
        }
        let (conjuncts, in_conjunct) =
            self.conjunct_joins(letters.linkers, letters.extends | zwj, letters.consonants, carry);
        let (joins, odd) =
            (letters.marks | joiners | conjuncts, self.odd_latin1() | letters.odd | signs & !joiners);
        let may_end_emoji = zwj << 1 & (odd | others) & self.filled;
        if letters.rare | may_end_emoji | joins & after(odd, *odd_before) | u64::from(carry.unusual) != 0 {
            return None;
        }
        (carry.unusual, carry.in_conjunct, *odd_before) = (self.ends_in(zwj), in_conjunct, self.ends_in(odd));
        Some(!joins)
    }

    /// Scripts borrow a few signs from one another, such as the danda and the Arabic comma.
    #[inline(always)]
    fn are_few_and_plain(&self, mut lanes: u64) -> bool {
        if lanes.count_ones() <= 6 {
            while lanes != 0 && !is_notable(self.first_unit(lanes)) {
                lanes &= lanes - 1;
            }
        }
        lanes == 0
    }

    /// The same for chat: plain text with simple emoji. It may shorten the block.
    #[inline(always)]
    pub fn chat_breaks(&mut self, carry: &Carry, odd_before: &mut bool) -> Option<u64> {
        let (second_halves, marks) = self.compare_simple_emoji()?;
        let odd = self.odd_latin1();
        if marks & after(odd, *odd_before) != 0 || carry.unusual | carry.in_conjunct {
            return None;
        }
        self.keep_pair_whole();
        *odd_before = self.ends_in(odd);
        Some(!(marks | second_halves))
    }

    /// The lanes where a cluster starts, whatever the block holds. It may shorten the block.
    ///
    /// All the rules are long, so every loop shares one copy of them.
    #[inline(always)]
    pub fn breaks(&mut self, carry: &mut Carry) -> u64 {
        // The loops keep what they have in registers only if it is lent to no one.
        let (mut block, mut carried) = (*self, *carry);
        // SAFETY: `self` proves the instruction set.
        let starts = unsafe {
            V::enabled(
                #[inline(always)]
                || block.breaks_by_all_rules(&mut carried),
            )
        };
        (self.len, self.filled, *carry) = (block.len, block.filled, carried);
        starts
    }

    #[inline(always)]
    fn breaks_by_all_rules(&mut self, carry: &mut Carry) -> u64 {
        let (cr, surrogates) = (self.notable() & self.high.equals(0), self.surrogates());
        let units = self.notable() & !cr & !surrogates;
        // The rules are compiled once for each arm, and what an arm rules out folds away.
        if surrogates == 0 {
            return match units {
                0 => !self.joins(Classes::of_units(self.zeros()), cr, carry),
                _ => !self.joins(Classes::of_units(self.look_up_rows(units, carry)), cr, carry),
            };
        }
        self.keep_pair_whole();
        let second_halves = self.second_halves();
        let joins = match self.compare_emoji(units, second_halves) {
            Some(classes) => self.joins(classes, cr, carry),
            None => {
                let classes = match units | second_halves & !self.in_row_of_pair(carry.usual_pair) {
                    0 => self.look_up_pair_row(second_halves, carry.usual_pair),
                    _ => self.look_up_pairs(units, second_halves, &mut carry.usual_pair),
                };
                self.joins(classes, cr, carry)
            }
        };
        !(joins | second_halves)
    }

    /// Looks up `pending`, and takes a new usual row if the old one was of no use.
    #[inline(always)]
    fn look_up_rows(&self, pending: u64, carry: &mut Carry) -> V {
        let usual = self.in_row_of(carry.usual_row);
        if pending & usual != 0 {
            let bytes = self.look_up_row(self.zeros(), usual, carry.usual_row.into());
            return self.look_up_units(bytes, pending & !usual);
        }
        carry.usual_row = self.first_unit(pending);
        self.look_up_units(self.zeros(), pending)
    }

    /// GB9, GB9a and GB9c, and whether the block ends in a conjunct.
    #[inline(always)]
    fn mark_joins(&self, classes: Classes<V>, carry: &Carry) -> (u64, bool) {
        let (marks, linkers) = (classes.has(flag::MARK), classes.has(flag::LINKER));
        let (extends, consonants) = (marks & classes.has(flag::INNER), classes.has(flag::CONSONANT));
        let (conjuncts, in_conjunct) = self.conjunct_joins(linkers, extends, consonants, carry);
        (marks | conjuncts, in_conjunct)
    }

    /// GB9c, and whether the block ends in a conjunct.
    #[inline(always)]
    fn conjunct_joins(&self, linkers: u64, extends: u64, consonants: u64, carry: &Carry) -> (u64, bool) {
        let (after_conjunct, runs_on) = past_run(after(linkers, carry.in_conjunct), extends | !self.lanes());
        (after_conjunct & consonants, runs_on | self.ends_in(linkers))
    }

    /// Latin-1 that is not printable ASCII: a quick test for what may be a control.
    #[inline(always)]
    fn odd_latin1(&self) -> u64 {
        self.high.equals(0) & !self.low.within(b' ', b'~')
    }

    /// Whether the unit before the block is a control. The start of the text acts as one.
    #[inline(always)]
    pub fn follows_control(&self) -> bool {
        let before = self.text.get(self.start.wrapping_sub(1)).copied().unwrap_or(0);
        Class::of(before.into()).has(flag::CONTROL)
    }

    /// The lanes that join the one before. Controls matter only where something would join them.
    #[inline(always)]
    fn joins(&self, classes: Classes<V>, cr: u64, carry: &mut Carry) -> u64 {
        let mut joins;
        (joins, carry.in_conjunct) = self.mark_joins(classes, carry);
        let (rare, controls) = (classes.has(flag::RARE), classes.has(flag::CONTROL));
        let lf = if cr != 0 || carry.unusual { self.high.equals(0) & self.low.equals(b'\n') } else { 0 };
        let after_unusual = std::mem::replace(&mut carry.unusual, self.ends_in(rare | controls | cr));
        let after_odd = after(self.odd_latin1() | controls, self.follows_control());
        if rare | u64::from(after_unusual) | joins & after_odd == 0 {
            return joins | cr << 1 & lf; // GB3
        }

        let before = self.class_before(0);
        if rare != 0 || before.has(flag::RARE) {
            joins |= after(classes.are(Class::Prepend), before == Class::Prepend); // GB9b
            joins |= self.hangul_joins(classes, before);
            joins |= self.emoji_joins(classes, before);
            joins |= self.flag_joins(classes.are(Class::RegionalIndicator), &mut carry.in_flag);
        }

        let latin1_controls =
            self.odd_latin1() & (!self.low.within(0xA0, 0xFF) | self.low.equals(SOFT_HYPHEN));
        let controls = controls | latin1_controls;
        joins &= !after(controls, before.has(flag::CONTROL)); // GB4
        joins &= !controls; // GB5
        joins | after(cr, before == Class::Cr) & lf // GB3
    }

    /// GB6 to GB8.
    #[inline(always)]
    fn hangul_joins(&self, classes: Classes<V>, before: Class) -> u64 {
        let (l, v, t) = (classes.are(Class::L), classes.are(Class::V), classes.are(Class::T));
        if l | v | t == 0 && before != Class::L {
            return 0;
        }
        let after_l = after(l, before == Class::L);
        let after_v = after(v, before == Class::V);
        let after_t = after(t, before == Class::T);
        let mut joins = after_l & (l | v) | after_v & (v | t) | after_t & t;

        // A syllable beside a jamo is so unusual that those places go to the scalar rules.
        let syllables = self.high.within(0xAC, 0xD7);
        let mut mixed =
            after_l & syllables | after(syllables, matches!(before, Class::Lv | Class::Lvt)) & (v | t);
        while mixed != 0 {
            let lane = mixed.trailing_zeros() as usize;
            let left = self.class_before(lane);
            let right = Class::of(utf16::code_point_at(self.text, self.start + lane));
            joins |= u64::from(rules::between(left, right) == Verdict::Join) << lane;
            mixed &= mixed - 1;
        }
        joins
    }

    /// GB11.
    #[inline(always)]
    fn emoji_joins(&self, classes: Classes<V>, before: Class) -> u64 {
        let zwj = classes.are(Class::Zwj);
        let after_zwj = after(zwj, before == Class::Zwj) & self.filled;
        let mut joins = 0;
        if after_zwj != 0 && classes.second_halves != 0 {
            let pictographs = self.common_pictographs(classes.second_halves);
            let extends = classes.has(flag::MARK) & !zwj & !classes.are(Class::SpacingMark);
            joins = (past_run(pictographs << 1, extends).0 & zwj) << 1 & pictographs;
        }

        // Looking back only when a ZWJ asks for it pays for each run of marks once, and needs no carry.
        let mut undecided = after_zwj & !joins;
        while undecided != 0 {
            let lane = undecided.trailing_zeros();
            let at = self.start + lane as usize;
            let is_pictograph = Class::of(utf16::code_point_at(self.text, at)) == Class::Pictograph;
            joins |= u64::from(is_pictograph && ends_in_pictograph(self.text, at - 1)) << lane;
            undecided &= undecided - 1;
        }
        joins
    }

    /// GB12 and GB13. An indicator is two lanes and a flag four, so the join is two lanes after the run's
    /// start, modulo 4.
    #[inline(always)]
    fn flag_joins(&self, indicators: u64, in_flag: &mut bool) -> u64 {
        const EVERY_FOURTH: u64 = 0x1111_1111_1111_1111;
        let first_phase = 2 * u32::from(std::mem::take(in_flag));
        if indicators == 0 {
            return 0;
        }
        let starts = indicators & !(indicators << 1);
        let mut joins = 0;
        for phase in 0..4 {
            let starts_in_phase = starts & (EVERY_FOURTH << phase & !1 | u64::from(phase == first_phase));
            let runs = indicators & !indicators.wrapping_add(starts_in_phase);
            joins |= runs & EVERY_FOURTH.rotate_left(phase + 2);
        }
        *in_flag = self.ends_in(indicators & !(joins << 1));
        joins
    }
}
