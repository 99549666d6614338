"""What follows within PCA's method: the form of its power, its law of load, and where its fit turns over."""

from ...core.derivation import Derivation
from ...core.laws import Law
from ..westergaard.formulas import RADIUS
from . import formulas as f
from .formulas import S

__all__ = ["ALL", "load_law", "rate_of_work", "turning_point"]

SPRINGS = Law.HOOKE.gives(S, "p = K*w", "The base under the corner is a bed of springs.")


def rate_of_work() -> Derivation:
    return (
        Derivation.start(
            "Why erosion goes with the square of the pressure",
            f.WORK_OF_A_PASS,
            why="The corner presses on the base with $p$ and sinks by $w$, while the axle travels about $l$.",
            when="mu < 1",
        )
        .therefore("The springs give the deflection from the pressure.", "Q = v*p**2/(K*l)", using=[SPRINGS])
        .therefore(
            "Write out the radius of relative stiffness.",
            "Q = v*p**2/(K*root(E*h**3/(12*(1 - mu**2)*K), 4))",
            using=[RADIUS],
        )
        .identity("Gather the speed and the concrete in front. PCA's index leaves them out.", f.RATE_OF_WORK)
    )


def load_law() -> Derivation:
    joined = f"{f.WANDER}*(24/18)**0.06*f_2*rho**0.94*6*M/({f.STRENGTH_GAIN}*{f.SCATTER}*h**2)"
    return (
        Derivation.start(
            "Stress goes as the 0.94 power of load", f.EQUIVALENT_STRESS, why="The load enters in two places."
        )
        .substitute(
            r"The factor for the tyre print compares 24 kip an axle with the load, and $\lambda$ the load with 18 kip.",
            {"f_1": "(24/(18*rho))**0.06"},
        )
        .identity("Join the two powers of the load.", joined)
    )


def turning_point() -> Derivation:
    return (
        Derivation.start(
            "Where the corrected power turns over",
            "g = (1 - u**2)*u**3",
            S,
            why=r"With $u = K/(500h)$ the bracket is $C_K$. Suppose that $\Psi$ goes as $1/h^3$.",
        )
        .identity("Multiply out. The second term wins when the slab is thin.", "u**3 - u**5")
        .stationary("The slope is zero where $5u^2 = 3$.", "u = sqrt(3/5)")
    )


ALL = (rate_of_work, load_law, turning_point)
