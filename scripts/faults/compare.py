"""Faults in folding and search."""

from faults import Fault, Place

KEYS = ["vectors::", "compare::keys::tangled", "compare::keys::a_run", "compare::keys::the_search_level_unifies"]
KEYS += ["compare::keys::a_nukta"]
SEARCH = ["vectors::", "compare::search::"]

RULES = [
    Fault("the iota is not sorted", "if combining_class(code_point) == 0 {", "if true {"),
    Fault("the middle dot stays", "code_point == MIDDLE_DOT && self.after_l", "false"),
    Fault("hamza goes from any letter", "0x65F) if self.base_is_alef =>", "0x65F) =>"),
    Fault("a flag's tags go on after its end", "0xE_0020..=0xE_007E,", "0xE_0020..=0xE_007F,"),
    Fault("accents outlive what was ignored", "again.push(form, sink)", "sink(form)"),
    Fault("a nukta goes from a lone surrogate", "self.after_lone_high && is_sorted", "false"),
    Fault("a dot outlives a nukta", "again.push(eased, sink)", "sink(eased)"),
]

ENTRY = [Fault("an accent goes from any base", "before.has(EUROPEAN) && ", "")]

HANGUL = [Fault("a syllable always has an ending", "u16::from(ending > 0)", "1")]

FOLD = [
    Fault("one swap sorts any run", "return last_class(earlier) > class;", "return false;"),
    Fault("a long run is copied short", "is_likely_long | (len > HALF_BLOCK_LEN)", "is_likely_long"),
]

PAGES = [
    Fault("a mark in the first lane", "((marks | changed) << 1 | 1)", "((marks | changed) << 1)"),
    Fault("a mark after a composed letter", "((marks | changed) << 1 | 1)", "(marks << 1 | 1)"),
    Fault("a space in the first lane", " | u64::from(may_follow_white)", ""),
]

READER = [Fault("marks are not held back", "!self.folder.is_at_end() && level != Equivalence::Exact", "false")]

SIEVE = [
    Fault("no capitals", "self.roles.insert(role, unit - 0x20);", ""),
    Fault("one unit holds one probe", "!holds_two && ", ""),
    Fault("the iota is a plain letter", "probes.all().contains(&Probe::Letter(IOTA))", "false"),
    Fault("the pair for ss is forgotten", "|half| self.roles.insert(role, half)", "drop"),
    Fault("no letter keeps its accent", "open & followed", "0"),
]

PROBES = [
    Fault("no ideograph comes from a pair", "Some(0xD8..=0xFA)", "Some(0xF9..=0xFA)"),
    Fault("no s comes from a pair", "S | Probe::Letter(0x3400..)", "Probe::Letter(0x3400..)"),
    Fault("Hebrew has no presentation forms", "Some(0xFB..=0xFB)", "Some(0..=0)"),
]

SIFT = [
    Fault("a glance clears all of its blocks", ".saturating_sub(ROW_LAG)", ""),
    Fault("a chain ends with its block", "ends | passed & 1 << (BLOCK_LEN - 1)", "ends"),
    Fault("one unit between at most", "(next & between).wrapping_add(between) ^ between", "(next & between) << 1"),
]

SCANNER = [
    Fault("a match starts at its first probe", "(0..=sieve.lead())", "(0..1)"),
    Fault("a match starts in the last two reads", "searched_to >= self.places[1].offset + key.len()", "true"),
    Fault("a word may end anywhere", "ends.is_word_boundary(end)", "true"),
]

LOCATOR = [Fault("a cluster starts with its key", "self.previous_end..=", "self.piece.start..=")]

EXACT = [Fault("the gap is passed over", "clear += BLOCK_LEN - gap;", "clear += BLOCK_LEN;")]

PLACES = [
    Place("src/unicode/keys/rules.rs", "", KEYS, RULES),
    Place("src/unicode/keys/entry.rs", "", KEYS, ENTRY),
    Place("src/unicode/keys/hangul.rs", "", KEYS, HANGUL),
    Place("src/scan/keys/fold.rs", "", KEYS, FOLD),
    Place("src/scan/keys/pages.rs", "", KEYS, PAGES),
    Place("src/compare/fold/reader.rs", "", KEYS, READER),
    Place("src/scan/search/sieve.rs", "", ["compare::search::the_sieve"], SIEVE),
    Place("src/scan/search/probes.rs", "", ["compare::search::the_sieve"], PROBES),
    Place("src/scan/search/sift.rs", "", ["compare::search::the_sieve"], SIFT),
    Place("src/compare/search/scanner.rs", "", SEARCH, SCANNER),
    Place("src/compare/search/locator.rs", "", SEARCH, LOCATOR),
    Place("src/scan/search/pair.rs", "", ["compare::order::"], EXACT),
]
