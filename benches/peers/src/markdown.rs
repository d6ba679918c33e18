//! The Markdown cut beside text-splitter's, on README files, as pulldown-cmark judges them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::PathBuf;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};
use text_splitter::{ChunkConfig, MarkdownSplitter};

use crate::cuts::{Bytes, Cutting, TRIMMED};
use crate::library::{Library, Limit, UTF8};
use crate::measure::{Table, least, race};
use crate::texts::Text;

const MARKDOWN: u32 = 7;
const SIZES: [usize; 3] = [500, 1000, 2000];
const FEWEST_FILES: usize = 50;

/// One README for each crate in Cargo's cache, or the `.md` files of the folder that `MARKDOWN` names.
fn documents() -> Vec<Text> {
    let list =
        |folder: PathBuf| std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let home = std::env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or(std::env::home_dir().map(|home| home.join(".cargo")));
    let mut paths: Vec<_> = match std::env::var_os("MARKDOWN") {
        Some(folder) => {
            list(folder.into()).filter(|path| path.extension().is_some_and(|end| end == "md")).collect()
        }
        None => list(home.unwrap_or_default().join("registry/src"))
            .flat_map(list)
            .map(|folder| folder.join("README.md"))
            .collect(),
    };
    paths.sort();
    let read = |path: PathBuf| {
        let text = std::fs::read_to_string(&path).ok().filter(|text| text.len() > SIZES[0])?;
        let name = path.display().to_string();
        // Versions of a crate differ only in what follows the last hyphen of their folder.
        let key = name
            .rsplit_once('-')
            .filter(|_| name.ends_with("/README.md"))
            .map_or(&name[..], |(start, _)| start);
        Some((key.to_owned(), Text::new(&name, text)))
    };
    paths.into_iter().filter_map(read).collect::<BTreeMap<_, _>>().into_values().collect()
}

/// Each block, as its whole lines in bytes.
fn blocks(text: &str) -> impl Iterator<Item = (Tag<'_>, Range<usize>)> {
    let events = Parser::new_ext(text, Options::ENABLE_TABLES).into_offset_iter();
    events.filter_map(|(event, range)| {
        let Event::Start(tag) = event else { return None };
        Some((
            tag,
            text[..range.start].rfind('\n').map_or(0, |end| end + 1)..text[..range.end].trim_end().len(),
        ))
    })
}

/// Whether a fence would take in a paragraph that followed the piece.
fn leaves_fence_open(piece: &str) -> bool {
    blocks(piece).any(|(tag, range)| {
        let lines = piece.get(range).unwrap_or_default().lines();
        let mut marks = lines.map(|line| line.trim_start_matches([' ', '\t', '>']).trim_end()).skip(1);
        let is_closing = |line: &str| line.len() >= 3 && line.trim_matches(['`', '~']).is_empty();
        matches!(tag, Tag::CodeBlock(CodeBlockKind::Fenced(_)))
            && !marks.by_ref().last().is_some_and(is_closing)
    })
}

#[derive(Default)]
struct Score {
    pieces: usize,
    blocks: usize,
    cut_blocks: usize,
    cut_paragraphs: usize,
    on_heading: usize,
    lost: usize,
    over: usize,
    open: usize,
}

impl Score {
    fn note(count: &mut usize, is_fault: bool, what: &str, text: &Text, range: &Range<usize>) {
        *count += usize::from(is_fault);
        if is_fault && !what.is_empty() && std::env::var_os("V").is_some_and(|verbose| verbose == "1") {
            println!("{what} in {} at {range:?}", text.name);
        }
    }

    fn add(&mut self, text: &Text, pieces: &[Range<usize>], max: usize, is_own: bool) {
        let (utf8, shown) = (&text.utf8[..], |what| if is_own { what } else { "" });
        self.pieces += pieces.len();
        for (tag, block) in blocks(utf8).filter(|(_, block)| block.len() <= max && !block.is_empty()) {
            let is_cut = pieces.iter().any(|piece| block.start < piece.end && piece.end < block.end);
            match tag {
                Tag::CodeBlock(_) | Tag::Table(_) => {
                    self.blocks += 1;
                    Score::note(&mut self.cut_blocks, is_cut, shown("a cut block"), text, &block);
                }
                Tag::Paragraph => self.cut_paragraphs += usize::from(is_cut),
                Tag::Heading { .. } => {
                    let ends_piece = block.end < utf8.trim_end().len()
                        && pieces.iter().any(|piece| piece.end == block.end);
                    Score::note(&mut self.on_heading, ends_piece, shown("an end on a heading"), text, &block);
                }
                _ => {}
            }
        }
        let ink = |text: &str| text.split_whitespace().collect::<String>();
        self.lost += usize::from(
            ink(utf8) != pieces.iter().map(|piece| ink(&utf8[piece.clone()])).collect::<String>(),
        );
    }

    fn add_text(&mut self, text: &Text, piece: &str, max: usize, is_own: bool) {
        self.over += usize::from(piece.len() > max);
        let what = if is_own { format!("an open fence, {piece:?},") } else { String::new() };
        Score::note(&mut self.open, leaves_fence_open(piece), &what, text, &(0..max));
    }

    fn print(&self, name: &str) {
        let Score { pieces, blocks, cut_blocks, cut_paragraphs, on_heading, lost, over, open } = self;
        let percent = 100.0 * *on_heading as f64 / *pieces as f64;
        println!(
            "{name:14}{pieces:6} pieces, {percent:.2}% ending on a heading, {open} with an open fence, {over} over; \
             of what fits, {cut_blocks} of {blocks} blocks of code and tables cut, and {cut_paragraphs} paragraphs; {lost} texts lose something"
        );
    }
}

pub fn run(libraries: &[Library]) -> Result<(), String> {
    let texts = documents();
    if texts.len() < FEWEST_FILES && std::env::var_os("MARKDOWN").is_none() {
        return Err(format!("Cargo's cache has only {} README files", texts.len()));
    }
    let mut cutting = Cutting::new(libraries, &texts);
    let peers = SIZES.map(|max| MarkdownSplitter::new(ChunkConfig::new(max).with_sizer(Bytes)));
    let (mut own, mut other) = (Score::default(), Score::default());
    for text in &texts {
        let in_bytes = text
            .utf8
            .char_indices()
            .flat_map(|(at, character)| std::iter::repeat_n(at, character.len_utf16()));
        let in_bytes: Vec<_> = in_bytes.chain([text.utf8.len()]).collect();
        for (max, peer) in SIZES.into_iter().zip(&peers) {
            let limit = Limit { unit: UTF8, max };
            let pieces = cutting.pieces(0, &text.utf16, limit, MARKDOWN, TRIMMED);
            let pieces: Vec<_> =
                pieces.iter().map(|&[start, end]| in_bytes[start as usize]..in_bytes[end as usize]).collect();
            own.add(text, &pieces, max, true);
            let ((units, ends), mut start) = (cutting.format(0, &text.utf16, limit, MARKDOWN, TRIMMED), 0);
            for end in ends.iter().map(|&end| end as usize) {
                own.add_text(
                    text,
                    &String::from_utf16_lossy(&units[std::mem::replace(&mut start, end)..end]),
                    max,
                    true,
                );
            }
            let pieces: Vec<_> =
                peer.chunk_indices(&text.utf8).map(|(at, piece)| at..at + piece.len()).collect();
            other.add(text, &pieces, max, false);
            pieces.into_iter().for_each(|piece| other.add_text(text, &text.utf8[piece], max, false));
        }
    }
    println!("\n{} Markdown files at {SIZES:?} bytes. V=1 shows each fault.", texts.len());
    own.print("textel");
    other.print("text-splitter");

    let kernels = libraries.iter().map(|library| library.kernel.clone() + " x");
    let mut table = Table::new(
        "Markdown: ratio to text-splitter (x), then its million units a second",
        kernels.chain(["peer".into()]),
    );
    let (jobs, units) = (libraries.len() + 1, texts.iter().map(|text| text.utf16.len()).sum::<usize>());
    let times = race(SIZES.len() * jobs, |index| {
        let (size, job) = (index / jobs, index % jobs);
        let split = |text: &Text| match libraries.get(job) {
            Some(_) => cutting
                .pieces(job, &text.utf16, Limit { unit: UTF8, max: SIZES[size] }, MARKDOWN, TRIMMED)
                .len(),
            None => peers[size].chunk_indices(&text.utf8).count(),
        };
        texts.iter().map(split).sum()
    });
    for (max, times) in SIZES.into_iter().zip(times.chunks(jobs)) {
        let (own, peer) = (&times[..jobs - 1], least(&times[jobs - 1..]));
        table.add(
            &max.to_string(),
            own.iter().map(|time| peer / time).chain([units as f64 / peer / 1e6]).collect(),
        );
    }
    table.summarize();

    let is_good = own.cut_blocks + own.lost + own.over + own.open == 0
        && 100 * own.on_heading <= own.pieces
        && own.pieces <= other.pieces;
    is_good.then_some(()).ok_or_else(|| "the Markdown cut misses its marks".into())
}
