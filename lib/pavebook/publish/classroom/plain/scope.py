"""The symbols of one problem. They share a coherent set of units, so that an equation needs no factors."""

import keyword
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib import import_module

from .... import theory
from ....core.dimensions import check_units
from ....core.errors import QuantityError
from ....core.expression import Term, parse, parse_conditions
from ....core.formula import Formula
from ....core.line import Line
from ....core.quantity import normalise, read_quantity, split_quantity
from ....core.questions import Work
from ....core.spellings import pint_unit, unit_factor, unit_factors
from ....core.symbols import Symbols, Variable
from ....core.units import Units, dimension, factor
from ....inputs.faults import suggest

# Each with its name for a stress.
_SYSTEMS = {
    Units("N", "mm"): "MPa",
    Units("kN", "m"): "kPa",
    Units("N", "m"): "Pa",
    Units("lbf", "in"): "psi",
    Units("lbf", "ft"): "lbf/ft^2",
    Units("kgf", "cm"): "kgf/cm^2",
}

Value = Callable[[Work], float]


def known_unit(typed: str) -> str:
    """A unit as it was typed, in the spelling that calculations use."""
    factors = unit_factors(normalise(typed))
    spelled = pint_unit(factors) if factors else ""
    if spelled is None:
        raise QuantityError(f"has a unit that is not known, '{typed}'")
    unit = re.sub(r"\^1(?!\d)", "", re.sub(r"\*([^*^]+)\^-(\d+)", r"/\1^\2", spelled))
    unit_factor(normalise(typed), unit)  # which refuses a ton
    return unit


def quantity(text: str, unit: str) -> float:
    try:
        return read_quantity(text, unit)
    except QuantityError as error:
        raise ValueError(f"'{text}' {error}") from None


def unit_of(text: str) -> str:
    try:
        return known_unit(split_quantity(text)[1])
    except QuantityError as error:
        raise ValueError(f"'{text}' {error}") from None


def library_formula(name: str) -> Formula:
    topic, _, member = name.strip().partition(".")
    if topic not in theory.__all__:
        raise ValueError(
            f"'{name}' is neither an equation nor a formula such as westergaard.RADIUS"
            f"{suggest(topic, theory.__all__)}. The topics are {', '.join(theory.__all__)}"
        )
    module = import_module(f"{theory.__name__}.{topic}.formulas")
    formulas = {key: value for key in module.__all__ if isinstance(value := getattr(module, key), Formula)}
    if member.upper() not in formulas:
        raise ValueError(f"{topic} has no formula '{member}'{suggest(member.upper(), formulas)}: {', '.join(formulas)}")
    return formulas[member.upper()]


class Scope:
    """`units` are those of the givens, which choose the system. `library` lends its symbols' meanings and print."""

    def __init__(self, units: Sequence[str], library: Sequence[Variable]) -> None:
        self._library = {variable.name: variable for variable in library}
        self._system = max(_SYSTEMS, key=lambda system: sum(_is_same(unit, _coherent(unit, system)) for unit in units))
        self._variables: dict[str, Variable] = {}
        self.shown: dict[str, str] = {}  # the unit that each was declared in

    @property
    def symbols(self) -> Symbols:
        return Symbols(*self._variables.values())

    def __getitem__(self, name: str) -> Variable:
        if name not in self._variables:
            raise ValueError(f"{name} is neither given nor worked out yet. There are {', '.join(self._variables)}")
        return self._variables[name]

    def declare(self, name: str, unit: str, latex: str = "") -> Variable:
        if not name.isidentifier() or keyword.iskeyword(name):
            raise ValueError(f"'{name}' cannot be a symbol. Wanted: such as h, E_1 or sigma_a; for λ write lam")
        coherent = _coherent(unit, self._system)
        if dimension(coherent) != dimension(unit):
            raise ValueError(f"{unit} is not made of whole powers of force, length, time and temperature")
        if name not in self._variables:
            like = self._library.get(name)
            if like is None or dimension(like.unit) != dimension(unit):
                like = Variable(name, f"value of {name}", latex=r"\lambda" if name == "lam" else "")
            own = replace(like, unit=coherent, latex=latex or like.latex, positive=False, of="")
            self._variables[name], self.shown[name] = own, unit
        elif self._variables[name].unit != coherent:
            raise ValueError(f"{name} is already in {self.shown[name] or 'no unit'}; choose another symbol")
        return self._variables[name]

    def value(self, text: str, like: Variable) -> Value:
        """An expression in the unit of `like`."""
        term = parse(text, self.symbols)
        check_units(parse(like.name, self.symbols), term, None)
        return _evaluated(term)

    def comparisons(self, text: str) -> list[tuple[Value, Value]]:
        """The sides of each, of which the first must be the less."""
        found = []
        for term in parse_conditions(text, self.symbols):
            if term.head == "!=":
                raise ValueError("compare with <, <=, > or >=")
            less, more = term.args if term.head.startswith("<") else term.args[::-1]
            check_units(less, more, None)
            found.append((_evaluated(less), _evaluated(more)))
        return found


def _evaluated(term: Term) -> Value:
    line = Line(term, term)
    return lambda page: float(line.evaluate(page.values))


def _coherent(unit: str, system: Units) -> str:
    if not dimension(unit):
        return "rad" if re.search("deg|rad", unit) else ""
    return _SYSTEMS[system] if dimension(unit) == dimension("Pa") else system.unit_for(unit)


def _is_same(first: str, second: str) -> bool:
    return dimension(first) == dimension(second) and math.isclose(factor(first, second), 1)
