"""Lesson 4: edge stress, and the units hidden in constants."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Wedge

from ..core.derivation import Derivation
from ..core.problem import ExpressionProblem, NumberProblem
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import CONCRETE, RED, new_figure
from ..theory.westergaard import formulas as f
from ..theory.westergaard.exact import exact_values
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab
from .pavements import LOADED, SLAB, WHEEL, errors

__all__ = ["PROBLEMS", "STEP_PROBLEMS", "UNSEEN", "edge_loads", "errors", "exact_values", "slab"]


def edge_loads() -> Figure:
    figure, panels = new_figure(2, height=1.7)
    titles = ("Westergaard: a semicircle on the edge", "Iwama: a whole tyre of the same area")
    shapes = (Wedge((0, 0), np.sqrt(2), 0, 180, color=RED, lw=0), Circle((0, 1), 1, color=RED, lw=0))
    for axes, title, shape, name in zip(panels, titles, shapes, ("radius √2 $r$", "radius $r$"), strict=True):
        sketch.drawing(axes, title)
        sketch.block(axes, (-4, 0), 8, 3, CONCRETE)
        axes.add_patch(shape)
        sketch.label(axes, (1.4, 0.9), name, "right")
        sketch.label(axes, (0, 0), "free edge", "below")
        axes.set(xlim=(-4.1, 4.1), ylim=(-0.6, 3.1))
    return figure


B_FOR_R = "This formula takes the contact radius itself."
PROBLEMS = (
    NumberProblem(
        S,
        f"{LOADED} Find the stress at a free edge by Iwama's formula.",
        SLAB | WHEEL,
        [f.RADIUS, f.EDGE_STRESS_IWAMA],
        f"The lengths inside the logarithms must be in centimetres. {B_FOR_R}",
        "In millimetres the bracket would be too large by exactly 0.25.",
    ),
    ExpressionProblem(
        S,
        "Iwama's bracket has $\\log_{10} l - 0.75\\log_{10} r$ with lengths in centimetres. What constant must be "
        "subtracted from it if $l$ and $r$ are given in inches? Answer with an expression; it will be negative.",
        "-log10(2.54)/4",
        "A length in centimetres is 2.54 times the length in inches.",
        "The two logarithms gain $(1 - 0.75)\\log_{10} 2.54$, so the constant subtracted is minus that, −0.101.",
    ),
    NumberProblem(
        S,
        f"{LOADED} Find the stress at a free edge by the 1948 formula.",
        SLAB | WHEEL,
        [f.RADIUS, f.EDGE_STRESS_1948],
        f"Here the logarithm is the natural one, and any consistent units will do. {B_FOR_R}",
        "Plate theory is above the formula that was fitted to tests.",
    ),
)


def _similar_slabs() -> Derivation:
    return Derivation.start(
        "Two slabs of the same proportions", f.EDGE_STRESS_IWAMA, why="Iwama's formula, in kgf and cm."
    ).substitute(
        "Take a tyre whose radius is a tenth of $l$. Remove $r$.",
        {"r": "l/10"},
        "2.12*(1 + 0.54*mu)*(P/h**2)*(0.25*log10(l) + 0.57)",
    )


def _edge_bracket_with_a_slip() -> Derivation:
    lead, constant = "(1 + 0.54*mu)*(P/h**2)", "log10(12*(1 - mu**2))"
    return (
        Derivation.start("The edge formula in terms of l", f.EDGE_STRESS_1933, where=[f.RADIUS], why="The 1933 form.")
        .identity("Use the definition of $l$.", f"0.529*{lead}*(log10(12*(1 - mu**2)*l**4/b**4) - 0.71)")
        .identity("Split the logarithm.", f"0.529*{lead}*({constant} + log10(l**4/b**4) - 0.71)")
        .identity("Bring down the power.", f"0.529*{lead}*({constant} + 4*log10(l/b) - 0.71)")
        .identity("Take 4 out of the bracket.", f"2.116*{lead}*({constant}/4 + log10(l/b) - 0.71)")
        .identity("Put the main term first.", f"2.116*{lead}*(log10(l/b) + {constant}/4 - 0.71)")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _similar_slabs,
        "$\\log_{10}(l/10) = \\log_{10} l - 1$.",
        "A logarithm of a length is left over. That is the hidden unit: two slabs of the same proportions get "
        "different brackets.",
    ),
    FalseStepProblem(
        _edge_bracket_with_a_slip,
        "Follow the constant 0.71 from line to line.",
        "When 4 leaves the bracket, 0.71 must be divided by it too.",
    ),
)

# The lesson prints the answer to PROBLEMS[1], so it asks this instead.
UNSEEN = ExpressionProblem(
    S,
    "Iwama's bracket is $\\log_{10} l - 0.75\\log_{10} r - 0.18$, with lengths in centimetres. A colleague works in "
    "feet. What constant must be added to the two logarithms, in place of −0.18? A foot is 30.48 cm.",
    "log10(30.48)/4 - 0.18",
    "Write each length in centimetres as 30.48 times the length in feet, and split the logarithms.",
    "The two logarithms gain $(1 - 0.75)\\log_{10} 30.48$. The constant becomes +0.191: even its sign changes.",
)
