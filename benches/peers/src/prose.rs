//! Words, sentences, line breaks and columns. The peers that read UTF-8 get it ready-made.

use icu_segmenter::{LineSegmenter, SentenceSegmenter, WordSegmenter};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::library::{Library, result};
use crate::measure::against_peers;
use crate::texts::Text;

pub const COLUMN: u32 = 4;

pub type Boundaries = unsafe extern "C" fn(*const u16, usize, u32, *mut u32, usize, *mut usize) -> i32;
pub type Count = unsafe extern "C" fn(*const u16, usize, u32, *mut usize) -> i32;

unsafe extern "C" {
    fn sz_utf8_wordbreaks(
        _: *const u8,
        _: usize,
        _: *mut usize,
        _: *mut usize,
        _: usize,
        _: *mut usize,
    ) -> usize;
    fn sz_utf8_sentences(
        _: *const u8,
        _: usize,
        _: *mut usize,
        _: *mut usize,
        _: usize,
        _: *mut usize,
    ) -> usize;
    fn sz_utf8_linebreaks(
        _: *const u8,
        _: usize,
        _: *mut usize,
        _: *mut usize,
        _: usize,
        _: *mut usize,
    ) -> usize;
}

#[derive(Clone, Copy)]
enum Kind {
    Word = 2,
    Sentence,
    Line,
}

pub fn write(out: &mut [u32], offsets: impl Iterator<Item = usize>) -> usize {
    offsets.zip(out).map(|(offset, slot)| *slot = offset as u32).count()
}

fn by_stringzilla(kind: Kind, text: &str, [starts, lengths]: &mut [Vec<usize>; 2]) -> usize {
    let function = match kind {
        Kind::Word => sz_utf8_wordbreaks,
        Kind::Sentence => sz_utf8_sentences,
        Kind::Line => sz_utf8_linebreaks,
    };
    // SAFETY: both arrays have the capacity that is passed.
    unsafe {
        function(text.as_ptr(), text.len(), starts.as_mut_ptr(), lengths.as_mut_ptr(), starts.len(), &mut 0)
    }
}

/// ICU4X has two engines. Neither uses a dictionary here.
fn by_icu4x(kind: Kind, newer: bool, text: &[u16], out: &mut [u32]) -> usize {
    let options = Default::default;
    match (kind, newer) {
        (Kind::Word, false) => {
            write(out, WordSegmenter::new_for_non_complex_scripts(options()).segment_utf16(text))
        }
        (Kind::Word, true) => {
            write(out, WordSegmenter::new_neo_for_non_complex_scripts(options()).segment_utf16(text))
        }
        (Kind::Sentence, false) => write(out, SentenceSegmenter::new(Default::default()).segment_utf16(text)),
        (Kind::Sentence, true) => {
            write(out, SentenceSegmenter::new_neo(Default::default()).segment_utf16(text))
        }
        (Kind::Line, false) => {
            write(out, LineSegmenter::new_for_non_complex_scripts(Default::default()).segment_utf16(text))
        }
        (Kind::Line, true) => {
            write(out, LineSegmenter::new_neo_for_non_complex_scripts(Default::default()).segment_utf16(text))
        }
    }
}

fn by_crate(kind: Kind, text: &str, out: &mut [u32]) -> usize {
    match kind {
        Kind::Word => write(out, text.split_word_bound_indices().map(|(start, _)| start)),
        Kind::Sentence => write(out, text.split_sentence_bound_indices().map(|(start, _)| start)),
        Kind::Line => write(out, unicode_linebreak::linebreaks(text).map(|(end, _)| end)),
    }
}

pub fn boundaries(libraries: &[Library], corpus: &[Text], generated: &[Text]) {
    for (kind, title) in [(Kind::Word, "Words"), (Kind::Sentence, "Sentences"), (Kind::Line, "Line breaks")] {
        against_default_rules(title, kind as u32, kind, libraries, corpus);
        against_default_rules(&format!("{title}, generated"), kind as u32, kind, libraries, generated);
    }
}

pub fn natural_sentences(libraries: &[Library], corpus: &[Text]) {
    const NATURAL_SENTENCE: u32 = 6;
    against_default_rules("Natural sentences", NATURAL_SENTENCE, Kind::Sentence, libraries, corpus);
}

fn against_default_rules(title: &str, own_kind: u32, kind: Kind, libraries: &[Library], texts: &[Text]) {
    // SAFETY: the type is that of textel.h.
    let own: Vec<Boundaries> =
        libraries.iter().map(|library| unsafe { library.function("textel_boundaries") }).collect();
    let capacity = 1 + texts.iter().map(|text| text.utf16.len()).max().unwrap_or(0);
    let (mut out, mut arrays) = (vec![0; capacity], [vec![0; capacity], vec![0; capacity]]);
    let peer = if matches!(kind, Kind::Line) { "unicode-linebreak" } else { "unicode-segmentation" };
    let peers = ["stringzilla", "ICU4X", "ICU4X neo", peer];
    against_peers(title, libraries, &peers, texts, |Text { utf8, utf16, .. }, job| {
        match job.checked_sub(own.len()) {
            // SAFETY: each pointer and its length come from one slice.
            None => result(|n| unsafe {
                own[job](utf16.as_ptr(), utf16.len(), own_kind, out.as_mut_ptr(), out.len(), n)
            }),
            Some(0) => by_stringzilla(kind, utf8, &mut arrays),
            Some(peer @ (1 | 2)) => by_icu4x(kind, peer == 2, utf16, &mut out),
            Some(_) => by_crate(kind, utf8, &mut out),
        }
    });
}

pub fn columns(libraries: &[Library], corpus: &[Text]) {
    // SAFETY: the type is that of textel.h.
    let own: Vec<Count> =
        libraries.iter().map(|library| unsafe { library.function("textel_count") }).collect();
    against_peers(
        "Columns",
        libraries,
        &["unicode-width"],
        corpus,
        |Text { utf8, utf16, .. }, job| match own.get(job) {
            // SAFETY: the pointer and its length come from one slice.
            Some(count) => result(|n| unsafe { count(utf16.as_ptr(), utf16.len(), COLUMN, n) }),
            None => utf8.width(),
        },
    );
}
