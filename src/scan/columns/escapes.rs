//! The kernels for escape sequences. They know the usual kind, and leave the others to their caller.

use crate::base::units;
use crate::scan::lanes::{BLOCK_LEN, Lanes, load};
use crate::scan::{Advance, Job, run};

pub const ESCAPE: u16 = 0x1B;
/// The short form of `ESC [`.
pub const CONTROL_INTRODUCER: u16 = 0x9B;

/// Whether a sequence may begin with it. It has no branch.
#[inline(always)]
pub const fn is_opener(unit: u16) -> bool {
    unit | 0x80 == CONTROL_INTRODUCER
}

/// The first opener, or also the first tab.
#[inline(never)]
pub fn find(text: &[u16], or_tab: bool) -> Option<usize> {
    run(Find { text, or_tab })
}

/// Copies a start of `text` to `out`, less `ESC [`, parameters and a final. It stops when `out` is nearly full, and
/// may stop at any opener. The amount is what it wrote.
#[inline]
pub fn strip(text: &[u16], out: &mut [u16]) -> Advance {
    run(Strip { text, out })
}

struct Find<'a> {
    text: &'a [u16],
    or_tab: bool,
}

impl Job for Find<'_> {
    type Output = Option<usize>;

    fn scalar(self) -> Option<usize> {
        units::first(self.text, |unit| is_opener(unit) | self.or_tab & (unit == 0x09))
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Option<usize> {
        let Find { text, or_tab } = self;
        if text.len() < V::MIN_LEN {
            return self.scalar();
        }
        let other = if or_tab { 0x09 } else { ESCAPE as u8 };
        for passed in (0..text.len()).step_by(BLOCK_LEN) {
            // The last block overlaps the one before, which had none.
            let start = passed.min(text.len().saturating_sub(BLOCK_LEN));
            // SAFETY: the caller vouches for the instruction set.
            let (low, high, _) = unsafe { load::<V>(&text[start..]) };
            let found = high.equals(0) & (openers(low) | low.equals(other));
            if found != 0 {
                return Some(start + found.trailing_zeros() as usize);
            }
        }
        None
    }
}

#[inline(always)]
fn openers<V: Lanes>(low: V) -> u64 {
    low.equals(ESCAPE as u8) | low.equals(CONTROL_INTRODUCER as u8)
}

struct Strip<'a> {
    text: &'a [u16],
    out: &'a mut [u16],
}

impl Job for Strip<'_> {
    type Output = Advance;

    fn scalar(self) -> Advance {
        let Strip { text, out } = self;
        let (mut at, mut written) = (0, 0);
        while let Some((&unit, slot)) = text.get(at).zip(out.get_mut(written)) {
            if !is_opener(unit) {
                (*slot, at, written) = (unit, at + 1, written + 1);
                continue;
            }
            let [ESCAPE, 0x5B, ref rest @ ..] = text[at..] else { break };
            let parameters = rest.iter().take_while(|unit| matches!(unit, 0x30..=0x3F)).count();
            let Some(0x40..=0x7E) = rest.get(parameters) else { break };
            at += parameters + 3;
        }
        Advance { units: at, amount: written }
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Advance {
        const STRIDE: usize = 32;
        let Strip { text, out } = self;
        let (mut at, mut written) = (0, 0);
        // Runs are copied in whole strides, so there must be more to read and to write than a block.
        while at + BLOCK_LEN + STRIDE <= text.len() {
            if written + BLOCK_LEN + STRIDE > out.len() {
                return Advance { units: at, amount: written };
            }
            // SAFETY: the caller vouches for the instruction set.
            let (low, high, _) = unsafe { load::<V>(&text[at..]) };
            let latin = high.equals(0);
            let (all_openers, parameters) = (latin & openers(low), latin & low.within(0x30, 0x3F));
            let starts = latin & low.equals(ESCAPE as u8) & (latin & low.equals(0x5B)) >> 1;
            // A carry runs from the start of the parameters to just past them.
            let ends = (starts << 2).wrapping_add(parameters) & !parameters;
            let finals = ends & latin & low.within(0x40, 0x7E);
            // The block is good up to the first opener that begins no whole sequence in it.
            let (mut starts, mut finals, mut unmatched) = (starts, finals, all_openers);
            let mut from = 0;
            let len = loop {
                let opener = unmatched.trailing_zeros() as usize;
                for offset in [0, STRIDE] {
                    if offset == 0 || opener - from > STRIDE {
                        out[written + offset..][..STRIDE]
                            .copy_from_slice(&text[at + from + offset..][..STRIDE]);
                    }
                }
                written += opener - from;
                unmatched &= unmatched.wrapping_sub(1);
                let last = finals.trailing_zeros() as usize;
                if starts.trailing_zeros() as usize != opener || last >= unmatched.trailing_zeros() as usize {
                    break opener;
                }
                (starts, finals, from) = (starts & (starts - 1), finals & (finals - 1), last + 1);
            };
            if len == 0 {
                return Advance { units: at, amount: written };
            }
            at += len;
        }
        let rest = Strip { text: &text[at..], out: &mut out[written..] }.scalar();
        Advance { units: at + rest.units, amount: written + rest.amount }
    }
}
