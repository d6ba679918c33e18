//! Folding by the table. Runs of units that are their own key are copied whole, and only the others are looked up.

use super::pages::{SYLLABLE_PAGES, odd_lanes};
use crate::base::utf16;
use crate::scan::lanes::masks::Positions;
use crate::scan::lanes::{BLOCK_LEN, HALF_BLOCK_LEN, Lanes, load};
use crate::scan::{Job, run};
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::entry::{Entry, MAX_KEY_LEN};
use crate::unicode::keys::hangul::{is_syllable, jamo};
use crate::unicode::keys::steps::SPACE;
use crate::unicode::normalize::last_class;

/// With this much room, every kernel makes progress.
pub const BLOCK_ROOM: usize = (MAX_KEY_LEN + 1) * BLOCK_LEN;

/// How far folding got.
#[derive(Clone, Copy, Default)]
pub struct Folded {
    pub read: usize,
    /// The length of the key, with what was there before.
    pub len: usize,
    /// Some marks have to be sorted.
    pub disordered: bool,
}

/// Appends to `out[..len]` the key of `text`, until a unit needs the rules or the room runs short.
/// The rest of `out` is scratch.
pub fn fold(text: &[u16], level: Equivalence, out: &mut [u16], len: usize) -> Folded {
    if level == Equivalence::Exact {
        let read = text.len().min(out.len() - len);
        out[len..][..read].copy_from_slice(&text[..read]);
        return Folded { read, len: len + read, disordered: false };
    }
    run(Fold { text, level, out, done: Folded { len, ..Folded::default() } })
}

/// How many units from `A` on are made small.
#[inline(always)]
pub fn capitals(level: Equivalence) -> u16 {
    if level.includes(Equivalence::Caseless) { 26 } else { 0 }
}

/// What the units below it are made in passing: tabs and line ends are spaces at the lenient level.
#[inline(always)]
fn least(level: Equivalence) -> u16 {
    if level == Equivalence::Lenient { SPACE } else { 0 }
}

#[inline(always)]
pub fn small(unit: u16, capitals: u16) -> u16 {
    if unit.wrapping_sub(b'A'.into()) < capitals { unit | 0x20 } else { unit }
}

struct Fold<'a> {
    text: &'a [u16],
    level: Equivalence,
    out: &'a mut [u16],
    done: Folded,
}

/// Swaps the last two marks of `key`, which is most often all that it takes. Returns whether disorder is left.
#[cold]
fn sort_in(key: &mut [u16], class: u8) -> bool {
    let [earlier @ .., before, mark] = key else { return true };
    if !utf16::is_surrogate(*before) {
        std::mem::swap(before, mark);
        return last_class(earlier) > class;
    }
    true
}

impl Fold<'_> {
    /// Appends the key of the unit at `at`, or returns `None` if that takes the rules or more room.
    #[inline(always)]
    fn append(&mut self, at: usize) -> Option<()> {
        let (entry, len) = (Entry::at(self.text, at, self.level)?, self.done.len);
        *self.out.get_mut(len..)?.first_chunk_mut()? = entry.units();
        if entry.class() != 0 && last_class(&self.out[..len]) > entry.class() {
            self.done.disordered |= sort_in(&mut self.out[..=len], entry.class());
        }
        self.done.len += entry.len();
        Some(())
    }

    #[inline(always)]
    fn may_follow_white(&self) -> bool {
        self.level == Equivalence::Lenient
            && self.out[..self.done.len].last().is_none_or(|&last| last == SPACE)
    }

    /// Whether the next `N` units, which are ASCII, have no control, no `"`, and no space after a space.
    #[inline(always)]
    fn is_plain_when_lenient<const N: usize>(&self, units: &[u16; N]) -> bool {
        let Some(after) = self.text[self.done.read + 1..].first_chunk::<N>() else { return false };
        let is_odd = |(&unit, &next): (&u16, &u16)| {
            (unit < SPACE) | (unit == 0x22) | (unit == SPACE) & (next == SPACE)
        };
        units.iter().zip(after).fold(0, |odd, pair| odd | u16::from(is_odd(pair))) == 0
            && !((units[0] == SPACE) & self.may_follow_white())
    }

    /// Folds up to a block in which only syllables are odd. The arithmetic compiles to vector instructions.
    #[inline(always)]
    fn append_syllables(&mut self, units: &[u16]) {
        let ([mut firsts, mut vowels, mut endings, mut lens], capitals) =
            ([[0; BLOCK_LEN]; 4], capitals(self.level));
        firsts[..units.len()].copy_from_slice(units);
        for lane in 0..BLOCK_LEN {
            let (unit, ([leading, vowel, ending], len)) = (firsts[lane], jamo(firsts[lane]));
            (vowels[lane], endings[lane]) = (vowel, ending);
            (firsts[lane], lens[lane]) = if is_syllable(unit) {
                (leading, len)
            } else {
                (small(unit, capitals).max(least(self.level)), 1)
            };
        }
        let keys: [[u16; 4]; BLOCK_LEN] =
            std::array::from_fn(|lane| [firsts[lane], vowels[lane], endings[lane], 0]);
        // A key has at most three units, so the remainder only spares the checks of bounds.
        let (mut room, mut len) = ([0; BLOCK_ROOM + 4], 0);
        for (key, key_len) in keys.iter().zip(lens).take(units.len()) {
            room[len % BLOCK_ROOM..][..4].copy_from_slice(key);
            len += usize::from(key_len);
        }
        self.out[self.done.len..][..len].copy_from_slice(&room[..len]);
        self.done.len += len;
        self.done.read += units.len();
    }

    /// Copies whole blocks for as long as they are ASCII.
    ///
    /// # Safety
    /// The processor has the instruction set of `V`.
    #[inline(always)]
    unsafe fn pass_ascii<V: Lanes>(&mut self) {
        let (text, out) = (&self.text[self.done.read..], &mut self.out[self.done.len..]);
        let (len, capitals, mut at) = (text.len().min(out.len()), capitals(self.level), 0);
        // After a shorter first step, no store straddles two cache lines.
        let mut step =
            BLOCK_LEN - if len > 4 * BLOCK_LEN { out.as_ptr().addr() / 2 % HALF_BLOCK_LEN } else { 0 };
        while at + BLOCK_LEN <= len {
            // SAFETY: the caller vouches for the instruction set, and both slices have a block from `at` on.
            unsafe {
                let (source, target) = (text.as_ptr().add(at), out.as_mut_ptr().add(at));
                if !V::are_ascii(&*source.cast()) {
                    break;
                }
                V::copy_small(source, HALF_BLOCK_LEN, capitals, 0, target);
                V::copy_small(
                    source.add(HALF_BLOCK_LEN),
                    HALF_BLOCK_LEN,
                    capitals,
                    0,
                    target.add(HALF_BLOCK_LEN),
                );
            }
            (at, step) = (at + step, BLOCK_LEN);
        }
        self.done.read += at;
        self.done.len += at;
    }

    /// Appends the first `len` of `units`, at most a block. More of them are copied, and become scratch.
    ///
    /// # Safety
    /// The processor has the instruction set of `V`. There is room for a block, and without masks `units` has one.
    #[inline(always)]
    unsafe fn copy<V: Lanes>(&mut self, units: &[u16], len: usize, is_likely_long: bool) {
        // SAFETY: the caller vouches for all of it.
        unsafe {
            let (target, capitals) = (self.out.as_mut_ptr().add(self.done.len), capitals(self.level));
            V::copy_small(units.as_ptr(), units.len(), capitals, least(self.level), target);
            if is_likely_long | (len > HALF_BLOCK_LEN) {
                let (back, available) =
                    (units.as_ptr().wrapping_add(HALF_BLOCK_LEN), units.len().saturating_sub(HALF_BLOCK_LEN));
                V::copy_small(back, available, capitals, least(self.level), target.add(HALF_BLOCK_LEN));
            }
        }
        self.done.len += len;
    }
}

impl Job for Fold<'_> {
    type Output = Folded;

    fn scalar(mut self) -> Folded {
        const GROUP_LEN: usize = 8;
        let capitals = capitals(self.level);
        while self.done.read < self.text.len() {
            let group = self.text[self.done.read..].first_chunk::<GROUP_LEN>();
            let ascii = group.filter(|units| units.iter().fold(0, |all, unit| all | unit) < 0x80);
            let ascii =
                ascii.filter(|units| self.level != Equivalence::Lenient || self.is_plain_when_lenient(units));
            if let (Some(units), Some(slots)) = (ascii, self.out[self.done.len..].first_chunk_mut()) {
                *slots = units.map(|unit| small(unit, capitals));
                self.done.read += GROUP_LEN;
                self.done.len += GROUP_LEN;
                continue;
            }
            for at in self.done.read..self.text.len().min(self.done.read + GROUP_LEN) {
                if self.append(at).is_none() {
                    return self.done;
                }
                self.done.read += 1;
            }
        }
        self.done
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(mut self) -> Folded {
        /// With no more odd units than this, a branch on the length of a run would often be mispredicted.
        const FEW: usize = 6;
        // A run is copied with what follows it, so without masks the last blocks are read from here.
        let mut padded: Option<(usize, [u16; 3 * BLOCK_LEN])> = None;
        loop {
            if self.level != Equivalence::Lenient {
                // SAFETY: the caller vouches for the instruction set.
                unsafe { self.pass_ascii::<V>() };
            }
            let (start, mut window) = (self.done.read, &self.text[self.done.read..]);
            let count = window.len().min(BLOCK_LEN);
            if count == 0 {
                return self.done;
            }
            if !V::HAS_MASKS && window.len() < 2 * BLOCK_LEN {
                let is_new = padded.is_none();
                let (padded_start, units) = padded.get_or_insert((start, [0; _]));
                if is_new {
                    units[..window.len()].copy_from_slice(window);
                }
                window = &units[start - *padded_start..][..2 * BLOCK_LEN];
            }
            // SAFETY: as above.
            let (low, high, _) = unsafe { load::<V>(window) };
            let filled = u64::MAX >> (BLOCK_LEN - count);
            let odd = odd_lanes(window, low, high, self.level, self.may_follow_white()) & filled;
            let (odd_count, mut next) = (odd.count_ones() as usize, 0);
            if self.out.len() - self.done.len < count + (MAX_KEY_LEN - 1) * odd_count + BLOCK_LEN {
                return self.done;
            }
            if odd_count > FEW && odd == high.within(SYLLABLE_PAGES.0, SYLLABLE_PAGES.1) {
                self.append_syllables(&window[..count]);
                continue;
            }
            for lane in Positions(odd) {
                // SAFETY: as above. The key of this block leaves room for another, as was just checked, and
                // without masks the window has a block after any lane.
                unsafe { self.copy::<V>(&window[next..], lane - next, odd_count <= FEW) };
                if self.append(start + lane).is_none() {
                    return Folded { read: start + lane, ..self.done };
                }
                next = lane + 1;
                // Its key may be a space, and then white space that follows has none.
                if self.level == Equivalence::Lenient
                    && next < count
                    && window[next] <= SPACE
                    && self.may_follow_white()
                {
                    next += usize::from(odd >> next & 1 == 0);
                }
            }
            // SAFETY: as above.
            unsafe { self.copy::<V>(&window[next..], count - next, true) };
            self.done.read += count;
        }
    }
}
