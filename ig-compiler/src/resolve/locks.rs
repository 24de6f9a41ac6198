//! Locks: their declarations, and the statement that holds one.

use super::resolver::Resolver;
use super::typed::{StatementKind, TypedExpr};
use crate::diagnostic::{Code, Report};
use crate::ir::{Lock, LockId, Scalar};
use crate::limits::LOCKS;
use crate::syntax::view::{BlockView, ExprView, Name};

impl<'a> Resolver<'a> {
    pub(super) fn locks(&mut self) {
        for view in self.items.locks.all.clone() {
            self.enter_file(view.name.span.file);
            let length = view.length.map(|length| match self.integer(length)? {
                count @ 1.. if count <= LOCKS as i64 => Some(count as u16),
                1.. => {
                    let report = Report::new(
                        Code::LimitExceeded,
                        length.span,
                        "an array has at most 4,096 locks",
                    );
                    self.error(report.help("let one lock stand for more"))
                }
                _ => {
                    let report = Report::new(
                        Code::OutOfRange,
                        length.span,
                        "an array needs at least 1 lock",
                    );
                    self.error(report.help("write how many locks there are, as in `lock zone[8];`"))
                }
            });
            // After an error, any index that could be meant is accepted.
            let length = length.map_or(1, |length| length.unwrap_or(LOCKS as u16));
            self.locks.push(Lock { name: view.name.text.into(), length });
        }
    }

    pub(super) fn lock(
        &mut self,
        name: Name<'a>,
        index: Option<ExprView<'a>>,
        block: BlockView<'a>,
    ) -> StatementKind {
        let lock = self.find_lock(name);
        let typed =
            index.map(|index| self.any_integer(index).and_then(|it| self.widened(it, index.span)));
        let held = lock.and_then(|lock| Some((lock, self.element(lock, name, index.zip(typed))?)));
        self.scope.has_errors |= held.is_none();
        let block = self.block(block);
        match held {
            Some((lock, index)) => StatementKind::Lock(lock, index, block),
            None => StatementKind::Retry(1, block),
        }
    }

    fn find_lock(&mut self, Name { text, span }: Name<'a>) -> Option<LockId> {
        let found = self.items.locks.find(text);
        if found.is_some() || self.doubts.covers(text) {
            return found;
        }
        let nearest =
            self.speller.did_you_mean(text, self.items.locks.names().filter(|&it| it != text));
        let help =
            nearest.unwrap_or_else(|| format!("declare it outside any graph: `lock {text};`"));
        self.error(
            Report::new(Code::UnknownName, span, format!("there is no lock `{text}`")).help(help),
        )
    }

    /// The index of the lock that is meant. A lock that is no array has the one index 0.
    fn element(
        &mut self,
        lock: LockId,
        Name { text, span }: Name<'a>,
        index: Option<(ExprView<'a>, Option<TypedExpr>)>,
    ) -> Option<TypedExpr> {
        let (declared, length) = (self.items.locks.all[lock], self.locks[lock].length);
        let report = match (index, declared.length) {
            (None, None) => return Some(TypedExpr::Literal(Scalar::Int(0))),
            (Some((view, typed)), Some(_)) => match typed.as_ref()?.literal() {
                Some(Scalar::Int(index)) if !(0..length.into()).contains(&index) => {
                    Report::new(Code::OutOfRange, view.span, self.locks[lock].requirement())
                        .label(format!("this is {index}"))
                        .help(format!("to go round, write `(…) % {length}`; or declare more locks"))
                }
                _ => return typed,
            },
            (None, Some(_)) => {
                Report::new(Code::TypeMismatch, span, format!("`{text}` is an array of locks"))
                    .help(format!("say which one, as in `lock {text}[0] {{ … }}`"))
            }
            (Some((view, _)), None) => {
                Report::new(Code::TypeMismatch, view.span, format!("`{text}` is a single lock"))
                    .help(format!("remove the index, or declare an array: `lock {text}[8];`"))
            }
        };
        self.error(report.related(declared.name.span, "declared here"))
    }
}
