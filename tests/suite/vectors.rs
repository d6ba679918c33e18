//! The cases of vectors.tsv, which every language runs.

use std::fmt::Debug;

use textel::{Classes, Error, Layout, Limits, Unit};

use crate::outside;
use crate::support::abi::Caller;
use crate::support::api::{self, Rope};
use crate::support::operation::*;
use crate::support::searching::Searching;

/// The option whose name is `name`, whatever the letter case and the underscores.
fn named<T: Copy + Debug>(options: &[T], name: &str) -> Option<T> {
    options.iter().copied().find(|option| format!("{option:?}").eq_ignore_ascii_case(&name.replace('_', "")))
}

struct Arguments<'a>(Vec<(&'a str, &'a str)>);

impl Arguments<'_> {
    fn get(&self, name: &str) -> &str {
        self.0.iter().find(|(key, _)| *key == name).map_or("grapheme", |(_, value)| value)
    }

    fn choice<T: Copy + Debug>(&self, name: &str, options: &[T]) -> T {
        named(options, self.get(name)).expect(name)
    }

    fn optional_number(&self, name: &str) -> Option<usize> {
        self.0.iter().any(|(key, _)| *key == name).then(|| self.number(name))
    }

    fn optional_text(&self, name: &str) -> Vec<u16> {
        self.0.iter().find(|(key, _)| *key == name).map_or(Vec::new(), |(_, value)| outside::text(value))
    }

    fn classes(&self) -> Classes {
        let bit = |name| {
            ["letter", "number", "emoji", "pictograph", "space", "other"]
                .iter()
                .position(|&known| known == name)
        };
        Classes::from_bits(self.get("classes").split(',').map(|name| 1 << bit(name).expect(name)).sum())
            .unwrap()
    }

    fn number(&self, name: &str) -> usize {
        self.get(name).parse().expect(name)
    }

    fn text(&self, name: &str) -> Vec<u16> {
        outside::text(self.get(name))
    }

    fn limits(&self) -> Limits {
        let limits =
            self.0.iter().filter_map(|(key, max)| Some((named(&ALL_UNITS, key)?, max.parse().unwrap())));
        limits.fold(Limits::NONE, |limits, (unit, max)| limits.with(unit, max))
    }

    fn operation(&self, name: &str, text_column: &str) -> Operation {
        use Operation::*;
        let (limits, cut, kind) =
            (self.limits(), self.choice("cut", &ALL_CUTS), self.choice("kind", &ALL_KINDS));
        let (level, language) =
            (|| self.choice("equivalence", &EQUIVALENCES), self.get("language").to_owned());
        let oversize = || self.choice("oversize", &ALL_OVERSIZES);
        let truncating =
            || Truncating { limits, cut, side: self.choice("side", &SIDES), marker: self.text("marker") };
        let splitting = || {
            let overlap = self.get("overlap").split_once(':');
            let overlap = overlap.map_or((Unit::Utf16, 0), |(unit, max)| {
                (named(&ALL_UNITS, unit).unwrap(), max.parse().unwrap())
            });
            Splitting { limits, cut, oversize: oversize(), overlap }
        };
        let call = match name {
            "boundary_batch" => Walk(kind, self.choice("direction", &DIRECTIONS), self.number("capacity")),
            "stream" => Stream { kind, buffer_len: self.number("buffer"), capacity: 2 },
            "is_mandatory_break" => IsMandatory(self.number("offset")),
            "settled" => Settled(kind),
            "backspace" => Backspace(self.number("offset")),
            "segments" => Segments(kind, self.classes()),
            "replace_segments" => Replace(kind, self.classes(), self.text("replacement")),
            "plan_truncation" => PlanTruncation(truncating()),
            "pieces" => Laid(splitting(), self.choice::<Layout>("layout", &LAYOUTS), 2),
            "strip_escapes" => StripEscapes,
            "format" => Format(Formatting {
                how: splitting(),
                layout: self.choice("layout", &LAYOUTS),
                first_indent: self.optional_text("first_indent"),
                indent: self.optional_text("indent"),
                max_pieces: self.optional_number("max_pieces").unwrap_or(0),
                marker: self.optional_text("marker"),
            }),
            "count" => Count(self.choice("unit", &ALL_UNITS)),
            "boundaries" => Boundaries(kind),
            "is_boundary" => Ask(Query::Is, kind, self.number("offset")),
            "floor" | "ceil" | "next" | "previous" => {
                Ask(named(&QUERIES, name).unwrap(), kind, self.number("offset"))
            }
            "convert" => Convert {
                from: self.choice("from", &ALL_UNITS),
                to: self.choice("to", &ALL_UNITS),
                rounding: self.choice("rounding", &ROUNDINGS),
                offsets: vec![self.number("offset")],
            },
            "fit" => Fit(limits, cut),
            "fit_suffix" => FitSuffix(limits, cut),
            "truncate" => Truncate(truncating()),
            "split" => Split(limits, cut, oversize()),
            "windows" => Windows(splitting()),
            "reverse" => Reverse,
            "fold" => Fold(level()),
            "equivalent" => Equivalent(level(), self.text("other")),
            "count_distinct" => CountDistinct(level()),
            "distinct" => Distinct(level()),
            "find" => Find(self.text("needle"), self.choice("direction", &DIRECTIONS), self.number("from")),
            "find_all" => FindAll(self.text("needle")),
            "to_utf32" => ToUtf32,
            "from_utf32" => FromUtf32(text_column.split_whitespace().map(outside::code_point).collect()),
            "compare" => Compare(self.text("other")),
            "find_lone_surrogate" => FindLoneSurrogate,
            "repair" => Repair,
            "count_letters" => CountLetters(language),
            "letter_boundaries" => LetterBoundaries(language),
            "count_distinct_letters" => CountDistinctLetters(language, level()),
            "reverse_letters" => ReverseLetters(language),
            _ => Search(Searching::named(name, |key| self.get(key)).expect(name)),
        };
        match self.optional_number("measure") {
            Some(max) => {
                let call = if let Truncate(how) = call { PlanTruncation(how) } else { call };
                Weighed {
                    max,
                    overlap_max: self.optional_number("measure_overlap").unwrap_or(0),
                    call: Box::new(call),
                }
            }
            None => call,
        }
    }
}

/// An outcome as the result column writes it.
fn written(operation: &Operation, text: &[u16], outcome: Outcome) -> String {
    use Operation::*;
    if let (Weighed { call, .. }, Ok(&[head, tail, marker_len])) = (operation, outcome.as_deref())
        && let PlanTruncation(how) = &**call
    {
        return hex(&[&text[..head], &how.marker[..marker_len], &text[tail..]].concat());
    }
    let write = |number: usize| match operation {
        Ask(Query::Is, ..) | IsMandatory(_) | Equivalent(..) => (number == 1).to_string(),
        Format(_) if number == PIECE_END => "|".to_owned(),
        Format(_) | StripEscapes | Truncate(_) | Replace(..) | Reverse | Fold(_) | ToUtf32 | FromUtf32(_)
        | Repair | ReverseLetters(_) => {
            format!("{number:04X}")
        }
        Compare(_) => (number as isize).to_string(),
        _ if number == NOT_FOUND => "not_found".to_owned(),
        _ => number.to_string(),
    };
    if let (Search(call), Ok(numbers)) = (operation, &outcome) {
        return call.written(numbers);
    }
    match outcome {
        Ok(numbers) => numbers.into_iter().map(write).collect::<Vec<_>>().join(" "),
        Err(Error::InvalidCodePoint { index }) => format!("invalid_argument {index}"),
        Err(Error::InvalidArgument) => "invalid_argument".to_owned(),
        Err(Error::OutOfRange) => "out_of_range".to_owned(),
        Err(Error::DoesNotFit) => "does_not_fit".to_owned(),
        Err(other) => other.to_string(),
    }
}

/// Each row, with its call, its text and its result.
pub fn cases() -> impl Iterator<Item = (&'static str, Operation, Vec<u16>, &'static str)> {
    let can_run = |row: &&str| cfg!(feature = "dictionaries") || !row.contains("dictionary");
    include_str!("../vectors.tsv").lines().filter(|line| !line.starts_with('#')).skip(1).filter(can_run).map(
        |row| {
            let [name, arguments, text, result, _] = row.split('\t').collect::<Vec<_>>()[..] else {
                panic!("{row}")
            };
            let arguments =
                Arguments(arguments.split_whitespace().map(|pair| pair.split_once('=').unwrap()).collect());
            (row, arguments.operation(name, text), outside::text(text), result)
        },
    )
}

#[test]
fn every_vector_gives_its_result() {
    let mut caller = Caller::default();
    assert!(cases().count() > 150);
    for (row, operation, text, result) in cases() {
        assert_eq!(written(&operation, &text, caller.run(&operation, &text)), result, "{row}");
        if let Some(outcome) = api::run(&operation, &Rope::new(&text, 2)) {
            assert_eq!(written(&operation, &text, outcome), result, "{row}");
        }
    }
}
