//! What the tables share: the labelled files, the score, and the rows.

use std::collections::BTreeSet;
use std::path::Path;

/// A table fails if it cannot read its files, or if a score is below its bar.
pub type Outcome<T = ()> = Result<T, String>;

pub fn read(folder: &Path, language: &str) -> Outcome<String> {
    let path = folder.join(language).with_extension("txt");
    std::fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()))
}

/// Boundary F1 in percent. With `V=1` it prints each wrong boundary.
pub fn f1(text: &[u16], labelled: &BTreeSet<usize>, found: &BTreeSet<usize>) -> f64 {
    if std::env::var("V").as_deref() == Ok("1") {
        for &at in labelled.symmetric_difference(found) {
            let [before, after] = [&text[at.saturating_sub(40)..at], &text[at..text.len().min(at + 30)]]
                .map(|side| String::from_utf16_lossy(side).replace('\n', "⏎"));
            println!("{} {before}÷{after}", if found.contains(&at) { "extra " } else { "missed" });
        }
    }
    200.0 * labelled.intersection(found).count() as f64 / (labelled.len() + found.len()) as f64
}

pub fn mean(scores: &[f64]) -> f64 {
    scores.iter().sum::<f64>() / scores.len() as f64
}

pub fn print_heading(title: &str, columns: &[&str]) {
    println!("\n{title:<26}{}", columns.iter().map(|column| format!("{column:>7}")).collect::<String>());
}

pub fn print_row(name: &str, scores: &[f64]) {
    println!("{name:<26}{}", scores.iter().map(|score| format!("{score:>7.1}")).collect::<String>());
}
