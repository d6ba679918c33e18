//! The units that can keep a cluster from being one unit long. Most blocks of most text have none.
//!
//! Pictographs, Hangul syllables and Latin-1 controls are not among them: they matter only beside one that is.

use std::ops::RangeInclusive;

#[cfg(target_arch = "x86_64")]
use super::ByteSet;
use crate::base::utf16;
use crate::unicode::class::Class;

#[inline(always)]
pub const fn is_notable(unit: u16) -> bool {
    match Class::of(unit as u32) {
        Class::Other | Class::Pictograph | Class::Lv | Class::Lvt => utf16::is_surrogate(unit),
        Class::Control | Class::Lf => unit > 0xFF,
        _ => true,
    }
}

/// Dashes, quotation marks and the ellipsis.
pub const PLAIN_PUNCTUATION: RangeInclusive<u16> = 0x2010..=0x2027;

/// The page of conjoining jamo.
pub const JAMO_PAGE: u8 = 0x11;

/// The page of dashes, quotes and the ellipsis, and where they end. Text in any script has them.
pub const PUNCTUATION_PAGE: u8 = 0x20;
const PUNCTUATION_END: u8 = 0x28;

/// For each high byte, a short range of low bytes that holds its notable units. It may wrap round.
#[repr(C, align(64))]
pub struct Ranges {
    pub first: [u8; 256],
    /// 255 stands for the whole page.
    pub len: [u8; 256],
}

pub static RANGES: Ranges = {
    let mut ranges = Ranges { first: [0; 256], len: [0; 256] };
    let mut page = 0;
    while page < 256 {
        // The range is what the longest gap leaves. A second round finds a gap that wraps.
        let (mut low, mut gap, mut longest_gap) = (0, 0, 0);
        while low < 512 && longest_gap < 256 {
            gap = if is_notable((page << 8 | low & 0xFF) as u16) { 0 } else { gap + 1 };
            low += 1;
            if gap > longest_gap && (page != PUNCTUATION_PAGE as usize || low as u8 == PUNCTUATION_END) {
                (longest_gap, ranges.first[page]) = (gap, low as u8);
            }
        }
        ranges.len[page] = if longest_gap == 0 { 255 } else { (256 - longest_gap) as u8 };
        page += 1;
    }
    assert!(ranges.first[0] == b'\r' && ranges.len[0] == 1, "the kernels take CR for all that Latin-1 has");
    ranges
};

/// `RANGES` for a few pages, in tables that are small enough for a shuffle of 16 entries.
#[cfg(target_arch = "x86_64")]
pub struct Slots {
    /// The pages that have a notable unit. Those with no slot are taken to have nothing else.
    pub notable_pages: ByteSet,
    /// A page has the slot `page ^ keys[page >> 4]`.
    pub keys: [u8; 16],
    pub pages: [u8; 16],
    /// A low byte is past its page's range if, plus `shifts` and as a signed number, it is more than `lasts`.
    pub shifts: [u8; 16],
    pub lasts: [u8; 16],
}

#[cfg(target_arch = "x86_64")]
pub static SLOTS: Slots = {
    // Latin-1, Greek, Cyrillic, Armenian and Hebrew, Georgian, Ethiopic, punctuation, Hangul and wide forms.
    const PAGES: [u8; 11] = [0x00, 0x03, 0x04, 0x05, 0x10, 0x13, 0x20, 0x30, 0xD7, 0xFE, 0xFF];
    let keys = [0, 0x18, 0x21, 0x32, 0x40, 0x50, 0x60, 0x70, 0x80, 0x90, 0xA0, 0xB0, 0xC0, 0xD0, 0xE0, 0xF0];
    let mut slots =
        Slots { notable_pages: ByteSet::EMPTY, keys, pages: [0; 16], shifts: [0; 16], lasts: [0; 16] };
    let mut index = 0;
    while index < 256 {
        if RANGES.len[index] > 0 {
            slots.notable_pages.insert(index as u8);
        }
        if index < PAGES.len() {
            let page = PAGES[index] as usize;
            let (slot, len) = (page ^ keys[page >> 4] as usize, RANGES.len[page]);
            assert!(slots.pages[slot] == 0 && len > 0 && len < 255);
            slots.pages[slot] = page as u8;
            (slots.shifts[slot], slots.lasts[slot]) =
                (0x80u8.wrapping_sub(RANGES.first[page]), len.wrapping_add(0x7F));
        }
        index += 1;
    }
    slots
};
