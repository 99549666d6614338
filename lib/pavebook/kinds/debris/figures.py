"""The figures of the `debris` report."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREEN, GREY, INK, ORANGE, RED, SOIL, legend_below, new_figure
from .case import FlowImpact


def debris_sketch(record: Record[FlowImpact]) -> Figure:
    impact, case = record.outcome, record.outcome.case
    angle = case.impact_angle
    figure, (plan, section) = new_figure(2, height=2.3)
    sketch.drawing(plan, "Plan")
    along, normal = np.array([np.cos(angle), np.sin(angle)]), np.array([np.sin(angle), -np.cos(angle)])
    plan.add_patch(Polygon(np.array([-along, along, (-2.8, along[1]), (-2.8, -along[1])]), facecolor=SOIL))
    wall = [-along, along, along + 0.15 * normal, -along + 0.15 * normal]
    plan.add_patch(Polygon(wall, facecolor=CONCRETE, edgecolor=INK, lw=0.8))
    sketch.arrow(plan, (-2.6, 0), (-1.4, 0), BLUE, width=1.6)
    sketch.label(plan, (-2, 0), record.text(case.speed, "m/s"), colour=BLUE)
    sketch.label(plan, (-along[0], -along[1] - 0.15), f"wall at {record.text(angle, 'rad', 3)} to the flow", "below")
    sketch.arrow(plan, tuple(0.15 * normal), tuple(0.9 * normal), width=1.6)
    sketch.label(plan, tuple(0.9 * normal), record.text(impact.force, "kN"), "right", RED)
    plan.set(xlim=(-2.8, 2), ylim=(-1.35, 1.15))
    sketch.drawing(section, "Section through the wall")
    section.fill_between([-2.4, 0], 0, 1.3, color=SOIL)
    sketch.block(section, (0, 0), 0.3, 1.9, CONCRETE)
    section.plot([-2.4, 1], [0, 0], color=INK, lw=1.2)
    for level in np.linspace(0.1, 1.2, 5):
        sketch.arrow(section, (-0.7, level), (0, level))
    sketch.label(section, (-0.7, 0.65), record.text(impact.pressure, "kPa"), "left", RED)
    sketch.label(section, (-1.3, 1.3), f"on {record.text(impact.area, 'm^2')}")
    if case.flow_depth is not None:
        sketch.dimension(section, (0.5, 0), (0.5, 1.3), record.text(case.flow_depth, "m"), "right")
    section.set(xlim=(-2.6, 1.8), ylim=(-0.3, 2))
    return figure


def debris_force(record: Record[FlowImpact]) -> Figure:
    impact, case = record.outcome, record.outcome.case
    figure, axes = new_figure(height=2.5)
    angles = np.linspace(0, 90, 91)
    for share, colour, name in ((1.2, GREY, "20% faster"), (1, BLUE, "At the given speed"), (0.8, GREEN, "20% slower")):
        force = impact.force_at(np.radians(angles), share * case.speed)
        axes.plot(angles, record.scaled(force, "kN"), color=colour, label=name)
    if case.allowable_force is not None:
        axes.axhline(record.scaled(case.allowable_force, "kN"), color=ORANGE, lw=1, label="Allowable")
    here = np.degrees(case.impact_angle), record.scaled(impact.force, "kN")
    axes.plot(*here, "o", color=RED, label="This case", clip_on=False)
    axes.set(xlabel="Angle between the flow and the wall (°)", ylabel=record.label("Impact force", "kN"))
    axes.set(xlim=(0, 90), ylim=(0, None))
    legend_below(figure, 5)
    return figure
