//! Natural words.

use crate::base::{Boundary, Text};
use crate::segment::{prose, settled};
use crate::unicode::look_back::FlagAnchor;
use crate::unicode::words;

pub fn is_boundary<T: Text + ?Sized>(text: &T, at: usize, flags: &mut FlagAnchor) -> bool {
    words::is_boundary(text, at, flags)
}

pub fn list_after<T: Text + ?Sized>(text: &T, from: usize, out: &mut [u32]) -> usize {
    prose::list_after(text, Boundary::Word, from, out)
}

pub fn list_before<T: Text + ?Sized>(text: &T, from: usize, out: &mut [u32]) -> usize {
    prose::list_before(text, Boundary::Word, from, out)
}

pub fn settled<T: Text + ?Sized>(text: &T, end: usize) -> usize {
    settled::before(text, Boundary::Word, end)
}
