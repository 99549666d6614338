"""Problems on lesson 24, aircraft on pavements. The aircraft are made up, at the sizes of real ones."""

import math

from scipy.optimize import brentq

from ...core.formula import Formula
from ...core.printer import latex
from ...core.problem import ExpressionProblem, Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.aircraft import formulas as rating
from ...theory.gears import formulas as f
from ...theory.gears.formulas import S
from ...theory.westergaard import formulas as westergaard

SLAB = westergaard.S
GRAVITY = Given(S.g, "9.81 N/kg")


def _mass(name: str, meaning: str, printed: str = "") -> Variable:
    return Variable(name, meaning, "t", 60, printed)


CARGO = _mass("cargo", "mass of the added cargo", r"m_{\mathrm{cargo}}")


@question(
    "Loading a freighter",
    "A freighter has a wheelbase of @L_b, and two main legs with @n_w wheels on each. Partly loaded, it is weighed: "
    "the nose leg carries @nose, and each main leg @F_m. Take $g$ as @g.",
    Given(S.L_b, "22.4 m", 0.8, step=0.2),
    Given(S.n_w, "4"),
    Given(Variable("nose", "force on the nose leg", "N"), "165 kN", 15, step=5),
    Given(S.F_m, "640 kN", 30, step=10),
    Given(Variable("hold", "distance from the nose leg to the hold", "mm"), "28 m", 1, step=0.5),
    Given(Variable("limit", "greatest wheel load on the apron", "N"), "185 kN", 5, step=5),
    Given(Variable("least", "least force on the nose leg", "N"), "120 kN", 10, step=5),
    GRAVITY,
)
def loading_a_freighter(w: Work) -> None:
    weight = w["nose"] + 2 * w["F_m"]
    w.found(S.m_a, weight / w["g"], "The three legs carry the whole weight, so", "t")
    w.apply(f.LEG_SHARE)
    w.found(S.x_g, 2 * w["f_m"] * w["L_b"], "By moments about the nose leg, twice that share of the wheelbase is", "m")
    one_leg = Wrong("That counts only one main leg.", w["L_b"] * w["F_m"] / (w["F_m"] + w["nose"]))
    w.number("How far behind the nose leg is the centre of gravity?", "x_g", 2, slips=[one_leg], unit="m")

    # What a tonne in the hold adds to one main wheel, and takes off the nose leg.
    share = w.apply(f.BALANCE, title="One main leg's share of cargo in the rear hold", x_g="hold")
    w.apply(f.WHEEL_LOAD, title="So a tonne there adds to each main wheel", m_a=1000)
    evenly = Wrong("That spreads the cargo like the rest of the mass.", w["P"] * w["F_m"] / weight / share)
    prompt = "More cargo goes into a hold @hold behind the nose leg. What load does each tonne add to one main wheel?"
    on_wheel = w.number(prompt, "P", 2, slips=[evenly], unit="kN")
    off_nose = 1000 * w["g"] * (2 * share - 1)
    w.require(share > 0.53, "the hold should be well behind the main legs")

    by_wheel = (w["limit"] - w["F_m"] / w["n_w"]) / on_wheel
    by_nose = (w["nose"] - w["least"]) / off_nose if off_nose > 0 else math.inf
    w.say(
        f"The main legs gain more than the cargo weighs, so each tonne takes {off_nose / 1000:.3f} kN off the nose. "
        f"The wheels reach their limit with {by_wheel:.1f} t, and the nose with {by_nose:.1f} t."
    )
    w.choice(
        "The apron allows @limit on a wheel, and for steering the nose leg must keep at least @least. As that hold is "
        "filled, which limit is reached first?",
        ["That of the apron", "That of the steering"],
        0 if w.below(by_wheel, by_nose) else 1,
        3,
    )

    most = min(by_wheel, by_nose)
    w.require(5 < most < 26, "the cargo should be what a hold could take")
    w.say("The smaller of those two masses is the limit.")
    prompt = "Find the most cargo that the hold may take, in whole tonnes."
    w.design(prompt, CARGO, range(40, 0, -1), lambda page: page["cargo"] / most, 3, unit="t")
    w.say("The load on a wheel depends on where the mass is, as well as on how much there is.")


GROUND = Symbols(
    *S,
    Variable("offset", "distance in plan from the wheel", "mm", 500, r"\rho"),
    Variable("pressure", "vertical pressure", "MPa", 0.05, r"\sigma_{z}"),
)
BOUSSINESQ = Formula(GROUND, "pressure = 3*P*z**3/(2*pi*(offset**2 + z**2)**(5/2))", "Pressure from one wheel")


@question(
    "A culvert under a taxiway",
    "A culvert is to cross under a taxiway. The design aircraft has a dual gear, with two wheels of @P that are @s "
    "apart. Treat the wheels as point loads on uniform ground, and neglect the other leg and the culvert's own "
    "stiffness.",
    Given(S.P, "190 kN", 30, step=5),
    Given(S.s, "860 mm", 80, step=20),
    Given(S.z, "1100 mm", 300, step=100),
    Given(Variable("allowed", "pressure that the culvert may take from traffic", "MPa"), "40 kPa", 10, step=2),
)
def taxiway_culvert(w: Work) -> None:
    def under_a_wheel(page: Work) -> float:
        overhead = page.apply(BOUSSINESQ, title="From the wheel overhead", offset=0)
        other = page.apply(BOUSSINESQ, title="From the other wheel", offset="s")
        return page.found(GROUND.pressure, overhead + other, "Under a wheel the two add up to", "kPa")

    def midway(page: Work) -> float:
        each = page.apply(BOUSSINESQ, title="From either wheel, at half the spacing", offset=page["s"] / 2)
        return page.found(GROUND.pressure, 2 * each, "Midway both give the same, so", "kPa")

    under_a_wheel(w)
    alone = Wrong("That leaves out the other wheel.", w.trial().apply(BOUSSINESQ, offset=0))
    prompt = "Find the vertical pressure from the gear at a depth of @z, under one wheel."
    first = w.number(prompt, "pressure", 3, slips=[alone], unit="kPa")

    midway(w)
    w.number("Find it at the same depth, midway between the wheels.", "pressure", 3, unit="kPa")
    w.require(first > w["allowed"], "the first depth should be too shallow")

    w.design(
        "The culvert may take @allowed from traffic. Find the least cover, in steps of 100 mm, at which both places "
        "are within that.",
        S.z,
        range(800, 4100, 100),
        lambda page: max(under_a_wheel(page), midway(page)) / page["allowed"],
        4,
    )
    w.say("Deep down the pair acts as one load, whose peak is midway. A check under a wheel alone would miss it.")


FOUR_WHEELS = ExpressionProblem(
    S,
    "Suppose instead that four wheels of load $P$ stand at the corners of a square of side $s$. Write their "
    "equivalent single wheel load at a depth $z$ under one of them.",
    "P*(1 + 2/(1 + (s/z)**2)**(5/2) + 1/(1 + 2*(s/z)**2)**(5/2))",
    "Each neighbour adds a share that depends on its own distance.",
    r"Two neighbours are at $s$, and the third is at $s\sqrt2$. Each adds its own share:",
    slips=[Slip("The far wheel is a diagonal away, not a side.", {"2*(s/z)**2": "(s/z)**2"})],
)
OF_FOUR = Variable("P_four", "equivalent single wheel load of the dual tandem", "N", latex="P_{e}")


@question(
    "Two heavy wheels or four lighter ones",
    "An airline will replace one aircraft by another. The old one has a dual gear, with wheels of @P that are @s "
    "apart. The new one has a dual tandem, with wheels of @lighter at the corners of a rectangle @across wide and "
    "@along long. The top of the subgrade is @z down. Treat the wheels as point loads on uniform ground, and compare "
    "the vertical pressures under one wheel of one leg.",
    Given(S.P, "215 kN", 15, step=5),
    Given(S.s, "920 mm", 40, step=20),
    Given(Variable("lighter", "load on a wheel of the dual tandem", "N"), "175 kN", 15, step=5),
    Given(Variable("across", "spacing across the dual tandem", "mm"), "900 mm", 60, step=20),
    Given(Variable("along", "spacing along the dual tandem", "mm"), "1200 mm", 100, step=50),
    Given(S.z, "1400 mm", among=("700 mm", "800 mm", "900 mm", "1200 mm", "1400 mm", "1700 mm")),
)
def dual_or_tandem(w: Work) -> None:
    w.apply(f.TWO_WHEELS)
    old = w.number("Find the equivalent single wheel load of the old gear.", "P_e", 2, unit="kN")

    w.require(w["lighter"] < 0.97 * w["P"], "the new wheels should be the lighter")
    wheel = w.found(S.P, w["lighter"], "Pressures add, so take the new gear's three neighbours in turn, with", "kN")
    distances = {"beside it": w["across"], "behind it": w["along"], "opposite": math.hypot(w["across"], w["along"])}
    added = [w.apply(f.TWO_WHEELS, title=f"With the wheel {place}", s=s) - wheel for place, s in distances.items()]
    beside, behind, _ = added
    w.say("The three add {:.1f}, {:.1f} and {:.1f} kN.".format(*(load / 1000 for load in added)))
    w.found(OF_FOUR, wheel + sum(added), "With the wheel itself, counted once, that makes", "kN")
    three = Wrong("That leaves out the wheel across the diagonal.", wheel + beside + behind)
    new = w.number("Find that of the new gear.", "P_four", 4, slips=[three], unit="kN")

    w.say("Near the surface each wheel acts alone, so the heavier governs. At the subgrade, compare the two loads.")
    w.choice(
        "Where does the new gear press harder than the old?",
        [
            "Near the surface, but not on the subgrade",
            "On the subgrade, but not near the surface",
            "Both near the surface and on the subgrade",
            "Neither near the surface nor on the subgrade",
        ],
        1 if w.below(old, new) else 3,
        2,
    )
    w.expression(FOUR_WHEELS, 2)
    w.say("No one number ranks two gears. The answer belongs to a depth, and so to a pavement.")


# By subgrade: its least modulus in MPa, and a rating on it over that on A.
SUBGRADES = {"A": (150, 1.0), "B": (100, 1.08), "C": (60, 1.2), "D": (0, 1.36)}
TAKE_OFF = _mass("mass", "mass of the aircraft", "m_{a}")


@question(
    "A request to use a taxiway",
    "A flexible taxiway has a PCR of @PCR and the tyre category Y. Its subgrade has a modulus of @soil. An airline "
    "asks to use it at a mass of @mass, with tyres at @q. The maker gives these flexible ratings for each "
    "subgrade, and you may interpolate in a straight line between the two masses.\n\n"
    "| Mass | A | B | C | D |\n|--:|--:|--:|--:|--:|\n"
    "| @full | @full_A | @full_B | @full_C | @full_D |\n| @empty | @empty_A | @empty_B | @empty_C | @empty_D |",
    Given(rating.S.PCR, "290", 30, step=10),
    Given(Variable("soil", "modulus of the subgrade", "MPa"), "85 MPa", among=[f"{e} MPa" for e in (45, 70, 85, 130)]),
    Given(TAKE_OFF, "51 t", 5, step=1),
    Given(S.q, "1.15 MPa", among=("1.10 MPa", "1.15 MPa", "1.20 MPa", "1.32 MPa", "1.38 MPa")),
    Given(_mass("full", "greatest mass"), "60 t", 2, step=1),
    Given(_mass("empty", "empty mass"), "33 t", 2, step=1),
    Given(Variable("on_A", "rating on subgrade A for each tonne"), "4.8", 0.3, step=0.1),
)
def taxiway_request(w: Work) -> None:
    for name, (_, ratio) in SUBGRADES.items():
        # A lighter aircraft's wheels interact less, so it loses less on weak ground.
        for row, scale in (("full", ratio), ("empty", 0.9 * ratio**0.6)):
            w.state(Variable(f"{row}_{name}", "rating"), w["on_A"] * w[row] * scale)
    letter = next(name for name, (least, _) in SUBGRADES.items() if w["soil"] >= least)

    def line(name: str) -> tuple[float, float]:
        return w[f"empty_{name}"], (w[f"full_{name}"] - w[f"empty_{name}"]) / (w["full"] - w["empty"])

    start, slope = line(letter)
    above = w["mass"] - w["empty"]
    w.say(f"A modulus of @soil is subgrade {letter}. In that column each tonne adds {slope:.2f} to the empty rating.")
    w.found(rating.S.ACR, start + slope * above, "So")
    columns = [line(name) for name in SUBGRADES if name != letter]
    slips = [Wrong("That is the rating on another subgrade.", empty + each * above) for empty, each in columns]
    acr = w.number("Find the ACR that applies to this request.", "ACR", 3, slips=slips)

    hardest = rating.TYRE_LIMITS["Y"] or math.inf
    w.say(f"There are two checks: the ACR against @PCR, and the tyres against the {hardest} MPa of category Y.")
    w.choice(
        "May it use the taxiway without restriction?",
        ["Yes, since both checks hold", "No, for its rating alone", "No, for its tyres alone", "No, for both reasons"],
        w.below(w["PCR"], acr) + 2 * w.below(hardest, w["q"]),
        3,
    )

    w.found(TAKE_OFF, w["empty"] + (w["PCR"] - start) / slope, "Follow the same straight line to the PCR:", "t")
    w.require(w["empty"] + 8 < w["mass"] < w["full"], "the PCR should limit the mass, and leave some payload")
    w.number("Setting the tyres aside, find the greatest mass that the PCR allows.", "mass", 4, unit="t")
    w.say("Less fuel can mend a rating. It cannot mend a tyre pressure, which is a check of its own.")


APRONS = ("north", "east", "south")


@question(
    "A rating from a slab",
    "On a certain subgrade, one leg of a new aircraft stresses a slab @h thick to just @sigma_a. Estimate its rigid "
    "ACR with Westergaard's interior stress in place of the layered solver. That stress is\n\n"
    f"$$\\sigma_i = {latex(westergaard.INTERIOR_STRESS_1926.line.right)},$$\n\n"
    "where $b$ is the equivalent radius of lesson 3. "
    "The concrete has a modulus of @E and a Poisson's ratio of @mu, and the subgrade acts as springs of @K. "
    "The derived single wheel has a tyre pressure of @q_s. Take $g$ as @g.",
    Given(SLAB.h, "340 mm", 30, step=5),
    Given(SLAB.sigma_a, "2.75 MPa"),
    Given(SLAB.E, "27600 MPa"),
    Given(SLAB.mu, "0.15"),
    Given(SLAB.K, "70 MPa/m", 30, step=5),
    Given(rating.S.q_s, "1.5 MPa"),
    Given(rating.S.m_0, "100 kg"),
    *(
        Given(Variable(name, "PCR of an apron"), usual, 20, step=10)
        for name, usual in zip(APRONS, ("500", "580", "720"), strict=True)
    ),
    GRAVITY,
)
def rating_from_a_slab(w: Work) -> None:
    def stress(page: Work, radius: float) -> float:
        page.apply(rating.SINGLE_WHEEL_LOAD, r_s=radius)
        page.apply(westergaard.EQUIVALENT_RADIUS, r=radius)
        return page.apply(westergaard.INTERIOR_STRESS_1926, P="P_s")

    w.apply(westergaard.RADIUS)
    w.number("Find the slab's radius of relative stiffness.", "l", 2)

    radius = brentq(lambda size: stress(w.trial(), size) - w["sigma_a"], 50, 500, xtol=1e-4)
    w.say("At a fixed pressure the load and the print grow together, so try radii until the stress is @sigma_a.")
    stress(w, w.found(rating.S.r_s, radius, "A few trials lead to"))
    w.number("Find the derived single wheel load, by trial, to three figures.", "P_s", 4, unit="kN")

    w.apply(rating.RATING)
    single = Slip("The rating is twice the wheel's mass, in hundreds of kilograms.", {"2*P_s": "P_s"})
    acr = w.number("Find the ACR.", "ACR", 2, slips=[single])

    w.say("The aircraft may use an apron whose PCR is at least its ACR.")
    w.choice(
        "Three rigid aprons on that subgrade take any tyre pressure. Their PCRs are @north, @east and @south. By your "
        "estimate, how many may it use without restriction?",
        ["None of them", "One of them", "Two of them", "All three"],
        sum(w.below(acr, w[name]) for name in APRONS),
        2,
    )
    w.say("The gear enters only through the slab that it needs. Two aircraft that need one slab have one rating.")


QUESTIONS = (loading_a_freighter, taxiway_culvert, dual_or_tandem, taxiway_request, rating_from_a_slab)
