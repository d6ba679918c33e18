//! From code units to code points, and back.

use crate::base::utf16;
use crate::scan::lanes::{BLOCK_LEN, Lanes};
use crate::scan::{Job, run};

/// Writes the first code points of `text`, and returns the units read and the values written. The rest of `out`
/// is scratch. It leaves the last of the text, or of the room, to the caller.
pub fn decode(text: &[u16], out: &mut [u32]) -> (usize, usize) {
    run(Decode { text, out })
}

/// The reverse of [`decode`]. It also stops before a value past U+10FFFF.
pub fn encode(code_points: &[u32], out: &mut [u16]) -> (usize, usize) {
    run(Encode { code_points, out })
}

struct Decode<'a> {
    text: &'a [u16],
    out: &'a mut [u32],
}

/// Copies each unit as a value. It compiles to the vector instructions that the caller has enabled.
#[inline(always)]
fn widen_block(units: &[u16; BLOCK_LEN], slots: &mut [u32; BLOCK_LEN]) {
    // Reading a part before writing it shows the optimiser that the two do not overlap.
    for (slots, units) in slots.as_chunks_mut::<16>().0.iter_mut().zip(units.as_chunks::<16>().0) {
        let units = *units;
        slots.iter_mut().zip(&units).for_each(|(slot, &unit)| *slot = unit.into());
    }
}

/// A closure for `$highs` or `$lows`, the surrogates of a block, might be compiled without the instruction set.
macro_rules! decode_each_block {
    ($job:expr, |$units:ident| $highs:expr, $lows:expr) => {{
        let Decode { text, out } = $job;
        let (mut at, mut written) = (0, 0);
        loop {
            let mut highs: u64 = 0;
            for ($units, slots) in text[at..].as_chunks().0.iter().zip(out[written..].as_chunks_mut().0) {
                highs = $highs;
                widen_block($units, slots);
                if highs != 0 {
                    break;
                }
                (at, written) = (at + BLOCK_LEN, written + BLOCK_LEN);
            }
            let next = text[at..]
                .first_chunk::<{ 2 * BLOCK_LEN }>()
                .zip(out[written..].first_chunk_mut::<{ 2 * BLOCK_LEN }>());
            let Some((source, room)) = next else { return (at, written) };
            let $units = &source.as_chunks().0[0];
            // After a pair, a block's worth of what follows it is copied again, one place further back.
            let (mut firsts, mut pairs) = (highs & $lows >> 1, 0);
            while firsts != 0 {
                let lane = firsts.trailing_zeros() as usize;
                room[lane - pairs] = utf16::combine(source[lane], source[lane + 1]);
                if let Some((units, slots)) =
                    source[lane + 2..].first_chunk().zip(room[lane - pairs + 1..].first_chunk_mut())
                {
                    widen_block(units, slots);
                }
                (firsts, pairs) = (firsts & (firsts - 1), pairs + 1);
            }
            let len = BLOCK_LEN - (highs >> (BLOCK_LEN - 1)) as usize;
            (at, written) = (at + len, written + len - pairs);
        }
    }};
}

impl Job for Decode<'_> {
    type Output = (usize, usize);

    fn scalar(self) -> (usize, usize) {
        #[inline(always)]
        fn lanes(units: &[u16; BLOCK_LEN], wanted: impl Fn(u16) -> bool) -> u64 {
            match units.iter().fold(0, |found, &unit| found | u16::from(wanted(unit))) {
                0 => 0,
                _ => units.iter().rfold(0, |lanes, &unit| lanes << 1 | u64::from(wanted(unit))),
            }
        }
        decode_each_block!(self, |units| lanes(units, utf16::is_high), lanes(units, utf16::is_low))
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> (usize, usize) {
        decode_each_block!(
            self,
            // SAFETY: the caller vouches for the instruction set.
            |units| unsafe { V::load(units) }.1.within(0xD8, 0xDB),
            // SAFETY: as above.
            unsafe { V::load(units) }.1.within(0xDC, 0xDF)
        )
    }
}

struct Encode<'a> {
    code_points: &'a [u32],
    out: &'a mut [u16],
}

impl Encode<'_> {
    #[inline(always)]
    fn run(self) -> (usize, usize) {
        const CHUNK_LEN: usize = 32;
        let Encode { code_points, out } = self;
        let (mut read, mut written) = (0, 0);
        while let Some((values, slots)) = code_points[read..]
            .first_chunk::<CHUNK_LEN>()
            .zip(out[written..].first_chunk_mut::<{ 2 * CHUNK_LEN }>())
        {
            let mut len = 0;
            match values.iter().fold(0, |bits, &value| bits | value) {
                ..0x1_0000 => {
                    let values = *values;
                    slots.iter_mut().zip(&values).for_each(|(slot, &value)| *slot = value as u16);
                    len = CHUNK_LEN;
                }
                _ if values.iter().all(|&value| value <= char::MAX.into()) => {
                    for &value in values {
                        let (is_pair, high) = (value > 0xFFFF, 0xD7C0 + (value >> 10 & 0x7FF) as u16);
                        slots[len % (2 * CHUNK_LEN)] =
                            std::hint::select_unpredictable(is_pair, high, value as u16);
                        slots[(len + 1) % (2 * CHUNK_LEN)] = 0xDC00 | value as u16 & 0x3FF;
                        len += 1 + usize::from(is_pair);
                    }
                }
                _ => break,
            }
            (read, written) = (read + CHUNK_LEN, written + len);
        }
        (read, written)
    }
}

impl Job for Encode<'_> {
    type Output = (usize, usize);

    fn scalar(self) -> (usize, usize) {
        self.run()
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> (usize, usize) {
        self.run()
    }
}
