"""The figures of the `traffic` report."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, RED, legend_below, new_figure
from ...solvers import influence
from .case import Traffic, TrafficCase

MOST_LABELS = 6


def beam(axes: Axes, span: float) -> None:
    """A simple span with its top at level zero."""
    sketch.drawing(axes)
    sketch.block(axes, (0, -0.03 * span), span, 0.03 * span, CONCRETE)
    for x in (0, span):
        axes.fill(x + span * np.array([0, -0.015, 0.015]), -span * np.array([0.03, 0.055, 0.055]), color=INK, lw=0)


def span_sketch(record: Record[Traffic]) -> Figure:
    case, peak, uniform = record.outcome.case, record.outcome.moment, record.outcome.uniform_load
    span = case.span
    figure, axes = new_figure(height=2.3)
    beam(axes, span)
    level = 0.025 * span if uniform else 0.0
    if level:
        axes.fill_between([0, span], 0, level, color=BLUE, alpha=0.2, lw=0)
        sketch.label(axes, (span, level / 2), record.text(uniform, "kN/m", 3), "right", BLUE)
    loads = peak.train.loads / case.dynamic_factor
    acting = np.flatnonzero((peak.positions >= 0) & (peak.positions <= span))
    crowded = bool((np.abs(np.diff(peak.positions[acting])) < 0.12 * span).any())
    for order, number in enumerate(acting):
        # Close axles take arrows of different lengths, so that their labels clear one another.
        step = order % 3 if crowded and len(acting) <= MOST_LABELS else 1
        x, top = peak.positions[number], level + span * (0.05 + 0.04 * step)
        sketch.arrow(axes, (x, top), (x, level), RED if number == peak.axle else GREY, width=1.4)
        if len(acting) <= MOST_LABELS or number == peak.axle:
            sketch.label(axes, (x, top), record.text(loads[number], "kN", 3))
    sketch.dimension(axes, (0, -0.075 * span), (peak.x, -0.075 * span), f"x = {record.text(peak.x, 'm')}", "below")
    sketch.dimension(axes, (0, -0.125 * span), (span, -0.125 * span), f"$L_s$ = {record.text(span, 'm')}", "below")
    axes.set(xlim=(-0.1 * span, 1.16 * span), ylim=(-0.16 * span, 0.21 * span))
    return figure


def envelope_figure(record: Record[Traffic], case: TrafficCase | None = None) -> Figure:
    """`case` is not needed: the outcome holds it."""
    traffic, span = record.outcome, (case or record.outcome.case).span
    x, peak = np.linspace(0, span, 401), traffic.moment
    found, along = traffic.envelope(x), record.scaled(x, "m")
    instant = influence.moment_line(span, x[:, None], peak.positions) @ peak.train.loads + traffic.uniform_moment(x)
    figure, (moment, shear) = new_figure(2)
    moment.plot(along, record.scaled(found.moment, "kN*m"), color=BLUE, label="Envelope")
    moment.plot(
        along, record.scaled(instant, "kN*m"), "--", color=RED, lw=1, label="Diagram when the moment is greatest"
    )
    moment.plot(record.scaled(peak.x, "m"), record.scaled(peak.value, "kN*m"), "o", color=RED, ms=4)
    high, low = (record.scaled(part, "kN") for part in found[1:])
    shear.fill_between(along, low, high, color=BLUE, alpha=0.12, lw=0)
    shear.plot(along, high, along, low, color=BLUE)
    shear.axhline(0, color=INK, lw=0.6)
    moment.set(xlabel=record.label("Section", "m"), ylabel=record.label("Moment", "kN*m"))
    shear.set(xlabel=record.label("Section", "m"), ylabel=record.label("Shear", "kN"))
    legend_below(figure)
    return figure
