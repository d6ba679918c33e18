//! Lengths in code points and in UTF-8 bytes.

use crate::base::utf16;
use crate::scan::lanes::block::Block;
use crate::scan::lanes::masks::{lanes_within, weigh};
use crate::scan::lanes::{BLOCK_LEN, Lanes, SHORT_LENS};
use crate::scan::{Advance, Job, Kernel};

impl Kernel {
    /// Passes `max` code points, or all if there are fewer.
    pub fn skip_code_points(self, text: &[u16], max: usize) -> Advance {
        self.skip_weighed::<false>(text, max)
    }

    /// Passes as many code points as fit in `max` UTF-8 bytes.
    pub fn skip_utf8(self, text: &[u16], max: usize) -> Advance {
        self.skip_weighed::<true>(text, max)
    }

    #[inline(always)]
    fn skip_weighed<const UTF8: bool>(self, text: &[u16], max: usize) -> Advance {
        match SHORT_LENS.contains(&text.len()).then(|| self.run(WeighShort::<UTF8>(text))) {
            Some(amount) if amount <= max => Advance { units: text.len(), amount },
            _ => self.run(Skip::<UTF8> { text, max }),
        }
    }
}

/// The first half of a pair takes all its weight, so that no count stops between the two.
#[inline(always)]
fn weights<V: Lanes, const UTF8: bool>(block: &Block<V>) -> [u64; 4] {
    let second_halves = block.second_halves() & block.filled;
    let firsts = block.filled & !second_halves;
    match UTF8 {
        true => [firsts, firsts & !block.ascii(), firsts & block.high.has(0xF8), second_halves >> 1],
        false => [firsts, 0, 0, 0],
    }
}

/// The weight of all of a text whose length is in [`SHORT_LENS`].
struct WeighShort<'a, const UTF8: bool>(&'a [u16]);

impl<const UTF8: bool> Job for WeighShort<'_, UTF8> {
    type Output = usize;

    fn scalar(self) -> usize {
        Skip::<UTF8> { text: self.0, max: usize::MAX }.scalar().amount
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> usize {
        // SAFETY: the caller vouches for the instruction set, and `skip_weighed` has checked the length.
        weigh(&weights::<_, UTF8>(&unsafe { Block::<V>::load_short(self.0) }), u64::MAX)
    }
}

/// Passes code points up to a total weight of `max`: their UTF-8 length if `UTF8`, otherwise 1 each.
struct Skip<'a, const UTF8: bool> {
    text: &'a [u16],
    max: usize,
}

impl<const UTF8: bool> Job for Skip<'_, UTF8> {
    type Output = Advance;

    #[inline(never)]
    fn scalar(self) -> Advance {
        let Skip { text, max } = self;
        let weight = |code_point| if UTF8 { utf16::utf8_len(code_point) } else { 1 };
        let mut amount = 0;
        for (units, code_point) in utf16::forwards(text, 0..text.len()) {
            if weight(code_point) > max - amount {
                return Advance { units, amount };
            }
            amount += weight(code_point);
        }
        Advance { units: text.len(), amount }
    }

    #[inline(always)]
    unsafe fn vector<V: Lanes>(self) -> Advance {
        let Skip { text, max } = self;
        if text.len() < V::MIN_LEN {
            return self.scalar();
        }
        // Much text is all ASCII, and then no block waits for the length of the one before.
        let blocks = text[..text.len().min(max)].as_chunks().0.iter();
        // SAFETY: the caller vouches for the instruction set.
        let mut start = BLOCK_LEN * blocks.take_while(|units| unsafe { V::are_ascii(units) }).count();
        let mut amount = start;
        while start < text.len() {
            // SAFETY: the caller vouches for the instruction set.
            let mut block = unsafe { Block::<V>::load(text, start) };
            block.keep_pair_whole();
            let weights = &weights::<V, UTF8>(&block);
            let weight = weigh(weights, u64::MAX);
            if weight > max - amount {
                let lanes = lanes_within(weights, max - amount);
                return Advance { units: start + lanes, amount: amount + weigh(weights, (1 << lanes) - 1) };
            }
            amount += weight;
            start += block.len;
        }
        Advance { units: text.len(), amount }
    }
}
