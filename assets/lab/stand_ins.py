"""Drawing libraries that record pixels and open no window."""

import builtins
import collections
import importlib.machinery
import math
import random
import sys
import types
from typing import Any, Callable, Dict, Iterator, List, Optional, Set

from recorder import BLOCK, POINT, VERTEX, Done, recorder

LIBRARIES = {"OpenGL", "glfw", "pygame", "turtle", "matplotlib", "pylab", "tkinter", "graphics", "PIL", "cv2"}
SIDE = 800
ACTS: Dict[str, Callable] = {}
mark = recorder.mark


def act(names: str) -> Callable:
    """Makes a function what these names do, in whichever library and on whichever object."""
    return lambda function: ACTS.update(dict.fromkeys(names.split(), function))


class Thing:
    """Any object, function or constant of a library. Only its name says what it does."""

    def __init__(self, name: str = "", *_: Any, **__: Any) -> None:
        self._name = name

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self.__dict__.setdefault(name, Thing(name))

    def __call__(self, *values: Any, **named: Any) -> Any:
        action = ACTS.get(self._name)
        result = action(self, *values, **named) if action else None
        return Thing() if result is None else result

    def __setitem__(self, at: Any, _: Any) -> None:
        if isinstance(at, tuple):
            mark(POINT, *at[:2])

    def __iter__(self) -> Iterator:
        return iter([Thing()])

    def __mro_entries__(self, _: tuple) -> tuple:
        return (Thing,)

    def __index__(self) -> int:
        return 1

    def __exit__(self, *_: Any) -> None:
        pass

    def itself(self, *_: Any) -> "Thing":
        return self

    __getitem__ = __enter__ = __or__ = __ror__ = __add__ = __radd__ = __mul__ = __rmul__ = itself


class Point(list):
    """A point for a program that indexes it, unpacks it, or reads its x and y."""

    x = property(lambda self: self[0], lambda self, x: self.__setitem__(0, x))
    y = property(lambda self: self[1], lambda self, y: self.__setitem__(1, y))

    def getX(self) -> Any:
        return self[0]

    def getY(self) -> Any:
        return self[1]

    def draw(self, *_: Any) -> "Point":
        mark(POINT, *self)
        return self

    def setFill(self, *_: Any) -> None:
        pass

    setOutline = setFill


def numbers(values: Any) -> List[Any]:
    """The numbers in a list of arguments, however they are grouped."""
    found = []
    for value in values:
        if isinstance(value, (tuple, list)) or getattr(value, "ndim", 0) == 1:
            found += numbers(value)
        elif hasattr(type(value), "__float__"):
            found.append(value)
    return found


def mark_each(channel: str, values: List[Any]) -> None:
    for x, y in zip(values[::2], values[1::2]):
        mark(channel, x, y)


def mark_middle(corners: List[Any]) -> None:
    if len(corners) > 1:
        count = len(corners) // 2
        mark(BLOCK, sum(corners[::2]) / count, sum(corners[1::2]) / count)


def without_color(values: tuple) -> List[Any]:
    """pygame takes a surface and a color before the place."""
    return numbers(values[2:] if values and isinstance(values[0], Thing) else values)


class State:
    """What the libraries remember between calls."""

    mode = "GL_POINTS"
    corners: List[Any] = []
    display: Optional[Callable] = None
    turtle = (0, 0)
    polls = 0
    plotted: tuple = (None, 0)


def reset() -> None:
    State.mode, State.corners, State.display, State.turtle, State.polls = "GL_POINTS", [], None, (0, 0), 0


@act("glBegin")
def _(_: Thing, mode: Thing) -> None:
    State.mode = mode._name


@act("glEnd")
def _(_: Thing) -> None:
    mark_middle(State.corners)
    State.mode, State.corners = "GL_POINTS", []


def vertex(thing: Thing, *values: Any) -> None:
    x, y = numbers(values)[:2]
    if thing._name.endswith("i"):
        x, y = int(x), int(y)
    if State.mode == "GL_POINTS" or "LINE" in State.mode:
        mark(POINT if State.mode == "GL_POINTS" else VERTEX, x, y)
        return
    State.corners += [x, y]
    if State.mode == "GL_QUADS" and len(State.corners) == 8:
        mark_middle(State.corners)
        State.corners = []


act("glVertex " + " ".join(f"glVertex{n}{kind}" for n in "23" for kind in "i f d s iv fv dv".split()))(vertex)


@act("glutDisplayFunc")
def _(_: Thing, display: Callable) -> None:
    State.display = display


@act("glutMainLoop mainloop done exitonclick getMouse")
def _(*_: Any) -> None:
    display, State.display = State.display, None
    if display:
        display()
    raise Done


@act("window_should_close glfwWindowShouldClose")
def _(*_: Any) -> bool:
    State.polls += 1
    return State.polls > 1


@act("get")
def _(*_: Any) -> list:
    recorder.poll()
    return []


@act("poll wait")
def _(_: Thing, *milliseconds: Any) -> None:
    if not milliseconds:
        recorder.poll()


@act("set_at putpixel point plotPixel")
def _(_: Thing, *values: Any, **__: Any) -> None:
    mark_each(POINT, numbers(values)[:2])


@act("pixel")
def _(_: Thing, __: Any, x: Any, y: Any, *___: Any) -> None:
    mark(POINT, x, y)


@act("circle")
def _(_: Thing, *values: Any, **named: Any) -> None:
    # The center is the last pair, after a surface and perhaps a color.
    pairs = [value for value in (*values, named.get("center")) if len(numbers([value])) == 2]
    mark_each(BLOCK, numbers(pairs[-1:]))


@act("rect fill")
def _(_: Thing, *values: Any, **named: Any) -> None:
    boxes = [value for value in (*values[1:], named.get("rect")) if len(numbers([value])) == 4]
    mark_each(BLOCK, numbers(boxes[-1:])[:2])


@act("Rectangle Circle")
def _(_: Thing, *values: Any, **__: Any) -> None:
    mark_each(BLOCK, numbers(values)[:2])


@act("create_rectangle create_oval rectangle ellipse glRectf glRecti")
def _(_: Thing, *values: Any, **__: Any) -> None:
    mark_middle(numbers(values)[:4])


@act("line lines create_line")
def _(_: Thing, *values: Any, **__: Any) -> None:
    ends = without_color(values)[:4]
    if len(ends) == 4 and abs(ends[0] - ends[2]) + abs(ends[1] - ends[3]) <= 2:
        mark_each(BLOCK, ends[:2])
    mark_each(VERTEX, ends)


@act("plot scatter")
def _(thing: Thing, *values: Any, **named: Any) -> None:
    xs, ys = (*values, named.get("x"), named.get("y"))[:2]
    is_path = thing._name == "plot" and hasattr(xs, "__len__") and len(xs) > 1
    if type(xs) is list and type(ys) is list and not is_path:
        # An animation plots its growing lists again at every step.
        done = State.plotted[1] if State.plotted[0] is xs and State.plotted[1] < len(xs) else 0
        State.plotted, xs, ys = (xs, len(xs)), xs[done:], ys[done:]
    xs, ys = numbers([xs]), numbers([ys])
    for x, y in zip(xs, ys):
        mark(VERTEX if is_path else POINT, x, y)


@act("imshow matshow fromarray")
def _(_: Thing, *values: Any, **__: Any) -> None:
    image = next((value for value in values if not isinstance(value, (str, Thing))), [])
    if hasattr(image, "nonzero"):
        flat = image.reshape(len(image), image.shape[1], -1)
        cells = list(zip(*(flat != flat[0, -1]).any(axis=2).nonzero()))
    else:
        paper = collections.Counter(str(cell) for row in image for cell in row).most_common(1)
        cells = [(i, j) for i, row in enumerate(image) for j, cell in enumerate(row) if str(cell) != paper[0][0]]
    for row, column in cells:
        # Either index may be x.
        mark(POINT, column, row)
        mark(BLOCK, row, column)


@act("goto setpos setposition teleport")
def _(_: Thing, *values: Any, **__: Any) -> None:
    State.turtle = tuple(numbers(values)[:2])
    mark(VERTEX, *State.turtle)


act("dot stamp")(lambda *_, **__: mark(POINT, *State.turtle))
act("Point Vector2")(lambda _, *values: Point(numbers(values)))
act("Rect")(lambda _, *values: tuple(numbers(values)))
act("subplots")(lambda *_, **__: (Thing(), Thing()))
act("get_size get_window_size get_framebuffer_size")(lambda *_: (SIDE, SIDE))
act("get_width get_height getWidth getHeight glutGet window_width window_height")(lambda *_: SIDE)
act("textinput askstring")(lambda *_, **__: input())
act("numinput askinteger askfloat")(lambda *_, **__: int(input()))


class Library(types.ModuleType):
    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return sorted(Finder.unbound - {*dir(builtins), *dir(math), *dir(random)})
        if name.startswith("__"):
            raise AttributeError(name)
        return self.__dict__.setdefault(name, Thing(name))


class Finder:
    """Goes before Python's own finders for the libraries, and after them for any that is not installed."""

    # The names that the program uses and never gives a value, which `import *` must supply.
    unbound: Set[str] = set()
    imported: Set[str] = set()
    missing: Set[str] = set()

    def __init__(self, is_last: bool) -> None:
        self.is_last = is_last

    def find_spec(self, name: str, *_: Any) -> Optional[importlib.machinery.ModuleSpec]:
        package = name.split(".")[0]
        if self.is_last and package in self.imported and name == package:
            self.missing.add(package)
        if package in LIBRARIES or package in self.missing:
            return importlib.machinery.ModuleSpec(name, self, is_package=True)
        return None

    def create_module(self, spec: importlib.machinery.ModuleSpec) -> Library:
        return Library(spec.name)

    def exec_module(self, _: Library) -> None:
        pass


def install() -> None:
    sys.meta_path.insert(0, Finder(is_last=False))
    sys.meta_path.append(Finder(is_last=True))
