"""Moment and shear on a simple span, from its influence lines."""

from ...core.derivation import Derivation
from ...core.laws import Law
from . import formulas
from .formulas import S

__all__ = ["ALL", "critical_section", "lane_shear", "train_moment", "uniform_moment"]


def uniform_moment() -> Derivation:
    return (
        Derivation.start(
            "A uniform load, from the area under the influence line",
            "M = w*(integrate(a*(L - x)/L, a, 0, x) + integrate(x*(L - a)/L, a, x, L))",
            S,
            why="A uniform load is a train of tiny axles $w_t\\,da_P$. Multiply each by its ordinate and add, first to "
            "the left of the section and then to its right.",
            when="x <= L",
        )
        .identity("Each integral is the area of a triangle.", "w*(x**2*(L - x)/(2*L) + x*(L - x)**2/(2*L))")
        .identity("Take out $x(L_s - x)$. What is left adds up to $L_s$.", formulas.UNIFORM_MOMENT)
    )


def lane_shear() -> Derivation:
    return Derivation.start(
        "The greatest shear from a lane load",
        "V = w_l*integrate((L - a)/L, a, x, L)",
        S,
        why="The influence line for shear is positive only to the right of the section, so load only that part.",
        when="x <= L",
    ).identity("Integrate.", formulas.LANE_SHEAR)


def critical_section() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "M = phi*(R*(L - x - c)*x/L - M_b) + w*x*(L - x)/2",
        "Take the beam to the left of one axle. The resultant $R_x$ is at $x + c_x$, so the axles give a left reaction "
        "of $R_x(L_s - x - c_x)/L_s$. Those to the left take off a moment $M_l$.",
    )
    return (
        Derivation.start("Where the moment under an axle is greatest", moments)
        .identity(
            "Move the axle and the section together, so that $c_x$ and $M_l$ do not change. Gather the powers of $x$.",
            "(phi*R*(L - c)/L + w*L/2)*x - (phi*R/L + w/2)*x**2 - phi*M_b",
        )
        .stationary(
            "At the peak the slope is zero. With no uniform load, midspan is halfway from the axle to $R_x$.",
            "x = L/2 - phi*R*c/(2*phi*R + w*L)",
            formulas.CRITICAL_SECTION,
            is_a="maximum",
            when="abs(c) < L",
        )
    )


def train_moment() -> Derivation:
    moments = Law.EQUILIBRIUM.gives(
        S,
        "M = R*(L - x - c)*x/L - M_b",
        "For the beam to the left of an axle, the moment is the left reaction times $x$, less the moment of the "
        "axles on that part. The whole beam gives the reaction, $R_x(L_s - x - c_x)/L_s$.",
    )
    return Derivation.start("The greatest moment from axles alone", moments).stationary(
        "Move the train, with the same axles on the span, until midspan is halfway from this axle to $R_x$.",
        "x = (L - c)/2",
        formulas.TRAIN_MOMENT,
        is_a="maximum",
        when="abs(c) < L",
    )


ALL = (
    uniform_moment,
    lane_shear,
    critical_section,
    train_moment,
)
