"""A slab on an elastic base, one ripple at a time."""

from functools import cache

from ....core.derivation import Derivation
from ....core.laws import Law
from ....core.symbols import Symbols
from ...westergaard import formulas as plate
from ...westergaard.derivations import bending
from .. import formulas
from ..formulas import S
from .ripples import RIPPLE, half_space_movement

__all__ = ["SLAB", "base_ripple", "point_pressure", "radius", "ripple_share", "slab_ripple"]

SLAB = Symbols(
    *(bending.PLATE[name] for name in ("x", "y", "w", "M_x", "Q_x", "mu")),
    *(S[name] for name in ("E", "h", "nu", "E_s", "nu_s", "D", "l_s", "wave", "w_m", "p_s", "s_m", "P", "q_0", "t")),
    RIPPLE.p,
)


def base_ripple() -> Derivation:
    contact = Law.COMPATIBILITY.gives(RIPPLE, "w_m = u_z(0, 0)", "No gap opens between slab and base at a crest.")
    return (
        Derivation.start("The stiffness of the base against a ripple", half_space_movement())
        .substitute("Give the base its own symbols.", {"E": "E_s", "nu": "nu_s", "p": "p_s"})
        .therefore("The slab sinks as far as its base.", "w_m = 2*(1 - nu_s**2)*p_s/(E_s*wave)", using=[contact])
        .solve(
            "Solve for the pressure. Unlike springs, a solid is stiffer against a shorter ripple.", formulas.BASE_RIPPLE
        )
    )


@cache
def slab_ripple() -> Derivation:
    shape = Law.COMPATIBILITY.gives(
        SLAB, "w = w_m*cos(wave*x)", "The slab stays on its base, and so takes the shape of the base's ripple."
    )
    moments = Law.EQUILIBRIUM.gives(
        SLAB, "Q_x = diff(M_x, x)", "Moments on a strip $dx$ wide. A straight ripple does not twist the slab."
    )
    vertical = Law.EQUILIBRIUM.gives(
        SLAB,
        "at(diff(Q_x, x), x, 0) + p - p_s = 0",
        "Vertical forces on the strip at a crest: the gain in shear, the load and the push of the base.",
    )
    return (
        Derivation.start("The stiffness of the slab against a ripple", shape)
        .therefore(
            "The moment is $-D$ times the curvature, and two derivatives of the cosine give $-m^2$ times it.",
            "M_x = D*wave**2*w_m*cos(wave*x)",
            using=[bending.bending_moment()],
        )
        .therefore(
            "The shear is the slope of the moment. Differentiate once more, for the gain in shear.",
            "diff(Q_x, x) = -D*wave**4*w_m*cos(wave*x)",
            using=[moments],
        )
        .both_sides("Take a crest, where the cosine is 1.", "at(_, x, 0)", "at(diff(Q_x, x), x, 0) = -D*wave**4*w_m")
        .therefore(
            "Balance the vertical forces. The load is shared between bending and the base.",
            "p = D*wave**4*w_m + p_s",
            using=[vertical],
        )
    )


def ripple_share() -> Derivation:
    return (
        Derivation.start("The share of a ripple that reaches the base", slab_ripple())
        .therefore(
            "The base has the same deflection. Write it in terms of the pressure on the base.",
            "p = p_s*(1 + 2*D*(1 - nu_s**2)/E_s*wave**3)",
            using=[formulas.BASE_RIPPLE],
        )
        .therefore(
            "The factor of $m^3$ is the cube of a length. Call that length $l_s$.",
            "p = p_s*(1 + (wave*l_s)**3)",
            using=[formulas.CHANGEOVER],
        )
        .therefore(
            "The base's share is $p_s/q_m$. It is a half when $m = 1/l_s$.",
            formulas.RIPPLE_SHARE,
            using=[formulas.SHARE],
        )
    )


def radius() -> Derivation:
    # The two names print alike, so the change from one to the other is no step of the derivation that is shown.
    stiffness = Derivation.start("The slab's bending stiffness", plate.BENDING_STIFFNESS, SLAB).substitute(
        "In code, layered theory names Poisson's ratio `nu`.", {"mu": "nu"}
    )
    return Derivation.start(
        "The radius of relative stiffness on an elastic foundation", formulas.CHANGEOVER, SLAB
    ).therefore("Put in the slab's bending stiffness.", formulas.RADIUS, using=[stiffness])


def point_pressure() -> Derivation:
    ripples = Law.SUPERPOSITION.gives(
        SLAB,
        "q_0 = integrate(s_m*P*wave/(2*pi), wave, 0, oo)",
        "A point load is a sum of ripples of height $Pm\\,dm/2\\pi$, each with its crest "
        "under the load, and the base takes the share $s_m$ of each.",
    )
    return (
        Derivation.start("The base pressure under a point load", ripples, where=[formulas.RIPPLE_SHARE])
        .identity("Put in the share.", "P/(2*pi)*integrate(wave/(1 + (wave*l_s)**3), wave, 0, oo)")
        .change_variable(
            "Measure the wavenumber by $t = ml_s$.", "wave = t/l_s", "P/(2*pi*l_s**2)*integrate(t/(1 + t**3), t, 0, oo)"
        )
        .identity(
            "Putting $1/t$ in place of $t$ turns the integral into that of $1/(1 + t^3)$, so the two are equal. Take "
            "their mean, and cancel $1 + t$, since $1 + t^3 = (1 + t)(t^2 - t + 1)$.",
            "P/(2*pi*l_s**2)*integrate(1/(2*(t**2 - t + 1)), t, 0, oo)",
        )
        .identity(
            "Complete the square. The integrand is $2/[(2t - 1)^2 + 3]$, which is the slope of "
            "$\\arctan[(2t - 1)/\\sqrt{3}]/\\sqrt{3}$. That angle runs from $-\\pi/6$ to $\\pi/2$.",
            "P/(2*pi*l_s**2)*(pi/2 + pi/6)/sqrt(3)",
        )
        .identity("Cancel.", formulas.POINT_PRESSURE)
    )
