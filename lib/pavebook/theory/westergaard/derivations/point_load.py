"""From the plate equation to its form round a load, and to Kelvin's solution for a point load."""

from functools import cache

from ....core.derivation import Derivation
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas
from . import bending

__all__ = [
    "curvature_sum", "deflection", "equation", "load_condition", "moment_sum", "shear", "solution",
    "stiffness_by_radius",
]  # fmt: skip

ROUND = Symbols(
    *bending.PLATE,
    *(formulas.S[name] for name in ("P", "r", "a_k", "w_i", "sigma_i")),
    Variable("s", "distance from the centre of the load", "mm", 500, r"\rho"),
    Variable("W", "deflection at a distance from a point load", "mm", latex="w_{P}", of="s"),
    Variable("t", "distance from the load, over l", "", 0.5),
    Variable("F", "scaled deflection", "", latex=r"\Phi", of="t"),
    Variable("M_d", "moment at the centre of a tyre, from the load within a distance of it", "N*mm/mm", of="s"),
)

_DISTANCE = "sqrt(x**2 + y**2)"
_CIRCLES = Law.SYMMETRY.gives(
    ROUND,
    f"w = W({_DISTANCE})",
    "A wide slab under a point load. No direction is special, so each circle round the load sinks as one.",
)
_FLAT_SUM = "(diff(w, x, 2) + diff(w, y, 2))"
_ROUND_SUM = "(diff(W, s, 2) + 1/s*diff(W, s))"
_ROUND_TWICE = f"(diff({_ROUND_SUM}, s, 2) + 1/s*diff({_ROUND_SUM}, s))"
_SCALED_SUM = "(diff(F, t, 2) + 1/t*diff(F, t))"
_SCALING = {"W": "-P/(2*pi*K*l**2)*F"}
_ON_AXIS = "at(at(_, y, 0), x, s)"


def _there(term: str) -> str:
    """A function of the distance, at the point (x, y)."""
    return f"at({term}, s, {_DISTANCE})"


@cache
def curvature_sum() -> Derivation:
    slope, bend = (_there(f"diff(W, s, {order})") for order in (1, 2))
    return (
        Derivation.start("The two curvatures of a round basin", _CIRCLES, when="x > 0")
        .both_sides(
            r"Differentiate along $x$, by the chain rule. The distance is $\rho = \sqrt{x^2 + y^2}$, which grows at "
            r"the rate $x/\rho$.",
            "diff(_, x)",
            f"diff(w, x) = x/{_DISTANCE}*{slope}",
        )
        .both_sides(
            r"Differentiate again, by the product rule. The derivative of $x/\rho$ is $1/\rho - x^2/\rho^3$, which is "
            r"$y^2/\rho^3$.",
            "diff(_, x)",
            f"diff(w, x, 2) = x**2/(x**2 + y**2)*{bend} + y**2/{_DISTANCE}**3*{slope}",
        )
        .therefore(
            "The curvature along $y$ is the same with $x$ and $y$ exchanged. Add the two: each pair of numerators "
            "makes $x^2 + y^2$, and only the distance is left.",
            f"{_FLAT_SUM} = {_there(_ROUND_SUM)}",
            using=[_CIRCLES],
        )
    )


@cache
def stiffness_by_radius() -> Derivation:
    return (
        Derivation.start("The bending stiffness in terms of l", formulas.RADIUS)
        .both_sides("Raise each side to the fourth power.", "_**4", "l**4 = E*h**3/(12*(1 - mu**2)*K)", when="mu < 1")
        .therefore("The right side is $D/K$.", "D = K*l**4", using=[formulas.BENDING_STIFFNESS])
    )


@cache
def equation() -> Derivation:
    twice = f"(diff({_FLAT_SUM}, x, 2) + diff({_FLAT_SUM}, y, 2))"
    return (
        Derivation.start("The plate equation round a point load", bending.equation(), ROUND)
        .substitute("Everywhere but at the load itself, nothing presses on the top.", {"q": "0"})
        .identity(
            "The bracket is one operation done twice: add the two second derivatives, and do the same to the result.",
            f"D*{twice} + K*w = 0",
        )
        .therefore(
            "For anything that depends on distance alone, that operation gives the second derivative plus the first "
            r"over $\rho$. The result again depends on distance alone, so the same rule serves the second time.",
            f"D*{_there(_ROUND_TWICE)} + K*w = 0",
            using=[curvature_sum(), _CIRCLES],
        )
        .both_sides(
            r"One point will do for the whole circle. Take the one at $x = \rho$, $y = 0$.",
            _ON_AXIS,
            f"D*{_ROUND_TWICE} + K*w(s, 0) = 0",
        )
        .therefore(
            "The deflection there is $w_P$. Put $D = Kl^4$, and divide by $K$.",
            f"l**4*{_ROUND_TWICE} + W = 0",
            using=[_CIRCLES, stiffness_by_radius()],
        )
        .change_variable(
            r"Measure distance in units of $l$, as $t = \rho/l$. Each derivative, and each $1/\rho$, brings out $1/l$. "
            r"Any multiple of $w_P$ obeys the same equation, so write $w_P = -(P/2\pi Kl^2)\Phi(t)$. That choice will "
            "make the load's own condition a plain number.",
            "s = l*t",
            f"diff({_SCALED_SUM}, t, 2) + 1/t*diff({_SCALED_SUM}, t) + F = 0",
            functions=_SCALING,
        )
    )


@cache
def shear() -> Derivation:
    return (
        Derivation.start("The shear round a point load", bending.MOMENTS_ON_A_PIECE["x"], ROUND)
        .therefore(
            "Write both moments by their curvatures.",
            "Q_x = -D*(diff(w, x, 3) + mu*diff(diff(w, y, 2), x)) - D*(1 - mu)*diff(diff(w, y, 2), x)",
            using=[bending.bending_moment(), bending.twisting_moment()],
        )
        .identity(
            "The terms in $\\mu$ cancel. Shear goes with the slope of the sum of the curvatures.",
            f"-D*diff({_FLAT_SUM}, x)",
        )
        .therefore(
            "Put in the sum of the curvatures of a round basin, and use the chain rule once more.",
            f"Q_x = -D*(x/{_DISTANCE})*{_there(f'diff({_ROUND_SUM}, s)')}",
            using=[curvature_sum(), _CIRCLES],
        )
        .both_sides(
            r"Take the point $x = \rho$, $y = 0$, where a cut square to $x$ runs along the circle.",
            _ON_AXIS,
            f"Q_x(s, 0) = -D*diff({_ROUND_SUM}, s)",
        )
        .therefore("Put $D = Kl^4$.", f"Q_x(s, 0) = -K*l**4*diff({_ROUND_SUM}, s)", using=[stiffness_by_radius()])
    )


@cache
def load_condition() -> Derivation:
    share = "2*pi*l*t*Q_x(l*t, 0)/P"
    plug = Law.EQUILIBRIUM.gives(
        ROUND,
        f"limit({share}, t, 0) = -1",
        "Vertical forces on a tiny disc under the load, over $P$. The shear all round its rim holds it up, since the "
        "springs under so small an area carry nothing.",
    )
    return (
        Derivation.start("How the load enters", shear())
        .change_variable(
            "Scale the distance and the deflection as in the equation. Three derivatives bring out $1/l^3$.",
            "s = l*t",
            f"Q_x(l*t, 0) = P/(2*pi*l)*diff({_SCALED_SUM}, t)",
            functions=_SCALING,
        )
        .both_sides(
            "Multiply by the length of the circle, $2\\pi lt$, and divide by the load.",
            "2*pi*l*t*_/P",
            f"{share} = t*diff({_SCALED_SUM}, t)",
        )
        .both_sides("Shrink the circle onto the load.", "limit(_, t, 0)")
        .therefore(
            "The whole load crosses that circle, so the left side is $-1$.",
            f"limit(t*diff({_SCALED_SUM}, t), t, 0) = -1",
            using=[plug],
        )
    )


@cache
def solution() -> Derivation:
    return (
        Derivation.start("Kelvin's solution for a point load", equation())
        .solved_by(
            "The operation turns kei into ker, and ker into minus kei. So $A\\,\\mathrm{kei} + B\\,\\mathrm{ker}$ "
            "satisfies the equation, and the two other solutions, which grow with distance, are ruled out. Under the "
            "load the slab is level, and ker is infinitely steep, so $B = 0$. The bracket is then "
            "$A\\,\\mathrm{ker}(t)$, whose slope near the load is $-A/t$. The load's condition gives $A = 1$.",
            "F = kei(t)",
            boundary=[
                "limit(F, t, oo) = 0",
                "limit(diff(F, t), t, oo) = 0",
                "limit(diff(F, t), t, 0) = 0",
                load_condition(),
            ],
        )
        .change_variable(
            "Undo the scaling. Near the load kei is negative, so the slab goes down.",
            "t = s/l",
            "W = -P/(2*pi*K*l**2)*kei(s/l)",
            functions={"F": "-2*pi*K*l**2/P*W"},
        )
    )


def deflection() -> Derivation:
    unbroken = Law.COMPATIBILITY.gives(
        ROUND, "w_i = limit(W, s, 0)", "The slab is unbroken, so the point under the load sinks with those beside it."
    )
    return (
        Derivation.start("The deflection under a point load", solution())
        .both_sides(
            "Move in to the load, where $\\mathrm{kei}(0) = -\\pi/4$.",
            "limit(_, s, 0)",
            "limit(W, s, 0) = -P/(2*pi*K*l**2)*(-pi/4)",
        )
        .therefore("The two $\\pi$ cancel, and so do the signs.", formulas.POINT_DEFLECTION, using=[unbroken])
    )


@cache
def moment_sum() -> Derivation:
    return (
        Derivation.start("The sum of the two moments round a point load", bending.bending_moment(), ROUND)
        .therefore(
            "Add the moment along $y$. Each curvature then appears $1 + \\mu$ times.",
            f"M_x + M_y = -D*(1 + mu)*{_FLAT_SUM}",
            using=[bending.cross_moment()],
        )
        .therefore(
            "The sum of the curvatures depends on distance alone. So does this sum, whichever way the axes point.",
            f"M_x + M_y = -D*(1 + mu)*{_there(_ROUND_SUM)}",
            using=[curvature_sum()],
        )
        .both_sides(
            r"Take the point $x = \rho$, $y = 0$.", _ON_AXIS, f"M_x(s, 0) + M_y(s, 0) = -D*(1 + mu)*{_ROUND_SUM}"
        )
    )
