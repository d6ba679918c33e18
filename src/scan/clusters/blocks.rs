//! The loops over blocks.
//!
//! Each function is safe to call when the processor has the instruction set of `V`.

use super::breaks::Carry;
use super::script::Script;
use crate::scan::Advance;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::lister::Lister;
use crate::scan::lanes::masks::lanes_within;
use crate::scan::lanes::notable::JAMO_PAGE;
use crate::scan::lanes::{BLOCK_LEN, Lanes};

/// Takes the cluster starts of each block.
pub trait Sink {
    /// Returns whether to go on. With `all`, `starts` is every lane that holds text.
    fn take<V: Lanes>(&mut self, block: &Block<V>, starts: u64, all: bool) -> bool;

    /// Deals with any block that it has held back. It comes before each run of blocks with `all`, and at the end.
    #[inline(always)]
    fn catch_up<V: Lanes>(&mut self, _: V) {}
}

/// Text keeps to one kind for long stretches. A loop of its own for each of the three commonest kinds keeps its
/// tables in registers.
#[inline(always)]
pub unsafe fn scan<V: Lanes>(text: &[u16], sink: &mut impl Sink) {
    /// Chat has plain blocks too, and leaving its loop for each would mispredict.
    const PLAIN_BLOCKS_TO_LEAVE_CHAT: u32 = 8;
    /// So has a script with few marks. Its loop waits longer each time that leaving it gained less than this.
    const LONG_PLAIN_RUN: usize = 16 * BLOCK_LEN;
    /// Text with fewer is all emoji, or in a script outside the BMP.
    const LEAST_STARTS_IN_CHAT: u32 = 44;
    let mut carry = Carry::START;
    // SAFETY: the caller vouches for the instruction set.
    let mut block = unsafe { Block::<V>::load(text, 0) };
    let (mut script, mut patience) = (Script::european(), 1);
    'text: loop {
        macro_rules! pass_on {
            ($starts:expr, $all:expr) => {
                if !sink.take(&block, $starts & block.filled, $all) || block.start + block.len >= text.len() {
                    break 'text;
                }
                // SAFETY: as above.
                block = unsafe { Block::load(text, block.start + block.len) };
            };
        }
        sink.catch_up(block.low);
        let plain_start = block.start;
        while block.is_plain(script, &carry) {
            pass_on!(u64::MAX, true);
        }
        patience = if block.start - plain_start < LONG_PLAIN_RUN { (2 * patience).min(64) } else { 2 };
        script = script.adapted_to(&block, block.notable());
        let (mut plain_blocks, mut odd_before) = (0, block.follows_control());
        while plain_blocks < patience {
            let Some(starts) = block.script_breaks(script, &mut carry, &mut odd_before) else { break };
            plain_blocks = (plain_blocks + 1) * u32::from(starts == u64::MAX);
            pass_on!(starts, false);
        }
        let mut needs_all_rules = plain_blocks < patience;
        while needs_all_rules {
            let starts = block.breaks(&mut carry);
            let is_chat = block.surrogates() != 0 && starts.count_ones() >= LEAST_STARTS_IN_CHAT;
            pass_on!(starts, false);
            if is_chat {
                let (mut plain_blocks, mut odd_before) = (0, block.follows_control());
                while plain_blocks < PLAIN_BLOCKS_TO_LEAVE_CHAT {
                    let Some(starts) = block.chat_breaks(&carry, &mut odd_before) else { break };
                    plain_blocks = (plain_blocks + 1) * u32::from(starts == u64::MAX);
                    pass_on!(starts, false);
                }
            }
            needs_all_rules = block.surrogates() | block.high.equals(JAMO_PAGE) != 0;
        }
    }
    sink.catch_up(block.low);
}

/// It writes a block's offsets only after the next block's rules. The processor then need not wait for the long
/// chain from the load to the last store.
struct LateLister<'a> {
    lister: Lister<'a>,
    /// The start of the block that is held back, and its cluster starts.
    held: (usize, u64),
}

impl Sink for LateLister<'_> {
    #[inline(always)]
    fn take<V: Lanes>(&mut self, block: &Block<V>, starts: u64, all: bool) -> bool {
        if all {
            return self.lister.write(block.low, block.start, starts, true);
        }
        let (start, starts) = std::mem::replace(&mut self.held, (block.start, starts));
        starts == 0 || self.lister.write(block.low, start, starts, false)
    }

    #[inline(always)]
    fn catch_up<V: Lanes>(&mut self, proof: V) {
        if let (start, starts @ 1..) = std::mem::take(&mut self.held) {
            self.lister.write(proof, start, starts, false);
        }
    }
}

#[inline(always)]
pub unsafe fn list<V: Lanes>(text: &[u16], base: u32, out: &mut [u32]) -> usize {
    let capacity = out.len();
    let mut late = LateLister { lister: Lister { base, room: out }, held: (0, 0) };
    // SAFETY: the caller vouches for the instruction set.
    unsafe { scan::<V>(text, &mut late) };
    capacity - late.lister.room.len()
}

struct Skipper {
    /// How many more clusters may be passed.
    left: usize,
    end: usize,
}

impl Sink for Skipper {
    #[inline(always)]
    fn take<V: Lanes>(&mut self, block: &Block<V>, starts: u64, _: bool) -> bool {
        let Some(left) = self.left.checked_sub(starts.count_ones() as usize) else {
            (self.end, self.left) = (block.start + lanes_within(&[starts], self.left), 0);
            return false;
        };
        self.left = left;
        true
    }
}

#[inline(always)]
pub unsafe fn skip<V: Lanes>(text: &[u16], max: usize) -> Advance {
    let mut skipper = Skipper { left: max, end: text.len() };
    // SAFETY: the caller vouches for the instruction set.
    unsafe { scan::<V>(text, &mut skipper) };
    Advance { units: skipper.end, amount: max - skipper.left }
}
