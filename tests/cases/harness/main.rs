//! Runs the cases: writes each out again with today's results, and compares that with its text.

mod case;
mod runs;

use case::{Case, Line, RESULT};
use ig_compiler::Diagnostic;
use ig_compiler::internal::{
    Checked, Verdict, assert_invariants, cover, equiv, format, likely_names, printable,
};
use libtest_mimic::{Arguments, Trial};
use similar::TextDiff;
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    if std::env::var_os("IG_BLESS").is_some() {
        for file in case::read_all() {
            let cases = Vec::from_iter(file.cases.iter().map(with_results));
            std::fs::write(file.path, file.header + &cases.join("\n")).unwrap();
        }
    }
    let trial = |case: Case| {
        Trial::test(case.name.clone(), move || {
            let (expected, found) = (case.text.trim_end().to_owned() + "\n", with_results(&case));
            let diff = TextDiff::from_lines(&expected, &found);
            if expected == found {
                Ok(())
            } else {
                Err(diff.unified_diff().header("expected", "found").into())
            }
        })
    };
    let trials = case::read_all().into_iter().flat_map(|file| file.cases).map(trial).collect();
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn with_results(case: &Case) -> String {
    let compilation = case.compile("");
    assert_invariants(&compilation);
    assert!(!likely_names(&compilation).is_empty());
    assert_formatting_settles(case);
    let mut left = Vec::from_iter(&compilation.diagnostics);
    let mut text = String::new();
    for (line, kind) in case.lines() {
        let results = match kind {
            Line::Source(file, number) => {
                let is_here = |it: &mut &Diagnostic| (it.file(), it.line()) == (file, number);
                left.extract_if(.., is_here).flat_map(describe).collect()
            }
            Line::Command(command) => match compilation.checked() {
                Some(program) => carry_out(case, &program, command),
                None => vec!["the source has errors".into()],
            },
            Line::Other => Vec::new(),
        };
        text.extend([line, "\n"]);
        text.extend(results.iter().map(|result| format!("{RESULT} {}\n", printable(result))));
    }
    text.extend(left.into_iter().flat_map(describe).map(|result| format!("{RESULT} {result}\n")));
    text
}

fn assert_formatting_settles(case: &Case) {
    let mut input = case.input(Path::new("case.ig"), "").unwrap();
    if let Ok(once) = format(input.clone()) {
        input.contents.bytes = once.bytes;
        assert!(!format(input).unwrap().is_changed(), "{}", once.after);
    }
}

fn describe(diagnostic: &Diagnostic) -> Vec<String> {
    let (report, sources) = (diagnostic.report(), diagnostic.sources());
    let (last_line, end) = sources[report.span].position(report.span.end);
    let end = if last_line == diagnostic.line() { end.to_string() } else { String::new() };
    let severity = report.code.severity();
    let first = format!(
        "{}..{end} {severity}[{}]: {}",
        diagnostic.column(),
        diagnostic.code(),
        report.message
    );
    let related = report.related.iter().map(|(span, label)| {
        let (line, column) = sources.position(*span);
        format!("    at {line}:{column}: {label}")
    });
    let notes = report.notes.iter().map(|note| format!("    note: {note}"));
    let script = report
        .run
        .iter()
        .flat_map(|run| &run.script)
        .map(|it| format!("    run: {}", it.join(" ")));
    let help = report.help.iter().map(|help| format!("    help: {help}"));
    [first].into_iter().chain(related).chain(notes).chain(script).chain(help).collect()
}

fn carry_out(case: &Case, program: &Checked, command: &str) -> Vec<String> {
    let graph = |name| &program.graphs[program.pick(name).unwrap()];
    match Vec::from_iter(command.split_whitespace())[..] {
        ["run", ..] => runs::run(case, program, command),
        ["advice"] => case.compile("").advice().iter().flat_map(describe).collect(),
        ["cover"] => {
            let (graph, coverage) = (graph(None), cover(program, graph(None)));
            let missed = coverage.missed.iter().map(|edge| {
                let to = edge
                    .to
                    .map_or(String::new(), |to| format!(" to {}", graph.vertices[to].number));
                let label =
                    edge.label.as_ref().map_or(String::new(), |label| format!(" `{label}`"));
                let verdict = if edge.is_impossible { "impossible" } else { "not reached" };
                format!(
                    "{verdict}: {}{to}{label}: {}",
                    graph.vertices[edge.from].number, edge.reason
                )
            });
            coverage.scripts.iter().map(|script| script.join(" ")).chain(missed).collect()
        }
        ["equiv", first, second] => {
            vec![match equiv([first, second].map(|it| (program, graph(Some(it))))) {
                Verdict::Equivalent => "equivalent".into(),
                Verdict::Different { script, then: [first, second] } => {
                    format!(
                        "different: after {}, one {first} and the other {second}",
                        script.join(" ")
                    )
                }
                Verdict::Undecided { reason } => format!("undecided: {reason}"),
            }]
        }
        _ => panic!("there is no command `{command}`"),
    }
}
