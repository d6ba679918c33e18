"""Faults in the cuts, and in the search under a measure."""

from faults import Fault, Place

TESTS = ["vectors::", "properties::cutting", "cut::"]

LADDER = [
    Fault("a third full", "{ 2 } else { 3 }", "{ 2 } else { usize::MAX }"),
    Fault("half of the room", "Word | Rung::Cluster)", "Word | Rung::LineBreak | Rung::Cluster)"),
    Fault("a blank piece", "self.past(old, reach, self.goal.truncation.unwrap_or(Filling::White))", "old"),
]

PLACES_TO_CUT = [
    Fault("a gap at U+200B", " || unit == 0x200B", ""),
    Fault("a gap after a wide cluster", "starts_wide(self.clusters.floor(at - 1))", "false"),
]

ESCAPES = [
    Fault("a line end in a string", " || is_line_end(unit)", ""),
    Fault("a short control sequence", "ESCAPE | CONTROL_INTRODUCER => end - 1", "ESCAPE => end - 1"),
]

MARKDOWN = [
    Fault("a shorter closing fence", "pen.run() >= fence.len()", "pen.run() >= 3"),
    Fault("a lazy line of a table", "Leaf::Table && goes_on", "Leaf::Table"),
]

SHORT = [
    Fault("a space that is kept is free", "len <= reach && ", ""),
    Fault("a line may start with anything", " || !is_letter(text.code_unit(space + 1))", ""),
    Fault("a line may end with anything", "is_letter(base).then_some(space)", "Some(space)"),
    Fault("one ideograph is enough", " && is_ideograph(at - 1)", ""),
]

NARROW = [Fault("nothing follows the last column", "max.saturating_add(1)", "max")]

PROBE = [
    Fault("a piece that was never measured", "sample.len == choice.kept", "sample.len >= choice.kept"),
    Fault("estimates without end", "estimates > TRUSTED_ESTIMATES", "estimates > 100"),
]

PLACES = [
    Place("src/cut/ladder.rs", "", TESTS, LADDER),
    Place("src/cut/places.rs", "", TESTS, PLACES_TO_CUT),
    Place("src/cut/short.rs", "", ["cut::the_short"], SHORT),
    Place("src/measure/columns.rs", "", ["cut::lines_of_narrow"], NARROW),
    Place("src/measure/terminal/sequences.rs", "", ["terminal::"], ESCAPES),
    Place("src/cut/markdown/lines.rs", "", ["markdown::"], MARKDOWN),
    Place("src/cut/probe.rs", "", TESTS, PROBE),
]
