//! What the parts of one machine's code share: its names, and where it keeps its variables.

use super::answers;
use super::context::{Emitter, Flavour};
use super::shape::Shape;
use super::table::{RowOperand, RowSource, Table};
use super::tokens::{array_of, code, ident, number, stored};
use super::variables::VariableLayout;
use crate::ids::IdVec;
use crate::ir::{Graph, Instruction, Schedule, Type, VariableId, VertexId};
use crate::names;
use ig_runtime::engine::FIRST_DURATION;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

pub struct MachineWriter<'a> {
    pub emitter: &'a Emitter<'a>,
    pub graph: &'a Graph,
    pub shape: Shape,
    pub name: Ident,
    /// The struct that has the variables and the arms: the machine, unless that is on the scheduler.
    pub owner: Ident,
    pub schedule: Option<Schedule>,
    pub state_enum: Ident,
    pub variants: IdVec<VertexId, String>,
    pub variables: VariableLayout,
    /// Empty unless the shape is a table.
    pub table: Table<'a>,
    /// See [`answers::sizes`].
    answer_sizes: [usize; Type::ALL.len()],
}

/// How the host passes its robots.
pub struct RobotsParameter {
    /// The bound on the robot's type.
    pub bound: TokenStream,
    pub name: Ident,
    /// `R`, or an array of them.
    pub ty: TokenStream,
}

impl<'a> MachineWriter<'a> {
    pub fn new(emitter: &'a Emitter<'a>, graph: &'a Graph, shape: Shape) -> Self {
        let variables = VariableLayout::new(emitter.program, graph, shape);
        let table = (shape == Shape::Table).then(|| {
            let rows =
                graph.vertices.ids().map(|id| RowSource::of_vertex(emitter.program, graph, id));
            Table::new(emitter.program, graph, &variables, &Vec::from_iter(rows))
        });
        let program = emitter.program;
        let keeps_values = |body: &_| answers::slots(program, body).iter().any(Option::is_some);
        Self {
            owner: ident(&if program.is_scheduled {
                names::variables(&graph.machine)
            } else {
                graph.machine.clone()
            }),
            schedule: program.is_scheduled.then(|| Schedule::new(program, graph, &keeps_values)),
            emitter,
            graph,
            shape,
            name: ident(&graph.machine),
            state_enum: ident(&names::state_enum(&graph.machine)),
            variants: graph.vertices.iter().map(|vertex| names::variant(vertex.number)).collect(),
            variables,
            table: table.unwrap_or_default(),
            answer_sizes: answers::sizes(program, graph),
        }
    }

    pub fn state(&self, vertex: VertexId) -> TokenStream {
        let (state_enum, variant) = (&self.state_enum, ident(&self.variants[vertex]));
        quote!(#state_enum::#variant)
    }

    /// Every state, by the index of its vertex. rustc finds a variant by a linear search, so a
    /// large graph names each only here.
    pub fn states(&self) -> TokenStream {
        let state_enum = self.state_enum.to_string();
        let states: String =
            self.variants.iter().flat_map(|variant| [&state_enum, "::", variant, ","]).collect();
        code(&format!("static STATES: [{state_enum}; {}] = [{states}];", self.variants.len()))
    }

    /// The type that holds the answers. `engine` is a path to the runtime's engine.
    pub fn answers_type(&self, engine: &TokenStream) -> TokenStream {
        let [bools, ints, floats, ..] = self.answer_sizes.map(number);
        quote!(#engine::Answers<#bools, #ints, #floats>)
    }

    /// The type of the field `progress`, and its value in a new machine.
    pub fn progress_field(&self, engine: &TokenStream) -> (TokenStream, TokenStream) {
        if answers::fit_one_byte(self.answer_sizes) {
            return (quote!(#engine::ProgressByte), quote!(#engine::ProgressByte::FRESH));
        }
        let answers = self.answers_type(engine);
        (quote!(#engine::VertexProgress<#answers>), quote!(#engine::VertexProgress::FRESH))
    }

    /// What a step returns.
    pub fn step_result(&self) -> TokenStream {
        let Emitter { ig, generic, .. } = self.emitter;
        quote!(::core::result::Result<#ig::Status, #ig::Fault<#generic::Error>>)
    }

    /// `name`, or `_name` if the parameter is unused because no vertex makes this many calls.
    pub fn parameter(&self, name: &str, calls: usize) -> Ident {
        let is_used = self.graph.vertices.iter().any(|vertex| vertex.body.calls.len() >= calls);
        ident(&format!("{}{name}", if is_used { "" } else { "_" }))
    }

    pub fn robots_parameter(&self, flavour: Flavour) -> RobotsParameter {
        let (generic, robot) = (&self.emitter.generic, self.emitter.robot_trait(flavour));
        if self.graph.robots == 0 {
            let bound = self.emitter.bound(robot);
            return RobotsParameter { bound, name: format_ident!("robot"), ty: quote!(#generic) };
        }
        let count = number(self.graph.robots);
        RobotsParameter {
            bound: quote!(#generic: #robot),
            name: format_ident!("robots"),
            ty: quote!([#generic; #count]),
        }
    }

    /// The parameters that the arms need, each as its name and its type.
    pub fn arm_parameters(&self, flavour: Flavour) -> Vec<(Ident, TokenStream)> {
        let Emitter { ig, generic, .. } = self.emitter;
        let robot = (self.parameter("robot", 1), quote!(&mut #generic));
        let is_told = |it: &Instruction| {
            matches!(
                it,
                Instruction::Call(_)
                    | Instruction::Now(_)
                    | Instruction::Timer(_)
                    | Instruction::Lock(..)
            )
        };
        let turn = || {
            let is_used =
                self.graph.vertices.iter().any(|vertex| vertex.body.code.iter().any(is_told));
            (ident(if is_used { "turn" } else { "_turn" }), quote!(&mut #ig::Turn<'_>))
        };
        match (flavour, &self.schedule) {
            (Flavour::Polled, None) => {
                let answers = self.answers_type(&quote!(#ig));
                vec![
                    robot,
                    (self.parameter("progress", 2), quote!(&mut #ig::VertexProgress<#answers>)),
                ]
            }
            (Flavour::Async, None) => vec![robot],
            (Flavour::Polled, Some(_)) => vec![robot, turn()],
            (Flavour::Async, Some(_)) => {
                vec![(self.parameter("calls", 1), quote!(&mut #ig::Pool<'_, '_, #generic>)), turn()]
            }
        }
    }

    /// The same, as a signature has them.
    pub fn signature(&self, flavour: Flavour) -> TokenStream {
        self.arm_parameters(flavour).into_iter().map(|(name, ty)| quote!(#name: #ty,)).collect()
    }

    /// How many slots keep values while they wait.
    pub fn rooms(&self) -> usize {
        self.schedule.as_ref().map_or(0, |schedule| schedule.rooms)
    }

    pub fn type_of(&self, variable: VariableId) -> Type {
        self.emitter.program.variables[variable].ty
    }

    pub fn zero(&self, variable: VariableId) -> TokenStream {
        self.emitter.literal(self.type_of(variable).zero())
    }

    pub fn has_pools(&self) -> bool {
        self.shape == Shape::Table && !self.graph.variables.is_empty()
    }

    /// A variable's place, as `Pools` defines it.
    pub fn place(&self, variable: VariableId) -> u64 {
        let (index, ty) = (self.variables.indices[&variable], self.type_of(variable));
        (if ty == Type::Duration { FIRST_DURATION + index } else { index * 4 + ty as usize }) as u64
    }

    /// The field that holds a variable, from the machine on. `operands` come from a table's row.
    pub fn field(&self, variable: VariableId, operands: &[RowOperand<'_>]) -> TokenStream {
        if self.shape != Shape::Table {
            return self.variables.names[&variable].to_token_stream();
        }
        let pool = array_of(self.type_of(variable));
        let index = RowOperand::Variable(variable).name_among(operands).map_or_else(
            || number(self.variables.indices[&variable]).into_token_stream(),
            ToTokens::into_token_stream,
        );
        quote!(pools.#pool[#index])
    }

    pub fn declare_fields(&self) -> TokenStream {
        let pools = |sizes: [usize; Type::ALL.len()]| {
            let (runtime, sizes) = (&self.emitter.runtime, sizes.map(number));
            quote!(#runtime::engine::Pools<#(#sizes),*>)
        };
        let (variables, kept, rooms) =
            (pools(self.variables.sizes), pools(self.answer_sizes), number(self.rooms()));
        let mut fields = if self.has_pools() {
            quote!(pools: #variables,)
        } else {
            self.typed_names(&self.graph.variables)
        };
        fields.extend((self.rooms() > 0).then(|| quote!(kept: [#kept; #rooms],)));
        fields
    }

    /// `name: type,` for each.
    pub fn typed_names(&self, variables: &[VariableId]) -> TokenStream {
        let names = variables.iter().map(|variable| &self.variables.names[variable]);
        let types = variables.iter().map(|&variable| stored(self.type_of(variable)));
        quote!(#(#names: #types,)*)
    }

    /// The body of `new`. `build` makes the machine from the fields that hold its variables.
    pub fn construct(&self, build: &dyn Fn(TokenStream) -> TokenStream) -> TokenStream {
        let (ig, (parameters, locals)) =
            (&self.emitter.ig, self.graph.variables.split_at(self.graph.parameters));
        let name = |variable| &self.variables.names[variable];
        let (names, rooms) = (parameters.iter().map(name), number(self.rooms()));
        let durations =
            parameters.iter().filter(|&&it| self.type_of(it) == Type::Duration).map(name);
        let held = quote!(#(let #durations = #ig::held(#durations);)*);
        let kept = (self.rooms() > 0).then(|| quote!(kept: [#ig::Pools::ZERO; #rooms],));
        if self.has_pools() {
            let (mutable, machine) =
                ((!parameters.is_empty()).then(|| quote!(mut)), build(quote!(pools, #kept)));
            let fields = parameters.iter().map(|&variable| self.field(variable, &[]));
            return quote!(#held let #mutable pools = #ig::Pools::ZERO; #(#fields = #names;)* #machine);
        }
        let (fields, zeros) = (locals.iter().map(name), locals.iter().map(|&it| self.zero(it)));
        let machine = build(quote!(#(#names,)* #(#fields: #zeros,)* #kept));
        quote!(#held #machine)
    }
}
