"""Lesson 1: the notation, and a first checked derivation."""

from matplotlib.figure import Figure

from ..core.problem import ExpressionProblem, NumberProblem
from ..display import sketch
from ..display.style import GREY, RED, new_figure
from ..theory.westergaard import formulas as f
from ..theory.westergaard.formulas import S
from ..theory.westergaard.study import slab
from .pavements import ON_SLAB, SLAB, draw_on_springs

__all__ = ["PROBLEMS", "notation", "slab"]


def notation() -> Figure:
    figure, axes = new_figure(height=2.1)
    draw_on_springs(axes)
    sketch.label(axes, (0, 0.2), "load $P$ on a circle of radius $r$", colour=RED)
    sketch.label(axes, (5, -0.2), "slab: $h$, $E$, $\\mu$", "right")
    sketch.label(axes, (5, -1.4), "springs: $K$", "right")
    sketch.dimension(axes, (0, -2.45), (1, -2.45), "$l$", "below")
    axes.plot([-5, -0.5], [0, 0], color=GREY, ls="--", lw=0.7)
    sketch.dimension(axes, (-1, 0), (-1, -0.47), "", "left")
    sketch.label(axes, (-1.1, 0), "$w$")
    return figure


PROBLEMS = (
    NumberProblem(
        S,
        "A tyre at a pressure of @q carries @P. Find the radius of its circular print.",
        {"P": ("200 kN", 50), "q": ("1.4 MPa", 0.2)},
        [f.CONTACT_RADIUS],
        "The pressure times the area of the print equals the load.",
        "An aircraft tyre print is about as wide as the slab under it is thick.",
    ),
    ExpressionProblem(
        S,
        "A moment $M$ per unit width stresses the faces of a slab by $M/W_m$. Write the section modulus $W_m$ per "
        "unit width in terms of `h`.",
        "h**2/6",
        "The second moment of area per unit width is $h^3/12$, and each face is $h/2$ from the middle.",
        "Divide $h^3/12$ by $h/2$. This is why every stress formula of the course has $P/h^2$ in front.",
    ),
    NumberProblem(
        S,
        f"Find the radius of relative stiffness of {ON_SLAB}.",
        SLAB,
        [f.RADIUS],
        "Put everything in N and mm first: 1 MPa/m is 0.001 N/mm³.",
        "For concrete pavements $l$ is nearly always between half a metre and a metre and a half.",
    ),
)
