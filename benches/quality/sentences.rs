//! Sentences: a file has one to a line, and a blank line between paragraphs.

use std::collections::BTreeSet;
use std::path::Path;

use textel::Boundary;

use crate::score::{Outcome, f1, mean, print_heading, print_row, read};

const LANGUAGES: [&str; 13] = ["ar", "cs", "de", "en", "es", "fr", "hi", "it", "ja", "nl", "pt", "ru", "zh"];
const LEAST_MEAN: f64 = 99.5;
const WRAP_COLUMNS: usize = 72;

/// As recorded with the labelled files, each peer being told the language: the plain scores, their mean, and
/// the mean on wrapped text.
#[rustfmt::skip]
const PEERS: [(&str, [f64; 15]); 4] = [
    ("ICU4J 79.1, ss=standard", [99.5, 99.7, 94.7, 94.8, 98.5, 97.6, 98.6, 99.5, 98.3, 97.7, 96.4, 81.1, 98.9, 96.6, 57.8]),
    ("JDK 17", [99.3, 99.7, 96.7, 94.7, 98.7, 97.5, 96.9, 99.7, 99.8, 97.7, 99.4, 82.6, 99.9, 97.1, 97.1]),
    ("pySBD 0.3.4", [94.0, 99.9, 96.3, 96.0, 98.1, 98.6, 97.7, 98.6, 99.5, 97.4, 96.4, 85.2, 99.6, 96.7, 58.4]),
    ("sentencex 1.0.32", [99.5, 99.9, 96.8, 97.2, 97.8, 98.0, 99.8, 98.6, 97.1, 97.5, 97.4, 94.8, 92.6, 97.5, 97.4]),
];

const SPACE: u16 = b' ' as u16;
const LINE_FEED: u16 = b'\n' as u16;

struct Labelled {
    text: Vec<u16>,
    /// Where sentences start inside a paragraph.
    starts: BTreeSet<usize>,
    /// Where paragraphs start and the text ends. Any segmenter finds these, so they do not count.
    edges: BTreeSet<usize>,
}

impl Labelled {
    fn new(file: &str, language: &str) -> Labelled {
        let (mut text, mut starts, mut edges) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
        for paragraph in file.split("\n\n") {
            edges.insert(text.len());
            for (index, sentence) in paragraph.lines().enumerate() {
                if index > 0 {
                    text.extend((!matches!(language, "ja" | "zh")).then_some(SPACE));
                    starts.insert(text.len());
                }
                text.extend(sentence.encode_utf16());
            }
            text.extend([LINE_FEED; 2]);
        }
        edges.insert(text.len());
        Labelled { text, starts, edges }
    }

    /// Turns spaces into line feeds, so that each line fits if it can.
    fn wrap(&mut self) {
        let (mut line_start, mut last_space) = (0, None);
        for at in 0..self.text.len() {
            match self.text[at] {
                LINE_FEED => (line_start, last_space) = (at + 1, None),
                SPACE => last_space = Some(at),
                _ => {}
            }
            if let Some(space) = last_space.take_if(|_| at >= line_start + WRAP_COLUMNS) {
                (self.text[space], line_start) = (LINE_FEED, space + 1);
            }
        }
    }

    fn score(&self, kind: Boundary) -> f64 {
        let is_white = |unit: &&u16| char::from_u32((**unit).into()).is_some_and(char::is_whitespace);
        let past_white = |at: usize| at + self.text[at..].iter().take_while(is_white).count();
        let found = textel::boundaries(&self.text, kind).expect("a short text").map(past_white);
        f1(&self.text, &self.starts, &found.filter(|at| !self.edges.contains(at)).collect())
    }
}

pub fn table(gold: &Path) -> Outcome {
    let read = |language| Ok(Labelled::new(&read(&gold.join("sentences"), language)?, language));
    let mut files = LANGUAGES.into_iter().map(read).collect::<Outcome<Vec<_>>>()?;
    let scores = |files: &[Labelled]| {
        [Boundary::NaturalSentence, Boundary::Sentence]
            .map(|kind| files.iter().map(|file| file.score(kind)).collect::<Vec<_>>())
    };
    let [natural, default] = scores(&files);
    files.iter_mut().for_each(Labelled::wrap);
    let [natural_wrapped, default_wrapped] = scores(&files);

    print_heading("Sentences, F1", &[&LANGUAGES[..], &["mean", "wrap"]].concat());
    print_row("textel, natural", &[&natural[..], &[mean(&natural), mean(&natural_wrapped)]].concat());
    print_row("  the same, wrapped", &natural_wrapped);
    print_row("textel, default rules", &[&default[..], &[mean(&default), mean(&default_wrapped)]].concat());
    for (name, scores) in PEERS {
        print_row(&format!("{name} *"), &scores);
    }
    println!(
        "* As recorded with the labelled files, and told the language. \"wrap\" is the mean on wrapped text."
    );
    match mean(&natural).min(mean(&natural_wrapped)) {
        least if least < LEAST_MEAN => Err(format!("natural sentences score {least:.2}, below {LEAST_MEAN}")),
        _ => Ok(()),
    }
}
