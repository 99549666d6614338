"""Problems on lesson 4, edge stress."""

import math

from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Variable
from ...core.units import factor
from ...theory.westergaard import formulas as f
from ...theory.westergaard.formulas import S
from ._slab import CONCRETE, K_AS_GIVEN, ON_GROUND, REPORTED, THICKNESSES, loads, one_fault_of, report

BETTER_BASE = Variable("K_2", "modulus of subgrade reaction with the better base", "N/mm^3", 0.1, latex="K")
EXTRA = Variable("extra", "added thickness", "mm", 20)
ON_BETTER_BASE = Variable("sigma_base", "edge stress on the better base", "MPa", 4)
WHEN_THICKER = Variable("sigma_thick", "edge stress in the thicker slab", "MPa", 4)
DOWELLED = Variable("C_2", "edge coefficient of a dowelled joint", "", 1.59, r"C_{\mathrm{dow}}")
CONCRETE_PRICE = Variable("concrete_price", "price of a cubic metre of concrete", "", 150)
DOWEL_PRICE = Variable("dowel_price", "price of the dowels for a square metre of pavement", "", 6)
BY_THEORY = Variable("sigma_48", "edge stress by the 1948 formula", "MPa", 4, r"\sigma_{e,1948}")
MATCHED = Variable("sigma_m", "allowable stress to match the 1948 formula", "MPa", 4, r"\sigma_{a,1948}")
FIT_SLOPE = Variable("n_f", "coefficient of the fit's second logarithm", "", 0.75)
FIT_CONSTANT = Variable("c_in", "constant of the fit, for inches", "", 0.08, r"c_{\mathrm{in}}")
NEW_CONSTANT = Variable("c_mm", "constant of the fit, for millimetres", "", 0.4, r"c_{\mathrm{mm}}")

NO_TENS = Slip("That leaves out the tens, which turn millimetres into centimetres.", {"l/10": "l", "r/10": "r"})


@question(
    "A thicker slab or a better base",
    "A loading bay has a slab @h thick, with a modulus of @E and a Poisson's ratio of @mu, on ground whose modulus of "
    "subgrade reaction is @K. A wheel of @P with a contact radius of @r runs along its free edge. Use Iwama's formula.",
    Given(S.h, "200 mm", 20, step=10),
    Given(S.E, "35000 MPa"),
    Given(S.mu, "0.15"),
    Given(S.K, "40 MPa/m", 10, step=5),
    Given(S.P, "100 kN", 15),
    Given(S.r, "200 mm", 20, step=5),
    Given(BETTER_BASE, "90 MPa/m", 30, step=10),
    Given(EXTRA, "20 mm", among=("5 mm", "10 mm", "15 mm", "20 mm")),
    Given(S.sigma_a, "2.9 MPa", 0.3, step=0.1),
)
def thicken_or_stiffen(w: Work) -> None:
    w.apply(f.RADIUS)
    w.apply(f.EDGE_STRESS_IWAMA)
    no_poisson = Slip("That leaves out the factor with Poisson's ratio.", {"1 + 0.54*mu": "1"})
    w.number("Find the stress at the edge.", "sigma_e", 3, slips=[no_poisson])

    w.apply(f.RADIUS, title="On the better base", K="K_2")
    on_base = w.apply(f.EDGE_STRESS_IWAMA, ON_BETTER_BASE)
    thicker = w["h"] + w["extra"]
    w.apply(f.RADIUS, title="With @extra more concrete", h=thicker)
    when_thicker = w.apply(f.EDGE_STRESS_IWAMA, WHEN_THICKER, h=thicker)
    w.say("The better base gives @sigma_base, and the thicker slab @sigma_thick.")
    w.choice(
        "For the same cost the contractor offers two changes. Which lowers the stress more?",
        ["A base that raises the modulus of subgrade reaction to @K_2", "A slab that is @extra thicker"],
        0 if w.below(on_base, when_thicker) else 1,
        2,
    )

    def usage(page: Work) -> float:
        page.apply(f.RADIUS)
        return page.apply(f.EDGE_STRESS_IWAMA) / page["sigma_a"]

    w.design(
        "Neither offer is taken. Find the least thickness, in steps of 10 mm, that keeps the edge stress within "
        "@sigma_a on the original ground.",
        S.h,
        range(150, 410, 10),
        usage,
        5,
    )
    w.say(
        "The ground enters only through a logarithm, and the thickness as a square. So even a far stiffer base is "
        "worth only a few centimetres of concrete."
    )


@question(
    "A spreadsheet with no units",
    f"A wheel of @P with a contact radius of @r runs along the free edge of a slab @h thick. {ON_GROUND} An office "
    "spreadsheet works Iwama's formula. It has $P/h^2$ right, but does not say in which unit it takes $l$ and $r$.",
    Given(S.P, "70 kN", 15, step=5),
    Given(S.r, "160 mm", 20, step=5),
    Given(S.h, "240 mm", 30, step=10),
    *CONCRETE,
    Given(S.K, "60 MPa/m", 20, step=5),
    Given(S.sigma_a, "2.5 MPa", 0.3, step=0.1),
    one_fault_of(4),
)
def edge_spreadsheet(w: Work) -> None:
    w.apply(f.RADIUS)
    w.apply(f.EDGE_STRESS_IWAMA)
    scales = [factor("cm", unit) for unit in ("mm", "in", "ft", "m")]
    results = [w.trial().apply(f.EDGE_STRESS_IWAMA, l=w["l"] * scale, r=w["r"] * scale) for scale in scales]
    fault = report(w, REPORTED, results)
    w.number("Find the stress that Iwama's formula should give.", "sigma_e", 3, slips=[K_AS_GIVEN])

    w.say(
        "If both lengths are $s$ times their number of centimetres, the bracket gains $0.25\\log_{10}s$. "
        + "The four units then give {:.2f}, {:.2f}, {:.2f} and {:.2f} MPa.".format(*results)
    )
    w.choice(
        "The spreadsheet gives @sigma_sheet. Which unit does it use inside the logarithms?",
        ["Millimetres", "Inches", "Feet", "Metres"],
        fault,
        4,
    )
    per_load = w["sigma_e"] / w["P"]
    w.say("On the same print, the stress is in proportion to the load.")
    w.design(
        "Find the greatest wheel load on the same print, in steps of 5 kN, for an allowable stress of @sigma_a.",
        S.P,
        loads(200, 5),
        lambda page: per_load * page["P"] / page["sigma_a"],
        3,
        unit="kN",
    )
    w.say("Any unit longer than the centimetre understates the stress, and would let too heavy a wheel on the slab.")


@question(
    "Do the dowels pay?",
    f"A freight yard is designed for a wheel of @P, with a contact radius of @r, beside a joint. {ON_GROUND} Use the "
    "manual's edge formula, with an allowable stress of @sigma_a. Its coefficient $C$ is @C if the joint acts as a "
    "free edge, and @C_2 if it has dowels.",
    Given(S.P, "125 kN", 30, step=5),
    Given(S.r, "200 mm", 20, step=5),
    *CONCRETE,
    Given(S.K, "60 MPa/m", 20, step=5),
    Given(S.sigma_a, "2.7 MPa", 0.3, step=0.1),
    Given(S.C, str(f.EDGE_COEFFICIENTS["free"])),
    Given(DOWELLED, str(f.EDGE_COEFFICIENTS["dowelled"])),
    Given(CONCRETE_PRICE, "150", 30, step=10),
    Given(DOWEL_PRICE, "7", 3, step=0.5),
)
def dowels_or_depth(w: Work) -> None:
    def least(prompt: str, coefficient: str) -> float:
        def usage(page: Work) -> float:
            page.apply(f.RADIUS)
            return page.apply(f.EDGE_STRESS, C=coefficient) / page["sigma_a"]

        return w.design(prompt, S.h, THICKNESSES, usage, 4)

    free = least("Find the least thickness with no dowels, in steps of 10 mm.", "C")
    dowelled = least("Find the least thickness with dowels, in steps of 10 mm.", "C_2")

    saving = (free - dowelled) / 1000 * w["concrete_price"]
    w.say(f"The dowels save {free - dowelled:.0f} mm of concrete, worth {saving:.2f} for each square metre.")
    w.choice(
        "Concrete costs @concrete_price for a cubic metre. In the same money, dowels add @dowel_price to each square "
        "metre of the yard. Which of your two designs is cheaper to build?",
        ["The one with no dowels", "The one with dowels"],
        0 if w.below(saving, w["dowel_price"]) else 1,
        2,
    )
    w.say("Dowels take a quarter off the stress. It goes nearly as $1/h^2$, so they take far less off the thickness.")


@question(
    "A new formula and an old limit",
    f"A taxiway is @h thick, and a wheel of @P with a contact radius of @r runs along its free edge. {ON_GROUND} The "
    "owner's rule is that the manual's edge formula, with $C$ = @C, must give no more than @sigma_a. A reviewer "
    "prefers Westergaard's formula of 1948.",
    Given(S.h, "350 mm", 20, step=10),
    Given(S.P, "200 kN", 20, step=5),
    Given(S.r, "220 mm", 15, step=5),
    *CONCRETE,
    Given(S.K, "70 MPa/m", 20, step=5),
    Given(S.C, str(f.EDGE_COEFFICIENTS["free"])),
    Given(S.sigma_a, "3.3 MPa", 0.3, step=0.1),
)
def new_formula_old_limit(w: Work) -> None:
    w.apply(f.RADIUS)
    w.apply(f.EDGE_STRESS)
    manual = w.number("Find the stress by the manual's formula.", "sigma_e", 2, slips=[NO_TENS])
    w.apply(f.EDGE_STRESS_1948, BY_THEORY)
    theory = w.number("Find the stress by the 1948 formula.", "sigma_48", 3, slips=[K_AS_GIVEN])

    w.say("The owner's limit belongs with the owner's formula, so compare @sigma_e with @sigma_a.")
    passes = w.below(manual, w["sigma_a"])
    w.choice("Does the taxiway meet the owner's rule?", ["Yes", "No"], 0 if passes else 1, 1)

    w.found(MATCHED, w["sigma_a"] * theory / manual, "Raise the limit in the ratio of the two stresses, to")
    wanted = "With what limit would the 1948 formula leave this slab the same ratio of stress to limit?"
    w.number(wanted, "sigma_m", 1, slips=[Wrong("That ratio is upside down.", w["sigma_a"] * manual / theory)])

    def usage(page: Work) -> float:
        page.apply(f.RADIUS)
        return page.apply(f.EDGE_STRESS_1948) / page["sigma_a"]

    w.design(
        "The reviewer keeps the limit of @sigma_a with the 1948 formula. Find the least thickness, in steps of 20 mm "
        "from 300 mm, that the reviewer would accept.",
        S.h,
        range(300, 620, 20),
        usage,
        3,
    )
    w.say("A formula and its allowable stress are a pair. Changing one alone changes the margin of safety.")


@question(
    "Taking the inch out of a fit",
    "Suppose that a maker of precast slabs has fitted its own edge tests by\n\n"
    "$$\\sigma_e = 2.3\\,\\frac{P}{h^2}\\left(\\log_{10}l - n_f\\log_{10}r - c_{\\mathrm{in}}\\right),$$\n\n"
    "in pounds and inches, with $n_f$ = @n_f and $c_{\\mathrm{in}}$ = @c_in. You are to use it in N and mm.",
    Given(FIT_SLOPE, "0.72", 0.06, step=0.02),
    Given(FIT_CONSTANT, "0.09", 0.03, step=0.01),
    Given(S.P, "60 kN", 10, step=5),
    Given(S.r, "150 mm", 20, step=5),
    Given(S.h, "200 mm", 20, step=10),
    *CONCRETE,
    Given(S.K, "60 MPa/m", 20, step=5),
)
def inch_in_a_fit(w: Work) -> None:
    w.say(
        "Multiply every length by $s$. The bracket gains $(1 - n_f)\\log_{10}s$, which vanishes only if $n_f = 1$. "
        "The factor $P/h^2$ is a stress in any consistent units, so the 2.3 is a pure number."
    )
    w.choice(
        "Which change to the fit would have made it hold in any consistent units?",
        ["Having no constant in the bracket", "Natural logarithms", "Having $n_f = 1$", "A factor of 1 for the 2.3"],
        2,
        2,
    )
    shift = (1 - w["n_f"]) * math.log10(factor("in", "mm"))
    w.say("Put $l/25.4$ and $r/25.4$ for the lengths in inches. That takes $(1 - n_f)\\log_{10}25.4$ off the bracket.")
    w.found(NEW_CONSTANT, w["c_in"] + shift, "Add it to the constant:")
    slips = [
        Wrong("The conversion has the wrong sign: a length in inches is that in mm over 25.4.", w["c_in"] - shift),
        Wrong("That is the constant for centimetres.", w["c_in"] + shift - (1 - w["n_f"])),
    ]
    w.number("Find the constant that replaces $c_{\\mathrm{in}}$ when $l$ and $r$ are in mm.", "c_mm", 4, slips=slips)

    scale = 2.3 * w["P"] / w["h"] ** 2
    logarithms = math.log10(w.apply(f.RADIUS)) - w["n_f"] * math.log10(w["r"])
    w.say(f"In N and mm, $2.3P/h^2$ is {scale:.3f} MPa, and the two logarithms come to {logarithms:.4f}.")
    w.found(S.sigma_e, scale * (logarithms - w["c_mm"]), "Take off the new constant, and multiply:")
    w.number(
        f"A slab @h thick carries @P at its edge, on a contact radius of @r. {ON_GROUND} Find the stress by the fit.",
        "sigma_e",
        4,
        slips=[Wrong("That uses millimetres with the constant for inches.", scale * (logarithms - w["c_in"]))],
    )
    w.say("Most of the new constant is the inch. Whoever meets it next will take it for a result of the tests.")


QUESTIONS = (thicken_or_stiffen, edge_spreadsheet, dowels_or_depth, new_formula_old_limit, inch_in_a_fit)
