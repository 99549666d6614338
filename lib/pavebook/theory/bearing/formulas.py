"""Bearing capacity and the plate test, in kN and m."""

import math

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES as STATICS
from ...core.symbols import Symbols, Variable
from .. import sources
from ..sources import AFTER_SPECIFICATION, PLATE_PAPER, SPECIFICATION

__all__ = [
    "CLIPPED_COHESION", "CLIPPED_COHESION_SIZE", "COHESION_FACTOR", "COHESION_SIZE", "HANSEN", "MEYERHOF",
    "OVERBURDEN_FACTOR", "PAIR_FACTOR", "PAIR_INTERCEPT", "PLATE_COHESION", "PLATE_LOAD", "PLATE_PRESSURE", "VESIC",
    "S",
]  # fmt: skip

# The examples agree with each other, so that an exact step leaves a value unchanged.
_PHI = math.radians(41)
_K_P = (1 + math.sin(_PHI)) / (1 - math.sin(_PHI))
_N_Q = _K_P * math.exp(math.pi * math.tan(_PHI))
_N_C = (_N_Q - 1) / math.tan(_PHI)
_S_C, _S_GAMMA = (3.9 / 10) ** (-1 / 3), 0.3 ** (-1 / 3)
_PRESSURE = 1.3 * 3.9 * _N_C * _S_C + 0.3 * 0.3 * 14.87 * 94.64 * _S_GAMMA

GROUND = (
    Variable("c", "cohesion of the ground", "kPa", 3.9),
    Variable("phi", "friction angle of the ground", "rad", _PHI),
    Variable("gamma", "unit weight of the ground", "kN/m^3", 14.87, r"\gamma_{1}"),
    Variable("N_c", "bearing capacity factor for cohesion", "", _N_C),
    Variable("N_q", "bearing capacity factor for overburden", "", _N_Q),
    Variable("N_gamma", "bearing capacity factor for self-weight", "", 94.64),
    Variable("c_0", "reference stress of the size factors", "kPa", 10),
    Variable("B_0", "reference width of the size factors", "m", 1),
    Variable("S_c", "size factor for cohesion", "", _S_C, r"S_{\mathrm{coh}}"),
    Variable("S_gamma", "size factor for self-weight", "", _S_GAMMA),
    Variable("K_p", "passive coefficient", "", _K_P),
    Variable("q_u", "ultimate bearing pressure", "kPa", 780),
)

# The plate test. The examples are the site of the two-size plate paper.
S = Symbols(
    *GROUND,
    Variable("B", "plate diameter", "m", 0.3, circular=True),
    Variable("B_1", "diameter of the smaller plate", "m", 0.3, circular=True),
    Variable("B_2", "diameter of the larger plate", "m", 0.4, circular=True),
    Variable("q_1", "ultimate pressure of the smaller plate", "kPa", 780, "q_{u1}"),
    Variable("q_2", "ultimate pressure of the larger plate", "kPa", 820, "q_{u2}"),
    Variable("q_c", "part of the ultimate pressure that is due to cohesion", "kPa", 591),
    Variable("Q_u", "ultimate load on the plate", "kN", _PRESSURE * math.pi * 0.3**2 / 4),
    Variable("c_1", "unit stress, 1 kPa", "kPa", 1, r"c_{\mathrm{unit}}"),
    Variable("u", "cohesion in kPa to the power 2/3", "", 2.5, "u_{c}"),
    Variable("omega", "angle through the fan", "rad", 0.8, r"\omega_{r}"),
    Variable("epsilon", "possible error of each reading", "percent", 1, "e_{q}"),
)


OVERBURDEN_FACTOR = Formula(
    S, "N_q = (1 + sin(phi))/(1 - sin(phi))*exp(pi*tan(phi))", "Bearing capacity factor for overburden", STATICS
)
COHESION_FACTOR = Formula(
    S, "N_c = (N_q - 1)/tan(phi) if N_q > 1 else 2 + pi", "Bearing capacity factor for cohesion", STATICS
)
HANSEN = Formula(S, "N_gamma = 1.5*(N_q - 1)*tan(phi)", "Hansen's factor for self-weight", sources.HANSEN)
MEYERHOF = Formula(S, "N_gamma = (N_q - 1)*tan(1.4*phi)", "Meyerhof's factor for self-weight", sources.MEYERHOF)
VESIC = Formula(S, "N_gamma = 2*(N_q + 1)*tan(phi)", "Vesić's factor for self-weight", sources.VESIC)
PLATE_PRESSURE = Formula(
    S,
    "q_u = 1.3*c*N_c*(c/c_0)**(-1/3) + 0.3*B*gamma*N_gamma*(B/B_0)**(-1/3)",
    "Ultimate pressure of a circular plate",
    SPECIFICATION.at("eq. 1"),
)
PAIR_FACTOR = Formula(
    S,
    "N_gamma = (q_2 - q_1)/(0.3*gamma*B_0*((B_2/B_0)**(2/3) - (B_1/B_0)**(2/3)))",
    "Bearing capacity factor for self-weight",
    PLATE_PAPER.at("eq. 3"),
)
PAIR_INTERCEPT = Formula(
    S,
    "q_c = (q_1*B_2**(2/3) - q_2*B_1**(2/3))/(B_2**(2/3) - B_1**(2/3))",
    "Pressure carried by cohesion",
    PLATE_PAPER.at("eq. 4"),
)
PLATE_COHESION = Formula(S, "c = c_0*(q_c/(1.3*N_c*c_0))**(3/2)", "Cohesion", PLATE_PAPER.at("eq. 4, corrected"))
CLIPPED_COHESION = Formula(S, "c = q_c/(1.3*N_c*S_c)", "Cohesion", AFTER_SPECIFICATION)
COHESION_SIZE = Formula(S, "S_c = (c/c_0)**(-1/3)", "Size factor for cohesion", SPECIFICATION)
CLIPPED_COHESION_SIZE = Formula(S, "S_c = min(max(c/c_0, 1), 10)**(-1/3)", COHESION_SIZE.title, AFTER_SPECIFICATION)
PLATE_LOAD = Definition(S, "q_u = Q_u/(pi*B**2/4)", "Ultimate pressure", STATICS)
