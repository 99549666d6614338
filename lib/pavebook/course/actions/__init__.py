"""Lesson 15: the catalogue of actions, traffic and temperature."""

import numpy as np
from matplotlib.figure import Figure

from ...core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, RED, SOIL, new_figure
from ...kinds.catalogue import KINDS
from ...kinds.temperature.case import INTERIOR
from ...kinds.temperature.figures import balance_sketch, history_figure, parts_figure
from ...kinds.traffic.figures import beam, envelope_figure
from ...solvers import influence
from ...solvers.influence import Train
from ...theory.heat import formulas as f
from ...theory.heat.formulas import S as HEAT_SYMBOLS
from ...theory.heat.weather import simulate
from ...theory.subgrade import formulas as subgrade_formulas
from ...theory.subgrade.formulas import S
from ...theory.traffic.formulas import S as TRAFFIC_SYMBOLS
from .browser import Browser

__all__ = [
    "BRIDGE", "INTERIOR", "PROBLEMS", "SUMMER", "Browser", "balance_sketch", "bulbs", "chain", "envelope_figure",
    "heat_slice", "history_figure", "influence_lines", "parts_figure", "simulate",
]  # fmt: skip

BRIDGE = KINDS["traffic"].example
SUMMER = KINDS["temperature"].example


def chain() -> Figure:
    stages = {
        "Phenomenon": ("what happens", "lorries cross", "the sun shines"),
        "Factors": ("what can be measured", "weights and spacings", "four heat fluxes"),
        "Model": ("what is applied", "a train of axles", "the heat equation"),
        "Effect": ("what is checked", "moment and shear", "movement and stress"),
    }
    figure, axes = new_figure(height=1.5)
    sketch.drawing(axes)
    for number, (name, (meaning, traffic, heat)) in enumerate(stages.items()):
        x = 5 * number
        sketch.block(axes, (x, 0), 4, 1.7, CONCRETE)
        sketch.label(axes, (x + 2, 0.85), f"{name}\n{meaning}", "on")
        sketch.label(axes, (x + 2, -0.5), traffic, "on", BLUE)
        sketch.label(axes, (x + 2, -1.2), heat, "on", RED)
        if number:
            sketch.arrow(axes, (x - 1, 0.85), (x, 0.85), INK)
    axes.set(xlim=(-0.1, 19.1), ylim=(-1.7, 1.9))
    return figure


def bulbs() -> Figure:
    figure, axes = new_figure(height=1.9)
    sketch.drawing(axes)
    axes.fill_between([0, 14], -4, 0, color=SOIL, lw=0)
    turn = np.linspace(0, 2 * np.pi, 80)
    for centre, width, name in ((2.5, 0.6, "plate"), (9, 2.6, "footing, at the same pressure")):
        sketch.block(axes, (centre - width / 2, 0), width, 0.2, CONCRETE)
        sketch.pressure(axes, centre - width / 2, centre + width / 2, 0.2, 0.6, 2 + int(2 * width))
        axes.fill(
            centre + 0.75 * width * np.sin(turn),
            np.minimum(width * (0.8 * np.cos(turn) - 0.6), 0),
            color=RED,
            alpha=0.2,
            lw=0,
        )
        sketch.label(axes, (centre, 0.8), name)
    sketch.label(axes, (9, -1.6), "the ground\nthat is squeezed", "on")
    axes.set(ylim=(-4, 1.6))
    return figure


def influence_lines() -> Figure:
    span, section, load = 10.0, 3.5, 6.5
    figure, axes = new_figure(height=2.9)
    beam(axes, span)
    sketch.arrow(axes, (load, 0.9), (load, 0), width=1.4)
    sketch.label(axes, (load, 0.7), "a unit load, moving", "right", RED)
    sketch.dimension(axes, (0, 0.3), (section, 0.3), "$x$")
    sketch.dimension(axes, (0, 0.9), (load, 0.9), "$a_P$")
    axes.plot([section] * 2, [0.4, -4.4], ":", color=GREY, lw=0.8)
    at = np.array([0, section - 1e-9, section, load, span])
    for level, line, name, peak in (
        (-2.4, 0.6 * influence.moment_line(span, section, at), "moment at $x$", "$x(L_s - x)/L_s$"),
        (-3.9, 1.4 * influence.shear_line(span, section, at), "shear at $x$", "$1 - x/L_s$"),
    ):
        axes.fill_between(at, level, level + line, facecolor="#dbe6f3", edgecolor=BLUE)
        axes.plot([load] * 2, [level, level + line[3]], color=RED)
        sketch.label(axes, (0, level), name, "left")
        sketch.label(axes, (section, level + line[2]), peak)
    sketch.label(axes, (section, -3.9 - 1.4 * section / span), "$-x/L_s$", "right")
    axes.set(xlim=(-2.5, 11), ylim=(-4.7, 1.4))
    return figure


def heat_slice() -> Figure:
    figure, (body, wave) = new_figure(2, height=2.2)
    sketch.drawing(body, "The heat account of one slice")
    sketch.block(body, (0, -3), 6, 3, CONCRETE)
    sketch.block(body, (0, -1.85), 6, 0.7, "#f3d9d2")
    sketch.label(body, (3, -1.5), "warms by the difference", "on")
    for top, name in ((-0.25, "$q_z$ enters"), (-1.85, "$q_z + dq_z$ leaves")):
        sketch.arrow(body, (1.5, top), (1.5, top - 0.9), width=1.4)
        sketch.label(body, (1.5, top - 0.45), name, "right", RED)
    sketch.dimension(body, (-0.3, 0), (-0.3, -1.15), "$z$", "left")
    sketch.dimension(body, (6.3, -1.15), (6.3, -1.85), "$dz$", "right")
    body.set(xlim=(-1, 7.2), ylim=(-3.1, 0.1))
    depth = np.linspace(0, 4, 80)
    unit = {"A_0": 1, "delta": 1, "omega": 1, "z": depth}
    for quarter in range(4):
        wave.plot(f.TEMPERATURE_WAVE.evaluate(unit, t=quarter * np.pi / 2), depth, color=BLUE, lw=1)
    for side in (-1, 1):
        wave.plot(side * f.AMPLITUDE.evaluate(unit), depth, "--", color=GREY, lw=0.8)
    wave.set(title="The wave, each quarter of a cycle", xlabel="$T/A_0$", ylabel="Depth $z/\\delta_T$", ylim=(4, 0))
    wave.set_xticks([-1, 0, 1])
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        "A 0.3 m plate shows a modulus of subgrade reaction of @k_0. Find the modulus under a footing @B_f by @L_f.",
        {"k_0": ("90 MPa/m", 30), "B_f": ("3 m", 1), "L_f": ("8 m", 2), "B_0": "0.3 m"},
        [subgrade_formulas.LOADED_WIDTH, subgrade_formulas.VERTICAL_MODULUS],
        "First find the side of the square with the same area.",
        "The plate's own value would make the ground several times too stiff.",
        [Slip("That takes the short side as the loaded width. Use the square of equal area.", {"B_V": "B_f"})],
    ),
    ExpressionProblem(
        TRAFFIC_SYMBOLS,
        "Two equal axles `P`, a distance `s` apart, cross a long span `L_s`. Write the greatest moment.",
        "P*(L - s/2)**2/(2*L)",
        "The resultant is $2P$, at $s/2$ from either axle. Take the left one as critical, so that $M_l = 0$.",
        "Put $R_x = 2P$ and $c_x = s/2$ into $R_x(L_s - c_x)^2/4L_s$. Once $s$ exceeds $0.586L_s$, one axle alone "
        "gives more.",
        slips=[Slip("The resultant is only half the spacing from the axle.", {"s/2": "s"})],
    ),
    NumberProblem(
        TRAFFIC_SYMBOLS,
        "Three axles of @P each, @s apart, cross a simple span of @L. Find the greatest shear.",
        {"P": ("100 kN", 20), "s": ("3 m", 1), "L": ("16 m", 4)},
        [
            Solved(
                TRAFFIC_SYMBOLS.V,
                "Stand an end axle just inside a support. The ordinates are 1, $1 - s/L_s$ and $1 - 2s/L_s$, so",
                lambda v: influence.greatest_reaction(v["L"], Train.of([v["P"]] * 3, [v["s"]] * 2)).value,
            )
        ],
        "The influence line for the reaction falls straight from 1 at the support to 0 at the other.",
    ),
    NumberProblem(
        HEAT_SYMBOLS,
        "The surface of a deep concrete mass swings daily with an amplitude of @A_0. With $\\lambda_c$ = @lam, "
        "$\\rho_c$ = @rho and $c_h$ = @c_p, find the amplitude at a depth of @z.",
        {
            "A_0": ("12 °C", 3),
            "lam": ("2 W/m/K", 0.4),
            "rho": "2350 kg/m^3",
            "c_p": "950 J/kg/K",
            "z": ("250 mm", 50),
            "omega": f"{f.DAILY:.5g} 1/s",
        },
        [f.DIFFUSIVITY, f.DAMPING_DEPTH, f.AMPLITUDE],
        "$\\omega$ is $2\\pi$ over the 86,400 seconds of a day.",
        "The underside of a road slab feels only a small part of the day.",
        [Slip("The damping depth has a 2 under the root.", {"2*kappa": "kappa"})],
    ),
    NumberProblem(
        HEAT_SYMBOLS,
        "At the underside of a slab, far from its edges, the self-balancing part of the temperature is @T_n. With "
        "$E$ = @E, $\\mu$ = @mu and $\\alpha$ = @alpha, find the stress that it causes, tension positive.",
        {"T_n": ("2.5 °C", 1), "E": ("30000 MPa", 4000), "mu": "0.15", "alpha": "1e-5 /°C"},
        [f.SELF_STRESS],
        "That fibre wants to be longer than a plane section allows, in both directions.",
        "By day this compression relieves the underside, where curling and the wheel both pull.",
        [Slip("That is for a beam. A slab is held in both directions.", {"1 - mu": "1"})],
    ),
)
