"""Lesson 5: deflection, and a logarithm with the wrong base."""

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.problem import ExpressionProblem, NumberProblem
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import CONCRETE, GREY, INK, new_figure
from ..solvers import plate
from ..theory.westergaard import formulas as f
from ..theory.westergaard.exact import exact_values
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab
from .pavements import LOADED, ON_SLAB, SLAB, STATIONS, WHEEL, errors

__all__ = ["PROBLEMS", "STEP_PROBLEMS", "UNSEEN", "errors", "exact_values", "slab", "spread_load"]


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


def _without_the_radius() -> Derivation:
    return Derivation.start(
        "Slab and ground in equal parts", f.POINT_DEFLECTION, why="The deflection under a point load."
    ).therefore("Remove $l$.", "w_i = P/(8*sqrt(K*D))", using=["D = K*l**4"])


def _base_with_a_slip() -> Derivation:
    lead, constant = "P/(8*K*l**2)", "(EulerGamma - ln(2) - 5/4)"
    return (
        Derivation.start(
            "The series with a common logarithm",
            f"w_i = {lead}*(1 + a_k**2/(2*pi)*(ln(a_k/2) + EulerGamma - 5/4))",
            S,
            why="The deflection under a small disc.",
        )
        .identity("Split the logarithm.", f"{lead}*(1 + a_k**2/(2*pi)*(ln(a_k) + {constant}))")
        .identity("Change its base.", f"{lead}*(1 + a_k**2/(2*pi)*(log10(a_k)/ln(10) + {constant}))")
        .identity("Take $2\\pi$ inside.", f"{lead}*(1 + a_k**2*(log10(a_k)/(2*pi*ln(10)) + {constant}/(2*pi)))")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _without_the_radius,
        "$l^2$ is the square root of $D/K$.",
        "Doubling the stiffness of the slab does as much as doubling that of the ground.",
    ),
    FalseStepProblem(
        _base_with_a_slip,
        "Try $a_k = 10$, whose common logarithm is 1.",
        "A natural logarithm is the larger: $\\ln a_k = \\ln 10 \\times \\log_{10} a_k$.",
    ),
)

# The lesson prints the answer to PROBLEMS[1], so it asks this instead.
UNSEEN = ExpressionProblem(
    S,
    "A formula has the term $0.25\\log_{10}(a_k^2)$, and your program has only the natural logarithm. The term is a "
    "constant times $\\ln a_k$. Give the constant exactly.",
    "1/(2*ln(10))",
    "Bring down the power first. Then use $\\ln x = \\ln 10 \\times \\log_{10} x$.",
    "The power doubles the 0.25, and the change of base divides by $\\ln 10$. The constant is 0.2171.",
)
