"""Every formula that the package declares, under a name that says where."""

import ast
import gc
import inspect
import pkgutil
import re
from importlib import import_module
from pathlib import Path
from types import ModuleType
from unittest.mock import patch

import pavebook
from pavebook.core.formula import Formula
from support import DERIVATIONS

READS_A_LECTURERS_FORMULAS = "pavebook.publish.classroom.plain.steps"
MODULES = [import_module(found.name) for found in pkgutil.walk_packages(pavebook.__path__, "pavebook.")]


def _held_by(module):
    """Formulas at any depth of a module's containers, objects and closures."""
    seen = {id(vars(other)) for other in MODULES}
    waiting = [item for name, item in reversed(vars(module).items()) if not name.startswith("__")]
    while waiting:
        item = waiting.pop()
        if id(item) in seen:
            continue
        seen.add(id(item))
        if isinstance(item, Formula):
            yield item
        if _may_hold_ours(item, module):
            waiting += gc.get_referents(item)


def _may_hold_ours(item, module):
    """Code from elsewhere leads to the whole interpreter, and so to the formulas that tests have made."""
    if inspect.isclass(item) or inspect.isfunction(item) or inspect.isbuiltin(item):
        return item.__module__ == module.__name__
    package = type(item).__module__.partition(".")[0]
    return package in ("builtins", "collections", "functools", "pavebook") and not isinstance(item, ModuleType)


def _made_by(build):
    with patch.object(Formula, "__init__", autospec=True, side_effect=Formula.__init__) as made:
        inspect.unwrap(build)()
    return [call.args[0] for call in made.call_args_list]


def _names():
    bound = [(m, name, item) for m in MODULES for name, item in vars(m).items() if isinstance(item, Formula)]
    # A module that exports a formula names it, before one that imports it.
    bound.sort(key=lambda entry: entry[1] not in getattr(entry[0], "__all__", ()))
    names = {}
    for module, name, formula in bound:
        names.setdefault(formula, f"{module.__name__}.{name}")
    unbound = [(module.__name__, formula) for module in MODULES for formula in _held_by(module)]
    unbound += [(build.__module__, formula) for build in DERIVATIONS for formula in _made_by(build)]
    for module, formula in unbound:
        name = f"{module}: {formula.title or formula.subject.name}"
        while name in names.values():
            name += "'"
        names.setdefault(formula, name)
    return {formula: re.sub(r"^pavebook\.(theory\.)?|\.formulas", "", name) for formula, name in names.items()}


NAMES = _names()
DECLARED = {name: formula for formula, name in NAMES.items()}


def made_out_of_sight(module):
    """The functions of a module that make a formula, but run neither on import nor for a derivation."""
    if "derivations" in module.__name__.split(".") or module.__name__ == READS_A_LECTURERS_FORMULAS:
        return []
    makers = {name for name, item in vars(module).items() if inspect.isclass(item) and issubclass(item, Formula)}
    tree = ast.parse(Path(module.__file__).read_text(encoding="utf-8"))
    functions = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef | ast.Lambda)]
    later = {call for function in functions for call in _calls(function)}
    on_import = {_callee(call) for call in _calls(tree) - later}
    return [
        f"{module.__name__}, line {function.lineno}"
        for function in functions
        if getattr(function, "name", None) not in on_import and {*map(_callee, _calls(function))} & {"Formula", *makers}
    ]


def _calls(node):
    return {child for child in ast.walk(node) if isinstance(child, ast.Call)}


def _callee(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", "")
