//! The vector trait, the instruction sets that implement it, and what every job does with a block.
//!
//! Text is read in blocks of 64 code units. Bit `i` of every mask stands for unit `i` of the block, so `mask << 1`
//! marks the units that follow those of `mask`.
//!
//! All code over [`Lanes`] is `inline(always)`: it has to end up inside a function that enables the instruction set.

#[cfg(target_arch = "x86_64")]
pub mod avx2;
#[cfg(target_arch = "x86_64")]
pub mod avx512;
pub mod block;
pub mod lister;
pub mod masks;
#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
pub mod neon;
pub mod notable;
pub mod rows;

use std::ops::RangeInclusive;

pub const BLOCK_LEN: usize = 64;
pub const HALF_BLOCK_LEN: usize = BLOCK_LEN / 2;

/// The lengths of names and labels. Such a text is read in quads of four units, the last of which overlaps.
pub const SHORT_LENS: RangeInclusive<usize> = 4..=4 * SHORT_QUADS;
pub const SHORT_QUADS: usize = 6;

/// With the misses of eight units in a word, a shift by 9 brings the next probe of the next unit to the same place.
/// Shifts by 9, 18 and 36 gather those of a whole row, and then these bits stand for the rows that start at the first
/// six units, or up to [`ROW_LAG`] units before them. Each has at least three probes in the octet.
const ROW_STARTS: u64 = 0x0000_0101_0101_0107;
pub const ROW_LAG: usize = 2;

/// 64 bytes in vector registers. A value exists only if the processor has the instructions for it.
pub trait Lanes: Copy {
    /// Lanes that cost less, for a short text. Past the first 32 their masks may be anything.
    type Short: Lanes;

    /// Shorter text goes to the scalar kernel, which beats copying it into a whole block.
    const MIN_LEN: usize = 20;

    /// Whether `notable` is worth a branch to avoid.
    const SLOW_NOTABLE: bool = true;

    /// Whether loads and stores can leave out lanes.
    const HAS_MASKS: bool = false;

    /// How many masks one register holds.
    const MASKS: usize;

    /// Calls `body`, which is `inline(always)`, in a function of its own that enables the instruction set.
    ///
    /// # Safety
    /// The processor has the instruction set.
    unsafe fn enabled<R>(body: impl FnOnce() -> R) -> R;

    /// The low and the high bytes of 64 units.
    ///
    /// # Safety
    /// The processor has the instruction set.
    unsafe fn load(units: &[u16; BLOCK_LEN]) -> (Self, Self);

    /// The same for the last `len` of `units`, fewer than 64, with zeros for the rest.
    ///
    /// # Safety
    /// The processor has the instruction set, and there are as many units.
    #[inline(always)]
    unsafe fn load_last(units: &[u16], len: usize) -> (Self, Self) {
        let mut padded = [0; BLOCK_LEN];
        padded[..len].copy_from_slice(&units[units.len() - len..]);
        // SAFETY: the caller vouches for the instruction set.
        unsafe { Self::load(&padded) }
    }

    /// The same for a short text, with no branch on its length.
    ///
    /// # Safety
    /// The processor has the instruction set, and the length is in [`SHORT_LENS`].
    unsafe fn load_short(units: &[u16]) -> (Self::Short, Self::Short);

    /// Whether every unit is ASCII.
    ///
    /// # Safety
    /// The processor has the instruction set.
    unsafe fn are_ascii(units: &[u16; BLOCK_LEN]) -> bool;

    /// Copies half a block, and makes small the first `capitals` letters of ASCII. No unit is left below `least`.
    ///
    /// # Safety
    /// The processor has the instruction set. Half a block can be written, and read too, or with masks the first
    /// `available` units.
    unsafe fn copy_small(units: *const u16, available: usize, capitals: u16, least: u16, out: *mut u16);

    /// Whether a row of six probes may lie in one of the eight octets, as far as that holds it. By the low nibble of a
    /// unit, `misses` has a bit for each probe that it is not. `ROW_STARTS` says how.
    ///
    /// # Safety
    /// The processor has the instruction set.
    unsafe fn may_spell(units: &[u16; BLOCK_LEN], misses: &[u8; 16]) -> bool;

    /// Whether the high byte of any unit is in `pages`.
    ///
    /// # Safety
    /// The processor has the instruction set.
    #[inline(always)]
    unsafe fn has_page(units: &[u16; BLOCK_LEN], pages: &ByteSet) -> bool {
        // SAFETY: the caller vouches for the instruction set.
        unsafe { Self::load(units) }.1.in_set(pages) != 0
    }

    fn splat(self, byte: u8) -> Self;

    fn equals(self, byte: u8) -> u64;

    /// The range holds at most 255 values.
    fn within(self, first: u8, last: u8) -> u64;

    /// The lanes that have any of `bits`.
    fn has(self, bits: u8) -> u64;

    fn in_set(self, set: &ByteSet) -> u64;

    /// For each lane, the bits that its low nibble has in the first table, and its high nibble in the second.
    fn by_nibbles(self, tables: &[[u8; 16]; 2]) -> Self;

    /// The lanes whose unit is notable, and perhaps more. Of Latin-1 it gives CR alone.
    fn notable(low: Self, high: Self) -> u64;

    /// For each lane, the entry at its low seven bits. An entry is one byte.
    fn look_up<T: Copy>(self, row: &[T; 128]) -> Self;

    /// Takes `lanes` from `other`. They are zero in `self`.
    fn merge(self, lanes: u64, other: Self) -> Self;

    /// Writes `base` plus the position of each bit of `mask`. The rest of `out` is scratch.
    fn write_positions(self, mask: u64, base: u32, out: &mut [u32; BLOCK_LEN]);

    /// The same where at most half of the bits are usually set.
    #[inline(always)]
    fn write_sparse_positions(self, mask: u64, base: u32, out: &mut [u32; BLOCK_LEN]) {
        self.write_positions(mask, base, out);
    }

    /// The same, as far as there is room in fewer than 64 elements.
    #[inline(always)]
    fn write_first_positions(self, mask: u64, base: u32, out: &mut [u32]) {
        let mut positions = [0; BLOCK_LEN];
        self.write_positions(mask, base, &mut positions);
        out.copy_from_slice(&positions[..out.len()]);
    }

    /// The same for a short text, with a slot for each of its units. With `all`, every unit has its bit.
    #[inline(always)]
    fn write_short_positions(self, mask: u64, _all: bool, base: u32, slots: &mut [u32]) {
        self.write_first_positions(mask, base, slots);
    }

    /// The same as `write_positions` with every bit set.
    #[inline(always)]
    fn write_all_positions(self, base: u32, out: &mut [u32; BLOCK_LEN]) {
        for (position, slot) in (0..).zip(out) {
            *slot = base + position;
        }
    }
}

/// The low and the high bytes of the first units of `text`, and the lanes that hold one.
///
/// # Safety
/// The processor has the instruction set of `V`.
#[inline(always)]
pub unsafe fn load<V: Lanes>(text: &[u16]) -> (V, V, u64) {
    // SAFETY: the caller vouches for the instruction set.
    let ((low, high), filled) = unsafe {
        match text.first_chunk::<BLOCK_LEN>() {
            Some(units) => (V::load(units), u64::MAX),
            None => (V::load_last(text, text.len()), (1 << text.len()) - 1),
        }
    };
    (low, high, filled)
}

/// The quads of a short text. One that would reach past the end is the last four units instead.
///
/// # Safety
/// The length is in [`SHORT_LENS`].
#[inline(always)]
unsafe fn quads(units: &[u16]) -> [u64; SHORT_QUADS] {
    let mut quads = [0; SHORT_QUADS];
    for (index, quad) in quads.iter_mut().enumerate() {
        // SAFETY: there are at least four units, and no quad starts after the last four do.
        *quad =
            unsafe { units.as_ptr().add((4 * index).min(units.len() - 4)).cast::<u64>().read_unaligned() };
    }
    quads
}

/// A set of bytes, laid out for shuffles: byte `b` is bit `b >> 4 & 7` of `halves[b >> 7][b & 15]`.
#[repr(C, align(32))]
pub struct ByteSet {
    pub halves: [[u8; 16]; 2],
}

impl ByteSet {
    pub const EMPTY: ByteSet = ByteSet { halves: [[0; 16]; 2] };

    /// The bit for each high nibble.
    pub const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

    pub const fn insert(&mut self, byte: u8) {
        self.halves[byte as usize >> 7][byte as usize & 15] |= Self::BITS[byte as usize >> 4];
    }

    pub const fn contains(&self, byte: u8) -> bool {
        self.halves[byte as usize >> 7][byte as usize & 15] & Self::BITS[byte as usize >> 4] != 0
    }

    pub const fn insert_if(&mut self, is_member: bool, byte: u8) {
        if is_member {
            self.insert(byte);
        }
    }
}

/// For each value of a byte, the positions of its bits.
pub static BIT_POSITIONS: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut byte = 0;
    while byte < 256 {
        let (mut rest, mut found) = (byte, 0);
        while rest != 0 {
            table[byte][found] = rest.trailing_zeros() as u8;
            rest &= rest - 1;
            found += 1;
        }
        byte += 1;
    }
    table
};
