//! Keys, distinct characters, search and letters.

use std::ops::Range;

use icu_casemap::CaseMapper;
use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup, Script};
use textel::{Boundary, Direction, Equivalence, Error, Match, Seek};
use unicode_normalization::UnicodeNormalization;

use super::super::operation::{NOT_FOUND, encode, utf16};
use super::super::searching::Query;
use super::boundaries;

/// The languages that the model knows.
pub const ALPHABETS: [(&str, &[&str]); 4] = [
    ("en", &[]),
    ("cs", &["ch"]),
    ("hr", &["dž", "lj", "nj"]),
    ("hu", &["cs", "dz", "dzs", "gy", "ly", "ny", "sz", "ty", "zs"]),
];

/// Rewrites each stretch between lone surrogates as a whole.
fn rewrite(text: &[u16], map: impl Fn(&str) -> String) -> Vec<u16> {
    let (mut result, mut stretch) = (Vec::new(), String::new());
    for decoded in char::decode_utf16(text.iter().copied()) {
        match decoded {
            Ok(character) => stretch.push(character),
            Err(lone) => {
                result.extend(utf16(&map(&std::mem::take(&mut stretch))));
                result.push(lone.unpaired_surrogate());
            }
        }
    }
    [result, utf16(&map(&stretch))].concat()
}

pub fn key(text: &[u16], level: Equivalence) -> Vec<u16> {
    let nfd = |text: &str| text.nfd().collect::<String>();
    match level {
        Equivalence::Exact => text.to_vec(),
        Equivalence::Canonical => rewrite(text, nfd),
        Equivalence::Caseless => rewrite(text, |text| nfd(&CaseMapper::new().fold_string(&nfd(text)))),
        Equivalence::Loose => rewrite(text, loose),
        Equivalence::Search => searched(&key(text, Equivalence::Loose)),
        _ => eased(&key(text, Equivalence::Search)),
    }
}

fn is_in(group: GeneralCategoryGroup, character: char) -> bool {
    group.contains(CodePointMapData::<GeneralCategory>::new().get(character))
}

fn script(character: char) -> Script {
    CodePointMapData::<Script>::new().get(character)
}

fn is_european(character: char) -> bool {
    matches!(script(character), Script::Latin | Script::Greek | Script::Cyrillic)
}

pub fn is_european_letter(character: char) -> bool {
    is_european(character) && is_in(GeneralCategoryGroup::Letter, character)
}

fn is_mark(character: char) -> bool {
    is_in(GeneralCategoryGroup::Mark, character)
}

fn is_accent(character: char) -> bool {
    is_mark(character) && (is_european(character) || script(character) == Script::Inherited)
}

/// No second source says what one character becomes, so the library is asked. Context is the model's own.
fn alone(character: char, level: Equivalence) -> String {
    textel::fold(utf16(&character.to_string()), level).unwrap().to_string_lossy()
}

fn simplified(text: &str) -> String {
    let (mut simple, mut after_letter) = (String::new(), false);
    for character in text.chars() {
        if !(character == '·' && simple.ends_with('l') || after_letter && is_accent(character)) {
            after_letter = is_european_letter(character) || after_letter && is_mark(character);
            simple += &alone(character, Equivalence::Loose);
        }
    }
    simple.nfd().collect()
}

fn loose(text: &str) -> String {
    let fold = |text: String| CaseMapper::new().fold_string(&text).into_owned();
    let caseless = fold(text.nfd().collect());
    simplified(&fold(caseless.nfd().nfkd().collect()).nfkd().collect::<String>())
}

fn searched(loose: &[u16]) -> Vec<u16> {
    let (mut key, mut after_alef, mut in_flag) = (Vec::new(), false, false);
    for decoded in char::decode_utf16(loose.iter().copied()) {
        let Ok(character) = decoded else {
            key.extend(decoded.err().map(|lone| lone.unpaired_surrogate()));
            (after_alef, in_flag) = (false, false);
            continue;
        };
        let mut form = alone(character, Equivalence::Search);
        let is_sorted = |character| unicode_normalization::char::canonical_combining_class(character) != 0;
        let follows_lone_high = || {
            let before = char::decode_utf16(key.iter().copied())
                .filter(|before| !(is_sorted(character) && before.clone().is_ok_and(is_sorted)));
            before.last().is_some_and(|last| last.is_err_and(|lone| lone.unpaired_surrogate() < 0xDC00))
        };
        let has_high = || key.iter().any(|unit| (0xD800..0xDC00).contains(unit));
        let keeps_surrogates_apart = form.is_empty() && has_high() && follows_lone_high();
        if keeps_surrogates_apart || in_flag && matches!(character, '\u{E0020}'..='\u{E007F}') {
            form = character.to_string();
        }
        if form.is_empty() || after_alef && matches!(character, '\u{653}'..='\u{655}' | '\u{65F}') {
            continue;
        }
        after_alef = form == "\u{627}" || after_alef && is_mark(character);
        // A tag that has stayed, even for a lone surrogate's sake, keeps the next.
        in_flag = matches!(character, '🏴' | '\u{E0020}'..='\u{E007E}');
        key.extend(utf16(&form));
    }
    rewrite(&key, simplified)
}

fn eased(searched: &[u16]) -> Vec<u16> {
    let (mut key, mut after_lone_high) = (Vec::new(), false);
    for decoded in char::decode_utf16(searched.iter().copied()) {
        let is_sorted = |character| unicode_normalization::char::canonical_combining_class(character) != 0;
        let is_kept = after_lone_high && decoded.clone().is_ok_and(is_sorted);
        after_lone_high = is_kept || decoded.as_ref().is_err_and(|lone| lone.unpaired_surrogate() < 0xDC00);
        match decoded {
            Err(lone) => key.push(lone.unpaired_surrogate()),
            Ok(white) if white.is_whitespace() => key.extend((key.last() != Some(&0x20)).then_some(0x20)),
            // What the search level has kept for its neighbour's sake stays.
            Ok(kept) if is_kept || alone(kept, Equivalence::Search).is_empty() => {
                key.extend(encode(kept.into()))
            }
            Ok(character) => key.extend(utf16(&alone(character, Equivalence::Lenient))),
        }
    }
    rewrite(&key, simplified)
}

/// Every match, by trying every place in the key, and the clusters whose keys are not empty.
fn every_match(
    text: &[u16],
    needle: &[u16],
    level: Equivalence,
    kind: Match,
) -> (Vec<Range<usize>>, Vec<Range<usize>>) {
    let (whole, needle) = (key(text, level), key(needle, level));
    let clusters = boundaries(text, Boundary::Grapheme);
    let offsets: Vec<usize> = clusters.iter().map(|&at| key(&text[..at], level).len()).collect();
    let solid: Vec<_> = (1..clusters.len())
        .map(|next| (clusters[next - 1]..clusters[next], offsets[next - 1]..offsets[next]))
        .filter(|(_, key)| !key.is_empty())
        .collect();
    let words = super::boundaries(text, Boundary::Word);
    let matched = |start: usize| {
        let end = start + needle.len();
        let holder = |offset| solid.iter().find(|(_, key)| key.contains(&offset)).unwrap();
        let (first, last) = (holder(start), holder(end - 1));
        let mut range = first.0.start..last.0.end;
        if level == Equivalence::Lenient && last.1.end == end && needle.ends_with(&[0x20]) {
            let is_white =
                |ends: &&[usize]| text[ends[0]..ends[1]].iter().all(|&unit| key(&[unit], level) == [0x20]);
            let later = clusters.windows(2).skip_while(|ends| ends[0] < last.0.end);
            range.end = later.take_while(is_white).last().map_or(range.end, |ends| ends[1]);
        }
        let is_whole = first.1.start == start && last.1.end == end;
        let is_wanted = match kind {
            Match::Partial => true,
            Match::Clusters => is_whole,
            _ => is_whole && words.contains(&range.start) && words.contains(&range.end),
        };
        is_wanted.then_some(range)
    };
    let starts = (0..whole.len()).filter(|&start| !needle.is_empty() && whole[start..].starts_with(&needle));
    (starts.filter_map(matched).collect(), solid.iter().map(|(cluster, _)| cluster.clone()).collect())
}

pub fn search(text: &[u16], query: &Query, seek: Seek, from: usize) -> Result<Option<Range<usize>>, Error> {
    let (matches, solid) = every_match(text, &query.needle, query.level, query.kind);
    let first = matches.iter().find(|range| range.start >= from).cloned();
    let last = matches.iter().rfind(|range| range.end <= from).cloned();
    let is_empty = |gap: Range<usize>| {
        gap.is_empty() || !solid.iter().any(|cluster| cluster.start < gap.end && gap.start < cluster.end)
    };
    Ok(match seek {
        _ if from > text.len() => return Err(Error::OutOfRange),
        Seek::First => first,
        Seek::Last => last,
        Seek::Prefix => first.filter(|range| is_empty(from..range.start)),
        _ => last.filter(|range| is_empty(range.end..from)),
    })
}

pub fn search_all(text: &[u16], query: &Query) -> Vec<Range<usize>> {
    let (mut matches, _) = every_match(text, &query.needle, query.level, query.kind);
    matches.dedup_by(|next, kept| next.start < kept.end);
    matches
}

/// What each letter becomes is the library's answer, which the suite holds to the loose key.
pub fn without_accents(text: &[u16]) -> Vec<u16> {
    rewrite(text, |text| {
        let (mut plain, mut after_letter) = (String::new(), false);
        for character in text.chars() {
            if is_european_letter(character) {
                plain += &textel::remove_accents(utf16(&character.to_string())).unwrap().to_string_lossy();
            } else if !(after_letter && is_accent(character)) {
                plain.push(character);
            } else if character == '\u{345}' {
                plain.push('ι');
            }
            after_letter = is_european_letter(character) || after_letter && is_mark(character);
        }
        plain
    })
}

pub fn tallies(text: &[u16], boundaries: &[usize], level: Equivalence) -> Vec<[usize; 3]> {
    let (mut keys, mut tallies) = (Vec::new(), Vec::<[usize; 3]>::new());
    for ends in boundaries.windows(2) {
        let key = key(&text[ends[0]..ends[1]], level);
        match keys.iter().position(|known| *known == key) {
            Some(index) => tallies[index][2] += 1,
            None => {
                keys.push(key);
                tallies.push([ends[0], ends[1], 1]);
            }
        }
    }
    tallies
}

fn matches(text: &[u16], needle: &[u16]) -> Vec<usize> {
    let clusters = boundaries(text, Boundary::Grapheme);
    let is_match = |&at: &usize| text[at..].starts_with(needle) && clusters.contains(&(at + needle.len()));
    clusters.iter().copied().filter(is_match).collect()
}

pub fn find(text: &[u16], needle: &[u16], direction: Direction, from: usize) -> Result<usize, Error> {
    let mut matches = matches(text, needle).into_iter();
    let nearest = match direction {
        _ if from > text.len() => return Err(Error::OutOfRange),
        Direction::Forward => matches.find(|&at| at >= from),
        Direction::Backward => matches.rfind(|&at| at + needle.len() <= from),
    };
    Ok(nearest.unwrap_or(NOT_FOUND))
}

pub fn find_all(text: &[u16], needle: &[u16]) -> Vec<usize> {
    let mut matches = matches(text, needle);
    matches.dedup_by(|next, kept| *next < *kept + needle.len());
    matches
}

pub fn letter_boundaries(text: &[u16], language: &str) -> Vec<usize> {
    let (_, letters) = ALPHABETS.into_iter().find(|&(known, _)| known == language).unwrap();
    let keys: Vec<_> = letters.iter().map(|letter| key(&utf16(letter), Equivalence::Caseless)).collect();
    let clusters = boundaries(text, Boundary::Grapheme);
    let (mut index, mut found) = (0, vec![0]);
    while index + 1 < clusters.len() {
        let is_letter =
            |&end: &usize| keys.contains(&key(&text[clusters[index]..clusters[end]], Equivalence::Caseless));
        index = (index + 2..clusters.len().min(index + 5)).rfind(is_letter).unwrap_or(index + 1);
        found.push(clusters[index]);
    }
    found
}
