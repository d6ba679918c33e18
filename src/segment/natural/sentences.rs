//! Natural sentences.

use crate::base::{Boundary, Text};
use crate::segment::{prose, settled};

use crate::unicode::sentences;

pub fn is_boundary<T: Text + ?Sized>(text: &T, at: usize) -> bool {
    sentences::is_boundary(text, at)
}

pub fn list_after<T: Text + ?Sized>(text: &T, from: usize, out: &mut [u32]) -> usize {
    prose::list_after(text, Boundary::Sentence, from, out)
}

pub fn list_before<T: Text + ?Sized>(text: &T, from: usize, out: &mut [u32]) -> usize {
    prose::list_before(text, Boundary::Sentence, from, out)
}

pub fn settled<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    settled::before(text, Boundary::Sentence, end)
}
