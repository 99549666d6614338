"""Lesson 23: Ritz's method, and slabs with joints, corners and lift-off."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from scipy.interpolate import BSpline

from ..core.derivation import Derivation
from ..core.problem import NumberProblem, Slip
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.explorer import Shading
from ..display.style import BLUE, CONCRETE, GREEN, GREY, INK, PALE_BLUE, RED, legend_below, new_figure
from ..solvers.slabs import Solution, solve
from ..theory.beams.formulas import DECAY_RATE
from ..theory.ritz import derivations, study
from ..theory.ritz import formulas as f
from ..theory.ritz.formulas import S
from ..theory.ritz.study import ROAD, across_joint, against_corner, beam_on_splines, curled, exact_beam, road, wheel
from ..theory.westergaard.exact import exact_values
from ..theory.westergaard.formulas import CORNER_DEFLECTION, CORNER_STRESS

__all__ = [
    "PLANS", "PROBLEMS", "SECTIONS", "STEP_PROBLEMS", "across_joint", "against_corner", "beam_on_splines", "corners",
    "curled", "day_and_night", "draw_slabs", "energy", "exact_beam", "hump", "joint", "road", "sizes", "splines",
    "transfer", "wheel",
]  # fmt: skip

_SINKING = Shading(
    (-2, -0.5, 0, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 2),
    ("#d9a47f", "#f3dfcd", "#f4f8fc", "#dbe8f5", "#b9d3ec", "#8fb8de", "#5f96cb", "#3572b0", "#17477f"),
)
_TENSION = Shading(
    (0, 0.2, 0.4, 0.6, 0.8, 1, 1.5, 2, 3.5),
    ("#fffdf5", "#fdf0c8", "#fbdc96", "#f7bd63", "#ee9440", "#db6430", "#b73727", "#7c1d1d"),
)
_PLAN = {"xlim": (0, 9), "ylim": (0, 3.6), "aspect": "equal", "ylabel": "$y$ (m)"}
_ALONG = {"xlim": (0, 9), "xlabel": "$x$ (m)"}
PLANS = [
    _PLAN | {"title": "Deflection (mm); hatched where lifted", "shading": _SINKING},
    _PLAN | {"title": "Greatest tension at either face (MPa)", "shading": _TENSION},
]
SECTIONS = [
    _ALONG | {"title": "Section through the wheel", "ylabel": "Deflection (mm)", "ylim": (1.7, -1.25)},
    _ALONG | {"title": "The worst across the width", "ylabel": "Tension (MPa)", "ylim": (0, 3.3)},
]
_INFINITE = exact_values(ROAD)


def _beam(axes: Axes, x: np.ndarray, sag: np.ndarray) -> None:
    axes.fill_between(x, -sag, -sag - 0.4, facecolor=CONCRETE, edgecolor=INK, lw=0.8, zorder=2)
    stations = np.linspace(x[0] + 0.3, x[-1] - 0.3, round((x[-1] - x[0]) / 0.6))
    sketch.springs(axes, stations, -0.4 - np.interp(stations, x, sag), -2.4)


def energy() -> Figure:
    figure, (work, total) = new_figure(2, height=2.2)
    work.fill_between([0, 1], [0, 1], color=PALE_BLUE)
    work.plot([0, 1.2], [0, 1.2])
    sketch.label(work, (0.68, 0.28), "Energy stored", "on")
    work.set(xlabel="Depth $s$", ylabel="Force", xlim=(0, 1.2), ylim=(0, 1.2))
    work.set(xticks=[0, 1], xticklabels=["0", "$A$"], yticks=[1], yticklabels=["$KA$"])
    depth = np.linspace(0, 2, 41)
    for values, name, colour in ((depth**2 / 2, "Springs", BLUE), (-depth, "Weight", RED)):
        total.plot(depth, values, color=colour, lw=1)
        sketch.label(total, (2, values[-1]), name, "right", colour)
    total.plot(depth, depth**2 / 2 - depth, "-o", color=INK, markevery=[20])
    sketch.label(total, (2, 0), "Total", "right")
    total.set(xlabel="Depth $A$", ylabel="Energy", xticks=[0, 1], xticklabels=["0", "$q/K$"], yticks=[0], xlim=(0, 2.5))
    return figure


def hump() -> Figure:
    figure, axes = new_figure(height=1.7)
    x = np.linspace(-6, 6, 121)
    sketch.drawing(axes)
    _beam(axes, x, 0.5 * (1 + np.cos(np.clip(x, -np.pi, np.pi))))
    axes.plot([-6, 6], [0, 0], color=GREY, ls="--", lw=0.7)
    sketch.arrow(axes, (0, 0.8), (0, -1), width=1.6)
    sketch.label(axes, (0, 0.6), "$F$", "left", RED)
    sketch.dimension(axes, (0, 0.35), (np.pi, 0.35), "$a_h$")
    sketch.dimension(axes, (-0.3, 0), (-0.3, -0.98), "$A$", "left")
    axes.set(ylim=(-2.5, 0.9))
    return figure


def splines() -> Figure:
    figure, panels = new_figure(4, height=1.5, sharey=True)
    x = np.linspace(-3.5, 3.5, 701)
    for axes, degree in zip(panels, (0, 1, 2, 5), strict=True):
        knots = np.arange(degree + 2) - (degree + 1) / 2
        shape = BSpline.basis_element(knots, extrapolate=False)
        axes.plot(x, np.nan_to_num(shape(x)))
        axes.plot(knots, 0 * knots, "o", color=INK, ms=3)
        axes.set(title=f"Degree {degree}", xticks=[], yticks=[0, 1])
    return figure


def joint() -> Figure:
    figure, axes = new_figure(height=1.8)
    sketch.drawing(axes)
    away = np.linspace(0, 6, 61)
    wave = np.exp(-away / 2) * np.cos(away / 2)
    _beam(axes, -0.35 - away[::-1], 1.3 * wave[::-1])
    _beam(axes, 0.35 + away, 0.45 * wave)
    axes.plot([-6.35, 6.35], [0, 0], color=GREY, ls="--", lw=0.7)
    coil = [-0.35, 0, 0.15, -0.15, 0.15, -0.15, 0, 0.35]
    axes.plot(coil, [-1.5, -1.5, -1.35, -1.17, -0.98, -0.8, -0.65, -0.65], color=BLUE)
    sketch.label(axes, (0.05, -0.65), "$k_j$", colour=BLUE)
    sketch.arrow(axes, (-0.45, 0.7), (-0.45, -1.22), width=1.6)
    sketch.label(axes, (-0.45, 0.5), "$F$", "left", RED)
    sketch.dimension(axes, (-0.7, 0), (-0.7, -1.07), "$w_l$", "left")
    sketch.dimension(axes, (0.45, 0), (0.45, -0.43), "", "right")
    sketch.label(axes, (0.55, 0), "$w_u$")
    axes.set(ylim=(-2.5, 0.8))
    return figure


def sizes() -> Figure:
    figure, panels = new_figure(2, height=2.5)
    sides = [1, 1.5, 2, 2.25, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10]
    found = [study.against_infinite(side) for side in sides]
    for axes, name, title, limits in zip(
        panels, ("sigma", "w"), ("Stress", "Deflection"), ((0.4, 1.1), (0.9, 2.3)), strict=True
    ):
        for place, label in (("i", "Wheel at the middle"), ("e", "Wheel at mid-edge")):
            axes.plot(sides, [ratios[f"{name}_{place}"] for ratios in found], label=label)
        axes.axhspan(0.95, 1.05, color="#eef3f8", zorder=0)
        axes.set(title=title, xlabel="Side of the slab over $l$", ylabel="Over the infinite slab's", ylim=limits)
    legend_below(figure)
    return figure


def corners() -> Figure:
    figure, panels = new_figure(2, height=2.5, sharey=True)
    ratios = np.linspace(0.05, 0.5, 10)
    formulas = [CORNER_STRESS, f.FITTED_CORNER_STRESS, CORNER_DEFLECTION, f.FITTED_CORNER_DEFLECTION]
    found = np.transpose([against_corner(formulas, ratio) for ratio in ratios]).reshape(2, 2, -1)
    for axes, (old, fitted), title in zip(panels, found, ("Stress", "Deflection"), strict=True):
        axes.plot(ratios, old, label="Westergaard")
        axes.plot(ratios, fitted, label="Fitted to finite elements")
        axes.axhspan(0.95, 1.05, color="#eef3f8", zorder=0)
        axes.set(title=title, xlabel="$r/l$", ylim=(0.6, 1.1))
    panels[0].set(ylabel="Formula over solved corner")
    legend_below(figure)
    return figure


def transfer() -> Figure:
    figure, axes = new_figure(height=2.6)
    stiffnesses = np.geomspace(1, 1e4, 17)
    sides = np.array([across_joint(stiffness) for stiffness in stiffnesses])
    axes.semilogx(stiffnesses, sides[:, 0, 1] / sides[:, 0, 0], label=r"In deflection, $\mathit{LTE}$")
    axes.semilogx(stiffnesses, sides[:, 1, 1] / sides[:, 1, 0], label=r"In stress, $\mathit{LTE}_\sigma$")
    axes.set(xlabel="Stiffness of the joint, $k_j$ (MPa)", ylabel="Load transfer", ylim=(0, 1), xlim=(1, 1e4))
    axes.xaxis.set_major_formatter("{x:g}")
    legend_below(figure)
    return figure


def day_and_night() -> Figure:
    figure, panels = new_figure(2, height=2.4, sharey=True)
    x = np.linspace(0, study.LENGTH, 91)
    for axes, dT, title in zip(panels, (10, -10), ("Day: top 10 °C warmer", "Night: top 10 °C cooler"), strict=True):
        for lift_off, name, style in ((False, "Springs that can pull", "--"), (True, "With lift-off", "-")):
            sag = solve(road(dT=dT, lift_off=lift_off)).at(x, study.WIDTH / 2).deflection
            axes.plot(x / 1000, sag, style, label=name)
        axes.axhspan(0, 0.5, color="#f5efe2", zorder=0, label="Pressed into the ground")
        axes.set(title=title, xlabel="Along the centre line (m)", xlim=(0, 4.5), ylim=(0.5, -0.5))
    panels[0].set(ylabel="Deflection (mm)")
    legend_below(figure)
    return figure


def draw_slabs(panels: tuple[Axes, ...], solution: Solution, x: float, y: float) -> None:
    """The `PLANS` and `SECTIONS` of two slabs, with the wheel at x and y in m."""
    sinking, tension, section, worst = panels
    along, across, field = solution.samples
    cut = solution.on_grid(along, [1000 * y]).deflection[:, 0]
    along, across, middle = along / 1000, across / 1000, study.LENGTH / 1000
    _SINKING.fill(sinking, along, across, field.deflection)
    _TENSION.fill(tension, along, across, np.maximum(field.bottom, field.top))
    if field.deflection.min() < 0:
        sinking.contourf(along, across, field.deflection.T, [-1e3, 0], colors="none", hatches=["////"])
    sinking.axhline(y, color=INK, lw=0.6, ls=":")
    for plan in (sinking, tension):
        plan.plot([0, 9, 9, 0, 0, middle, middle], [0, 0, 3.6, 3.6, 0, 0, 3.6], color=INK, lw=1, clip_on=False)
        plan.add_patch(Circle((x, y), ROAD["r"] / 1000, fill=False, edgecolor=INK, lw=1.2, zorder=3))
    section.axhline(0, color=GREY, lw=0.8)
    for side in (along < middle, along >= middle):
        section.fill_between(along[side], cut[side], cut[side] - 0.08, facecolor=CONCRETE, edgecolor=INK, lw=0.8)
    top = np.interp(x, along, cut) - 0.08
    section.plot([x, x], [top - 0.5, top - 0.08], "-v", color=RED, markevery=[1], ms=5)
    worst.plot(along, field.bottom.max(1), color=RED, label="Underside")
    worst.plot(along, field.top.max(1), color=BLUE, label="Top")
    worst.axhline(_INFINITE["sigma_e"], color=GREY, lw=0.9, ls="--", label="Infinite slab, free edge")
    worst.axhline(_INFINITE["sigma_i"], color=GREEN, lw=0.9, ls="--", label="Infinite slab, interior")


_BEAM = {"EI": ("45000 kN*m", 10_000), "k": ("60 MPa/m", 20)}
PROBLEMS = (
    NumberProblem(
        S,
        "A long beam with $EI$ = @EI lies on springs with $K$ = @k, and carries @F. Estimate its deflection with one "
        "hump of the best reach.",
        _BEAM | {"F": ("120 kN/m", 30)},
        [f.BEST_REACH, f.HUMP_DEPTH],
        "Find the reach first, and then the depth.",
        "The exact beam sinks 11% further, whatever the numbers.",
    ),
    NumberProblem(
        S,
        "Two long beams with $EI$ = @EI lie end to end on springs with $K$ = @k. The joint between them has a "
        "stiffness of @k_j. Find the load transfer in deflection, as a fraction.",
        _BEAM | {"k_j": ("100 MPa", 40)},
        [DECAY_RATE, f.END_STIFFNESS, f.BEAM_TRANSFER],
        "Find $\\beta$ as in lesson 2, and from it the stiffness of one end.",
        "Softer ground would raise this figure, with no change to the joint.",
    ),
    NumberProblem(
        S,
        "A wheel would cause @sigma_f at a free edge. It stands beside a joint whose load transfer in stress is @T_s. "
        "Find the stress on the loaded side.",
        {"sigma_f": ("3.2 MPa", 0.6), "T_s": ("0.3", 0.05)},
        [f.LOADED_STRESS],
        "The stresses on the two sides add up to that of the free edge.",
        slips=[
            Slip(
                "The transfer is a share of the loaded side's stress, not of the free edge's.",
                {"1 + T_s": "1/(1 - T_s)"},
            )
        ],
    ),
)


def _least_value() -> Derivation:
    return Derivation.start("The least energy of one hump", derivations.hump_energy()).therefore(
        "At the best depth, the bracket times $A$ is $4F$. Remove the bracket.",
        "Pi = -F*A/2",
        using=["(pi**4*EI/a**3 + 3*k*a)*A = 4*F"],
    )


def _tent_with_a_slip() -> Derivation:
    return (
        Derivation.start(
            "The springs under a triangle",
            "Pi = 2*integrate(k/2*(A*(1 - x/a))**2, x, 0, a) - F*A",
            S,
            why=r"A beam with hinges under the load and at $\pm a_h$ sinks as a triangle, and does not bend.",
        )
        .identity("Multiply out.", "k*A**2*integrate(1 - 2*x/a + x**2/a**2, x, 0, a) - F*A")
        .identity("Integrate term by term.", "k*A**2*(a - a + a/2) - F*A")
        .identity("Gather the terms.", "k*a*A**2/2 - F*A")
        .stationary("Find the least energy.", "A = F/(k*a)")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _least_value,
        "The first term is the bracket times $A$, times $A/8$.",
        "So the lower the energy, the deeper the load sinks. Ritz's beam never sinks further there than the true one.",
    ),
    FalseStepProblem(_tent_with_a_slip, "What is the integral of $x^2$?", "The last term integrates to $a_h/3$."),
)
