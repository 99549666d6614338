"""Lesson 9: how a slab spreads its load."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.problem import ExpressionProblem, NumberProblem
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import BLUE, CONCRETE, INK, SOIL, legend_below, new_figure
from ..theory.layered import formulas as f
from ..theory.layered import spread, study
from ..theory.layered.formulas import S
from ..theory.layered.spread import base_pressure, share_by_rings, share_within
from ..theory.layered.study import slab, variations, widths

__all__ = [
    "PROBLEMS", "STEP_PROBLEMS", "base_pressure", "rings", "ripple", "scaled_study", "share_against_width",
    "share_by_rings", "share_within", "shares", "slab", "slab_study", "variations", "widths",
]  # fmt: skip

Case = Mapping[str, Any]


def ripple() -> Figure:
    """The free body of a strip of the slab, at the crest of a ripple."""
    figure, axes = new_figure(height=1.7)
    sketch.drawing(axes)
    sketch.block(axes, (-1, 0), 2, 1, CONCRETE)
    sketch.label(axes, (0, 0.5), "$dx$", "on")
    sketch.pressure(axes, -0.9, 0.9, 1, 0.8)
    sketch.label(axes, (0, 1.8), "the load, $q_m$")
    sketch.pressure(axes, -0.9, 0.9, 0, -0.5)
    sketch.label(axes, (0, -0.5), "the base, $p_s$", "below")
    for side, text, where in ((-1, "$M_x$ and $Q_x$", "left"), (1, "$M_x + dM_x$ and $Q_x + dQ_x$", "right")):
        sketch.arrow(axes, (1.2 * side, 0.5 + 0.45 * side), (1.2 * side, 0.5 - 0.45 * side), BLUE)
        for level, sense in ((0.1, 1), (0.9, -1)):
            sketch.arrow(axes, (side * (1.7 - 0.3 * sense), level), (side * (1.7 + 0.3 * sense), level), INK)
        sketch.label(axes, (2 * side, 0.5), text, where)
    axes.set(xlim=(-6, 6), ylim=(-1.1, 2.4))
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
    sketch.dimension(axes, (0, -1.05), (1.5, -1.05), r"radius $\rho_o$", "below")
    sketch.label(axes, (1.7, -0.55), "each ring: mean pressure × area", "right")
    axes.set(xlim=(-3.6, 4.6), ylim=(-1.4, 0.9))
    return figure


def _family(
    cases: Mapping[str, Case],
    *panels: tuple[str, str, Callable[[Case, np.ndarray], tuple[Any, Any]]],
    downward: bool = True,
) -> Figure:
    """A curve per case in each panel, which has its two labels and a function of the case and the distances."""
    figure, (grid,) = new_figure(len(panels), height=2.9, squeeze=False)
    for axes, (across, down, curve) in zip(grid, panels, strict=True):
        for index, (name, case) in enumerate(cases.items()):
            axes.plot(
                *curve(case, np.linspace(0, 6, 121) * case["l_s"]), label=name, lw=1.1, color=None if index else INK
            )
        axes.set(xlabel=across, ylabel=down)
        if downward:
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
        (across, f"$p{by}^2/P$", lambda c, x: (x / c[by], spread.base_pressure(c, x) * c[by] ** 2 / c["P"])),
    )


def shares(cases: Mapping[str, Case]) -> Figure:
    """Figure 3.4.5 or 3.4.6."""
    return _family(
        cases,
        ("Radius over $l_s$", "Share of the load (%)", lambda c, x: (x / c["l_s"], 100 * spread.share_within(c, x))),
        downward=False,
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


SLAB = {"h": ("300 mm", 50), "E": ("32000 MPa", 4000), "nu": "0.15", "E_s": ("200 MPa", 80), "nu_s": "0.35"}
ON_SLAB = r"a slab with $h$ = @h, $E$ = @E and $\mu$ = @nu, on a base with $E_s$ = @E_s and $\mu_s$ = @nu_s"
PROBLEMS = (
    NumberProblem(S, f"Find $l_s$ for {ON_SLAB}.", SLAB, [f.RADIUS], "This is a cube root, not a fourth root."),
    NumberProblem(
        S,
        f"A load of @P on a radius of @a stands on {ON_SLAB}. Find the pressure on the base under it.",
        SLAB | {"P": ("200 kN", 50), "a": ("220 mm", 40)},
        [f.RADIUS, f.RELATIVE_RADIUS, f.BASE_PRESSURE],
        "Find $l_s$, then use the series for the pressure under the centre of a disc.",
    ),
    ExpressionProblem(
        S,
        "The base carries 77% of the load within $2l_s$. Write the mean pressure on that circle in terms of `P` and "
        "`l_s`.",
        "0.77*P/(4*pi*l_s**2)",
        "Divide the force by the area.",
        "This is $0.061P/l_s^2$, about a third of the peak.",
    ),
)


def _ripple_that_is_smoothed() -> Derivation:
    return (
        Derivation.start("Which ripples a slab smooths", f.RIPPLE_SHARE, why="The share that reaches the base.")
        .substitute("Ask that only a ninth gets through.", {"s_m": "1/9"})
        .solve("Solve for the wavenumber, $m$.", "wave = 2/l_s")
    )


def _pressure_with_a_slip() -> Derivation:
    ratio = "E_s/(D*(1 - nu_s**2))"
    return (
        Derivation.start(
            "The pressure in terms of the two stiffnesses",
            f.POINT_PRESSURE,
            where=[f.CHANGEOVER],
            why="The pressure under a point load.",
            when="nu_s < 1",
        )
        .identity("Write out $l_s$.", "P/(3*sqrt(3)*(2*D*(1 - nu_s**2)/E_s)**(2/3))")
        .identity("Turn the power over.", "P/(3*sqrt(3))*(E_s/(2*D*(1 - nu_s**2)))**(2/3)")
        .identity("Bring the 2 outside.", f"P/(6*sqrt(3))*({ratio})**(2/3)")
        .identity("Clear the root from the denominator.", f"sqrt(3)*P/18*({ratio})**(2/3)")
    )


STEP_PROBLEMS = (
    NextLineProblem(_ripple_that_is_smoothed, "Turn both sides over, and take a cube root."),
    FalseStepProblem(
        _pressure_with_a_slip,
        "What happens to a factor when it leaves a power?",
        "The 2 is raised to the power $2/3$ with the rest of the bracket.",
    ),
)
