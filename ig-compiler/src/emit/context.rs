//! What all the items of one program share: paths, aliases and the names of the robot's methods.

use super::tokens::{code, ident};
use crate::ids::IdVec;
use crate::ir::{CalleeId, Program, Scalar};
use crate::names;
use crate::sorting::make_set;
use crate::source::{Sources, Span};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Where a fault says that a span is.
pub trait Locate {
    /// The file's name without folders, the line and the column.
    fn locate(&self, span: Span) -> (&str, u32, u32);
}

impl Locate for Sources {
    fn locate(&self, span: Span) -> (&str, u32, u32) {
        let (line, column) = self.position(span);
        (self[span].name_without_folders(), line, column)
    }
}

/// Which of the two robot traits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flavour {
    Polled,
    Async,
}

pub struct Emitter<'a> {
    pub program: &'a Program,
    pub locate: &'a dyn Locate,
    pub runtime: TokenStream,
    /// The alias of the runtime's engine.
    pub ig: Ident,
    /// The alias of its `snapshot`.
    pub snapshot: Ident,
    /// The type parameter for the robot.
    pub generic: Ident,
    pub robot: TokenStream,
    pub async_robot: TokenStream,
    pub methods: IdVec<CalleeId, Ident>,
}

impl<'a> Emitter<'a> {
    pub fn new(program: &'a Program, locate: &'a dyn Locate) -> Self {
        let robot = program.options.extern_robot.as_deref().unwrap_or(&program.robot.name);
        let runtime = program.options.runtime.as_deref().unwrap_or("::ig_runtime");
        let (module, name) = robot.split_at(robot.rfind(':').map_or(0, |colon| colon + 1));
        let is_taken = |name: &str| {
            [robot, runtime].iter().any(|path| path.split("::").next() == Some(name))
                || program.graphs.iter().any(|graph| graph.machine == name)
        };
        let free = |name: &str, filler: &str| {
            let mut candidates = (0..).map(|fillers| format!("{name}{}", filler.repeat(fillers)));
            ident(&candidates.find(|name| !is_taken(name)).unwrap_or_default())
        };
        Self {
            program,
            locate,
            runtime: code(runtime),
            ig: free("ig", "_"),
            snapshot: free("saved", "_"),
            generic: free("R", "0"),
            robot: code(robot),
            async_robot: code(&format!(
                "{module}{}",
                names::async_trait(name.trim_start_matches("r#"))
            )),
            methods: program
                .robot
                .callees
                .iter()
                .map(|callee| ident(&names::snake(&callee.name)))
                .collect(),
        }
    }

    /// Wraps impls in a `const _` block. `bound` lists the parameters and locals in them that
    /// depend on the graph. The block hides any of the user's items with those names: see the
    /// engine's `bindings`.
    pub fn private(&self, mut bound: Vec<Ident>, inside: TokenStream) -> TokenStream {
        let Self { runtime, ig, .. } = self;
        let allow = allow_clippy();
        make_set(&mut bound);
        quote! {
            #allow
            const _: () = {
                use #runtime::engine as #ig;
                #ig::free_names!(#(#bound),*);
                #inside
            };
        }
    }

    pub fn robot_trait(&self, flavour: Flavour) -> &TokenStream {
        if flavour == Flavour::Async { &self.async_robot } else { &self.robot }
    }

    /// A value as Rust. rustc warns of comparisons with some literals, so those are spelt otherwise.
    pub fn literal_text(&self, value: Scalar) -> String {
        match value {
            Scalar::Int(i64::MIN) => "i64::MIN".into(),
            Scalar::Int(i64::MAX) => "i64::MAX".into(),
            Scalar::Float(f64::INFINITY) => "f64::INFINITY".into(),
            Scalar::Float(f64::NEG_INFINITY) => "f64::NEG_INFINITY".into(),
            Scalar::Float(value) if value.is_nan() => format!("{}::nan()", self.ig),
            Scalar::Duration(nanos) => {
                let units = [("secs", 1_000_000_000), ("millis", 1_000_000), ("micros", 1_000)];
                let (unit, size) =
                    units.into_iter().find(|unit| nanos % unit.1 == 0).unwrap_or(("nanos", 1));
                format!("{}::Duration::from_{unit}({})", self.ig, nanos / size)
            }
            Scalar::Bool(_) | Scalar::Int(_) | Scalar::Float(_) | Scalar::Str(_) => {
                self.program.strings.show(value)
            }
        }
    }

    pub fn literal(&self, value: Scalar) -> TokenStream {
        code(&self.literal_text(value))
    }

    /// `R: Robot + ?Sized`, or the same for another trait.
    pub fn bound(&self, robot: &TokenStream) -> TokenStream {
        let generic = &self.generic;
        quote!(#generic: #robot + ?::core::marker::Sized)
    }
}

/// The names `stem9` to `stem{count}`. The engine's `bindings::fixed` has the lower ones.
pub fn further(stem: &str, count: usize) -> impl Iterator<Item = Ident> {
    (9..=count).map(move |number| ident(&format!("{stem}{number}")))
}

/// A graph may well say `x - x` or `3.14`, and that is not for clippy to judge.
pub fn allow_clippy() -> TokenStream {
    quote!(#[allow(clippy::all, clippy::pedantic, clippy::nursery)])
}
