//! Time, as the number of code units that a call reads.

use textel::{Boundary, Limits, Rounding, Unit};

use crate::support::api::{self, Rope};
use crate::support::hostile::{self, Growth};
use crate::support::operation::*;

fn reads(operation: &Operation, text: &[u16]) -> Option<usize> {
    let rope = Rope::new(text, 32);
    api::run(operation, &rope).map(|_| rope.reads.get())
}

#[test]
fn ten_times_the_text_is_about_ten_times_the_work() {
    let len = 1_200;
    let mut failures = Vec::new();
    for (index, Growth { name, texts: [short, long], calls }) in hostile::growths(len).enumerate() {
        let step = crate::scaled(7, 41, 97);
        for [on_short, on_long] in calls.iter().skip(index % step).step_by(step) {
            let Some((less, more)) = reads(on_short, &short).zip(reads(on_long, &long)) else { continue };
            // The windows of some rules are a good part of the short text, and a measure is asked a logarithmic
            // number of times. Quadratic work would be a hundred times.
            if more > 18 * less + 100 {
                failures.push(format!("{less} then {more}: {} on {name}", hostile::describe(on_short)));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_cost_follows_the_answer_and_not_the_text() {
    use Operation::*;
    let text = utf16(&"It costs 3.50 kr. Příliš 👩‍🚀 🇨🇿 नमस्ते! ".repeat(20_000));
    let mut operations =
        vec![Convert { from: Unit::Grapheme, to: Unit::Utf8, rounding: Rounding::Up, offsets: vec![280] }];
    operations.extend(QUERIES.map(|query| Ask(query, Boundary::Grapheme, text.len() / 2)));
    for (unit, cut) in UNITS.into_iter().flat_map(|unit| CUTS.map(|cut| (unit, cut))) {
        for limits in
            [Limits::NONE, Limits::NONE.with(Unit::Utf8, 1 << 20)].map(|loose| loose.with(unit, 280))
        {
            operations.extend([Fit(limits, cut), FitSuffix(limits, cut)]);
            operations.extend(
                SIDES.map(|side| PlanTruncation(Truncating { limits, cut, side, marker: utf16("…") })),
            );
        }
    }
    for operation in operations {
        let most = if matches!(operation, Ask(..)) { 100 } else { 8_000 };
        assert!(reads(&operation, &text).unwrap() <= most, "{operation:?}");
    }
    let far = Fit(Limits::NONE.with(Unit::Utf16, text.len() / 2), CUTS[0]);
    assert!(reads(&far, &text).unwrap() <= 100);
}

#[test]
fn a_loose_limit_is_not_read_far_past_a_tight_one() {
    let split = |limits| {
        let how = Splitting { limits, cut: CUTS[4], oversize: OVERSIZES[0], overlap: (Unit::Utf16, 0) };
        Operation::Laid(how, LAYOUTS[0], 1)
    };
    let clusters = Box::new(split(Limits::NONE.with(Unit::Grapheme, 300)));
    let measured = Operation::Weighed { max: 160, overlap_max: 0, call: clusters };
    let columns = split(Limits::NONE.with(Unit::Column, 40).with(Unit::ColumnCjk, 1 << 30));
    for (operation, repeated) in [(measured, "\u{301}"), (columns, "x")] {
        let text = utf16(&format!("e{}", repeated.repeat(100_000)));
        assert!(reads(&operation, &text).unwrap() < 300 * text.len(), "{operation:?}");
    }
}
