//! Seeded random calls, held against the naive model.

use textel::{Boundary, Direction, Stream, Unit};

use crate::support::abi::Caller;
use crate::support::draw::Family;
use crate::support::operation::{Operation, PROSE_KINDS, STREAM_KINDS, hex, utf16, widen};
use crate::support::{self, model};
use crate::{scaled, seeded};

fn agrees_with_the_model(family: Family, cases: usize) {
    let (mut caller, mut choices) = (Caller::default(), seeded(family as u64));
    for _ in 0..scaled(cases, cases / 8, cases / 30) {
        support::check_drawn(&mut caller, family, &mut choices);
    }
}

#[test]
fn boundaries_agree_with_the_model() {
    agrees_with_the_model(Family::Boundaries, 150_000);
}

#[test]
fn prose_agrees_with_the_model() {
    agrees_with_the_model(Family::Prose, 200_000);
}

#[test]
fn natural_queries_walks_and_streams_agree_with_the_array() {
    agrees_with_the_model(Family::Natural, 120_000);
}

/// In each, `~` stands for a run of marks and `_` for one of spaces, which hide from a block what went before.
#[test]
fn prose_whose_context_is_outside_the_block_agrees_with_the_model() {
    let patterns = "a~'b a'~b 1~,2 א~\"א A~.B A.~b A.)~_B A._~)B A._1_b (_a «~_a (~«_a )_々 —~_— א~-a -~a \u{200B}_) 漢~”漢 \
        漢“~漢 _.~1 \u{1B05}~\u{1B44}\u{1B05} \u{1B50}\u{1B05}~\u{1BF2} 🇨🇿~🇨~🇿";
    for (pattern, run) in patterns.split(' ').flat_map(|pattern| [1, 5, 9, 70].map(|run| (pattern, run))) {
        let pattern = pattern.replace('~', &"\u{301}".repeat(run)).replace('_', &" ".repeat(run));
        for (padding, kind) in (0..60).flat_map(|padding| PROSE_KINDS.map(|kind| (padding, kind))) {
            let text = utf16(&("\n".repeat(padding) + &pattern));
            let found: Vec<_> = textel::boundaries(&text, kind).unwrap().collect();
            assert_eq!(found, model::boundaries(&text, kind), "{kind:?} on {}", hex(&text));
        }
    }
}

#[test]
fn long_prose_agrees_with_the_model() {
    let (mut caller, mut choices) = (Caller::default(), seeded(11));
    for _ in 0..scaled(1_500, 150, 40) {
        let text = (0..40).flat_map(|_| choices.text(Family::Prose)).collect::<Vec<_>>();
        let kind = choices.pick(&PROSE_KINDS);
        for operation in [
            Operation::Boundaries(kind),
            Operation::Walk(kind, Direction::Backward, 1 + choices.below(3_000)),
        ] {
            support::check(&mut caller, &operation, &text, choices.pick(&[700, usize::MAX]));
        }
    }
}

#[test]
fn cutting_agrees_with_the_model() {
    agrees_with_the_model(Family::Cutting, 100_000);
}

#[test]
fn character_operations_agree_with_the_model() {
    agrees_with_the_model(Family::Characters, 100_000);
}

#[test]
fn long_texts_agree_with_the_model() {
    let mut choices = seeded(3);
    for _ in 0..scaled(2_000, 200, 60) {
        let parts = (0..20).map(|_| choices.text(Family::Boundaries));
        let text = parts.collect::<Vec<_>>().concat();
        let mut out = vec![0; text.len() + 1];
        let count = textel::boundaries_into(&text, Boundary::Grapheme, &mut out).unwrap();
        assert_eq!(widen(&out[..count]), model::boundaries(&text, Boundary::Grapheme), "{}", hex(&text));
        for operation in [
            Operation::Reverse,
            Operation::Count(Unit::Utf8),
            Operation::Count(Unit::Column),
            Operation::Count(Unit::ColumnCjk),
            Operation::Boundaries(Boundary::CodePoint),
            Operation::ToUtf32,
            Operation::FromUtf32(
                model::run(&Operation::ToUtf32, &text)
                    .unwrap()
                    .into_iter()
                    .map(|value| value as u32)
                    .collect(),
            ),
        ] {
            support::check(&mut Caller::default(), &operation, &text, 700);
        }
    }
}

/// Plain text with an emoji here and there has a loop of its own in the kernels.
#[test]
fn chat_agrees_with_the_model() {
    let emoji = [
        "😂",
        "😂",
        "👍🏽",
        "\u{1F3FD}",
        "❤\u{FE0F}",
        "\n\u{FE0F}",
        "\n\u{1F3FD}",
        "🇨🇿",
        "👩\u{200D}🚀",
        "\u{94D}",
        "\u{600}",
        "\r\n",
        "\u{200B}",
        "𞤀",
    ];
    let (mut caller, mut choices) = (Caller::default(), seeded(14));
    for _ in 0..scaled(20_000, 2_000, 400) {
        let mut sentence =
            || "x".repeat(choices.pick(&[0, 13, 29, 59]) + choices.below(4)) + choices.pick(&emoji);
        let text = utf16(&(0..12).map(|_| sentence()).collect::<String>());
        for operation in
            [Operation::Boundaries(Boundary::Grapheme), Operation::Count(Unit::Column), Operation::ToUtf32]
        {
            support::check(&mut caller, &operation, &text, usize::MAX);
        }
    }
}

#[test]
fn a_match_is_found_at_any_distance() {
    let mut caller = Caller::default();
    for (needle, distance) in
        ["a", "ab", "abcdefghijklmnopqrst"].into_iter().flat_map(|needle| (0..140).map(move |n| (needle, n)))
    {
        let text = utf16(&format!("{}{needle}{}", "x".repeat(distance), "x".repeat(140 - distance)));
        for (direction, from) in [(Direction::Forward, 0), (Direction::Backward, text.len())] {
            for part_len in [32, 33, usize::MAX] {
                support::check(
                    &mut caller,
                    &Operation::Find(utf16(needle), direction, from),
                    &text,
                    part_len,
                );
            }
        }
    }
}

#[test]
fn a_stream_cut_at_any_place_gives_the_one_call_result() {
    let mut choices = seeded(4);
    for _ in 0..scaled(3_000, 400, 100) {
        let (text, kind) = (choices.text(Family::Boundaries), choices.pick(&STREAM_KINDS));
        let expected = model::boundaries(&text, kind);
        let mut out = vec![0; text.len() + 3];
        for cut in 0..=text.len() {
            let (mut stream, mut counting) = (Stream::new(kind), Stream::new(kind));
            let mut found = 0;
            for buffer in [&text[..cut], &text[cut..]] {
                let progress = stream.feed(buffer, &mut out[found..]);
                assert_eq!(progress.consumed, buffer.len());
                assert_eq!(counting.feed(buffer, &mut []), progress);
                found += progress.boundaries;
            }
            // Only the last cluster, and the one before a half pair, can still be open.
            assert!(expected.len() - found <= 2, "{} at {cut}", hex(&text));
            found += stream.finish(&mut out[found..]).unwrap();
            assert_eq!(widen(&out[..found]), expected, "{} at {cut}", hex(&text));
        }
    }
}
