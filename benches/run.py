#!/usr/bin/env python3
"""Runs ig beside its peers and prints the tables of docs/performance.md.

    benches/run.py [running] [compiling] [cold] [scale] [proofs]

It needs cargo, valgrind, GNU time, SPIN and a C compiler. Its crates go to target/benches, outside the workspace.
"""

import sys

import building
import proofs
import running
import scale

PARTS = {
    "running": running.main,
    "compiling": building.compiling,
    "cold": building.cold,
    "scale": scale.main,
    "proofs": proofs.main,
}

if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in PARTS]:
        sys.exit(f"there is no part {unknown[0]!r}: choose from {', '.join(PARTS)}")
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
