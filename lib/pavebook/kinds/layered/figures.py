"""The figures of the `layered` report."""

from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from ...core.numbers import counted
from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, GREY, INK, RED, legend_below, new_figure
from ...solvers.layered import solver
from ..layers import draw_layers, section_figure
from .case import Pavement


def layered_sketch(record: Record[Pavement]) -> Figure:
    structure, wheels = record.outcome.structure, record.outcome.wheels
    figure, axes = section_figure(structure)
    margin = 3 * wheels.radius.max()
    levels = draw_layers(axes, record, structure, wheels.x.min() - margin, wheels.x.max() + margin)
    for x, radius in sorted(set(zip(wheels.x, wheels.radius, strict=True))):
        sketch.pressure(axes, x - radius, x + radius, 0, 0.2, 4)
    total = f"{counted(len(wheels.x), 'wheel')}, {record.text(wheels.load.sum(), 'N')} in all"
    sketch.label(axes, (wheels.x.mean(), 0.2), total, colour=RED)
    for found, name, side in zip(record.outcome.critical, "tc", ("above", "below"), strict=False):
        point = found.x, float(np.interp(found.z, structure.tops, levels[:-1]))
        axes.plot(*point, "o", color=BLUE, ms=4)
        sketch.label(axes, point, rf"$\varepsilon_{name}$", side, BLUE)
    return figure


def depth_profiles(record: Record[Pavement]) -> Figure:
    structure, wheels = record.outcome.structure, record.outcome.wheels
    under = record.outcome.critical[0] if record.outcome.critical else record.outcome.peak
    radius = wheels.radius.max()
    deepest = max(min(1.6 * structure.tops[-1], 12 * radius), 4 * radius)
    bounds = [*structure.tops[structure.tops < deepest], deepest]
    z = np.concatenate([np.linspace(top, base, 40) for top, base in pairwise(bounds)])
    found = solver.solve(structure, wheels, under.x, under.y, z, np.arange(len(z)) % 40 == 0)
    figure, (stress, strain, deflection) = new_figure(3, height=3.0, sharey=True)
    depth = record.scaled(z, "mm")
    for row, name in enumerate(("xx", "yy", "zz")):
        stress.plot(record.scaled(found.stress[row], "MPa"), depth, label=name)
        strain.plot(1e6 * found.strain[row], depth)
    deflection.plot(record.scaled(found.deflection, "mm"), depth, color=INK)
    names = (record.label("Stress", "MPa"), "Strain (millionths)", record.label("Deflection", "mm"))
    for axes, name in zip((stress, strain, deflection), names, strict=True):
        axes.set(xlabel=name, ylim=(depth[-1], 0))
        for top in bounds[1:-1]:
            axes.axhline(record.scaled(top, "mm"), color=GREY, lw=0.6, ls="--")
    stress.set_ylabel(record.label("Depth", "mm"))
    legend_below(figure)
    return figure


def deflection_bowl(record: Record[Pavement]) -> Figure:
    structure, wheels, peak, _ = record.outcome
    reach = np.ptp(wheels.centres, axis=0).max() + 15 * wheels.radius.max()
    offset = np.linspace(-reach, reach, 241)
    figure, axes = new_figure(height=2.3)
    for name, x, y in (("x", peak.x + offset, peak.y), ("y", peak.x, peak.y + offset)):
        bowl = solver.solve(structure, wheels, x, y).deflection
        axes.plot(
            record.scaled(offset, "mm"), record.scaled(bowl, "mm"), "-" if name == "x" else "--", label=f"Along {name}"
        )
    axes.set(xlabel=record.label("Distance from the peak", "mm"), ylabel=record.label("Deflection", "mm"))
    axes.set_ylim(axes.get_ylim()[1], 0)
    legend_below(figure)
    return figure
