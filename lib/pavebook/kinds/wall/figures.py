"""The figures of the `wall` report."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, PALE_BLUE, RED, SOIL, legend_below, new_figure
from . import stability
from .stability import Section, Stability


def draw_wall(axes: Axes, wall: stability.Wall, state: dict[str, float], scale: float) -> float:
    """`draw_section` for one of `wall.states`."""
    return draw_section(axes, wall, Section.of(state), scale)


def draw_section(axes: Axes, wall: stability.Wall, section: Section, scale: float) -> float:
    """The section, its thrust and its base pressure at `scale` metres per kPa. Returns where the fill ends."""
    width, height, base = section.width, section.height, section.base_thickness
    back = section.toe_length + section.stem_thickness
    far = width + 0.45 * height
    crest = min(back + wall.run, far) if wall.run else far
    top = height + (crest - back) * np.tan(section.backfill_slope)
    axes.fill([back, back, crest, far, far], [0, height, top, top, 0], color=SOIL, lw=0)
    axes.fill(
        [-0.2 * height, back, back, -0.2 * height], [0, 0, section.embedment, section.embedment], color=SOIL, lw=0
    )
    axes.plot([-0.2 * height, far], [0, 0], color=GREY, lw=0.6)
    axes.fill(
        [0, width, width, back, back, back - section.stem_top_thickness, section.toe_length, 0],
        [0, 0, base, base, height, height, base, base],
        facecolor=CONCRETE,
        edgecolor=INK,
        lw=0.8,
    )
    axes.plot([width, width], [base, section.back_height], color=GREY, ls="--", lw=0.8)
    if section.water_height:
        axes.plot([back, far], [section.water_height] * 2, color=BLUE, lw=1)
        axes.plot(far - 0.05 * height, section.water_height + 0.02 * height, "v", color=BLUE, ms=4)
    if section.surcharge and (crest < far or not wall.run):
        for x in np.linspace(crest if wall.run else back, far, 8):
            level = height + (min(x, crest) - back) * np.tan(section.backfill_slope)
            sketch.arrow(axes, (x, level + 0.07 * height), (x, level))
    reach, lean = 0.3 * height, section.thrust_inclination
    tail = (width + reach * np.cos(lean), section.thrust_height + reach * np.sin(lean))
    sketch.arrow(axes, tail, (width, section.thrust_height), width=1.8)
    if section.standing:
        x = np.array([0, 0, 1, 1]) * min(width, 3 * (width / 2 - section.eccentricity))
        pressures = -scale * np.array([0, section.peak_pressure, section.least_pressure, 0])
        axes.fill(
            x if section.resultant_from_toe <= width / 2 else width - x,
            pressures,
            facecolor=PALE_BLUE,
            edgecolor=BLUE,
            lw=0.8,
        )
    axes.plot([width / 3, 2 * width / 3], [0, 0], color=BLUE, lw=3, solid_capstyle="butt")
    slant = reach / np.hypot(section.horizontal_load, section.vertical_load)
    tail = (section.resultant_from_toe + slant * section.horizontal_load, slant * section.vertical_load)
    sketch.arrow(axes, tail, (section.resultant_from_toe, 0), INK, width=1.4)
    return float(far)


def wall_sketch(record: Record[Stability]) -> Figure:
    wall, section = record.outcome.wall, record.outcome.section
    width, height, standing = section.width, section.height, section.standing
    figure, axes = new_figure(height=2.7)
    sketch.drawing(axes)
    far = draw_section(axes, wall, section, 0.2 * height / section.peak_pressure if standing else 0)
    sketch.dimension(axes, (-0.25 * height, 0), (-0.25 * height, height), record.text(height, "m"), "left")
    sketch.dimension(
        axes, (0, -0.27 * height), (width, -0.27 * height), f"B = {record.text(width, 'm', rounded='up')}", "below"
    )
    sketch.label(axes, (width + 0.3 * height, section.thrust_height), record.text(section.thrust, "kN/m"), "right", RED)
    back = section.toe_length + section.stem_thickness
    sketch.label(axes, (back, 0.36 * height), f"$V_b$ = {record.text(section.vertical_load, 'kN/m')}", "right")
    if section.surcharge:
        sketch.label(
            axes, (far, section.back_height + 0.04 * height), record.text(section.surcharge, "kPa"), "right", RED
        )
    if standing:
        x, side = (0, "left") if section.resultant_from_toe <= width / 2 else (width, "right")
        sketch.label(axes, (x, -0.13 * height), record.text(section.peak_pressure, "kPa"), side, BLUE)
    axes.update_datalim([(-0.5 * height, -0.38 * height), (far + 0.3 * height, section.back_height + 0.12 * height)])
    axes.margins(0.01)
    return figure


def width_curves(record: Record[Stability]) -> Figure:
    wall, width = record.outcome.wall, record.outcome.section.width
    widths = wall.widths[wall.widths <= max(1.4 * width, 1.3 * record.outcome.section.height)]
    figure, axes = new_figure(height=2.7)
    for name, values in wall.utilisations(widths).items():
        if name != "bearing" or not wall.from_chart:
            axes.plot(record.scaled(widths, "m"), np.minimum(values, 10), label=stability.CHECKS[name])
    axes.axhline(1, color=INK, lw=0.8)
    axes.axvline(record.scaled(width, "m"), color=GREY, ls="--", lw=0.8)
    axes.set(xlabel=record.label("Width of the base", "m"), ylabel="Demand over limit", ylim=(0, 2))
    legend_below(figure, 5)
    return figure
