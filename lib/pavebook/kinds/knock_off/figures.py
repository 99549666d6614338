"""The figures of the `knock-off` report."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, PALE_BLUE, RED, SOIL, legend_below, new_figure


def draw_block(axes: Axes, v: Mapping[str, float], labels: Mapping[str, str]) -> None:
    """The block, the stone's passive wedge and the buckled pavement. `labels` names F, P, P_g, l, t and H."""
    stone, top, length = v["H"], v["H"] + v["t"], v["l"]
    wedge = stone * np.tan(np.pi / 4 + v["phi"] / 2)
    far, block = max(1.1 * length, 1.5 * wedge, 4 * top), 0.7 * top
    sketch.drawing(axes)
    axes.fill([0, far, far, 0], [0, 0, stone, stone], color=SOIL, lw=0)
    axes.fill([0, wedge, 0], [0, stone, stone], facecolor=PALE_BLUE, edgecolor=GREY, lw=0.6)
    x = np.linspace(0, far, 200)
    lift = 0.25 * top * np.sin(np.pi * np.minimum(x / length, 1))
    axes.fill_between(x, stone + lift, top + lift, facecolor="#b5b5b5", edgecolor=INK, lw=0.6)
    sketch.block(axes, (-block, 0), block, top, CONCRETE)
    sketch.block(axes, (-block, -0.4 * top), block, 0.4 * top, CONCRETE)
    axes.plot(0, 0, "o", color=INK, ms=4)
    sketch.label(axes, (0, -0.12 * top), "pivot", "right")
    sketch.arrow(axes, (-block - 0.7 * top, v["h_F"]), (-block, v["h_F"]), width=1.8)
    sketch.label(axes, (-block - 0.7 * top, v["h_F"]), labels["F"], "left", RED)
    for arm, reach in (("h_a", 0.5), ("h_g", 0.3)):
        sketch.arrow(axes, (reach * top, v[arm]), (0, v[arm]), BLUE, width=1.5)
    sketch.label(axes, (0, 1.28 * top), labels["P"], "on", BLUE)
    sketch.label(axes, (max(0.7 * wedge, 0.35 * top), v["h_g"]), labels["P_g"], "right", BLUE)
    sketch.dimension(axes, (0, 1.55 * top), (length, 1.55 * top), labels["l"])
    sketch.label(axes, (far, stone + v["t"] / 2), labels["t"], "right")
    sketch.label(axes, (far, stone / 2), labels["H"], "right")
    axes.set(xlim=(-block - 0.8 * top, far), ylim=(-0.45 * top, 1.85 * top))


def knock_off_sketch(record: Record) -> Figure:
    v = record.values
    figure, axes = new_figure(height=1.8)
    labels = {name: record.text(v[name], "kN/m") for name in ("F", "P", "P_g")}
    names = {"l": "buckling length", "t": "pavement", "H": "stone"}
    draw_block(axes, v, labels | {name: f"{text} {record.text(v[name], 'm', 3)}" for name, text in names.items()})
    return figure


def buckling_curves(record: Record) -> Figure:
    figure, axes = new_figure(height=2.5)
    ratio = np.linspace(0.4, 2.4, 120)
    for (speed, v), colour in zip(record.details["loadings"].items(), (BLUE, RED), strict=False):
        lengths, loads = record.scaled(ratio * v["l"], "m"), record.scaled(v["P"] * (ratio**2 + ratio**-2) / 2, "kN/m")
        axes.plot(lengths, loads, color=colour, label=f"{speed.capitalize()} loading" if speed else None)
        axes.plot(record.scaled(v["l"], "m"), record.scaled(v["P"], "kN/m"), "o", color=colour)
    axes.set(xlabel=record.label("Half-length of the wave", "m"), ylabel=record.label("Load to buckle", "kN/m"))
    axes.set(ylim=(0, None))
    legend_below(figure)
    return figure
