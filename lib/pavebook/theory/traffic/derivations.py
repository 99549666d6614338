"""Moment and shear on a simple span, from its influence lines."""

from ...core.derivation import Derivation
from . import formulas
from .formulas import S

__all__ = ["ALL", "critical_section", "lane_shear", "train_moment", "uniform_moment"]


def uniform_moment() -> Derivation:
    return (
        Derivation.start(
            "A uniform load, from the area under the influence line",
            "M = w*(integrate(a*(L - x)/L, a, 0, x) + integrate(x*(L - a)/L, a, x, L))",
            S,
            why="A uniform load is a train of tiny axles $w\\,da$. Multiply each by its ordinate and add, first to "
            "the left of the section and then to its right.",
        )
        .identity("Each integral is the area of a triangle.", "w*(x**2*(L - x)/(2*L) + x*(L - x)**2/(2*L))")
        .identity("Take out $x(L - x)$. What is left adds up to $L$.", formulas.UNIFORM_MOMENT)
    )


def lane_shear() -> Derivation:
    return Derivation.start(
        "The greatest shear from a lane load",
        "V = w_l*integrate((L - a)/L, a, x, L)",
        S,
        why="The influence line for shear is positive only to the right of the section, so load only that part.",
    ).identity("Integrate.", formulas.LANE_SHEAR)


def critical_section() -> Derivation:
    return (
        Derivation.start(
            "Where the moment under an axle is greatest",
            "0 = diff(phi*R*(L - x - c)*x/L + w*x*(L - x)/2, x, 1)",
            S,
            why="Keep one axle over the section and move both together. The resultant $R$ is at $x + c$, so the "
            "left reaction is $R(L - x - c)/L$. The axles to the left take off a moment $M_b$ that does not change. "
            "At the peak, the slope of the rest is zero.",
        )
        .identity("Differentiate.", "phi*R*(L - 2*x - c)/L + w*(L - 2*x)/2")
        .solve(
            "Solve for $x$. With no uniform load, midspan is halfway from the axle to $R$.", formulas.CRITICAL_SECTION
        )
    )


def train_moment() -> Derivation:
    return Derivation.start(
        "The greatest moment from axles alone",
        "M = R*(L - x - c)*x/L - M_b",
        S,
        why="The moment under an axle is the left reaction times $x$, less the moment of the axles to its left.",
    ).substitute("Put the axle at its critical section.", {"x": "(L - c)/2"}, formulas.TRAIN_MOMENT)


ALL = (
    uniform_moment,
    lane_shear,
    critical_section,
    train_moment,
)
