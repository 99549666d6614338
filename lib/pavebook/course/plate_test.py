"""Lesson 12: bearing capacity, and what a plate can tell."""

import numpy as np
from matplotlib.figure import Figure

from ..core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ..display import sketch
from ..display.style import RED, legend_below, new_figure
from ..kinds.plate_test.figures import draw_mechanism
from ..theory.bearing import factors
from ..theory.bearing import formulas as f
from ..theory.bearing.formulas import S
from ..theory.bearing.plates import Reading, extremes, fit, weight_term

__all__ = ["PROBLEMS", "Reading", "extremes", "factors", "fit", "mechanism", "self_weight_factors", "weight_term"]


def mechanism() -> Figure:
    figure, axes = new_figure(height=1.9)
    sketch.drawing(axes)
    draw_mechanism(axes, np.radians(30), 1)
    sketch.pressure(axes, -0.5, 0.5, 1 / 6, 0.5)
    sketch.label(axes, (0, 0.67), "$q_u$ on a width $B$", colour=RED)
    for side in (1, -1):
        sketch.pressure(axes, 0.7 * side, 4.8 * side, 0, 0.2, 12)
        sketch.label(axes, (2.7 * side, 0.2), "overburden $p_0$", colour=RED)
        sketch.label(axes, (2.7 * side, -0.4), "passive wedge", "on")
        sketch.label(axes, (1.05 * side, -1), "fan", "on")
    sketch.label(axes, (0, -0.2), "active", "on")
    axes.set(ylim=(-1.7, 1))
    return figure


def self_weight_factors() -> Figure:
    figure, (values, ratios) = new_figure(2, height=2.6)
    degrees = np.linspace(15, 45, 61)
    exact = factors.n_gamma(np.radians(degrees))
    for theory, name in factors.NAMES.items():
        found = factors.n_gamma(np.radians(degrees), theory)
        values.semilogy(degrees, found, label=name)
        ratios.plot(degrees, found / exact)
    values.set(xlabel="Friction angle (°)", ylabel="$N_\\gamma$")
    ratios.set(xlabel="Friction angle (°)", ylabel="Over the exact value")
    legend_below(figure)
    return figure


_PLATES = {"gamma": ("17 kN/m^3", 1), "B_1": "0.3 m", "B_2": "0.6 m", "q_1": ("500 kPa", 15), "q_2": ("580 kPa", 15)}
_TESTED = "On ground that weighs @gamma, plates of @B_1 and @B_2 fail at @q_1 and @q_2."

PROBLEMS = (
    NumberProblem(
        S,
        "Find $N_c$ for a friction angle of @phi.",
        {"phi": ("32 deg", 5)},
        [f.OVERBURDEN_FACTOR, f.COHESION_FACTOR],
        "Find $N_q$ first. The exponent is $\\pi\\tan\\phi$.",
        "Clay with no friction has 5.14. Friction multiplies the worth of the same cohesion several times.",
        [Slip("That is $N_q/\\tan\\phi$. Take 1 off $N_q$ first.", {"N_q - 1": "N_q"})],
    ),
    NumberProblem(
        S,
        f"{_TESTED} Find $N_\\gamma$, with $B_0$ = @B_0.",
        _PLATES | {"B_0": "1 m"},
        [f.PAIR_FACTOR],
        "Subtract one plate's eq. 1 from the other's. The size factor turns $B$ into $B^{2/3}$.",
        slips=[Slip("That leaves out the size factor.", {"2/3": "1"})],
    ),
    NumberProblem(
        S,
        f"{_TESTED} Find the cohesion, with $B_0$ = @B_0 and $c_0$ = @c_0. For the friction angle use "
        "`factors.friction_angle`, which returns radians.",
        _PLATES | {"B_0": "1 m", "c_0": "10 kPa"},
        [
            f.PAIR_FACTOR,
            Solved(S.phi, "The exact factor has this value at", lambda v: factors.friction_angle(v["N_gamma"])),
            f.OVERBURDEN_FACTOR,
            f.COHESION_FACTOR,
            f.PAIR_INTERCEPT,
            f.PLATE_COHESION,
        ],
        "Go from $N_\\gamma$ to $\\phi$ to $N_c$, and then use eq. 4 with 2.8.",
        slips=[Slip("That is what the misprinted 1.2 gives.", {"1.3": "1.2/10**(1/3)"})],
    ),
    ExpressionProblem(
        S,
        "The larger plate's reading is 1% too high. By what percentage is $N_\\gamma$ too high? Use `q_1` and `q_2`.",
        "q_2/(q_2 - q_1)",
        "$N_\\gamma$ is proportional to the difference of the readings.",
        "The difference grows by $0.01\\,q_{u2}$. For 780 and 820 kPa that is 20.5% of it.",
    ),
)
