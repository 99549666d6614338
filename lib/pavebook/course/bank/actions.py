"""Problems on lesson 15: the ground's springs, traffic and temperature."""

import math

from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Variable
from ...theory.heat import formulas as heat
from ...theory.subgrade import formulas as ground
from ...theory.traffic import formulas as traffic
from ...theory.westergaard.formulas import INTERIOR_CURLING

G, H, T = ground.S, heat.S, traffic.S

COLUMN = Variable("Q_col", "load on the footing", "kN", 4000, r"P_{\mathrm{col}}")
SINKING = Variable("sinking", "settlement of the footing", "mm", 20, r"w_{\mathrm{foot}}")
SINKING_ALLOWED = Variable("sinking_allowed", "allowable settlement", "mm", 15)
ON_THE_SHEET = Variable("k_sheet", "modulus on the colleague's sheet", "kN/m^3", 10_000)
MISTAKE = Variable("mistake", "which mistake the sheet has, from 0", "", 1, positive=False)
SIDE = Variable("side", "side of the square footing", "m", 4, "B_{V}")


@question(
    "A footing from a plate test",
    "A plate of diameter @B_0 shows a modulus of subgrade reaction of @k_0. A rigid footing @B_f by @L_f is to carry "
    "@Q_col at its centre on the same ground. Scale the modulus by the Japanese rule, with the power −3/4.",
    Given(G.B_0, "0.3 m"),
    Given(G.k_0, "90 MPa/m", 20, step=5),
    Given(G.B_f, "2.5 m", 0.5, step=0.25),
    Given(G.L_f, "6 m", 1, step=0.5),
    Given(COLUMN, "4000 kN", 600, step=100),
    Given(SINKING_ALLOWED, "15 mm", among=("12 mm", "15 mm")),
    Given(MISTAKE, "1", among=("0", "1", "2")),
)
def footing_from_a_plate(w: Work) -> None:
    width = w.apply(ground.LOADED_WIDTH)
    sheets = (
        w.trial().apply(ground.VERTICAL_MODULUS, B_V="B_f"),
        w["k_0"] * w["B_0"] / width,
        w.trial().apply(ground.VERTICAL_MODULUS, B_V=width**2),
    )
    w.apply(ground.VERTICAL_MODULUS)
    short = Wrong("That takes the short side as the loaded width. Use the square of equal area.", sheets[0])
    w.number("Find the modulus of subgrade reaction under the footing.", "k_V", 2, slips=[short], unit="MPa/m")

    def settle(page: Work, area: float) -> float:
        sinking = 1000 * page["Q_col"] / area / page["k_V"]
        return page.found(SINKING, sinking, "The load over the area is the pressure. Over the modulus, it gives")

    area = w["B_f"] * w["L_f"]
    settle(w, area)
    plate = Wrong("That uses the plate's own modulus.", 1000 * w["Q_col"] / area / w["k_0"])
    w.number("Find the settlement of the footing.", "sinking", 2, slips=[plate])

    w.state(ON_THE_SHEET, sheets[int(w["mistake"])], "MPa/m")
    w.say(f"Try each. In turn the three mistakes give {', '.join(f'{k / 1000:#.3g}' for k in sheets)} MPa/m.")
    w.choice(
        "A colleague's sheet gives @k_sheet for this footing. What went wrong?",
        [
            "The short side was taken as the loaded width",
            "The power was −1, as for a uniform half-space",
            "The area, in m², was taken as the loaded width",
        ],
        int(w["mistake"]),
        2,
    )

    def usage(page: Work) -> float:
        page.apply(ground.VERTICAL_MODULUS, B_V="side")
        return settle(page, page["side"] ** 2) / page["sinking_allowed"]

    w.design(
        "The footing is redesigned as a square. Find its least side, in steps of 0.5 m, for a settlement of no more "
        "than @sinking_allowed. Ignore its own weight.",
        SIDE,
        [n / 2 for n in range(2, 31)],
        usage,
        4,
    )
    w.say("A wider footing stands on softer springs. So four times the area divides the settlement by only 2.4.")


HEAVY = Variable("P_heavy", "heavier axle", "kN", 170)
LIGHT = Variable("P_light", "lighter axle", "kN", 110)
ALONE = Variable("M_alone", "moment under the heavier axle alone", "kN*m", 340, r"M_{\mathrm{one}}")


def _both_axles(w: Work) -> float:
    total = w.found(T.R, w["P_heavy"] + w["P_light"], "The axles add up to")
    w.found(T.c, w["P_light"] * w["s"] / total, "Take moments about the heavier. The resultant is away from it by")
    return w.apply(traffic.TRAIN_MOMENT, M_b=0)


def _one_axle(w: Work) -> float:
    return w.found(ALONE, w["P_heavy"] * w["L"] / 4, "At midspan the ordinate is $L/4$, so the heavier alone gives")


@question(
    "A crane on a temporary bridge",
    "A mobile crane has two axles, of @P_heavy and @P_light, which are @s apart. The loads include the dynamic factor. "
    "It is to cross a trench on a simply supported deck with a span of @L. Ignore the weight of the deck.",
    Given(HEAVY, "170 kN", 20, step=5),
    Given(LIGHT, "120 kN", 15, step=5),
    Given(T.s, "4.2 m", 0.4, step=0.1),
    Given(T.L, "8 m", among=("6.5 m", "7 m", "7.5 m", "8 m")),
    Given(T.M_a, "505 kN*m", 80, step=5),
)
def crane_on_a_short_span(w: Work) -> None:
    _both_axles(w)
    w.require((w["L"] - w["c"]) / 2 + w["s"] < w["L"], "the lighter axle is off the span")
    halfway = Wrong(
        "The resultant is nearer the heavier axle, not halfway between the two.",
        w.trial().apply(traffic.TRAIN_MOMENT, c=w["s"] / 2, M_b=0),
    )
    both = w.number(
        "Place the crane so that midspan is halfway between the heavier axle and the resultant of the two. Find the "
        "moment under the heavier axle.",
        "M",
        4,
        slips=[halfway],
    )

    alone = _one_axle(w)
    w.say("The rule of the resultant holds only among positions with both axles on the span, so compare the two.")
    w.choice(
        "Which position gives the greatest moment of the whole crossing?",
        ["That position", "The heavier axle at midspan", "The lighter axle at midspan", "The resultant at midspan"],
        1 if w.below(both, alone) else 0,
        2,
    )
    w.require(w["s"] >= w["L"] / 2, "with the heavier axle at midspan, the lighter is still on the span")

    w.design(
        "The deck can resist a moment of @M_a. Find the greatest span, in steps of 0.5 m, that the crane may cross.",
        T.L,
        [n / 2 for n in range(40, 8, -1)],
        lambda page: max(_both_axles(page), _one_axle(page)) / page["M_a"],
        4,
    )
    w.say("Which axles are on the span is part of the answer. Try each set, and do so again when the span changes.")


DEPTH = Variable("z_gauge", "depth of the thermometer", "m", 0.15)
BURIED = Variable("z_duct", "depth of the duct", "mm", 300, "z")
SWING_ALLOWED = Variable("A_allowed", "allowable amplitude", "delta_degC", 1.5)
SUMMER = Variable("A_summer", "amplitude of the surface in summer", "delta_degC", 16)


@question(
    "Two thermometers in a raft",
    "On a deep concrete raft, the daily temperature of the surface is a cosine with an amplitude of @A_0. A "
    "thermometer @z_gauge down shows an amplitude of @A_z. The concrete has a density of @rho and a specific heat of "
    "@c_p.",
    Given(H.A_0, "12 °C", 1.5, step=0.5),
    Given(H.A_z, "4.6 °C", 0.6, step=0.1),
    Given(DEPTH, "150 mm", among=("140 mm", "150 mm", "160 mm")),
    Given(H.rho, "2350 kg/m^3", 50, step=50),
    Given(H.c_p, "950 J/kg/K", 50, step=10),
    Given(SUMMER, "16 °C", 2, step=1),
    Given(SWING_ALLOWED, "1.5 °C", among=("1 °C", "1.5 °C", "2 °C")),
)
def two_thermometers(w: Work) -> None:
    fading = w["A_0"] / w["A_z"]
    how = r"The amplitude fades as $e^{-z/\delta}$, so $\delta = z/\ln(A_0/A_z)$:"
    w.found(H.delta, w["z_gauge"] / math.log(fading), how, "mm")
    common = Wrong("The amplitude fades as a power of e, so the logarithm is ln.", w["z_gauge"] / math.log10(fading))
    depth = w.number("Find the damping depth.", "delta", 3, slips=[common], unit="mm")

    w.found(H.omega, heat.DAILY, r"A day has 86,400 s, and $2\pi$ over that is")
    how = r"Turn $\delta = \sqrt{2\kappa/\omega}$ round, to $\kappa = \omega\delta^2/2$:"
    diffusivity = w.found(H.kappa, heat.DAILY * depth**2 / 2, how)
    found = w.found(H.lam, diffusivity * w["rho"] * w["c_p"], r"Multiply by $\rho c_p$:")
    w.require(1.4 < found < 2.8, "no ordinary concrete has that conductivity")
    slips = [
        Wrong("The damping depth has a 2 under its root.", 2 * found),
        Wrong(r"$\omega$ is $2\pi$ over the length of a day, not 1 over it.", found / (2 * math.pi)),
    ]
    w.number("Find the thermal conductivity of the concrete.", "lam", 3, slips=slips)

    w.design(
        "In summer the amplitude at the surface is @A_summer. A duct for instruments must feel no more than "
        "@A_allowed. Find its least depth, in steps of 25 mm.",
        BURIED,
        range(50, 825, 25),
        lambda page: page.apply(heat.AMPLITUDE, A_0="A_summer", z="z_duct") / page["A_allowed"],
        4,
    )
    w.say("Two thermometers measure the diffusivity in place. Each further damping depth leaves 37% of the swing.")


DAY = Variable("dT_day", "linear part in the afternoon", "delta_degC", 13)
NIGHT = Variable("dT_night", "linear part at night, underside less top", "delta_degC", 9)
DAY_REST = Variable("rest_day", "excess of the underside over the line", "delta_degC", 2)
NIGHT_REST = Variable("rest_night", "shortfall of the top from the line", "delta_degC", 1.5)
BY_DAY = Variable("by_day", "tension at the underside by day", "MPa", 1.6, r"\sigma_{\mathrm{day}}")
BY_NIGHT = Variable("by_night", "tension at the top by night", "MPa", 2.1, r"\sigma_{\mathrm{night}}")
SAGGING = Variable("sagging", "tension at the underside from 100 kN", "MPa", 1.1)
HOGGING = Variable("hogging", "tension at the top from 100 kN", "MPa", 0.6)
ALLOWED = Variable("allowed", "allowable tension", "MPa", 3)
AXLE = Variable("axle", "axle load", "kN", 100, "P")


@question(
    "The afternoon or the night",
    "A large slab @h thick is held flat by its own weight, so both restraint coefficients are 1. Its modulus is @E, "
    "its Poisson's ratio @mu and its coefficient of expansion @alpha. In the afternoon the linear part of the "
    "temperature makes the top @dT_day warmer than the underside, and the underside is @rest_day warmer than that "
    "straight line. At night the linear part makes the top @dT_night cooler than the underside, and the top is "
    "@rest_night cooler than the line. Consider the interior of the slab.",
    Given(H.h, "250 mm"),
    Given(H.E, "30000 MPa", 2000, step=1000),
    Given(H.mu, "0.15"),
    Given(H.alpha, "0.00001 /°C"),
    Given(DAY, "13 °C", 1.5, step=0.5),
    Given(DAY_REST, "2 °C", 0.4, step=0.1),
    Given(NIGHT, "9 °C", 1, step=0.5),
    Given(NIGHT_REST, "1.5 °C", 0.3, step=0.1),
    Given(SAGGING, "1.05 MPa", 0.1, step=0.05),
    Given(HOGGING, "0.6 MPa", 0.1, step=0.05),
    Given(ALLOWED, "3.0 MPa", 0.2, step=0.1),
)
def afternoon_or_night(w: Work) -> None:
    slips = [
        Slip("That leaves out the self-balancing part.", {"sigma_n": "0"}),
        Slip("A fibre that is warmer than the line is compressed, and a cooler one pulled.", {"sigma_n": "-sigma_n"}),
    ]
    w.apply(INTERIOR_CURLING, dT="dT_day", C_1=1, C_2=1)
    w.apply(heat.SELF_STRESS, T_n="rest_day")
    w.apply(heat.TOTAL_STRESS, BY_DAY, "At the underside in the afternoon", y=w["h"] / 2)
    day = w.number("Find the tension at the underside in the afternoon.", "by_day", 3, slips=slips)

    w.apply(INTERIOR_CURLING, dT=-w["dT_night"], C_1=1, C_2=1)
    w.apply(heat.SELF_STRESS, T_n=-w["rest_night"])
    w.apply(heat.TOTAL_STRESS, BY_NIGHT, "At the top at night", y=-w["h"] / 2)
    night = w.number("Find the tension at the top at night.", "by_night", 2, slips=slips)

    spare = w["allowed"] - day, w["allowed"] - night
    w.require(min(spare) > 0.6, "the temperature leaves too little for the traffic")
    shares = w["sagging"] / spare[0], w["hogging"] / spare[1]
    w.say(
        f"The temperature leaves {spare[0]:.2f} MPa for traffic at the underside, and {spare[1]:.2f} MPa at the top. "
        f"Axles of 100 kN use {shares[0]:.3f} of the first and {shares[1]:.3f} of the second. The greater governs."
    )
    w.choice(
        "A lorry with axles of 100 kN adds a tension of @sagging at the underside, below a wheel, and @hogging at the "
        "top, between its axles. Both are proportional to the axle load, and lorries come at all hours. The total "
        "tension may not exceed @allowed. As the axle load rises, where is that limit reached first?",
        ["At the underside, in the afternoon", "At the top, at night"],
        1 if w.below(*shares) else 0,
        2,
    )
    w.design(
        "Find the greatest axle load, in steps of 10 kN.",
        AXLE,
        range(300, 20, -10),
        lambda page: page["axle"] / 100 * max(shares),
        3,
    )
    w.say("The self-balancing part relieves the underside by day, and loads the top at night. So check both hours.")


QUESTIONS = (footing_from_a_plate, crane_on_a_short_span, two_thermometers, afternoon_or_night)
