"""Makes questions of the problems in a YAML file."""

import math
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from string import ascii_uppercase

from ....core.errors import CaseError
from ....core.problem import Slip
from ....core.questions import Question, Work, Wrong
from ....core.questions.parts import NumberPart
from ....core.questions.work import PLACEHOLDER, TOLERANCE, Unsuitable
from ....core.symbols import Variable
from ....core.units import dimension, factor
from .form import KeyFault, PartForm, ProblemForm, at, read_forms
from .scope import Scope, Value, known_unit, library_formula, quantity, unit_of
from .steps import Step, given_of, step_of, usual_value

MOST_SIZES = 500
_KEYS = {
    "number": {"answer", "unit", "tolerance", "slips"},
    "choice": {"options", "right"},
    "design": {"design", "sizes", "among", "check"},
}

Ask = Callable[[Work], object]


def read_plain(path: Path) -> list[Question]:
    questions, faults = [], []
    for form in read_forms(path):
        try:
            questions.append(_question(form))
        except ValueError as fault:
            faults.append(f"{path}, problem '{form.name}': {fault}")
    if faults:
        raise CaseError(*faults)
    return questions


def _question(form: ProblemForm) -> Question:
    units = []
    for number, each in enumerate(form.given, 1):
        with at(f"given.{number}"):
            units.append(unit_of(usual_value(each)))
            if each.symbol in [other.symbol for other in form.given[: number - 1]]:
                raise ValueError(f"{each.symbol} is given twice")
    scope, given, asks = Scope(units, _library_symbols(form)), [], []
    for number, each in enumerate(form.given, 1):
        with at(f"given.{number}"):
            given.append(given_of(each, scope))
    told = Work(given).told
    with at("text"):
        told(form.text)
    for number, part in enumerate(form.parts, 1):
        with at(f"parts.{number}"):
            with at("ask"):
                told(part.ask)
            asks.append(_part(part, scope))
    with at("require"):
        required = [(text, pair) for text in form.require for pair in scope.comparisons(text)]

    def work(page: Work) -> None:
        for ask in asks:
            ask(page)
        for text, (less, more) in required:
            page.require(less(page) <= more(page), f"'{text}' does not hold")

    question = Question(form.name, form.title, form.text, given, work)
    if question.objections:
        raise ValueError(f"given: the usual values are not sensible: {question.objections[0]}")
    _check_slips(question, form)
    _check_shown(form)
    return question


def _library_symbols(form: ProblemForm) -> list[Variable]:
    found: list[Variable] = []
    for step in (step for part in form.parts for step in part.steps if step.formula):
        with suppress(ValueError):  # the step tells of it
            formula = library_formula(step.formula)
            found += [formula.subject, *formula.line.right.variables]
    return found


def _check_shown(form: ProblemForm) -> None:
    """A value that differs for each student cannot be typed into the text."""
    texts = [form.text, *(part.ask for part in form.parts), *(o.text for part in form.parts for o in part.options)]
    shown = PLACEHOLDER.findall(" ".join(texts))
    for number, each in enumerate(form.given, 1):
        if (each.spread or each.among) and each.symbol not in shown:
            raise KeyFault(f"given.{number}: varies, but no student is told it. Write @{each.symbol} in the text")


def _check_slips(question: Question, form: ProblemForm) -> None:
    for place, (part, written) in enumerate(zip(question.parts, form.parts, strict=True)):
        gives = question.slips(place)
        for number, slip in enumerate(written.slips, 1):
            if isinstance(part, NumberPart) and part.is_right(gives.get(slip.say, math.nan)):
                raise KeyFault(
                    f"parts.{place + 1}.slips.{number}: leaves the answer as it is. "
                    "'replace' must be a whole term of a step, written as it is there; or use 'gives'"
                )


def _part(form: PartForm, scope: Scope) -> Ask:
    kind = "design" if form.design else "choice" if form.options else "number"
    if stray := sorted(form.model_fields_set - {"ask", "points", "steps"} - _KEYS[kind]):
        raise KeyFault(f"{stray[0]}: is not for a part that asks for a {kind}; see also 'options' and 'design'")
    if kind == "design":
        return _design(form, scope)
    steps = _steps(form, scope)
    ask = _choice(form, scope) if kind == "choice" else _number(form, scope, steps)

    def work(page: Work) -> None:
        for step in steps:
            step.work(page)
        ask(page)

    return work


def _steps(form: PartForm, scope: Scope) -> list[Step]:
    steps = []
    for number, step in enumerate(form.steps, 1):
        with at(f"steps.{number}"):
            steps.append(step_of(step, scope))
    return steps


def _number(form: PartForm, scope: Scope, steps: list[Step]) -> Ask:
    with at("answer"):
        last = next((step.subject.name for step in reversed(steps) if step.subject), "")
        if not (form.answer or last):
            raise ValueError("is missing, and there are no 'steps' to end on it")
        variable = scope[form.answer or last]
    with at("unit"):
        unit = known_unit(form.unit) if form.unit else scope.shown[variable.name]
        if dimension(unit) != dimension(variable.unit):
            raise ValueError(f"{variable.name} cannot be in {form.unit}")
    with at("tolerance"):
        tolerance = quantity(form.tolerance, "") if form.tolerance else TOLERANCE
        if not 0.001 <= tolerance <= 0.25:
            raise ValueError("must be from 0.1% to 25%, with its percent sign")
    edits: list[Slip] = []
    wrongs: list[tuple[str, Value]] = []
    for number, slip in enumerate(form.slips, 1):
        with at(f"slips.{number}"):
            if slip.gives and not (slip.replace or slip.by):
                wrongs.append((slip.say, scope.value(slip.gives, variable)))
            elif slip.replace and slip.by and not slip.gives:
                edits.append(Slip(slip.say, {slip.replace: slip.by}))
            else:
                raise ValueError("needs 'replace' and 'by', or else 'gives'")

    def ask(page: Work) -> None:
        slips: list[Slip | Wrong] = [*edits, *(Wrong(reply, value(page)) for reply, value in wrongs)]
        page.number(form.ask, variable.name, form.points, slips=slips, unit=unit, tolerance=tolerance)

    return ask


def _choice(form: PartForm, scope: Scope) -> Ask:
    options, conditions = [option.text for option in form.options], []
    for number, option in enumerate(form.options, 1):
        with at(f"options.{number}.when"):
            conditions.append(scope.comparisons(option.when) if option.when else [])
    letters = list(ascii_uppercase[: len(options)])
    if len(set(options)) != len(options) or not 2 <= len(options) <= len(letters):
        raise KeyFault("options: must be from 2 to 26 different texts")
    if bool(form.right) == any(conditions) or (any(conditions) and not all(conditions[:-1])):
        raise ValueError("needs 'right', with a letter; or else a 'when' for each option, which the last may lack")
    if form.right and form.right.upper() not in letters:
        raise KeyFault(f"right: '{form.right}' is not one of {', '.join(letters)}")

    def right(page: Work) -> int:
        for place, pairs in enumerate(conditions):
            if all(page.below(less(page), more(page)) for less, more in pairs):
                return place
        raise Unsuitable("no option is right")

    fixed = letters.index(form.right.upper()) if form.right else None
    return lambda page: page.choice(form.ask, options, right(page) if fixed is None else fixed, form.points)


def _design(form: PartForm, scope: Scope) -> Ask:
    with at("among" if form.among else "sizes"):
        unit, sizes = _sizes(form)
    with at("design"):
        variable = scope.declare(form.design, unit)
    steps = _steps(form, scope)
    with at("check"):
        if not form.check:
            raise ValueError("is missing. Wanted: such as 'sigma <= sigma_a'")
        checks = scope.comparisons(form.check)

    def usage(page: Work) -> float:
        for step in steps:
            step.work(page)
        sides = [(demand(page), limit(page)) for demand, limit in checks]
        if not all(limit > 0 for _, limit in sides):
            raise Unsuitable("the greater side of a check must be positive")
        return max(demand / limit for demand, limit in sides)

    own = [size * factor(unit, variable.unit) for size in sizes]
    return lambda page: page.design(form.ask, variable, own, usage, form.points, unit=unit)


def _sizes(form: PartForm) -> tuple[str, list[float]]:
    """From the most sparing to the safest, which may be downward."""
    if form.among and not form.sizes:
        unit = unit_of(form.among[0])
        sizes = [quantity(text, unit) for text in form.among]
        if len(sizes) < 2 or sizes not in (sorted(set(sizes)), sorted(set(sizes), reverse=True)):
            raise ValueError("must be two or more sizes, in order from the most sparing to the safest")
        return unit, sizes
    if form.among or not form.sizes:
        raise ValueError("a design needs 'sizes', with from, to and step; or else a list, 'among'")
    unit = unit_of(form.sizes.first)
    first, last, step = (quantity(text, unit) for text in (form.sizes.first, form.sizes.to, form.sizes.step))
    if not (step and 1 <= abs((last - first) / step) <= MOST_SIZES):
        raise ValueError(f"must give from 2 to {MOST_SIZES} sizes")
    count = math.floor(abs((last - first) / step) + 1e-9) + 1
    return unit, [first + place * math.copysign(step, last - first) for place in range(count)]
