"""Problems on lesson 19, the Road Test and design by experience."""

import math
import statistics

from ...core.problem import ExpressionProblem, Slip, legend
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...theory.road_test import design
from ...theory.road_test import formulas as f
from ...theory.road_test.formulas import S

ASPHALT = (Given(S.p_0, "4.2"), Given(S.p_t, "2.5"), Given(S.Z, "-1.282"), Given(S.S_0, "0.45"))
GUIDE = (
    "Use AASHTO's flexible equation, with a serviceability that falls from @p_0 to @p_t, a standard deviation of @S_0 "
    "and a deviate of @Z for 90% reliability. Take 1 MPa as 145.04 psi, and keep four decimals in each logarithm."
)
RELIABILITY_SLIPS = (
    Slip("That is the median life, which half of such pavements fail to reach.", {"y + Z*S_0": "y"}),
    Slip("The deviate is negative: more reliability allows fewer axles.", {"y + Z*S_0": "y - Z*S_0"}),
)
TRAFFIC = Variable("traffic", "design axles", latex="W")


def _thickness(name: str, meaning: str) -> Variable:
    return Variable(name, meaning, "mm", 200, latex=rf"h_{{\mathrm{{{name}}}}}")


def _flexible_axles(page: Work) -> float:
    for formula in (f.LOSS, *f.FLEXIBLE):
        page.apply(formula)
    return page.apply(f.ALLOWABLE_AXLES)


def _layer_number(page: Work, title: str, coefficient: float, thickness: float, drainage: float = 1) -> float:
    return page.apply(f.LAYER_NUMBER, title=title, a=coefficient, m=drainage, D=thickness, D_1=f.INCH)


# Each layer: its name, its step in mm, and the hidden modulus of what lies under it.
LAYERS = (("asphalt", 10, "M_base"), ("base", 25, "M_subbase"), ("subbase", 25, "M_R"))


@question(
    "A section, layer by layer",
    "A new road is to have asphalt, a base of crushed stone and a subbase of gravel. For its traffic, AASHTO's "
    "flexible equation asks for a structural number of @SN_1 above the base, @SN_2 above the subbase and @SN_3 above "
    "the subgrade. The layer coefficients are @a_1, @a_2 and @a_3, from the top down. The base and the subbase have a "
    "drainage coefficient of @m. Asphalt needs none. Design from the top down, and let each layer count with the "
    "thickness that you have chosen for it.",
    Given(TRAFFIC, "2800000", 1_800_000, step=100_000),
    Given(Variable("M_base", "resilient modulus of the base", "MPa"), "219 MPa", 20),
    Given(Variable("M_subbase", "resilient modulus of the subbase", "MPa"), "110 MPa", 10),
    Given(S.M_R, "40 MPa", 8),
    Given(Variable("a_1", "coefficient of the asphalt", latex=r"a_{\mathrm{asph}}"), "0.42", 0.02, step=0.02),
    Given(Variable("a_2", "coefficient of the base", latex=r"a_{\mathrm{base}}"), "0.14"),
    Given(Variable("a_3", "coefficient of the subbase", latex=r"a_{\mathrm{sub}}"), "0.11"),
    Given(S.m, "0.9", 0.1, step=0.1),
    Given(Variable("price_1", "price of asphalt"), "180", 30, step=10),
    Given(Variable("price_2", "price of crushed stone"), "55", 10, step=5),
    Given(Variable("price_3", "price of gravel"), "40", 8, step=2),
    *ASPHALT,
)
def layer_by_layer(w: Work) -> None:
    road = w.values | {"dp": w["p_0"] - w["p_t"]}
    for place, (_, _, under) in enumerate(LAYERS, 1):
        number = design.required_number(road | {"M_R": w[under]}, w["traffic"])
        w.state(Variable(f"SN_{place}", "structural number required"), number or math.inf)

    above, costs = 0.0, []
    for place, (name, step, _) in enumerate(LAYERS, 1):
        coefficient, drainage = w[f"a_{place}"], 1 if place == 1 else w["m"]
        w.apply(f.LEAST_LAYER, SN_r=f"SN_{place}", SN_a=above, a=coefficient, m=drainage, D_1=f.INCH)
        chosen = w.design(
            f"Find the least thickness of the {name}, in steps of {step} mm.",
            S.D,
            range(50, 800, step),
            lambda page: page["D_r"] / page["D"],
            2 if place == 1 else 3,
        )
        w.require(chosen >= 100, "a layer should be thick enough to lay")
        if place < len(LAYERS):
            above += _layer_number(w, f"What the {name} gives", coefficient, chosen, drainage)
        costs.append(w[f"price_{place}"] / (coefficient * drainage))

    w.say(
        "Any of the three adds to the cover of the subgrade. Divide each price by the layer's two coefficients, to get "
        f"the cost of equal gains: {costs[0]:.0f}, {costs[1]:.0f} and {costs[2]:.0f}, from the top down."
    )
    w.below(*sorted(costs)[:2])
    w.choice(
        "One stretch has a softer subgrade. In place, equal volumes of asphalt, stone and gravel cost @price_1, "
        "@price_2 and @price_3. Ignoring the steps, which layer is the cheapest to thicken there?",
        ["The asphalt", "The base", "The subbase"],
        costs.index(min(costs)),
        2,
    )
    w.say("A layer may always stand in for one below it, but never for one above it: each needs its own cover.")


DEVIATES = (0.0, -0.524, -0.842)  # for 50, 70 and 80 per cent


@question(
    "Asphalt that was laid thin",
    "Cores from a new road show only @laid of asphalt, with a layer coefficient of 0.44. Under it are @base of crushed "
    "stone at 0.14 and @subbase of gravel at 0.11, each with a drainage coefficient of @m. The subgrade has a "
    "resilient modulus of @M_R, and the contract is for @traffic standard axles. Consider the cover of the subgrade "
    "alone. " + GUIDE,
    Given(_thickness("laid", "thickness of asphalt as laid"), "130 mm", 15, step=5),
    Given(_thickness("base", "thickness of the base"), "200 mm", 25, step=25),
    Given(_thickness("subbase", "thickness of the subbase"), "250 mm", 50, step=25),
    Given(S.m, "0.9", 0.1, step=0.1),
    Given(S.M_R, "40 MPa", 5),
    Given(TRAFFIC, "5000000", 2_000_000, step=500_000),
    *ASPHALT,
)
def laid_thin(w: Work) -> None:
    built = _layer_number(w, "The asphalt", 0.44, w["laid"])
    built += _layer_number(w, "The base", 0.14, w["base"], w["m"])
    built += _layer_number(w, "The subbase", 0.11, w["subbase"], w["m"])
    w.found(S.SN, built, "Together they give")
    built = w.number("Find the structural number as built, to four figures.", "SN", 2)

    _flexible_axles(w)
    w.number("How many standard axles may the road carry at 90% reliability?", "W", 3, slips=RELIABILITY_SLIPS)

    deviate = w.apply(f.DEVIATE, Variable("Z_built", "deviate as built", positive=False), W="traffic")
    w.require(all(abs(deviate - edge) > 0.04 for edge in DEVIATES), "the reliability is too close to call")
    w.say("The further the deviate lies below zero, the greater the reliability. Place it among the three given.")
    w.choice(
        "What is its reliability under the traffic of the contract? The deviates for 70% and 80% are −0.524 and "
        "−0.842.",
        ["Below 50%", "From 50% to 70%", "From 70% to 80%", "Above 80%"],
        sum(deviate < edge for edge in DEVIATES),
        2,
    )

    def usage(page: Work) -> float:
        page.found(S.SN, built + _layer_number(page, "The added asphalt", 0.44, page["added"]), "The road then has")
        return page["traffic"] / _flexible_axles(page)

    prompt = "Find the least further asphalt, in steps of 10 mm, that meets the contract at 90% reliability."
    added = w.design(prompt, _thickness("added", "added asphalt"), range(0, 160, 10), usage, 3)
    w.require(20 <= added <= 60, "the shortfall should be believable")
    w.say("Life is so steep a function of thickness that a thin overlay restores a large loss of it.")


def _rigid_axles(page: Work) -> float:
    for formula in (f.LOSS, *f.RIGID):
        page.apply(formula)
    return page.apply(f.ALLOWABLE_AXLES)


@question(
    "A slab for a trunk road",
    "A concrete road must carry @traffic standard axles. The concrete has a modulus of @E and a mean flexural strength "
    "of @S_c, and the modulus of subgrade reaction is @k. The load transfer coefficient is @J, and the drainage "
    "coefficient @C_d. Use AASHTO's rigid equation, with a serviceability that falls from @p_0 to @p_t, a deviate of "
    "@Z and a standard deviation of @S_0. Take 1 MPa as 145.04 psi and 1 MPa/m as 3.684 pci, and keep four decimals in "
    "each logarithm.",
    Given(TRAFFIC, "7500000", 2_000_000, step=500_000),
    Given(S.D, "200 mm", 10, step=10),
    Given(S.E, "30000 MPa", 2000, step=1000),
    Given(S.S_c, "4.5 MPa", 0.3, step=0.1),
    Given(S.k, "50 MPa/m", 20, step=5),
    Given(S.J, "3.2"),
    Given(S.C_d, "1.0"),
    Given(S.p_0, "4.5"),
    Given(S.p_t, "2.5"),
    Given(S.Z, "-1.282"),
    Given(S.S_0, "0.35"),
    Given(Variable("stronger", "strength of the better concrete", "MPa"), "5.2 MPa", 0.2, step=0.1),
    Given(Variable("tied", "load transfer coefficient with a tied shoulder"), "2.7", 0.2, step=0.1),
    Given(Variable("drained", "drainage coefficient with edge drains"), "1.10", among=("1.10", "1.20", "1.25")),
)
def trunk_road_slab(w: Work) -> None:
    _rigid_axles(w)
    prompt = "The owner's usual slab is @D thick. How many standard axles may it carry?"
    w.number(prompt, "W", 4, slips=RELIABILITY_SLIPS)

    gains = [w["stronger"] / w["S_c"], w["J"] / w["tied"], w["drained"] / w["C_d"]]
    w.say(
        "All three act only through the strength term, which goes as the strength times the drainage coefficient "
        f"over the load transfer coefficient. They multiply it by {gains[0]:.3f}, {gains[1]:.3f} and {gains[2]:.3f}."
    )
    w.below(*sorted(gains)[1:])
    w.choice(
        "Which one change would lengthen that slab's life most?",
        [
            "Concrete with a strength of @stronger and the same modulus",
            "A tied shoulder, with a load transfer coefficient of @tied",
            "Drains along the edge, with a drainage coefficient of @drained",
        ],
        gains.index(max(gains)),
        2,
    )

    prompt = "None of these is adopted. Find the least thickness for the traffic, in steps of 10 mm from 150 mm up."
    w.design(prompt, S.D, range(150, 410, 10), lambda page: page["traffic"] / _rigid_axles(page), 4)
    w.say("The search starts well above the pole, so this root lies on the rising branch and is a true design.")


TESTS = tuple(Variable(f"CBR_{place}", "CBR of one test, in per cent") for place in range(1, 5))
SECTION = Variable("CBR_section", "CBR of the section", "percent", latex=S.CBR_s.typeset)


@question(
    "A section by its equivalent thickness",
    "Four tests along a new road give CBRs of @CBR_1, @CBR_2, @CBR_3 and @CBR_4 per cent. The road is to carry @N "
    "wheels of 49 kN. Use the Japanese method at 90% reliability, for which the constant is @c. The section has "
    "@asphalt of asphalt and @base of base, over a subbase. Their coefficients are 1, 0.35 and 0.25.",
    *(Given(test, usual, 2, step=0.1) for test, usual in zip(TESTS, ("4.2", "7.5", "5.6", "8.3"), strict=True)),
    Given(S.N, "4500000", 2_500_000, step=500_000),
    Given(S.c, "3.84 cm"),
    Given(Variable("asphalt", "thickness of the asphalt", "cm"), "15 cm"),
    Given(Variable("base", "thickness of the base", "cm"), "15 cm", among=("15 cm", "25 cm")),
)
def equivalent_thickness(w: Work) -> None:
    tests = [w[test.name] for test in TESTS]
    mean = w.found(S.CBR_m, statistics.mean(tests), "The mean of the tests is")
    w.found(S.s, statistics.stdev(tests), "With 3 as the divisor, their standard deviation is")
    w.found(SECTION, w.apply(f.SECTION_CBR), "That is,")
    divisor = Wrong("The deviation is that of a sample: divide by 3, not 4.", mean - statistics.pstdev(tests))
    prompt = "Find the CBR of the section: the mean less the sample standard deviation. Give it with a per cent sign."
    section = w.number(prompt, "CBR_section", 2, slips=[divisor])
    w.require(section > 3 and all(abs(section / step - 1) > 0.02 for step in f.CBR_STEPS), "the step is not clear")

    step = max((step for step in f.CBR_STEPS if step <= section), default=f.CBR_STEPS[0])
    w.found(S.CBR, step, "Round down to a step:")
    required = w.apply(f.REQUIRED_TA)
    w.require(0.1 < required % 1 < 0.9, "the target is too close to call")
    unrounded = float(f.REQUIRED_TA.evaluate(w.values, CBR=section))
    required = w.number(
        "Round that down to a design CBR of 2, 3, 4, 6, 8, 12 or 20, and find the equivalent thickness required, "
        "before that is rounded up.",
        "T_r",
        4,
        slips=[Wrong("That uses the CBR of the section without rounding it down.", unrounded)],
        unit="cm",
    )

    w.found(S.T_t, math.ceil(required), "The target is the next whole centimetre,", "cm")
    base = w.apply(f.LAYER_TA, title="What the base gives", a=0.35, h="base")
    w.found(S.T_a, w["asphalt"] + base, "With the asphalt, that makes", "cm")
    w.apply(f.LEAST_TA_LAYER, a=0.25)
    prompt = "Round the target up to a whole centimetre, and find the least subbase that reaches it, in steps of 5 cm."
    w.design(prompt, S.h, range(10, 85, 5), lambda page: page["h_r"] / page["h"], 4, unit="cm")
    w.say("The method is cautious three times over: in the deviation, in the step of the CBR and in the constant.")


MORE_TRAFFIC = Variable("c_W", "factor on the traffic", "", 2)
STIFFER_SOIL = ExpressionProblem(
    Symbols(MORE_TRAFFIC),
    "The forecast may be wrong. If the traffic is multiplied by $c_W$, by what factor must the modulus that just "
    "suffices be multiplied, with the section unchanged? " + legend([MORE_TRAFFIC]),
    "c_W**(1/2.32)",
    "Only one term of the equation holds the modulus.",
    r"The modulus enters only as $2.32\log_{10} M_R$, so the axles allowed go as its power 2.32. Take that root:",
    slips=[Slip("That is the gain in life from a factor on the modulus. Turn it round.", {"1/2.32": "2.32"})],
)


@question(
    "A street with no room to dig",
    "Pipes under a street limit the depth of its new pavement, and the best section that fits has a structural number "
    "of @SN. The subgrade has a resilient modulus of @M_R, and the street must carry @traffic standard axles. The "
    "soil can be stiffened with lime; suppose that it then acts as a uniform subgrade. " + GUIDE,
    Given(S.SN, "3.2", 0.3, step=0.1),
    Given(S.M_R, "30 MPa", 5),
    Given(TRAFFIC, "1500000", 700_000, step=100_000),
    *ASPHALT,
)
def no_room_to_dig(w: Work) -> None:
    _flexible_axles(w)
    w.number("How many standard axles may it carry on the soil as it is?", "W", 4, slips=RELIABILITY_SLIPS)

    natural, carried = w["M_R"], w["W"]

    def usage(page: Work) -> float:
        how = "Only the term in the modulus changes, so scale the axles by the power 2.32 of the ratio of moduli:"
        return page["traffic"] / page.found(S.W, carried * _gain(page, natural), how)

    prompt = "What least modulus, in steps of 5 MPa, must you specify for the treated soil?"
    w.design(prompt, S.M_R, range(20, 205, 5), usage, 4)
    w.require(w["M_R"] >= 1.4 * natural, "the soil should clearly need the lime")
    w.expression(STIFFER_SOIL, 2)
    w.say("Twice the traffic asks for only 35% more modulus. But the Road Test had one soil, and never measured this.")


def _gain(page: Work, natural: float) -> float:
    """The life on the page's subgrade, over that on one of the modulus `natural`."""
    logs = [float(f.FLEXIBLE_LIFE.evaluate(page.values, M_R=modulus)) for modulus in (page["M_R"], natural)]
    return float(10 ** (logs[0] - logs[1]))


QUESTIONS = (layer_by_layer, laid_thin, trunk_road_slab, equivalent_thickness, no_room_to_dig)
