//! Generated code in other people's crates, built by cargo.

use crate::{Done, Folder, example, project};

/// Every kind of item and expression, for the lints to look at.
const SOURCE: &str = r#"#![async(send)] #![dynamic] #![serde] #![runtime(::rt)]
/// Docs with a [link], <html>, https://example.com, * and a fence:
/// ```
/// compile_error!("ran");
/// ```
///
///     panic!("indented");
robot { action Move(gen: f64 = 3.14, self: str in ["a"] = "a"); action New(); condition Is(); sensor Len() -> i64; sensor Idle() -> f64; }
subgraph s(text: str, _unread: bool) { try {} else { do New(); } do Move(0.0, text); }
graph full(type: f64) { var n = Len(); n = n; retry 2 { for _ in 0..n { call s("a", --type > 0.0 / 0.0 || n <= 9223372036854775807); } } wait Is(); }
graph only_fails { fail "no"; }
graph only_ends = P(V(-1, end), nil);
"#;

/// The same for data. Most of it is never used, which is no fault of the user's.
const DATA: &str = r#"#![async(send)] #![dynamic] #![serde] #![runtime(::rt)]
#[derive(Default)] enum Mode { Off, ON = 0x21, lower_case, value, mode }
enum Lone { Only }
struct Empty {}
struct Label { text: str in ["a", "b"] }
struct Option_ { type: u8 in 1..=9, camelCase: [f32; 40], time: Duration, mode: Option<Mode> }
/// Docs with a [link].
struct Job { name: String, steps: Vec<Option_>, held: Held, spare: Option<Held> }
type Held = ::core::num::NonZeroU8;
pub const HOME: [i8; 2] = [-128, 127];
pub const MODE: Option<Mode> = Some(Mode::ON);
robot { action Take() -> Job; action Give(job: Job, names: Option<Vec<String>>, empty: Empty, label: Label); action Set(mode: Mode) -> Mode; sensor Len() -> u64 in 0..5; }
pub subgraph first(job: Job) -> Option<u8> { for step in job.steps { return Some(step.type); } return None; }
graph work(jobs: Vec<Job>, _lone: Lone, limit: f32 in 0.0..=1.0) -> Job {
    pub var count: u8 = 0;
    var job = do Take();
    for other in jobs { job.held = other.held; job.steps[0].type = job.steps[0].type; count += (limit as u8 << 1) & 0xF0; }
    try {
        match call first(job) { Some(1 | 3..=5) => { fail Lone::Only; } Some(_) => {} None => { do Give(job, None, Empty {}, Label { text: "a" }); } }
        if Len() >= 0 && job.name != "" && MODE.is_some() { fail Mode::ON; }
    } else Lone::Only {} else Give | Len {} else _mode: Mode { fail; }
    return job;
}
"#;

const LINTS: &str = "//! A user's crate.\n#![forbid(missing_docs, unused, unsafe_code)]\n#![deny(warnings, clippy::pedantic, clippy::nursery)]\n";

fn workspace(members: &[(&str, &str)]) -> Folder {
    let folder = Folder::with(&[(
        "Cargo.toml",
        "[workspace]\nmembers = [\"crates/*\"]\nresolver = \"2\"\n[profile.dev]\ndebug = false",
    )]);
    // The versions that are on this machine already.
    if let Ok(lock) = std::fs::read(project().join("Cargo.lock")) {
        folder.write("Cargo.lock", lock);
    }
    let [runtime, macros] = ["ig-runtime", "ig-macro"].map(|name| project().join(name));
    for (name, edition) in members {
        let dependencies = format!(
            "rt = {{ package = \"ig-runtime\", path = {runtime:?}, features = [\"serde\", \"alloc\"] }}\nig-macro = {{ path = {macros:?} }}"
        );
        folder.write(&format!("crates/{name}/Cargo.toml"), format!("[package]\nname = \"{name}\"\nedition = \"{edition}\"\n[dependencies]\n{dependencies}"));
    }
    folder
}

fn cargo(folder: &Folder, words: &str) -> Done {
    let mut command = folder.command(env!("CARGO"), words);
    command
        .env("CARGO_TARGET_DIR", concat!(env!("CARGO_TARGET_TMPDIR"), "/consumers"))
        .env("CARGO_NET_OFFLINE", "true");
    command
        .env("CARGO_TERM_COLOR", "never")
        .env("RUSTDOCFLAGS", "-D warnings")
        .output()
        .unwrap()
        .into()
}

#[test]
fn generated_code_is_silent_under_strict_lints_in_every_edition() {
    let members = [("old", "2018"), ("middle", "2021"), ("new", "2024")];
    let folder = workspace(&members);
    folder.write("task.ig", SOURCE);
    folder.write("data.ig", DATA);
    // The check of a host type has a `diagnostic` attribute, which needs the prelude.
    let hostless = DATA.replace("type Held = ::core::num::NonZeroU8;", "struct Held {}");
    for (name, _) in members {
        let at = |path| format!("crates/{name}/{path}");
        folder.write(&at("task.ig"), SOURCE.replace('\n', "\r\n"));
        folder.ig(&format!("build task.ig -o {}", at("src/built.rs"))).is(0, "");
        folder.write(&at("data.ig"), DATA);
        folder.ig(&format!("build data.ig -o {}", at("src/data.rs"))).is(0, "");
        folder.write(&at("hostless.ig"), &hostless);
        let included = |(name, prelude)| {
            format!(
                "/// Included.\n{prelude}pub mod with_{name} {{\n    ::ig_macro::include_graph!(\"{name}.ig\");\n}}\n"
            )
        };
        let bare = "#[no_implicit_prelude]\n";
        let included = [("task", bare), ("hostless", bare), ("data", "")].map(included).concat();
        let built = format!("/// Built.\n{bare}pub mod built;\n/// Built.\npub mod data;\n");
        folder.write(&at("src/lib.rs"), format!("{LINTS}#![no_std]\n{built}{included}"));
        folder.write(
            &at("src/main.rs"),
            format!("{LINTS}mod built;\nmod data;\nfn main() {{\n    {{ ig_macro::graph! {{ {SOURCE} }} }}\n    ig_macro::graph! {{ {DATA} }}\n}}\n"),
        );
    }
    folder
        .ig(&format!(
            "build {} --crate crates/whole",
            project().join("tests/stored/survey.ig").display()
        ))
        .is(0, "");
    folder.write("warehouse.ig", "#![serde] #![dynamic]\n".to_owned() + &example("warehouse.ig"));
    folder.ig("build warehouse.ig --crate crates/warehouse").is(0, "");
    // Clippy and rustfmt are there in CI, but a toolchain may lack them.
    let has = |tool: &str| cargo(&folder, &format!("{tool} --version")).code == 0;
    cargo(&folder, if has("clippy") { "clippy" } else { "check" }).is(0, "Finished");
    cargo(&folder, "doc --no-deps --lib -p new").is(0, "Finished");
    cargo(&folder, "test --doc -p new").is(0, "running 0 tests");
    if has("fmt") {
        cargo(&folder, "fmt -p new").is(0, "");
        folder.ig("build task.ig -o crates/new/src/built.rs --check").is(0, "");
    }
}

#[test]
fn editing_an_included_or_used_file_rebuilds_the_crate() {
    let folder = workspace(&[("app", "2024")]);
    let write = |name: &str, text: &[u8]| folder.write(&format!("crates/app/{name}"), text);
    let (office, deliver) =
        (example("office.ig"), "#![runtime(rt)]\n".to_owned() + &example("deliver.ig"));
    write(
        "src/main.rs",
        b"ig_macro::include_graph!(\"graphs/deliver.ig\");\nfn main() { Deliver::new().resume(); }",
    );
    write("graphs/office.ig", office.as_bytes());
    write("graphs/deliver.ig", deliver.as_bytes());
    cargo(&folder, "check").is(0, "Finished");
    write("graphs/deliver.ig", (deliver + "const SPARE = 1;").as_bytes());
    cargo(&folder, "check").is(0, "the constant `SPARE` is never used");
    write("graphs/office.ig", office.replace("do Drive(room)", "do Drve(room)").as_bytes());
    let broken = cargo(&folder, "check");
    broken.is(101, "graphs/office.ig:11:8");
    if rustversion::cfg!(since(1.95)) {
        broken.is(101, "due to 1 previous error");
    }
    write("graphs/office.ig", b"// caf\xe9");
    cargo(&folder, "check").is(101, "error: encoding: the file is not UTF-8");
}

#[test]
fn a_runtime_without_serde_gives_one_error_that_names_the_feature() {
    let folder = workspace(&[("plain", "2024")]);
    let manifest = "crates/plain/Cargo.toml";
    folder.write(manifest, folder.read(manifest).replace("\"serde\", ", ""));
    let source = "ig_macro::graph! { #![serde] #![runtime(rt)] graph g(n: i64) { do A(n); } }";
    folder.write("crates/plain/src/lib.rs", source);
    let broken = cargo(&folder, "check");
    broken.is(101, "gated behind the `serde` feature");
    broken.is(101, "due to 1 previous error");
}

#[test]
fn no_static_or_constant_captures_a_name_in_code_with_data() {
    let folder = workspace(&[("holding", "2024")]);
    folder.write("crates/holding/task.ig", DATA);
    build_among_its_own_names(&folder, "holding", &["item", "job", "value"]);
}

#[test]
fn no_static_or_constant_captures_a_name_in_generated_code() {
    let wide: Vec<String> = (1..=20).map(|index| format!("p{index}")).collect();
    let (names, typed) = (wide.join(", "), wide.join(": i64, ") + ": i64");
    let sums = wide.join(" + 1, ");
    // A table's rows fill up with operands, and its kinds of vertex take several functions.
    let rows: String = (0..300)
        .map(|row| format!("do Wide({}0, 0, 0, 0);", format!("{row}, ").repeat(16)))
        .collect();
    let kinds: String =
        (1..40).map(|length| format!("do Move(ig{});", " + ig".repeat(length))).collect();
    let source = format!(
        "{SOURCE} robot {{ action Wide({typed}); }}
        subgraph wide({typed}) {{ do Wide({sums}) until Is(); do Wide({names}); }}
        graph small(site: i64, saved: i64) {{ call wide({all}); }}
        graph large(ig: f64, site: i64, saved: i64) {{ retry 2 {{ call wide({all}); {rows} {kinds} }} }}",
        all = "site, saved, ".repeat(10)
    );
    let folder = workspace(&[("capturing", "2024")]);
    folder.write("crates/capturing/task.ig", source);
    build_among_its_own_names(
        &folder,
        "capturing",
        &["robot", "row", "operand16", "value20", "arg20", "p20"],
    );
}

/// Builds a crate's `task.ig` beside an item for each word in its code, which has the `expected` ones.
fn build_among_its_own_names(folder: &Folder, member: &str, expected: &[&str]) {
    folder.ig(&format!("build crates/{member}/task.ig -o crates/{member}/src/built.rs")).is(0, "");
    let code = folder.read(&format!("crates/{member}/src/built.rs"));
    let unusable = ["_", "self", "crate", "super", "_call", "_error"];
    let words: std::collections::BTreeSet<_> = code
        .split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_')
        .filter(|word| word.starts_with(|first: char| first.is_lowercase() || first == '_'))
        .filter(|word| !unusable.contains(word))
        .collect();
    for name in expected {
        assert!(words.contains(name), "{name}");
    }
    let module = |name: &str, kind: &str, code: &str| {
        let items: String = words.iter().map(|word| format!("{kind} r#{word}: () = ();")).collect();
        format!("pub mod {name} {{ {items} {code} }}\n")
    };
    let modules = [
        "#![allow(dead_code, non_upper_case_globals, deprecated)]\n".to_owned(),
        module("built", "static", "include!(\"built.rs\");"),
        module("expanded", "const", "ig_macro::include_graph!(\"task.ig\");"),
    ];
    folder.write(&format!("crates/{member}/src/lib.rs"), modules.concat());
    cargo(folder, "check").is(0, "Finished");
}
