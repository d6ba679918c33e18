//! Names and labels: one narrow block, with no loop and no branch on the length.
//!
//! Each function is safe to call when the processor has the instruction set of `V`. It gives `None` for a text that
//! is too short or too long, or that needs a rare rule.

use super::breaks::Carry;
use super::script::Script;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::lister::write_short;
use crate::scan::lanes::{Lanes, SHORT_LENS};

/// The lanes that start a cluster, and whether it was plain at a glance that all do.
#[inline(always)]
unsafe fn starts<V: Lanes>(text: &[u16]) -> Option<(u64, bool)> {
    if !SHORT_LENS.contains(&text.len()) {
        return None;
    }
    // SAFETY: the caller vouches for the instruction set, and the length was just checked.
    let mut block = unsafe { Block::<V>::load_short(text) };
    let (notable, mut carry) = (block.notable() & block.filled, Carry::START);
    if notable == 0 {
        return Some((block.filled, true));
    }
    let starts = match block.surrogates() & block.filled {
        0 => block.script_breaks(Script::european().adapted_to(&block, notable), &mut carry, &mut false),
        _ => block.chat_breaks(&carry, &mut false),
    };
    // GB1: a mark at the start joins nothing.
    Some((starts? & block.filled | 1, false))
}

#[inline(always)]
pub unsafe fn count<V: Lanes>(text: &[u16]) -> Option<usize> {
    // SAFETY: the caller vouches for the instruction set.
    Some(unsafe { starts::<V>(text) }?.0.count_ones() as usize)
}

#[inline(always)]
pub unsafe fn list<V: Lanes>(text: &[u16], base: u32, out: &mut [u32]) -> Option<usize> {
    let slots = out.get_mut(..text.len())?;
    // SAFETY: the caller vouches for the instruction set.
    let (starts, all) = unsafe { starts::<V>(text) }?;
    if all {
        write_short(starts, true, base, slots);
    } else {
        write_short(starts, false, base, slots);
    }
    Some(starts.count_ones() as usize)
}
