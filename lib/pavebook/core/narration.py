"""A derivation in words: Markdown for each line, with its reason, its check and its value."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Protocol

from .checker.deadline import attempt
from .checking import Checked
from .expression import Term
from .line import Line
from .numbers import show
from .printer import latex
from .standing import Pedigree, library
from .steps import Consequence, Context, Step
from .units import factor, shown_unit, with_unit

VALUE_FIGURES = 6  # enough to see a rounding move the value


class Chain(Protocol):
    """What is needed of a derivation to tell it."""

    @property
    def opening(self) -> str: ...

    @property
    def context(self) -> Context: ...

    @property
    def steps(self) -> Sequence[Step]: ...

    @property
    def lines(self) -> Sequence[Line]: ...

    @property
    def checked(self) -> Checked: ...

    @property
    def pedigree(self) -> Pedigree: ...


def narrate(derivation: Chain, case: Mapping[str, float] | None = None, *, highlight: bool = False) -> list[str]:
    """A passage for the first line and one for each step. With a `case`, each gives the line's value."""
    evidence, contexts, lines = derivation.checked.evidence, derivation.checked.contexts, derivation.lines
    values = list(_values(derivation, case)) if case is not None else [""] * len(lines)
    passages = [
        _passage(f"**Start.** {derivation.opening}", lines[0], "", [], _holds(contexts[0], lines[0]) + values[0])
    ]
    for number, step in enumerate(derivation.steps, 1):
        marked = list(changed_parts(lines[number - 1].right, step.line.right)) if highlight else []
        lead = f"**Step {number}, {step.rule.kind}.** {step.why}"
        remark = (
            f"Check: {evidence[number - 1]} {_holds(contexts[number], step.line, contexts[number - 1])}{values[number]}"
        )
        if step.printed_in:
            remark = f"{remark.strip()} This line is in {step.printed_in}."
        passage = _passage(lead, step.line, "" if step.printed_in else step.label, marked, remark)
        if step.erratum:
            passage += (
                f"\n\n**Misprint.** {step.erratum.source.citation} has the line below, which fails the same check. "
                f"{step.erratum.note}\n\n$${step.erratum.printed.latex()}$$"
            )
        passages.append(passage)
    if derivation.steps:
        passages[-1] += f"\n\n{_closing(derivation.pedigree, contexts[-1])}"
    return passages


def conclusion(derivation: Chain) -> tuple[str, str]:
    """For a reader who skips the steps: the last line with its conditions, and the standing that `narrate` ends on."""
    line, context = derivation.lines[-1], derivation.checked.contexts[-1]
    return _passage("**Result.**", line, "", [], _holds(context, line)), _closing(derivation.pedigree, context)


def premises_of(step: Step) -> Sequence[Line]:
    """The equations that the step uses beside the line before."""
    return step.rule.premises if isinstance(step.rule, Consequence) else ()


def _holds(context: Context, line: Line, earlier: Context | None = None) -> str:
    """A bound on a coordinate alone, such as x > 0, says nothing of a line from which that coordinate has gone."""
    coordinates = {name for variable in context.symbols for name in variable.arguments}
    gone = coordinates - {variable.name for variable in context.opened(line.residual).variables}
    shown = [c for c in context.conditions if not {variable.name for variable in c.variables} <= gone]
    shown = list(context.conditions) if any(v.name in gone for c in shown for v in c.variables) else shown
    listed = " and ".join(f"${latex(condition)}$" for condition in shown)
    emphasis = "" if earlier and earlier.conditions == context.conditions else "**"
    return f"{emphasis}Only for {listed}.{emphasis} " if listed else ""


def _closing(pedigree: Pedigree, context: Context) -> str:
    trusted = library().on_trust(pedigree)
    reason = f"Taken on trust: {'; '.join(trusted)}." if trusted else "It rests on stated laws and definitions."
    caveats = [caveat for caveat in context.caveats if caveat not in trusted]
    assumed = f" On the way: {'; '.join(caveats)}." if caveats else ""
    return f'<span class="remark">**Standing: {library().of_result(pedigree)}.** {reason}{assumed}</span>'


def changed_parts(before: Term, after: Term) -> Iterator[Term]:
    """The smallest parts of `after` that account for its difference from `before`."""
    if before == after:
        return
    if _related(before, after):
        for pair in zip(before.args, after.args, strict=True):
            yield from changed_parts(*pair)
    elif after.head in ("+", "-") and after.args[0] == before:
        yield after.args[1]
    else:
        yield after


def _related(before: Term, after: Term) -> bool:
    alike = (before.head, before.function) == (after.head, after.function)
    return before == after or (alike and any(map(_related, before.args, after.args)))


def _passage(lead: str, line: Line, label: str, marked: list[Term], remark: str) -> str:
    notes = "; ".join(note for note in (label, f"in {line.units}" if line.units else "") if note)
    tag = rf" \qquad \text{{({notes})}}" if notes else ""
    passage = f"{lead}\n\n$${line.latex(marked)}{tag}$$"
    return f'{passage}\n\n<span class="remark">{remark.strip()}</span>' if remark.strip() else passage


def _values(derivation: Chain, case: Mapping[str, float]) -> Iterator[str]:
    known, last = derivation.context.values(case), None
    for line in derivation.lines:
        subject, value = line.left.subject, _value(line, known, derivation.context)
        if subject is None or subject in line.right.variables or not math.isfinite(value):
            yield ""
            continue
        unit = shown_unit(subject.unit, "SI")
        shown, moved = with_unit(show(value * factor(subject.unit, unit), VALUE_FIGURES), unit), ""
        if last and last[0] == subject and last[1]:
            change = 100 * (value / last[1] - 1)
            moved = " (unchanged)" if abs(change) < 1e-9 else f" ({'+' if change > 0 else ''}{show(change, 2)}%)"
        yield (f"Value: ${subject.typeset}$ = **{shown}**{moved}.")
        last = subject, value


def _value(line: Line, known: Mapping[str, object], context: Context) -> float:
    """NaN for a line that has no value to show: one with an unknown function, or an integral with no closed form."""
    if not line.left.subject or line.right.functions:
        return math.nan
    found = attempt(lambda: float(line.each_side(context.opened_in_calculus).evaluate(known)))
    return math.nan if found is None else found
