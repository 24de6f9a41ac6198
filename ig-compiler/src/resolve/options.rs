//! The `#![…]` lines.

use super::Resolver;
use crate::diagnostic::{Code, Report, list};
use crate::ir::Options;
use crate::load::Unit;
use crate::syntax::tree::{Name, Setting};
use crate::syntax::words;

const OPTIONS: [&str; 6] = ["allow", "async", "dynamic", "extern_robot", "runtime", "serde"];

/// The warnings that a file turns off.
pub fn allowed(unit: &Unit) -> Vec<Code> {
    let settings = unit.tree.settings.iter().filter(|setting| setting.name.text == "allow");
    settings.flat_map(|setting| &setting.arguments).filter_map(|name| warning(&name.text)).collect()
}

fn warning(name: &str) -> Option<Code> {
    Code::WARNINGS.iter().copied().find(|code| code.as_identifier() == name)
}

impl Resolver<'_> {
    /// The options of the roots. Those of a used file hold only when it is compiled itself.
    pub(super) fn options(&mut self) -> Options {
        let mut options = Options::default();
        for setting in
            self.units.iter().filter(|unit| unit.is_root).flat_map(|unit| &unit.tree.settings)
        {
            self.option(setting, &mut options);
        }
        options
    }

    fn option(&mut self, Setting { name, arguments }: &Setting, options: &mut Options) {
        let usage = match (name.text.as_str(), &arguments[..]) {
            ("allow", [_, ..]) => return arguments.iter().for_each(|name| self.allow(name)),
            ("async", []) => return options.asynchronous = true,
            ("async", [send]) if send.text == "send" => {
                return (options.asynchronous, options.send) = (true, true);
            }
            ("serde", []) => return options.serde = true,
            ("dynamic", []) => return options.dynamic = true,
            ("extern_robot", [path]) => return self.path(path, &mut options.extern_robot),
            ("runtime", [path]) => return self.path(path, &mut options.runtime),
            ("allow", _) => "`#![allow(silent_loop)]`".into(),
            ("async", _) => "`#![async]` or `#![async(send)]`".into(),
            ("extern_robot", _) => "`#![extern_robot(path::to::Robot)]`".into(),
            ("runtime", _) => "`#![runtime(path::to::ig_runtime)]`".into(),
            (known @ ("serde" | "dynamic"), _) => format!("`#![{known}]`"),
            (unknown, _) => {
                let help = self.speller.did_you_mean(unknown, OPTIONS);
                let help =
                    help.unwrap_or_else(|| format!("the options are {}", list(OPTIONS, "and")));
                return self.report(
                    Report::new(
                        Code::UnknownName,
                        name.span,
                        format!("there is no option `{unknown}`"),
                    )
                    .help(help),
                );
            }
        };
        let report = Report::new(
            Code::WrongArguments,
            name.span,
            format!("wrong arguments for the option `{}`", name.text),
        );
        self.report(report.help(format!("write {usage}")));
    }

    fn allow(&mut self, name: &Name) {
        if warning(&name.text).is_none() {
            let names: Vec<String> =
                Code::WARNINGS.iter().map(|code| code.as_identifier()).collect();
            let help = self.speller.did_you_mean(&name.text, names.iter().map(String::as_str));
            let help = help.unwrap_or_else(|| {
                format!("the warnings are {}; an error cannot be allowed", list(&names, "and"))
            });
            self.report(
                Report::new(
                    Code::UnknownName,
                    name.span,
                    format!("there is no warning `{}`", name.text),
                )
                .help(help),
            );
        }
    }

    fn path(&mut self, path: &Name, option: &mut Option<String>) {
        let is_unusable = |segment: &&str| match segment.strip_prefix("r#") {
            Some(raw) => raw == "_" || words::RUST_PATH.contains(&raw),
            None => matches!(*segment, "_" | "Self") || words::RUST.contains(segment),
        };
        if let Some(segment) = path.text.split("::").find(is_unusable) {
            let report = Report::new(
                Code::Syntax,
                path.span,
                format!("`{segment}` cannot be part of a Rust path"),
            );
            self.report(report.help("write a keyword with `r#` before it"));
        } else if let Some(earlier) =
            option.replace(path.text.clone()).filter(|earlier| *earlier != path.text)
        {
            let report = Report::new(
                Code::NameClash,
                path.span,
                format!("this option was already given as `{earlier}`"),
            );
            self.report(report.help("give it one path"));
        }
    }
}
