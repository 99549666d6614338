"""Growth, equivalence factors and Miner's sum. Loads are in kN, and a slab's thickness in mm."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...core.formula import Definition, Formula, with_definitions
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ...core.units import Units, factor
from .sources import CUSTOM, GUIDE, INFERRED, ROAD_TEST

__all__ = [
    "DAMAGE", "DESIGN_AXLES", "EQUIVALENCE", "FLEXIBLE_FACTOR", "FLEXIBLE_LIFE", "FLEXIBLE_LOSS", "FLEXIBLE_SHAPE",
    "FLEXIBLE_STANDARD_LIFE", "FLEXIBLE_STANDARD_SHAPE", "FOURTH_POWER", "GROWTH", "IN_KIP", "KIP", "LINEAR_DAMAGE",
    "METHODS", "MINER", "MIXED_TRAFFIC", "NO_GROWTH", "PASSES", "RIGID_FACTOR", "RIGID_LIFE", "RIGID_LOSS",
    "RIGID_SHAPE", "RIGID_STANDARD_LIFE", "RIGID_STANDARD_SHAPE", "TESTED_LOADS", "S", "equivalence_factor",
    "miners_sum",
]  # fmt: skip

S = Symbols(
    Variable("L", "load on the axle or group", "kN", 100, "P_{g}"),
    Variable("m", "number of axles in the group", "", 1, "n_{a}"),
    Variable("L_x", "that load as a number of kip", "", 22.5, "P_{x}"),
    Variable("L_kip", "one kip", "kN", 4.448, latex=r"P_{\mathrm{kip}}"),
    Variable("L_s", "standard axle load", "kN", 80, r"P_{\mathrm{std}}"),
    Variable("F", "equivalence factor", "", 2.4, r"F_{\mathrm{eq}}"),
    Variable("SN", "structural number", "", 5, latex=r"\mathit{SN}"),
    Variable("D", "thickness of the slab", "mm", 230, "h"),
    Variable("p_t", "terminal serviceability", "", 2.5),
    Variable("g", "logarithm of the share of serviceability lost", "", -0.2, "G_{t}", positive=False),
    Variable("beta", "shape of the serviceability curve", "", 0.6, r"\beta_{x}"),
    Variable("beta_18", "shape of that curve under the standard axle", "", 0.5),
    Variable("r", "yearly growth of traffic", "", 0.04, "r_{g}", positive=False),
    Variable("n", "years of the design life", "", 20, "Y"),
    Variable("T", "design life", "year", 20, latex="Y"),
    Variable("G", "growth factor", "", 29.8),
    Variable("f_d", "share of the traffic in the design direction", "", 0.5),
    Variable("f_l", "share of that traffic in the design lane", "", 0.9),
    Variable("q", "passes a day in the first year", "", 300, r"n_{\mathrm{day}}"),
    Variable("w", "standard axles a day in the first year", "", 900, r"W_{\mathrm{day}}"),
    Variable("W", "design axles", "", 5e6),
    Variable("n_i", "passes in the design life", "", 1e5),
    Variable("N_i", "passes that alone would cause failure", "", 1e6),
    Variable("N_s", "standard axles that alone would cause failure", "", 5e6),
    Variable("d_i", "share of the life that is used", "", 0.1, r"\Omega_{i}"),
    Variable("s_i", "share of the damage", "", 0.1),
    Variable("c", "factor that depends on the slab alone", "", 1e13),
    Variable("M", "damage: the share of the life that is used", "", 0.5, r"\Omega"),
    Variable("x", "passes so far", "", 5e4),
    Variable("n_1", "passes of the first load", "", 1e5),
    Variable("n_2", "passes of the second load", "", 2e4),
    Variable("N_1", "life under the first load alone", "", 1e6),
    Variable("N_2", "life under the second load alone", "", 5e4),
    Variable("F_1", "equivalence factor of the first load", "", 5),
    Variable("F_2", "equivalence factor of the second load", "", 100),
)
KIP = factor("kip", "kN")
# By the number of axles, the lightest and heaviest groups that ran in the Road Test, in kN. It had no tridem.
TESTED_LOADS = {1: (2 * KIP, 30 * KIP), 2: (24 * KIP, 48 * KIP)}
KIP_INCH = Units("kip", "in")

GROWTH = Formula(S, "G = ((1 + r)**n - 1)/r", "Growth factor", FIRST_PRINCIPLES)
NO_GROWTH = Formula(S, "G = n", "Growth factor", FIRST_PRINCIPLES)
PASSES = Definition(S, "n_i = 365*f_d*f_l*G*q", "Passes in the design lane")
DESIGN_AXLES = Definition(S, "W = 365*f_d*f_l*G*w", "Design axles")
DAMAGE = Definition(S, "d_i = n_i/N_i", "Damage by one class of load")
LINEAR_DAMAGE = Formula(
    S,
    "M = integrate(1/N_1, x, 0, n_1) + integrate(1/N_2, x, n_1, n_1 + n_2)",
    "Miner's hypothesis: a pass uses the same share of the life, whatever came before it",
    CUSTOM,
)
MINER = Formula(S, "M = n_1/N_1 + n_2/N_2", "Miner's sum", CUSTOM)
EQUIVALENCE = Definition(S, "F = N_s/N_i", "Equivalence factor")
MIXED_TRAFFIC = Formula(S, "W = n_1*F_1 + n_2*F_2", "Standard axles that do the same damage", CUSTOM)

FOURTH_POWER = Formula(S, "F = m*(L/(m*L_s))**4", "Equivalence factor, by the fourth power", CUSTOM)

# The Road Test's fits add the number of axles to the load, which must therefore be a bare number of kip.
IN_KIP = Definition(S, "L_x = L/L_kip", "The load in kip")
# The source prints the logarithm of each side.
FLEXIBLE_LIFE = Formula(
    S,
    "N_i = 10**5.93*(SN + 1)**9.36*m**4.33/(L_x + m)**4.79*10**(g/beta)",
    "The Road Test's performance equation for asphalt",
    ROAD_TEST,
    fitted_in=KIP_INCH,
)
FLEXIBLE_STANDARD_LIFE = Formula(
    S,
    "N_s = 10**5.93*(SN + 1)**9.36/19**4.79*10**(g/beta_18)",
    "Life of asphalt under the standard axle",
    ROAD_TEST,
    fitted_in=KIP_INCH,
)
FLEXIBLE_LOSS = Definition(S, "g = log10((4.2 - p_t)/2.7)", "Serviceability lost")
FLEXIBLE_SHAPE = Formula(
    S,
    "beta = 0.4 + 0.081*(L_x + m)**3.23/((SN + 1)**5.19*m**3.23)",
    "Shape of the curve under this load",
    GUIDE,
    fitted_in=KIP_INCH,
)
FLEXIBLE_STANDARD_SHAPE = Formula(
    S, "beta_18 = 0.4 + 0.081*19**3.23/(SN + 1)**5.19", "Shape of the curve under 18 kip", GUIDE, fitted_in=KIP_INCH
)
FLEXIBLE_FACTOR = Formula(
    S,
    "F = ((L_x + m)/19)**4.79/m**4.33*10**(g/beta_18 - g/beta)",
    "Equivalence factor on asphalt",
    GUIDE,
    fitted_in=KIP_INCH,
)
# No source at hand prints this one. It is the form that the Guide's factor implies; the slab's own c cancels.
RIGID_LIFE = Formula(
    S,
    "N_i = c*m**3.28/(L_x + m)**4.62*10**(g/beta)",
    "The performance equation for concrete, in the form that the Guide's factor implies",
    INFERRED,
    fitted_in=KIP_INCH,
)
RIGID_STANDARD_LIFE = Formula(
    S, "N_s = c/19**4.62*10**(g/beta_18)", "Life of concrete under the standard axle", INFERRED, fitted_in=KIP_INCH
)
RIGID_LOSS = Definition(S, "g = log10((4.5 - p_t)/3)", "Serviceability lost")
RIGID_SHAPE = Formula(
    S,
    "beta = 1 + 3.63*(L_x + m)**5.2/((D + 1)**8.46*m**3.52)",
    "Shape of the curve under this load",
    GUIDE,
    fitted_in=KIP_INCH,
)
RIGID_STANDARD_SHAPE = Formula(
    S, "beta_18 = 1 + 3.63*19**5.2/(D + 1)**8.46", "Shape of the curve under 18 kip", GUIDE, fitted_in=KIP_INCH
)
RIGID_FACTOR = Formula(
    S,
    "F = ((L_x + m)/19)**4.62/m**3.28*10**(g/beta_18 - g/beta)",
    "Equivalence factor on concrete",
    GUIDE,
    fitted_in=KIP_INCH,
)

# Each method's formulas in the order of working. The last gives F.
METHODS: dict[str, tuple[Formula, ...]] = {
    "fourth-power": (FOURTH_POWER,),
    "aashto-flexible": (FLEXIBLE_LOSS, FLEXIBLE_STANDARD_SHAPE, IN_KIP, FLEXIBLE_SHAPE, FLEXIBLE_FACTOR),
    "aashto-rigid": (RIGID_LOSS, RIGID_STANDARD_SHAPE, IN_KIP, RIGID_SHAPE, RIGID_FACTOR),
}


def equivalence_factor(method: str, values: Mapping[str, Any] | None = None, /, **more: Any) -> Any:
    """F from numbers or arrays: L and m, with L_s, or p_t and SN, or p_t and D, as the method needs."""
    return with_definitions({"L_kip": KIP, **(values or {}), **more}, METHODS[method])["F"]


def miners_sum(counts: ArrayLike, lives: ArrayLike) -> float:
    """`MINER` for any number of classes. One whose life is unlimited, given as infinity, adds nothing."""
    return float(np.sum(DAMAGE.evaluate(n_i=np.asarray(counts, float), N_i=np.asarray(lives, float))))
