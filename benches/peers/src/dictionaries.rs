//! Natural words and line breaks: against ICU's dictionaries where text needs one, and elsewhere against the
//! default rules.

use icu_segmenter::{LineSegmenter, WordSegmenter};

use crate::library::{Library, result};
use crate::measure::{Table, against_peers, race};
use crate::prose::{Boundaries, write};
use crate::texts::Text;

unsafe extern "C" {
    fn icu4c_words_or_lines(lines: bool, text: *const u16, len: i32, out: *mut u32) -> usize;
}

const WORD: u32 = 2;
const NATURAL_WORD: u32 = 5;
const NATURAL_LINE_BREAK: u32 = 7;

fn by_textel(library: &Library, kind: u32, text: &[u16], out: &mut [u32]) -> usize {
    // SAFETY: the type is that of textel.h, and each pointer and its length come from one slice.
    result(|n| unsafe {
        let boundaries: Boundaries = library.function("textel_boundaries");
        boundaries(text.as_ptr(), text.len(), kind, out.as_mut_ptr(), out.len(), n)
    })
}

/// Whether most of it is Thai, Lao, Burmese or Khmer; or else kana or Han.
fn is_mostly(text: &Text, southeast_asian: bool) -> bool {
    let counts = |unit: &&u16| match southeast_asian {
        true => matches!(unit, 0x0E00..0x0F00 | 0x1000..0x10A0 | 0x1780..0x1800),
        false => matches!(unit, 0x3040..0xA000),
    };
    text.utf16.iter().filter(counts).count() > text.utf16.len() / 2
}

fn against_icu(title: &str, kind: u32, libraries: &[Library], texts: &[Text], out: &mut [u32]) {
    let words = WordSegmenter::new_dictionary(Default::default());
    let (lines, wants_lines) =
        (LineSegmenter::new_dictionary(Default::default()), kind == NATURAL_LINE_BREAK);
    against_peers(title, libraries, &["ICU4X", "ICU4C"], texts, |Text { utf16, .. }, job| {
        match job.checked_sub(libraries.len()) {
            None => by_textel(&libraries[job], kind, utf16, out),
            Some(0) if wants_lines => write(out, lines.segment_utf16(utf16)),
            Some(0) => write(out, words.segment_utf16(utf16)),
            // SAFETY: `out` has room for a boundary at each offset.
            Some(_) => unsafe {
                icu4c_words_or_lines(wants_lines, utf16.as_ptr(), utf16.len() as i32, out.as_mut_ptr())
            },
        }
    });
}

fn against_default_rules(libraries: &[Library], texts: &[Text], out: &mut [u32]) {
    let kernels = || libraries.iter().map(|library| library.kernel.clone());
    let title = "Natural words in other scripts: percent of the speed of WORD, then million units a second";
    let mut table = Table::new(title, kernels().map(|kernel| kernel + " %").chain(kernels()));
    for Text { name, utf16, .. } in texts {
        let times = race(2 * libraries.len(), |job| {
            by_textel(&libraries[job / 2], [NATURAL_WORD, WORD][job % 2], utf16, out)
        });
        let shares = times.chunks(2).map(|pair| 100.0 * pair[1] / pair[0]);
        table.add(
            name,
            shares.chain(times.chunks(2).map(|pair| utf16.len() as f64 / pair[0] / 1e6)).collect(),
        );
    }
    table.summarize();
}

pub fn run(libraries: &[Library], texts: Vec<Text>) {
    let mut out = vec![0; 1 + texts.iter().map(|text| text.utf16.len()).max().unwrap_or(0)];
    let (mut unspaced, rest): (Vec<_>, Vec<_>) = texts.into_iter().partition(|text| is_mostly(text, true));
    let (han, spaced): (Vec<_>, Vec<_>) = rest.into_iter().partition(|text| is_mostly(text, false));
    if !unspaced.is_empty() {
        against_icu("Natural line breaks by dictionary", NATURAL_LINE_BREAK, libraries, &unspaced, &mut out);
    }
    unspaced.extend(han);
    if !unspaced.is_empty() {
        against_icu("Natural words by dictionary", NATURAL_WORD, libraries, &unspaced, &mut out);
    }
    if !spaced.is_empty() {
        against_default_rules(libraries, &spaced, &mut out);
    }
}
