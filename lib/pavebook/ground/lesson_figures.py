"""The sketches of the lessons on the ground."""

import numpy as np
from matplotlib.figure import Figure

from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREY, INK, PALE_RED, RED, legend_below, new_figure
from ..kinds.knock_off.figures import draw_block
from ..kinds.plate_test.figures import draw_mechanism
from ..kinds.wall import published
from ..kinds.wall.figures import draw_wall
from ..theory.bearing import factors
from ..theory.knock_off import published as knock_off_published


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


def mohr_circles() -> Figure:
    figure, axes = new_figure(height=2.2)
    sketch.drawing(axes)
    turn = np.linspace(0, np.pi, 100)
    for horizontal, colour, name in ((1 / 3, RED, "Active"), (0.5, GREY, "At rest"), (3, BLUE, "Passive")):
        centre, radius = (1 + horizontal) / 2, abs(1 - horizontal) / 2
        axes.plot(centre + radius * np.cos(turn), radius * np.sin(turn), color=colour, label=name)
    axes.plot([2.2, 0, 3.3], [2.2 * np.tan(np.pi / 6), 0, 0], color=INK, lw=0.8)
    sketch.label(axes, (1.9, 1.15), "$\\tau = \\sigma\\,\\tan\\phi$", "left")
    for x, text in ((1 / 3, "$K_a\\sigma_v$"), (1, "$\\sigma_v$"), (3, "$K_p\\sigma_v$")):
        sketch.label(axes, (x, 0), text, "below")
    legend_below(figure)
    return figure


def coulomb_wedge() -> Figure:
    figure, axes = new_figure(height=2.1)
    sketch.drawing(axes)
    axes.fill([0, 0, 0.75], [0, 1, 1], facecolor=PALE_RED, edgecolor=INK, lw=0.8)
    axes.plot([1.2, 0, 0, 1.2], [1, 1, 0, 0], color=INK, lw=0.8)
    sketch.block(axes, (-0.08, 0), 0.08, 1, CONCRETE)
    for tail, head, text, side in (
        ((0.25, 0.85), (0.25, 0.5), "weight", "above"),
        ((-0.42, 0.18), (0, 0.33), "the wall's force, at $\\delta$ to the normal", "left"),
        ((0.58, 0.2), (0.42, 0.56), "reaction, at $\\phi$ to the normal", "right"),
    ):
        sketch.arrow(axes, tail, head, width=1.5)
        sketch.label(axes, tail, text, side)
    sketch.label(axes, (0.06, 0.06), "$\\alpha$", "right")
    sketch.label(axes, (-0.08, 0.7), "$H$", "left")
    axes.set(xlim=(-1.5, 1.6))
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


def knock_off_block() -> Figure:
    figure, axes = new_figure(height=1.8)
    labels = {"F": "girder, $F$", "P": "$P_a$", "P_g": "$P_g$", "l": "$l$", "t": "asphalt, $t$", "H": "stone, $H$"}
    draw_block(axes, knock_off_published.knock_off(), labels)
    return figure
