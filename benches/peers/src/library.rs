//! textel's shared library, called through its C interface.

use std::ffi::{CStr, c_char};
use std::path::Path;

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Limit {
    pub unit: u32,
    pub max: usize,
}

pub const GRAPHEME: u32 = 0;
pub const UTF8: u32 = 3;
/// The first value of each enumeration: clusters, exact, and so on.
const DEFAULT: u32 = 0;

type Count = unsafe extern "C" fn(*const u16, usize, u32, *mut usize) -> i32;

pub struct Library {
    pub kernel: String,
    count: Count,
    count_distinct: Count,
    boundaries: unsafe extern "C" fn(*const u16, usize, u32, *mut u32, usize, *mut usize) -> i32,
    split: unsafe extern "C" fn(
        *const u16,
        usize,
        *const Limit,
        usize,
        u32,
        u32,
        *mut u32,
        usize,
        *mut usize,
    ) -> i32,
    reverse: unsafe extern "C" fn(*const u16, usize, *mut u16, usize, *mut usize) -> i32,
    loaded: libloading::Library,
}

#[inline(always)]
pub fn result(call: impl FnOnce(*mut usize) -> i32) -> usize {
    let mut value = 0;
    assert_eq!(call(&mut value), 0, "a call failed");
    value
}

impl Library {
    /// A library reads `TEXTEL_KERNEL` once, so each kernel that can run gets a copy of its own. The widest is first.
    pub fn for_each_kernel(path: &Path, scratch: &Path) -> Result<Vec<Library>, Box<dyn std::error::Error>> {
        let mut libraries = Vec::new();
        for kernel in ["avx512", "avx2", "neon", "scalar"] {
            let copy = scratch.join(format!("textel-{kernel}"));
            std::fs::copy(path, &copy)?;
            // SAFETY: there is no other thread yet, and the types are those of textel.h.
            let library = unsafe {
                std::env::set_var("TEXTEL_KERNEL", kernel);
                let loaded = libloading::Library::new(&copy)?;
                let name = loaded.get::<extern "C" fn() -> *const c_char>(b"textel_kernel")?();
                Library {
                    kernel: CStr::from_ptr(name).to_str()?.to_owned(),
                    count: *loaded.get(b"textel_count")?,
                    count_distinct: *loaded.get(b"textel_count_distinct")?,
                    boundaries: *loaded.get(b"textel_boundaries")?,
                    split: *loaded.get(b"textel_split")?,
                    reverse: *loaded.get(b"textel_reverse")?,
                    loaded,
                }
            };
            libraries.extend(Some(library).filter(|library| library.kernel == kernel));
        }
        Ok(libraries)
    }

    /// Any function of the library.
    ///
    /// # Safety
    /// `F` is its type in textel.h, and it is not called after `self` is gone.
    pub unsafe fn function<F: Copy>(&self, name: &str) -> F {
        // SAFETY: the caller vouches for the type.
        *unsafe { self.loaded.get(name.as_bytes()) }.expect(name)
    }

    pub fn count(&self, text: &[u16]) -> usize {
        // SAFETY: each pointer and its length come from one slice.
        result(|count| unsafe { (self.count)(text.as_ptr(), text.len(), GRAPHEME, count) })
    }

    pub fn count_distinct(&self, text: &[u16]) -> usize {
        // SAFETY: as above.
        result(|count| unsafe { (self.count_distinct)(text.as_ptr(), text.len(), DEFAULT, count) })
    }

    #[inline]
    pub fn boundaries(&self, text: &[u16], out: &mut [u32]) -> usize {
        // SAFETY: as above.
        result(|n| unsafe {
            (self.boundaries)(text.as_ptr(), text.len(), DEFAULT, out.as_mut_ptr(), out.len(), n)
        })
    }

    pub fn split(&self, text: &[u16], limit: &Limit, out: &mut [u32]) -> usize {
        // SAFETY: as above.
        result(|n| unsafe {
            (self.split)(
                text.as_ptr(),
                text.len(),
                limit,
                1,
                DEFAULT,
                DEFAULT,
                out.as_mut_ptr(),
                out.len(),
                n,
            )
        })
    }

    pub fn reverse(&self, text: &[u16], out: &mut [u16]) -> usize {
        // SAFETY: as above.
        result(|n| unsafe { (self.reverse)(text.as_ptr(), text.len(), out.as_mut_ptr(), out.len(), n) })
    }
}
