//! The few code points around an offset that decide whether a word or a sentence ends there.
//!
//! unicode-segmentation reads UTF-8, and its time on a long run of spaces after a full stop is quadratic.
//! Giving it only what the rules can see makes the whole text's answer cost a constant, with no allocation.

/// No rule sees more code points than this on one side, once runs are shortened.
const SIDE_LEN: usize = 6;
const SIDE_BYTES: usize = SIDE_LEN * 4;

/// UTF-8 text that grows outwards from an offset.
pub struct Window {
    bytes: [u8; 2 * SIDE_BYTES],
    start: usize,
    end: usize,
}

fn encode(code_point: u32, bytes: &mut [u8; 4]) -> &[u8] {
    char::from_u32(code_point).unwrap_or(char::REPLACEMENT_CHARACTER).encode_utf8(bytes).as_bytes()
}

impl Window {
    pub fn new() -> Window {
        Window { bytes: [0; 2 * SIDE_BYTES], start: SIDE_BYTES, end: SIDE_BYTES }
    }

    #[inline(never)]
    pub fn prepend(&mut self, code_point: u32) {
        let bytes = &mut [0; 4];
        let bytes = encode(code_point, bytes);
        self.start -= bytes.len();
        self.bytes[self.start..][..bytes.len()].copy_from_slice(bytes);
    }

    #[inline(never)]
    pub fn append(&mut self, code_point: u32) {
        let bytes = &mut [0; 4];
        let bytes = encode(code_point, bytes);
        self.bytes[self.end..][..bytes.len()].copy_from_slice(bytes);
        self.end += bytes.len();
    }

    /// Whether one of the segments that `segment` finds starts at the offset.
    pub fn breaks<'a, S>(&'a self, segment: impl FnOnce(&'a str) -> S) -> bool
    where
        S: Iterator<Item = (usize, &'a str)>,
    {
        let text = str::from_utf8(&self.bytes[self.start..self.end]);
        text.is_ok_and(|text| segment(text).any(|(start, _)| start == SIDE_BYTES - self.start))
    }
}
