"""A narrow beam on springs, per unit width, in kN and m. Depth and deflection are downward, and sagging is positive."""

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable

__all__ = ["DECAY_RATE", "SECTION_STIFFNESS", "S"]

S = Symbols(
    Variable("t", "thickness of the beam", "m", 0.24, "h"),
    Variable("E", "elastic modulus of the beam", "kPa", 35e6),
    Variable("EI", "bending stiffness per unit width", "kN*m", 40_320, "EI"),
    Variable("k", "modulus of the springs", "kN/m^3", 70_000, "K"),
    Variable("F", "point load per unit width", "kN/m", 100),
    Variable("P", "thrust per unit width", "kN/m", 1000, "P_{n}"),
    Variable("beta", "rate at which a deflection dies away along the beam", "1/m", (70_000 / (4 * 40_320)) ** 0.25),
    Variable("A", "amplitude of a wave", "m", 0.001),
    Variable("x", "distance along the beam", "m", 0.5),
    Variable("z", "depth below the middle of the beam", "m", 0.06, positive=False),
    Variable("w", "deflection", "m", of="x"),
    Variable("u", "movement of a fibre along the beam", "m", of="x z"),
    Variable("eps", "strain of a fibre", "", latex=r"\varepsilon", of="x z"),
    Variable("sigma", "tensile stress in a fibre", "kPa", of="x z"),
    Variable("M", "bending moment per unit width", "kN*m/m", of="x"),
    Variable("V", "vertical force on a section, per unit width", "kN/m", of="x"),
    Variable("p", "upward pressure of the springs", "kPa", of="x"),
)

SECTION_STIFFNESS = Definition(S, "EI = integrate(E*z**2, z, -t/2, t/2)", "Bending stiffness", FIRST_PRINCIPLES)
DECAY_RATE = Formula(S, "beta = root(k/(4*EI), 4)", "Rate of decay along a beam on springs", FIRST_PRINCIPLES)
