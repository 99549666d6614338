"""Lesson 18: traffic and equivalent axles."""

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.formula import with_definitions
from ..core.problem import ExpressionProblem, NumberProblem, Slip
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display.style import GREY, INK, legend_below, new_figure
from ..kinds.esal.figures import axle_sketch, factors_and_damage
from ..theory.axle_loads import formulas as f
from ..theory.axle_loads.formulas import KIP, S

__all__ = ["PROBLEMS", "STEP_PROBLEMS", "axle_sketch", "factors_and_damage", "serviceability"]


def serviceability() -> Figure:
    """The performance equation for asphalt of SN = 4, under three single axles."""
    figure, axes = new_figure(height=2.8)
    steps = (f.FLEXIBLE_LOSS, f.IN_KIP, f.FLEXIBLE_SHAPE, f.FLEXIBLE_LIFE)
    level = 4.2 - np.geomspace(1e-4, 2.7, 200)
    for load in (80, 100, 130):
        case = {"L": load, "L_kip": KIP, "m": 1, "SN": 4}
        axes.plot(with_definitions(case | {"p_t": level}, steps)["N_i"] / 1e6, level, label=f"{load} kN")
        axes.plot(with_definitions(case | {"p_t": 2.5}, steps)["N_i"] / 1e6, 2.5, "o", color=INK, ms=4)
    axes.axhline(2.5, color=GREY, ls="--", lw=0.8, label="Terminal serviceability")
    axes.set(xlabel="Passes of a single axle (millions)", ylabel="Serviceability", xlim=(0, None), ylim=(1.5, 4.3))
    legend_below(figure)
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        "A group of @m axles carries @L in all. Find its factor by the fourth power, for a standard axle of @L_s.",
        {"m": "2", "L": ("190 kN", 20), "L_s": "80 kN"},
        [f.FOURTH_POWER],
        "Share the load between the axles, and count each.",
        slips=[
            Slip("That puts the whole load on one axle.", {"m": "1"}),
            Slip("That is one axle of the group. Count them all.", {"m*(L/(m*L_s))**4": "(L/(m*L_s))**4"}),
        ],
    ),
    NumberProblem(
        S,
        "A road carries @w standard axles a day in its first year, in both directions together. Traffic grows at a "
        "yearly rate of @r for @n years. A share of @f_d goes in the design direction, and @f_l of that uses the "
        "design lane. Find the design axles.",
        {"w": ("1500", 300), "r": ("0.04", 0.01), "n": "25", "f_d": "0.5", "f_l": "0.8"},
        [f.GROWTH, f.DESIGN_AXLES],
        "The growth factor already holds the number of years.",
        slips=[
            Slip("That leaves out the growth.", {"((1 + r)**n - 1)/r": "n"}),
            Slip("That gives every year the traffic of the end.", {"((1 + r)**n - 1)/r": "n*(1 + r)**n"}),
        ],
    ),
    NumberProblem(
        S,
        "A single axle of @L_x kip runs on asphalt with a structural number of @SN, whose life ends at a "
        "serviceability of @p_t. Find AASHTO's factor.",
        {"L_x": ("26", 3), "SN": ("4", 1), "p_t": "2.5", "m": "1"},
        [
            f.FLEXIBLE_LOSS,
            f.FLEXIBLE_STANDARD_SHAPE,
            f.FLEXIBLE_SHAPE,
            f.FLEXIBLE_FACTOR,
        ],
        "Find $G_t$, which is negative, and then the two shapes.",
        slips=[Slip("That leaves out the term with the two shapes.", {"10**(g/beta_18 - g/beta)": "1"})],
    ),
    ExpressionProblem(
        S,
        "A load $P_g$ is moved from one axle to a group of $n_a$. By the fourth power, what share of its damage "
        "remains?",
        "1/m**3",
        "Each axle carries $P_g/n_a$, and there are $n_a$ of them.",
        "Each axle does $1/n_a^4$ of the old damage, and there are $n_a$ of them. A second axle therefore removes "
        "seven eighths of it.",
    ),
)


def _damage_by_the_factor() -> Derivation:
    return Derivation.start("A share of the life", f.DAMAGE, why="One class of load.").therefore(
        r"Remove $N_i$, by the definition of the equivalence factor $F_{\mathrm{eq}}$.",
        "d_i = n_i*F/N_s",
        using=[f.EQUIVALENCE],
    )


def _overload_with_a_slip() -> Derivation:
    return (
        Derivation.start(
            "An overloaded tandem", "F = 2*(3*L_s/(2*L_s))**4", S, why="A tandem carries three standard loads."
        )
        .identity("The standard load cancels.", "2*(3/2)**4")
        .identity("Raise the top and the bottom.", "2*3**4/2**4")
        .identity("Cancel a factor of two.", "3**4/2**2")
        .identity("Work out the powers.", "81/4")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _damage_by_the_factor,
        r"$F_{\mathrm{eq}}$ is the life under the standard axle, $N_s$, over the life under this one.",
        "Once the factors are known, a design needs only one life: that under the standard axle.",
    ),
    FalseStepProblem(
        _overload_with_a_slip,
        "Work out each line as a number.",
        "One 2 cancels from $2^4$ and leaves $2^3$, so the factor is 81/8.",
    ),
)
