"""Settlement on layered ground. Each formula here rests on an assumption, which its first line states."""

from dataclasses import replace

from ....core.derivation import Derivation
from ....core.symbols import Symbols
from .. import formulas
from ..formulas import S

__all__ = ["TWO_LAYERS", "barber", "equivalent_thickness", "layer_sum"]

_EXAMPLES = {"q": 0.1, "a": 1000, "H": 375, "n": 0.75, "E_1": 80, "E_2": 10}
TWO_LAYERS = Symbols(*(replace(v, example=_EXAMPLES.get(v.name, v.example)) for v in S))


def equivalent_thickness() -> Derivation:
    return (
        Derivation.start(
            "Equivalent thickness",
            "E_n*H_e**3/(12*(1 - nu_n**2)) = E_m*H**3/(12*(1 - nu_m**2))",
            S,
            why="**Assume** that a layer spreads load only by bending, as a thin plate does. Its bending stiffness is "
            "the right-hand side. **Assume** too that it may be exchanged for a layer of the bottom soil that is as "
            "stiff, although such a layer is no thin plate (Hirai's eqs. 1 and 2).",
        )
        .therefore("Divide by the factor of $H_e^3$.", "H_e**3 = E_m*(1 - nu_n**2)/(E_n*(1 - nu_m**2))*H**3")
        .solve("Take the cube root.", formulas.EQUIVALENT_THICKNESS)
    )


def layer_sum() -> Derivation:
    return (
        Derivation.start(
            "Adding the layers",
            "S = E_n/E_1*(K_0*q*B/E_n - K_1*q*B/E_n) + E_n/E_2*(K_1*q*B/E_n - K_2*q*B/E_n) + K_2*q*B/E_n",
            S,
            why="In uniform ground of modulus $E_n$ each boundary settles by $K_s qB/E_n$. **Assume** that the real "
            "layers carry the same stresses, so that each shortens in inverse proportion to its modulus. With $K_s$ at "
            "the real depths this is Hirai's eq. 10, and at the equivalent depths it is his eq. 9.",
        )
        .identity("The reference modulus cancels.", "(K_0 - K_1)*q*B/E_1 + (K_1 - K_2)*q*B/E_2 + K_2*q*B/E_n")
        .identity(
            "Take out $qB$. Hirai writes $I_s$ for $K_{s0} - K_s$ (his eq. 6), so each numerator is a difference of "
            "two $I_s$.",
            formulas.THREE_LAYERS,
        )
    )


def barber() -> Derivation:
    return (
        Derivation.start("Barber's formula is the case of two layers", formulas.THREE_LAYERS, TWO_LAYERS)
        .substitute("Make the second layer the same as the last.", {"E_2": "E_n"}, "((K_0 - K_1)/E_1 + K_1/E_n)*q*B")
        .substitute(
            r"Take a circle on incompressible soil. With $\mu = 1/2$ its factor is $3/4$ of "
            "$(\\sqrt{1 + n_z^2} - n_z)(\\sqrt{1 + n_z^2} + n_z)/\\sqrt{1 + n_z^2}$, which is "
            "$0.75/\\sqrt{1 + n_z^2}$. At the footing $n_z = 0$.",
            {"K_0": "0.75", "K_1": "0.75/sqrt(1 + n**2)", "B": "2*a"},
            "((0.75 - 0.75/sqrt(1 + n**2))/E_1 + 0.75/sqrt(1 + n**2)/E_n)*q*2*a",
        )
        .identity("Take out $0.75/E_n$.", "1.5*q*a/E_n*((1 - E_n/E_1)/sqrt(1 + n**2) + E_n/E_1)")
        .substitute(
            "**Assume** that the interface lies at the equivalent depth, so that $n_z = H_e/r$. The two Poisson's "
            "ratios are equal, and cancel from $H_e$.",
            {"n": "H/a*(E_1/E_n)**(1/3)"},
            formulas.BARBER_SETTLEMENT,
        )
    )
