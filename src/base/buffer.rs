//! Writing results: into a caller's buffer that may be too small, or into memory that may run out.

use std::ops::Range;

use crate::base::{Error, Result, Text};

/// Fills a buffer, and goes on counting when it is full.
pub struct Filler<'a, T> {
    out: &'a mut [T],
    needed: usize,
}

impl<'a, T> Filler<'a, T> {
    pub fn new(out: &'a mut [T]) -> Self {
        Filler { out, needed: 0 }
    }

    /// Goes on after the first `written` elements of `out`.
    pub fn after(out: &'a mut [T], written: usize) -> Self {
        Filler { out, needed: written }
    }

    #[inline]
    pub fn push(&mut self, value: T) {
        if let Some(slot) = self.out.get_mut(self.needed) {
            *slot = value;
        }
        self.needed += 1;
    }

    pub fn extend(&mut self, values: impl IntoIterator<Item = T>) {
        values.into_iter().for_each(|value| self.push(value));
    }

    #[inline]
    pub fn copy(&mut self, values: &[T])
    where
        T: Copy,
    {
        let room = self.out.get_mut(self.needed..).unwrap_or_default();
        let len = room.len().min(values.len());
        room[..len].copy_from_slice(&values[..len]);
        self.needed = self.needed.saturating_add(values.len());
    }

    pub fn finish(self) -> Result<usize> {
        first(self.out, self.needed).map(|filled| filled.len())
    }
}

/// Writes all of `values` to `out`, and returns their number.
pub fn fill<T>(out: &mut [T], values: impl IntoIterator<Item = T>) -> Result<usize> {
    let mut filler = Filler::new(out);
    filler.extend(values);
    filler.finish()
}

/// The first `needed` elements of `out`.
pub fn first<T>(out: &mut [T], needed: usize) -> Result<&mut [T]> {
    out.get_mut(..needed).ok_or(Error::BufferTooSmall { needed })
}

pub fn zeroed<T: Clone + Default>(len: usize) -> Result<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(len)?;
    values.resize(len, T::default());
    Ok(values)
}

#[inline]
pub fn try_push<T>(values: &mut Vec<T>, value: T) -> Result<()> {
    values.try_reserve(1)?;
    values.push(value);
    Ok(())
}

#[inline(never)]
pub fn append<T: Text + ?Sized>(units: &mut Vec<u16>, text: &T, mut range: Range<usize>) -> Result<()> {
    units.try_reserve(range.len())?;
    while !range.is_empty() {
        range.start += text.lend(range.clone(), |part| {
            units.extend_from_slice(part);
            part.len()
        });
    }
    Ok(())
}
