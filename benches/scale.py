"""What ten times the vertices cost each command, and what rules and many files cost."""

import random
from collections.abc import Iterator
from pathlib import Path

from harness import WORK, Cost, ig, measure, quickest, table, write

FOLDER = WORK / "scale"
ROBOT = "robot { action Go(x: f64); action Grab(); action Drop(); condition Near(x: f64); RULES }\n"
COMMANDS = [
    "check F",
    "build F",
    "run F --answers=t,f,t",
    "cover F",
    "equiv F G",
    "draw F --format dot",
    "fmt F --check",
]


def graph(shape: str, size: int, rules: str = "") -> str:
    rng = random.Random(1)

    def content(at: int) -> str:
        if shape == "errors":
            return f"do Og({at}) then {-at}"
        if shape == "dense":
            return f"if Near({at}) then {at + 1} else {rng.randint(1, size)}"
        return f"do {['Drop()', 'Grab()', f'Go({at})'][at % 3]} then {at + 1}"

    rest = "".join(f"  :: V({at}, {content(at)})\n" for at in range(3, size))
    body = f"P(V(1, {content(1)}),\n  V(2, {content(2)})\n{rest}  :: V({size}, end)\n  :: nil)\n"
    return ROBOT.replace("RULES", rules) + body


def cost_of(command: list[str | Path]) -> Cost | None:
    cost = measure(command, FOLDER)
    if cost and cost.code not in (0, 1, 3):
        raise SystemExit(f"{command} went wrong")
    return cost


def best(*commands: list[str | Path]) -> list[Cost]:
    return quickest(commands, cost_of)


def words(command: str, name: str) -> list[str | Path]:
    return [
        ig(),
        *command.replace("F", f"{name}.ig").replace("G", f"{name}b.ig").split(),
    ]


def rows(shapes: list[str]) -> Iterator[list[str]]:
    for command in COMMANDS:
        row = [f"`ig {command.split()[0]}`"]
        for shape in shapes:
            small, large = best(
                words(command, f"{shape}10000"), words(command, f"{shape}100000")
            )
            ratios = f"{large.wall / small.wall:.1f}×, {large.megabytes / small.megabytes:.1f}×"
            row.append(f"{large.wall:.2f} s, {large.megabytes:.0f} MB ({ratios})")
        yield row


def main() -> None:
    shapes = ["chain", "dense", "errors"]
    for shape in shapes:
        for size in (10_000, 100_000):
            for copy in ("", "b"):
                write(FOLDER / f"{shape}{size}{copy}.ig", graph(shape, size))
    table(
        "At 100,000 vertices (and as a multiple of 10,000)", ["", *shapes], rows(shapes)
    )

    # They hold, so each search has to go through the whole graph.
    rules = "".join(
        f"rule Go({2 + 3 * n}) | Drop requires Grab since Drop;" for n in range(10)
    )
    write(FOLDER / "rules.ig", graph("chain", 10_000, rules))
    for number in range(5000):
        write(FOLDER / "plans" / f"{number}.ig", graph("chain", 30))
    commands: dict[str, list[str | Path]] = {
        "10,000 vertices": words("check F", "chain10000"),
        "the same with ten rules": words("check F", "rules"),
        "5,000 plans on one core": [
            "env",
            "RAYON_NUM_THREADS=1",
            ig(),
            "check",
            "plans",
        ],
        "5,000 plans on all cores": [ig(), "check", "plans"],
    }
    checks = dict(zip(commands, best(*commands.values()), strict=True))
    if any(cost.code for cost in checks.values()):
        raise SystemExit("a valid graph was refused")
    table(
        "`ig check`",
        ["", "Milliseconds"],
        ([name, f"{cost.wall * 1000:.0f}"] for name, cost in checks.items()),
    )
