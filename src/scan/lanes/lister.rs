//! From masks to offsets in the caller's buffer.

use super::Lanes;
use super::block::Block;

pub struct Lister<'a> {
    pub base: u32,
    pub room: &'a mut [u32],
}

impl Lister<'_> {
    /// Returns whether room is left. With `all`, `starts` is every lane that holds text.
    #[inline(always)]
    pub fn write<V: Lanes>(&mut self, block: &Block<V>, starts: u64, all: bool) -> bool {
        let (room, base) = (std::mem::take(&mut self.room), self.base + block.start as u32);
        let found = starts.count_ones() as usize;
        let Some(slots) = room.first_chunk_mut() else {
            block.low.write_first_positions(starts, base, room);
            self.room = room.get_mut(found..).unwrap_or_default();
            return !self.room.is_empty();
        };
        if all {
            block.low.write_all_positions(base, slots)
        } else {
            block.low.write_positions(starts, base, slots)
        }
        self.room = &mut room[found..];
        true
    }
}
