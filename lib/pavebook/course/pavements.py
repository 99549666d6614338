"""The slab and the loads that several lessons return to, as exercises give them and as sketches draw them."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..core.formula import Formula
from ..display import sketch
from ..display.style import CONCRETE, INK, legend_below, new_figure
from ..solvers import plate
from ..theory.westergaard import study

SLAB = {"h": ("300 mm", 50), "E": ("32000 MPa", 4000), "mu": "0.15", "K": ("60 MPa/m", 20)}
WHEEL = {"P": ("150 kN", 40), "r": ("190 mm", 30)}
ON_SLAB = "a slab with $h$ = @h, $E$ = @E and $\\mu$ = @mu, on a base with $K$ = @K"
LOADED = f"A wheel of @P with a contact radius of @r stands on {ON_SLAB}."

DISC = {"q": ("700 kPa", 100), "a": ("150 mm", 30)}

STATIONS = np.linspace(-5, 5, 201)


def draw_bent_slab(axes: Axes, sag: np.ndarray, title: str = "") -> None:
    sketch.drawing(axes, title)
    axes.fill_between(STATIONS, -sag, -sag - 0.45, facecolor=CONCRETE, edgecolor=INK, lw=0.8, zorder=2)
    sketch.pressure(axes, -0.4, 0.4, -sag.max(), 0.9, 3)
    axes.set(xlim=(-5.4, 5.4), ylim=(-2.6, 1))


def draw_on_springs(axes: Axes, title: str = "") -> None:
    sag, stations = 6 * plate.interior(np.abs(STATIONS), 0.3, 0.15).deflection, np.linspace(-4.75, 4.75, 20)
    draw_bent_slab(axes, sag, title)
    sketch.springs(axes, stations, -0.45 - np.interp(stations, STATIONS, sag), -2.2)


def errors(named: Mapping[str, Formula]) -> Figure:
    """Each formula against the exact plate. A dot ends its range of validity."""
    figure, axes = new_figure(height=2.8)
    ratios = np.linspace(0.05, 1.6, 60)
    for name, formula in named.items():
        (line,) = axes.plot(ratios, study.error(formula, ratios), label=name)
        for limits in formula.valid:
            axes.plot(limits.high, study.error(formula, limits.high), "o", color=line.get_color())
    axes.axhspan(-5, 5, color="#eef3f8", zorder=0)
    axes.set(xlabel="$r/l$", ylabel="Formula against exact plate (%)", xlim=(0, 1.6))
    axes.set_ylim(max(axes.get_ylim()[0], -60), min(axes.get_ylim()[1], 80))
    legend_below(figure, 3)
    return figure
