"""From Kirchhoff's straight normals and Hooke's law to the moments in a slab, and to the plate equation."""

from functools import cache

from ....core.derivation import Derivation
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas

__all__ = ["PLATE", "bending_moment", "cross_moment", "cross_stress", "equation", "stress", "twisting_moment"]

_ACROSS = {"x": "y", "y": "x"}
_MOVEMENT = {"x": "u", "y": "v"}

# Depth and deflection are downward, and tension and sagging are positive.
PLATE = Symbols(
    *(formulas.S[name] for name in ("h", "E", "mu", "K", "D", "l", "x", "y", "z", "q", "w_0")),
    Variable("w", "deflection", "mm", of="x y"),
    Variable("p", "upward pressure of the springs", "MPa", of="x y"),
    Variable("u", "movement along x", "mm", of="x y z"),
    Variable("v", "movement along y", "mm", of="x y z"),
    Variable("eps_x", "strain along x", "", latex=r"\varepsilon_{x}", of="x y z"),
    Variable("eps_y", "strain along y", "", latex=r"\varepsilon_{y}", of="x y z"),
    Variable("gamma", "shear strain in a layer", "", latex=r"\gamma_{xy}", of="x y z"),
    Variable("sigma_x", "stress along x", "MPa", of="x y z"),
    Variable("sigma_y", "stress along y", "MPa", of="x y z"),
    Variable("tau", "shear stress in a layer", "MPa", of="x y z"),
    Variable("M_x", "bending moment per unit width, on a cut square to x", "N*mm/mm", of="x y"),
    Variable("M_y", "bending moment per unit width, on a cut square to y", "N*mm/mm", of="x y"),
    Variable("M_xy", "twisting moment per unit width", "N*mm/mm", latex="M_{xy}", of="x y"),
    Variable("Q_x", "shear force per unit width, on a cut square to x", "N/mm", of="x y"),
    Variable("Q_y", "shear force per unit width, on a cut square to y", "N/mm", of="x y"),
)

_NORMAL = {
    axis: Law.COMPATIBILITY.gives(
        PLATE,
        f"{movement} = -z*diff(w, {axis})",
        f"A line through the thickness stays straight and square to the slab, tilting with the slope along ${axis}$.",
    )
    for axis, movement in _MOVEMENT.items()
}
_STRAIN = {
    axis: Law.COMPATIBILITY.gives(PLATE, f"eps_{axis} = diff({movement}, {axis})", f"A fibre along ${axis}$.")
    for axis, movement in _MOVEMENT.items()
}
_HOOKE = {
    axis: Law.HOOKE.gives(
        PLATE,
        f"eps_{axis} = (sigma_{axis} - mu*sigma_{across})/E",
        "A thin layer of the slab, with no vertical stress to speak of. A pull one way shortens it the other way.",
    )
    for axis, across in _ACROSS.items()
}
MOMENTS_ON_A_PIECE = {
    a: Law.EQUILIBRIUM.gives(
        PLATE, f"Q_{a} = diff(M_{a}, {a}) + diff(M_xy, {b})", f"Moments on a piece $dx$ by $dy$, about the ${b}$ axis."
    )
    for a, b in _ACROSS.items()
}


def _curvatures(axis: str) -> str:
    return f"(diff(w, {axis}, 2) + mu*diff(w, {_ACROSS[axis]}, 2))"


@cache
def _stress(a: str) -> Derivation:
    b = _ACROSS[a]
    return (
        Derivation.start(f"The stress along {a} in a bent slab", _HOOKE[a], when="mu < 1")
        .therefore(
            f"Add $\\mu$ times the same law along ${b}$. That removes $\\sigma_{b}$.",
            f"eps_{a} + mu*eps_{b} = (1 - mu**2)*sigma_{a}/E",
            using=[_HOOKE[b]],
        )
        .therefore("Solve for the stress.", f"sigma_{a} = E/(1 - mu**2)*(eps_{a} + mu*eps_{b})")
        .therefore(
            "A fibre stretches when its far end moves more than its near end.",
            f"sigma_{a} = E/(1 - mu**2)*(diff({_MOVEMENT[a]}, {a}) + mu*diff({_MOVEMENT[b]}, {b}))",
            using=[_STRAIN[a], _STRAIN[b]],
        )
        .therefore(
            "Lines through the thickness stay straight and square to the slab, as Kirchhoff supposed. So a point at "
            "depth $z$ swings back by $z$ times the slope.",
            f"sigma_{a} = -E*z*{_curvatures(a)}/(1 - mu**2)",
            using=[_NORMAL[a], _NORMAL[b]],
        )
    )


@cache
def _moment(a: str) -> Derivation:
    resultant = Law.EQUILIBRIUM.gives(
        PLATE,
        f"M_{a} = integrate(sigma_{a}*z, z, -h/2, h/2)",
        f"On a cut square to ${a}$, each layer carries a force $\\sigma_{a}\\,dz$ at a lever arm $z$.",
    )
    return (
        Derivation.start(f"The bending moment along {a}", resultant)
        .therefore(
            "Put in the stress. The curvatures are the same at every depth, so they come outside the integral.",
            f"M_{a} = -integrate(E*z**2/(1 - mu**2), z, -h/2, h/2)*{_curvatures(a)}",
            using=[_stress(a)],
        )
        .therefore(
            "The integral belongs to the slab alone. Call it the bending stiffness, $D$.",
            f"M_{a} = -D*{_curvatures(a)}",
            using=[formulas.SECTION_STIFFNESS],
        )
    )


def stress() -> Derivation:
    return _stress("x")


def cross_stress() -> Derivation:
    return _stress("y")


def bending_moment() -> Derivation:
    return _moment("x")


def cross_moment() -> Derivation:
    return _moment("y")


@cache
def twisting_moment() -> Derivation:
    shearing = Law.COMPATIBILITY.gives(
        PLATE,
        "gamma = diff(u, y) + diff(v, x)",
        r"The right angle of a small square in a layer closes by $\gamma_{xy}$.",
    )
    hooke = Law.HOOKE.gives(PLATE, "tau = E/(2*(1 + mu))*gamma", "A thin layer of the slab, in shear.")
    resultant = Law.EQUILIBRIUM.gives(PLATE, "M_xy = integrate(tau*z, z, -h/2, h/2)", "The shear stresses on a cut.")
    return (
        Derivation.start("The twisting moment", shearing, when="mu < 1")
        .therefore(
            "Put in $u$ and $v$, each $-z$ times a slope. The order of two partial derivatives does not matter, so the "
            "two terms are equal.",
            "gamma = -2*z*diff(diff(w, x), y)",
            using=list(_NORMAL.values()),
        )
        .therefore(
            "Multiply by the shear modulus, $E/2(1 + \\mu)$, to get the shear stress $\\tau$.",
            "tau = -E*z/(1 + mu)*diff(diff(w, x), y)",
            using=[hooke],
        )
        .therefore(
            "Add up the moments $\\tau z\\,dz$ to get the twisting moment $M_{xy}$, and write "
            "$1/(1 + \\mu)$ as $(1 - \\mu)/(1 - \\mu^2)$.",
            "M_xy = -integrate(E*z**2/(1 - mu**2), z, -h/2, h/2)*(1 - mu)*diff(diff(w, x), y)",
            using=[resultant],
        )
        .therefore(
            "The integral is $D$ again.", "M_xy = -D*(1 - mu)*diff(diff(w, x), y)", using=[formulas.SECTION_STIFFNESS]
        )
    )


@cache
def equation() -> Derivation:
    vertical = Law.EQUILIBRIUM.gives(
        PLATE,
        "diff(Q_x, x) + diff(Q_y, y) + q - p = 0",
        "Vertical forces on a piece $dx$ by $dy$: the gain in shear across it each way, the load and the springs.",
    )
    mixed = "diff(diff(w, x, 2), y, 2)"
    return (
        Derivation.start("The equation of a slab on springs", vertical)
        .therefore(
            "Take moments on the piece about each axis. The couple of the shear forces balances the gain in bending "
            "moment one way and in twisting moment the other. Put both shears in.",
            "diff(M_x, x, 2) + 2*diff(diff(M_xy, x), y) + diff(M_y, y, 2) = p - q",
            using=list(MOMENTS_ON_A_PIECE.values()),
        )
        .therefore(
            "Write each moment by its curvatures. $M_y$ is $M_x$ with $x$ and $y$ exchanged.",
            f"D*(diff(w, x, 4) + mu*{mixed}) + 2*D*(1 - mu)*{mixed} + D*(diff(w, y, 4) + mu*{mixed}) = q - p",
            using=[bending_moment(), twisting_moment(), cross_moment()],
        )
        .identity(
            "The terms in $\\mu$ cancel. The bracket that is left is written $\\nabla^4 w$.",
            f"D*(diff(w, x, 4) + 2*{mixed} + diff(w, y, 4)) = q - p",
        )
        .therefore(
            "The springs push in proportion to the deflection.",
            f"D*(diff(w, x, 4) + 2*{mixed} + diff(w, y, 4)) + K*w = q",
            using=[Law.HOOKE.gives(PLATE, "p = K*w", "The springs under the piece.")],
        )
    )
