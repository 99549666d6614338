"""The figures of the `knock-off` report."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, PALE_BLUE, RED, SOIL, legend_below, new_figure
from .case import Block, KnockOff


class Labels(NamedTuple):
    reaction: str
    buckling_load: str
    passive_resistance: str
    buckling_length: str
    pavement: str
    stone: str


def draw_block(axes: Axes, v: Mapping[str, float], labels: Mapping[str, str]) -> None:
    """`draw_section` from values by symbol. `labels` names F, P, P_g, l, t and H."""
    draw_section(axes, Block.of(v), Labels(*(labels[name] for name in ("F", "P", "P_g", "l", "t", "H"))))


def draw_section(axes: Axes, shape: Block, labels: Labels) -> None:
    """The block, the stone's passive wedge and the buckled pavement."""
    stone, top, length = shape.stone_thickness, shape.stone_thickness + shape.pavement_thickness, shape.buckling_length
    wedge = stone * np.tan(np.pi / 4 + shape.friction_angle / 2)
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
    sketch.arrow(axes, (-block - 0.7 * top, shape.load_height), (-block, shape.load_height), width=1.8)
    sketch.label(axes, (-block - 0.7 * top, shape.load_height), labels.reaction, "left", RED)
    for arm, reach in ((shape.pavement_height, 0.5), (shape.stone_height, 0.3)):
        sketch.arrow(axes, (reach * top, arm), (0, arm), BLUE, width=1.5)
    sketch.label(axes, (0, 1.28 * top), labels.buckling_load, "on", BLUE)
    sketch.label(axes, (max(0.7 * wedge, 0.35 * top), shape.stone_height), labels.passive_resistance, "right", BLUE)
    sketch.dimension(axes, (0, 1.55 * top), (length, 1.55 * top), labels.buckling_length)
    sketch.label(axes, (far, stone + shape.pavement_thickness / 2), labels.pavement, "right")
    sketch.label(axes, (far, stone / 2), labels.stone, "right")
    axes.set(xlim=(-block - 0.8 * top, far), ylim=(-0.45 * top, 1.85 * top))


def knock_off_sketch(record: Record[KnockOff]) -> Figure:
    block, loading = record.outcome.block, record.outcome.loadings[-1]
    figure, axes = new_figure(height=1.8)
    labels = Labels(
        reaction=record.text(loading.reaction, "kN/m"),
        buckling_load=record.text(loading.buckling_load, "kN/m"),
        passive_resistance=record.text(record.outcome.passive_resistance, "kN/m"),
        buckling_length=f"buckling length {record.text(block.buckling_length, 'm', 3)}",
        pavement=f"pavement {record.text(block.pavement_thickness, 'm', 3)}",
        stone=f"stone {record.text(block.stone_thickness, 'm', 3)}",
    )
    draw_section(axes, block, labels)
    return figure


def buckling_curves(record: Record[KnockOff]) -> Figure:
    figure, axes = new_figure(height=2.5)
    ratio = np.linspace(0.4, 2.4, 120)
    for loading, colour in zip(record.outcome.loadings, (BLUE, RED), strict=False):
        speed, length, load = loading.speed, loading.buckling_length, loading.buckling_load
        lengths, loads = record.scaled(ratio * length, "m"), record.scaled(load * (ratio**2 + ratio**-2) / 2, "kN/m")
        axes.plot(lengths, loads, color=colour, label=f"{speed.capitalize()} loading" if speed else None)
        axes.plot(record.scaled(length, "m"), record.scaled(load, "kN/m"), "o", color=colour)
    axes.set(xlabel=record.label("Half-length of the wave", "m"), ylabel=record.label("Load to buckle", "kN/m"))
    axes.set(ylim=(0, None))
    legend_below(figure)
    return figure
