//! Syntax errors in whole files. Single mistakes are in `tests/cases`.

use crate::{Folder, example};

#[test]
fn whichever_token_is_left_out_the_error_has_help() {
    let folder = Folder::with::<&str>(&[]);
    for name in ["patrol.ig", "pick-and-place.ig", "get-coffee.ig"] {
        let source = example(name);
        let pieces: Vec<&str> = source.split_inclusive([' ', '(', ')', ',', ';']).collect();
        for gap in 0..pieces.len() {
            let (before, after) = (pieces[..gap].concat(), pieces[gap + 1..].concat());
            folder.write(&format!("{gap}-{name}"), before + &after);
        }
    }
    let mut errors = folder.ig("check . --format json").json();
    errors.retain(|error| error["code"] == "syntax");
    assert!(errors.len() > 200);
    assert_eq!(errors.iter().find(|error| error["help"].is_null()), None);
}

#[test]
fn a_raw_string_is_read_and_formatted_as_it_stands() {
    let call = r###"Say(r"C:\new\", r##"é "# /* %"##)"###;
    let folder = Folder::with(&[("a.ig", format!("graph g{{do {call};}}"))]);
    folder.ig("fmt a.ig").is(0, "");
    assert_eq!(folder.read("a.ig"), format!("graph g {{\n    do {call};\n}}\n"));
    let args = &folder.ig("run a.ig --format json").json()[0]["args"];
    assert_eq!(*args, serde_json::json!(["C:\\new\\", "é \"# /* %"]));
}
