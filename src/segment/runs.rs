//! Hands any [`Text`] to the kernels, which read slices. Text in one piece is one run.

use std::ops::{ControlFlow, Range};

use crate::base::{Boundary, Text, utf16};
use crate::segment::query::Navigator;
use crate::unicode::automaton::State;
use crate::unicode::class::Class;

/// The end of the cluster that starts at `range.start`, if `range` were the whole text.
pub fn cluster_end<T: Text + ?Sized>(text: &T, range: Range<usize>) -> usize {
    let mut state = State::START;
    let starts =
        utf16::forwards(text, range.clone()).filter(|&(_, code_point)| state.step(Class::of(code_point)));
    starts.map(|(start, _)| start).nth(1).unwrap_or(range.end)
}

/// Calls `visit` with slices and their offsets. Together, the clusters of the slices start just where those
/// of `range` do, taken as a text of its own. A slice may stop short of the end of its last cluster.
#[inline(always)]
pub fn of_clusters<T: Text + ?Sized, B>(
    text: &T,
    Range { mut start, end }: Range<usize>,
    mut visit: impl FnMut(usize, &[u16]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    while start < end {
        let whole_len = text.lend(
            start..end,
            #[inline(always)]
            |part| {
                let whole_len = if part.len() == end - start {
                    part.len()
                } else {
                    // The last unit may be half a pair, so only boundaries before it are certain.
                    Navigator::new(part, Boundary::Grapheme).floor(part.len().saturating_sub(2))
                };
                visit(start, &part[..whole_len.max(1)])?;
                ControlFlow::Continue(whole_len)
            },
        )?;
        start = if whole_len > 0 { start + whole_len } else { cluster_end(text, start..end) };
    }
    ControlFlow::Continue(())
}

/// Calls `visit` with slices of whole code points that make up `range`, and their offsets.
#[inline(always)]
pub fn of_code_points<T: Text + ?Sized, B>(
    text: &T,
    Range { mut start, end }: Range<usize>,
    mut visit: impl FnMut(usize, &[u16]) -> ControlFlow<B>,
) -> ControlFlow<B> {
    while start < end {
        let whole_len = text.lend(start..end, |part| {
            let may_split_pair =
                part.len() < end - start && part.last().is_some_and(|&unit| utf16::is_high(unit));
            let whole = &part[..part.len() - usize::from(may_split_pair)];
            visit(start, whole)?;
            ControlFlow::Continue(whole.len())
        })?;
        start += whole_len;
        if whole_len == 0 {
            let len = 1 + usize::from(utf16::splits_pair(text, start + 1));
            visit(start, &[text.code_unit(start), text.code_unit(start + len - 1)][..len])?;
            start += len;
        }
    }
    ControlFlow::Continue(())
}
