//! The lanes as one AVX-512 register. It needs VBMI2: Ice Lake, Zen 4 and later.

#[cfg(avx512_model)]
#[path = "../../../tests/support/avx512_model.rs"]
mod model;

#[cfg(not(avx512_model))]
use std::arch::x86_64::*;

#[cfg(avx512_model)]
use model::*;

use super::notable::RANGES;
use super::{BLOCK_LEN, ByteSet, HALF_BLOCK_LEN, Lanes, ROW_STARTS};

pub fn can_run() -> bool {
    cfg!(avx512_model)
        || is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512vbmi")
            && is_x86_feature_detected!("avx512vbmi2")
            && super::avx2::can_run()
}

#[derive(Clone, Copy)]
pub struct Avx512(__m512i);

/// Lane `i` holds `first + i * step / divisor`.
const fn ramp(first: usize, step: usize, divisor: usize) -> __m512i {
    let mut bytes = [0u8; 64];
    let mut lane = 0;
    while lane < 64 {
        bytes[lane] = (first + lane * step / divisor) as u8;
        lane += 1;
    }
    // SAFETY: any 64 bytes are a vector.
    unsafe { std::mem::transmute(bytes) }
}

const POSITIONS: __m512i = ramp(0, 1, 1);
const EVEN_BYTES: __m512i = ramp(0, 2, 1);
const ODD_BYTES: __m512i = ramp(1, 2, 1);
/// Shuffles that spread each quarter of 64 bytes over 16 words of 32 bits.
const QUARTERS: [__m512i; 4] = [ramp(0, 1, 4), ramp(16, 1, 4), ramp(32, 1, 4), ramp(48, 1, 4)];

// SAFETY: any 64 bytes are a vector.
const FIRST_WORDS: __m512i =
    unsafe { std::mem::transmute([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15u32]) };

impl Avx512 {
    #[inline(always)]
    unsafe fn split_bytes(front: __m512i, back: __m512i) -> (Self, Self) {
        // SAFETY: the caller vouches for the instruction set.
        unsafe {
            let low = _mm512_permutex2var_epi8(front, EVEN_BYTES, back);
            (Avx512(low), Avx512(_mm512_permutex2var_epi8(front, ODD_BYTES, back)))
        }
    }

    #[inline(always)]
    fn look_up_256(self, table: &[u8; 256]) -> __m512i {
        // SAFETY: `self` proves the instruction set, and the table is four vectors long.
        unsafe {
            let [a, b, c, d] = table.as_ptr().cast::<[__m512i; 4]>().read_unaligned();
            let (lower, upper) =
                (_mm512_permutex2var_epi8(a, self.0, b), _mm512_permutex2var_epi8(c, self.0, d));
            _mm512_mask_blend_epi8(_mm512_movepi8_mask(self.0), lower, upper)
        }
    }

    /// Positions `16 * quarter..` of the bits of `mask`, plus `base`.
    #[inline(always)]
    fn positions(self, mask: u64, base: u32, quarter: usize) -> __m512i {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            let packed = _mm512_maskz_compress_epi8(mask, POSITIONS);
            let words = _mm512_maskz_permutexvar_epi8(0x1111_1111_1111_1111, QUARTERS[quarter], packed);
            _mm512_add_epi32(words, _mm512_set1_epi32(base as i32))
        }
    }
}

impl Lanes for Avx512 {
    type Short = Self;

    const MIN_LEN: usize = 0;
    const SLOW_NOTABLE: bool = false;
    const HAS_MASKS: bool = true;
    const MASKS: usize = 8;

    #[inline(never)]
    #[cfg_attr(
        not(avx512_model),
        target_feature(enable = "avx512f,avx512bw,avx512vbmi,avx512vbmi2,bmi1,bmi2,lzcnt,popcnt")
    )]
    unsafe fn enabled<R>(body: impl FnOnce() -> R) -> R {
        body()
    }

    #[inline(always)]
    unsafe fn load(units: &[u16; BLOCK_LEN]) -> (Self, Self) {
        let halves = units.as_ptr().cast::<__m512i>();
        // SAFETY: the caller vouches for the instruction set, and the array is two vectors long.
        unsafe { Self::split_bytes(_mm512_loadu_si512(halves), _mm512_loadu_si512(halves.add(1))) }
    }

    #[inline(always)]
    unsafe fn load_last(units: &[u16], len: usize) -> (Self, Self) {
        let units = &units[units.len() - len..];
        let start = units.as_ptr().cast::<i16>();
        // SAFETY: the caller vouches for the instruction set. A masked load touches only the lanes of its
        // mask, and those are in the slice.
        unsafe {
            let lanes = _bzhi_u64(u64::MAX, units.len() as u32);
            let front = _mm512_maskz_loadu_epi16(lanes as u32, start);
            Self::split_bytes(front, _mm512_maskz_loadu_epi16((lanes >> 32) as u32, start.wrapping_add(32)))
        }
    }

    #[inline(always)]
    unsafe fn load_short(units: &[u16]) -> (Self, Self) {
        // SAFETY: the caller vouches for the instruction set.
        unsafe { Self::load_last(units, units.len()) }
    }

    #[inline(always)]
    unsafe fn are_ascii(units: &[u16; BLOCK_LEN]) -> bool {
        // SAFETY: the caller vouches for the instruction set, and the array is as long as the vectors.
        unsafe {
            let [front, back] = units.as_ptr().cast::<[__m512i; 2]>().read_unaligned();
            _mm512_test_epi16_mask(_mm512_or_si512(front, back), _mm512_set1_epi16(!0x7F)) == 0
        }
    }

    #[inline(always)]
    unsafe fn copy_small(units: *const u16, available: usize, capitals: u16, least: u16, out: *mut u16) {
        // SAFETY: the caller vouches for the instruction set and the memory.
        unsafe {
            let lanes = _bzhi_u32(u32::MAX, available.min(HALF_BLOCK_LEN) as u32);
            let units = _mm512_maskz_loadu_epi16(lanes, units.cast());
            let units = _mm512_max_epu16(units, _mm512_set1_epi16(least as i16));
            let letters = _mm512_sub_epi16(units, _mm512_set1_epi16(b'A'.into()));
            let capitals = _mm512_cmplt_epu16_mask(letters, _mm512_set1_epi16(capitals as i16));
            _mm512_storeu_si512(
                out.cast(),
                _mm512_mask_add_epi16(units, capitals, units, _mm512_set1_epi16(0x20)),
            );
        }
    }

    #[inline(always)]
    unsafe fn may_spell(units: &[u16; BLOCK_LEN], misses: &[u8; 16]) -> bool {
        // SAFETY: the caller vouches for the instruction set, and each array is as long as its loads.
        unsafe {
            let misses = _mm512_broadcast_i32x4(_mm_loadu_si128(misses.as_ptr().cast()));
            let one = _mm512_permutexvar_epi8(Self::load(units).0.0, misses);
            let two = _mm512_or_si512(one, _mm512_srli_epi64::<9>(one));
            let six = _mm512_or_si512(
                two,
                _mm512_or_si512(_mm512_srli_epi64::<18>(two), _mm512_srli_epi64::<36>(two)),
            );
            let hits = _mm512_xor_si512(six, _mm512_set1_epi8(-1));
            _mm512_test_epi8_mask(hits, _mm512_set1_epi64(ROW_STARTS.cast_signed())) != 0
        }
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> Self {
        // SAFETY: `self` proves the instruction set.
        Avx512(unsafe { _mm512_set1_epi8(byte as i8) })
    }

    #[inline(always)]
    fn equals(self, byte: u8) -> u64 {
        // SAFETY: `self` proves the instruction set.
        unsafe { _mm512_cmpeq_epi8_mask(self.0, self.splat(byte).0) }
    }

    #[inline(always)]
    fn within(self, first: u8, last: u8) -> u64 {
        // SAFETY: `self` proves the instruction set.
        unsafe {
            _mm512_cmple_epu8_mask(_mm512_sub_epi8(self.0, self.splat(first).0), self.splat(last - first).0)
        }
    }

    #[inline(always)]
    fn has(self, bits: u8) -> u64 {
        // SAFETY: `self` proves the instruction set.
        unsafe { _mm512_test_epi8_mask(self.0, self.splat(bits).0) }
    }

    #[inline(always)]
    fn in_set(self, set: &ByteSet) -> u64 {
        // SAFETY: `self` proves the instruction set, and each array is one 16-byte vector.
        unsafe {
            let lower = _mm512_broadcast_i32x4(_mm_loadu_si128(set.halves[0].as_ptr().cast()));
            let upper = _mm512_broadcast_i32x4(_mm_loadu_si128(set.halves[1].as_ptr().cast()));
            let bits = _mm512_broadcast_i32x4(_mm_loadu_si128(ByteSet::BITS.as_ptr().cast()));
            let members = _mm512_or_si512(
                _mm512_shuffle_epi8(lower, self.0),
                _mm512_shuffle_epi8(upper, _mm512_xor_si512(self.0, self.splat(0x80).0)),
            );
            // The bits repeat every 8 lanes, so what the shift drags in from the next byte does no harm.
            _mm512_test_epi8_mask(members, _mm512_permutexvar_epi8(_mm512_srli_epi16::<4>(self.0), bits))
        }
    }

    #[inline(always)]
    fn by_nibbles(self, [lows, highs]: &[[u8; 16]; 2]) -> Self {
        // SAFETY: `self` proves the instruction set, and each array is one 16-byte vector.
        unsafe {
            // The tables repeat every 16 lanes, so only the low four bits of an index count.
            let lows = _mm512_broadcast_i32x4(_mm_loadu_si128(lows.as_ptr().cast()));
            let highs = _mm512_broadcast_i32x4(_mm_loadu_si128(highs.as_ptr().cast()));
            Avx512(_mm512_and_si512(
                _mm512_permutexvar_epi8(self.0, lows),
                _mm512_permutexvar_epi8(_mm512_srli_epi16::<4>(self.0), highs),
            ))
        }
    }

    #[inline(always)]
    fn notable(low: Self, high: Self) -> u64 {
        // SAFETY: `low` proves the instruction set.
        unsafe {
            let past_first = _mm512_sub_epi8(low.0, high.look_up_256(&RANGES.first));
            _mm512_cmplt_epu8_mask(
                _mm512_min_epu8(past_first, low.splat(254).0),
                high.look_up_256(&RANGES.len),
            )
        }
    }

    #[inline(always)]
    fn look_up<T: Copy>(self, row: &[T; 128]) -> Self {
        const { assert!(size_of::<T>() == 1) };
        let halves = row.as_ptr().cast::<__m512i>();
        // SAFETY: `self` proves the instruction set, and a row is two vectors long.
        Avx512(unsafe {
            _mm512_permutex2var_epi8(_mm512_loadu_si512(halves), self.0, _mm512_loadu_si512(halves.add(1)))
        })
    }

    #[inline(always)]
    fn merge(self, lanes: u64, other: Self) -> Self {
        // SAFETY: `self` proves the instruction set.
        Avx512(unsafe { _mm512_mask_mov_epi8(self.0, lanes, other.0) })
    }

    #[inline(always)]
    fn write_positions(self, mask: u64, base: u32, out: &mut [u32; BLOCK_LEN]) {
        for (quarter, slots) in out.as_chunks_mut::<16>().0.iter_mut().enumerate() {
            // SAFETY: `self` proves the instruction set, and `slots` is one vector long.
            unsafe { _mm512_storeu_si512(slots.as_mut_ptr().cast(), self.positions(mask, base, quarter)) }
        }
    }

    #[inline(always)]
    fn write_sparse_positions(self, mask: u64, base: u32, out: &mut [u32; BLOCK_LEN]) {
        if mask.count_ones() <= 32 {
            self.write_first_positions(mask, base, &mut out[..32]);
        } else {
            self.write_positions(mask, base, out);
        }
    }

    #[inline(always)]
    fn write_short_positions(self, mask: u64, all: bool, base: u32, slots: &mut [u32]) {
        // SAFETY: `self` proves the instruction set. A masked store touches only the lanes of its mask, and those are
        // in `slots`.
        unsafe {
            let lanes = _bzhi_u32(u32::MAX, slots.len().min(HALF_BLOCK_LEN) as u32);
            for quarter in 0..2 {
                let positions = match all {
                    true => {
                        _mm512_add_epi32(FIRST_WORDS, _mm512_set1_epi32((base + 16 * quarter as u32) as i32))
                    }
                    false => self.positions(mask, base, quarter),
                };
                let target = slots.as_mut_ptr().wrapping_add(16 * quarter);
                _mm512_mask_storeu_epi32(target.cast(), (lanes >> (16 * quarter)) as u16, positions);
            }
        }
    }

    #[inline(always)]
    fn write_first_positions(self, mask: u64, base: u32, out: &mut [u32]) {
        for (quarter, slots) in out.chunks_mut(16).take(4).enumerate() {
            let lanes = ((1u32 << slots.len()) - 1) as u16;
            let positions = self.positions(mask, base, quarter);
            // SAFETY: `self` proves the instruction set. A masked store touches only the lanes of its mask,
            // and those are in `slots`.
            unsafe { _mm512_mask_storeu_epi32(slots.as_mut_ptr().cast(), lanes, positions) }
        }
    }
}
