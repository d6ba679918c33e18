//! Names and labels: one narrow block, with no loop and no branch on the length.

use super::breaks::Carry;
use super::script::Script;
use super::steps;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::lister::write_short;
use crate::scan::lanes::{Lanes, SHORT_LENS};
use crate::scan::{Job, Kernel};

/// What is done with the cluster starts of a short text.
pub trait Outcome {
    fn by_steps(self, text: &[u16]) -> usize;

    /// With `all`, each of the `len` units starts a cluster.
    fn by_mask<V: Lanes>(self, proof: V, starts: u64, all: bool, len: usize) -> usize;
}

pub struct Counted;

impl Outcome for Counted {
    #[inline(always)]
    fn by_steps(self, text: &[u16]) -> usize {
        steps::count(text)
    }

    #[inline(always)]
    fn by_mask<V: Lanes>(self, _: V, starts: u64, all: bool, len: usize) -> usize {
        if all { len } else { starts.count_ones() as usize }
    }
}

/// The base of the offsets, and a slot for each unit of the text.
pub struct Listed<'a>(pub u32, pub &'a mut [u32]);

impl Outcome for Listed<'_> {
    #[inline(always)]
    fn by_steps(self, text: &[u16]) -> usize {
        steps::list(text, self.0, self.1)
    }

    #[inline(always)]
    fn by_mask<V: Lanes>(self, proof: V, starts: u64, all: bool, len: usize) -> usize {
        write_short(proof, starts, all, self.0, self.1);
        Counted.by_mask(proof, starts, all, len)
    }
}

/// Returns the number of clusters in `text`.
#[inline(always)]
pub fn settle(kernel: Kernel, text: &[u16], outcome: impl Outcome) -> usize {
    if !SHORT_LENS.contains(&text.len()) {
        return outcome.by_steps(text);
    }
    // A guess is ready before the block is, so the scripts that need the most work start on it soonest.
    match Script::guess(text) {
        Some(script) => kernel.run(InScript { text, outcome, script }),
        None => kernel.run(LikelyPlain { text, outcome }),
    }
}

/// The length of the text is in [`SHORT_LENS`].
struct LikelyPlain<'a, O> {
    text: &'a [u16],
    outcome: O,
}

impl<O: Outcome> Job for LikelyPlain<'_, O> {
    type Output = usize;

    #[inline(always)]
    fn scalar(self) -> usize {
        self.outcome.by_steps(self.text)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        let LikelyPlain { text, outcome } = self;
        // SAFETY: the caller vouches for the instruction set, and `settle` has checked the length.
        let mut block = unsafe { Block::<V>::load_short(text) };
        // Hiragana lies among the marks of its page, and a branch for it could not be predicted.
        let notable = block.notable() & block.filled & !block.among(0x3041..=0x3096);
        if notable != 0 {
            if block.surrogates() & block.filled != 0 {
                let starts = block.chat_breaks(&Carry::START, &mut false);
                return finish(&block, starts, outcome);
            }
            let script = Script::european().adapted_to(&block, notable);
            if notable & !script.plain_lanes(&block) != 0 {
                let job = InScript { text, outcome, script };
                // SAFETY: as above.
                return unsafe {
                    V::enabled(
                        #[inline(always)]
                        move || job.vector::<V>(),
                    )
                };
            }
        }
        outcome.by_mask(block.low, block.filled, true, text.len())
    }
}

/// The length of the text is in [`SHORT_LENS`].
struct InScript<'a, O> {
    text: &'a [u16],
    outcome: O,
    script: Script,
}

impl<O: Outcome> Job for InScript<'_, O> {
    type Output = usize;

    #[inline(always)]
    fn scalar(self) -> usize {
        self.outcome.by_steps(self.text)
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        // SAFETY: the caller vouches for the instruction set, and `settle` has checked the length.
        let (block, mut carry) = (unsafe { Block::<V>::load_short(self.text) }, Carry::START);
        finish(&block, block.script_breaks(self.script, &mut carry, &mut false), self.outcome)
    }
}

#[inline(always)]
fn finish<V: Lanes>(block: &Block<V>, starts: Option<u64>, outcome: impl Outcome) -> usize {
    match starts {
        // GB1: a mark at the start joins nothing.
        Some(starts) => outcome.by_mask(block.low, starts & block.filled | 1, false, block.text.len()),
        None => outcome.by_steps(block.text),
    }
}
