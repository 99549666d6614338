"""A wheel as a sum of rings of point loads: the moment, the stress and the deflection under its centre."""

from functools import cache

from ....core.derivation import Derivation
from ....core.laws import Law
from .. import formulas
from . import point_load
from .point_load import ROUND

__all__ = ["contact_radius", "deflection", "moment", "rim_shear", "stress"]


def contact_radius() -> Derivation:
    tyre = Law.EQUILIBRIUM.gives(
        ROUND,
        "P = integrate(q*2*pi*s, s, 0, r)",
        r"Vertical forces on a round print of radius $r$. Each ring has area $2\pi \rho\,d\rho$, and the same pressure "
        "$q$.",
    )
    return (
        Derivation.start("The radius of a tyre print", tyre)
        .identity("Add up the rings.", "q*pi*r**2")
        .solve("Divide by $\\pi q$ and take the square root.", formulas.CONTACT_RADIUS)
    )


@cache
def moment() -> Derivation:
    ring = Law.SUPERPOSITION.gives(
        ROUND,
        "2*diff(M_d, s) = 2*pi*s/(pi*r**2)*(M_x(s, 0) + M_y(s, 0))",
        r"A ring of width $d\rho$ holds the share "
        r"$2\pi \rho\,d\rho/\pi r^2$ of the load, all at a distance $\rho$ from the centre. It adds that share of a "
        "point load's $M_x + M_y$ to the two moments at the centre, which are equal and are each called $M_d$.",
    )
    gathered = "P*(1 + mu)*l/(2*pi*r**2)*s*keip(s/l)"
    return (
        Derivation.start("The moment under a wheel", ring, where=[formulas.RELATIVE_RADIUS])
        .therefore(
            "Put in the sum of the moments round a point load.",
            "diff(M_d, s) = -D*(1 + mu)*s/r**2*(diff(W, s, 2) + 1/s*diff(W, s))",
            using=[point_load.moment_sum()],
        )
        .identity(
            r"By the product rule, $\rho$ times the bracket is the derivative of $\rho$ times the slope.",
            "-D*(1 + mu)/r**2*diff(s*diff(W, s), s)",
        )
        .therefore(
            r"Put in the slope of Kelvin's solution, $-P\,\mathrm{kei}'(\rho/l)/2\pi Kl^3$. $D$ cancels with $Kl^4$.",
            f"diff(M_d, s) = diff({gathered}, s)",
            using=[point_load.solution(), point_load.stiffness_by_radius()],
        )
        .solved_by(
            "Two functions with the same derivative differ by a constant. Both are zero at the centre, where no load "
            "has yet been counted.",
            f"M_d = {gathered}",
            boundary=["M_d(0) = 0"],
        )
        .both_sides(
            r"At $\rho = r$ the whole tyre has been counted. Write $a_k$ for $r/l$.",
            "at(_, s, r)",
            "M_d(r) = P*(1 + mu)/(2*pi)*(keip(a_k)/a_k)",
        )
    )


def stress() -> Derivation:
    resultant = Law.EQUILIBRIUM.gives(
        ROUND,
        "M_d(r) = integrate(sigma_i*(2*z/h)*z, z, -h/2, h/2)",
        "A cut under the centre of the wheel. The stress grows in proportion to $z$, and reaches $\\sigma_i$ at the "
        "underside. Each layer has a lever arm $z$.",
    )
    return (
        Derivation.start("The stress under a wheel", resultant, where=[formulas.RELATIVE_RADIUS])
        .identity("Integrate. The integral of $z^2$ through the thickness is $h^3/12$.", "sigma_i*h**2/6")
        .therefore("Multiply the moment under the wheel by $6/h^2$.", formulas.EXACT_INTERIOR_STRESS, using=[moment()])
    )


@cache
def rim_shear() -> Derivation:
    return (
        Derivation.start("The shear on a circle round a point load", point_load.shear())
        .both_sides("Take the circle of radius $r$.", "at(_, s, r)")
        .therefore(
            r"Put in Kelvin's solution. The bracket turns $\mathrm{kei}(\rho/l)$ into $\mathrm{ker}(\rho/l)/l^2$, and "
            "the last derivative brings out another $1/l$.",
            "Q_x(r, 0) = P/(2*pi*l)*kerp(r/l)",
            using=[point_load.solution()],
        )
    )


@cache
def deflection() -> Derivation:
    rings = Law.SUPERPOSITION.gives(
        ROUND,
        "w_i = integrate(2*pi*s/(pi*r**2)*W, s, 0, r)",
        r"A ring of width $d\rho$ holds the share "
        r"$2\pi \rho\,d\rho/\pi r^2$ of the load, and sinks the centre by that share of $w_P$.",
    )
    disc = Law.EQUILIBRIUM.gives(
        ROUND,
        "P + 2*pi*r*Q_x(r, 0) = integrate(K*W*2*pi*s, s, 0, r)",
        "Vertical forces on a disc of radius $r$ round a point load: the load, the shear on its rim and the springs.",
    )
    return (
        Derivation.start("The deflection under a wheel", rings, where=[formulas.RELATIVE_RADIUS])
        .therefore(
            "$K\\pi r^2$ times this integral is the force in the springs within $r$ of a point load. By equilibrium "
            "that is the load plus the shear round the rim, which is negative. So no integration is needed.",
            "w_i = (P + 2*pi*r*Q_x(r, 0))/(K*pi*r**2)",
            using=[disc],
        )
        .therefore("Put in the shear at the rim.", "w_i = P/(K*pi*r**2)*(1 + r/l*kerp(r/l))", using=[rim_shear()])
        .identity("Write $a_k$ for $r/l$.", "P/(K*l**2)*((1 + a_k*kerp(a_k))/(pi*a_k**2))")
    )
