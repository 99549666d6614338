"""Inertia and water pressure in an earthquake, in kN, t, m and s."""

import math

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..impact.formulas import S as IMPACT_SYMBOLS
from ..sources import WESTERGAARD_DAMS

__all__ = [
    "INERTIA", "INERTIA_MOMENT", "PSEUDO_ACCELERATION", "SPECTRAL_FORCE", "STILL_WATER_FORCE", "TOTAL_FORCE",
    "TOTAL_MOMENT", "WATER_ARM", "WATER_FORCE", "WATER_PRESSURE", "S",
]  # fmt: skip

S = Symbols(
    *(IMPACT_SYMBOLS[name] for name in ("g", "m", "B", "P_a")),
    Variable("k_h", "horizontal seismic coefficient", "", 0.2),
    Variable("W", "weight of the structure", "kN", 5000, "W_{t}"),
    Variable("h_G", "height of the centre of gravity above the base", "m", 4),
    Variable("F_i", "inertia force", "kN", 1000),
    Variable("M_i", "moment of the inertia force about the base", "kN*m", 4000),
    Variable("gamma_w", "unit weight of the water", "kN/m^3", 9.81),
    Variable("H_w", "depth of the water", "m", 8),
    Variable("y", "depth below the surface", "m", 4, "z"),
    Variable("p_w", "hydrodynamic pressure", "kPa", 10),
    Variable("F_w", "hydrodynamic force per unit width", "kN/m", 73, r"F_{\mathrm{dyn}}"),
    Variable("h_w", "height of the hydrodynamic force above the base", "m", 3.2, r"h_{\mathrm{dyn}}"),
    Variable("F_0", "hydrostatic force per unit width", "kN/m", 314),
    Variable("F_t", "horizontal force that the earthquake adds", "kN", 1700),
    Variable("M_t", "moment that the earthquake adds about the base", "kN*m", 6300),
    Variable("T", "natural period of the structure", "s", 0.5, "T_{p}"),
    Variable("zeta", "damping ratio", "", 0.05),
    Variable("K", "lateral stiffness", "kN/m", IMPACT_SYMBOLS.m.example * (2 * math.pi / 0.5) ** 2, "K_{l}"),
    Variable("a_g", "peak ground acceleration", "m/s^2", 3),
    Variable("v_g", "peak ground velocity", "m/s", 0.3),
    Variable("S_d", "peak displacement relative to the ground", "m", 0.04),
    Variable("S_v", "peak velocity relative to the ground", "m/s", 0.5),
    Variable("S_a", "peak absolute acceleration", "m/s^2", 6.3),
    Variable("S_pa", "pseudo-acceleration", "m/s^2", 6.3),
    Variable("F_e", "elastic force from the record", "kN", 3200, r"F_{\mathrm{el}}"),
)

INERTIA = Formula(S, "F_i = k_h*W", "Inertia force", FIRST_PRINCIPLES)
INERTIA_MOMENT = Formula(S, "M_i = F_i*h_G", "Moment of the inertia force about the base", FIRST_PRINCIPLES)
WATER_PRESSURE = Formula(
    S,
    "p_w = 7/8*k_h*gamma_w*sqrt(H_w*y)",
    "Hydrodynamic pressure",
    WESTERGAARD_DAMS,
    valid=[Range("y/H_w", high=1, beyond="that is below the bed")],
)
WATER_FORCE = Formula(S, "F_w = 7/12*k_h*gamma_w*H_w**2", "Hydrodynamic force per unit width", WESTERGAARD_DAMS)
WATER_ARM = Formula(S, "h_w = 2/5*H_w", "Height of the hydrodynamic force above the base", WESTERGAARD_DAMS)
STILL_WATER_FORCE = Formula(S, "F_0 = gamma_w*H_w**2/2", "Hydrostatic force per unit width", FIRST_PRINCIPLES)
TOTAL_FORCE = Definition(S, "F_t = F_i + F_w*B", "Horizontal force that the earthquake adds", FIRST_PRINCIPLES)
TOTAL_MOMENT = Definition(
    S, "M_t = M_i + F_w*B*h_w", "Moment that the earthquake adds about the base", FIRST_PRINCIPLES
)
PSEUDO_ACCELERATION = Definition(S, "S_pa = (2*pi/T)**2*S_d", "Pseudo-acceleration", FIRST_PRINCIPLES)
SPECTRAL_FORCE = Formula(S, "F_e = W*S_pa/g", "Elastic force from the record", FIRST_PRINCIPLES)
