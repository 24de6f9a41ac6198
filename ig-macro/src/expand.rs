//! From a macro's input to its items.

use crate::diagnostics::{self, Places};
use crate::fragments;
use crate::inline::Inline;
use ig_compiler::internal::{Input, Opened, Request, Route, Selection, compile, items};
use proc_macro::Span;
use proc_macro2::TokenStream;
use quote::quote;
use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

pub fn inline(input: proc_macro::TokenStream) -> TokenStream {
    let inline = Inline::new(input);
    let contents = Opened::new("", inline.text.clone());
    let code = expand(
        Input { path: "graph!".into(), route: Route::Inline, contents },
        &Files::default(),
        Some(&inline),
        Span::call_site(),
    );
    fragments::restore_dollar_crates(code.into(), &inline.dollar_crates).into()
}

pub fn included(input: proc_macro::TokenStream) -> TokenStream {
    let tokens = Vec::from_iter(input);
    let span = tokens.first().map_or_else(Span::call_site, proc_macro::TokenTree::span);
    let path = match &tokens[..] {
        [path] => fragments::string(path),
        [path, comma] if comma.to_string() == "," => fragments::string(path),
        _ => None,
    };
    let Some(path) = path.map(PathBuf::from) else {
        return diagnostics::error(
            "syntax: expected a path in double quotes, as in `include_graph!(\"graphs/task.ig\")`",
            [span; 2],
        );
    };
    let files = Files::default();
    match files.open(&path) {
        Ok(contents) => expand(Input { path, route: Route::File, contents }, &files, None, span),
        Err(error) => diagnostics::unreadable(&path, &error, span),
    }
}

/// Errors that are in a file, and so have no token, are reported at `anchor`.
fn expand(root: Input, files: &Files, inline: Option<&Inline>, anchor: Span) -> TokenStream {
    let compilation = compile(Request {
        roots: vec![root],
        robot: None,
        sealed: false,
        reader: &|path| files.open(path),
    });
    let places = Places::new(&compilation.sources, inline, anchor);
    let mut output = diagnostics::report(&compilation, &places);
    if let Some(program) = compilation.checked() {
        output.extend(items(&program, &places, Selection::default()));
    }
    // Cargo watches the files that a crate includes.
    let opened = files.opened.borrow();
    let paths = opened.iter().filter_map(|path| path.to_str());
    output.extend(quote!(#(const _: &[u8] = ::core::include_bytes!(#paths);)*));
    output
}

/// Opens files from the crate's root, which is not the working directory in a workspace.
#[derive(Default)]
struct Files {
    opened: RefCell<Vec<PathBuf>>,
}

impl Files {
    fn open(&self, path: &Path) -> io::Result<Opened> {
        let path = std::path::absolute(
            PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path),
        )?;
        if !fs::metadata(&path)?.is_file() {
            return Err(io::Error::other("it is not a file"));
        }
        let opened =
            Opened::read_file(&path, fs::File::open(&path)?, |path| fs::canonicalize(path))?;
        self.opened.borrow_mut().push(path);
        Ok(opened)
    }
}
