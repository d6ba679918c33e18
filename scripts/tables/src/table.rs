//! Writes a byte for each code point as a `Table`.

use std::collections::{BTreeMap, BTreeSet};

const CODE_POINTS: usize = 0x11_0000;
const ROW_LEN: usize = 128;
const ROWS_IN_A_PLANE: usize = 0x1_0000 / ROW_LEN;

/// For each chunk, the one that goes after it and how far they overlap. The longest overlaps are taken first.
fn chain<T: Ord>(chunks: &[&[T]]) -> Vec<Option<(usize, usize)>> {
    let (mut next, mut firsts) = (vec![None; chunks.len()], BTreeSet::from_iter(0..chunks.len()));
    // For the last chunk of a chain its first, and the other way round.
    let mut other_end = Vec::from_iter(0..chunks.len());
    for overlap in (0..chunks[0].len()).rev() {
        for (last, chunk) in chunks.iter().enumerate() {
            let fits =
                |&first: &usize| first != other_end[last] && chunk.ends_with(&chunks[first][..overlap]);
            if let Some(first) = next[last].is_none().then(|| firsts.iter().copied().find(fits)).flatten() {
                next[last] = Some((first, overlap));
                firsts.remove(&first);
                let (head, tail) = (other_end[last], other_end[first]);
                (other_end[head], other_end[tail]) = (tail, head);
            }
        }
    }
    next
}

/// A short list that holds each chunk of `values`, and where each starts in it.
pub fn pack<T: Copy + Ord>(values: &[T], chunk_len: usize) -> (Vec<T>, Vec<u16>) {
    let different = Vec::from_iter(BTreeSet::from_iter(values.chunks(chunk_len)));
    let next = chain(&different);
    let first = (0..next.len()).find(|&index| next.iter().flatten().all(|&(later, _)| later != index));
    let (mut packed, mut starts) = (Vec::new(), BTreeMap::new());
    for (index, overlap) in std::iter::successors(first.zip(Some(0)), |&(index, _)| next[index]) {
        starts.insert(different[index], u16::try_from(packed.len() - overlap).expect("a small table"));
        packed.extend(&different[index][overlap..]);
    }
    (packed, values.chunks(chunk_len).map(|chunk| starts[chunk]).collect())
}

fn numbers(name: &str, numbers: &[u16]) -> String {
    let line = |numbers: &[u16]| numbers.iter().map(|number| format!("{number},")).collect::<String>();
    let lines: String = numbers.chunks(32).map(|numbers| format!("    {}\n", line(numbers))).collect();
    format!("static {name}: [u16; {}] = [\n{lines}];\n\n", numbers.len())
}

pub fn source(code: impl Fn(u32) -> u8) -> String {
    source_of_several(&[("", &code)])
}

/// What a table's name starts with, and its byte for each code point.
type Prefixed<'a> = (&'a str, &'a dyn Fn(u32) -> u8);

/// Tables that share the rows in which they agree.
pub fn source_of_several(tables: &[Prefixed]) -> String {
    let codes: Vec<u8> = tables.iter().flat_map(|(_, code)| (0..CODE_POINTS as u32).map(code)).collect();
    let (bytes, rows) = pack(&codes, ROW_LEN);
    let (basic_rows, other_rows): (Vec<_>, Vec<_>) =
        rows.chunks(CODE_POINTS / ROW_LEN).map(|rows| rows.split_at(ROWS_IN_A_PLANE)).unzip();
    let (other_rows, other_planes) = pack(&other_rows.concat(), ROWS_IN_A_PLANE);

    let mut source = String::from("use crate::unicode::table::Table;\n\n");
    for (((prefix, _), basic_rows), planes) in tables.iter().zip(basic_rows).zip(other_planes.chunks(16)) {
        let own = format!("basic_rows: &{prefix}BASIC_ROWS, other_planes: &{prefix}OTHER_PLANES");
        source += &format!(
            "pub const {prefix}TABLE: Table = Table {{ {own}, other_rows: &OTHER_ROWS, bytes: &BYTES }};\n\n"
        );
        source += &numbers(&format!("{prefix}BASIC_ROWS"), basic_rows);
        source += &numbers(&format!("{prefix}OTHER_PLANES"), planes);
    }
    source += &numbers("OTHER_ROWS", &other_rows);
    source += &format!("static BYTES: [u8; {}] = *b\"\\\n", bytes.len());
    for line in bytes.chunks(ROW_LEN) {
        // A string goes on after the spaces at the start of a line.
        let escaped = line.escape_ascii().to_string().replace("\\x00", "\\0").replace(' ', "\\x20");
        source += &format!("    {escaped}\\\n");
    }
    source + "\";\n"
}
