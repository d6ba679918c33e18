//! Fitting, truncating and splitting, by trying every place.

use std::ops::Range;

use icu_properties::CodePointMapData;
use icu_properties::props::{GeneralCategoryGroup, LineBreak};
use textel::{Boundary, Cut, Direction, Error, Layout, Limits, Oversize, Side, Unit};

use super::super::operation::*;
use super::looks::{is_emoji, is_in_group};
use super::places::{self, Rung, dangles, is_white};
use super::{boundaries, length};

/// The limits, and one in [`weight`].
#[derive(Clone, Copy)]
struct Room(Limits, Option<usize>);

impl Room {
    /// Each limit, and what `text` takes of it.
    fn uses(self, text: &[u16]) -> impl Iterator<Item = (usize, usize)> {
        let by_unit =
            ALL_UNITS.into_iter().filter_map(move |unit| Some((self.0.max(unit)?, length(text, unit))));
        by_unit.chain(self.1.map(|max| (max, weight(text))))
    }

    fn holds(self, text: &[u16]) -> bool {
        self.uses(text).all(|(max, used)| used <= max)
    }

    fn changed(self, change: impl Fn(usize, Option<Unit>) -> usize) -> Room {
        let add = |limits: Limits, unit| {
            self.0.max(unit).map_or(limits, |max| limits.with(unit, change(max, Some(unit))))
        };
        Room(ALL_UNITS.into_iter().fold(Limits::NONE, add), self.1.map(|max| change(max, None)))
    }

    fn less(self, text: &[u16]) -> Room {
        self.changed(|max, unit| max - unit.map_or(weight(text), |unit| length(text, unit)))
    }

    fn has_columns(self) -> bool {
        ALL_UNITS[4..].iter().any(|&unit| self.0.max(unit).is_some())
    }
}

/// What is asked of a piece, beyond its room.
#[derive(Clone, Copy, Default)]
struct Wish {
    trims: bool,
    /// It is what a truncation keeps, and whether punctuation will go from its edge.
    truncation: Option<bool>,
    /// An offset that counts as an edge of the text.
    edge: usize,
    /// Where its overlap ends.
    old_end: usize,
}

struct Cuts<'a> {
    text: &'a [u16],
    for_readers: bool,
    ladder: Vec<(Rung, Vec<usize>)>,
    /// For each unit, whether its cluster is white space, a no-break space, or one dangling sign.
    white: Vec<bool>,
    no_break: Vec<bool>,
    dangling: Vec<bool>,
}

impl Cuts<'_> {
    fn new(text: &[u16], cut: Cut) -> Cuts<'_> {
        let (ladder, mut white, mut dangling) = (places::ladder(text, cut), Vec::new(), Vec::new());
        let mut no_break = Vec::new();
        for ends in ladder[ladder.len() - 1].1.windows(2) {
            let part = String::from_utf16_lossy(&text[ends[0]..ends[1]]);
            white.resize(ends[1], part.chars().all(is_white));
            no_break.resize(
                ends[1],
                part.parse().is_ok_and(|only: char| only.is_whitespace() && !is_white(only)),
            );
            dangling.resize(ends[1], part.parse().is_ok_and(dangles));
        }
        Cuts {
            text,
            for_readers: matches!(cut, Cut::Wrap | Cut::Newline | Cut::Paragraph),
            ladder,
            white,
            no_break,
            dangling,
        }
    }

    /// The offsets that no cut of this kind goes between.
    fn finest(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.ladder[self.ladder.len() - 1].1.iter().copied()
    }

    fn is_ink(&self, at: usize, strips: bool) -> bool {
        !(self.white[at] || strips && self.dangling[at])
    }

    /// The farthest offset that a piece from one end of `range` can be measured to.
    fn reach(&self, Range { start, end }: Range<usize>, direction: Direction, room: Room) -> usize {
        if direction == Direction::Forward {
            // A selector can make a prefix narrower, so one that is over is no reason to stop.
            let (mut reach, mut misses) = (start, 0);
            for at in
                boundaries(self.text, Boundary::CodePoint).into_iter().filter(|&at| at > start && at <= end)
            {
                (reach, misses) =
                    if room.holds(&self.text[start..at]) { (at, 0) } else { (reach, misses + 1) };
                if misses == 2 {
                    break;
                }
            }
            return reach;
        }
        let clusters = boundaries(self.text, Boundary::Grapheme);
        let earliest = match room.0.max(Unit::Grapheme) {
            None => 0,
            Some(0) => end,
            Some(max) => clusters.iter().copied().filter(|&at| at < end).nth_back(max - 1).unwrap_or(0),
        };
        let mut starts = self.finest().filter(|&at| at >= start.max(earliest) && at < end);
        starts
            .find(|&at| (!room.has_columns() || clusters.contains(&at)) && room.holds(&self.text[at..end]))
            .unwrap_or(end)
    }

    /// Where the best piece from one end of `range` is cut.
    fn cut(&self, range: Range<usize>, direction: Direction, room: Room, wish: Wish) -> Option<usize> {
        let (reach, is_forward) =
            (self.reach(range.clone(), direction, room), direction == Direction::Forward);
        let piece = |place: usize| {
            let mut piece = if is_forward { range.start..place } else { place..range.end };
            while wish.trims
                && !piece.is_empty()
                && self.white[if is_forward { piece.end - 1 } else { piece.start }]
            {
                if is_forward {
                    piece.next_back()
                } else {
                    piece.next()
                };
            }
            piece
        };
        let is_within = |&place: &usize| match direction {
            Direction::Forward => place > range.start && place <= range.end && piece(place).end <= reach,
            Direction::Backward => place >= range.start && place < range.end && piece(place).start >= reach,
        };
        let counts = |rung: Rung, place: usize| {
            let old_end = if matches!(rung, Rung::Gap | Rung::LineBreak) { 0 } else { wish.old_end };
            let has_ink =
                piece(place).any(|at| at >= old_end && self.is_ink(at, wish.truncation == Some(true)));
            let parts = match (rung, wish.truncation) {
                (Rung::Plain, _) => return true,
                (Rung::Gap, _) | (Rung::LineBreak | Rung::End, None) => return has_ink,
                (_, Some(_)) => 2,
                (Rung::BlankLine, None) => 3,
            };
            has_ink && room.uses(&self.text[piece(place)]).any(|(max, used)| parts * used >= max)
        };
        let edge = [0, self.text.len(), wish.edge].into_iter().find(is_within);
        let place = edge.or_else(|| {
            self.ladder.iter().find_map(|(rung, places)| {
                let mut places = places.clone();
                if is_forward && wish.truncation.is_some() && *rung == Rung::LineBreak {
                    places.retain(|&at| {
                        scheme_signs(self.text, at).is_none()
                            && figure(self.text, at).is_none_or(|word| word.end == at)
                    });
                } else if is_forward && wish.truncation.is_some() && *rung == Rung::Gap {
                    let follows_figure = |&at: &usize| {
                        at > 0 && self.text[at - 1] == 0x20 && figure(self.text, at - 1).is_some()
                    };
                    places.extend(self.finest().filter(follows_figure));
                    places.sort();
                }
                let mut within = places.into_iter().filter(is_within);
                let place = if is_forward { within.next_back() } else { within.next() }
                    .filter(|&place| counts(*rung, place))?;
                if *rung != Rung::Gap
                    || room.uses(&self.text[piece(place)]).any(|(max, used)| 2 * used >= max)
                {
                    return Some(place);
                }
                let words = places::dictionary_words(self.text).into_iter().filter(is_within);
                Some(words.fold(place, if is_forward { usize::max } else { usize::min }))
            })
        })?;
        Some(piece(place))
            .filter(|piece| !piece.is_empty())
            .map(|piece| if is_forward { piece.end } else { piece.start })
    }
}

/// Where the `://` of a link starts, if `end` is in it or just after it.
fn scheme_signs(text: &[u16], end: usize) -> Option<usize> {
    let follows_name = |at: usize| {
        String::from_utf16_lossy(&text[..at]).ends_with(|last: char| last.is_ascii_alphanumeric())
    };
    (end.saturating_sub(3)..end).find(|&at| text[at..].starts_with(&utf16("://")) && follows_name(at))
}

/// The word of different signs that `end` is inside or just after.
fn figure(text: &[u16], end: usize) -> Option<Range<usize>> {
    let character = |at: usize| char::from_u32(text[at].into()).unwrap_or('x');
    let start = (0..end).rfind(|&at| character(at).is_whitespace()).map_or(0, |at| at + 1);
    let word: Vec<char> =
        (start..text.len()).map(character).take_while(|sign| !sign.is_whitespace()).collect();
    let is_sign =
        |&sign: &char| sign.is_ascii_punctuation() || is_in_group(sign, GeneralCategoryGroup::Punctuation);
    let is_figure = word.iter().all(is_sign)
        && word.iter().any(|&sign| sign != word[0])
        && !matches!(word[..], [_, ',' | '.']);
    (is_figure && start < end && word.len() <= 12).then_some(start..start + word.len())
}

/// The end of the head and the start of the tail, at the places of `cut`, with edges as `how.cut` has them.
fn gap(text: &[u16], how: &Truncating, cut: Cut, room: Room, marker: &[u16]) -> [usize; 2] {
    let (len, cuts) = (text.len(), Cuts::new(text, cut));
    let strips = |unit: Option<&u16>| {
        unit.is_some_and(|&unit| !String::from_utf16_lossy(&[unit]).starts_with(is_white))
    };
    let (strips_head, strips_tail) = (strips(marker.first()), strips(marker.last()));
    let wish = |strips| Wish { trims: cuts.for_readers, truncation: Some(strips), ..Wish::default() };
    let head = |end, room| cuts.cut(0..end, Direction::Forward, room, wish(strips_head)).unwrap_or(0);
    let tail =
        |start, room| cuts.cut(start..len, Direction::Backward, room, wish(strips_tail)).unwrap_or(len);
    let (mut head, mut tail) = match how.side {
        Side::End => (head(len, room), len),
        Side::Start => (0, tail(0, room)),
        Side::Middle => {
            let first = head(len, room.changed(|max, _| max.div_ceil(2)));
            let tail = tail(first, room.less(&text[..first]));
            (head(tail, room.less(&text[tail..])), tail)
        }
    };

    if cuts.for_readers {
        let stays = |at: usize| cuts.is_ink(at, strips_head) && !cuts.no_break[at];
        let parted =
            figure(text, head).filter(|word| word.end > head && cuts.finest().any(|at| at == word.start));
        let ends_figure = |end: usize| figure(text, end).is_some_and(|word| word.end == end);
        head = (1..=parted.map_or(head, |word| word.start))
            .rfind(|&end| stays(end - 1) || ends_figure(end))
            .unwrap_or(head);
        head = scheme_signs(text, head).filter(|at| cuts.finest().any(|place| place == *at)).unwrap_or(head);
        let opens = |at: usize| CodePointMapData::<LineBreak>::new().get32(text[at].into()) == LineBreak::OP;
        if let Some(ink) = (tail..len).find(|&at| cuts.is_ink(at, strips_tail)) {
            tail = (tail..ink)
                .take_while(|&at| !opens(at))
                .filter(|&at| cuts.white[at])
                .last()
                .map_or(tail, |at| at + 1);
        }
    }
    let is_trimmed = |at: usize| match how.cut {
        Cut::Word | Cut::Sentence => {
            !marker.is_empty() && String::from_utf16_lossy(&text[at..=at]).trim().is_empty()
        }
        _ => cuts.for_readers && cuts.white[at],
    };
    let fuse = |left: &[u16], right: &[u16]| match (String::from_utf16_lossy(left).pop(), right.first()) {
        (Some(last), Some(&selector @ (0xFE0F | 0x20E3))) => {
            // Only a selector that decides can make a cluster wider, and then the other kind decides too.
            let with = |selector: u32| is_emoji(&format!("{last}{}", char::from_u32(selector).unwrap()));
            room.has_columns()
                && with(selector.into())
                && !with(0xFE0E)
                && (selector == 0xFE0F || last.is_ascii())
        }
        _ => matches!((left.last(), right.first()), (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF))),
    };
    while head > 0
        && (is_trimmed(head - 1)
            || cuts.for_readers && cuts.no_break[head - 1]
            || fuse(&text[..head], marker))
    {
        head = cuts.finest().rfind(|&at| at < head).unwrap();
    }
    while tail < len
        && (is_trimmed(tail) || fuse(if marker.is_empty() { &text[..head] } else { marker }, &text[tail..]))
    {
        tail = cuts.finest().find(|&at| at > tail).unwrap();
    }

    let is_sign = |character: char| {
        character.is_whitespace() || is_in_group(character, GeneralCategoryGroup::Punctuation)
    };
    let only_signs =
        [&text[..head], &text[tail..]].iter().all(|kept| String::from_utf16_lossy(kept).chars().all(is_sign));
    match cut {
        Cut::Sentence if only_signs => gap(text, how, Cut::Word, room, marker),
        Cut::Word if only_signs => gap(text, how, Cut::Grapheme, room, marker),
        _ => [head, tail],
    }
}

/// The end of the head, the start of the tail and the length of the marker.
fn plan_truncation(text: &[u16], how: &Truncating, room: Room) -> [usize; 3] {
    if room.holds(text) {
        return [text.len(), text.len(), 0];
    }
    let marker: &[u16] = if room.holds(&how.marker) { &how.marker } else { &[] };
    let [head, tail] = gap(text, how, how.cut, room.less(marker), marker);
    let joined = [&text[..head], marker, &text[tail..]].concat();
    assert!(room.holds(&joined), "joined, the parts are over a limit: {how:?} on {}", hex(text));
    [head, tail, marker.len()]
}

pub fn truncate(text: &[u16], how: &Truncating) -> Vec<u16> {
    let [head, tail, marker_len] = plan_truncation(text, how, Room(how.limits, None));
    [&text[..head], &how.marker[..marker_len], &text[tail..]].concat()
}

/// The start and the end of each.
fn pieces(text: &[u16], how: Splitting, layout: Layout, room: Room, overlap: Room) -> Outcome {
    let (cuts, code_points) = (Cuts::new(text, how.cut), Cuts::new(text, Cut::CodePoint));
    let trims = layout != Layout::Whole;
    let ink = |range: Range<usize>| range.clone().find(|&at| !trims || !cuts.white[at]).unwrap_or(range.end);
    let best_end = |range: Range<usize>, old_end| {
        cuts.cut(
            range.clone(),
            Direction::Forward,
            room,
            Wish { trims, truncation: None, edge: range.end, old_end },
        )
    };
    let piece_from = |range: Range<usize>| {
        let oversize = || match how.oversize {
            Oversize::Split => code_points.cut(range.clone(), Direction::Forward, room, Wish::default()),
            Oversize::Keep => cuts.finest().find(|&at| at > range.start),
            _ => None,
        };
        best_end(range.clone(), 0).or_else(oversize).map(|end| [range.start, end]).ok_or(Error::DoesNotFit)
    };

    let mut lines = vec![[0, text.len()]];
    if layout == Layout::Lines {
        for end in places::line_ends(text) {
            lines.last_mut().unwrap()[1] = end.start;
            lines.push([end.end, text.len()]);
        }
        lines.retain(|&[start, _]| start < text.len());
    }
    let mut found: Vec<[usize; 2]> = Vec::new();
    for [start, end] in lines {
        let mut last = [start, start];
        if layout == Layout::Lines && ink(start..end) == end {
            found.push(last);
        } else if layout == Layout::Lines
            && let Some(cut) = best_end(start..end, 0)
        {
            last = [start, cut];
            found.push(last);
        }
        while ink(last[1]..end) < end {
            let wish = Wish { trims, ..Wish::default() };
            let overlaps = last[0] < last[1] && overlap.uses(&[]).count() > 0;
            let from = overlaps
                .then(|| cuts.cut(last[0] + 1..last[1], Direction::Backward, overlap, wish))
                .flatten();
            let window =
                from.and_then(|from| Some([from, best_end(from..end, last[1]).filter(|&to| to > last[1])?]));
            last = window.map_or_else(|| piece_from(ink(last[1]..end)..end), Ok)?;
            found.push(last);
        }
    }
    Ok(found.concat())
}

/// A call of those that [`Operation::Weighed`] takes.
pub fn run(operation: &Operation, text: &[u16], max: Option<usize>, overlap_max: usize) -> Outcome {
    let fit = |limits, cut, direction| {
        Cuts::new(text, cut).cut(0..text.len(), direction, Room(limits, max), Wish::default())
    };
    Ok(match *operation {
        Operation::Fit(limits, cut) => vec![fit(limits, cut, Direction::Forward).unwrap_or(0)],
        Operation::FitSuffix(limits, cut) => {
            vec![fit(limits, cut, Direction::Backward).unwrap_or(text.len())]
        }
        Operation::PlanTruncation(ref how) => plan_truncation(text, how, Room(how.limits, max)).to_vec(),
        Operation::Laid(how, layout, _) => {
            let (unit, in_unit) = how.overlap;
            let alike =
                &ALL_UNITS[unit as usize..[4, 6, 8].into_iter().find(|&end| end > unit as usize).unwrap()];
            let cannot_advance = |overlap, limit: Option<usize>| {
                overlap > 0 && (layout == Layout::Lines || limit.is_some_and(|limit| limit <= overlap))
            };
            if alike.iter().any(|&finer| cannot_advance(in_unit, how.limits.max(finer)))
                || cannot_advance(overlap_max, max)
            {
                return Err(Error::InvalidArgument);
            }
            let limits = if in_unit > 0 { Limits::NONE.with(unit, in_unit) } else { Limits::NONE };
            pieces(
                text,
                how,
                layout,
                Room(how.limits, max),
                Room(limits, Some(overlap_max).filter(|&max| max > 0)),
            )?
        }
        _ => panic!("{operation:?} does not cut"),
    })
}
