//! What users have stored: digests of the keys and offsets that versions 1.0.0 and 1.1.0 give. They never change
//! while the Unicode version stays.
//!
//! The texts, the generator and the hash are all written out here, so that nothing else can move a digest.

use textel::{Boundary, Cut, Equivalence, Layout, Limits, Oversize, Side, Splitter, Unit};

const LEVELS: [Equivalence; 4] =
    [Equivalence::Exact, Equivalence::Canonical, Equivalence::Caseless, Equivalence::Loose];
const UNITS: [Unit; 4] = [Unit::Grapheme, Unit::CodePoint, Unit::Utf16, Unit::Utf8];
const CUTS: [Cut; 4] = [Cut::Grapheme, Cut::CodePoint, Cut::Word, Cut::Sentence];

const CHARACTERS: &str = "aabeelLZ1  ..!?,'\"(#-\n\r\t\u{A0}\u{AD}\u{2029}éßİŀ·ﬁøΣᾳй\u{301}\u{323}\u{345}\u{34F}\
    \u{F73}\u{200D}\u{FE0F}א\u{5B0}ب\u{600}क\u{94D}\u{93F}ก\u{E33}漢。カｶﾞ각\u{1100}\u{1161}\u{11A8}👩🚀\u{1F3FD}\
    \u{1F1E8}\u{1D15E}\u{10400}";

/// FNV-1a over whole numbers. It is also the source of the seeded choices.
struct Digest(u64);

impl Digest {
    fn new() -> Digest {
        Digest(0xCBF2_9CE4_8422_2325)
    }

    fn add(&mut self, numbers: impl IntoIterator<Item = usize>) {
        for number in numbers.into_iter().map(|number| number as u64).chain([u64::MAX]) {
            self.0 = ((self.0 ^ number).wrapping_mul(0x100_0000_01B3)).rotate_left(29);
        }
    }

    fn add_key(&mut self, text: &[u16], level: Equivalence) {
        self.add(textel::fold(text, level).unwrap().into_vec().into_iter().map(usize::from));
    }

    fn below(&mut self, bound: usize) -> usize {
        self.add([bound]);
        (self.0 % bound as u64) as usize
    }

    /// It has a letter at each end, which keeps out the truncations that 1.1.0 corrects.
    fn text(&mut self) -> Vec<u16> {
        let mut all: Vec<Vec<u16>> =
            CHARACTERS.chars().map(|c| c.to_string().encode_utf16().collect()).collect();
        all.extend([vec![0xD83C], vec![0xDDE8]]);
        let pool: Vec<_> = (0..2 + self.below(20)).map(|_| &all[self.below(all.len())]).collect();
        let inner: Vec<u16> =
            (0..self.below(150)).flat_map(|_| pool[self.below(pool.len())].clone()).collect();
        [&[b'x'.into()], &inner[..], &[b'x'.into()]].concat()
    }
}

fn on_seeded_texts(mut add: impl FnMut(&[u16], &mut Digest, &mut Digest)) -> u64 {
    let (mut choices, mut digest) = (Digest::new(), Digest::new());
    for _ in 0..3_000 {
        add(&choices.text(), &mut choices, &mut digest);
    }
    digest.0
}

fn on_every_code_point(mut add: impl FnMut(&[u16], &mut Digest)) -> u64 {
    let mut digest = Digest::new();
    for code_point in 0..=0x10_FFFF {
        match char::from_u32(code_point) {
            Some(character) => add(character.encode_utf16(&mut [0; 2]), &mut digest),
            None => add(&[code_point as u16], &mut digest),
        }
    }
    digest.0
}

#[test]
fn the_key_of_every_code_point_stays() {
    let digests = LEVELS.map(|level| on_every_code_point(|text, digest| digest.add_key(text, level)));
    assert_eq!(
        digests,
        [18042559510452937931, 13340800254122682258, 4247243334374060205, 15026786016793649353]
    );
}

#[test]
fn the_keys_of_seeded_texts_stay() {
    let digests = LEVELS.map(|level| on_seeded_texts(|text, _, digest| digest.add_key(text, level)));
    assert_eq!(
        digests,
        [13207446670294343462, 8849643455841255103, 13724894858857047845, 5790429510138871475]
    );
}

#[test]
fn the_boundaries_of_seeded_texts_stay() {
    let digests = [Boundary::Grapheme, Boundary::CodePoint]
        .map(|kind| on_seeded_texts(|text, _, digest| digest.add(textel::boundaries(text, kind).unwrap())));
    assert_eq!(digests, [14058278434772314949, 13769165429619157575]);
}

#[test]
fn the_cuts_of_seeded_texts_stay() {
    let digests = CUTS.map(|cut| {
        on_seeded_texts(|text, choices, digest| {
            let mut limits = Limits::NONE;
            for _ in 0..1 + choices.below(2) {
                limits = limits.with(UNITS[choices.below(4)], choices.below(60));
            }
            digest.add([textel::fit(text, limits, cut), textel::fit_suffix(text, limits, cut)]);
            for side in [Side::End, Side::Start, Side::Middle] {
                let marker = &[0x2026, 0x2E][..choices.below(3)];
                let plan = textel::plan_truncation(text, limits, cut, side, marker);
                digest.add([plan.head_end, plan.tail_start, plan.marker_len]);
            }
            let oversize = [Oversize::Split, Oversize::Keep, Oversize::Fail][choices.below(3)];
            let splitter = Splitter::new(limits, cut, oversize);
            for splitter in [Ok(splitter), splitter.with_overlap(UNITS[choices.below(4)], choices.below(20))]
            {
                let pieces = splitter.into_iter().flat_map(|splitter| splitter.pieces(text));
                digest.add(pieces.flat_map(|piece| piece.map_or([0, 0], |piece| [piece.start, piece.end])));
            }
        })
    });
    assert_eq!(
        digests,
        [15384842599048682042, 9399369802990763422, 16611461518575004796, 2960320019312615397]
    );
}

#[test]
fn search_keys_stay() {
    let level = Equivalence::Search;
    let alone = on_every_code_point(|text, digest| digest.add_key(text, level));
    assert_eq!(
        [alone, on_seeded_texts(|text, _, digest| digest.add_key(text, level))],
        [981152759792700193, 1796362191789795432]
    );
}

#[test]
fn words_sentences_and_line_breaks_stay() {
    let digests = [Boundary::Word, Boundary::Sentence, Boundary::LineBreak].map(|kind| {
        let add = |text: &[u16], digest: &mut Digest| digest.add(textel::boundaries(text, kind).unwrap());
        let around = ["a", "1", ". ", " A"].map(|part| part.encode_utf16().collect::<Vec<_>>());
        [
            on_every_code_point(|text, digest| add(&around.join(text), digest)),
            on_seeded_texts(|text, _, digest| add(text, digest)),
        ]
    });
    assert_eq!(
        digests,
        [
            [8054479006527657336, 11111679078113218651],
            [6836602327165269111, 10742606271592770123],
            [11621345343504705402, 12981797255104667697]
        ]
    );
}

#[test]
fn columns_stay() {
    let digests = [Unit::Column, Unit::ColumnCjk].map(|unit| {
        let add = |text: &[u16], digest: &mut Digest| digest.add([textel::count(text, unit)]);
        [on_every_code_point(add), on_seeded_texts(|text, _, digest| add(text, digest))]
    });
    assert_eq!(
        digests,
        [[5719405720344827030, 10002897799274846159], [11081125576057110259, 14638576055572332125]]
    );
}

/// Thai is left out, and so are truncations and the paragraph cut: 1.2.0 corrects those.
#[test]
fn wrapped_and_split_lines_stay() {
    let digests = [Cut::Wrap, Cut::Newline].map(|cut| {
        on_seeded_texts(|text, choices, digest| {
            let text: Vec<u16> = text.iter().copied().filter(|unit| !(0xE00..0xE80).contains(unit)).collect();
            let unit = [Unit::Grapheme, Unit::Utf16, Unit::Utf8, Unit::Column][choices.below(4)];
            let limits = Limits::NONE.with(unit, choices.below(60));
            digest.add([textel::fit(&text, limits, cut), textel::fit_suffix(&text, limits, cut)]);
            let layout = [Layout::Whole, Layout::Trimmed, Layout::Lines][choices.below(3)];
            let splitter = Splitter::new(limits, cut, Oversize::Split).with_layout(layout).unwrap();
            for splitter in [Ok(splitter), splitter.with_overlap(unit, choices.below(20))] {
                let pieces = splitter.into_iter().flat_map(|splitter| splitter.pieces(&text));
                digest.add(pieces.flat_map(|piece| piece.map_or([0, 0], |piece| [piece.start, piece.end])));
            }
        })
    });
    assert_eq!(digests, [14087273332910620433, 14688481400848579167]);
}
