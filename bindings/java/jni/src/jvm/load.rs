//! The library's one export, which binds the native methods to the class that is loading it.
//!
//! A JAR may hold that class under any name, beside other copies under other names. JNI passes `JNI_OnLoad` no
//! argument, so the class is found on the stack, which needs no lock and no permission, and changes nothing.

use std::ffi::{CStr, c_void};
use std::ptr::{null, null_mut};

use jni_sys::{JNI_ERR, JNI_OK, JNI_VERSION_1_6, JavaVM, jclass, jint, jobject};

use super::array;
use super::call::{Call, Env, Result, guard};
use super::registry::Registry;

/// The method of `Native` that loads the library.
const LOADING_METHOD: &[u8] = b"loadTextelJni\0";

/// The classes in which OpenJDK notes who is loading a library: from version 15 on, and before.
const OPENJDK_RECORDS: [&CStr; 2] =
    [c"jdk/internal/loader/NativeLibraries", c"java/lang/ClassLoader$NativeLibrary"];

#[unsafe(no_mangle)]
extern "system" fn JNI_OnLoad(vm: *mut JavaVM, _: *mut c_void) -> jint {
    let mut env = null_mut();
    // SAFETY: the JVM passes itself, and every JVM has the functions of JNI 1.2.
    if unsafe { ((**vm).v1_2.GetEnv)(vm, &mut env, JNI_VERSION_1_6) } != JNI_OK {
        return JNI_ERR;
    }
    // A panic's message goes into its exception, not onto the host's standard error. The hook belongs to this
    // library's own copy of the standard library.
    std::panic::set_hook(Box::new(|_| ()));
    // SAFETY: the JVM just gave this thread's environment.
    guard(unsafe { Env::from_raw(env.cast()) }, |call| {
        let class = match class_on_stack(call)? {
            None => class_on_record(call)?,
            found => found,
        };
        if let Some(class) = class {
            crate::register(&Registry::new(call, class));
        }
        Ok(())
    });
    JNI_VERSION_1_6
}

fn class_on_stack(call: &Call) -> Result<Option<jclass>> {
    let (jni, env) = call.jni()?;
    let frames = stack_trace(call)?;
    // SAFETY: the frames are an array of objects that are not null, each step is checked, and a frame is not used
    // once its reference is deleted. In `JNI_OnLoad`, `FindClass` asks the class loader that loads the library.
    unsafe {
        let frame_class = call.checked((jni.FindClass)(env, c"java/lang/StackTraceElement".as_ptr()))?;
        for index in 0..(jni.GetArrayLength)(env, frames) {
            let frame = call.checked((jni.GetObjectArrayElement)(env, frames, index))?;
            if name_in(call, frame_class, frame, c"getMethodName")? == LOADING_METHOD {
                let mut name = name_in(call, frame_class, frame, c"getClassName")?;
                name.iter_mut().filter(|byte| **byte == b'.').for_each(|byte| *byte = b'/');
                return call.checked(Some((jni.FindClass)(env, name.as_ptr().cast())));
            }
            (jni.DeleteLocalRef)(env, frame);
        }
    }
    Ok(None)
}

/// `new Throwable().getStackTrace()`.
fn stack_trace(call: &Call) -> Result<jobject> {
    let (jni, env) = call.jni()?;
    // SAFETY: the names are C strings, neither method takes an argument, and each step is checked.
    unsafe {
        let class = call.checked((jni.FindClass)(env, c"java/lang/Throwable".as_ptr()))?;
        let new = call.checked((jni.GetMethodID)(env, class, c"<init>".as_ptr(), c"()V".as_ptr()))?;
        let throwable = call.checked((jni.NewObjectA)(env, class, new, null()))?;
        let (name, signature) = (c"getStackTrace".as_ptr(), c"()[Ljava/lang/StackTraceElement;".as_ptr());
        let get_stack_trace = call.checked((jni.GetMethodID)(env, class, name, signature))?;
        call.checked((jni.CallObjectMethodA)(env, throwable, get_stack_trace, null()))
    }
}

/// The string that a frame's getter gives, in JNI's UTF-8 and with a 0 at its end.
///
/// # Safety
/// `frame` is of `class`, and the getter never returns null.
unsafe fn name_in(call: &Call, class: jclass, frame: jobject, getter: &CStr) -> Result<Vec<u8>> {
    let (jni, env) = call.jni()?;
    // SAFETY: the caller vouches for the objects, and each step is checked. The bytes end in 0 and last until they
    // are released.
    unsafe {
        let signature = c"()Ljava/lang/String;".as_ptr();
        let method = call.checked((jni.GetMethodID)(env, class, getter.as_ptr(), signature))?;
        let name = call.checked((jni.CallObjectMethodA)(env, frame, method, null()))?;
        let bytes = call.checked((jni.GetStringUTFChars)(env, name, null_mut()))?;
        if bytes.is_null() {
            return Err(textel::Error::OutOfMemory.into());
        }
        let copy = array::collect(CStr::from_ptr(bytes).to_bytes_with_nul().iter().copied());
        (jni.ReleaseStringUTFChars)(env, name, bytes);
        (jni.DeleteLocalRef)(env, name);
        copy
    }
}

/// For a JVM that was told to keep no stack traces. It asks what HotSpot's own `FindClass` asks.
fn class_on_record(call: &Call) -> Result<Option<jclass>> {
    let (jni, env) = call.jni()?;
    let (name, signature) = (c"getFromClass".as_ptr(), c"()Ljava/lang/Class;".as_ptr());
    for record in OPENJDK_RECORDS {
        // SAFETY: the names are C strings, the method takes no argument, and what a failed look-up threw is
        // cleared before the next call.
        unsafe {
            let class = (jni.FindClass)(env, record.as_ptr());
            let method = if class.is_null() {
                null_mut()
            } else {
                (jni.GetStaticMethodID)(env, class, name, signature)
            };
            (jni.ExceptionClear)(env);
            if !method.is_null() {
                let loading = call.checked((jni.CallStaticObjectMethodA)(env, class, method, null()))?;
                return Ok(Some(loading).filter(|loading| !loading.is_null()));
            }
        }
    }
    Ok(None)
}
