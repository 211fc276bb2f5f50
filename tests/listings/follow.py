"""Runs listings under sys.settrace, and reports what they print and which lines run in each step.

It reads a list of jobs as JSON from standard input, and writes a list of reports.
"""

import contextlib
import io
import json
import sys
from types import FrameType
from typing import Any, Callable, TypedDict

FILE = "<listing>"
# For each line that ran, the values of its variables after the last time that it did.
Step = dict[int, list[Any]]


class Job(TypedDict):
    source: str
    # The variables to read after each line of the algorithm, by its number.
    variables: dict[str, list[str]]
    # A step begins at each of these lines, apart from the first one that runs.
    begins: list[int]
    # After one of these, the next such line begins no step.
    stays: list[int]


class Follower:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.variables = {
            int(line): [compile(name, "<variable>", "eval") for name in names]
            for line, names in job["variables"].items()
        }
        self.steps: list[Step] = [{}]
        self.stays = True
        self.unread: dict[FrameType, int] = {}

    def trace(self, frame: FrameType, event: str, _: Any) -> Callable[..., Any] | None:
        name = frame.f_code.co_name
        # A comprehension is part of its line, whether or not this Python gives it a frame.
        if frame.f_code.co_filename != FILE or name.startswith("<"):
            return None
        if (line := self.unread.pop(frame, None)) is not None and self.variables[line]:
            values = [eval(name, frame.f_globals, frame.f_locals) for name in self.variables[line]]
            self.steps[-1][line] = values
        if event == "line" and frame.f_lineno in self.variables:
            self.enter(frame.f_lineno)
            self.unread[frame] = frame.f_lineno
        return self.trace

    def enter(self, line: int) -> None:
        if line in self.job["begins"]:
            if not self.stays:
                self.steps.append({})
            self.stays = False
        self.stays |= line in self.job["stays"]
        self.steps[-1].setdefault(line, [])

    def report(self) -> dict[str, Any]:
        printed = io.StringIO()
        program = compile(self.job["source"], FILE, "exec")
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(io.StringIO()):
            sys.settrace(self.trace)
            try:
                exec(program, {"__name__": "__main__"})
            finally:
                sys.settrace(None)
        # Work that never came to a step of its own belongs to the last one.
        if self.stays and len(self.steps) > 1:
            rest = self.steps.pop()
            self.steps[-1].update(rest)
        return {"printed": printed.getvalue(), "steps": self.steps}


if __name__ == "__main__":
    reports = [Follower(job).report() for job in json.load(sys.stdin)]
    sys.stdout.write(json.dumps(reports, default=float))
