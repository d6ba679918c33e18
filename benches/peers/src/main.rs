//! Measures textel's shared library beside other segmenters. `make bench-core` runs it.

mod boundaries;
mod code_points;
mod conformance;
mod cuts;
mod dictionaries;
mod jobs;
mod keys;
mod library;
mod markdown;
mod measure;
mod peers;
mod prose;
mod terminal;
mod texts;
mod versus;

use std::path::PathBuf;
use std::process::ExitCode;

use library::Library;

const SECTIONS: &[&str] = &[
    "corpus",
    "more",
    "stress",
    "generated",
    "short",
    "names",
    "jobs",
    "prose",
    "sentences",
    "dictionaries",
    "columns",
    "cuts",
    "terminal",
    "markdown",
    "code-points",
    "keys",
    "lenient",
    "search",
    "scale",
];

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [library, results, sections @ ..] = &arguments[..] else {
        return Err("usage: textel-peers LIBRARY RESULTS_FOLDER [SECTION...]".into());
    };
    let wanted = |name: &str| sections.is_empty() || sections.iter().any(|section| section == name);
    let folder = |variable| PathBuf::from(std::env::var_os(variable).unwrap_or_default());
    let (corpus_folder, results) = (folder("TEXTEL_CORPUS"), PathBuf::from(results));

    let corpus = if corpus_folder.is_dir() { texts::read_folder(&corpus_folder)? } else { Vec::new() };
    if corpus.is_empty() {
        return Err(format!(
            "{} has no .txt files with text. Name a folder: make bench CORPUS=...",
            corpus_folder.display()
        )
        .into());
    }
    std::fs::create_dir_all(&results)?;
    let libraries = Library::for_each_kernel(library.as_ref(), &results)?;
    let read_if_there = |name| match corpus_folder.join(name) {
        folder if folder.is_dir() => texts::read_folder(&folder),
        _ => Ok(Vec::new()),
    };
    if let Some(other) = std::env::var_os("TEXTEL_VERSUS") {
        let scratch = results.join("versus");
        std::fs::create_dir_all(&scratch)?;
        let others = Library::for_each_kernel(other.as_ref(), &scratch)?;
        let texts: Vec<_> =
            [corpus, read_if_there("more")?, read_if_there("stress")?].into_iter().flatten().collect();
        let jobs: Vec<_> = sections.iter().map(|job| job.to_string_lossy().into_owned()).collect();
        return Ok(versus::run(&libraries, &others, &texts, &jobs)?);
    }
    if let Some(unknown) = sections.iter().find(|&section| !SECTIONS.iter().any(|known| section == known)) {
        return Err(format!("{} is none of the sections {SECTIONS:?}", unknown.display()).into());
    }
    conformance::run(&libraries[0], &folder("TEXTEL_UNICODE_DATA"));
    println!("stringzilla runs with: {}", peers::stringzilla_capabilities());

    if wanted("corpus") {
        std::fs::write(
            results.join("corpus.tsv"),
            boundaries::whole_texts("Corpus", &libraries, &corpus).to_tsv(),
        )?;
    }
    for (folder, title) in [("more", "Further languages"), ("stress", "Stress")] {
        if wanted(folder) && corpus_folder.join(folder).is_dir() {
            boundaries::whole_texts(title, &libraries, &read_if_there(folder)?);
        }
    }
    if wanted("generated") {
        boundaries::whole_texts("Generated", &libraries, &texts::generated());
    }
    if wanted("short") {
        boundaries::short_strings(&libraries, &corpus);
    }
    if wanted("names") {
        boundaries::names(&libraries, &corpus);
    }
    if wanted("jobs") {
        jobs::run(&libraries[0], &corpus);
    }
    if wanted("prose") {
        prose::boundaries(&libraries, &corpus, &texts::generated());
    }
    if wanted("sentences") {
        prose::natural_sentences(&libraries, &corpus);
    }
    if wanted("dictionaries") {
        let folders = [corpus_folder.clone(), corpus_folder.join("more")];
        let texts = folders.iter().filter(|folder| folder.is_dir()).map(|folder| texts::read_folder(folder));
        dictionaries::run(&libraries, texts.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect());
    }
    if wanted("columns") {
        prose::columns(&libraries, &corpus);
    }
    if wanted("cuts") {
        cuts::run(&libraries, &corpus);
    }
    if wanted("terminal") {
        terminal::run(&libraries, &corpus);
    }
    if wanted("markdown") {
        markdown::run(&libraries)?;
    }
    if wanted("code-points") {
        code_points::run(&libraries, &corpus);
    }
    if wanted("keys") {
        keys::run(&libraries, &corpus);
    }
    if wanted("search") {
        keys::searches(&libraries, &corpus);
    }
    if wanted("lenient") {
        keys::lenient(&libraries, &corpus);
    }
    if wanted("scale") {
        boundaries::at_scale(&libraries[0], &corpus);
    }
    Ok(())
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("textel: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
