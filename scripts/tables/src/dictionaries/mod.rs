//! The word lists, from ICU's by way of ICU4X.

#[path = "../../../../src/unicode/dictionary/atoms.rs"]
mod atoms;
#[allow(dead_code, reason = "the library uses the rest")]
#[path = "../../../../src/unicode/dictionary/filter.rs"]
mod filter;
mod fuse;
mod words;

use atoms::{Atoms, LOOK_AHEAD};
use filter::{Entry, Filter, LONGEST_WORD, hash_with};

use crate::codes::unspaced;
use crate::natural;

/// The hash of a word up to the end of each of its atoms, if a run can hold it.
fn atom_hashes(word: &str) -> Option<Vec<u64>> {
    let mut codes: Vec<u8> = word.chars().map(|letter| natural::unspaced(letter.into())).collect();
    if codes.len() > LONGEST_WORD || codes.contains(&0) || codes[0] & unspaced::SCRIPT == 0 {
        return None;
    }
    codes.extend([0; LOOK_AHEAD]);
    let (mut atoms, mut hashes, mut hash) = (Atoms::default(), Vec::new(), 0);
    for (at, (unit, codes)) in word.encode_utf16().zip(codes.windows(1 + LOOK_AHEAD)).enumerate() {
        if atoms.starts(codes.try_into().unwrap()) && at > 0 {
            hashes.push(hash);
        }
        hash = hash_with(hash, unit);
    }
    hashes.push(hash);
    Some(hashes)
}

/// Adds the entries for the first `depth` atoms of `words`, and those that they lead on to. The words are sorted.
fn add_entries(words: &[(Vec<u64>, u32)], depth: usize, entries: &mut Vec<(u64, Entry)>) {
    for alike in words.chunk_by(|(one, _), (other, _)| one[depth - 1] == other[depth - 1]) {
        let (shortest, rarity) = &alike[0];
        let (rarity, longer) = if shortest.len() == depth { (*rarity, &alike[1..]) } else { (0, alike) };
        let nearest = longer.iter().map(|(hashes, _)| hashes.len() - depth).min().unwrap_or(0);
        let skip = Entry::MOST_SKIPPED.min(nearest as u32);
        entries.push((shortest[depth - 1], Entry::new(rarity, skip)));
        add_entries(longer, depth + skip as usize, entries);
    }
}

/// The source of the filters, in the order of their scripts' codes, and the files that it includes.
pub fn source_and_files() -> (String, Vec<(String, Vec<u8>)>) {
    let lists = [
        ("thai", words::southeast_asian("thaidict"), 13),
        ("lao", words::southeast_asian("laodict"), 12),
        ("khmer", words::khmer(), 12),
        ("burmese", words::southeast_asian("burmesedict"), 12),
        ("chinese_and_japanese", words::chinese_and_japanese(), 14),
    ];
    let mut source = String::from("use crate::unicode::dictionary::filter::{Entry, Filter, Shape};\n\n");
    source += &format!("pub static FILTERS: [Filter; {}] = [\n", lists.len());
    let mut files = Vec::new();
    for (name, list, slot_bits) in lists {
        let mut words: Vec<_> =
            list.iter().filter_map(|(word, &rarity)| Some((atom_hashes(word)?, rarity))).collect();
        words.sort();
        let mut entries = Vec::new();
        add_entries(&words, 1, &mut entries);

        let largest = Entry(entries.iter().map(|(_, entry)| entry.0).max().unwrap());
        let (shape, bytes) = fuse::build(&entries, slot_bits);
        let filter = Filter { shape, largest, bytes: &bytes };
        assert!(entries.iter().all(|&(hash, entry)| filter.get(hash) == entry), "{name} loses an entry");

        source += &format!("    // {} words, {} entries\n", words.len(), entries.len());
        source += &format!(
            "    Filter {{ shape: {shape:?}, largest: {largest:?}, bytes: include_bytes!(\"{name}.bin\") }},\n"
        );
        files.push((format!("{name}.bin"), bytes));
    }
    (source + "];\n", files)
}
