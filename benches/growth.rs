//! How the time of each C function grows with ten times the text, on texts that invite quadratic time.

#[path = "../tests/support/mod.rs"]
mod support;

use std::collections::BTreeMap;
use std::time::Duration;

use support::abi::{Caller, TIME_IN_LIBRARY};
use support::hostile::{self, Growth};
use support::operation::Operation;
use textel::Boundary;

/// A ratio over this is timed again, and its call is shown.
const SUSPECT: f64 = 17.0;

/// Without the time that the caller takes to copy the text and the results.
fn seconds(caller: &mut Caller, operation: &Operation, text: &[u16]) -> f64 {
    TIME_IN_LIBRARY.set(Some(Duration::ZERO));
    caller.run(operation, text).expect("a valid call");
    TIME_IN_LIBRARY.take().unwrap_or_default().as_secs_f64()
}

fn report(len: usize, wanted: fn(&str) -> bool, tried: fn(&Operation) -> bool) {
    let mut caller = Caller::default();
    caller.capacity_spread = 0;
    let mut worst = BTreeMap::new();
    for Growth { name, texts: [short, long], calls } in
        hostile::growths(len).filter(|growth| wanted(growth.name))
    {
        for [on_short, on_long] in calls.iter().filter(|[on_short, _]| tried(on_short)) {
            let mut best = [seconds(&mut caller, on_short, &short), f64::MAX];
            // One who shares the machine can spoil several rounds, so a ratio that looks bad gets more.
            for round in 0..12 {
                if round > 0 && best[1] < SUSPECT * best[0] {
                    break;
                }
                best[0] = best[0].min(seconds(&mut caller, on_short, &short));
                best[1] = best[1].min(seconds(&mut caller, on_long, &long));
            }
            let function: String =
                hostile::describe(on_short).chars().take_while(char::is_ascii_alphanumeric).collect();
            let entry = worst.entry(function).or_insert((0.0, name, String::new()));
            if best[1] / best[0] > entry.0 {
                *entry = (best[1] / best[0], name, hostile::describe(on_short));
            }
        }
    }
    println!("\nTime on {} units over time on {len}, at worst. Linear is 10, and quadratic 100.", 10 * len);
    for (function, (ratio, name, call)) in worst {
        println!("{function:22}{ratio:6.1}  {name}");
        if ratio > SUSPECT {
            println!("    {call}");
        }
    }
}

fn uses_dictionaries(operation: &Operation) -> bool {
    use Operation::*;
    matches!(operation, Boundaries(kind) | Segments(kind, _) | Ask(_, kind, _) | Settled(kind)
        if matches!(kind, Boundary::NaturalWord | Boundary::NaturalLineBreak))
}

fn main() {
    // Some rules read a window of 500 units, which must not be most of the shorter text.
    report(2_000, |_| true, |_| true);
    report(20_000, |name| name == "marks on one base", |_| true);
    report(100_000, |name| matches!(name, "Thai with no space" | "one Han letter"), uses_dictionaries);
}
