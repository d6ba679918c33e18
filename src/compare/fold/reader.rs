//! The key of a text, part by part.

use super::folder::Folder;
use crate::base::{Result, Text, utf16};
use crate::scan::keys::{self, BLOCK_ROOM};
use crate::unicode::keys::Equivalence;
use crate::unicode::keys::entry::Entry;
use crate::unicode::keys::scratch::Scratch;
use crate::unicode::keys::steps::{SPACE, combining_class};
use crate::unicode::normalize::{last_class, order_marks};

/// The units of text to ask for at a time, where all of it is wanted.
pub const LONG_READ: usize = 512;
/// A longer run of marks moves the buffer to the heap.
const USUAL_MARKS: usize = 32;
const BUFFER_LEN: usize = USUAL_MARKS + LONG_READ + BLOCK_ROOM;

pub type Buffer = Scratch<u16, BUFFER_LEN>;

/// The marks at the end of what is folded are held back, since later ones may sort before them.
pub struct Reader<'a, T: ?Sized> {
    pub folder: Folder<'a, T>,
    /// The length of the key before the buffer.
    passed: usize,
    /// The buffer has the last part given out up to here, then the held marks up to `len`.
    settled: usize,
    len: usize,
    disordered: bool,
}

/// Where the run of marks at the end of `key[floor..]` starts.
pub fn start_of_last_marks(key: &[u16], floor: usize) -> usize {
    let is_mark = |&(start, code_point): &(usize, u32)| start >= floor && combining_class(code_point) != 0;
    utf16::backwards(key, key.len()).take_while(is_mark).last().map_or(key.len(), |(start, _)| start)
}

impl<'a, T: Text + ?Sized> Reader<'a, T> {
    /// `origin` is 0 or a fresh start.
    #[inline(always)]
    pub fn new(text: &'a T, level: Equivalence, origin: usize) -> Self {
        Reader { folder: Folder::new(text, level, origin), passed: 0, settled: 0, len: 0, disordered: false }
    }

    /// Goes on from `at`, where a kernel has stopped with `marks` still to be sorted.
    pub fn resume(&mut self, at: usize, marks: &[u16], buffer: &mut Buffer) -> Result<()> {
        buffer.room(marks.len())?[..marks.len()].copy_from_slice(marks);
        (self.folder.at, self.len, self.disordered) = (at, marks.len(), !marks.is_empty());
        Ok(())
    }

    /// Whether the last part has been given out.
    #[inline(always)]
    pub fn is_done(&self) -> bool {
        self.folder.is_at_end() && self.settled == self.len
    }

    /// The offset in the key at which the last part starts.
    #[inline(always)]
    pub fn part_offset(&self) -> usize {
        self.passed
    }

    /// The offset in the key that the folder's place has.
    #[inline(always)]
    pub fn folded_len(&self) -> usize {
        self.passed + self.len
    }

    #[inline(always)]
    pub fn part<'b>(&self, buffer: &'b Buffer) -> &'b [u16] {
        &buffer.all()[..self.settled]
    }

    /// Folds about `units` more of the text, and gives the next part of the key. That may be empty.
    pub fn read<'b>(&mut self, units: usize, buffer: &'b mut Buffer) -> Result<&'b [u16]> {
        if 0 < self.settled && self.settled < self.len {
            buffer.all_mut().copy_within(self.settled..self.len, 0);
        }
        (self.passed, self.len) = (self.passed + self.settled, self.len - self.settled);
        let (held, text, level) = (self.len, self.folder.text, self.folder.level);
        let stop = text.code_units().min(self.folder.at + units);
        while self.folder.at < stop && self.len - held <= LONG_READ {
            let (at, out) = (self.folder.at, buffer.room(self.len + BLOCK_ROOM)?);
            let first = Entry::of(text.code_unit(at), level);
            // A kernel cannot see whether white space at the start of its part goes on a run.
            if first.is_white()
                && let Some(entry) = Entry::at(text, at, level)
            {
                let is_white = |&at: &usize| Entry::of(text.code_unit(at), level).is_white();
                out[self.len] = SPACE;
                self.len += entry.len();
                self.folder.at += 1 + (at + 1..stop).take_while(is_white).count();
            } else if !first.is_slow() {
                let folded = text.lend(at..stop, |part| keys::fold(part, level, out, self.len));
                (self.folder.at, self.len) = (at + folded.read, folded.len);
                self.disordered |= folded.disordered;
            }
            if self.folder.at == at {
                self.append_by_rules(buffer)?;
            }
        }

        let key = &mut buffer.all_mut()[..self.len];
        let is_open = !self.folder.is_at_end() && level != Equivalence::Exact;
        let marks = if is_open { start_of_last_marks(key, held) } else { self.len };
        self.settled = if is_open && marks == held { 0 } else { marks };
        if self.disordered {
            order_marks(&mut key[..self.settled])?;
            self.disordered = self.settled < self.len;
        }
        Ok(&key[..self.settled])
    }

    #[cold]
    fn append_by_rules(&mut self, buffer: &mut Buffer) -> Result<()> {
        let mut outcome = Ok(());
        self.folder.fold_by_rules(&mut |code_point| match buffer.room(self.len + 2) {
            Ok(key) => {
                self.disordered |= (1..last_class(&key[..self.len])).contains(&combining_class(code_point));
                for unit in utf16::encode(code_point) {
                    key[self.len] = unit;
                    self.len += 1;
                }
            }
            Err(error) => outcome = Err(error),
        });
        outcome
    }
}
