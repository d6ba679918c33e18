//! Text that arrives in buffers.

use libc::size_t;

use crate::ffi::call::{Wide, decode, guard, guard_long, report_size};
use crate::ffi::types::*;
use crate::segment::{Progress, Stream};

/// Starts a stream, which finds the boundaries of text that arrives in buffers cut anywhere.
///
/// The boundaries of all calls together, textel_stream_finish() included, are those of the whole text, from 0
/// to its length. The stream has no limit on that length.
///
/// It finds clusters or code points. The other kinds look ahead without bound, and are TEXTEL_INVALID_ARGUMENT:
/// use textel_settled_boundary() for them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_stream_init(
    kind: textel_boundary,
    stream: *mut textel_stream,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let stream = unsafe { call.wide(stream)? };
        stream.0.opaque = Stream::try_new(decode(kind)?)?.to_bits();
        Ok(())
    })
}

/// Reads the next buffer, and writes the boundaries that no further text can change. It stops early when
/// `out` is full. With a capacity of 0 it reads the whole buffer and only counts them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_stream_feed(
    stream: *mut textel_stream,
    text: *const u16,
    len: size_t,
    out: *mut u64,
    capacity: size_t,
    progress: *mut textel_progress,
) -> textel_status {
    guard(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (text, stream, out, progress) = unsafe {
            (
                call.text(text, len)?,
                call.wide(stream)?,
                call.output(out.cast::<Wide<u64>>(), capacity)?,
                call.wide(progress)?,
            )
        };
        let mut state = Stream::from_bits(stream.0.opaque)?;
        let Progress { consumed, boundaries, settled } = state.feed_slice(text, out);
        progress.0 = textel_progress { consumed, boundaries, settled };
        stream.0.opaque = state.to_bits();
        Ok(())
    })
}

/// Ends the text, and writes its last boundaries: at most two. The stream starts anew, or with
/// TEXTEL_BUFFER_TOO_SMALL stays as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn textel_stream_finish(
    stream: *mut textel_stream,
    out: *mut u64,
    capacity: size_t,
    needed: *mut size_t,
) -> textel_status {
    guard_long(|call| {
        // SAFETY: the caller vouches for its pointers.
        let (stream, out, needed) = unsafe {
            (call.wide(stream)?, call.output(out.cast::<Wide<u64>>(), capacity)?, call.result(needed)?)
        };
        let mut state = Stream::from_bits(stream.0.opaque)?;
        report_size(state.finish_into(out), needed)?;
        stream.0.opaque = state.to_bits();
        Ok(())
    })
}
