"""From plane sections to the equation of a beam on springs, and to its deflection under a point load."""

from ...core.derivation import Derivation
from ...core.laws import Law
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "compressed_equation", "decay_rate", "equation", "fibre_stress", "moment_curvature",
    "peak_moment", "point_load", "shear_beside_load",
]  # fmt: skip

_VERTICAL_FORCES = Law.EQUILIBRIUM.gives(
    S,
    "diff(V, x) = p",
    "Vertical forces on a slice $dx$ long: $V$ up on its left face, $V + dV$ down on its right, and $p\\,dx$ up.",
)
_MOMENTS = Law.EQUILIBRIUM.gives(
    S, "diff(M, x) = V", "Moments on a slice $dx$ long: the couple $V\\,dx$ of its two shear forces balances $dM$."
)
_SPRINGS = Law.HOOKE.gives(S, "p = k*w", "The springs under a slice.")


def fibre_stress() -> Derivation:
    plane_section = Law.COMPATIBILITY.gives(
        S,
        "u = -z*diff(w, x)",
        "A cross-section stays flat and square to the beam, so it turns through the slope. A point $z$ below the "
        "middle swings back by $z$ times that small angle. Call its movement along the beam $u$.",
    )
    return (
        Derivation.start("The stress in a bent beam", plane_section)
        .therefore(
            "A fibre stretches when its far end moves more than its near end, so its strain $\\varepsilon$ is the rate "
            "at which $u$ grows with $x$. That is depth times curvature.",
            "eps = -z*diff(w, x, 2)",
            using=[Law.COMPATIBILITY.gives(S, "eps = diff(u, x)", "A fibre along the beam.")],
        )
        .therefore(
            "The fibre is free to swell sideways, so Hooke's law has one term: the stress is $E$ times the strain.",
            "sigma = -E*z*diff(w, x, 2)",
            using=[Law.HOOKE.gives(S, "sigma = E*eps", "A fibre along the beam.")],
        )
    )


def moment_curvature() -> Derivation:
    resultant = Law.EQUILIBRIUM.gives(
        S,
        "M = integrate(sigma*z, z, -t/2, t/2)",
        "On a cut across the beam, each layer carries a force $\\sigma\\,dz$ at a lever arm $z$.",
    )
    return (
        Derivation.start("Moment and curvature", resultant)
        .therefore(
            "Put in the stress. The curvature is the same at every depth, so it comes outside the integral.",
            "M = -integrate(E*z**2, z, -t/2, t/2)*diff(w, x, 2)",
            using=[fibre_stress()],
        )
        .therefore(
            "The integral belongs to the section alone. Call it the bending stiffness, $EI$.",
            "M = -EI*diff(w, x, 2)",
            using=[formulas.SECTION_STIFFNESS],
        )
    )


def equation() -> Derivation:
    return (
        Derivation.start("The equation of a beam on springs", _MOMENTS)
        .both_sides("Differentiate, to bring in the change of shear.", "diff(_, x)", "diff(M, x, 2) = diff(V, x)")
        .therefore(
            "Away from any load, the shear changes only by what the springs push up: $dV = p\\,dx$.",
            "diff(M, x, 2) = p",
            using=[_VERTICAL_FORCES],
        )
        .therefore("The springs push in proportion to the deflection.", "diff(M, x, 2) = k*w", using=[_SPRINGS])
        .therefore(
            "Write the moment as stiffness times curvature. Only the deflection is left.",
            "EI*diff(w, x, 4) + k*w = 0",
            using=[moment_curvature()],
        )
    )


def compressed_equation() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "diff(M, x) = V + P*diff(w, x)",
        "Moments on a slice $dx$ long, in its *deflected* place. Its ends differ in level by $dw$, so the thrust "
        "makes a couple $P_n\\,dw$ beside the couple $V\\,dx$ of the vertical forces.",
    )
    return (
        Derivation.start("The equation of a compressed beam on springs", moments)
        .both_sides(
            "Differentiate. The thrust is the same all along.",
            "diff(_, x)",
            "diff(M, x, 2) = diff(V, x) + P*diff(w, x, 2)",
        )
        .therefore(
            "The vertical force changes by what the springs push up, and they push in proportion to the deflection.",
            "diff(M, x, 2) = k*w + P*diff(w, x, 2)",
            using=[_VERTICAL_FORCES, _SPRINGS],
        )
        .therefore(
            "Write the moment as stiffness times curvature.",
            "EI*diff(w, x, 4) + P*diff(w, x, 2) + k*w = 0",
            using=[moment_curvature()],
        )
    )


def decay_rate() -> Derivation:
    return Derivation.start("How fast a deflection dies away", equation()).trial(
        "We need a shape that four derivatives turn upside down. Try the dying wave "
        "$w = Ae^{-\\beta x}\\cos\\beta x$, with $\\beta$ as yet unknown. Two derivatives give "
        r"$2\beta^2 Ae^{-\beta x}\sin\beta x$, and two more give $-4\beta^4 w$. So $4\beta^4 EI = K$. The same "
        "wave with a sine does as well.",
        "w = A*exp(-beta*x)*cos(beta*x)",
        formulas.DECAY_RATE,
    )


def shear_beside_load() -> Derivation:
    halves = Law.EQUILIBRIUM.gives(
        S, "F + 2*V(0) = 0", "Vertical forces on a very thin slice under the load. By symmetry its faces share alike."
    )
    return (
        Derivation.start("The shear beside a point load", _MOMENTS)
        .therefore(
            "Write the moment as stiffness times curvature.", "V = -EI*diff(w, x, 3)", using=[moment_curvature()]
        )
        .therefore(
            "Just to the right of the load, at $x = 0$, the beam holds up half of it. That is against the arrow in the "
            "sketch, so $V = -F/2$. The upright bar means: differentiate first, then put $x = 0$.",
            "EI*at(diff(w, x, 3), x, 0) = F/2",
            using=[halves],
        )
    )


def point_load() -> Derivation:
    return Derivation.start("A long beam under a point load", equation(), where=[formulas.DECAY_RATE]).solved_by(
        "Take the half to the right of the load. Far away it lies flat and still, which leaves only the dying waves "
        "$e^{-\\beta x}(A\\cos\\beta x + B\\sin\\beta x)$. Under the load the slope is $\\beta(B - A)$, "
        "and by symmetry "
        "it is zero, so $B = A$. The third derivative there is then $4\\beta^3 A$, and the shear is half the load, so "
        r"$A = F/8\beta^3 EI$. Since $EI = K/4\beta^4$, that is $F\beta/2K$.",
        "w = F*beta/(2*k)*exp(-beta*x)*(cos(beta*x) + sin(beta*x))",
        boundary=[
            "limit(w, x, oo) = 0",
            "limit(diff(w, x), x, oo) = 0",
            "at(diff(w, x), x, 0) = 0",
            "EI*at(diff(w, x, 3), x, 0) = F/2",
        ],
    )


def peak_moment() -> Derivation:
    return (
        Derivation.start("The moment under the load", point_load())
        .both_sides(
            "Differentiate. The cosines cancel.", "diff(_, x)", "diff(w, x) = -F*beta**2/k*exp(-beta*x)*sin(beta*x)"
        )
        .both_sides(
            "Differentiate again, for the curvature.",
            "diff(_, x)",
            "diff(w, x, 2) = -F*beta**3/k*exp(-beta*x)*(cos(beta*x) - sin(beta*x))",
        )
        .therefore(
            r"Multiply by $-EI$, and use $EI/K = 1/4\beta^4$.",
            "M = F/(4*beta)*exp(-beta*x)*(cos(beta*x) - sin(beta*x))",
            using=[moment_curvature()],
        )
        .therefore("Put $x = 0$. A beam that spreads its load further bends harder.", "M(0) = F/(4*beta)")
    )


ALL = (
    fibre_stress, moment_curvature, equation, decay_rate, shear_beside_load, point_load, peak_moment,
    compressed_equation,
)  # fmt: skip
