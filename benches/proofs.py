"""What proofs cost: in the macro, for teams and unrelated branches, and beside SPIN."""

import subprocess
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from harness import PROJECT, WORK, Cost, ig, measure, output, quickest, table, write

FOLDER = WORK / "proofs"
TEAM = """
robot {
    action Enter(zone: i64 in 0..8); action Leave(); action Drive(); action Extend(); action Stow();
    condition Clear(); clock;
    rule after Enter finally Leave;
    rule never Drive between Extend and Stow;
    rule Drive requires Clear since Drive;
}
lock zone[8];
graph ring {
    shared var inside = [0; 8];
    parallel for i in 0..8 { on i { loop { for step in 0..8 {
        var here = (i + step) % 8;
        var next = (here + 1) % 8;
        within 60s { BODY } else { wait 1s; }
    } } } }
}
"""
VISIT = """try {
    do Enter(here);
    within 10s { guard Clear() { do Drive(); } } else { wait 1s; }
    try { do Extend(); } finally { do Stow(); }
} finally { do Leave(); }"""
COUNTED = f"""inside[here] += 1;
try {{ {VISIT} assert inside[here] == 1; }} finally {{ inside[here] -= 1; }}"""
# Each body comes with whether it deadlocks.
TEAMS = {
    "one zone at a time": (f"lock zone[here] {{ {VISIT} }}", False),
    "two zones, in order": (
        f"lock zone[here.min(next)] {{ lock zone[here.max(next)] {{ {VISIT} }} }}",
        False,
    ),
    "two zones, with a deadlock": (
        f"lock zone[here] {{ lock zone[next] {{ {VISIT} }} }}",
        True,
    ),
    "one zone, asserting that it is alone": (f"lock zone[here] {{ {COUNTED} }}", False),
}


@cache
def unoptimized() -> Path:
    """The macro runs the same code, built in the same way."""
    output("cargo", "build", "-p", "ig-cli")
    return PROJECT / "target" / "debug" / "ig"


def seconds(command: list[str | Path], code: int = 0) -> float:
    def cost_of(words: list[str | Path]) -> Cost | None:
        cost = measure(words, FOLDER)
        if cost and cost.code != code:
            raise SystemExit(f"{words} gave the wrong verdict")
        return cost

    return quickest([command], cost_of)[0].wall


def check_seconds(command: Path, path: Path, deadlocks: bool = False) -> float:
    words: list[str | Path] = [command, "check", path]
    done = subprocess.run(words, capture_output=True, text=True, check=False)
    if deadlocks and "can deadlock" not in done.stdout + done.stderr:
        raise SystemExit(f"the deadlock in {path} was not found")
    return seconds(words, deadlocks)


def check_row(name: str, path: Path, deadlocks: bool = False) -> list[str]:
    times = [check_seconds(it, path, deadlocks) for it in (unoptimized(), ig())]
    return [name, *(f"{time * 1000:.0f}" for time in times)]


def bystanders(count: int) -> str:
    calls = "".join(f"action Blink{n}(); " for n in range(16))
    others = "".join(
        f" and {{ for _ in 0..3 {{ do Blink{n}(); wait 1s; }} }}" for n in range(count)
    )
    return f"""
robot {{ clock; {calls} action Open(); action Work(); action Close(); rule after Open finally Close; }}
graph g {{ parallel {{ try {{ do Open(); within 5s {{ do Work(); }} }} finally {{ do Close(); }} }}{others} }}
"""


def check_rows() -> Iterator[list[str]]:
    examples = sorted(PROJECT.glob("examples/**/graphs/*.ig"))
    slowest = max(examples, key=lambda path: check_seconds(unoptimized(), path))
    yield check_row(f"the slowest example, `{slowest.name}`", slowest)
    for count in (1, 16):
        path = write(FOLDER / "bystanders.ig", bystanders(count))
        yield check_row(f"a rule beside {count} unrelated", path)
    for name, (body, deadlocks) in TEAMS.items():
        path = write(FOLDER / "team.ig", TEAM.replace("BODY", body))
        yield check_row(f"a team of 8: {name}", path, deadlocks)


def philosophers(count: int, deadlocks: bool) -> tuple[str, str]:
    """The graph and the Promela model. With no deadlock, the last one takes the forks the other way round."""
    right = f"(i + 1) % {count}"
    first, second = (
        ("i", right) if deadlocks else (f"i.min({right})", f"i.max({right})")
    )
    lower, higher = (
        ("i", right) if deadlocks else (f"min(i, {right})", f"max(i, {right})")
    )
    graph = f"""
lock fork[{count}];
graph dinner {{ parallel for i in 0..{count} {{ on i {{ loop {{
    do Think(); lock fork[{first}] {{ lock fork[{second}] {{ do Eat(); }} }}
}} }} }} }}
"""
    model = f"""
#define i _pid
#define min(a, b) ((a) < (b) -> (a) : (b))
#define max(a, b) ((a) < (b) -> (b) : (a))
bool held[{count}];
active [{count}] proctype philosopher() {{
    do
    :: d_step {{ !held[{lower}] -> held[{lower}] = true }};
       d_step {{ !held[{higher}] -> held[{higher}] = true }};
       held[{higher}] = false; held[{lower}] = false
    od
}}
"""
    return graph, model


def spin_seconds(deadlocks: bool) -> float:
    """The quicker of two ways to build the verifier. A search that is cut short is no verdict."""
    verdict = f"grep -q 'errors: {int(deadlocks)}' log && ! grep -q 'too small' log"
    steps = (
        "spin -a dinner.pml && cc {} -DSAFETY -o pan pan.c && ./pan -m2000000 >log; {}"
    )
    return min(
        seconds(["sh", "-c", steps.format(level, verdict)]) for level in ("-O0", "-O2")
    )


def dinner_rows() -> Iterator[list[str]]:
    for count in (3, 6, 9, 12):
        row = [str(count)]
        for deadlocks in (True, False):
            graph, model = philosophers(count, deadlocks)
            path = write(FOLDER / "dinner.ig", graph)
            write(FOLDER / "dinner.pml", model)
            times = [check_seconds(ig(), path, deadlocks), spin_seconds(deadlocks)]
            row += [f"{time * 1000:.0f}" for time in times]
        yield row


def main() -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    table("Milliseconds to check", ["", "Unoptimized", "`ig check`"], check_rows())
    header = [
        "Philosophers",
        "ig, deadlock",
        "SPIN, deadlock",
        "ig, none",
        "SPIN, none",
    ]
    table("Milliseconds from source to verdict", header, dinner_rows())
