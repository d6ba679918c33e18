//! Natural words and line breaks. It is a small program of its own, so that it is cheap to run both with the
//! feature `dictionaries` and without.

use std::collections::BTreeSet;

use textel::{Boundary, Classes, Direction};

const HAS_DICTIONARIES: bool = cfg!(feature = "dictionaries");
const KINDS: [Boundary; 2] = [Boundary::NaturalWord, Boundary::NaturalLineBreak];

fn utf16(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

fn list(text: &[u16], kind: Boundary) -> Vec<usize> {
    let mut offsets = vec![0; text.len() + 1];
    let count = textel::boundaries_into(text, kind, &mut offsets).unwrap();
    offsets[..count].iter().map(|&offset| offset as usize).collect()
}

/// The text with `|` at its inner boundaries.
fn divided(text: &str, kind: Boundary) -> String {
    let text = utf16(text);
    let parts = list(&text, kind)
        .windows(2)
        .map(|ends| String::from_utf16_lossy(&text[ends[0]..ends[1]]))
        .collect::<Vec<_>>();
    parts.join("|")
}

fn assert_divides(kind: Boundary, cases: &[&str]) {
    let found: Vec<_> = cases.iter().map(|case| divided(&case.replace('|', ""), kind)).collect();
    assert_eq!(found, cases);
}

#[test]
fn signs_join_compounds_amounts_links_and_addresses() {
    assert_divides(
        Boundary::NaturalWord,
        &[
            "mother-in-law| |and/or| |R&D| |non‑stop| |covid-19| |2024-12-31| |12:30",
            "https://example.org/~ann/a_b?x=1&y=%20#top|.| |ann+news@example.org|,",
            "$5.50| |5€| |20%| |%20| |$5-$10| |5%-10%| |5€/kg| |₹500| |$| |5",
            "#deal| |@ann| |#1| |#| |a| |C|#| |C|+|+",
            "yes|-|-|no| |so|.|.|.|what| |a..b| |a|-|-|-|b| |a|/|/|/|/|b| |a|—|b",
            "well|-| |-|known| |a| |-| |b",
            "cafe\u{301}-bar| |кто-то| |बार-बार| |𝐀-𝐁",
            "a|-|🚀| |#\u{FE0F}\u{20E3}|a",
        ],
    );
}

#[test]
fn no_line_starts_with_a_closing_sign() {
    assert_divides(
        Boundary::NaturalLineBreak,
        &["यह |है । |वह |है ॥", "มาก ๆ |เลย", "ទេ ។ |ទេ\u{200B}។", "ပါ ။ |က", "है\n|। |वह", "a \u{301}b |c"],
    );
}

const DICTIONARY_WORDS: [&str; 9] = [
    "ฉัน|ชอบ|กิน|ข้าว|มากๆ",
    "ຂ້ອຍ|ມັກ|ກິນ|ປາ",
    "ខ្ញុំ|ស្រឡាញ់|អ្នក",
    "ကျွန်တော်|ကျောင်း|ကို|သွား|မယ်",
    "我们|明天|去|北京",
    "他們|在|學校|學習|中文",
    "東京|の|ホテル|を|予約",
    "スマート|フォン|と|コーヒー",
    "我|用|iPhone|拍照|❤\u{FE0F}|北京",
];

#[test]
fn dictionaries_divide_the_unspaced_scripts_if_they_are_there() {
    if HAS_DICTIONARIES {
        assert_divides(Boundary::NaturalWord, &DICTIONARY_WORDS);
        assert_divides(Boundary::NaturalLineBreak, &DICTIONARY_WORDS[..4]);
        assert_divides(Boundary::NaturalWord, &["#北京|-|上海", "แมว|/|ปลา"]);
    }
    for (index, case) in DICTIONARY_WORDS.map(|case| case.replace('|', "")).iter().enumerate() {
        let (text, clusters) = (utf16(case), list(&utf16(case), Boundary::Grapheme));
        let as_default = |natural, default| {
            list(&text, natural)
                .into_iter()
                .eq(list(&text, default).into_iter().filter(|at| clusters.contains(at)))
        };
        assert_eq!(as_default(Boundary::NaturalWord, Boundary::Word), !HAS_DICTIONARIES, "{case}");
        // A line may break between any two letters of Chinese and Japanese.
        let has_word_breaks = HAS_DICTIONARIES && index < 4;
        assert_eq!(as_default(Boundary::NaturalLineBreak, Boundary::LineBreak), !has_word_breaks, "{case}");
    }
}

#[test]
fn a_joined_word_has_the_class_of_what_it_joins() {
    let text = utf16("$5 #deal 20% a-1 - 🚀");
    let of = |classes| {
        textel::segments(&text, Boundary::NaturalWord, classes)
            .unwrap()
            .map(|range| String::from_utf16_lossy(&text[range]))
            .collect::<Vec<_>>()
    };
    assert_eq!(of(Classes::NUMBER), ["$5", "20%"]);
    assert_eq!(of(Classes::LETTER), ["#deal", "a-1"]);
    assert_eq!(of(Classes::OTHER | Classes::EMOJI), ["-", "🚀"]);
}

/// Each text draws on one or two of these.
const PIECES: [&str; 7] = [
    "แมว กิน ปลา ตา กลม ก กก เ า ำ ั ่ ์ ๆ ฯ ฃ ๑ \u{200D}",
    "ខ្ញុំ អ្នក ក ្ ់ ៗ ។ ា ຂ້ອຍ ກິນ ເ ຳ \u{200B} \u{200C}",
    "ကျောင်း သွား က င ် ္ ့ း ာ ၀ ၁ ႔ ၾ ။ , \u{301}",
    "我们 明天 北京 哈 哈哈 人 々 の っ ホテル ア ー ｱ ﾞ \u{3099} \u{FE0F} 𠀀 。",
    "a é 5 - - . : _ / # @ % $ € ' \u{301} 𝐀 א",
    "🇨 🇿 \u{301} \u{200D} 👩 🏽 \u{600} \u{D4E} क ् \u{1CF5} ᬓ ᭄ ᨠ \u{1A60} । ᄀ 가",
    "\u{A0} \u{3000} \n \r ( ” a 5",
];

/// Long rows of one piece make the stretches and the runs of marks that are longer than any window.
fn draw(random: &mut fastrand::Rng) -> Vec<u16> {
    let mut pieces: Vec<&str> =
        [0; 2].iter().flat_map(|_| random.choice(PIECES).unwrap().split(' ')).collect();
    pieces.retain(|_| random.bool());
    pieces.extend([" ", "ก"].get(random.usize(..3)));
    let (mut text, len) = (Vec::new(), random.choice([6, 20, 150, 900]).unwrap());
    while let Some(piece) = random.choice(&pieces).filter(|_| text.len() < len) {
        let times = if random.u8(..40) == 0 { random.usize(..len.min(300)) } else { 1 };
        text.extend(utf16(&piece.repeat(times)));
    }
    text
}

fn for_each_drawn(count: u64, check: impl Fn(&[u16], Boundary, &[usize], &mut fastrand::Rng)) {
    let scale = match std::env::var("TEXTEL_TEST_SCALE").as_deref() {
        Ok("full") => 6,
        _ => 1,
    };
    for seed in 0..scale * count {
        let mut random = fastrand::Rng::with_seed(seed);
        let text = draw(&mut random);
        KINDS.into_iter().for_each(|kind| check(&text, kind, &list(&text, kind), &mut random));
    }
}

fn shown(text: &[u16], kind: Boundary) -> String {
    format!("{kind:?} in {:?}", String::from_utf16_lossy(text))
}

#[test]
fn queries_and_walks_agree_with_the_array_and_split_no_cluster() {
    for_each_drawn(1_500, |text, kind, all, random| {
        let clusters = BTreeSet::from_iter(list(text, Boundary::Grapheme));
        assert_eq!(all.iter().find(|at| !clusters.contains(at)), None, "{}", shown(text, kind));
        for at in (random.usize(..=text.len() / 200)..=text.len()).step_by(1 + text.len() / 100) {
            let found = textel::is_boundary(text, kind, at).unwrap();
            assert_eq!(found, all.binary_search(&at).is_ok(), "{at}: {}", shown(text, kind));
        }
        let at = random.usize(..=text.len());
        assert_eq!(
            textel::floor_boundary(text, kind, at).ok().as_ref(),
            all.iter().rfind(|&&found| found <= at)
        );
        assert_eq!(
            textel::ceil_boundary(text, kind, at).ok().as_ref(),
            all.iter().find(|&&found| found >= at)
        );

        for (direction, from) in [(Direction::Forward, 0), (Direction::Backward, text.len())] {
            let (mut walked, mut batch) = (vec![from], vec![0; random.usize(1..100)]);
            while let Ok(count @ 1..) =
                textel::boundary_batch(text, kind, direction, walked[walked.len() - 1], &mut batch)
            {
                walked.extend(batch[..count].iter().map(|&offset| offset as usize));
            }
            walked.sort();
            assert_eq!(walked, all, "{direction:?}: {}", shown(text, kind));
        }
    });
}

#[test]
fn no_further_text_changes_what_is_settled() {
    for_each_drawn(1_500, |text, kind, all, random| {
        for end in [0; 6].map(|_| random.usize(..=text.len())) {
            let settled = textel::settled_boundary(&text[..end], kind);
            let up_to = |offsets: &[usize]| offsets[..offsets.partition_point(|&at| at <= settled)].to_vec();
            assert!(all.contains(&settled), "{settled} of {end}: {}", shown(text, kind));
            assert_eq!(up_to(&list(&text[..end], kind)), up_to(all), "of {end}: {}", shown(text, kind));
        }
    });
}

#[test]
fn text_from_a_boundary_on_has_the_same_boundaries_by_itself() {
    for_each_drawn(1_500, |text, kind, all, random| {
        let first = random.usize(..all.len());
        let rest = list(&text[all[first]..], kind).into_iter().map(|at| all[first] + at);
        assert_eq!(Vec::from_iter(rest), all[first..], "{}", shown(text, kind));
    });
}

#[test]
fn the_kernel_and_the_queries_agree_on_every_code_point() {
    let letters = ('\0'..='\u{4E00}').chain('\u{9FFF}'..='\u{AC00}').chain('\u{D7A3}'..='\u{1FFFF}');
    let text: String =
        letters.flat_map(|each| ['5', each, '5', '#', each, ' ', each, 'ก', each, '\u{94D}', each]).collect();
    let text = utf16(&text);
    let clusters = list(&text, Boundary::Grapheme);
    for kind in KINDS {
        let all = list(&text, kind);
        for at in 0..text.len() {
            let (is_listed, near) = (all.binary_search(&at).is_ok(), &text[at.saturating_sub(4)..at + 1]);
            assert_eq!(
                textel::is_boundary(&text, kind, at),
                Ok(is_listed),
                "{kind:?} at the end of {near:04X?}"
            );
            assert!(!is_listed || clusters.binary_search(&at).is_ok(), "{kind:?} at the end of {near:04X?}");
        }
    }
}

/// Counts the units that are read.
struct Counted(Vec<u16>, std::cell::Cell<usize>);

impl textel::Text for Counted {
    fn code_units(&self) -> usize {
        self.0.len()
    }

    fn code_unit(&self, offset: usize) -> u16 {
        self.lend(offset..offset + 1, |part| part[0])
    }

    fn lend<R>(&self, range: std::ops::Range<usize>, reader: impl FnOnce(&[u16]) -> R) -> R {
        self.1.set(self.1.get() + range.len());
        reader(&self.0[range])
    }
}

#[test]
#[cfg_attr(not(feature = "dictionaries"), ignore = "without the dictionaries such a run has no line break")]
fn a_million_letters_are_read_a_few_times_and_a_query_reads_a_window() {
    for repeated in ["แมวกินปลา", "ก", "ฃ", "ក្ក", "哈", "我们明天去北京", "ア"]
    {
        let text = Counted(utf16(repeated).into_iter().cycle().take(1_000_000).collect(), 0.into());
        for kind in KINDS {
            assert!(textel::boundaries(&text, kind).unwrap().count() > 100_000, "{kind:?} of {repeated}");
            assert!(text.1.take() < 20_000_000, "{kind:?} of {repeated}");
            assert!(textel::previous_boundary(&text, kind, 500_000).unwrap() > 499_900);
            assert!(textel::settled_boundary(&text, kind) > 999_700);
            assert!(text.1.take() < 5_000, "{kind:?} of {repeated}");
        }
    }
}
