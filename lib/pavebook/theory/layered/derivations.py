"""Where the closed formulas of elastic layers come from."""

from ...core.derivation import Derivation
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "axial_pressure", "barber", "circle_factor", "equivalent_thickness", "layer_sum", "point_pressure",
    "radius",
]  # fmt: skip


def axial_pressure() -> Derivation:
    return (
        Derivation.start(
            "The pressure under the centre of a disc",
            "sigma_z = integrate(3*z**3/(2*pi*(rho**2 + z**2)**(5/2))*q*2*pi*rho, rho, 0, a)",
            S,
            why="By Boussinesq, a unit point load gives a vertical pressure of $3z^3/2\\pi R^5$ at a distance $R$. "
            "Cut the disc into rings of radius $\\rho$, and add them.",
        )
        .identity("Integrate, and put in the two limits.", "q*z**3*(1/z**3 - 1/(a**2 + z**2)**(3/2))")
        .identity("Multiply out. Neither elastic constant appears.", formulas.AXIAL_PRESSURE)
    )


def circle_factor() -> Derivation:
    return (
        Derivation.start(
            "The settlement factor of a circle",
            """K = integrate((1 + nu)/(2*pi)*(2*(1 - nu)/sqrt(rho**2 + z**2) + z**2/(rho**2 + z**2)**(3/2))
                *2*pi*rho, rho, 0, a)/(2*a)""",
            S,
            why="Boussinesq's settlement under a unit point load, added over the rings of a disc. Dividing by the "
            "diameter makes it a pure number: the settlement at depth $z$ is then $KqB/E$.",
        )
        .identity(
            "Integrate each term.",
            "(1 + nu)/(2*a)*(2*(1 - nu)*(sqrt(a**2 + z**2) - z) + z - z**2/sqrt(a**2 + z**2))",
        )
        .substitute(
            "Measure the depth in radii.",
            {"z": "n*a"},
            "(1 + nu)/2*(2*(1 - nu)*(sqrt(1 + n**2) - n) + n - n**2/sqrt(1 + n**2))",
        )
        .identity("Take out $\\sqrt{1 + n^2} - n$.", formulas.CIRCLE_FACTOR)
    )


def radius() -> Derivation:
    return Derivation.start(
        "The radius of relative stiffness on an elastic foundation",
        "E*h**3/(12*(1 - nu**2))/l_s**4 = E_s/(2*(1 - nu_s**2))/l_s",
        S,
        why="Press a ripple of wavenumber $1/l_s$ into the slab and its base. The slab resists with $D/l_s^4$ and "
        "the half-space with the right-hand side. Define $l_s$ as the length at which they take equal shares.",
    ).solve("Multiply by $l_s^4$ and take the cube root.", formulas.RADIUS)


def point_pressure() -> Derivation:
    return (
        Derivation.start(
            "The base pressure under a point load",
            "q_0 = P/(2*pi*l_s**2)*integrate(t/(1 + t**3), t, 0, oo)",
            S,
            why="A point load is a sum of ripples of every wavenumber $t/l_s$. The base takes a share "
            "$1/(1 + t^3)$ of each, and the slab carries the rest by bending.",
        )
        .identity("Integrate by partial fractions.", "P/(2*pi*l_s**2)*(2*pi/(3*sqrt(3)))")
        .identity("Cancel. This is the leading factor of eq. 3.4.1.", formulas.POINT_PRESSURE)
    )


def equivalent_thickness() -> Derivation:
    return Derivation.start(
        "Equivalent thickness",
        "E_n*H_e**3/(12*(1 - nu_n**2)) = E_m*H**3/(12*(1 - nu_m**2))",
        S,
        why="Treat a layer as a plate, whose bending stiffness is the right-hand side (eq. 1). Ask what thickness "
        "of the last layer's soil would be as stiff (eq. 2).",
    ).solve("Take the cube root.", formulas.EQUIVALENT_THICKNESS)


def layer_sum() -> Derivation:
    return (
        Derivation.start(
            "Adding the layers",
            "S = E_n/E_1*(K_0*q*B/E_n - K_1*q*B/E_n) + E_n/E_2*(K_1*q*B/E_n - K_2*q*B/E_n) + K_2*q*B/E_n",
            S,
            why="In uniform ground of modulus $E_n$ each boundary settles by $KqB/E_n$. Suppose that the real layers "
            "carry the same stresses, so that each shortens in inverse proportion to its modulus. With $K$ at the "
            "real depths this is eq. 10, and at the equivalent depths it is eq. 9.",
        )
        .identity("The reference modulus cancels.", "(K_0 - K_1)*q*B/E_1 + (K_1 - K_2)*q*B/E_2 + K_2*q*B/E_n")
        .identity(
            "Take out $qB$. Hirai writes $I_s$ for $K_0 - K$ (eq. 6), so each numerator is a difference of two $I_s$.",
            formulas.THREE_LAYERS,
        )
    )


def barber() -> Derivation:
    return (
        Derivation.start("Barber's formula is the case of two layers", formulas.THREE_LAYERS)
        .substitute("Make the second layer the same as the last.", {"E_2": "E_n"}, "((K_0 - K_1)/E_1 + K_1/E_n)*q*B")
        .substitute(
            "For a circle on incompressible soil, eq. 8 reduces to $K = 0.75/\\sqrt{1 + n^2}$.",
            {"K_0": "0.75", "K_1": "0.75/sqrt(1 + n**2)", "B": "2*a"},
            "1.5*q*a/E_n*((1 - E_n/E_1)/sqrt(1 + n**2) + E_n/E_1)",
        )
        .substitute(
            "The interface lies at the equivalent depth.", {"n": "H/a*(E_1/E_n)**(1/3)"}, formulas.BARBER_SETTLEMENT
        )
    )


ALL = (
    axial_pressure,
    circle_factor,
    radius,
    point_pressure,
    equivalent_thickness,
    layer_sum,
    barber,
)
