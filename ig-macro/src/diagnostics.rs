//! The compiler's diagnostics as tokens on which rustc reports them.

use crate::inline::Inline;
use ig_compiler::Diagnostic;
use ig_compiler::internal::{
    self, Code, Compilation, Locate, Route, SHOWN, Sources, likely_names, printable,
};
use proc_macro::Span;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::{io, path::Path};

/// Maps the compiler's spans to the user's Rust file.
pub struct Places<'a> {
    sources: &'a Sources,
    inline: Option<&'a Inline>,
    anchor: Span,
    rust_file: String,
}

impl<'a> Places<'a> {
    pub fn new(sources: &'a Sources, inline: Option<&'a Inline>, anchor: Span) -> Self {
        let first = inline.and_then(|inline| inline.spans(1..2)).map_or(anchor, |[first, _]| first);
        Self { sources, inline, anchor, rust_file: first.file() }
    }

    fn ends(&self, span: internal::Span) -> Option<[Span; 2]> {
        self.inline.filter(|_| self.sources[span].route == Route::Inline)?.spans(span.range())
    }
}

impl Locate for Places<'_> {
    fn locate(&self, span: internal::Span) -> (&str, u32, u32) {
        match self.ends(span) {
            Some([first, _]) => (
                self.rust_file.rsplit(['/', '\\']).next().unwrap_or_default(),
                first.line() as u32,
                first.column() as u32,
            ),
            None => self.sources.locate(span),
        }
    }

    fn tokens(&self, span: internal::Span) -> Option<proc_macro2::Span> {
        let place = self.ends(span).map_or(self.anchor, |[first, _]| first);
        Some(Span::call_site().located_at(place).into())
    }
}

pub fn report(compilation: &Compilation, places: &Places<'_>) -> TokenStream {
    let diagnostics = &compilation.diagnostics;
    let mut reports = diagnostics.iter().take(SHOWN).enumerate().map(|(index, diagnostic)| {
        let mut message = message(diagnostic, places);
        if index + 1 == SHOWN && diagnostics.len() > SHOWN {
            message += &format!("\nnote: {} more are not shown", diagnostics.len() - SHOWN);
        }
        let spans = places.ends(diagnostic.report().span).unwrap_or([places.anchor; 2]);
        if diagnostic.is_error() {
            error(&message, spans)
        } else {
            warning(diagnostic.code(), &message, spans[0])
        }
    });
    // If a file could not be read, its names are not known. rustc then does best with the error
    // where the items would have been.
    let knows_names = diagnostics.iter().all(|diagnostic| diagnostic.report().code != Code::Import);
    match reports.next() {
        Some(first) if compilation.checked().is_none() && knows_names => {
            with_stubs(&first, &likely_names(compilation))
                .into_iter()
                .chain(reports.flatten())
                .collect()
        }
        first => first.into_iter().chain(reports).collect(),
    }
}

pub fn unreadable(path: &Path, cause: &io::Error, span: Span) -> TokenStream {
    let path = path.display().to_string();
    let message = format!(
        "import: cannot read `{}`: {cause}\nhelp: the path is relative to the crate's root, which holds Cargo.toml",
        printable(&path)
    );
    error(&message, [span; 2])
}

fn message(diagnostic: &Diagnostic, places: &Places<'_>) -> String {
    let (report, code) = (diagnostic.report(), diagnostic.code());
    let place = |span| match places.ends(span) {
        Some([first, _]) => format!("{}:{}:{}", first.file(), first.line(), first.column()),
        None => diagnostic.place(span),
    };
    let mut text = if diagnostic.sources()[report.span].route == Route::Inline {
        let notes = diagnostic
            .footnotes(&place, &|_| true)
            .into_iter()
            .map(|(kind, note)| format!("\n{kind}: {note}"));
        printable(diagnostic.message()) + &notes.collect::<String>()
    } else {
        let rendered = diagnostic.render_with(false, &place);
        rendered.split_once("]: ").map_or(&*rendered, |(_, rest)| rest).into()
    };
    if diagnostic.is_error() {
        text.insert_str(0, &format!("{code}: "));
    } else {
        text += &format!(
            "\nnote: `#![allow({})]` at the top of the graph's source turns this off",
            report.code.as_identifier()
        );
    }
    text
}

/// An error that covers the tokens from the first span to the last.
pub fn error(message: &str, [first, last]: [Span; 2]) -> TokenStream {
    let path = quote_spanned!(first.into()=> ::core::compile_error!);
    quote_spanned!(last.into()=> #path { #message })
}

/// On stable Rust, a macro can warn only by using a deprecated item.
fn warning(code: &str, message: &str, span: Span) -> TokenStream {
    let name = code.replace('-', "_").to_uppercase();
    let (definition, usage) = (format_ident!("{name}"), Ident::new(&name, span.into()));
    quote! {
        const _: () = {
            #[deprecated(note = #message)]
            const #definition: () = ();
            #usage
        };
    }
}

/// Keeps one mistake to one error where the crate goes on to use `names`.
///
/// rustc says nothing of a name that is missing from a module with a `compile_error!`, nor of any
/// later use of such an import. That needs no knowledge of the trait, so it also works after a
/// syntax error.
fn with_stubs(error: &TokenStream, names: &[String]) -> TokenStream {
    let mut hasher = DefaultHasher::new();
    (Span::call_site().line(), Span::call_site().column(), names).hash(&mut hasher);
    let (module, names) = (
        format_ident!("invalid_graph_{:x}", hasher.finish()),
        names.iter().map(|name| format_ident!("{name}")),
    );
    quote! {
        mod #module { #error }
        pub use #module::{#(#names),*};
    }
}
