"""Problems on lesson 21, the design of concrete by PCA's method."""

import math

import numpy as np

from ...core.problem import ExpressionProblem, Slip, legend
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...core.units import factor
from ...theory.pca import damage
from ...theory.pca import formulas as f
from ...theory.pca.formulas import S
from ...theory.westergaard.formulas import RADIUS

IN_INCHES = "Take 1 MPa as 145.04 psi, 1 MPa/m as 3.684 pci and 1 kN as 224.8 lbf."
STEEP = 0.03  # the tolerance of a damage, since these laws magnify a student's rounding
CLEAR = 0.08  # and how far from 1 a damage must be for a decision to rest on it
LOAD_POWER = 0.94
STIFF_BASE, SPREAD = S.C_1.typeset, S.C_2.typeset


def _count(name: str) -> Variable:
    return Variable(name, "passes in the design life")


def _clearly(w: Work, share: float) -> float:
    w.require(abs(share - 1) > CLEAR, "a damage is too close to 1")
    return share


RATIO_ALLOWED = Variable("s_allowed", "stress ratio allowed", latex=r"\mathit{SR}_{a}")


@question(
    "A slab for the heaviest axles",
    "The access road of a depot has no shoulder. In its life it will carry @passes single axles of @L, and all its "
    "other axles are too light to cause fatigue. The concrete has a modulus of @E, a Poisson's ratio of @mu and a "
    "flexural strength of @S_c. The modulus of subgrade reaction is @K. Use PCA's method with a load safety factor of "
    "@F_s, and consider fatigue alone. " + IN_INCHES,
    Given(_count("passes"), "35000", 25_000, step=5000),
    Given(S.L, "135 kN", 15, step=5),
    Given(S.h, "220 mm", 10, step=10),
    Given(S.E, "27600 MPa"),
    Given(S.mu, "0.15"),
    Given(S.S_c, "4.4 MPa", 0.3, step=0.1),
    Given(S.K, "40 MPa/m", 15, step=5),
    Given(S.F_s, "1.2", among=("1.1", "1.2")),
    Given(S.m, "1"),
)
def heaviest_axles(w: Work) -> None:
    def stress(page: Work) -> float:
        for formula in (RADIUS, f.SINGLE_MOMENT, f.SUPPORT_FACTOR):
            page.apply(formula)
        return page.apply(f.EQUIVALENT_STRESS)

    for formula in (f.FACTORED_LOAD, f.LOAD_RATIO, f.CONTACT_FACTOR):
        w.apply(formula)
    stress(w)
    unfactored = Slip("The load must first be multiplied by the safety factor.", {"F_s*L": "L"})
    w.number("Find the equivalent stress in a trial slab @h thick.", "sigma", 4, slips=[unfactored])

    # On its upper branch, the logarithm of the life is a straight line.
    logs = [math.log10(f.FATIGUE_LIFE.evaluate(s=ratio)) for ratio in (0.6, 0.7)]
    allowed = 0.6 + 0.1 * (math.log10(w["passes"]) - logs[0]) / (logs[1] - logs[0])
    w.say(r"Try the upper branch of the law, and turn it round: the ratio is $(11.737 - \log_{10} N_f)/12.077$.")
    w.found(RATIO_ALLOWED, allowed, "With a life of @passes that gives")
    w.say("That is above 0.55, so the branch was the right one.")
    w.require(allowed > 0.555, "the ratio should lie on the upper branch")
    w.number("Find the greatest stress ratio that this number of axles allows.", "s_allowed", 2)

    def usage(page: Work) -> float:
        stress(page)
        return page.apply(f.STRESS_RATIO) / page["s_allowed"]

    w.design("Find the least thickness, in steps of 10 mm.", S.h, range(150, 350, 10), usage, 4)
    w.say("Ten times as many axles would lower the ratio allowed by only 0.08. Loads matter more than counts.")


CLASSES = ("light", "middle", "heavy")
HARMLESS = Variable("harmless", "greatest load that causes no fatigue", "kN", latex="P_{g}")


@question(
    "Fatigue from a weighbridge's record",
    "A weighbridge shows that a slab will carry, in its life, @n_light single axles of @light, @n_middle of @middle "
    "and @n_heavy of @heavy. By PCA's method, with the load safety factor included, an axle of @middle causes an "
    "equivalent stress of @sigma. The flexural strength is @S_c. Take the stress to go as the power 0.94 of the load, "
    "and keep four figures in each stress ratio.",
    Given(_count("n_light"), "400000", 300_000, step=50_000),
    Given(_count("n_middle"), "70000", 40_000, step=10_000),
    Given(_count("n_heavy"), "12000", 8000, step=1000),
    Given(Variable("light", "lightest load", "kN"), "110 kN"),
    Given(Variable("middle", "middle load", "kN"), "120 kN"),
    Given(Variable("heavy", "heaviest load", "kN"), "135 kN", 5, step=5),
    Given(S.sigma, "2.38 MPa", 0.05),
    Given(S.S_c, "4.2 MPa", 0.1, step=0.1),
)
def weighbridge_record(w: Work) -> None:
    stresses = [w["sigma"] * (w[name] / w["middle"]) ** LOAD_POWER for name in CLASSES]

    def damages(page: Work) -> list[float]:
        shares = []
        for name, stress in zip(CLASSES, stresses, strict=True):
            ratio = page.apply(f.STRESS_RATIO, title=f"The axles of @{name}", sigma=stress)
            # The law jumps a little between its branches, and at its threshold.
            w.require(min(abs(ratio - f.ENDURANCE), abs(ratio - 0.55)) > 0.0005, "a ratio is on the edge of a branch")
            shares.append(page[f"n_{name}"] / page.apply(f.FATIGUE_LIFE) if ratio > f.ENDURANCE else 0.0)
        page.say("Divide each count by its life: " + ", ".join(f"{share:.3f}" for share in shares) + ".")
        page.found(S.D_f, sum(shares), "Miner's sum is")
        return shares

    reach = f.ENDURANCE * w["S_c"] / w["sigma"]
    how = f"Fatigue begins at a ratio of 0.45, or {reach:.4f} of the stress given. Raise that to the power 1/0.94:"
    w.found(HARMLESS, w["middle"] * reach ** (1 / LOAD_POWER), how)
    w.number("Up to what load may single axles pass without limit, as far as fatigue goes?", "harmless", 2)

    w.say("By the power 0.94 of the load, the three stresses are {:.4f}, {:.2f} and {:.4f} MPa.".format(*stresses))
    shares = damages(w)
    total = w.number("Find the fatigue damage.", "D_f", 4, tolerance=STEEP)
    w.require(1.2 < total < 6, "the slab should fail, but not wildly")

    second, first = sorted(shares)[1:]
    w.require(first > (1 + CLEAR) * second, "two classes do nearly the same damage")
    w.say("Compare the three terms of the sum.")
    options = [f"Those of @{name}" for name in CLASSES]
    w.choice("Which axles do the largest share of it?", options, shares.index(first), 1)

    w.design(
        "The thickness cannot change. Find the least flexural strength, in steps of 0.1 MPa, with which the slab "
        "passes in fatigue.",
        S.S_c,
        [tenths / 10 for tenths in range(40, 60)],
        lambda page: _clearly(w, sum(damages(page))),
        3,
    )
    w.say("The law is so steep that a small gain in strength removes much of the damage.")


def _erosion(page: Work, pressure: str | float) -> float:
    page.apply(f.POWER, p=pressure)
    page.apply(f.BASE_FACTOR)
    if page["C_1"] * page["P"] <= f.THRESHOLD:
        return math.inf
    return page.apply(f.EROSION_LIFE)


@question(
    "The right cure",
    "A slab @h thick is proposed, with no dowels and no shoulder, on a base of @K. Its flexural strength is @S_c. "
    "Fatigue comes only from @singles heavy single axles, each with an equivalent stress of @sigma. Erosion comes only "
    "from @tandems tandems, each of which presses the corner on the base with @p. Both figures include the load safety "
    f"factor. Use PCA's laws, with ${SPREAD}$ = @C_2, and keep five figures in each exponent. " + IN_INCHES,
    Given(S.h, "230 mm", 10, step=10),
    Given(S.K, "40 MPa/m", 10, step=5),
    Given(S.S_c, "4.4 MPa", 0.1, step=0.1),
    Given(_count("singles"), "40000", 20_000, step=10_000),
    Given(_count("tandems"), "700000", 400_000, step=100_000),
    Given(Variable("single", "load on a heavy single axle", "kN"), "120 kN", 5, step=5),
    Given(Variable("tandem", "load on a tandem", "kN"), "180 kN", 15, step=5),
    Given(S.C_2, "0.06"),
)
def right_cure(w: Work) -> None:
    loads, counts = np.array([w["single"], w["tandem"]]), np.array([w["singles"], w["tandems"]])
    road = damage.Road(w["K"], w["S_c"], False, False, 1.2, np.array([1, 2]), loads, counts)
    plain = road.damage(w["h"])
    w.state(S.sigma, plain.stress[0])
    w.state(S.p, plain.pressure[1], "kPa")
    w.require(road._replace(dowels=True).damage(w["h"]).erosion[1] < 1, "dowels should be enough for erosion")

    ratio = w.apply(f.STRESS_RATIO)
    w.require(abs(ratio - 0.55) > 0.0005, "the ratio is on the edge of a branch")
    w.found(S.D_f, w["singles"] / w.apply(f.FATIGUE_LIFE), "Divide the passes by that life:")
    cracks = _clearly(w, w.number("Find the fatigue damage.", "D_f", 3, tolerance=STEEP))

    w.found(S.D_e, w["tandems"] / _erosion(w, "p"), "Divide the tandems by that life:")
    spread = Wrong("That leaves out the factor for the spread of trucks across the lane.", w["D_e"] / w["C_2"])
    pumps = _clearly(w, w.number("Find the erosion damage.", "D_e", 4, slips=[spread], tolerance=STEEP))
    w.require(min(cracks, pumps) > 0.1 and max(cracks, pumps) < 5, "the proposal should be a believable one")

    w.say(
        "Each sum must stay within 1 by itself, and the two are never added. Strength enters only the law of fatigue, "
        "and dowels lower only the pressure under the corner."
    )
    w.choice(
        "The thickness and the edge are fixed. What is the least that the design needs?",
        ["No change at all", "Stronger concrete alone", "Dowels alone", "Both of those changes"],
        (cracks > 1) + 2 * (pumps > 1),
        3,
    )
    w.say("Money spent on the wrong cure buys nothing, so find which sum fails before choosing one.")


YEARS = Variable("years", "years until the erosion life is used", "year", latex="Y")


@question(
    "Erosion from a measured deflection",
    "The slabs of a new road are @h thick, with no shoulder, on a base of @K. Under the factored load of the road's "
    "usual heavy axle, a corner sinks by @w. The lane carries @daily such axles on every day of the year, with no "
    "growth, and no other axle erodes it. As an estimate, take the pressure of the springs under the corner for PCA's "
    f"corner pressure, with ${SPREAD}$ = @C_2. Keep five figures in the exponent. " + IN_INCHES,
    Given(S.h, "210 mm", 10, step=10),
    Given(S.K, "40 MPa/m", 5, step=5),
    Given(S.w, "1.0 mm", 0.1, step=0.05),
    Given(Variable("daily", "heavy axles a day"), "700", 200, step=50),
    Given(Variable("life", "years that the road must last"), "30", 5, step=5),
    Given(S.C_2, "0.06"),
)
def measured_corner(w: Work) -> None:
    def pressure(page: Work) -> float:
        return page.found(S.p, page["K"] * page["w"], "The springs push back with $K$ times the deflection:", "kPa")

    pressure(w)
    w.apply(f.POWER)
    w.number("Find PCA's power, as the bare number that its formula gives.", "P", 3)

    w.apply(f.BASE_FACTOR)
    w.found(YEARS, w.apply(f.EROSION_LIFE) / (365 * w["daily"]), "Divide by the axles of one year:")
    years = w.number("How long will it be until the erosion damage reaches 1?", "years", 3, tolerance=STEEP)
    w.require(4 < years < 0.8 * w["life"], "the road should need the dowels")

    w.design(
        "The road must last @life years, so dowels will be fitted. To what must they bring the deflection of the "
        "corner? Give the greatest that will do, in steps of 0.05 mm.",
        S.w,
        [twentieths / 20 for twentieths in range(30, 5, -1)],
        lambda page: _clearly(w, 365 * page["daily"] * page["life"] / _erosion(page, pressure(page))),
        4,
    )
    w.say("The power goes as the square of the deflection, so a modest cut in the deflection buys many years.")


FALL = Variable("b_h", "exponent of the thickness in PCA's power", "", 3.4)
PEAK_OF_POWER = ExpressionProblem(
    Symbols(FALL),
    f"Write $u = K/(500h)$, so that the correction is ${STIFF_BASE} = 1 - u^2$. At what $u$ is the corrected power "
    f"greatest? Give it in terms of $b_h$. {legend([FALL])}",
    "sqrt(b_h/(b_h + 2))",
    "The power goes as $u^{b_h}$.",
    "The product goes as $u^{b_h} - u^{b_h+2}$. Its slope, $b_h u^{b_h-1} - (b_h + 2)u^{b_h+1}$, is zero where $u$ is",
)
PEAK = Variable("h_peak", "thickness at which the fit turns over", "mm", latex=r"h_{\mathrm{peak}}")


@question(
    "A spreadsheet's thin slab",
    "A concrete overlay is to lie on an old pavement whose modulus of reaction is @K, far beyond PCA's tables. A "
    "colleague's spreadsheet holds the fit for erosion, and its equation solver reports a damage of exactly 1 at a "
    "thickness of @h. At that thickness it shows PCA's power as @power, and at @other as @power_other, both before "
    "the correction for a stiff base. Take 1 MPa/m as 3.684 pci.",
    Given(S.K, "550 MPa/m", 100, step=25),
    Given(S.h, "125 mm", 20, step=5),
    Given(Variable("other", "a second thickness", "mm"), "180 mm", 10, step=10),
    Given(S.L, "90 kN", 15, step=5),
)
def spreadsheet_root(w: Work) -> None:
    road = damage.Road(w["K"], 4.5, True, False, 1.2, np.array([1]), np.array([w["L"]]), np.array([1]))
    thin, thick = (
        w.state(Variable(name, "PCA's power"), float(road.values(w[size])["P"][0]), figures=4)
        for name, size in (("power", "h"), ("power_other", "other"))
    )
    w.require(thin * float(f.BASE_FACTOR.evaluate(w.values)) > 1.2 * f.THRESHOLD, "the reported slab should erode")
    how = "Divide the logarithm of the ratio of the powers by that of the thicknesses:"
    w.found(FALL, math.log(thin / thick) / math.log(w["other"] / w["h"]), how)
    fall = w.number("Suppose that the power goes as $1/h^{b_h}$. Find $b_h$ from the two readings.", "b_h", 2)
    w.expression(PEAK_OF_POWER, 3)

    turn = w.found(S.u, math.sqrt(fall / (fall + 2)), "So the peak is at")
    inches = w["K"] * factor("N/mm^3", "lbf/in^3") / (500 * turn)
    w.found(PEAK, inches * factor("in", "mm"), f"With $K$ in pci, $K/(500u)$ is {inches:.3f} in, so")
    peak = w.number("At what thickness does the corrected power have its peak?", "h_peak", 3)
    w.require(abs(w["h"] / peak - 1) > 0.04, "the root is too near the peak for an estimate to place it")

    w.say("Erosion rises with the corrected power. That rises with thickness left of the peak, and falls right of it.")
    w.choice(
        "What kind of root has the spreadsheet found?",
        ["A true one: a slightly thicker slab would pass", "A false one: a slightly thicker slab would fail"],
        int(w["h"] < peak),
        2,
    )
    w.say("Even a true root is only an extrapolation on such a base. Plot a fit before you solve it.")


QUESTIONS = (heaviest_axles, weighbridge_record, right_cure, measured_corner, spreadsheet_root)
