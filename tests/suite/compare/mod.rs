//! Keys, search, accents and order, beyond the calls that `properties` draws.

mod accents;
mod keys;
mod memory;
mod order;
mod search;

use crate::support::draw::Choices;
use crate::support::operation::encode;

/// Characters whose keys depend on each other, in groups. A `?` stands for a lone surrogate.
const GROUPS: [&str; 14] = [
    "aAeEéÉlLŀ·ƅ \u{301}\u{323}\u{34F}\u{AD}\u{200B}\u{5B0}\u{93F}\u{102B}",
    "αΑᾳᾼι\u{345}\u{37A}\u{301}\u{344}\u{5B0}\u{FF9E}\u{34F} \n\u{200D}",
    "sSßẞſﬁﬃfi…. ㈱\u{1D400}\u{10400}\u{10428}Å\u{212A}k",
    "اأآٱويىیكکءئ\u{640}\u{64E}\u{651}\u{653}\u{654}\u{655}\u{301}\u{600}\u{FEF7} ١",
    "가각간나하한국\u{1100}\u{1102}\u{1161}\u{11A8}\u{11AB}ㄱㅏ\u{115F}\u{3164}\u{D7B0}㉮ ",
    "かがカガｶﾞﾟヴ\u{3099}\u{309A}゛ーA、漢\u{F900}",
    "🏴\u{E0067}\u{E0062}\u{E007F}\u{E0001}\u{E0100}👩\u{200D}❤\u{FE0F}\u{1F1E8}🄰\u{1F3FD}a",
    "ककिुन\u{93C}\u{94D}\u{958}\u{951}\u{200C}\u{200D}১ো ",
    "กำ\u{E38}\u{E48}\u{E4D}า\u{F71}\u{F72}\u{F73}\u{1D165}\u{1D16D}\u{1D15E}\u{200B}",
    "иИйЙеЁё\u{306}\u{483}'’ʼ-–\u{A0} \r\n",
    "שׁ\u{5B8}\u{5BC}\u{FB2C}\u{5F3}'\u{200F}\u{301}\u{200B} a",
    "   \t\n\r\u{85}\u{A0}\u{2028}\u{FE70}\u{E0100}\u{1}¨´\u{200B}\u{301}\u{93C}el·é한\"'″?",
    "ज\u{95B}\u{93C}\u{901}\u{902}\u{94D}ന\u{D4D}ൻ\u{200D}ৎত\u{9CD}ةه½1/2 ?",
    "??\u{200B}\u{FE0F}\u{301}\u{3164}e𝐀🚀",
];

/// Text of one group or two, with a few characters that are most of it.
fn tangled(choices: &mut Choices, len: usize) -> Vec<u16> {
    let groups = [choices.pick(&GROUPS), choices.pick(&GROUPS)];
    let characters: Vec<char> = groups[..choices.pick(&[1, 1, 2])].concat().chars().collect();
    let mut pool: Vec<Vec<u16>> = (0..2 + choices.below(12))
        .map(|_| match choices.pick(&characters) {
            '?' => vec![choices.pick(&[0xD835, 0xD83D, 0xDC00])],
            character => encode(character.into()),
        })
        .collect();
    pool.extend(vec![pool[0].clone(); choices.pick(&[0, 0, 10, 200])]);
    let mut text = Vec::new();
    while text.len() < len {
        text.extend(&pool[choices.below(pool.len())]);
    }
    text
}
