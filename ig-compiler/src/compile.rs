//! The pipeline, from sources to a checked program.

use crate::diagnostic::{Code, Diagnostic, Report};
use crate::ids::IdVec;
use crate::ir::Program;
use crate::load::{LoadedFiles, Unit, load};
use crate::source::{FileId, Request, Sources};
use crate::verify::{self, Checked};
use crate::{lower, resolve};
use std::sync::Arc;

/// What came of compiling.
#[derive(Debug)]
pub struct Compilation {
    pub sources: Arc<Sources>,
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
        Self { sources, diagnostics, program: None }
    }

    /// Lets a broken rule pass, so that the run which breaks it can be watched.
    pub fn ignore_rules(&mut self) {
        self.diagnostics.retain(|diagnostic| diagnostic.report.code != Code::BrokenRule);
    }

    /// The program, even if it has errors, as long as it could be lowered. Only for drawing.
    pub fn unchecked(&self) -> Option<&Program> {
        self.program.as_deref()
    }
}

pub fn compile(request: Request<'_>) -> Compilation {
    let sealed = request.sealed;
    let LoadedFiles { sources, units, mut reports, warnings } = load(request);
    let sources = Arc::new(sources);
    // For each file, the warnings that it turns off. Only the roots are warned about.
    let allowed: IdVec<FileId, _> =
        units.iter().map(|unit| unit.is_root.then(|| resolve::allowed(unit))).collect();
    let program =
        if reports.is_empty() { analyse(&sources, units, sealed, &mut reports) } else { None };
    let is_valid = !has_errors(&reports);
    reports.retain(|Report { code, span, .. }| {
        code.is_error()
            || is_valid
                && allowed[span.file].as_ref().is_some_and(|allowed| !allowed.contains(code))
    });
    // These stand in a used file, but it is the roots that reach it by several paths.
    let is_allowed = |code| allowed.iter().flatten().any(|allowed| allowed.contains(&code));
    reports.extend(warnings.into_iter().filter(|warning| is_valid && !is_allowed(warning.code)));
    // A subgraph is expanded many times, and a library is seen from many files.
    reports.sort_by(|a, b| (a.span, &a.message).cmp(&(b.span, &b.message)));
    reports.dedup_by(|a, b| (a.span, &a.message) == (b.span, &b.message));
    let diagnostics =
        reports.into_iter().map(|report| Diagnostic { report, sources: sources.clone() }).collect();
    Compilation { sources, diagnostics, program: program.map(Arc::new) }
}

fn has_errors(reports: &[Report]) -> bool {
    reports.iter().any(|report| report.code.is_error())
}

fn analyse(
    sources: &Arc<Sources>,
    units: IdVec<FileId, Unit>,
    sealed: bool,
    reports: &mut Vec<Report>,
) -> Option<Program> {
    let robot = units.iter().find(|unit| unit.is_supplied && !unit.is_root && !sealed);
    let context =
        Vec::from_iter(robot.map(|unit| format!("--robot={}", sources.files()[unit.file].name)));
    let resolved;
    (resolved, *reports) = resolve::resolve(sources, &units, sealed);
    drop(units);
    reports.extend(verify::structure(&resolved));
    if reports.iter().any(|report| report.code == Code::Recursion) {
        return None;
    }
    let program =
        lower::lower(resolved, sources.clone()).map_err(|errors| reports.extend(errors)).ok()?;
    if !has_errors(reports) {
        reports.extend(program.graphs.iter().flat_map(verify::warnings));
        reports.extend(verify::prove_rules(&program, &context));
    }
    Some(program)
}
