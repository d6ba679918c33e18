//! The keys, stated once and a code point at a time. The table has their answers for most units.
//!
//! | level | key |
//! |---|---|
//! | canonical | NFD |
//! | caseless | that, case folded, and NFD again: Unicode's D145 |
//! | loose | that, NFKD, case folded, NFKD (D146), and simplified |
//! | search | that, unified, and simplified again, since what was ignored may have kept an accent from its letter |
//! | lenient | the same, but eased before it is simplified again |
//!
//! Marks come out in the order of the text. Sorting them once at the end is the same as sorting after each step.

use super::Equivalence;
use super::entry::Entry;
use super::steps::*;
use crate::base::{Text, utf16};

/// Folds case. The iota subscript is sorted last and then folds to a letter, so it waits for the end of its run.
#[derive(Clone, Copy, Default)]
struct CaseFolding {
    waiting_iotas: usize,
}

impl CaseFolding {
    fn push(&mut self, code_point: u32, sink: Sink) {
        if code_point == IOTA_SUBSCRIPT {
            self.waiting_iotas += 1;
            return;
        }
        if combining_class(code_point) == 0 {
            self.end_run(sink);
        }
        fold_case(code_point, sink);
    }

    fn end_run(&mut self, sink: Sink) {
        (0..std::mem::take(&mut self.waiting_iotas)).for_each(|_| sink('ι'.into()));
    }
}

/// Drops the accents of Latin, Greek and Cyrillic letters, and spells out Latin letters.
#[derive(Clone, Copy, Default)]
struct Simplifying {
    base_drops_accents: bool,
    after_l: bool,
}

impl Simplifying {
    fn push(&mut self, code_point: u32, sink: Sink) {
        let kind = Kind::of(code_point);
        if code_point == MIDDLE_DOT && self.after_l || kind == Kind::Accent && self.base_drops_accents {
            return;
        }
        if !kind.is_mark() {
            self.base_drops_accents = kind == Kind::European;
        }
        let mut write = |code_point: u32| {
            self.after_l = code_point == 'l'.into();
            sink(code_point);
        };
        match spelling(code_point) {
            Some(bytes) => bytes.iter().for_each(|&byte| write(byte.into())),
            None => write(code_point),
        }
    }
}

/// What the search level adds.
#[derive(Clone, Copy, Default)]
struct Unifying {
    last: u32,
    base_is_alef: bool,
    /// Only marks that can be sorted have come since a lone high surrogate.
    after_lone_high: bool,
}

impl Unifying {
    fn push(&mut self, code_point: u32, sink: Sink) {
        const ALEF: u32 = 0x627;
        const BLACK_FLAG: u32 = 0x1_F3F4;
        let form = match (self.last, code_point) {
            // Madda and hamza.
            (_, 0x653..=0x655 | 0x65F) if self.base_is_alef => return,
            (BLACK_FLAG | 0xE_0020..=0xE_007E, 0xE_0020..=0xE_007F) => code_point,
            // Were this dropped, two lone surrogates might become a pair.
            (0xD800..=0xDBFF, _) => search_form(code_point).unwrap_or(code_point),
            // Any of these may be the one that is sorted next to it.
            _ if self.after_lone_high && combining_class(code_point) != 0 => code_point,
            _ => match search_form(code_point) {
                Some(form) => form,
                None => return,
            },
        };
        self.last = form;
        self.after_lone_high =
            matches!(form, 0xD800..=0xDBFF) || self.after_lone_high && combining_class(form) != 0;
        self.base_is_alef = form == ALEF || self.base_is_alef && Kind::of(form).is_mark();
        sink(form);
    }
}

/// What the lenient level adds.
#[derive(Clone, Copy, Default)]
struct Easing {
    after_space: bool,
    /// As in [`Unifying`].
    after_lone_high: bool,
}

impl Easing {
    fn push(&mut self, code_point: u32, sink: Sink) {
        let is_sorted = combining_class(code_point) != 0;
        // Were a nukta dropped there, two lone surrogates might become a pair.
        if self.after_lone_high && is_sorted {
            return sink(code_point);
        }
        lenient_form(code_point, &mut |form| {
            self.after_lone_high = matches!(form, 0xD800..=0xDBFF);
            if !std::mem::replace(&mut self.after_space, form == SPACE.into()) || !self.after_space {
                sink(form);
            }
        });
    }
}

/// The steps that follow the caseless key.
#[derive(Clone, Copy, Default)]
struct Loosening {
    case: CaseFolding,
    letters: Simplifying,
    search: (Unifying, Easing, Simplifying),
}

impl Loosening {
    /// `None` ends a run of marks.
    fn push(&mut self, code_point: Option<u32>, level: Equivalence, sink: Sink) {
        let Loosening { case, letters, search: (unifying, easing, again) } = self;
        let after_loose = &mut |loose| match level {
            Equivalence::Search => unifying.push(loose, &mut |form| again.push(form, sink)),
            Equivalence::Lenient => {
                unifying.push(loose, &mut |form| easing.push(form, &mut |eased| again.push(eased, sink)))
            }
            _ => sink(loose),
        };
        let after_case =
            &mut |folded| decompose_compatible(folded, &mut |part| letters.push(part, after_loose));
        match code_point {
            Some(code_point) => decompose_compatible(code_point, &mut |part| case.push(part, after_case)),
            None => case.end_run(after_case),
        }
    }
}

/// All that the rules remember of the text before.
#[derive(Clone, Copy, Default)]
pub struct Context {
    case: CaseFolding,
    loosening: Loosening,
}

impl Context {
    /// `None` ends a run of marks.
    fn push(&mut self, code_point: Option<u32>, level: Equivalence, sink: Sink) {
        let Context { case, loosening } = self;
        let after_caseless = &mut |caseless| match level {
            Equivalence::Caseless => sink(caseless),
            _ => loosening.push(Some(caseless), level, sink),
        };
        let after_case = &mut |folded| decompose_canonical(folded, after_caseless);
        match (code_point, level) {
            (Some(code_point), Equivalence::Exact) => sink(code_point),
            (Some(code_point), Equivalence::Canonical) => decompose_canonical(code_point, sink),
            (Some(code_point), _) => decompose_canonical(code_point, &mut |part| case.push(part, after_case)),
            (None, _) => {
                case.end_run(after_case);
                loosening.push(None, level, sink);
            }
        }
    }

    /// Folds the piece that starts at `at`, and returns its end. A piece is one code point, but that it goes on
    /// to the end of the run of marks if that has an iota in it. No cluster ends inside one.
    pub fn fold_piece<T: Text + ?Sized>(
        &mut self,
        text: &T,
        mut at: usize,
        level: Equivalence,
        sink: Sink,
    ) -> usize {
        loop {
            let code_point = utf16::code_point_at(text, at);
            self.push(Some(code_point), level, sink);
            at += utf16::utf16_len(code_point);
            if self.case.waiting_iotas + self.loosening.case.waiting_iotas == 0 {
                return at;
            }
            if at == text.code_units() || !continues_run(utf16::code_point_at(text, at), level) {
                self.push(None, level, sink);
                return at;
            }
        }
    }
}

fn continues_run(code_point: u32, level: Equivalence) -> bool {
    let mut first = None;
    let decompose =
        if level.includes(Equivalence::Loose) { decompose_compatible } else { decompose_canonical };
    decompose(code_point, &mut |part| _ = first.get_or_insert(part));
    first.is_some_and(|part| combining_class(part) != 0)
}

/// The last offset, from `floor` to `at`, where the key goes on as that of a new text would. `floor` if none.
#[inline]
pub fn fresh_start<T: Text + ?Sized>(text: &T, floor: usize, at: usize, level: Equivalence) -> usize {
    (floor + 1..=at).rev().find(|&at| is_fresh(text, at, level)).unwrap_or(floor)
}

/// Whether a code point starts at `at` that has a key, and makes all before it irrelevant to the rest.
#[inline]
pub fn is_fresh<T: Text + ?Sized>(text: &T, at: usize, level: Equivalence) -> bool {
    at < text.code_units()
        && !utf16::splits_pair(text, at)
        && Entry::of_code_point(utf16::code_point_at(text, at), level).is_fresh()
}
