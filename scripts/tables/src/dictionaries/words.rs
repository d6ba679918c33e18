//! Which of ICU's words are kept, and how rare each is. Only rules choose: no word is added or dropped by name.

use std::collections::HashMap;

use icu_provider::prelude::*;
use icu_segmenter::provider::{
    Baked, DictionaryBreakData, SegmenterDictionaryAutoV2, SegmenterDictionaryExtendedV2,
};

/// Words with their costs, or with their rarities.
type Words = HashMap<String, u32>;

fn load<M>(name: &str) -> Words
where
    M: DataMarker<DataStruct = DictionaryBreakData<'static>>,
    Baked: DataProvider<M>,
{
    let id = DataIdentifierBorrowed::for_marker_attributes(DataMarkerAttributes::from_str_or_panic(name));
    let response = Baked.load(DataRequest { id, ..DataRequest::default() }).expect("ICU4X has the list");
    match response.payload.get() {
        DictionaryBreakData::Char16Trie(trie) => {
            trie.iter2().map(|(word, cost)| (word, cost as u32)).collect()
        }
        DictionaryBreakData::ZeroTrie { alphabet, trie } => {
            let letters: Vec<char> = alphabet.iter_chars().collect();
            let spell = |word: String| word.bytes().map(|index| letters[usize::from(index)]).collect();
            trie.iter().map(|(word, cost)| (spell(word), cost as u32)).collect()
        }
    }
}

/// The least that `word` costs as two or more other words, of at least `shortest` letters each.
fn cost_in_parts(word: &str, words: &Words, shortest: usize) -> Option<u32> {
    let places: Vec<usize> = word.char_indices().map(|(at, _)| at).chain([word.len()]).collect();
    let mut costs = vec![Some(0)];
    for end in 1..places.len() {
        let through = |start: usize| {
            let part = &word[places[start]..places[end]];
            Some(costs[start]? + words.get(part).filter(|_| end - start >= shortest && part != word)?)
        };
        costs.push((0..end).filter_map(through).min());
    }
    costs.pop()?
}

/// These lists do not tell how common a word is.
pub fn southeast_asian(name: &str) -> Words {
    load::<SegmenterDictionaryExtendedV2>(name).into_keys().map(|word| (word, 1)).collect()
}

/// The list has whole phrases too, which a line may well break inside.
pub fn khmer() -> Words {
    const SHORTEST_PHRASE: usize = 12;
    let all = southeast_asian("khmerdict");
    let is_phrase =
        |word: &str| word.chars().count() >= SHORTEST_PHRASE && cost_in_parts(word, &all, 2).is_some();
    all.clone().into_iter().filter(|(word, _)| !is_phrase(word)).collect()
}

/// ICU's cost is the negative logarithm of a word's frequency. The rarest words are next to never met, and one that
/// costs more than its parts is never chosen. A rarity stands for a cost of 16 times two more.
pub fn chinese_and_japanese() -> Words {
    const TOO_RARE: u32 = 144;
    let mut all = load::<SegmenterDictionaryAutoV2>("cjdict");
    all.retain(|_, cost| *cost < TOO_RARE);
    let is_chosen = |word: &str, cost: u32| cost_in_parts(word, &all, 1).is_none_or(|parts| cost <= parts);
    let chosen = all.iter().filter(|&(word, &cost)| is_chosen(word, cost));
    chosen.map(|(word, cost)| (word.clone(), ((cost + 8) / 16).max(3) - 2)).collect()
}
