"""The drawings of the lesson on wind and waves."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...display import sketch
from ...display.style import BLUE, GREEN, GREY, INK, ORANGE, RED, new_figure
from ...kinds.wave.figures import WATER, draw_caisson
from ...kinds.wind.figures import draw_deck, draw_forces, draw_wind
from ...solvers import airy
from ...theory.waves import published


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
    sketch.label(gust, (2, 0), "$U_d + u$", "below", BLUE)
    sketch.arrow(gust, (4, 0), (4, 1), BLUE)
    sketch.label(gust, (4, 0.45), "$w$", "right", BLUE)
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


def caisson() -> Figure:
    case = published.caisson()
    figure, axes = new_figure(height=2.7)
    sketch.drawing(axes)
    draw_caisson(axes, case, lambda name: f"${name}$")
    for x, low, high, name in (
        (-14.5, -case["h"], 0, "$h$"),
        (3, -case["d"], 0, "$d$"),
        (7, -case["h_base"], 0, "$h'$"),
        (7, 0, case["h_c"], "$h_c$"),
    ):
        sketch.dimension(axes, (x, low), (x, high), name, "right")
    axes.plot([0, case["B"]], [0, 0], "--", [0, 3.5], [-case["d"]] * 2, "--", color=GREY, lw=0.6)
    sketch.label(axes, (case["B"], -case["h_base"] + 0.7), "heel", "right")
    sketch.label(axes, (-12, 0), "sea", colour=BLUE)
    sketch.label(axes, (19, 0), "harbour", colour=BLUE)
    return figure


def _orbits(axes: Axes, period: float, name: str) -> None:
    depth, height = 10.0, 2.0
    sketch.drawing(axes, f"{name}\nT = {period:g} s, h/L = {depth / airy.wavelength(period, depth):.2f}")
    axes.fill_between([-7, 7], 0, depth, color=WATER, lw=0)
    axes.plot([-7, 7], [0, 0], color=INK, lw=1.2)
    turn = np.linspace(0, 2 * np.pi, 60)
    for level in np.linspace(0.3, depth, 5):
        across, up = airy.orbit(height, period, depth, level)
        axes.plot(across * np.cos(turn), level + up * np.sin(turn), color=BLUE, lw=1)
