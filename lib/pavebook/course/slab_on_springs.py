"""Lesson 2: a slab on springs."""

import numpy as np
from matplotlib.figure import Figure

from ..core.problem import ExpressionProblem, NumberProblem, Slip
from ..display.style import SOIL, new_figure
from ..kinds.slab.figures import load_positions
from ..theory.westergaard import formulas as f
from ..theory.westergaard.exact import profile
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab
from .pavements import ON_SLAB, SLAB, STATIONS, WHEEL, draw_bent_slab, draw_on_springs

__all__ = ["PROBLEMS", "foundations", "positions", "profile", "slab"]


def foundations() -> Figure:
    figure, (springs, solid) = new_figure(2, height=1.5)
    draw_on_springs(springs, "Winkler: each spring acts alone")
    sag = 0.75 / np.sqrt(1 + STATIONS**2 / 1.5)
    draw_bent_slab(solid, sag, "Elastic: the ground sinks as one body")
    solid.fill_between(STATIONS, -sag - 0.45, -2.2, color=SOIL)
    return figure


def positions() -> Figure:
    figure, axes = new_figure(height=2.1)
    load_positions(axes, 229, 876)
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        "Find the bending stiffness $D$ of a slab with $h$ = @h, $E$ = @E and $\\mu$ = @mu.",
        {name: SLAB[name] for name in ("h", "E", "mu")},
        [f.BENDING_STIFFNESS],
        "$D$ is a moment per unit width per unit curvature, so its unit is N·mm or kN·m.",
        slips=[Slip("That is a beam's stiffness. A plate has $1 - \\mu^2$ below the line.", {"1 - mu**2": "1"})],
    ),
    ExpressionProblem(
        S,
        "Write the bending stiffness $D$ in terms of `K` and `l`.",
        "K*l**4",
        "Raise the definition of $l$ to the fourth power.",
        "From $l^4 = D/K$. This one relation removes $E$ and $h^3$ from every formula that follows.",
        where=[f.RADIUS],
    ),
    NumberProblem(
        S,
        f"A point load of @P stands in the interior of {ON_SLAB}. Find the deflection under it.",
        SLAB | {"P": WHEEL["P"]},
        [f.RADIUS, f.POINT_DEFLECTION],
        "Find $l$, then use $P/8Kl^2$.",
        "The slab settles as a rigid raft of area $8l^2$ would.",
    ),
)
