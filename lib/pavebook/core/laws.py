"""The laws that a derivation may start from. The list is closed: a result is never a law."""

from dataclasses import dataclass
from enum import Enum

from .line import Line
from .symbols import Symbols


class Law(Enum):
    EQUILIBRIUM = "Equilibrium of forces and moments"
    NEWTON = "Newton's second law"
    MASS = "Conservation of mass"
    ENERGY = "Conservation of energy"
    COMPATIBILITY = "Compatibility: the body stays whole as it moves"
    HOOKE = "Hooke's law"
    VISCOSITY = "Newton's law of viscosity"
    SUPERPOSITION = "Superposition: on a linear body the effects of loads add"
    SYMMETRY = "Symmetry"
    MOHR_COULOMB = "The Mohr-Coulomb criterion"
    FOURIER = "Fourier's law"
    FICK = "Fick's law"

    def gives(self, symbols: Symbols, equation: str, why: str) -> "Statement":
        """The law as it reads for one body. `why` names the body, since no checker can see the sketch."""
        return Statement(self, symbols, Line.read(equation, symbols), why)


@dataclass(frozen=True)
class Statement:
    law: Law
    symbols: Symbols
    line: Line
    why: str

    def _repr_markdown_(self) -> str:
        return f"$${self.line.latex()}$$\n\n{self.law.value}. {self.why}"
