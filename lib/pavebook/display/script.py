"""A derivation written out as code that a student can paste into a cell, change and run."""

import dataclasses
import json
import sys
import textwrap
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import sympy

from .. import theory
from ..core.derivation import Derivation
from ..core.expression import as_text
from ..core.formula import Definition, Formula
from ..core.laws import Statement
from ..core.line import Line
from ..core.notation import to_type
from ..core.symbols import Source, Symbols, Variable
from ..core.units import Units
from ..theory import sources

WIDTH = 92  # what a cell shows on a laptop
NAME = "mine"


class _Group(NamedTuple):
    """Code between brackets, which goes on one line if it fits."""

    opening: str
    items: Sequence[tuple[str, "_Code"]]  # each with what comes before it, such as "when="
    closing: str


class _Text(NamedTuple):
    text: str


_Code = str | _Text | _Group


def script(derivation: Derivation) -> str:
    """It names what it takes from the library, and spells out everything else."""
    writer = _Writer()
    writer.chain(derivation, NAME)
    terms = [line.residual for line in derivation.lines]
    shown = dict.fromkeys(variable for term in terms for variable in (*term.functions, *term.variables))
    meanings = "; ".join(f"{_as_told(variable)}: {variable.meaning}" for variable in shown)
    legend = "\n".join(textwrap.wrap(meanings, WIDTH, initial_indent="# ", subsequent_indent="# "))
    *preamble, chain = writer.statements
    return "\n\n".join([writer.imports(), *preamble, f"{legend}\n{chain}".strip() + f"\nStepper({NAME})"])


def _as_told(variable: Variable) -> str:
    printed = to_type(variable)
    return variable.name if printed == variable.name else f"{variable.name}, printed {printed}"


class _Writer:
    def __init__(self) -> None:
        self.statements: list[str] = []
        self._teaching, self._topics = {"Derivation", "Stepper"}, set[str]()
        self._names: dict[int, str] = {}
        self._library = _library_names()

    def imports(self) -> str:
        packages = {"teaching": self._teaching, "theory": self._topics}
        return "\n".join(
            f"from pavebook.{package} import {', '.join(sorted(names))}" for package, names in packages.items() if names
        )

    def chain(self, derivation: Derivation, name: str) -> str:
        calls, lines = list[str](), iter(derivation.lines)
        for method, args, keywords in derivation.calls:
            # A function such as sympy.expand is written as the line that it made.
            made = None if method == "misprinted" else next(lines)
            items = [("", arg) for arg in args] + [(f"{key}=", arg) for key, arg in keywords.items()]
            written = [(key, self._code(str(made) if _is_function(arg) else arg)) for key, arg in items]
            calls.append(_lay_out(_Group(f"{'' if calls else 'Derivation'}.{method}(", written, ")"), "    "))
        self.statements.append("\n".join([f"{name} = (", *calls, ")"]))
        return name

    def _code(self, value: Any) -> _Code:
        if isinstance(value, str | sympy.Basic):
            return _Text(as_text(value))
        if isinstance(value, Source):
            whole = self._from_library(dataclasses.replace(value, place=""))
            return f"{whole}.at({_quoted(value.place)})" if whole and value.place else whole or self._declared(value)
        if isinstance(value, Units):
            return self._call("Units", [("", unit) for unit in value])
        if isinstance(value, Mapping):
            return _Group("{", [(f"{_quoted(as_text(key))}: ", self._code(item)) for key, item in value.items()], "}")
        if isinstance(value, list | tuple):
            opening, closing = "[]" if isinstance(value, list) or len(value) < 2 else "()"
            return _Group(opening, [("", self._code(item)) for item in value], closing)
        if isinstance(value, Statement):
            self._teaching.add("Law")
            written = [self._code(item) for item in (value.symbols, str(value.line), value.why)]
            return _Group(f"Law.{value.law.name}.gives(", [("", item) for item in written], ")")
        if isinstance(value, Symbols | Formula | Derivation):
            if id(value) not in self._names:
                self._names[id(value)] = self._from_library(value) or self._spelt_out(value)
            return self._names[id(value)]
        return self._declared(value) if dataclasses.is_dataclass(value) else repr(value)

    def _from_library(self, value: Any) -> str:
        path = self._library.get(value, "") if not isinstance(value, Derivation) else _builder_of(value)
        if path:
            self._topics.add(path.partition(".")[0])
        return path

    def _spelt_out(self, value: Symbols | Formula | Derivation) -> str:
        name = self._names[id(value)] = f"{type(value).__name__.lower()}_{len(self._names) + 1}"
        if isinstance(value, Derivation):
            return self.chain(value, name)
        if isinstance(value, Symbols):
            code = self._call("Symbols", [("", variable) for variable in value])
        else:
            line: Line = value.line
            options = [(f"{key}=", item) for key, item in (("source", value.source), ("fitted_in", line.units)) if item]
            sort = "Definition" if isinstance(value, Definition) else "Formula"
            code = self._call(sort, [("", value.symbols), ("", str(line)), ("", value.title), *options])
        self.statements.append(_lay_out(code, "", f"{name} = "))
        return name

    def _declared(self, value: Any) -> _Group:
        given = [field for field in dataclasses.fields(value) if getattr(value, field.name) != field.default]
        keys = ["" if field.default is dataclasses.MISSING else f"{field.name}=" for field in given]
        return self._call(type(value).__name__, [(k, getattr(value, f.name)) for k, f in zip(keys, given, strict=True)])

    def _call(self, name: str, items: Sequence[tuple[str, Any]]) -> _Group:
        self._teaching.add(name)
        return _Group(f"{name}(", [(key, self._code(item)) for key, item in items], ")")


def _is_function(value: Any) -> bool:
    return callable(value) and not isinstance(value, Formula | sympy.Basic)


@cache
def _modules() -> list[tuple[str, Any]]:
    """Those that derivations are made from: sources and formulas first, and a package before its modules."""
    topics = [getattr(theory, name) for name in theory.__all__]
    homes = (sys.modules[build.__module__] for topic in topics for build in topic.derivations.ALL)
    others = sorted({*(topic.derivations for topic in topics), *homes}, key=lambda module: module.__name__)
    modules = [sources, *(topic.formulas for topic in topics), *others]
    return [(module.__name__.removeprefix(f"{theory.__name__}."), module) for module in modules]


def _named() -> list[tuple[Any, str]]:
    """Everything in the library with its dotted name, the public names first."""
    found = [
        (name not in getattr(module, "__all__", [name]), value, f"{path}.{name}")
        for path, module in _modules()
        for name, value in vars(module).items()
        if not name.startswith("_")
    ]
    return [(value, name) for _, value, name in sorted(found, key=lambda entry: entry[0])]


def _library_names() -> dict[Any, str]:
    return {value: name for value, name in reversed(_named()) if isinstance(value, Symbols | Formula | Source)}


def _builder_of(derivation: Derivation) -> str:
    listed = (build for path, module in _modules() if path.endswith(".derivations") for build in module.ALL)
    for build in (build for build in listed if build().title == derivation.title and build() == derivation):
        return next((f"{name}()" for value, name in _named() if value is build), "")
    return ""


def _quoted(text: str) -> str:
    if "\\" in text and text.isprintable() and '"' not in text and not text.endswith("\\"):
        return f'r"{text}"'
    return json.dumps(text, ensure_ascii=False)


def _flat(code: _Code) -> str:
    if isinstance(code, _Group):
        return code.opening + ", ".join(before + _flat(item) for before, item in code.items) + code.closing
    return _quoted(code.text) if isinstance(code, _Text) else code


def _lay_out(code: _Code, indent: str, before: str = "", after: str = "") -> str:
    if len(line := f"{indent}{before}{_flat(code)}{after}") <= WIDTH or isinstance(code, str):
        return line
    if isinstance(code, _Text):
        room = WIDTH - len(indent + before) - 4
        pieces = textwrap.wrap(code.text, max(room, 40), drop_whitespace=False, replace_whitespace=False)
        return indent + before + f"\n{indent}".join(map(_quoted, pieces)) + after
    inner = [_lay_out(item, indent + "    ", key, ",") for key, item in code.items]
    return "\n".join([indent + before + code.opening, *inner, indent + code.closing + after])
