//! Escape sequences, by the letter of their definition.

/// The length of the sequence that `text` begins with, if it is finished.
fn sequence_len(text: &[u16]) -> Option<usize> {
    let is_any_of = |unit: u16, units: &str| units.encode_utf16().any(|other| other == unit);
    let past = |from: usize, first: u16, last: u16| {
        from + text[from..].iter().take_while(|unit| (first..=last).contains(unit)).count()
    };
    let control = |from| past(past(from, 0x30, 0x3F), 0x20, 0x2F);
    let (last, least_final) = match *text {
        [0x9B, ..] => (control(1), 0x40),
        [0x1B, 0x5B, ..] => (control(2), 0x40),
        [0x1B, second, ..] if is_any_of(second, "]PX^_") => {
            let stops = "\x1B\x07\u{9C}\n\r\x0B\x0C\u{85}\u{2028}\u{2029}";
            let stop = (2..text.len()).find(|&at| is_any_of(text[at], stops))?;
            return match text[stop..] {
                [0x07 | 0x9C, ..] => Some(stop + 1),
                [0x1B, 0x5C, ..] => Some(stop + 2),
                _ => None,
            };
        }
        [0x1B, ..] => (past(1, 0x20, 0x2F), 0x30),
        _ => return None,
    };
    (least_final..=0x7E).contains(text.get(last)?).then_some(last + 1)
}

/// For each offset, how many units show before it, or `None` inside a sequence.
pub fn shown_before(text: &[u16]) -> Vec<Option<usize>> {
    let (mut offsets, mut shown) = (vec![Some(0)], 0);
    while let Some(&unit) = text.get(offsets.len() - 1) {
        let len = sequence_len(&text[offsets.len() - 1..]).unwrap_or(1);
        shown += usize::from(unit != 0x1B && unit != 0x9B);
        offsets.extend(std::iter::repeat_n(None, len - 1).chain([Some(shown)]));
    }
    offsets
}

pub fn strip(text: &[u16]) -> Vec<u16> {
    let shown = shown_before(text);
    let shows = |&at: &usize| shown[at].is_some_and(|before| shown[at + 1] == Some(before + 1));
    (0..text.len()).filter(shows).map(|at| text[at]).collect()
}
