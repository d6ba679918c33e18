//! Fills the slots of a filter. The `xorf` crate builds such filters, but only for sets, with no values.

use super::filter::{Entry, Shape};

/// The entries, each with a slot that no later one uses, if there is such an order.
fn peel(entries: &[(u64, Entry)], shape: Shape, slot_count: usize) -> Option<Vec<(usize, usize)>> {
    let slots_of = |index: usize| shape.slots_and_fingerprint(entries[index].0).0.map(|slot| slot as usize);
    // Where only one entry uses a slot, the XOR of its users is that entry.
    let (mut users, mut counts) = (vec![0; slot_count], vec![0; slot_count]);
    for index in 0..entries.len() {
        for slot in slots_of(index) {
            (users[slot], counts[slot]) = (users[slot] ^ index, counts[slot] + 1);
        }
    }
    let (mut order, mut pending) = (Vec::new(), Vec::from_iter(0..slot_count));
    while let Some(own) = pending.pop() {
        if counts[own] == 1 {
            let index = users[own];
            order.push((index, own));
            for slot in slots_of(index) {
                (users[slot], counts[slot]) = (users[slot] ^ index, counts[slot] - 1);
                pending.push(slot);
            }
        }
    }
    (order.len() == entries.len()).then_some(order)
}

fn pack(slots: &[u32], slot_bits: usize) -> Vec<u8> {
    let mut bytes = vec![0; (slots.len() * slot_bits).div_ceil(8) + 3];
    for (index, slot) in slots.iter().enumerate() {
        let bit = index * slot_bits;
        for (byte, part) in bytes[bit / 8..].iter_mut().zip((slot << (bit % 8)).to_le_bytes()) {
            *byte |= part;
        }
    }
    bytes
}

/// The smallest filter that holds the entries. Nothing in it is random.
pub fn build(entries: &[(u64, Entry)], slot_bits: u32) -> (Shape, Vec<u8>) {
    let count = entries.len() as u32;
    let segment_len = 1 << (count.ilog2() * 4 / 7 + 2).min(12);
    let (shape, slot_count, order) = ((count + count / 9) / segment_len..2 * count / segment_len)
        .find_map(|segments| {
            let shape = Shape { slot_bits, segment_len, first_slots: (segments - 2) * segment_len };
            let slot_count = (segments * segment_len) as usize;
            Some((shape, slot_count, peel(entries, shape, slot_count)?))
        })
        .expect("no two entries have one hash");

    let mut slots = vec![0; slot_count];
    for (index, own) in order.into_iter().rev() {
        let (hash, Entry(value)) = entries[index];
        let (three, fingerprint) = shape.slots_and_fingerprint(hash);
        let missing = three.iter().fold(value ^ fingerprint, |bits, &slot| bits ^ slots[slot as usize]);
        slots[own] = missing % (1 << slot_bits);
    }
    (shape, pack(&slots, slot_bits as usize))
}
