//! What has to be true of every syntax tree and of all IR, for the tests and the fuzzer to check.

use crate::compile::Compilation;
use crate::ir::{Body, Edge, Graph, Instruction, Operand, Place, ScopeId};
use crate::syntax::{Node, SyntaxTree, TokenKind};
use ig_runtime::engine::Next;

/// Panics if the compiler has built a tree or a graph that later stages could misread.
pub fn assert_invariants(compilation: &Compilation) {
    for (tree, file) in compilation.trees.iter().zip(compilation.sources.files()) {
        assert_lossless(tree, &file.text);
    }
    for graph in compilation.checked().iter().flat_map(|program| &program.graphs) {
        for vertex in &graph.vertices {
            assert_restartable(&vertex.body);
            for &branch in vertex.body.branches() {
                assert_scopes_match(graph, vertex.scope, vertex.edge(branch));
            }
            if let Some(fork) = &vertex.fork {
                for edge in fork.starts.iter().chain(&fork.joins).flatten() {
                    assert_scopes_match(graph, vertex.scope, edge);
                }
            }
        }
        for handler in &graph.handlers {
            assert_scopes_match(graph, handler.scope, &handler.edge);
        }
    }
}

fn assert_lossless(tree: &SyntaxTree, text: &str) {
    assert_eq!(tree.tokens().map(|token| token.text()).collect::<String>(), text);
    for token in tree.tokens().filter(|token| token.kind() == TokenKind::Space) {
        assert!(!token.text().contains(char::is_alphanumeric), "{:?} is no space", token.text());
    }
    let mut work: Vec<Node<'_>> = vec![tree.root()];
    while let Some(node) = work.pop() {
        let mut end = node.span().start;
        // An error node that is empty may stand after the white space that follows its parent.
        for child in node.children().filter(|child| !child.text().is_empty()) {
            let span = child.span();
            assert!(
                end <= span.start && span.end <= node.span().end,
                "{:?} is astray",
                child.kind()
            );
            end = span.end;
            work.push(child);
        }
    }
}

/// Temporaries are set before they are read, and no variable is set while the vertex can still stop.
fn assert_restartable(body: &Body) {
    let (mut is_set, mut has_stored, mut calls) = (body.temporaries.with_each(false), false, 0);
    for instruction in &*body.code {
        instruction.visit_operands(&mut |operand| {
            assert!(!matches!(operand, Operand::Temporary(it) if !is_set[*it]), "{body:?}");
        });
        let can_stop = instruction.can_trap()
            || matches!(
                instruction,
                Instruction::Call(_)
                    | Instruction::Check { .. }
                    | Instruction::Wait(_)
                    | Instruction::Fail(..)
            );
        assert!(!(has_stored && can_stop), "{body:?}");
        has_stored |= instruction.stored().is_some();
        if let Some((Place::Temporary(temporary), _)) = instruction.assignment() {
            is_set[temporary] = true;
        } else if let Instruction::Now(temporary) = instruction {
            is_set[*temporary] = true;
        } else if let Instruction::Call(call) = instruction {
            assert_eq!((call.number as usize, call.callee), (calls, body.calls[calls]));
            call.answer.into_iter().for_each(|answer| is_set[answer] = true);
            calls += 1;
        }
    }
}

/// An edge leaves and enters just the scopes that lie between its two ends. Otherwise it only sets
/// variables.
fn assert_scopes_match(graph: &Graph, mut scope: ScopeId, edge: &Edge) {
    let is_inside = |inner: ScopeId, outer: ScopeId| {
        let levels = graph.scopes[inner].depth.saturating_sub(graph.scopes[outer].depth);
        levels > 0 && (0..levels).fold(inner, |scope, _| graph.scopes[scope].outer) == outer
    };
    for instruction in &edge.code {
        if let Instruction::Leave { from, to } = *instruction {
            assert!(from == scope && is_inside(from, to), "{edge:?}");
            scope = to;
        } else if let Instruction::Enter { from, to } = *instruction {
            assert!(from == scope && is_inside(to, from), "{edge:?}");
            scope = to;
        } else {
            assert!(instruction.stored().is_some() && !instruction.can_trap(), "{edge:?}");
        }
    }
    if !matches!(edge.next, Next::Exit(_)) {
        assert_eq!(scope, graph.vertices[edge.to].scope, "{edge:?}");
    }
}
