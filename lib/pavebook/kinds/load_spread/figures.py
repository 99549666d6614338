"""The figures of the `load-spread` report."""

import numpy as np
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import CONCRETE, RED, SOIL, new_figure
from ...theory.layered import spread


def spread_sketch(record: Record) -> Figure:
    values, (edges, pressure) = record.values, record.details["rings"]
    figure, (slab, base) = new_figure(1, 2, height=2.9, sharex=True, height_ratios=[1, 1.7])
    end, radius = record.scaled([edges[-1], values["a"]], "mm")
    slab.set_axis_off()
    sketch.block(slab, (-1.1 * end, -1), 2.2 * end, 1, CONCRETE)
    sketch.pressure(slab, -radius, radius, 0, 1, 3)
    sketch.label(
        slab, (0, 1), f"P = {record.text(values['P'], 'N')} on a = {record.text(values['a'], 'mm')}", colour=RED
    )
    about = f"h = {record.text(values['h'], 'mm')}, E = {record.text(values['E'], 'MPa')}"
    sketch.label(slab, (0, -0.5), f"{about}, on a base of {record.text(values['E_s'], 'MPa')}", "on")
    slab.set_ylim(-1.05, 1.8)
    steps = record.scaled(1000 * np.concatenate([pressure[::-1], pressure]), "kPa")
    base.stairs(
        steps, record.scaled(np.concatenate([-edges[:0:-1], edges]), "mm"), fill=True, color=SOIL, label="Ring loads"
    )
    x = np.linspace(-1.1, 1.1, 161) * edges[-1]
    base.plot(
        record.scaled(x, "mm"), record.scaled(1000 * spread.base_pressure(values, x), "kPa"), label="Layered theory"
    )
    base.set(
        xlabel=record.label("Distance", "mm"), ylabel=record.label("Pressure", "kPa"), xlim=(-1.1 * end, 1.1 * end)
    )
    base.invert_yaxis()
    base.legend(loc="lower right")
    return figure


def share_curve(record: Record) -> Figure:
    figure, axes = new_figure(height=2.3)
    multiples = np.linspace(0, 4, 41)
    axes.plot(multiples, 100 * spread.share_within(record.values, multiples * record.values["l_s"]))
    for multiple, share in enumerate(record.value_of("reaction_share", ""), 1):
        axes.plot(multiple, 100 * share, "o", color=RED)
        sketch.label(axes, (multiple, 100 * share), f"{100 * share:.1f}%")
    axes.set(xlabel="Radius over $l_s$", ylabel="Share of the load (%)", xlim=(0, 4), ylim=(0, 115))
    return figure
