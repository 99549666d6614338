"""Problems on lesson 7: gears, corners and curling."""

import math

from ...core.formula import Formula
from ...core.printer import latex
from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...solvers import plate
from ...theory.westergaard import formulas as f
from ._slab import CONCRETE, K_AS_GIVEN, OF_CONCRETE, ON_GROUND, OTHER_GROUND, THICKNESSES, loads

NEIGHBOURS = ("beside", "ahead", "diagonal")
S = Symbols(
    *f.S,
    *(
        Variable(f"{way}_{place}", f"{way} moment over the load, from the wheel {place}", positive=False)
        for way in ("radial", "tangential")
        for place in NEIGHBOURS
    ),
    Variable("own", "moment over the load, from the wheel itself", "", 0.2),
    Variable("sigma_x", "stress along the direction of travel", "MPa", 3),
    Variable("sigma_y", "stress across the direction of travel", "MPa", 3),
    Variable("tau_xy", "shear stress from the twisting moment", "MPa", 0.2),
    Variable("sigma_max", "greatest tension in any direction", "MPa", 3, r"\sigma_{\max}"),
    Variable("r_2", "contact radius of the wide tyre", "mm", 250, circular=True),
    Variable("C_x", "restraint coefficient for the length", "", 1),
    Variable("C_y", "restraint coefficient for the width", "", 0.6),
    Variable("dT_n", "temperature difference by night", "delta_degC", 5, r"\Delta T_{n}"),
    Variable("sigma_2", "combined stress on the stiffer base", "MPa", 4, r"\sigma_{\mathrm{stiff}}"),
)
PRINCIPAL = Formula(
    S, "sigma_max = (sigma_x + sigma_y)/2 + sqrt(((sigma_x - sigma_y)/2)**2 + tau_xy**2)", "Greatest tension"
)
CANTILEVER = Formula(S, "sigma_c = 3*P/h**2", "The corner as a cantilever, loaded at its tip")

EXPANSION = Given(S.alpha, "0.00001 /°C")
DEGREES = Slip(
    "Your calculator is in degrees. The relative length $\\xi$ is in radians.",
    {"cos(xi)": "cos(xi*pi/180)", "tan(xi)": "tan(xi*pi/180)", "sin(2*xi)": "sin(2*xi*pi/180)"},
)
ONE_WAY = Slip("That leaves out the restraint in the other direction.", {"C_1 + mu*C_2": "C_1"})


def edge_curling(page: Work) -> float:
    page.apply(f.RELATIVE_LENGTH)
    page.apply(f.RESTRAINT, S.C_1)
    return page.apply(f.EDGE_CURLING)


@question(
    "Four wheels from a chart",
    "A gear has four wheels of @P each, at the corners of a rectangle: @s_d apart across the direction of travel, and "
    "@s_t along it. It stands in the interior of a slab @h thick. Under the centre of one wheel, a chart gives these "
    "moments per unit width, over the load of one wheel. Sagging is positive. The radial moment bends the slab along "
    "the line from the wheel that causes it.\n\n"
    "| From | Radial | Tangential |\n|:--|--:|--:|\n| The wheel itself | @own | @own |\n"
    "| The wheel beside it | @radial_beside | @tangential_beside |\n"
    "| The wheel in line with it | @radial_ahead | @tangential_ahead |\n"
    "| The wheel diagonally opposite | @radial_diagonal | @tangential_diagonal |\n\n"
    "In a direction at an angle $\\theta$ to that line, a wheel's bending moment is its radial one times "
    "$\\cos^2\\theta$ plus its tangential one times $\\sin^2\\theta$. Its twisting moment is their difference times "
    "$\\sin\\theta\\cos\\theta$.",
    Given(S.P, "200 kN", 30, step=10),
    Given(S.s_d, "0.8 m", among=("0.7 m", "0.8 m", "1.4 m", "1.5 m")),
    Given(S.s_t, "1.7 m", among=("1.1 m", "1.2 m", "1.7 m", "1.8 m")),
    Given(S.h, "380 mm", 30, step=10),
    Given(S.sigma_a, "2.8 MPa", 0.3, step=0.1),
    Given(S.r, "210 mm", 20, step=10),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 20, step=10),
)
def four_wheels(w: Work) -> None:
    radius, diagonal = w.trial().apply(f.RADIUS), math.hypot(w["s_d"], w["s_t"])
    chart = plate.interior([d / radius for d in (0, w["s_d"], w["s_t"], diagonal)], w["r"] / radius, w["mu"])
    own = w.state(S.own, chart.radial_moment[0])
    radial = [w.state(S[f"radial_{p}"], chart.radial_moment[i], figures=2) for i, p in enumerate(NEIGHBOURS, 1)]
    ring = [w.state(S[f"tangential_{p}"], chart.tangential_moment[i], figures=2) for i, p in enumerate(NEIGHBOURS, 1)]
    scale = 6 * w["P"] / w["h"] ** 2

    def stress(variable: Variable, cosines: list[float], points: int) -> float:
        terms = [own, *(along * c + across * (1 - c) for along, across, c in zip(radial, ring, cosines, strict=True))]
        w.say(
            "For the three neighbours $\\cos^2\\theta$ is {:.0f}, {:.0f} and {:.3f}. ".format(*cosines)
            + f"So the four wheels give ${' '.join(f'{t:+.4f}' for t in terms)[1:]} = {sum(terms):.4f}$."
        )
        w.found(variable, scale * sum(terms), f"Multiply by $6P/h^2$, which is {scale:.3f} MPa:")
        slips = [
            Wrong(
                "That adds the radial moments as plain numbers, whatever their direction.", scale * (own + sum(radial))
            ),
            Wrong("That is the stress from one wheel alone.", scale * own),
        ]
        return w.number(
            f"Find ${variable.typeset}$, the {variable.meaning}, at the underside there.",
            variable.name,
            points,
            slips=slips,
        )

    slant = (w["s_t"] / diagonal) ** 2
    along, across = stress(S.sigma_x, [0, 1, slant], 3), stress(S.sigma_y, [1, 0, 1 - slant], 2)

    twist = abs(ring[2] - radial[2]) * math.sqrt(slant * (1 - slant))
    how = f"Only the diagonal wheel twists the slab, by {twist:.4f} of the load. Multiply by $6P/h^2$ again:"
    w.found(S.tau_xy, scale * twist, how)
    w.apply(PRINCIPAL)
    greatest = w.number(
        "The twisting moment adds a shear stress $\\tau_{xy}$, and the greatest tension in any direction is\n\n"
        f"$${latex(PRINCIPAL.line.right)}.$$\n\nFind it.",
        "sigma_max",
        2,
        slips=[Wrong("That leaves out the twisting moment.", max(along, across))],
    )
    per_load = greatest / w["P"]
    w.design(
        "Find the greatest load on each wheel, in steps of 20 kN, that keeps that tension within @sigma_a. The prints "
        "keep their size.",
        S.P,
        loads(500, 20),
        lambda page: per_load * page["P"] / page["sigma_a"],
        3,
        unit="kN",
    )
    w.say("Four wheels give far less than four times the stress of one, and it acts roughly square to their diagonal.")


@question(
    "A corner that loses its support",
    f"A wheel of @P with a contact radius of @r stands on the corner of a yard's slab, which is @h thick. {ON_GROUND}",
    Given(S.P, "55 kN", 10, step=5),
    Given(S.r, "150 mm", 20, step=5),
    Given(S.h, "220 mm", 20, step=10),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 20, step=5),
    Given(S.r_2, "250 mm", 50, step=10),
    Given(S.sigma_a, "2.5 MPa", 0.3, step=0.1),
)
def washed_out_corner(w: Work) -> None:
    w.apply(f.RADIUS)
    w.apply(f.CORNER_STRESS)
    no_root = Slip("The centre of the tyre is $r\\sqrt{2}$ from the corner, not $r$.", {"r*sqrt(2)": "r"})
    w.number("Find the stress by Westergaard's corner formula.", "sigma_c", 3, slips=[no_root, K_AS_GIVEN])

    wide = w.apply(f.RELATIVE_RADIUS, title="For the wide tyre", r="r_2")
    w.choice(
        f"Beyond $r/l$ = {f.WIDEST_AT_A_CORNER} that formula is too low by about 5% or more. Is it in its range for a "
        "wide tyre with a contact radius of @r_2?",
        ["Yes", "No"],
        0 if w.below(wide, f.WIDEST_AT_A_CORNER) else 1,
        2,
    )
    w.design(
        "Water has washed the base from under some corners. New slabs are to carry the wheel on the very tip, with no "
        "help from the ground. Find their least thickness, in steps of 10 mm, for an allowable stress of @sigma_a.",
        S.h,
        THICKNESSES,
        lambda page: page.apply(CANTILEVER) / page["sigma_a"],
        4,
    )
    w.say("A cantilever hogs, so its top is in tension. The tension runs along the diagonal, across the crack.")
    w.choice(
        "Bars are to hold a broken corner to its slab. Where do they best cross the tension?",
        [f"Near the {face}, {way} the diagonal" for face in ("underside", "top") for way in ("square to", "along")],
        3,
        1,
    )
    w.say("The cantilever is an upper bound. It needs neither the ground's modulus nor the tyre's size.")


@question(
    "Joints for a hot afternoon",
    f"A road is @h thick. {ON_GROUND} On a summer afternoon its top is @dT warmer than its underside, and $\\alpha$ = "
    "@alpha. A wheel of @P, with a contact radius of @r, runs along the free edge midway between two joints.",
    Given(S.h, "260 mm", 20, step=10),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 15, step=5),
    Given(S.dT, "14 °C", 2, step=1),
    EXPANSION,
    Given(S.P, "45 kN", 5, step=1),
    Given(S.r, "145 mm", 10, step=5),
    Given(S.L_x, "6 m", 0.5, step=0.5),
    Given(S.sigma_a, "3.0 MPa", 0.2, step=0.1),
)
def hot_afternoon(w: Work) -> None:
    w.apply(f.RADIUS)
    w.apply(f.EDGE_STRESS_1948)
    w.number("Find the stress from the wheel, by the 1948 formula.", "sigma_e", 3, slips=[K_AS_GIVEN])
    edge_curling(w)
    w.number("Find the curling stress there, with joints @L_x apart.", "sigma_te", 3, slips=[DEGREES])

    def usage(page: Work) -> float:
        edge_curling(page)
        return page.apply(f.COMBINED_EDGE) / page["sigma_a"]

    spacing = w.design(
        "Find the greatest spacing of the joints, in steps of 0.5 m, that keeps the two together within @sigma_a.",
        S.L_x,
        range(7000, 2500, -500),
        usage,
        4,
        unit="m",
    )
    w.require(spacing <= 6000, "the joints hardly matter")
    w.say("The joints do nothing for the wheel's stress. They decide how much of the strength the sun takes first.")


@question(
    "Does a stiffer base help?",
    f"An apron's square slabs are @L_x long and @h thick. {OF_CONCRETE} By day the top is @dT warmer than the "
    "underside, and $\\alpha$ = @alpha. A wheel of @P, with a contact radius of @r, stands in the middle of a slab. "
    "Use the 1926 formula for the wheel, and Bradbury's method for the curling.",
    Given(S.L_x, "5 m", among=("5 m", "5.5 m", "8 m", "8.5 m")),
    Given(S.h, "320 mm", 20, step=10),
    *CONCRETE,
    Given(S.dT, "11 °C", 2, step=1),
    EXPANSION,
    Given(S.P, "190 kN", 30, step=10),
    Given(S.r, "210 mm", 20, step=10),
    Given(S.K, "40 MPa/m", 10, step=5),
    Given(OTHER_GROUND, "130 MPa/m", 20, step=10),
)
def stiffer_base(w: Work) -> None:
    def curling() -> None:
        w.apply(f.RELATIVE_LENGTH)
        w.apply(f.RESTRAINT)
        w.apply(f.INTERIOR_CURLING, C_1="C_r", C_2="C_r")

    w.apply(f.RADIUS)
    curling()
    wanted = "Find the curling stress in the middle, on ground of @K."
    w.number(wanted, "sigma_ti", 3, slips=[ONE_WAY, DEGREES], tolerance=0.02)  # a short slab's coefficient is steep
    w.apply(f.EQUIVALENT_RADIUS)
    w.apply(f.INTERIOR_STRESS_1926)
    w.apply(f.COMBINED_INTERIOR)
    soft = w.number("Find the stress from the wheel and the curling together.", "sigma", 2)

    w.apply(f.RADIUS, title="On the stiffer base", K="K_2")
    curling()
    w.apply(f.INTERIOR_STRESS_1926)
    w.apply(f.COMBINED_INTERIOR, S.sigma_2)
    stiff = w.number("Find the same total on a cemented base of @K_2.", "sigma_2", 4, slips=[ONE_WAY])

    w.say("The total goes from @sigma to @sigma_2. The wheel's part always falls, since $l$ is shorter.")
    w.choice(
        "What does the cemented base do to the tension under the wheel?",
        [
            "It lowers it by day, and on a flat slab",
            "It raises it by day, but lowers it on a flat slab",
            "It lowers it by day, but raises it on a flat slab",
        ],
        0 if w.below(stiff, soft) else 1,
        1,
    )
    w.say("A long slab is already held flat, so a stiff base adds little curling. A short one has much more to lose.")


@question(
    "Moving a heavy load by night",
    "A transformer must cross a slab on a trailer. Its wheel alone causes a tension of @sigma_i, the same in every "
    f"direction, at the underside in the middle of the slab. {OF_CONCRETE} Its $\\alpha$ is @alpha. Bradbury's "
    "coefficient is @C_x for the slab's length and @C_y for its width.",
    Given(S.sigma_i, "2.6 MPa", 0.2, step=0.05),
    *CONCRETE,
    EXPANSION,
    Given(S.C_x, "0.98", 0.08, step=0.02),
    Given(S.C_y, "0.5", 0.14, step=0.02),
    Given(S.dT, "13 °C", 3, step=1),
    Given(S.dT_n, "6 °C", 2, step=1),
    Given(S.sigma_a, "3.5 MPa", 0.2, step=0.1),
)
def move_by_night(w: Work) -> None:
    def total(page: Work, first: str, second: str, difference: float) -> float:
        page.apply(f.INTERIOR_CURLING, C_1=first, C_2=second, dT=difference)
        return page.apply(f.COMBINED_INTERIOR)

    w.say("By day the curling adds, so the direction that is more restrained is the worse.")
    total(w, "C_x", "C_y", w["dT"])
    wanted = "Find the greatest tension at the underside there at noon, when the top is @dT warmer than the underside."
    w.number(wanted, "sigma", 3, slips=[ONE_WAY])

    w.say("By night it relieves the underside, so the worse direction is the one with less relief.")
    total(w, "C_y", "C_x", -w["dT_n"])
    other = Wrong("That is the direction with the more relief.", total(w.trial(), "C_x", "C_y", -w["dT_n"]))
    w.number("Find it at night, when the top is @dT_n cooler than the underside.", "sigma", 3, slips=[other])
    w.say("The width has the smaller coefficient, and so the greater stress by night.")
    w.choice(
        "In which direction does the greatest tension at the underside act?",
        [
            "Along the length at both times",
            "Along the length at noon, and the width at night",
            "Along the width at noon, and the length at night",
            "Along the width at both times",
        ],
        1,
        1,
    )
    w.design(
        "The move runs late, into the morning. By how many whole degrees may the top be warmer than the underside, if "
        "the tension must stay within @sigma_a?",
        S.dT,
        range(20, 0, -1),
        lambda page: total(page, "C_x", "C_y", page["dT"]) / page["sigma_a"],
        3,
    )
    w.say("The same load on the same slab can be safe or not, by the hour of the day.")


QUESTIONS = (four_wheels, washed_out_corner, hot_afternoon, stiffer_base, move_by_night)
