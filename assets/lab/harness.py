"""Runs a student's program again and again: harness.py SOURCE FOLDER.

It tells the program's outline, and then takes one call to a line, as JSON.
"""

import ast
import builtins
import copy
import json
import os
import sys
import time
import traceback
from typing import Any, Callable, Dict, List

import outline
import stand_ins
from recorder import LISTS, PAIRS, Done, recorder

FILE = "<program>"


class Keyboard:
    """Types a call's numbers. A line that the program splits holds `group` of them."""

    numbers: List[int] = []
    group = 2
    was_split = False

    @classmethod
    def line(cls, *_: Any) -> str:
        if not cls.numbers:
            recorder.tell("?")
            raise Done
        return Line(cls.numbers.pop(0))


class Line(str):
    def split(self, *_: Any, **__: Any) -> List[str]:  # type: ignore[override]
        Keyboard.was_split = True
        rest, Keyboard.numbers = Keyboard.numbers[: Keyboard.group - 1], Keyboard.numbers[Keyboard.group - 1 :]
        return [str(self), *map(str, rest)]

    def itself(self, *_: Any) -> "Line":
        return self

    strip = rstrip = lstrip = replace = itself  # type: ignore[assignment]


def mark_result(result: Any) -> None:
    """Pairs, points, or a list of x and a list of y. Which it is, the judge tells by the pixels."""
    if isinstance(result, (str, stand_ins.Thing)) or not hasattr(result, "__iter__"):
        return
    lists = []
    for item in result:
        if hasattr(item, "x") and hasattr(item, "y"):
            item = (item.x, item.y)
        if isinstance(item, (list, set)) and any(isinstance(part, (list, tuple)) for part in item):
            mark_result(item)
            continue
        values = stand_ins.numbers([item])
        if 2 <= len(values) <= 3:
            recorder.mark(PAIRS, *values[:2])
        if hasattr(item, "__len__") and values:
            lists.append(values)
    if 2 <= len(lists) <= 4:
        for x, y in zip(*lists[:2]):
            recorder.mark(LISTS, x, y)


class Program:
    def __init__(self, source: str) -> None:
        self.tree = ast.parse(source, FILE)
        self.code = compile(self.tree, FILE, "exec")
        self.functions = list(outline.functions(self.tree.body))
        self.globals = outline.global_names(self.tree)
        stand_ins.Finder.unbound = outline.unbound_names(self.tree)
        stand_ins.Finder.imported = outline.imported(self.tree)
        self.space = self.new_space()
        # Each statement alone, so that one that waits or fails keeps no later function from being defined.
        out, recorder.out = recorder.out, open(os.devnull, "wb")
        for statement in self.tree.body:
            if not isinstance(statement, ast.While) and "__main__" not in ast.dump(getattr(statement, "test", ast.Pass())):
                recorder.start(200_000)
                Keyboard.numbers = [1, 2, 4, 3] * 2
                self.guarded(lambda: exec(compile(ast.Module([statement], []), FILE, "exec"), self.space))
        recorder.out = out
        # What the skipped statements would have made, such as a window.
        for name in self.globals:
            self.space.setdefault(name, outline.constants(self.tree).get(name, stand_ins.Thing()))
        self.ready = dict(self.space)

    @staticmethod
    def new_space() -> Dict[str, Any]:
        return {"__name__": "__main__", "__file__": FILE}

    @staticmethod
    def guarded(work: Callable[[], Any]) -> None:
        try:
            work()
        except (Done, SystemExit):
            pass
        except BaseException as error:
            lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == FILE]
            place = f", on line {lines[-1]}" if lines else ""
            recorder.tell(" ".join(f"!{type(error).__name__}: {error}{place}".split()))

    def describe(self) -> dict:
        functions = [function.describe() for function in self.functions]
        constants = list(outline.constants(self.tree).items())
        missing = sorted(stand_ins.Finder.missing)
        return {"functions": functions, "globals": self.globals, "constants": constants, "missing": missing}

    def run(self, call: dict) -> None:
        for Keyboard.group in dict.fromkeys([2, len(call["typed"]) or 2, 3, 1]):
            recorder.start(call["room"])
            stand_ins.reset()
            Keyboard.numbers, Keyboard.was_split = list(call["typed"]), False
            try:
                return exec(self.code, self.new_space()) if call["function"] is None else self.call(call)
            except (ValueError, IndexError):
                # Before anything is drawn, this says that the line was to hold more numbers, or fewer.
                if not Keyboard.was_split or recorder.seen or Keyboard.group == 1:
                    raise

    def call(self, call: dict) -> None:
        function, numbers = self.functions[call["function"]], iter(call["arguments"])
        stores = {name: copy.copy(value) for name, value in self.ready.items() if type(value) in (list, set, dict)}
        self.space.update(self.ready, **stores)
        self.space.update((self.globals[index], value) for index, value in call["globals"])
        make = {
            outline.NUMBER: lambda: next(numbers),
            outline.POINT: lambda: stand_ins.Point([next(numbers), next(numbers)]),
            outline.LIST: list,
            outline.THING: stand_ins.Thing,
        }
        arguments = {name: make[kind]() for name, kind in function.parameters}
        owner = self.instance(function.owner) if function.owner else None
        lists = [value for value in (*arguments.values(), *getattr(owner, "__dict__", {}).values()) if type(value) is list]
        target = getattr(owner, function.name) if owner else self.space[function.name]
        result = target(**arguments)
        if result is None:
            # It may have filled lists, to be drawn later.
            for name, store in stores.items():
                now = self.space[name]
                lists.append(now[len(self.ready[name]) :] if now is store and type(now) is list else now)
            result = [store for store in lists if hasattr(store, "__len__") and len(store)]
        mark_result(result)

    def instance(self, name: str) -> Any:
        owner = self.space[name]
        try:
            return owner()
        except TypeError:
            return owner.__new__(owner)


def main() -> None:
    calls, sys.stdout, sys.stderr = sys.stdin, recorder, recorder
    sys.stdin = stand_ins.Thing()
    sys.stdin.readline = builtins.input = Keyboard.line
    time.sleep = os.system = lambda *_: 0  # type: ignore[assignment]
    sys.path.append(sys.argv[2])
    stand_ins.install()
    try:
        with open(sys.argv[1], encoding="utf-8") as source:
            program = Program(source.read())
    except (SyntaxError, ValueError) as error:
        recorder.tell(f"!line {getattr(error, 'lineno', 1)}: {getattr(error, 'msg', error)}")
        return
    recorder.tell("=" + json.dumps(program.describe()))
    recorder.tell(".")
    for line in calls:
        program.guarded(lambda: program.run(json.loads(line)))
        recorder.tell(".")


main()
