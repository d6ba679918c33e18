//! What the cuts promise beyond agreeing with the model: how a measure is asked, and where real text is cut.

use std::cell::Cell;
use std::ops::Range;

use textel::{Cut, Error, Layout, Limits, Measure, Oversize, Splitter, Unit};

use crate::outside::text_files;
use crate::support::abi::Caller;
use crate::support::api::{self, Rope};
use crate::support::draw::Family;
use crate::support::operation::*;
use crate::{scaled, seeded};

/// About the length, but a longer text may measure less.
fn erratic(text: &[u16]) -> usize {
    let noise =
        text.iter().fold(7u32, |hash, &unit| (hash ^ u32::from(unit)).wrapping_mul(0x0100_0193)) >> 29;
    text.len() + noise as usize * usize::from(!text.is_empty())
}

fn pieces(
    text: &[u16],
    cut: Cut,
    layout: Layout,
    measure: Measure<impl FnMut(&[u16]) -> usize>,
) -> Vec<Range<usize>> {
    let how = Splitting { limits: Limits::NONE, cut, oversize: Oversize::Split, overlap: (Unit::Utf16, 0) };
    let ends =
        api::measured(&Operation::Laid(how, layout, 1), &Rope::new(text, usize::MAX), measure).unwrap();
    ends.chunks(2).map(|ends| ends[0]..ends[1]).collect()
}

#[test]
fn no_result_is_over_a_measure_that_is_not_monotonic() {
    let mut choices = seeded(12);
    for _ in 0..scaled(30_000, 4_000, 500) {
        let (text, cut, max) = (choices.text(Family::Cutting), choices.pick(&CUTS), 9 + choices.below(40));
        let mut measure = Measure::new(max, erratic);
        let (end, start) = (
            measure.fit(&text, Limits::NONE, cut).unwrap(),
            measure.fit_suffix(&text, Limits::NONE, cut).unwrap(),
        );
        let marker = utf16(choices.pick(&["", "…", " [...]"]));
        let plan = measure.plan_truncation(&text, Limits::NONE, cut, choices.pick(&SIDES), &marker).unwrap();
        let truncated =
            [&text[..plan.head_end], &marker[..plan.marker_len], &text[plan.tail_start..]].concat();
        assert_eq!(
            plan.head_end == plan.tail_start,
            erratic(&text) <= max,
            "{cut:?} {max} on {}",
            hex(&text)
        );

        let (layout, overlap) =
            choices.pick(&[(Layout::Whole, 0), (Layout::Whole, 8), (Layout::Trimmed, 8), (Layout::Lines, 0)]);
        let pieces = pieces(&text, cut, layout, measure.with_overlap(overlap).unwrap());
        if (layout, overlap) == (Layout::Whole, 0) {
            assert_eq!(pieces.iter().map(|piece| &text[piece.clone()]).collect::<Vec<_>>().concat(), text);
        }
        for result in
            pieces.into_iter().map(|piece| &text[piece]).chain([&text[..end], &text[start..], &truncated])
        {
            assert!(erratic(result) <= max, "{cut:?} {max} on {}", hex(&text));
        }
    }
}

#[test]
fn a_probe_that_fitted_inside_a_long_word_is_not_the_result() {
    for (letters, cheap, max) in (0..4_000).map(|n| (20 + n % 20 * 10, 1 + n / 20 % 10, 4 + n / 200)) {
        let text = utf16(&format!("ab {}YYYYYYYYYYYYYYYYYYYYYYYY z", "x".repeat(letters)));
        let size_of = |part: &[u16]| {
            let count = |wanted: u8| part.iter().filter(|&&unit| unit == wanted.into()).count();
            part.len() - count(b'x') + count(b'x') / (10 * cheap)
        };
        assert_eq!(Measure::new(max, size_of).fit(&text, Limits::NONE, Cut::Wrap), Ok(3), "{letters} {max}");
    }
}

#[test]
fn a_measure_is_asked_a_logarithmic_number_of_times_about_text_near_the_piece_in_length() {
    const LEN: usize = 40_000;
    let shapes: [fn(usize) -> usize; 5] = [
        |len| len * 100 / LEN,
        |len| if len <= LEN { 0 } else { 101 },
        |len| if len <= LEN { 100 } else { 1 << 30 },
        |len| (100.0 * (len as f64 / LEN as f64).powi(12)) as usize,
        |len| (100.0 * (len as f64 / LEN as f64).powf(0.1)).ceil() as usize,
    ];
    let text = utf16(&"Ab cd. ".repeat(scaled(200_000, 200_000, 40_000)));
    for (shape, cut) in shapes.into_iter().flat_map(|shape| CUTS.map(|cut| (shape, cut))) {
        let mut asked = Vec::new();
        let mut measure = Measure::of_ranges(100, |candidate| {
            asked.push(candidate.head.len());
            Some(shape(candidate.head.len()))
        });
        let end = measure.fit(&text, Limits::NONE, cut).unwrap();
        assert!(shape(end) <= 100 && shape(end + 7) > 100, "{cut:?} ends at {end}");
        assert!(asked.len() <= 3 * LEN.ilog2() as usize, "{cut:?}: {asked:?}");
        assert!(asked.iter().all(|&len| len <= 5 * end), "{cut:?}: {asked:?}");
    }
}

#[test]
fn overlapping_chunks_measure_the_text_at_most_five_times() {
    let mut choices = seeded(13);
    let mut word = || {
        format!("{}{}", "x".repeat(1 + choices.below(9)), [". A", ".\n\nA", " "][choices.below(60).min(2)])
    };
    let (text, measured) = (utf16(&(0..30_000).map(|_| word()).collect::<String>()), Cell::new(0));
    let measure = Measure::new(512, |candidate: &[u16]| {
        measured.set(measured.get() + candidate.len());
        candidate.split(|&unit| unit == 0x20).map(|word| 1 + word.len() / 6).sum()
    });
    assert!(pieces(&text, Cut::Paragraph, Layout::Trimmed, measure.with_overlap(50).unwrap()).len() > 80);
    assert!(measured.get() <= 5 * text.len(), "{} for {}", measured.get(), text.len());
}

#[test]
fn a_measure_can_stop_the_call() {
    let mut measure = Measure::of_ranges(5, |_| None);
    assert_eq!(measure.fit(&utf16("abc"), Limits::NONE, Cut::Wrap), Err(Error::Stopped));
}

/// The text with each line of more than 72 units broken at a space, as in a plain e-mail.
fn hard_wrapped(text: &[u16]) -> Vec<u16> {
    let (mut wrapped, mut line_start, mut space) = (text.to_vec(), 0, None);
    for (at, &unit) in text.iter().enumerate() {
        space = if unit == 0x20 { Some(at) } else { space };
        if let Some(space) = space.take_if(|_| at - line_start >= 72) {
            (wrapped[space], line_start) = (0x0A, space + 1);
        }
    }
    wrapped
}

/// The excerpts of NTREX-128 have a sentence on each line, which tells where the true ends are.
#[test]
fn paragraph_cuts_real_text_at_the_ends_of_sentences() {
    const NTREX_LINES: usize = 988;
    let Some(files) = text_files("TEXTEL_CORPUS", "") else { return };
    let splitter = Splitter::new(Limits::NONE.with(Unit::Utf16, 500), Cut::Paragraph, Oversize::Split);
    for path in files {
        let least = match path.file_stem().unwrap().to_str().unwrap() {
            "en" => 95,
            language if language.len() == 2 && language != "th" => 85,
            _ => continue,
        };
        let lines = utf16(&std::fs::read_to_string(&path).unwrap());
        if lines.iter().filter(|&&unit| unit == 0x0A).count() != NTREX_LINES {
            continue;
        }
        let joined: Vec<_> = lines.iter().map(|&unit| if unit == 0x0A { 0x20 } else { unit }).collect();
        for text in [hard_wrapped(&joined), joined] {
            let ends: Vec<_> = splitter.pieces(&text).map(|piece| piece.unwrap().end).collect();
            let at_line_end =
                |&&end: &&usize| lines[..end].iter().rev().find(|&&unit| unit != 0x20) == Some(&0x0A);
            let percent = 100.0 * ends.iter().filter(at_line_end).count() as f64 / ends.len() as f64;
            println!("{}: {percent:.1}%", path.display());
            assert!(percent >= least.into(), "{}: {percent:.1}%", path.display());
        }
    }
}

#[test]
fn the_short_ways_to_truncate_and_to_wrap_agree_with_the_model() {
    const USUAL: [&str; 18] = [
        " ", " ", " ", " ", "a", "b", "c", ",", ".", "(", "한", "\u{301}", "का", "'", "1", "日本", "©", "\n",
    ];
    let (mut caller, mut choices) = (Caller::default(), seeded(46));
    for _ in 0..scaled(200_000, 10_000, 2_000) {
        let mut other = || match choices.below(4) {
            0 => encode(choices.below(0x2100) as u32),
            _ => utf16(choices.pick(&USUAL)),
        };
        let text: Vec<_> = (0..12).flat_map(|_| other()).collect();
        let unit = choices.pick(&[Unit::Utf16, Unit::Utf16, Unit::Utf8, Unit::Grapheme, Unit::Column]);
        let limits = Limits::NONE.with(unit, choices.below(13));
        let marker = utf16(choices.pick(&["…", "..", " ", "\u{FE0F}"]));
        let cut = choices.pick(&[Cut::Wrap, Cut::Word, Cut::Grapheme]);
        let how = Splitting { limits, cut: Cut::Wrap, oversize: Oversize::Keep, overlap: (Unit::Utf16, 0) };
        for call in [
            Operation::PlanTruncation(Truncating { limits, cut, side: SIDES[0], marker }),
            Operation::Laid(how, choices.pick(&LAYOUTS), 3),
        ] {
            crate::support::check(&mut caller, &call, &text, 5);
        }
    }
}

#[test]
fn lines_of_narrow_letters_are_wrapped_as_the_model_does() {
    let (mut caller, mut choices) = (Caller::default(), seeded(47));
    for _ in 0..scaled(20_000, 2_000, 300) {
        let mut other = || match choices.below(40) {
            0 => utf16(choices.pick(&["\u{FE0F}", "\u{301}", "\u{AD}", "\t", "\u{483}", "日", "\u{2028}"])),
            _ => utf16(choices.pick(&[" ", "a", "é", "®", "я", "’"])),
        };
        let text: Vec<_> = (0..80).flat_map(|_| other()).collect();
        let limits = Limits::NONE.with(choices.pick(&ALL_UNITS[4..]), 14 + choices.below(30));
        let cut = choices.pick(&[Cut::Wrap, Cut::Grapheme]);
        let how = Splitting { limits, cut, oversize: Oversize::Split, overlap: (Unit::Utf16, 0) };
        crate::support::check(&mut caller, &Operation::Laid(how, choices.pick(&LAYOUTS), 3), &text, 50);
    }
}
