//! The intrinsics that `src/scan/lanes/avx512.rs` uses, lane by lane as Intel's manual defines them.
//! `make test-avx512-model` builds the library on these, to test that kernel on a processor without AVX-512.

#![allow(non_camel_case_types, unsafe_op_in_unsafe_fn, reason = "these stand in for `std::arch`")]

use std::mem::transmute;

pub type __m512i = [u8; 64];
type __m128i = [u8; 16];

/// Defines each function by the value of one lane, or by whether its bit of a mask is set. The vectors before
/// the semicolon are read as lanes of the given type.
macro_rules! by_lane {
    ($($lane:ty: $name:ident $(<$count:ident>)? ($($argument:ident: $kind:ty),*; $($vector:ident),*) |$at:ident| $value:expr;)*) => {$(
        pub unsafe fn $name $(<const $count: u32>)? ($($argument: $kind),*) -> __m512i {
            const LANES: usize = 64 / size_of::<$lane>();
            $(let $vector = transmute::<__m512i, [$lane; LANES]>($vector);)*
            let (mut lanes, mut $at) = ([0; LANES], 0);
            while $at < LANES {
                lanes[$at] = $value;
                $at += 1;
            }
            transmute::<[$lane; LANES], __m512i>(lanes)
        }
    )*};
    (@masks $($lane:ty, $mask:ty: $name:ident($($vector:ident),*) |$at:ident| $is_set:expr;)*) => {$(
        pub unsafe fn $name($($vector: __m512i),*) -> $mask {
            $(let $vector = transmute::<__m512i, [$lane; <$mask>::BITS as usize]>($vector);)*
            let (mut mask, mut $at) = (0, 0);
            while $at < <$mask>::BITS as usize {
                mask |= ($is_set as $mask) << $at;
                $at += 1;
            }
            mask
        }
    )*};
}

type V = __m512i;

by_lane! {
    i8: _mm512_set1_epi8(a: i8;) |i| a;
    i16: _mm512_set1_epi16(a: i16;) |i| a;
    i32: _mm512_set1_epi32(a: i32;) |i| a;
    i64: _mm512_set1_epi64(a: i64;) |i| a;
    u8: _mm512_broadcast_i32x4(a: __m128i;) |i| a[i % 16];
    u64: _mm512_and_si512(a: V, b: V; a, b) |i| a[i] & b[i];
    u64: _mm512_or_si512(a: V, b: V; a, b) |i| a[i] | b[i];
    u64: _mm512_xor_si512(a: V, b: V; a, b) |i| a[i] ^ b[i];
    u32: _mm512_add_epi32(a: V, b: V; a, b) |i| a[i].wrapping_add(b[i]);
    u8: _mm512_sub_epi8(a: V, b: V; a, b) |i| a[i].wrapping_sub(b[i]);
    u16: _mm512_sub_epi16(a: V, b: V; a, b) |i| a[i].wrapping_sub(b[i]);
    u8: _mm512_min_epu8(a: V, b: V; a, b) |i| a[i].min(b[i]);
    u16: _mm512_max_epu16(a: V, b: V; a, b) |i| a[i].max(b[i]);
    u16: _mm512_srli_epi16<BITS>(a: V; a) |i| a[i] >> BITS;
    u64: _mm512_srli_epi64<BITS>(a: V; a) |i| a[i] >> BITS;
    u8: _mm512_shuffle_epi8(a: V, b: V; a, b) |i| if b[i] < 0x80 { a[i / 16 * 16 + b[i] as usize % 16] } else { 0 };
    u8: _mm512_permutexvar_epi8(index: V, a: V; index, a) |i| a[index[i] as usize % 64];
    u8: _mm512_maskz_permutexvar_epi8(k: u64, index: V, a: V; index, a)
        |i| if k >> i & 1 != 0 { a[index[i] as usize % 64] } else { 0 };
    u8: _mm512_permutex2var_epi8(a: V, index: V, b: V; a, index, b)
        |i| if index[i] & 64 == 0 { a[index[i] as usize % 64] } else { b[index[i] as usize % 64] };
    u8: _mm512_mask_blend_epi8(k: u64, a: V, b: V; a, b) |i| if k >> i & 1 != 0 { b[i] } else { a[i] };
    u8: _mm512_mask_mov_epi8(rest: V, k: u64, a: V; rest, a) |i| if k >> i & 1 != 0 { a[i] } else { rest[i] };
    u16: _mm512_mask_add_epi16(rest: V, k: u32, a: V, b: V; rest, a, b)
        |i| if k >> i & 1 != 0 { a[i].wrapping_add(b[i]) } else { rest[i] };
    i16: _mm512_maskz_loadu_epi16(k: u32, source: *const i16;)
        |i| if k >> i & 1 != 0 { source.add(i).read_unaligned() } else { 0 };
}

by_lane! {
    @masks
    u8, u64: _mm512_movepi8_mask(a) |i| a[i] >= 0x80;
    u8, u64: _mm512_cmpeq_epi8_mask(a, b) |i| a[i] == b[i];
    u8, u64: _mm512_cmple_epu8_mask(a, b) |i| a[i] <= b[i];
    u8, u64: _mm512_cmplt_epu8_mask(a, b) |i| a[i] < b[i];
    u16, u32: _mm512_cmplt_epu16_mask(a, b) |i| a[i] < b[i];
    u8, u64: _mm512_test_epi8_mask(a, b) |i| a[i] & b[i] != 0;
    u16, u32: _mm512_test_epi16_mask(a, b) |i| a[i] & b[i] != 0;
}

pub unsafe fn _mm512_maskz_compress_epi8(k: u64, a: V) -> V {
    let mut packed = [0; 64];
    packed.iter_mut().zip((0..64).filter(|i| k >> i & 1 != 0)).for_each(|(slot, i)| *slot = a[i]);
    packed
}

pub unsafe fn _mm_loadu_si128(source: *const __m128i) -> __m128i {
    source.read()
}

pub unsafe fn _mm512_loadu_si512(source: *const V) -> V {
    source.read()
}

pub unsafe fn _mm512_storeu_si512(target: *mut V, a: V) {
    target.write(a);
}

pub unsafe fn _mm512_mask_storeu_epi32(target: *mut i32, k: u16, a: V) {
    for (i, lane) in transmute::<V, [i32; 16]>(a).into_iter().enumerate().filter(|(i, _)| k >> i & 1 != 0) {
        target.add(i).write_unaligned(lane);
    }
}

pub unsafe fn _bzhi_u64(a: u64, index: u32) -> u64 {
    a & !u64::MAX.unbounded_shl(index % 256)
}

pub unsafe fn _bzhi_u32(a: u32, index: u32) -> u32 {
    a & !u32::MAX.unbounded_shl(index % 256)
}
