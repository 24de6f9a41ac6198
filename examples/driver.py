"""A driver for `ig run`: ig run examples/graphs/brew.ig --arg grams=1 -- python3 examples/driver.py

Each call is carried out on a thread of its own. So several can be open at once, and a `cancel` or a
`halt` is heard while they are.
"""

import json
import sys
import threading
from typing import Any

Request = dict[str, Any]

# What `hello` may ask for. A team's requests say which `robot` they are for.
ABILITIES = ["concurrent", "cancel", "team"]

output = threading.Lock()


def answer(request: Request, **fields: object) -> None:
    with output:
        print(json.dumps({"id": request["id"], **fields}), flush=True)


class Call(threading.Thread):
    def __init__(self, request: Request) -> None:
        super().__init__()
        self.request = request
        self.stopping = threading.Event()

    def run(self) -> None:
        if self.request["kind"] == "act":
            # A real robot would move here, and look at `stopping` as it goes.
            if not self.stopping.wait(0.05):
                answer(self.request, ok=None)
        elif self.request["kind"] == "check":
            answer(self.request, ok=True)
        else:
            answer(self.request, ok=1)

    def stop(self) -> None:
        """Returns once the call is over. If it finished first, it has been answered."""
        self.stopping.set()
        self.join()


def handle(request: Request, calls: list[Call]) -> None:
    kind = request["kind"]
    if kind in ("act", "check", "sense"):
        calls.append(Call(request))
        calls[-1].start()
    elif kind == "hello":
        answer(request, ok=[need for need in request["needs"] if need in ABILITIES])
    elif kind == "cancel":
        for call in calls:
            if call.request["id"] == request["call"]:
                call.stop()
        answer(request, ok=None)
    elif kind == "halt":
        for call in calls:
            if call.request.get("robot") == request.get("robot"):
                call.stop()
        answer(request, ok=None)
    else:
        answer(request, error=f"unknown kind {kind}")


def main() -> None:
    calls: list[Call] = []
    try:
        for line in sys.stdin:
            calls = [call for call in calls if call.is_alive()]
            handle(json.loads(line), calls)
    finally:
        # The input ends when `ig` does, even if it was killed. An exception comes here too.
        for call in calls:
            call.stop()


if __name__ == "__main__":
    main()
