//! The colours, attributes and link that escape sequences have left open.

use std::ops::Range;

use crate::base::{AnyText, Result, Text, buffer};
use crate::measure::terminal::sequences;
use crate::scan::columns::escapes::ESCAPE;

/// A link whose sequence is longer than this is not opened again.
const LONGEST_LINK: usize = 4096;

const FOREGROUND: usize = 14;
const BACKGROUND: usize = 15;
const UNDERLINE_COLOUR: usize = 16;
const UNDERLINE: usize = 3;

/// The one setting that a parameter of SGR replaces, and whether with the default.
fn setting_of(code: u8) -> Option<(usize, bool)> {
    let setting = match code {
        1 => 0,
        2 => 1,
        3 | 20 | 23 => 2,
        4 | 21 | 24 => UNDERLINE,
        5 | 6 | 25 => 4,
        7 | 27 => 5,
        8 | 28 => 6,
        9 | 29 => 7,
        10..=19 => 8,
        26 | 50 => 9,
        51 | 52 | 54 => 10,
        53 | 55 => 11,
        60..=65 => 12,
        73..=75 => 13,
        30..=39 | 90..=97 => FOREGROUND,
        40..=49 | 100..=107 => BACKGROUND,
        58 | 59 => UNDERLINE_COLOUR,
        _ => return None,
    };
    Some((setting, matches!(code, 10 | 23..=25 | 27..=29 | 39 | 49 | 50 | 54 | 55 | 59 | 65 | 75)))
}

/// A parameter and the numbers that belong to it, or zeros for the default. A colour that has numbers begins with its
/// mode instead, which is 2 or 5.
type Setting = [u8; 4];

const DEFAULT: Setting = [0; 4];

#[derive(Clone, Default)]
pub struct Style {
    settings: [Setting; UNDERLINE_COLOUR + 1],
    /// Where the sequence of the link is.
    link: Option<Range<usize>>,
}

impl PartialEq for Style {
    fn eq(&self, other: &Style) -> bool {
        let pairs = self.settings.as_flattened().iter().zip(other.settings.as_flattened());
        pairs.fold(0, |difference, (own, other)| difference | own ^ other) == 0 && self.link == other.link
    }
}

#[inline(never)]
fn has_at(text: &AnyText, sequence: &Range<usize>, offset: usize, wanted: &[u8]) -> bool {
    offset + wanted.len() <= sequence.len()
        && wanted.iter().zip(sequence.start + offset..).all(|(&unit, at)| text.code_unit(at) == unit.into())
}

impl Style {
    /// Whether a sequence only ends or tidies up what came before it, and so belongs with that.
    pub fn is_closed_by(text: &AnyText, sequence: Range<usize>) -> bool {
        let mut style = Style::default();
        if style.apply(text, sequence.clone()) {
            return style == Style::default();
        }
        [&b"[K"[..], b"(B"].iter().any(|tidying| has_at(text, &sequence, 1, tidying))
    }

    /// Applies all the sequences in `range`.
    pub fn pass(&mut self, text: &AnyText, mut range: Range<usize>) {
        while let Some(start) = sequences::next_opener(text, range.clone()) {
            range.start = sequences::end_of_hidden(text, start);
            self.apply(text, start..range.start);
        }
    }

    /// Returns whether the sequence is about the style.
    #[inline(never)]
    pub fn apply(&mut self, text: &AnyText, sequence: Range<usize>) -> bool {
        let code = match text.slice.get(sequence.clone()) {
            Some(&[ESCAPE, 0x5B, ones @ 0x30..=0x39, 0x6D]) => ones - 0x30,
            Some(&[ESCAPE, 0x5B, tens @ 0x30..=0x39, ones @ 0x30..=0x39, 0x6D]) => {
                10 * (tens - 0x30) + ones - 0x30
            }
            _ => return self.apply_any(text, sequence),
        } as u8;
        if !matches!(code, 38 | 48 | 58) {
            self.set(code, [code, 0, 0, 0]);
        }
        true
    }

    #[inline(never)]
    fn set(&mut self, code: u8, value: Setting) {
        match (code, setting_of(code)) {
            (0, _) => self.settings = Default::default(),
            (22, _) => self.settings[..2].fill(DEFAULT),
            (_, Some((setting, is_default))) => {
                self.settings[setting] = if is_default { DEFAULT } else { value }
            }
            (_, None) => {}
        }
    }

    #[inline(never)]
    fn apply_any(&mut self, text: &AnyText, sequence: Range<usize>) -> bool {
        let (is_short, last) = (text.code_unit(sequence.start) != ESCAPE, text.code_unit(sequence.end - 1));
        if last == b'm'.into() && (is_short || has_at(text, &sequence, 1, b"[")) {
            let parameters = sequence.start + if is_short { 1 } else { 2 }..sequence.end - 1;
            // With a private parameter or an intermediate it is another function.
            let is_sgr = parameters.clone().all(|at| matches!(text.code_unit(at), 0x30..=0x3B));
            if is_sgr {
                self.select(text, parameters);
            }
            return is_sgr;
        }
        let is_link = !is_short && has_at(text, &sequence, 1, b"]8;");
        if is_link {
            let end = sequence.end - if last == b'\\'.into() { 2 } else { 1 };
            let separator = (sequence.start + 4..end).find(|&at| text.code_unit(at) == b';'.into());
            self.link = separator.is_some_and(|at| at + 1 < end).then_some(sequence);
        }
        is_link
    }

    fn select(&mut self, text: &AnyText, Range { start: mut at, end }: Range<usize>) {
        // A parameter, with the parts that colons join to it, and their number.
        let mut next = || {
            let (mut parts, mut count) = ([0u8; 6], 1);
            (at <= end).then_some(())?;
            while let Some(unit @ 0x30..=0x3A) = (at < end).then(|| text.code_unit(at)) {
                if unit == 0x3A {
                    count += 1;
                } else if let Some(part) = parts.get_mut(count - 1) {
                    *part = part.saturating_mul(10).saturating_add(unit as u8 - b'0');
                }
                at += 1;
            }
            at += 1;
            Some((parts, count))
        };
        while let Some((parts @ [code, mode, ..], count)) = next() {
            let mut number = || Some(next()?.0[0]);
            let value = match (code, count, mode) {
                (38 | 48 | 58, 1, _) => (|| match number()? {
                    5 => Some([5, number()?, 0, 0]),
                    2 => Some([2, number()?, number()?, number()?]),
                    _ => None,
                })(),
                (38 | 48 | 58, 3, 5) | (38 | 48 | 58, 5, 2) => Some([mode, parts[2], parts[3], parts[4]]),
                // The part after the mode is a colour space, which terminals ignore.
                (38 | 48 | 58, 6.., 2) => Some([2, parts[3], parts[4], parts[5]]),
                (4, 2, 0) => Some(DEFAULT),
                (4, 2, _) | (0 | 22, ..) | (_, 1, _) => Some([code, mode, 0, 0]),
                _ => None,
            };
            if let Some(value) = value {
                self.set(code, value);
            }
        }
    }

    /// Writes what opens the style. Its link is in `text`.
    pub fn open(&mut self, text: &AnyText, out: &mut Vec<u16>) -> Result<()> {
        let mut lead: &[u8] = b"\x1B[";
        for (index, &setting) in self.settings.iter().enumerate().filter(|(_, setting)| **setting != DEFAULT)
        {
            let (colour, len) = match (index.checked_sub(FOREGROUND), setting) {
                (Some(layer), [mode @ (2 | 5), ..]) => {
                    (Some(38 + 10 * layer as u8), if mode == 2 { 4 } else { 2 })
                }
                (_, [_, kind, ..]) => (None, 1 + usize::from(kind != 0)),
            };
            for number in colour.into_iter().chain(setting.into_iter().take(len)) {
                let digits = [number / 100, number / 10 % 10, number % 10].map(|digit| b'0' + digit);
                write(out, lead)?;
                write(out, &digits[2 - number.max(1).ilog10() as usize..])?;
                lead = if index == UNDERLINE { b":" } else { b";" };
            }
            lead = b";";
        }
        if lead.len() == 1 {
            write(out, b"m")?;
        }
        self.link.take_if(|link| link.len() > LONGEST_LINK);
        self.link.clone().map_or(Ok(()), |link| buffer::append(out, text, link))
    }

    /// Writes what closes it.
    pub fn close(&self, out: &mut Vec<u16>) -> Result<()> {
        if self.link.is_some() {
            write(out, b"\x1B]8;;\x1B\\")?;
        }
        if self.settings.as_flattened().iter().fold(0, |bits, byte| bits | byte) != 0 {
            write(out, b"\x1B[0m")?;
        }
        Ok(())
    }
}

#[inline(never)]
fn write(out: &mut Vec<u16>, ascii: &[u8]) -> Result<()> {
    out.try_reserve(ascii.len())?;
    out.extend(ascii.iter().map(|&unit| u16::from(unit)));
    Ok(())
}
