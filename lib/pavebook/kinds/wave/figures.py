"""The figures of the `wave` report."""

from collections.abc import Callable, Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREEN, GREY, INK, RED, SOIL, legend_below, new_figure
from ...solvers import airy
from ...theory.waves import pile

WATER = "#dcebf7"


def draw_caisson(axes: Axes, values: Mapping[str, float], pressure: Callable[[str], str]) -> None:
    """The section to scale, with its pressure diagram. `pressure` gives the label for a symbol such as "p_1"."""
    depth, base, berm, crest, wet = (values[name] for name in ("h", "h_base", "d", "h_c", "h_w"))
    height = base + crest
    width, shelf = values.get("B", height), values.get("B_M", height / 2)
    foot = shelf + 1.5 * (depth - berm)
    left, right = -max(foot, 1.2 * height) - 0.15 * height, width + 0.3 * height + 1.5 * (depth - base)
    axes.fill_between([left, right], -depth, 0, color=WATER, lw=0)
    mound = [(-foot, -depth), (-shelf, -berm), (0, -berm), (0, -base), (width + 0.2 * height, -base), (right, -depth)]
    axes.fill(*zip(*mound, strict=True), facecolor=SOIL, edgecolor=GREY, lw=0.6)
    axes.plot([left, right], [-depth, -depth], color=INK, lw=1.2)
    sketch.block(axes, (0, -base), width, height, CONCRETE)
    scale = 0.4 * height / values["p_1"]
    face = {"p_3": -base, "p_1": 0, "p_4": wet}
    x = [-scale * values[name] for name in face]
    axes.fill([0, *x, 0], [-base, *face.values(), wet], facecolor=RED, edgecolor=RED, alpha=0.3)
    for (name, level), tail, side in zip(face.items(), x, ("left", "left", "above"), strict=True):
        sketch.arrow(axes, (tail, level), (0, level))
        sketch.label(axes, (tail, level), pressure(name), side, RED)
        axes.texts[-1].set_bbox({"facecolor": "white", "edgecolor": "none", "pad": 1})  # it may cross the mound
    under = -base - scale * values["p_u"]
    axes.fill([0, 0, width], [-base, under, -base], facecolor=RED, edgecolor=RED, alpha=0.3)
    sketch.arrow(axes, (0, under), (0, -base))
    sketch.label(axes, (0, min(under, -depth)), pressure("p_u"), "below", RED)
    axes.set(xlim=(left, right), ylim=(min(under, -depth) - 0.18 * height, crest + 0.18 * height))


def draw_cycle(axes: Axes, history: pile.Cycle, scale: float = 1.0) -> None:
    phase = np.degrees(pile.PHASES)
    axes.plot(phase, scale * history.inertia, "--", color=BLUE, lw=1, label="Inertia")
    axes.plot(phase, scale * history.drag, ":", color=GREEN, label="Drag")
    axes.plot(phase, scale * history.force, color=RED, label="Total")
    axes.plot(phase[history.force.argmax()], scale * history.force.max(), "o", color=RED, ms=4)


def wave_sketch(record: Record) -> Figure:
    values = record.values
    has_caisson, has_pile = "p_1" in values, "D" in values
    ratios = [1.9, 1] if has_caisson and has_pile else [1]
    figure, (row,) = new_figure(len(ratios), height=2.0, width_ratios=ratios, squeeze=False)
    if has_caisson:
        sketch.drawing(row[0], f"Caisson in {record.text(values['h'], 'm')} of water")
        draw_caisson(row[0], values, lambda name: f"${name}$ = {record.text(values[name], 'kPa', 3)}")
    if has_pile or not has_caisson:
        _wave(row[-1], record)
    return figure


def wave_curves(record: Record) -> Figure:
    """The wavelength against depth and, for a pile, the force through one wave."""
    values = record.values
    figure, (row,) = new_figure(1 + ("D" in values), height=2.6, squeeze=False)
    depth = np.linspace(0.02, 1, 200) ** 2 * max(0.6 * values["L_0"], 1.2 * values["h"])
    row[0].plot(record.scaled(depth, "m"), record.scaled(airy.wavelength(values["T"], depth), "m"), color=GREY)
    row[0].plot(*record.scaled([values["h"], values["L"]], "m"), "o", color=INK, label="This site")
    row[0].set(
        xlabel=record.label("Depth", "m"), ylabel=record.label("Wavelength", "m"), xlim=(0, None), ylim=(0, None)
    )
    if "D" in values:
        draw_cycle(row[1], pile.cycle(values), float(record.scaled(1, "kN")))
        row[1].set(xlabel="Phase after the crest (°)", ylabel=record.label("Force on the pile", "kN"))
        row[1].set_xticks(range(-180, 181, 90))
    legend_below(figure)
    return figure


def _wave(axes: Axes, record: Record) -> None:
    values = record.values
    depth, length = values["h"], values["L"]
    height = values.get("H", depth / 5)
    axes.set_axis_off()
    x = np.linspace(-length / 2, length / 2, 100)
    surface = height / 2 * np.cos(2 * np.pi * x / length)
    axes.fill_between(x, -depth, np.maximum(surface, -depth), color=WATER, lw=0)
    axes.plot(x, surface, color=BLUE, lw=1)
    axes.plot(x[[0, -1]], [-depth, -depth], color=INK, lw=1.2)
    under = -1.08 * depth
    sketch.dimension(axes, (x[0], under), (x[-1], under), f"L = {record.text(length, 'm')}", "below")
    if "D" in values:
        axes.set_title(f"Pile, D = {record.text(values['D'], 'm')}")
        width = max(values["D"], length / 50)
        sketch.block(axes, (-width / 2, -depth), width, depth + 0.8 * height, CONCRETE)
        force, moment = float(record.value_of("pile_force", "kN")), float(record.value_of("pile_moment", "kN*m"))
        level = moment / force - depth
        sketch.arrow(axes, (-length / 4, level), (-width / 2, level))
        sketch.label(axes, (width / 2, level), record.text(force, "kN", 3), "right", RED)
    else:
        sketch.dimension(axes, (0, -depth), (0, 0), f"h = {record.text(depth, 'm')}", "right")
    axes.set_ylim(-1.3 * depth, 0.9 * height)
