//! Finds a plain `var` that one branch assigns while another uses it.
//!
//! The resolver meets the uses in source order, and numbers them. Each statement with branches that is
//! still open knows the number at which it began, and the one at which its current branch did. A use
//! between those two was in another branch, and so can happen at the same time as the present one.

use crate::diagnostic::{Code, Report};
use crate::source::Span;
use crate::syntax::view::Name;

#[derive(Default)]
pub struct OpenBranches {
    uses: u32,
    /// The two numbers of each statement, outermost first.
    statements: Vec<(u32, u32)>,
}

/// The assignment and the read of a variable that a later use is likeliest to collide with.
#[derive(Clone, Copy, Default)]
pub struct Uses {
    assigned: Option<(u32, Span)>,
    read: Option<(u32, Span)>,
    /// Whether it is `shared`, or has been reported.
    pub is_exempt: bool,
}

impl OpenBranches {
    pub fn depth(&self) -> usize {
        self.statements.len()
    }

    /// Begins a statement, and its first branch.
    pub fn open(&mut self) {
        self.statements.push((self.uses, self.uses));
    }

    pub fn next_branch(&mut self) {
        if let Some((_, branch)) = self.statements.last_mut() {
            *branch = self.uses;
        }
    }

    /// Ends all but the outermost `depth` statements.
    pub fn close(&mut self, depth: usize) {
        self.statements.truncate(depth);
    }

    fn in_other_branch(&self, earlier: Option<(u32, Span)>) -> Option<Span> {
        let (number, span) = earlier?;
        let around = self.statements.partition_point(|&(start, _)| start <= number);
        (number < self.statements[..around].last()?.1).then_some(span)
    }

    /// Notes a use of the variable that was `declared`.
    pub fn note(
        &mut self,
        uses: &mut Uses,
        declared: Name<'_>,
        span: Span,
        assigns: bool,
    ) -> Option<Report> {
        if self.statements.is_empty() || uses.is_exempt {
            return None;
        }
        let (assigned, read) =
            (self.in_other_branch(uses.assigned), self.in_other_branch(uses.read));
        if assigns {
            uses.assigned = Some((self.uses, span));
        } else if read.is_none() {
            uses.read = Some((self.uses, span));
        }
        self.uses += 1;
        let (other, name) = (assigned.or(read.filter(|_| assigns))?, declared.text);
        let verb = |assigns| if assigns { "assigns" } else { "reads" };
        uses.is_exempt = true;
        let message = format!("one branch assigns `{name}` while another uses it");
        let report = Report::new(Code::Unshared, span, message)
            .label(format!("this branch {} it", verb(assigns)));
        // The branches of a `parallel for` all have the same place.
        let report = if other == span {
            report.label("each branch of the `parallel for` assigns it")
        } else {
            report.related(other, format!("another branch {} it", verb(assigned.is_some())))
        };
        Some(report.related(declared.span, "declared here").help(format!(
            "if that is meant, declare it with `shared var {name}`; if not, give each branch a variable of its own"
        )))
    }
}
