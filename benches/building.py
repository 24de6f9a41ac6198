"""How long a user's crate takes to build."""

import shutil
from collections.abc import Iterator

import workloads
from contenders import CONTENDERS, source
from harness import WORK, crate, measure, output, table, workspace

MACHINES = ["ig", "ig build", "statig", "smlang", "rust-fsm"]
COMMANDS = [["check"], ["build"], ["build", "--release"]]
LIMIT = 40


def compile_row(contender: str) -> list[str]:
    root, row = workspace(WORK / "compiling"), [contender]
    for vertices in (1000, 10_000):
        is_hopeless = False
        for command in COMMANDS:
            # A small task builds the dependencies, so that only the crate itself is measured.
            for task in (workloads.get_coffee(), workloads.large(vertices)):
                name = crate(
                    root,
                    contender,
                    "task",
                    CONTENDERS[contender](task),
                    source(contender, task),
                )
                if len(task.states) < vertices:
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


def compiling() -> None:
    header = [
        f"{size} {command}"
        for size in ("1,000", "10,000")
        for command in ("check", "debug", "release")
    ]
    table(
        "User seconds (peak MB), dependencies built",
        ["", *header],
        map(compile_row, MACHINES),
    )


def cold_rows() -> Iterator[list[str]]:
    task = workloads.get_coffee()
    for contender in [*MACHINES, "bonsai-bt"]:
        shutil.rmtree(WORK / "cold", ignore_errors=True)
        root = workspace(WORK / "cold")
        crate(
            root,
            contender,
            "task",
            CONTENDERS[contender](task),
            source(contender, task),
        )
        output("cargo", "fetch", cwd=root)
        cost = measure(["cargo", "build"], root)
        if not cost or cost.code:
            raise SystemExit(f"{contender} does not build")
        yield [contender, f"{cost.wall:.1f}", f"{cost.user:.1f}"]


def cold() -> None:
    table(
        "A cold debug build of get-coffee", ["", "Seconds", "User seconds"], cold_rows()
    )
