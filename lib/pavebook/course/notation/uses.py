"""Finds every symbol that the topics, the kinds and the lessons declare, and the lessons that print it."""

import ast
import json
import pkgutil
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, reduce
from importlib import import_module
from typing import Any, NamedTuple

from ... import kinds, theory
from ...core.derivation import Derivation
from ...core.expression import Term, parse
from ...core.formula import Formula
from ...core.lazy import load
from ...core.narration import premises_of
from ...core.notation import to_type
from ...core.problem import ExpressionProblem, NumberProblem
from ...core.symbols import Symbols, Variable
from ...inputs.fields import Measure
from ...inputs.model import Case
from ..catalogue import Lesson, lessons


class Use(NamedTuple):
    """A printed symbol under one wording of its meaning.

    `names` are its names in code, if unlike the print. `homes` are its topics, or else its kinds.
    """

    symbol: str
    meaning: str
    names: frozenset[str]
    units: frozenset[str]
    homes: frozenset[str]
    lessons: frozenset[int]


def printed(typeset: str) -> str:
    """One spelling for LaTeX that prints alike, such as x_1 and x_{1}."""
    return re.sub(r"_(\w|\\[A-Za-z]+(?![A-Za-z{]))", r"_{\1}", typeset)


@cache
def uses() -> tuple[Use, ...]:
    names, units, homes, shown = (defaultdict[tuple[str, str], set[Any]](set) for _ in range(4))

    def noted(variable: Variable) -> tuple[str, str]:
        key = printed(variable.typeset), variable.meaning
        units[key].add(variable.unit)
        if to_type(variable) != variable.name:
            names[key].add(variable.name)
        return key

    for package in (theory, kinds):
        earlier = set(homes)
        for found in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            for variable in declared(list(vars(import_module(found.name)).values())):
                if (key := noted(variable)) not in earlier:
                    homes[key].add(found.name.split(".")[2])
    for lesson in lessons():
        for variable in _shown((*_cells(lesson), *lesson.problems, *lesson.step_problems)):
            shown[noted(variable)].add(int(lesson.number))
    return tuple(Use(*key, *(frozenset(found[key]) for found in (names, units, homes, shown))) for key in units)


def declared(items: Iterable[object]) -> Iterator[Variable]:
    for item in items:
        match item:
            case Variable():
                yield item
            case Symbols():
                yield from item
            case Measure():
                yield item.variable
            case dict():
                yield from (value for value in item.values() if isinstance(value, Variable))
            case type() if issubclass(item, Case):
                yield from declared(mark for field in item.model_fields.values() for mark in field.metadata)


def _cells(lesson: Lesson) -> Iterator[object]:
    """The formulas and derivations that end its cells. The notebook is read, and not run."""
    imported: dict[str, object] = {}
    for cell in json.loads(lesson.path.read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] != "code":
            continue
        body = ast.parse("".join(cell["source"])).body
        for node in body:
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith(theory.__name__):
                names = [alias.name for alias in node.names]
                module = __import__(str(node.module), fromlist=names)
                imported |= {alias.asname or alias.name: getattr(module, alias.name) for alias in node.names}
        if location := cell["metadata"].get("pavebook", {}).get("derivation"):
            yield load(location)()
        elif body and (last := re.match(r"(Stepper\()?(\w+)\.([\w.]+)(?(1)\(\)|$)", ast.unparse(body[-1]))):
            stepped, first, rest = last.groups()
            if first in imported:
                item: Any = reduce(getattr, rest.split("."), imported[first])
                yield item() if stepped else item


def _shown(items: Iterable[object]) -> Iterator[Variable]:
    for item in items:
        match getattr(item, "derivation", item):
            case Formula() as formula:
                yield from _in(formula.line.residual)
            case Derivation() as derivation:
                for line in (*derivation.lines, *(line for step in derivation.steps for line in premises_of(step))):
                    yield from _in(line.residual)
            case NumberProblem() as problem:
                yield from _shown(problem.steps)
                yield from (step.subject for step in problem.steps)
            case ExpressionProblem() as problem:
                yield from _in(parse(problem.expression, problem.symbols))


def _in(term: Term) -> Iterator[Variable]:
    """With the variable of an integral, which is printed though it is not free."""
    return (variable for part in term.walk() if (variable := part.variable or part.function))
