"""The figures of the `durability` report."""

import numpy as np
from matplotlib.figure import Figure

from ...core.record import Record
from ...display.style import BLUE, CONCRETE, GREY, INK, ORANGE, RED, SOIL, legend_below, new_figure
from .case import Ingress


def cover_sketch(record: Record[Ingress]) -> Figure:
    ingress, case = record.outcome, record.outcome.case
    cover = case.cover
    depth = np.linspace(0, 1.5 * max(cover, ingress.carbonation_depth or 0), 120)
    figure, axes = new_figure(height=2.0)
    axes.set_facecolor(CONCRETE)
    axes.grid(False)
    if ingress.carbonation_depth is not None:
        front = record.scaled(ingress.carbonation_depth, "mm")
        axes.axvspan(0, front, color=SOIL, label=f"Carbonated, {record.text(ingress.carbonation_depth, 'mm', 3)}")
        axes.axvline(
            record.scaled(cover - case.carbonation_margin, "mm"), color=GREY, ls=":", label="Carbonation limit"
        )
    steel = record.scaled([cover, cover + depth[-1] / 25], "mm")
    axes.axvspan(*steel, color=GREY, label=f"Steel, at {record.text(cover, 'mm')}")
    if case.surface_chloride is not None and case.chloride_limit is not None:
        axes.plot(record.scaled(depth, "mm"), ingress.chloride(depth), color=BLUE, label="Chloride")
        axes.axhline(case.chloride_limit, color=RED, lw=1, label="Chloride limit")
        axes.set(
            ylabel=record.label("Chloride", "kg/m^3"), ylim=(0, 1.1 * max(case.surface_chloride, case.chloride_limit))
        )
    else:
        axes.set_yticks([])
    axes.set(xlabel=record.label("Depth from the surface", "mm"), xlim=record.scaled(depth[[0, -1]], "mm"))
    legend_below(figure, 5)
    return figure


def cover_needed(record: Record[Ingress]) -> Figure:
    ingress, case = record.outcome, record.outcome.case
    life, cover = case.service_life, record.scaled(case.cover, "mm")
    ages = 2 * life * np.linspace(0, 1, 100) ** 2
    figure, axes = new_figure(height=2.6)
    if ingress.carbonation_depth is not None:
        needed = ingress.carbonation_cover(ages)
        axes.plot(ages, record.scaled(needed, "mm"), color=ORANGE, label="Needed against carbonation")
    if ingress.chloride_front is not None:
        needed = ingress.chloride_cover(ages)
        axes.plot(ages, record.scaled(needed, "mm"), color=BLUE, label="Needed against chloride")
    axes.axhline(cover, color=INK, lw=1, label="Cover provided")
    axes.plot(life, cover, "o", color=RED, label="End of the service life")
    axes.set(xlabel="Age (years)", ylabel=record.label("Cover", "mm"), xlim=(0, ages[-1]), ylim=(0, None))
    legend_below(figure)
    return figure
