"""LaTeX for an expression, in its author's order."""

from collections.abc import Collection
from dataclasses import dataclass

from .expression import Term
from .functions import CONSTANTS, FUNCTIONS
from .numbers import as_latex

_RELATIONS = {"<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "!=": r"\ne"}
_SUMS = ("+", "-", "negate")
_TRIGONOMETRIC = ("sin", "cos", "tan", "sinh", "cosh", "tanh")


def latex(term: Term, *, numeric: bool = False, marked: Collection[Term] = (), partial: Collection[str] = ()) -> str:
    """`numeric` puts × between all factors; the parts in `marked` are coloured.

    `partial` names coordinates that have others beside them, so that an expression's derivative by one takes ∂.
    """
    return _Printer(numeric, marked, partial).print(term)


@dataclass(frozen=True)
class _Printer:
    numeric: bool
    marked: Collection[Term]
    partial: Collection[str]

    def print(self, term: Term) -> str:
        text = self._layout(term)
        return rf"{{\color{{Blue}} {text}}}" if any(term is part for part in self.marked) else text

    def _layout(self, term: Term) -> str:
        head, args = term.head, term.args
        if term.variable:
            return term.variable.typeset
        if term.function:
            return term.function.typeset + ("" if term.subject else self._arguments(term))
        if head in CONSTANTS:
            return CONSTANTS[head][1]
        if head in _RELATIONS:
            return f"{self.print(args[0])} {_RELATIONS[head]} {self.print(args[1])}"
        match head:
            case "number":
                return as_latex(term.literal)
            case "+" | "-":
                left = self._bracket_if(args[0].head == "cases", args[0])
                return f"{left} {head} {self._bracket_if(_needs_brackets_after_sign(args[1]), args[1])}"
            case "negate":
                return "-" + self._bracket_if(_needs_brackets_after_sign(args[0]), args[0])
            case "*":
                return self._product(*args)
            case "/":
                return rf"\frac{{{self.print(args[0])}}}{{{self.print(args[1])}}}"
            case "**":
                return self._power(*args)
            case "sqrt":
                return rf"\sqrt{{{self.print(args[0])}}}"
            case "root":
                return rf"\sqrt[{self.print(args[1])}]{{{self.print(args[0])}}}"
            case "deg":
                return rf"{self._bracket_if(bool(args[0].args), args[0])}^{{\circ}}"
            case "abs":
                return rf"\left|{self.print(args[0])}\right|"
            case "cases":
                value, condition, otherwise = map(self.print, args)
                rows = rf"{value} & \quad \text{{if}} \quad {condition} \\ {otherwise} & \quad \text{{otherwise}}"
                return rf"\begin{{cases}} {rows} \end{{cases}}"
            case "integrate":
                running, low, high = map(self.print, args[1:])
                integrand = self._bracket_if(args[0].head in _SUMS, args[0])
                return rf"\int_{{{low}}}^{{{high}}} {integrand} \, \mathrm{{d}}{running}"
            case "diff":
                return self._derivative(term)
            case "at":
                body = self._bracket_if(args[0].head in _SUMS, args[0])
                return rf"\left. {body} \right|_{{{self.print(args[1])} = {self.print(args[2])}}}"
            case "limit":
                body = self._bracket_if(args[0].head in _SUMS, args[0])
                return rf"\lim_{{{self.print(args[1])} \to {self.print(args[2])}}} {body}"
        return FUNCTIONS[head].latex + self._arguments(term)

    def _arguments(self, term: Term) -> str:
        return rf"\left({', '.join(map(self.print, term.args))}\right)"

    def _derivative(self, term: Term) -> str:
        body, taken = _differentiated(term)
        if body.functions:
            partial = any(len(function.arguments) > 1 for function in body.functions)
        else:
            partial = any(running.variable and running.variable.name in self.partial for running, _ in taken)
        d = r"\partial " if partial else r"\mathrm{d}"

        def raised(text: str, order: int) -> str:
            return text if order == 1 else f"{text}^{{{order}}}"

        above = raised(d, sum(order for _, order in taken))
        below = r" \, ".join(raised(d + self.print(running), order) for running, order in taken)
        if body.function and body.subject:
            return rf"\frac{{{above} {self.print(body)}}}{{{below}}}"
        return rf"\frac{{{above}}}{{{below}}} {self._bracket(body)}"

    def _product(self, left: Term, right: Term) -> str:
        first = self._bracket_if(_open_ended(left), left)
        enclosed = _needs_brackets_after_sign(right)
        second = self._bracket_if(enclosed, right)
        # Side by side, 2 and 3 would read as 23, and 2 and 1/3 as a mixed fraction.
        # Two fractions would run into one.
        fractions = right.head == "/" and (left.args[1] if left.head == "*" else left).head == "/"
        crossed = self.numeric or fractions or (not enclosed and _starts_with_digit(right))
        return first + (r" \times " if crossed else r" \, ") + second

    def _power(self, base: Term, exponent: Term) -> str:
        if base.head in _TRIGONOMETRIC and exponent.literal in ("2", "3", "4"):
            return self.print(base).replace(r"\left(", rf"^{{{self.print(exponent)}}}\left(", 1)
        plain = (not base.args or base.subject) and "e" not in base.literal.lower() and "^" not in self._layout(base)
        if exponent.head == "/" and all(not part.args and "e" not in part.literal.lower() for part in exponent.args):
            raised = "/".join(map(self.print, exponent.args))
        else:
            raised = self.print(exponent)
        return f"{self._bracket_if(not plain, base)}^{{{raised}}}"

    def _bracket_if(self, needed: bool, term: Term) -> str:
        return self._bracket(term) if needed else self.print(term)

    def _bracket(self, term: Term) -> str:
        inner = self.print(term)
        return rf"\left[{inner}\right]" if r"\left(" in inner else rf"\left({inner}\right)"


def _differentiated(term: Term) -> tuple[Term, list[tuple[Term, int]]]:
    """What is under a run of derivatives, and the symbol and order of each."""
    if term.head != "diff":
        return term, []
    body, taken = _differentiated(term.args[0])
    return body, [*taken, (term.args[1], int(term.args[2].literal))]


def _open_ended(term: Term) -> bool:
    """Whether a factor that followed it would seem to be part of it."""
    if term.head == "diff":
        body = _differentiated(term)[0]
        return not (body.function and body.subject)
    if term.head in ("*", "negate"):
        return term.args[-1].head not in ("+", "-", "cases") and _open_ended(term.args[-1])
    return term.head in ("+", "-", "cases", "integrate", "limit")


def _needs_brackets_after_sign(term: Term) -> bool:
    if term.head == "*" and term.args[0].head not in ("+", "-", "cases"):
        return _needs_brackets_after_sign(term.args[0])
    return term.head in (*_SUMS, "cases")


def _starts_with_digit(term: Term) -> bool:
    if term.head in ("*", "/", "**", "deg"):
        return _starts_with_digit(term.args[0])
    return term.head == "number"
