//! Rules as arithmetic on masks, in which bit `i` stands for unit `i` of a block.

use super::BLOCK_LEN;

/// The lanes that follow one of `mask`. `carried` is the bit of the unit before the block.
#[inline(always)]
pub fn after(mask: u64, carried: bool) -> u64 {
    mask << 1 | u64::from(carried)
}

/// Moves each bit of `starts` past the run of `run` that begins there, and tells if one left the block.
/// The carry of an addition does just that:
///
/// ```text
/// lane     0 1 2 3 4 5
/// starts   . 1 . . . .
/// run      . 1 1 1 . 1
/// result   . . . . 1 .
/// ```
#[inline(always)]
pub fn past_run(starts: u64, run: u64) -> (u64, bool) {
    let (sum, overflowed) = starts.overflowing_add(run);
    (sum & !run, overflowed)
}

/// Hides where a mask came from. The optimiser may otherwise take it apart into 64 truth values, and put it
/// together again one by one.
#[inline(always)]
pub fn opaque(mask: u64) -> u64 {
    #[cfg(target_arch = "x86_64")]
    let mask = {
        let mut mask = mask;
        // SAFETY: the template has no instruction.
        unsafe {
            std::arch::asm!("/* {} */", inout(reg) mask, options(pure, nomem, nostack, preserves_flags))
        };
        mask
    };
    mask
}

/// The total weight of `lanes`, where a lane weighs 1 for each mask that has it.
#[inline(always)]
pub fn weigh(weights: &[u64], lanes: u64) -> usize {
    let mut total = 0;
    for mask in weights {
        total += (mask & lanes).count_ones() as usize;
    }
    total
}

/// The most lanes from the first on that weigh at most `max`, given that all 64 weigh more.
#[inline(always)]
pub fn lanes_within(weights: &[u64], max: usize) -> usize {
    let mut lanes = 0;
    for step in [32, 16, 8, 4, 2, 1] {
        lanes += step * usize::from(weigh(weights, (1 << (lanes + step)) - 1) <= max);
    }
    lanes
}

/// The positions of the bits of a mask, from the lowest.
#[derive(Clone)]
pub struct Positions(pub u64);

impl Iterator for Positions {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let position = (self.0 != 0).then(|| self.0.trailing_zeros() as usize % BLOCK_LEN)?;
        self.0 &= self.0 - 1;
        Some(position)
    }
}

/// Bit `lane` of word `bit` becomes bit `bit` of byte `lane`.
#[inline(always)]
pub fn transposed(bytes: &[u8; BLOCK_LEN]) -> [u64; 8] {
    // Each word is a square of 8 by 8 bits, and the words together one of bytes. Swapping the corners of ever
    // larger squares turns them over.
    let mut words: [u64; 8] = std::array::from_fn(|index| {
        let mut word = u64::from_le_bytes(bytes.as_chunks().0[index]);
        for (shift, corner) in [(7, 0x00AA_00AA_00AA_00AA), (14, 0x0000_CCCC_0000_CCCC), (28, 0xF0F0_F0F0)] {
            let difference = (word ^ word >> shift) & corner;
            word ^= difference ^ difference << shift;
        }
        word
    });
    for (size, corner) in [(1, 0x00FF_00FF_00FF_00FF), (2, 0x0000_FFFF_0000_FFFF), (4, 0xFFFF_FFFF)] {
        for index in 0..8 {
            if index & size == 0 {
                let difference = (words[index] >> (8 * size) ^ words[index + size]) & corner;
                words[index] ^= difference << (8 * size);
                words[index + size] ^= difference;
            }
        }
    }
    words
}
