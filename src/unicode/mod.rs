//! What Unicode says: classes of code points, the rules as questions about one offset, and generated tables.
//!
//! It may use `base`.

pub mod automaton;
pub mod class;
#[allow(dead_code, reason = "only the generator of the tables names every class")]
pub mod codes;
pub mod dictionary;
pub mod keys;
pub mod lines;
pub mod look_back;
pub mod looks;
pub mod normalize;
pub mod rules;
pub mod sentences;
pub mod spaces;
pub mod table;
pub mod tables;
mod window;
pub mod words;
