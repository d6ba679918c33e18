//! Scores the natural boundaries against text that people labelled. `make quality` runs it.

mod agreement;
mod score;
mod sentences;
mod words;

use std::path::PathBuf;
use std::process::ExitCode;

fn main() -> ExitCode {
    let gold = PathBuf::from(std::env::var_os("TEXTEL_GOLD").unwrap_or_default());
    if !gold.is_dir() {
        println!("skipped: the quality scores, since GOLD names no folder");
        return ExitCode::SUCCESS;
    }
    let mut tables = vec![sentences::table(&gold), words::table(&gold)];
    if let [Some(corpus), Some(recorded)] = ["TEXTEL_CORPUS", "TEXTEL_ICU4J_WORDS"].map(std::env::var_os) {
        tables.push(agreement::table(corpus.as_ref(), recorded.as_ref()));
    }
    let failures = tables.iter().filter_map(|table| table.as_ref().err());
    match failures.inspect(|failure| eprintln!("textel: {failure}")).count() {
        0 => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    }
}
