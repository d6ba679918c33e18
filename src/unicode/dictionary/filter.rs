//! A word list that keeps no words: a binary fuse filter (Graf and Lemire, 2022) from hashes to small values.
//!
//! A hash picks three slots and a fingerprint. For a listed hash, those four XOR to its value. For any other they
//! give random bits, which are too large for a value all but once in several hundred times. The generator of the
//! tables includes this file.

/// The longest word, in code units.
pub const LONGEST_WORD: usize = 32;

const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

/// The hash of a text with one more unit. That of no text is 0.
#[inline(always)]
pub const fn hash_with(hash: u64, unit: u16) -> u64 {
    hash.wrapping_mul(MULTIPLIER).wrapping_add(unit as u64)
}

/// The hash of `len` units, at most [`LONGEST_WORD`], from those of a text up to their start and up to their end.
#[inline(always)]
pub fn hash_between(to_start: u64, to_end: u64, len: usize) -> u64 {
    const POWERS: [u64; LONGEST_WORD + 1] = {
        let (mut powers, mut len) = ([1; _], 0);
        while len < LONGEST_WORD {
            (powers[len + 1], len) = (hash_with(powers[len], 0), len + 1);
        }
        powers
    };
    to_end.wrapping_sub(to_start.wrapping_mul(POWERS[len]))
}

/// What a list says of some atoms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry(pub u32);

impl Entry {
    pub const MOST_SKIPPED: u32 = 3;
    const SKIPS: u32 = Entry::MOST_SKIPPED + 1;

    #[allow(dead_code, reason = "only the generator makes entries")]
    pub const fn new(rarity: u32, skip: u32) -> Entry {
        Entry(rarity * Entry::SKIPS + skip)
    }

    /// 1 for the commonest words, and 0 if the atoms are no word.
    #[inline(always)]
    pub const fn rarity(self) -> u32 {
        self.0 / Entry::SKIPS
    }

    /// After how many more atoms to look again, or 0 if no longer word starts with these.
    #[inline(always)]
    pub const fn skip(self) -> u32 {
        self.0 % Entry::SKIPS
    }
}

/// Where a list keeps what.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// The bits of a slot, at most 16.
    pub slot_bits: u32,
    /// A power of two, at most 4,096. The slots of a hash lie in three segments that follow each other.
    pub segment_len: u32,
    /// The slots in all but the last two segments.
    pub first_slots: u32,
}

impl Shape {
    #[inline(always)]
    pub fn slots_and_fingerprint(self, hash: u64) -> ([u32; 3], u32) {
        let product = u128::from(hash) * 0xD6E8_FEB8_6659_FD93;
        let (bits, len) = ((product >> 64) as u64 ^ product as u64, self.segment_len);
        let first = (((bits >> 32) * u64::from(self.first_slots)) >> 32) as u32;
        let [second, third] = [bits as u32 & (len - 1), (bits >> 12) as u32 & (len - 1)];
        ([first, (first + len) ^ second, (first + 2 * len) ^ third], (bits >> 24) as u32)
    }
}

/// A word list, read where it lies.
#[derive(Clone, Copy)]
pub struct Filter<'a> {
    pub shape: Shape,
    /// Larger values stand for nothing.
    pub largest: Entry,
    /// The slots, low bits first, and three bytes more.
    pub bytes: &'a [u8],
}

impl Filter<'_> {
    /// The entry of a hash. One that is not listed nearly always has neither rarity nor skip.
    #[inline(always)]
    pub fn get(&self, hash: u64) -> Entry {
        let (slots, mut value) = self.shape.slots_and_fingerprint(hash);
        for slot in slots {
            let bit = slot * self.shape.slot_bits;
            let at = bit as usize / 8;
            value ^= self.bytes[at..at + 4].try_into().map_or(0, u32::from_le_bytes) >> (bit % 8);
        }
        value &= (1 << self.shape.slot_bits) - 1;
        Entry(if value <= self.largest.0 { value } else { 0 })
    }
}
