"""Lesson 8: from Boussinesq to Burmister."""

import numpy as np
from matplotlib.figure import Figure

from ..core.formula import Formula
from ..core.problem import ExpressionProblem, NumberProblem, Solved
from ..display import sketch
from ..display.style import BLUE, CONCRETE, new_figure
from ..solvers.layered import solver
from ..solvers.layered.solver import layers, solve
from ..theory.layered import formulas as f
from ..theory.layered.formulas import S
from .pavements import DISC

__all__ = ["PROBLEMS", "bulbs"]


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


PROBLEMS = (
    NumberProblem(
        S,
        "A pressure of @q acts on a circle of radius @a on uniform ground. Find the vertical pressure @z below its "
        "centre.",
        DISC | {"z": ("400 mm", 100)},
        [f.AXIAL_PRESSURE],
        "You do not need the modulus.",
    ),
    ExpressionProblem(
        S,
        "Far below the disc it acts as a point load $P$. Write the vertical pressure on the axis in terms of `P` and "
        "`z`.",
        "3*P/(2*pi*z**2)",
        "On the axis, $R = z$ in Boussinesq's $3Pz^3/2\\pi R^5$.",
        "The pressure falls with the square of depth, as the area that carries it grows.",
    ),
    NumberProblem(
        S,
        "A pressure of @q acts on a circle of radius @a. A layer @h thick with a modulus of @E_1 is bonded to a "
        "subgrade "
        "of @E_n, and both have $\\nu$ = 0.35. Use `solve` to find the deflection at the centre.",
        DISC | {"h": ("200 mm", 50), "E_1": ("3000 MPa", 1000), "E_n": ("60 MPa", 20)},
        [
            Formula(S, "P = q*pi*a**2", "Load"),
            Solved(
                S.w,
                "`solve(layers([h], [E_1, E_n], 0.35), [0, 0, P, a], 0).deflection` gives",
                lambda v: solve(layers([v["h"]], [v["E_1"], v["E_n"]], 0.35), [0, 0, v["P"], v["a"]], 0).deflection,
            ),
        ],
        "A wheel is given by its load, not its pressure. Work in N and mm.",
    ),
)
