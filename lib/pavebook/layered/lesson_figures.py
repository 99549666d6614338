"""The sketches and studies of the lessons on elastic layers."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREEN, INK, RED, SOIL, legend_below, new_figure
from ..kinds.settlement.figures import draw_settlement
from ..solvers.layered import solver
from ..theory.layered import footing, spread, study

Case = Mapping[str, Any]
_METHODS = {"exact": (INK, "-"), "modified": (GREEN, "--"), "guideline": (RED, ":")}


def bulbs() -> Figure:
    figure, panels = new_figure(2, height=2.6, sharey=True)
    x, z = np.meshgrid(np.linspace(-3, 3, 81), np.linspace(0.02, 4, 60))
    for axes, ratio, title in zip(panels, (1, 30), ("Uniform ground", "Under a layer 30 times as stiff"), strict=True):
        pressure = -solver.solve(solver.layers([1], [ratio, 1], 0.35), [0, 0, np.pi, 1], x, 0, z).stress[2]
        axes.axhspan(0, 1, color=CONCRETE if ratio > 1 else "white", zorder=0)
        axes.clabel(axes.contour(x, z, pressure, [0.05, 0.1, 0.2, 0.5], colors=BLUE, linewidths=0.9), fontsize=7)
        sketch.pressure(axes, -1, 1, 0, -0.5)
        axes.set(aspect="equal", title=title, xlabel="Distance over $a$", ylim=(4, -0.6))
        axes.grid(False)
    panels[0].set_ylabel("Depth over $a$")
    return figure


def rings() -> Figure:
    figure, axes = new_figure(height=1.8)
    edges = np.linspace(-3, 3, 21)
    sketch.drawing(axes)
    sketch.block(axes, (-3.5, 0), 7, 0.35, CONCRETE)
    sketch.pressure(axes, -0.2, 0.2, 0.35, 0.45, 3)
    middles = (edges[1:] + edges[:-1]) / 2
    pressure = spread.base_pressure(study.slab(), np.abs(middles) * study.slab()["l_s"])
    axes.bar(middles, -0.9 * pressure / pressure.max(), 0.3, color=SOIL, edgecolor=INK, lw=0.5)
    sketch.dimension(axes, (0, -1.05), (1.5, -1.05), "radius $R$", "below")
    sketch.label(axes, (1.7, -0.55), "each ring: mean pressure × area", "right")
    axes.set(xlim=(-3.6, 4.6), ylim=(-1.4, 0.9))
    return figure


def _family(
    cases: Mapping[str, Case], *panels: tuple[str, str, Callable[[Case, np.ndarray], tuple[Any, Any]]]
) -> Figure:
    """A curve per case in each panel, which has its two labels and a function of the case and the distances."""
    figure, (grid,) = new_figure(len(panels), height=2.9, squeeze=False)
    for axes, (across, down, curve) in zip(grid, panels, strict=True):
        for index, (name, case) in enumerate(cases.items()):
            axes.plot(
                *curve(case, np.linspace(0, 6, 121) * case["l_s"]), label=name, lw=1.1, color=None if index else INK
            )
        axes.set(xlabel=across, ylabel=down)
        if "Share" not in down:
            axes.invert_yaxis()
    legend_below(figure)
    return figure


def _deflection(case: Case, x: np.ndarray) -> np.ndarray:
    return spread.response(case, x).deflection


def _moment(case: Case, x: np.ndarray) -> np.ndarray:
    return np.asarray(spread.response(case, x).stress[0] * case["h"] ** 2 / 6)


def slab_study() -> Figure:
    """Figures 3.3.1 and 3.4.1."""
    return _family(
        study.variations(),
        ("Distance (m)", "Deflection (mm)", lambda c, x: (x / 1000, _deflection(c, x))),
        ("Distance (m)", "Radial moment (kN·m/m)", lambda c, x: (x / 1000, _moment(c, x) / 1000)),
        ("Distance (m)", "Base pressure (kPa)", lambda c, x: (x / 1000, 1000 * spread.base_pressure(c, x))),
    )


def scaled_study(cases: Mapping[str, Case], by: str = "l_s") -> Figure:
    """Figures 3.3.2 and 3.4.2, or 3.3.3 and 3.4.3, with the length `by` as the scale."""
    across = f"Distance over ${by}$"
    return _family(
        cases,
        (across, f"$wE_s{by}/P$", lambda c, x: (x / c[by], _deflection(c, x) * c["E_s"] * c[by] / c["P"])),
        (across, "$M_r/P$", lambda c, x: (x / c[by], _moment(c, x) / c["P"])),
        (across, f"$q{by}^2/P$", lambda c, x: (x / c[by], spread.base_pressure(c, x) * c[by] ** 2 / c["P"])),
    )


def shares(cases: Mapping[str, Case]) -> Figure:
    """Figure 3.4.5 or 3.4.6."""
    return _family(
        cases,
        ("Radius over $l_s$", "Share of the load (%)", lambda c, x: (x / c["l_s"], 100 * spread.share_within(c, x))),
    )


def share_against_width() -> Figure:
    """Figure 3.4.7."""
    figure, axes = new_figure(height=2.5)
    l, radii = study.slab()["l_s"], np.linspace(40, 1000, 13)
    found = np.array([spread.share_within(study.slab(a=a), l * np.arange(1, 4)) for a in radii])
    axes.plot(radii / l, 100 * found, label=["Within $l_s$", "Within $2l_s$", "Within $3l_s$"])
    axes.set(xlabel="Contact radius over $l_s$", ylabel="Share of the load (%)", ylim=(0, 105))
    legend_below(figure)
    return figure


def equivalent_ground() -> Figure:
    figure, panels = new_figure(2, height=2.0)
    stacks = (
        (
            "The real ground",
            [(0.75, CONCRETE, "$E_1$, $H_1$"), (1.25, "#dccfa9", "$E_2$, $H_2$"), (2.4, SOIL, "$E_n$")],
        ),
        (
            "The equivalent ground",
            [(2.04, SOIL, "$E_n$, $H_{1e}$"), (1.57, SOIL, "$E_n$, $H_{2e}$"), (0.79, SOIL, "$E_n$")],
        ),
    )
    for axes, (title, stack) in zip(panels, stacks, strict=True):
        sketch.drawing(axes, title)
        level = 0.0
        for size, colour, name in stack:
            level -= size
            sketch.block(axes, (-4, level), 8, size, colour)
            sketch.label(axes, (0, level + size / 2), name, "on")
        sketch.pressure(axes, -1, 1, 0, 0.6)
        axes.set(xlim=(-4.1, 4.1), ylim=(-4.5, 0.8))
    return figure


def _compared(axes: Any, x: np.ndarray, grounds: list[Any], scale: float = 1) -> None:
    found = [study.factors(ground) for ground in grounds]
    for name, (colour, line) in _METHODS.items():
        axes.plot(x, [scale * row[name] for row in found], line, color=colour, label=name.title())


def two_layers() -> Figure:
    """Hirai's figure 4."""
    figure, panels = new_figure(3, height=2.5, sharey=True)
    depths = np.geomspace(0.05, 8, 25)
    for axes, ratio in zip(panels, (2, 10, 100), strict=True):
        _compared(axes, depths, [solver.layers([h], [ratio, 1], 0.5) for h in depths], 1.5)
        axes.set(title=f"$E_1/E_2$ = {ratio}", xlabel="$H/a$", ylim=(0, 1.55))
    panels[0].set_ylabel("$SE_2/aq$")
    legend_below(figure)
    return figure


def profiles() -> Figure:
    """Hirai's figures 6, 7 and 8."""
    figure, (first, equivalent, second) = new_figure(3)
    for axes, top, title in ((first, 20, "Case 1: $E_1/E_3$ = 20"), (second, 200, "Case 2: $E_1/E_3$ = 200")):
        draw_settlement(axes, study.UNIT_CIRCLE, study.three_layers(top), 1 / 1.5)
        axes.set(title=title, xlabel="$F$", ylabel="Depth over $a$", xlim=(0, 0.7))
    z, marks = np.linspace(0, 5, 60), footing.modified(study.UNIT_CIRCLE, study.three_layers(20))
    equivalent.plot(study.UNIT_CIRCLE.factor(z, 0.5) / 0.75, z, color=BLUE)
    equivalent.plot(marks.upper / 0.75, marks.depths, "o", color=GREEN)
    equivalent.set(title="Case 1, equivalent ground", xlabel="$F$", ylabel="Equivalent depth over $a$", ylim=(5, -0.1))
    legend_below(figure)
    return figure


def three_layers() -> Figure:
    """After Hirai's figures 9 and 10."""
    figure, panels = new_figure(3, height=2.5, sharey=True)
    splits = np.geomspace(0.1, 10, 15)
    for axes, (top, middle) in zip(panels, ((4, 2), (20, 2), (200, 10)), strict=True):
        _compared(axes, splits, [study.three_layers(top, middle, split) for split in splits])
        axes.set(title=f"Moduli {top} : {middle} : 1", xlabel="$H_1/H_2$", xscale="log", ylim=(0, 1))
    panels[0].set_ylabel("$F$")
    legend_below(figure)
    return figure


def failure_map() -> Figure:
    figure, panels = new_figure(2, height=3.0, sharey=True)
    depths, ratios = np.geomspace(0.1, 10, 17), np.geomspace(0.01, 1000, 21)
    found = [[study.factors(solver.layers([h], [ratio, 1], 0.5)) for h in depths] for ratio in ratios]
    colours = ["#b2382a", "#eeb0a2", "#f7f7f7", "#b5d0e8", "#5b93c6", "#1f4e79"]
    for axes, name in zip(panels, ("guideline", "modified"), strict=True):
        share = np.clip([[cell[name] / cell["exact"] for cell in row] for row in found], 0.01, 19)
        bands = axes.contourf(depths, ratios, share, [0, 0.6, 0.9, 1.1, 1.5, 3, 20], colors=colours)
        axes.set(xscale="log", yscale="log", xlabel="$H/a$", title=f"{name.title()} formula")
    panels[0].set_ylabel("$E_1/E_2$")
    figure.colorbar(bands, ax=panels, label="Formula over exact")
    return figure


def deflectometer() -> Figure:
    figure, axes = new_figure(height=2.0)
    sketch.drawing(axes)
    for top, size, colour, name in (
        (0, 1.6, CONCRETE, "asphalt"),
        (-1.6, 2.6, "#dccfa9", "base"),
        (-4.2, 3.5, SOIL, "subgrade"),
    ):
        sketch.block(axes, (-4, top - size), 26, size, colour)
        sketch.label(axes, (22, top - size / 2), name, "right")
    axes.fill([-1.5, 1.5, 6, 11, 19, -4, -4], [0, 0, -1.6, -4.2, -7.7, -7.7, -1], color=RED, alpha=0.15, lw=0)
    sketch.pressure(axes, -1.5, 1.5, 0, 1.5)
    axes.plot([3, 4.5, 6, 9, 12, 15, 18], [0.35] * 7, "v", color=BLUE)
    sketch.label(axes, (12, 0.7), "sensors", colour=BLUE)
    sketch.label(axes, (4, -5.8), "the stressed zone widens with depth", "on")
    axes.set(xlim=(-4.2, 26), ylim=(-7.9, 2.2))
    return figure


def misfit_valley(basin: Callable[[float, float], np.ndarray], truth: tuple[float, float]) -> Figure:
    """The misfit of `basin(E1, E2)` to the basin of the true moduli."""
    figure, axes = new_figure(height=2.9)
    first, second, measured = truth[0] * np.geomspace(0.25, 4, 33), truth[1] * np.geomspace(0.4, 2.5, 33), basin(*truth)
    misfit = [[100 * np.sqrt(np.mean((basin(a, b) / measured - 1) ** 2)) for a in first] for b in second]
    axes.clabel(axes.contour(first, second, misfit, [1, 2, 5, 10, 20], colors=BLUE, linewidths=0.9), fmt="%g%%")
    axes.plot(*truth, "o", color=RED)
    axes.set(xlabel="Modulus of the asphalt (MPa)", ylabel="Modulus of the base (MPa)")
    return figure
