"""The figures of the `fwd` report."""

import numpy as np
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, INK, RED, legend_below, new_figure
from ..layers import draw_layers, section_figure
from .case import Backcalculation


def fwd_sketch(record: Record[Backcalculation]) -> Figure:
    structure, offsets, radius = record.outcome.structure, record.outcome.offsets, record.outcome.plate_radius
    figure, axes = section_figure(structure)
    draw_layers(axes, record, structure, -2 * radius, offsets.max() + 2 * radius)
    sketch.pressure(axes, -radius, radius, 0, 0.22, 4)
    axes.plot(offsets, 0 * offsets + 0.04, "v", color=BLUE, ms=5)
    sketch.label(axes, (0, 0.22), "plate", colour=RED)
    sketch.label(axes, (offsets.max(), 0.08), record.text(offsets.max(), "mm"), colour=BLUE)
    return figure


def fitted_basin(record: Record[Backcalculation]) -> Figure:
    _, radius, offsets, measured, best, basin = record.outcome
    figure, (bowl, effect) = new_figure(2, height=3.0)
    x = np.linspace(0, 1.1 * max(offsets.max(), radius), 100)
    fitted, along = basin(best.moduli, x), record.scaled(x, "mm")
    bowl.plot(along, record.scaled(fitted, "mm"), color=INK, label="Fitted")
    bowl.plot(
        record.scaled(offsets, "mm"), record.scaled(measured, "mm"), "o", color=INK, mfc="white", label="Measured"
    )
    for number, step in enumerate(np.eye(len(best.moduli)), 1):
        effect.plot(along, 100 * (1 - basin(best.moduli * (1 + 0.01 * step), x) / fitted), label=f"Layer {number}")
    bowl.set(xlabel=record.label("Offset", "mm"), ylabel=record.label("Deflection", "mm"), ylim=(bowl.get_ylim()[1], 0))
    effect.set(
        xlabel=record.label("Offset", "mm"), ylabel="Fall in deflection (%)", title="Effect of 1% on each modulus"
    )
    legend_below(figure, 5)
    return figure
