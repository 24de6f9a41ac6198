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

/// The name of the file in which a plan finds its robot.
pub const PLANS_ROBOT: &str = "<robot>";

/// What came of compiling.
#[derive(Debug)]
pub struct Compilation {
    pub sources: Arc<Sources>,
    pub(crate) trees: Arc<IdVec<FileId, SyntaxTree>>,
    /// In source order, errors and warnings alike.
    pub diagnostics: Vec<Diagnostic>,
    program: Option<Arc<Program>>,
    roots: IdVec<FileId, bool>,
    /// What `ig run` needs, besides a script, to see the same program.
    context: Vec<String>,
    /// Whether a robot was supplied, and the source has its own.
    ignores_robot: bool,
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
        let (trees, program, roots, context, ignores_robot) = Default::default();
        Self { sources, trees, diagnostics, program, roots, context, ignores_robot }
    }

    /// Lets a proof fail, so that the run which breaks it can be watched.
    pub fn ignore_rules(&mut self) {
        self.diagnostics.retain(|diagnostic| !diagnostic.report.code.is_of_proof());
    }

    /// The program, even if it has errors, as long as all of it could be parsed and lowered. Only
    /// for drawing.
    pub fn unchecked(&self) -> Option<&Program> {
        self.program.as_deref()
    }

    /// What a program without errors could do better. It takes searches of its own.
    #[cfg(feature = "tools")]
    pub fn advice(&self) -> Vec<Diagnostic> {
        let Some(program) = self.checked() else { return Vec::new() };
        let mut reports = verify::advice(&program, &self.context);
        let own =
            self.trees.iter().find_map(SyntaxTree::robot_keyword).filter(|_| self.ignores_robot);
        let first_graph = program.graphs.first().map(|graph| graph.span);
        // A library's block gets no advice, so the graph that uses it does.
        reports.extend(
            own.map(|own| first_graph.filter(|_| !self.roots[own.file]).unwrap_or(own)).map(
                |span| {
                    Report::new(
                        Code::UnboundRobot,
                        span,
                        "`--robot` has no effect, since this source has its own `robot` block",
                    )
                    .help("add `--bind`, to hold it to that robot's declarations and rules")
                },
            ),
        );
        self.select(reports)
    }

    /// The errors, or if there are none, the warnings that are not turned off. Each comes once.
    fn select(&self, mut reports: Vec<Report>) -> Vec<Diagnostic> {
        let is_valid = !has_errors(&reports);
        // Only the roots are warned about.
        let allowed: IdVec<FileId, _> = self
            .roots
            .entries()
            .map(|(file, is_root)| is_root.then(|| resolve::allowed(&self.trees[file])))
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
            .map(|report| Diagnostic { report, sources: self.sources.clone() })
            .collect()
    }
}

pub fn compile(request: Request<'_>) -> Compilation {
    let (sealed, has_robot) = (request.sealed, request.robot.is_some());
    let (loaded, mut reports) = load(request);
    let is_parsed = !has_errors(&reports);
    // Without all of its files, or with a file that was not parsed, nothing more can be said.
    let is_readable = !reports
        .iter()
        .any(|it| matches!(it.code, Code::Import | Code::Encoding | Code::LimitExceeded));
    let context = flags_for_robot(&loaded, sealed);
    let program = if is_readable { analyse(&loaded, sealed, &context, &mut reports) } else { None };
    let roots = loaded.units.iter().map(|unit| unit.is_root).collect();
    let ignores_robot = has_robot && !loaded.units.iter().any(|unit| unit.is_supplied);
    let LoadedFiles { sources, trees, .. } = loaded;
    let program = program.filter(|_| is_parsed).map(Arc::new);
    let compilation = Compilation {
        sources,
        trees,
        diagnostics: Vec::new(),
        program,
        roots,
        context,
        ignores_robot,
    };
    Compilation { diagnostics: compilation.select(reports), ..compilation }
}

/// What `ig run` needs to see the same robot. That of a plan is in no file.
fn flags_for_robot(loaded: &LoadedFiles, sealed: bool) -> Vec<String> {
    let robot = loaded.units.iter().find(|unit| unit.is_supplied && !unit.is_root);
    let name = robot
        .map(|unit| &loaded.sources.files()[unit.file].name)
        .filter(|&name| name != PLANS_ROBOT);
    let flags = name.map(|name| [format!("--robot={name}"), "--bind".into()]);
    flags.into_iter().flatten().take(1 + usize::from(sealed)).collect()
}

fn analyse(
    loaded: &LoadedFiles,
    sealed: bool,
    context: &[String],
    reports: &mut Vec<Report>,
) -> Option<Program> {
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
        reports.extend(verify::prove(&program, context));
    }
    Some(program)
}

fn has_errors(reports: &[Report]) -> bool {
    reports.iter().any(|report| report.code.is_error())
}
