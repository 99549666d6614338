"""The modulus of subgrade reaction under a footing and beside a pile, in kN and m."""

from ...core.formula import Formula, Range
from ...core.symbols import Symbols, Variable
from .. import sources

__all__ = ["CONSTANTS", "HORIZONTAL_MODULUS", "LOADED_WIDTH", "PLATE_MODULUS", "VERTICAL_MODULUS", "S"]

S = Symbols(
    Variable("E_0", "deformation modulus of the ground", "kPa", 28_000, r"E_{\mathrm{def}}"),
    Variable("alpha_0", "factor for the kind of test and the design situation", "", 1),
    Variable("B_0", "diameter of the reference plate, 0.3 m", "m", 0.3, "B_{30}", circular=True),
    Variable("B_f", "width of the footing", "m", 3, "B"),
    Variable("L_f", "length of the footing", "m", 20, "L_{F}"),
    Variable("B_V", "equivalent loaded width", "m", 7.7),
    Variable("D", "diameter of the pile", "m", 1, "D_{p}", circular=True),
    Variable("EI", "bending stiffness of the pile", "kN*m^2", 1.2e6, "EI"),
    Variable("k_0", "modulus of subgrade reaction under the reference plate", "kN/m^3", 93_000),
    Variable("k_V", "vertical modulus of subgrade reaction", "kN/m^3", 8000),
    Variable("k_H", "horizontal modulus of subgrade reaction", "kN/m^3", 23_000),
)

# The constants that have a unit, and so appear in the formulas as symbols.
CONSTANTS = {"B_0": 0.3}

PLATE_MODULUS = Formula(S, "k_0 = alpha_0*E_0/B_0", "Modulus under a 0.3 m plate", sources.WALL_EXAMPLE)
LOADED_WIDTH = Formula(S, "B_V = sqrt(B_f*L_f)", "Equivalent width of a footing", sources.WALL_EXAMPLE)
VERTICAL_MODULUS = Formula(
    S,
    "k_V = k_0*(B_V/B_0)**(-3/4)",
    "Vertical modulus of subgrade reaction",
    sources.WALL_EXAMPLE,
    valid=[Range("B_V/B_0", low=1, beyond="the rule scales up from the plate, not down")],
)
HORIZONTAL_MODULUS = Formula(
    S,
    "k_H = k_0*(k_0*B_0**8/(4*EI*D**3))**(3/29)",
    "Horizontal modulus of subgrade reaction of a long pile, in closed form",
    sources.PILE_RULE,
)
