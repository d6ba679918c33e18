//! Boundaries by unicode-segmentation and ICU4X, the classes of segments, and backspace.

use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategoryGroup, GraphemeClusterBreak, Script, VariationSelector};
use icu_properties::script::ScriptWithExtensions;
use icu_segmenter::LineSegmenter;
use textel::{Boundary, Classes, Error};
use unicode_segmentation::UnicodeSegmentation;

use super::super::operation::{Query, widen};
use super::looks::{self, is, is_in_group};

/// The offsets at which `segment` cuts the text. U+FFFD stands in for a lone surrogate: no rule tells them apart.
fn offsets(text: &[u16], segment: impl Fn(&str) -> Vec<&str>) -> Vec<usize> {
    let mut offsets = vec![0];
    for part in segment(&String::from_utf16_lossy(text)) {
        offsets.push(offsets[offsets.len() - 1] + part.encode_utf16().count());
    }
    offsets
}

pub fn boundaries(text: &[u16], kind: Boundary) -> Vec<usize> {
    match kind {
        Boundary::Grapheme => offsets(text, |text| text.graphemes(true).collect()),
        Boundary::Word => offsets(text, |text| text.split_word_bounds().collect()),
        Boundary::Sentence => offsets(text, |text| text.split_sentence_bounds().collect()),
        Boundary::LineBreak => offsets(text, |text| {
            let segmenter = LineSegmenter::new_neo_for_non_complex_scripts(Default::default());
            let breaks: Vec<_> = segmenter.segment_str(text).collect();
            breaks.windows(2).map(|ends| &text[ends[0]..ends[1]]).collect()
        }),
        // These have no second source. Labelled text judges the array, and all else must agree with that.
        Boundary::NaturalWord | Boundary::NaturalSentence | Boundary::NaturalLineBreak => {
            let mut out = vec![0; text.len() + 1];
            let count = textel::boundaries_into(text, kind, &mut out).unwrap();
            widen(&out[..count])
        }
        _ => offsets(text, |text| text.split_inclusive(|_| true).collect()),
    }
}

pub fn ask(boundaries: &[usize], query: Query, at: usize) -> Result<usize, Error> {
    let (mut all, len) = (boundaries.iter().copied(), boundaries[boundaries.len() - 1]);
    Ok(match query {
        _ if at > len => return Err(Error::OutOfRange),
        Query::Is => boundaries.contains(&at).into(),
        Query::Floor => all.rfind(|&boundary| boundary <= at).unwrap(),
        Query::Ceil => all.find(|&boundary| boundary >= at).unwrap(),
        Query::Next => all.find(|&boundary| boundary > at).unwrap_or(len),
        Query::Previous => all.rfind(|&boundary| boundary < at).unwrap_or(0),
    })
}

fn class(segment: &[u16]) -> Classes {
    let segment = String::from_utf16_lossy(segment);
    let has = |test: &dyn Fn(char) -> bool| {
        segment.graphemes(true).any(|cluster| test(cluster.chars().next().unwrap()))
    };
    let ranked = [
        (Classes::EMOJI, segment.graphemes(true).any(looks::is_emoji)),
        (Classes::LETTER, has(&|first| is_in_group(first, GeneralCategoryGroup::Letter))),
        (Classes::NUMBER, has(&|first| is_in_group(first, GeneralCategoryGroup::Number))),
        (Classes::PICTOGRAPH, has(&looks::is_pictograph)),
        (Classes::OTHER, has(&|first| !first.is_whitespace())),
    ];
    ranked.into_iter().find(|&(_, holds)| holds).map_or(Classes::SPACE, |(class, _)| class)
}

pub fn of_classes(text: &[u16], kind: Boundary, classes: Classes) -> Vec<[usize; 2]> {
    let boundaries = boundaries(text, kind);
    let segments = boundaries.windows(2).map(|ends| [ends[0], ends[1]]);
    segments.filter(|&[start, end]| classes.contains(class(&text[start..end]))).collect()
}

pub fn backspace(text: &[u16]) -> usize {
    let string = String::from_utf16_lossy(text);
    let Some(cluster) = string.graphemes(true).next_back() else { return 0 };
    let is_letter = |character| is_in_group(character, GeneralCategoryGroup::Letter);
    let prepends = |character| {
        CodePointMapData::<GraphemeClusterBreak>::new().get(character) == GraphemeClusterBreak::Prepend
    };
    let is_typed_whole = |letter| {
        use Script as S;
        let whole = [
            S::Common,
            S::Latin,
            S::Greek,
            S::Cyrillic,
            S::Han,
            S::Hiragana,
            S::Katakana,
            S::Hangul,
            S::Bopomofo,
        ];
        ScriptWithExtensions::new()
            .get_script_extensions_val(letter)
            .iter()
            .any(|script| whole.contains(&script))
    };
    let deleted = match cluster.chars().find(|&character| is_letter(character) || !prepends(character)) {
        Some(base) if is_letter(base) && !is_typed_whole(base) => {
            &cluster[cluster.rfind(|character| !is::<VariationSelector>(character)).unwrap()..]
        }
        _ => cluster,
    };
    text.len() - deleted.encode_utf16().count()
}
