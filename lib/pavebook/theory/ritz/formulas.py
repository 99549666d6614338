"""Ritz's method on the beam of `beams`, per unit width and in kN and m; and two corner formulas in N and mm."""

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..beams.formulas import S as BEAM
from ..sources import IOANNIDES
from ..westergaard.formulas import S as SLAB

__all__ = [
    "BEAM_TRANSFER", "BEST_REACH", "DEFLECTION_TRANSFER", "END_STIFFNESS", "FITTED_CORNER_DEFLECTION",
    "FITTED_CORNER_STRESS", "HUMP", "HUMP_DEPTH", "LOADED_STRESS", "STRESS_TRANSFER", "S",
]  # fmt: skip

_ENERGY, _DENSITY = "kN*m/m", "kN*m/m^2"

S = Symbols(
    *(BEAM[name] for name in ("t", "E", "EI", "k", "F", "beta", "x", "z", "w", "eps", "sigma", "M", "V")),
    Variable("q", "pressure on the springs", "kPa", 6),
    Variable("s", "deflection reached so far", "m", 0.0005),
    Variable("A", "depth of the trial shape", "m", 0.0005, positive=False),
    Variable("B", "depth of a second trial shape", "m", 0.0001, positive=False),
    Variable("a", "reach of the trial shape, each way", "m", 2.7, "a_{h}"),
    Variable("w_h", "deflection of one hump", "m", 0.00046, positive=False),
    Variable("v", "a change to the true deflection", "m", of="x"),
    Variable("U_s", "energy in the springs, per unit area", _DENSITY, 0.00875),
    Variable("U_b", "energy of bending, per unit area", _DENSITY, of="x"),
    Variable("dU", "gain in stored energy, per unit area", _DENSITY, latex=r"\Delta U", of="x"),
    Variable("U", "total energy per unit area", _DENSITY, 0.006, positive=False),
    Variable("Pi", "total energy per unit width", _ENERGY, -0.026, r"\Pi", positive=False),
    Variable("k_e", "stiffness of a beam's end, per unit width", "kPa", 43_000),
    Variable("k_j", "stiffness of the joint, per unit length", "kPa", 400_000),
    Variable("w_1", "deflection of the loaded side", "m", 0.0012, "w_{l}"),
    Variable("w_2", "deflection of the other side", "m", 0.0011, "w_{u}"),
    Variable("T_w", "load transfer in deflection", "", 0.9, r"\mathit{LTE}"),
    Variable("T_s", "load transfer in stress", "", 0.25, r"\mathit{LTE}_{\sigma}"),
    Variable("sigma_f", "stress at a free edge", "MPa", 2, r"\sigma_{e}"),
    Variable("sigma_j", "stress that the joint's shear causes", "MPa", 0.4),
    Variable("sigma_1", "stress on the loaded side", "MPa", 1.6, r"\sigma_{l}"),
    Variable("sigma_2", "stress on the other side", "MPa", 0.4, r"\sigma_{u}"),
)

HUMP = Definition(S, "w_h = A/2*(1 + cos(pi*x/a))", "A trial shape, within its reach", FIRST_PRINCIPLES)
BEST_REACH = Formula(S, "a = pi*root(EI/k, 4)", "Best reach of one hump", FIRST_PRINCIPLES)
HUMP_DEPTH = Formula(S, "A = 4*F/(pi**4*EI/a**3 + 3*k*a)", "Best depth of one hump", FIRST_PRINCIPLES)

END_STIFFNESS = Formula(S, "k_e = k/(2*beta)", "Stiffness of the end of a long beam", FIRST_PRINCIPLES)
DEFLECTION_TRANSFER = Definition(S, "T_w = w_2/w_1", "Load transfer in deflection", FIRST_PRINCIPLES)
STRESS_TRANSFER = Definition(S, "T_s = sigma_2/sigma_1", "Load transfer in stress", FIRST_PRINCIPLES)
BEAM_TRANSFER = Formula(S, "T_w = k_j/(k_j + k_e)", "Load transfer between two beams", FIRST_PRINCIPLES)
LOADED_STRESS = Formula(S, "sigma_1 = sigma_f/(1 + T_s)", "Stress on the loaded side of a joint", FIRST_PRINCIPLES)

# Fits to finite elements, for a square print of the same area as the circle: its side is 1.772 r.
FITTED_CORNER_STRESS = Formula(
    SLAB, "sigma_c = 3*P/h**2*(1 - (1.772*r/l)**0.72)", "Corner stress, fitted to finite elements", IOANNIDES
)
FITTED_CORNER_DEFLECTION = Formula(
    SLAB, "w_c = P/(K*l**2)*(1.205 - 0.69*(1.772*r/l))", "Corner deflection, fitted to finite elements", IOANNIDES
)
