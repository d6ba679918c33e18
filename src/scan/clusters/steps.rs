//! The kernel for any processor: one class look-up and one step of the automaton for each code point, or none
//! in a stretch of plain Latin.

use crate::base::utf16;
use crate::scan::Advance;
use crate::unicode::automaton::State;
use crate::unicode::class::Class;

/// The units that are tested together for what they hold. The tests compile to any processor's own vectors.
const CHUNK_LEN: usize = 16;

struct Scanner<'a> {
    text: &'a [u16],
    at: usize,
    state: State,
}

/// Below the first combining mark, only CR holds on to what follows it.
fn is_plain(unit: u16) -> bool {
    (unit < 0x300) & (unit != u16::from(b'\r'))
}

impl Scanner<'_> {
    fn new(text: &[u16]) -> Scanner<'_> {
        Scanner { text, at: 0, state: State::START }
    }

    fn has_more(&self) -> bool {
        self.at < self.text.len()
    }

    /// Calls `visit` for up to `CHUNK_LEN` code points, with each one's start and whether a cluster starts there.
    #[inline(always)]
    fn scan_chunk(&mut self, mut visit: impl FnMut(usize, bool)) {
        let start = self.at;
        if let Some(chunk) = self.text[start..].first_chunk::<CHUNK_LEN>() {
            let all = |test: fn(u16) -> bool| chunk.iter().fold(true, |all, &unit| all & test(unit));
            if all(is_plain) && self.state.breaks_before(Class::of(chunk[0].into())) {
                (start..start + CHUNK_LEN).for_each(|at| visit(at, true));
                self.state = State::START;
                self.state.step(Class::of(chunk[CHUNK_LEN - 1].into()));
                self.at += CHUNK_LEN;
                return;
            }
            if all(|unit| !utf16::is_high(unit)) {
                (start..)
                    .zip(chunk)
                    .for_each(|(at, &unit)| visit(at, self.state.step(Class::of(unit.into()))));
                self.at += CHUNK_LEN;
                return;
            }
        }
        for (at, code_point) in utf16::forwards(self.text, start..self.text.len().min(start + CHUNK_LEN)) {
            visit(at, self.state.step(Class::of(code_point)));
            self.at = at + utf16::utf16_len(code_point);
        }
    }
}

#[inline(never)]
pub fn count(text: &[u16]) -> usize {
    let (mut scanner, mut clusters) = (Scanner::new(text), 0);
    while scanner.has_more() {
        scanner.scan_chunk(|_, breaks| clusters += usize::from(breaks));
    }
    clusters
}

#[inline(never)]
pub fn list(text: &[u16], base: u32, out: &mut [u32]) -> usize {
    let (mut scanner, mut written) = (Scanner::new(text), 0);
    // Storing always, and keeping the value only at a break, leaves no branch to mispredict.
    while let Some(room) = out[written..].first_chunk_mut::<CHUNK_LEN>().filter(|_| scanner.has_more()) {
        let mut found = 0;
        scanner.scan_chunk(|start, breaks| {
            room[found % CHUNK_LEN] = base + start as u32;
            found += usize::from(breaks);
        });
        written += found;
    }
    while scanner.has_more() && written < out.len() {
        scanner.scan_chunk(|start, breaks| {
            if let Some(slot) = out.get_mut(written) {
                *slot = base + start as u32;
                written += usize::from(breaks);
            }
        });
    }
    written
}

#[inline(never)]
pub fn skip(text: &[u16], max: usize) -> Advance {
    let (mut scanner, mut units, mut clusters) = (Scanner::new(text), text.len(), 0);
    while scanner.has_more() && clusters <= max {
        scanner.scan_chunk(|start, breaks| {
            if clusters == max && breaks {
                units = start;
            }
            clusters += usize::from(breaks);
        });
    }
    Advance { units, amount: clusters.min(max) }
}
