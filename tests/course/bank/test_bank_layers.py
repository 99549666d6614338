"""The problems on lessons 8 to 11, worked again from their words without pavebook's formulas."""

from math import exp, pi, sqrt
from statistics import mean

import numpy as np
import pytest
from scipy.integrate import dblquad, quad

from pavebook.course.bank import basin, burmister, load_spread, settlement
from pavebook.solvers.layered.solver import layers
from pavebook.theory.layered import footing
from plain_working import SEEDS, check, first, printed


def under_a_tyre(load, pressure, depth):
    """Boussinesq's point loads, added ring by ring. In kN, kPa and m."""
    radius = sqrt(load / pi / pressure)
    return quad(lambda x: 3 * pressure * x * depth**3 / (x**2 + depth**2) ** 2.5, 0, radius)[0]


def culvert_cover(g, sheet):
    z = g.z / 1000
    yield under_a_tyre(g.P, g.q, z), "kPa"
    yield "let down" if under_a_tyre(g.P, g.q_2, z) < under_a_tyre(g.P * (1 - g.cut / 100), g.q, z) else "less load"
    yield first(range(50, 3000, 50), lambda z: under_a_tyre(g.P, g.q, z / 1000) <= g.q_a), "mm"


def two_mains(g, sheet):
    own, other, middle = (1.5 / pi / g.z**2 / (1 + (x / g.z) ** 2) ** 2.5 for x in (0, g.s, g.s / 2))
    yield g.P * (own + other), "kPa"
    yield g.P * 2 * middle, "kPa"
    yield g.q_a / max(own + other, 2 * middle) // 10 * 10, "kN"


def plate_to_mat(g, sheet):
    modulus = (1 - g.nu**2) * g.q / 1000 * g.d / g.w
    yield modulus, "MPa"
    yield "2*(1 - mu)*(1 + mu)*(P/(pi*d^2/4))*(d/2)/E"
    yield first(range(200, 9000, 200), lambda d: 4000 * g.P * (1 - g.nu**2) / (pi * d * modulus) <= g.w_a), "mm"


def critical_strains(g, sheet):
    across, down = printed(sheet, r"asphalt \| # kPa \| # kPa")
    beside, onto = printed(sheet, r"subgrade \| # kPa \| # kPa")
    assert across > 0 > onto > down
    tension, shortening = (0.65 * across - 0.35 * down) / g.E_1 / 1000, (0.7 * beside - onto) / g.E_n / 1000
    yield tension
    yield shortening
    loads = {"Cracking": g.P * g.eps_ta / tension, "Rutting": g.P * g.eps_ca / shortening}
    yield min(loads, key=loads.get)
    yield min(loads.values()) // 5 * 5, "kN"


def one_ripple(g, sheet):
    def factor(upper, lower):
        """From the lesson's six conditions, and not from their solution."""
        y = g.per_metre * g.h / 1000
        a, b, k = exp(-y), exp(y), upper / lower
        rows = [
            [1, 0, -1, 0, 0, 0],
            [1, -1, 1, 1, 0, 0],
            [a, y * a, -b, -y * b, -a, -y * a],
            [a, (y - 1) * a, b, (1 + y) * b, -a, (1 - y) * a],
            [a, y * a, b, y * b, -k * a, -k * y * a],
            [a, (y - 1) * a, -b, -(1 + y) * b, -k * a, k * (1 - y) * a],
        ]
        constants = np.linalg.solve(rows, [-1, 0, 0, 0, 0, 0])
        return -constants[0] - constants[2]

    uniform = 1.5 * g.p / g.E_1 / g.per_metre
    yield factor(g.E_1, g.E_2)
    yield uniform * factor(g.E_1, g.E_2), "mm"
    ways = {"correctly": factor(g.E_1, g.E_2), "sign": factor(g.E_2, g.E_1), "lower": g.E_1 / g.E_2, "upper": 1}
    yield matching(ways, printed(sheet, "prints # mm")[0] / uniform)


def matching(ways, value):
    (only,) = [name for name, each in ways.items() if abs(each / value - 1) < 0.02]
    return only


def radius(g, h, ground):
    return h * (g.E / ground / 6 * (1 - g.nu_s**2) / (1 - g.nu**2)) ** (1 / 3)


def peak(load, size, length):
    """In kPa, from kN and mm."""
    return 1e6 * load / sqrt(27) / length**2 * (1 - 0.552 * size / length + 0.126 * (size / length) ** 2)


def crane_apron(g, sheet):
    yield radius(g, g.h, g.E_s), "mm"
    yield peak(g.P, g.a, radius(g, g.h, g.E_s)), "kPa"
    yield first(range(100, 900, 25), lambda h: peak(g.P, g.a, radius(g, h, g.E_s)) <= g.q_a), "mm"


def three_rings(g, sheet):
    unit = 1e6 * g.P / pi / radius(g, g.h, g.E_s) ** 2
    zones = {"central": 0.36 * unit, "first": 0.41 * unit / 3, "outer": 0.2 * unit / 5, "None": 0}
    yield zones["central"], "kPa"
    yield zones["first"], "kPa"
    yield first(zones, lambda zone: zones[zone] <= g.q_a)


def stiffer_ground(g, sheet):
    natural, treated = (peak(g.P, g.a, radius(g, g.h, ground)) for ground in (g.E_s, g.E_treated))
    yield natural, "kPa"
    yield treated, "kPa"
    loads = {"natural": g.P * g.q_a / natural, "treated": g.P * g.q_treated / treated}
    yield max(loads, key=loads.get)
    yield max(loads.values()) // 20 * 20, "kN"


def pressure_cell(g, sheet):
    length = sqrt(g.P / g.q_0 / sqrt(27))
    yield length, "m"
    yield g.E * (g.h / 1000 / length) ** 3 * (1 - g.nu_s**2) / (1 - g.nu**2) / 6, "MPa"
    yield ("none", "smallest", "two", "three")[sum(d <= 2 * length for d in (g.d_1, g.d_2, g.d_3))]


def hangar_sheet(g, sheet):
    length = radius(g, g.h, g.E_s)
    yield 4e6 * g.P / pi / (g.d + 2 * g.h) ** 2, "kPa"
    yield peak(g.P, g.d / 2, length), "kPa"
    ways = {
        "point": peak(g.P, 0, length),
        "diameter": peak(g.P, g.d, length),
        "12": peak(g.P, g.d / 2, radius(g, g.h, 2 * g.E_s)),
        "no mistake": peak(g.P, g.d / 2, length),
    }
    yield matching(ways, printed(sheet, "gets # kPa")[0])


def surface_modulus(load, offset, microns):
    return 1e6 * load * (1 - 0.35**2) / (pi * offset * microns)


def drains_or_asphalt(g, sheet):
    centre, near, far = printed(sheet, "is # .m under the plate, # .m at 300 mm and # ")
    new_index, new_modulus = printed(sheet, "kN was # .m, .* was # MPa")
    index, modulus = (centre - near) * 50 / g.P, surface_modulus(g.P, g.r, far)
    yield index, "um"
    yield modulus, "MPa"
    cracked, wet = index > 1.4 * new_index, modulus < 0.75 * new_modulus
    assert (cracked, wet) == (g.asphalt_left < 0.7, g.subgrade_left < 0.7)  # the rule finds what was planted
    yield "Both" if cracked and wet else "asphalt alone" if cracked else "Drains alone" if wet else "Nothing"


def doubtful_tail(g, sheet):
    a, p, b, q, c, r = printed(sheet, "reads # .m under # kN, # .m under # kN and # .m under # kN")
    middle = 50 * sorted([a / p, b / q, c / r])[1]
    yield middle, "um"
    yield surface_modulus(50, 1800, middle), "MPa"
    yield surface_modulus(50, 900, printed(sheet, "it gives # ")[0]), "MPa"
    yield "Rock" if g.rock < 10 else "fair"


def core_and_overlay(g, sheet):
    modulus = g.E_1 * g.h**3 / g.H**3
    yield modulus, "MPa"
    was, now = ("cracked" if each < g.E_low else "sound" for each in (g.E_1, modulus))
    yield f"Left it {now}" if was == now else f"from {was} to {now}"
    lacking = g.H_needed - (g.H - g.milled) * (modulus / g.E_n) ** (1 / 3)
    yield first(range(10, 400, 10), lambda h: h * (g.E_new / g.E_n) ** (1 / 3) >= lacking), "mm"


def find_the_border(g, sheet):
    read = [printed(sheet, rf"\| {n} \| # ")[0] for n in range(1, 9)]
    height, last = max((sum(read[:n]) - n * mean(read), n) for n in range(1, 9))
    yield mean(read), "um"
    yield height, "um"
    yield f"Station {last}"
    yield mean(read[:last]) - mean(read[last:]), "um"


def plan_a_survey(g, sheet):
    yield g.road / 100 * g.step / 4, "um"
    yield sqrt(g.road / 100) * g.scatter / 2, "um"
    yield "(8*s_w/w_s)**2"
    yield first((100, 50, 40, 25, 20, 10, 5), lambda apart: g.road / apart >= (8 * g.scatter / g.step) ** 2), "m"


def sinks(distance, depth, nu):
    """Boussinesq's settlement, for a unit load and modulus."""
    reach = sqrt(distance**2 + depth**2)
    return (1 + nu) / (2 * pi * reach) * (2 * (1 - nu) + depth**2 / reach**2)


def on_two_layers(g, interface):
    top, low = (quad(lambda x, z=z: 2 * pi * x * sinks(x, z, g.nu), 0, g.B / 2)[0] for z in (0, interface))
    return g.q * ((top - low) / g.E_1 + low / g.E_n)


def barber(pressure, size, thickness, upper, lower):
    left = size / sqrt(size**2 + (thickness * (upper / lower) ** (1 / 3)) ** 2)
    return 1.5 * pressure * size * ((1 - left) / upper + left / lower)


def mixing_depth(g, sheet):
    yield on_two_layers(g, g.H), "mm"
    yield barber(g.q, g.B / 2, g.H, g.E_1, g.E_n), "mm"
    yield first(range(1, 40), lambda n: barber(g.q, g.B / 2, n / 2, g.E_1, g.E_n) <= g.S_a) / 2, "m"


def which_formula(g, sheet):
    ways = {"guideline": on_two_layers(g, g.H), "modified": on_two_layers(g, g.H * (g.E_1 / g.E_n) ** (1 / 3))}
    yield ways["guideline"], "mm"
    yield ways["modified"], "mm"
    exact = footing.exact(footing.Footing(g.q, g.B), layers([g.H], [g.E_1, g.E_n], g.nu))
    nearer = min(ways, key=lambda name: abs(ways[name] - exact))
    yield nearer
    yield g.q * g.S_a / ways[nearer] // 20 * 20, "kPa"


def buried_raft(g, sheet):
    (top,) = printed(sheet, r"factor is #\. ")

    def worked(gravel, modulus):
        depth = gravel * (modulus / g.E_n * (1 - g.nu_n**2) / (1 - g.nu_m**2)) ** (1 / 3)
        low = 4 / g.B * dblquad(lambda x, y: sinks(sqrt(x**2 + y**2), depth, g.nu_n), 0, g.B / 2, 0, g.L / 2)[0]
        return depth, low, g.q * g.B * ((top - low) / modulus + low / g.E_n)

    gravel = g.bottom - g.D_f
    depth, low, settles = worked(gravel, g.E_1)
    yield depth, "m"
    yield low
    yield settles, "mm"
    yield "higher" if worked(gravel + g.extra, g.E_1)[2] < worked(gravel, g.E_better)[2] else "Grouting"


def old_tank(g, sheet):
    clay = 0.75 * g.q_old * g.d_old / g.S_old
    yield clay, "MPa"
    yield "1.5*q*r/E/sqrt(1 + (H/r)**2)"
    yield first((50, 100, 200, 400, 800, 1600), lambda mix: barber(g.q, g.d / 2, g.H, mix, clay) <= g.S_a), "MPa"


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    "question",
    [*burmister.QUESTIONS, *load_spread.QUESTIONS, *basin.QUESTIONS, *settlement.QUESTIONS],
    ids=lambda question: question.name,
)
def test_a_second_working_gives_the_same_answers(question, seed):
    check(question, globals()[question.work.__name__], seed)
