"""The exercises of the lesson on the catalogue, traffic and temperature."""

from ..core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ..solvers import influence
from ..solvers.influence import Train
from ..theory.heat import formulas as f
from ..theory.heat.formulas import S as HEAT_SYMBOLS
from ..theory.subgrade import formulas as subgrade_formulas
from ..theory.subgrade.formulas import S
from ..theory.traffic.formulas import S as TRAFFIC_SYMBOLS

CATALOGUE = (
    NumberProblem(
        S,
        "A 0.3 m plate shows a modulus of subgrade reaction of @k_0. Find the modulus under a footing @B_f by @L_f.",
        {"k_0": ("90 MPa/m", 30), "B_f": ("3 m", 1), "L_f": ("8 m", 2), "B_0": "0.3 m"},
        [subgrade_formulas.LOADED_WIDTH, subgrade_formulas.VERTICAL_MODULUS],
        "First find the side of the square with the same area.",
        "The plate's own value would make the ground several times too stiff.",
        [Slip("That takes the short side as the loaded width. Use the square of equal area.", {"B_V": "B_f"})],
    ),
    ExpressionProblem(
        TRAFFIC_SYMBOLS,
        "Two equal axles `P`, a distance `s` apart, cross a long span `L`. Write the greatest moment.",
        "P*(L - s/2)**2/(2*L)",
        "The resultant is $2P$, at $s/2$ from either axle. Take the left one as critical, so that $M_b = 0$.",
        "Put $R = 2P$ and $c = s/2$ into $R(L - c)^2/4L$. Once $s$ exceeds $0.586L$, one axle alone gives more.",
        slips=[Slip("The resultant is only half the spacing from the axle.", {"s/2": "s"})],
    ),
    NumberProblem(
        TRAFFIC_SYMBOLS,
        "Three axles of @P each, @s apart, cross a simple span of @L. Find the greatest shear.",
        {"P": ("100 kN", 20), "s": ("3 m", 1), "L": ("16 m", 4)},
        [
            Solved(
                TRAFFIC_SYMBOLS.V,
                "Stand an end axle just inside a support. The ordinates are 1, $1 - s/L$ and $1 - 2s/L$, so",
                lambda v: influence.greatest_reaction(v["L"], Train.of([v["P"]] * 3, [v["s"]] * 2)).value,
            )
        ],
        "The influence line for the reaction falls straight from 1 at the support to 0 at the other.",
    ),
    NumberProblem(
        HEAT_SYMBOLS,
        "The surface of a deep concrete mass swings daily with an amplitude of @A_0. With $\\lambda$ = @lam, "
        "$\\rho$ = @rho and $c_p$ = @c_p, find the amplitude at a depth of @z.",
        {
            "A_0": ("12 °C", 3),
            "lam": ("2 W/m/K", 0.4),
            "rho": "2350 kg/m^3",
            "c_p": "950 J/kg/K",
            "z": ("250 mm", 50),
            "omega": f"{f.DAILY:.5g} 1/s",
        },
        [f.DIFFUSIVITY, f.DAMPING_DEPTH, f.AMPLITUDE],
        "$\\omega$ is $2\\pi$ over the 86,400 seconds of a day.",
        "The underside of a road slab feels only a small part of the day.",
        [Slip("The damping depth has a 2 under the root.", {"2*kappa": "kappa"})],
    ),
    NumberProblem(
        HEAT_SYMBOLS,
        "At the underside of a slab, far from its edges, the self-balancing part of the temperature is @T_n. With "
        "$E$ = @E, $\\mu$ = @mu and $\\alpha$ = @alpha, find the stress that it causes, tension positive.",
        {"T_n": ("2.5 °C", 1), "E": ("30000 MPa", 4000), "mu": "0.15", "alpha": "1e-5 /°C"},
        [f.SELF_STRESS],
        "That fibre wants to be longer than a plane section allows, in both directions.",
        "By day this compression relieves the underside, where curling and the wheel both pull.",
        [Slip("That is for a beam. A slab is held in both directions.", {"1 - mu": "1"})],
    ),
)
