"""Lesson 13: earth pressure and the retaining wall."""

import numpy as np
from matplotlib.figure import Figure

from ..core.problem import ExpressionProblem, NumberProblem, Slip
from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREY, INK, PALE_RED, RED, legend_below, new_figure
from ..kinds.wall import published
from ..kinds.wall.figures import draw_wall
from ..kinds.wall.published import PAPER_WALL, textbook_wall, wall_methods
from ..kinds.wall.stability import CHECKS
from ..theory.earth_pressure import formulas as earth_pressure_formulas
from ..theory.earth_pressure.formulas import S as EARTH_PRESSURE_SYMBOLS
from ..theory.walls import formulas
from ..theory.walls.formulas import S as WALLS_SYMBOLS

__all__ = [
    "CHECKS", "PAPER_WALL", "PROBLEMS", "cantilever", "coulomb_wedge", "draw_wall", "mohr_circles", "sloping_fill",
    "textbook_wall", "wall_methods",
]  # fmt: skip


def mohr_circles() -> Figure:
    figure, axes = new_figure(height=2.2)
    sketch.drawing(axes)
    turn, phi = np.linspace(0, np.pi, 100), np.radians(30)
    active = earth_pressure_formulas.RANKINE_ACTIVE.evaluate(phi=phi)
    at_rest = earth_pressure_formulas.AT_REST.evaluate(phi=phi, R=1)
    passive = earth_pressure_formulas.RANKINE_PASSIVE.evaluate(phi=phi)
    for horizontal, colour, name in ((active, RED, "Active"), (at_rest, GREY, "At rest"), (passive, BLUE, "Passive")):
        centre, radius = (1 + horizontal) / 2, abs(1 - horizontal) / 2
        axes.plot(centre + radius * np.cos(turn), radius * np.sin(turn), color=colour, label=name)
    axes.plot([2.2, 0, 3.3], [2.2 * np.tan(phi), 0, 0], color=INK, lw=0.8)
    sketch.label(axes, (1.9, 1.15), "$\\tau = \\sigma\\,\\tan\\phi$", "left")
    for x, text in ((active, "$K_a\\sigma_v$"), (1, "$\\sigma_v$"), (passive, "$K_p\\sigma_v$")):
        sketch.label(axes, (x, 0), text, "below")
    legend_below(figure)
    return figure


def sloping_fill() -> Figure:
    figure, (column, circle) = new_figure(2, height=2.0, width_ratios=[1, 1.4])
    beta, phi, turn = np.radians(18), np.radians(32), np.linspace(0, np.pi, 100)
    rise = np.tan(beta)
    sketch.drawing(column, "A column under the slope")
    column.plot([-0.5, 1], [1 - 0.5 * rise, 1 + rise], color=INK, lw=0.8)
    column.fill([0, 0.5, 0.5, 0], [0, rise / 2, 1 + rise / 2, 1], facecolor=PALE_RED, edgecolor=INK, lw=0.8)
    for tail, head, text, side in (
        ((0.25, -0.3), (0.25, rise / 4), "$p_{s2}$", "right"),
        ((-0.35, 0.25 - 0.35 * rise), (0, 0.25), "$p_{s1}$", "left"),
        ((0.85, 0.25 + 0.85 * rise), (0.5, 0.25 + rise / 2), "$p_{s1}$", "right"),
        ((0.25, 0.8), (0.25, 0.45), "$\\gamma z$", "above"),
    ):
        sketch.arrow(column, tail, head)
        sketch.label(column, tail, text, side)
    column.set(ylim=(-0.4, 1.4))
    sketch.drawing(circle, "Its stresses on Mohr's circle")
    circle.plot(1 + np.sin(phi) * np.cos(turn), np.sin(phi) * np.sin(turn), color=BLUE)
    circle.plot([1.2, 0, 1.7], [1.2 * np.tan(phi), 0, 0], color=INK, lw=0.8)
    circle.plot([0, 1.6], [0, 1.6 * rise], color=RED, lw=0.8)
    for sign, text, side in ((-1, "$p_{s1}$", "right"), (1, "$p_{s2}$", "above")):
        stress = np.cos(beta) + sign * np.sqrt(np.cos(beta) ** 2 - np.cos(phi) ** 2)
        cut = (stress * np.cos(beta), stress * np.sin(beta))
        circle.plot(*cut, "o", color=RED)
        sketch.label(circle, (cut[0], cut[1] + 0.04 * sign), text, side)
    sketch.label(circle, (1, 0), "$\\sigma_m$", "below")
    sketch.label(circle, (1.6, 1.6 * rise), "at $\\beta_s$", "right")
    sketch.label(circle, (1.2, 1.2 * np.tan(phi)), "at $\\phi$", "right")
    return figure


def coulomb_wedge() -> Figure:
    figure, axes = new_figure(height=2.4)
    sketch.drawing(axes)
    axes.fill([0, -0.2, 0.9], [0, 1, 1.2], facecolor=PALE_RED, edgecolor=INK, lw=0.8)
    axes.fill([0, -0.2, -0.3, -0.3], [0, 1, 1, 0], facecolor=CONCRETE, edgecolor=INK, lw=0.8)
    axes.plot([0.9, 1.3], [1.2, 1.273], color=INK, lw=0.8)
    axes.plot([0.6, 0, 0, -0.2, 0.6], [0, 0, 1, 1, 1], color=GREY, lw=0.6, ls="--")
    for tail, head, text, side in (
        ((0.23, 0.82), (0.23, 0.5), "$W_w$", "above"),
        ((-0.5, 0.12), (-0.07, 0.33), "the wall's force $P_{\\mathrm{tr}}$, at $\\delta_w$ to the normal", "left"),
        ((0.57, 0.2), (0.42, 0.56), "reaction $F_r$, at $\\phi$ to the normal", "right"),
    ):
        sketch.arrow(axes, tail, head, width=1.5)
        sketch.label(axes, tail, text, side)
    for at, text in (((0.14, 0.07), "$\\alpha_p$"), ((-0.065, 0.7), "$\\theta_w$"), ((0.5, 1.06), "$\\beta_s$")):
        sketch.label(axes, at, text, "on")
    sketch.label(axes, (0.68, 0.88), "$L_{\\mathrm{slip}}$", "right")
    sketch.label(axes, (-0.3, 0.7), "$H$", "left")
    axes.set(xlim=(-1.7, 1.7))
    return figure


def cantilever() -> Figure:
    figure, axes = new_figure(height=2.8)
    sketch.drawing(axes)
    draw_wall(axes, published.PAPER_WALL, published.PAPER_WALL.states(5.0)[1], 0.007)
    for at, text, side in (
        ((0, 0.4), "toe", "left"),
        ((0.6, 4), "stem", "left"),
        ((4.1, 0.6), "heel", "above"),
        ((5, 5.5), "virtual back", "right"),
        ((6.8, 2.75), "thrust", "right"),
        ((2.5, 1.7), "resultant", "above"),
        ((0, -0.9), "base pressure", "left"),
    ):
        sketch.label(axes, at, text, side)
    axes.set(ylim=(-1.7, 8.4))
    return figure


_FILL = {"H": ("5 m", 1), "gamma": ("18 kN/m^3", 1), "phi": ("32 deg", 3)}
PROBLEMS = (
    NumberProblem(
        EARTH_PRESSURE_SYMBOLS,
        "A smooth vertical wall @H high holds level sand of @gamma with $\\phi$ = @phi, under a surcharge of @q_e. "
        "Find the active thrust.",
        _FILL | {"q_e": ("12 kPa", 5)},
        [earth_pressure_formulas.RANKINE_ACTIVE, earth_pressure_formulas.ACTIVE_THRUST],
        "The soil gives a triangle of pressure and the surcharge a rectangle.",
        slips=[Slip("That is the passive resistance.", {"deg(45) - phi/2": "deg(45) + phi/2"})],
    ),
    ExpressionProblem(
        EARTH_PRESSURE_SYMBOLS,
        "In clay with $\\phi = 0$ and no surcharge, to what depth is the active pressure negative? Use `c` and "
        "`gamma`.",
        "2*c/gamma",
        "With no friction $K_a = 1$. Set $\\gamma z - 2c$ to zero.",
        "The soil cracks to this depth, and rain that fills the crack pushes on the wall instead.",
    ),
    NumberProblem(
        WALLS_SYMBOLS,
        "A base @B wide carries @V. About its toe the restoring moment is @M_r and the overturning moment @M_o. "
        "Find the peak base pressure.",
        {"B": "4 m", "V": ("400 kN/m", 10), "M_r": ("900 kN*m/m", 20), "M_o": ("470 kN*m/m", 20)},
        [formulas.RESULTANT, formulas.ECCENTRICITY, formulas.PEAK_PRESSURE],
        "Compare the eccentricity with $B/6$ before you choose a formula.",
        slips=[Slip("That is the trapezoid, which needs the soil to pull on the heel.", {"B/6": "B"})],
    ),
    NumberProblem(
        WALLS_SYMBOLS,
        "A base carries @V downward and @P_h across, on sand with $\\phi$ = @phi. Find Meyerhof's $i_\\gamma$.",
        {"V": ("500 kN/m", 50), "P_h": ("170 kN/m", 20), "phi": ("35 deg", 3)},
        [formulas.LOAD_INCLINATION, formulas.WEIGHT_INCLINATION],
        "Find the inclination of the resultant, and compare it with the friction angle.",
        "Most of the capacity that a vertical test would show is gone.",
    ),
)
