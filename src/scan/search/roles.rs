//! The sets of code units that the sieve looks for, and the lanes of a block that are in each.

use crate::scan::lanes::{BLOCK_LEN, ByteSet, Lanes};

pub const PROBES: usize = 6;
/// The other probes are tried only in a block that passes this many.
pub const FIRST_PROBES: usize = 4;
/// The role of a unit that may leave no letter in the key.
pub const BETWEEN: usize = PROBES;
/// A match may start in this many lanes of a block. The rest are there to see how it goes on.
pub const STRIDE: usize = BLOCK_LEN - PROBES + 1;

/// A unit has a role if both of its bytes have it, so there may be more than were put in.
#[repr(C, align(64))]
pub struct Roles {
    /// By the low seven bits of a unit, a bit for each probe.
    probe_bits: [u8; 128],
    /// By the low seven bits of a page that is unknown: 0x7F if its top bit is clear, and 0x80 if it is set.
    unknown_bits: [u8; 128],
    lows: [ByteSet; PROBES + 1],
    /// Those of all the probes, and those of `BETWEEN`.
    pages: [ByteSet; 2],
    unknown: ByteSet,
}

impl Roles {
    /// Any unit will do for the probes past `count`.
    pub fn new(count: usize) -> Roles {
        Roles {
            probe_bits: [u8::MAX << count; _],
            unknown_bits: [0; _],
            lows: [ByteSet::EMPTY; _],
            pages: [ByteSet::EMPTY; _],
            unknown: ByteSet::EMPTY,
        }
    }

    /// The first page is never unknown.
    pub fn set_unknown(&mut self, page: u8, is_unknown: bool) {
        let (index, bits) = (usize::from(page), if page < 0x80 { 0x7F } else { 0x80 });
        if (self.unknown_bits[index % 128] & bits != 0) != is_unknown {
            self.unknown_bits[index % 128] ^= bits;
            self.unknown.halves[index >> 7][index & 15] ^= ByteSet::BITS[index >> 4];
        }
    }

    pub fn insert(&mut self, role: usize, unit: u16) {
        let [low, page] = unit.to_le_bytes();
        self.probe_bits[usize::from(low % 128)] |= 1 << role;
        self.lows[role].insert(low);
        self.pages[usize::from(role == BETWEEN)].insert(page);
    }

    #[inline(always)]
    pub fn lanes<V: Lanes>(&self, role: usize, low: V, high: V) -> u64 {
        high.in_set(&self.pages[usize::from(role == BETWEEN)]) & low.in_set(&self.lows[role])
    }

    #[inline(always)]
    pub fn unknown_lanes<V: Lanes>(&self, high: V) -> u64 {
        high.in_set(&self.unknown)
    }

    /// False only if every page of the block is known, and no lane of the stride starts the `count` probes in a row.
    ///
    /// # Safety
    /// The processor has the instruction set of `V`.
    #[inline(always)]
    pub unsafe fn may_be_in_row<V: Lanes>(&self, block: &[u16; BLOCK_LEN], count: usize) -> bool {
        // SAFETY: the caller vouches for the instruction set.
        if let Some(answer) = unsafe { V::may_spell(block, &self.probe_bits, &self.unknown_bits) } {
            return answer;
        }
        // SAFETY: the caller vouches for the instruction set.
        let ((low, high), mut starts) = (unsafe { V::load(block) }, u64::MAX);
        for probe in 0..FIRST_PROBES {
            if probe < count {
                starts &= low.in_set(&self.lows[probe]) >> probe;
            }
        }
        starts | self.unknown_lanes(high) != 0
    }
}
