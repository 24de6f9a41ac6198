"""A workload as each contender's documentation would have it written."""

from collections.abc import Callable, Iterable

from workloads import Edge, Workload

ROBOT = """robot {
    action Move(x: f64, y: f64, turn: f64, speed: f64, turn_speed: f64);
    action Say(text: str);
    action Grab(part: i64);
    action Place(slot: i64);
    condition Stop(distance: f64, landmark: str);
    condition Visible(landmark: str);
}
"""

IMPL = """
use ig_runtime::{Reply, Status, nb};
impl Robot for Bot {
    type Error = ();
    fn r#move(&mut self, x: f64, y: f64, t: f64, s: f64, w: f64) -> Reply<(), ()> { Ok(self.drive(x, y, t, s, w)) }
    fn say(&mut self, text: &str) -> Reply<(), ()> { Ok(self.speak(text)) }
    fn grab(&mut self, part: i64) -> Reply<(), ()> { if self.take(part) { Ok(()) } else { Err(nb::Error::Other(())) } }
    fn place(&mut self, slot: i64) -> Reply<(), ()> { Ok(self.put(slot)) }
    fn stop(&mut self, distance: f64, landmark: &str) -> Reply<bool, ()> { Ok(self.near(distance, landmark)) }
    fn visible(&mut self, landmark: &str) -> Reply<bool, ()> { Ok(self.sees(landmark)) }
}
"""
VARS = "Vars { parts, ..Vars::default() }"


def source(contender: str, task: Workload) -> str:
    return (
        ("#![dynamic]\n" if contender == "ig interpreter" else "") + ROBOT + task.graph
    )


def functions(start: str, step: str, run: str = "", restart: str = "") -> str:
    both = "machine: &mut Machine, bot: &mut Bot"
    return f"""
fn start(parts: i64) -> Machine {{ {start} }}
fn restart(machine: &mut Machine, parts: i64) {{ {restart or "*machine = start(parts);"} }}
#[inline(always)] fn step({both}) -> bool {{ {step} }}
#[inline(always)] fn run({both}) {{ {run or "while step(machine, bot) {}"} }}
"""


def compiled(
    task: Workload, items: str = 'ig_macro::include_graph!("task.ig");'
) -> str:
    return f"{items}{IMPL}type Machine = Task;" + functions(
        f"Task::new({'parts' if task.parameters else ''})",
        "matches!(machine.step(bot), Ok(Status::Stepped))",
        "assert!(machine.run(bot).is_ok());",
    )


def built(task: Workload) -> str:
    return compiled(task, "mod task; use task::*;")


def interpreter(task: Workload) -> str:
    parameters = '("parts", parts.into())' if task.parameters else ""
    return f"""ig_macro::include_graph!("task.ig");{IMPL}
type Machine = [ig_compiler::Interpreter; 2];""" + functions(
        f"""let checker = ig_compiler::Checker::new(ROBOT_DECLARATIONS);
        let plan = checker.check("task.ig", include_str!("../task.ig")).unwrap();
        let machine = plan.start(&[{parameters}]).unwrap();
        [machine.clone(), machine]""",
        "matches!(machine[0].step(&mut DynamicRobot(bot)), Ok(Status::Stepped))",
        "assert!(machine[0].run(&mut DynamicRobot(bot)).is_ok());",
        "let [machine, fresh] = machine; machine.clone_from(fresh);",
    )


def chain(edges: list[Edge], take: Callable[[Edge], str]) -> str:
    return " else ".join(
        f"{'if ' + edge.guard if edge.guard else ''} {{ {take(edge)} }}"
        for edge in edges
    )


def variables(task: Workload) -> tuple[str, str]:
    """The type and the first value of the variables, which a paper graph does not have."""
    return ("Vars", VARS) if task.parameters else ("()", "()")


def by_hand(task: Workload) -> str:
    def take(edge: Edge) -> str:
        return f"{edge.action} *state = State::V{edge.target};"

    states = list(enumerate(task.states, 1))
    arms = "\n".join(
        f"State::V{at} => {chain(edges, take) or 'return false'},"
        for at, edges in states
    )
    names = ", ".join(f"V{at}" for at, _ in states)
    ty, value = variables(task)
    return (
        f"#[derive(Clone, Copy)] enum State {{ {names} }} type Machine = (State, {ty});"
        + functions(
            f"(State::V1, {value})",
            f"let (state, vars) = machine; match *state {{ {arms} }} true",
        )
    )


def straight(task: Workload) -> str:
    ty, value = variables(task)
    return f"type Machine = {ty};" + functions(
        value, "unreachable!()", f"let vars = machine; {task.straight}"
    )


def statig(task: Workload) -> str:
    def take(edge: Edge) -> str:
        return f"{edge.action} Transition(State::v{edge.target}())"

    states = "\n".join(
        f"#[state] fn v{at}(&mut self, context: &mut Bot, event: &Tick) -> Outcome<State> "
        f"{{ let (bot, vars) = (context, &mut self.0); {chain(edges, take) or 'Handled'} }}"
        for at, edges in enumerate(task.states, 1)
    )
    ty, value = variables(task)
    return f"""use statig::prelude::*;
pub struct Tick; pub struct Task({ty});
#[state_machine(initial = "State::v1()")] impl Task {{ {states} }}
type Machine = statig::blocking::InitializedStateMachine<Task>;""" + functions(
        f"Task({value}).uninitialized_state_machine().init_with_context(&mut Bot {{ bits: 0, sum: 0 }})",
        f"""if matches!(machine.state(), State::V{len(task.states)} {{}}) {{ return false; }}
        machine.handle_with_context(&Tick, bot); true""",
    )


def numbered(snippets: Iterable[str]) -> dict[str, int]:
    return {
        snippet: index
        for index, snippet in enumerate(dict.fromkeys(filter(None, snippets)))
    }


def smlang(task: Workload) -> str:
    edges = [(at, edge) for at, state in enumerate(task.states, 1) for edge in state]
    guards, actions = (
        numbered(e.guard for _, e in edges),
        numbered(e.action for _, e in edges),
    )
    rows = ",\n".join(
        f"{'*' if index == 0 else ''}V{at} + Tick"
        + (f" [guard{guards[edge.guard]}]" if edge.guard else "")
        + (f" / action{actions[edge.action]}" if edge.action else "")
        + f" = V{edge.target}"
        for index, (at, edge) in enumerate(edges)
    )
    methods = [
        f"fn guard{index}(&self, bot: &mut Bot) -> Result<bool, ()> {{ let vars = &self.0; Ok({guard}) }}"
        for guard, index in guards.items()
    ] + [
        f"fn action{index}(&mut self, bot: &mut Bot) -> Result<(), ()> {{ let vars = &mut self.0; {action} Ok(()) }}"
        for action, index in actions.items()
    ]
    ty, value = variables(task)
    return f"""smlang::statemachine! {{ temporary_context: &mut Bot, transitions: {{ {rows} }} }}
pub struct Context({ty}); impl StateMachineContext for Context {{ {" ".join(methods)} }}
type Machine = StateMachine<Context>;""" + functions(
        f"StateMachine::new(Context({value}))",
        "machine.process_event(bot, Events::Tick).is_ok()",
    )


def rust_fsm(task: Workload) -> str:
    """The host asks the guards, feeds the machine the outcome, and performs what it puts out."""
    actions = numbered(edge.action for state in task.states for edge in state)
    rows, askers = [], dict[str, list[str]]()
    for at, edges in enumerate(task.states, 1):
        for index, edge in enumerate(edges):
            emits = f" [Act{actions[edge.action]}]" if edge.action else ""
            rows.append(f"V{at}(Way{index}) => V{edge.target}{emits}")
        if len(edges) > 1:
            inputs = [Edge(edge.guard, "", index) for index, edge in enumerate(edges)]
            ask = chain(inputs, lambda edge: f"task::Input::Way{edge.target}")
            askers.setdefault(ask, []).append(f"task::State::V{at}")
    asks = "".join(
        f"{' | '.join(states)} => {ask},\n" for ask, states in askers.items()
    )
    acts = "".join(
        f"Ok(Some(task::Output::Act{n})) => {{ {act} }}\n" for act, n in actions.items()
    )
    ty, value = variables(task)
    return f"""rust_fsm::state_machine! {{ task(V1) {", ".join(rows)} }}
type Machine = (task::StateMachine, {ty});""" + functions(
        f"(task::StateMachine::new(), {value})",
        f"""let (machine, vars) = machine;
        let input = match machine.state() {{ {asks} _ => task::Input::Way0 }};
        match machine.consume(&input) {{ {acts} Ok(None) => {{}} Err(_) => return false }} true""",
    )


def bonsai(task: Workload) -> str:
    leaves = "".join(
        f"{index} => {{ {leaf} }}\n" for index, leaf in enumerate(task.leaves)
    )
    return f"""use bonsai_bt::{{Behavior::*, Status::*, BT, Event, UpdateArgs}};
type Machine = BT<u16, Vars>;
fn through(machine: &mut Machine, bot: &mut Bot) {{
    let tick: Event = UpdateArgs {{ dt: 0.0 }}.into();
    machine.reset_bt();
    while let Some((Running, _)) = machine.tick(&tick, &mut |args, vars| {{
        (match *args.action {{ {leaves} _ => Failure }}, args.dt)
    }}) {{}}
}}""" + functions(
        f"BT::new({task.tree}, {VARS})",
        "unreachable!()",
        task.around_tree,
        f"*machine.blackboard_mut() = {VARS};",
    )


CONTENDERS: dict[str, Callable[[Workload], str]] = {
    "straight-line": straight,
    "hand-written match": by_hand,
    "ig": compiled,
    "ig build": built,
    "statig": statig,
    "smlang": smlang,
    "rust-fsm": rust_fsm,
    "ig interpreter": interpreter,
    "bonsai-bt": bonsai,
}
