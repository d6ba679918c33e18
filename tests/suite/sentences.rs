//! Natural sentences: each rule by an example, and the promises that a stream relies on.

use textel::Boundary::{Grapheme, NaturalSentence};

use crate::support::api::Rope;
use crate::support::draw::Family;
use crate::support::operation::{hex, utf16};
use crate::{outside, scaled, seeded};

/// `÷` marks each boundary inside the text.
const EXAMPLES: &[&str] = &[
    // Abbreviations.
    "Take fig. 3 and No. 5. ÷No. ÷Then add salt, oil, etc. ÷Stir.",
    "They left the U.S. ÷The U.S. Army stayed, e.g. The Rifles.",
    "She has MS. ÷Doctors told Ms. Lee. ÷It didn't. ÷Nobody knew.",
    "Das gilt z. B. für Obst bzw. Gemüse, s. Abs. 2. ÷Gut.",
    "Byl to tzv. Velký trh. ÷Potom přišel doc. Novák.",
    "Он родился в 1990 г. ÷Учился в г. Туле. ÷В 2010 г. Иванов уехал.",
    "Szedł 5 km. ÷Potem mieszkał przy ul. Długiej.",
    "Gelen Doç. Dr. Ayşe Kaya oldu. ÷Sonra gitti.",
    "قال د. أحمد ذلك. ÷ثم غادر.",
    "डॉ. ए. के. सिंह आए। ÷वे बैठे।",
    "திரு. மு. கண்ணன் வந்தார். ÷அவர் பேசினார்.",
    "เกิดเมื่อ พ.ศ. 2500 ที่ กทม. แล้วย้าย",
    "הוא גר בארה\"ב. ÷היא לא.",
    // Numbers.
    "Er feiert seinen 80. Geburtstag in der 2. Reihe. ÷Es stand 2:1. ÷Danach war Schluss.",
    "Přijel 3. 5. 2019 a 4. května odjel. ÷20 lidí zůstalo.",
    "2019. 05. 03. volt. ÷Sonra II. Dünya Savaşı. ÷Ma ok. 500 lat. ÷Voici M. Le Gall.",
    "ولد عام 1990 م. ÷ثم غادر.",
    "It began in 2019. ÷3.5 million came.",
    "Han kom 17. mai. ÷Vi var 12. ÷Alle sang.",
    "Figure 3. Sales by year. ÷2.1. Scope. ÷IV. Results. ÷Steps: 1. Wash. ÷2. Dry.",
    // Quotations and other signs.
    ",,Geh.'' ÷Er ging. ÷„Wohin?“ fragte sie.",
    "Il dit : « Viens ! » ÷Elle vint. ÷« Oui. »",
    "It is old.[12] ÷**Mind that.** ÷Done (?) Yes. :)",
    "Well... maybe. ÷Or… ÷Perhaps not . . . ÷Fine.",
    "-- Стой! -- крикнул он. ÷-- Зачем?",
    "is it late? ÷we should hurry. ÷it is. ÷Yahoo! is up. ÷iPhones too.",
    "Πού είναι; ÷Εδώ. ÷Wait; Tom is here.",
    "「行く。」と言った。÷「本当？」÷すごい!÷明日だ。",
    "他说：“好。”÷“走吧。”÷见https://例.cn/书?页 吧。",
    "သူလာ၊ သူသွားသည်။ ÷ပြီးပြီ။",
    // Lines.
    "\n\n  One\r\ntwo\r\n \r\n  ÷Three\u{2029}÷Four",
    "Intro\n÷## A. B? C\n÷| a. B | c |\n÷| d |\n÷Text\n#1 of it",
    "Title\n=====\n÷Run:\n÷```sh\nmake\n÷```\n÷Then wait",
    "Buy\n÷1. eggs\n÷2. milk\n  ÷* cold\n÷• soon",
    "It was added under section\n7. ÷This modifies it.",
    "# A\n \u{301}word. ÷C",
    "You may:\n÷(a) copy it;\n÷b) sell it under part\n(c) of this.",
    "Er kam am\n3. Oktober und sie am\n4. Tag, with Dr.\nLee, aged\n102. ÷Then\n— as ever — it rained.",
];

fn sentences(text: &[u16]) -> Vec<usize> {
    textel::boundaries(text, NaturalSentence).unwrap().collect()
}

#[test]
fn each_example_has_its_sentences() {
    let marked = |example: &str| {
        let text = utf16(&example.replace('÷', ""));
        let parts =
            sentences(&text).windows(2).map(|ends| text[ends[0]..ends[1]].to_vec()).collect::<Vec<_>>();
        String::from_utf16_lossy(&parts.join(&('÷' as u16)))
    };
    let wrong: Vec<_> = EXAMPLES
        .iter()
        .map(|&example| marked(example))
        .filter(|found| !EXAMPLES.contains(&&**found))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_sentence_is_settled_once_the_next_has_a_word_and_one_more_character() {
    for example in EXAMPLES.iter().map(|example| example.replace('÷', "")) {
        let text = utf16(&example);
        let is_letter = |at: &usize| char::from_u32(text[*at].into()).is_some_and(char::is_alphabetic);
        for start in sentences(&text) {
            let word = (start..text.len()).find(is_letter).unwrap_or(text.len());
            // The label of a list's item is no word.
            let ends_word = |&at: &usize| text[at] < 0x41 && text[at] != u16::from(b')');
            let Some(after) = (word..text.len()).find(ends_word) else { continue };
            let settled = textel::settled_boundary(&text[..=after], NaturalSentence);
            assert!(settled >= start, "{settled} for {start} in {example}");
        }
    }
}

#[test]
fn the_walk_and_the_queries_agree_on_the_examples_and_the_corpus() {
    let files = outside::text_files("TEXTEL_CORPUS", "").unwrap_or_default();
    let texts = files.iter().map(|path| std::fs::read_to_string(path).unwrap());
    for text in texts.chain([EXAMPLES.join(" ").replace('÷', "")]).map(|text| utf16(&text)) {
        let text = &text[..text.len().min(scaled(usize::MAX, 30_000, 3_000))];
        let asked = (0..=text.len()).filter(|&at| textel::is_boundary(text, NaturalSentence, at).unwrap());
        assert!(asked.eq(sentences(text)), "{}", hex(&text[..9]));
    }
}

#[test]
fn the_walk_and_the_queries_agree_around_a_stop_that_needs_no_space() {
    const PARTS: [&str; 16] =
        ["。", "।", "۔", "။", " ", "\n", "日", "を", "っ", "と", "क", "\u{94D}", "\u{E33}", "（", "가", "😀"];
    let mut choices = seeded(26);
    for _ in 0..scaled(100_000, 10_000, 2_000) {
        let text: Vec<_> = (0..8).flat_map(|_| utf16(choices.pick(&PARTS))).collect();
        let asked = (0..=text.len()).filter(|&at| textel::is_boundary(&text, NaturalSentence, at).unwrap());
        assert!(asked.eq(sentences(&text)), "{}", hex(&text));
    }
}

#[test]
fn a_heading_is_one_sentence_for_500_units() {
    let text = utf16(&format!("# {}", "Go on. ".repeat(100)));
    let found = sentences(&text);
    assert_eq!(found[..3], [0, 506, 513]);
    assert!(
        (0..=text.len()).filter(|&at| textel::is_boundary(&text, NaturalSentence, at).unwrap()).eq(found)
    );
}

#[test]
fn text_from_a_boundary_on_has_the_same_boundaries_by_itself() {
    let mut choices = seeded(25);
    for _ in 0..scaled(100_000, 8_000, 1_000) {
        let text = choices.text(Family::Natural);
        let all = sentences(&text);
        for (index, &start) in all.iter().enumerate() {
            assert!(textel::is_boundary(&text, Grapheme, start).unwrap(), "{start} in {}", hex(&text));
            let own = sentences(&text[start..]).into_iter().map(|at| start + at);
            assert!(own.eq(all[index..].iter().copied()), "from {start} in {}", hex(&text));
        }
    }
}

#[test]
fn queries_and_the_settled_boundary_read_only_a_window() {
    for repeated in ["It is Dr. J. Moss. ", "1. Go. ", "好。"] {
        let text = utf16(&repeated.repeat(50_000));
        let rope = Rope::new(&text, 32);
        textel::floor_boundary(&rope, NaturalSentence, text.len() / 2).unwrap();
        textel::next_boundary(&rope, NaturalSentence, text.len() / 2).unwrap();
        assert!(textel::settled_boundary(&rope, NaturalSentence) > text.len() - 40);
        assert!(rope.reads.get() < 25_000, "{} for {repeated}", rope.reads.get());
    }
}
