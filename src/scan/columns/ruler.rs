//! What a count of columns is asked to do.

use crate::scan::lanes::block::Block;
use crate::scan::lanes::{ByteSet, Lanes};

#[derive(Clone, Copy)]
pub struct Ruler {
    /// Characters of ambiguous width are wide.
    pub cjk: bool,
    /// It stops before a tab, or a control that starts an escape sequence.
    pub stops_at_controls: bool,
}

#[inline(always)]
pub const fn is_terminal_control(unit: u16) -> bool {
    (unit == 0x09) | (unit & !0x80 == 0x1B)
}

static TERMINAL_CONTROLS: ByteSet = {
    let (mut set, mut unit) = (ByteSet::EMPTY, 0);
    while unit < 256 {
        set.insert_if(is_terminal_control(unit), unit as u8);
        unit += 1;
    }
    set
};

impl Ruler {
    /// The lanes that it stops before.
    #[inline(always)]
    pub fn stops<V: Lanes>(self, block: &Block<V>) -> u64 {
        if self.stops_at_controls { block.high.equals(0) & block.low.in_set(&TERMINAL_CONTROLS) } else { 0 }
    }
}
