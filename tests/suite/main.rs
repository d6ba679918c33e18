//! The Rust suite. It tests the kernel that `TEXTEL_KERNEL` selects, so `make test-rust` runs it for each.
//!
//! `TEXTEL_TEST_SCALE` is `full` for every case of the long tests, or `small` for an emulator.

#![cfg(unix)]

#[path = "../support/mod.rs"]
mod support;

mod about;
mod allocation;
mod compare;
mod cut;
mod exhaustive;
mod huge;
mod kernels;
mod layout;
mod markdown;
mod memory;
mod official;
mod outside;
mod properties;
mod prose;
mod released;
mod rust_api;
mod sentences;
mod terminal;
mod vectors;
mod work;

use support::draw::Choices;

/// How much a long test does: in `make test-thorough`, in `make test`, and on an emulator.
fn scaled<T>(full: T, quick: T, small: T) -> T {
    match std::env::var("TEXTEL_TEST_SCALE").as_deref() {
        Ok("full") => full,
        Ok("small") => small,
        _ => quick,
    }
}

fn seeded(seed: u64) -> Choices<'static> {
    let mut generator = fastrand::Rng::with_seed(seed);
    Choices::new(std::iter::repeat_with(move || generator.u8(..)))
}
