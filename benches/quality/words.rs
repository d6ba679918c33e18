//! Words: a file has `|` at each boundary. Boundaries beside white space do not count, since anyone finds those.

use std::collections::BTreeSet;
use std::path::Path;

use textel::Boundary;

use crate::score::{Outcome, f1, print_heading, print_row, read};

const LANGUAGES: [&str; 4] = ["ja", "km", "th", "zh"];

/// As recorded with the labelled files.
const ICU4J: [f64; 4] = [92.0, 84.5, 91.8, 91.5];
const JDK: [f64; 4] = [75.4, 0.0, 90.8, 46.5];
const MOST_BELOW_ICU4J: f64 = 0.5;

/// Those of `offsets` that count.
pub fn between_words(text: &[u16], offsets: impl Iterator<Item = usize>) -> BTreeSet<usize> {
    let is_white = |&unit: &u16| char::from_u32(unit.into()).is_some_and(char::is_whitespace);
    offsets.filter(|&at| 0 < at && at < text.len() && !text[at - 1..=at].iter().any(is_white)).collect()
}

pub fn found(text: &[u16], kind: Boundary) -> BTreeSet<usize> {
    between_words(text, textel::boundaries(text, kind).expect("a short text"))
}

fn score(file: &str, kind: Boundary) -> f64 {
    let (mut text, mut ends) = (Vec::new(), Vec::new());
    for word in file.split('|') {
        text.extend(word.encode_utf16());
        ends.push(text.len());
    }
    f1(&text, &between_words(&text, ends.into_iter()), &found(&text, kind))
}

pub fn table(gold: &Path) -> Outcome {
    let files = LANGUAGES.map(|language| read(&gold.join("words"), language));
    let files = files.into_iter().collect::<Outcome<Vec<_>>>()?;
    let [natural, default] = [Boundary::NaturalWord, Boundary::Word]
        .map(|kind| files.iter().map(|file| score(file, kind)).collect::<Vec<_>>());

    print_heading("Words, F1", &LANGUAGES);
    print_row("textel, natural", &natural);
    print_row("textel, default rules", &default);
    print_row("ICU4J 79.1 *", &ICU4J);
    print_row("JDK 17 *", &JDK);
    match (0..LANGUAGES.len()).find(|&index| natural[index] < ICU4J[index] - MOST_BELOW_ICU4J) {
        Some(index) => Err(format!("natural words score {:.2} in {}", natural[index], LANGUAGES[index])),
        None => Ok(()),
    }
}
