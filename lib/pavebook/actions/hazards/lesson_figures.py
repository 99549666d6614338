"""The sketches of the lesson on impact, earthquake and ageing."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, RED, SOIL, new_figure
from ...kinds.rockfall.figures import ROCK


def contact() -> Figure:
    figure, (section, curve) = new_figure(2, height=2.3)
    sketch.drawing(section, "The deeper it sinks, the wider the contact")
    sketch.block(section, (-2.2, -1.2), 4.4, 1.2, SOIL)
    section.add_patch(Circle((0, 0.55), 1, facecolor=ROCK, edgecolor=INK, lw=0.8))
    sketch.arrow(section, (0, 1.1), (0, 0.2), width=1.6)
    sketch.label(section, (0, 0.7), "$v$", "right", RED)
    sketch.label(section, (-0.5, 0.7), "$m$", "on")
    section.plot([0, 1.5], [-0.45, -0.45], color=INK, lw=0.5)
    sketch.dimension(section, (1.4, 0), (1.4, -0.45), "$s$", "right")
    sketch.label(section, (-1.4, -0.85), "sand, $\\lambda$", "on")
    section.set(xlim=(-2.3, 2.3), ylim=(-1.3, 1.7))
    share = np.linspace(0, 1, 50)
    curve.fill_between(share, share**1.5, color=BLUE, alpha=0.15)
    curve.plot(share, share**1.5, color=BLUE)
    sketch.label(curve, (0.75, 0.2), "area = $mv^2/2$", "on", BLUE)
    curve.set(title="A spring that stiffens", xlabel="Indentation $s$", ylabel="Force $k s^{3/2}$")
    curve.set(xlim=(0, 1.1), ylim=(0, 1.1))
    curve.set_xticks([0, 1], ["0", "$\\delta$"])
    curve.set_yticks([1], ["$P$"])
    return figure


def oscillators() -> Figure:
    figure, panels = new_figure(3, height=2.1)
    height = np.linspace(0, 1, 30)
    titles = ("Stiff: rides with the ground", "Tuned: swings further", "Soft: is left behind")
    for axes, title, top in zip(panels, titles, (0.35, 0.95, 0.0), strict=True):
        sketch.drawing(axes, title)
        axes.plot([0, 0], [0, 1.5], color=GREY, ls=":", lw=0.8)
        axes.plot(0.35 + (top - 0.35) * height**2 * (3 - height) / 2, 1.2 * height, color=INK, lw=2)
        axes.add_patch(Circle((top, 1.3), 0.17, facecolor=CONCRETE, edgecolor=INK, zorder=3))
        sketch.block(axes, (-0.45, -0.15), 1.6, 0.15, SOIL)
        sketch.arrow(axes, (0, -0.28), (0.35, -0.28))
        sketch.label(axes, (0.35, -0.28), "ground moves", "right", RED)
        axes.set(xlim=(-0.6, 1.5), ylim=(-0.4, 1.55))
    return figure
