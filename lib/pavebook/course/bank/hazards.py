"""Problems on lesson 17: impact, earthquake and ageing."""

import math

from scipy.special import erfcinv

from ...core.problem import Slip
from ...core.questions import Given, Work, Wrong, question
from ...core.symbols import Variable
from ...theory.durability import formulas as ageing
from ...theory.earthquake import formulas as quake
from ...theory.impact import formulas as impact

C, Q, S = ageing.S, quake.S, impact.S

TEST_MASS = Variable("m_test", "mass of the test rock", "t", 1)
TEST_FALL = Variable("H_test", "fall of the test rock", "m", 10)
TEST_FORCE = Variable("P_test", "peak force in the test", "kN", 610)


@question(
    "Sand for a rock shed",
    "In a test, a rock of @m_test falls freely through @H_test onto a deep bed of sand, and the peak force is @P_test. "
    "The same sand is to cover a shed, onto which a rock of @m and density @rho_r may fall freely through @H. Both "
    "strike squarely. Use the rockfall formula with the constant 1.620, and $g$ = @g.",
    Given(TEST_MASS, "1 t"),
    Given(TEST_FALL, "10 m", 1, step=1),
    Given(TEST_FORCE, "640 kN", 60, step=10),
    Given(S.m, "4 t", 1, step=0.5),
    Given(S.rho_r, "2.6 t/m^3"),
    Given(S.H, "15 m", 3, step=1),
    Given(S.g, "9.81 m/s^2"),
    Given(S.rho_1, "1 t/m^3"),
    Given(S.P_a, "2900 kN", 300, step=100),
)
def sand_for_a_rock_shed(w: Work) -> None:
    w.apply(impact.FALL_SPEED, title="The speed in the test", H="H_test")
    guess = w.apply(impact.HERTZ_FORCE, title="The test, if the constant were 1000 kPa", m="m_test", v="v_0", lam=1000)
    ratio = w["P_test"] / guess
    how = r"The force goes as $\lambda^{2/5}$. So multiply 1000 kPa by the measured force over this, to the power 5/2:"
    w.found(S.lam, 1000 * ratio**2.5, how)
    misprint = Wrong(r"The power of $\lambda$ is 2/5, not 2/3.", (1000**0.4 * ratio) ** 1.5)
    w.number("Find the Lamé constant of the sand.", "lam", 3, slips=[misprint])

    w.apply(impact.FALL_SPEED)
    w.apply(impact.HERTZ_FORCE, v="v_0")
    mass = Slip("A heavier rock is also larger, which makes the power of the mass 2/3.", {"m**(2/3)": "m**(3/5)"})
    w.number("Find the force of the design rock on a deep bed of this sand.", "P", 3, slips=[mass])

    w.apply(impact.DIAMETER)

    def usage(page: Work) -> float:
        page.apply(impact.CUSHION_FACTOR)
        return page.apply(impact.IMPACT_FORCE) / page["P_a"]

    thickness = w.design(
        "The roof can take an impact of @P_a. Find the least thickness of sand, in steps of 0.1 m, with the fitted "
        "factor for a thin cushion.",
        S.T_c,
        [n / 10 for n in range(3, 21)],
        usage,
        4,
    )
    w.require(thickness >= 0.6, "the rock would go through so thin a cushion")
    w.say("By this rule, sand helps only until it is as deep as the rock is wide. More merely adds weight.")


GAUGED = Variable("p_gauge", "pressure on the plate", "kPa", 115)
SNOW_DENSITY = Variable("rho_snow", "density of the avalanche", "t/m^3", 0.3)
SNOW_SPEED = Variable("V_snow", "speed of the avalanche", "m/s", 20)
SNOW_DEPTH = Variable("h_snow", "depth of the avalanche", "m", 1.5)
SNOW_FORCE = Variable("P_snow", "force of the avalanche", "kN", 2000)
ANGLE = Variable("angle", "angle between the wall and the flow", "deg", 60, r"\theta")


@question(
    "A wall for two seasons",
    "A gully carries debris flows in summer and avalanches in winter. A debris flow of density @rho_s, @h deep, "
    "pressed with @p_gauge on a plate set square to it. The design avalanche has a density of @rho_snow, is @h_snow "
    "deep and runs at @V_snow. A wall @B long, and higher than either flow, is drawn at @angle to their direction. "
    "Each strikes its whole length. Count only the force from the change of momentum.",
    Given(S.rho_s, "1.8 t/m^3", 0.2, step=0.1),
    Given(S.h, "1.5 m", 0.3, step=0.1),
    Given(GAUGED, "115 kPa", 25, step=5),
    Given(SNOW_DENSITY, "300 kg/m^3", 50, step=50),
    Given(SNOW_DEPTH, "1.8 m", 0.3, step=0.1),
    Given(SNOW_SPEED, "19 m/s", 3, step=1),
    Given(S.B, "20 m", 4, step=2),
    Given(ANGLE, "60 deg", 5, step=5),
    Given(S.P_a, "1400 kN", 300, step=100),
)
def wall_for_two_seasons(w: Work) -> None:
    how = r"Square to the flow the pressure is $\rho_s V^2$, so the root of the pressure over the density is"
    speed = w.found(S.V, math.sqrt(w["p_gauge"] / w["rho_s"]), how)
    half = Wrong("That has the half of a wind pressure. Here the whole stream is turned.", speed * math.sqrt(2))
    w.number("Find the speed of the debris flow.", "V", 2, slips=[half])

    def debris(page: Work) -> float:
        page.apply(impact.STRUCK_AREA)
        return page.apply(impact.FLOW_FORCE, title="Force of the debris flow", theta="angle")

    def snow(page: Work) -> float:
        page.apply(impact.STRUCK_AREA, h="h_snow")
        title = "Force of the avalanche"
        return page.apply(impact.FLOW_FORCE, SNOW_FORCE, title, theta="angle", rho_s="rho_snow", V="V_snow")

    debris(w)
    once = Slip(
        "The angle comes in twice: in the mass that arrives, and in the speed it loses.",
        {"sin(theta)**2": "sin(theta)"},
    )
    summer = w.number("Find the force of the debris flow normal to the wall as drawn.", "P_f", 2, slips=[once])

    winter = snow(w)
    w.say("The angle scales both forces alike, so the greater of the two is the greater at every angle.")
    w.choice(
        "Which flow governs the design of the wall?",
        ["The debris flow, at any angle", "The avalanche, at any angle", "It depends on the angle of the wall"],
        1 if w.below(summer, winter) else 0,
        2,
    )
    w.require(max(summer, winter) > w["P_a"], "the wall passes as drawn")
    w.design(
        "The wall can resist @P_a. Find its greatest angle to the flow, in steps of 5°, with the same length.",
        ANGLE,
        range(90, 5, -5),
        lambda page: max(debris(page), snow(page)) / page["P_a"],
        4,
    )
    w.say("Snow is light, but speed counts as its square. Turning the wall is the remedy for both flows.")


PIER = Variable("K_pier", "lateral stiffness of the pier", "kN/m", 120_000)
BEARINGS = Variable("K_bearings", "lateral stiffness of the bearings", "kN/m", 7000, r"K_{\mathrm{brg}}")
PLATEAU = Variable("plateau", "greatest pseudo-acceleration of the spectrum", "m/s^2", 7.5)
CORNER = Variable("corner", "period at which the spectrum starts to fall", "s", 0.5)


def _elastic_force(w: Work, stiffness: float) -> float:
    period = 2 * math.pi * math.sqrt(w["W"] / w["g"] / stiffness)
    w.found(Q.T, period, r"The mass is $W/g$, and the period is $2\pi\sqrt{m/K}$:")
    w.found(Q.S_pa, w["plateau"] * min(1, w["corner"] / period), "At that period the spectrum gives")
    return w.apply(quake.SPECTRAL_FORCE)


@question(
    "Soft bearings for an old pier",
    "A pier with a lateral stiffness of @K_pier carries a deck that weighs @W. Treat it as one mass on a spring, with "
    r"the period $2\pi\sqrt{m/K}$ and $g$ = @g, and ignore the pier's own mass. The design spectrum has a "
    "pseudo-acceleration of @plateau for periods up to @corner. Beyond that it is inversely proportional to "
    "the period.",
    Given(PIER, "80000 kN/m", 30_000, step=5000),
    Given(Q.W, "6200 kN", 1000, step=100),
    Given(Q.g, "9.81 m/s^2"),
    Given(PLATEAU, "7.5 m/s^2", 1, step=0.5),
    Given(CORNER, "0.5 s", among=("0.5 s", "0.6 s")),
    Given(Q.k_h, "0.25", among=("0.2", "0.25", "0.3")),
)
def soft_bearings(w: Work) -> None:
    force = _elastic_force(w, w["K_pier"])
    weight = Wrong("The acceleration acts on the mass, which is the weight over $g$.", force * w["g"])
    w.number("Find the force that the pier must resist to stay elastic.", "F_e", 3, slips=[weight])

    strength = w.apply(quake.INERTIA, title="The force for which the pier was designed")

    def usage(page: Work) -> float:
        together = 1 / (1 / page["K_pier"] + 1 / page["K_bearings"])
        page.found(Q.K, together, "One force passes through both springs, so their flexibilities add. Together,")
        return _elastic_force(page, together) / strength

    w.design(
        "The pier was designed for a seismic coefficient of only @k_h. Rubber bearings are put between it and the "
        "deck, as a second spring in series, and the spectrum stays the same. Find their greatest total stiffness, in "
        "steps of 1000 kN/m, that keeps the force within the one designed for.",
        BEARINGS,
        range(40_000, 0, -1000),
        usage,
        4,
    )

    w.found(Q.S_d, w["F_e"] / w["K"], "The force over the stiffness of the two springs together is", "mm")
    w.number("With those bearings, find the peak displacement of the deck relative to the ground.", "S_d", 3, unit="mm")
    w.say("A longer period buys a smaller force with a larger movement, for which the joints must leave room.")


REACHED = Variable("x_lim", "depth at which the chloride is at its limit", "mm", 22)


@question(
    "Cores from a car park",
    "The deck of a car park is @t_0 old, and its steel has a cover of @c. Cores show that it is carbonated to @y_0, "
    "and that the chloride falls to the limit for corrosion, @C_lim, at a depth of @x_lim. It was cast free of "
    "chloride, and de-icing salt has held its surface at @C_s ever since. The ratio of those two concentrations is "
    "the erfc of @z. Carbonation must stay @c_k short of the steel. The exposure will not change.",
    Given(C.t_0, "20 years", 4, step=1),
    Given(C.c, "40 mm", among=("35 mm", "40 mm")),
    Given(C.y_0, "16 mm", 3, step=1),
    Given(REACHED, "24 mm", 4, step=1),
    Given(C.C_lim, "1.2 kg/m^3"),
    Given(C.C_s, "4.5 kg/m^3", 1, step=0.5),
    Given(C.C_i, "0 kg/m^3"),
    Given(C.c_k, "10 mm"),
    Given(C.beta_e, "1"),
    Given(C.t, "100 years", among=("75 years", "100 years")),
)
def cores_from_a_car_park(w: Work) -> None:
    z = w.state(C.z, float(erfcinv(w.trial().apply(ageing.CHLORIDE_SHARE))))
    how = r"At the depth $x$ of the limit, the argument of erfc is $z = x/(2\sqrt{D_c t})$. So $D_c = x^2/(4z^2t)$:"
    found = w.found(C.D_c, w["x_lim"] ** 2 / (4 * z**2 * w["t_0"]), how)
    two = Wrong("The 2 in the argument of erfc is outside the root, so it is squared too.", 2 * found)
    w.number("Find the diffusion coefficient of the chloride.", "D_c", 3, slips=[two])

    w.apply(ageing.CHLORIDE_TIME)
    straight = Wrong("The depth goes as the root of the age, not as the age.", w["t_0"] * w["c"] / w["x_lim"])
    salted = w.number("At what age does the chloride at the steel reach its limit?", "t_C", 2, slips=[straight])

    carbonated = w.apply(ageing.CARBONATION_TIME)
    w.say("Chloride reaches its limit at @t_C, and carbonation at @t_y. The earlier governs.")
    w.choice(
        "Which reaches its limit first?",
        ["The chloride", "The carbonation"],
        0 if w.below(salted, carbonated) else 1,
        2,
    )

    def usage(page: Work) -> float:
        page.apply(ageing.CARBONATION)
        return max(page.apply(ageing.CARBONATION_COVER), page.apply(ageing.CHLORIDE_COVER)) / page["c"]

    w.design(
        "A new deck of the same concrete, with the same exposure, must reach neither limit in @t. Find its least "
        "cover, in steps of 5 mm.",
        C.c,
        range(20, 125, 5),
        usage,
        3,
    )
    w.say("Both attacks advance as the root of the age, so the cores of an old deck are a forecast for a new one.")


QUESTIONS = (sand_for_a_rock_shed, wall_for_two_seasons, soft_bearings, cores_from_a_car_park)
