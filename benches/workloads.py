"""The tasks, each as an ig source, as states for the state machines, and as plain Rust."""

import random
from dataclasses import dataclass, field

METHODS = {"Move": "drive", "Say": "speak", "Stop": "near", "Visible": "sees"}


@dataclass(frozen=True)
class Edge:
    """Of a state's edges, the first whose guard holds is taken. Both parts are Rust."""

    guard: str
    action: str
    target: int


@dataclass
class Workload:
    graph: str = ""
    # From 1. The last has no edges.
    states: list[list[Edge]] = field(default_factory=list)
    straight: str = ""
    # A bonsai-bt tree, whose leaves are indices into `leaves`, and how often a task ticks it through.
    tree: str = ""
    leaves: list[str] = field(default_factory=list)
    around_tree: str = "through(machine, bot);"
    parameters: bool = False

    def leaf(self, status: str) -> str:
        if status not in self.leaves:
            self.leaves.append(status)
        return f"Action({self.leaves.index(status)})"

    def act(self, statement: str) -> str:
        return self.leaf(f"{statement} Success")

    def ask(self, test: str) -> str:
        return self.leaf(f"if {test} {{ Success }} else {{ Failure }}")


def rust(call: str) -> str:
    name, arguments = call.split("(", 1)
    return f"bot.{METHODS[name]}({arguments}"


def paper(blocks: list[tuple[str, ...]]) -> Workload:
    """A block is an action, an action and its `until`, or a condition and two actions."""
    task, vertices, nodes = Workload(), [], []
    for block in blocks:
        at, calls = len(task.states) + 1, [rust(call) for call in block]
        if len(block) == 1:
            vertices.append(f"do {block[0]} then {at + 1}")
            task.states.append([Edge("", f"{calls[0]};", at + 1)])
            task.straight += f"{calls[0]};\n"
            nodes.append(task.act(f"{calls[0]};"))
        elif len(block) == 2:
            vertices.append(f"do {block[0]} until {block[1]} then {at + 1}")
            task.states.append(
                [Edge(calls[1], f"{calls[0]};", at + 1), Edge("", f"{calls[0]};", at)]
            )
            once = f"let done = {calls[1]}; {calls[0]};"
            task.straight += f"loop {{ {once} if done {{ break; }} }}\n"
            nodes.append(task.leaf(f"{once} if done {{ Success }} else {{ Running }}"))
        else:
            vertices.append(f"if {block[0]} then {at + 1} else {at + 2}")
            vertices += [f"do {call} then {at + 3}" for call in block[1:]]
            task.states.append([Edge(calls[0], "", at + 1), Edge("", "", at + 2)])
            task.states += [[Edge("", f"{call};", at + 3)] for call in calls[1:]]
            task.straight += f"if {calls[0]} {{ {calls[1]}; }} else {{ {calls[2]}; }}\n"
            parts = [task.ask(calls[0]), *(task.act(f"{call};") for call in calls[1:])]
            nodes.append(f"If({', '.join(f'Box::new({part})' for part in parts)})")
    task.states.append([])
    first, *rest = [
        f"V({index}, {vertex})" for index, vertex in enumerate([*vertices, "end"], 1)
    ]
    task.graph = f"graph task = P({first},\n" + " ::\n".join([*rest, "nil"]) + ");\n"
    task.tree = f"Sequence(vec![{', '.join(nodes)}])"
    return task


def get_coffee() -> Workload:
    forward = "Move(5.0, 0.0, 0.0, 0.5, 0.5)"
    return paper(
        [
            (forward, 'Stop(0.1, "landmark[1]")'),
            ("Move(0.0, 0.0, -12.5, 0.2, 0.2)", 'Stop(0.1, "landmark[2]")'),
            (forward,),
            ("Move(0.0, 0.0, -1.57, 0.2, 0.2)",),
            (
                'Visible("landmark[3]")',
                'Say("Can I get a coffee please?")',
                "Move(0.0, 0.0, 0.0, 0.0, 0.0)",
            ),
        ]
    )


def large(vertices: int) -> Workload:
    """The kinds of vertex of get-coffee, in a random order and with 16 different moves."""
    rng = random.Random(1)
    blocks: list[tuple[str, ...]] = []
    left = vertices - 1
    while left:
        move = f"Move({rng.randrange(4)}.0, 0.0, {rng.randrange(4)}.5, 0.5, 0.2)"
        mark = f'"landmark[{rng.randrange(4)}]"'
        options = [
            (move,),
            (move, f"Stop(0.1, {mark})"),
            (f"Visible({mark})", 'Say("Hello")', move),
        ]
        blocks.append(rng.choice(options[: 3 if left >= 3 else 2]))
        left -= 3 if len(blocks[-1]) == 3 else 1
    return paper(blocks)


def structured_graph(loops: int) -> str:
    """Each loop has five vertices, two handlers and its own counters."""
    loop = """
        for part in 0..parts {
            try {
                retry 3 { do Grab(part); }
                placed = placed + 1;
                do Place(placed);
            } else { do Say("skipped"); }
        }"""
    body = f"var placed = 0; {loop * loops} do Place(placed);"
    return f"graph task(parts: i64) {{ {body} }}"


def large_structured(vertices: int) -> Workload:
    """For ig alone."""
    return Workload(graph=structured_graph(vertices // 5), parameters=True)


def structured() -> Workload:
    task = Workload(graph=structured_graph(1), parameters=True)
    place, skip = "bot.put(vars.placed);", 'bot.speak("skipped");'
    task.states = [
        [Edge("", "vars.placed = 0; vars.part = 0;", 2)],
        [Edge("vars.part < vars.parts", "vars.retries = 0;", 3), Edge("", "", 7)],
        [
            Edge("bot.take(vars.part)", "", 4),
            Edge("vars.retries < 2", "vars.retries += 1;", 3),
            Edge("", "", 6),
        ],
        [Edge("", "vars.placed += 1;", 5)],
        [Edge("", f"{place} vars.part += 1;", 2)],
        [Edge("", f"{skip} vars.part += 1;", 2)],
        [Edge("", place, 8)],
        [],
    ]
    task.straight = f"""
        let mut placed = 0;
        for part in 0..vars.parts {{
            if (0..3).any(|_| bot.take(part)) {{ placed += 1; bot.put(placed); }} else {{ {skip} }}
        }}
        bot.put(placed);"""
    grabs = ", ".join([task.ask("bot.take(vars.part)")] * 3)
    count, put = task.act("vars.placed += 1;"), task.act(place)
    task.tree = f"Select(vec![Sequence(vec![Select(vec![{grabs}]), {count}, {put}]), {task.act(skip)}])"
    task.around_tree = """
        for part in 0..machine.blackboard().parts {
            machine.blackboard_mut().part = part;
            through(machine, bot);
        }
        bot.put(machine.blackboard().placed);"""
    return task
