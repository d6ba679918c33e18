//! Language tags, as BCP 47, POSIX, .NET and Java write them.

use std::ops::RangeInclusive;

pub struct Tag<'a> {
    pub language: &'a str,
    pub script: Option<&'a str>,
}

#[inline(never)]
fn is_made_of(part: &str, lengths: RangeInclusive<usize>, allowed: fn(&u8) -> bool) -> bool {
    lengths.contains(&part.len()) && part.as_bytes().iter().all(allowed)
}

/// `split_once`, in far less code.
#[inline(never)]
fn split_at_sign(tag: &str, sign: u8) -> Option<(&str, &str)> {
    let at = tag.bytes().position(|byte| byte == sign)?;
    tag.get(..at).zip(tag.get(at + 1..))
}

/// Splits off what follows `separator`. Fails if that is not a plain name.
#[inline(never)]
fn split_suffix(tag: &str, separator: u8) -> Option<(&str, &str)> {
    let Some((rest, suffix)) = split_at_sign(tag, separator) else { return Some((tag, "")) };
    let allowed = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_=;".contains(byte);
    is_made_of(suffix, 1..=usize::MAX, allowed).then_some((rest, suffix))
}

impl Tag<'_> {
    /// Reads `language[-script][-more…][.charset][@modifier]`, with `-` or `_`, in any letter case.
    pub fn parse(tag: &str) -> Option<Tag<'_>> {
        let (tag, modifier) = split_suffix(tag, b'@')?;
        let (tag, _charset) = split_suffix(tag, b'.')?;
        // Java puts the script last: `sr_RS_#Latn`, or `sr__#Latn` with no region.
        let java_form = split_at_sign(tag, b'#')
            .and_then(|(tag, last)| Some((tag.strip_suffix('_')?, last)))
            .map(|(tag, last)| (tag.strip_suffix('_').unwrap_or(tag), last));
        let mut subtags = java_form.map_or(tag, |(tag, _)| tag).split(['-', '_']);
        let language = subtags.next()?;
        let mut subtags = java_form.into_iter().flat_map(|(_, last)| last.split(['-', '_'])).chain(subtags);
        let private_use = language.eq_ignore_ascii_case("x") && tag.len() > 1;
        let well_formed = (is_made_of(language, 2..=8, u8::is_ascii_alphabetic) || tag == "C" || private_use)
            && subtags.clone().all(|subtag| is_made_of(subtag, 1..=8, u8::is_ascii_alphanumeric));
        let script = subtags.next().filter(|subtag| is_made_of(subtag, 4..=4, u8::is_ascii_alphabetic));
        let posix_script = [("latin", "Latn"), ("cyrillic", "Cyrl")]
            .into_iter()
            .find_map(|(name, script)| modifier.eq_ignore_ascii_case(name).then_some(script));
        well_formed.then_some(Tag { language, script: script.or(posix_script) })
    }
}
