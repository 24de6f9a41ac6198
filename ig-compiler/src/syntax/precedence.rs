//! Nests the flat list of an expression's operands and operators, with Rust's precedence.
//!
//! It is the shunting-yard algorithm. An operator waits on a stack until one comes that binds no
//! tighter. In `a + b * c - d`, the `+` and the `*` both wait. The `-` makes `*` take `b` and `c`,
//! and then `+` take `a` and that product. The operator's own node becomes the parent of its operands.

use super::tree::{NodeId, SyntaxKind, SyntaxTree};
use crate::ids::IdVec;
use crate::limits::NESTING;
use crate::source::Span;

/// From the loosest to the tightest. The binary operators come first.
const LEVELS: [&[SyntaxKind]; 12] = [
    &[SyntaxKind::or],
    &[SyntaxKind::and],
    &[SyntaxKind::comparison],
    &[SyntaxKind::bit_or],
    &[SyntaxKind::bit_xor],
    &[SyntaxKind::bit_and],
    &[SyntaxKind::shift],
    &[SyntaxKind::sum],
    &[SyntaxKind::product],
    &[SyntaxKind::cast],
    &[SyntaxKind::not, SyntaxKind::minus],
    &[SyntaxKind::access, SyntaxKind::element],
];
const CAST: usize = 9;
const PREFIX: usize = 10;
const POSTFIX: usize = 11;

struct Nester<'a> {
    tree: &'a mut SyntaxTree,
    depths: &'a mut IdVec<NodeId, usize>,
    operands: Vec<NodeId>,
    too_deep: Option<Span>,
}

/// Returns the outermost node, and the operator at which the nesting passes its limit, if it does.
pub fn nest(
    tree: &mut SyntaxTree,
    parts: &[NodeId],
    depths: &mut IdVec<NodeId, usize>,
) -> (NodeId, Option<Span>) {
    let mut nester = Nester { tree, depths, operands: Vec::new(), too_deep: None };
    let mut waiting: Vec<(NodeId, usize)> = Vec::new();
    for &part in parts {
        let kind = nester.tree.nodes[part].kind;
        let Some(level) = LEVELS.iter().position(|kinds| kinds.contains(&kind)) else {
            nester.operands.push(part);
            continue;
        };
        while let Some(tighter) = waiting.pop_if(|(_, other)| level != PREFIX && *other >= level) {
            nester.apply(tighter);
        }
        if matches!(level, CAST | POSTFIX) {
            nester.apply((part, level))
        } else {
            waiting.push((part, level))
        }
    }
    waiting.into_iter().rev().for_each(|operator| nester.apply(operator));
    (nester.operands[0], nester.too_deep)
}

impl Nester<'_> {
    fn apply(&mut self, (operator, level): (NodeId, usize)) {
        let first = self.operands.len() - if level < CAST { 2 } else { 1 };
        let nodes = &self.tree.nodes;
        // What follows its operand, such as the type of a cast, stays its last children.
        self.operands.extend(self.tree.node(operator).children().map(|child| child.id));
        let children = &self.operands[first..];
        self.depths[operator] = 1 + children.iter().map(|&it| self.depths[it]).max().unwrap_or(0);
        if self.depths[operator] > NESTING {
            self.too_deep.get_or_insert(self.tree.node(operator).span());
        }
        let start = nodes[children[0]].tokens.start.min(nodes[operator].tokens.start);
        let end = nodes[children[children.len() - 1]].tokens.end.max(nodes[operator].tokens.end);
        self.tree.nodes[operator].tokens = start..end;
        self.tree.adopt(operator, children);
        self.operands.truncate(first);
        self.operands.push(operator);
    }
}
