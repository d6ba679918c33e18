//! The kernels: the loops that read long stretches of text.
//!
//! Each folder but `lanes` is a job, written once for any processor and once over the vector trait. This file
//! picks the instruction set, and runs a [`Job`] on it.
//!
//! It may use `unicode` and `base`.

#![cfg_attr(
    not(any(target_arch = "x86_64", all(target_arch = "aarch64", target_endian = "little"))),
    allow(unused, reason = "this processor has only the scalar kernel")
)]

pub mod boundaries;
pub mod clusters;
pub mod code_points;
pub mod columns;
pub mod keys;
mod lanes;
pub mod search;

use std::ffi::CStr;
use std::sync::atomic::{AtomicU8, Ordering};

use lanes::Lanes;

/// How far a count of code points or bytes got.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Advance {
    /// The code units passed. They end between code points.
    pub units: usize,
    /// What they amount to.
    pub amount: usize,
}

/// A loop that is written once for all the vector kernels, and once for any processor.
trait Job {
    type Output;

    fn scalar(self) -> Self::Output;

    /// It must be `inline(always)`, to end up inside a function that enables the instruction set.
    ///
    /// # Safety
    /// The processor has the instruction set of `V`.
    unsafe fn vector<V: Lanes>(self) -> Self::Output;
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
enum InstructionSet {
    Scalar = 1,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
    Neon,
}

type CanRun = fn() -> bool;

/// The fastest first, each with its name and whether this processor has it.
const INSTRUCTION_SETS: &[(InstructionSet, &CStr, CanRun)] = &[
    #[cfg(target_arch = "x86_64")]
    (InstructionSet::Avx512, c"avx512", lanes::avx512::can_run),
    #[cfg(target_arch = "x86_64")]
    (InstructionSet::Avx2, c"avx2", lanes::avx2::can_run),
    #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
    (InstructionSet::Neon, c"neon", lanes::neon::can_run),
    (InstructionSet::Scalar, c"scalar", || true),
];

/// An instruction set that this processor has.
#[derive(Clone, Copy)]
pub struct Kernel(InstructionSet);

/// The value of the chosen instruction set, or 0 until the first call. Threads that race choose the same.
static CHOSEN: AtomicU8 = AtomicU8::new(0);

#[inline(always)]
pub fn kernel() -> Kernel {
    match CHOSEN.load(Ordering::Relaxed) {
        0 => choose(),
        // SAFETY: only `choose` stores there, and it stores a value of this type.
        set => Kernel(unsafe { std::mem::transmute::<u8, InstructionSet>(set) }),
    }
}

#[cold]
fn choose() -> Kernel {
    // SAFETY: the name is a C string, and so is a result that is not null. It is used before this function
    // returns. `std::env` would allocate, which the calls that lead here promise not to do.
    let wanted = unsafe {
        let value = libc::getenv(c"TEXTEL_KERNEL".as_ptr());
        (!value.is_null()).then(|| CStr::from_ptr(value))
    };
    let mut usable = INSTRUCTION_SETS.iter().filter(|(_, _, can_run)| can_run());
    let best = usable.clone().find(|&&(_, name, _)| Some(name) == wanted).or(usable.next());
    let set = best.map_or(InstructionSet::Scalar, |&(set, ..)| set);
    CHOSEN.store(set as u8, Ordering::Relaxed);
    Kernel(set)
}

impl Kernel {
    pub fn name(self) -> &'static CStr {
        INSTRUCTION_SETS.iter().find(|(set, ..)| *set == self.0).map_or(c"", |&(_, name, _)| name)
    }

    #[inline(always)]
    fn run<J: Job>(self, job: J) -> J::Output {
        // SAFETY: `choose` has checked that the processor has the instruction set.
        unsafe {
            match self.0 {
                InstructionSet::Scalar => job.scalar(),
                #[cfg(target_arch = "x86_64")]
                InstructionSet::Avx2 => run_with::<lanes::avx2::Avx2, J>(job),
                #[cfg(target_arch = "x86_64")]
                InstructionSet::Avx512 => run_with::<lanes::avx512::Avx512, J>(job),
                #[cfg(all(target_arch = "aarch64", target_endian = "little"))]
                InstructionSet::Neon => run_with::<lanes::neon::Neon, J>(job),
            }
        }
    }
}

/// # Safety
/// The processor has the instruction set of `V`.
#[inline(always)]
unsafe fn run_with<V: Lanes, J: Job>(job: J) -> J::Output {
    // SAFETY: the caller vouches for it.
    unsafe {
        V::enabled(
            #[inline(always)]
            move || job.vector::<V>(),
        )
    }
}

/// Runs `job` on the kernel in use.
#[inline(always)]
fn run<J: Job>(job: J) -> J::Output {
    kernel().run(job)
}
