"""Problems on lesson 5, deflection."""

import math

from ...core.formula import Formula
from ...core.problem import ExpressionProblem, Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.westergaard import formulas as f
from ._slab import CONCRETE, K_AS_GIVEN, ON_GROUND, THICKNESSES, loads, one_fault_of, report

S = Symbols(
    *f.S,
    Variable("w_sheet", "deflection on the old sheet", "mm", 0.5, r"w_{\mathrm{sheet}}"),
    Variable("w_read", "deflection read at the edge", "mm", 0.5, r"w_{\mathrm{read}}"),
    Variable("P_test", "test load", "N", 50_000, r"P_{\mathrm{test}}"),
    Variable("share", "a reading or a limit, over the formula's value"),
    Variable("d_m", "diameter of the mat", "mm", 1500, circular=True),
    Variable("d_hire", "diameter of the largest mat", "mm", 3000, r"d_{\mathrm{hire}}"),
)
EDGE_FROM_INTERIOR = Formula(S, "w_e = 8*(1 + 0.4*mu)*w_i/sqrt(6)", "Edge deflection from the interior one")
(WIDEST,) = (limits.high or 0 for limits in f.INTERIOR_DEFLECTION.valid)


def interior(page: Work) -> float:
    page.apply(f.RADIUS)
    page.apply(f.RELATIVE_RADIUS)
    return page.apply(f.INTERIOR_DEFLECTION)


@question(
    "Stress or deflection?",
    "A hangar floor is to carry a jack's load of @P in its interior, on a foot of radius @r. The stress may be "
    f"@sigma_a. To keep the aircraft level, the foot may sink by only @w_a. {ON_GROUND} Use the manual's interior "
    "formulas, with the logarithm of the deflection corrected.",
    Given(S.P, "220 kN", 30, step=10),
    Given(S.r, "280 mm", 40, step=10),
    Given(S.sigma_a, "2.8 MPa", 0.3, step=0.1),
    Given(S.w_a, "0.55 mm", 0.15, step=0.05),
    *CONCRETE,
    Given(S.K, "40 MPa/m", 15, step=5),
    Given(S.h, "220 mm", 20, step=10),
)
def stress_or_deflection(w: Work) -> None:
    interior(w)
    w.number("Find the deflection of a floor @h thick.", "w_i", 3, slips=[K_AS_GIVEN])

    def usage(page: Work) -> float:
        deflection = interior(page)
        page.apply(f.EQUIVALENT_RADIUS)
        return max(deflection / page["w_a"], page.apply(f.INTERIOR_STRESS) / page["sigma_a"])

    w.design("Find the least thickness, in steps of 10 mm, that meets both limits.", S.h, THICKNESSES, usage, 5)

    stress, deflection = w["sigma_i"] / w["sigma_a"], w["w_i"] / w["w_a"]
    w.say(f"The stress is at {stress:.2f} of its limit, and the deflection at {deflection:.2f}.")
    governs = 0 if w.below(deflection, stress) else 1
    w.choice("Which is nearer to its limit at that thickness?", ["The stress", "The deflection"], governs, 2)
    w.say("The manual's own limit of 1.25 mm would have been met with ease. It takes a tight limit to compete.")


@question(
    "An inherited spreadsheet",
    f"A silo of weight @P stands on the interior of a slab @h thick, loading a circle of radius @r evenly. {ON_GROUND}",
    Given(S.P, "400 kN", 80, step=20),
    Given(S.h, "290 mm", 30, step=10),
    Given(S.r, "650 mm", 100, step=50),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 15, step=5),
    Given(S.w_a, "1.25 mm"),
    one_fault_of(3),
)
def inherited_spreadsheet(w: Work) -> None:
    interior(w)
    scrap = w.trial()
    results = [
        scrap.apply(f.POINT_DEFLECTION),
        scrap.apply(f.INTERIOR_DEFLECTION_MISPRINTED),
        scrap.apply(f.INTERIOR_DEFLECTION, a_k=2 * w["a_k"]),
    ]
    fault = report(w, S.w_sheet, results)
    point = Wrong("That takes the load as a point. This one is too wide for that.", results[0])
    w.number("Find the deflection under its centre, by the corrected formula.", "w_i", 3, slips=[point])

    w.say("Make each mistake in turn. They give {:.3f}, {:.3f} and {:.3f} mm.".format(*results))
    w.choice(
        "An inherited spreadsheet gives @w_sheet. What does it do?",
        ["It takes the load as a point", "It uses the natural logarithm", "It takes the diameter for the radius"],
        fault,
        2,
    )
    per_load = w["w_i"] / w["P"]
    w.say("The deflection is in proportion to the load.")
    w.design(
        "Find the greatest weight of the silo, in steps of 50 kN, for a deflection of at most @w_a.",
        S.P,
        loads(1200, 50),
        lambda page: per_load * page["P"] / page["w_a"],
        2,
        unit="kN",
    )
    w.say(
        "The two brackets differ by a constant times $a_k^2\\ln a_k$. Its slope is $a_k(2\\ln a_k + 1)$, which "
        "vanishes where $\\ln a_k = -1/2$."
    )
    w.found(S.a_k, math.exp(-0.5), "So test the spreadsheet at")
    w.number(
        "You want one test case that shows up a wrong base best. At what $r/l$, below 1, do the brackets with the two "
        "logarithms differ most?",
        "a_k",
        3,
    )
    w.say(
        "A tyre is too small to show this mistake well, and $r = l$ hides it altogether. Choose a test that can fail."
    )


@question(
    "Is there a void under the edge?",
    "A test load of @P_test on a small plate deflects the interior of an old slab by @w_i. The same load is then put "
    "on a free edge. Nobody knows the slab's thickness, its modulus or the ground's. Take Poisson's ratio as @mu, and "
    "use the formulas for a point load at both places.",
    Given(S.P_test, "50 kN", 10, step=5),
    Given(S.w_i, "0.16 mm", 0.04, step=0.005),
    Given(S.mu, "0.15"),
    Given(S.share, "1.3", among=("0.78", "0.82", "0.86", "1.2", "1.3", "1.4")),
    Given(S.w_a, "0.7 mm", 0.1, step=0.05),
)
def void_under_the_edge(w: Work) -> None:
    ratio = ExpressionProblem(
        S,
        "Write the edge deflection over the interior deflection, for a sound slab, in terms of `mu`.",
        "8*(1 + 0.4*mu)/sqrt(6)",
        "",
        "Both deflections are multiples of $P/Kl^2$, which holds all that is unknown. Divide, and it cancels.",
    )
    w.expression(ratio, 3)

    expected = w.apply(EDGE_FROM_INTERIOR)
    w.state(S.w_read, w["share"] * expected, figures=2)
    no_poisson = Slip("That leaves out the factor with Poisson's ratio.", {"1 + 0.4*mu": "1"})
    expected = w.number("What edge deflection does the formula predict?", "w_e", 2, slips=[no_poisson])

    w.say(
        "The formula puts the load on the very edge. A plate's centre is further in, so a sound edge deflects less "
        "than the formula says. A reading above @w_e therefore points to weaker support, and one below it need not "
        "mean better support."
    )
    w.choice(
        "The edge in fact deflects by @w_read. The plate lay wholly on the slab. What does that suggest?",
        [
            "The edge is better supported than the interior",
            "The edge is worse supported than the interior",
            "Nothing: an edge with the same support could read so",
        ],
        2 if w.below(w["w_read"], expected) else 1,
        2,
    )
    w.design(
        "Find the greatest load at this edge, in steps of 5 kN, for a deflection of at most @w_a. Go by the reading, "
        "and take the slab as linear.",
        S.P,
        loads(150, 5),
        lambda page: page["w_read"] * page["P"] / page["P_test"] / page["w_a"],
        3,
        unit="kN",
    )
    w.say("Before you compare a formula with a measurement, know on which side the formula errs.")


@question(
    "A mat for an outrigger",
    "A mobile crane puts @P through one outrigger on the interior of a slab @h thick. A round mat under the outrigger "
    f"spreads the load evenly, and adds no stiffness. {ON_GROUND} Consider the deflection alone.",
    Given(S.P, "300 kN", 60, step=20),
    Given(S.h, "260 mm", 30, step=10),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 20, step=5),
    Given(S.share, "0.82", 0.08, step=0.01),
    Given(S.d_hire, "3 m", 0.5, step=0.5),
)
def outrigger_mat(w: Work) -> None:
    w.apply(f.RADIUS)
    w.state(S.w_a, w["share"] * w.apply(f.POINT_DEFLECTION), figures=2)
    w.number("Find the deflection with no mat, taking the outrigger as a point.", "w_i", 3, slips=[K_AS_GIVEN])

    def usage(page: Work) -> float:
        page.apply(f.RELATIVE_RADIUS, r=page["d_m"] / 2)
        return page.apply(f.INTERIOR_DEFLECTION) / page["w_a"]

    w.design(
        "A drain under the slab limits the deflection to @w_a. Find the least diameter of the mat, in steps of 0.5 m, "
        "by the corrected interior formula.",
        S.d_m,
        range(500, 4000, 500),
        usage,
        5,
        unit="m",
    )
    w.require(w["a_k"] < WIDEST, "the mat that is needed is beyond the formula's range")
    widest = w.apply(f.RELATIVE_RADIUS, title="For the largest mat", r=w["d_hire"] / 2)
    w.choice(
        f"The formula is a series, trusted up to $r/l$ = {WIDEST}. The hire firm's largest mat has a diameter of "
        "@d_hire. May the formula be used for it?",
        ["Yes", "No"],
        0 if w.below(widest, WIDEST) else 1,
        2,
    )
    w.say("The slab already spreads a load over several $l$. A mat helps only once its own size is like $l$.")


QUESTIONS = (stress_or_deflection, inherited_spreadsheet, void_under_the_edge, outrigger_mat)
