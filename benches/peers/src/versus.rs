//! Two builds of the library in one process, taking turns at each job. `make bench-versus` runs it.

use crate::keys::{CANONICAL, CASELESS, SEARCH, Textel, absent_words};
use crate::library::{Library, UTF8, result};
use crate::measure::{Table, least, mean, race};
use crate::prose::{Boundaries, COLUMN, Count};
use crate::texts::{self, Sample, Text};

const JOBS: [&str; 18] = [
    "clusters",
    "count",
    "count-lines",
    "names",
    "count-names",
    "columns",
    "column-names",
    "utf8",
    "utf8-names",
    "code-points",
    "words",
    "sentences",
    "line-breaks",
    "canonical",
    "caseless",
    "search-key",
    "search",
    "find",
];

struct Build {
    boundaries: Boundaries,
    count: Count,
    keys: Textel,
}

struct Input<'a> {
    text: &'a Text,
    lines: Vec<&'a [u16]>,
    names: Vec<Sample<'a>>,
    absent: Vec<Text>,
}

impl Build {
    fn of(library: &Library) -> Build {
        // SAFETY: the types are those of textel.h, and the libraries outlive the race.
        let (boundaries, count) =
            unsafe { (library.function("textel_boundaries"), library.function("textel_count")) };
        Build { boundaries, count, keys: Textel::of(library) }
    }

    /// Returns a number that both builds must agree on.
    fn run(&self, job: &str, input: &Input, (offsets, key): &mut (Vec<u32>, Vec<u16>)) -> usize {
        let mut list = |text: &[u16], kind, room: usize| {
            // SAFETY: each pointer and its length come from one slice.
            result(|n| unsafe {
                (self.boundaries)(text.as_ptr(), text.len(), kind, offsets[..room].as_mut_ptr(), room, n)
            })
        };
        // SAFETY: as above.
        let count =
            |text: &[u16], unit| result(|n| unsafe { (self.count)(text.as_ptr(), text.len(), unit, n) });
        let (text, names) = (&input.text.utf16[..], input.names.iter().map(|name| name.utf16));
        let absent = input.absent.iter().map(|word| &word.utf16);
        match job {
            "clusters" => list(text, 0, text.len() + 1),
            "count" => count(text, 0),
            "count-lines" => input.lines.iter().map(|line| count(line, 0)).sum(),
            "names" => names.map(|name| list(name, 0, name.len() + 1)).sum(),
            "count-names" => names.map(|name| count(name, 0)).sum(),
            "columns" => count(text, COLUMN),
            "column-names" => names.map(|name| count(name, COLUMN)).sum(),
            "utf8" => count(text, UTF8),
            "utf8-names" => names.map(|name| count(name, UTF8)).sum(),
            "code-points" => list(text, 1, text.len() + 1),
            "words" => list(text, 2, text.len() + 1),
            "sentences" => list(text, 3, text.len() + 1),
            "line-breaks" => list(text, 4, text.len() + 1),
            "canonical" => self.keys.fold(text, CANONICAL, key),
            "caseless" => self.keys.fold(text, CASELESS, key),
            "search-key" => self.keys.fold(text, SEARCH, key),
            "search" => absent.filter(|word| self.keys.contains(text, word, CASELESS)).count(),
            _ => absent.filter(|word| self.keys.find(text, word) != usize::MAX).count(),
        }
    }
}

/// With `jobs` named it prints a row for each text, and otherwise only the mean and the least of every job.
pub fn run(new: &[Library], old: &[Library], texts: &[Text], jobs: &[String]) -> Result<(), String> {
    if let Some(unknown) = jobs.iter().find(|job| !JOBS.contains(&job.as_str())) {
        return Err(format!("{unknown} is none of the jobs {JOBS:?}"));
    }
    let builds: Vec<_> = new.iter().zip(old).flat_map(|(new, old)| [new, old]).map(Build::of).collect();
    let input = |text| Input {
        text,
        lines: text.utf16.split(|&unit| unit == u16::from(b'\n')).collect(),
        names: texts::names(text),
        absent: absent_words(text, &builds[1].keys),
    };
    let inputs: Vec<_> = texts.iter().map(input).collect();
    let longest = texts.iter().map(|text| text.utf16.len()).max().unwrap_or(0);
    let mut out = (vec![0; longest + 1], vec![0; 18 * longest + 256]);
    let columns = |names: [&str; 2]| -> Vec<_> {
        new.iter().flat_map(|library| names.map(|name| format!("{} {name}", library.kernel))).collect()
    };
    const TITLE: &str = "the speed of the working tree over that of the commit";
    let mut summary =
        jobs.is_empty().then(|| Table::new(&format!("All jobs: {TITLE}"), columns(["mean", "least"])));
    for job in JOBS.into_iter().filter(|job| jobs.is_empty() || jobs.iter().any(|wanted| wanted == job)) {
        let mut results = vec![0; inputs.len() * builds.len()];
        let times = race(results.len(), |index| {
            results[index] = builds[index % builds.len()].run(job, &inputs[index / builds.len()], &mut out);
            results[index]
        });
        if results.chunks(2).any(|pair| pair[0] != pair[1]) {
            return Err(format!("the builds disagree on {job}"));
        }
        let ratios: Vec<_> = times.chunks(2).map(|pair| pair[1] / pair[0]).collect();
        if let Some(summary) = &mut summary {
            let of_kernel = |kernel| {
                let ratios: Vec<_> = ratios.iter().copied().skip(kernel).step_by(new.len()).collect();
                [mean(&ratios), least(&ratios)]
            };
            summary.add(job, (0..new.len()).flat_map(of_kernel).collect());
            continue;
        }
        let mut table = Table::new(
            &format!("{job}: {TITLE} (x), then its million units a second"),
            columns(["x", "speed"]),
        );
        for (text, times) in texts.iter().zip(times.chunks(builds.len())) {
            let figures = |pair: &[f64]| [pair[1] / pair[0], text.utf16.len() as f64 / pair[0] / 1e6];
            table.add(&text.name, times.chunks(2).flat_map(figures).collect());
        }
        table.summarize();
    }
    Ok(())
}
