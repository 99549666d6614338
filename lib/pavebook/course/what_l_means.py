"""Lesson 6: what the radius of relative stiffness means."""

import numpy as np
from matplotlib.figure import Figure

from ..core.derivation import Derivation
from ..core.formula import Formula
from ..core.problem import ExpressionProblem, NumberProblem, Solved
from ..core.step_problem import FalseStepProblem, NextLineProblem
from ..core.symbols import Symbols, Variable
from ..display import sketch
from ..display.style import BLUE, INK, RED, legend_below, new_figure
from ..solvers import plate
from ..theory.westergaard import exact, study
from ..theory.westergaard import formulas as f
from ..theory.westergaard.exact import profile
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab, variations
from .pavements import ON_SLAB, SLAB

__all__ = [
    "PROBLEMS",
    "STEP_PROBLEMS",
    "parameter_study",
    "point_load",
    "profile",
    "scaled_study",
    "slab",
    "variations",
]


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
            clear_of_the_curve = (point[0] + 0.3, point[1] + 0.003) if side == "below" else point
            sketch.label(axes, clear_of_the_curve, f"{marks[name]:.2f} $l$", side)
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


PROBLEMS = (
    NumberProblem(
        S,
        f"A small load stands on {ON_SLAB}. How far from it is the radial tension in the top face greatest?",
        SLAB,
        [
            f.RADIUS,
            Solved(
                S.x,
                "The most negative moment is at $1.967l$:",
                lambda v: v["l"] * study.landmarks()["most negative moment"],
            ),
        ],
        "Tension in the top face is a negative moment. Read its distance from the table of landmarks.",
    ),
    ExpressionProblem(
        S,
        "The reaction of the springs is $Kw$. Write its peak under a point load in terms of `P` and `l`.",
        "P/(8*l**2)",
        "Multiply the deflection under the load by $K$.",
        "$K$ cancels. A stiffer base attracts more pressure only because it shortens $l$.",
        where=[f.RADIUS],
    ),
    NumberProblem(
        S,
        "A small test load of @P deflects a slab by @w_i. The basin crosses zero at @x from the load. Find $K$.",
        {"P": ("100 kN", 20), "w_i": ("0.20 mm", 0.04), "x": ("3.8 m", 0.5)},
        [
            Formula(S, "l = x/3.915", "The basin crosses zero at 3.915 l"),
            Formula(S, "K = P/(8*w_i*l**2)", "From the deflection under a point load"),
        ],
        "The shape of the basin gives $l$. Its depth then gives $K$.",
        "Shape for $l$, depth for $K$: this is how a deflectometer test on a slab is read.",
    ),
)


SECOND_RADIUS = Variable("L", "radius of relative stiffness of a second slab", "mm", S.L.example, "l_{2}")


def _thickness_from_radius() -> Derivation:
    return Derivation.start(
        "The thickness behind a basin", f.RADIUS, why="The definition of $l$.", when="mu < 1"
    ).solve("The width of a basin has given $l$. Solve for $h$.", "h = root(12*(1 - mu**2)*K*l**4/E, 3)")


def _doubling_with_a_slip() -> Derivation:
    inside = "E*h**3/(12*(1 - mu**2)*K)"
    return (
        Derivation.start(
            "A slab twice as thick",
            "L = root(E*(2*h)**3/(12*(1 - mu**2)*K), 4)",
            Symbols(S.E, S.h, S.mu, S.K, S.l, SECOND_RADIUS),
            where=[f.RADIUS],
            why="Call its radius of relative stiffness $l_2$. That of the first slab is $l$.",
            when="mu < 1",
        )
        .identity("Cube the 2.", f"root(8*({inside}), 4)")
        .identity("Take the 8 out of the root.", f"2*root({inside}, 4)")
        .identity("The root is $l$.", "2*l")
    )


STEP_PROBLEMS = (
    NextLineProblem(
        _thickness_from_radius, "Raise both sides to the fourth power first. Type a cube root as `^(1/3)`."
    ),
    FalseStepProblem(
        _doubling_with_a_slip,
        "Which root is it?",
        "The cube root of 8 is 2. Its fourth root is $2^{3/4}$, so $l$ grows more slowly than the thickness.",
    ),
)
