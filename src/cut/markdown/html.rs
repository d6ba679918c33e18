//! Where CommonMark's blocks of HTML start and end.

use super::marks::{END, is_blank_from, past, peek};
use crate::base::Text;

/// What ends each kind of block, in any letter case. A blank line ends the kind after these.
const ENDS: [&str; 5] = ["</pre> </script> </style> </textarea>", "-->", "?>", "]]>", ">"];
pub const UNTIL_BLANK_LINE: u32 = ENDS.len() as u32;

const RAW_ELEMENTS: &str = "pre script style textarea";
const BLOCK_ELEMENTS: &str = "div p details summary table tr td th h1 h2 h3 h4 h5 h6 address article aside base \
    basefont blockquote body caption center col colgroup dd dialog dir dl dt fieldset figcaption figure footer form \
    frame frameset head header hr html iframe legend li link main menu menuitem nav noframes ol optgroup option \
    param search section tbody tfoot thead title track ul";

#[inline(never)]
fn has_at<T: Text + ?Sized>(text: &T, start: usize, wanted: &[u8]) -> bool {
    wanted.iter().zip(start..).all(|(&unit, at)| peek(text, at).to_ascii_lowercase() == unit)
}

/// Whether a word of `list` is at `start`. With a `len`, it must be just so long.
#[inline(never)]
fn has_word_at<T: Text + ?Sized>(text: &T, start: usize, list: &str, len: Option<usize>) -> bool {
    let mut words = list.as_bytes().split(|&unit| unit == b' ');
    words.any(|word| len.is_none_or(|len| len == word.len()) && has_at(text, start, word))
}

/// The kind of block that the `<` at `start` opens. A line with any one tag does, unless it is in a paragraph.
pub fn opened<T: Text + ?Sized>(text: &T, start: usize, in_paragraph: bool) -> Option<u32> {
    let is_closing = peek(text, start + 1) == b'/';
    let name = start + 1 + usize::from(is_closing);
    if !peek(text, name).is_ascii_alphabetic() {
        let is_declaration = has_at(text, start, b"<!") && peek(text, start + 2).is_ascii_alphabetic();
        let kind =
            ["<!--", "<?", "<![cdata["].iter().position(|opening| has_at(text, start, opening.as_bytes()));
        return kind.map(|kind| kind as u32 + 1).or(is_declaration.then_some(4));
    }
    let name_end = past(text, name, |unit| unit.is_ascii_alphanumeric() || unit == b'-');
    if !matches!(peek(text, name_end), b' ' | b'\t' | b'>' | b'/' | END) {
        return None;
    }
    let is_one_of = |list| has_word_at(text, name, list, Some(name_end - name));
    if !is_closing && is_one_of(RAW_ELEMENTS) {
        return Some(0);
    }
    (!in_paragraph && ends_line(text, name_end) || is_one_of(BLOCK_ELEMENTS)).then_some(UNTIL_BLANK_LINE)
}

/// Whether the tag whose attributes start at `at` is the last thing on its line.
fn ends_line<T: Text + ?Sized>(text: &T, mut at: usize) -> bool {
    loop {
        match peek(text, at) {
            b'>' => return is_blank_from(text, at + 1),
            END | b'<' => return false,
            quote @ (b'"' | b'\'') => {
                at = past(text, at + 1, |unit| unit != quote && unit != END);
                at += usize::from(peek(text, at) == quote);
            }
            _ => at += 1,
        }
    }
}

/// Whether the line from `start` on ends a block of this `kind`.
#[inline(never)]
pub fn is_ended<T: Text + ?Sized>(text: &T, kind: u32, start: usize) -> bool {
    let Some(ends) = ENDS.get(kind as usize) else { return false };
    let units = (start..).map(|at| (at, peek(text, at))).take_while(|&(_, unit)| unit != END);
    let mut candidates = units.filter(|&(_, unit)| unit == ends.as_bytes()[0]);
    candidates.any(|(at, _)| has_word_at(text, at, ends, None))
}
