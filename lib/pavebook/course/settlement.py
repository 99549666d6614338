"""Lesson 10: settlement on layered ground."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.problem import ExpressionProblem, NumberProblem, Slip
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import BLUE, CONCRETE, GREEN, INK, RED, SOIL, legend_below, new_figure
from ..kinds.settlement.figures import draw_settlement
from ..solvers.layered import solver
from ..theory.layered import footing, study
from ..theory.layered import formulas as f
from ..theory.layered.formulas import S
from ..theory.layered.study import factors
from ..theory.layered.study import three_layers as three_layer_ground

__all__ = [
    "PROBLEMS",
    "STEP_PROBLEMS",
    "UNSEEN",
    "equivalent_ground",
    "factors",
    "failure_map",
    "profiles",
    "strips",
    "three_layer_ground",
    "three_layers",
    "two_layers",
]

_METHODS = {"exact": (INK, "-"), "modified": (GREEN, "--"), "guideline": (RED, ":")}


def strips() -> Figure:
    """A loaded rectangle in plan, with the strip and the point load that enlarge it."""
    figure, axes = new_figure(height=1.8)
    sketch.drawing(axes)
    sketch.block(axes, (0, 0), 4, 2, CONCRETE)
    sketch.block(axes, (4, 0), 0.3, 2, SOIL)
    sketch.block(axes, (4, 2), 0.3, 0.3, RED)
    axes.plot([0, 4.15], [0, 2.15], ":o", color=INK, lw=0.7, ms=3, markevery=[0])
    sketch.dimension(axes, (0, -0.25), (4, -0.25), "$x$", "below")
    sketch.dimension(axes, (-0.25, 0), (-0.25, 2), "$y$", "left")
    sketch.label(axes, (-0.2, -0.2), "the corner", "left")
    sketch.label(axes, (4.3, 1), "a strip, $dx$ wide", "right")
    sketch.label(axes, (4.3, 2.15), r"a point load, $q\,dx\,dy$", "right")
    axes.set(xlim=(-2, 7.5), ylim=(-0.8, 2.5))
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


def _alone() -> float:
    """The settlement of uniform incompressible ground in units of qa/E, by which Hirai scales his figures."""
    return float(f.DISC_DEFLECTION.evaluate(nu=0.5, q=1, a=1, E=1))


def _compared(axes: Any, x: np.ndarray, grounds: list[Any], scale: float = 1) -> None:
    found = [study.factors(ground) for ground in grounds]
    for name, (colour, line) in _METHODS.items():
        axes.plot(x, [scale * row[name] for row in found], line, color=colour, label=name.title())


def two_layers() -> Figure:
    """Hirai's figure 4."""
    figure, panels = new_figure(3, height=2.5, sharey=True)
    depths = np.geomspace(0.05, 8, 25)
    for axes, ratio in zip(panels, (2, 10, 100), strict=True):
        _compared(axes, depths, [solver.layers([h], [ratio, 1], 0.5) for h in depths], _alone())
        axes.set(title=f"$E_1/E_2$ = {ratio}", xlabel="$H/r$", ylim=(0, 1.55))
    panels[0].set_ylabel("$SE_2/rq$")
    legend_below(figure)
    return figure


def profiles() -> Figure:
    """Hirai's figures 6, 7 and 8."""
    figure, (first, equivalent, second) = new_figure(3)
    for axes, top, title in ((first, 20, "Case 1: $E_1/E_3$ = 20"), (second, 200, "Case 2: $E_1/E_3$ = 200")):
        draw_settlement(axes, study.UNIT_CIRCLE, three_layer_ground(top), 1 / _alone())
        axes.set(title=title, xlabel="$F_{\\mathrm{rel}}$", ylabel="Depth over $r$", xlim=(0, 0.7))
    z, marks = np.linspace(0, 5, 60), footing.modified(study.UNIT_CIRCLE, three_layer_ground(20))
    surface = study.UNIT_CIRCLE.factor(0, 0.5)
    equivalent.plot(study.UNIT_CIRCLE.factor(z, 0.5) / surface, z, color=BLUE)
    equivalent.plot(marks.upper / surface, marks.depths, "o", color=GREEN)
    equivalent.set(
        title="Case 1, equivalent ground",
        xlabel="$F_{\\mathrm{rel}}$",
        ylabel="Equivalent depth over $r$",
        ylim=(5, -0.1),
    )
    legend_below(figure)
    return figure


def three_layers() -> Figure:
    """After Hirai's figures 9 and 10."""
    figure, panels = new_figure(3, height=2.5, sharey=True)
    splits = np.geomspace(0.1, 10, 15)
    for axes, (top, middle) in zip(panels, ((4, 2), (20, 2), (200, 10)), strict=True):
        _compared(axes, splits, [three_layer_ground(top, middle, split) for split in splits])
        axes.set(title=f"Moduli {top} : {middle} : 1", xlabel="$H_1/H_2$", xscale="log", ylim=(0, 1))
    panels[0].set_ylabel("$F_{\\mathrm{rel}}$")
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
        axes.set(xscale="log", yscale="log", xlabel="$H/r$", title=f"{name.title()} formula")
    panels[0].set_ylabel("$E_1/E_2$")
    figure.colorbar(bands, ax=panels, label="Formula over exact")
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        r"A layer @H thick has $E$ = @E_m and $\mu$ = @nu_m. Below it $E$ = @E_n and $\mu$ = @nu_n. Find its "
        "equivalent thickness.",
        {"H": ("1.5 m", 0.5), "E_m": ("150 MPa", 50), "nu_m": "0.3", "E_n": ("12 MPa", 4), "nu_n": "0.4"},
        [f.EQUIVALENT_THICKNESS],
        "Keep the bending stiffness the same.",
        slips=[
            Slip("The stiffer layer must become thicker: the moduli are upside down.", {"E_m": "E_n", "E_n": "E_m"})
        ],
    ),
    ExpressionProblem(
        S,
        r"Simplify the circle's $K_s$ for incompressible soil, $\mu = 1/2$, in terms of `n_z`.",
        "3/(4*sqrt(1 + n**2))",
        "The two brackets become a difference and a sum of the same two terms.",
        r"Their product is $(1 + n_z^2 - n_z^2)/\sqrt{1 + n_z^2}$, and $1 - \mu^2$ is 3/4.",
    ),
    NumberProblem(
        S,
        "A tank of radius @a presses with @q on a layer @H thick with a modulus of @E_1, over deep clay of @E_n. "
        "Both are incompressible. Find the settlement by Barber's formula.",
        {"a": ("3 m", 1), "q": ("90 kPa", 30), "H": ("2 m", 0.5), "E_1": ("160 MPa", 50), "E_n": ("8 MPa", 2)},
        [f.BARBER_SETTLEMENT],
        "The clay alone would settle by $1.5qr/E_n$. The bracket reduces that.",
    ),
)


def _two_equal_layers() -> Derivation:
    return Derivation.start(
        "An interface that is not there", f.THREE_LAYERS, why="The settlement on three layers."
    ).substitute(
        "Let the second layer have the modulus of the first, $E_1$. Simplify until the interface between them is gone.",
        {"E_2": "E_1"},
        "((K_0 - K_2)/E_1 + K_2/E_n)*q*B",
    )


def _factor_with_a_slip() -> Derivation:
    slant = "sqrt(1 + n**2)"
    return (
        Derivation.start("A soil that does not spread", f.CIRCLE_FACTOR, why="The factor under a circle.")
        .substitute(r"Put $\mu = 0$.", {"nu": "0"}, f"({slant} - n)*(1 + n/(2*{slant}))")
        .identity("Multiply out.", f"{slant} + n/2 - n + n**2/(2*{slant})")
        .identity("Gather the terms in $n_z$ alone.", f"{slant} + n**2/(2*{slant}) - n/2")
        .identity("Put the roots over one denominator.", f"(2 + 3*n**2)/(2*{slant}) - n/2")
    )


STEP_PROBLEMS = (
    NextLineProblem(_two_equal_layers, "The two fractions now have the same denominator."),
    FalseStepProblem(
        _factor_with_a_slip,
        "Far down, the settlement should fall to zero. Which is the first line that grows with $n_z$ instead?",
        "The last product has the sign of $-n_z$.",
    ),
)

# The lesson prints the answer to PROBLEMS[1], so it asks this instead.
UNSEEN = ExpressionProblem(
    S,
    "A circular footing stands on deep incompressible soil. At what $n_z$ has its settlement factor fallen to a third "
    "of the value at the footing?",
    "sqrt(8)",
    "Put Poisson's ratio at 1/2 in the circle's factor, and simplify before you solve.",
    "The factor goes as $1/\\sqrt{1 + n_z^2}$, so $1 + n_z^2 = 9$. A third of the settlement comes from below that "
    "depth.",
)
