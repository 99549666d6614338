"""The sketches and studies of the rigid pavement lessons."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Wedge

from ..core.formula import Formula
from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREY, INK, RED, SOIL, legend_below, new_figure
from ..kinds.slab.figures import load_positions
from ..solvers import plate
from ..theory.westergaard import exact, study

_X = np.linspace(-5, 5, 201)


def _bent_slab(axes: Axes, sag: np.ndarray, title: str = "") -> None:
    sketch.drawing(axes, title)
    axes.fill_between(_X, -sag, -sag - 0.45, facecolor=CONCRETE, edgecolor=INK, lw=0.8, zorder=2)
    sketch.pressure(axes, -0.4, 0.4, -sag.max(), 0.9, 3)
    axes.set(xlim=(-5.4, 5.4), ylim=(-2.6, 1))


def _on_springs(axes: Axes, title: str = "") -> None:
    sag, stations = 6 * plate.interior(np.abs(_X), 0.3, 0.15).deflection, np.linspace(-4.75, 4.75, 20)
    _bent_slab(axes, sag, title)
    sketch.springs(axes, stations, -0.45 - np.interp(stations, _X, sag), -2.2)


def notation() -> Figure:
    figure, axes = new_figure(height=2.1)
    _on_springs(axes)
    sketch.label(axes, (0, 0.2), "load $P$ on a circle of radius $r$", colour=RED)
    sketch.label(axes, (5, -0.2), "slab: $h$, $E$, $\\mu$", "right")
    sketch.label(axes, (5, -1.4), "springs: $K$", "right")
    sketch.dimension(axes, (0, -2.45), (1, -2.45), "$l$", "below")
    axes.plot([-5, -0.5], [0, 0], color=GREY, ls="--", lw=0.7)
    sketch.dimension(axes, (-1, 0), (-1, -0.47), "", "left")
    sketch.label(axes, (-1.1, 0), "$w$")
    return figure


def foundations() -> Figure:
    figure, (springs, solid) = new_figure(2, height=1.5)
    _on_springs(springs, "Winkler: each spring acts alone")
    sag = 0.75 / np.sqrt(1 + _X**2 / 1.5)
    _bent_slab(solid, sag, "Elastic: the ground sinks as one body")
    solid.fill_between(_X, -sag - 0.45, -2.2, color=SOIL)
    return figure


def positions() -> Figure:
    figure, axes = new_figure(height=2.1)
    load_positions(axes, 229, 876)
    return figure


def redistribution() -> Figure:
    figure, axes = new_figure(height=2.1)
    reaction = plate.interior(np.abs(_X), 0.3, 0.15).deflection
    axes.fill_between(_X, reaction, color=SOIL)
    axes.plot(_X, reaction, color=GREY, label="Springs")
    axes.plot(
        _X,
        1.7 * plate.interior(1.3 * np.abs(_X), 0.3, 0.15).deflection,
        color=RED,
        label="Gathered under the load (a sketch)",
    )
    axes.set(xlabel="Distance over $l$", ylabel="Reaction", yticks=[], ylim=(0.23, -0.02))
    legend_below(figure)
    return figure


def edge_loads() -> Figure:
    figure, panels = new_figure(2, height=1.7)
    titles = ("Westergaard: a semicircle on the edge", "Iwama: a whole tyre of the same area")
    shapes = (Wedge((0, 0), np.sqrt(2), 0, 180, color=RED, lw=0), Circle((0, 1), 1, color=RED, lw=0))
    for axes, title, shape, name in zip(panels, titles, shapes, ("radius √2 $r$", "radius $r$"), strict=True):
        sketch.drawing(axes, title)
        sketch.block(axes, (-4, 0), 8, 3, CONCRETE)
        axes.add_patch(shape)
        sketch.label(axes, (1.4, 0.9), name, "right")
        sketch.label(axes, (0, 0), "free edge", "below")
        axes.set(xlim=(-4.1, 4.1), ylim=(-0.6, 3.1))
    return figure


def spread_load() -> Figure:
    figure, panels = new_figure(2, height=1.5)
    for axes, radius, title in zip(panels, (0.05, 1.5), ("A narrow load", "The same load, spread out"), strict=True):
        sag = 9 * plate.interior(np.abs(_X), radius, 0.15).deflection
        sketch.drawing(axes, title)
        axes.fill_between(_X, -sag, -sag - 0.45, facecolor=CONCRETE, edgecolor=INK, lw=0.8)
        axes.plot(_X, 0 * _X, color=GREY, ls="--", lw=0.7)
        sketch.pressure(
            axes, -radius, radius, -sag.max() * (radius < 1), 1.4 if radius < 1 else 0.5, 7 if radius > 1 else 1
        )
        axes.set(ylim=(-1.8, 0.8))
    return figure


def errors(named: Mapping[str, Formula]) -> Figure:
    """Each formula against the exact plate. A dot ends its range of validity."""
    figure, axes = new_figure(height=2.8)
    ratios = np.linspace(0.05, 1.6, 60)
    for name, formula in named.items():
        (line,) = axes.plot(ratios, study.error(formula, ratios), label=name)
        for limits in formula.valid:
            axes.plot(limits.high, study.error(formula, limits.high), "o", color=line.get_color())
    axes.axhspan(-5, 5, color="#eef3f8", zorder=0)
    axes.set(xlabel="$r/l$", ylabel="Formula against exact plate (%)", xlim=(0, 1.6))
    axes.set_ylim(max(axes.get_ylim()[0], -60), min(axes.get_ylim()[1], 80))
    legend_below(figure, 3)
    return figure


def point_load() -> Figure:
    """Figure 3.1.1."""
    figure, panels = new_figure(2)
    x, marks = np.linspace(0.05, 6.5, 300), study.landmarks()
    names = (("zero deflection", "most negative deflection"), ("zero moment", "most negative moment"))
    for index, (axes, quantity) in enumerate(zip(panels, ("$wKl^2/P$", "$M_r/P$"), strict=True)):
        axes.plot(x, plate.interior(x, 0, 0.15)[index], color=BLUE)
        for name, side in zip(names[index], ("below", "above"), strict=True):
            point = marks[name], float(plate.interior(marks[name], 0, 0.15)[index])
            axes.plot(*point, "o", color=RED, ms=4)
            sketch.label(
                axes,
                point,
                f"{marks[name]:.2f} $l$",
                "right" if side == "below" and index else "left" if side == "below" else side,
            )
        axes.set(xlabel="Distance over $l$", ylabel=quantity, xlim=(0, 6.5))
    panels[0].set_ylim(0.13, -0.02)
    panels[1].set_ylim(0.2, -0.05)
    return figure


def parameter_study() -> Figure:
    """Figures 3.2.1 to 3.2.3."""
    figure, (whole, close, moments) = new_figure(3, height=3.1)
    x = np.linspace(0, 8000, 300)
    for index, (name, case) in enumerate(study.variations().items()):
        deflection, moment = exact.profile(case, x)
        for axes, values in ((whole, deflection), (close, deflection), (moments, moment / 1000)):
            axes.plot(x / 1000, values, label=name, lw=1.1, color=None if index else INK)
    whole.set(ylabel="Deflection (mm)", ylim=(0.52, -0.03))
    close.set(ylabel="Deflection, enlarged (mm)", ylim=(0.01, -0.008), xlim=(2.5, 8))
    moments.set(ylabel="Radial moment (kN·m/m)", ylim=(30, -7))
    for axes in (whole, close, moments):
        axes.set_xlabel("Distance (m)")
    legend_below(figure)
    return figure


def scaled_study(by_contact_radius: bool = False) -> Figure:
    """Figure 3.2.4, or figure 3.2.5."""
    cases = study.variations()
    if by_contact_radius:
        cases = {f"r = {r} mm": study.slab(**study.BASE | {"r": r}) for r in study.CONTACT_RADII}
    figure, (deflections, moments) = new_figure(2, height=3.0)
    x = np.linspace(0, 6, 241)
    for index, (name, case) in enumerate(cases.items()):
        deflection, moment = exact.profile(case, x * case["l"])
        style = {"label": name, "lw": 1.1, "color": None if index else INK}
        deflections.plot(x, deflection * case["K"] * case["l"] ** 2 / case["P"], **style)
        moments.plot(x, moment / case["P"], **style)
    deflections.set(xlabel="Distance over $l$", ylabel="$wKl^2/P$", ylim=(0.13, -0.01))
    moments.set(xlabel="Distance over $l$", ylabel="$M_r/P$", ylim=(0.4, -0.04))
    legend_below(figure)
    return figure


def influence_chart() -> Figure:
    """The moment at the origin from a unit point load anywhere, as Pickett and Ray chart it."""
    figure, (inside, edge) = new_figure(2, height=2.9)
    levels = [-0.02, -0.01, 0, 0.01, 0.02, 0.05, 0.1, 0.2]
    x, y = np.meshgrid(np.linspace(-3, 3, 80), np.linspace(-3, 3, 80))
    _, radial, tangential = plate.interior(np.hypot(x, y), 0, 0.15)
    across = (y + 3.04) / 1.52
    fields = (
        (inside, y, (radial * x**2 + tangential * y**2) / (x**2 + y**2), "Interior: moment along x"),
        (edge, across, plate.edge(x[:1], across[:, :1], 0, 0.15).moment, "Free edge along x"),
    )
    for axes, ordinate, field, title in fields:
        lines = axes.contour(
            x, ordinate, field, levels, colors=[RED if v < 0 else BLUE if v else INK for v in levels], linewidths=0.9
        )
        axes.clabel(lines, levels[:6], fontsize=7, fmt="%g")
        axes.set(aspect="equal", title=title, xlabel="$x/l$", ylabel="$y/l$")
    return figure


def corner_and_curl() -> Figure:
    figure, (corner, day, night) = new_figure(3, height=1.6)
    sketch.drawing(corner, "A corner is a cantilever")
    sketch.block(corner, (0, 0), 4, 2.6, CONCRETE)
    corner.add_patch(Circle((0.4, 0.4), 0.4, color=RED, lw=0))
    corner.plot([0, 2], [2, 0], color=INK, ls="--", lw=1)
    sketch.label(corner, (1.1, 1.2), "crack, from the top", "right")
    x = np.linspace(-2, 2, 41)
    for axes, sign, title in ((day, -1, "Day: the top is warm"), (night, 1, "Night: the top is cool")):
        lift = 0.12 * (sign * x**2 + 4 * (sign < 0))
        sketch.drawing(axes, title)
        axes.fill_between(x, lift, lift + 0.3, facecolor=CONCRETE, edgecolor=INK, lw=0.8)
        axes.fill_between(x, 0, -0.4, color=SOIL)
        for at in [0] if sign < 0 else [-1.8, 1.8]:
            sketch.arrow(axes, (at, 1.4), (at, 0.8))
        sketch.label(axes, (0, 1.4), "self-weight", colour=RED)
        axes.set(ylim=(-0.5, 2.1))
    return figure
