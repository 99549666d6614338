"""Lesson 3: interior stress, down to 0.0547."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Annulus, Circle
from scipy import special

from ..core.derivation import Derivation
from ..core.problem import ExpressionProblem, NumberProblem, Slip
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import CONCRETE, GREY, INK, RED, SOIL, legend_below, new_figure
from ..solvers import plate
from ..theory.westergaard import formulas as f
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab
from .pavements import LOADED, SLAB, STATIONS, WHEEL, errors

__all__ = [
    "PROBLEMS",
    "STEP_PROBLEMS",
    "UNSEEN",
    "disc_and_rings",
    "errors",
    "kelvin_functions",
    "redistribution",
    "slab",
]


def disc_and_rings() -> Figure:
    figure, (disc, rings) = new_figure(2, height=1.9)
    sketch.drawing(disc, "A small disc under a point load")
    sketch.block(disc, (-1.2, -0.5), 2.4, 0.8, CONCRETE)
    sketch.arrow(disc, (0, 1.4), (0, 0.3), width=1.6)
    sketch.label(disc, (0, 1.1), "$P$", "right", RED)
    for side, place in ((-1, "left"), (1, "right")):
        sketch.arrow(disc, (1.35 * side, -0.5), (1.35 * side, 0.3))
        sketch.label(disc, (1.4 * side, -0.1), r"$P/2\pi \rho$", place, RED)
    sketch.dimension(disc, (0, -0.8), (1.2, -0.8), r"$\rho$", "below")
    disc.set(xlim=(-2.7, 2.7), ylim=(-1.5, 1.5))
    sketch.drawing(rings, "The tyre print, from above")
    rings.add_patch(Circle((0, 0), 1.4, facecolor=CONCRETE, edgecolor=INK, lw=0.8))
    rings.add_patch(Annulus((0, 0), 0.95, 0.14, color=RED, lw=0))
    sketch.dimension(rings, (0, 0), (0.81, 0), r"$\rho$")
    sketch.arrow(rings, (0, 0), (-1.4, 0), INK, width=0.6)
    sketch.label(rings, (-1.15, 0), "$r$")
    sketch.label(rings, (1.4, 0.7), r"ring of area $2\pi \rho\,d\rho$", "right", RED)
    rings.set(xlim=(-1.8, 3.6), ylim=(-1.5, 1.5))
    return figure


def kelvin_functions() -> Figure:
    figure, axes = new_figure(height=2.2)
    t = np.linspace(0.01, 7, 200)
    axes.plot(t, special.ker(t), label="ker")
    axes.plot(t, special.kei(t), label="kei")
    axes.set(xlabel="$t$", xlim=(0, 7), ylim=(-0.9, 1.2))
    legend_below(figure)
    return figure


def redistribution() -> Figure:
    figure, axes = new_figure(height=2.1)
    reaction = plate.interior(np.abs(STATIONS), 0.3, 0.15).deflection
    axes.fill_between(STATIONS, reaction, color=SOIL)
    axes.plot(STATIONS, reaction, color=GREY, label="Springs")
    axes.plot(
        STATIONS,
        1.7 * plate.interior(1.3 * np.abs(STATIONS), 0.3, 0.15).deflection,
        color=RED,
        label="Gathered under the load (a sketch)",
    )
    axes.set(xlabel="Distance over $l$", ylabel="Reaction", yticks=[], ylim=(0.23, -0.02))
    legend_below(figure)
    return figure


R_FOR_B = Slip("That is what $r$ gives in place of the equivalent radius $b$.", {"b": "r"})
PROBLEMS = (
    NumberProblem(
        S,
        "Find the equivalent radius for a contact radius of @r on a slab @h thick.",
        {"r": ("110 mm", 20), "h": ("320 mm", 40)},
        [f.EQUIVALENT_RADIUS],
        "First compare $r$ with $1.724h$ to choose the branch.",
        "Even a point load has $b = 0.325h$, which keeps the stress finite.",
    ),
    NumberProblem(
        S,
        f"{LOADED} Find the interior stress by the manual's formula.",
        SLAB | WHEEL,
        [f.RADIUS, f.EQUIVALENT_RADIUS, f.INTERIOR_STRESS],
        "You need $l$ and $b$ first. The logarithm is the natural one, and it is negative.",
        slips=[R_FOR_B],
    ),
    ExpressionProblem(
        S,
        "Write the manual's coefficient 0.0547 as it was before Poisson's ratio was fixed, in terms of `mu`.",
        "3*(1 + mu)/64",
        "Multiply the 1926 factor $3(1 + \\mu)/2\\pi$ by the $\\pi/32$ that was taken out of the bracket.",
        "The two $\\pi$ cancel. With $\\mu = 1/6$ this is 7/128, and with $\\mu = 0.15$ it would be 0.0539.",
    ),
)


def _stress_from_deflection() -> Derivation:
    return Derivation.start(
        "The stress from a measured deflection", f.INTERIOR_STRESS_1926, why="The 1926 formula."
    ).therefore(
        "The load is unknown, but the deflection under it has been measured. Remove $P$.",
        "sigma_i = 12*K*l**2*w_i*(1 + mu)/(pi*h**2)*(ln(l/b) + 0.6159)",
        using=[f.POINT_DEFLECTION],
    )


def _bracket_with_a_slip() -> Derivation:
    return (
        Derivation.start("Towards the manual's form", f.INTERIOR_STRESS_1939, why="The 1939 formula.")
        .identity("Turn the logarithm over.", "3*P*(1 + mu)/(2*pi*h**2)*(-ln(b/l) + 0.6159 + pi/32*(b/l)**2)")
        .identity(
            "Take $\\pi/32$ out of the bracket.",
            "3*P*(1 + mu)/(2*pi*h**2)*(pi/32)*(-32/pi*ln(b/l) + 0.6159 + (b/l)**2)",
        )
        .identity("Cancel $\\pi$, and reorder.", "3*(1 + mu)/64*(P/h**2)*((b/l)**2 - 32/pi*ln(b/l) + 0.6159)")
        .substitute("Put $\\mu = 1/6$.", {"mu": "1/6"}, "7/128*(P/h**2)*((b/l)**2 - 32/pi*ln(b/l) + 0.6159)")
    )


STEP_PROBLEMS = (
    NextLineProblem(_stress_from_deflection, "Make $P$ the subject of the deflection formula, and put that in."),
    FalseStepProblem(
        _bracket_with_a_slip,
        "Multiply each bracket out again, term by term.",
        "A factor must be taken out of every term. The constant should have become $0.6159 \\times 32/\\pi$.",
    ),
)

# The lesson prints the answer to PROBLEMS[2], so it asks this instead.
UNSEEN = ExpressionProblem(
    S,
    "The manual fixes Poisson's ratio at 1/6. By what factor must its coefficient 0.0547 be multiplied for a "
    "concrete whose ratio is `mu`?",
    "6*(1 + mu)/7",
    "Find where Poisson's ratio last stood in the derivation, and divide that by its value at 1/6.",
    "The coefficient is $3(1 + \\mu)/64$, and $1 + 1/6$ is 7/6. With $\\mu = 0.15$ the factor is 0.986.",
)
