"""Instructions and time for each step, and the size of the machine and of its code."""

import re
from collections.abc import Iterator
from pathlib import Path

import workloads
from contenders import CONTENDERS, source
from harness import WORK, crate, output, table, workspace

COUNTED_STEPS = 200_000
TIMED_STEPS = 20_000_000
# These cannot stop after one step.
WHOLE_ONLY = {"straight-line", "bonsai-bt"}


def play(binary: Path, mode: str, runs: int) -> list[int]:
    """The checksum, the steps, the machine's size and the nanoseconds."""
    return [int(word) for word in output(binary, mode, str(runs)).split()]


def instructions(binary: Path, mode: str, runs: int) -> int:
    """Less those of starting up."""

    def count(runs: int) -> int:
        log = output(
            "valgrind",
            "--tool=callgrind",
            "--callgrind-out-file=/dev/null",
            binary,
            mode,
            str(runs),
        )
        return int(re.findall(r"Collected : (\d+)", log)[0])

    return count(runs) - count(0)


def code_size(binary: Path) -> int:
    """The bytes of code and constants."""
    sections = re.findall(
        r"^\.(?:text|rodata|data\.rel\.ro) +(\d+)",
        output("size", "-A", binary),
        re.MULTILINE,
    )
    return sum(map(int, sections))


def rows(root: Path, names: dict[str, str]) -> Iterator[list[str]]:
    reference = root / "target" / "release" / names["hand-written match"]
    each = play(reference, "step", 1000)[1] / 1000
    runs, timed = round(COUNTED_STEPS / each), round(TIMED_STEPS / each)
    checksum, steps, *_ = play(reference, "step", runs)
    timed_steps = play(reference, "step", timed)[1]
    least = code_size(root / "target" / "lto" / names["straight-line"])
    for contender, name in names.items():
        row = [contender]
        for mode in ("run", "step"):
            for profile in ("release", "lto"):
                binary = root / "target" / profile / name
                if mode == "step" and contender in WHOLE_ONLY:
                    row.append("")
                    continue
                if play(binary, mode, runs)[0] != checksum:
                    raise SystemExit(
                        f"{name} made other calls than the hand-written match"
                    )
                nanoseconds = (
                    min(play(binary, mode, timed)[3] for _ in range(3)) / timed_steps
                )
                row.append(
                    f"{instructions(binary, mode, runs) / steps:.1f} ({nanoseconds:.1f})"
                )
        on_heap = contender in ("ig interpreter", "bonsai-bt")
        row.append("heap" if on_heap else str(play(binary, "run", 0)[2]))
        yield [*row, f"{(code_size(binary) - least) / 1000:+.1f}"]


def main() -> None:
    root = workspace(WORK / "running")
    tasks = {
        "get-coffee": workloads.get_coffee(),
        "structured": workloads.structured(),
        "1000-vertices": workloads.large(1000),
    }
    names = {
        label: {
            contender: crate(
                root, contender, label, code(task), source(contender, task)
            )
            for contender, code in CONTENDERS.items()
            if contender != "ig build"
        }
        for label, task in tasks.items()
    }
    for profile in ("release", "lto"):
        # One at a time, or the interpreter's features of the runtime would reach the others.
        for name in (name for task in names.values() for name in task.values()):
            output("cargo", "build", "--profile", profile, "-p", name, cwd=root)
    header = [
        "",
        "Whole run",
        "with LTO",
        "One step a call",
        "with LTO",
        "Machine, bytes",
        "Code, kB",
    ]
    for label in tasks:
        table(
            f"{label}: instructions (nanoseconds) a step",
            header,
            rows(root, names[label]),
        )
