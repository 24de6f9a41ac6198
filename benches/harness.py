"""Crates on disk, measured commands, and tables."""

import os
import signal
import subprocess
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeVar

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent
WORK = PROJECT / "target" / "benches"
# Each measured build is then a whole one.
os.environ["CARGO_INCREMENTAL"] = "0"

RUNTIME = f'ig-runtime = {{ path = "{PROJECT / "ig-runtime"}" }}'
MACRO = f'{RUNTIME}\nig-macro = {{ path = "{PROJECT / "ig-macro"}" }}'
DEPENDENCIES = {
    "ig": MACRO,
    "ig build": RUNTIME,
    "ig interpreter": f'{MACRO}\nig-compiler = {{ path = "{PROJECT / "ig-compiler"}" }}',
    "statig": 'statig = "=0.4.1"',
    "smlang": 'smlang = "=0.8.0"',
    "rust-fsm": 'rust-fsm = "=0.8.0"',
    "bonsai-bt": 'bonsai-bt = "=0.14.0"',
}


def output(*command: str | Path, cwd: Path = PROJECT) -> str:
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SystemExit(f"{command} failed:\n{done.stderr[-3000:]}")
    return done.stdout + done.stderr


@cache
def ig() -> Path:
    output("cargo", "build", "--release", "-p", "ig-cli")
    return PROJECT / "target" / "release" / "ig"


def write(path: Path, text: str) -> Path:
    """Leaves an unchanged file alone, so that cargo does too."""
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists() or path.read_text() != text:
        path.write_text(text)
    return path


def workspace(folder: Path) -> Path:
    profile = '[profile.lto]\ninherits = "release"\nlto = true\ncodegen-units = 1\n'
    write(
        folder / "Cargo.toml",
        f'[workspace]\nmembers = ["crates/*"]\nresolver = "3"\n{profile}',
    )
    return folder


def crate(root: Path, contender: str, label: str, code: str, graph: str) -> str:
    """Adds a binary with the benchmark's robot and `main` to a workspace. Returns its name."""
    name = f"{contender.replace(' ', '-')}-{label}"
    folder = root / "crates" / name
    manifest = f'[package]\nname = "{name}"\nedition = "2024"\n[dependencies]\n'
    write(folder / "Cargo.toml", manifest + DEPENDENCIES.get(contender, ""))
    write(folder / "src" / "main.rs", (HERE / "main.rs").read_text() + code)
    write(folder / "task.ig", graph)
    if contender == "ig build":
        output(ig(), "build", "task.ig", "-o", "src/task.rs", cwd=folder)
    return name


@dataclass
class Cost:
    wall: float
    user: float
    megabytes: float
    code: int


def measure(
    command: Sequence[str | Path], cwd: Path, limit: float = 600
) -> Cost | None:
    """None if it takes more than `limit` seconds."""
    report = WORK / "time.txt"
    start = time.perf_counter()
    with subprocess.Popen(
        ["/usr/bin/time", "-f", "%U %M", "-o", report, *command],
        cwd=cwd,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        start_new_session=True,
    ) as process:
        try:
            process.communicate(timeout=limit)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return None
    wall = time.perf_counter() - start
    user, kilobytes = report.read_text().split()[-2:]
    return Cost(wall, float(user), int(kilobytes) / 1024, process.returncode)


Subject = TypeVar("Subject")


def quickest(
    subjects: Sequence[Subject], cost_of: Callable[[Subject], Cost | None]
) -> list[Cost]:
    """The quickest of five runs of each. They take turns, so that noise falls on all alike."""
    rounds = [[cost_of(subject) for subject in subjects] for _ in range(5)]
    found = []
    for subject, results in zip(subjects, zip(*rounds, strict=True), strict=True):
        costs = [cost for cost in results if cost]
        if not costs:
            raise SystemExit(f"{subject} went wrong")
        found.append(min(costs, key=lambda cost: cost.wall))
    return found


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(
        f"\n### {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}",
        flush=True,
    )
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
