//! Splitting into paragraphs beside text-splitter, and wrapping beside textwrap. Both get UTF-8 ready-made.

use text_splitter::{ChunkConfig, ChunkSizer, TextSplitter};
use textwrap::{Options, WrapAlgorithm};

use crate::library::{Library, Limit, UTF8, result};
use crate::measure::against_peers;
use crate::texts::Text;

#[repr(C)]
struct Splitter {
    size: usize,
    limits: *const Limit,
    limit_count: usize,
    cut: u32,
    oversize: u32,
    overlap: Limit,
    layout: u32,
    reserved: u32,
}

type Pieces = unsafe extern "C" fn(
    *const u16,
    usize,
    *const Splitter,
    *mut [u64; 4],
    *mut [u32; 2],
    usize,
    *mut usize,
) -> i32;

type Format = unsafe extern "C" fn(
    *const u16,
    usize,
    *const Splitter,
    *mut u16,
    usize,
    *mut u32,
    usize,
    *mut usize,
    *mut usize,
) -> i32;

const COLUMN: u32 = 4;
pub const WRAP: u32 = 4;
const PARAGRAPH: u32 = 6;
pub const TRIMMED: u32 = 1;
pub const LINES: u32 = 2;

pub struct Bytes;

impl ChunkSizer for Bytes {
    fn size(&self, chunk: &str) -> usize {
        chunk.len()
    }
}

impl Splitter {
    fn new(limit: &Limit, cut: u32, layout: u32) -> Splitter {
        let (size, overlap) = (size_of::<Splitter>(), Limit { unit: 0, max: 0 });
        Splitter { size, limits: limit, limit_count: 1, cut, oversize: 0, overlap, layout, reserved: 0 }
    }
}

/// Each kernel's functions, and room for their results.
pub struct Cutting {
    functions: Vec<(Pieces, Format)>,
    ranges: Vec<[u32; 2]>,
    units: Vec<u16>,
    ends: Vec<u32>,
}

impl Cutting {
    pub fn new(libraries: &[Library], texts: &[Text]) -> Cutting {
        // SAFETY: the types are those of textel.h.
        let functions = |library: &Library| unsafe {
            (library.function("textel_pieces"), library.function("textel_format_pieces"))
        };
        let len = 1 + texts.iter().map(|text| text.utf16.len()).max().unwrap_or(0);
        Cutting {
            functions: libraries.iter().map(functions).collect(),
            ranges: vec![[0; 2]; len],
            units: vec![0; 3 * len],
            ends: vec![0; len],
        }
    }

    pub fn pieces(
        &mut self,
        kernel: usize,
        text: &[u16],
        limit: Limit,
        cut: u32,
        layout: u32,
    ) -> &[[u32; 2]] {
        let (pieces, splitter, out) =
            (self.functions[kernel].0, Splitter::new(&limit, cut, layout), &mut self.ranges);
        // SAFETY: each pointer and its length come from one slice.
        let count = result(|n| unsafe {
            pieces(text.as_ptr(), text.len(), &splitter, &mut [0; 4], out.as_mut_ptr(), out.len(), n)
        });
        &out[..count]
    }

    /// The units of the pieces, and where each ends.
    pub fn format(
        &mut self,
        kernel: usize,
        text: &[u16],
        limit: Limit,
        cut: u32,
        layout: u32,
    ) -> (&[u16], &[u32]) {
        let (Cutting { functions, units, ends, .. }, splitter) = (self, Splitter::new(&limit, cut, layout));
        let (out, capacity) = (units.as_mut_ptr(), units.len());
        // SAFETY: each pointer and its length come from one slice.
        let count = result(|n| unsafe {
            functions[kernel].1(
                text.as_ptr(),
                text.len(),
                &splitter,
                out,
                capacity,
                ends.as_mut_ptr(),
                ends.len(),
                &mut 0,
                n,
            )
        });
        (units, &ends[..count])
    }
}

pub fn run(libraries: &[Library], corpus: &[Text]) {
    let mut cutting = Cutting::new(libraries, corpus);
    let mut pieces =
        |kernel, text: &[u16], limit, cut, layout| cutting.pieces(kernel, text, limit, cut, layout).len();

    // text-splitter prefers line ends to sentence ends, so with a sentence on each line it would look for none.
    let prose = |text: &Text| {
        let lines: Vec<_> = text.utf8.lines().collect();
        Text::new(&text.name, lines.chunks(12).map(|paragraph| paragraph.join(" ") + "\n\n").collect())
    };
    let (paragraphs, chunker) = (
        corpus.iter().map(prose).collect::<Vec<_>>(),
        TextSplitter::new(ChunkConfig::new(1000).with_sizer(Bytes)),
    );
    for (title, texts) in [("paragraphs of 12 lines", &paragraphs[..]), ("the files as they are", corpus)] {
        against_peers(
            &format!("Trimmed pieces of 1,000 bytes, {title}"),
            libraries,
            &["text-splitter"],
            texts,
            |text, job| {
                if job < libraries.len() {
                    pieces(job, &text.utf16, Limit { unit: UTF8, max: 1000 }, PARAGRAPH, TRIMMED)
                } else {
                    chunker.chunk_indices(&text.utf8).count()
                }
            },
        );
    }

    let options = Options::new(80).wrap_algorithm(WrapAlgorithm::FirstFit);
    against_peers("Wrapping at 80 columns", libraries, &["textwrap"], corpus, |text, job| {
        if job < libraries.len() {
            pieces(job, &text.utf16, Limit { unit: COLUMN, max: 80 }, WRAP, LINES)
        } else {
            textwrap::wrap(&text.utf8, &options).len()
        }
    });
}
