//! `textel_boundaries` on whole texts, on short strings, and at scale.

use crate::library::Library;
use crate::measure::{Table, least, race};
use crate::peers::{Buffers, Peer};
use crate::texts::{self, Sample, Text};

/// The least that a listing of boundaries could cost: reading each unit and storing 32 bits for it.
fn widen(text: &[u16], out: &mut [u32]) -> usize {
    #[inline(always)]
    fn plain(text: &[u16], out: &mut [u32]) -> usize {
        // Aligned stores are the fast ones, and the limit should be the true one.
        let (head, text) = text.split_at(out.as_ptr().align_offset(64).min(text.len()));
        let (out_head, out) = out.split_at_mut(head.len());
        out_head.iter_mut().zip(head).for_each(|(slot, &unit)| *slot = unit.into());
        out.iter_mut().zip(text).for_each(|(slot, &unit)| *slot = unit.into());
        text.len()
    }
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512f") {
        #[target_feature(enable = "avx512f")]
        fn widest(text: &[u16], out: &mut [u32]) -> usize {
            plain(text, out)
        }
        // SAFETY: the processor has the instruction set.
        return unsafe { widest(text, out) };
    }
    plain(text, out)
}

fn columns(libraries: &[Library], others: &[&str]) -> Vec<String> {
    let kernels = || libraries.iter().map(|library| library.kernel.as_str());
    let speeds = kernels().chain(Peer::ALL.map(Peer::name)).chain(others.iter().copied()).map(str::to_owned);
    kernels().map(|kernel| format!("{kernel} x")).chain(speeds).collect()
}

/// The ratio of each kernel to the fastest peer, then `figure` of every time.
fn row(kernels: usize, times: &[f64], figure: impl Fn(f64) -> f64) -> Vec<f64> {
    let fastest_peer = least(&times[kernels..][..Peer::ALL.len()]);
    times[..kernels]
        .iter()
        .map(|time| fastest_peer / time)
        .chain(times.iter().map(|&time| figure(time)))
        .collect()
}

pub fn whole_texts(title: &str, libraries: &[Library], texts: &[Text]) -> Table {
    let title = format!("{title}: ratio to the fastest peer (x), then million units a second");
    let mut table = Table::new(&title, columns(libraries, &["count", "widening"]));
    let mut buffers = Buffers::new(texts.iter().map(|text| text.utf16.len()).max().unwrap_or(0));
    for (text, library) in texts.iter().flat_map(|text| libraries.iter().map(move |library| (text, library)))
    {
        let clusters = Peer::UnicodeSegmentation.segment(text.sample(), &mut buffers);
        assert_eq!(library.boundaries(&text.utf16, &mut buffers.boundaries), clusters + 1, "{}", text.name);
    }
    // One race for all texts spreads each job's turns over the whole run, past noisy spells of some seconds.
    let jobs = libraries.len() + Peer::ALL.len() + 2;
    let times = race(texts.len() * jobs, |index| {
        let (text, job) = (&texts[index / jobs], index % jobs);
        match job.checked_sub(libraries.len()) {
            None => libraries[job].boundaries(&text.utf16, &mut buffers.boundaries),
            Some(peer) if peer < Peer::ALL.len() => Peer::ALL[peer].segment(text.sample(), &mut buffers),
            Some(other) if other == Peer::ALL.len() => libraries[0].count(&text.utf16),
            Some(_) => widen(&text.utf16, &mut buffers.boundaries),
        }
    });
    for (text, times) in texts.iter().zip(times.chunks(jobs)) {
        table.add(&text.name, row(libraries.len(), times, |time| text.utf16.len() as f64 / time / 1e6));
    }
    table.summarize();
    table
}

pub fn short_strings(libraries: &[Library], texts: &[Text]) {
    let title = "Short strings: ratio to the fastest peer (x), then nanoseconds a call";
    let mut table = Table::new(title, columns(libraries, &[]));
    for len in [8, 16, 64, 280] {
        // Too many for a branch predictor to learn, and side by side in memory as a program's own strings are.
        let excerpts = texts::excerpts(texts, len, 40_000.min(4_000_000 / len));
        let joined = Text::new("", excerpts.iter().map(|excerpt| excerpt.utf8.as_str()).collect());
        let mut rest = joined.utf8.as_str();
        let take = |(excerpt, utf16): (&Text, _)| {
            let utf8;
            (utf8, rest) = rest.split_at(excerpt.utf8.len());
            Sample { utf8, utf16 }
        };
        let samples: Vec<_> = excerpts.iter().zip(joined.utf16.chunks(len)).map(take).collect();
        if samples.is_empty() {
            continue;
        }
        let mut buffers = Buffers::new(len);
        let times = race(libraries.len() + Peer::ALL.len(), |job| match job.checked_sub(libraries.len()) {
            None => samples
                .iter()
                .map(|text| libraries[job].boundaries(text.utf16, &mut buffers.boundaries))
                .sum(),
            Some(peer) => samples.iter().map(|&text| Peer::ALL[peer].segment(text, &mut buffers)).sum(),
        });
        table.add(
            &format!("{len} units"),
            row(libraries.len(), &times, |time| time * 1e9 / samples.len() as f64),
        );
    }
}

pub fn names(libraries: &[Library], texts: &[Text]) {
    let title = "Strings of 4 to 20 code points: ratio to the fastest peer (x), then nanoseconds a call";
    let mut table = Table::new(title, columns(libraries, &[]));
    let names: Vec<_> = texts.iter().map(texts::names).collect();
    let (jobs, mut buffers) = (libraries.len() + Peer::ALL.len(), Buffers::new(2 * 20));
    let times = race(texts.len() * jobs, |index| {
        let (names, job) = (names[index / jobs].iter(), index % jobs);
        match job.checked_sub(libraries.len()) {
            // The room that the header asks for, and no more.
            None => names
                .map(|name| {
                    libraries[job].boundaries(name.utf16, &mut buffers.boundaries[..=name.utf16.len()])
                })
                .sum(),
            Some(peer) => names.map(|&name| Peer::ALL[peer].segment(name, &mut buffers)).sum(),
        }
    });
    for ((text, names), times) in texts.iter().zip(&names).zip(times.chunks(jobs)) {
        if !names.is_empty() {
            table.add(&text.name, row(libraries.len(), times, |time| time * 1e9 / names.len() as f64));
        }
    }
    table.summarize();
}

pub fn at_scale(library: &Library, texts: &[Text]) {
    let title = format!("All texts joined and repeated, {}: million units a second", library.kernel);
    let mut table =
        Table::new(&title, ["boundaries", "count", "widening", "boundaries, 2 threads", "count, 2 threads"]);
    let joined: Vec<u16> = texts.iter().flat_map(|text| text.utf16.iter().copied()).collect();
    for repeats in [1, 10, 100].into_iter().filter(|repeats| repeats * joined.len() <= 300_000_000) {
        let text = joined.repeat(repeats);
        let mut outs = [vec![0; text.len() + 1], vec![0; text.len() + 1]];
        // Each job is long enough that starting a thread does not show.
        let passes = 20usize.div_ceil(repeats);
        let work = |job: usize, out: &mut [u32]| {
            let once = |_| match job % 3 {
                0 => library.boundaries(&text, out),
                1 => library.count(&text),
                _ => widen(&text, out),
            };
            (0..passes).map(once).sum::<usize>()
        };
        let threads = |job: usize| 1 + job / 3;
        let times = race(5, |job| {
            std::thread::scope(|scope| {
                let [own, other] = &mut outs;
                (threads(job) == 2).then(|| scope.spawn(move || work(job, other)));
                work(job, own)
            })
        });
        let speed = |job: usize| (threads(job) * passes * text.len()) as f64 / times[job] / 1e6;
        table.add(&format!("{repeats} times"), (0..5).map(speed).collect());
    }
}
