//! The texts to measure on: the user's files, and generated ones in scripts that a corpus seldom has.

use std::ops::RangeInclusive;
use std::path::Path;

pub struct Text {
    pub name: String,
    pub utf8: String,
    pub utf16: Vec<u16>,
}

#[derive(Clone, Copy)]
pub struct Sample<'a> {
    pub utf8: &'a str,
    pub utf16: &'a [u16],
}

impl Text {
    pub fn new(name: &str, utf8: String) -> Text {
        Text { name: name.to_owned(), utf16: utf8.encode_utf16().collect(), utf8 }
    }

    pub fn sample(&self) -> Sample<'_> {
        Sample { utf8: &self.utf8, utf16: &self.utf16 }
    }
}

fn decode(bytes: &[u8]) -> Option<String> {
    let from_utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| match rest.as_chunks() {
        (pairs, []) => String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()).ok(),
        _ => None,
    };
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => String::from_utf8(rest.to_vec()).ok(),
    };
    // UTF-16 with no mark, and UTF-32, would otherwise pass for text that is half NULs.
    text.filter(|text| !text.contains('\0'))
}

/// The `.txt` files of a folder that are not empty, by name.
pub fn read_folder(folder: &Path) -> Result<Vec<Text>, String> {
    let failed = |path: &Path, reason: &dyn std::fmt::Display| format!("{}: {reason}", path.display());
    let mut texts = Vec::new();
    for entry in folder.read_dir().map_err(|error| failed(folder, &error))? {
        let path = entry.map_err(|error| failed(folder, &error))?.path();
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("txt")) {
            let bytes = std::fs::read(&path).map_err(|error| failed(&path, &error))?;
            let text = decode(&bytes)
                .ok_or_else(|| failed(&path, &"save it as UTF-8, or as UTF-16 with a byte-order mark"))?;
            let name = path.file_stem().unwrap_or_default().to_string_lossy().replace(char::is_control, " ");
            texts.extend((!text.is_empty()).then(|| Text::new(&name, text)));
        }
    }
    texts.sort_by(|left, right| left.name.cmp(&right.name));
    Ok(texts)
}

struct Script {
    name: &'static str,
    letters: RangeInclusive<char>,
    marks: RangeInclusive<char>,
    marks_per_100: u8,
    linker: Option<char>,
}

const SCRIPTS: [Script; 8] = [
    Script {
        name: "Amharic",
        letters: '\u{1200}'..='\u{1247}',
        marks: '\u{135F}'..='\u{135F}',
        marks_per_100: 0,
        linker: None,
    },
    Script {
        name: "Armenian",
        letters: '\u{561}'..='\u{586}',
        marks: '\u{301}'..='\u{301}',
        marks_per_100: 0,
        linker: None,
    },
    Script {
        name: "Greek",
        letters: '\u{3AC}'..='\u{3CE}',
        marks: '\u{301}'..='\u{301}',
        marks_per_100: 0,
        linker: None,
    },
    Script {
        name: "Adlam",
        letters: '\u{1E900}'..='\u{1E943}',
        marks: '\u{1E944}'..='\u{1E94A}',
        marks_per_100: 12,
        linker: None,
    },
    Script {
        name: "Chakma",
        letters: '\u{11103}'..='\u{11126}',
        marks: '\u{11127}'..='\u{11132}',
        marks_per_100: 60,
        linker: Some('\u{11133}'),
    },
    Script {
        name: "Grantha",
        letters: '\u{11315}'..='\u{11328}',
        marks: '\u{1133E}'..='\u{11344}',
        marks_per_100: 60,
        linker: Some('\u{1134D}'),
    },
    Script {
        name: "Myanmar",
        letters: '\u{1000}'..='\u{1021}',
        marks: '\u{102B}'..='\u{1038}',
        marks_per_100: 70,
        linker: Some('\u{1039}'),
    },
    Script {
        name: "Tibetan",
        letters: '\u{F49}'..='\u{F68}',
        marks: '\u{F72}'..='\u{F99}',
        marks_per_100: 50,
        linker: None,
    },
];

/// Seeded words of random syllables, in lines.
pub fn generated() -> Vec<Text> {
    let mut random = fastrand::Rng::with_seed(1);
    let write = |script: Script| {
        let mut text = String::new();
        for _ in 0..40_000 {
            text.push(random.char(script.letters.clone()));
            if let Some(linker) = script.linker.filter(|_| random.u8(..100) < 15) {
                text.extend([linker, random.char(script.letters.clone())]);
            }
            if random.u8(..100) < script.marks_per_100 {
                text.push(random.char(script.marks.clone()));
            }
            text += match random.u8(..100) {
                0..2 => ".\n",
                2..25 => " ",
                _ => "",
            };
        }
        Text::new(script.name, text)
    };
    SCRIPTS.map(write).into()
}

/// Parts of `len` units, each from a random place in a random text.
pub fn excerpts(texts: &[Text], len: usize, count: usize) -> Vec<Text> {
    let mut random = fastrand::Rng::with_seed(len as u64);
    let long_enough: Vec<_> = texts.iter().filter(|text| text.utf16.len() >= len).collect();
    let draws = std::iter::from_fn(|| {
        let units = &random.choice(&long_enough)?.utf16;
        Some(String::from_utf16(&units[random.usize(..=units.len() - len)..][..len]))
    });
    draws.take(2 * count).flatten().take(count).map(|excerpt| Text::new("", excerpt)).collect()
}

/// The lines of a text, cut into strings of 4 to 20 code points: the lengths of names and labels.
pub fn names(text: &Text) -> Vec<Sample<'_>> {
    let (mut random, mut rest, mut names) = (fastrand::Rng::with_seed(4), text.sample(), Vec::new());
    while let Some((bytes, _)) = rest.utf8.char_indices().nth(random.usize(4..=20)) {
        let (utf8, later_utf8) = rest.utf8.split_at(bytes);
        let (utf16, later_utf16) = rest.utf16.split_at(utf8.encode_utf16().count());
        names.extend((!utf8.contains('\n')).then_some(Sample { utf8, utf16 }));
        rest = Sample { utf8: later_utf8, utf16: later_utf16 };
    }
    names
}
