"""Whether what a student typed is the answer: in any usual notation, and with constants to three figures."""

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from decimal import Decimal

import numpy as np
import sympy
from scipy.optimize import least_squares

from .checker.deadline import attempt
from .checker.region import Region
from .checker.sampling import NEAR, Sampler
from .errors import FormulaError
from .expression import Term, parse, symbol
from .formula import Formula
from .line import NUMERIC, Line
from .notation import readings
from .proof import counterexample
from .quantity import QuantityError, read_quantity
from .symbols import Symbols, Variable

FIGURES = 3
EQUALS = re.compile(r"==?|[≈≒≃≅＝~]|\\approx")
_NAME = re.compile(r"\$?\\?[^\W\d](?:\w|_\{[\w,\\ ]*\})*\$?")
_TIDYING = (
    (r"\^\{?\\circ\}?", "°"),
    (r"\\(?:mathrm|text)\{([^{}]*)\}|\\[,; ]|\[([^][\d][^][]*)\]$", r" \1\2"),
    (r"(?i)^(about|approx\.?|approximately|約)|\$|[.;。]$", ""),
    (r"(?<=\d)。(?=\d)", "."),
    (r"^ー", "-"),
    (r"(?i)(?<=[\w⁰-⁹¹²³]) +(standard |design )?(axles|passes|repetitions|wheels|ESALs?)$", ""),
    (r"(?i) +(cycles|trucks|times)$|[回台倍]$", ""),
    (r"(?i)(?<=\d) *million$", "e6"),
    (r"(?i)(?<=\d) *thousand$", "e3"),
    (r"(?<=\d) *万$", "e4"),
)
_SLACK = 0.55  # of a unit in the last figure, so that 0.47746 may be rounded to 0.4775 and then to 0.478
_POINTS = 24


def sides(typed: str) -> list[str]:
    """The parts of a chain such as "M = P/4β = 45.5 kNm"."""
    return [side.strip() for side in EQUALS.split(typed) if side.strip()] or [""]


def read_expression(given: object, symbols: Symbols, expected: Collection[Variable]) -> list[list[Term]]:
    """The readings of each side that is more than the answer's name. The last is the answer."""
    if isinstance(given, sympy.Basic):
        return [[parse(given.rhs if isinstance(given, sympy.Eq) else given, symbols)]]
    *others, last = sides(str(given))
    if others and _NAME.fullmatch(last) and not _NAME.fullmatch(others[-1]):
        last = others.pop()
    found = []
    for side in (side for side in others if not _NAME.fullmatch(side)):
        with suppress(FormulaError):  # it may be working in the student's own symbols
            found.append(readings(side, symbols, expected))
    return [*(terms for terms in found if set(terms[0].variables) <= set(expected)), readings(last, symbols, expected)]


def read_number(given: object, unit: str) -> float:
    """In `unit`. The number may have a name before it, and may be arithmetic, such as 1/(3√3)."""
    if not isinstance(given, str):
        return read_quantity(given, unit)
    text = sides(given)[-1]
    for pattern, replacement in _TIDYING:
        text = re.sub(pattern, replacement, text).strip()
    try:
        return read_quantity(text, unit)
    except QuantityError:
        for end in (len(text), *(space.start() for space in re.finditer(" ", text))):
            if (end == len(text) or text[end + 1].isalpha()) and (value := _arithmetic(text[:end])) is not None:
                return read_quantity(f"{value!r}{text[end:]}", unit)
        raise


def _arithmetic(text: str) -> float | None:
    try:
        term = readings(text, Symbols())[0]
    except FormulaError:
        return None
    return attempt(lambda: float(Line(term, term).evaluate({})))


def equal(first: Term, second: Term, symbols: Symbols, where: Sequence[Formula] = ()) -> bool:
    return bool(attempt(lambda: not counterexample(_opened(first, where), _opened(second, where), symbols)))


def equal_when_rounded(
    tried: Term, right: Term, symbols: Symbols, where: Sequence[Formula] = (), figures: int = FIGURES
) -> bool:
    """Whether `tried` is exactly `right` for some constants that round to its own at `figures` figures.

    A tolerance on the value would also pass an answer that lacks a small term.
    """
    factors = {arg for part in tried.walk() if part.head in ("*", "/") for arg in part.args}
    # A whole number is exact as a term or an exponent.
    inexact = (part for part in tried.walk() if not part.literal.isdigit() or part in factors or part is tried)
    rounded = {part: Decimal(part.literal) for part in inexact if _figures(part) >= figures}
    if not rounded:
        return False
    errors = [Variable(f"_error{place}", "", positive=False) for place in range(len(rounded))]
    loose = {
        part: Term(
            "+", (part, Term("*", (parse(f"{_SLACK}e{value.adjusted() + 1 - figures}", symbols), symbol(error))))
        )
        for (part, value), error in zip(rounded.items(), errors, strict=True)
    }

    def fits() -> bool:
        if not tried.expr.is_finite and tried.expr.is_number:
            return False
        sides, free = (_opened(tried.replace(loose), where), _opened(right, where)), [e.symbol for e in errors]
        sampler = Sampler(Region(tuple(symbols)), [sides[0].subs(dict.fromkeys(free, 0)), sides[1]])
        points = np.array([[point[name] for name in sampler.symbols] for point in sampler.points(_POINTS, NEAR)], float)
        ours, theirs = (sympy.lambdify([*free, *sampler.symbols], side, NUMERIC) for side in sides[::-1])
        with np.errstate(all="ignore"):
            start = np.zeros(len(free))
            wanted = np.broadcast_to(ours(*start, *points.T), len(points))
            points, wanted = points[np.isfinite(wanted)], wanted[np.isfinite(wanted)]
            scale = np.abs(wanted) + np.median(np.abs(wanted))
            if np.abs((theirs(*start, *points.T) - wanted) / scale).max() > 10.0 ** (1 - figures):
                return False  # its constants cancel, so that a rounding of one would hide any error
            tight = dict.fromkeys(("xtol", "ftol", "gtol"), 1e-15)
            fit = least_squares(
                lambda x: 1e3 * (theirs(*x, *points.T) - wanted) / scale, start, bounds=(-1, 1), **tight
            )
        return bool(np.abs(fit.fun).max() < 1e-6)

    return bool(attempt(fits))


def _figures(term: Term) -> int:
    return len(Decimal(term.literal).as_tuple().digits) if term.literal else 0


def _opened(term: Term, where: Sequence[Formula]) -> sympy.Expr:
    expr = term.expr.doit()
    for formula in reversed(where):
        expr = expr.subs(formula.subject.symbol, formula.expr)
    return expr
