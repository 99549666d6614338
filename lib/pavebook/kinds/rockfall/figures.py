"""The figures of the `rockfall` report."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREEN, GREY, INK, ORANGE, RED, SOIL, legend_below, new_figure
from ...solvers.impact import hertz_pulse
from ...theory.impact import formulas
from .case import RockImpact

ROCK = "#a39e96"


def rockfall_sketch(record: Record[RockImpact]) -> Figure:
    impact, case = record.outcome, record.outcome.case
    size, depth, angle = impact.diameter, impact.indentation, case.impact_angle
    thickness = case.cushion_thickness or max(size, 1.2 * depth)
    scale = max(size, thickness, depth)
    figure, axes = new_figure(height=2.3)
    sketch.drawing(axes)
    sketch.block(axes, (-2 * scale, -thickness), 4 * scale, thickness, SOIL)
    sketch.block(axes, (-2 * scale, -thickness - 0.3 * scale), 4 * scale, 0.3 * scale, CONCRETE)
    sketch.label(axes, (-1.5 * scale, -thickness - 0.15 * scale), "roof", "on")
    axes.add_patch(Circle((0, size / 2), size / 2, facecolor=ROCK, edgecolor=INK, lw=0.8))
    sunk = Circle((0, size / 2 - depth), size / 2, fill=False, edgecolor=INK, lw=0.8, ls="--")
    axes.add_patch(sunk)
    tail, head = ((-far * np.cos(angle), size / 2 + far * np.sin(angle)) for far in (size / 2 + 0.6 * scale, size / 2))
    sketch.arrow(axes, tail, head, width=1.6)
    motion = f"{record.text(impact.speed, 'm/s', 3)} at {record.text(angle, 'rad', 3)}"
    sketch.label(axes, tail, motion, colour=RED)
    sketch.label(
        axes, (size / 2, size * 0.6), f"{record.text(case.mass, 't')}, $D_r$ = {record.text(size, 'm', 3)}", "right"
    )
    sketch.dimension(axes, (-2.1 * scale, 0), (-2.1 * scale, -depth), f"sinks {record.text(depth, 'm', 3)}", "left")
    cushion = f"sand, {record.text(thickness, 'm')}" if case.cushion_thickness is not None else "deep sand"
    sketch.dimension(axes, (2.1 * scale, 0), (2.1 * scale, -thickness), cushion, "right")
    axes.set(
        xlim=(-3 * scale, 3 * scale), ylim=(-max(thickness + 0.3 * scale, depth) - 0.05 * scale, size + 0.85 * scale)
    )
    return figure


def rockfall_force(record: Record[RockImpact]) -> Figure:
    impact, case = record.outcome, record.outcome.case
    figure, (history, cushion) = new_figure(2, height=2.7)
    time, force = hertz_pulse(case.mass, impact.normal_speed, impact.hertz_force)
    history.plot(1000 * time, record.scaled(force, "kN"), color=BLUE, label="Elastic contact, deep cushion")
    if impact.impulse_force is not None and case.impact_duration is not None:
        peak = record.scaled(impact.impulse_force, "kN")
        history.plot(
            [0, 1000 * case.impact_duration], [peak, peak], color=GREEN, label="Impulse model: peak and duration"
        )
    history.set(xlabel="Time (ms)", ylabel=record.label("Force", "kN"), xlim=(0, None), ylim=(0, None))
    size = impact.diameter
    thickness = case.cushion_thickness or size
    thin = np.linspace(min(0.25 * size, 0.8 * thickness), size, 60)
    for formula, name, style in (
        (formulas.CUSHION_FACTOR, "Fitted", "-"),
        (formulas.SIMPLE_CUSHION_FACTOR, "Simplified", "--"),
    ):
        factors = np.append(formula.evaluate(T_c=thin, D=size), [1, 1])
        forces = formulas.IMPACT_FORCE.evaluate(alpha=factors, P=impact.hertz_force)
        span = np.append(thin, [size, max(1.5 * size, 1.1 * thickness)])
        cushion.plot(record.scaled(span, "m"), record.scaled(forces, "kN"), style, color=GREY, label=f"{name} factor")
    if case.allowable_force is not None:
        cushion.axhline(record.scaled(case.allowable_force, "kN"), color=ORANGE, lw=1, label="Allowable")
    here = thickness if case.cushion_thickness is not None else 1.25 * size
    cushion.plot(record.scaled(here, "m"), record.scaled(impact.force, "kN"), "o", color=RED, label="This case")
    cushion.set(
        xlabel=record.label("Cushion thickness", "m"), ylabel=record.label("Impact force", "kN"), ylim=(0, None)
    )
    legend_below(figure, 3)
    return figure
