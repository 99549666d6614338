"""Love's stress function: one function that meets Hooke's law and equilibrium in ground loaded round an axis."""

from functools import cache

from ....core.derivation import Derivation
from ....core.laws import Law
from ....core.symbols import Symbols, Variable
from .. import formulas

__all__ = [
    "hoop_stress",
    "love_equation",
    "normal_stress",
    "radial_balance",
    "radial_stress",
    "shear_stress",
    "swelling",
]

# Depth is downward, and tension is positive.
SOLID = Symbols(
    *(formulas.S[name] for name in ("E", "nu", "z")),
    formulas.S.r,
    Variable("phi", "Love's stress function", "N*mm", of="r z"),
    Variable("u_r", "outward movement", "mm", latex=r"u_{\rho}", of="r z"),
    Variable("u_z", "downward movement", "mm", of="r z"),
    Variable("eps_v", "gain in volume per unit volume", "", latex=r"\varepsilon_{v}", of="r z"),
    Variable("s_r", "radial stress", "MPa", latex=r"\sigma_{\rho\rho}", of="r z"),
    Variable("s_t", "hoop stress", "MPa", latex=r"\sigma_{\theta\theta}", of="r z"),
    Variable("s_z", "vertical stress", "MPa", latex=r"\sigma_{zz}", of="r z"),
    Variable("tau", "shear stress", "MPa", of="r z"),
)


def laplacian(of: str) -> str:
    return f"(diff({of}, r, 2) + 1/r*diff({of}, r) + diff({of}, z, 2))"


LAPLACIAN = laplacian("phi")
VERTICAL_STRESS = f"diff((2 - nu)*{LAPLACIAN} - diff(phi, z, 2), z)"
SHEAR_STRESS = f"diff((1 - nu)*{LAPLACIAN} - diff(phi, z, 2), r)"

_TRIAL = "The ground moves in Love's trial pattern, which keeps it whole for any smooth $\\phi$."
OUTWARD = Law.COMPATIBILITY.gives(SOLID, "u_r = -(1 + nu)/E*diff(diff(phi, r), z)", f"{_TRIAL} This is outward.")
DOWNWARD = Law.COMPATIBILITY.gives(
    SOLID, f"u_z = (1 + nu)/E*(2*(1 - nu)*{LAPLACIAN} - diff(phi, z, 2))", f"{_TRIAL} This is downward."
)


@cache
def swelling() -> Derivation:
    volume = Law.COMPATIBILITY.gives(
        SOLID,
        "eps_v = diff(u_r, r) + u_r/r + diff(u_z, z)",
        "A small block gains volume by the sum of its three strains: radial, hoop and vertical. The hoop strain is "
        r"$u_\rho/\rho$, since a ring of length $2\pi \rho$ grows by $2\pi u_\rho$.",
    )
    return (
        Derivation.start("The change of volume", volume)
        .therefore(
            "Put in Love's two movements. Every term has a derivative by $z$, so take that outside.",
            "eps_v = (1 + nu)/E*diff(-diff(phi, r, 2) - 1/r*diff(phi, r)"
            f" + 2*(1 - nu)*{LAPLACIAN} - diff(phi, z, 2), z)",
            using=[OUTWARD, DOWNWARD],
        )
        .identity(
            "The three loose terms make one more $\\nabla^2\\phi$, with a minus sign.",
            f"(1 + nu)*(1 - 2*nu)/E*diff({LAPLACIAN}, z)",
        )
    )


def _stress(name: str, direction: str, strain: str, result: str) -> Derivation:
    hooke = Law.HOOKE.gives(
        SOLID,
        f"{name} = E/(1 + nu)*(nu/(1 - 2*nu)*eps_v + {strain})",
        f"A small block, with the law solved for its {direction} stress. One part comes from its change of volume, "
        f"and one from its {direction} strain.",
    )
    return (
        Derivation.start(f"The {direction} stress from Love's function", hooke, when="nu <= 1/2")
        .therefore(
            "Put in the change of volume. Its factors cancel those of Hooke's law.",
            f"{name} = nu*diff({LAPLACIAN}, z) + E/(1 + nu)*({strain})",
            using=[swelling()],
        )
        .therefore("Put in Love's movement, and collect the terms.", f"{name} = {result}", using=[OUTWARD, DOWNWARD])
    )


@cache
def normal_stress() -> Derivation:
    return _stress("s_z", "vertical", "diff(u_z, z)", VERTICAL_STRESS)


@cache
def radial_stress() -> Derivation:
    return _stress("s_r", "radial", "diff(u_r, r)", f"diff(nu*{LAPLACIAN} - diff(phi, r, 2), z)")


@cache
def hoop_stress() -> Derivation:
    return _stress("s_t", "hoop", "u_r/r", f"diff(nu*{LAPLACIAN} - 1/r*diff(phi, r), z)")


@cache
def shear_stress() -> Derivation:
    hooke = Law.HOOKE.gives(
        SOLID,
        "tau = E/(2*(1 + nu))*(diff(u_r, z) + diff(u_z, r))",
        "A small block in shear. The bracket is the angle by which its corner closes.",
    )
    return (
        Derivation.start("The shear stress from Love's function", hooke)
        .therefore(
            r"Put in Love's two movements. Every term has a derivative by $\rho$, so take that outside.",
            f"tau = 1/2*diff(-diff(phi, z, 2) + 2*(1 - nu)*{LAPLACIAN} - diff(phi, z, 2), r)",
            using=[OUTWARD, DOWNWARD],
        )
        .identity("Collect the terms.", SHEAR_STRESS)
    )


@cache
def radial_balance() -> Derivation:
    """It starts from no law of equilibrium, so that it shows the radial one to be met and does not assume it."""
    return (
        Derivation.start("The radial forces balance for any stress function", radial_stress())
        .therefore(
            r"Subtract the hoop stress. The terms in $\mu$ cancel.",
            "s_r - s_t = diff(1/r*diff(phi, r) - diff(phi, r, 2), z)",
            using=[hoop_stress()],
        )
        .therefore(
            r"Divide by $\rho$, and add the slope by $\rho$ of the radial stress. "
            r"With a prime for $\partial/\partial \rho$, the "
            r"terms without $\mu$ are $\phi'/\rho^2 - \phi''/\rho - \phi'''$, which is $-(\phi'' + \phi'/\rho)'$. That "
            "bracket is $\\nabla^2\\phi$ less its third term.",
            f"diff(s_r, r) + (s_r - s_t)/r = diff(diff((nu - 1)*{LAPLACIAN} + diff(phi, z, 2), r), z)",
            using=[radial_stress(), hoop_stress()],
        )
        .therefore(
            "The right side is minus the slope by $z$ of the shear stress. So the "
            "net outward force on a block is zero.",
            "diff(s_r, r) + (s_r - s_t)/r + diff(tau, z) = 0",
            using=[shear_stress()],
        )
    )


@cache
def love_equation() -> Derivation:
    vertical = Law.EQUILIBRIUM.gives(
        SOLID,
        "diff(s_z, z) + diff(tau, r) + tau/r = 0",
        "Vertical forces on a small block: the gain in normal stress from top to bottom, the gain in shear from its "
        r"inner face to its outer, and $\tau/\rho$ because the outer face is the larger.",
    )
    inner = f"(1 - nu)*{LAPLACIAN} - diff(phi, z, 2)"
    return (
        Derivation.start("The equation of Love's function", vertical)
        .therefore(
            r"Put in the shear stress, which is the slope by $\rho$ of a bracket.",
            f"diff(s_z, z) + diff({inner}, r, 2) + 1/r*diff({inner}, r) = 0",
            using=[shear_stress()],
        )
        .therefore(
            "Call that bracket $G$. The vertical stress is the slope by $z$ of $G + \\nabla^2\\phi$, so the line says "
            "$\\nabla^2 G + \\partial^2(\\nabla^2\\phi)/\\partial z^2 = 0$. But $\\nabla^2 G$ is "
            r"$(1 - \mu)\nabla^2\nabla^2\phi - \partial^2(\nabla^2\phi)/\partial z^2$, "
            "so two terms cancel. Divide "
            r"by $1 - \mu$. What is left is $\nabla^2$ taken twice, and is written $\nabla^4\phi$.",
            f"{laplacian(LAPLACIAN)} = 0",
            using=[normal_stress()],
        )
    )
