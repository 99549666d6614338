"""The exercises of the lessons on the ground."""

from ..core.problem import ExpressionProblem, NumberProblem, Slip, Solved
from ..theory.bearing import factors
from ..theory.bearing import formulas as f
from ..theory.bearing.formulas import S
from ..theory.earth_pressure import formulas as earth_pressure_formulas
from ..theory.earth_pressure.formulas import S as EARTH_PRESSURE_SYMBOLS
from ..theory.knock_off import formulas as knock_off_formulas
from ..theory.knock_off.formulas import S as KNOCK_OFF_SYMBOLS
from ..theory.walls import formulas as walls_formulas
from ..theory.walls.formulas import S as WALLS_SYMBOLS

_PLATES = {"gamma": ("17 kN/m^3", 1), "B_1": "0.3 m", "B_2": "0.6 m", "q_1": ("500 kPa", 15), "q_2": ("580 kPa", 15)}
_TESTED = "On ground that weighs @gamma, plates of @B_1 and @B_2 fail at @q_1 and @q_2."

BEARING = (
    NumberProblem(
        S,
        "Find $N_c$ for a friction angle of @phi.",
        {"phi": ("32 deg", 5)},
        [f.OVERBURDEN_FACTOR, f.COHESION_FACTOR],
        "Find $N_q$ first. The exponent is $\\pi\\tan\\phi$.",
        "Clay with no friction has 5.14. Friction multiplies the worth of the same cohesion several times.",
        [Slip("That is $N_q/\\tan\\phi$. Take 1 off $N_q$ first.", {"N_q - 1": "N_q"})],
    ),
    NumberProblem(
        S,
        f"{_TESTED} Find $N_\\gamma$, with $B_0$ = @B_0.",
        _PLATES | {"B_0": "1 m"},
        [f.PAIR_FACTOR],
        "Subtract one plate's eq. 1 from the other's. The size factor turns $B$ into $B^{2/3}$.",
        slips=[Slip("That leaves out the size factor.", {"2/3": "1"})],
    ),
    NumberProblem(
        S,
        f"{_TESTED} Find the cohesion, with $B_0$ = @B_0 and $c_0$ = @c_0. For the friction angle use "
        "`factors.friction_angle`, which returns radians.",
        _PLATES | {"B_0": "1 m", "c_0": "10 kPa"},
        [
            f.PAIR_FACTOR,
            Solved(S.phi, "The exact factor has this value at", lambda v: factors.friction_angle(v["N_gamma"])),
            f.OVERBURDEN_FACTOR,
            f.COHESION_FACTOR,
            f.PAIR_INTERCEPT,
            f.PLATE_COHESION,
        ],
        "Go from $N_\\gamma$ to $\\phi$ to $N_c$, and then use eq. 4 with 2.8.",
        slips=[Slip("That is what the misprinted 1.2 gives.", {"1.3": "1.2/10**(1/3)"})],
    ),
    ExpressionProblem(
        S,
        "The larger plate's reading is 1% too high. By what percentage is $N_\\gamma$ too high? Use `q_1` and `q_2`.",
        "q_2/(q_2 - q_1)",
        "$N_\\gamma$ is proportional to the difference of the readings.",
        "The difference grows by $0.01\\,q_{u2}$. For 780 and 820 kPa that is 20.5% of it.",
    ),
)

_FILL = {"H": ("5 m", 1), "gamma": ("18 kN/m^3", 1), "phi": ("32 deg", 3)}
WALLS = (
    NumberProblem(
        EARTH_PRESSURE_SYMBOLS,
        "A smooth vertical wall @H high holds level sand of @gamma with $\\phi$ = @phi, under a surcharge of @q_e. "
        "Find the active thrust.",
        _FILL | {"q_e": ("12 kPa", 5)},
        [earth_pressure_formulas.RANKINE_ACTIVE, earth_pressure_formulas.ACTIVE_THRUST],
        "The soil gives a triangle of pressure and the surcharge a rectangle.",
        slips=[Slip("That is the passive resistance.", {"deg(45) - phi/2": "deg(45) + phi/2"})],
    ),
    ExpressionProblem(
        EARTH_PRESSURE_SYMBOLS,
        "In clay with $\\phi = 0$ and no surcharge, to what depth is the active pressure negative? Use `c` and "
        "`gamma`.",
        "2*c/gamma",
        "With no friction $K_a = 1$. Set $\\gamma z - 2c$ to zero.",
        "The soil cracks to this depth, and rain that fills the crack pushes on the wall instead.",
    ),
    NumberProblem(
        WALLS_SYMBOLS,
        "A base @B wide carries @V. About its toe the restoring moment is @M_r and the overturning moment @M_o. "
        "Find the peak base pressure.",
        {"B": "4 m", "V": ("400 kN/m", 10), "M_r": ("900 kN*m/m", 20), "M_o": ("470 kN*m/m", 20)},
        [walls_formulas.RESULTANT, walls_formulas.ECCENTRICITY, walls_formulas.PEAK_PRESSURE],
        "Compare the eccentricity with $B/6$ before you choose a formula.",
        slips=[Slip("That is the trapezoid, which needs the soil to pull on the heel.", {"B/6": "B"})],
    ),
    NumberProblem(
        WALLS_SYMBOLS,
        "A base carries @V downward and @P_h across, on sand with $\\phi$ = @phi. Find the factor $i_\\gamma$.",
        {"V": ("500 kN/m", 50), "P_h": ("170 kN/m", 20), "phi": ("35 deg", 3)},
        [walls_formulas.LOAD_INCLINATION, walls_formulas.WEIGHT_INCLINATION],
        "Find the inclination of the resultant, and compare it with the friction angle.",
        "Most of the capacity that a vertical test would show is gone.",
    ),
)

_PAVEMENT = {"t": ("0.12 m", 0.03), "E": ("400 MPa", 80), "k": ("150 kN/m^3", 30)}
KNOCK_OFF = (
    NumberProblem(
        KNOCK_OFF_SYMBOLS,
        "Asphalt @t thick with $E$ = @E lies on a foundation with $k$ = @k. Find its buckling load per unit width.",
        _PAVEMENT,
        [knock_off_formulas.BENDING_STIFFNESS, knock_off_formulas.BUCKLING_LOAD],
        "Work in kN and m. Per unit width, $I = t^3/12$.",
        slips=[Slip("That is the beam's half alone. The springs give as much again.", {"2*sqrt(EI*k)": "sqrt(EI*k)"})],
    ),
    ExpressionProblem(
        KNOCK_OFF_SYMBOLS,
        "Write the buckling length in terms of `EI` and `k` alone.",
        "pi*root(EI/k, 4)",
        "Put eq. 3 into eq. 2.",
        "The fourth root is the same one as in the radius of relative stiffness of a slab.",
    ),
    NumberProblem(
        KNOCK_OFF_SYMBOLS,
        "A test block has @t of asphalt with $E$ = @E on @H of stone, which resists with @P_g. Pushed at a height "
        "of @h_F, it gives way at @F. Find the foundation modulus.",
        {"t": "0.08 m", "E": ("250 MPa", 40), "H": "0.2 m", "P_g": "11 kN/m", "h_F": "0.16 m", "F": ("130 kN/m", 20)},
        [
            knock_off_formulas.PAVEMENT_ARM,
            knock_off_formulas.STONE_ARM,
            knock_off_formulas.PAVEMENT_SHARE,
            knock_off_formulas.BENDING_STIFFNESS,
            knock_off_formulas.SPRING_FROM_LOAD,
        ],
        "Take moments to find the asphalt's force, with arms $H + t/2$ and $H/3$. Then turn eq. 3 round.",
        "The spring goes as the square of the force, so it doubles any error in a lever arm.",
        [Slip("That leaves out the stone's moment.", {"F*h_F - P_g*h_g": "F*h_F"})],
    ),
)
