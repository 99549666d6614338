"""Lesson 12: bearing capacity, and what a plate can tell."""

import numpy as np
from matplotlib.figure import Figure

from ..core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ..display import sketch
from ..display.style import BLUE, INK, PALE_RED, RED, legend_below, new_figure
from ..kinds.plate_test.figures import draw_mechanism
from ..theory.bearing import factors
from ..theory.bearing import formulas as f
from ..theory.bearing.formulas import S
from ..theory.bearing.plates import Reading, extremes, fit, weight_term

__all__ = [
    "PROBLEMS", "Reading", "extremes", "factors", "fan_slice", "fit", "mechanism", "self_weight_factors",
    "stress_at_a_point", "weight_term",
]  # fmt: skip


def mechanism() -> Figure:
    figure, axes = new_figure(height=1.9)
    sketch.drawing(axes)
    draw_mechanism(axes, np.radians(30), 1)
    sketch.pressure(axes, -0.5, 0.5, 1 / 6, 0.5)
    sketch.label(axes, (0, 0.67), "$q_u$ on a width $B$", colour=RED)
    for side in (1, -1):
        sketch.pressure(axes, 0.7 * side, 4.8 * side, 0, 0.2, 12)
        sketch.label(axes, (2.7 * side, 0.2), "overburden $p_v$", colour=RED)
        sketch.label(axes, (2.7 * side, -0.4), "passive wedge", "on")
        sketch.label(axes, (1.05 * side, -1), "fan", "on")
    sketch.label(axes, (0, -0.2), "active", "on")
    axes.set(ylim=(-1.7, 1))
    return figure


def stress_at_a_point() -> Figure:
    figure, (element, circle) = new_figure(2, height=2.1, width_ratios=[1, 1.5])
    sketch.drawing(element, "A triangle of soil")
    element.fill([0, 0.8, 0.8], [0, 0, 0.6], facecolor=PALE_RED, edgecolor=INK, lw=0.8)
    for tail, head, text, side in (
        ((0.45, -0.25), (0.45, 0), "$\\sigma_v$", "left"),
        ((1.05, 0.3), (0.8, 0.3), "$\\sigma_h$", "right"),
        ((0.19, 0.58), (0.37, 0.34), "$\\sigma_n$", "left"),
        ((0.7, 0.58), (0.46, 0.4), "$\\tau$", "above"),
    ):
        sketch.arrow(element, tail, head)
        sketch.label(element, tail, text, side)
    sketch.label(element, (0.2, 0.06), "$\\alpha_p$", "on")
    element.set(xlim=(-0.1, 1.25), ylim=(-0.3, 0.75))
    sketch.drawing(circle, "Mohr's circle at failure")
    phi, cohesion, turn = np.radians(25), 0.15, np.linspace(0, np.pi, 100)
    radius = np.sin(phi) + cohesion * np.cos(phi)
    touch = (1 - radius * np.sin(phi), radius * np.cos(phi))
    circle.plot(1 + radius * np.cos(turn), radius * np.sin(turn), color=BLUE)
    circle.plot([0, 0, 1.8], [0.8, 0, 0], color=INK, lw=0.8)
    circle.plot([0, 1.4], [cohesion, cohesion + 1.4 * np.tan(phi)], color=RED)
    circle.plot([1, touch[0]], [0, touch[1]], color=INK, lw=0.8)
    for at, text, side in (
        ((1, 0), "$\\sigma_m$", "below"),
        ((1 - radius, 0), "least", "below"),
        ((1 + radius, 0), "greatest", "below"),
        ((0, cohesion), "$c$", "left"),
        ((0, 0.75), "$\\tau$", "left"),
        ((1.8, 0), "$\\sigma$", "right"),
        ((0.9, 0.22), "radius", "right"),
        ((1.15, 0.75), "$\\tau = c + \\sigma\\,\\tan\\phi$", "left"),
    ):
        sketch.label(circle, at, text, side)
    circle.set(ylim=(-0.2, 0.9))
    return figure


def fan_slice() -> Figure:
    figure, axes = new_figure(height=1.8)
    sketch.drawing(axes)
    turn = np.linspace(-0.13, 0.13, 20)
    axes.fill([0, *np.cos(turn)], [0, *np.sin(turn)], facecolor=PALE_RED, edgecolor=INK, lw=0.8)
    for tail, head, text, side in (
        ((0.47, 0.27), (0.5, 0.07), "$\\sigma_n$, from the passive side", "above"),
        ((0.47, -0.3), (0.5, -0.07), "$\\sigma_n + d\\sigma_n$, from the footing's side", "below"),
        ((0.9, 0.15), (0.65, 0.117), "$\\tau$", "above"),
        ((0.65, -0.117), (0.9, -0.15), "$\\tau + d\\tau$", "below"),
        ((1.04, 0.11), (1.04, -0.11), "$\\tau$", "right"),
    ):
        sketch.arrow(axes, tail, head)
        sketch.label(axes, head if "d\\tau" in text else tail, text, side)
    sketch.arrow(axes, (1.3, 0), (1.08, 0))
    sketch.label(axes, (1.3, 0), "$\\sigma_r$", "right")
    sketch.label(axes, (0, 0), "the footing's edge", "left")
    sketch.label(axes, (0.36, 0), "$d\\omega_r$", "on")
    axes.set(xlim=(-0.5, 1.5), ylim=(-0.42, 0.38))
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
        "Subtract one plate's equation from the other's. The size factor turns $B$ into $B^{2/3}$.",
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
        "Go from $N_\\gamma$ to $\\phi$ to $N_c$. Then find $u_c$, with 2.8 below the line, and take $u_c^{3/2}$. "
        "For the angle, `from pavebook.theory.bearing import factors` and call `factors.friction_angle(N_gamma)`.",
        slips=[Slip("That is what the misprinted 1.2 gives.", {"1.3": "1.2/10**(1/3)"})],
    ),
    ExpressionProblem(
        S,
        "The larger plate's reading is 1% too high. By what percentage is $N_\\gamma$ too high? Use `q_u1` and `q_u2`.",
        "q_2/(q_2 - q_1)",
        "$N_\\gamma$ is proportional to the difference of the readings.",
        "The difference grows by $0.01\\,q_{u2}$. For 780 and 820 kPa that is 20.5% of it.",
    ),
)
