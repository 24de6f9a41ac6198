//! Which lanes, variables and states matter to a question.
//!
//! Leaving something out only ever adds runs: a variable that is not followed can have any value.

use super::liveness::reads_on_edges;
use super::question::{Goal, Question};
use super::survey::Survey;
use crate::ids::IdVec;
use crate::ir::{Body, CalleeId, Instruction, LaneId, Scalar, VariableId, VertexId};
use crate::sorting::make_set;
use std::ops::Range;

/// How closely a search looks.
#[derive(Clone, PartialEq)]
pub struct Look {
    pub following: Following,
    pub reach: Reach,
    pub widens: bool,
    /// Whether what a test has told of an unknown number lasts beyond its turn.
    pub narrows: bool,
    pub dropped: Vec<VariableId>,
    pub guarded: Vec<Guarded>,
}

/// A shared variable that [locks keep](super::guarded).
#[derive(Clone, PartialEq)]
pub struct Guarded {
    pub variable: VariableId,
    pub declaration: VertexId,
    pub initial: Scalar,
    /// One lock for all of it, unless each item has its own.
    pub locks: Range<u16>,
    pub is_by_item: bool,
    /// Whether each holder leaves it with its first value.
    pub is_restored: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Following {
    Nothing,
    /// The variables that go into a test, or into a call that is watched.
    Tested,
    Everything,
}

/// The branches that are kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// Those that the question is about.
    Focus,
    /// Also those that set a variable which is followed.
    Writers,
    Whole,
}

impl Look {
    pub const EXACT: Self = Self::new(Following::Everything, Reach::Whole, false);

    /// From the cheapest look to the closest.
    pub const RUNGS: [Self; 7] = [
        Self::new(Following::Nothing, Reach::Focus, true),
        Self::new(Following::Tested, Reach::Focus, true),
        Self::new(Following::Tested, Reach::Writers, true),
        Self::new(Following::Everything, Reach::Writers, true),
        Self::new(Following::Everything, Reach::Writers, false),
        Self::new(Following::Everything, Reach::Whole, true),
        Self::EXACT,
    ];

    pub const fn new(following: Following, reach: Reach, widens: bool) -> Self {
        Self { following, reach, widens, narrows: true, dropped: Vec::new(), guarded: Vec::new() }
    }
}

#[derive(Clone, PartialEq)]
pub struct Relevance {
    /// The lanes that the question is about, and those around them.
    pub is_near: IdVec<LaneId, bool>,
    pub is_kept: IdVec<LaneId, bool>,
    pub is_followed: IdVec<VariableId, bool>,
    /// The states and the guarded variables among those, which are kept whether or not they are live.
    pub is_lasting: IdVec<VariableId, bool>,
    /// The robots whose `state` is followed.
    pub robots: Vec<u8>,
    /// For each callee: a bit for each of its assignments to such a state.
    pub effects: IdVec<CalleeId, u32>,
}

impl Relevance {
    pub fn new(survey: &Survey<'_>, question: &Question<'_>, look: &Look) -> Self {
        let (program, graph) = (survey.program, survey.graph);
        let mut this = Self {
            is_near: graph.lanes.with_each(false),
            is_kept: graph.lanes.with_each(false),
            is_followed: program.variables.with_each(false),
            is_lasting: IdVec::default(),
            robots: Vec::new(),
            effects: program.robot.callees.with_each(0),
        };
        this.follow_states(survey, question);
        this.is_lasting = this.is_followed.clone();
        look.guarded.iter().for_each(|it| this.is_lasting[it.variable] = true);
        let changes_state = |&at: &VertexId| {
            graph.vertices[at].body.calls.iter().any(|&it| this.effects[it] != 0)
                && this.robots.contains(&graph.robot_of(at))
        };
        let changers = graph
            .vertices
            .ids()
            .take(if this.robots.is_empty() { 0 } else { usize::MAX })
            .filter(changes_state);
        let watched = Vec::from_iter(question.focus.iter().copied().chain(changers));
        let mut work = Agenda { lanes: Vec::new(), variables: Vec::new() };
        this.keep_lane(survey, LaneId::FIRST, &mut work);
        watched.iter().for_each(|&at| this.keep_around(survey, at, &mut work));
        if look.following != Following::Nothing {
            work.variables.extend(watched.iter().flat_map(|&at| graph.vertices[at].body.reads()));
        }
        work.variables.extend(look.guarded.iter().map(|it| it.variable));
        work.variables.extend(graph.result.filter(|_| look.following == Following::Everything));
        this.close(survey, look, &mut work);
        this.is_near = this.is_kept.clone();
        if look.reach == Reach::Whole {
            graph.lanes.ids().for_each(|lane| this.keep_lane(survey, lane, &mut work));
            this.close(survey, look, &mut work);
        }
        for variable in program.variables.ids() {
            let is_set_elsewhere =
                || survey.writers(variable).any(|at| !this.is_kept[graph.lane_of(at)]);
            this.is_followed[variable] =
                this.is_followed[variable] && (this.is_lasting[variable] || !is_set_elsewhere());
        }
        for &variable in &look.dropped {
            (this.is_followed[variable], this.is_lasting[variable]) = (false, false);
        }
        this
    }

    fn follow_states(&mut self, survey: &Survey<'_>, question: &Question<'_>) {
        let (program, graph) = (survey.program, survey.graph);
        let states_in =
            |body: &Body| body.reads().into_iter().filter(|&it| program.variables[it].is_state);
        let mut states = Vec::new();
        if let Goal::Clause { clause, robot, .. } = question.goal {
            states.extend(states_in(&clause.test));
            self.robots.push(robot);
        } else if let Goal::Asserts = question.goal {
            for &at in &question.focus {
                let before = states.len();
                states.extend(states_in(&graph.vertices[at].body));
                self.robots.extend((states.len() > before).then(|| graph.robot_of(at)));
            }
            make_set(&mut self.robots);
        }
        while let Some(state) = states.pop() {
            if std::mem::replace(&mut self.is_followed[state], true) {
                continue;
            }
            for (callee, contract) in program.specification.contracts.entries() {
                for (position, effect) in contract.effects.iter().enumerate() {
                    if effect.code.iter().any(|it| it.stored() == Some(state)) {
                        self.effects[callee] |= 1 << position;
                        states.extend(states_in(effect));
                    }
                }
            }
        }
    }

    fn keep_lane(&mut self, survey: &Survey<'_>, lane: LaneId, work: &mut Agenda) {
        let mut lanes = vec![lane];
        while let Some(lane) = lanes.pop() {
            if !std::mem::replace(&mut self.is_kept[lane], true) {
                work.lanes.push(lane);
                let forks =
                    survey.members[lane].iter().filter(|&&at| !survey.graph.has_optional_lanes(at));
                lanes.extend(forks.flat_map(|&at| survey.lanes_of(at)));
            }
        }
    }

    fn keep_around(&mut self, survey: &Survey<'_>, at: VertexId, work: &mut Agenda) {
        let missing =
            Vec::from_iter(survey.graph.forks_around(at).take_while(|it| !self.is_kept[it.1]));
        missing.into_iter().for_each(|(_, lane)| self.keep_lane(survey, lane, work));
    }

    /// Follows what the kept lanes test, and then what goes into that.
    fn close(&mut self, survey: &Survey<'_>, look: &Look, work: &mut Agenda) {
        let graph = survey.graph;
        loop {
            if let Some(lane) = work.lanes.pop() {
                for &at in &survey.members[lane] {
                    let body = &graph.vertices[at].body;
                    let is_read = match look.following {
                        // A `fail;` has to know what it passes on.
                        Following::Nothing => body.always_fails(),
                        Following::Tested => body.code.iter().any(decides),
                        Following::Everything => true,
                    };
                    let sets_followed = body
                        .code
                        .iter()
                        .filter_map(Instruction::stored)
                        .any(|it| self.is_followed[it]);
                    work.variables.extend(
                        (is_read || sets_followed).then(|| body.reads()).into_iter().flatten(),
                    );
                    if look.following != Following::Nothing {
                        work.variables.extend(reads_on_edges(graph, at));
                    }
                }
            } else if let Some(variable) = work.variables.pop() {
                if survey.program.variables[variable].is_state
                    || std::mem::replace(&mut self.is_followed[variable], true)
                {
                    continue;
                }
                for at in survey.writers(variable) {
                    if self.is_kept[graph.lane_of(at)] {
                        work.variables.extend(graph.vertices[at].body.reads());
                    } else if look.reach != Reach::Focus {
                        self.keep_around(survey, at, work);
                    }
                }
            } else {
                return;
            }
        }
    }

    /// The vertices of the kept lanes.
    pub fn vertices(&self, survey: &Survey<'_>) -> Vec<VertexId> {
        let lanes = self.is_kept.entries().filter(|it| *it.1);
        lanes.flat_map(|(lane, _)| &survey.members[lane]).copied().collect()
    }
}

/// The lanes and variables that have been found to matter, and are still to be looked into.
struct Agenda {
    lanes: Vec<LaneId>,
    variables: Vec<VariableId>,
}

fn decides(instruction: &Instruction) -> bool {
    matches!(
        instruction,
        Instruction::If { .. }
            | Instruction::Branch(_)
            | Instruction::Wait(_)
            | Instruction::Fail(..)
            | Instruction::Lock(..)
    )
}
