"""Faults in the rules and the kernels of words, sentences, line breaks, columns and emoji."""

from faults import Fault, Place

PROSE = ["vectors::", "properties::prose", "properties::long_prose", "prose::the_kernel"]
LOOKS = ["vectors::", "properties::boundaries", "properties::long_texts", "properties::chat", "prose::every"]
LOOKS += ["kernels::any", "kernels::knots", "kernels::columns"]

WORD_MASKS = [
    Fault("WB3", "planes.have(CR) << 1 & planes.have(LF)", "0"),
    Fault("WB3a", "newlines << 1 | 1", "1"),
    Fault("WB3c", "planes.have(ZWJ) << 1", "0"),
    Fault("WB3d", "spaces << 1 & spaces", "0"),
    Fault("WB6", "ends | ends >> 1", "ends"),
    Fault("WB13", "marks.after(katakana) & katakana", "0"),
    Fault("WB15", "marks.after(indicators) & indicators", "0"),
    Fault("a mark after a middle", "planes.have(MIDDLE) & marks.hiding_next()", "0"),
    Fault("a word that began before the block", "| marks.after(after_unknown)", ""),
]

SENTENCE_MASKS = [
    Fault("SB6", "plain & planes.have(NUMERIC)", "0"),
    Fault("SB7", "marks.after(upper | lower) & full_stops", "0"),
    Fault("SB8", "after_full_stop & lower", "0"),
    Fault("SB8 far ahead", "breaks & looks_further", "0"),
    Fault("SB8a", "plain & planes.have(CONTINUE)", "0"),
    Fault("SB9", "planes.have(CLOSE) | marks.0", "marks.0"),
    Fault("a trail that began before the block", "past_trail(planes.unknown)", "0"),
]

LINE_MASKS = [
    Fault("LB8a", "groups.variant(ZWJ, 2) << 1", "0"),
    Fault("LB10", "self.of(AL) | self.orphans", "self.of(AL)"),
    Fault("LB12a", "groups.after(groups.variant(HY, 8))", "0"),
    Fault("LB15a", "opens | opening", "opens"),
    Fault("LB15c", "after_space & groups.of(NU) >> 1", "0"),
    Fault("LB17", "groups.past_spaces(groups.after(dashes))", "0"),
    Fault("LB19a", "quotes & !parted_initial", "quotes"),
    Fault("LB25", "self.after(slashes) & numbers", "0"),
    Fault("LB26", "joins |= jamo_joins | aksara_joins", "joins |= aksara_joins"),
    Fault("LB28a", "self.after(after_start & viramas)", "0"),
    Fault("LB30", "self.of(OP) & !east_asian", "self.of(OP)"),
    Fault("spaces that began before the block", "groups.past_spaces(near_unknown & spaces)", "0"),
]

LINE_RULES = [
    Fault("LB14", "(OP, _, _) => false", "(OP, OP, _) => false"),
    Fault("LB20", "(_, CB) | (CB, _) => false", "(_, CB) => false"),
    Fault("LB30a", "!flags.is_inside_flag(text, at, is_mark)", "true"),
    Fault("LB30b", "(EB | AL_PICTOGRAPH, EM) => true", "(EB, EM) => false"),
]

COLUMN_MASKS = [
    Fault("a second column", "firsts & wide | added & inner", "firsts & wide"),
    Fault("carry of one column", "narrow, self.open[1]", "narrow, false"),
    Fault("carry of no column", "zero, self.open[0]", "zero, false"),
    Fault("a selector", "selectors & block.filled", "0u64"),
]

SUMS = [
    Fault("a knot's cluster is counted again", "counted & !cluster", "counted"),
    Fault("a knot starts its cluster", "self.last_cluster(floor, knot)", "(knot, 0usize)"),
    Fault("the sum ends inside a cluster", "self.last_cluster(floor, at)", "(at, 0)"),
    Fault("a heart ends at its selector", "0xFE0F, ..0x300]", "0xFE0F, _]"),
]

TIERS = [Fault("any narrow mark adds a column", "(first | !has_room)", "first")]

EMOJI = [
    Fault("a skin tone", "by_default || has_tone", "by_default"),
    Fault("an emoji made text", "=> self.most = 1", "=> {}"),
]

CHAT = [
    Fault("a flag in chat", "| after_first & self.among(INDICATORS);", ";"),
    Fault("a skin tone in chat", "emoji_style | tones >> 1", "emoji_style"),
]

PLACES = [
    Place("src/scan/boundaries/words.rs", "", PROSE, WORD_MASKS),
    Place("src/scan/boundaries/sentences.rs", "", PROSE, SENTENCE_MASKS),
    Place("src/scan/boundaries/lines.rs", "", PROSE, LINE_MASKS),
    Place("src/unicode/lines.rs", "scalar", PROSE, LINE_RULES),
    Place("src/scan/columns/tally.rs", "", LOOKS, COLUMN_MASKS),
    Place("src/scan/columns/sums.rs", "", LOOKS, SUMS),
    Place("src/scan/columns/tiers.rs", "", LOOKS, TIERS),
    Place("src/unicode/looks.rs", "scalar", LOOKS, EMOJI),
    Place("src/scan/clusters/classify.rs", "", LOOKS, CHAT),
]
