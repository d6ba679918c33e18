//! Copies code units out of the Java object that holds them. `io.textel.Source` is the other half.

use std::cell::Cell;
use std::mem::MaybeUninit;

use jni_sys::{jcharArray, jmethodID, jobject, jsize, jvalue};
use textel::Error;

use super::array::{self, COPY_LEN};
use super::call::{Call, Result};
use super::registry::java_types;

/// A `String`, a `char[]`, or a `Source.Copier` over any other `CharSequence`.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Holder(jobject);

/// From the top: two bits that say what the holder is, 31 of start and 31 of length.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Span(u64);

java_types!(Holder = "Ljava/lang/Object;", Span = "J");

const STRING: u64 = 0;
const ARRAY: u64 = 1;

/// A search for the first place of some kind goes in steps, so that it does not copy what lies far beyond it.
pub const STEP_LEN: usize = 512;
/// Up to this length, a whole text is copied to the stack.
pub const LINE_LEN: usize = 1024;

/// HotSpot widens a Latin-1 string one unit at a time for JNI, and with vectors in `String.getChars`. From this
/// length on, that pays for the call into Java.
const BULK_LEN: usize = 2048;
/// How much of a bulk copy is looked at first, to see whether the string can be Latin-1 at all.
const PROBE_LEN: usize = 32;

pub struct Source<'a> {
    call: &'a Call,
    holder: jobject,
    kind: u64,
    start: usize,
    len: usize,
    may_be_latin1: Cell<bool>,
    relay: Cell<Option<Relay>>,
}

/// The holder's `getChars`, and an array for it to write to. Both last until the native method returns.
#[derive(Clone, Copy)]
struct Relay {
    get_chars: jmethodID,
    array: jcharArray,
    capacity: usize,
}

impl<'a> Source<'a> {
    #[inline(always)]
    pub fn new(call: &'a Call, Holder(holder): Holder, Span(span): Span) -> Self {
        let (start, len) = ((span >> 31) as usize & textel::MAX_LEN, span as usize & textel::MAX_LEN);
        Source {
            call,
            holder,
            kind: span >> 62,
            start,
            len,
            may_be_latin1: Cell::new(true),
            relay: Cell::new(None),
        }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Writes every element of `out`, with the units from `offset` on.
    ///
    /// A `CharSequence` may throw. From then on the text reads as zeros, and the method ends in that exception.
    #[inline(never)]
    pub fn read<'b>(&self, offset: usize, out: &'b mut [MaybeUninit<u16>]) -> &'b [u16] {
        assert!(offset <= self.len && out.len() <= self.len - offset, "a read past the end of the text");
        if self.copy(self.start + offset, out).is_err() {
            return array::zero(out);
        }
        // SAFETY: `copy` wrote every element.
        unsafe { written(out) }
    }

    /// A step, and one more unit if the text goes on: it may be the second half of the step's last.
    pub fn step<'b>(&self, start: usize, buffer: &'b mut [MaybeUninit<u16>; STEP_LEN + 1]) -> &'b [u16] {
        self.read(start, &mut buffer[..(self.len - start).min(STEP_LEN + 1)])
    }

    /// The whole text, unless it is too long for the buffer. A slice is read faster than windows are.
    #[inline(always)]
    pub fn line<'b>(&self, buffer: &'b mut [MaybeUninit<u16>]) -> Option<&'b [u16]> {
        Some(self.read(0, buffer.get_mut(..self.len)?))
    }

    /// Runs `body` on the whole text, for the operations that need it in one piece.
    #[inline(always)]
    pub fn whole<R>(&self, body: impl FnOnce(&[u16]) -> Result<R>) -> Result<R> {
        let (mut line, long);
        body(if self.len <= LINE_LEN {
            line = [MaybeUninit::uninit(); LINE_LEN];
            self.read(0, &mut line[..self.len])
        } else {
            long = self.to_vec()?;
            &long
        })
    }

    pub fn to_vec(&self) -> Result<Vec<u16>> {
        let mut units = Vec::new();
        units.try_reserve_exact(self.len)?;
        for (index, part) in units.spare_capacity_mut()[..self.len].chunks_mut(COPY_LEN).enumerate() {
            self.copy(self.start + index * COPY_LEN, part)?;
        }
        // SAFETY: the loop wrote that many.
        unsafe { units.set_len(self.len) };
        Ok(units)
    }

    /// Like the three below, it writes every element of `out` or fails.
    #[inline(always)]
    fn copy(&self, start: usize, out: &mut [MaybeUninit<u16>]) -> Result<()> {
        match self.kind {
            STRING if out.len() >= BULK_LEN && self.may_be_latin1.get() => self.copy_latin1(start, out),
            STRING | ARRAY => self.copy_region(start, out),
            _ => self.copy_through_java(start, out),
        }
    }

    #[inline(always)]
    fn copy_region(&self, start: usize, out: &mut [MaybeUninit<u16>]) -> Result<()> {
        let (jni, env) = self.call.jni()?;
        let get_region = if self.kind == STRING { jni.GetStringRegion } else { jni.GetCharArrayRegion };
        // SAFETY: only `out` is written. Java derived the kind from the holder's type, and checked the span
        // against its length, which for a string or an array cannot change.
        unsafe { get_region(env, self.holder, start as jsize, out.len() as jsize, out.as_mut_ptr().cast()) };
        Ok(())
    }

    #[inline(never)]
    fn copy_latin1(&self, start: usize, out: &mut [MaybeUninit<u16>]) -> Result<()> {
        let is_latin1 = |units: &[u16]| units.iter().fold(0, |bits, unit| bits | unit) <= 0xFF;
        self.copy_region(start, &mut out[..PROBE_LEN])?;
        // SAFETY: those were just written.
        if !is_latin1(unsafe { written(&out[..PROBE_LEN]) }) {
            self.may_be_latin1.set(false);
            return self.copy_region(start, out);
        }
        self.copy_through_java(start, out)?;
        // SAFETY: all were just written.
        self.may_be_latin1.set(is_latin1(unsafe { written(out) }));
        Ok(())
    }

    #[inline(never)]
    fn copy_through_java(&self, start: usize, out: &mut [MaybeUninit<u16>]) -> Result<()> {
        let Relay { get_chars, array, .. } = self.relay_for(out.len())?;
        let (jni, env) = self.call.jni()?;
        let (start, len) = (start as jsize, out.len() as jsize);
        let arguments =
            [jvalue { i: start }, jvalue { i: start + len }, jvalue { l: array }, jvalue { i: 0 }];
        // SAFETY: the method is the holder's, and the arguments match its signature.
        unsafe { (jni.CallVoidMethodA)(env, self.holder, get_chars, arguments.as_ptr()) };
        self.call.check()?;
        // SAFETY: no exception is pending, and the array and `out` both have `len` units.
        unsafe { (jni.GetCharArrayRegion)(env, array, 0, len, out.as_mut_ptr().cast()) };
        Ok(())
    }

    fn relay_for(&self, len: usize) -> Result<Relay> {
        let (jni, env) = self.call.jni()?;
        let get_chars = match self.relay.take() {
            Some(relay) if relay.capacity >= len => {
                self.relay.set(Some(relay));
                return Ok(relay);
            }
            Some(small) => {
                // SAFETY: the reference is this call's, and its only copy has been taken.
                unsafe { (jni.DeleteLocalRef)(env, small.array) };
                small.get_chars
            }
            // SAFETY: the holder is not null, and the names are C strings.
            None => unsafe {
                let class = (jni.GetObjectClass)(env, self.holder);
                (jni.GetMethodID)(env, class, c"getChars".as_ptr(), c"(II[CI)V".as_ptr())
            },
        };
        self.call.check()?;
        // SAFETY: no exception is pending.
        let array = unsafe { (jni.NewCharArray)(env, len as jsize) };
        self.call.check()?;
        if array.is_null() {
            return Err(Error::OutOfMemory.into());
        }
        let relay = Relay { get_chars, array, capacity: len };
        self.relay.set(Some(relay));
        Ok(relay)
    }
}

/// # Safety
/// Every element has been written.
#[inline(always)]
unsafe fn written(units: &[MaybeUninit<u16>]) -> &[u16] {
    // SAFETY: the caller vouches for it, and the two types have one layout.
    unsafe { &*(std::ptr::from_ref(units) as *const [u16]) }
}
