//! Search, against trying every place and every range.

use std::ops::Range;

use textel::{Boundary, Equivalence, Error, Match, Needle, Seek, fold, search, search_all};

use super::tangled;
use crate::support::abi::Caller;
use crate::support::api::Rope;
use crate::support::draw::Choices;
use crate::support::operation::{Operation, hex, utf16};
use crate::support::searching::{EQUIVALENCES, MATCHES, Query, Searching};
use crate::support::{self, model};
use crate::{outside, scaled, seeded};

fn all(text: &[u16], Query { level, kind, needle }: &Query, part_len: usize) -> Vec<Range<usize>> {
    search_all(&Rope::new(text, part_len), needle, *level, *kind).unwrap().map(Result::unwrap).collect()
}

/// Its needle is a short part of the text, or of a key of it.
fn query(choices: &mut Choices, text: &[u16]) -> Query {
    let source = fold(text, choices.pick(&EQUIVALENCES)).unwrap().into_vec();
    let needle =
        source.iter().skip(choices.below(source.len().max(1))).take(1 + choices.below(9)).copied().collect();
    Query { level: choices.pick(&EQUIVALENCES), kind: choices.pick(&MATCHES), needle }
}

#[test]
fn tangled_text_has_the_matches_of_the_model() {
    let (mut caller, mut choices) = (Caller::default(), seeded(22));
    for _ in 0..scaled(30_000, 2_500, 300) {
        let len = choices.pick(&[3, 6, 12, 12, 25, 25, 90]);
        let text = tangled(&mut choices, len);
        for call in Searching::drawn(&mut choices, &text) {
            support::check(&mut caller, &Operation::Search(call), &text, choices.pick(&[1, 3, usize::MAX]));
        }
    }
}

/// The characters here have the same key wherever a cluster starts with them.
#[test]
fn the_matches_are_the_ranges_that_are_equivalent_to_the_needle() {
    let characters: Vec<char> =
        "sSßeEé\u{301}\u{323} ﬁfi’'한하\u{11AB}カか\u{3099}👩\u{200D}\r\n".chars().collect();
    let mut choices = seeded(23);
    for _ in 0..scaled(20_000, 2_000, 200) {
        let pool: Vec<char> = (0..4).map(|_| choices.pick(&characters)).collect();
        let text = utf16(&(0..12).map(|_| choices.pick(&pool)).collect::<String>());
        let query = Query { kind: Match::Clusters, ..query(&mut choices, &text) };
        let key = |units: &[u16]| model::compare::key(units, query.level);
        let clusters = model::boundaries(&text, Boundary::Grapheme);
        let solid: Vec<_> =
            clusters.windows(2).filter(|ends| !key(&text[ends[0]..ends[1]]).is_empty()).collect();
        let ranges = (0..solid.len()).flat_map(|first| (first..solid.len()).map(move |last| (first, last)));
        let mut expected: Vec<_> = ranges.map(|(first, last)| solid[first][0]..solid[last][1]).collect();
        if query.level == Equivalence::Lenient {
            // A space with something on it has another key in a run, or after one.
            let is_white = |at: usize| text.get(at).is_some_and(|&unit| unit <= 0x20);
            if (1..text.len())
                .any(|at| is_white(at - 1) && matches!(text[at], 0x200D | 0x301 | 0x323 | 0x3099))
            {
                continue;
            }
            let is_in_run = |at: usize| at > 0 && is_white(at - 1) && is_white(at);
            expected.retain(|range| !is_in_run(range.start) && !is_in_run(range.end));
        }
        expected.retain(|range| key(&text[range.clone()]) == key(&query.needle));
        expected.dedup_by(|next, kept| next.start < kept.end);
        assert_eq!(all(&text, &query, usize::MAX), expected, "{query:?} in {}", hex(&text));
    }
}

/// A lenient key runs on from line to line. The sieve passes nothing of a text that is lent in parts shorter than a block.
fn check_by_parts(text: &[u16], query: &Query, part_len: usize) -> usize {
    let expected = all(text, query, 50);
    assert_eq!(all(text, query, part_len), expected, "{query:?} in {}", hex(text));
    expected.len()
}

/// Lines are too short for the sieve and for a second read, so their matches check those of the whole.
fn check_by_lines(text: &[u16], query: &Query, part_len: usize) -> usize {
    if query.level == Equivalence::Lenient {
        return check_by_parts(text, query, part_len);
    }
    let (mut expected, mut start) = (Vec::new(), 0);
    for line in text.split_inclusive(|&unit| unit == 0x2029) {
        expected.extend(
            all(line, query, usize::MAX).into_iter().map(|range| start + range.start..start + range.end),
        );
        start += line.len();
    }
    assert_eq!(all(text, query, part_len), expected, "{query:?} in {}", hex(text));
    let last = search(text, &query.needle, query.level, query.kind, Seek::Last, text.len()).unwrap();
    // The last match may overlap the last of those that do not.
    assert_eq!(last.is_some(), !expected.is_empty(), "{query:?} in {}", hex(text));
    assert!(
        last.map(|range| range.end) >= expected.last().map(|range| range.end),
        "{query:?} in {}",
        hex(text)
    );
    expected.len()
}

#[test]
fn a_long_text_has_the_matches_of_its_lines() {
    let (mut choices, mut found) = (seeded(24), 0);
    for _ in 0..scaled(6_000, 700, 60) {
        let (source, filler) =
            (tangled(&mut choices, 400), utf16(choices.pick(&["#", "#", "#я", "#ệ%", "#국"])));
        let query = query(&mut choices, &source[..30]);
        let mut text = Vec::new();
        while text.len() < 6_000 {
            let start = choices.pick(&[30, 350]);
            text.extend(&source[choices.below(start)..][..choices.below(40)]);
            text.extend(filler.iter().cycle().take(choices.below(250)));
            text.push(0x2029);
        }
        found += check_by_lines(&text, &query, choices.pick(&[100, usize::MAX, usize::MAX]));
    }
    assert!(found > 100);
}

#[test]
fn the_corpus_has_the_matches_of_its_lines() {
    let mut choices = seeded(25);
    for path in outside::text_files("TEXTEL_CORPUS", "").unwrap_or_default() {
        let text = utf16(&std::fs::read_to_string(&path).unwrap().replace('\n', "\u{2029}"));
        let text = &text[..text.len().min(30_000)];
        for _ in 0..scaled(200, 20, 2) {
            let line = text[choices.below(text.len())..].split(|&unit| unit == 0x2029).next().unwrap();
            check_by_lines(text, &query(&mut choices, line), usize::MAX);
        }
    }
}

#[test]
fn a_match_may_span_any_number_of_reads() {
    let (stem, gap) = ("Größe ".repeat(400), "\u{AD}".repeat(3_000));
    let text = utf16(&format!("{stem}{gap}{stem}!{gap}x"));
    let needle =
        Needle::new(utf16(&format!("{}!", "grosse ".repeat(500))), Equivalence::Search, Match::Clusters)
            .unwrap();
    for (seek, from) in
        [(Seek::First, 0), (Seek::Last, text.len()), (Seek::Prefix, 1_800), (Seek::Suffix, text.len() - 1)]
    {
        assert_eq!(needle.search(&text, seek, from), Ok(Some(1_800..7_801)), "{seek:?}");
    }
}

/// Each pair is one that the sieve could miss. It stands at every place of a block, with its page learned and not.
#[test]
fn the_sieve_lets_every_kind_of_match_through() {
    use Equivalence::*;
    for (level, needle, spelling) in [
        (Exact, "한국어", "한국어"),
        (Caseless, "kelvin", "\u{212A}ELVIN"),
        (Caseless, "strasse", "STRAẞE"),
        (Caseless, "žluťoučký", "Z\u{30C}LUT\u{30C}OUC\u{30C}KY\u{301}"),
        (Caseless, "ιβγδεζ", "ᾳ\u{301}βγδεζ"),
        (Caseless, "ạ\u{5B0}\u{5B1}bcdefg", "A\u{5B1}\u{323}\u{5B0}bcdefg"),
        (Caseless, "strasse", "stra\u{1DF95}e"),
        (Caseless, "élève", "ÉLÈVE"),
        (Caseless, "việtnam", "VIÊ\u{323}TNAM"),
        (Canonical, "ש\u{5C1}לומות", "\u{FB2A}לומות"),
        (Canonical, "கெ\u{BBE}டுகட", "கொடுகட"),
        (Canonical, "क\u{93C}लमकार", "\u{958}लमकार"),
        (Canonical, "कर्मचारियों", "कर्मचारियों"),
        (Canonical, "한국하", "하\u{11AB}국한"),
        (Canonical, "丽人", "\u{2F800}人"),
        (Loose, "한국어", "한ㄱㅜ\u{11A8}어"),
        (Loose, "collegi", "𝐂ol·le\u{301}gi"),
        (Search, "zeitung", "Zei\u{AD}\u{AD}\u{AD}\u{AD}\u{AD}\u{AD}\u{AD}tung"),
        (Lenient, "a cup of", "A\r\n\t\t\t\t\t\tcup\u{A0}\nof"),
        (Lenient, "12″x", "12\"x"),
        (Lenient, "जरूरत", "ज\u{93C}रूरत"),
    ] {
        let query = Query { level, kind: Match::Partial, needle: utf16(needle) };
        let near_miss: String = spelling.chars().rev().flat_map(|character| [character, '#']).collect();
        for (filler, shift) in
            ["#", &near_miss].into_iter().flat_map(|filler| (0..64).map(move |n| (filler, n)))
        {
            let padding: Vec<u16> = utf16(filler).into_iter().cycle().take(2_000).collect();
            let before = [&padding[..], &vec![u16::from(b' '); 70 + shift]].concat();
            let text = [&before[..], &utf16(spelling), &[b' '.into(); 2_100]].concat();
            let found: Vec<_> =
                all(&text, &query, usize::MAX).iter().map(|range| [range.start, range.end]).collect();
            assert_eq!(found, [[before.len(), text.len() - 2_100]], "{needle} after {shift}");
        }
    }
}

#[test]
fn a_million_spaces_are_one_in_the_text_and_in_the_needle() {
    let run = " ".repeat(scaled(1_000_000, 100_000, 5_000));
    let (long, short) = (utf16(&format!("a{run}b{run}")), utf16("a b "));
    for (text, needle) in [(&long, &short), (&short, &long), (&long, &long)] {
        for (seek, from) in
            [(Seek::First, 0), (Seek::Prefix, 0), (Seek::Last, text.len()), (Seek::Suffix, text.len())]
        {
            let rope = Rope::new(text, usize::MAX);
            let found = search(&rope, needle, Equivalence::Lenient, Match::Words, seek, from);
            assert_eq!(found, Ok(Some(0..text.len())), "{seek:?}");
            assert!(rope.reads.get() < 100 + 40 * text.len(), "{seek:?}: {}", rope.reads.get());
        }
    }
}

#[test]
fn a_prepared_needle_that_has_changed_is_refused() {
    let needle = Needle::new(utf16("Köln"), Equivalence::Loose, Match::Words).unwrap();
    let units = needle.as_units();
    assert_eq!(Needle::from_units(units).unwrap().search(&utf16("in KOLN"), Seek::First, 0), Ok(Some(3..7)));
    for at in 0..units.len() {
        let mut changed = units.to_vec();
        changed[at] ^= 1;
        assert_eq!(Needle::from_units(&changed), Err(Error::InvalidArgument));
        assert_eq!(Needle::from_units(&units[..at]), Err(Error::InvalidArgument));
    }
}

#[test]
fn the_cost_follows_the_answer_and_not_the_text() {
    let text = utf16(&"Příliš žluťoučký kůň. ".repeat(20_000));
    let (middle, needle) = (text.len() / 2, utf16("KUN"));
    for seek in [Seek::First, Seek::Last, Seek::Prefix, Seek::Suffix] {
        let rope = Rope::new(&text, usize::MAX);
        search(&rope, &needle, Equivalence::Search, Match::Words, seek, middle).unwrap();
        assert!(rope.reads.get() < 3_000, "{seek:?}");
    }
    let (rope, other) = (Rope::new(&text, usize::MAX), utf16(&"PŘÍLIŠ ŽLUTÝ KŮŇ. ".repeat(20_000)));
    assert_eq!(textel::equivalent_texts(&rope, &other, Equivalence::Caseless), Ok(false));
    assert!(rope.reads.get() < 300);
}

#[test]
fn a_match_takes_in_what_its_first_cluster_starts_with_and_the_key_leaves_out() {
    let query = Query { level: Equivalence::Search, kind: Match::Clusters, needle: utf16("\u{93F}") };
    let found = all(&utf16("a\n\u{200D}\u{93F}"), &query, usize::MAX);
    assert_eq!(found.iter().map(|range| [range.start, range.end]).collect::<Vec<_>>(), [[2, 4]]);
}
