//! Lengths, and offsets from one unit to another.

use textel::{Boundary, Error, Rounding, Unit};
use unicode_segmentation::UnicodeSegmentation;

use super::super::operation::Outcome;
use super::places::LINE_ENDS;
use super::{boundaries, looks, terminal};

pub fn length(text: &[u16], unit: Unit) -> usize {
    let string = String::from_utf16_lossy(text);
    match unit {
        Unit::Grapheme => string.graphemes(true).count(),
        Unit::CodePoint => string.chars().count(),
        Unit::Utf16 => text.len(),
        Unit::Utf8 => string.len(),
        Unit::Terminal | Unit::TerminalCjk => {
            let (mut total, mut column) = (0, 0);
            for cluster in String::from_utf16_lossy(&terminal::strip(text)).graphemes(true) {
                let width = if cluster == "\t" {
                    8 - column % 8
                } else {
                    looks::columns(cluster, unit == Unit::TerminalCjk)
                };
                (total, column) =
                    (total + width, if cluster.starts_with(LINE_ENDS) { 0 } else { column + width });
            }
            total
        }
        _ => string.graphemes(true).map(|cluster| looks::columns(cluster, unit == Unit::ColumnCjk)).sum(),
    }
}

pub fn convert(text: &[u16], from: Unit, to: Unit, rounding: Rounding, amounts: &[usize]) -> Outcome {
    if !amounts.is_sorted() {
        return Err(Error::InvalidArgument);
    }
    // Each place between characters, as an offset in code units and one in `unit`.
    let places = |unit| -> Vec<(usize, usize)> {
        let by_cluster = !matches!(unit, Unit::CodePoint | Unit::Utf16 | Unit::Utf8);
        let mut places = vec![(0, 0)];
        for end in boundaries(text, if by_cluster { Boundary::Grapheme } else { Boundary::CodePoint })
            .into_iter()
            .skip(1)
        {
            let (start, amount) = places[places.len() - 1];
            let is_tab = text[start] == 0x09;
            places.push((
                end,
                if is_tab { length(&text[..end], unit) } else { amount + length(&text[start..end], unit) },
            ));
        }
        places
    };
    let round = |places: &[(usize, usize)], key: fn(&(usize, usize)) -> usize, wanted| match rounding {
        Rounding::Down => *places.iter().rfind(|place| key(place) <= wanted).unwrap(),
        Rounding::Up => *places.iter().find(|place| key(place) >= wanted).unwrap(),
    };
    let (source, target) = (places(from), places(to));
    let convert = |&amount: &usize| {
        if amount > length(text, from) {
            return Err(Error::OutOfRange);
        }
        let (at, _) = round(&source, |place| place.1, amount);
        Ok(round(&target, |place| place.0, at).1)
    };
    amounts.iter().map(convert).collect()
}
