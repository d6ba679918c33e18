//! What the later pieces of a line begin with, so that they stand under its text.

use crate::base::{AnyText, Result, Text, buffer};
use crate::unicode::spaces::{is_line_end, is_white};

/// A longer start of a line is not repeated. It may have no width, so the limits alone would not bound the output.
const LONGEST: usize = 256;

/// Writes the indentation and the `>` marks of the line at `start`, and spaces for its list markers.
#[inline(never)]
pub fn write(text: &AnyText, start: usize, out: &mut Vec<u16>) -> Result<()> {
    let unit = |at: usize| if at < text.code_units() { text.code_unit(at) } else { 0 };
    let is_space = |at: usize| is_white(unit(at)) && !is_line_end(unit(at));
    let (first, mut at) = (out.len(), start);
    while at - start <= LONGEST {
        let digits = (at..at + 3).take_while(|&at| matches!(unit(at), 0x30..=0x39)).count();
        let is_marker = match char::from_u32(unit(at + digits).into()) {
            Some('-' | '*' | '+' | '•' | '◦' | '‣') => digits == 0,
            Some('.' | ')') => digits > 0,
            _ => false,
        };
        let (len, repeated) = match unit(at) {
            _ if is_marker && is_space(at + digits + 1) => (digits + 1, 0x20),
            kept if is_space(at) || kept == b'>'.into() => (1, kept),
            _ => return Ok(()),
        };
        buffer::append(out, &[repeated; 4], 0..len)?;
        at += len;
    }
    out.truncate(first);
    Ok(())
}
