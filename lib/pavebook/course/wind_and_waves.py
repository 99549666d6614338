"""Lesson 16: wind and waves."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..core.formula import with_definitions
from ..core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ..display import sketch
from ..display.style import BLUE, GREEN, GREY, INK, ORANGE, RED, new_figure
from ..kinds.wave.figures import WATER, draw_caisson, draw_cycle
from ..kinds.wind.figures import draw_deck, draw_forces, draw_wind
from ..solvers import airy
from ..theory.waves import formulas as waves_formulas
from ..theory.waves import published
from ..theory.waves.formulas import S
from ..theory.waves.pile import cycle
from ..theory.waves.steep import load as steep_load
from ..theory.wind import formulas as f
from ..theory.wind.formulas import S as WIND_SYMBOLS

__all__ = [
    "PROBLEMS", "caisson", "cycle", "deck", "deck_and_gust", "draw_cycle", "orbits", "steep_load", "vibrations",
    "water_bodies",
]  # fmt: skip

DECK = (
    f.VORTEX_ONSET_VERTICAL,
    f.VORTEX_ONSET_TORSIONAL,
    f.FLUTTER_ONSET,
    f.GALLOPING_ONSET,
    f.REDUCED_MASS,
    f.EXCITATION_VERTICAL,
    f.TURBULENCE_VERTICAL,
    f.VORTEX_AMPLITUDE_VERTICAL,
)


def deck(**changes: Any) -> dict[str, Any]:
    """A box girder 12 m wide and 3 m deep, with long overhangs, in a smooth wind."""
    section = {"B": 12, "d": 3, "m": 10_000, "beta_ds": 1, "beta_t": 1}
    return with_definitions(
        section | {"rho": 1.2, "I_u": 0, "f_h": 0.8, "f_theta": 1.9, "delta_h": 0.03} | changes, DECK
    )


def deck_and_gust() -> Figure:
    figure, (deck, gust) = new_figure(2, height=1.9, width_ratios=[1.5, 1])
    sketch.drawing(deck, "Three forces on a deck")
    draw_deck(deck, 12, 3, "vertical-webs", 2.5)
    draw_wind(deck, 12, 3, "$U_d$")
    draw_forces(deck, 12, 3)
    sketch.dimension(deck, (-6, -2.1), (6, -2.1), "$B$", "below")
    deck.set(xlim=(-11, 10.5), ylim=(-3.6, 4.6))
    sketch.drawing(gust, "A gust tilts the wind, and the forces")
    sketch.arrow(gust, (0, 0), (4, 0), BLUE)
    sketch.label(gust, (2, 0), "$U_d + u_g$", "below", BLUE)
    sketch.arrow(gust, (4, 0), (4, 1), BLUE)
    sketch.label(gust, (4, 0.45), "$w_g$", "right", BLUE)
    sketch.arrow(gust, (0, 0), (4, 1), INK)
    for tip, name, side in (((6, 1.5), "drag", "above"), ((3.6, 2.6), "lift", "left")):
        sketch.arrow(gust, (4, 1), tip)
        sketch.label(gust, tip, name, side, RED)
    gust.set(xlim=(-0.2, 6.8), ylim=(-0.9, 3))
    return figure


def vibrations() -> Figure:
    """A vortex street, and how the three kinds of response grow with the wind. The curves are qualitative."""
    figure, (street, response) = new_figure(2, height=2.2)
    sketch.drawing(street, "Vortices leave each side in turn")
    draw_deck(street, 6, 2)
    draw_wind(street, 6, 2, "wind")
    turn = np.linspace(0, 5 * np.pi, 120)
    for number in range(4):
        side, radius = (-1) ** number, (0.9 + 0.1 * number) * turn / turn[-1]
        street.plot(4.5 + 2 * number + radius * np.cos(turn), side * (1 + radius * np.sin(turn)), color=GREY, lw=0.8)
    sketch.arrow(street, (0, -2.2), (0, 2.2), RED, "<|-|>")
    street.set(xlim=(-6, 12), ylim=(-4.5, 4.5))
    speed = np.linspace(0, 1, 300)
    response.plot(speed, 0.3 * speed**2, color=GREEN)
    response.plot(speed[40:140], 0.4 * np.exp(-(((speed[40:140] - 0.3) / 0.05) ** 2)), color=ORANGE)
    response.plot(speed[225:], 40 * (speed[225:] - 0.75) ** 2, color=RED)
    sketch.label(response, (0.3, 0.4), "vortex", colour=ORANGE)
    sketch.label(response, (0.6, 0.13), "buffeting", colour=GREEN)
    sketch.label(response, (0.88, 0.8), "flutter, galloping", "left", RED)
    response.set(xlabel="Wind speed", ylabel="Amplitude", xticks=[], yticks=[], xlim=(0, 1), ylim=(0, 1))
    response.set_title("Three ways to move (not to scale)")
    return figure


def orbits() -> Figure:
    figure, row = new_figure(3, height=2.0)
    for axes, period, name in zip(row, (3.5, 6.0, 22.0), ("Deep", "Intermediate", "Shallow"), strict=True):
        _orbits(axes, period, name)
    return figure


def water_bodies() -> Figure:
    """The two bodies to which Airy's theory applies the laws: a box within the water, and a sliver at its surface."""
    figure, (sea, box) = new_figure(2, height=2.2, width_ratios=[1.6, 1])
    sketch.drawing(sea, "A box in the water, and a sliver at its surface")
    x = np.linspace(0, 12, 121)
    surface = 4 + 0.8 * np.cos(2 * np.pi * (x - 3) / 9)
    sea.fill_between(x, 0, surface, color=WATER, lw=0)
    sea.plot(x, surface, color=BLUE, lw=1)
    sea.plot([0, 12], [4, 4], "--", color=GREY, lw=0.7)
    sea.plot([0, 12], [0, 0], color=INK, lw=1.2)
    sketch.block(sea, (2.75, 4), 0.5, 0.8, BLUE)
    sketch.label(sea, (3, 4.8), "weight $\\rho_w g\\zeta_w$")
    sketch.arrow(sea, (3, 3), (3, 4))
    sketch.label(sea, (3, 3.3), "$p_w$", "right", RED)
    sketch.block(sea, (6.6, 1.5), 0.7, 0.7, BLUE)
    sketch.dimension(sea, (6.2, 0), (6.2, 1.5), "$y$", "left")
    sketch.dimension(sea, (11, 0), (11, 4), "$h_w$", "left")
    sketch.arrow(sea, (7, 4.7), (9, 4.7), INK)
    sketch.label(sea, (8, 4.7), "travel, $x$")
    sea.set(xlim=(0, 12), ylim=(-0.2, 5.8))
    sketch.drawing(box, "What flows in must flow out")
    sketch.block(box, (0, 0), 2, 2, WATER)
    sketch.label(box, (1, 1), "$dx$ by $dy$", "on")
    for tail, head, at, name, side in (
        ((-1, 1), (0, 1), (-0.6, 1), "$v_x$", "above"),
        ((2, 1), (3.2, 1), (3, 1), "$v_x + dv_x$", "above"),
        ((1, -1), (1, 0), (1, -0.6), "$v_y$", "right"),
        ((1, 2), (1, 2.8), (1, 2.5), "$v_y + dv_y$", "right"),
    ):
        sketch.arrow(box, tail, head, BLUE)
        sketch.label(box, at, name, side, BLUE)
    box.set(xlim=(-1.2, 4), ylim=(-1.1, 3))
    return figure


def caisson() -> Figure:
    case = published.caisson()
    figure, axes = new_figure(height=2.7)
    sketch.drawing(axes)
    draw_caisson(axes, case, lambda name: f"${name}$")
    for x, low, high, name in (
        (-14.5, -case["h"], 0, "$h_w$"),
        (3, -case["d"], 0, "$d_b$"),
        (7, -case["h_base"], 0, "$h'$"),
        (7, 0, case["h_c"], "$h_t$"),
    ):
        sketch.dimension(axes, (x, low), (x, high), name, "right")
    axes.plot([0, case["B"]], [0, 0], "--", [0, 3.5], [-case["d"]] * 2, "--", color=GREY, lw=0.6)
    sketch.label(axes, (case["B"], -case["h_base"] + 0.7), "heel", "right")
    sketch.label(axes, (-12, 0), "sea", colour=BLUE)
    sketch.label(axes, (19, 0), "harbour", colour=BLUE)
    return figure


def _orbits(axes: Axes, period: float, name: str) -> None:
    depth, height = 10.0, 2.0
    sketch.drawing(axes, f"{name}\n$T_p$ = {period:g} s, $h_w/L_h$ = {depth / airy.wavelength(period, depth):.2f}")
    axes.fill_between([-7, 7], 0, depth, color=WATER, lw=0)
    axes.plot([-7, 7], [0, 0], color=INK, lw=1.2)
    turn = np.linspace(0, 2 * np.pi, 60)
    for level in np.linspace(0.3, depth, 5):
        across, up = airy.orbit(height, period, depth, level)
        axes.plot(across * np.cos(turn), level + up * np.sin(turn), color=BLUE, lw=1)


_WAVELENGTH = Solved(S.L, "Iterating the dispersion relation gives", lambda v: airy.wavelength(v["T"], v["h"]))

PROBLEMS = (
    NumberProblem(
        WIND_SYMBOLS,
        "A girder shows @A_n to a design wind of @U. Its drag coefficient is @C_n, the gust response factor is @G and "
        "the air's density is @rho. Find the wind load.",
        {"A_n": ("180 m^2", 50), "U": ("36 m/s", 8), "C_n": ("1.7", 0.2), "G": "1.9", "rho": "1.2 kg/m^3"},
        [f.WIND_LOAD],
        "Start from the pressure of air brought to rest. With kg, m and s, the answer is in N.",
        "A tenth more speed is a fifth more load, so the design speed is the input to get right.",
        [Slip("That is the mean load. The gusts add to it.", {"G": "1"})],
    ),
    NumberProblem(
        WIND_SYMBOLS,
        "A deck @B wide and @d deep has a mass of @m and a logarithmic decrement of @delta_h. With "
        r"$\beta_{ds}$ = @beta_ds, $\beta_t$ = @beta_t, a turbulence intensity of @I_u and air of @rho, find the "
        "amplitude of its vertical vortex vibration.",
        {
            "B": ("14 m", 2),
            "d": ("2.8 m", 0.4),
            "m": ("12000 kg/m", 2000),
            "delta_h": ("0.03", 0.01),
            "beta_ds": "1",
            "beta_t": "1",
            "I_u": ("0.10", 0.02),
            "rho": "1.2 kg/m^3",
        },
        [f.REDUCED_MASS, f.EXCITATION_VERTICAL, f.TURBULENCE_VERTICAL, f.VORTEX_AMPLITUDE_VERTICAL],
        "Find $m_r$, $E_h$ and $E_{th}$ first. All three are pure numbers.",
        "No frequency was needed. Stiffness decides when the vibration starts; mass and damping decide its size.",
        [Slip("That is the amplitude in a smooth wind. Turbulence reduces it.", {"E_th": "1"})],
    ),
    ExpressionProblem(
        WIND_SYMBOLS,
        "A deck of width `B` must not flutter below the speed `U_d`. Write the least torsional frequency that it "
        "needs.",
        "U/(2.5*B)",
        "Set the onset speed of flutter equal to the wind speed.",
        r"From $U_{cf} = 2.5 f_\theta B$. A narrow deck needs a higher frequency, which is why slender footbridges "
        "are at risk.",
        slips=[Slip("That keeps off torsional vortex vibration, which is a stricter demand.", {"2.5": "1.33"})],
    ),
    NumberProblem(
        S,
        "A wave @H high, with a period of @T, meets a wall head on in @h of water of density @rho. There is no mound, "
        r"so $\alpha^{*}$ = @alpha_star and $\beta_w$ = @beta. With $g$ = @g, find Goda's pressure at still water "
        r"level.",
        {
            "H": ("6 m", 1),
            "T": ("10 s", 2),
            "h": ("14 m", 2),
            "rho": "1030 kg/m^3",
            "alpha_star": "0",
            "beta": "0 deg",
            "g": "9.81 m/s^2",
        },
        [
            _WAVELENGTH,
            waves_formulas.WAVENUMBER,
            waves_formulas.STANDING_COEFFICIENT,
            waves_formulas.STILL_WATER_PRESSURE,
        ],
        r"Find $L_h$ from $L_h = L_0\tanh(2\pi h_w/L_h)$, averaging each new value with the last. Then find "
        r"$\alpha_1$.",
        "As a first check on any such result, the pressure is near the weight of a column of water one wave high.",
        [Slip("That is the value for deep water. This wave feels the bed.", {"alpha_1": "0.6"})],
    ),
    NumberProblem(
        S,
        "On a pile, a wave's inertia force has an amplitude of @F_I and its drag force one of @F_D. Find the greatest "
        "force.",
        {"F_I": ("50 kN", 10), "F_D": ("45 kN", 10)},
        [waves_formulas.PILE_FORCE],
        "The two do not peak together. Is the inertia more than twice the drag?",
        "Adding the amplitudes is safe, but here it would overstate the force by more than half.",
        [Slip("That adds two peaks which come a quarter of a period apart.", {"F_I**2/(4*F_D)": "F_I"})],
    ),
)
