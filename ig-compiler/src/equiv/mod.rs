//! Whether two graphs make the same calls and end in the same kind of way, whatever the robot does.
//!
//! `lockstep` tries a proof that needs no values. If that fails, `product` runs both on samples.

mod lockstep;
mod product;
mod symbolic;
mod verdict;

pub use verdict::Verdict;

use crate::explore::{Walker, liveness};
use crate::ir::{CallKind, Callee, Graph};
use crate::verify::Checked;

pub fn equiv(sides: [(&Checked, &Graph); 2]) -> Verdict {
    let undecided = |reason: &str| Verdict::Undecided { reason: reason.into() };
    if let Some((_, graph)) = sides.iter().find(|(_, graph)| graph.first_concurrency.is_some()) {
        return undecided(&format!(
            "`{}` has time, branches or cleanup, which are not compared",
            graph.name
        ));
    }
    let [first, second] = sides.map(|(program, graph)| {
        Vec::from_iter(
            graph
                .parameters()
                .iter()
                .map(|&id| (&program.variables[id].name, program.variables[id].ty)),
        )
    });
    // For each parameter of the second graph, its position among those of the first.
    let order: Option<Vec<usize>> =
        second.iter().map(|parameter| first.iter().position(|other| other == parameter)).collect();
    let Some(order) = order.filter(|_| first.len() == second.len()) else {
        return undecided("their parameters differ in name or type, so no one script fits both");
    };
    let is_retyped = |callee: &&Callee| {
        sides[1]
            .0
            .robot
            .find(&callee.name)
            .is_some_and(|other| other.kind == callee.kind && other.result != callee.result)
    };
    if let Some(sensor) = sides[0]
        .0
        .robot
        .callees
        .iter()
        .filter(|callee| callee.kind == CallKind::Sensor)
        .find(is_retyped)
    {
        return undecided(&format!(
            "their robots give the sensor `{}` different types",
            sensor.name
        ));
    }
    let [Some(first), Some(second)] =
        sides.map(|(program, graph)| Some(Walker::new(program, graph, liveness(graph)?)))
    else {
        return undecided("they have too many variables to follow");
    };
    let walkers = [first, second];
    if lockstep::proves(&walkers, &order) {
        Verdict::Equivalent
    } else {
        product::compare(walkers, &order)
    }
}
