//! Keys, search and order, beside ICU4X, ICU4C and StringZilla. Those that read UTF-8 get it ready-made.

use icu_casemap::CaseMapper;
use icu_normalizer::DecomposingNormalizerBorrowed;
use stringzilla::sz::{self, Utf8NormalForm};
use unicode_segmentation::UnicodeSegmentation;

use crate::library::Library;
use crate::measure::{Table, least, race};
use crate::texts::Text;

pub const CANONICAL: u32 = 1;
pub const CASELESS: u32 = 2;
pub const SEARCH: u32 = 4;
const LENIENT: u32 = 5;

unsafe extern "C" {
    safe fn sz_capabilities() -> u32;
    fn sz_dispatch_table_update(capabilities: u32);
    fn icu4c_decompose(text: *const u16, len: i32, out: *mut u16, capacity: i32) -> usize;
    fn icu4c_fold_case(text: *const u16, len: i32, out: *mut u16, capacity: i32) -> usize;
}

type Units = *const u16;

/// One kernel's functions.
pub struct Textel {
    fold: unsafe extern "C" fn(Units, usize, u32, *mut u16, usize, *mut usize) -> i32,
    equivalent: unsafe extern "C" fn(Units, usize, Units, usize, u32, *mut bool) -> i32,
    hash: unsafe extern "C" fn(Units, usize, u32, u64, *mut u64) -> i32,
    search: unsafe extern "C" fn(Units, usize, Units, usize, u32, u32, u32, usize, *mut [u32; 2]) -> i32,
    find: unsafe extern "C" fn(Units, usize, Units, usize, u32, usize, *mut usize) -> i32,
    remove_accents: unsafe extern "C" fn(Units, usize, *mut u16, usize, *mut usize) -> i32,
    compare: unsafe extern "C" fn(Units, usize, Units, usize, *mut i32) -> i32,
}

#[inline(always)]
fn result<T: Default>(call: impl FnOnce(*mut T) -> i32) -> T {
    let mut value = T::default();
    assert_eq!(call(&mut value), 0, "a call failed");
    value
}

impl Textel {
    pub fn of(library: &Library) -> Textel {
        // SAFETY: the types are those of textel.h, and the libraries outlive this section.
        unsafe {
            Textel {
                fold: library.function("textel_fold"),
                equivalent: library.function("textel_equivalent"),
                hash: library.function("textel_hash"),
                search: library.function("textel_search"),
                find: library.function("textel_find"),
                remove_accents: library.function("textel_remove_accents"),
                compare: library.function("textel_compare"),
            }
        }
    }

    pub fn fold(&self, text: &[u16], level: u32, out: &mut [u16]) -> usize {
        // SAFETY: each pointer and its length come from one slice.
        result(|n| unsafe { (self.fold)(text.as_ptr(), text.len(), level, out.as_mut_ptr(), out.len(), n) })
    }

    fn equivalent(&self, left: &[u16], right: &[u16]) -> bool {
        // SAFETY: as above.
        result(|same| unsafe {
            (self.equivalent)(left.as_ptr(), left.len(), right.as_ptr(), right.len(), CASELESS, same)
        })
    }

    fn hash(&self, text: &[u16]) -> u64 {
        // SAFETY: as above.
        result(|hash| unsafe { (self.hash)(text.as_ptr(), text.len(), SEARCH, 1, hash) })
    }

    pub fn contains(&self, text: &[u16], needle: &[u16], level: u32) -> bool {
        // SAFETY: as above.
        result(|at| unsafe {
            (self.search)(text.as_ptr(), text.len(), needle.as_ptr(), needle.len(), level, 0, 0, 0, at)
        }) != [0, 0]
    }

    pub fn find(&self, text: &[u16], needle: &[u16]) -> usize {
        // SAFETY: as above.
        result(|at| unsafe {
            (self.find)(text.as_ptr(), text.len(), needle.as_ptr(), needle.len(), 0, 0, at)
        })
    }

    fn remove_accents(&self, text: &[u16], out: &mut [u16]) -> usize {
        // SAFETY: as above.
        result(|n| unsafe {
            (self.remove_accents)(text.as_ptr(), text.len(), out.as_mut_ptr(), out.len(), n)
        })
    }

    fn compare(&self, left: &[u16], right: &[u16]) -> i32 {
        // SAFETY: as above.
        result(|order| unsafe {
            (self.compare)(left.as_ptr(), left.len(), right.as_ptr(), right.len(), order)
        })
    }
}

/// Each peer's result, and room for the step before it.
struct Peers {
    units: [Vec<u16>; 2],
    bytes: [Vec<u8>; 2],
    string: String,
}

impl Peers {
    const NAMES: [&str; 3] = ["ICU4X", "ICU4C", "stringzilla"];

    fn new(text: &Text) -> Peers {
        let room = 18 * text.utf8.len();
        Peers {
            units: [vec![0; room], vec![0; room]],
            bytes: [vec![0; room], vec![0; room]],
            string: String::new(),
        }
    }

    /// A caseless key is NFD and then case folding. The peers are spared the second NFD that Unicode asks for.
    fn fold(&mut self, peer: usize, Text { utf8, utf16, .. }: &Text, level: u32) -> usize {
        let Peers { units: [units, more_units], bytes: [bytes, more_bytes], string } = self;
        let nfd = DecomposingNormalizerBorrowed::new_nfd();
        match (peer, level) {
            (0, CANONICAL) => {
                more_units.clear();
                nfd.normalize_utf16_to(utf16, more_units).expect("a vector takes anything");
                more_units.len()
            }
            (0, _) => {
                string.clear();
                nfd.normalize_to(utf8, string).expect("a string takes anything");
                CaseMapper::new().fold_string(string).len()
            }
            // SAFETY: each pointer and its length come from one slice.
            (1, _) => unsafe {
                let len = icu4c_decompose(
                    utf16.as_ptr(),
                    utf16.len() as i32,
                    units.as_mut_ptr(),
                    units.len() as i32,
                );
                match level {
                    CANONICAL => len,
                    _ => icu4c_fold_case(
                        units.as_ptr(),
                        len as i32,
                        more_units.as_mut_ptr(),
                        more_units.len() as i32,
                    ),
                }
            },
            _ => {
                let len = sz::utf8_norm(utf8, Utf8NormalForm::Nfd, bytes);
                if level == CANONICAL { len } else { sz::utf8_uncased_fold(&bytes[..len], more_bytes) }
            }
        }
    }
}

/// A table of speeds for the kernels and then the peers, and of each kernel's ratio to the fastest peer.
struct Contest {
    table: Table,
    kernels: usize,
}

impl Contest {
    fn new(job: &str, libraries: &[Library], peers: &[&str]) -> Contest {
        let names = libraries.iter().map(|library| library.kernel.clone());
        let ratios = libraries.iter().map(|library| format!("{} x", library.kernel));
        let columns = names.chain(peers.iter().map(|&peer| peer.to_owned())).chain(ratios);
        let title = format!("{job}: M units/s, and ratio to the fastest of the others");
        Contest { table: Table::new(&title, columns), kernels: libraries.len() }
    }

    fn add(&mut self, name: &str, units: usize, seconds: &[f64]) {
        let (own, peers) = seconds.split_at(self.kernels);
        let speeds = seconds.iter().map(|seconds| units as f64 / seconds / 1e6);
        self.table.add(name, speeds.chain(own.iter().map(|seconds| least(peers) / seconds)).collect());
    }
}

fn keys(job: &str, level: u32, libraries: &[Library], kernels: &[Textel], texts: &[Text]) {
    let mut contest = Contest::new(job, libraries, &Peers::NAMES);
    for text in texts {
        let (mut peers, mut out) = (Peers::new(text), vec![0; 4 * text.utf16.len() + 256]);
        let seconds = race(kernels.len() + Peers::NAMES.len(), |job| match kernels.get(job) {
            Some(kernel) => kernel.fold(&text.utf16, level, &mut out),
            None => peers.fold(job - kernels.len(), text, level),
        });
        let expected = match level {
            CANONICAL => peers.units[1].clone(),
            _ => CaseMapper::new().fold_string(&peers.string).encode_utf16().collect(),
        };
        assert!(out.starts_with(&expected), "{}", text.name);
        contest.add(&text.name, text.utf16.len(), &seconds);
    }
    contest.table.summarize();
}

/// Words in the text's own script: the start of one of its words and the end of another, three clusters of each.
pub fn absent_words(text: &Text, kernel: &Textel) -> Vec<Text> {
    let words = text.utf8.split(|character: char| character.is_ascii() && !character.is_ascii_alphabetic());
    let words: Vec<Vec<&str>> =
        words.map(|word| word.graphemes(true).collect()).filter(|word: &Vec<_>| word.len() >= 3).collect();
    let mut random = fastrand::Rng::with_seed(1);
    let joined = std::iter::from_fn(|| {
        let (front, back) = (random.choice(&words)?, random.choice(&words)?);
        Some(Text::new("", front[..3].concat() + &back[back.len() - 3..].concat()))
    });
    let is_absent = |word: &Text| {
        !kernel.contains(&text.utf16, &word.utf16, CASELESS)
            && sz::utf8_uncased_search(&text.utf8, &word.utf8).is_none()
    };
    joined.take(100).filter(is_absent).take(8).collect()
}

pub fn searches(libraries: &[Library], texts: &[Text]) {
    let kernels: Vec<_> = libraries.iter().map(Textel::of).collect();
    let absent: Vec<_> = texts
        .iter()
        .map(|text| (text, absent_words(text, &kernels[0])))
        .filter(|(_, words)| !words.is_empty())
        .collect();
    const SERIAL: u32 = 1;
    // The scalar kernel is the last.
    for (job, caseless, first_kernel, capabilities) in [
        ("Caseless search for an absent word", true, 0, sz_capabilities()),
        ("Caseless search, both scalar", true, kernels.len() - 1, SERIAL),
        ("Exact search for an absent word", false, 0, sz_capabilities()),
    ] {
        // SAFETY: no other thread calls StringZilla, and the processor has these instruction sets.
        unsafe { sz_dispatch_table_update(capabilities) };
        let (libraries, kernels) = (&libraries[first_kernel..], &kernels[first_kernel..]);
        let mut contest = Contest::new(job, libraries, &["stringzilla"]);
        for (text, words) in &absent {
            let found = |job: usize, word: &Text| match (kernels.get(job), caseless) {
                (Some(kernel), true) => kernel.contains(&text.utf16, &word.utf16, CASELESS),
                (Some(kernel), false) => kernel.find(&text.utf16, &word.utf16) != usize::MAX,
                (None, true) => sz::utf8_uncased_search(&text.utf8, &word.utf8).is_some(),
                (None, false) => sz::find(&text.utf8, &word.utf8).is_some(),
            };
            let seconds = race(kernels.len() + 1, |job| words.iter().filter(|word| found(job, word)).count());
            contest.add(&text.name, words.len() * text.utf16.len(), &seconds);
        }
        contest.table.summarize();
    }
}

/// The lenient level beside the search level, on each kernel.
pub fn lenient(libraries: &[Library], texts: &[Text]) {
    let kernels: Vec<_> = libraries.iter().map(Textel::of).collect();
    let jobs = ["key", "search"];
    let columns = libraries.iter().flat_map(|library| jobs.map(|job| format!("{} {job}", library.kernel)));
    let mut table =
        Table::new("Lenient keys, and search for an absent word: ratio to the search level", columns);
    for text in texts {
        let (mut words, mut out) = (absent_words(text, &kernels[0]), vec![0; 4 * text.utf16.len() + 256]);
        words.retain(|word| !kernels[0].contains(&text.utf16, &word.utf16, LENIENT));
        let seconds = race(4 * kernels.len(), |job| {
            let (kernel, level) = (&kernels[job / 4], [SEARCH, LENIENT][job % 2]);
            match job / 2 % 2 {
                0 => kernel.fold(&text.utf16, level, &mut out),
                _ => words.iter().filter(|word| kernel.contains(&text.utf16, &word.utf16, level)).count(),
            }
        });
        table.add(&text.name, seconds.chunks(2).map(|pair| pair[0] / pair[1]).collect());
    }
    table.summarize();
}

fn order(libraries: &[Library], kernels: &[Textel], texts: &[Text]) {
    let columns =
        libraries.iter().flat_map(|library| [library.kernel.clone(), format!("{} x", library.kernel)]);
    let mut table =
        Table::new("Comparing equal texts: M units/s, and ratio to listing clusters on that kernel", columns);
    for Text { name, utf16, .. } in texts {
        let (twin, mut offsets) = (utf16.clone(), vec![0; utf16.len() + 1]);
        let seconds = race(2 * kernels.len(), |job| match job % 2 {
            0 => kernels[job / 2].compare(utf16, &twin) as usize,
            _ => libraries[job / 2].boundaries(utf16, &mut offsets),
        });
        table.add(
            name,
            seconds
                .chunks(2)
                .flat_map(|pair| [utf16.len() as f64 / pair[0] / 1e6, pair[1] / pair[0]])
                .collect(),
        );
    }
    table.summarize();
}

fn lines(library: &Library, kernel: &Textel, texts: &[Text]) {
    let columns = [
        "canonical",
        "caseless",
        "search key",
        "hash",
        "equal, yes",
        "equal, no",
        "search",
        "find",
        "no accents",
        "compare",
    ];
    let mut table = Table::new(&format!("Line by line, {}: ns a call", library.kernel), columns);
    let needle = &Text::new("", "zq".to_owned()).utf16;
    for text in texts {
        let encoded =
            |text: &str| text.lines().map(|line| line.encode_utf16().collect()).collect::<Vec<Vec<u16>>>();
        let (lines, capitals) = (encoded(&text.utf8), encoded(&text.utf8.to_uppercase()));
        let mut out = vec![0; 18 * text.utf16.len() + 256];
        let mut call = |job: usize, index: usize| match (job, &lines[index], &lines[index.saturating_sub(1)])
        {
            (0..3, line, _) => kernel.fold(line, [CANONICAL, CASELESS, SEARCH][job], &mut out),
            (3, line, _) => kernel.hash(line) as usize,
            (4, line, _) => kernel.equivalent(line, &capitals[index]).into(),
            (5, line, other) => kernel.equivalent(line, other).into(),
            (6, line, _) => kernel.contains(line, needle, SEARCH).into(),
            (7, line, _) => kernel.find(line, needle),
            (8, line, _) => kernel.remove_accents(line, &mut out),
            (_, line, other) => kernel.compare(line, other) as usize,
        };
        let seconds =
            race(columns.len(), |job| (0..lines.len()).fold(0, |all, index| all ^ call(job, index)));
        table.add(&text.name, seconds.iter().map(|seconds| seconds * 1e9 / lines.len() as f64).collect());
    }
    table.summarize();
}

pub fn run(libraries: &[Library], texts: &[Text]) {
    let kernels: Vec<_> = libraries.iter().map(Textel::of).collect();
    keys("Canonical keys", CANONICAL, libraries, &kernels, texts);
    keys("Caseless keys", CASELESS, libraries, &kernels, texts);
    order(libraries, &kernels, texts);
    lines(&libraries[0], &kernels[0], texts);
}
