//! The pipeline, from sources to a checked program.

use crate::diagnostic::{Code, Diagnostic, Report};
use crate::ids::IdVec;
use crate::ir::Program;
use crate::load::{LoadedFiles, load};
use crate::sorting::sort_by;
use crate::source::{FileId, Request, Sources};
use crate::syntax::SyntaxTree;
use crate::verify::{self, Checked};
use crate::{lower, resolve};
use std::sync::Arc;

/// What came of compiling.
#[derive(Debug)]
pub struct Compilation {
    pub sources: Arc<Sources>,
    pub(crate) trees: Arc<IdVec<FileId, SyntaxTree>>,
    /// In source order, errors and warnings alike.
    pub diagnostics: Vec<Diagnostic>,
    program: Option<Arc<Program>>,
}

impl Compilation {
    pub fn checked(&self) -> Option<Checked> {
        self.program
            .clone()
            .filter(|_| !self.diagnostics.iter().any(Diagnostic::is_error))
            .map(Checked)
    }

    /// A compilation that could not begin. `report` is about the start of the file `name`.
    pub(crate) fn refused(name: String, report: Report) -> Self {
        let sources = Arc::new(Sources::only_named(name));
        let diagnostics = vec![Diagnostic { report, sources: sources.clone() }];
        Self { sources, trees: Arc::default(), diagnostics, program: None }
    }

    /// Lets a broken rule pass, so that the run which breaks it can be watched.
    pub fn ignore_rules(&mut self) {
        self.diagnostics.retain(|diagnostic| diagnostic.report.code != Code::BrokenRule);
    }

    /// The program, even if it has errors, as long as all of it could be parsed and lowered. Only
    /// for drawing.
    pub fn unchecked(&self) -> Option<&Program> {
        self.program.as_deref()
    }
}

pub fn compile(request: Request<'_>) -> Compilation {
    let sealed = request.sealed;
    let (loaded, mut reports) = load(request);
    let is_parsed = !has_errors(&reports);
    // Without all of its files, or with a file that was not parsed, nothing more can be said.
    let is_readable = !reports
        .iter()
        .any(|it| matches!(it.code, Code::Import | Code::Encoding | Code::LimitExceeded));
    let program = if is_readable { analyse(&loaded, sealed, &mut reports) } else { None };
    let diagnostics = select(reports, &loaded);
    let program = program.filter(|_| is_parsed).map(Arc::new);
    Compilation { sources: loaded.sources, trees: loaded.trees, diagnostics, program }
}

fn analyse(loaded: &LoadedFiles, sealed: bool, reports: &mut Vec<Report>) -> Option<Program> {
    let mut resolved = resolve::resolve(loaded, sealed, reports);
    verify::structure(&mut resolved, reports);
    if reports.iter().any(|report| matches!(report.code, Code::Recursion | Code::LimitExceeded)) {
        return None;
    }
    let program = lower::lower(resolved, loaded).map_err(|errors| reports.extend(errors)).ok()?;
    if !has_errors(reports) {
        verify::warnings(&program, reports);
    }
    // After a clash, a name may have been given a meaning that was not intended.
    if !reports.iter().any(|report| report.code == Code::NameClash) {
        let robot = loaded.units.iter().find(|unit| unit.is_supplied && !unit.is_root && !sealed);
        let flag = robot.map(|unit| format!("--robot={}", loaded.sources.files()[unit.file].name));
        reports.extend(verify::prove_rules(&program, flag.as_slice()));
    }
    Some(program)
}

fn has_errors(reports: &[Report]) -> bool {
    reports.iter().any(|report| report.code.is_error())
}

/// The errors, or if there are none, the warnings that are not turned off. Each comes once.
fn select(mut reports: Vec<Report>, loaded: &LoadedFiles) -> Vec<Diagnostic> {
    let is_valid = !has_errors(&reports);
    // Only the roots are warned about.
    let allowed: IdVec<FileId, _> = loaded
        .units
        .iter()
        .map(|unit| unit.is_root.then(|| resolve::allowed(&loaded.trees[unit.file])))
        .collect();
    let is_wanted = |&Report { code, span, .. }: &Report| {
        if code == Code::AmbiguousUse {
            // This warning points into a library, but the roots cause it, so any of them can allow
            // it.
            return !allowed.iter().flatten().any(|allowed| allowed.contains(&code));
        }
        allowed[span.file].as_ref().is_some_and(|allowed| !allowed.contains(&code))
    };
    reports.retain(|report| report.code.is_error() || is_valid && is_wanted(report));
    // A subgraph is expanded many times, and a library is seen from many files.
    sort_by(&mut reports, &|a, b| (a.span, &a.message).cmp(&(b.span, &b.message)));
    reports.dedup_by(|a, b| (a.span, &a.message) == (b.span, &b.message));
    reports
        .into_iter()
        .map(|report| Diagnostic { report, sources: loaded.sources.clone() })
        .collect()
}
