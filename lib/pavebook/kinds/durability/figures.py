"""The figures of the `durability` report."""

import numpy as np
from matplotlib.figure import Figure

from ...core.record import Record
from ...display.style import BLUE, CONCRETE, GREY, INK, ORANGE, RED, SOIL, legend_below, new_figure
from ...theory.durability import formulas


def cover_sketch(record: Record) -> Figure:
    values = record.values
    cover = values["c"]
    depth = np.linspace(0, 1.5 * max(cover, values.get("y_c", 0)), 120)
    figure, axes = new_figure(height=2.0)
    axes.set_facecolor(CONCRETE)
    axes.grid(False)
    if "y_c" in values:
        front = record.scaled(values["y_c"], "mm")
        axes.axvspan(0, front, color=SOIL, label=f"Carbonated, {record.text(values['y_c'], 'mm', 3)}")
        axes.axvline(record.scaled(cover - values["c_k"], "mm"), color=GREY, ls=":", label="Carbonation limit")
    steel = record.scaled([cover, cover + depth[-1] / 25], "mm")
    axes.axvspan(*steel, color=GREY, label=f"Steel, at {record.text(cover, 'mm')}")
    if "C" in values:
        axes.plot(record.scaled(depth, "mm"), formulas.CHLORIDE.evaluate(values, c=depth), color=BLUE, label="Chloride")
        axes.axhline(values["C_lim"], color=RED, lw=1, label="Chloride limit")
        axes.set(ylabel=record.label("Chloride", "kg/m^3"), ylim=(0, 1.1 * max(values["C_s"], values["C_lim"])))
    else:
        axes.set_yticks([])
    axes.set(xlabel=record.label("Depth from the surface", "mm"), xlim=record.scaled(depth[[0, -1]], "mm"))
    legend_below(figure, 5)
    return figure


def cover_needed(record: Record) -> Figure:
    values = record.values
    life, cover = values["t"], record.scaled(values["c"], "mm")
    ages = 2 * life * np.linspace(0, 1, 100) ** 2
    figure, axes = new_figure(height=2.6)
    if "y_c" in values:
        needed = formulas.CARBONATION_COVER.evaluate(values, y_c=formulas.CARBONATION.evaluate(values, t=ages))
        axes.plot(ages, record.scaled(needed, "mm"), color=ORANGE, label="Needed against carbonation")
    if "z" in values:
        needed = formulas.CHLORIDE_COVER.evaluate(values, t=ages)
        axes.plot(ages, record.scaled(needed, "mm"), color=BLUE, label="Needed against chloride")
    axes.axhline(cover, color=INK, lw=1, label="Cover provided")
    axes.plot(life, cover, "o", color=RED, label="End of the service life")
    axes.set(xlabel="Age (years)", ylabel=record.label("Cover", "mm"), xlim=(0, ages[-1]), ylim=(0, None))
    legend_below(figure)
    return figure
