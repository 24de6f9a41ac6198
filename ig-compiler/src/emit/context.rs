//! What all the items of one program share: paths, aliases and the names of the robot's methods.

use super::helpers::Helpers;
use super::tokens::{code, ident};
use crate::ids::IdVec;
use crate::ir::{CalleeId, Program, TypeForm};
use crate::names;
use crate::sorting::make_set;
use crate::source::{Sources, Span};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// Where a fault says that a span is.
pub trait Locate {
    /// The file's name without folders, the line and the column.
    fn locate(&self, span: Span) -> (&str, u32, u32);

    /// Where rustc is to say that it is, in a macro.
    fn tokens(&self, _span: Span) -> Option<proc_macro2::Span> {
        None
    }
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
    /// The alias of the crate `alloc`, which `no_std` code cannot name otherwise.
    pub alloc: Ident,
    /// The aliases of its `String` and `Vec`. Where the prelude has these, `unused_qualifications`
    /// objects to a path to them.
    pub string: Ident,
    pub vec: Ident,
    pub helpers: Helpers,
    has_hosts: bool,
    /// Whether a variant's name could be that of a parameter or a local.
    has_lower_variants: bool,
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
                || program.catalog.types.iter().any(|it| {
                    it.name == name || matches!(&it.form, TypeForm::Host(rust) if rust.split(|it: char| it != '_' && !it.is_alphanumeric()).any(|word| word == name))
                })
        };
        let free = |name: &str, filler: &str| {
            let mut candidates = (0..).map(|fillers| format!("{name}{}", filler.repeat(fillers)));
            ident(&candidates.find(|name| !is_taken(name)).unwrap_or_default())
        };
        // Several sources may be in one module, so the alias is named after an item of this one.
        let own_types = program
            .catalog
            .types
            .iter()
            .filter(|it| it.item.as_ref().is_some_and(|item| !item.is_extern));
        let mut others =
            program.graphs.iter().map(|graph| &graph.machine).chain(own_types.map(|it| &it.name));
        let owner = others
            .next()
            .filter(|_| program.options.extern_robot.is_some())
            .unwrap_or(&program.robot.name);
        Self {
            alloc: free(&format!("{}_alloc", names::snake(owner).trim_end_matches('_')), "_"),
            string: free(&format!("{owner}String"), "0"),
            vec: free(&format!("{owner}Vec"), "0"),
            helpers: Helpers::default(),
            has_lower_variants: program.catalog.types.iter().any(|it| {
                matches!(&it.form, TypeForm::Enum(variants) if variants.iter().any(|it| !it.name.starts_with(char::is_uppercase)))
            }),
            has_hosts: program.catalog.types.iter().any(|it| it.traits.host.is_some()),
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
        let (allow, helpers) = (self.allow(), self.helpers.take());
        make_set(&mut bound);
        quote! {
            #allow
            const _: () = {
                use #runtime::engine as #ig;
                #ig::free_names!(#(#bound),*);
                #inside
                #helpers
            };
        }
    }

    pub fn robot_trait(&self, flavour: Flavour) -> &TokenStream {
        if flavour == Flavour::Async { &self.async_robot } else { &self.robot }
    }

    /// A graph may well say `x - x` or `3.14`, and that is not for clippy to judge. A host type may
    /// be less public than the items that name it.
    pub fn allow(&self) -> TokenStream {
        let hosts = self.has_hosts.then(|| quote!(, private_interfaces, private_bounds));
        let variants = self.has_lower_variants.then(|| quote!(, bindings_with_variant_name));
        quote!(#[allow(clippy::all, clippy::pedantic, clippy::nursery #hosts #variants)])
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
