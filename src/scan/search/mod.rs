//! The kernels that look for something: a needle at any level, two units a given way apart, or a line end.

pub mod line_ends;
mod pair;
mod probes;
mod roles;
mod sieve;
mod sift;

pub use pair::Pair;
pub use sieve::Sieve;
