//! The lanes as four NEON registers, dealt out in turn: byte `i` of register `r` is lane `4 * i + r`.
//!
//! NEON has no instruction that makes a mask of a comparison, and the rules need many masks. In this order the
//! four registers fold into one mask in five instructions, where lanes in a row would take nine.

use std::arch::aarch64::*;
use std::arch::asm;

use super::notable::RANGES;
use super::{BIT_POSITIONS, BLOCK_LEN, ByteSet, Lanes, ROW_STARTS, quads};

pub fn can_run() -> bool {
    std::arch::is_aarch64_feature_detected!("neon")
}

/// A shuffle reaches 64 entries. The 64 pages from this one on, wrapping round, have nearly all that is notable.
const NEAR_START: u8 = 0xF8;
/// The rest, surrogates among it, is less than 32 pages to either side of this one.
const FAR_CENTRE: u8 = 0xC1;

/// `RANGES`, in tables that are small enough to shuffle.
struct SmallRanges {
    near_first: [u8; 64],
    near_len: [u8; 64],
    /// 255 if either page at this distance has a notable unit.
    far: [u8; 32],
}

static SMALL_RANGES: SmallRanges = {
    let mut small = SmallRanges { near_first: [0; 64], near_len: [0; 64], far: [0; 32] };
    let mut page = 0;
    while page < 256 {
        let near = (page as u8).wrapping_sub(NEAR_START) as usize;
        if near < 64 {
            (small.near_first[near], small.near_len[near]) = (RANGES.first[page], RANGES.len[page]);
        } else if RANGES.len[page] > 0 {
            // This does not compile if a new version of Unicode has a notable page in neither place.
            small.far[(page as u8).abs_diff(FAR_CENTRE) as usize] = 255;
        }
        page += 1;
    }
    small
};

// The optimiser takes the intrinsics for the next two instructions apart, and the pieces cost up to three times as
// much. `vld4q_u16` fares worse still.

/// 255 in each byte where the two have a bit in common.
#[inline(always)]
fn test_bits(bytes: uint8x16_t, bits: uint8x16_t) -> uint8x16_t {
    let found;
    // SAFETY: this touches only its operands, and a vector type proves the instruction set.
    unsafe {
        asm!("cmtst {:v}.16b, {:v}.16b, {:v}.16b", lateout(vreg) found, in(vreg) bytes, in(vreg) bits,
            options(pure, nomem, nostack, preserves_flags));
    }
    found
}

/// The `bits` of each byte from `chosen`, and the others from `rest`.
#[inline(always)]
fn select_bits(bits: u8, mut chosen: uint8x16_t, rest: uint8x16_t) -> uint8x16_t {
    // SAFETY: as above.
    unsafe {
        asm!("bif {:v}.16b, {:v}.16b, {:v}.16b", inout(vreg) chosen, in(vreg) rest, in(vreg) vdupq_n_u8(bits),
            options(pure, nomem, nostack, preserves_flags));
    }
    chosen
}

/// `step` in each element. Were it known, a series of sums would become as many constants to load.
#[inline(always)]
fn hidden_step(step: u32) -> uint32x4_t {
    // SAFETY: this module is compiled only for processors with NEON, and the template has no instruction.
    unsafe {
        let mut steps = vdupq_n_u32(step);
        asm!("/* {:v} */", inout(vreg) steps, options(pure, nomem, nostack, preserves_flags));
        steps
    }
}

/// Unless it is `WHOLE`, it has 32 lanes in a row in the first two registers, and work on the others folds away.
#[derive(Clone, Copy)]
pub struct Neon<const WHOLE: bool = true> {
    bytes: [uint8x16_t; 4],
    /// All are known to be 0. The optimiser cannot see that through assembly, and whole rules fold away with it.
    blank: bool,
}

impl<const WHOLE: bool> Neon<WHOLE> {
    #[inline(always)]
    fn each(register: impl Fn(usize) -> uint8x16_t) -> Self {
        Neon { bytes: [register(0), register(1), register(2), register(3)], blank: false }
    }

    /// One bit for each lane, all of which are 0 or 255.
    #[inline(always)]
    fn mask(self) -> u64 {
        let [first, second, third, fourth] = self.bytes;
        if !WHOLE {
            // SAFETY: `self` proves the instruction set, and `BITS` is one vector long.
            return unsafe {
                let bits = vld1q_u8(ByteSet::BITS.as_ptr());
                let pairs = vpaddq_u8(vandq_u8(first, bits), vandq_u8(second, bits));
                let nibbles = vpaddq_u8(pairs, pairs);
                vgetq_lane_u32::<0>(vreinterpretq_u32_u8(vpaddq_u8(nibbles, nibbles))).into()
            };
        }
        // Both nibbles of byte `i` come to hold lanes `4 * i..4 * i + 4`. Narrowing keeps one of each byte.
        let nibbles = select_bits(0x33, select_bits(0x55, first, second), select_bits(0x55, third, fourth));
        // SAFETY: `self` proves the instruction set.
        unsafe { vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(nibbles)))) }
    }
}

impl<const WHOLE: bool> Lanes for Neon<WHOLE> {
    type Short = Neon<false>;

    const MASKS: usize = 2;

    #[inline(never)]
    #[target_feature(enable = "neon")]
    unsafe fn enabled<R>(body: impl FnOnce() -> R) -> R {
        body()
    }

    #[inline(always)]
    unsafe fn load(units: &[u16; BLOCK_LEN]) -> (Self, Self) {
        const { assert!(WHOLE) };
        // SAFETY: the caller vouches for the instruction set, and the two loads read the array's 128 bytes.
        unsafe {
            let (mut front, mut back) = ([vdupq_n_u8(0); 4], [vdupq_n_u8(0); 4]);
            asm!(
                "ld4 {{v0.8h, v1.8h, v2.8h, v3.8h}}, [{units}], #64",
                "ld4 {{v4.8h, v5.8h, v6.8h, v7.8h}}, [{units}]",
                units = inout(reg) units.as_ptr() => _,
                out("v0") front[0], out("v1") front[1], out("v2") front[2], out("v3") front[3],
                out("v4") back[0], out("v5") back[1], out("v6") back[2], out("v7") back[3],
                options(pure, readonly, nostack, preserves_flags),
            );
            (Self::each(|r| vuzp1q_u8(front[r], back[r])), Self::each(|r| vuzp2q_u8(front[r], back[r])))
        }
    }

    #[inline(always)]
    unsafe fn load_short(units: &[u16]) -> (Neon<false>, Neon<false>) {
        // SAFETY: the caller vouches for the instruction set and the length.
        unsafe {
            let (quads, bytes) = (quads(units), vdupq_n_u8(2 * units.len() as u8));
            let [first, second, third] = [0, 2, 4].map(|index| {
                // A byte of a quad that was read from further back is as many places further on.
                let ends = vcombine_u8(vdup_n_u8(8 * index + 8), vdup_n_u8(8 * index + 16));
                let places =
                    vcombine_u8(vcreate_u8(0x0706_0504_0302_0100), vcreate_u8(0x0F0E_0D0C_0B0A_0908));
                let is_past = vcgeq_u8(vaddq_u8(places, vdupq_n_u8(8 * index)), bytes);
                let pair = vcombine_u8(
                    vcreate_u8(quads[usize::from(index)]),
                    vcreate_u8(quads[usize::from(index) + 1]),
                );
                vqtbl1q_u8(pair, vorrq_u8(vaddq_u8(places, vqsubq_u8(ends, bytes)), is_past))
            });
            let zeros = vdupq_n_u8(0);
            (
                Neon {
                    bytes: [vuzp1q_u8(first, second), vuzp1q_u8(third, zeros), zeros, zeros],
                    blank: false,
                },
                Neon {
                    bytes: [vuzp2q_u8(first, second), vuzp2q_u8(third, zeros), zeros, zeros],
                    blank: false,
                },
            )
        }
    }

    #[inline(always)]
    unsafe fn are_ascii(units: &[u16; BLOCK_LEN]) -> bool {
        // SAFETY: the caller vouches for the instruction set, and the array is as long as the vectors.
        unsafe {
            let halves = |at: usize| {
                vorrq_u16(vld1q_u16(units.as_ptr().add(at)), vld1q_u16(units.as_ptr().add(at + 32)))
            };
            vmaxvq_u16(vorrq_u16(vorrq_u16(halves(0), halves(8)), vorrq_u16(halves(16), halves(24)))) < 0x80
        }
    }

    #[inline(always)]
    unsafe fn copy_small(units: *const u16, _available: usize, capitals: u16, least: u16, out: *mut u16) {
        // SAFETY: the caller vouches for the instruction set and the memory.
        unsafe {
            for (at, units) in [0, 8, 16, 24].map(|at| (at, vld1q_u16(units.add(at)))) {
                let units = vmaxq_u16(units, vdupq_n_u16(least));
                let capitals = vcltq_u16(vsubq_u16(units, vdupq_n_u16(b'A'.into())), vdupq_n_u16(capitals));
                vst1q_u16(out.add(at), vorrq_u16(units, vandq_u16(capitals, vdupq_n_u16(0x20))));
            }
        }
    }

    #[inline(always)]
    unsafe fn may_spell(units: &[u16; BLOCK_LEN], misses: &[u8; 16]) -> bool {
        // SAFETY: the caller vouches for the instruction set, and each array is as long as its loads.
        unsafe {
            let [a, b, c, d] = [0, 16, 32, 48].map(|at| {
                let low = vld2q_u8(units.as_ptr().add(at).cast()).0;
                let one = vreinterpretq_u64_u8(vqtbl1q_u8(
                    vld1q_u8(misses.as_ptr()),
                    vandq_u8(low, vdupq_n_u8(15)),
                ));
                let two = vorrq_u64(one, vshrq_n_u64::<9>(one));
                vorrq_u64(two, vorrq_u64(vshrq_n_u64::<18>(two), vshrq_n_u64::<36>(two)))
            });
            let all = vandq_u64(vandq_u64(a, b), vandq_u64(c, d));
            !(vgetq_lane_u64::<0>(all) & vgetq_lane_u64::<1>(all)) & ROW_STARTS != 0
        }
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> Self {
        // SAFETY: `self` proves the instruction set.
        Neon { bytes: [unsafe { vdupq_n_u8(byte) }; 4], blank: byte == 0 }
    }

    #[inline(always)]
    fn equals(self, byte: u8) -> u64 {
        if self.blank && byte != 0 {
            return 0;
        }
        // SAFETY: `self` proves the instruction set.
        Self::each(|r| unsafe { vceqq_u8(self.bytes[r], vdupq_n_u8(byte)) }).mask()
    }

    #[inline(always)]
    fn within(self, first: u8, last: u8) -> u64 {
        // SAFETY: `self` proves the instruction set.
        Self::each(|r| unsafe {
            vcleq_u8(vsubq_u8(self.bytes[r], vdupq_n_u8(first)), vdupq_n_u8(last - first))
        })
        .mask()
    }

    #[inline(always)]
    fn has(self, bits: u8) -> u64 {
        if self.blank {
            return 0;
        }
        // SAFETY: `self` proves the instruction set.
        Self::each(|r| test_bits(self.bytes[r], unsafe { vdupq_n_u8(bits) })).mask()
    }

    #[inline(always)]
    fn in_set(self, set: &ByteSet) -> u64 {
        // SAFETY: `self` proves the instruction set, the set is two vectors long, and `BITS` is one.
        Self::each(|r| unsafe {
            let bytes = self.bytes[r];
            let index = vsliq_n_u8::<4>(bytes, vshrq_n_u8::<7>(bytes));
            let members = vqtbl2q_u8(vld1q_u8_x2(set.halves.as_ptr().cast()), index);
            test_bits(members, vqtbl1q_u8(vld1q_u8(ByteSet::BITS.as_ptr()), vshrq_n_u8::<4>(bytes)))
        })
        .mask()
    }

    #[inline(always)]
    fn by_nibbles(self, [lows, highs]: &[[u8; 16]; 2]) -> Self {
        // SAFETY: `self` proves the instruction set, and each table is one vector long.
        Self::each(|r| unsafe {
            vandq_u8(
                vqtbl1q_u8(vld1q_u8(lows.as_ptr()), vandq_u8(self.bytes[r], vdupq_n_u8(15))),
                vqtbl1q_u8(vld1q_u8(highs.as_ptr()), vshrq_n_u8::<4>(self.bytes[r])),
            )
        })
    }

    #[inline(always)]
    fn notable(low: Self, high: Self) -> u64 {
        // SAFETY: `low` proves the instruction set, and each table is as long as its load.
        Self::each(|r| unsafe {
            let near = vsubq_u8(high.bytes[r], vdupq_n_u8(NEAR_START));
            let first = vqtbl4q_u8(vld1q_u8_x4(SMALL_RANGES.near_first.as_ptr()), near);
            let len = vqtbl4q_u8(vld1q_u8_x4(SMALL_RANGES.near_len.as_ptr()), near);
            let in_range = vcltq_u8(vminq_u8(vsubq_u8(low.bytes[r], first), vdupq_n_u8(254)), len);
            let far = vabdq_u8(high.bytes[r], vdupq_n_u8(FAR_CENTRE));
            vqtbx2q_u8(in_range, vld1q_u8_x2(SMALL_RANGES.far.as_ptr()), far)
        })
        .mask()
    }

    #[inline(always)]
    fn look_up<T: Copy>(self, row: &[T; 128]) -> Self {
        const { assert!(size_of::<T>() == 1) };
        let classes = row.as_ptr().cast::<u8>();
        // SAFETY: `self` proves the instruction set, and a row is twice 64 bytes long.
        unsafe {
            let (front, back) = (vld1q_u8_x4(classes), vld1q_u8_x4(classes.add(64)));
            Self::each(|r| {
                let index = vandq_u8(self.bytes[r], vdupq_n_u8(0x7F));
                vqtbx4q_u8(vqtbl4q_u8(front, index), back, veorq_u8(index, vdupq_n_u8(0x40)))
            })
        }
    }

    #[inline(always)]
    fn merge(self, lanes: u64, other: Self) -> Self {
        const { assert!(WHOLE) };
        // SAFETY: `self` proves the instruction set.
        Self::each(|r| unsafe {
            // Each byte of the mask goes to two neighbours, which test one nibble each.
            let bytes = vreinterpretq_u8_u64(vdupq_n_u64(lanes));
            let chosen = test_bits(vzip1q_u8(bytes, bytes), vreinterpretq_u8_u16(vdupq_n_u16(0x1001 << r)));
            vorrq_u8(self.bytes[r], vandq_u8(chosen, other.bytes[r]))
        })
    }

    #[inline(always)]
    fn write_positions(self, mask: u64, base: u32, out: &mut [u32; BLOCK_LEN]) {
        // SAFETY: `self` proves the instruction set. Each byte of the mask advances by at most 8, so the
        // last of the 8 rounds of 8 elements ends within the 64.
        unsafe {
            let counts = vget_lane_u64::<0>(vreinterpret_u64_u8(vcnt_u8(vcreate_u8(mask))));
            let (mut slot, mut offset) = (out.as_mut_ptr(), vdupq_n_u32(base));
            let step = hidden_step(8);
            for (byte, count) in mask.to_le_bytes().into_iter().zip(counts.to_le_bytes()) {
                let positions = vmovl_u8(vld1_u8(BIT_POSITIONS[usize::from(byte)].as_ptr()));
                vst1q_u32(slot, vaddw_u16(offset, vget_low_u16(positions)));
                vst1q_u32(slot.add(4), vaddw_high_u16(offset, positions));
                slot = slot.add(count.into());
                offset = vaddq_u32(offset, step);
            }
        }
    }

    #[inline(always)]
    fn write_all_positions(self, base: u32, out: &mut [u32; BLOCK_LEN]) {
        // SAFETY: `self` proves the instruction set, and each array is one vector long.
        unsafe {
            let mut positions = vaddq_u32(vdupq_n_u32(base), vld1q_u32([0, 1, 2, 3].as_ptr()));
            let step = hidden_step(4);
            for slots in out.as_chunks_mut::<4>().0 {
                vst1q_u32(slots.as_mut_ptr(), positions);
                positions = vaddq_u32(positions, step);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_small_tables_miss_nothing_and_add_nothing_near() {
        for start in (0..=u16::MAX).step_by(BLOCK_LEN) {
            let units = std::array::from_fn(|lane| start + lane as u16);
            // SAFETY: this module is compiled only for processors with NEON.
            let (low, high) = unsafe { <Neon>::load(&units) };
            let found = Neon::notable(low, high);
            for (lane, unit) in units.into_iter().enumerate() {
                let [low, page] = unit.to_le_bytes();
                let (first, len) = (RANGES.first[usize::from(page)], RANGES.len[usize::from(page)]);
                let expected = len == 255 || low.wrapping_sub(first) < len;
                if expected || page.abs_diff(FAR_CENTRE) >= 32 {
                    assert_eq!(found >> lane & 1 != 0, expected, "U+{unit:04X}");
                }
            }
        }
    }
}
