//! What the parts of one machine's code share: its names, its parameters and its layout.

use super::answers;
use super::context::{Emitter, Flavour};
use super::shape::Shape;
use super::table::{RowSource, Table};
use super::tokens::{code, ident, number};
use super::variables::VariableLayout;
use crate::ids::IdVec;
use crate::ir::{CalleeId, Graph, Instruction, Schedule, Type, VariableId, VertexId};
use crate::names;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::HashMap;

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
    /// The parameters to which some call passes a `String`, with that type.
    strings_passed: HashMap<(CalleeId, usize), Type>,
    /// Whether it keeps a value that it has refused, for the fault that follows the cleanup.
    pub keeps_refusal: bool,
    /// See [`answers::sizes`].
    pub answer_sizes: [usize; Type::POOLED.len()],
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
        let mut strings_passed = HashMap::new();
        for body in
            graph.vertices.iter().map(|vertex| &vertex.body).filter(|_| program.options.shared)
        {
            for instruction in &*body.code {
                let Instruction::Call(call) = instruction else { continue };
                let types = call.arguments.iter().map(|&it| program.type_of(it, body)).enumerate();
                strings_passed.extend(
                    types
                        .filter(|it| program.catalog.is_string(it.1))
                        .map(|(index, ty)| ((call.callee, index), ty)),
                );
            }
        }
        Self {
            strings_passed,
            keeps_refusal: program.is_scheduled && graph.can_refuse(),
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

    /// The same for a function that needs them, unless a table has them already.
    pub fn local_states(&self) -> Option<TokenStream> {
        (self.shape != Shape::Table).then(|| self.states())
    }

    /// The type that holds the answers. `engine` is a path to the runtime's engine.
    pub fn answers_type(&self, engine: &TokenStream) -> TokenStream {
        let [bools, ints, floats, _, durations] = self.answer_sizes.map(number);
        let durations = (self.answer_sizes[4] > 0).then(|| quote!(, #durations));
        quote!(#engine::Answers<#bools, #ints, #floats #durations>)
    }

    /// The type of the field `progress`, and its value in a new machine.
    pub fn progress_field(&self, engine: &TokenStream) -> (TokenStream, TokenStream) {
        if answers::fit_one_byte(self.answer_sizes, self.graph) {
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
        self.emitter.zero(self.type_of(variable))
    }

    /// Whether a variable's field is an option, since no value of its type can be made up.
    pub fn is_optional(&self, variable: VariableId) -> bool {
        self.emitter.program.catalog.traits(self.type_of(variable)).lacks_zero
    }

    pub fn has_pools(&self) -> bool {
        !self.variables.indices.is_empty()
    }

    /// The types in which the futures of a callee own their arguments. A string is only a `String`
    /// if some call passes one.
    pub fn owned_arguments(&self, callee: CalleeId) -> Vec<Type> {
        let (program, parameters) =
            (self.emitter.program, self.emitter.program.robot.callees[callee].parameters.iter());
        let text = |index| self.strings_passed.get(&(callee, index)).copied().unwrap_or(Type::Str);
        parameters
            .enumerate()
            .map(|(index, it)| if program.catalog.is_text(it.ty) { text(index) } else { it.ty })
            .collect()
    }
}
