"""The sketches of the lesson on the catalogue, traffic and temperature."""

import numpy as np
from matplotlib.figure import Figure

from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREY, INK, RED, SOIL, new_figure
from ..kinds.traffic.figures import beam
from ..solvers import influence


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
    sketch.dimension(axes, (0, 0.9), (load, 0.9), "$a$")
    axes.plot([section] * 2, [0.4, -4.4], ":", color=GREY, lw=0.8)
    at = np.array([0, section - 1e-9, section, load, span])
    for level, line, name, peak in (
        (-2.4, 0.6 * influence.moment_line(span, section, at), "moment at $x$", "$x(L - x)/L$"),
        (-3.9, 1.4 * influence.shear_line(span, section, at), "shear at $x$", "$1 - x/L$"),
    ):
        axes.fill_between(at, level, level + line, facecolor="#dbe6f3", edgecolor=BLUE)
        axes.plot([load] * 2, [level, level + line[3]], color=RED)
        sketch.label(axes, (0, level), name, "left")
        sketch.label(axes, (section, level + line[2]), peak)
    sketch.label(axes, (section, -3.9 - 1.4 * section / span), "$-x/L$", "right")
    axes.set(xlim=(-2.5, 11), ylim=(-4.7, 1.4))
    return figure
