//! A robot's state and contracts, in the macro and in plans at run time.

use ig_compiler::Checker;

ig_macro::graph! {
    #![dynamic]
    #![prove(no_faults)]
    const RESERVE: f64 = 0.2;
    robot Nurse {
        state charge = 0.0;
        state doses = 0;
        state arm_out: bool;
        sensor Battery() -> f64 in 0.0..=1.0 { charge = result; }
        action Extend() { arm_out = true; }
        action Retract() { arm_out = false; }
        action Dose() requires doses < 3 { doses += 1; }
        action Drive(speed: f64) requires charge > RESERVE keeps speed <= 0.1 || !arm_out;
        rule after Extend finally Retract;
    }
    graph round {
        try { do Extend(); for _ in 0..3 { do Dose(); } } finally { do Retract(); }
        assert doses == 3;
        if Battery() > 0.5 { do Drive(0.5); }
    }
}

fn codes(body: &str) -> Vec<&'static str> {
    let checked =
        Checker::new(NURSE_DECLARATIONS).check("plan.ig", format!("graph g {{ {body} }}"));
    checked.err().iter().flatten().map(|error| error.code()).collect()
}

#[test]
fn a_plan_is_held_to_the_contracts_of_its_host() {
    for right in [
        "if Battery() > 0.2 { do Drive(0.1); }",
        "do Retract(); if Battery() > 0.2 { do Drive(0.5); }",
        "retry 3 { do Dose(); } assert doses <= 3;",
    ] {
        assert_eq!(codes(right), [""; 0], "{right}");
    }
    for wrong in [
        "if Battery() >= 0.2 { do Drive(0.1); }",
        "if Battery() > 0.2 { do Drive(0.5); }",
        "retry 4 { do Dose(); }",
        "do Extend(); do Dose(); do Retract();",
    ] {
        assert_eq!(codes(wrong), ["broken-rule"], "{wrong}");
    }
    assert_eq!(codes("do Dose(); assert doses == 0;"), ["broken-assert"]);
    assert_eq!(codes("var doses = 0; do Dose(); assert doses == 0;"), ["name-clash"]);
}

#[test]
fn a_constant_of_a_plan_does_not_hide_a_state() {
    let source = "const charge = 1.0; graph g { do Drive(charge / 10.0); }";
    let errors = Checker::new(NURSE_DECLARATIONS).check("plan.ig", source).err();
    assert_eq!(Vec::from_iter(errors.iter().flatten().map(|it| it.code())), ["broken-rule"]);
}

#[test]
fn a_machine_keeps_no_state_of_the_proofs() {
    let shown = format!("{:?}", Round::new());
    assert!(!shown.contains("doses") && !shown.contains("charge"), "{shown}");
}
