"""A loaded circle and a loaded rectangle, as sums of Boussinesq's point loads."""

from dataclasses import replace
from functools import cache

from ....core.derivation import Derivation
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas
from ..formulas import S
from .boussinesq import POINT, point_movement, point_stress

__all__ = [
    "axial_pressure", "circle_factor", "corner_settlement", "disc_deflection", "disc_settlement", "rectangle_factor",
]  # fmt: skip

AREA = Symbols(
    *(POINT[name] for name in ("P", "r", "z", "R_p", "s_z", "u_z")),
    *(S[name] for name in ("q", "a", "sigma_z", "w", "K", "m", "n")),
    replace(S.E, example=80),
    replace(S.nu, example=0.35),
    replace(S.B, example=300),
    Variable("x", "one side of the rectangle", "mm", 150),
    Variable("y", "its other side", "mm", 300),
    Variable("W", "settlement under the corner of the rectangle", "mm", latex=r"S_{\mathrm{rect}}", of="x y"),
    Variable(
        "V", "settlement due to the strip along its far edge, per unit width", "", latex=r"S_{\mathrm{strip}}", of="x y"
    ),
)
_RINGS = (
    r"A ring of the disc is a load $q\,2\pi \rho\,d\rho$, all at the same distance from the axis, "
    "and each unit of it gives "
)


def axial_pressure() -> Derivation:
    rings = Law.SUPERPOSITION.gives(
        AREA, "sigma_z = integrate(-s_z/P*q*2*pi*r, r, 0, a)", _RINGS + "the pressure $-\\sigma_{zz}/P$."
    )
    return (
        Derivation.start("The pressure under the centre of a disc", point_stress(), AREA)
        .both_sides(
            r"A ring of the disc is a load $q\,2\pi \rho\,d\rho$, all at the same distance from the axis. Put that in "
            "place of $P$, change the sign to get a pressure, and add the rings.",
            "integrate(-_/P*q*2*pi*r, r, 0, a)",
            "integrate(-s_z/P*q*2*pi*r, r, 0, a) = q*z**3*integrate(3*r/(r**2 + z**2)**(5/2), r, 0, a)",
        )
        .therefore(
            "The effects of loads add, so the left side is the pressure under the disc.",
            "sigma_z = q*z**3*integrate(3*r/(r**2 + z**2)**(5/2), r, 0, a)",
            using=[rings],
        )
        .identity(
            r"The integrand is the slope of $-(\rho^2 + z^2)^{-3/2}$. Put in the two limits.",
            "q*z**3*(1/z**3 - 1/(a**2 + z**2)**(3/2))",
        )
        .identity("Multiply out. Neither elastic constant appears.", formulas.AXIAL_PRESSURE)
    )


@cache
def disc_settlement() -> Derivation:
    rings = Law.SUPERPOSITION.gives(AREA, "w = integrate(u_z/P*q*2*pi*r, r, 0, a)", _RINGS + "the settlement $u_z/P$.")
    total = "q*(1 + nu)/E*integrate(2*(1 - nu)*r/sqrt(r**2 + z**2) + z**2*r/(r**2 + z**2)**(3/2), r, 0, a)"
    return (
        Derivation.start("The settlement under the centre of a disc", point_movement(), AREA)
        .both_sides(
            r"Put the load of a ring, $q\,2\pi \rho\,d\rho$, in place of $P$, and add the rings.",
            "integrate(_/P*q*2*pi*r, r, 0, a)",
            f"integrate(u_z/P*q*2*pi*r, r, 0, a) = {total}",
        )
        .therefore("The effects of loads add, so that is the settlement under the disc.", f"w = {total}", using=[rings])
        .identity(
            r"$\rho/R_P$ is the slope of $R_P$, and $\rho/R_P^3$ is the slope of $-1/R_P$. Put in the two limits.",
            "q*(1 + nu)/E*(2*(1 - nu)*(sqrt(a**2 + z**2) - z) + z - z**2/sqrt(a**2 + z**2))",
        )
    )


def disc_deflection() -> Derivation:
    rings = Law.SUPERPOSITION.gives(
        AREA, "w = integrate(u_z(r, 0)/P*q*2*pi*r, r, 0, a)", _RINGS + "the settlement $u_z/P$, here at the surface."
    )
    return (
        Derivation.start("The deflection of the surface under a disc", rings)
        .therefore(
            r"Put in Boussinesq's settlement, with $z = 0$ and $R_P = \rho$. The $\rho$ cancels: a wider ring has more "
            "load, but is further away.",
            "w = integrate(2*(1 + nu)*(1 - nu)*q/E, r, 0, a)",
            using=[point_movement()],
        )
        .identity("Integrate the constant.", formulas.DISC_DEFLECTION)
    )


def circle_factor() -> Derivation:
    return (
        Derivation.start("The settlement factor of a circle", disc_settlement())
        .therefore(
            "Divide by $qB/E$, where the width $B$ is the diameter. That leaves a pure number, $K_s$.",
            "K = (1 + nu)/(2*a)*(2*(1 - nu)*(sqrt(a**2 + z**2) - z) + z - z**2/sqrt(a**2 + z**2))",
            using=[formulas.SETTLEMENT_FACTOR, formulas.CIRCLE_WIDTH],
        )
        .therefore(
            "Measure the depth in radii, so that $z = n_z r$.",
            "K = (1 + nu)/2*(2*(1 - nu)*(sqrt(1 + n**2) - n) + n - n**2/sqrt(1 + n**2))",
            using=[formulas.RELATIVE_DEPTH, formulas.CIRCLE_WIDTH],
        )
        .identity(
            "The last two terms are $n_z(\\sqrt{1 + n_z^2} - n_z)/\\sqrt{1 + n_z^2}$. Take out "
            "$\\sqrt{1 + n_z^2} - n_z$.",
            formulas.CIRCLE_FACTOR,
        )
    )


_R = "sqrt(x**2 + y**2 + z**2)"


@cache
def corner_settlement() -> Derivation:
    patch = Law.SUPERPOSITION.gives(
        AREA,
        "diff(V, y) = q*u_z(sqrt(x**2 + y**2), z)/P",
        "Take a strip of load $dx$ wide and $y$ long, at a distance $x$ from the corner, "
        "and let it settle the ground under the corner by $S_{\\mathrm{strip}}\\,dx$. Lengthening it adds a point load "
        "$q\\,dx\\,dy$.",
    )
    strip = Law.SUPERPOSITION.gives(AREA, "diff(W, x) = V", "Widening a rectangle adds one strip.")
    along = f"ln(({_R} + y)/sqrt(x**2 + z**2))"
    strip_effect = f"q*(1 + nu)/(2*pi*E)*(2*(1 - nu)*{along} + z**2*y/((x**2 + z**2)*{_R}))"
    return (
        Derivation.start("The settlement under the corner of a rectangle", patch)
        .therefore(
            "Put in Boussinesq's settlement.",
            f"diff(V, y) = q*(1 + nu)/(2*pi*E)*(2*(1 - nu)/{_R} + z**2/(x**2 + y**2 + z**2)**(3/2))",
            using=[point_movement()],
        )
        .solved_by(
            r"Integrate along the strip. Write $R_P$ for the long root. Then $1/R_P$ is the slope of $\ln(R_P + y)$, "
            "and $(x^2 + z^2)/R_P^3$ is the slope of $y/R_P$. A strip of no length does nothing.",
            f"V = {strip_effect}",
            boundary=["V(x, 0) = 0"],
        )
        .therefore("Now lay strips side by side.", f"diff(W, x) = {strip_effect}", using=[strip])
        .solved_by(
            "Integrate the logarithm by parts. That gives $x$ times the logarithm, and leaves the integral of "
            "$x^2y/(x^2 + z^2)R_P$, which splits into $y/R_P - z^2y/(x^2 + z^2)R_P$. The first part gives another "
            r"logarithm. The second is the slope of $-z\arctan(xy/zR_P)$, and joins the last term of the line before.",
            f"""W = q*(1 + nu)/(2*pi*E)*(2*(1 - nu)*(x*{along} + y*ln(({_R} + x)/sqrt(y**2 + z**2)))
                - (1 - 2*nu)*z*atan(x*y/(z*{_R})))""",
            boundary=["W(0, y) = 0"],
        )
    )


def rectangle_factor() -> Derivation:
    quarters = Law.SUPERPOSITION.gives(
        AREA, "w = 4*W(B/2, m*B/2)", "The four quarters of a footing, $B$ wide and $m_F B$ long, meet at its centre."
    )
    root = "sqrt(1 + m**2 + n**2)"
    return (
        Derivation.start("The settlement factor of a rectangle", corner_settlement())
        .therefore(
            "Four quarters of the footing meet at its centre, each with sides $x = B/2$ and $y = m_F B/2$. Write the "
            "depth as $z = n_z B/2$, and divide by $qB/E$. Every $B$ cancels.",
            f"""K = (1 + nu)/pi*(2*(1 - nu)*(ln(({root} + m)/sqrt(1 + n**2)) + m*ln(({root} + 1)/sqrt(m**2 + n**2)))
                - (1 - 2*nu)*n*atan(m/(n*{root})))""",
            using=[quarters, formulas.RELATIVE_DEPTH, formulas.SETTLEMENT_FACTOR],
        )
        .identity(r"Take out $2(1 - \mu)$.", formulas.RECTANGLE_FACTOR)
    )
