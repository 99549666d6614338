"""A closed form for the modulus beside a pile."""

from ...core.derivation import Derivation
from . import formulas
from .formulas import S

__all__ = ["ALL", "horizontal_modulus"]


def horizontal_modulus() -> Derivation:
    return (
        Derivation.start(
            "The horizontal modulus of a pile, without iteration",
            "k_H = k_0*(sqrt(D/root(k_H*D/(4*EI), 4))/B_0)**(-3/4)",
            S,
            why="A pile loads the ground over its diameter $D_p$ and down to about $1/\\beta$, with "
            "$\\beta^4 = k_H D_p/4EI$. The rule takes $\\sqrt{D_p/\\beta}$ as the loaded width, so $k_H$ is on both "
            "sides.",
        )
        .identity("Gather the powers.", "k_0*(k_H*B_0**8/(4*EI*D**3))**(3/32)")
        .solve("Divide by $k_H^{3/32}$, and raise to the power $32/29$.", formulas.HORIZONTAL_MODULUS)
    )


ALL = (horizontal_modulus,)
