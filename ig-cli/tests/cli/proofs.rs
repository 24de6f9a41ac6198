//! Proofs on the command line: advice, `--bind`, the commands of reports, and what proofs leave out of the code.

use crate::Folder;

const VALVE: &str =
    "robot { action Open(); action Dose(); action Close(); rule after Open always Close; }";

#[test]
fn advice_fails_nothing_and_is_in_json_only_on_request() {
    let source = format!("{VALVE} graph g {{ do Open(); do Dose(); do Close(); }}");
    let allowed = format!("#![allow(skipped_cleanup)] {source}");
    let folder = Folder::with(&[("a.ig", source), ("allowed.ig", allowed)]);
    folder.ig("check a.ig --deny-warnings").is(0, "advice[skipped-cleanup]");
    let has_advice = |words| folder.ig(words).out.contains("skipped-cleanup");
    assert!(!has_advice("check a.ig --format json"));
    assert!(has_advice("check a.ig --format json --advice"));
    assert!(!has_advice("check allowed.ig --format json --advice"));
}

#[test]
fn bind_holds_a_source_with_its_own_block_to_the_robot() {
    let own = "robot { action Open(); } graph g { do Open(); }";
    let folder = Folder::with(&[("robot.ig", VALVE), ("a.ig", own)]);
    folder.ig("check a.ig --robot robot.ig").is(0, "advice[unbound-robot]");
    folder.ig("check a.ig --robot robot.ig --bind").is(1, "error[broken-rule]");
}

#[cfg(unix)]
#[test]
fn the_command_of_a_report_repeats_a_timeout() {
    let source = "robot { clock; action Extend(); action Retract(); action Drive();
            rule never Drive between Extend and Retract; }
        graph g { within 5s { do Extend(); do Retract(); } else { do Drive(); } }";
    let folder = Folder::with(&[("a.ig", source)]);
    let report = folder.ig("check a.ig");
    let text = report.out + &report.err;
    let command =
        text.lines().find_map(|line| line.split_once("to reproduce it: ")).expect(&text).1;
    let run = folder.shell(command).out;
    let [extend, drive] = ["Extend", "Drive"].map(|name| run.find(name).expect(&run));
    assert!(extend < drive && !run.contains("Retract"), "{run}");
}

#[test]
fn proofs_change_only_the_documentation_of_the_code() {
    let built = |robot: &str, assertion: &str| {
        let source =
            format!("robot {{ {robot} }}\ngraph g {{\ndo Dose();\n{assertion}\ndo Dose();\n}}");
        let done = Folder::with(&[("a.ig", source)]).ig("build a.ig");
        done.is(0, "fn dose");
        let (docs, code): (Vec<_>, Vec<_>) =
            done.out.lines().partition(|line| line.trim_start().starts_with("//"));
        (docs.join("\n"), code.join("\n"))
    };
    let proved = "state doses = 0; action Dose() requires doses < 2 { doses += 1; }";
    let (docs, code) = built(proved, "assert doses == 1;");
    assert_eq!(code, built("action Dose();", "").1);
    assert!(docs.contains("doses < 2"), "{docs}");
}
