#!/usr/bin/env python3
"""Runs a corpus of waypoint plans in the built-in simulation.

Each line of the corpus is a JSON case with a `name`, a `source`, an `error` if it is
invalid, and `runs` with the calls that it makes. A valid plan of only `MoveAbs` and
`MoveAbsH` must end at its last waypoint, or be refused if it breaks the speed limit.
"""

import argparse
import json
import math
import subprocess
import sys
from pathlib import Path
from typing import Any

METRES = RADIANS = 0.1
SPEED_LIMIT = 1.0


def build() -> str:
    """Builds the program, and returns its path."""
    command = ["cargo", "build", "--locked", "-p", "turtlebot"]
    command.append("--message-format=json-render-diagnostics")
    output = subprocess.check_output(command, cwd=Path(__file__).parent)
    paths = (json.loads(line).get("executable") for line in output.splitlines())
    return str(next(path for path in paths if path))


def waypoints(case: dict[str, Any]) -> list[list[float]]:
    """The arguments of each call, or nothing if this is not a plan of waypoints."""
    if case["error"] or not set(case["calls"]) <= {"MoveAbs", "MoveAbsH"}:
        return []
    run = next(run for run in case["runs"] if run["outcome"] == "terminated")
    return [event[2] for event in run["events"]]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    try:
        lines = parser.parse_args().corpus.read_text(encoding="utf-8").splitlines()
    except OSError as error:
        parser.error(str(error))
    command = [build(), "-", "--format=json"]
    misses: list[tuple[float, float]] = []
    refused = wrong = 0
    for case in map(json.loads, lines):
        if not (calls := waypoints(case)):
            continue
        run = subprocess.run(
            command,
            input=case["source"],
            capture_output=True,
            encoding="utf-8",
            timeout=60,
            check=False,
        )
        if any(call[2] > SPEED_LIMIT for call in calls):
            good = (run.returncode, run.stdout) == (1, "")
            good &= '"out-of-range"' in run.stderr
            refused += good
        elif good := run.returncode == 0:
            *place, heading = json.loads(run.stdout.splitlines()[-1])["pose"]
            x, y, _, *wanted = calls[-1]
            distance = math.dist(place, (x, y))
            turn = abs(math.remainder(heading - wanted[0], math.tau)) if wanted else 0.0
            misses.append((distance, turn))
            good = distance <= METRES and turn <= RADIANS
        if not good:
            wrong += 1
            print(f"{case['name']}: exit {run.returncode}\n{run.stdout}{run.stderr}")
    print(f"{len(misses)} plans ran, {refused} were refused as too fast, {wrong} wrong")
    if misses:
        distance, turn = map(max, zip(*misses, strict=True))
        print(f"the worst misses were {distance:.3f} m and {turn:.3f} rad")
    return 1 if wrong or not misses else 0


if __name__ == "__main__":
    sys.exit(main())
