"""How long a user's crate takes to build."""

import shutil
from collections.abc import Callable, Iterator

import workloads
from contenders import CONTENDERS, source
from harness import WORK, Cost, crate, measure, output, quickest, table, workspace

MACHINES = ["ig", "ig build", "statig", "smlang", "rust-fsm"]
COMMANDS = [["check"], ["build"], ["build", "--release"]]
LIMIT = 40


def compile_row(
    contender: str, large: Callable[[int], workloads.Workload], label: str = ""
) -> list[str]:
    root, row = workspace(WORK / "compiling"), [contender + label]
    for vertices in (1000, 10_000):
        is_hopeless = False
        for command in COMMANDS:
            # A small task builds the dependencies, so that only the crate itself is measured.
            small = workloads.get_coffee()
            for task in (small, large(vertices)):
                name = crate(
                    root,
                    contender,
                    "task",
                    CONTENDERS[contender](task),
                    source(contender, task),
                )
                if task is small:
                    output("cargo", *command, "-p", name, cwd=root)
            cost = (
                None
                if is_hopeless
                else measure(["cargo", *command, "-p", name], root, LIMIT)
            )
            if cost and cost.code:
                raise SystemExit(f"{name} does not build")
            row.append(
                f"{cost.user:.2f} ({cost.megabytes:.0f})" if cost else f"over {LIMIT}"
            )
            is_hopeless = cost is None
    return row


def compile_rows() -> Iterator[list[str]]:
    for contender in MACHINES:
        yield compile_row(contender, workloads.large)
    for contender in ("ig", "ig build"):
        yield compile_row(contender, workloads.large_structured, ", structured")


def compiling() -> None:
    header = [
        f"{size} {command}"
        for size in ("1,000", "10,000")
        for command in ("check", "debug", "release")
    ]
    table(
        "User seconds (peak MB), dependencies built",
        ["", *header],
        compile_rows(),
    )


def cold_build(contender: str) -> Cost:
    task = workloads.get_coffee()
    shutil.rmtree(WORK / "cold", ignore_errors=True)
    root = workspace(WORK / "cold")
    crate(root, contender, "task", CONTENDERS[contender](task), source(contender, task))
    output("cargo", "fetch", cwd=root)
    cost = measure(["cargo", "build"], root)
    if not cost or cost.code:
        raise SystemExit(f"{contender} does not build")
    return cost


def cold_rows() -> Iterator[list[str]]:
    contenders = [*MACHINES, "bonsai-bt"]
    costs = quickest(contenders, cold_build)
    for contender, cost in zip(contenders, costs, strict=True):
        yield [contender, f"{cost.wall:.1f}", f"{cost.user:.1f}"]


def cold() -> None:
    table(
        "A cold debug build of get-coffee, best of five",
        ["", "Seconds", "User seconds"],
        cold_rows(),
    )
