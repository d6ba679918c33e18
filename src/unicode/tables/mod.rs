#[rustfmt::skip]
pub mod classes;
#[cfg(feature = "dictionaries")]
#[rustfmt::skip]
pub mod dictionaries;
#[rustfmt::skip]
pub mod keys;
#[rustfmt::skip]
pub mod lines;
#[rustfmt::skip]
pub mod looks;
#[rustfmt::skip]
pub mod sentences;
#[rustfmt::skip]
pub mod spellings;
#[rustfmt::skip]
pub mod unspaced;
#[rustfmt::skip]
pub mod words;
