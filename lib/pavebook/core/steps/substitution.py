"""Putting one thing for another: an identity, which is proved, or an assumption, which is printed and carried."""

from dataclasses import dataclass, replace
from typing import ClassVar

import sympy

from ..checker import algebra
from ..checker.comparison import failing
from ..checker.deadline import attempt
from ..checker.intervals import Evaluator
from ..checker.region import NONNEGATIVE, NONPOSITIVE, Fact
from ..checker.sampling import Sampler
from ..checker.signs import signs
from ..checker.unknowns import frozen, frozen_region
from ..checker.verdict import PROVED, Verdict
from ..dimensions import check_units
from ..errors import FormulaError, StepError
from ..expression import Term, number
from ..line import Line
from ..printer import latex
from .context import Context
from .equations import require_a_value, ruled_out
from .rule import Evidence, Rule, require_same_units

Change = tuple[Term, Term]


@dataclass(frozen=True)
class Substitution(Rule):
    kind: ClassVar[str] = "substitution"
    exact: ClassVar[bool] = False
    changes: tuple[Change, ...]
    only_in: Term | None = None

    def apply(self, line: Line, context: Context) -> Line:
        # x → 2x is no equation, so it cannot be carried in a definition: any that depends on x is opened.
        rescaled = [v for old, new in self.changes if _rescales(old, new, context) for v in old.variables]
        line = line.showing(self.only_in) if self.only_in else line.showing(*dict(self.changes))
        line = line.each_side(lambda side: context.opened_over(context.opened_in_calculus(side), rescaled))
        scope = self.only_in or line.residual
        for old, _ in self.changes:
            present = (*scope.walk(), *(() if self.only_in else context.opened(scope).walk()))
            found = old in present or (old.subject and old.subject in scope.functions)
            if not found or scope not in line.residual.walk():
                raise StepError(f"{old} does not appear where it is to be replaced")
        changes = dict(self.changes)
        if self.only_in:
            return line.each_side(lambda side: side.given({scope: scope.given(changes)}))
        return line.each_side(lambda side: side.given(changes))

    def check(self, before: Line, after: Line, context: Context) -> Evidence:
        require_same_units(before, after)
        verdict, said, caveats, conditions = PROVED, [], [], []
        for old, new in self.changes:
            if _must_be_identity(old, new, context):
                verdict &= self._identity(old, new, before, context)
                said.append(f"${latex(old)} = {latex(new)}$ is an identity")
            else:
                conditions += self._assumption(old, new, before, context)
                caveats.append(self._in_words(old, new, context))
                said.append(f"This assumes that {caveats[-1]}")
        applied, onward = self.apply(before, context), self.onward(context)
        verdict &= onward.same(applied, after)
        if caveats:
            require_a_value(applied, onward.where(conditions))
            gives_a_quantity = applied.left.subject and applied.left.subject not in applied.right.variables
            if not gives_a_quantity and ruled_out(applied, onward):
                raise StepError("the assumption contradicts the line")
        conditions += onward.dropped(applied, after)
        # One quantity may have two names in code. To exchange them assumes nothing that a reader could see.
        renamed = {self._in_words(old, new, context) for old, new in self.changes if latex(old) == latex(new)}
        caveats = [caveat for caveat in caveats if caveat not in renamed]
        return Evidence(f"{'. '.join(said)}. That gives this line: {verdict.how}.", verdict, conditions, caveats)

    def equates(self, before: Line, context: Context) -> Line:
        return self.apply(before, context)

    def onward(self, context: Context) -> Context:
        assumptions = [
            change for change in self.changes if change[0].subject and not _must_be_identity(*change, context)
        ]
        if self.only_in:
            return context
        rescaled = [v for old, new in assumptions if _rescales(old, new, context) for v in old.variables]
        conditions = (
            context.opened_over(condition, rescaled).given(dict(assumptions)) for condition in context.conditions
        )
        lasting = (change for change in assumptions if not _rescales(*change, context))
        return replace(context, conditions=tuple(conditions), assumed=(*context.assumed, *lasting))

    def trusted(self, before: Line, after: Line, context: Context) -> list[str]:
        """A special case, such as ν = 1/4 or B = 2a, brings in nothing new. Any other assumption is a formula."""
        return [
            self._in_words(old, new, context)
            for old, new in self.changes
            if not _must_be_identity(old, new, context)
            and (self.only_in or not old.subject or not is_special_case(new.expr) or _rescales(old, new, context))
        ]

    def _in_words(self, old: Term, new: Term, context: Context) -> str:
        if _rescales(old, new, context):
            return f"${latex(new)}$ may stand in place of ${latex(old)}$"
        inside = f", put in inside ${latex(self.only_in)}$ only" if self.only_in else ""
        return f"${latex(old)} = {latex(new)}${inside}"

    @staticmethod
    def _identity(old: Term, new: Term, before: Line, context: Context) -> Verdict:
        try:
            return context.equal(old, new, *before.sides)
        except StepError as error:
            fault = "is against its definition" if old in context.meanings else "is not an identity"
            raise StepError(f"{old} = {new} {fault}: {error}") from None

    @staticmethod
    def _assumption(old: Term, new: Term, before: Line, context: Context) -> list[Term]:
        """Refuse one that cannot be made, and return the conditions that it brings."""
        try:
            check_units(old, new, before.units)
        except FormulaError as error:
            raise StepError(f"{new} cannot stand for {old}: {error}") from None
        if new.head == "oo":
            raise StepError(f"{old} cannot be infinite; take the limit")
        _require_no_capture(old, new, before, context)
        earlier = dict(context.assumed).get(old, new)
        if earlier != new:
            raise StepError(f"{old} was already assumed to be {earlier}")
        settled = context.as_assumed(new)
        if old.variable in settled.variables and old.variable not in new.variables and settled.expr != old.expr:
            raise StepError(f"with the earlier assumptions, this says that {old} = {settled}")
        region = frozen_region(context.region(old, new))
        value = frozen(context.worked(new))
        for small in context.small:
            if (size := context.worked(small.given({old: new}))).is_number and abs(size) >= 1:
                raise StepError(f"a series took {small} to be small, and this makes it {size}")
        if value == 0 and old.variable and old.variable.positive:
            _require_true_at_zero(old, context)
        if old.variable and old.variable.whole and not value.is_integer:
            raise StepError(f"{old} is a whole number, and {new} need not be")
        if old.variable and not old.variable.positive:
            return []
        if old.variable:
            if attempt(lambda: algebra.proves([Fact(value, NONNEGATIVE)], region.facts, algebra.QUICK)):
                return []
            if signs(value, region.facts) <= NONPOSITIVE:
                raise StepError(f"{old} is declared positive, and {new} is negative")
            return [Term(">=", (new, number("0")))]
        gap = frozen(context.worked(old)) - value
        sampler = Sampler(region, [gap])
        points = [Evaluator(point) for point in sampler.points(100)]
        if not all(any(failing([Fact(gap, side)], at) for at in points) for side in (NONNEGATIVE, NONPOSITIVE)):
            raise StepError(
                f"no values were found at which {old} is {new}; for one that is close, use series or approximate"
            )
        return []


def _must_be_identity(old: Term, new: Term, context: Context) -> bool:
    """A defined symbol cannot be assumed, and two forms in the same symbols are a claim about those symbols."""
    if old in context.meanings:
        return True
    if old.subject or old.functions:
        return False
    ours, theirs = (set(context.opened(term).variables) for term in (old, new))
    try:
        same = old.expr == new.expr or (not theirs and context.worked(old).simplify() == new.expr)
    except TypeError:
        same = False
    return bool(ours & theirs) or not (ours or theirs) or same


def _rescales(old: Term, new: Term, context: Context) -> bool:
    opened = context.opened(new)
    return bool(old.subject and old not in context.meanings and old.subject in (*opened.variables, *opened.functions))


def is_special_case(value: sympy.Expr) -> bool:
    """A number, or a multiple of one symbol."""
    return bool(not value.free_symbols or value.as_independent(*value.free_symbols)[1].is_Symbol)


def _require_true_at_zero(old: Term, context: Context) -> None:
    """Earlier steps were shown for a positive value only. Each must hold at zero too, if it has a value there."""
    assert old.variable
    if old.variable.whole:
        raise StepError(f"{old} is declared a positive whole number; to allow 0, declare it with positive=False")
    zero = {old: number("0")}
    there = replace(context, conditions=tuple(c for c in context.conditions if old.variable not in c.variables))
    for pair in context.equalities:
        first, second = (context.opened(context.as_assumed(term)) for term in pair)
        if first == second or old.variable not in first.variables or first.functions or second.functions:
            continue
        at_zero = Line(first.given(zero), second.given(zero))
        try:
            require_a_value(at_zero, there)
        except StepError:
            continue
        try:
            there.equal(*at_zero.sides)
        except StepError as error:
            raise StepError(f"an earlier step holds only for {old} > 0 ({error}); put 0 in before it") from None


def _require_no_capture(old: Term, new: Term, line: Line, context: Context) -> None:
    """An assumption about one point cannot go under a derivative or an integral, which looks at other points."""
    if old.functions:
        return
    residual, value = context.opened_in_calculus(line.residual), context.opened(new)
    moving = [part.running for part in residual.walk() if part.running and old in part.args[0].walk()]
    earlier = (part for first, _ in context.equalities for part in first.walk())
    moving += [part.running for part in earlier if part.running in value.variables and old in part.args[0].walk()]
    own = [arg.variable for part in residual.walk() if part.function and part.subject for arg in part.args]
    for running in (*moving, *own):
        if running is None or running == old.variable:
            continue
        if running in old.variables:
            raise StepError(f"{old} varies with {running.name}, so it cannot be given one value here")
        if running in value.variables and not context.fresh:
            raise StepError(
                f"earlier steps took {old} not to depend on {running.name}; "
                f'declare it with of="{running.name}", or define it in where='
            )
