"""Problems on lesson 12, bearing capacity and the plate test."""

import math

from ...core.formula import Formula
from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.bearing import formulas as f

S = Symbols(
    *f.S,
    Variable("width", "width of the footing", "m", latex="B"),
    Variable("D_f", "depth of the footing", "m"),
    Variable("p_0", "overburden pressure", "kPa"),
    Variable("V", "load per unit length", "kN/m"),
    Variable("column", "load on the footing", "kN"),
    Variable("N_tested", "factor for self-weight that the plates give"),
    Variable("worst", "worst error in the factor for self-weight", "percent", latex=r"\Delta N_{\gamma}/N_{\gamma}"),
    Variable("allowed", "error that is allowed", "percent"),
)
STRIP = Formula(S, "q_u = c*N_c + p_0*N_q + gamma*width*N_gamma/2", "Ultimate pressure of a long strip")

REFERENCES = (Given(S.c_0, "10 kPa"), Given(S.B_0, "1 m"))
EQUATION = "Use the lesson's equation for a circular plate, with size factors, and with $c_0$ = @c_0 and $B_0$ = @B_0."


@question(
    "A strip footing for a wall",
    "A long wall puts @V on a strip footing, the footing's own weight included. The base lies @D_f below level ground, "
    "in soil of @gamma with a cohesion of @c and a friction angle of @phi. There is no water. Add the three terms for "
    r"a strip, with no factors for shape, depth or size, and take Hansen's $N_\gamma = 1.5(N_q - 1)\tan\phi$.",
    Given(S.V, "450 kN/m", 80, step=10),
    Given(S.D_f, "0.8 m", 0.2, step=0.1),
    Given(S.gamma, "18 kN/m^3", 1, step=0.5),
    Given(S.c, "5 kPa", 2, step=1),
    Given(S.phi, "30 deg", 2, step=1),
    Given(S.width, "1.0 m", among=("0.8 m", "1.0 m", "1.2 m")),
)
def strip_footing(w: Work) -> None:
    w.apply(f.OVERBURDEN_FACTOR)
    w.number("Find the bearing capacity factor for overburden.", "N_q", 2)
    w.apply(f.COHESION_FACTOR)
    w.apply(f.HANSEN)
    w.found(S.p_0, w["gamma"] * w["D_f"], "The soil beside the footing weighs")
    ultimate = w.apply(STRIP)
    weight = w["gamma"] * w["width"] * w["N_gamma"] / 2
    slips = [
        Wrong("That leaves out the half in the term for self-weight.", ultimate + weight),
        Wrong("That leaves out the overburden.", ultimate - w["p_0"] * w["N_q"]),
    ]
    w.number("Find the ultimate pressure of a trial footing @width wide.", "q_u", 3, slips=slips)
    w.design(
        "Find the least width, as a multiple of 0.2 m, at which the load over the width is at most a third of the "
        "ultimate pressure.",
        S.width,
        [fifths / 5 for fifths in range(3, 26)],
        lambda page: 3 * page["V"] / page["width"] / page.apply(STRIP),
        5,
    )
    w.say("Width helps twice. It lowers the pressure, and it raises the term for self-weight.")


@question(
    "Two plates on a gravel",
    "Plates of @B_1 and @B_2 in diameter fail at @q_1 and @q_2 on the surface of a uniform gravel of @gamma. "
    + EQUATION,
    Given(S.B_1, "0.3 m"),
    Given(S.B_2, "0.75 m", among=("0.6 m", "0.75 m")),
    Given(S.gamma, "19 kN/m^3", 1, step=0.5),
    Given(S.phi, "38.5 deg", among=("36.5 deg", "37.5 deg", "38.5 deg", "39.5 deg", "40.5 deg", "41.5 deg")),
    Given(S.c, "4 kPa", 2, step=0.5),
    *REFERENCES,
)
def two_plates(w: Work) -> None:
    def self_weight(page: Work) -> float:
        page.apply(f.OVERBURDEN_FACTOR)
        return page.apply(f.MEYERHOF)

    site = w.trial()
    self_weight(site)
    site.apply(f.COHESION_FACTOR)
    w.state(S.q_1, site.apply(f.PLATE_PRESSURE, B="B_1"))
    w.state(S.q_2, site.apply(f.PLATE_PRESSURE, B="B_2"))

    w.apply(f.PAIR_FACTOR, S.N_tested)
    no_size = Slip("That leaves out the size factor, which gives each diameter the power 2/3.", {"2/3": "1"})
    w.number("Find the bearing capacity factor for self-weight.", "N_tested", 3, slips=[no_size])
    w.design(
        r"Take Meyerhof's $N_\gamma = (N_q - 1)\tan(1.4\phi)$. Find the greatest friction angle, in whole degrees, "
        "whose factor does not exceed the one that the plates gave.",
        S.phi,
        [math.radians(degrees) for degrees in range(46, 24, -1)],
        lambda page: self_weight(page) / page["N_tested"],
        3,
    )
    w.apply(f.COHESION_FACTOR)
    w.apply(f.PAIR_INTERCEPT)
    w.apply(f.PLATE_COHESION)
    no_power = Slip("That leaves out the size factor for cohesion.", {"3/2": "1"})
    w.number("With that whole angle, find the cohesion. Keep four figures on the way.", "c", 4, slips=[no_power])
    w.say("The slope gives the friction, and only then can the intercept give the cohesion.")


@question(
    "Planning the second plate",
    r"A site is expected to have a unit weight of @gamma, a cohesion of @c, $N_c$ = @N_c and $N_\gamma$ = @N_gamma. "
    "One plate will be @B_1 in diameter, and you must order the other. Each failure pressure may be out by @epsilon of "
    "itself, in either direction. " + EQUATION,
    Given(S.gamma, "18 kN/m^3", 1, step=0.5),
    Given(S.c, "4 kPa", 2, step=0.5),
    Given(S.phi, "38 deg", 2, step=1),
    Given(S.B_1, "0.3 m"),
    Given(S.epsilon, "3 percent", among=("2 percent", "3 percent", "4 percent")),
    Given(S.allowed, "25 percent", among=("25 percent", "30 percent", "35 percent")),
    *REFERENCES,
)
def second_plate(w: Work) -> None:
    site = w.trial()
    site.apply(f.OVERBURDEN_FACTOR)
    w.state(S.N_c, site.apply(f.COHESION_FACTOR))
    w.state(S.N_gamma, site.apply(f.MEYERHOF))
    w.apply(f.PLATE_PRESSURE, S.q_1, B="B_1")
    w.number("At what pressure should the first plate fail? Keep four figures for what follows.", "q_1", 3)

    def usage(page: Work) -> float:
        large, small = page.apply(f.PLATE_PRESSURE, S.q_2, B="B_2"), page["q_1"]
        worst = page["epsilon"] * (large + small) / abs(large - small)
        how = "At worst the two errors add. Their sum, over the difference of the readings, is"
        return page.found(S.worst, worst, how) / page["allowed"]

    w.design(
        "Plates of 0.4, 0.5, 0.6, 0.75, 1.0 and 1.5 m can be hired. Find the smallest for which the worst pair of "
        r"errors puts $N_\gamma$ out by no more than @allowed.",
        S.B_2,
        (0.4, 0.5, 0.6, 0.75, 1.0, 1.5),
        usage,
        5,
    )
    w.found(S.Q_u, w["q_2"] * math.pi * w["B_2"] ** 2 / 4, "The larger plate's pressure times its area is")
    w.number("What force must the jack give, to fail that plate at its expected pressure?", "Q_u", 2)
    w.say("A wider plate buys accuracy with ballast. The force grows faster than the square of the diameter.")


@question(
    "One plate, two stories",
    "A plate @B in diameter failed at @q_u on the surface of ground that weighs @gamma. Nobody logged the soil. A "
    "round footing @width in diameter is to carry @column on the same surface. " + EQUATION,
    Given(S.B, "0.3 m"),
    Given(S.q_u, "220 kPa", 40, step=10),
    Given(S.gamma, "19 kN/m^3", 1, step=0.5),
    Given(S.width, "2.0 m", 0.2, step=0.1),
    Given(S.column, "500 kN", among=("120 kN", "160 kN", "400 kN", "500 kN", "600 kN", "1000 kN", "1200 kN")),
    *REFERENCES,
)
def one_plate(w: Work) -> None:
    plate = w["q_u"]
    w.say(r"With no friction, $N_c = 2 + \pi$ and $N_\gamma = 0$. The whole pressure is due to cohesion.")
    w.apply(f.PLATE_COHESION, q_c=plate, N_c=2 + math.pi)
    no_power = Slip("That leaves out the size factor for cohesion.", {"3/2": "1"})
    w.number("Suppose that it is a clay with no friction. Find its cohesion.", "c", 3, slips=[no_power])

    growth = w["width"] / w["B"]
    how = "Only the term for self-weight is left, and it grows as the diameter to the power 2/3. So"
    w.found(S.q_u, plate * growth ** (2 / 3), how)
    no_size = Wrong("That leaves out the size factor, which gives the diameter the power 2/3.", plate * growth)
    sand = w.number(
        "Suppose instead that it is a sand with no cohesion. Find the footing's ultimate pressure.",
        "q_u",
        3,
        slips=[no_size],
    )
    needed = 3 * w["column"] / (math.pi * w["width"] ** 2 / 4)
    w.say(
        f"Three times the footing's pressure is {needed:.0f} kPa. On the clay, size changes nothing, and the footing "
        f"fails at the plate's {plate:.0f} kPa. On the sand it fails at {sand:.0f} kPa."
    )
    w.choice(
        "The footing needs a factor of safety of 3 on bearing capacity. On which of the two soils does it have that?",
        ["On both", "On the clay alone", "On the sand alone", "On neither"],
        0 if w.below(needed, plate) else 2 if w.below(needed, sand) else 3,
        4,
    )
    w.say("One reading fits both soils, yet they carry very different footings. A second plate would tell them apart.")


QUESTIONS = (strip_footing, two_plates, second_plate, one_plate)
