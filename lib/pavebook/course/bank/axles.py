"""Problems on lesson 18, traffic and equivalent axles."""

import math

from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Variable
from ...theory.axle_loads import formulas as f
from ...theory.axle_loads.formulas import S

STANDARD = Given(S.L_s, "80 kN")
ON_ONE_AXLE = Slip("That puts the whole load of a group on one axle.", {"m": "1"})
NO_GROWTH = Slip("That leaves out the growth of the traffic.", {"((1 + r)**n - 1)/r": "n"})


def _load(name: str, meaning: str) -> Variable:
    return Variable(name, meaning, "kN", 100)


RIGID = Variable("F_rigid", "standard axles in one pass of the rigid lorry", latex=r"F_{\mathrm{rigid}}")
ARTICULATED = Variable("F_artic", "standard axles in one pass of the articulated lorry", latex=r"F_{\mathrm{artic}}")


@question(
    "Which lorry for the quarry",
    "A quarry must deliver @stone of stone along a minor road, and may use either of two lorries. When it is full, "
    "the rigid lorry has @steer on its front axle and @tandem on a tandem, and it carries @payload_1 of stone. The "
    "articulated lorry has @steer on its front axle, @drive on a single driving axle and @tridem on a tridem, and it "
    "carries @payload_2. Use the fourth power with a standard axle of @L_s, and share the load of a group equally "
    "among its axles. The lorries go home by another road.",
    Given(Variable("stone", "mass of stone to deliver", "t"), "200000 t", 80_000, step=10_000),
    Given(_load("steer", "load on the front axle"), "60 kN", 5),
    Given(_load("tandem", "load on the tandem"), "175 kN", 15),
    Given(_load("drive", "load on the driving axle"), "105 kN", 8),
    Given(_load("tridem", "load on the tridem"), "225 kN", 15),
    Given(Variable("payload_1", "payload of the rigid lorry", "t"), "14 t", 1, step=0.5),
    Given(Variable("payload_2", "payload of the articulated lorry", "t"), "26 t", 1, step=0.5),
    STANDARD,
)
def which_lorry(w: Work) -> None:
    front = w.apply(f.FOURTH_POWER, title="The front axle", L="steer", m=1)
    tandem = w.apply(f.FOURTH_POWER, title="The tandem", L="tandem", m=2)
    w.found(RIGID, front + tandem, "Damages add, so the whole lorry has")
    rigid = w.number("How many standard axles is one pass of the rigid lorry?", "F_rigid", 2, slips=[ON_ONE_AXLE])

    drive = w.apply(f.FOURTH_POWER, title="The driving axle", L="drive", m=1)
    tridem = w.apply(f.FOURTH_POWER, title="The tridem", L="tridem", m=3)
    w.found(ARTICULATED, front + drive + tridem, "With the same front axle as before,")
    articulated = w.number("How many is one pass of the articulated lorry?", "F_artic", 2, slips=[ON_ONE_AXLE])

    each = rigid / w["payload_1"], articulated / w["payload_2"]
    w.say(
        "The stone is fixed and the number of trips is not, so divide each factor by the payload. A tonne costs "
        f"{each[0]:.4f} standard axles in the rigid lorry, and {each[1]:.4f} in the articulated one."
    )
    options = ["The rigid lorry", "The articulated lorry"]
    w.choice("Which lorry should the owner of the road ask for?", options, 0 if w.below(*each) else 1, 3)

    w.found(S.W, w["stone"] * min(each), "Multiply the smaller figure by @stone:")
    other = Wrong("That is the count for the other lorry.", w["stone"] * max(each))
    w.number("How many standard axles does the whole delivery put on the road with that lorry?", "W", 3, slips=[other])
    w.say("The gross weight says little. What counts is the load on each axle, and the damage for each tonne carried.")


LEFT = Variable("W_left", "standard axles that the road can still carry", latex=r"W_{\mathrm{left}}")
SPARE = Variable("W_spare", "standard axles to spare", latex=r"W_{\mathrm{spare}}")


@question(
    "A weight limit for a timber haul",
    "A road with one lane each way can carry @W_left more standard axles in each lane, and must last @n more years. "
    "Its ordinary traffic is @w standard axles a day in the coming year, in both directions together. That is split "
    "equally, and grows by @r a year. A sawmill now asks to run @q loaded tandems a day in one direction, on all 365 "
    "days of each of those years and with no growth. Neglect the other axles of its lorries and their empty return. "
    "Use the fourth power, with a standard axle of @L_s.",
    Given(LEFT, "2400000", 400_000, step=100_000),
    Given(S.n, "12", 3, step=1),
    Given(S.w, "500", 100, step=20),
    Given(S.r, "3 %", 1, step=0.5),
    Given(S.q, "120", 40, step=10),
    STANDARD,
)
def timber_haul(w: Work) -> None:
    w.apply(f.GROWTH)
    ordinary = w.apply(f.DESIGN_AXLES, f_d=0.5, f_l=1)
    both_ways = Wrong("That counts both directions, and a lane carries only one.", 2 * ordinary)
    prompt = "Find the standard axles that the ordinary traffic will put on one lane."
    ordinary = w.number(prompt, "W", 3, slips=[NO_GROWTH, both_ways])
    w.require(0.3 < ordinary / w["W_left"] < 0.7, "the sawmill should have a fair share of the life")

    spare = w.found(SPARE, w["W_left"] - ordinary, "That leaves for the sawmill")
    passes = w.apply(f.PASSES, title="Its tandems all use one lane, and do not grow", f_d=1, f_l=1, G=w["n"])
    w.found(S.F, spare / passes, "So each may count for")
    w.number("Find the greatest equivalence factor that one of the sawmill's tandems may have.", "F", 3)

    allowed = w["F"]
    w.design(
        "Set the limit: the greatest load on a tandem, in steps of 10 kN, with which the road lasts.",
        S.L,
        range(300, 70, -10),
        lambda page: page.apply(f.FOURTH_POWER, m=2) / allowed if allowed > 0 else math.inf,
        4,
    )
    w.require(120 <= w["L"] <= 200, "the limit should be one that a timber lorry could work to")
    w.say("The load goes as the fourth root of the life to spare, so even a rough forecast fixes the limit closely.")


AGE = Variable("age", "years since the road opened")
LATEST = Variable("w_now", "standard axles a day in the latest year")
USED = Variable("W_used", "standard axles carried so far", latex=r"W_{\mathrm{used}}")
WORN_OUT = Variable("Y_end", "age at which the life is used up", "year", latex=r"Y_{\mathrm{end}}")


@question(
    "Traffic that outran its forecast",
    "The slow lane of a bypass was designed for @W standard axles. A weighing station in that lane counted @w "
    "standard axles a day in the first year, and @w_now a day in year @age, which has just ended. Suppose that the "
    "traffic has grown by the same share each year, and will go on doing so.",
    Given(S.W, "8000000", 1_500_000, step=500_000),
    Given(S.w, "900", 100, step=20),
    Given(LATEST, "1340", 140, step=20),
    Given(AGE, "8", 1, step=1),
    Given(Variable("planned", "age at which the overlay is planned"), "16", 2, step=1),
)
def outrun_forecast(w: Work) -> None:
    ratio = w["w_now"] / w["w"]
    w.say(f"The counts are {w['age'] - 1:g} years of growth apart, and their ratio is {ratio:.4f}.")
    rate = w.found(S.r, ratio ** (1 / (w["age"] - 1)) - 1, "Take that root of the ratio, and subtract 1:")
    w.require(0.03 < rate < 0.08, "the growth should be brisk but believable")
    slips = [
        Wrong("That has one year of growth too many: the first year has none.", ratio ** (1 / w["age"]) - 1),
        Wrong("That is simple growth, and traffic compounds.", (ratio - 1) / (w["age"] - 1)),
    ]
    rate = w.number("Find the yearly rate of growth, as a fraction.", "r", 2, slips=slips)

    w.apply(f.GROWTH, n="age")
    w.apply(f.DESIGN_AXLES, USED, "The count is already that of one lane", f_d=1, f_l=1)
    w.number("How many standard axles has the lane carried?", "W_used", 3, slips=[NO_GROWTH])

    whole = w.found(S.G, w["W"] / (365 * w["w"]), "The whole life, counted in first years, is")
    how = r"Turn the growth factor round, so that the years are $\ln(1 + G \times \text{rate})/\ln(1 + \text{rate})$:"
    w.found(WORN_OUT, math.log(1 + whole * rate) / math.log(1 + rate), how)
    steady = Wrong("That holds the traffic at its present level.", w["age"] + (w["W"] - w["W_used"]) / 365 / w["w_now"])
    prompt = "At what age will the design axles be used up? Let the years in the growth factor take any value."
    end = w.number(prompt, "Y_end", 3, slips=[steady])

    w.say("The life ends at @Y_end, and the overlay must come before that. It is planned for @planned years.")
    w.choice(
        "An overlay is planned for when the road is @planned years old. What do you advise?",
        ["Bring the overlay forward", "The plan can stand as it is"],
        0 if w.below(end, w["planned"]) else 1,
        2,
    )
    w.say("The last years of a growing road use its life fastest, so the share that is left overstates the time left.")


MISTAKES = (
    "The whole load was put on a single axle",
    "The tandem was counted as two single axles, each with half the load",
    "The load of only one axle was put into the formula for a tandem",
)
ON_THE_SHEET = Variable("F_sheet", "factor on the sheet")
COUNTED = Variable("W_sheet", "design axles on the sheet")
PUT_RIGHT = Variable("W_right", "design axles, put right", latex="W")


def _flexible_factor(page: Work, load: float, axles: int) -> float:
    page.apply(f.FLEXIBLE_LOSS)
    page.apply(f.FLEXIBLE_STANDARD_SHAPE)
    page.apply(f.IN_KIP, L=load, L_kip=f.KIP)
    page.apply(f.FLEXIBLE_SHAPE, m=axles)
    return page.apply(f.FLEXIBLE_FACTOR, m=axles)


@question(
    "Checking a count of tandems",
    "You are to sign a colleague's count for an asphalt road with a structural number of @SN and a terminal "
    "serviceability of @p_t. The sheet claims to use AASHTO's factors. For the tandems of @L it has a factor of "
    "@F_sheet, and it finds @W_sheet design axles in all. The design lane carries @n_i of those tandems in its life, "
    "and the other lines of the sheet are right. One kip is 4.448 kN.",
    Given(S.SN, "4", 1, step=0.5),
    Given(S.p_t, "2.5"),
    Given(S.L, "180 kN", 25, step=5),
    Given(S.n_i, "250000", 50_000, step=10_000),
    Given(Variable("others", "design axles of the other lines"), "1200000", 300_000),
    Given(Variable("mistake", "which mistake the sheet has"), "1", among=("0", "1", "2")),
)
def checking_a_count(w: Work) -> None:
    load, mistake = w["L"], int(w["mistake"])
    gives = [
        _flexible_factor(w.trial(), load, 1),
        2 * _flexible_factor(w.trial(), load / 2, 1),
        _flexible_factor(w.trial(), load / 2, 2),
    ]
    claimed = w.state(ON_THE_SHEET, gives[mistake])
    total = w.state(COUNTED, w["others"] + w["n_i"] * claimed, figures=4)
    w.require(total < 1e7, "the sheet's total should not be absurd")

    _flexible_factor(w, load, 2)
    shapes = Slip("That leaves out the term with the two shapes.", {"10**(g/beta_18 - g/beta)": "1"})
    right = w.number("Find AASHTO's factor for these tandems.", "F", 4, slips=[shapes])

    w.say(f"Try each. In order they give {gives[0]:.3g}, {gives[1]:.3g} and {gives[2]:.3g}; the sheet has @F_sheet.")
    w.choice("What did your colleague do?", MISTAKES, mistake, 3)

    how = "Take out the sheet's line for the tandems, and put in the right one:"
    w.found(PUT_RIGHT, total + w["n_i"] * (right - claimed), how)
    scaled = Wrong("That scales the whole count, and only the tandems were wrong.", total * right / claimed)
    w.number("Put the design axles right.", "W_right", 3, slips=[scaled])
    w.say("AASHTO's formula takes the load of the whole group, together with the number of its axles.")


POWER = Variable("power", "power of the load", latex="b_{N}")
LIFE = Variable("N_haul", "life under the haul's axle", latex="N")


@question(
    "A power law from a test track",
    "Two like sections of a thin haul road are tested to failure with single axles. The first fails after @N_1 "
    "passes of @light. The second takes @n_1 passes of that axle, and then fails after @n_2 passes of @heavy. Accept "
    "Miner's rule, and suppose that life is inversely proportional to some power of the axle load.",
    Given(S.N_1, "600000", 100_000, step=20_000),
    Given(S.n_1, "240000", 60_000, step=20_000),
    Given(S.n_2, "40000", 15_000, step=1000),
    Given(_load("light", "lighter test load"), "80 kN"),
    Given(_load("heavy", "heavier test load"), "130 kN", 10, step=5),
    Given(S.n_i, "150000", 60_000, step=10_000),
)
def power_from_a_track(w: Work) -> None:
    used = w.apply(f.DAMAGE, title="The lighter axle's share of the second section", n_i="n_1", N_i="N_1")
    w.found(S.N_2, w["n_2"] / (1 - used), "The heavier axle used all the rest, so divide its passes by that rest:")
    fresh = Wrong("That forgets the damage that the lighter axle had done.", w["n_2"])
    w.number("How many passes of the heavier axle would a new section bear?", "N_2", 3, slips=[fresh])

    ratio = w.apply(f.EQUIVALENCE, N_s="N_1", N_i="N_2")
    how = "That is the ratio of the loads to the power that we want. Divide the logarithm of one by that of the other:"
    w.found(POWER, math.log(ratio) / math.log(w["heavy"] / w["light"]), how)
    power = w.number("Find the power of the load for this pavement.", "power", 3)
    w.require(3 < power < 6 and abs(power - 4) > 0.2, "the power should be believable, and not the usual one")

    def usage(page: Work) -> float:
        life = w["N_1"] * (w["light"] / page["L"]) ** power
        page.found(LIFE, life, "Scale the first section's life by that power of the loads:")
        return page.apply(f.DAMAGE, N_i="N_haul")

    prompt = "A like road must bear @n_i passes of one single axle. Find the axle's greatest load, in steps of 5 kN."
    w.design(prompt, S.L, range(200, 55, -5), usage, 4)
    w.say("Four is a summary of one road test. Another pavement, failing in another way, has a power of its own.")


QUESTIONS = (which_lorry, timber_haul, outrun_forecast, checking_a_count, power_from_a_track)
