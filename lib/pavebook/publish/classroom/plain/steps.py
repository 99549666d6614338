"""The givens and the steps of a problem, checked once and ready to work for any student."""

import re
from collections.abc import Callable
from typing import NamedTuple

import sympy

from ....core.formula import Formula
from ....core.numbers import significant
from ....core.quantity import normalise, split_quantity
from ....core.questions import Given, Work
from ....core.questions.work import PLACEHOLDER
from ....core.spellings import temperature_scale
from ....core.symbols import Variable
from ....core.units import Units, dimension, shown_unit
from .form import GivenForm, StepForm, at
from .scope import Scope, known_unit, library_formula, quantity, unit_of

_EQUATION = re.compile(r"\s*(?P<subject>[^=\s]+)\s*=(?P<right>.+?)(?:\[(?P<unit>[^\[\]]*)\])?\s*", re.DOTALL)


class Step(NamedTuple):
    work: Callable[[Work], object]
    subject: Variable | None = None


def usual_value(form: GivenForm) -> str:
    if not (form.value or form.among):
        raise ValueError("needs a 'value', or values to be drawn 'among'")
    return form.value or form.among[0]


def given_of(form: GivenForm, scope: Scope) -> Given:
    text = usual_value(form)
    unit = unit_of(text)
    with at("symbol"):
        variable = scope.declare(form.symbol, unit, form.latex)
    if form.among and (form.spread or form.step):
        raise ValueError("has both 'among' and a 'spread' or 'step'; keep one way to vary it")
    if form.step and not form.spread:
        raise ValueError("has a 'step', but no 'spread'")
    centre = quantity(text, unit)
    with at("among"):
        for each in form.among:
            quantity(each, unit)
            if temperature_scale(split_quantity(each)[1]) != temperature_scale(split_quantity(text)[1]):
                raise ValueError("must keep to one scale of temperature")
    with at("spread"):
        spread = _difference(form.spread, centre, unit)
        if 0 < abs(centre) <= spread:
            raise ValueError(f"'{form.spread}' would let {form.symbol} reach zero; make it smaller than the value")
    with at("step"):
        step = _difference(form.step, centre, unit)
        if step > spread:
            raise ValueError("is larger than the spread")
    return Given(variable, _spaced(text), spread, step, [_spaced(each) for each in form.among])


def _difference(text: str, centre: float, unit: str) -> float:
    """In the unit of the value, which a bare number has too. 10% is a share of the value."""
    if not text:
        return 0
    text = text.removeprefix("±").strip()
    own = unit_of(text)
    is_share = text.endswith("%") and unit != known_unit("%")
    size = abs(centre) * quantity(text, "") if is_share else quantity(text, unit if own else "")
    if size <= 0:
        raise ValueError(f"'{text}' must be more than 0")
    return size


def _spaced(text: str) -> str:
    """As a sheet prints it: a plain number, a space, and the unit."""
    number, unit = split_quantity(text)
    digits = normalise(text).removesuffix(unit).strip()
    return f"{digits if re.fullmatch(r'-?[0-9.]+', digits) else significant(number, 7, trim=True)} {unit}".strip()


def step_of(form: StepForm, scope: Scope) -> Step:
    if sum(map(bool, (form.equation, form.formula, form.say))) != 1:
        raise ValueError("needs one of 'equation', 'formula' and 'say'")
    if form.say:
        for name in PLACEHOLDER.findall(form.say):
            scope[name]
        return Step(lambda page: page.say(form.say))
    if (form.formula and form.fitted_in) or (form.equation and (form.into or form.using)):
        raise ValueError("'fitted_in' is for an equation, and 'into' and 'using' are for a formula")
    return _equation(form, scope) if form.equation else _formula(form, scope)


def _equation(form: StepForm, scope: Scope) -> Step:
    found = _EQUATION.fullmatch(form.equation)
    if not found:
        raise ValueError(f"'{form.equation}' is not an equation such as 'M = P*L/4 [kN*m]'")
    with at("fitted_in"):
        fitted = _fitted([unit for text in form.fitted_in for unit in text.replace(",", " ").split()])
    for name in re.findall(r"\b[^\W\d]\w*", found["right"]):
        if name == found["subject"]:
            scope[name]
    subject = scope.declare(found["subject"], known_unit(found["unit"] or ""))
    title = form.title or f"Find ${subject.typeset}$"
    formula = Formula(scope.symbols, f"{subject.name} = {found['right']}", title, fitted_in=fitted)
    try:
        formula.line  # noqa: B018 (its units are checked on first use)
    except ValueError as error:
        hint = "" if found["unit"] else f". Put the unit of {subject.name} after the equation, as in [MPa]"
        raise ValueError(f"{error}{hint}") from None
    if formula.line.right.expr.has(sympy.zoo, sympy.nan):
        raise ValueError("divides by zero")
    return Step(lambda page: page.apply(formula), subject)


def _fitted(typed: list[str]) -> Units | None:
    units = list(map(known_unit, typed))
    if units and [dimension(unit) for unit in units] != [dimension("N"), dimension("m")]:
        raise ValueError("must be a unit of force and one of length, such as 'kgf, cm'")
    return Units(*units) if units else None


def _formula(form: StepForm, scope: Scope) -> Step:
    formula = library_formula(form.formula)
    needed = {variable.name: variable for variable in formula.line.right.variables}
    instead = {}
    with at("using"):
        for pair in (pair for text in form.using for pair in text.split(",")):
            theirs, _, ours = (side.strip() for side in pair.partition("="))
            if theirs not in needed or not ours:
                raise ValueError(f"'{pair.strip()}' is not such as 'h = h_2', with one of {', '.join(needed)} first")
            instead[theirs] = ours
    for name, variable in needed.items():
        try:
            ours = scope[instead.get(name, name)].name
        except ValueError as error:
            raise ValueError(f"{form.formula} needs {name}, the {variable.meaning}, but {error}") from None
        if dimension(scope[ours].unit) != dimension(variable.unit):
            raise ValueError(f"{form.formula} takes {name} as the {variable.meaning}, which {ours} cannot be")
    with at("into"):
        subject = scope.declare(form.into or formula.subject.name, shown_unit(formula.subject.unit, "SI"))
    return Step(lambda page: page.apply(formula, subject, form.title, **instead), subject)
