//! Returns text to Java. `io.textel.Scratch` is the other half.

use std::mem::MaybeUninit;

use textel::Error;

use super::array::{self, Array};
use super::call::{Call, Result};
use super::registry::java_types;

/// `Scratch.LENGTH` in Java.
const LEN: usize = 1024;

/// The thread's `char[]` for short results, since JNI takes longer to allocate an array than to fold a line.
///
/// A result is null if it equals the text; this array, holding the length and then the units; or a new array.
#[repr(transparent)]
pub struct Scratch(Array<u16>);

java_types!(Scratch = "[C");

impl Scratch {
    pub const UNCHANGED: Array<u16> = Array::NULL;

    /// The result of one of the core's `…_into` functions, which `fill` calls again if it needs more room.
    pub fn rewrite(
        self,
        call: &Call,
        text: &[u16],
        fill: &dyn Fn(&mut [u16]) -> textel::Result<usize>,
    ) -> Result<Array<u16>> {
        let mut capacity = text.len() + text.len() / 2 + 128;
        if text.len() < LEN {
            let mut buffer = [MaybeUninit::uninit(); LEN];
            // Hangul triples when it is decomposed, and the kernels are fastest with room to spare.
            let out = array::zero(&mut buffer[..LEN.min(3 * text.len() + 130)]);
            match fill(&mut out[1..]) {
                Err(Error::BufferTooSmall { needed }) => capacity = needed,
                len => return self.deliver(call, text, &mut out[..=len?]),
            }
        }
        let mut out = array::zeroed(capacity)?;
        let len = match fill(&mut out) {
            Err(Error::BufferTooSmall { needed }) if needed > textel::MAX_LEN => {
                return Err(super::Failure::TooLarge);
            }
            Err(Error::BufferTooSmall { needed }) => {
                out = array::zeroed(needed)?;
                fill(&mut out)?
            }
            len => len?,
        };
        if out[..len] == *text { Ok(Self::UNCHANGED) } else { Array::of(call, &out[..len]) }
    }

    /// A result that has been made already.
    pub fn give(self, call: &Call, text: &[u16], result: &[u16]) -> Result<Array<u16>> {
        if result.len() >= LEN {
            return if result == text { Ok(Self::UNCHANGED) } else { Array::of(call, result) };
        }
        let mut buffer = [MaybeUninit::uninit(); LEN];
        let out = array::zero(&mut buffer[..=result.len()]);
        out[1..].copy_from_slice(result);
        self.deliver(call, text, out)
    }

    /// The result follows a free slot in `out`.
    #[inline(always)]
    fn deliver(self, call: &Call, text: &[u16], out: &mut [u16]) -> Result<Array<u16>> {
        if out[1..] == *text {
            return Ok(Self::UNCHANGED);
        }
        out[0] = out.len() as u16 - 1;
        self.0.write(call, 0, out).map(|()| self.0)
    }
}
