#!/usr/bin/env python3
"""Runs ig beside its peers and prints the tables of docs/performance.md.

    benches/run.py [running] [compiling] [cold] [scale]

It needs cargo, valgrind and GNU time. Its crates go to target/benches, outside the workspace.
"""

import sys

import building
import running
import scale

PARTS = {
    "running": running.main,
    "compiling": building.compiling,
    "cold": building.cold,
    "scale": scale.main,
}

if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in PARTS]:
        sys.exit(f"there is no part {unknown[0]!r}: choose from {', '.join(PARTS)}")
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
