"""The figures of the `wind` report."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.record import Record
from ...display import sketch
from ...display.style import BLUE, CONCRETE, GREY, INK, ORANGE, RED, legend_below, new_figure
from ...theory.wind import formulas
from .case import WindAction

ONSETS = {"U_cvh": "Vortex, vertical", "U_cvtheta": "Vortex, torsional", "U_cf": "Flutter", "U_cg": "Galloping"}


def draw_deck(axes: Axes, width: float, depth: float, shape: str | None = None, overhang: float = 0) -> None:
    """A cross-section centred on the origin. With no shape, it is the enclosing rectangle."""
    b, d = width / 2, depth / 2
    slab = 0.75 * d
    half = {
        "vertical-webs": [(b, d), (b, slab), (b - overhang, slab), (b - overhang, -d)],
        "inclined-webs": [(b, d), (b, slab), (0.75 * b, slab), (0.5 * b, -d)],
        "hexagonal": [(0.75 * b, d), (b, 0), (0.75 * b, -d)],
    }.get(shape or "", [(b, d), (b, -d)])
    outline = half + [(-x, y) for x, y in reversed(half)]
    axes.fill(*zip(*outline, strict=True), facecolor=CONCRETE, edgecolor=INK, lw=0.8)


def draw_forces(axes: Axes, width: float, depth: float) -> None:
    """Drag, lift and moment in their positive directions."""
    size, top = 0.16 * width, depth / 2 + 0.13 * width
    sketch.arrow(axes, (width / 2, 0), (width / 2 + size, 0))
    sketch.label(axes, (width / 2 + size, 0), "drag", "right", RED)
    sketch.arrow(axes, (0, depth / 2), (0, top))
    sketch.label(axes, (0, top), "lift", colour=RED)
    turn, radius = np.radians(np.linspace(220, -30, 30)), min(0.3 * depth, 0.06 * width)
    x, y = radius * np.cos(turn), radius * np.sin(turn)
    axes.plot(x[:-2], y[:-2], color=RED, lw=1)
    sketch.arrow(axes, (x[-5], y[-5]), (x[-1], y[-1]))
    sketch.label(axes, (radius, 0), "moment", "right", RED)


def draw_wind(axes: Axes, width: float, depth: float, text: str) -> None:
    reach = max(depth / 2, 0.08 * width)
    for y in (-reach, 0, reach):
        sketch.arrow(axes, (-0.9 * width, y), (-0.62 * width, y), BLUE)
    sketch.label(axes, (-0.76 * width, reach), text, colour=BLUE)


def draw_onsets(axes: Axes, speeds: Mapping[str, float], top: float) -> None:
    """A row for each vibration whose onset is in `speeds`. Those that grow without limit run on to `top`."""
    for row, name in enumerate(name for name in ONSETS if name in speeds):
        onset = speeds[name]
        if name in ("U_cf", "U_cg"):
            axes.barh(row, max(top - onset, 0), 0.4, left=onset, color=RED, alpha=0.75, label="Grows without limit")
        else:
            axes.plot(onset, row, "D", color=ORANGE, label="Limited amplitude")


def wind_sketch(record: Record[WindAction]) -> Figure:
    case, load = record.outcome.case, record.outcome.load
    wind = record.text(case.speed, "m/s")
    figure, axes = new_figure(height=1.6)
    sketch.drawing(axes)
    if case.deck_width is None:
        assert case.area is not None and load is not None
        sketch.block(axes, (-0.5, -0.2), 1, 0.4, CONCRETE)
        sketch.label(axes, (0, 0), f"projected area {record.text(case.area, 'm^2')}", "on")
        draw_wind(axes, 1, 0.4, wind)
        sketch.arrow(axes, (0.5, 0), (0.7, 0))
        sketch.label(axes, (0.7, 0), record.text(load, "N"), "right", RED)
        axes.set(xlim=(-1, 1.1), ylim=(-0.25, 0.32))
        return figure
    width = case.deck_width
    depth = case.deck_depth or width / 6
    draw_deck(axes, width, depth, case.deck_shape, case.overhang or 0)
    draw_wind(axes, width, depth, wind)
    draw_forces(axes, width, depth)
    under = -depth / 2 - 0.04 * width
    size = f"B = {record.text(width, 'm')}" + (
        f", $d_e$ = {record.text(depth, 'm')}" if case.deck_depth is not None else ""
    )
    sketch.dimension(axes, (-width / 2, under), (width / 2, under), size, "below")
    axes.set(xlim=(-0.95 * width, 0.85 * width), ylim=(under - 0.07 * width, depth / 2 + 0.2 * width))
    return figure


def against_speed(record: Record[WindAction]) -> Figure:
    """The onsets if there are any, or else the forces, against the wind speed."""
    wind, case = record.outcome, record.outcome.case
    onsets = {
        "U_cvh": wind.vertical_vortex_onset,
        "U_cvtheta": wind.torsional_vortex_onset,
        "U_cf": wind.flutter_onset,
        "U_cg": wind.galloping_onset,
    }
    figure, axes = new_figure(height=2.3)
    speeds = {name: float(record.scaled(onset, "m/s")) for name, onset in onsets.items() if onset is not None}
    design = float(record.scaled(case.speed, "m/s"))
    required = float(record.scaled(formulas.REQUIRED_ONSET.evaluate(case.quantities()), "m/s"))
    top = 1.2 * max([required, *speeds.values()])
    if speeds:
        draw_onsets(axes, speeds, top)
        axes.set_yticks(range(len(speeds)), [ONSETS[name] for name in speeds])
        axes.set_ylim(len(speeds) - 0.4, -0.6)
    else:
        _forces(axes, record)
    axes.axvline(design, color=BLUE, label="Design speed")
    if case.onset_margin > 1:
        axes.axvline(required, color=GREY, ls="--", lw=1, label="With the margin")
    axes.set(xlabel=record.label("Wind speed", "m/s"), xlim=(0, top))
    legend_below(figure)
    return figure


def _forces(axes: Axes, record: Record[WindAction]) -> None:
    speed = np.linspace(0, 1.2 * record.outcome.case.speed, 60)
    curves = record.outcome.force_curves(speed)
    unit = curves[0][0].subject.unit
    alike = [(formula.title, force) for formula, force in curves if formula.subject.unit == unit]
    for (title, force), colour in zip(alike, "123450", strict=False):
        axes.plot(record.scaled(speed, "m/s"), record.scaled(force, unit), color=f"C{colour}", label=title)
    axes.set_ylabel(record.label("At fixed coefficients", unit))
