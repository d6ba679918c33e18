//! Timing and tables.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::library::Library;
use crate::texts::Text;

/// The best time of each of `count` jobs, in seconds. They take turns, so that a noisy spell hits all alike.
pub fn race(count: usize, mut run: impl FnMut(usize) -> usize) -> Vec<f64> {
    const TURN: Duration = Duration::from_millis(2);
    let rounds = std::env::var("BENCH_ROUNDS").ok().and_then(|rounds| rounds.parse().ok()).unwrap_or(25);
    let mut best = vec![f64::MAX; count];
    for job in (0..rounds).flat_map(|_| 0..count) {
        let turn = Instant::now();
        // The first run of a turn warms the caches for the second.
        for runs in 1.. {
            let start = Instant::now();
            black_box(run(black_box(job)));
            best[job] = best[job].min(start.elapsed().as_secs_f64());
            if runs >= 2 && turn.elapsed() > TURN {
                break;
            }
        }
    }
    best
}

/// A table of each kernel's ratio to the fastest of `peers`, then of everyone's speed. `run` is given a text and
/// a job: the kernels come first, then the peers.
pub fn against_peers(
    title: &str,
    libraries: &[Library],
    peers: &[&str],
    texts: &[Text],
    mut run: impl FnMut(&Text, usize) -> usize,
) {
    let kernels = || libraries.iter().map(|library| library.kernel.clone());
    let columns =
        kernels().map(|kernel| kernel + " x").chain(kernels()).chain(peers.iter().map(|&peer| peer.into()));
    let mut table =
        Table::new(&format!("{title}: ratio to the fastest peer (x), then million units a second"), columns);
    let jobs = libraries.len() + peers.len();
    let times = race(texts.len() * jobs, |index| run(&texts[index / jobs], index % jobs));
    for (text, times) in texts.iter().zip(times.chunks(jobs)) {
        let (own, others) = times.split_at(libraries.len());
        let speeds = times.iter().map(|time| text.utf16.len() as f64 / time / 1e6);
        table.add(&text.name, own.iter().map(|time| least(others) / time).chain(speeds).collect());
    }
    table.summarize();
}

/// The geometric mean.
pub fn mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

pub fn least(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::MAX, f64::min)
}

pub struct Table {
    columns: Vec<String>,
    rows: Vec<(String, Vec<f64>)>,
}

impl Table {
    pub fn new(title: &str, columns: impl IntoIterator<Item = impl ToString>) -> Table {
        let columns: Vec<_> = columns.into_iter().map(|column| column.to_string()).collect();
        println!(
            "\n{title}\n{:16}{}",
            "",
            columns.iter().map(|column| format!(" {column:>8}")).collect::<String>()
        );
        Table { columns, rows: Vec::new() }
    }

    fn print(&self, name: &str, values: &[f64]) {
        let cell = |(value, column): (&f64, &String)| {
            format!(
                " {value:>width$.digits$}",
                width = column.len().max(8),
                digits = usize::from(*value < 100.0) + usize::from(*value < 3.0)
            )
        };
        println!("{name:16}{}", values.iter().zip(&self.columns).map(cell).collect::<String>());
    }

    pub fn add(&mut self, name: &str, values: Vec<f64>) {
        self.print(name, &values);
        self.rows.push((name.to_owned(), values));
    }

    pub fn summarize(&self) {
        let down_columns = |fold: fn(&[f64]) -> f64| -> Vec<f64> {
            let column =
                |index| self.rows.iter().map(|(_, values): &(_, Vec<_>)| values[index]).collect::<Vec<_>>();
            (0..self.columns.len()).map(|index| fold(&column(index))).collect()
        };
        self.print("geometric mean", &down_columns(mean));
        self.print("least", &down_columns(least));
    }

    pub fn to_tsv(&self) -> String {
        let row = |(name, values): &(String, Vec<f64>)| {
            format!("{name}{}\n", values.iter().map(|value| format!("\t{value:.1}")).collect::<String>())
        };
        format!("text\t{}\n{}", self.columns.join("\t"), self.rows.iter().map(row).collect::<String>())
    }
}
