//! The kernels for Unicode's default rules of words, sentences and line breaks.
//!
//! Their rules look both ways, so blocks overlap instead of carrying anything: each settles [`STRIDE`] offsets,
//! and reads a few units on either side. A first pass makes the [`Planes`] of each block. A second applies the
//! rules, which have no branch, so that the compiler applies them to several blocks at once. They leave in doubt
//! what they cannot see, and what is too rare for them.

mod lines;
mod natural_words;
mod planes;
mod sentences;
pub mod signs;
mod words;

pub use planes::{LOOK_AHEAD, LOOK_BACK, STRIDE};
use planes::{Planes, ROUND_LEN, Round};

use super::lanes::{BLOCK_LEN, Lanes, rows};
use super::{Job, run};
use crate::base::Boundary;
use crate::unicode::table::Table;
use crate::unicode::tables;

/// The most blocks that one call settles.
pub const MOST_BLOCKS: usize = 4 * ROUND_LEN;

/// What the rules say of some offsets, a stride for each element.
#[derive(Clone, Copy)]
pub struct Verdicts<const BLOCKS: usize = MOST_BLOCKS> {
    pub breaks: [u64; BLOCKS],
    /// Here `breaks` may be wrong: ask the rules about the one offset.
    pub doubts: [u64; BLOCKS],
}

impl<const BLOCKS: usize> Verdicts<BLOCKS> {
    pub const NONE: Self = Verdicts { breaks: [0; BLOCKS], doubts: [0; BLOCKS] };
}

/// Settles the offsets of `part` from `first` up to `end`, for which `out` has room.
///
/// `part` has [`LOOK_BACK`] units before those and [`LOOK_AHEAD`] after, unless the text has not. `starts_text`
/// tells whether it is the start of the text, which is not among the offsets.
pub fn judge(kind: Boundary, part: &[u16], [first, end]: [usize; 2], starts_text: bool, out: &mut Verdicts) {
    run(Judge { kind, part, first, end, starts_text, out })
}

struct Judge<'a> {
    kind: Boundary,
    part: &'a [u16],
    first: usize,
    end: usize,
    starts_text: bool,
    out: &'a mut Verdicts,
}

fn table_of(kind: Boundary) -> &'static Table {
    match kind {
        Boundary::Word => &tables::words::TABLE,
        Boundary::NaturalWord => &tables::words::NATURAL_TABLE,
        Boundary::Sentence => &tables::sentences::TABLE,
        _ => &tables::lines::TABLE,
    }
}

/// Applies the rules to `together` blocks from `first` on. It is a constant, and divides the length of a round.
#[inline(always)]
fn apply_rules(
    kind: Boundary,
    round: &Round,
    first: usize,
    together: usize,
    verdicts: &mut Verdicts<ROUND_LEN>,
) {
    macro_rules! apply {
        ($rules:ident) => {
            for offset in 0..together {
                let block = (first & (ROUND_LEN - together)) + offset;
                let (breaks, doubts) = $rules::judge(&Planes::of(round, block, $rules::MARK));
                (verdicts.breaks[block], verdicts.doubts[block]) =
                    (round.settled(block, breaks), round.settled(block, doubts));
            }
        };
    }
    match kind {
        Boundary::Word => apply!(words),
        Boundary::NaturalWord => apply!(natural_words),
        Boundary::Sentence => apply!(sentences),
        _ => apply!(lines),
    }
}

/// A closure for `$bits` might be compiled without the instruction set.
macro_rules! judge_each_round {
    ($job:expr, $together:expr, |$units:ident, $table:ident| $bits:expr) => {{
        let Judge { kind, part, first: mut at, end, starts_text, out } = $job;
        let ($table, mut round) = (&{ *table_of(kind) }, Round::default());
        for (breaks, doubts) in out.breaks.as_chunks_mut().0.iter_mut().zip(out.doubts.as_chunks_mut().0) {
            if at >= end {
                break;
            }
            round.begin(at, starts_text);
            let (first, mut blocks) = (at, 0);
            while blocks < ROUND_LEN && at < end {
                let $units = &part[at.saturating_sub(LOOK_BACK)..];
                round.set(blocks, $bits);
                (at, blocks) = (at + STRIDE, blocks + 1);
            }
            round.end(part.len() - first, end - first);
            let mut verdicts = Verdicts::NONE;
            for group in 0..blocks.div_ceil($together) {
                apply_rules(kind, &round, group * $together, $together, &mut verdicts);
            }
            (*breaks, *doubts) = (verdicts.breaks, verdicts.doubts);
        }
    }};
}

impl Job for Judge<'_> {
    type Output = ();

    fn scalar(self) {
        judge_each_round!(self, 2, |units, table| planes::by_unit(units, table))
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) {
        // SAFETY: the caller vouches for the instruction set.
        judge_each_round!(self, V::MASKS, |units, table| unsafe { rows::planes::<V>(units, table) })
    }
}

/// Writes `base` plus the offset of each break until `out` is full, and returns how many. The rest is scratch.
pub fn write_breaks(blocks: &[u64], base: u32, out: &mut [u32]) -> usize {
    run(WriteBreaks { blocks, base, out })
}

struct WriteBreaks<'a> {
    blocks: &'a [u64],
    base: u32,
    out: &'a mut [u32],
}

/// Writes the first `N` positions, whether or not there are as many, and returns the rest of the mask.
#[inline(always)]
fn write_few<const N: usize>(mut mask: u64, base: u32, slots: &mut [u32]) -> u64 {
    for slot in &mut slots[..N] {
        *slot = base + mask.trailing_zeros();
        mask &= mask.wrapping_sub(1);
    }
    mask
}

macro_rules! write_each_block {
    ($job:expr, |$mask:ident, $base:ident, $slots:ident| $write:expr) => {{
        let WriteBreaks { blocks, base: mut $base, out } = $job;
        let mut written = 0;
        for &$mask in blocks {
            let (room, found) = (&mut out[written..], $mask.count_ones() as usize);
            if let Some($slots) = room.first_chunk_mut::<BLOCK_LEN>() {
                $write;
                written += found;
            } else {
                let found = found.min(room.len());
                room[..found].chunks_mut(1).fold($mask, |mask, slot| write_few::<1>(mask, $base, slot));
                written += found;
            }
            $base += STRIDE as u32;
        }
        written
    }};
}

impl Job for WriteBreaks<'_> {
    type Output = usize;

    fn scalar(self) -> usize {
        write_each_block!(self, |mask, base, slots| {
            let mut rest = write_few::<2>(mask, base, slots);
            for slots in slots[2..].chunks_exact_mut(8) {
                if rest == 0 {
                    break;
                }
                rest = write_few::<8>(rest, base, slots);
            }
        })
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        // SAFETY: the caller vouches for the instruction set.
        let (lanes, _) = unsafe { V::load(&[0; BLOCK_LEN]) };
        write_each_block!(self, |mask, base, slots| if mask.count_ones() <= 3 {
            write_few::<3>(mask, base, slots);
        } else {
            lanes.write_sparse_positions(mask, base, slots);
        })
    }
}
