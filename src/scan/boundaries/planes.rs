//! The classes of a block as eight masks, one for each bit of a class's byte.

use crate::base::utf16;
use crate::scan::lanes::BLOCK_LEN;
use crate::scan::lanes::masks::{past_run, transposed};
use crate::unicode::table::Table;

pub const LOOK_BACK: usize = 6;
pub const LOOK_AHEAD: usize = 2;
pub const STRIDE: usize = BLOCK_LEN - LOOK_BACK - LOOK_AHEAD;

/// The blocks that go through the rules together: as many masks as the widest vector holds.
pub const ROUND_LEN: usize = 8;

/// The blocks that go through the rules together. Each row has an element for each.
#[derive(Default)]
pub struct Round {
    /// A pair has its class on its second half.
    bits: [[u64; ROUND_LEN]; 8],
    second_halves: [u64; ROUND_LEN],
    /// 1 if the text starts at the first lane.
    start: [u64; ROUND_LEN],
    /// The lane of the first offset to settle.
    first_lane: [u64; ROUND_LEN],
    filled: [u64; ROUND_LEN],
    /// The offsets to settle, from that lane on.
    asked: [u64; ROUND_LEN],
}

/// A mask of the first `count` lanes.
#[inline(always)]
fn first_lanes(count: usize) -> u64 {
    if count < BLOCK_LEN { (1 << count) - 1 } else { u64::MAX }
}

impl Round {
    /// Begins with the offset `first` of a part.
    #[inline(always)]
    pub fn begin(&mut self, first: usize, starts_text: bool) {
        (self.start, self.first_lane) = ([0; _], [LOOK_BACK as u64; _]);
        if first <= LOOK_BACK {
            (self.start[0], self.first_lane[0]) = (starts_text.into(), first as u64);
        }
    }

    #[inline(always)]
    pub fn set(&mut self, block: usize, (bits, second_halves): ([u64; 8], u64)) {
        for (row, plane) in self.bits.iter_mut().zip(bits) {
            row[block] = plane;
        }
        self.second_halves[block] = second_halves;
    }

    /// From the first offset on, the part has `units`, and `offsets` are to be settled.
    #[inline(always)]
    pub fn end(&mut self, units: usize, offsets: usize) {
        (self.filled, self.asked) = ([u64::MAX; _], [first_lanes(STRIDE); _]);
        for block in offsets.min(units.saturating_sub(LOOK_AHEAD)) / STRIDE..ROUND_LEN {
            let passed = block * STRIDE;
            self.filled[block] = first_lanes(self.first_lane[block] as usize + units.saturating_sub(passed));
            self.asked[block] &= first_lanes(offsets.saturating_sub(passed));
        }
    }

    /// What `lanes` of a block say of the offsets that it settles.
    #[inline(always)]
    pub fn settled(&self, block: usize, lanes: u64) -> u64 {
        lanes >> (self.first_lane[block] % 64) & self.asked[block]
    }
}

pub struct Planes {
    bits: [u64; 8],
    /// The lanes that hold text.
    pub filled: u64,
    /// The first lane, if the text starts there.
    pub start: u64,
    /// The first lane, if it does not: nothing is known of what leads up to it.
    pub unknown: u64,
}

impl Planes {
    /// Moves the class of each pair to its first half, and gives the second the class `mark`.
    #[inline(always)]
    pub fn of(round: &Round, block: usize, mark: u8) -> Planes {
        let (second_halves, start, mut bits) = (round.second_halves[block], round.start[block], [0; 8]);
        for (bit, plane) in bits.iter_mut().enumerate() {
            let (lanes, marks) =
                (round.bits[bit][block], if mark >> bit & 1 != 0 { second_halves } else { 0 });
            *plane = lanes & !(second_halves | second_halves >> 1) | (lanes & second_halves) >> 1 | marks;
        }
        Planes { bits, filled: round.filled[block], start, unknown: start ^ 1 }
    }

    /// The lanes whose class agrees with `class` in `bits`.
    #[inline(always)]
    pub fn are(&self, class: u8, bits: u8) -> u64 {
        let mut lanes = u64::MAX;
        for bit in (0..8).rev() {
            if bits >> bit & 1 != 0 {
                lanes &= if class >> bit & 1 != 0 { self.bits[bit] } else { !self.bits[bit] };
            }
        }
        lanes
    }

    /// The lanes whose class has all of `bits`.
    #[inline(always)]
    pub fn have(&self, bits: u8) -> u64 {
        self.are(bits, bits)
    }
}

/// The marks of a block, which the rules see through.
#[derive(Clone, Copy)]
pub struct Marks(pub u64);

impl Marks {
    /// The lanes that come next after those of `bases`, which are no marks.
    #[inline(always)]
    pub fn after(self, bases: u64) -> u64 {
        past_run(bases << 1, self.0).0
    }

    /// The lanes that a mark follows. Carries go only forwards, so a rule cannot look ahead from there.
    #[inline(always)]
    pub fn hiding_next(self) -> u64 {
        self.0 >> 1
    }
}

/// What `rows::planes` gives, on any processor.
#[inline(always)]
pub fn by_unit(units: &[u16], table: &Table) -> ([u64; 8], u64) {
    let units = &units[..units.len().min(BLOCK_LEN)];
    let (mut bytes, mut second_halves) = ([0; BLOCK_LEN], 0);
    for (byte, &unit) in bytes.iter_mut().zip(units) {
        *byte = table.get(unit.into());
    }
    if units.iter().fold(false, |found, &unit| found | utf16::is_high(unit)) {
        for (lane, pair) in (1..).zip(units.windows(2)) {
            if utf16::is_high(pair[0]) && utf16::is_low(pair[1]) {
                bytes[lane] = table.get(utf16::combine(pair[0], pair[1]));
                second_halves |= 1 << lane;
            }
        }
    }
    (transposed(&bytes), second_halves)
}
