"""The figures of the `asphalt-life` report."""

import numpy as np
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, ORANGE, PALE_RED, RED, SOIL, legend_below, new_figure
from ..thickness import THINNEST
from .case import Design
from .road import Road
from .search import THICKEST
from .strains import Level

_GRANULAR = ("#e6d9b8", "#dccfa9")


def _line_of_wheels(road: Road) -> tuple[complex, complex, np.ndarray]:
    """From the heaviest wheel toward its nearest neighbour: the start, the direction, and where each wheel is."""
    centres = road.gear.centres
    start = centres[road.gear.wheels.load.argmax()]
    way = min((offset for offset in centres - start if offset), key=abs, default=1)
    return start, way / abs(way), ((centres - start) * np.conj(way) / abs(way)).real


def section(record: Record[Design]) -> Figure:
    road = record.outcome.road
    structure, wheels, along = road.built(record.outcome.thickness), road.gear.wheels, _line_of_wheels(road)[2]
    tops = structure.tops
    # A deep layer is cut short, so that the asphalt stays in sight.
    drawn = np.minimum(structure.thickness, 800)
    levels = -np.cumsum([0, *drawn, 0.3 * drawn.sum()])
    depth = -levels[-1]
    margin = max(2.5 * wheels.radius.max(), 0.5 * depth)
    left, right = along.min() - margin, along.max() + margin
    figure, axes = new_figure(height=max(2.1, 0.3 * len(tops)))
    sketch.drawing(axes)
    text_at = 0.1 * depth
    for i in range(len(tops)):
        fill = CONCRETE if i < road.bound else SOIL if i + 1 >= road.subgrade else _GRANULAR[i % 2]
        sketch.block(axes, (left, levels[i + 1]), right - left, levels[i] - levels[i + 1], fill)
        size = record.text(structure.thickness[i], "mm") if i < len(drawn) else "unlimited"
        cut = " (cut short)" if i < len(drawn) and drawn[i] < structure.thickness[i] else ""
        least, most = road.moduli[:, i].min(), road.moduli[:, i].max()
        stiffness = record.text(most, "MPa")
        if least < most:
            stiffness = f"{record.text(least, 'MPa')} to {stiffness}"
        text_at = min((levels[i] + levels[i + 1]) / 2, text_at - 0.1 * depth)
        sketch.label(axes, (right, text_at), f"{i + 1}: {size}{cut}, E = {stiffness}", "right")
    for x, radius in sorted(set(zip(along, wheels.radius, strict=True))):
        sketch.pressure(axes, x - radius, x + radius, 0, 0.15 * depth, 4)
    sketch.label(axes, (along.mean(), 0.15 * depth), f"{record.text(wheels.load.sum(), 'N')} in all", colour=RED)
    under, on, reach = levels[road.bound], levels[road.subgrade - 1], 0.12 * depth
    sketch.arrow(axes, (-reach, under), (reach, under), BLUE, "<|-|>", 1.4)
    sketch.label(axes, (0, under), r"$\varepsilon_t$", "below", BLUE)
    sketch.arrow(axes, (along.mean(), on), (along.mean(), on - reach), BLUE, width=1.4)
    sketch.label(axes, (along.mean(), on - reach / 2), r"$\varepsilon_c$", "right", BLUE)
    axes.set(xlim=(left - 0.02 * depth, right + 1.5 * depth), ylim=(min(-1.01 * depth, text_at), 0.3 * depth))
    return figure


def design_chart(record: Record[Design]) -> Figure:
    road, thickness, required, found, _ = record.outcome
    end = 1.5 * max(thickness, required or THICKEST / 1.5, 150)
    sizes = np.geomspace(min(THINNEST, thickness), end, 28)
    lives = np.array([[mode.life for mode in road.assess(size)] for size in sizes])
    figure, axes = new_figure(height=2.9)
    for column, (name, colour) in enumerate((("Fatigue life", BLUE), ("Rutting life", ORANGE))):
        axes.semilogy(record.scaled(sizes, "mm"), lives[:, column], color=colour, label=name)
    axes.axhline(road.axles, color=RED, ls="--", lw=1, label="Design axles")
    if required is not None:
        label = f"Required, {record.text(required, 'mm', rounded='up')}"
        axes.axvline(record.scaled(required, "mm"), color=GREY, ls=":", label=label)
    marks = [mode.life for mode in found]
    axes.plot(record.scaled([thickness] * 2, "mm"), marks, "o", color=INK, ms=4, label="This case")
    axes.set(xlabel=record.label(f"Thickness of layer {road.bound}", "mm"), ylabel="Axles")
    axes.set(
        xlim=(0, record.scaled(end, "mm")), ylim=(min(lives.min(), road.axles) / 2, 300 * max(road.axles, min(marks)))
    )
    legend_below(figure, 5)
    return figure


def strain_profiles(record: Record[Design]) -> Figure:
    road, thickness, _, found, seasons = record.outcome
    start, way, along = _line_of_wheels(road)
    radius = road.gear.wheels.radius
    distance = np.linspace((along - 1.5 * radius).min(), (along + 1.5 * radius).max(), 161)
    figure, panels = new_figure(2, height=2.5)
    titles = "Tension under the asphalt", "Compression on the subgrade"
    for axes, mode, tension, title in zip(panels, found, (True, False), titles, strict=True):
        for x, a in set(zip(along, radius, strict=True)):
            axes.axvspan(*record.scaled([x - a, x + a], "mm"), color=PALE_RED, alpha=0.3, lw=0)
        for i, strains in enumerate(road.strains(thickness)):
            values = strains.at(Level(int(mode.layer[i]), tension), start + way * distance)
            label = seasons[i].replace("$", r"\$") if seasons else None
            axes.plot(record.scaled(distance, "mm"), 1e6 * values, ("-", "--", ":", "-.")[i // 6], label=label)
        axes.set(title=title, xlabel=record.label("Distance across the tyres", "mm"), ylabel="Strain (millionths)")
        axes.set_ylim(bottom=min(0, axes.get_ylim()[0]))
    legend_below(figure, 6)
    return figure
