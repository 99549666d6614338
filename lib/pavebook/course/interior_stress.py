"""Lesson 3: interior stress, down to 0.0547."""

import numpy as np
from matplotlib.figure import Figure

from ..core.problem import ExpressionProblem, NumberProblem, Slip
from ..display.style import GREY, RED, SOIL, legend_below, new_figure
from ..solvers import plate
from ..theory.westergaard import formulas as f
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab
from .pavements import LOADED, SLAB, STATIONS, WHEEL, errors

__all__ = ["PROBLEMS", "errors", "redistribution", "slab"]


def redistribution() -> Figure:
    figure, axes = new_figure(height=2.1)
    reaction = plate.interior(np.abs(STATIONS), 0.3, 0.15).deflection
    axes.fill_between(STATIONS, reaction, color=SOIL)
    axes.plot(STATIONS, reaction, color=GREY, label="Springs")
    axes.plot(
        STATIONS,
        1.7 * plate.interior(1.3 * np.abs(STATIONS), 0.3, 0.15).deflection,
        color=RED,
        label="Gathered under the load (a sketch)",
    )
    axes.set(xlabel="Distance over $l$", ylabel="Reaction", yticks=[], ylim=(0.23, -0.02))
    legend_below(figure)
    return figure


R_FOR_B = Slip("That is what $r$ gives in place of the equivalent radius $b$.", {"b": "r"})
PROBLEMS = (
    NumberProblem(
        S,
        "Find the equivalent radius for a contact radius of @r on a slab @h thick.",
        {"r": ("110 mm", 20), "h": ("320 mm", 40)},
        [f.EQUIVALENT_RADIUS],
        "First compare $r$ with $1.724h$ to choose the branch.",
        "Even a point load has $b = 0.325h$, which keeps the stress finite.",
    ),
    NumberProblem(
        S,
        f"{LOADED} Find the interior stress by the manual's formula.",
        SLAB | WHEEL,
        [f.RADIUS, f.EQUIVALENT_RADIUS, f.INTERIOR_STRESS],
        "You need $l$ and $b$ first. The logarithm is the natural one, and it is negative.",
        slips=[R_FOR_B],
    ),
    ExpressionProblem(
        S,
        "Write the manual's coefficient 0.0547 as it was before Poisson's ratio was fixed, in terms of `mu`.",
        "3*(1 + mu)/64",
        "Multiply the 1926 factor $3(1 + \\mu)/2\\pi$ by the $\\pi/32$ that was taken out of the bracket.",
        "The two $\\pi$ cancel. With $\\mu = 1/6$ this is 7/128, and with $\\mu = 0.15$ it would be 0.0539.",
    ),
)
