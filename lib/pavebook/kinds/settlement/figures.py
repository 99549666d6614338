"""The figures of the `settlement` report."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import GREEN, GREY, INK, RED, legend_below, new_figure
from ...solvers.layered import solver
from ...solvers.layered.transfer import Structure
from ...theory.layered import footing
from ..layers import draw_layers, section_figure
from .case import Foundation


def settlement_sketch(record: Record[Foundation]) -> Figure:
    base, whole = record.outcome.footing, record.outcome.whole
    figure, axes = section_figure(whole)
    levels = draw_layers(axes, record, whole, -1, 1)
    depth = record.outcome.embedment
    level = float(np.interp(depth, [*whole.tops, whole.tops[-1] + 2 * depth + 1], levels))
    sketch.block(axes, (-0.35, level), 0.7, 0.03 - level, "white")
    sketch.pressure(axes, -0.33, 0.33, level, 0.18 - level)
    width = record.text(base.width, "mm")
    size = f"{width} × {record.text(base.length, 'mm')}" if base.length else f"{width} circle"
    sketch.label(axes, (0, 0.18), f"q = {record.text(1000 * base.pressure, 'kPa')} on {size}", colour=RED)
    if depth:
        sketch.dimension(axes, (-0.42, level), (-0.42, 0), record.text(depth, "mm"), "left")
    return figure


def draw_settlement(axes: Axes, base: footing.Footing, ground: Structure, across: float = 1, down: float = 1) -> None:
    """Settlement against depth, as in Hirai's figures 6 and 8. `across` and `down` scale the axes."""
    deepest = 1.5 * max(ground.tops[-1], base.width)
    z = np.union1d(np.linspace(0, deepest, 31)[:-1] + deepest / 97, ground.tops)
    layer = np.searchsorted(ground.tops, z, "right") - 1
    # Cut into slices, the same ground gives each formula's settlement at every depth.
    sliced = solver.layers(np.diff(z), ground.modulus[layer], ground.poisson[layer])
    axes.plot(across * footing.exact(base, ground, z), down * z, color=INK, label="Layered theory")
    for method, name, colour in ((footing.guideline, "Guideline", RED), (footing.modified, "Modified", GREEN)):
        settled = np.cumsum(method(base, sliced).shortening[::-1])[::-1]
        axes.plot(across * settled, down * z, "--", color=colour, label=name)
    for top in ground.tops[1:]:
        axes.axhline(down * top, color=GREY, lw=0.6)
    axes.set(ylim=(down * z[-1], 0), xlim=(0, None))


def settlement_profile(record: Record[Foundation]) -> Figure:
    figure, axes = new_figure()
    scale = float(record.scaled(1, "mm"))
    draw_settlement(axes, record.outcome.footing, record.outcome.ground, scale, scale)
    axes.set(xlabel=record.label("Settlement", "mm"), ylabel=record.label("Depth below the footing", "mm"))
    legend_below(figure)
    return figure
