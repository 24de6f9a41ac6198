//! What cargo prints for each kind of mistake.

#[rustversion::attr(before(1.95), ignore = "an older rustc adds an error of its own")]
#[test]
fn mistakes_are_build_errors_on_the_token_to_blame() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
