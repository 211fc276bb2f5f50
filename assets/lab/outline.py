"""The functions, globals and constants of a program, from its syntax tree."""

import ast
import re
from typing import Dict, Iterator, List, NamedTuple, Optional, Set, Tuple

NUMBER, POINT, LIST, THING = "number", "point", "list", "thing"
POINT_NAMES = r"(p|pt|point|pos|start|end|cent(er|re)|origin|src|dest)_?(point|pos|pt)?_?\d?"
THING_NAMES = r".*(screen|surf|win|canvas|im(a?g)|turtle|display|colou?r|draw).*|pen|ax|t|im"


class Function(NamedTuple):
    name: str
    # The class whose method it is.
    owner: Optional[str]
    parameters: List[Tuple[str, str]]

    def describe(self) -> dict:
        numbers = {NUMBER: ["{}"], POINT: ["{}.x", "{}.y"], LIST: [], THING: []}
        slots = [form.format(name) for name, kind in self.parameters for form in numbers[kind]]
        name = f"{self.owner}.{self.name}" if self.owner else self.name
        return {"name": name, "parameters": slots}


def kind_of(name: str, function: ast.FunctionDef) -> str:
    def is_it(node: ast.AST) -> bool:
        return isinstance(node, ast.Name) and node.id == name

    is_summed = False
    for node in ast.walk(function):
        if isinstance(node, ast.Attribute) and is_it(node.value):
            return POINT if node.attr in ("x", "y", "getX", "getY") else LIST if node.attr == "append" else THING
        if isinstance(node, ast.Subscript) and is_it(node.value):
            return POINT if isinstance(node.slice, ast.Constant) else THING
        if isinstance(node, ast.Assign) and is_it(node.value) and isinstance(node.targets[0], ast.Tuple):
            return POINT
        is_summed |= isinstance(node, ast.BinOp) and (is_it(node.left) or is_it(node.right))
    if not is_summed and re.fullmatch(POINT_NAMES, name.lower()):
        return POINT
    return THING if not is_summed and re.fullmatch(THING_NAMES, name.lower()) else NUMBER


def top_level(body: List[ast.stmt]) -> Iterator[ast.stmt]:
    for statement in body:
        yield statement
        if isinstance(statement, ast.If):
            yield from top_level(statement.body)


def functions(body: List[ast.stmt], owner: Optional[str] = None) -> Iterator[Function]:
    for node in top_level(body):
        if isinstance(node, ast.ClassDef) and not owner:
            yield from functions(node.body, node.name)
        elif isinstance(node, ast.FunctionDef) and not node.name.startswith("__"):
            names = [argument.arg for argument in node.args.args]
            required = len(names) - len(node.args.defaults)
            # A default stays, unless it is that of a coordinate or a radius.
            names = [n for i, n in enumerate(names) if i < required or re.search(r"[xy]|^r$|rad", n.lower())]
            yield Function(node.name, owner, [(n, kind_of(n, node)) for n in names if n not in ("self", "cls")])


def assignments(node: ast.AST) -> Iterator[Tuple[str, ast.expr]]:
    if isinstance(node, ast.Assign):
        for target in node.targets:
            is_unpacked = isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple)
            pairs = zip(target.elts, node.value.elts) if is_unpacked else [(target, node.value)]
            yield from ((name.id, value) for name, value in pairs if isinstance(name, ast.Name))


def constants(tree: ast.Module) -> Dict[str, int]:
    found: Dict[str, int] = {}
    nodes = sorted((node for node in ast.walk(tree) if isinstance(node, ast.Assign)), key=lambda node: node.lineno)
    for name, value in (pair for node in nodes for pair in assignments(node)):
        try:
            number = ast.literal_eval(value)
            if number == int(number) and abs(number) < 1e6:
                found.setdefault(name, int(number))
        except (ValueError, TypeError, OverflowError):
            pass
    return found


def global_names(tree: ast.Module) -> List[str]:
    names = [name for node in top_level(tree.body) for name, _ in assignments(node)]
    names += [name for node in ast.walk(tree) if isinstance(node, ast.Global) for name in node.names]
    return list(dict.fromkeys(names))


def unbound_names(tree: ast.Module) -> Set[str]:
    names = [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
    bound = {node.asname or node.name for node in ast.walk(tree) if isinstance(node, ast.alias)}
    bound |= {name.id for name in names if isinstance(name.ctx, ast.Store)}
    return {name.id for name in names} - bound


def imported(tree: ast.Module) -> Set[str]:
    modules = [alias.name for node in ast.walk(tree) if isinstance(node, ast.Import) for alias in node.names]
    modules += [node.module or "" for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    return {module.split(".")[0] for module in modules}
