"""What the empirical design kinds share: reliability, serviceability, the Guide's working, and their figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..core.formula import Formula
from ..core.numbers import brief, show
from ..core.quantity import split_quantity
from ..core.record import Record
from ..core.symbols import Variable
from ..core.verdict import Cause
from ..display import sketch
from ..display.style import GREY, INK, RED, SOIL, new_figure
from ..inputs.fields import Measure
from ..inputs.model import Case, Part
from ..theory.road_test import design, formulas
from ..theory.road_test.formulas import S
from ..theory.road_test.sources import ACPA_HISTORY
from .axles import DESIGN_AXLES

STANDARD_AXLE = 80.068  # kN; 18 kip
FAILED = 1.5  # the serviceability at which both equations count a pavement as spent
TESTED_AXLES = 1.1e6
ACHIEVED = Variable("R", "reliability of this section", rounded="down")
# With no ceiling, so that too much traffic is told why no thickness will do.
AXLES = replace(DESIGN_AXLES, variable=replace(DESIGN_AXLES.variable, latex="W_d"), maximum=None)


@dataclass(frozen=True)
class Reliability(Measure):
    """Typed in per cent or as a fraction, and kept as a fraction. `levels` are the only ones, if a method has such."""

    variable: Variable = S.R
    levels: tuple[float, ...] = ()

    def typed(self, value: float) -> str:
        return f"{100 * value:g} %"

    @property
    def wanted(self) -> str:
        span = f"one of {', '.join(map(self.typed, self.levels))}" if self.levels else "from 50 % to below 100 %"
        return f"the reliability: {span}, with its per cent sign or as a fraction, such as '90 %' or '0.9'"

    def read(self, text: str) -> float:
        value = round(super().read(text), 12)
        if value > 1 and not split_quantity(text)[1]:
            raise ValueError(f"has no per cent sign, so it would mean {self.typed(value)}")
        if value >= 1:
            raise ValueError("is 100 % or more, and no pavement is certain to last")
        if value < 0.5:
            raise ValueError("is below 50 %, so the pavement would more likely fail than last")
        if self.levels and value not in self.levels:
            raise ValueError("is not a level for which the method has constants")
        return value


class GuideCase(Case):
    """The keys that the Guide's two equations share."""

    design_axles: Annotated[float | str, AXLES]
    reliability: Annotated[float, Reliability()]
    initial_serviceability: Annotated[float, Measure(S.p_0, usual=(3.5, 4.8), maximum=5)]
    terminal_serviceability: Annotated[float, Measure(S.p_t, maximum=5)]

    def conflicts(self) -> Iterator[str]:
        if self.terminal_serviceability >= self.initial_serviceability:
            yield (
                f"terminal_serviceability: {self.terminal_serviceability:g} is not below the initial_serviceability of "
                f"{self.initial_serviceability:g}, so the pavement would be worn out when new. Are they swapped?"
            )

    def begin(self, record: Record, axles: float) -> None:
        """Work what does not depend on the structure."""
        record.result("design_axles", AXLES.variable, axles, "Design axles")
        record.values["Z"] = deviate = design.deviate(self.reliability)
        record.section(
            "Reliability and serviceability",
            f"The design traffic is {show(axles)} standard axles of 18 kip. The logarithm of life is taken to be "
            f"normal. A reliability of {100 * self.reliability:g}% needs $Z_R$ = {show(deviate)}. Putting it back:",
        )
        record.apply(formulas.RELIABILITY)
        record.result("normal_deviate", S.Z, deviate)
        record.apply(formulas.LOSS)
        doubt_if_generous(record, self, high=("initial_serviceability",))
        if self.reliability > 0.5:  # at 50% the deviation has no effect
            doubt_if_generous(record, self, low=("standard_deviation",))
        if self.terminal_serviceability < FAILED:
            record.doubt(
                Cause.RANGE,
                f"terminal_serviceability is below {FAILED}, where the equation counts a pavement as spent.",
            )


def doubt_if_generous(
    record: Record, part: Part, high: Sequence[str] = (), low: Sequence[str] = (), prefix: str = ""
) -> None:
    """A fit believes any input. So one that leaves its usual range on the side that helps the design is a doubt."""
    for key in (*high, *low):
        field, value = part.field(key), getattr(part, key)
        if not isinstance(field, Measure) or field.usual is None or value is None:
            continue
        side, bound = ("above", field.usual[1]) if key in high else ("below", field.usual[0])
        if value > bound if key in high else value < bound:
            limit = record.text(bound, field.variable.unit)
            record.doubt(Cause.RANGE, f"{prefix}{key} is {side} {limit}, which is unusual and flatters the design.")


def put_back(record: Record, equation: Sequence[Formula], **at: float) -> None:
    """Show the axles that a trial structure carries, and leave the record's values as they are."""
    for formula in (*equation, formulas.ALLOWABLE_AXLES):
        at[formula.subject.name] = record.apply(formula, at=at)


def life(record: Record, equation: Sequence[Formula], axles: float) -> float:
    """The allowable axles of the structure in the record's values, and its chance of carrying `axles`."""
    for formula in equation:
        record.apply(formula)
    allowable = record.apply(formulas.ALLOWABLE_AXLES, "allowable_axles")
    deviate = record.apply(formulas.DEVIATE, title="Normal deviate of the design traffic", at={"W": axles})
    chance = record.apply(formulas.RELIABILITY, title="Reliability of this section", at={"Z": deviate})
    record.result("achieved_reliability", ACHIEVED, chance)
    return allowable


def too_much_traffic(record: Record, axles: float, greatest: str) -> str:
    """The fault, and the warnings so far, since an unusual input may be its real cause."""
    fault = (
        f"design_axles: no thickness can carry {show(axles)} axles: not even {greatest} does, at this reliability and "
        "loss of serviceability. Check the traffic, and the units of the support and the strength."
    )
    return " ".join([fault, *record.warnings])


def describe_tests(record: Record, axles: float, distance: str) -> None:
    record.cite(ACPA_HISTORY)
    record.section(
        "The tests behind the equation",
        "The equation is a fit to the AASHO Road Test, which ran from 1958 to 1960 at Ottawa, Illinois: one soil, one "
        "climate, one set of materials, and two years of ageing. Its terms for other soils and materials were added "
        "later. The Guide itself was not read: its equations are taken at second hand.",
        f"A test section that lasted took about {brief(TESTED_AXLES / 1e6)} million axle loads (an unconfirmed "
        f"figure). This case has {show(axles / TESTED_AXLES, 2)} times that number, in standard axles. {distance} "
        "Distance from the tests is no doubt in itself, since the method is meant to be used beyond them.",
    )


def section_sketch(record: Record, layers: Sequence[tuple[float, str, str]], unit: str, ground: str) -> Figure:
    """Layers to scale from the top down, each a thickness in `unit`, a fill and a label."""
    total = sum(thickness for thickness, _, _ in layers) or 1.0
    figure, axes = new_figure(height=max(1.7, 0.2 * len(layers)))
    axes.set_axis_off()
    top, pitch = 0.0, min(0.13, 1 / max(len(layers), 1))
    line = pitch
    for thickness, fill, text in layers:
        depth = thickness / total
        sketch.block(axes, (0, top - depth), 1, depth, fill)
        line = min(top - depth / 2, line - pitch)  # the labels of thin layers are moved apart
        axes.plot([1, 1.06], [top - depth / 2, line], color=GREY, lw=0.6)
        size = record.text(thickness, unit, rounded="" if len(layers) > 1 else "up")  # a lone one may be as required
        sketch.label(axes, (1.06, line), f"{size}, {text}", "right")
        top -= depth
    sketch.block(axes, (0, top - 0.3), 1, 0.3, SOIL)
    sketch.label(axes, (0.5, top - 0.15), ground, "on")
    if len(layers) > 1:
        sketch.dimension(axes, (-0.04, 0), (-0.04, -1), record.text(total, unit), "left")
    axes.set(xlim=(-0.3, 2.3), ylim=(min(-1.32, line - pitch), 0.08))
    return figure


def layer_fill(index: int) -> str:
    return ("#8d9199", "#c9ccd1", "#d8c9a0", "#c2b48c")[index and 1 + (index - 1) % 3]


def mark_case(axes: Axes, traffic: float, required: Any, given: Any) -> None:
    """On a chart of size against traffic."""
    axes.axvline(traffic, color=GREY, lw=0.9, ls=":", label="Design traffic")
    axes.plot(traffic, required, "o", color=INK, mfc="white", label="Required")
    if given is not None:
        axes.plot(traffic, given, "s", color=RED, ms=5, label="This section")
