//! Tells the remains of an earlier mistake from a new one.

use crate::syntax::tree::{Node, SyntaxKind};
use crate::syntax::view::BrokenView;
use crate::syntax::words;

/// What the mistakes in the current item say about its braces.
#[derive(Clone, Copy, Default)]
pub struct Braces {
    pub lacks_open: bool,
    pub lacks_close: bool,
    /// Whether a `try` had no `else`. If one comes later, a `}` too many ended that `try`.
    pub awaits_else: bool,
}

impl Braces {
    pub fn are_off(self) -> bool {
        self.lacks_open || self.lacks_close
    }
}

/// Whether a broken statement is the tail of one before it, as an `else` or a `catch` is.
pub fn continues_mistake(node: Node<'_>, previous: Option<Node<'_>>, braces: Braces) -> bool {
    let (view, after_broken) = (BrokenView(node), previous.filter(|it| it.kind() == node.kind()));
    if node.kind() == SyntaxKind::broken_vertex {
        // With junk before it, the start vertex is not the first in the list.
        let is_junk = |it: Node<'_>| {
            it.code().all(|token| !matches!(token.text(), "," | "::"))
                && Some(it.id) == node.parent().first_child().map(|first| first.id)
        };
        return after_broken.is_some_and(is_junk) && node.text().ends_with(',');
    }
    let is_word_and_block = view.head().count() == 1
        && !words::STATEMENTS.contains(&view.lead())
        && node.child(SyntaxKind::block).is_some();
    words::AFTER_BLOCK.contains(&view.lead())
        && (braces.are_off() || after_broken.is_some_and(|it| it.text() == ";"))
        || is_trailing_condition(node, previous)
        // The rest of a call or a sum that had a block in it.
        || matches!(view.lead(), ")" | "]" | "," | "." | "+" | "-" | "/")
            && after_broken.is_some_and(|it| it.text().ends_with('}'))
        || is_word_and_block && after_broken.is_some_and(|it| it.child(SyntaxKind::block).is_some())
}

/// Whether it is the `while Near();` of a `do … while`, or the `if Near();` of a `break if`.
pub fn is_trailing_condition(node: Node<'_>, previous: Option<Node<'_>>) -> bool {
    let (Some(previous), Some(first)) = (previous, node.code().next()) else { return false };
    let Some(last) = previous.code().next_back() else { return false };
    let is_unfinished = match last.text() {
        "}" => BrokenView(previous).lead() == "do",
        text => text != ";" && last.is_on_line_of(first),
    };
    is_unfinished
        && matches!(first.text(), "if" | "while")
        && node.child(SyntaxKind::block).is_none()
}
