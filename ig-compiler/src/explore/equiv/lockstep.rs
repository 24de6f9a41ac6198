//! A proof that needs no values: the graphs go through matching vertices, and their matching
//! variables are equal. It holds however many values the variables take, as when a loop is unrolled.

use crate::explore::budget;
use crate::explore::walker::Walker;
use crate::graph::{Branch, Call, Edge, Expr, Op, Operator, Value, VariableId, VertexId};
use std::collections::{BTreeSet, HashSet};

/// The pairs of variables that are known to be equal. For the `running` of two `for` statements
/// that also means that their counts are equal, if they are running.
type Equal = BTreeSet<[VariableId; 2]>;

struct Proof<'a, 'w> {
    walkers: &'a [Walker<'w>; 2],
    seen: HashSet<([VertexId; 2], Equal)>,
    work: Vec<([VertexId; 2], Equal)>,
    spent: usize,
}

pub fn proves(walkers: &[Walker<'_>; 2], order: &[usize]) -> bool {
    let [first, second] = walkers.each_ref().map(|walker| walker.graph);
    let parameters = second
        .parameters()
        .iter()
        .zip(order)
        .map(|(&id, &position)| [first.parameters()[position], id]);
    // All the other variables start as zero.
    let starts = walkers.each_ref().map(|Walker { graph, followed, .. }| Edge {
        to: graph.start,
        resets: followed[graph.start]
            .iter()
            .copied()
            .filter(|id| !graph.parameters().contains(id))
            .collect(),
    });
    let mut proof = Proof { walkers, seen: HashSet::new(), work: Vec::new(), spent: 0 };
    proof.follow(starts.each_ref(), parameters.collect());
    while let Some((at, equal)) = proof.work.pop() {
        if proof.spent / 8 > budget(first) + budget(second) || proof.advance(at, equal).is_none() {
            return false;
        }
    }
    true
}

/// A test without its `!`s, and whether that swaps its branches.
fn positive(mut test: &Expr) -> (&Expr, bool) {
    let mut is_swapped = false;
    while let Expr::Not(operand) = test {
        (test, is_swapped) = (operand, !is_swapped);
    }
    (test, is_swapped)
}

/// The operator that gives the same result with its operands swapped.
fn mirrored(operator: Operator) -> Option<Operator> {
    Some(match operator {
        Operator::Add | Operator::Multiply | Operator::Equal | Operator::NotEqual => operator,
        Operator::Less => Operator::Greater,
        Operator::Greater => Operator::Less,
        Operator::LessOrEqual => Operator::GreaterOrEqual,
        Operator::GreaterOrEqual => Operator::LessOrEqual,
        _ => return None,
    })
}

fn assign(equal: &mut Equal, [first, second]: [&[VariableId]; 2]) {
    equal.retain(|[a, b]| !first.contains(a) && !second.contains(b));
}

impl Proof<'_, '_> {
    /// Follows an edge on each side, and on past any vertices that only jump.
    fn follow(&mut self, edges: [&Edge; 2], mut equal: Equal) {
        let [first, second] = [0, 1].map(|side| {
            let (graph, mut edge) = (self.walkers[side].graph, edges[side].clone());
            for _ in 0..graph.vertices.len() {
                let vertex = &graph.vertices[edge.to];
                let next = match vertex.op() {
                    Op::Goto | Op::Test(Expr::Literal(Value::Bool(true))) => {
                        vertex.edge(Branch::Yes)
                    }
                    Op::Test(Expr::Literal(_)) => vertex.edge(Branch::No),
                    _ => break,
                };
                edge.to = next.to;
                edge.resets.extend(&next.resets);
                self.spent += 1;
            }
            edge.resets.sort_unstable();
            edge.resets.dedup();
            edge
        });
        assign(&mut equal, [&first.resets, &second.resets]);
        let ty = |side: usize, id: VariableId| self.walkers[side].program.variables[id].ty;
        equal.extend(
            first
                .resets
                .iter()
                .flat_map(|&a| second.resets.iter().map(move |&b| [a, b]))
                .filter(|&[a, b]| ty(0, a) == ty(1, b)),
        );
        let at = [first.to, second.to];
        equal.retain(|pair| {
            (0..2).all(|side| {
                self.walkers[side].followed[at[side]].binary_search(&pair[side]).is_ok()
            })
        });
        self.spent += 8 + equal.len();
        if self.seen.insert((at, equal.clone())) {
            self.work.push((at, equal));
        }
    }

    /// `None` if the two vertices do not match.
    fn advance(&mut self, at: [VertexId; 2], mut equal: Equal) -> Option<()> {
        let graphs = self.walkers.each_ref().map(|walker| walker.graph);
        let [first, second] = [0, 1].map(|side| &graphs[side].vertices[at[side]]);
        let handlers = [0, 1].map(|side| {
            Vec::from_iter(
                graphs[side].handlers_of(at[side]).map(|handler| &graphs[side].handlers[handler]),
            )
        });
        (handlers[0].len() == handlers[1].len()).then_some(())?;
        for (a, b) in handlers[0].iter().zip(&handlers[1]) {
            let mut equal = equal.clone();
            match (a.retry, b.retry) {
                (None, None) => {}
                (Some((a, most)), Some((b, other))) if most == other && equal.contains(&[a, b]) => {
                    assign(&mut equal, [&[a], &[b]]);
                    equal.insert([a, b]);
                }
                _ => return None,
            }
            self.follow([&a.edge, &b.edge], equal);
        }
        let same = |a, b| self.same(a, b, &equal);
        let (mut is_swapped, mut stored) = (false, Vec::new());
        let matches = match (first.op(), second.op()) {
            (Op::Do { action: a, until: a_test }, Op::Do { action: b, until: b_test }) => {
                self.same_call(a, b, &equal)
                    && a_test.is_some() == b_test.is_some()
                    && a_test.iter().zip(b_test).all(|(a, b)| same(a, b))
            }
            (Op::Test(a), Op::Test(b)) => {
                let [(a, a_swapped), (b, b_swapped)] = [a, b].map(positive);
                is_swapped = a_swapped != b_swapped;
                same(a, b)
            }
            (Op::Wait(a), Op::Wait(b)) => same(a, b),
            (
                Op::Fail(Expr::Literal(_) | Expr::Variable(_)),
                Op::Fail(Expr::Literal(_) | Expr::Variable(_)),
            )
            | (Op::End, Op::End)
            | (Op::Goto, Op::Goto) => true,
            (Op::Assign(a), Op::Assign(b)) => {
                stored.extend(a.iter().zip(b).map(|(a, b)| [a.0, b.0]));
                a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(&a.1, &b.1))
            }
            (Op::For(a, a_bounds), Op::For(b, b_bounds)) => {
                stored.extend([[a.index, b.index], [a.end, b.end], [a.running, b.running]]);
                equal.contains(&[a.running, b.running])
                    && a_bounds.iter().zip(b_bounds).all(|(a, b)| same(a, b))
            }
            _ => false,
        };
        matches.then_some(())?;
        let [a, b] = [0, 1].map(|side| Vec::from_iter(stored.iter().map(|pair| pair[side])));
        assign(&mut equal, [&a, &b]);
        equal.extend(stored);
        for &branch in first.op().branches() {
            self.follow(
                [first.edge(branch), &second.edges[branch as usize ^ usize::from(is_swapped)]],
                equal.clone(),
            );
        }
        Some(())
    }

    fn same_value(&self, a: Value, b: Value) -> bool {
        match (a, b) {
            (Value::Str(a), Value::Str(b)) => {
                self.walkers[0].program.strings[a] == self.walkers[1].program.strings[b]
            }
            _ => a == b,
        }
    }

    fn same(&self, a: &Expr, b: &Expr, equal: &Equal) -> bool {
        match (a, b) {
            (Expr::Literal(a), Expr::Literal(b)) => return self.same_value(*a, *b),
            (Expr::Variable(a), Expr::Variable(b)) => return equal.contains(&[*a, *b]),
            (Expr::Call(a), Expr::Call(b)) => return self.same_call(a, b, equal),
            (Expr::Not(_), Expr::Not(_))
            | (Expr::Negate(..), Expr::Negate(..))
            | (Expr::Cast(..), Expr::Cast(..)) => {}
            (Expr::Binary(a, _, these), Expr::Binary(b, _, those))
                if mirrored(*a) == Some(*b) && self.same_swapped(these, those, equal) =>
            {
                return true;
            }
            (Expr::Binary(a, ..), Expr::Binary(b, ..)) if a == b => {}
            _ => return false,
        }
        a.operands().iter().zip(b.operands()).all(|(a, b)| self.same(a, b, equal))
    }

    /// Operands may change places if one is a literal or a variable, which neither calls nor faults.
    fn same_swapped(&self, a: &[Expr; 2], b: &[Expr; 2], equal: &Equal) -> bool {
        let leaf = a.iter().position(|it| matches!(it, Expr::Literal(_) | Expr::Variable(_)));
        leaf.is_some_and(|leaf| {
            self.same(&a[leaf], &b[1 - leaf], equal) && self.same(&a[1 - leaf], &b[leaf], equal)
        })
    }

    fn same_call(&self, a: &Call, b: &Call, equal: &Equal) -> bool {
        let [first, second] = self.walkers.each_ref().map(|walker| walker.program);
        let (a_callee, b_callee) =
            (&first.robot.callees[a.callee], &second.robot.callees[b.callee]);
        let same_argument = |index: usize| {
            let [a_bound, b_bound] =
                [(first, a_callee), (second, b_callee)].map(|(program, callee)| {
                    callee.parameters[index]
                        .bound
                        .as_ref()
                        .map(|bound| bound.show(&program.strings))
                });
            self.same(&a.arguments[index], &b.arguments[index], equal)
                && (a.arguments[index].literal().is_some() || a_bound == b_bound)
        };
        (&a_callee.name, a_callee.kind, a.arguments.len())
            == (&b_callee.name, b_callee.kind, b.arguments.len())
            && (0..a.arguments.len()).all(same_argument)
    }
}
