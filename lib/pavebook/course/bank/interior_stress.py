"""Problems on lesson 3, interior stress."""

import math
from dataclasses import replace

from ...core.formula import Formula
from ...core.problem import ExpressionProblem, Slip, other_log
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.westergaard import formulas as f
from ._slab import CONCRETE, K_AS_GIVEN, ON_GROUND, REPORTED, THICKNESSES, loads, one_fault_of, report

S = Symbols(
    *f.S,
    Variable("B_p", "side of the base plate", "mm", 150),
    Variable("P_2", "load on the hard wheel", "N", 50_000),
    Variable("r_2", "contact radius of the hard wheel", "mm", 50, circular=True),
    Variable("sigma_2", "stress under the hard wheel", "MPa", 2, r"\sigma_{i,2}"),
    Variable("sigma_red", "stress with the reduction", "MPa", 2, r"\sigma_{i,\mathrm{red}}"),
    Variable("n_K", "factor by which the ground softens", "", 3),
    Variable("rise", "rise in the stress", "MPa", 0.2, r"\Delta\sigma_{i}"),
)
EQUAL_AREA = Formula(S, "r = B_p/sqrt(pi)", "Radius of the circle of equal area")
RISE = Formula(S, "rise = 3*P*(1 + mu)*ln(n_K)/(8*pi*h**2)", "Rise in the stress")
R_FOR_B = "That uses the contact radius where the formula has the equivalent radius $b$."


def stress(page: Work, formula: Formula) -> float:
    page.apply(f.RADIUS)
    page.apply(f.EQUIVALENT_RADIUS)
    return page.apply(formula)


@question(
    "A base plate for a rack",
    "A rack's leg puts @P on the interior of a floor @h thick, through a square plate with sides of @B_p. "
    f"{ON_GROUND} Take the plate as an evenly loaded circle of the same area, and use the 1926 formula.",
    Given(S.P, "80 kN", 10, step=2),
    Given(S.h, "190 mm", 10, step=10),
    Given(S.B_p, "100 mm", 10, step=10),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 20, step=5),
    Given(S.sigma_a, "2.6 MPa", 0.2, step=0.1),
)
def rack_base_plate(w: Work) -> None:
    w.apply(EQUAL_AREA)
    w.apply(f.EQUIVALENT_RADIUS)
    half = Slip("That takes half the side as the radius. The circle must have the plate's area.", {"sqrt(pi)": "2"})
    w.number("Find the equivalent radius $b$.", "b", 2, slips=[half])

    w.apply(f.RADIUS)
    w.apply(f.INTERIOR_STRESS_1926)
    no_b = Wrong(R_FOR_B, w.trial().apply(f.INTERIOR_STRESS_1926, b="r"))
    w.number("Find the stress under the leg.", "sigma_i", 3, slips=[no_b, K_AS_GIVEN])

    def usage(page: Work) -> float:
        page.apply(EQUAL_AREA)
        page.apply(f.EQUIVALENT_RADIUS)
        return page.apply(f.INTERIOR_STRESS_1926) / page["sigma_a"]

    w.design(
        "The floor is already built. Find the least side of the plate, in steps of 50 mm from 150 mm, that keeps the "
        "stress within @sigma_a.",
        S.B_p,
        range(150, 650, 50),
        usage,
        5,
    )
    w.say("The plate's size acts only through a logarithm, so a modest fall in stress takes a far larger plate.")


@question(
    "The heavy wheel or the hard one",
    "Two vehicles will use the interior of a depot floor. A loader has a wheel load of @P, on tyres at @q. A stacker "
    f"has only @P_2, but on a hard wheel with a contact radius of @r_2. {ON_GROUND} Use the manual's formula, for one "
    "wheel at a time.",
    Given(S.P, "75 kN", 10, step=5),
    Given(S.q, "0.7 MPa", 0.1, step=0.05),
    Given(S.P_2, "50 kN", 8, step=2),
    Given(S.r_2, "50 mm", 10, step=5),
    *CONCRETE,
    Given(S.K, "50 MPa/m", 20, step=5),
    Given(S.h, "160 mm", 10, step=10),
    Given(S.sigma_a, "2.1 MPa", 0.2, step=0.1),
)
def heavy_or_hard(w: Work) -> None:
    def hard(page: Work) -> float:
        page.apply(f.EQUIVALENT_RADIUS, title="Equivalent radius of the stacker's wheel", r="r_2")
        return page.apply(f.INTERIOR_STRESS, S.sigma_2, "Stress under the stacker", P="P_2")

    w.apply(f.CONTACT_RADIUS)
    stress(w, f.INTERIOR_STRESS)
    w.number("Find the stress under the loader in a floor @h thick.", "sigma_i", 3, slips=[K_AS_GIVEN])
    hard(w)
    w.number("Find the stress under the stacker in the same floor.", "sigma_2", 2, slips=[K_AS_GIVEN])
    w.design(
        "Find the least thickness, in steps of 10 mm, that keeps the stress under each vehicle within @sigma_a.",
        S.h,
        THICKNESSES,
        lambda page: max(stress(page, f.INTERIOR_STRESS), hard(page)) / page["sigma_a"],
        4,
    )
    w.say("At that thickness the loader gives @sigma_i and the stacker @sigma_2.")
    governs = 0 if w.below(w["sigma_2"], w["sigma_i"]) else 1
    w.choice("Which vehicle governs at that thickness?", ["The loader", "The stacker"], governs, 1)
    w.say("A small print makes up for a good deal of load. The heaviest wheel cannot be assumed to be the worst.")


@question(
    "Checking a colleague's sheet",
    "A trailer's jack puts @P on the interior of a slab @h thick, through a foot of radius @r. "
    f"{ON_GROUND} A colleague has used the manual's formula, and asks you to check the sheet.",
    Given(S.P, "90 kN", 20, step=5),
    Given(S.h, "240 mm", 30, step=10),
    Given(S.r, "70 mm", 15, step=5),
    *CONCRETE,
    Given(S.K, "60 MPa/m", 20, step=5),
    Given(S.sigma_a, "2.2 MPa", 0.3, step=0.1),
    one_fault_of(4),
)
def interior_sheet(w: Work) -> None:
    stress(w, f.INTERIOR_STRESS)
    scrap, line = w.trial(), f.INTERIOR_STRESS.line
    results = [
        float(replace(line, right=other_log(line.right)).evaluate(w.values)),
        scrap.apply(f.INTERIOR_STRESS, b="r"),
        scrap.apply(f.INTERIOR_STRESS, b=w.trial().apply(f.EQUIVALENT_RADIUS, r=2 * w["r"])),
        scrap.apply(f.INTERIOR_STRESS, l=w.trial().apply(f.RADIUS, K=w["K"] / 10)),
    ]
    fault = report(w, REPORTED, results)
    w.number("Find the stress.", "sigma_i", 3, slips=[Wrong(R_FOR_B, results[1]), K_AS_GIVEN])

    w.say("Make each mistake in turn. They give {:.2f}, {:.2f}, {:.2f} and {:.2f} MPa.".format(*results))
    w.choice(
        "The sheet ends on @sigma_sheet. Which one mistake explains that?",
        [
            "The logarithm was taken to base 10",
            "The contact radius was used for $b$",
            "The foot's diameter was used as its radius",
            "The subgrade reaction was ten times too small",
        ],
        fault,
        4,
    )
    per_load = w["sigma_i"] / w["P"]
    w.say("The foot keeps its size, so the stress is in proportion to the load.")
    w.design(
        "Find the greatest load on the jack, in steps of 5 kN, for an allowable stress of @sigma_a.",
        S.P,
        loads(250, 5),
        lambda page: per_load * page["P"] / page["sigma_a"],
        3,
        unit="kN",
    )
    w.say("All four mistakes give a believable stress, and two are on the unsafe side. Only reworking finds them.")


@question(
    "A design that leans on the reduction",
    f"An apron is @h thick, and carries an interior wheel of @P with a contact radius of @r. {ON_GROUND} The allowable "
    "stress is @sigma_a. Use Westergaard's form of 1933, with $\\log_{10}(Eh^3/Kb^4)$, throughout.",
    Given(S.h, "300 mm", 20, step=10),
    Given(S.P, "225 kN", 20, step=5),
    Given(S.r, "225 mm", 15, step=5),
    *CONCRETE,
    Given(S.K, "60 MPa/m", 20, step=5),
    Given(S.sigma_a, "2.8 MPa", 0.3, step=0.1),
    Given(S.Z, "0.2", among=("0.2", "0.25", "0.3")),
)
def leaning_on_the_reduction(w: Work) -> None:
    def usage(page: Work) -> float:
        page.apply(f.EQUIVALENT_RADIUS)
        return page.apply(f.INTERIOR_STRESS_1933) / page["sigma_a"]

    usage(w)
    plain = w.number("Find the stress on plain springs, with no reduction.", "sigma_i", 3, slips=[K_AS_GIVEN])

    w.apply(f.INTERIOR_STRESS_REDUCED, S.sigma_red, L=5 * w.apply(f.RADIUS))
    unsquared = Slip("The ratio $l/L$ must be squared.", {"(l/L)**2": "l/L"})
    wanted = "The designer took the reaction as redistributed, with $L = 5l$ and $Z$ = @Z. Find the stress then."
    reduced = w.number(wanted, "sigma_red", 2, slips=[unsquared])

    w.say("Compare @sigma_i and @sigma_red with the allowable @sigma_a.")
    w.choice(
        "What should the checker report?",
        ["It passes either way", "It passes only with the reduction", "It fails either way"],
        0 if w.below(plain, w["sigma_a"]) else 1 if w.below(reduced, w["sigma_a"]) else 2,
        1,
    )
    w.design(
        "The owner has no tests to support a reduction, and allows none. Find the least thickness, in steps of 10 mm.",
        S.h,
        THICKNESSES,
        usage,
        4,
    )
    w.say("$L$ and $Z$ are judgements, and they are worth real concrete. The manual's 3.714 makes them for you.")


@question(
    "When the ground softens",
    f"A slab @h thick carries an interior wheel of @P with a contact radius of @r. {ON_GROUND} That was measured in a "
    "dry summer. In the spring thaw it falls to $K/n_K$. Use the 1926 formula.",
    Given(S.h, "220 mm", 20, step=10),
    Given(S.P, "70 kN", 10, step=2),
    Given(S.r, "160 mm", 20, step=5),
    *CONCRETE,
    Given(S.K, "80 MPa/m", 20, step=5),
    Given(S.n_K, "3", 1, step=0.5),
    Given(S.sigma_a, "1.8 MPa", 0.2, step=0.1),
)
def softened_ground(w: Work) -> None:
    stress(w, f.INTERIOR_STRESS_1926)
    summer = w.number("Find the stress in summer.", "sigma_i", 3, slips=[K_AS_GIVEN])

    no_root = Slip("That leaves out the fourth root in $l$.", {"8": "2"})
    rise = ExpressionProblem(
        S,
        "Write the rise in stress from summer to spring, in terms of `P`, `h`, `mu` and `n_K`.",
        "3*P*(1 + mu)*ln(n_K)/(8*pi*h**2)",
        "",
        "Only $l$ changes, and it is multiplied by $n_K^{1/4}$. So the bracket gains $\\tfrac14\\ln n_K$, and the "
        "factor in front of it stays as it was.",
        slips=[no_root],
    )
    w.expression(rise, 3)

    spring = w.found(S.sigma_i, summer + w.apply(RISE), "Add the summer's stress:")
    inverse = Wrong("That takes the stress as inversely proportional to $K$.", summer * w["n_K"])
    stiffer = Wrong("Softer ground lengthens $l$, and so raises the stress.", summer - w["rise"])
    spring = w.number("Find the stress in spring, if $n_K$ = @n_K.", "sigma_i", 1, slips=[inverse, stiffer, no_root])

    per_load = spring / w["P"]
    w.say("On the same print, the stress is in proportion to the load.")
    w.design(
        "A load limit is to be posted for the thaw. Find the greatest wheel load on the same print, in steps of 5 kN, "
        "for an allowable stress of @sigma_a.",
        S.P,
        loads(200, 5),
        lambda page: per_load * page["P"] / page["sigma_a"],
        3,
        unit="kN",
    )
    w.say(f"Each halving of $K$ adds only {math.log(2) / 4:.2f} to the bracket. A slab forgives evenly soft ground.")


QUESTIONS = (rack_base_plate, heavy_or_hard, interior_sheet, leaning_on_the_reduction, softened_ground)
