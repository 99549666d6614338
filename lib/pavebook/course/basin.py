"""Lesson 11: reading a deflection basin."""

from collections.abc import Callable

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.formula import Formula
from ..core.problem import ExpressionProblem, NumberProblem
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import BLUE, CONCRETE, RED, SOIL, new_figure
from ..kinds.catalogue import KINDS
from ..theory.layered import formulas as f
from ..theory.layered.formulas import S
from ..theory.surveys import formulas as surveys
from .pavements import DISC

__all__ = ["EXAMPLE", "PROBLEMS", "STEP_PROBLEMS", "SURVEY", "deflectometer", "misfit_valley"]

EXAMPLE, SURVEY = KINDS["fwd"].example, KINDS["fwd-survey"].example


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


PROBLEMS = (
    NumberProblem(
        S,
        r"Under a load of @P, a sensor @rho away reads @w. Estimate the subgrade's modulus, with $\mu$ = @nu.",
        {"P": ("50 kN", 10), "rho": "1800 mm", "w": ("0.060 mm", 0.02), "nu": "0.35"},
        [Formula(S, "E = P*(1 - nu**2)/(pi*rho*w)", "Surface modulus far from the load")],
        "So far away the plate is a point load, and the pavement hardly matters.",
    ),
    NumberProblem(
        S,
        r"A plate of radius @a presses with @q and sinks by @w. What uniform ground, with $\mu$ = @nu, would do the "
        "same?",
        DISC | {"w": ("0.45 mm", 0.15), "nu": "0.35"},
        [Formula(S, "E = 2*(1 - nu**2)*q*a/w", "Surface modulus under the plate")],
        "Turn round the formula for the deflection under a disc.",
        "This is a blend of all the layers, and belongs to none of them.",
    ),
    ExpressionProblem(
        S,
        "A basin fixes only the bending stiffness of the top layer. It was fitted with `E_1` and a thickness `h`, "
        "but a "
        "core shows the thickness to be `H`. Write the corrected modulus.",
        "E_1*(h/H)**3",
        "Keep $Eh^3$ the same.",
        "So 10% on the thickness is about 30% on the modulus.",
    ),
)


def _modulus_from_a_far_sensor() -> Derivation:
    return Derivation.start(
        "The modulus from a far sensor",
        "w = P*(1 - nu**2)/(pi*E*r)",
        S,
        why=r"The surface of uniform ground, at a distance $\rho$ from a load.",
        when="nu < 1",
    ).therefore(
        "The instrument reports the plate's pressure. Remove $P$, and solve for $E$.",
        "E = q*a**2*(1 - nu**2)/(w*r)",
        using=["P = q*pi*a**2"],
    )


def _plate_with_a_slip() -> Derivation:
    return (
        Derivation.start(
            "The modulus from the centre", f.DISC_DEFLECTION, why="The centre of a loaded circle.", when="nu < 1"
        )
        .substitute("Write the pressure by the load.", {"q": "P/(pi*a**2)"})
        .identity("Cancel $r$.", "2*(1 - nu**2)*P/(pi*a*E)")
        .solve("Solve for $E$.", "E = 2*(1 - nu**2)*P/(pi*a*w)")
        .substitute(r"Take a wet clay, with $\mu = 1/2$.", {"nu": "1/2"}, "P/(2*pi*a*w)")
    )


def _step_from_a_kink() -> Derivation:
    return (
        Derivation.start("The step, from the height of a kink", surveys.KINK, why="A road of two uniform sections.")
        .substitute("Let the change come halfway.", {"n_2": "n_1"}, "n_1*(d_1 - d_2)/2")
        .solve("You have read $Z_c$ off the plot. Solve for the first section's deflection.", "d_1 = d_2 + 2*Z/n_1")
    )


STEP_PROBLEMS = (
    NextLineProblem(_modulus_from_a_far_sensor, "$\\pi$ cancels."),
    FalseStepProblem(
        _plate_with_a_slip,
        r"Put numbers into each line, with the same $\mu$ throughout.",
        r"$1 - \mu^2$ is $3/4$. The line has used $(1 - \mu)^2$, which is $1/4$.",
    ),
    NextLineProblem(_step_from_a_kink, "Multiply both sides by $2/n_A$."),
)
