//! The calls that search, hash and remove accents: each as a value, and every way to make it.

#![allow(unsafe_op_in_unsafe_fn, reason = "all of it is calls with pointers into `Guarded` memory")]

use std::fmt::Debug;
use std::ops::Range;

use textel::ffi::*;
use textel::{Equivalence, Match, Needle, Seek};

use super::abi::Caller;
use super::api::Rope;
use super::draw::{Choices, Family};
use super::model::compare as model;
use super::operation::{Outcome, widen};

pub const EQUIVALENCES: [Equivalence; 6] = [
    Equivalence::Exact,
    Equivalence::Canonical,
    Equivalence::Caseless,
    Equivalence::Loose,
    Equivalence::Search,
    Equivalence::Lenient,
];
pub const MATCHES: [Match; 3] = [Match::Clusters, Match::Partial, Match::Words];
pub const SEEKS: [Seek; 4] = [Seek::First, Seek::Last, Seek::Prefix, Seek::Suffix];

#[derive(Clone, Debug)]
pub struct Query {
    pub level: Equivalence,
    pub kind: Match,
    pub needle: Vec<u16>,
}

#[derive(Clone, Debug)]
pub enum Searching {
    One(Seek, usize, Query),
    Prepared(Seek, usize, Query),
    All(Query),
    /// Whether the text has the hash of this other.
    SameHash(Equivalence, Vec<u16>),
    RemoveAccents,
}

fn ends(ranges: impl IntoIterator<Item = Range<usize>>) -> Vec<usize> {
    ranges.into_iter().flat_map(|range| [range.start, range.end]).collect()
}

fn option<T: Copy + Debug>(options: &[T], name: &str) -> T {
    *options.iter().find(|option| format!("{option:?}").eq_ignore_ascii_case(name)).expect(name)
}

impl Searching {
    pub fn drawn(choices: &mut Choices, text: &[u16]) -> Vec<Searching> {
        let (level, kind) = (choices.pick(&EQUIVALENCES), choices.pick(&MATCHES));
        let (seek, anywhere) = (choices.pick(&SEEKS), choices.below(text.len() + 2));
        let key = textel::fold(text, choices.pick(&EQUIVALENCES)).unwrap().into_vec();
        let (source, len) = (choices.pick(&[text, &key]), 1 + choices.below(4));
        let (needle, from) = match (choices.below(3), seek) {
            (0, _) => (choices.excerpt(Family::Characters, source), anywhere),
            (1, Seek::First | Seek::Prefix) => (source[..len.min(source.len())].to_vec(), 0),
            (1, _) => (source[source.len().saturating_sub(len)..].to_vec(), text.len()),
            (_, Seek::First | Seek::Prefix) => {
                (text.iter().skip(anywhere).take(len).copied().collect(), anywhere)
            }
            _ => (text.iter().take(anywhere).skip(anywhere.saturating_sub(len)).copied().collect(), anywhere),
        };
        let query = Query { level, kind, needle };
        vec![
            Searching::One(seek, from, query.clone()),
            Searching::Prepared(seek, from, query.clone()),
            Searching::All(query),
            Searching::SameHash(level, key),
            Searching::RemoveAccents,
        ]
    }

    /// The calls that work hardest on `text`. The list has the same shape for any text.
    pub fn hostile(text: &[u16]) -> Vec<Searching> {
        let len = text.len();
        let mut all =
            vec![Searching::RemoveAccents, Searching::SameHash(Equivalence::Search, text[1..].to_vec())];
        for needle in [&text[2..4], &text[2..len / 2], &[&text[..len / 2], &[1]].concat()] {
            for level in [Equivalence::Caseless, Equivalence::Search, Equivalence::Lenient] {
                for kind in MATCHES {
                    let query = || Query { level, kind, needle: needle.to_vec() };
                    all.extend([Searching::All(query()), Searching::Prepared(Seek::Last, len, query())]);
                    all.extend([
                        Searching::One(Seek::Prefix, 0, query()),
                        Searching::One(Seek::Suffix, len, query()),
                    ]);
                }
            }
        }
        all
    }

    /// The call of a row of vectors.tsv.
    pub fn named<'a>(name: &str, argument: impl Fn(&str) -> &'a str) -> Option<Searching> {
        let text = |name| {
            (argument(name).split([',', ' ']).filter(|digits| !digits.is_empty()))
                .flat_map(|digits| super::operation::encode(u32::from_str_radix(digits, 16).expect(digits)))
                .collect()
        };
        let query = || Query {
            level: option(&EQUIVALENCES, argument("equivalence")),
            kind: option(&MATCHES, argument("match")),
            needle: text("needle"),
        };
        Some(match name {
            "search" => {
                Searching::One(option(&SEEKS, argument("seek")), argument("from").parse().unwrap(), query())
            }
            "search_prepared" => Searching::Prepared(
                option(&SEEKS, argument("seek")),
                argument("from").parse().unwrap(),
                query(),
            ),
            "hash" => Searching::SameHash(option(&EQUIVALENCES, argument("equivalence")), text("other")),
            "search_all" => Searching::All(query()),
            "remove_accents" => Searching::RemoveAccents,
            _ => return None,
        })
    }

    /// The result column of such a row.
    pub fn written(&self, numbers: &[usize]) -> String {
        let write = |number: &usize| match self {
            Searching::RemoveAccents => format!("{number:04X}"),
            Searching::SameHash(..) => (*number == 1).to_string(),
            _ => number.to_string(),
        };
        match self {
            Searching::One(..) | Searching::Prepared(..) if numbers.is_empty() => "not_found".to_owned(),
            _ => numbers.iter().map(write).collect::<Vec<_>>().join(" "),
        }
    }

    pub fn by_model(&self, text: &[u16]) -> Outcome {
        Ok(match *self {
            Searching::One(seek, from, ref query) | Searching::Prepared(seek, from, ref query) => {
                ends(model::search(text, query, seek, from)?)
            }
            Searching::All(ref query) => ends(model::search_all(text, query)),
            Searching::SameHash(level, ref other) => {
                vec![(model::key(text, level) == model::key(other, level)).into()]
            }
            Searching::RemoveAccents => widen(&model::without_accents(text)),
        })
    }

    pub fn through_rust(&self, text: &Rope) -> Option<Outcome> {
        Some(match *self {
            Searching::One(seek, from, Query { level, kind, ref needle }) => {
                textel::search(text, needle, level, kind, seek, from).map(ends)
            }
            Searching::Prepared(seek, from, Query { level, kind, ref needle }) => {
                Needle::new(needle, level, kind).and_then(|needle| needle.search(text, seek, from)).map(ends)
            }
            Searching::All(Query { level, kind, ref needle }) => Needle::new(needle, level, kind)
                .and_then(|needle| needle.search_all(text).collect::<Result<Vec<_>, _>>())
                .map(ends),
            Searching::SameHash(level, ref other) => {
                textel::equivalent_texts(text, other, level).map(|same| vec![same.into()])
            }
            Searching::RemoveAccents => return None,
        })
    }

    pub unsafe fn through_c(&self, caller: &mut Caller, text: *const u16, len: usize) -> Outcome {
        let found = |textel_range { start, end }| {
            ends(Some(start as usize..end as usize).filter(|_| [start, end] != [0, 0]))
        };
        match *self {
            Searching::One(seek, from, Query { level, kind, ref needle }) => {
                let ((needle, needle_len), level, kind) = (caller.other(needle), level as u32, kind as u32);
                caller
                    .value(|range| {
                        textel_search(text, len, needle, needle_len, level, kind, seek as u32, from, range)
                    })
                    .map(found)
            }
            Searching::Prepared(seek, from, Query { level, kind, ref needle }) => {
                let ((needle, needle_len), level, kind) = (caller.other(needle), level as u32, kind as u32);
                let units = caller.list(|out, cap, n| {
                    textel_prepare_needle(needle, needle_len, level, kind, out, cap, n)
                })?;
                let (prepared, prepared_len) =
                    caller.other(&units.iter().map(|&unit| unit as u16).collect::<Vec<_>>());
                caller
                    .value(|range| {
                        textel_search_prepared(text, len, prepared, prepared_len, seek as u32, from, range)
                    })
                    .map(found)
            }
            Searching::All(Query { level, kind, ref needle }) => {
                let ((needle, needle_len), level, kind) = (caller.other(needle), level as u32, kind as u32);
                caller.array::<u32, 2>(&|out, cap, n| {
                    textel_search_all(text, len, needle, needle_len, level, kind, out.cast(), cap, n)
                })
            }
            Searching::SameHash(level, ref other) => {
                let other = caller.other(other);
                let [own, others] = [(text, len), other]
                    .map(|(text, len)| caller.value(|hash| textel_hash(text, len, level as u32, 7, hash)));
                Ok(vec![(own? == others?).into()])
            }
            Searching::RemoveAccents => {
                caller.list(|out, cap, n| textel_remove_accents(text, len, out, cap, n))
            }
        }
    }
}
