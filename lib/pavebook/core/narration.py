"""A derivation in words: Markdown for each line, with its reason, its check and its value."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Protocol

from .expression import Term
from .line import Line
from .numbers import show
from .steps import Context, Step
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

    def check(self) -> list[str]: ...


def narrate(derivation: Chain, case: Mapping[str, float] | None = None, *, highlight: bool = False) -> list[str]:
    """A passage for the first line and one for each step. With a `case`, each gives the line's value."""
    evidence, lines = derivation.check(), derivation.lines
    values = list(_values(derivation, case)) if case is not None else [""] * len(lines)
    passages = [_passage(f"**Start.** {derivation.opening}", lines[0], "", [], values[0])]
    for number, step in enumerate(derivation.steps, 1):
        marked = list(changed_parts(lines[number - 1].right, step.line.right)) if highlight else []
        lead = f"**Step {number}, {step.rule.kind}.** {step.why}"
        passage = _passage(lead, step.line, step.label, marked, f"Check: {evidence[number - 1]} {values[number]}")
        if step.erratum:
            passage += (
                f"\n\n**Misprint.** {step.erratum.source.citation} has the line below, which fails the same check. "
                f"{step.erratum.note}\n\n$${step.erratum.printed.latex()}$$"
            )
        passages.append(passage)
    return passages


def changed_parts(before: Term, after: Term) -> Iterator[Term]:
    """The smallest parts of `after` that account for its difference from `before`."""
    if before == after:
        return
    if (
        before.head == after.head
        and after.args
        and any(_related(*pair) for pair in zip(before.args, after.args, strict=True))
    ):
        for pair in zip(before.args, after.args, strict=True):
            yield from changed_parts(*pair)
    elif after.head in ("+", "-") and after.args[0] == before:
        yield after.args[1]
    else:
        yield after


def _related(before: Term, after: Term) -> bool:
    return before == after or (
        before.head == after.head and any(_related(*pair) for pair in zip(before.args, after.args, strict=True))
    )


def _passage(lead: str, line: Line, label: str, marked: list[Term], remark: str) -> str:
    notes = "; ".join(note for note in (label, f"in {line.units}" if line.units else "") if note)
    tag = rf" \qquad \text{{({notes})}}" if notes else ""
    passage = f"{lead}\n\n$${line.latex(marked)}{tag}$$"
    return f'{passage}\n\n<span class="remark">{remark.strip()}</span>' if remark.strip() else passage


def _values(derivation: Chain, case: Mapping[str, float]) -> Iterator[str]:
    known, last = derivation.context.values(case), None
    for line in derivation.lines:
        subject = line.left.variable
        if subject is None or subject in line.right.variables:
            yield ""
            continue
        value = float(line.evaluate(known))
        unit = shown_unit(subject.unit, "SI")
        shown, moved = with_unit(show(value * factor(subject.unit, unit), VALUE_FIGURES), unit), ""
        if last and last[0] == subject and last[1]:
            change = 100 * (value / last[1] - 1)
            moved = " (unchanged)" if abs(change) < 1e-9 else f" ({'+' if change > 0 else ''}{show(change, 2)}%)"
        yield (f"Value: ${subject.typeset}$ = **{shown}**{moved}.")
        last = subject, value
