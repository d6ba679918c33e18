"""Faults in the cluster rules and their kernels."""

from faults import Fault, Place

TESTS = ["vectors::", "exhaustive::", "properties::boundaries", "properties::long", "properties::a_stream"]
TESTS += ["properties::chat", "kernels::every", "kernels::any", "kernels::knots"]

RULES = [
    Fault("GB3", "(Cr, Lf) => Join", "(Cr, Lf) => Break"),
    Fault("GB4", "(Control | Cr | Lf, _) =>", "(Control | Cr, _) =>"),
    Fault("GB5", "(_, Control | Cr | Lf) =>", "(_, Cr | Lf) =>"),
    Fault("GB6", "(L, L | V | Lv | Lvt)", "(L, L | V | Lv)"),
    Fault("GB7", "(Lv | V, V | T)", "(Lv | V, V)"),
    Fault("GB8", "(Lvt | T, T)", "(Lvt, T)"),
    Fault("GB9", "(_, Extend | Linker | NonJoiner | Zwj)", "(_, Extend | Linker | Zwj)"),
    Fault("GB9a", "(_, SpacingMark) => Join", "(_, SpacingMark) => Break"),
    Fault("GB9b", "(Prepend, _) => Join", "(Prepend, _) => Break"),
    Fault("GB9c", "(Linker | BaseLinker | Extend", "(Linker | Extend"),
    Fault("GB11", "(Zwj, Pictograph) => JoinInEmoji", "(Zwj, Pictograph) => Join"),
    Fault("GB12, GB13", "RegionalIndicator) => JoinInFlag", "RegionalIndicator) => Join"),
]

MASKS = [
    Fault("GB3", "return joins | cr << 1 & lf;", "return joins;"),
    Fault("GB4", "!after(controls, before", "!after(0, before"),
    Fault("GB4 in one script", "joins & after(odd, *odd_before)", "joins & after(0, *odd_before)"),
    Fault("GB4 after a sign", " | signs & !joiners", ""),
    Fault("GB4 after a control of the script", " | letters.odd", ""),
    Fault("GB9b in one script", "if letters.rare | may_end_emoji", "if may_end_emoji"),
    Fault("GB9c past a ZWJ in one script", "letters.extends | zwj", "letters.extends"),
    Fault("GB11 in one script", "zwj << 1 & (odd | others)", "zwj << 1 & odd"),
    Fault("a mark of another script", "!is_notable(self.first_unit(lanes))", "true"),
    Fault("carry of ZWJ in one script", "self.ends_in(zwj)", "false"),
    Fault("GB4 in chat", "marks & after(odd, *odd_before)", "0"),
    Fault("carry into chat", "|| carry.unusual | carry.in_conjunct {", "{"),
    Fault("GB5", "joins &= !controls;", ""),
    Fault("GB6", "after_l & (l | v)", "after_l & l"),
    Fault("GB7", "after_v & (v | t)", "after_v & v"),
    Fault("GB8", "after_t & t", "after_t & v"),
    Fault("GB9, GB9a", "(marks | conjuncts,", "(marks & !linkers | conjuncts,"),
    Fault("GB9b", "after(classes.are(Class::Prepend),", "after(0,"),
    Fault("GB9c", "marks & classes.has(flag::INNER)", "marks & !linkers"),
    Fault("GB11", " & !classes.are(Class::SpacingMark)", ""),
    Fault("GB12, GB13", "rotate_left(phase + 2)", "rotate_left(phase)"),
    Fault("carry of CR", "after(cr, before == Class::Cr)", "after(cr, false)"),
    Fault("carry of a control", "self.ends_in(rare | controls | cr)", "self.ends_in(rare | cr)"),
    Fault("carry of a Latin-1 control", "| controls, self.follows_control())", "| controls, false)"),
    Fault("carry of a Latin-1 control in one script", "in_conjunct, self.ends_in(odd))", "in_conjunct, false)"),
    Fault("carry of Prepend", "before == Class::Prepend", "false"),
    Fault("carry of L", "after(l, before == Class::L)", "after(l, false)"),
    Fault("carry of V", "before == Class::V", "false"),
    Fault("carry of T", "before == Class::T", "false"),
    Fault("carry of a syllable", "matches!(before, Class::Lv | Class::Lvt)", "false"),
    Fault("carry of a linker", "runs_on | self.ends_in(linkers)", "runs_on"),
    Fault("carry of a conjunct's marks", "runs_on | self.ends_in(linkers)", "self.ends_in(linkers)"),
    Fault("carry of a conjunct past a short block", " | !self.lanes()", ""),
    Fault("carry into a plain block", "from(carry.unusual | carry.in_conjunct)", "from(carry.unusual)"),
    Fault("carry into a one-script block", " | u64::from(carry.unusual) != 0", " != 0"),
    Fault("carry of ZWJ", "after(zwj, before == Class::Zwj)", "after(zwj, false)"),
    Fault("carry of half a flag", "*in_flag = self.ends_in(indicators & !(joins << 1));", ""),
    Fault("carry of half a pair", "self.keep_pair_whole();\n        let second", "let second"),
]

CHUNKS = [Fault("carry into plain Latin", " && self.state.breaks_before(Class::of(chunk[0].into()))", "")]

LATE = [Fault("a block is held past plain ones", "sink.catch_up(block.low);\n        let plain", "let plain")]

SHORT = [Fault("GB1 in a short text", " | 1, false", ", false")]

PLACES = [
    Place("src/unicode/rules.rs", "scalar", TESTS, RULES),
    Place("src/scan/clusters/steps.rs", "scalar", TESTS, CHUNKS),
    Place("src/scan/clusters/breaks.rs", "", TESTS, MASKS),
    Place("src/scan/clusters/blocks.rs", "", TESTS, LATE),
    Place("src/scan/clusters/short.rs", "", TESTS, SHORT),
]
