"""The figures of the `wave` report."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREEN, GREY, INK, RED, SOIL, legend_below, new_figure
from ...solvers import airy
from ...theory.waves import pile
from .caisson import Pressures
from .case import WaveAction

WATER = "#dcebf7"


class _Section(NamedTuple):
    """Depths and heights are from still water. A width that is None is drawn in proportion."""

    depth: float
    base_depth: float
    berm_depth: float
    crest_height: float
    width: float | None
    berm_width: float | None


def draw_caisson(axes: Axes, values: Mapping[str, float], pressure: Callable[[str], str]) -> None:
    """The section to scale, with its pressure diagram. `pressure` gives the label for a symbol such as "p_1"."""
    section = _Section(values["h"], values["h_base"], values["d"], values["h_c"], values.get("B"), values.get("B_M"))
    pressures = Pressures(values["p_1"], values["p_3"], values["p_4"], values["p_u"], values["h_w"])
    _caisson(axes, section, pressures, lambda symbol, _: pressure(symbol))


def _caisson(axes: Axes, section: _Section, pressures: Pressures, label: Callable[[str, float], str]) -> None:
    depth, base, berm, crest = section.depth, section.base_depth, section.berm_depth, section.crest_height
    height, wet = base + crest, pressures.loaded_height
    width = height if section.width is None else section.width
    shelf = height / 2 if section.berm_width is None else section.berm_width
    foot = shelf + 1.5 * (depth - berm)
    left, right = -max(foot, 1.2 * height) - 0.15 * height, width + 0.3 * height + 1.5 * (depth - base)
    axes.fill_between([left, right], -depth, 0, color=WATER, lw=0)
    mound = [(-foot, -depth), (-shelf, -berm), (0, -berm), (0, -base), (width + 0.2 * height, -base), (right, -depth)]
    axes.fill(*zip(*mound, strict=True), facecolor=SOIL, edgecolor=GREY, lw=0.6)
    axes.plot([left, right], [-depth, -depth], color=INK, lw=1.2)
    sketch.block(axes, (0, -base), width, height, CONCRETE)
    scale = 0.4 * height / pressures.still_water
    face = (
        ("p_3", pressures.base, -base, "left"),
        ("p_1", pressures.still_water, 0, "left"),
        ("p_4", pressures.crest, wet, "above"),
    )
    x = [-scale * pressure for _, pressure, _, _ in face]
    axes.fill([0, *x, 0], [-base, -base, 0, wet, wet], facecolor=RED, edgecolor=RED, alpha=0.3)
    for (symbol, pressure, level, side), tail in zip(face, x, strict=True):
        sketch.arrow(axes, (tail, level), (0, level))
        sketch.label(axes, (tail, level), label(symbol, pressure), side, RED)
        axes.texts[-1].set_bbox({"facecolor": "white", "edgecolor": "none", "pad": 1})  # it may cross the mound
    under = -base - scale * pressures.uplift
    axes.fill([0, 0, width], [-base, under, -base], facecolor=RED, edgecolor=RED, alpha=0.3)
    sketch.arrow(axes, (0, under), (0, -base))
    sketch.label(axes, (0, min(under, -depth)), label("p_u", pressures.uplift), "below", RED)
    axes.set(xlim=(left, right), ylim=(min(under, -depth) - 0.18 * height, crest + 0.18 * height))


def draw_cycle(axes: Axes, history: pile.Cycle, scale: float = 1.0) -> None:
    phase = np.degrees(pile.PHASES)
    axes.plot(phase, scale * history.inertia, "--", color=BLUE, lw=1, label="Inertia")
    axes.plot(phase, scale * history.drag, ":", color=GREEN, label="Drag")
    axes.plot(phase, scale * history.force, color=RED, label="Total")
    axes.plot(phase[history.force.argmax()], scale * history.force.max(), "o", color=RED, ms=4)


def wave_sketch(record: Record[WaveAction]) -> Figure:
    case, pressures, load = record.outcome.case, record.outcome.caisson, record.outcome.pile
    ratios = [1.9, 1] if pressures and load else [1]
    figure, (row,) = new_figure(len(ratios), height=2.0, width_ratios=ratios, squeeze=False)
    if pressures:
        assert case.base_depth is not None and case.berm_depth is not None and case.crest_height is not None
        section = _Section(
            case.depth, case.base_depth, case.berm_depth, case.crest_height, case.caisson_width, case.berm_width
        )
        sketch.drawing(row[0], f"Caisson in {record.text(case.depth, 'm')} of water")
        _caisson(row[0], section, pressures, lambda symbol, value: f"${symbol}$ = {record.text(value, 'kPa', 3)}")
    if load or not pressures:
        _wave(row[-1], record)
    return figure


def wave_curves(record: Record[WaveAction]) -> Figure:
    """The wavelength against depth and, for a pile, the force through one wave."""
    wave, case = record.outcome, record.outcome.case
    figure, (row,) = new_figure(2 if wave.pile else 1, height=2.6, squeeze=False)
    depth = np.linspace(0.02, 1, 200) ** 2 * max(0.6 * wave.deep_wavelength, 1.2 * case.depth)
    row[0].plot(record.scaled(depth, "m"), record.scaled(airy.wavelength(case.period, depth), "m"), color=GREY)
    row[0].plot(*record.scaled([case.depth, wave.wavelength], "m"), "o", color=INK, label="This site")
    row[0].set(
        xlabel=record.label("Depth", "m"), ylabel=record.label("Wavelength", "m"), xlim=(0, None), ylim=(0, None)
    )
    if wave.pile:
        scale = float(record.scaled(1, "kN"))
        draw_cycle(row[1], wave.pile.cycle, scale)
        linear = scale * pile.cycle(case.quantities()).force
        row[1].plot(np.degrees(pile.PHASES), linear, color=GREY, lw=1, label="Total, linear theory")
        row[1].set(xlabel="Phase after the crest (°)", ylabel=record.label("Force on the pile", "kN"))
        row[1].set_xticks(range(-180, 181, 90))
    legend_below(figure, 5)
    return figure


def _wave(axes: Axes, record: Record[WaveAction]) -> None:
    wave, case = record.outcome, record.outcome.case
    depth, length = case.depth, wave.wavelength
    height = case.max_wave_height or depth / 5
    axes.set_axis_off()
    x = np.linspace(-length / 2, length / 2, 100)
    surface = height / 2 * np.cos(2 * np.pi * x / length)
    axes.fill_between(x, -depth, np.maximum(surface, -depth), color=WATER, lw=0)
    axes.plot(x, surface, color=BLUE, lw=1)
    axes.plot(x[[0, -1]], [-depth, -depth], color=INK, lw=1.2)
    under = -1.08 * depth
    sketch.dimension(axes, (x[0], under), (x[-1], under), f"$L_h$ = {record.text(length, 'm')}", "below")
    if wave.pile and case.pile_diameter is not None:
        axes.set_title(f"Pile, $D_p$ = {record.text(case.pile_diameter, 'm')}")
        width = max(case.pile_diameter, length / 50)
        sketch.block(axes, (-width / 2, -depth), width, depth + 0.8 * height, CONCRETE)
        level = wave.pile.moment / wave.pile.force - depth
        sketch.arrow(axes, (-length / 4, level), (-width / 2, level))
        sketch.label(axes, (width / 2, level), record.text(wave.pile.force, "kN", 3), "right", RED)
    else:
        sketch.dimension(axes, (0, -depth), (0, 0), f"$h_w$ = {record.text(depth, 'm')}", "right")
    axes.set_ylim(-1.3 * depth, 0.9 * height)
