//! The places of each cut, listed for the whole text.

use std::ops::Range;

use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategory, GeneralCategoryGroup, Script, TerminalPunctuation};
use textel::{Boundary, Cut};

use super::boundaries;
use super::looks::{category, is, is_in_group, is_wide};

#[derive(Clone, Copy, PartialEq)]
pub enum Rung {
    /// Clusters or code points, and the words and sentences of the standard.
    Plain,
    Gap,
    LineBreak,
    /// A line end or a sentence end.
    End,
    BlankLine,
}

pub const LINE_ENDS: [char; 7] = ['\n', '\r', '\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'];

fn string(text: &[u16]) -> String {
    String::from_utf16_lossy(text)
}

pub fn is_white(character: char) -> bool {
    character.is_whitespace() && !matches!(character, '\u{A0}' | '\u{2007}' | '\u{202F}')
}

/// The model knows the question and exclamation marks that the drawn texts are likely to have.
pub fn dangles(character: char) -> bool {
    let is_a = |wanted| category(character) == wanted;
    let ends_a_clause = is::<TerminalPunctuation>(character)
        && !"!?！？\u{37E}؟߹፧᥄᥅‼‽⁇⁈⁉⳺⳻⸮⹓⹔꘏꛷︕︖﹖﹗𑅃".contains(character);
    is_a(GeneralCategory::DashPunctuation)
        || is_a(GeneralCategory::OpenPunctuation)
        || is_in_group(character, GeneralCategoryGroup::Punctuation) && ends_a_clause
        || "…‥՝⸲⸴⸵⁏︐︑︓︔︙".contains(character)
}

pub fn line_ends(text: &[u16]) -> Vec<Range<usize>> {
    let clusters = boundaries(text, Boundary::Grapheme);
    let clusters = clusters.windows(2).map(|ends| ends[0]..ends[1]);
    clusters.filter(|cluster| string(&text[cluster.clone()]).starts_with(LINE_ENDS)).collect()
}

fn ends_blank_line(text: &[u16], end: &Range<usize>) -> bool {
    text[end.start] == 0x2029 || string(&text[..end.start]).trim_end_matches([' ', '\t']).ends_with(LINE_ENDS)
}

/// The line breaks inside Thai, Lao, Burmese and Khmer.
pub fn dictionary_words(text: &[u16]) -> Vec<usize> {
    let is_in_script =
        |at: usize| matches!(text.get(at), Some(0xE00..0xF00 | 0x1000..0x10A0 | 0x1780..0x1800));
    let is_inside = |&at: &usize| at > 0 && is_in_script(at - 1) && is_in_script(at);
    boundaries(text, Boundary::NaturalLineBreak).into_iter().filter(is_inside).collect()
}

/// The highest rung first.
pub fn ladder(text: &[u16], cut: Cut) -> Vec<(Rung, Vec<usize>)> {
    let clusters = boundaries(text, Boundary::Grapheme);
    let between_clusters = |text: &[u16], kind| -> Vec<usize> {
        boundaries(text, kind).into_iter().filter(|at| clusters.binary_search(at).is_ok()).collect()
    };
    let plain = |kind| (Rung::Plain, between_clusters(text, kind));
    let is_gap = |&at: &usize| {
        let is_unspaced = |start: usize| {
            let first = string(&text[start..text.len().min(start + 2)]).chars().next();
            first.is_some_and(|first| {
                is_wide(first) && CodePointMapData::<Script>::new().get(first) != Script::Hangul
            })
        };
        let Some(&before) = clusters.iter().rfind(|&&start| start < at) else { return false };
        string(&text[at - 1..at]).ends_with(|last| is_white(last) || last == '\u{200B}')
            || is_unspaced(before)
            || is_unspaced(at)
    };
    let below = |finer| ladder(text, finer).into_iter();
    match cut {
        Cut::CodePoint => vec![(Rung::Plain, boundaries(text, Boundary::CodePoint))],
        Cut::Word => vec![plain(Boundary::Word), plain(Boundary::Grapheme)],
        Cut::Sentence => [plain(Boundary::Sentence)].into_iter().chain(below(Cut::Word)).collect(),
        Cut::Wrap => {
            let breaks = boundaries(text, Boundary::NaturalLineBreak);
            let gaps = breaks.iter().copied().filter(is_gap).collect();
            vec![(Rung::Gap, gaps), (Rung::LineBreak, breaks), plain(Boundary::Grapheme)]
        }
        Cut::Newline => [(Rung::End, line_ends(text).iter().map(|end| end.end).collect())]
            .into_iter()
            .chain(below(Cut::Wrap))
            .collect(),
        Cut::Paragraph => {
            let blank =
                line_ends(text).into_iter().filter(|end| ends_blank_line(text, end)).map(|end| end.end);
            let sentences = boundaries(text, Boundary::NaturalSentence);
            [(Rung::BlankLine, blank.collect()), (Rung::End, sentences)]
                .into_iter()
                .chain(below(Cut::Newline))
                .collect()
        }
        _ => vec![plain(Boundary::Grapheme)],
    }
}
