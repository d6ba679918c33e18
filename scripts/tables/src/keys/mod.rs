//! The table of what each code unit folds to, at each level.

mod entry;
mod lenient;
mod search;
mod steps;

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::LazyLock;

use entry::{Level, PAIR, PLAIN, SLOW};

const LEVELS: [Level; 6] =
    [Level::Exact, Level::Canonical, Level::Caseless, Level::Loose, Level::Search, Level::Lenient];
const ROW_LEN: usize = 64;
/// Plane 1 has one bit for this many code points.
const GROUP_LEN: usize = 16;

/// Values in the order of their first use, each once.
struct Pool<T>(Vec<T>, HashMap<T, usize>);

impl<T: Clone + Eq + Hash> Pool<T> {
    fn new(first: T) -> Self {
        Pool(vec![first.clone()], HashMap::from([(first, 0)]))
    }

    fn number(&mut self, value: T) -> usize {
        *self.1.entry(value.clone()).or_insert_with(|| {
            self.0.push(value);
            self.0.len() - 1
        })
    }
}

fn array(name: &str, element: &str, values: Vec<String>, per_line: usize) -> String {
    let lines: String = values.chunks(per_line).map(|line| format!("    {},\n", line.join(","))).collect();
    format!("pub static {name}: [{element}; {}] = [\n{lines}];\n\n", values.len())
}

fn list(values: impl IntoIterator<Item = impl ToString>) -> String {
    format!("[{}]", values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(","))
}

fn bits(members: impl Iterator<Item = bool>) -> String {
    let members: Vec<bool> = members.collect();
    let word = |part: &[bool]| part.iter().rev().fold(0, |word, &member| word << 1 | u64::from(member));
    list(members.chunks(64).map(|part| format!("0x{:X}", word(part))))
}

/// The characters that anything can happen to.
fn characters() -> impl Iterator<Item = char> {
    static ALL: LazyLock<Vec<char>> =
        LazyLock::new(|| ('\0'..=char::MAX).filter(|&character| !entry::is_inert(character)).collect());
    ALL.iter().copied()
}

/// The entry of each code unit, and for each group of plane 1 whether it is all plain.
fn entries(level: Level) -> (Vec<u64>, Vec<bool>) {
    let (mut entries, mut plain_groups) = (vec![PLAIN; 0x1_0000], vec![true; 0x1_0000 / GROUP_LEN]);
    for character in characters() {
        match (entry::of(character, level), &*character.encode_utf16(&mut [0; 2])) {
            (PLAIN, _) => {}
            (entry, &[unit]) => entries[usize::from(unit)] = entry,
            (_, pair) => {
                let group = plain_groups.get_mut((character as usize - 0x1_0000) / GROUP_LEN);
                entries[usize::from(pair[0])] = if group.is_some() { PAIR } else { SLOW };
                group.into_iter().for_each(|is_plain| *is_plain = false);
            }
        }
    }
    (entries, plain_groups)
}

pub fn source() -> String {
    let mut pool = Pool::new(PLAIN);
    let mut pages = Pool::new(list([bits([false; 256].into_iter()), bits([false; 256].into_iter())]));
    let (mut entry_numbers, mut page_numbers, mut groups) = (Vec::new(), Vec::new(), Vec::new());
    for level in LEVELS {
        let (entries, plain_groups) = entries(level);
        groups.push(bits(plain_groups.into_iter()));
        entry_numbers.extend(entries.iter().map(|&entry| pool.number(entry)));
        let page = |page: &[u64]| {
            let set = |test: fn(u64) -> bool| bits(page.iter().map(|&entry| test(entry)));
            pages.number(list([set(entry::is_changed), set(entry::has_class)]))
        };
        page_numbers.push(list(entries.chunks(256).map(page)));
    }
    let (rows, row_starts) = crate::table::pack(&entry_numbers, ROW_LEN);
    [
        "/// For each level and each 64 units, where their row starts in `ROWS`.\n",
        &array("ROW_STARTS", "[u16; 1024]", row_starts.chunks(1024).map(list).collect(), 1),
        "/// For each unit, an index of `ENTRIES`. Rows overlap.\n",
        &array("ROWS", "u16", rows.iter().map(usize::to_string).collect(), ROW_LEN),
        &array("ENTRIES", "u64", pool.0.iter().map(|entry| format!("0x{entry:X}")).collect(), 8),
        "/// For each level and each 16 code points of plane 1, a bit that is set if all are plain.\n",
        &array("PLAIN_GROUPS", "[u64; 64]", groups, 1),
        "/// For each level and each 256 units, an index of `PAGES`.\n",
        &array("PAGE_NUMBERS", "[u8; 256]", page_numbers, 1),
        "/// A bit for each unit that may not be its own key, then one for each that has a combining class.\n",
        &array("PAGES", "[[u64; 4]; 2]", pages.0, 1),
        steps::source().trim_end(),
        "\n",
    ]
    .concat()
}
