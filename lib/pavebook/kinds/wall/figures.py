"""The figures of the `wall` report."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, PALE_BLUE, RED, SOIL, legend_below, new_figure
from . import stability


def draw_wall(axes: Axes, wall: stability.Wall, state: dict[str, float], scale: float) -> float:
    """The section, its thrust and its base pressure at `scale` metres per kPa. Returns where the fill ends."""
    v = state
    width, height, back, base = v["B"], v["H"], v["L_t"] + v["t_s"], v["t_b"]
    far = width + 0.45 * height
    crest = min(back + wall.run, far) if wall.run else far
    top = height + (crest - back) * np.tan(v["beta"])
    axes.fill([back, back, crest, far, far], [0, height, top, top, 0], color=SOIL, lw=0)
    axes.fill([-0.2 * height, back, back, -0.2 * height], [0, 0, v["D_f"], v["D_f"]], color=SOIL, lw=0)
    axes.plot([-0.2 * height, far], [0, 0], color=GREY, lw=0.6)
    axes.fill(
        [0, width, width, back, back, back - v["t_t"], v["L_t"], 0],
        [0, 0, base, base, height, height, base, base],
        facecolor=CONCRETE,
        edgecolor=INK,
        lw=0.8,
    )
    axes.plot([width, width], [base, v["H_v"]], color=GREY, ls="--", lw=0.8)
    if v["q"] and (crest < far or not wall.run):
        for x in np.linspace(crest if wall.run else back, far, 8):
            level = height + (min(x, crest) - back) * np.tan(v["beta"])
            sketch.arrow(axes, (x, level + 0.07 * height), (x, level))
    reach = 0.3 * height
    tail = (width + reach * np.cos(v["delta"]), v["y_a"] + reach * np.sin(v["delta"]))
    sketch.arrow(axes, tail, (width, v["y_a"]), width=1.8)
    if v["e_B"] < width / 2:
        x = np.array([0, 0, 1, 1]) * min(width, 3 * (width / 2 - v["e_B"]))
        pressures = -scale * np.array([0, v["q_max"], v["q_min"], 0])
        axes.fill(x if v["d"] <= width / 2 else width - x, pressures, facecolor=PALE_BLUE, edgecolor=BLUE, lw=0.8)
    axes.plot([width / 3, 2 * width / 3], [0, 0], color=BLUE, lw=3, solid_capstyle="butt")
    slant = reach / np.hypot(v["P_h"], v["V"])
    sketch.arrow(axes, (v["d"] + slant * v["P_h"], slant * v["V"]), (v["d"], 0), INK, width=1.4)
    return float(far)


def wall_sketch(record: Record) -> Figure:
    v = record.details.get("contact", record.values)
    width, height, standing = v["B"], v["H"], v["e_B"] < v["B"] / 2
    figure, axes = new_figure(height=2.7)
    sketch.drawing(axes)
    far = draw_wall(axes, record.details["wall"], v, 0.2 * height / v["q_max"] if standing else 0)
    sketch.dimension(axes, (-0.25 * height, 0), (-0.25 * height, height), record.text(height, "m"), "left")
    sketch.dimension(axes, (0, -0.27 * height), (width, -0.27 * height), f"B = {record.text(width, 'm')}", "below")
    sketch.label(axes, (width + 0.3 * height, v["y_a"]), record.text(v["P_a"], "kN/m"), "right", RED)
    sketch.label(axes, (v["L_t"] + v["t_s"], 0.36 * height), f"V = {record.text(v['V'], 'kN/m')}", "right")
    if v["q"]:
        sketch.label(axes, (far, v["H_v"] + 0.04 * height), record.text(v["q"], "kPa"), "right", RED)
    if standing:
        x, side = (0, "left") if v["d"] <= width / 2 else (width, "right")
        sketch.label(axes, (x, -0.13 * height), record.text(v["q_max"], "kPa"), side, BLUE)
    axes.update_datalim([(-0.5 * height, -0.38 * height), (far + 0.3 * height, v["H_v"] + 0.12 * height)])
    axes.margins(0.01)
    return figure


def width_curves(record: Record) -> Figure:
    wall, width = record.details["wall"], record.values["B"]
    widths = wall.widths[wall.widths <= max(1.4 * width, 1.3 * record.values["H"])]
    figure, axes = new_figure(height=2.7)
    for name, values in wall.utilisations(widths).items():
        if name != "bearing" or "N_gamma" not in wall.given:
            axes.plot(record.scaled(widths, "m"), np.minimum(values, 10), label=stability.CHECKS[name])
    axes.axhline(1, color=INK, lw=0.8)
    axes.axvline(record.scaled(width, "m"), color=GREY, ls="--", lw=0.8)
    axes.set(xlabel=record.label("Width of the base", "m"), ylabel="Demand over limit", ylim=(0, 2))
    legend_below(figure, 5)
    return figure
