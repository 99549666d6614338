"""The figures of the `gear` report."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, GREEN, INK, RED, legend_below, new_figure
from ...solvers.footprint import Side
from .case import Gear


def draw_prints(axes: Axes, wheels: np.ndarray, colour: str = INK) -> None:
    for x, y, _, radius in wheels:
        axes.add_patch(Circle((x, y), radius, fill=False, color=colour, lw=1))


def gear_sketch(record: Record[Gear]) -> Figure:
    gear = record.outcome.footprint
    figure, axes = new_figure(height=2.3)
    scale = float(record.scaled(1, "mm"))
    draw_prints(axes, gear.wheels * scale, RED)
    for number, (x, y, _, _) in enumerate(gear.wheels * scale, 1):
        sketch.label(axes, (x, y), str(number), "on")
    axes.axhline(scale * gear.edge_line(Side.LOW_Y), color=BLUE, label="Free edge along x")
    axes.axvline(scale * gear.edge_line(Side.LOW_X), color=GREEN, label="Free edge along y")
    title = f"h = {record.text(gear.thickness, 'mm')}, total load {record.text(gear.prints.load.sum(), 'N')}"
    axes.set(xlabel=record.label("x", "mm"), ylabel=record.label("y", "mm"), title=title)
    axes.margins(0.12)
    axes.set_aspect("equal", "datalim")
    axes.legend(loc="upper right")
    return figure


def contours(record: Record[Gear]) -> Figure:
    gear = record.outcome.footprint
    margin, scale = gear.stiffness_radius + gear.prints.radius.max(), float(record.scaled(1, "mm"))
    x, y = np.meshgrid(*np.linspace(gear.prints.centres.min(0) - margin, gear.prints.centres.max(0) + margin, 81).T)
    figure, panels = new_figure(2, height=3.1)
    fields = zip(gear.interior(x, y), ("Largest principal tension", "Deflection"), ("MPa", "mm"), strict=True)
    peaks = record.outcome.stress_peak, record.outcome.deflection_peak
    for axes, (field, name, unit), peak in zip(panels, fields, peaks, strict=True):
        bands = axes.contourf(x * scale, y * scale, record.scaled(field, unit), 9, cmap="YlOrBr")
        figure.colorbar(bands, ax=axes, shrink=0.75)
        draw_prints(axes, gear.wheels * scale)
        axes.plot(peak.x * scale, peak.y * scale, "+", color="white", ms=7)
        axes.set(aspect="equal", title=record.label(name, unit), xlabel=record.label("x", "mm"))
    panels[0].set_ylabel(record.label("y", "mm"))
    return figure


def along_the_edges(record: Record[Gear]) -> Figure:
    gear = record.outcome.footprint
    figure, panels = new_figure(2, height=2.6)
    for side in gear.distinct_sides:
        (centres, _), reach = gear.coordinates(side), 3 * gear.stiffness_radius
        position = np.linspace(centres.min() - reach, centres.max() + reach, 201)
        for axes, values, unit in zip(panels, gear.edge(side, position), ("MPa", "mm"), strict=True):
            axes.plot(record.scaled(position, "mm"), record.scaled(values, unit), label=f"Edge on the {side} side")
    along = record.label("Position along the edge", "mm")
    panels[0].set(xlabel=along, ylabel=record.label("Stress at the underside", "MPa"))
    panels[1].set(xlabel=along, ylabel=record.label("Deflection", "mm"))
    panels[1].invert_yaxis()
    legend_below(figure)
    return figure
