"""Problems on lesson 23, real slabs: Ritz's method, joints, corners and lift-off."""

from functools import lru_cache

from ...core.formula import Formula
from ...core.problem import ExpressionProblem, legend
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import FIRST_PRINCIPLES, Variable
from ...solvers import slabs
from ...theory.beams.formulas import DECAY_RATE
from ...theory.ritz import formulas as f
from ...theory.ritz.formulas import S
from ...theory.westergaard import formulas as westergaard

SLAB = westergaard.S
REACH, SPRINGS = S.a.typeset, S.k.typeset

_DEPTH = "F/(128*EI/(5*a**3) + 256*k*a/315)"
QUARTIC_DEPTH = Formula(S, f"A = {_DEPTH}", "Best depth of the polynomial", FIRST_PRINCIPLES)
BEST_DEPTH = ExpressionProblem(
    S,
    rf"Find the depth $A$ that gives the polynomial its least energy, in terms of $F$, $EI$, ${SPRINGS}$ and "
    rf"${REACH}$. From $-1$ to $1$, the integral of $(3u^2 - 1)^2$ is $8/5$, and that of $(1 - u^2)^4$ is $256/315$. "
    + legend([S.a]),
    _DEPTH,
    "Write the total energy, and set its slope with respect to $A$ to zero.",
    rf"Put $u = x/{REACH}$. The curvature is $4A(3u^2 - 1)/{REACH}^2$, so bending stores $64\,EI\,A^2/(5{REACH}^3)$, "
    rf"and the springs store $128\,{SPRINGS}\,{REACH}A^2/315$. Take off $FA$, and set the slope with respect to $A$ to "
    "zero:",
)
COSINE_DEPTH = Variable("A_cos", "best depth of the cosine hump", "m", latex="A")


@question(
    "Two trial shapes",
    "A long strip of slab has a bending stiffness of @EI per unit width, and lies on springs of modulus @k. It carries "
    rf"a line load $F$ of @F at $x = 0$. One student tries the polynomial $A(1 - x^2/{REACH}^2)^2$, out to a reach "
    f"${REACH}$ of @a each way and flat beyond. Another tries the lesson's cosine hump, with a reach of @reach.",
    Given(S.EI, "40000 kN*m", 10_000, step=2000),
    Given(S.k, "60 MPa/m", 20, step=5),
    Given(S.F, "100 kN/m", 20, step=5),
    Given(S.a, "2.0 m", among=("2.0 m", "2.4 m", "2.6 m", "2.8 m", "3.6 m")),
    Given(Variable("reach", "reach of the cosine hump", "m"), "3.0 m", among=("1.8 m", "2.0 m", "3.0 m", "4.2 m")),
)
def two_trial_shapes(w: Work) -> None:
    w.expression(BEST_DEPTH, 4)
    w.apply(QUARTIC_DEPTH)
    polynomial = w.number("Find the deflection under the load by the polynomial.", "A", 2, unit="mm")
    w.apply(f.HUMP_DEPTH, COSINE_DEPTH, a="reach")
    cosine = w.number("Find it by the cosine hump.", "A_cos", 2, unit="mm")

    w.say(
        "At its best depth, either shape has a total energy of $-FA/2$. The true shape has the least energy of all, so "
        "it is deeper than both, and the deeper estimate is the nearer."
    )
    w.choice(
        "Without the exact solution, what can you say of the true deflection?",
        [
            "It lies between the two estimates",
            "It exceeds both, and the polynomial is nearer",
            "It exceeds both, and the cosine is nearer",
            "It is below both, and the polynomial is nearer",
            "It is below both, and the cosine is nearer",
        ],
        1 if w.below(cosine, polynomial) else 2,
        2,
    )
    w.say("Energy ranks two guesses even when nobody knows the answer. That is why a computer can use it.")


def _end_stiffness(page: Work, springs: str) -> float:
    page.apply(DECAY_RATE, k=springs)
    return page.apply(f.END_STIFFNESS, k=springs)


DOWEL_SPACING = Variable("spacing", "spacing of the new dowels", "mm", latex="s")
NEEDED = Variable("k_needed", "stiffness that the dowels must add", "kPa", latex=r"\Delta k_{j}")
ADDED = Variable("k_added", "stiffness that the dowels add", "kPa", latex=r"k_{\mathrm{dow}}")


@question(
    "Dowels for a worn joint",
    "Model two slabs as long beams, end to end, each with a bending stiffness of @EI per unit width, on springs of "
    "modulus @k. A load beside their joint sinks its own side by @w_1, and the other side by @w_2.",
    Given(S.EI, "40000 kN*m", 8000, step=2000),
    Given(S.k, "50 MPa/m", 10, step=5),
    Given(S.w_1, "0.62 mm", 0.04),
    Given(S.w_2, "0.38 mm", 0.03),
    Given(Variable("k_far", "modulus of the springs in the cutting", "kN/m^3"), "130 MPa/m", 30, step=10),
    Given(Variable("transfer_far", "load transfer in the cutting"), "42 %", 8, step=1),
    Given(Variable("target", "load transfer required"), "85 %", among=("85 %", "88 %", "90 %")),
    Given(Variable("dowel", "stiffness of one dowel", "kN/m"), "70 kN/mm", 20, step=5),
)
def worn_joint(w: Work) -> None:
    def joint(page: Work, transfer: float, springs: str) -> float:
        stiffness = _end_stiffness(page, springs) * transfer / (1 - transfer)
        how = r"Turned round, the formula for two beams is $k_j = k_e\,\mathit{LTE}/(1 - \mathit{LTE})$."
        return page.found(S.k_j, stiffness, f"{how} With a transfer of {transfer:.3f},", "MPa")

    transfer = w.apply(f.DEFLECTION_TRANSFER)
    joint(w, transfer, "k")
    upturned = Wrong("The transfer and one less the transfer have changed places.", w["k_e"] * (1 / transfer - 1))
    here = w.number("Find the stiffness of the joint, per unit of its length.", "k_j", 4, slips=[upturned], unit="MPa")
    end = w["k_e"]

    w.say("Do the same in the cutting.")
    there = joint(w, w["transfer_far"], "k_far")
    w.choice(
        "In a cutting the same slabs lie on springs of @k_far, and a joint there measures a load transfer of "
        "@transfer_far in deflection. Which joint is itself the stiffer?",
        ["The first joint", "The joint in the cutting"],
        0 if w.below(there, here) else 1,
        2,
    )

    how = "For the target, the same rearrangement gives the whole stiffness. Take off what the first joint has:"
    w.found(NEEDED, end * w["target"] / (1 - w["target"]) - here, how, "MPa")

    def usage(page: Work) -> float:
        added = 1000 * page["dowel"] / page["spacing"]
        return page["k_needed"] / page.found(ADDED, added, "One dowel's stiffness over the spacing is", "MPa")

    spacing = w.design(
        "Dowels are to bring the first joint up to a transfer of @target. Each resists the step with a stiffness of "
        "@dowel, which adds to what the joint has. Find their greatest spacing, in steps of 50 mm.",
        DOWEL_SPACING,
        range(1000, 100, -50),
        usage,
        4,
    )
    w.require(200 <= spacing <= 600, "the spacing should be one that could be built")
    w.say("A measured transfer compares a joint with the ground beside it. Alone, it cannot rank two joints.")


WHEEL = Variable("wheel", "wheel load", "kN", latex="P")


@question(
    "Gauges on both sides of a joint",
    "Gauges at the underside of two equal slabs read the stress along their joint. With a test wheel of @test wholly "
    "on one slab, they show @sigma_1 on its side and @sigma_2 on the other. The slabs stay on their springs, and "
    "every stress is in proportion to the load.",
    Given(Variable("test", "load on the test wheel", "kN"), "50 kN"),
    Given(S.sigma_1, "1.55 MPa", 0.2, step=0.05),
    Given(S.sigma_2, "0.48 MPa", 0.1, step=0.02),
    Given(Variable("worn", "load transfer in stress when worn"), "0.12", 0.04, step=0.02),
    Given(SLAB.sigma_a, "2.4 MPa", 0.3, step=0.1),
)
def gauged_joint(w: Work) -> None:
    w.found(S.sigma_f, w["sigma_1"] + w["sigma_2"], "What the joint takes from one slab it gives to the other, so")
    free = w.number("What stress would the test wheel cause at a free edge of this slab?", "sigma_f", 2)

    w.apply(f.STRESS_TRANSFER)
    of_the_sum = Wrong("That is a share of the free edge's stress, not of the loaded side's.", w["sigma_2"] / free)
    transfer = w.number("Find the load transfer in stress, as a fraction.", "T_s", 2, slips=[of_the_sum])

    w.say("The loaded side has three quarters of the free edge's stress when the transfer is 1/3, and less above that.")
    w.choice(
        "A manual takes 25% off the stress of a free edge at such a joint. How does that rule do here, today?",
        ["It overstates the stress, and is safe", "It understates the stress, and is unsafe"],
        int(w.below(transfer, 1 / 3)),
        2,
    )

    def usage(page: Work) -> float:
        page.found(S.sigma_f, free * page["wheel"] / page["test"], "Scale the free edge's stress by the load:")
        return page.apply(f.LOADED_STRESS, T_s="worn") / page["sigma_a"]

    w.design(
        "With wear, the transfer in stress is expected to fall to @worn. Find the greatest wheel load, in steps of "
        "5 kN, that will then keep the stress within @sigma_a.",
        WHEEL,
        range(150, 15, -5),
        usage,
        4,
    )
    w.say("The free edge's stress belongs to the slab. Wear changes only how the two sides share it.")


@question(
    "May Westergaard be used",
    "A yard has square slabs of side @L_x and thickness @h, with a modulus of @E and a Poisson's ratio of @mu. They "
    "lie flat on a base of @K, and their joints carry no load. A loader has wheels of @P, with a contact radius of @r. "
    "Use the limits that the lesson found with its solver.",
    Given(SLAB.L_x, "3.5 m", among=("2.0 m", "3.0 m", "3.5 m", "4.5 m", "5.0 m")),
    Given(SLAB.h, "170 mm", 10, step=10),
    Given(SLAB.E, "30000 MPa"),
    Given(SLAB.mu, "0.15"),
    Given(SLAB.K, "110 MPa/m", 30, step=10),
    Given(SLAB.P, "85 kN", 15, step=5),
    Given(SLAB.r, "170 mm", 30, step=10),
    Given(SLAB.sigma_a, "2.4 MPa", 0.3, step=0.1),
)
def westergaard_in_range(w: Work) -> None:
    w.apply(westergaard.RADIUS)
    radius = w.number("Find the radius of relative stiffness.", "l", 2)

    across = w["L_x"] / radius
    w.require(min(abs(across - 4), abs(across - 7)) > 0.3, "the lesson's limits are not sharp enough for this slab")
    w.say(f"The slab is ${across:.2f}\\,l$ across. Stress needs about $4l$, and deflection about $7l$.")
    w.choice(
        "With the wheel at the middle of a slab, which results for an infinite slab do those limits allow?",
        ["Neither the stress nor the deflection", "The deflection alone", "The stress alone", "Both of them"],
        0 if across < 4 else 2 if across < 7 else 3,
        2,
    )

    ratio = w.apply(westergaard.RELATIVE_RADIUS)
    w.say("The corner stress holds up to a ratio of 0.3. Beyond that it falls below the solved corner.")
    w.choice(
        "Is Westergaard's corner stress within its range for this tyre?",
        ["No, and it would be too high", "Yes, it is within its range", "No, and it would be too low"],
        1 if w.below(ratio, westergaard.WIDEST_AT_A_CORNER) else 2,
        2,
    )

    def usage(page: Work) -> float:
        page.apply(westergaard.RADIUS)
        width = page.apply(westergaard.RELATIVE_RADIUS) / westergaard.WIDEST_AT_A_CORNER
        return max(width, page.apply(westergaard.CORNER_STRESS) / page["sigma_a"])

    w.design(
        "A second yard on the same base will have large slabs. Find their least thickness, in steps of 10 mm, at which "
        "Westergaard's corner stress of lesson 7 is both within its range and no more than @sigma_a.",
        SLAB.h,
        range(120, 410, 10),
        usage,
        4,
    )
    w.say("Each limit is a length over $l$. A thicker slab makes the tyre seem smaller, but the slab too.")


@lru_cache(maxsize=256)
def _corner_rise(length: float, h: float, reaction: float) -> float:
    """For each degree by which the top is cooler, in a weightless slab that is glued to its springs."""
    slab = slabs.Pavement([length], [3600], h, 30_000, 0.15, reaction, free_strain=-1e-5)
    return abs(float(slabs.solve(slab, fineness=0.5).at(0, 0).deflection))


SINKING = Variable("sinking", "settlement under the slab's own weight", "mm", latex="w")
LIFTING = Variable("lifting", "difference of temperature at lift-off", "delta_degC", latex=r"\Delta T")


@question(
    "When the corners lift",
    "A floor slab in a store is @L_x long, 3.6 m wide and @h thick, and weighs @weight. It lies on a base of @K. A "
    "program that glues the slab to its springs finds that the corners rise by @rise for each degree Celsius by which "
    "the top is cooler than the underside. At night the top is cooler by @night.",
    Given(SLAB.L_x, "4.5 m", 0.5, step=0.5),
    Given(SLAB.h, "240 mm", 40, step=20),
    Given(Variable("weight", "unit weight of the concrete", "N/mm^3"), "24 kN/m^3"),
    Given(SLAB.K, "50 MPa/m", 20, step=10),
    Given(Variable("night", "difference at night", "delta_degC"), "1.75 delta_degC", 0.75, step=0.25),
)
def corners_lift(w: Work) -> None:
    rise = w.state(Variable("rise", "rise of a corner for each degree", "mm"), _corner_rise(w["L_x"], w["h"], w["K"]))
    how = "The slab presses with its unit weight times its thickness. Divide that pressure by $K$:"
    w.found(SINKING, w["weight"] * w["h"] / w["K"], how)
    sinking = w.number("How far does the slab's own weight press it into the springs?", "sinking", 3)

    w.found(LIFTING, sinking / rise, "A corner lets go when it has risen by that much. Divide by @rise for a degree:")
    lifting = w.number("By how much must the top be cooler for the corners to leave the base?", "lifting", 3)

    lifts = w.below(lifting, w["night"])
    w.say(
        "While every spring is pressed the equations are linear, and effects add. Once the corners lift, the glued "
        "springs hold the slab flatter than its weight could, and the wheel changes the area in contact."
    )
    w.choice(
        "What is the program's curling stress for the night worth?",
        [
            "It is too high, and wheel and curl must be solved together",
            "It is right, since no spring has to pull under the curl alone",
            "It is too low, and wheel and curl must be solved together",
        ],
        0 if lifts else 1,
        4,
    )
    w.say("A few degrees are enough to lift a corner. Out of doors, a slab is seldom wholly on its base.")


QUESTIONS = (two_trial_shapes, worn_joint, gauged_joint, westergaard_in_range, corners_lift)
