"""The figures of the `seismic` report."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, ORANGE, RED, legend_below, new_figure
from ...solvers.earthquake import exact_pressure, spectrum
from ...theory.earthquake import formulas
from ...theory.impact.formulas import GRAVITY

WATER = "#d6e6f5"


def seismic_sketch(record: Record) -> Figure:
    parts = [
        draw for draw, there in ((_structure, "k_h" in record.values), (_motion, "motion" in record.details)) if there
    ]
    figure, grid = new_figure(len(parts), height=2.1, squeeze=False)
    for draw, axes in zip(parts, grid[0], strict=True):
        draw(axes, record)
    return figure


def seismic_figures(record: Record) -> Iterator[tuple[Figure, str]]:
    """Each figure that the case has the inputs for, with its caption."""
    if "H_w" in record.values:
        yield (
            water_pressure(record),
            "Westergaard's parabola beside the exact series for incompressible water, whose force is 7% less.",
        )
    if "motion" in record.details:
        yield response_spectrum(record), "The elastic response spectrum of the record."
    elif "H_w" not in record.values:
        yield inertia_force(record), "The inertia force is in proportion to the seismic coefficient."


def _structure(axes: Axes, record: Record) -> None:
    values = record.values
    depth = values.get("H_w", 0.0)
    top = max(1.12 * depth, 2 * values.get("h_G", 0.0)) or 1.0
    centre, side = values.get("h_G", top / 2), 0.45 * top
    sketch.drawing(axes)
    sketch.block(axes, (0, 0), side, top, CONCRETE)
    axes.plot([-1.1 * top, 1.3 * top], [0, 0], color=INK, lw=1.2)
    sketch.arrow(axes, (side, -0.07 * top), (0, -0.07 * top), INK)
    sketch.label(axes, (side / 2, -0.08 * top), f"ground accelerates at {values['k_h']:g} g", "below")
    if "F_i" in values:
        axes.plot(side / 2, centre, "o", color=RED, ms=4)
        sketch.arrow(axes, (side / 2, centre), (side + 0.3 * top, centre), width=1.6)
        sketch.label(axes, (side + 0.3 * top, centre), record.text(values["F_i"], "kN"), "right", RED)
    if "h_G" in values:
        sketch.dimension(axes, (side + 0.1 * top, 0), (side + 0.1 * top, centre), record.text(centre, "m"), "right")
    if depth:
        below = np.linspace(0, 1, 50) ** 2
        axes.fill_between([-1.1 * top, 0], 0, depth, color=WATER)
        axes.fill_betweenx(depth * (1 - below), -0.3 * top * np.sqrt(below), 0, facecolor="white", edgecolor=BLUE)
        sketch.arrow(axes, (-0.4 * top, values["h_w"]), (0, values["h_w"]), BLUE, width=1.6)
        sketch.label(axes, (-0.4 * top, values["h_w"]), record.text(values["F_w"], "kN/m", 3), "left", BLUE)
        sketch.label(axes, (-0.55 * top, depth), f"water, {record.text(depth, 'm')} deep")
    axes.set(xlim=(-1.15 * top, 1.4 * top), ylim=(-0.25 * top, 1.08 * top))


def _motion(axes: Axes, record: Record) -> None:
    motion = record.details["motion"]
    axes.plot(motion.time, record.scaled(motion.acceleration, "m/s^2"), color=INK, lw=0.6)
    axes.set(xlabel="Time (s)", ylabel=record.label("Ground acceleration", "m/s^2"), xlim=(0, motion.time[-1]))


def water_pressure(record: Record) -> Figure:
    values = record.values
    share = np.linspace(0, 1, 80) ** 2
    depth = share * values["H_w"]
    figure, axes = new_figure(height=2.5)
    for pressure, colour, style, name in (
        (formulas.WATER_PRESSURE.evaluate(values, y=depth), BLUE, "-", "Westergaard's parabola"),
        (values["k_h"] * values["gamma_w"] * values["H_w"] * exact_pressure(share), GREY, "--", "Exact series"),
    ):
        axes.plot(record.scaled(pressure, "kPa"), record.scaled(depth, "m"), style, color=colour, label=name)
    axes.set(xlabel=record.label("Hydrodynamic pressure", "kPa"), ylabel=record.label("Depth", "m"))
    axes.set(xlim=(0, None), ylim=(record.scaled(values["H_w"], "m"), 0))
    legend_below(figure)
    return figure


def response_spectrum(record: Record) -> Figure:
    values = record.values
    own = values.get("T", 1.0)
    periods = np.union1d(np.geomspace(min(0.05, own), max(5, own), 120), [own])
    found = spectrum(record.details["motion"], periods, values["zeta"])
    figure, panels = new_figure(3, height=2.6)
    contents = (
        ("Acceleration", found.acceleration, "m/s^2"),
        ("Velocity", found.velocity, "m/s"),
        ("Displacement", found.displacement, "m"),
    )
    for axes, (name, peaks, unit) in zip(panels, contents, strict=True):
        shown = record.scaled(peaks, unit)
        axes.semilogx(periods, shown, color=BLUE, label=f"Damping {100 * values['zeta']:g}%")
        if "T" in values:
            axes.plot(own, shown[periods == own], "o", color=RED, label="The structure")
        axes.xaxis.set_major_formatter(FormatStrFormatter("%g"))
        axes.set(xlabel="Period (s)", ylabel=record.label(name, unit))
    if "k_h" in values:
        panels[0].axhline(
            record.scaled(values["k_h"] * GRAVITY, "m/s^2"), color=ORANGE, lw=1, label="Seismic coefficient"
        )
    for axes in panels:
        axes.set_ylim(bottom=0)
    legend_below(figure)
    return figure


def inertia_force(record: Record) -> Figure:
    values = record.values
    span = np.array([0, 2 * values["k_h"]])
    figure, axes = new_figure(height=2.2)
    axes.plot(span, record.scaled(formulas.INERTIA.evaluate(values, k_h=span), "kN"), color=BLUE)
    if "P_a" in values:
        axes.axhline(record.scaled(values["P_a"], "kN"), color=ORANGE, lw=1, label="Allowable")
    axes.plot(values["k_h"], record.scaled(values["F_i"], "kN"), "o", color=RED, label="This case")
    axes.set(xlabel="Seismic coefficient", ylabel=record.label("Inertia force", "kN"), xlim=span, ylim=(0, None))
    legend_below(figure)
    return figure
