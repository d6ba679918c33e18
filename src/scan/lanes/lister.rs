//! From masks to offsets in the caller's buffer.

use super::masks::opaque;
use super::{BIT_POSITIONS, Lanes, SHORT_QUADS};

pub struct Lister<'a> {
    pub base: u32,
    pub room: &'a mut [u32],
}

impl Lister<'_> {
    /// Writes the `starts` of the block at `start`, and returns whether room is left. With `all`, they are every lane
    /// that holds text.
    #[inline(always)]
    pub fn write<V: Lanes>(&mut self, proof: V, start: usize, starts: u64, all: bool) -> bool {
        let (room, base) = (std::mem::take(&mut self.room), self.base + start as u32);
        let found = starts.count_ones() as usize;
        let Some(slots) = room.first_chunk_mut() else {
            proof.write_first_positions(starts, base, room);
            self.room = room.get_mut(found..).unwrap_or_default();
            return !self.room.is_empty();
        };
        if all {
            proof.write_all_positions(base, slots)
        } else {
            proof.write_positions(starts, base, slots)
        }
        self.room = &mut room[found..];
        true
    }
}

/// Writes `base` plus the position of each bit of `starts`, for a short text with a slot for each of its units.
/// With `all`, every unit has its bit. Masks, or stores that overlap as the loads did, spare a branch on the length.
#[inline(always)]
pub fn write_short<V: Lanes>(proof: V, starts: u64, all: bool, base: u32, slots: &mut [u32]) {
    if V::HAS_MASKS {
        return proof.write_short_positions(starts, all, base, slots);
    }
    let Some(last) = slots.len().checked_sub(4) else { return };
    // Were these positions known, each would be stored by itself.
    let firsts = QUAD_POSITIONS[opaque(15) as usize & 15].map(|position| base + position);
    let lasts = firsts.map(|first| first + last as u32);
    for index in 0..SHORT_QUADS {
        let (lane, mut quad) = (last.min(4 * index), [0; 4]);
        let passed = if all { lane } else { (starts & !(u64::MAX << lane)).count_ones() as usize };
        for (slot, offset) in quad.iter_mut().enumerate() {
            *offset = match all {
                true => lasts[slot].min(firsts[slot] + 4 * index as u32),
                false => base + lane as u32 + QUAD_POSITIONS[(starts >> lane & 15) as usize][slot],
            };
        }
        // SAFETY: at most `lane` bits were passed, and there are four slots from `lane` on.
        unsafe { slots.as_mut_ptr().add(passed).cast::<[u32; 4]>().write(quad) };
    }
}

/// For each value of a nibble, the positions of its bits.
static QUAD_POSITIONS: [[u32; 4]; 16] = {
    let (mut table, mut index) = ([[0; 4]; 16], 0);
    while index < 64 {
        table[index / 4][index % 4] = BIT_POSITIONS[index / 4][index % 4] as u32;
        index += 1;
    }
    table
};
