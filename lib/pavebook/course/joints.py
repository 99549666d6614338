"""Lesson 22: joints, tie bars and dowels."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.formula import with_definitions
from ..core.problem import NumberProblem, Slip, Solved
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREY, INK, RED, new_figure
from ..theory.joints import dowels
from ..theory.joints import formulas as f
from ..theory.joints.formulas import S
from ..theory.westergaard.formulas import RADIUS

__all__ = ["PROBLEMS", "ROW", "STEP_PROBLEMS", "dowel_in_concrete", "plan", "pressure", "road"]

_ROAD = {
    "L": 4500, "h": 250, "gamma": 2.4e-5, "f": 1.5, "dT": 30, "alpha": 1e-5, "eps_s": 1e-4, "C": 0.65,
    "L_e": 3600, "f_s": 186, "d_t": 12, "tau_b": 2.4, "E": 30_000, "mu": 0.15, "K": 0.05, "f_c": 30,
    "P": 50_000, "n_r": f.HEINRICHS_REACH, "z": 6, "d": 32, "K_d": 400, "E_s": 200_000,
}  # fmt: skip
_WORKING = (
    f.FRICTION_STRESS, f.JOINT_OPENING, f.TIE_AREA, f.BAR_AREA, f.TIE_SPACING, f.BOND_LENGTH, f.TIE_LENGTH, RADIUS,
    f.REACH,
)  # fmt: skip
ROW = 300.0 * np.arange(12)  # the dowels of one lane


def road(**changes: float) -> dict[str, Any]:
    """The lesson's road by symbol, in N and mm, with one wheel over the end dowel."""
    values = with_definitions(_ROAD | changes, _WORKING)
    values["P_t"] = float(dowels.shares(ROW, [0], [values["P"]], values["R"]).max())
    return values | dowels.at_diameter(values, values["d"])


def pressure(values: Mapping[str, Any], x: Any) -> Any:
    """Of a dowel on the concrete, at `x` from the joint's face. A test ties it to the derivation's line."""
    turn, gap = values["beta"] * x, values["beta"] * values["z"]
    return values["sigma_b"] * np.exp(-turn) * (np.cos(turn) - gap / (2 + gap) * np.sin(turn))


def plan() -> Figure:
    length, width = _ROAD["L"], _ROAD["L_e"]
    figure, axes = new_figure(height=2.9)
    sketch.drawing(axes, "Two lanes, seen from above")
    for start in length * np.arange(3):
        for side in (-1, 1):
            sketch.block(axes, (start, 0), length, side * width, CONCRETE)
            if start:
                axes.hlines(side * (ROW + 150), start - 225, start + 225, color=RED, lw=1.2)
        axes.vlines(start + 450 + 600 * np.arange(7), -300, 300, color=BLUE, lw=0.9)
    sketch.label(axes, (length + 250, width / 2), "dowels", "right", RED)
    sketch.label(axes, (length / 2, 300), "tie bars", "above", BLUE)
    sketch.label(axes, (2.5 * length, -width), "free edge", "above")
    sketch.arrow(axes, (0.2 * length, -0.6 * width), (0.7 * length, -0.6 * width), INK)
    sketch.label(axes, (0.45 * length, -0.6 * width), "traffic")
    sketch.dimension(axes, (length, -width - 300), (2 * length, -width - 300), "$L_x$", "below")
    sketch.dimension(axes, (3 * length + 300, 0), (3 * length + 300, width), "$L_e$", "right")
    axes.set(xlim=(-200, 3 * length + 1200), ylim=(-width - 1100, width + 100))
    return figure


def dowel_in_concrete() -> Figure:
    values, x = road(), np.linspace(0, 225, 100)
    half, gap = values["d"] / 2, 40
    figure, axes = new_figure(height=2.1)
    sketch.drawing(axes, "Half of a dowel, with its deflection and the joint's width exaggerated")
    sag = 14 * pressure(values, x) / values["sigma_b"]
    sketch.springs(axes, x[4::10], -half - sag[4::10], -75)
    x, sag = np.r_[-gap, x], np.r_[sag[0] + gap * (sag[0] - sag[1]) / x[1], sag]
    axes.fill_between(x, half - sag, -half - sag, facecolor=GREY, edgecolor=INK, lw=0.8)
    axes.plot([0, 0], [-80, 45], color=INK, lw=0.7, ls="--")
    sketch.label(axes, (0, -80), "face of the joint", "left")
    sketch.arrow(axes, (-gap, 32), (-gap, half - sag[0]))
    sketch.label(axes, (-gap, 22), "$P_t$", "left", RED)
    sketch.dimension(axes, (-gap, 38), (0, 38), "$z_j/2$")
    sketch.arrow(axes, (0, 28), (60, 28), INK)
    sketch.label(axes, (60, 28), "$x$", "right")
    sketch.label(axes, (228, -48), "concrete, $K_d$", "right")
    sketch.label(axes, (228, 0), "steel, $E_d I_d$", "right")
    axes.set(xlim=(-100, 310), ylim=(-88, 58))
    return figure


def _effective_dowels(values: Mapping[str, float]) -> float:
    return float(dowels.weights(values["s_d"] * np.arange(len(ROW)), [0], values["R"]).sum())


PROBLEMS = (
    NumberProblem(
        S,
        r"A road with no dowels lies on a granular base, so $C_b$ = @C. It cools by @dT, with $\alpha$ = @alpha, and "
        "shrinks by a strain of @eps_s. Its joints may open by @dL_a. How long may its slabs be?",
        {"C": "0.8", "dT": ("35 °C", 5), "alpha": "1e-5 /°C", "eps_s": "0.00015", "dL_a": ("1.2 mm", 0.1)},
        [f.LENGTH_FOR_OPENING],
        "Add the two strains, and find the length whose opening is at the limit.",
        "That is a short slab. Dowels allow a much wider opening, and so fewer joints.",
        [Slip("You have left out the shrinkage.", {"alpha*dT + eps_s": "alpha*dT"})],
    ),
    NumberProblem(
        S,
        "A lane and its tied shoulder are @L_e wide together and @h thick. They weigh @gamma, and $f$ = @f. Tie bars "
        "of diameter @d_t, working at @f_s, hold them to the next lane. Find the greatest spacing of the bars.",
        {
            "L_e": ("6 m", 0.5),
            "h": ("280 mm", 30),
            "gamma": "24 kN/m^3",
            "f": "1.5",
            "d_t": "16 mm",
            "f_s": "186 MPa",
        },
        [f.TIE_AREA, f.BAR_AREA, f.TIE_SPACING],
        "Find the steel needed per length of joint, and divide the area of one bar by it.",
        slips=[Slip("The bars drag the whole width, not half of it.", {"L_e": "L_e/2"})],
    ),
    NumberProblem(
        S,
        "A wheel of @P stands over the end dowel of a long row. The dowels are @s_d apart, $l$ = @l, and the reach is "
        "@n_r times $l$. Find the load on the end dowel.",
        {"P": ("60 kN", 10), "s_d": "300 mm", "l": ("1050 mm", 100), "n_r": "1.0"},
        [
            f.REACH,
            Solved(S.c, "The end dowel is under the wheel, so", lambda _: 1),
            Solved(S.n_e, "Add $1 - y_d/L_w$ for every dowel within reach:", _effective_dowels),
            f.DOWEL_SHARE,
        ],
        "Weigh each dowel by $1 - y_d/L_w$. There are dowels on one side of the wheel only.",
        slips=[Slip("Only half of the wheel's load crosses the joint.", {"2*n_e": "n_e"})],
    ),
    NumberProblem(
        S,
        "A dowel of diameter @d carries @P_t across a joint @z wide. $E_d$ = @E_s and $K_d$ = @K_d. Find the bearing "
        "stress.",
        {"d": "25 mm", "P_t": ("11 kN", 2), "z": ("15 mm", 5), "E_s": "200000 MPa", "K_d": "400 N/mm^3"},
        [f.DOWEL_INERTIA, f.DECAY_RATE, f.BEARING_STRESS],
        "Work in N and mm: first $I_d$, then $\\beta$, then the stress.",
        "A dowel of this size is allowed almost exactly $f'_c$, since it is about 1 in thick.",
        [Slip("You have left out the moment from the joint's width.", {"2 + beta*z": "2"})],
    ),
)


def _short_form() -> Derivation:
    return Derivation.start(
        "The bearing stress, more simply", f.BEARING_STRESS, why="The stress at the joint's face."
    ).therefore("Remove $K_d$, $E_d$ and $I_d$.", "sigma_b = beta*P_t*(2 + beta*z)/d", using=[f.DECAY_RATE])


def _bond_with_a_slip() -> Derivation:
    return (
        Derivation.start(
            "The length of a tie bar",
            "t_b = 2*A_b*f_s/(pi*d_t*tau_b)",
            S,
            why="Each half of the bar holds its pull by bond.",
            where=[f.BAR_AREA],
        )
        .identity("Take the stresses to the front.", "(f_s/tau_b)*(2*A_b/(pi*d_t))")
        .identity("The bar is round.", "(f_s/tau_b)*(2*pi*d_t**2/(pi*d_t))")
        .identity("Cancel.", "2*f_s*d_t/tau_b")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _short_form,
        r"The fourth power of $\beta$ gives $4\beta^3 E_d I_d = K_d d/\beta$.",
        "With a closed joint this is $2\\beta P_t/d$: the load, spread over a width $d$ and a length $1/(2\\beta)$.",
    ),
    FalseStepProblem(
        _bond_with_a_slip,
        "Is $d_t$ a radius or a diameter?",
        "The area is $\\pi d_t^2/4$, so the bar needs only a quarter of this length.",
    ),
)
