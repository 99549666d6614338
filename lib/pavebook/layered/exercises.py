"""The exercises of the lessons on elastic layers."""

from ..core.formula import Formula
from ..core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ..solvers.layered.solver import layers, solve
from ..theory.layered import formulas as f
from ..theory.layered.formulas import S

DISC = {"q": ("700 kPa", 100), "a": ("150 mm", 30)}
SLAB = {"h": ("300 mm", 50), "E": ("32000 MPa", 4000), "nu": "0.15", "E_s": ("200 MPa", 80), "nu_s": "0.35"}
ON_SLAB = "a slab with $h$ = @h, $E$ = @E and $\\nu$ = @nu, on a base with $E_s$ = @E_s and $\\nu_s$ = @nu_s"

BURMISTER = (
    NumberProblem(
        S,
        "A pressure of @q acts on a circle of radius @a on uniform ground. Find the vertical pressure @z below its "
        "centre.",
        DISC | {"z": ("400 mm", 100)},
        [f.AXIAL_PRESSURE],
        "You do not need the modulus.",
    ),
    ExpressionProblem(
        S,
        "Far below the disc it acts as a point load $P$. Write the vertical pressure on the axis in terms of `P` and "
        "`z`.",
        "3*P/(2*pi*z**2)",
        "On the axis, $R = z$ in Boussinesq's $3Pz^3/2\\pi R^5$.",
        "The pressure falls with the square of depth, as the area that carries it grows.",
    ),
    NumberProblem(
        S,
        "A pressure of @q acts on a circle of radius @a. A layer @h thick with a modulus of @E_1 is bonded to a "
        "subgrade "
        "of @E_n, and both have $\\nu$ = 0.35. Use `solve` to find the deflection at the centre.",
        DISC | {"h": ("200 mm", 50), "E_1": ("3000 MPa", 1000), "E_n": ("60 MPa", 20)},
        [
            Formula(S, "P = q*pi*a**2", "Load"),
            Solved(
                S.w,
                "`solve(layers([h], [E_1, E_n], 0.35), [0, 0, P, a], 0).deflection` gives",
                lambda v: solve(layers([v["h"]], [v["E_1"], v["E_n"]], 0.35), [0, 0, v["P"], v["a"]], 0).deflection,
            ),
        ],
        "A wheel is given by its load, not its pressure. Work in N and mm.",
    ),
)
SPREAD = (
    NumberProblem(S, f"Find $l_s$ for {ON_SLAB}.", SLAB, [f.RADIUS], "This is a cube root, not a fourth root."),
    NumberProblem(
        S,
        f"A load of @P on a radius of @a stands on {ON_SLAB}. Find the pressure on the base under it.",
        SLAB | {"P": ("200 kN", 50), "a": ("220 mm", 40)},
        [f.RADIUS, f.RELATIVE_RADIUS, f.BASE_PRESSURE],
        "Find $l_s$, then use eq. 3.4.1.",
    ),
    ExpressionProblem(
        S,
        "The base carries 77% of the load within $2l_s$. Write the mean pressure on that circle in terms of `P` and "
        "`l_s`.",
        "0.77*P/(4*pi*l_s**2)",
        "Divide the force by the area.",
        "This is $0.061P/l_s^2$, about a third of the peak.",
    ),
)
SETTLEMENT = (
    NumberProblem(
        S,
        "A layer @H thick has $E$ = @E_m and $\\nu$ = @nu_m. Below it $E$ = @E_n and $\\nu$ = @nu_n. Find its "
        "equivalent thickness.",
        {"H": ("1.5 m", 0.5), "E_m": ("150 MPa", 50), "nu_m": "0.3", "E_n": ("12 MPa", 4), "nu_n": "0.4"},
        [f.EQUIVALENT_THICKNESS],
        "Keep the bending stiffness the same.",
        slips=[
            Slip("The stiffer layer must become thicker: the moduli are upside down.", {"E_m": "E_n", "E_n": "E_m"})
        ],
    ),
    ExpressionProblem(
        S,
        "Simplify the circle's $K$ for incompressible soil, $\\nu = 1/2$, in terms of `n`.",
        "3/(4*sqrt(1 + n**2))",
        "The two brackets become a difference and a sum of the same two terms.",
        "Their product is $(1 + n^2 - n^2)/\\sqrt{1 + n^2}$, and $1 - \\nu^2$ is 3/4.",
    ),
    NumberProblem(
        S,
        "A tank of radius @a presses with @q on a layer @H thick with a modulus of @E_1, over deep clay of @E_n. "
        "Both are incompressible. Find the settlement by Barber's formula.",
        {"a": ("3 m", 1), "q": ("90 kPa", 30), "H": ("2 m", 0.5), "E_1": ("160 MPa", 50), "E_n": ("8 MPa", 2)},
        [f.BARBER_SETTLEMENT],
        "The clay alone would settle by $1.5qa/E_n$. The bracket reduces that.",
    ),
)
BASIN = (
    NumberProblem(
        S,
        "Under a load of @P, a sensor @rho away reads @w. Estimate the subgrade's modulus, with $\\nu$ = @nu.",
        {"P": ("50 kN", 10), "rho": "1800 mm", "w": ("0.060 mm", 0.02), "nu": "0.35"},
        [Formula(S, "E = P*(1 - nu**2)/(pi*rho*w)", "Surface modulus far from the load")],
        "So far away the plate is a point load, and the pavement hardly matters.",
    ),
    NumberProblem(
        S,
        "A plate of radius @a presses with @q and sinks by @w. What uniform ground, with $\\nu$ = @nu, would do the "
        "same?",
        DISC | {"w": ("0.45 mm", 0.15), "nu": "0.35"},
        [Formula(S, "E = 2*(1 - nu**2)*q*a/w", "Surface modulus under the plate")],
        "Turn round the formula for the deflection under a disc.",
        "This is a blend of all the layers, and belongs to none of them.",
    ),
    ExpressionProblem(
        S,
        "A basin fixes only the bending stiffness of the top layer. It was fitted with `E_1` and a thickness `h`, "
        "but a "
        "core shows the thickness to be `H`. Write the corrected modulus.",
        "E_1*(h/H)**3",
        "Keep $Eh^3$ the same.",
        "So 10% on the thickness is about 30% on the modulus.",
    ),
)
