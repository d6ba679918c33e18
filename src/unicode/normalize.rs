//! The canonical order of marks.

use super::keys::scratch::Scratch;
use super::keys::steps::combining_class;
use crate::base::{Result, utf16};

/// The combining class of the last code point, or 0 if there is none.
#[inline]
pub fn last_class(text: &[u16]) -> u8 {
    if text.is_empty() { 0 } else { combining_class(utf16::code_point_before(text, text.len())) }
}

/// Canonical ordering.
pub fn order_marks(text: &mut [u16]) -> Result<()> {
    let (mut at, mut run_start, mut previous, mut ordered) = (0, 0, 0, true);
    while at <= text.len() {
        let code_point = if at < text.len() { utf16::code_point_at(text, at) } else { 0 };
        let (class, next) = (combining_class(code_point), at + utf16::utf16_len(code_point));
        if class == 0 {
            if !ordered {
                sort_run(&mut text[run_start..at])?;
            }
            run_start = next;
        }
        ordered = class == 0 || ordered && previous <= class;
        (at, previous) = (next, class);
    }
    Ok(())
}

/// The standard library's stable sort aborts without memory, so the position is in the key instead.
fn sort_run(run: &mut [u16]) -> Result<()> {
    const CODE_POINT_BITS: u32 = 21;
    let mut scratch = Scratch::<u64, 32>::new();
    let (marks, mut count) = (scratch.room(run.len())?, 0);
    for (start, mark) in utf16::forwards(run, 0..run.len()) {
        marks[count] =
            u64::from(combining_class(mark)) << 56 | (start as u64) << CODE_POINT_BITS | u64::from(mark);
        count += 1;
    }
    heap_sort(&mut marks[..count]);
    let units = marks[..count].iter().flat_map(|&mark| utf16::encode(mark as u32 % (1 << CODE_POINT_BITS)));
    run.iter_mut().zip(units).for_each(|(slot, unit)| *slot = unit);
    Ok(())
}

/// Runs are nearly always of two or three, and `sort_unstable` would add 5 KB to the library.
fn heap_sort(keys: &mut [u64]) {
    for step in (0..keys.len() + keys.len() / 2).rev() {
        // The steps past the length build the heap. Each of the others takes its greatest key.
        let (mut parent, len) = step.checked_sub(keys.len()).map_or((0, step), |parent| (parent, keys.len()));
        if len < keys.len() {
            keys.swap(0, len);
        }
        while let Some(child) = (2 * parent + 1..len).take(2).max_by_key(|&child| keys[child])
            && keys[child] > keys[parent]
        {
            keys.swap(parent, child);
            parent = child;
        }
    }
}
