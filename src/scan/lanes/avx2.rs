//! The lanes as two AVX2 registers.

use std::arch::x86_64::*;

use super::masks::opaque;
use super::notable::SLOTS;
use super::{BIT_POSITIONS, BLOCK_LEN, ByteSet, Lanes, ROW_STARTS, quads};

pub fn can_run() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("lzcnt")
        && is_x86_feature_detected!("popcnt")
}

/// Unless it is `WHOLE`, no mask reads the second register, so all work on that folds away.
#[derive(Clone, Copy)]
pub struct Avx2<const WHOLE: bool = true>([__m256i; 2]);

/// A shuffle that puts the low bytes of eight units before their high bytes.
const BYTES_APART: [u8; 16] = [0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15];

/// Evaluates an expression for both registers. A closure might be compiled without the instruction set.
macro_rules! each {
    (|$half:ident| $value:expr) => {
        Self([
            {
                let $half = 0;
                $value
            },
            {
                let $half = 1;
                $value
            },
        ])
    };
}

impl<const WHOLE: bool> Avx2<WHOLE> {
    /// The top bit of each lane.
    #[inline(always)]
    fn mask(self) -> u64 {
        // SAFETY: `self` proves the instruction set.
        let (front, back) = unsafe { (_mm256_movemask_epi8(self.0[0]), _mm256_movemask_epi8(self.0[1])) };
        u64::from(front as u32) | if WHOLE { u64::from(back as u32) << 32 } else { 0 }
    }

    #[inline(always)]
    fn byte(self, byte: u8) -> __m256i {
        // SAFETY: `self` proves the instruction set.
        unsafe { _mm256_set1_epi8(byte as i8) }
    }

    #[inline(always)]
    fn high_nibbles(self, half: usize) -> __m256i {
        // SAFETY: `self` proves the instruction set.
        unsafe { _mm256_and_si256(_mm256_srli_epi16::<4>(self.0[half]), self.byte(15)) }
    }

    /// 255 in each lane that is in `set`.
    #[inline(always)]
    fn members(self, set: &ByteSet) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            each!(|half| {
                let bytes = self.0[half];
                let members = _mm256_or_si256(
                    _mm256_shuffle_epi8(self.table(&set.halves[0]), bytes),
                    _mm256_shuffle_epi8(self.table(&set.halves[1]), _mm256_xor_si256(bytes, self.byte(0x80))),
                );
                let bit = _mm256_shuffle_epi8(self.table(&ByteSet::BITS), self.high_nibbles(half));
                _mm256_cmpeq_epi8(_mm256_and_si256(members, bit), bit)
            })
        }
    }

    /// The low and the high bytes, from registers that have them apart in each eight units.
    #[inline(always)]
    fn unpack(self, odd: Self) -> (Self, Self) {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            (
                each!(|half| _mm256_unpacklo_epi64(self.0[half], odd.0[half])),
                each!(|half| _mm256_unpackhi_epi64(self.0[half], odd.0[half])),
            )
        }
    }

    /// A table for shuffles, from 16 one-byte values.
    #[inline(always)]
    fn table<T>(self, bytes: &[T; 16]) -> __m256i {
        const { assert!(size_of::<T>() == 1) };
        // SAFETY: `self` proves the instruction set, and the array is 16 bytes long.
        unsafe { _mm256_broadcastsi128_si256(_mm_loadu_si128(bytes.as_ptr().cast())) }
    }
}

impl<const WHOLE: bool> Lanes for Avx2<WHOLE> {
    type Short = Avx2<false>;

    const MIN_LEN: usize = 8;
    const MASKS: usize = 4;

    #[inline(never)]
    #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
    unsafe fn enabled<R>(body: impl FnOnce() -> R) -> R {
        body()
    }

    #[inline(always)]
    unsafe fn load(units: &[u16; BLOCK_LEN]) -> (Self, Self) {
        let eighths = units.as_ptr().cast::<__m128i>();
        // SAFETY: the caller vouches for the instruction set, and the array is eight 16-byte vectors long.
        unsafe {
            // Unpacking works within 16-byte halves, so the loads cross the halves over beforehand.
            let order = _mm256_broadcastsi128_si256(_mm_loadu_si128(BYTES_APART.as_ptr().cast()));
            let even = each!(|half| {
                _mm256_shuffle_epi8(
                    _mm256_loadu2_m128i(eighths.add(4 * half + 2), eighths.add(4 * half)),
                    order,
                )
            });
            let odd = each!(|half| {
                let units = _mm256_loadu2_m128i(eighths.add(4 * half + 3), eighths.add(4 * half + 1));
                _mm256_shuffle_epi8(units, order)
            });
            even.unpack(odd)
        }
    }

    /// Eight units that would reach past the end are read from just before it, and the shuffle moves them down.
    #[inline(always)]
    unsafe fn load_last(units: &[u16], len: usize) -> (Self, Self) {
        let mut padded = [0; 8];
        let units = if units.len() < 8 {
            padded.iter_mut().rev().zip(units.iter().rev()).for_each(|(slot, &unit)| *slot = unit);
            &padded
        } else {
            units
        };
        let (first, last) = (units.len() - len, units.len() - 8);
        let eighth = |index: usize| units.as_ptr().wrapping_add(last.min(first + 8 * index)).cast();
        // SAFETY: the caller vouches for the instruction set, and no load starts after the last eight units do.
        unsafe {
            // An index that is moved past 15 gets the top bit, which gives a zero.
            let order = _mm256_broadcastsi128_si256(_mm_loadu_si128(BYTES_APART.as_ptr().cast()));
            let (order, bytes) =
                (_mm256_add_epi8(order, _mm256_set1_epi8(0x70)), _mm256_set1_epi8(2 * len as i8));
            macro_rules! eighths {
                ($index:expr) => {{
                    let end = |index: usize| (16 * index + 16) as i8;
                    let ends = _mm256_set_m128i(_mm_set1_epi8(end($index + 2)), _mm_set1_epi8(end($index)));
                    let order = _mm256_adds_epu8(order, _mm256_subs_epu8(ends, bytes));
                    _mm256_shuffle_epi8(_mm256_loadu2_m128i(eighth($index + 2), eighth($index)), order)
                }};
            }
            each!(|half| eighths!(4 * half)).unpack(each!(|half| eighths!(4 * half + 1)))
        }
    }

    #[inline(always)]
    unsafe fn load_short(units: &[u16]) -> (Avx2<false>, Avx2<false>) {
        // SAFETY: the caller vouches for the instruction set and the length.
        unsafe {
            let [a, b, c, d, e, f] = quads(units).map(u64::cast_signed);
            let bits = _mm256_set1_epi64x(16 * units.len() as i64);
            let order = _mm256_broadcastsi128_si256(_mm_loadu_si128(BYTES_APART.as_ptr().cast()));
            let even = _mm256_subs_epu16(_mm256_setr_epi64x(64, 128, 320, 384), bits);
            let even = _mm256_shuffle_epi8(_mm256_srlv_epi64(_mm256_setr_epi64x(a, b, e, f), even), order);
            let odd = _mm256_subs_epu16(_mm256_setr_epi64x(192, 256, 0, 0), bits);
            let odd = _mm256_shuffle_epi8(_mm256_srlv_epi64(_mm256_setr_epi64x(c, d, 0, 0), odd), order);
            Avx2([even; 2]).unpack(Avx2([odd; 2]))
        }
    }

    #[inline(always)]
    unsafe fn are_ascii(units: &[u16; BLOCK_LEN]) -> bool {
        // SAFETY: the caller vouches for the instruction set, and the array is as long as the vectors.
        unsafe {
            let [a, b, c, d] = units.as_ptr().cast::<[__m256i; 4]>().read_unaligned();
            let all = _mm256_or_si256(_mm256_or_si256(a, b), _mm256_or_si256(c, d));
            _mm256_testz_si256(all, _mm256_set1_epi16(!0x7F)) != 0
        }
    }

    #[inline(always)]
    unsafe fn copy_small(units: *const u16, _available: usize, capitals: u16, least: u16, out: *mut u16) {
        // SAFETY: the caller vouches for the instruction set and the memory.
        unsafe {
            let mut halves = units.cast::<[__m256i; 2]>().read_unaligned();
            for half in &mut halves {
                // The comparison is signed, so `A` is moved to the least value.
                let letters = _mm256_add_epi16(*half, _mm256_set1_epi16(i16::MIN.wrapping_sub(b'A'.into())));
                let capitals = _mm256_cmpgt_epi16(_mm256_set1_epi16(i16::MIN + capitals as i16), letters);
                *half = _mm256_or_si256(*half, _mm256_and_si256(capitals, _mm256_set1_epi16(0x20)));
                *half = _mm256_max_epu16(*half, _mm256_set1_epi16(least as i16));
            }
            out.cast::<[__m256i; 2]>().write_unaligned(halves);
        }
    }

    #[inline(always)]
    unsafe fn may_spell(units: &[u16; BLOCK_LEN], misses: &[u8; 16]) -> bool {
        // SAFETY: the caller vouches for the instruction set, and each array is as long as its loads.
        unsafe {
            let (quarters, nibble) =
                (units.as_ptr().cast::<[__m256i; 4]>().read_unaligned(), _mm256_set1_epi16(15));
            let misses = _mm256_broadcastsi128_si256(_mm_loadu_si128(misses.as_ptr().cast()));
            // Packing changes the order of the octets, which does not matter here.
            let Self([front, back]) = each!(|half| {
                let (first, second) = (quarters[2 * half], quarters[2 * half + 1]);
                let nibbles =
                    _mm256_packus_epi16(_mm256_and_si256(first, nibble), _mm256_and_si256(second, nibble));
                let one = _mm256_shuffle_epi8(misses, nibbles);
                let two = _mm256_or_si256(one, _mm256_srli_epi64::<9>(one));
                let four = _mm256_or_si256(two, _mm256_srli_epi64::<18>(two));
                _mm256_or_si256(four, _mm256_srli_epi64::<36>(two))
            });
            _mm256_testc_si256(_mm256_and_si256(front, back), _mm256_set1_epi64x(ROW_STARTS.cast_signed()))
                == 0
        }
    }

    #[inline(always)]
    unsafe fn has_page(units: &[u16; BLOCK_LEN], pages: &ByteSet) -> bool {
        // SAFETY: the caller vouches for the instruction set, and the array is four vectors long.
        unsafe {
            let quarters = units.as_ptr().cast::<[__m256i; 4]>().read_unaligned();
            let high = each!(|half| _mm256_packus_epi16(
                _mm256_srli_epi16::<8>(quarters[2 * half]),
                _mm256_srli_epi16::<8>(quarters[2 * half + 1])
            ));
            let Self([front, back]) = high.members(pages);
            _mm256_movemask_epi8(_mm256_or_si256(front, back)) != 0
        }
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> Self {
        Self([self.byte(byte); 2])
    }

    #[inline(always)]
    fn equals(self, byte: u8) -> u64 {
        // SAFETY: `self` proves the instruction set.
        unsafe { each!(|half| _mm256_cmpeq_epi8(self.0[half], self.byte(byte))).mask() }
    }

    #[inline(always)]
    fn within(self, first: u8, last: u8) -> u64 {
        // The comparison is signed, so the range is moved to begin at -128.
        let (shift, end) =
            (self.byte(0x80u8.wrapping_sub(first)), self.byte((last - first).wrapping_add(0x81)));
        // SAFETY: `self` proves the instruction set.
        unsafe { each!(|half| _mm256_cmpgt_epi8(end, _mm256_add_epi8(self.0[half], shift))).mask() }
    }

    #[inline(always)]
    fn has(self, bits: u8) -> u64 {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            if bits.is_power_of_two() {
                let to_top = _mm_cvtsi32_si128(bits.leading_zeros() as i32);
                each!(|half| _mm256_sll_epi16(self.0[half], to_top)).mask()
            } else {
                !each!(|half| _mm256_and_si256(self.0[half], self.byte(bits))).equals(0)
            }
        }
    }

    #[inline(always)]
    fn in_set(self, set: &ByteSet) -> u64 {
        self.members(set).mask()
    }

    #[inline(always)]
    fn by_nibbles(self, [lows, highs]: &[[u8; 16]; 2]) -> Self {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            each!(|half| _mm256_and_si256(
                _mm256_shuffle_epi8(self.table(lows), _mm256_and_si256(self.0[half], self.byte(15))),
                _mm256_shuffle_epi8(self.table(highs), self.high_nibbles(half)),
            ))
        }
    }

    #[inline(always)]
    fn notable(low: Self, high: Self) -> u64 {
        let in_notable_page = high.members(&SLOTS.notable_pages);
        // SAFETY: `low` proves the instruction set.
        let found = unsafe {
            each!(|half| {
                let keys = _mm256_shuffle_epi8(low.table(&SLOTS.keys), high.high_nibbles(half));
                let slots = _mm256_xor_si256(high.0[half], keys);
                let has_slot =
                    _mm256_cmpeq_epi8(_mm256_shuffle_epi8(low.table(&SLOTS.pages), slots), high.0[half]);
                let shifted =
                    _mm256_add_epi8(low.0[half], _mm256_shuffle_epi8(low.table(&SLOTS.shifts), slots));
                let is_past = _mm256_cmpgt_epi8(shifted, _mm256_shuffle_epi8(low.table(&SLOTS.lasts), slots));
                _mm256_andnot_si256(_mm256_and_si256(has_slot, is_past), in_notable_page.0[half])
            })
        };
        opaque(found.mask())
    }

    #[inline(always)]
    fn look_up<T: Copy>(self, row: &[T; 128]) -> Self {
        let (lines, _) = row.as_chunks::<16>();
        // SAFETY: `self` proves the instruction set.
        unsafe {
            // A shuffle reads one line of 16 entries. The next three bits of a lane choose among the lines.
            each!(|half| {
                let index = _mm256_and_si256(self.0[half], self.byte(0x7F));
                let bits = [
                    _mm256_slli_epi16::<3>(index),
                    _mm256_slli_epi16::<2>(index),
                    _mm256_slli_epi16::<1>(index),
                ];
                macro_rules! choose {
                    ($line:literal) => { _mm256_shuffle_epi8(self.table(&lines[$line]), index) };
                    ($bit:literal, $lower:tt, $upper:tt) => { _mm256_blendv_epi8(choose!$lower, choose!$upper, bits[$bit]) };
                }
                choose!(2, (1, (0, (0), (1)), (0, (2), (3))), (1, (0, (4), (5)), (0, (6), (7))))
            })
        }
    }

    #[inline(always)]
    fn merge(self, lanes: u64, other: Self) -> Self {
        const REPEAT: i64 = 0x0101_0101_0101_0101;
        // SAFETY: `self` proves the instruction set.
        unsafe {
            let (mask, bits) = (_mm256_set1_epi64x(lanes as i64), self.table(&ByteSet::BITS));
            each!(|half| {
                let first = 4 * half as i64 * REPEAT;
                let spread =
                    _mm256_setr_epi64x(first, first + REPEAT, first + 2 * REPEAT, first + 3 * REPEAT);
                let chosen =
                    _mm256_cmpeq_epi8(_mm256_and_si256(_mm256_shuffle_epi8(mask, spread), bits), bits);
                _mm256_or_si256(self.0[half], _mm256_and_si256(chosen, other.0[half]))
            })
        }
    }

    #[inline(always)]
    fn write_positions(self, mask: u64, base: u32, out: &mut [u32; BLOCK_LEN]) {
        // SAFETY: `self` proves the instruction set. Each byte of the mask advances by at most 8, so the
        // last of the 8 stores of 8 elements ends within the 64.
        unsafe {
            let (mut slot, mut offset) = (out.as_mut_ptr(), _mm256_set1_epi32(base as i32));
            for byte in mask.to_le_bytes() {
                let positions = _mm_loadl_epi64(BIT_POSITIONS[usize::from(byte)].as_ptr().cast());
                _mm256_storeu_si256(slot.cast(), _mm256_add_epi32(_mm256_cvtepu8_epi32(positions), offset));
                slot = slot.add(byte.count_ones() as usize);
                offset = _mm256_add_epi32(offset, _mm256_set1_epi32(8));
            }
        }
    }
}
