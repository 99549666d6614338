"""Lesson 7: gears, corners and curling."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from ..core.derivation import Derivation
from ..core.formula import Formula
from ..core.problem import NumberProblem, Slip, Solved
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..core.symbols import Symbols, Variable
from ..display import sketch
from ..display.style import BLUE, CONCRETE, INK, RED, SOIL, new_figure
from ..solvers import plate
from ..theory.westergaard import formulas as f
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab
from .pavements import LOADED, ON_SLAB, SLAB, WHEEL

__all__ = ["PROBLEMS", "STEP_PROBLEMS", "corner_and_curl", "influence_chart", "slab"]


def influence_chart() -> Figure:
    """The moment at the origin from a unit point load anywhere, as Pickett and Ray chart it."""
    figure, (inside, edge) = new_figure(2, height=2.9)
    levels = [-0.02, -0.01, 0, 0.01, 0.02, 0.05, 0.1, 0.2]
    x, y = np.meshgrid(np.linspace(-3, 3, 80), np.linspace(-3, 3, 80))
    _, radial, tangential = plate.interior(np.hypot(x, y), 0, 0.15)
    across = (y + 3.04) / 1.52
    fields = (
        (inside, y, (radial * x**2 + tangential * y**2) / (x**2 + y**2), "Interior: moment along x"),
        (edge, across, plate.edge(x[:1], across[:, :1], 0, 0.15).moment, "Free edge along x"),
    )
    for axes, ordinate, field, title in fields:
        lines = axes.contour(
            x, ordinate, field, levels, colors=[RED if v < 0 else BLUE if v else INK for v in levels], linewidths=0.9
        )
        axes.clabel(lines, levels[:6], fontsize=7, fmt="%g")
        axes.set(aspect="equal", title=title, xlabel="$x/l$", ylabel="$y/l$")
    return figure


def corner_and_curl() -> Figure:
    figure, (corner, day, night) = new_figure(3, height=1.6)
    sketch.drawing(corner, "A corner is a cantilever")
    sketch.block(corner, (0, 0), 4, 2.6, CONCRETE)
    corner.add_patch(Circle((0.4, 0.4), 0.4, color=RED, lw=0))
    corner.plot([0, 2], [2, 0], color=INK, ls="--", lw=1)
    sketch.label(corner, (1.1, 1.2), "crack, from the top", "right")
    x = np.linspace(-2, 2, 41)
    for axes, lift, weights, title in (
        (day, 0.12 * (4 - x**2), [0], "Day: the top is warm"),
        (night, 0.12 * x**2, [-1.8, 1.8], "Night: the top is cool"),
    ):
        sketch.drawing(axes, title)
        axes.fill_between(x, lift, lift + 0.3, facecolor=CONCRETE, edgecolor=INK, lw=0.8)
        axes.fill_between(x, 0, -0.4, color=SOIL)
        for at in weights:
            sketch.arrow(axes, (at, 1.4), (at, 0.8))
        sketch.label(axes, (0, 1.4), "self-weight", colour=RED)
        axes.set(ylim=(-0.5, 2.1))
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        f"Two wheels of @P each, with a contact radius of @r, stand @s_d apart on {ON_SLAB}. "
        "Find the deflection under the centre of one, with `plate.interior`.",
        SLAB | WHEEL | {"s_d": ("900 mm", 200)},
        [
            f.RADIUS,
            Solved(
                S.w_i,
                "Add the scaled deflections at distances 0 and $s_d/l$, and multiply by $P/Kl^2$:",
                lambda v: (
                    plate.interior([0, v["s_d"] / v["l"]], v["r"] / v["l"], v["mu"]).deflection.sum()
                    * v["P"]
                    / (v["K"] * v["l"] ** 2)
                ),
            ),
        ],
        "After `from pavebook.solvers import plate`, one wheel's deflection in units of $P/Kl^2$ is "
        "`plate.interior(distance / l, r / l, mu).deflection`. On paper, two series are close enough. In units of "
        r"$P/8Kl^2$, the wheel overhead gives $1 - (r/l)^2[0.217 - 0.367\log_{10}(r/l)]$, as in lesson 5. The other, "
        r"as a point load $t$ times $l$ away, gives $1 - (t^2/\pi)[\ln(2/t) + 0.423] - t^4/64$.",
    ),
    NumberProblem(
        S,
        f"{LOADED} Find the stress when the wheel is at a corner.",
        SLAB | WHEEL,
        [f.RADIUS, f.CORNER_STRESS],
        "The centre of the tyre is $r\\sqrt{2}$ from the corner.",
        slips=[Slip("The centre of the tyre is $r\\sqrt{2}$ from the corner, not $r$.", {"r*sqrt(2)": "r"})],
    ),
    NumberProblem(
        S,
        f"Joints are @L_x apart in {ON_SLAB}. The top is @dT warmer than the underside, and $\\alpha$ = @alpha. "
        "Find the curling stress at the middle of a long edge.",
        SLAB | {"L_x": ("6 m", 1), "dT": ("14 °C", 4), "alpha": "0.00001 /°C"},
        [f.RADIUS, f.RELATIVE_LENGTH, f.RESTRAINT, Formula(S, "sigma_te = C_r*E*alpha*dT/2", "Edge curling stress")],
        "Find $l$, then $\\xi$, then the coefficient. Your calculator must be in radians.",
    ),
)


CRACK = Variable("L", "distance of a corner crack from the tip", "mm", S.L.example, "x_{c}")


def _curling_of_a_wide_slab() -> Derivation:
    return Derivation.start(
        "Curling that is wholly restrained", f.INTERIOR_CURLING, why="The curling stress in the interior."
    ).substitute(
        "The slab is so long and so wide that both coefficients are 1. Put them in.",
        {"C_1": "1", "C_2": "1"},
        "E*alpha*dT/(2*(1 - mu))",
    )


def _corner_with_a_slip() -> Derivation:
    return (
        Derivation.start(
            "A corner as a cantilever",
            "sigma_c = P*(L - r*sqrt(2))/(2*L*h**2/6)",
            Symbols(S.sigma_c, S.P, S.r, S.h, CRACK),
            why="A corner that has lost its support cracks at $x_c$ from its tip, where it is $2x_c$ wide. The "
            "wheel's centre is $r\\sqrt2$ from the tip. Stress is moment over section modulus.",
        )
        .identity("Tidy the section modulus.", "12*P*(L - r*sqrt(2))/(L*h**2)")
        .identity("Divide the bracket by $x_c$.", "12*P/h**2*(1 - r*sqrt(2)/L)")
        .limit("Shrink the tyre to a point.", {"r": "0"}, "12*P/h**2")
    )


STEP_PROBLEMS = (
    NextLineProblem(_curling_of_a_wide_slab, "$1 - \\mu^2 = (1 - \\mu)(1 + \\mu)$."),
    FalseStepProblem(
        _corner_with_a_slip,
        "The corner formula of this lesson begins with $3P/h^2$.",
        "Dividing by $2/6$ multiplies by 3, not by 12.",
    ),
)
