//! The kernels at every length and alignment, and on the kinds of text that have loops of their own.

use textel::{Boundary, Equivalence, Match, Unit};

use crate::support::abi::Caller;
use crate::support::api::{self, Rope};
use crate::support::draw::{FAMILIES, REPRESENTATIVES};
use crate::support::guarded::Edge;
use crate::support::operation::{DIRECTIONS, KINDS, Operation, encode, hex, utf16};
use crate::support::{self, model};
use crate::{scaled, seeded};

/// The units of the widest vector.
const ALIGNMENTS: usize = 32;

/// A few words of each kind of text, with its joiners and the signs that it borrows.
const WORDS: [&str; 14] = [
    "Plain words.\n",
    "Příliš „žluťoučký“ việt e\u{301} ",
    "Сло\u{301}во й ",
    "می\u{200C}شود، كَتَبَ ۱ ",
    "ދިވެހި، ",
    "क्षत्रिय क्\u{200D}ष हिंदी। ",
    "ਪੰਜਾਬੀ। ",
    "ශ්\u{200D}රී ലോകം അവന്\u{200D} ",
    "தமிழ்மொழி ",
    "น้ำทำ ລາວ\u{200B}ຄຳ ",
    "မြန်မာ္မ ၎ႇ ",
    "ᠮᠣᠩ\u{180E}ᠠ\u{180B} ",
    "日本語、かなｶﾞ，한국어 ",
    "so good 😂 ❤\u{FE0F} 👍🏽 and 🤷\u{200D}♀\u{FE0F} 🇨🇿 ",
];

fn counts_and_clusters() -> Vec<Operation> {
    let units = [Unit::Grapheme, Unit::CodePoint, Unit::Utf8, Unit::Column, Unit::ColumnCjk];
    units.map(Operation::Count).into_iter().chain([Operation::Boundaries(Boundary::Grapheme)]).collect()
}

/// Against an inaccessible page on either side, and at each alignment among units that would change the answer.
#[test]
fn every_kernel_agrees_with_the_model_at_every_length_and_alignment() {
    let (mut caller, mut choices) = (Caller::default(), seeded(31));
    for (len, round) in
        (0..=200).flat_map(|len| (0..scaled(2 * WORDS.len(), 2, 1)).map(move |round| (len, round)))
    {
        let text = match (len + round) % 2 {
            0 => utf16(WORDS[(len + round) / 2 % WORDS.len()])
                .into_iter()
                .cycle()
                .skip(len / 7)
                .take(len)
                .collect(),
            _ => choices.text_of_len(FAMILIES[(len + round) / 2 % FAMILIES.len()], len),
        };
        let needle = text[len - len.min(3)..].to_vec();
        let mut operations = counts_and_clusters();
        operations.extend(KINDS[1..].iter().map(|&kind| Operation::Boundaries(kind)));
        operations.extend([Equivalence::Canonical, Equivalence::Search].map(Operation::Fold));
        operations.extend(
            DIRECTIONS
                .into_iter()
                .zip([0, len])
                .map(|(way, from)| Operation::Find(needle.clone(), way, from)),
        );
        operations.extend([Operation::ToUtf32, Operation::Compare(text.clone())]);
        let around = choices.pick(&[0x301, 0x94D, 0xD83C, 0xDDE8, 0xFE0F]);
        for operation in operations {
            let expected = model::run(&operation, &text);
            for edge in Edge::BOTH {
                caller.edge = edge;
                assert_eq!(
                    caller.run(&operation, &text),
                    expected,
                    "{edge:?}: {operation:?} on {}",
                    hex(&text)
                );
            }
            for margin in (len % scaled(1, 1, 4)..ALIGNMENTS).step_by(scaled(1, 1, 4)) {
                let found = caller.run_within(&operation, &text, &vec![around; margin]);
                assert_eq!(found, expected, "after {margin}: {operation:?} on {}", hex(&text));
            }
        }
    }
}

/// Each pair of classes stands in a short text, and on either side of the edge between two blocks of a long one.
#[test]
fn any_two_classes_agree_with_the_model_in_every_kind_of_text() {
    let mut choices = seeded(32);
    let others = "\u{200B}\u{200E}\u{2028}\u{203C}\u{20E3}\u{FE0E}\u{FE0F}\u{3030}❤⌚±।\t";
    for words in WORDS {
        let mut members: Vec<char> =
            REPRESENTATIVES.as_flattened().iter().copied().chain(others.chars()).collect();
        members.extend(words.chars().chain(words.chars()));
        let background: Vec<u16> = utf16(words).into_iter().cycle().take(9 * 64).collect();
        for _ in 0..scaled(6_000, 500, 120) {
            let middle: Vec<u16> =
                (0..2 + choices.below(3)).flat_map(|_| encode(choices.pick(&members).into())).collect();
            let before = choices.pick(&[0, 3, 12, 58, 122, 8 * 64 - 6]) + choices.below(7);
            let text =
                [&background[..before], &middle, &background[..choices.pick(&[0, 1, 4, 4, 70])]].concat();
            let rope = Rope::new(&text, usize::MAX);
            for operation in [
                Operation::Boundaries(Boundary::Grapheme),
                Operation::Count(choices.pick(&[
                    Unit::Column,
                    Unit::Column,
                    Unit::ColumnCjk,
                    Unit::Grapheme,
                ])),
            ] {
                assert_eq!(
                    api::run(&operation, &rope),
                    Some(model::run(&operation, &text)),
                    "{operation:?} on {}",
                    hex(&text)
                );
            }
        }
    }
}

/// Each needs three or four code points to go wrong, which a draw seldom gives at the right place.
#[test]
fn knots_agree_with_the_model_across_blocks_in_every_kind_of_text() {
    let knots = "❤\u{200D}❤ ❤\u{FE0F}\u{93E} \u{180E}\u{180B} \n\u{301} \u{200B}\u{301} क\u{94D}\u{200D}ष \
        கா\u{BBE} \u{600}ب \r\n 👍🏽\u{200D}🚀 🚀\u{903}\u{200D}🚀 \
        \u{94D}\u{93C}\u{11A0B} 漢\u{93E}क्षक्षक्षक्षक्ष";
    for (words, knot) in
        WORDS.into_iter().flat_map(|words| knots.split(' ').map(move |knot| (words, utf16(knot))))
    {
        let background: Vec<u16> = utf16(words).into_iter().cycle().take(2 * 64).collect();
        for before in 2 * 64 - knot.len()..=2 * 64 {
            let text = [&background[..before], &knot, &background[..8]].concat();
            for operation in [Operation::Boundaries(Boundary::Grapheme), Operation::Count(Unit::Column)] {
                let found = api::run(&operation, &Rope::new(&text, usize::MAX));
                assert_eq!(found, Some(model::run(&operation, &text)), "{operation:?} on {}", hex(&text));
            }
        }
    }
}

/// The kernels take turns on a long text, and hand over at the limit.
#[test]
fn columns_agree_with_the_model_where_the_kind_of_text_changes() {
    let (mut caller, mut choices) = (Caller::default(), seeded(33));
    for _ in 0..scaled(600, 60, 15) {
        let text = utf16(
            &(0..5).map(|_| choices.pick(&WORDS).repeat(choices.pick(&[1, 2, 9, 40]))).collect::<String>(),
        );
        let (from, to) = (choices.pick(&[Unit::Column, Unit::Column, Unit::ColumnCjk]), Unit::Utf16);
        let mut offsets: Vec<_> = (0..3).map(|_| choices.below(text.len() / 2 + 1)).collect();
        offsets.sort();
        for operation in [
            Operation::Count(from),
            Operation::Convert { from, to, rounding: textel::Rounding::Down, offsets },
        ] {
            support::check(&mut caller, &operation, &text, choices.pick(&[333, usize::MAX]));
        }
    }
}

/// The sieve knows where each letter can come from, and which marks can follow it. Every code point that changes is
/// tried as the first, a middle and the last part of a match, in a text long enough for the sieve.
#[test]
fn the_sieve_finds_every_code_point_by_its_key() {
    let mut choices = seeded(34);
    let mut text = vec![u16::from(b'#'); 2_400];
    for (code_point, level) in (0xA0..0x3_0000)
        .flat_map(|value| [Equivalence::Canonical, Equivalence::Caseless].map(|level| (value, level)))
    {
        let own = encode(code_point);
        let is_tried = if (0xAC00..0xD7A4).contains(&code_point) {
            code_point % 97 == 0
        } else {
            code_point % scaled(1, 1, 5) == 0
        };
        if !is_tried || textel::fold(&own, level).unwrap().as_slice() == own {
            continue;
        }
        let (before, after) =
            choices.pick(&[("", "123456"), ("12", "3456"), ("1234", ""), ("1", "2"), ("", "")]);
        let (spelling, at) = ([utf16(before), own, utf16(after)].concat(), 20 + choices.below(200));
        text[at..][..spelling.len()].copy_from_slice(&spelling);
        let key = textel::fold(&spelling, level).unwrap();
        let found =
            textel::search(&text, key.as_slice(), level, Match::Partial, textel::Seek::First, 0).unwrap();
        assert!(found.is_some_and(|range| range.end >= at + spelling.len()), "{level:?}: {}", hex(&spelling));
        text[at..][..spelling.len()].fill(b'#'.into());
    }
}
