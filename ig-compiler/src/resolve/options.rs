//! The `#![…]` lines.

use super::resolver::Resolver;
use crate::diagnostic::{Code, Report, list};
use crate::ir::Options;
use crate::source::Span;
use crate::syntax::SyntaxTree;
use crate::syntax::view::{Name, OptionView};
use crate::syntax::words;

const OPTIONS: [&str; 7] =
    ["allow", "async", "dynamic", "extern_robot", "prove", "runtime", "serde"];

/// The largest `budget`. A plan may come from anywhere, so it gets less of its host's time.
const MOST_STATES: usize = 100_000_000;
const MOST_STATES_OF_A_PLAN: usize = 1_000_000;

/// The warnings that a file turns off.
pub fn allowed(tree: &SyntaxTree) -> Vec<Code> {
    let options = tree.options().into_iter().filter(|option| option.name.text == "allow");
    options.flat_map(|option| option.arguments).filter_map(|(name, _)| warning(&name)).collect()
}

fn warning(name: &str) -> Option<Code> {
    Code::WARNINGS.iter().chain(Code::ADVICE).copied().find(|code| code.as_identifier() == name)
}

impl<'a> Resolver<'a> {
    /// The options of the roots. Those of a used file hold only when it is compiled itself.
    pub(super) fn options(&mut self) -> Options {
        let mut options = Options::default();
        for option in self
            .units
            .iter()
            .filter(|unit| unit.is_root)
            .flat_map(|unit| &self.files[unit.file].options)
        {
            self.option(option, &mut options);
        }
        options
    }

    fn option(
        &mut self,
        OptionView { name, arguments }: &'a OptionView<'a>,
        options: &mut Options,
    ) {
        let arguments =
            Vec::from_iter(arguments.iter().map(|(text, span)| Name { text, span: *span }));
        let usage = match (name.text, &arguments[..]) {
            ("allow", [_, ..]) => return arguments.iter().for_each(|&name| self.allow(name)),
            ("async", words)
                if matches!(
                    Vec::from_iter(words.iter().map(|it| it.text))[..],
                    [] | ["send" | "shared"] | ["shared", "send"] | ["send", "shared"]
                ) =>
            {
                options.shared |= words.iter().any(|word| word.text == "shared");
                options.send |= words.iter().any(|word| word.text == "send");
                return (options.asynchronous, self.async_span) = (true, Some(name.span));
            }
            ("prove", [_, ..]) => return arguments.iter().for_each(|&it| self.prove(it, options)),
            ("prove", _) => "`#![prove(no_faults)]` or `#![prove(budget = 500_000)]`".into(),
            ("serde", []) => return options.serde = true,
            ("dynamic", []) => return options.dynamic = true,
            ("extern_robot", &[path]) if !path.text.contains('=') => {
                return self.path(path, &mut options.extern_robot);
            }
            ("runtime", &[path]) if !path.text.contains('=') => {
                return self.path(path, &mut options.runtime);
            }
            ("allow", _) => "`#![allow(silent_loop)]`".into(),
            ("async", _) => {
                "`#![async]`, `#![async(send)]`, `#![async(shared)]` or `#![async(shared, send)]`"
                    .into()
            }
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

    fn prove(&mut self, Name { text, span }: Name<'a>, options: &mut Options) {
        let most = if self.sealed { MOST_STATES_OF_A_PLAN } else { MOST_STATES };
        let budget = text.strip_prefix("budget=").map(|number| number.replace('_', "").parse());
        self.report(match budget {
            Some(Ok(states)) if (1..=most).contains(&states) => {
                return options.budget = options.budget.max(Some(states));
            }
            Some(_) => {
                Report::new(Code::OutOfRange, span, format!("the budget must be in 1..={most}"))
                    .help("it counts states, and is 100000 unless it is given")
            }
            None if text == "no_faults" => return options.no_faults = true,
            None => {
                Report::new(Code::WrongArguments, span, "wrong arguments for the option `prove`")
                    .help("write `#![prove(no_faults)]` or `#![prove(budget = 500_000)]`")
            }
        });
    }

    fn allow(&mut self, name: Name<'a>) {
        if warning(name.text).is_none() {
            let names: Vec<String> = Code::WARNINGS
                .iter()
                .chain(Code::ADVICE)
                .map(|code| code.as_identifier())
                .collect();
            let help = self.speller.did_you_mean(name.text, names.iter().map(String::as_str));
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

    /// Reports unless Rust could have the path.
    pub(super) fn is_rust_path(&mut self, path: &str, span: Span) -> bool {
        let is_unusable = |segment: &&str| match segment.strip_prefix("r#") {
            Some(raw) => raw == "_" || words::RUST_PATH.contains(&raw),
            None => matches!(*segment, "_" | "Self") || words::RUST.contains(segment),
        };
        let Some(segment) = path.split("::").find(is_unusable) else { return true };
        let report =
            Report::new(Code::Syntax, span, format!("`{segment}` cannot be part of a Rust path"));
        self.report(report.help("write a keyword with `r#` before it"));
        false
    }

    fn path(&mut self, path: Name<'a>, option: &mut Option<String>) {
        if self.is_rust_path(path.text, path.span)
            && let Some(earlier) =
                option.replace(path.text.into()).filter(|earlier| *earlier != path.text)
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
