//! Writes a byte for each code point as a `Table`.

const CODE_POINTS: usize = 0x11_0000;
const ROW_LEN: usize = 128;
const ROWS_IN_A_PLANE: usize = 0x1_0000 / ROW_LEN;

/// The different chunks of `values`, and for each chunk its place among them.
fn share<T: PartialEq>(values: &[T], chunk_len: usize) -> (Vec<&[T]>, Vec<usize>) {
    let mut different = Vec::new();
    let place = |chunk| {
        different.iter().position(|known| *known == chunk).unwrap_or_else(|| {
            different.push(chunk);
            different.len() - 1
        })
    };
    let places = values.chunks(chunk_len).map(place).collect();
    (different, places)
}

fn joined(numbers: &[usize]) -> String {
    numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

pub fn source(code: impl Fn(u32) -> u8) -> String {
    source_of_several(&[("", &code)])
}

/// What a table's name starts with, and its byte for each code point.
type Prefixed<'a> = (&'a str, &'a dyn Fn(u32) -> u8);

/// Tables that share the rows in which they agree.
pub fn source_of_several(tables: &[Prefixed]) -> String {
    let codes: Vec<u8> = tables.iter().flat_map(|(_, code)| (0..CODE_POINTS as u32).map(code)).collect();
    let (rows, row_numbers) = share(&codes, ROW_LEN);

    let mut source = String::from("use crate::unicode::table::{ByteRow, Table};\n\n");
    for ((prefix, _), row_numbers) in tables.iter().zip(row_numbers.chunks(CODE_POINTS / ROW_LEN)) {
        let (planes, plane_numbers) = share(row_numbers, ROWS_IN_A_PLANE);
        let fields = format!("plane_numbers: &{prefix}PLANE_NUMBERS, planes: &{prefix}PLANES, rows: &ROWS");
        source += &format!("pub const {prefix}TABLE: Table = Table {{ {fields} }};\n\n");
        source += &format!("static {prefix}PLANE_NUMBERS: [u8; 17] = [{}];\n\n", joined(&plane_numbers));
        source += &format!("static {prefix}PLANES: [[u16; {ROWS_IN_A_PLANE}]; {}] = [\n", planes.len());
        for plane in planes {
            let lines: Vec<_> = plane.chunks(64).map(joined).collect();
            source += &format!("    [{}],\n", lines.join(",\n     "));
        }
        source += "];\n\n";
    }
    source += &format!("static ROWS: [ByteRow; {}] = [\n", rows.len());
    for (number, row) in rows.iter().enumerate() {
        let first_use = row_numbers.iter().position(|&used| used == number).unwrap() * ROW_LEN % CODE_POINTS;
        let bytes = row.escape_ascii().to_string().replace("\\x00", "\\0");
        source += &format!("    ByteRow(*b\"{bytes}\"), // U+{first_use:04X}\n");
    }
    source + "];\n"
}
