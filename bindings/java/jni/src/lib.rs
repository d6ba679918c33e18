//! The native methods of `io.textel.Native`, over textel's safe API. One module a job, as in the core.
//!
//! - Text is copied out of the JVM a window at a time and is never pinned. So the collector can run during any
//!   call, and an array that another thread writes to is never seen through a Rust reference.
//! - Java checks nulls and ranges before it calls. The argument types have private fields, so only the JVM
//!   makes them, and the methods themselves need no `unsafe`.
//! - No state outlives a call, so nothing keeps a class loader alive.
//! - No name in the Java package is known here, so the package can be relocated.

#![deny(unsafe_code)]
// A method takes its Java arguments one by one, since reading them from an object costs a JNI call each.
#![allow(clippy::too_many_arguments)]

mod compare;
mod cut;
#[allow(unsafe_code)]
mod jvm;
mod measure;
mod rewrite;
mod segment;

use jni_sys::jint;

use jvm::{Array, Call, Registry, Result, array};

/// Goes up, with `Native.REVISION`, whenever a native method is added or changed.
const REVISION: jint = 3;

fn register(natives: &Registry) {
    natives.add(c"handshake", handshake);
    natives.add(c"about", about);
    segment::register(natives);
    measure::register(natives);
    rewrite::register(natives);
    compare::register(natives);
    cut::register(natives);
}

fn handshake(_: &Call) -> Result<jint> {
    Ok(REVISION)
}

fn about(call: &Call, topic: jint) -> Result<Array<u16>> {
    let answer = [textel::VERSION, textel::UNICODE_VERSION, textel::kernel()][topic as usize];
    Array::of(call, &array::collect(answer.encode_utf16())?)
}
