//! Texts and calls drawn from a row of bytes: a seeded generator's, or a fuzzer's.

use textel::{Classes, Direction, Limits, Unit};

use super::model::ALPHABETS;
use super::operation::*;
use super::searching::Searching;

/// For each of the 19 classes, a member in the BMP and one outside it, as far as it has them.
pub const REPRESENTATIVES: [[char; 2]; 19] = [
    ['x', '\u{1E900}'],
    ['\u{AC00}'; 2],
    ['\u{AC01}'; 2],
    ['\u{A9}', '\u{1F680}'],
    ['\u{AD}', '\u{E0001}'],
    ['\r'; 2],
    ['\n'; 2],
    ['\u{915}', '\u{11A0B}'],
    ['\u{1CF5}', '\u{11A3A}'],
    ['\u{94D}', '\u{11A47}'],
    ['\u{903}', '\u{11000}'],
    ['\u{200C}'; 2],
    ['\u{301}', '\u{1F3FD}'],
    ['\u{200D}'; 2],
    ['\u{600}', '\u{110BD}'],
    ['\u{1F1E8}'; 2],
    ['\u{1100}'; 2],
    ['\u{1161}', '\u{16D63}'],
    ['\u{11A8}'; 2],
];

/// Code points beside the edges of the kernels' shortcuts.
const EDGES: &str = "\0\x1F \x7F\u{80}\u{9F}\u{AE}ÿĀ\u{2FF}\u{300}\u{7FF}\u{800}\u{200F}\u{2010}\u{2027}\u{2028}\
    \u{2764}\u{3030}\u{3099}漢\u{A960}\u{ABED}\u{D7A3}\u{D7B0}\u{D7CB}\u{FE0F}\u{FFFF}\u{1F1E5}\u{1F1E6}\u{1F1FF}\
    \u{1F3F4}\u{1F3FA}\u{1F469}\u{1F53E}\u{1F650}\u{1F93B}\u{1F9D1}\u{1FAF1}\u{20000}\u{E0067}\u{10FFFF}";
/// A member of each class of the word and sentence rules.
const PROSE: &str =
    "aabBB11   ..!?,:'\"()_א。カ漢\u{2029}\u{85}\t\u{A0}\n\r\u{301}\u{200D}\u{2060}\u{1F1E8}🚀\u{600}ℹ";
/// A member of each class of the line rules, narrow and East Asian.
const LINES: &str = "aa11    \n\r\u{B}\u{200B}\u{301}\u{200D}\u{2060}\u{A0}\u{16FE4}(（)}。!！/,.-‐|\u{3000}々\u{17D6}…︙\
    \"«»“”$￥%％—´\u{FFFC}א◌漢ｱ가각\u{1100}\u{1161}\u{11A8}☝👍\u{1F3FB}\u{1F1E8}\u{1FC00}\u{1F8FF}\u{1B05}\u{11003}\
    \u{1B50}\u{1BF2}\u{1B44}กั\u{1E900}\u{1D7CE}\u{1F676}\u{11047}";
/// What columns, emoji and backspace tell apart.
const LOOKS: &str = "a1#±α漢ｶﾞ❤©⌚☝🕐🚀ℹ\u{FE0F}\u{FE0F}\u{FE0E}\u{20E3}\u{200D}\u{1F3FD}\u{301}\u{200B}\u{115F}\u{1161}\
    कि\u{94D}ท\u{E35}ـ\u{64E}\u{D4E}\u{600}\u{E0100}";
/// What the cuts for readers look for.
const PHRASES: [&str; 21] = [
    "\n\n",
    "\r\n",
    "\n \t\n",
    ". ",
    ". A",
    "Dr. ",
    "\n1. ",
    " J. ",
    "? ",
    "word ",
    "ab",
    "。",
    ", ",
    " — ",
    "\n  ",
    "é.",
    " :( ",
    "a://",
    "แมวกินปลา",
    " ।",
    "\u{A0}: ",
];
/// What the natural rules look for, with `~` between.
const TOKENS: &str = ".~.~. ~. ~. ~. ~ ~ ~ ~\n~\n~\n\n~\r\n~\u{C}~\u{A0}~!~?~? ~…~...~。~।~𑅁~「~」~\"~“~”~»~«~'~’~(~)~[1]~*~- ~-- ~— ~• ~\
    # ~|~```~---~:~: ~;~,~/~//~@~-~%~$~#~1~12~3.~2019~1. ~2) ~1、~Dr~J~A~a~z~II~e.g~etc~km~г~В~The~the~am~Mai~Word~Figure~\
    word~letters~http://~漢~と~है~ά~😀~\u{301}~\u{200F}~แมว~กิน~เ~ๆ~ខ្មែរ~ລາວ~မြန်~北京~学校~カメラ";
/// Letters of the model's alphabets, and characters that fold in unusual ways.
const SPELLINGS: &str = "cChHdDzZsSljnyžŽǆǅſeéÉßẞİıΣςΐᾳᾼµÅﬁĳœøŉŀł·ẛ①ｶﾞ각가\u{30C}\u{301}\u{307}\u{323}\u{345}\u{34F}\
    \u{344}\u{F73}\u{5B0}\u{1D15E}\u{10400}\u{1D400}й¨";

/// The kernels have loops of their own for text that keeps to one script, or to emoji.
const THEMES: [&str; 9] = [
    " \n\u{11A0B}\u{11A0B}\u{11A01}\u{11A47}\u{11A3A}\u{11A39}\u{11A84}\u{11A8A}\u{11E0B}\u{10000}",
    "xxx \n\r\u{AD}é\x7F\u{9F}\u{A0}\u{301}\u{301}",
    "  \n\u{AD}ककअ\u{903}\u{93C}\u{94D}\u{94D}অ\u{9CD}।\r",
    " \nبب\u{64B}\u{64B}\u{600}\u{61C}",
    "、かからカ\u{3029}\u{302A}\u{302F}\u{3099}\u{309A}\u{FF9E}ｶя\u{483}\u{489}",
    "x\r\n🚀👩🧑♀©\u{2B1B}🅰\u{1F53E}\u{2605}\u{20000}\u{200D}\u{200D}\u{200D}\u{FE0F}\u{1F3FB}\u{1F1E6}\u{1F1FF}",
    " \u{1100}\u{1161}\u{11A8}\u{A960}\u{D7B0}\u{D7CB}가각힣",
    " \nകകാ\u{D4D}\u{D4D}\u{D4E}ශී\u{DCA}\u{200B}\u{200C}\u{200D}\u{200D}“‼©।",
    "  ۱یی\u{64E}\u{6D6}\u{6DD}\u{200C}\u{200C}\u{200D}\u{200F}ދ\u{7A8}ทำ\u{E49}",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Boundaries,
    Cutting,
    Characters,
    Prose,
    Natural,
}

pub const FAMILIES: [Family; 5] =
    [Family::Boundaries, Family::Cutting, Family::Characters, Family::Prose, Family::Natural];

pub struct Choices<'a>(Box<dyn Iterator<Item = u8> + 'a>);

impl<'a> Choices<'a> {
    pub fn new(bytes: impl Iterator<Item = u8> + 'a) -> Self {
        Choices(Box::new(bytes))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        let bytes = if bound > 256 { 3 } else { 1 };
        self.0.by_ref().take(bytes).fold(0, |value, byte| value << 8 | usize::from(byte)) % bound
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    fn character(&mut self, pool: &str) -> u32 {
        pool.chars().nth(self.below(pool.chars().count())).unwrap().into()
    }

    fn code_point(&mut self, family: Family) -> Vec<u16> {
        let value = match (self.below(16), family) {
            (1.., Family::Natural) => {
                return utf16(TOKENS.split('~').nth(self.below(TOKENS.split('~').count())).unwrap());
            }
            (0, _) => self.pick(&[0xD83C, 0xDDE8, 0xD800, 0xDBFF, 0xDC00, 0xDFFF]),
            (1, _) => self.below(0x2_0000) as u32,
            (2..4, _) => self.character(EDGES),
            (4..7, Family::Cutting | Family::Prose) => self.character(PROSE),
            (7..10, Family::Cutting) | (7, Family::Prose) => return utf16(self.pick(&PHRASES)),
            (10..12, Family::Cutting) | (8..13, Family::Prose) => self.character(LINES),
            (12, Family::Cutting) | (13, Family::Prose) | (4..7, Family::Boundaries) => self.character(LOOKS),
            (4..13, Family::Characters) => self.character(SPELLINGS),
            _ => self.pick(REPRESENTATIVES.as_flattened()).into(),
        };
        encode(value)
    }

    /// Made of a few code points, often in runs, so that rules which need several of a kind come up.
    pub fn text_of_len(&mut self, family: Family, len: usize) -> Vec<u16> {
        let size = self.pick(&[2, 3, 5, 8, 20]);
        if family == Family::Natural && self.below(4) > 0 {
            let mut pool: Vec<_> = (0..2 + size).map(|_| self.code_point(family)).collect();
            pool.extend([". ", " ", "\n"].map(utf16));
            return std::iter::repeat_with(|| pool[self.below(pool.len())].clone())
                .flatten()
                .take(len)
                .collect();
        }
        let themes = match family {
            Family::Prose | Family::Natural => &[PROSE, PROSE, LINES, LINES, LINES, LINES, LOOKS][..],
            _ => &THEMES,
        };
        let theme = themes.iter().chain(&[LOOKS]).nth(self.below(themes.len() + 15)).copied();
        let mut draw = |_| match theme {
            Some(theme) => encode(self.character(theme)),
            None => self.code_point(family),
        };
        let pool: Vec<_> = (0..size).map(&mut draw).collect();
        let mut text = Vec::new();
        while text.len() < len {
            let run = self.pick(&[1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 5, len / 3 + 1]);
            text.extend(pool[self.below(pool.len())].repeat(run));
        }
        text.truncate(len);
        text
    }

    pub fn text(&mut self, family: Family) -> Vec<u16> {
        let bound = if matches!(family, Family::Boundaries | Family::Prose | Family::Natural) {
            [20, 80, 150, 300]
        } else {
            [8, 16, 32, 160]
        };
        let bound = self.pick(&bound);
        let len = self.below(bound);
        self.text_of_len(family, len)
    }

    pub fn size(&mut self, text: &[u16]) -> usize {
        let bound = self.pick(&[4, 12, text.len() + 2, 3 * text.len() + 2]);
        self.below(bound)
    }

    fn limits(&mut self, text: &[u16]) -> Limits {
        let count = self.pick(&[1, 1, 1, 1, 2, 2, 3, 0]);
        (0..count).fold(Limits::NONE, |limits, _| limits.with(self.pick(&UNITS), self.size(text)))
    }

    /// A part of the text, or now and then something else.
    pub fn excerpt(&mut self, family: Family, text: &[u16]) -> Vec<u16> {
        let (start, len) = (self.below(text.len() + 1), self.size(text));
        let mut excerpt: Vec<u16> = text[start..].iter().copied().take(len).collect();
        if self.below(4) == 0 {
            excerpt.extend(self.code_point(family));
        }
        excerpt
    }

    /// One call of each exported function of the family.
    pub fn operations(&mut self, family: Family, text: &[u16]) -> Vec<Operation> {
        use Operation::*;
        let batch = 1 + self.size(text);
        match family {
            Family::Boundaries => {
                let (kind, at) = (self.pick(&[KINDS[0], KINDS[0], KINDS[1]]), self.below(text.len() + 2));
                let mut offsets: Vec<_> = (0..self.below(6)).map(|_| self.size(text)).collect();
                if self.below(16) > 0 {
                    offsets.sort();
                }
                let mut operations = vec![
                    Count(self.pick(&UNITS)),
                    Boundaries(kind),
                    Walk(kind, self.pick(&DIRECTIONS), batch),
                    Stream { kind, buffer_len: 1 + self.size(text), capacity: batch },
                    Convert {
                        from: self.pick(&UNITS),
                        to: self.pick(&UNITS),
                        rounding: self.pick(&ROUNDINGS),
                        offsets,
                    },
                ];
                operations.extend(QUERIES.map(|query| Ask(query, kind, at)));
                operations
            }
            Family::Prose => {
                let (kind, at) = (self.pick(&PROSE_KINDS), self.below(text.len() + 2));
                let (any_kind, any_classes) =
                    (self.pick(&KINDS), Classes::from_bits(self.below(64) as u32).unwrap());
                let classes = self.pick(&[
                    any_classes,
                    any_classes,
                    Classes::EMOJI,
                    Classes::EMOJI | Classes::PICTOGRAPH,
                ]);
                let replacement = utf16(self.pick(&["", "_", "🚀"]));
                let mut operations = vec![
                    Boundaries(kind),
                    Boundaries(self.pick(&PROSE_KINDS)),
                    Walk(kind, self.pick(&DIRECTIONS), batch),
                    Tokens(any_kind, self.pick(&[1, 1, 2, batch])),
                    IsMandatory(at),
                    Backspace(at),
                    Segments(any_kind, classes),
                    SegmentWalk(any_kind, classes, batch),
                    Replace(any_kind, classes, replacement),
                ];
                operations.extend(QUERIES.map(|query| Ask(query, kind, at)));
                operations
            }
            Family::Natural => {
                let (kind, at) = (self.pick(&NATURAL_KINDS), self.below(text.len() + 2));
                let classes = Classes::from_bits(self.below(64) as u32).unwrap();
                let mut operations = vec![
                    Boundaries(kind),
                    Walk(kind, Direction::Forward, batch),
                    Walk(kind, Direction::Backward, batch),
                    Settled(kind),
                    Tokens(kind, 1),
                    Tokens(kind, batch),
                    SegmentWalk(kind, classes, batch),
                    Replace(kind, classes, utf16("_")),
                ];
                operations.extend(QUERIES.map(|query| Ask(query, kind, at)));
                operations
            }
            Family::Cutting => {
                let (limits, cut, oversize) = (self.limits(text), self.pick(&CUTS), self.pick(&OVERSIZES));
                let overlap: (Unit, usize) = (self.pick(&UNITS), self.size(text) / 2);
                let splitting = Splitting { limits, cut, oversize, overlap };
                let marker = (0..self.below(3)).flat_map(|_| self.code_point(family)).collect();
                let truncating = Truncating { limits, cut, side: self.pick(&SIDES), marker };
                let (layout, max) = (self.pick(&LAYOUTS), self.size(text));
                // Most overlaps would only be refused with lines.
                let overlap = if self.below(2) == 0 { overlap } else { (overlap.0, 0) };
                let laid = |limits| Laid(Splitting { limits, overlap, ..splitting }, layout, batch);
                let (beside, overlap_max) =
                    (self.pick(&[Limits::NONE, limits]), self.pick(&[0, 0, max / 2, 2]));
                let weighed = |overlap_max, call| Weighed { max, overlap_max, call: Box::new(call) };
                vec![
                    laid(limits),
                    weighed(overlap_max, laid(beside)),
                    weighed(0, self.pick::<fn(_, _) -> _>(&[Fit, FitSuffix])(beside, cut)),
                    weighed(0, PlanTruncation(Truncating { limits: beside, ..truncating.clone() })),
                    Fit(limits, cut),
                    FitSuffix(limits, cut),
                    Truncate(truncating.clone()),
                    PlanTruncation(truncating),
                    Split(limits, cut, oversize),
                    Windows(splitting),
                    Pieces(splitting, batch),
                ]
            }
            Family::Characters => {
                let (level, excerpt) = (self.pick(&EQUIVALENCES), self.excerpt(family, text));
                let language = self.pick(&ALPHABETS).0.to_owned();
                let relative = textel::fold(text, self.pick(&EQUIVALENCES)).unwrap().into_vec();
                let scale = self.pick(&[1, 17, 18]);
                let mut operations = vec![
                    Reverse,
                    Fold(level),
                    Equivalent(level, relative),
                    CountDistinct(level),
                    Distinct(level),
                    Find(excerpt.clone(), self.pick(&DIRECTIONS), self.below(text.len() + 2)),
                    FindAll(excerpt.clone()),
                    ToUtf32,
                    FromUtf32(text.iter().map(|&unit| u32::from(unit) * scale).collect()),
                    Compare([&text[..self.below(text.len() + 1)], &excerpt].concat()),
                    FindLoneSurrogate,
                    Repair,
                    CountLetters(language.clone()),
                    LetterBoundaries(language.clone()),
                    CountDistinctLetters(language.clone(), level),
                    ReverseLetters(language),
                ];
                operations.extend(Searching::drawn(self, text).into_iter().map(Search));
                operations
            }
        }
    }

    pub fn operation(&mut self, family: Family, text: &[u16]) -> Operation {
        let mut operations = self.operations(family, text);
        operations.swap_remove(self.below(operations.len()))
    }
}
