"""The problems on lessons 12 to 14, worked again from their words without pavebook's formulas."""

from math import atan, cos, exp, pi, radians, sin, sqrt, tan

import pytest
from scipy.optimize import brentq, minimize_scalar

from pavebook.course.bank import knock_off, plate_test, walls
from plain_working import SEEDS, check, first, printed


def passive(degrees):
    return (1 + sin(radians(degrees))) / (1 - sin(radians(degrees)))


def overburden_factor(degrees):
    return passive(degrees) * exp(pi * tan(radians(degrees)))


def strip_footing(g, sheet):
    factor, friction = overburden_factor(g.phi), tan(radians(g.phi))

    def ultimate(width):
        return g.c * (factor - 1) / friction + g.gamma * (g.D_f * factor + 0.75 * width * (factor - 1) * friction)

    yield factor
    yield ultimate(g.width), "kPa"
    yield first(range(1, 50), lambda n: ultimate(n / 5) * n / 5 >= 3 * g.V) / 5, "m"


def cohesion(pressure, factor):
    return brentq(lambda c: 1.3 * c * factor / (c / 10) ** (1 / 3) - pressure, 0.01, 1000)


def two_plates(g, sheet):
    small, large = printed(sheet, "fail at # kPa and # kPa")
    slope = (large - small) / (g.B_2 ** (2 / 3) - g.B_1 ** (2 / 3))
    factor = slope / 0.3 / g.gamma
    yield factor
    angle = first(range(50, 0, -1), lambda d: (overburden_factor(d) - 1) * tan(radians(1.4 * d)) <= factor)
    yield angle, "deg"
    yield cohesion(small - slope * g.B_1 ** (2 / 3), (overburden_factor(angle) - 1) / tan(radians(angle))), "kPa"


def second_plate(g, sheet):
    for_cohesion, for_weight = printed(sheet, r"N_c\$ = # and .*? = #\. ")

    def fails(size):
        return 1.3 * g.c * for_cohesion * (10 / g.c) ** (1 / 3) + 0.3 * size ** (2 / 3) * g.gamma * for_weight

    def error(size):
        steepest = fails(size) * (1 + g.epsilon / 100) - fails(0.3) * (1 - g.epsilon / 100)
        return 100 * (steepest / (fails(size) - fails(0.3)) - 1)

    yield fails(0.3), "kPa"
    size = first((0.4, 0.5, 0.6, 0.75, 1, 1.5), lambda size: error(size) <= g.allowed)
    yield size, "m"
    yield fails(size) * pi * size**2 / 4, "kN"


def one_plate(g, sheet):
    yield cohesion(g.q_u, 2 + pi), "kPa"
    sand = g.q_u * g.width / g.B * (g.B / g.width) ** (1 / 3)
    yield sand, "kPa"
    yield ("neither", "sand", "both")[sum(each * pi * g.width**2 / 4 >= 3 * g.column for each in (g.q_u, sand))]


def basement(g, sheet):
    rest = 1 - sin(radians(g.phi))
    yield "sin"
    yield rest * g.H * (g.q + g.gamma * g.H / 2), "kN/m"
    yield (g.limit / rest / g.H - g.gamma * g.H / 2) // 5 * 5, "kPa"


def blocked_drain(g, sheet):
    def thrust(water):
        dry = g.H - water
        soil = g.gamma_t * dry * (dry / 2 + water) + (g.gamma_s - 9.81) * water**2 / 2
        return soil / passive(g.phi) + 9.81 * water**2 / 2

    yield thrust(0), "kN/m"
    yield thrust(g.h_w), "kN/m"
    yield (first(range(20), lambda n: thrust(n / 2) > g.limit) - 1) / 2, "m"


def base_width(g, sheet):
    soil, surcharge = g.gamma_b * g.H**2 / 2 / passive(g.phi_b), g.q * g.H / passive(g.phi_b)
    moment, per_width = soil * g.H / 3 + surcharge * g.H / 2, g.gamma_block * g.H
    weight = per_width * g.B
    yield g.mu * weight / (soil + surcharge)
    yield 2 * weight / (3 * (g.B / 2 - moment / weight)), "kPa"
    widths = {"Sliding": 1.5 * (soil + surcharge) / g.mu / per_width, "third": sqrt(6 * moment / per_width)}
    yield first(range(50), lambda n: n / 4 >= max(widths.values())) / 4, "m"
    yield max(widths, key=widths.get)


def earthquake_wall(g, sheet):
    phi, delta = radians(g.phi), radians(g.delta)

    def thrust(shaking):
        """The worst of all plane wedges."""

        def held(slope):
            weight = g.gamma * g.H**2 / 2 / tan(slope)
            return weight * (sin(slope - phi) + shaking * cos(slope - phi)) / cos(slope - phi - delta)

        return -minimize_scalar(lambda slope: -held(slope), bounds=(phi - atan(shaking), pi / 2)).fun

    def weight(safety, shaking):
        down, across = thrust(shaking) * sin(delta), thrust(shaking) * cos(delta)
        return brentq(lambda weight: g.mu * (weight + down) / (across + shaking * weight) - safety, 1, 1000)

    yield weight(1.5, 0), "kN/m"
    yield thrust(g.k_h), "kN/m"
    yield "earthquake" if weight(1.1, g.k_h) > weight(1.5, 0) else "ordinary"


def buckles(millimetres, modulus, spring):
    return sqrt(1000 * modulus * (millimetres / 1000) ** 3 * spring / 3)


def push(g, thickness, modulus, stone):
    return (buckles(thickness, modulus, g.k) * (g.H + thickness / 2) + stone * g.H / 3) / g.h_F


def overlay_limit(g, sheet):
    stone = g.gamma * (g.H / 1000) ** 2 / 2 * passive(g.phi) + 2 * g.c * g.H / 1000 * sqrt(passive(g.phi))
    yield buckles(g.t, g.E, g.k), "kN/m"
    yield g.W * push(g, g.t, g.E, stone), "kN"
    yield first(range(400, 0, -10), lambda t: g.W * push(g, t, g.E, stone) <= g.R_a), "mm"


def model_to_bridge(g, sheet):
    load = (g.F * g.h_F - g.P_g * g.H / 3) / (g.H + g.t / 2)
    spring = (load / buckles(g.t, g.E, 1)) ** 2 * g.H / g.H_real
    yield load, "kN/m"
    yield spring, "kN/m^3"
    yield "buckles" if buckles(g.t_real, g.E, spring) / g.t_real < g.crushing else "crushes"


def reported_spring(g, sheet):
    stiffness, load = 1000 * g.E * (g.t / 1000) ** 3 / 12, g.thrust / g.W
    ways = {
        "correctly": load**2 / 4 / stiffness,
        "whole strip": g.thrust**2 / 4 / (stiffness * g.W),
        "one metre": g.thrust**2 / 4 / stiffness,
        "without the 2": load**2 / stiffness,
    }
    yield ways["correctly"], "kN/m^3"
    yield pi * (stiffness / ways["correctly"]) ** 0.25, "m"
    (only,) = [name for name, each in ways.items() if abs(each / printed(sheet, "modulus as # ")[0] - 1) < 0.02]
    yield only


def fuse_window(g, sheet):
    slow, fast = push(g, g.t, g.E, g.P_g), push(g, g.t, g.E_f, g.P_g)
    yield slow, "kN/m"
    yield fast, "kN/m"
    weak, strong = slow < g.F_service, fast > g.F_limit
    yield "both ways" if weak and strong else "weak" if weak else "strong" if strong else "Yes"
    yield "(12*(P/2)**2/K/E)**(1/3)"


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "question", [*plate_test.QUESTIONS, *walls.QUESTIONS, *knock_off.QUESTIONS], ids=lambda question: question.name
)
def test_a_second_working_gives_the_same_answers(question, seed):
    check(question, globals()[question.work.__name__], seed)
