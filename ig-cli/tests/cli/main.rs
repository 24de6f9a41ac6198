//! The `ig` command, run as a user runs it.

mod build;
mod check;
#[cfg(unix)]
mod concurrent;
mod consumers;
#[cfg(unix)]
mod data;
#[cfg(unix)]
mod drivers;
mod explorer;
#[cfg(unix)]
mod files;
mod limits;
#[cfg(unix)]
mod manual;
mod proofs;
#[cfg(unix)]
mod releases;
mod run;
mod syntax;
#[cfg(target_os = "linux")]
mod terminal;

use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

const IG: &str = env!("CARGO_BIN_EXE_ig");

fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// A temporary folder in which commands run.
struct Folder(tempfile::TempDir);

struct Done {
    code: i32,
    out: String,
    err: String,
}

impl Folder {
    fn with<T: AsRef<[u8]>>(files: &[(&str, T)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, contents)| folder.write(name, contents));
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, program: &str, words: &str) -> Command {
        #[cfg(unix)]
        drivers::reset_signals();
        let mut command = Command::new(program);
        command
            .args(words.split_whitespace())
            .current_dir(&self.0)
            .stdin(Stdio::null())
            .env("NO_COLOR", "1");
        command
    }

    fn ig(&self, words: &str) -> Done {
        self.command(IG, words).output().unwrap().into()
    }

    /// A command for `sh`, with `ig` on its path.
    fn script(&self, script: &str) -> Command {
        let folder = Path::new(IG).parent().unwrap().display();
        let mut command = self.command("sh", "-c");
        command.arg(script).env("PATH", format!("{folder}:{}", std::env::var("PATH").unwrap()));
        command
    }

    fn shell(&self, script: &str) -> Done {
        self.script(script).output().unwrap().into()
    }
}

impl From<Output> for Done {
    fn from(output: Output) -> Self {
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!err.contains("panicked"), "{err}");
        Self { code: output.status.code().expect(&err), out, err }
    }
}

impl Done {
    fn json(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    fn is(&self, code: i32, text: &str) {
        assert!(
            self.code == code && (self.out.contains(text) || self.err.contains(text)),
            "exit {}\n{}\n{}",
            self.code,
            self.out,
            self.err
        );
    }
}

/// The codes of a source's diagnostics.
fn codes(source: impl AsRef<[u8]>) -> String {
    let lines = Folder::with(&[("task.ig", source)]).ig("check task.ig --format json").json();
    lines.iter().map(|line| line["code"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

fn example(name: &str) -> String {
    fs::read_to_string(project().join("examples/graphs").join(name)).unwrap()
}
