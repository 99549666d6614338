"""Lesson 8: from Boussinesq to Burmister."""

import numpy as np
from matplotlib.figure import Figure
from scipy.special import j0

from ..core.derivation import Derivation
from ..core.formula import Formula
from ..core.problem import ExpressionProblem, NumberProblem, Solved
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..display import sketch
from ..display.style import BLUE, CONCRETE, INK, SOIL, new_figure
from ..solvers.layered import solver
from ..solvers.layered.solver import layers, solve
from ..theory.layered import formulas as f
from ..theory.layered.formulas import S
from .pavements import DISC

__all__ = ["PROBLEMS", "STEP_PROBLEMS", "UNSEEN", "block", "bulbs", "interface"]


def block() -> Figure:
    """The free body of a small block, from the side and from above."""
    figure, (side, plan) = new_figure(2, height=2.5)
    sketch.drawing(side, "From the side")
    sketch.block(side, (-1, -1), 2, 2, SOIL)
    side.plot([-3.6, -3.6], [-2.2, 2.2], "-.", color=INK, lw=0.7)
    sketch.label(side, (-3.6, 2.2), "axis")
    sketch.label(side, (0, 0), r"$d\rho$ by $dz$", "on")
    for tail, head, text, where in (
        ((0, 1.35), (0, 2.1), r"$\sigma_{zz}$", "above"),
        ((0, -1.35), (0, -2.1), r"$\sigma_{zz} + d\sigma_{zz}$", "below"),
        ((-1.35, 0), (-2.1, 0), r"$\sigma_{\rho\rho}$", "left"),
        ((1.35, 0), (2.1, 0), r"$\sigma_{\rho\rho} + d\sigma_{\rho\rho}$", "right"),
    ):
        sketch.arrow(side, tail, head)
        sketch.label(side, head, text, where)
    for sign in (1, -1):
        sketch.arrow(side, (1.2 * sign, 0.8 * sign), (1.2 * sign, -0.8 * sign), BLUE)
        sketch.arrow(side, (0.8 * sign, 1.2 * sign), (-0.8 * sign, 1.2 * sign), BLUE)
    sketch.label(side, (-1.1, 1.2), r"$\tau$", "left", BLUE)
    sketch.label(side, (1.1, -1.2), r"$\tau + d\tau$", "right", BLUE)
    side.set(xlim=(-4, 4.4), ylim=(-2.9, 2.9))

    sketch.drawing(plan, "From above")
    arc = np.exp(1j * np.linspace(-0.28, 0.28, 15))
    outline = np.concatenate([3 * arc, 5 * arc[::-1]])
    plan.fill(outline.real, outline.imag, facecolor=SOIL, edgecolor=INK, lw=0.8)
    for edge, turn, where in ((arc[-1], 1j, "above"), (arc[0], -1j, "below")):
        tail, head = 4 * edge, (4 + turn) * edge
        plan.plot([0, 3 * edge.real], [0, 3 * edge.imag], ":", color=INK, lw=0.7)
        sketch.arrow(plan, (tail.real, tail.imag), (head.real, head.imag))
        sketch.label(plan, (head.real, head.imag), r"$\sigma_{\theta\theta}$", where)
    for start, end, text, where in (
        (3, 2.3, r"$\sigma_{\rho\rho}$", "left"),
        (5, 5.7, r"$\sigma_{\rho\rho} + d\sigma_{\rho\rho}$", "right"),
    ):
        sketch.arrow(plan, (start, 0), (end, 0))
        sketch.label(plan, (end, 0), text, where)
    sketch.label(plan, (0.3, 0.2), r"$d\theta$")
    plan.set(xlim=(-0.4, 8), ylim=(-2.9, 2.9))
    return figure


def interface() -> Figure:
    """One ripple of load on two layers, and where the six conditions apply."""
    figure, axes = new_figure(height=1.9)
    sketch.drawing(axes)
    sketch.block(axes, (-6, -1.3), 12, 1.3, CONCRETE)
    sketch.block(axes, (-6, -3), 12, 1.7, SOIL)
    r = np.linspace(-6, 6, 121)
    axes.fill_between(r, 0, 1.2 * j0(1.45 * r), color=BLUE, alpha=0.35, lw=0)
    sketch.label(axes, (0, 1.2), r"$q_m J_0(m\rho)$", colour=BLUE)
    sketch.label(axes, (0, -0.8), "$E_1$: $A$, $B$, $C$, $D$", "on")
    sketch.label(axes, (0, -2.1), "$E_2$: $A_2$, $B_2$", "on")
    sketch.dimension(axes, (-6.4, 0), (-6.4, -1.3), "$h$", "left")
    sketch.label(axes, (6, 0), "load, no drag", "right")
    sketch.label(axes, (6, -1.3), r"equal $\sigma_{zz}$ and $\tau$, no gap, no slip", "right")
    axes.set(xlim=(-7.2, 13), ylim=(-3.1, 2))
    return figure


def bulbs() -> Figure:
    figure, panels = new_figure(2, height=2.6, sharey=True)
    x, z = np.meshgrid(np.linspace(-3, 3, 81), np.linspace(0.02, 4, 60))
    for axes, ratio, title in zip(panels, (1, 30), ("Uniform ground", "Under a layer 30 times as stiff"), strict=True):
        pressure = -solver.solve(solver.layers([1], [ratio, 1], 0.35), [0, 0, np.pi, 1], x, 0, z).stress[2]
        axes.axhspan(0, 1, color=CONCRETE if ratio > 1 else "white", zorder=0)
        contours = axes.contour(x, z, pressure, [0.05, 0.1, 0.2, 0.5], colors=BLUE, linewidths=0.9)
        on_axis = pressure[::-1, pressure.shape[1] // 2]
        depths = np.interp(contours.levels, on_axis, z[::-1, 0])
        places = [(2.4, 2.8), *((0, depth) for depth in depths[1:])]  # the outermost leaves the plot on the axis
        axes.clabel(contours, fontsize=7, manual=places)
        sketch.pressure(axes, -1, 1, 0, -0.5)
        axes.set(aspect="equal", title=title, xlabel="Distance over $r$", ylim=(4, -0.6))
        axes.grid(False)
    panels[0].set_ylabel("Depth over $r$")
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
        r"On the axis, $R_P = z$ in Boussinesq's $3Pz^3/2\pi R_P^5$.",
        "The pressure falls with the square of depth, as the area that carries it grows.",
    ),
    NumberProblem(
        S,
        "A pressure of @q acts on a circle of radius @a. A layer @h thick with a modulus of @E_1 is bonded to a "
        "subgrade "
        r"of @E_n, and both have $\mu$ = 0.35. Use `solve`, as the lesson does, to find the deflection at the centre.",
        DISC | {"h": ("200 mm", 50), "E_1": ("3000 MPa", 1000), "E_n": ("60 MPa", 20)},
        [
            Formula(S, "P = q*pi*a**2", "Load"),
            Solved(
                S.w,
                "`solve(layers([h], [E_1, E_n], 0.35), [0, 0, P, r], 0).deflection` gives",
                lambda v: solve(layers([v["h"]], [v["E_1"], v["E_n"]], 0.35), [0, 0, v["P"], v["a"]], 0).deflection,
            ),
        ],
        "This one needs a computer, since the ripples cannot be summed by hand. A wheel is given by its load, not its "
        "pressure. After `from pavebook.solvers.layered import layers, solve`, "
        "call `solve(layers([thickness], [upper, lower], poisson), [0, 0, load, radius], 0).deflection`, in N and mm.",
    ),
)


def _beside_the_load() -> Derivation:
    return (
        Derivation.start(
            "The pressure at 45° from a point load",
            "sigma_z = 3*P*z**3/(2*pi*R_p**5)",
            S,
            why="Boussinesq's vertical pressure.",
        )
        .therefore("Write out the distance.", "3*P*z**3/(2*pi*(r**2 + z**2)**(5/2))", using=[f.DISTANCE])
        .substitute(r"Go as far to the side as down: put $z$ for $\rho$.", {"r": "z"}, "3*P/(8*sqrt(2)*pi*z**2)")
    )


def _rings_with_a_slip() -> Derivation:
    return (
        Derivation.start(
            "Under a loaded circle",
            "sigma_z = integrate(3*z**3/(2*pi*(rho**2 + z**2)**(5/2))*q*2*pi*rho, rho, 0, a)",
            S,
            why="Each ring of radius $\\rho$ acts as a point load.",
        )
        .identity("Take out the constants.", "q*z**3*integrate(3*rho/(rho**2 + z**2)**(5/2), rho, 0, a)")
        .identity("Integrate.", "q*z**3*(1/z**3 - 1/(a**2 + z**2)**(3/2))")
        .identity("Multiply out, and work out the power.", "q*(1 - z**3/(a**3 + z**3))")
        .identity("Use a common denominator.", "q*a**3/(a**3 + z**3)")
    )


STEP_PROBLEMS = (
    NextLineProblem(_beside_the_load, "$(2z^2)^{5/2} = 2^{5/2} z^5$."),
    FalseStepProblem(
        _rings_with_a_slip,
        "Put $r = z = 1$ into each line.",
        "A power of a sum is not the sum of the powers. The false result even has the right limits, $q$ at the "
        "surface and 0 far down, so limits alone do not prove a formula.",
    ),
)

# The lesson prints the answer to PROBLEMS[1], so it asks this instead.
UNSEEN = ExpressionProblem(
    S,
    "A point load `P` stands on uniform ground. At what depth below it has the vertical pressure fallen to `q`?",
    "sqrt(3*P/(2*pi*q))",
    "Take Boussinesq's pressure on the axis, and solve for the depth.",
    "On the axis the pressure is $3P/2\\pi z^2$. Four times the load needs only twice the cover.",
)
