"""Curling stress from prevented strain, and the share that is prevented in a strip on springs."""

from functools import cache

from ....core.derivation import Derivation
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas
from ..formulas import S
from . import point_load

__all__ = ["edge", "interior", "restraint", "strip_equation", "strip_moment"]

FACE = Symbols(
    *S, Variable("sigma_2", "curling stress in the second direction", "MPa", 1.5351662, r"\sigma_{t,2}", positive=False)
)

# The slab is endless along y. Depth and deflection are downward, and tension and sagging are positive.
STRIP = Symbols(
    *(S[name] for name in ("h", "E", "mu", "K", "D", "l", "x", "z", "dT", "alpha", "xi", "C_r")),
    Variable("t", "distance from the middle of the slab, over √2 l", "", 1, positive=False),
    Variable("w", "deflection, beyond the even settlement under the slab's weight", "mm", of="x"),
    Variable("eps_x", "strain along x", "", latex=r"\varepsilon_{x}", of="x z"),
    Variable("sigma_x", "stress along x", "MPa", of="x z"),
    Variable("sigma_y", "stress along y", "MPa", of="x z"),
    Variable("M", "bending moment per unit width", "N*mm/mm", of="x"),
    Variable("V", "shear force per unit width", "N/mm", of="x"),
    Variable("p", "upward pressure of the springs, beyond the slab's weight", "MPa", of="x"),
    Variable("c", "moment as a share of that in a flat slab", "", of="t"),
)

_FLAT_MOMENT = "D*(1 + mu)*alpha*dT/h"


def interior() -> Derivation:
    along = Law.HOOKE.gives(
        FACE,
        "eps_1 = (sigma_ti - mu*sigma_2)/E",
        r"The underside, pulled by $\sigma_{t,i}$ in one direction and $\sigma_{t,2}$ in the other. "
        "Stress supplies the part "
        "of its thermal strain that is prevented, $\\varepsilon_1$ in the first.",
    )
    across = Law.HOOKE.gives(FACE, "eps_2 = (sigma_2 - mu*sigma_ti)/E", "The underside, in the second direction.")
    return (
        Derivation.start("Curling stress in the interior", along, when="mu < 1")
        .therefore(
            r"Add $\mu$ times the same law in the second direction, which removes $\sigma_{t,2}$. Solve for the "
            "stress.",
            "sigma_ti = E/(1 - mu**2)*(eps_1 + mu*eps_2)",
            using=[across],
        )
        .therefore(
            "Each face differs from the middle by $\\Delta T/2$, and so would strain by $\\alpha\\,\\Delta T/2$. "
            "The slab's weight prevents a share $C_1$ of that one way and $C_2$ the other.",
            "sigma_ti = E/(1 - mu**2)*(C_1*alpha*dT/2 + mu*(C_2*alpha*dT/2))",
            using=[formulas.PREVENTED_STRAIN, formulas.PREVENTED_CROSS_STRAIN],
        )
        .identity("Take out the common factor.", formulas.INTERIOR_CURLING)
    )


def edge() -> Derivation:
    hooke = Law.HOOKE.gives(
        S, "sigma_te = E*eps_1", "The underside at a free edge. No stress acts across the edge, so there is one term."
    )
    return (
        Derivation.start("Curling stress at an edge", hooke)
        .therefore(
            "The prevented strain is again a share $C_1$ of $\\alpha\\,\\Delta T/2$.",
            "sigma_te = E*(C_1*alpha*dT/2)",
            using=[formulas.PREVENTED_STRAIN],
        )
        .identity("Reorder.", formulas.EDGE_CURLING)
    )


@cache
def strip_moment() -> Derivation:
    along = Law.HOOKE.gives(
        STRIP,
        "eps_x = (sigma_x - mu*sigma_y)/E - alpha*dT*z/h",
        "The layer at depth $z$, which is cooler than the middle by $\\Delta T\\,z/h$ and shrinks accordingly.",
    )
    across = Law.HOOKE.gives(
        STRIP, "0 = (sigma_y - mu*sigma_x)/E - alpha*dT*z/h", "The same layer along $y$, where the slab stays straight."
    )
    straight = Law.COMPATIBILITY.gives(STRIP, "eps_x = -z*diff(w, x, 2)", "Lines through the thickness stay straight.")
    resultant = Law.EQUILIBRIUM.gives(STRIP, "M = integrate(sigma_x*z, z, -h/2, h/2)", "The layers of a cut.")
    curvatures = "((1 + mu)*alpha*dT/h - diff(w, x, 2))"
    return (
        Derivation.start("The moment in a slab with a warm top", along, when="mu < 1")
        .therefore(
            "Along $y$ the slab is endless and stays straight, so the same law holds with no strain. Add $\\mu$ times "
            "that, which removes $\\sigma_y$.",
            "eps_x = (1 - mu**2)*sigma_x/E - (1 + mu)*alpha*dT*z/h",
            using=[across],
        )
        .therefore(
            "Strain is $-z$ times curvature, as in any bent slab. Solve for the stress.",
            f"sigma_x = E*z/(1 - mu**2)*{curvatures}",
            using=[straight],
        )
        .therefore(
            "Add up the layers, each with its lever arm $z$.",
            f"M = integrate(E*z**2/(1 - mu**2), z, -h/2, h/2)*{curvatures}",
            using=[resultant],
        )
        .therefore(
            "The integral is $D$. The first term is the moment in a slab that is held flat, and curling relieves it.",
            f"M = {_FLAT_MOMENT} - D*diff(w, x, 2)",
            using=[formulas.SECTION_STIFFNESS],
        )
    )


@cache
def strip_equation() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(STRIP, "diff(M, x) = V", "Moments on a slice $dx$ long, as in a beam.")
    forces = Law.EQUILIBRIUM.gives(STRIP, "diff(V, x) = p", "Vertical forces on the slice, with its weight taken out.")
    springs = Law.HOOKE.gives(STRIP, "p = K*w", "The springs under the slice, which never lifts off them.")
    return (
        Derivation.start("The equation of a curled slab", moments)
        .therefore(
            "Differentiate. The shear changes by what the springs push up, beyond the weight that they carry anyway.",
            "diff(M, x, 2) = K*w",
            using=[forces, springs],
        )
        .both_sides(
            "Differentiate twice more, to bring in the curvature.", "diff(_, x, 2)", "diff(M, x, 4) = K*diff(w, x, 2)"
        )
        .therefore(
            "Multiply by $D/K$. $D$ times the curvature is the moment in a flat slab, less $M$.",
            f"D/K*diff(M, x, 4) + M = {_FLAT_MOMENT}",
            using=[strip_moment()],
        )
        .therefore(
            "$D/K$ is $l^4$.", f"l**4*diff(M, x, 4) + M = {_FLAT_MOMENT}", using=[point_load.stiffness_by_radius()]
        )
        .change_variable(
            "Write the moment as a share $c$ of that in a flat slab, and measure distance in units of $\\sqrt{2}\\,l$. "
            "Four derivatives bring out $1/4l^4$.",
            "x = sqrt(2)*l*t",
            "diff(c, t, 4) + 4*c = 4",
            functions={"M": f"{_FLAT_MOMENT}*c"},
            when="dT != 0",
        )
    )


def restraint() -> Derivation:
    plus, minus = (f"(sin(xi)*cosh(xi) {sign} cos(xi)*sinh(xi))" for sign in "+-")
    below = "(sin(xi)*cos(xi) + sinh(xi)*cosh(xi))"
    return (
        Derivation.start("Bradbury's coefficient", strip_equation())
        .solved_by(
            "Try $c = 1 - A\\cos t\\cosh t - B\\sin t\\sinh t$: the flat slab, less the two waves that are the same "
            "on both sides of the middle. The ends, at $t = \\pm\\xi$, are free. No moment there means "
            "$A\\cos\\xi\\cosh\\xi + B\\sin\\xi\\sinh\\xi = 1$. No shear means no slope of $c$, so "
            "$A(\\sin\\xi\\cosh\\xi - \\cos\\xi\\sinh\\xi) = B(\\sin\\xi\\cosh\\xi + \\cos\\xi\\sinh\\xi)$. So each "
            "constant is the other's bracket, over one denominator. Put them in the first condition: with "
            "$\\sin^2 + \\cos^2 = 1$ and $\\cosh^2 - \\sinh^2 = 1$, that denominator is "
            "$\\sin\\xi\\cos\\xi + \\sinh\\xi\\cosh\\xi$.",
            f"c = 1 - ({plus}*cos(t)*cosh(t) + {minus}*sin(t)*sinh(t))/{below}",
            boundary=["c(xi) = 0", "c(-xi) = 0", "at(diff(c, t), t, xi) = 0", "at(diff(c, t), t, -xi) = 0"],
        )
        .stationary(
            "The coefficient is the share at the middle, $t = 0$, where the curve is level and only $A$ is left.",
            "t = 0",
            f"C_r = 1 - {plus}/{below}",
        )
        .identity(
            "Use $\\sin 2\\xi = 2\\sin\\xi\\cos\\xi$, and the same rule for $\\sinh 2\\xi$.",
            f"1 - 2*{plus}/(sin(2*xi) + sinh(2*xi))",
        )
        .identity(
            "Take out $\\cos\\xi\\cosh\\xi$ to reach the printed form. Here $\\tanh$ is $\\sinh/\\cosh$.",
            formulas.RESTRAINT,
        )
    )
