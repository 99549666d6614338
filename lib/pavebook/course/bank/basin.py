"""Problems on lesson 11, reading a deflection basin."""

import math
from itertools import accumulate
from statistics import mean, median

from ...core.problem import ExpressionProblem, Slip, legend
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Symbols, Variable
from ...solvers.layered.solver import layers, solve
from ...theory.layered import formulas as layered
from ...theory.surveys import formulas as f

S = Symbols(
    *f.S,
    *(layered.S[name] for name in ("h", "H", "H_e", "E_1", "E_m", "E_n", "nu_m", "nu_n")),
    *(Variable(f"read_{n}", f"reading {n}", "mm") for n in range(1, 9)),
    *(Variable(f"load_{n}", f"load of drop {n}", "N") for n in range(1, 4)),
    *(Variable(f"error_{n}", f"scatter of station {n}", positive=False) for n in range(1, 9)),
    Variable("asphalt_left", "share of the asphalt's modulus that is left"),
    Variable("subgrade_left", "share of the subgrade's modulus that is left"),
    Variable("BLI_new", "base layer index when new", "mm"),
    Variable("E_new", "modulus when new", "MPa"),
    Variable("E_low", "modulus below which asphalt counts as cracked", "MPa"),
    Variable("rock", "depth of soil over the rock", "mm"),
    Variable("spoiled", "factor by which one drop is spoiled"),
    Variable("milled", "depth that is milled off", "mm"),
    Variable("h_new", "thickness of new asphalt", "mm", latex=r"h_{\mathrm{new}}"),
    Variable("H_needed", "equivalent thickness that is needed", "mm"),
    Variable("step", "step in the mean deflection", "mm", latex="w_{A} - w_{B}"),
    Variable("scatter", "standard deviation of one station's deflection", "mm"),
    Variable("Z_scatter", "standard deviation of the cumulative difference", "mm", latex="s_{Z}"),
    Variable("road", "length of the road", "m"),
    Variable("apart", "spacing of the stations", "m", latex="s"),
)
MICRONS = "\N{GREEK SMALL LETTER MU}m"
NO_POISSON = Slip("That leaves out Poisson's ratio.", {"1 - nu**2": "1"})
UNSCALED = "That is for the load of the drop. Scale it to the reference load."


def _basin(thicknesses: list[float], moduli: list[float], offsets: list[float]) -> list[float]:
    """Deflections for each newton on a plate of radius 150 mm."""
    return list(solve(layers(thicknesses, moduli, 0.35), [0, 0, 1, 150], offsets).deflection)


@question(
    "Drains or new asphalt?",
    "A deflectometer drops @P on an asphalt road. The deflection is @read_1 under the plate, @read_2 at 300 mm and "
    "@read_3 at @r. When the road was new, its base layer index at the reference load of @P_r was @BLI_new, and the "
    "surface modulus at the outer sensor was @E_new. Take Poisson's ratio as @nu.",
    Given(S.P, "62 kN", among=("40 kN", "42 kN", "44 kN", "58 kN", "62 kN", "66 kN")),
    Given(S.P_r, "50 kN"),
    Given(S.r, "1500 mm"),
    Given(S.nu, "0.35"),
    Given(S.h, "140 mm", 20, step=10),
    Given(S.E_n, "120 MPa", 30, step=5),
    Given(S.asphalt_left, "0.35", among=("0.3", "0.4", "0.85", "0.95")),
    Given(S.subgrade_left, "0.9", among=("0.5", "0.6", "0.9", "0.95")),
)
def drains_or_asphalt(w: Work) -> None:
    thicknesses, offsets = [w["h"], 250], [0, 300, w["r"]]
    new = [w["P_r"] * each for each in _basin(thicknesses, [5000, 300, w["E_n"]], offsets)]
    w.state(S.BLI_new, new[0] - new[1], MICRONS)
    w.state(S.E_new, f.OUTER_MODULUS.evaluate(w.values | {"D_r": new[2]}))
    now = _basin(thicknesses, [5000 * w["asphalt_left"], 300, w["E_n"] * w["subgrade_left"]], offsets)
    read = [w.state(S[f"read_{n}"], w["P"] * each, MICRONS) for n, each in enumerate(now, 1)]

    w.apply(f.NORMALISED, S.D_0, "Under the plate, at the reference load", w="read_1")
    w.apply(f.NORMALISED, S.D_300, "At 300 mm", w="read_2")
    w.apply(f.BASE_LAYER_INDEX)
    unscaled = Wrong(UNSCALED, read[0] - read[1])
    index = w.number("Find the base layer index at the reference load.", "BLI", 3, slips=[unscaled], unit=MICRONS)
    w.apply(f.NORMALISED, S.D_r, "At the outer sensor", w="read_3")
    w.apply(f.OUTER_MODULUS)
    mixed = Wrong("That pairs the reference load with a deflection under another load.", w["E_r"] * w["P_r"] / w["P"])
    modulus = w.number("Find the surface modulus at the outer sensor.", "E_r", 3, slips=[mixed, NO_POISSON])

    top, deep = index / w["BLI_new"], modulus / w["E_new"]
    w.say(
        f"The index is {top:.2f} times what it was, and speaks of the top of the pavement. The surface modulus is "
        f"{deep:.2f} times what it was, and speaks of the subgrade."
    )
    w.choice(
        "The owner acts if the index has risen by more than 40%, or the surface modulus has fallen by more than 25%. "
        "Drains mend a wet subgrade, and new asphalt a weak top. What does this station need?",
        ["Nothing yet", "New asphalt alone", "Drains alone", "Both new asphalt and drains"],
        w.below(1.4, top) + 2 * w.below(deep, 0.75),
        4,
    )
    w.say("Either fault deepens the basin, so the central deflection cannot tell them apart. The basin's shape can.")


@question(
    "Three drops and a doubtful tail",
    "Three drops are made at one station of a thin asphalt road. The sensor at @r reads @read_1 under @load_1, @read_2 "
    "under @load_2 and @read_3 under @load_3. The sensor at 900 mm has already been reduced: it gives @D_900 at the "
    "reference load of @P_r. Take Poisson's ratio as @nu.",
    Given(S.r, "1800 mm"),
    Given(S.load_1, "42 kN", 2, step=0.5),
    Given(S.load_2, "54 kN", 2, step=0.5),
    Given(S.load_3, "66 kN", 2, step=0.5),
    Given(S.P_r, "50 kN"),
    Given(S.nu, "0.35"),
    Given(S.E_n, "90 MPa", 25, step=5),
    Given(S.rock, "3 m", among=("2.5 m", "3 m", "3.5 m", "40 m", "50 m", "60 m")),
    Given(S.spoiled, "1.4", among=("0.6", "0.7", "1.3", "1.4")),
)
def doubtful_tail(w: Work) -> None:
    inner, outer = _basin([80, 200, w["rock"]], [3000, 250, w["E_n"], 10_000], [900, w["r"]])
    w.state(S.D_900, inner * w["P_r"], MICRONS)
    scaled = []
    for n, error in enumerate((1.015, w["spoiled"], 0.985), 1):
        w.state(S[f"read_{n}"], outer * w[f"load_{n}"] * error, MICRONS)
        scaled.append(w.apply(f.NORMALISED, title=f"Drop {n}, at the reference load", w=f"read_{n}", P=f"load_{n}"))
    w.found(S.D_r, median(scaled), "The second drop disagrees with the others. The median passes over it:", MICRONS)
    dragged = Wrong("That is the mean, which the bad drop has dragged. Take the median.", mean(scaled))
    w.number(
        "Find the deflection at the reference load that should stand for the outer sensor, by the lesson's rule.",
        "D_r",
        3,
        slips=[dragged],
        unit=MICRONS,
    )
    w.apply(f.OUTER_MODULUS)
    far = w.number("Find the surface modulus at the outer sensor.", "E_r", 2, slips=[NO_POISSON])
    w.apply(f.OUTER_MODULUS, title="The same formula at 900 mm", r=900, D_r="D_900")
    near = w.number("Find the surface modulus at 900 mm.", "E_r", 2, slips=[NO_POISSON])
    w.say(f"The outer value is {far / near:.2f} times the inner. On deep uniform soil the two would be nearly equal.")
    w.choice(
        "Count the surface modulus as level if the two differ by less than a quarter of the inner one. What follows?",
        [
            "Rock or stiffer soil may lie below, and the outer value flatters the subgrade",
            "The outer value is a fair estimate of the subgrade, which acts as if deep",
            "Softer soil may lie below, and the inner value flatters the ground there",
        ],
        0 if w.below(1.25 * near, far) else 2 if w.below(far, 0.75 * near) else 1,
        3,
    )
    w.say("Far means deep. One outer sensor always gives a modulus, but it takes two to show whether to believe it.")


@question(
    "What the core changed",
    "A basin was fitted with the asphalt @h thick, as on the drawings. The fit was excellent, and gave the asphalt a "
    "modulus of @E_1 and the subgrade @E_n. A core then shows that the asphalt is @H thick. Suppose that the basin "
    "fixes only the asphalt's bending stiffness, and that every layer has a Poisson's ratio of @nu.",
    Given(S.h, "150 mm", among=("140 mm", "150 mm")),
    Given(S.E_1, "3200 MPa", 1000, step=100),
    Given(S.E_n, "80 MPa", 10, step=5),
    Given(S.H, "180 mm", among=("120 mm", "125 mm", "130 mm", "165 mm", "170 mm", "180 mm")),
    Given(S.nu, "0.35"),
    Given(S.E_low, "3000 MPa"),
    Given(S.milled, "50 mm", among=("40 mm", "50 mm", "60 mm")),
    Given(S.E_new, "6000 MPa", 1000, step=500),
    Given(S.H_needed, "780 mm", 60, step=20),
)
def core_and_overlay(w: Work) -> None:
    ratio = w["h"] / w["H"]
    w.found(S.E_m, w["E_1"] * ratio**3, "Modulus times the cube of the thickness must stay as it was fitted, so")
    slips = [
        Wrong("Bending stiffness goes as the cube of the thickness, not in proportion to it.", w["E_1"] * ratio),
        Wrong("The ratio of thicknesses is upside down: a thicker layer needs less modulus.", w["E_1"] / ratio**3),
    ]
    modulus = w.number("Find the asphalt's corrected modulus.", "E_m", 3, slips=slips)
    was, now = w.below(w["E_1"], w["E_low"]), w.below(modulus, w["E_low"])
    w.say("Set the fitted @E_1 and the corrected @E_m each against @E_low.")
    w.choice(
        "The owner classes asphalt below @E_low as cracked. What has the core done to this road's class?",
        ["Left it sound", "Changed it from sound to cracked", "Changed it from cracked to sound", "Left it cracked"],
        2 * was + now,
        2,
    )

    def equivalent(page: Work, title: str, thickness: float, stiffness: str) -> float:
        return page.apply(layered.EQUIVALENT_THICKNESS, title=title, H=thickness, E_m=stiffness, nu_m="nu", nu_n="nu")

    old = equivalent(w, "The old asphalt that is left after milling", w["H"] - w["milled"], "E_m")
    w.design(
        "The top @milled is to be milled off, and new asphalt of @E_new laid. The equivalent thicknesses of the old "
        "and the new asphalt, each in terms of the subgrade, must add up to @H_needed. Find the least thickness of new "
        "asphalt, as a multiple of 10 mm.",
        S.h_new,
        range(30, 260, 10),
        lambda page: page["H_needed"] / (old + equivalent(page, "The new asphalt", page["h_new"], "E_new")),
        5,
    )
    w.say("The basin gave the stiffness of the whole layer. Only the core could say how much of it milling takes away.")


@question(
    "Where the road changes",
    "Eight stations along a road give these central deflections, already scaled to one load. The road is thought to "
    "have two uniform sections.\n\n| Station | Deflection |\n|--:|--:|\n"
    + "\n".join(f"| {n} | @read_{n} |" for n in range(1, 9)),
    Given(S.n_1, "3", among=("2", "3", "4", "5", "6")),
    Given(S.d_2, f"320 {MICRONS}", 60, step=10),
    Given(S.step, f"130 {MICRONS}", 30, step=10),
    *(
        Given(S[f"error_{n}"], usual, among=[f"{step / 200:g}" for step in range(-20, 21)])
        for n, usual in enumerate(("0.02", "-0.07", "0.05", "0.09", "-0.04", "-0.1", "0.05", "-0.01"), 1)
    ),
)
def find_the_border(w: Work) -> None:
    read = [
        w.state(S[f"read_{n}"], (w["d_2"] + (w["step"] if n <= w["n_1"] else 0)) * (1 + w[f"error_{n}"]), MICRONS)
        for n in range(1, 9)
    ]
    w.found(S.d_m, mean(read), "The sum of the readings over eight is", MICRONS)
    average = w.number(
        "Find the mean deflection, and keep four figures of it for what follows.", "d_m", 1, unit=MICRONS
    )
    totals = list(accumulate(each - average for each in read))[:-1]
    second, peak = sorted(totals)[-2:]
    before = totals.index(peak) + 1
    w.require(second < 0.95 * peak and before == w["n_1"], "the kink is not plain")
    listed = ", ".join(f"{1000 * total:.0f}" for total in totals).replace("-", "−")
    w.say(f"Take the mean from each reading, and keep a running total. At stations 1 to 7 it is {listed} {MICRONS}.")
    w.found(S.Z, peak, "The greatest is", MICRONS)
    peak = w.number("Find the greatest value of the cumulative difference.", "Z", 3, unit=MICRONS)
    w.say(f"The total climbs through the weaker section and falls through the stronger. It turns at station {before}.")
    w.choice("Which is the last station of the first section?", [f"Station {n}" for n in range(1, 8)], before - 1, 3)
    per_step = f.KINK.evaluate(n_1=before, n_2=8 - before, d_1=1, d_2=0)
    how = f"With {before} stations before it and {8 - before} after, the kink is {per_step:g} times the step. So"
    w.found(S.step, peak / per_step, how, MICRONS)
    w.number("By how much does the first section's mean deflection exceed the second's?", "step", 3, unit=MICRONS)
    w.say("The place of the kink gives the border, and its height gives the step, without a modulus being fitted.")


_STEP, _SCATTER = Variable("w_s", "step", "mm", 0.04), Variable("s_w", "scatter", "mm", 0.05)
_STATIONS = ExpressionProblem(
    Symbols(_STEP, _SCATTER),
    "A kink is to be believed only if it is at least four times that standard deviation. Write the least number of "
    "stations on the whole road, not rounded, for a step $w_s$ halfway along and a standard deviation $s_w$ at one "
    f"station. {legend([_STEP, _SCATTER])}",
    "64*s_w**2/w_s**2",
    "",
    r"With $n$ stations the kink is $n w_s/4$, and it must reach $4\sqrt{n}\,s_w/2$. So $\sqrt{n} = 8s_w/w_s$.",
)


@question(
    "How close must the stations be?",
    "A road @road long was built under two contracts, which meet halfway. You are to plan a survey that would show a "
    "step of @step in the mean deflection there. Single stations scatter independently, with a standard deviation of "
    "@scatter. The client proposes one station in the middle of every @apart.",
    Given(S.road, "2400 m", among=("1600 m", "2000 m", "2400 m", "2800 m", "3200 m")),
    Given(S.step, f"40 {MICRONS}", 10, step=2),
    Given(S.scatter, f"50 {MICRONS}", 12, step=2),
    Given(S.apart, "100 m"),
)
def plan_a_survey(w: Work) -> None:
    def kink(page: Work) -> float:
        half = page.found(S.n_1, page["road"] / page["apart"] / 2, "The number of stations in each half is")
        return page.apply(f.KINK, title="Only the difference of the two means counts", n_2=half, d_1="step", d_2=0)

    def wander(page: Work) -> float:
        how = "Half the root of the whole number of stations, times the scatter of one, is"
        return page.found(S.Z_scatter, math.sqrt(2 * page["n_1"]) / 2 * page["scatter"], how, MICRONS)

    kink(w)
    w.number("Find the height of the kink that the step would put in the cumulative difference.", "Z", 2, unit=MICRONS)
    wander(w)
    w.number(
        "Find the standard deviation that scatter alone gives the cumulative difference at the middle of the road.",
        "Z_scatter",
        2,
        unit=MICRONS,
    )
    w.expression(_STATIONS, 3)

    def usage(page: Work) -> float:
        height = kink(page)
        return 4 * wander(page) / height

    w.design(
        "The contractor offers spacings of 100, 50, 40, 25, 20, 10 and 5 m. Find the widest that meets that rule.",
        S.apart,
        (100, 50, 40, 25, 20, 10, 5),
        usage,
        3,
        unit="m",
    )
    w.say("The kink grows with the number of stations, and the scatter only with its root.")


QUESTIONS = (drains_or_asphalt, doubtful_tail, core_and_overlay, find_the_border, plan_a_survey)
