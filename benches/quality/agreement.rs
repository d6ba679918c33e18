//! How far natural words agree with ICU4J's on text with no labels. `Icu4jWords.java` writes down ICU4J's.

use std::path::Path;

use textel::Boundary;

use crate::score::{Outcome, f1, print_heading, print_row, read};
use crate::words::{between_words, found};

/// Each with its folder in the corpus.
const LANGUAGES: [(&str, &str); 6] =
    [("ja", ""), ("km", ""), ("lo", "more"), ("my", "more"), ("th", ""), ("zh", "")];
const LEAST: f64 = 95.0;

const ROWS: [&str; 4] = ["F1", "ours that ICU4J has", "ICU4J's that we have", "ICU4J's inside a cluster *"];

/// In the order of [`ROWS`].
fn percentages(text: &[u16], recorded: &str) -> [f64; 4] {
    let all = between_words(text, recorded.lines().filter_map(|line| line.parse().ok()));
    let (theirs, ours) = (&all & &found(text, Boundary::Grapheme), found(text, Boundary::NaturalWord));
    let share = |part: usize, whole: usize| 100.0 * part as f64 / whole as f64;
    let both = theirs.intersection(&ours).count();
    [
        f1(text, &theirs, &ours),
        share(both, ours.len()),
        share(both, theirs.len()),
        share(all.len() - theirs.len(), all.len()),
    ]
}

pub fn table(corpus: &Path, recorded: &Path) -> Outcome {
    let mut columns = Vec::new();
    for (language, folder) in LANGUAGES {
        let text: Vec<u16> = read(&corpus.join(folder), language)?.encode_utf16().collect();
        columns.push(percentages(&text, &read(recorded, language)?));
    }
    print_heading("Words against ICU4J, %", &LANGUAGES.map(|(language, _)| language));
    for (index, name) in ROWS.into_iter().enumerate() {
        print_row(name, &columns.iter().map(|column| column[index]).collect::<Vec<_>>());
    }
    println!("* Left out of the other rows, since no natural boundary is inside a cluster.");
    match columns.iter().zip(LANGUAGES).find(|([_, ours, theirs, _], _)| ours.min(*theirs) < LEAST) {
        Some((_, (language, _))) => {
            Err(format!("natural words agree with ICU4J below {LEAST}% in {language}"))
        }
        None => Ok(()),
    }
}
