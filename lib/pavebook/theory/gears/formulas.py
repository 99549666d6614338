"""From an aircraft's mass to the load on one wheel, and how two wheels add. In kg, N and mm, with a 737-800."""

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..layered import formulas as layered
from ..westergaard import formulas as westergaard
from ..westergaard.formulas import CONTACT_RADIUS

__all__ = ["BALANCE", "CONTACT_RADIUS", "EQUIVALENT_LOAD", "GRAVITY", "LEG_SHARE", "TWO_WHEELS", "WHEEL_LOAD", "S"]

GRAVITY = 9.80665  # N/kg

S = Symbols(
    Variable("m_a", "mass of the aircraft", "kg", 79_333),
    Variable("f_m", "share of the weight on one main leg", "", 0.4664),
    Variable("F_m", "force on one main leg", "N", 0.4664 * 79_333 * GRAVITY),
    Variable("L_b", "wheelbase, from the nose leg to the main legs", "mm", 15_000),
    Variable("x_g", "distance from the nose leg to the centre of gravity", "mm", 2 * 0.4664 * 15_000),
    Variable("n_w", "number of wheels on a main leg", "", 2),
    Variable("g", "acceleration of gravity", "N/kg", GRAVITY),
    Variable("s_m", "track of the main legs, centre to centre", "mm", 5715, r"s_{\mathrm{leg}}"),
    Variable("q", "tyre pressure", "MPa", 1.41),
    Variable("s", "spacing of two wheels", "mm", 863.6),
    Variable("sigma_1", "vertical pressure under a wheel that is alone", "MPa", 0.962, r"\sigma_{z,1}"),
    Variable("sigma_2", "vertical pressure under one wheel of a pair", "MPa", 0.966, r"\sigma_{z,2}"),
    Variable("P_e", "load of the single wheel that gives the same pressure", "N", 182_100),
    westergaard.S.P,
    westergaard.S.r,
    layered.S.z,
)

LEG_SHARE = Definition(S, "f_m = F_m/(m_a*g)", "Share of the weight on one main leg", FIRST_PRINCIPLES)
BALANCE = Formula(S, "f_m = x_g/(2*L_b)", "Share of one main leg, from the centre of gravity", FIRST_PRINCIPLES)
WHEEL_LOAD = Formula(S, "P = f_m*m_a*g/n_w", "Wheel load", FIRST_PRINCIPLES)

EQUIVALENT_LOAD = Definition(S, "P_e = P*sigma_2/sigma_1", "Equivalent single wheel load", FIRST_PRINCIPLES)
TWO_WHEELS = Formula(
    S, "P_e = P*(1 + 1/(1 + (s/z)**2)**(5/2))", "Single wheel equivalent to a pair, at a depth", FIRST_PRINCIPLES
)
