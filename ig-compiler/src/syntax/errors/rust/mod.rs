//! The parts of Rust that the language does not have. Each gets one error that says so.
//!
//! The grammar does not know them. They are told from the tokens around the place where it stopped.

mod expressions;
mod items;
mod patterns;
mod scene;
mod statements;
mod types;

use super::failure::ParseFailure;
use crate::diagnostic::Report;
use crate::syntax::tree::Node;
use scene::Scene;

/// The report for a broken node, if it is one of them.
pub fn explain<'a>(node: Node<'a>, failure: &ParseFailure<'a>) -> Option<Report> {
    let scene = Scene::new(node, failure)?;
    if scene.is_in_pattern() {
        return patterns::explain(&scene);
    }
    items::explain(&scene)
        .or_else(|| statements::explain(&scene))
        .or_else(|| types::explain(&scene))
        .or_else(|| expressions::explain(&scene))
}

pub use types::reference;
