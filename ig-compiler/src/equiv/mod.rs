//! Whether two graphs make the same calls and end in the same kind of way, with the same result or the
//! same enum's value, whatever the robot does.
//!
//! `lockstep` tries a proof that needs no values. If that fails, `product` runs both on samples. If
//! those do not stand for all values, `twins` runs both on unknown ones.

mod lockstep;
mod product;
mod symbolic;
mod twins;
mod verdict;

pub use verdict::Verdict;

use crate::explore::{Samples, Walker, live_everywhere};
use crate::ir::{Callee, Graph, Variable};
use crate::model::{Goal, Look, Question, Slice, Survey};
use crate::verify::Checked;
use std::collections::HashMap;
use twins::{TwinVerdict, Twins};

pub fn equiv(sides: [(&Checked, &Graph); 2]) -> Verdict {
    let undecided = |reason: &str| Verdict::Undecided { reason: reason.into() };
    if let Some((_, graph)) = sides.iter().find(|(_, graph)| graph.first_concurrency.is_some()) {
        return undecided(&format!(
            "`{}` has time, branches or cleanup, which are not compared",
            graph.name
        ));
    }
    let [first, second] = sides.map(|(program, graph)| {
        Vec::from_iter(graph.parameters().iter().map(|&id| &program.variables[id]))
    });
    let [catalog, other_catalog] = sides.map(|(program, _)| &program.catalog);
    let is_same_type = |ty, other| catalog.is_same_type(ty, other_catalog, other);
    // For each parameter of the second graph, its position among those of the first.
    let position = |other: &&Variable| {
        first.iter().position(|it| it.name == other.name && is_same_type(it.ty, other.ty))
    };
    let order: Option<Vec<usize>> = second.iter().map(position).collect();
    let Some(order) = order.filter(|_| first.len() == second.len()) else {
        return undecided("their parameters differ in name or type, so no one script fits both");
    };
    let is_retyped = |callee: &&Callee| {
        sides[1].0.robot.find(&callee.name).filter(|other| other.kind == callee.kind).is_some_and(
            |other| match (callee.result, other.result) {
                (Some(ty), Some(other)) => !is_same_type(ty, other),
                (ty, other) => ty.is_some() != other.is_some(),
            },
        )
    };
    if let Some(callee) = sides[0].0.robot.callees.iter().find(is_retyped) {
        return undecided(&format!(
            "their robots give the {} `{}` different types",
            callee.kind.as_str(),
            callee.name
        ));
    }
    // The formulas know a type only by its name.
    let others: HashMap<_, _> = other_catalog
        .types
        .entries()
        .map(|(id, it)| (&it.name, other_catalog.type_of(id)))
        .collect();
    let names_agree = catalog.types.entries().all(|(id, it)| {
        others.get(&it.name).is_none_or(|&other| is_same_type(catalog.type_of(id), other))
    });
    let walkers = || {
        let [first, second] = sides
            .map(|(program, graph)| Some(Walker::new(program, graph, live_everywhere(graph)?)));
        Some([first?, second?])
    };
    let sampled = |samples| Some(product::compare(walkers()?, &order, samples));
    let Some(pair) = walkers() else { return undecided("they have too many variables to follow") };
    if names_agree && lockstep::proves(&pair, &order) {
        return Verdict::Equivalent;
    }
    let graphs = sides.map(|(program, graph)| (&**program, graph));
    let verdict = product::compare(pair, &order, Samples::around_constants(&graphs));
    if !matches!(verdict, Verdict::Undecided { .. }) {
        return verdict;
    }
    let surveys = graphs.map(|(program, graph)| Survey::new(program, graph));
    let question = Question::new(Goal::Faults, Vec::new());
    let slices = surveys.each_ref().map(|survey| Slice::new(survey, &question, Look::EXACT));
    let mut looks = [true, false]
        .into_iter()
        .map(|widens| Twins::new(&slices, &order).compare(widens, surveys[0].budget()));
    match looks.find(|it| !matches!(it, TwinVerdict::Open)) {
        Some(TwinVerdict::Equivalent) => Verdict::Equivalent,
        Some(TwinVerdict::MayDiffer(parameters, answers, table)) => {
            let samples =
                Samples::around_constants(&graphs).only(graphs[0], &parameters, &answers, &table);
            sampled(samples).filter(|it| matches!(it, Verdict::Different { .. })).unwrap_or(verdict)
        }
        Some(TwinVerdict::Open) | None => verdict,
    }
}
