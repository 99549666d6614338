"""Lesson 5: deflection, and a logarithm with the wrong base."""

import numpy as np
from matplotlib.figure import Figure

from ..core.problem import ExpressionProblem, NumberProblem
from ..display import sketch
from ..display.style import CONCRETE, GREY, INK, new_figure
from ..solvers import plate
from ..theory.westergaard import formulas as f
from ..theory.westergaard.exact import exact_values
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab
from .pavements import LOADED, ON_SLAB, SLAB, STATIONS, WHEEL, errors

__all__ = ["PROBLEMS", "errors", "exact_values", "slab", "spread_load"]


def spread_load() -> Figure:
    figure, panels = new_figure(2, height=1.5)
    for axes, radius, title in zip(panels, (0.05, 1.5), ("A narrow load", "The same load, spread out"), strict=True):
        sag = 9 * plate.interior(np.abs(STATIONS), radius, 0.15).deflection
        sketch.drawing(axes, title)
        axes.fill_between(STATIONS, -sag, -sag - 0.45, facecolor=CONCRETE, edgecolor=INK, lw=0.8)
        axes.plot(STATIONS, 0 * STATIONS, color=GREY, ls="--", lw=0.7)
        sketch.pressure(
            axes, -radius, radius, -sag.max() if radius < 1 else 0, 1.4 if radius < 1 else 0.5, 7 if radius > 1 else 1
        )
        axes.set(ylim=(-1.8, 0.8))
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        f"{LOADED} Find the interior deflection.",
        SLAB | {"P": WHEEL["P"], "r": ("450 mm", 50)},
        [f.RADIUS, f.RELATIVE_RADIUS, f.INTERIOR_DEFLECTION],
        "Use the corrected formula, with the base-10 logarithm.",
    ),
    ExpressionProblem(
        S,
        "The term $\\ln(a_k)/2\\pi$ is to be written as a constant times $\\log_{10} a_k$. Give the constant exactly.",
        "ln(10)/(2*pi)",
        "$\\ln x = \\ln 10 \\times \\log_{10} x$.",
        "This is 0.3665. A coefficient near 0.367 therefore tells you the base of its logarithm.",
    ),
    NumberProblem(
        S,
        f"A wheel of @P stands at a free edge of {ON_SLAB}. Find the edge deflection by the manual.",
        SLAB | {"P": WHEEL["P"]},
        [f.RADIUS, f.EDGE_DEFLECTION],
        "The formula is for a point load, so no radius is needed.",
        "That is about three and a half times the interior deflection.",
    ),
)
