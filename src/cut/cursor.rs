//! Where a split has got to.

use super::markdown::State;
use crate::base::MAX_LEN;
use crate::unicode::look_back::FlagAnchor;

/// How far a split has got. The default is the start of the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    /// The piece before, or with [`Layout::Lines`](super::Layout::Lines) the rest of its line.
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) cluster_flags: FlagAnchor,
    pub(super) word_flags: FlagAnchor,
    /// With a terminal limit, the units of escape sequences in the text, and before `start`. The offsets above do
    /// not count them.
    pub(super) hidden: usize,
    pub(super) hidden_before: usize,
    /// What is open in Markdown at `start`.
    pub(super) blocks: State,
}

/// Marks the bits of a cursor that has more than four offsets.
const PACKED: u64 = 1 << 63;

impl Cursor {
    /// The cursor as plain numbers, for a host that cannot hold a Rust value. They are not a format to store.
    ///
    /// With escape sequences or Markdown, the text must be at most [`MAX_LEN`] long.
    pub fn to_bits(&self) -> [u64; 4] {
        let Cursor { start, end, cluster_flags, word_flags, hidden, hidden_before, blocks } = *self;
        if hidden == 0 && blocks == State::default() {
            return [start, end, cluster_flags.0, word_flags.0].map(|offset| offset as u64);
        }
        if end.max(hidden) > MAX_LEN {
            return [u64::MAX >> 1; 4];
        }
        // An anchor only saves time, so one that is far away may go.
        let near =
            |anchor: FlagAnchor| i16::try_from(anchor.0 as i64 - end as i64).unwrap_or(i16::MIN) as u16;
        let anchors = u64::from(near(cluster_flags)) << 16 | u64::from(near(word_flags));
        let (containers, leaf) = blocks.to_bits();
        let pair = |high: usize, low: usize| (high as u64) << 32 | low as u64;
        [PACKED | pair(start, end), pair(hidden, hidden_before), anchors << 32 | u64::from(leaf), containers]
    }

    /// The reverse of [`to_bits`](Cursor::to_bits). All zeros are the start of the text.
    pub fn from_bits(bits: [u64; 4]) -> Cursor {
        if bits[0] & PACKED == 0 {
            let [start, end, clusters, words] = bits.map(|offset| offset.try_into().unwrap_or(usize::MAX));
            let (cluster_flags, word_flags) = (FlagAnchor(clusters), FlagAnchor(words));
            return Cursor { start, end, cluster_flags, word_flags, ..Cursor::default() };
        }
        let halves = |bits: u64| ((bits >> 32) as usize, bits as u32 as usize);
        let ((start, end), (hidden, hidden_before)) = (halves(bits[0] & !PACKED), halves(bits[1]));
        let anchor = |shift: u32| match (bits[2] >> shift) as i16 {
            i16::MIN => FlagAnchor(0),
            distance => FlagAnchor(end.saturating_add_signed(distance.into())),
        };
        let blocks = State::from_bits(bits[3], bits[2] as u32);
        Cursor {
            start,
            end,
            cluster_flags: anchor(48),
            word_flags: anchor(32),
            hidden,
            hidden_before,
            blocks,
        }
    }

    /// Whether it can be a cursor of a text of `len` units.
    pub(super) fn is_within(&self, len: usize) -> bool {
        let farthest = self.end.max(self.cluster_flags.0).max(self.word_flags.0);
        self.start <= self.end
            && self.hidden_before <= self.hidden
            && len.checked_sub(self.hidden).is_some_and(|shown| farthest <= shown)
    }
}
