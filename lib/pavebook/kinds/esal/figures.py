"""The figures of the `esal` report."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREEN, GREY, INK, PALE_BLUE, RED, legend_below, new_figure
from ...theory.axle_loads.formulas import TESTED_LOADS
from ..axles import TYPES
from .case import Esal

_MOST_DRAWN, _MOST_BARS = 7, 12
_COLOURS = (BLUE, RED, GREEN)
_RADIUS, _SPACING, _PITCH = 0.5, 1.15, 3.8  # of a wheel, of the axles in a group, and of the groups


def _most_damaging(esal: Esal, count: int) -> list[int]:
    """Their indices, in the order of the case."""
    return sorted(np.argsort(-esal.shares, kind="stable")[:count].tolist())


def _title(esal: Esal, drawn: list[int], whole: str) -> str:
    part = f"The {len(drawn)} of {len(esal.groups)} groups that do most damage"
    return whole if len(drawn) == len(esal.groups) else part


def axle_sketch(record: Record[Esal]) -> Figure:
    """Each arrow is to scale with its group's load."""
    esal = record.outcome
    drawn = _most_damaging(esal, _MOST_DRAWN)
    heaviest = max(esal.groups[index].load_kN for index in drawn)
    figure, axes = new_figure(height=2.3)
    sketch.drawing(axes, _title(esal, drawn, "The axle groups"))
    for place, index in enumerate(drawn):
        group, x = esal.groups[index], place * _PITCH
        hubs = x + _SPACING * (np.arange(group.axles) - (group.axles - 1) / 2)
        for hub in hubs:
            axes.add_patch(Circle((hub, _RADIUS), _RADIUS, color=INK, lw=0))
            axes.add_patch(Circle((hub, _RADIUS), 0.45 * _RADIUS, color=CONCRETE, lw=0))
        axes.plot(hubs[[0, -1]], [_RADIUS] * 2, color=GREY, lw=2)
        top = 2 * _RADIUS + 2.4 * group.load_kN / heaviest
        sketch.arrow(axes, (x, top), (x, 2 * _RADIUS), width=1.4)
        sketch.label(axes, (x, top), record.text(group.load_kN, "kN"), colour=RED)
        count, factor = record.text(group.count, ""), record.text(esal.factors[index], "", 3)
        sketch.label(
            axes,
            (x, -0.35),
            f"{count} a day\n$F_{{\\mathrm{{eq}}}}$ = {factor}\n{esal.shares[index]:.0%} of damage",
            "below",
        )
    length = len(drawn) * _PITCH
    sketch.block(axes, (-_PITCH / 2, -0.3), length, 0.3, CONCRETE)
    spare = max(0, 6 * _PITCH - length) / 2
    axes.set(xlim=(-_PITCH / 2 - spare - 0.1, length - _PITCH / 2 + spare + 0.1), ylim=(-2.3, 4.2))
    return figure


def factors_and_damage(record: Record[Esal]) -> Figure:
    figure, (curves, bars) = new_figure(2, height=3.3)
    _factor_against_load(curves, record)
    _shares(bars, record)
    legend_below(figure, 5)
    return figure


def _factor_against_load(axes: Axes, record: Record[Esal]) -> None:
    esal = record.outcome
    counts, loads, _ = np.array(esal.groups).T
    for m in sorted({group.axles for group in esal.groups}):
        own, colour = counts == m, _COLOURS[m - 1]
        load = np.linspace(min(0.8 * loads[own].min(), 20 * m), max(1.15 * loads[own].max(), 145 * m**0.7), 150)
        x, factor = record.scaled(load, "kN"), esal.factor(m, load)
        low, high = TESTED_LOADS.get(m, (0, 0))
        axes.plot(x, factor, "--", color=colour, lw=0.9)
        tested = np.where((low <= load) & (load <= high), factor, np.nan)
        axes.plot(x, tested, color=colour)
        axes.plot(
            record.scaled(loads[own], "kN"), esal.factors[own], "o", color=colour, ms=4, label=TYPES[m - 1].title()
        )
    axes.plot(record.scaled(esal.standard_load, "kN"), 1, "+", color=INK, ms=10, label="Standard axle")
    axes.set(xlabel=record.label("Load on the group", "kN"), ylabel="Equivalence factor", yscale="log", xlim=(0, None))
    axes.locator_params("x", nbins=5)
    axes.set_title("Factor against load")


def _shares(axes: Axes, record: Record[Esal]) -> None:
    esal = record.outcome
    drawn = _most_damaging(esal, _MOST_BARS)
    passes, rows = np.array([group.count for group in esal.groups]), np.arange(len(drawn))
    axes.barh(rows - 0.2, 100 * passes[drawn] / passes.sum(), 0.4, color=PALE_BLUE, label="Share of the passes")
    axes.barh(rows + 0.2, 100 * esal.shares[drawn], 0.4, color=INK, label="Share of the damage")
    groups = [esal.groups[index] for index in drawn]
    axes.set_yticks(rows, [f"{TYPES[group.axles - 1]}, {record.text(group.load_kN, 'kN')}" for group in groups])
    axes.set(xlabel="Share (%)", ylim=(max(len(drawn), 4) - 0.4, -0.6))
    axes.grid(False, axis="y")
    axes.set_title("Passes and damage" if len(drawn) == len(passes) else f"The {len(drawn)} most damaging")
