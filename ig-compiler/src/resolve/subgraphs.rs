//! The statement `call`.

use super::resolver::Resolver;
use super::typed::{StatementKind, SubgraphId};
use crate::diagnostic::{Code, Report, plural};
use crate::syntax::view::{CallView, Name};

impl<'a> Resolver<'a> {
    pub(super) fn subgraph_call(&mut self, call: &CallView<'a>) -> StatementKind {
        let subgraph = self.find_subgraph(call.name);
        self.scope.calls.extend(subgraph.map(|id| (id, call.name.span)));
        let matching = subgraph.filter(|&id| self.takes_arguments(id, call));
        let mut assignments = Vec::with_capacity(call.arguments.len());
        for (position, &argument) in call.arguments.iter().enumerate() {
            match matching.map(|id| self.items.signatures[id][position]) {
                Some((local, Some(ty))) => {
                    assignments.extend(self.expect(argument, ty).map(|value| (local, value)))
                }
                _ => self.check_alone(argument),
            }
        }
        self.scope.has_errors |= matching.is_none() || assignments.len() < call.arguments.len();
        let assignments = (!call.arguments.is_empty()).then_some(assignments);
        subgraph.map_or(StatementKind::Skip, |id| StatementKind::Call(id, assignments))
    }

    fn find_subgraph(&mut self, Name { text, span }: Name<'a>) -> Option<SubgraphId> {
        let found = self.items.subgraphs.find(text);
        if found.is_some() || self.doubts.covers(text) {
            return found;
        }
        let help = if self.callees.contains_key(text) {
            format!("`{text}` is the robot's: an action is performed with `do`")
        } else if self.files[span.file].graphs.iter().take(1000).any(|it| it.name.text == text) {
            format!("`{text}` is a `graph`, and only a `subgraph` can be called")
        } else {
            let others = self.items.subgraphs.names().filter(|&name| name != text);
            let nearest = self.speller.did_you_mean(text, others);
            nearest.unwrap_or("define it with `subgraph`, or `use` the file that does".into())
        };
        self.error(
            Report::new(Code::UnknownName, span, format!("there is no subgraph `{text}`"))
                .help(help),
        )
    }

    /// Reports if the call has the wrong number of arguments.
    fn takes_arguments(&mut self, subgraph: SubgraphId, call: &CallView<'a>) -> bool {
        let (parameters, name) = (&self.items.subgraphs.all[subgraph].parameters, call.name.text);
        let (wanted, given) = (parameters.len(), call.arguments.len());
        if wanted != given {
            let declared =
                parameters.iter().map(|it| format!("{}: {}", it.name.text, it.ty.text()));
            let message =
                format!("`{name}` takes {}, but this gives {given}", plural(wanted, "argument"));
            let report = Report::new(Code::WrongArguments, call.name.span, message).help(format!(
                "it is declared as `subgraph {name}({})`",
                Vec::from_iter(declared).join(", ")
            ));
            self.report(
                report.maybe_help(self.decimal_comma(call.span).filter(|_| given > wanted)),
            );
        }
        wanted == given
    }
}
