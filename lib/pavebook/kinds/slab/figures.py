"""The figures of the `slab` report."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREEN, GREY, INK, RED, new_figure
from ...theory.westergaard import formulas
from .case import Slab


def slab_sketch(record: Record[Slab]) -> Figure:
    """A section and a plan, each to scale."""
    figure, (section, plan) = new_figure(2, height=2.15, width_ratios=[2.1, 1])
    _section(section, record)
    load_positions(plan, record.outcome.contact_radius, record.outcome.stiffness_radius)
    return figure


def _section(axes: Axes, record: Record[Slab]) -> None:
    slab = record.outcome
    r, h, l = slab.contact_radius, slab.thickness, slab.stiffness_radius
    half = max(1.6 * l, 1.5 * r, 3 * h)
    gap = 0.2 * half
    sketch.drawing(axes, "Section")
    sketch.block(axes, (-half, -h), 2 * half, h, CONCRETE)
    sketch.springs(axes, np.linspace(-0.94 * half, 0.94 * half, 17), -h, -h - gap)
    sketch.pressure(axes, -r, r, 0, gap)
    sketch.label(axes, (0, gap), f"P = {record.text(slab.load, 'N')} on r = {record.text(r, 'mm')}", colour=RED)
    sketch.dimension(axes, (1.04 * half, -h), (1.04 * half, 0), f"h = {record.text(h, 'mm')}", "right")
    sketch.label(axes, (half, -h - 0.7 * gap), f"K = {record.text(slab.subgrade_reaction, 'N/mm^3')}", "right")
    sketch.dimension(axes, (0, -h - 1.3 * gap), (l, -h - 1.3 * gap), f"$l$ = {record.text(l, 'mm')}", "below")
    axes.plot([0, 0], [0, -h - 1.5 * gap], color=INK, lw=0.5, ls="-.")
    axes.set(xlim=(-1.02 * half, 1.75 * half), ylim=(-h - 2.1 * gap, 1.7 * gap))


def load_positions(axes: Axes, r: float, l: float) -> None:
    """The three positions of the wheel, with a circle of radius l round the interior one."""
    side = max(4.4 * l, 9 * r)
    sketch.drawing(axes, "Plan")
    sketch.block(axes, (0, 0), 1.25 * side, side, CONCRETE)
    centres = {"interior": (0.62 * side, 0.62 * side), "edge": (0.85 * side, r), "corner": (r, r)}
    for name, (x, y) in centres.items():
        axes.add_patch(Circle((x, y), r, color=RED, lw=0))
        if name == "interior":
            sketch.label(axes, (x, y + max(l, r)), name)
        else:
            sketch.label(axes, (x + r, y + 0.03 * side), name, "right")
    axes.add_patch(Circle(centres["interior"], l, fill=False, color=GREY, ls="--", lw=0.7))
    sketch.label(axes, (centres["interior"][0] + l, centres["interior"][1]), "$l$", "right", GREY)
    axes.set(xlim=(-0.01 * side, 1.26 * side), ylim=(-0.01 * side, 1.01 * side))


def stress_against_thickness(record: Record[Slab]) -> Figure:
    slab = record.outcome
    marked = [slab.thickness]
    if slab.required_thickness is not None:
        marked.append(slab.required_thickness)
    thickness = np.linspace(0.7 * min(marked), 1.4 * max(marked), 120)
    x = record.scaled(thickness, "mm")
    figure, axes = new_figure()
    for formula, name, colour, line in (
        (formulas.EDGE_STRESS_1948, "Free edge, 1948 formula", RED, "--"),
        (formulas.EDGE_STRESS, "Edge, manual", RED, "-"),
        (formulas.CORNER_STRESS, "Corner", GREEN, "--"),
        (formulas.INTERIOR_STRESS, "Interior, manual", BLUE, "-"),
    ):
        axes.plot(x, record.scaled(slab.stress(formula, thickness), "MPa"), line, color=colour, label=name)
        axes.plot(
            record.scaled(slab.thickness, "mm"),
            record.scaled(slab.stress(formula, slab.thickness), "MPa"),
            "o",
            color=colour,
            ms=4,
        )
    if slab.allowable_stress is not None:
        axes.axhline(record.scaled(slab.allowable_stress, "MPa"), color=INK, lw=1, label="Allowable")
    for mark, name, line in zip(marked, ("This slab", "Required"), (":", "-."), strict=False):
        axes.axvline(record.scaled(mark, "mm"), color=GREY, lw=0.9, ls=line, label=f"{name}, {record.text(mark, 'mm')}")
    axes.set(xlabel=record.label("Slab thickness", "mm"), ylabel=record.label("Bending stress", "MPa"), ylim=(0, None))
    figure.legend(loc="outside right upper")
    return figure
