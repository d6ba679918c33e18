//! Terminal text beside console and textwrap, which get UTF-8 ready-made, and beside textel's own plain columns.

use textwrap::{Options, WrapAlgorithm};

use crate::cuts::{Cutting, LINES, WRAP};
use crate::library::{Library, Limit, result};
use crate::measure::against_peers;
use crate::prose::{COLUMN, Count};
use crate::texts::Text;

const TERMINAL: u32 = 6;

/// Each line as a logger would colour it: a dim time, a coloured level, a bold name, and one word picked out.
fn as_log(text: &Text) -> Text {
    let line = |(number, line): (usize, &str)| {
        let (level, colour) =
            [("INFO", 32), ("DEBUG", 34), ("WARN", 33), ("INFO", 32), ("ERROR", 31)][number % 5];
        let (before, word) = line.rsplit_once(' ').unwrap_or((line, ""));
        let time = format!("12:{:02}:{:02}.{:03}", number / 60 % 60, number % 60, number * 37 % 1000);
        format!(
            "\x1B[2m{time}\x1B[0m \x1B[{colour}m{level}\x1B[0m \x1B[1mapp::news\x1B[0m {before} \x1B[38;5;208m{word}\x1B[0m\n"
        )
    };
    Text::new(&text.name, text.utf8.lines().enumerate().map(line).collect())
}

pub fn run(libraries: &[Library], corpus: &[Text]) {
    // SAFETY: the type is that of textel.h.
    let own: Vec<Count> =
        libraries.iter().map(|library| unsafe { library.function("textel_count") }).collect();
    let count = |kernel: usize, text: &[u16], unit| {
        // SAFETY: the pointer and its length come from one slice.
        result(|n| unsafe { own[kernel](text.as_ptr(), text.len(), unit, n) })
    };
    let logs: Vec<_> = corpus.iter().map(as_log).collect();
    let (mut cutting, best) = (Cutting::new(libraries, &logs), &libraries[..1]);

    against_peers("Terminal columns of plain text", best, &["COLUMN"], corpus, |text, job| {
        count(0, &text.utf16, [TERMINAL, COLUMN][job])
    });
    against_peers("Wrapping plain text at 80 terminal columns", best, &["COLUMN"], corpus, |text, job| {
        cutting.pieces(0, &text.utf16, Limit { unit: [TERMINAL, COLUMN][job], max: 80 }, WRAP, LINES).len()
    });
    against_peers(
        "Terminal columns of coloured logs",
        libraries,
        &["console", "textwrap"],
        &logs,
        |text, job| match job.checked_sub(own.len()) {
            None => count(job, &text.utf16, TERMINAL),
            Some(0) => console::measure_text_width(&text.utf8),
            Some(_) => textwrap::core::display_width(&text.utf8),
        },
    );
    let (options, limit) =
        (Options::new(80).wrap_algorithm(WrapAlgorithm::FirstFit), Limit { unit: TERMINAL, max: 80 });
    for (title, is_formatted) in [("as ranges", false), ("as text, with each line's colours", true)] {
        against_peers(
            &format!("Wrapping coloured logs at 80 columns, {title}"),
            libraries,
            &["textwrap"],
            &logs,
            |text, job| match (job < own.len(), is_formatted) {
                (true, false) => cutting.pieces(job, &text.utf16, limit, WRAP, LINES).len(),
                (true, true) => cutting.format(job, &text.utf16, limit, WRAP, LINES).1.len(),
                (false, _) => textwrap::wrap(&text.utf8, &options).len(),
            },
        );
    }
}
