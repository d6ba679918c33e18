//! The sets of code units that the sieve looks for, and the lanes of a block that are in each.

use crate::scan::lanes::masks::{opaque, transposed};
use crate::scan::lanes::{BLOCK_LEN, ByteSet, Lanes};

pub const PROBES: usize = 6;
/// The other probes are tried only in a block that passes this many.
pub const FIRST_PROBES: usize = 4;
/// The role of a unit that may leave no letter in the key.
pub const BETWEEN: usize = PROBES;
/// Where the lanes of unknown pages stand among those of the roles.
pub const UNKNOWN: usize = BETWEEN + 1;
/// A match may start in this many lanes of a block. The rest are there to see how it goes on.
pub const STRIDE: usize = BLOCK_LEN - PROBES + 1;

/// While the first probes are spelled by no more units than this, their nibbles tell them well enough.
const FEW_SPELLINGS: usize = 20;

/// The lanes of each role, and last those whose page is unknown.
pub type RoleLanes = [u64; UNKNOWN + 1];

/// A unit has a role if both of its bytes have it, so there may be more than were put in. Each kernel has the sets
/// in the form that suits it.
pub struct Roles {
    lows: [ByteSet; PROBES + 1],
    /// Those of all the probes, and those of `BETWEEN`.
    pages: [ByteSet; 2],
    unknown: ByteSet,
    /// By each nibble of the low byte, a bit for each of the first probes, from the top.
    nibbles: [[u8; 16]; 2],
    /// By the low byte and by the page, a bit for each of [`RoleLanes`].
    by_byte: [[u8; 256]; 2],
    /// By the low byte, a bit for each probe that it is not.
    misses: [u8; 256],
    /// The same by its low nibble.
    nibble_misses: [u8; 16],
    count: usize,
    spellings: usize,
    pub has_between: bool,
    unknown_count: usize,
}

impl Roles {
    /// Any unit will do for the probes past `count`.
    #[inline(always)]
    pub fn new(count: usize) -> Roles {
        Roles {
            lows: [ByteSet::EMPTY; _],
            pages: [ByteSet::EMPTY; _],
            unknown: ByteSet::EMPTY,
            nibbles: [[u8::MAX >> count; _]; _],
            by_byte: [[1 << UNKNOWN; _], [0; _]],
            misses: [!(u8::MAX << count); _],
            nibble_misses: [!(u8::MAX << count); _],
            count,
            spellings: 0,
            has_between: false,
            unknown_count: 0,
        }
    }

    fn is_unknown(&self, page: u8) -> bool {
        self.by_byte[1][usize::from(page)] >> UNKNOWN != 0
    }

    /// The first page is never unknown.
    pub fn set_unknown(&mut self, page: u8, is_unknown: bool) {
        let index = usize::from(page);
        if self.is_unknown(page) != is_unknown {
            self.by_byte[1][index] ^= 1 << UNKNOWN;
            self.unknown_count = if is_unknown { self.unknown_count + 1 } else { self.unknown_count - 1 };
            self.unknown.halves[index >> 7][index & 15] ^= ByteSet::BITS[index >> 4];
        }
    }

    #[inline(never)]
    pub fn insert(&mut self, role: usize, unit: u16) {
        let [low, page] = unit.to_le_bytes();
        self.lows[role].insert(low);
        self.pages[usize::from(role == BETWEEN)].insert(page);
        self.nibbles[0][usize::from(low & 15)] |= 0x80 >> role;
        self.nibbles[1][usize::from(low >> 4)] |= 0x80 >> role;
        self.by_byte[0][usize::from(low)] |= 1 << role;
        self.by_byte[1][usize::from(page)] |= if role == BETWEEN { 1 << BETWEEN } else { (1 << PROBES) - 1 };
        self.misses[usize::from(low)] &= !(1 << role);
        self.nibble_misses[usize::from(low & 15)] &= !(1 << role);
        self.spellings += usize::from(role < FIRST_PROBES);
        self.has_between |= role == BETWEEN;
    }

    #[inline(always)]
    pub fn lanes<V: Lanes>(&self, low: V, high: V) -> RoleLanes {
        let (mut lanes, in_pages) = ([0; _], opaque(high.in_set(&self.pages[0])));
        for (lanes, lows) in lanes.iter_mut().zip(&self.lows).take(self.count) {
            *lanes = in_pages & opaque(low.in_set(lows));
        }
        (lanes[BETWEEN], lanes[UNKNOWN]) =
            (self.lanes_between(low, high), opaque(high.in_set(&self.unknown)));
        lanes
    }

    /// The same on any processor.
    #[inline(always)]
    pub fn lanes_by_unit(&self, block: &[u16; BLOCK_LEN]) -> RoleLanes {
        let [by_low, by_page] = &self.by_byte;
        transposed(&block.map(|unit| by_low[usize::from(unit & 0xFF)] & by_page[usize::from(unit >> 8)]))
    }

    #[inline(always)]
    pub fn lanes_between<V: Lanes>(&self, low: V, high: V) -> u64 {
        opaque(high.in_set(&self.pages[1]) & low.in_set(&self.lows[BETWEEN]))
    }

    /// The lanes of the first probes and perhaps more, by their low bytes alone.
    #[inline(always)]
    pub fn first_lanes<V: Lanes>(&self, low: V) -> [u64; FIRST_PROBES] {
        if self.spellings <= FEW_SPELLINGS {
            let bits = low.by_nibbles(&self.nibbles);
            return [
                opaque(bits.has(0x80)),
                opaque(bits.has(0x40)),
                opaque(bits.has(0x20)),
                opaque(bits.has(0x10)),
            ];
        }
        let mut lanes = [u64::MAX; _];
        for (probe, lanes) in lanes.iter_mut().enumerate() {
            if probe < self.count {
                *lanes = opaque(low.in_set(&self.lows[probe]));
            }
        }
        lanes
    }

    #[inline(always)]
    pub fn has_unknown<V: Lanes>(&self, high: V) -> bool {
        self.unknown_count > 0 && high.in_set(&self.unknown) != 0
    }

    /// How many blocks from the start of `text` have only known pages, and no row of the probes that starts more than
    /// [`ROW_LAG`](crate::scan::lanes::ROW_LAG) units before their end.
    ///
    /// # Safety
    /// The processor has the instruction set of `V`.
    #[inline(always)]
    pub unsafe fn glance<V: Lanes>(&self, text: &[u16]) -> usize {
        let (blocks, mut passed) = (text.as_chunks().0, 0);
        // SAFETY: the caller vouches for the instruction set.
        unsafe {
            while let Some(block) = blocks.get(passed)
                && !V::may_spell(block, &self.nibble_misses)
                && (self.unknown_count == 0 || !V::has_page(block, &self.unknown))
            {
                passed += 1;
            }
        }
        passed
    }

    /// False only if every page of the block is known, and no lane of the stride starts the probes in a row. Shifts
    /// line up the misses of each row of units, so its bit stays clear if it has none.
    #[inline(always)]
    pub fn may_be_in_row(&self, block: &[u16; BLOCK_LEN]) -> bool {
        let add = |row: u64, &unit: &u16| (row << 1) | u64::from(self.misses[usize::from(unit & 0xFF)]);
        let rows =
            block.as_chunks::<8>().0.iter().fold(0, |rows, units| rows << 8 | units.iter().fold(0, add));
        // The first test compiles to vector instructions, and most text in Latin letters stops there.
        let has_unknown = self.unknown_count > 0
            && block.iter().fold(0, |bits, unit| bits | unit) > 0xFF
            && block.iter().fold(0, |bits, unit| bits | self.by_byte[1][usize::from(unit >> 8)]) >> UNKNOWN
                != 0;
        !rows >> (PROBES - 1) != 0 || has_unknown
    }
}
