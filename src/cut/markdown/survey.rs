//! The places between blocks that a piece can reach, and the block that its reach ends in.

use std::ops::Range;

use super::ahead::Ahead;
use super::lines::{Kind, Line, Reader, Role, end_before};
use super::marks::{END, peek};
use super::state::Leaf;
use crate::base::{Direction, Text};

const HEADING_LEVELS: usize = 6;
/// Places between blocks that are deeper than this are all alike.
const DEPTHS: usize = 8;

/// An offset that has not been read yet.
pub const UNKNOWN: usize = usize::MAX;

#[derive(Clone)]
pub struct Block {
    pub kind: Kind,
    pub start: usize,
    /// A cut up to here would leave nothing of it but marks, an opening line or a header.
    pub floor: usize,
    pub end: usize,
    /// Where the headings start that come just before it.
    pub headings: Option<usize>,
    depth: usize,
    is_contained: bool,
    /// The best place between two of its lines.
    pub row: Option<usize>,
}

impl Block {
    pub fn has_rows(&self) -> bool {
        matches!(self.kind, Kind::Lines | Kind::Fence | Kind::Table)
    }

    /// The one that is open where `reader` is.
    fn resumed(reader: &Reader) -> Block {
        let kind = match reader.state.leaf {
            Leaf::None | Leaf::NoneAtEnd | Leaf::Paragraph => Kind::Text,
            Leaf::Table => Kind::Table,
            Leaf::IndentedCode | Leaf::Html(_) => Kind::Lines,
            Leaf::FrontMatter(_) | Leaf::Fence(_) => Kind::Fence,
        };
        let start = reader.at;
        Block {
            kind,
            start,
            floor: start,
            end: UNKNOWN,
            headings: None,
            depth: 0,
            is_contained: false,
            row: None,
        }
    }
}

pub struct Survey {
    /// The farthest place of each rank. None comes just after a heading.
    pub by_rank: [Option<usize>; HEADING_LEVELS + DEPTHS],
    /// The farthest of all.
    pub farthest: Option<usize>,
    /// The first block that ends after the reach.
    pub block: Block,
    pub is_block_whole: bool,
    /// A place among blank lines, after which it has not read.
    unread_from: usize,
    /// It has read the first line that starts after the reach, unless that is far off.
    reader: Reader,
    places: Range<usize>,
    direction: Direction,
}

impl Survey {
    /// Reads on from `reader`. A piece can be cut at `places`, and going forward it starts at the reader.
    pub fn new<T: Text + ?Sized>(
        text: &T,
        reader: Reader,
        places: Range<usize>,
        direction: Direction,
    ) -> Survey {
        let is_forward = direction == Direction::Forward;
        let reach = if is_forward { places.end - 1 } else { places.start };
        let horizon = if is_forward { 2 * reach - reader.at + 2 } else { places.end };
        let mut block = Block::resumed(&reader);
        let mut survey = Survey {
            by_rank: [None; _],
            farthest: None,
            block: block.clone(),
            is_block_whole: false,
            unread_from: UNKNOWN,
            reader,
            places,
            direction,
        };
        // The last offset up to the reach that starts a line.
        let (mut line_start, mut has_block) = (0, false);
        let ahead = &mut Ahead::new();
        while let Some(line) = survey.reader.next_line(text, horizon, ahead) {
            line_start = if line.start <= reach { line.start } else { line_start };
            if let Some(mut next) = survey.take(text, &mut block, &line) {
                if block.end > reach && is_forward {
                    survey.is_block_whole = true;
                    break;
                }
                if is_forward && next.start > reach {
                    next.start = line_start.max(block.end);
                }
                survey.offer(&block);
                if block.end > reach && !std::mem::replace(&mut has_block, true) {
                    survey.block = block;
                }
                block = next;
            }
            if is_forward && line.start > reach && line.role != Role::Blank {
                break;
            }
        }
        survey.offer(&block);
        if is_forward && block.end <= reach {
            // Only blank lines follow, as far as it has read.
            let headings = matches!(block.kind, Kind::Heading(_)).then_some(block.start);
            let start = line_start.max(block.end);
            survey.unread_from = start;
            block = Block {
                kind: Kind::Text,
                start,
                floor: UNKNOWN,
                end: UNKNOWN,
                headings,
                depth: 0,
                row: None,
                ..block
            };
            survey.offer(&block);
        }
        if !has_block {
            survey.block = block;
        }
        survey
    }

    /// Whether the text after the place of this `rank` reads the same with nothing open.
    pub fn is_fresh_after(&self, rank: usize) -> bool {
        rank < HEADING_LEVELS + 2 && self.by_rank[rank] != Some(self.unread_from)
    }

    /// Adds `line` to `block`, or ends that and returns the one that the line begins.
    #[inline(always)]
    fn take<T: Text + ?Sized>(&self, text: &T, block: &mut Block, line: &Line) -> Option<Block> {
        let (kind, start) = match line.role {
            Role::Opens(kind) => (kind, line.start),
            Role::Delimits(header) if header > block.start => (Kind::Table, header),
            Role::Blank => {
                block.end = block.end.min(end_before(text, line.start));
                return None;
            }
            role => {
                block.end = UNKNOWN;
                match role {
                    Role::Delimits(_) => (block.kind, block.floor) = (Kind::Table, UNKNOWN),
                    Role::Underlines(level) => block.kind = Kind::Heading(level),
                    Role::Continues if block.has_rows() && peek(text, line.ink) != END => {
                        if block.floor == UNKNOWN {
                            block.floor = line.ink;
                        } else {
                            self.keep_farther(&mut block.row, line.start);
                        }
                    }
                    _ => {}
                }
                return None;
            }
        };
        block.end = block.end.min(end_before(text, start));
        Some(Block {
            kind,
            start,
            floor: if matches!(kind, Kind::Fence | Kind::Table) { UNKNOWN } else { line.ink },
            end: UNKNOWN,
            headings: matches!(block.kind, Kind::Heading(_)).then(|| block.headings.unwrap_or(block.start)),
            depth: line.depth,
            is_contained: line.is_contained,
            row: None,
        })
    }

    /// Notes the place before `block`, whose kind is known by now.
    #[inline]
    fn offer(&mut self, block: &Block) {
        let rank = match block.kind {
            _ if block.headings.is_some() => return,
            Kind::Heading(level) if !block.is_contained => level - 1,
            _ => HEADING_LEVELS + block.depth.min(DEPTHS - 1),
        };
        let (mut of_rank, mut farthest) = (self.by_rank[rank], self.farthest);
        self.keep_farther(&mut of_rank, block.start);
        self.keep_farther(&mut farthest, block.start);
        (self.by_rank[rank], self.farthest) = (of_rank, farthest);
    }

    /// Places come in the order of the text.
    #[inline]
    fn keep_farther(&self, best: &mut Option<usize>, place: usize) {
        if self.places.contains(&place) && (self.direction == Direction::Forward || best.is_none()) {
            *best = Some(place);
        }
    }

    /// Reads on until the block ends, or a line starts after `last`. Returns how far the block is known to go, and
    /// whether it ends there.
    pub fn read_block<T: Text + ?Sized>(&mut self, text: &T, last: usize) -> (usize, bool) {
        let (mut block, ahead) = (self.block.clone(), &mut Ahead::new());
        while let Some(line) = self.reader.next_line_seldom(text, last, ahead) {
            if self.take(text, &mut block, &line).is_some() {
                return (block.end, true);
            }
        }
        let is_at_end = last >= text.code_units();
        self.block.end = block.end;
        (block.end.min(last).min(text.code_units()), is_at_end)
    }
}
