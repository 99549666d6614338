"""The problems of lessons 1 to 7 and 22, worked again from their words in plain Python, in N and mm."""

import random
from math import atan2, cos, cosh, exp, hypot, log, log10, pi, sin, sinh, sqrt
from types import SimpleNamespace

import pytest

from pavebook.core.questions import Work
from pavebook.core.questions.parts import ChoicePart, ExpressionPart
from pavebook.course.bank import what_l_means
from pavebook.course.catalogue import find_lesson
from pavebook.theory.westergaard.study import landmarks

QUESTIONS = {q.name: q for lesson in (1, 2, 3, 4, 5, 6, 7, 22) for q in find_lesson(str(lesson)).bank}
LBF = 4.44822
SIZES = {
    **dict.fromkeys(("", "N", "mm", "MPa", "N/mm^3", "kN/m", "°C", "/°C", "%", "percent", "delta_degC", "mm^2/mm"), 1),
    **{"kN": 1e3, "m": 1e3, "kPa": 1e-3, "MPa/m": 1e-3, "kN/m^3": 1e-6, "1/m": 1e-3, "kN*m/m": 1e3},
    **{"N*mm": 1, "N*mm/mm": 1, "in": 25.4, "lbf": LBF},
    **{"psi": LBF / 25.4**2, "ksi": 1e3 * LBF / 25.4**2, "pci": LBF / 25.4**3},
}
DEPTHS = range(100, 700, 10)


def radius(n, h=None, K=None):
    return (n.E * (h or n.h) ** 3 / (12 * (1 - n.mu**2) * (K or n.K))) ** 0.25


def equivalent(r, h):
    return sqrt(1.6 * r * r + h * h) - 0.675 * h if r < 1.724 * h else r


def by_1926(n, r, K=None):
    return 3 * n.P * (1 + n.mu) / (2 * pi * n.h**2) * (log(radius(n, K=K) / equivalent(r, n.h)) + 0.6159)


def manual(P, h, b, l, logarithm=log):
    return 0.0547 * P / h**2 * ((b / l) ** 2 - 10.186 * logarithm(b / l) + 3.714)


def iwama(n, h, K=None, C=2.12, unit=10):
    return C * (1 + 0.54 * n.mu) * n.P / h**2 * (log10(radius(n, h, K) / unit) - 0.75 * log10(n.r / unit) - 0.18)


def by_1948(n, h):
    rest = 1.84 - 4 * n.mu / 3 + (1 - n.mu) / 2 + 1.18 * (1 + 2 * n.mu) * n.r / radius(n, h)
    return 3 * (1 + n.mu) * n.P / (pi * (3 + n.mu) * h * h) * (log(n.E * h**3 / (100 * n.K * n.r**4)) + rest)


def sinks(n, h, r=0, logarithm=log10):
    a = r / radius(n, h)
    return n.P / (8 * n.K * radius(n, h) ** 2) * (1 - a * a * (0.217 - 0.367 * logarithm(a)) if r else 1)


def bradbury(length, l):
    x = length / l / sqrt(8)
    return 1 - 2 * (sin(x) * cosh(x) + cos(x) * sinh(x)) / (sin(2 * x) + sinh(2 * x))


def on_end_dowel(P, l, spacing, wheel=0):
    weights = [max(0, 1 - abs(i * spacing - wheel) / l) for i in range(40)]
    return P / 2 * weights[0] / sum(weights)


def bearing(n, load, d, E, z):
    beta = (16 * n.K_d / (pi * E * d**3)) ** 0.25
    return load * beta * (2 + beta * z) / d


def first(sizes, passes):
    return next(size for size in sizes if passes(size))


def down(value, step):
    return value // step * step


def up(value, step):
    return -down(-value, step)


def nearest(value, results):
    return min(range(len(results)), key=lambda i: abs(results[i] - value))


# Each gives the answers in order: a number, the place of an option, or (symbols, value) for an expression.
def plate_for_a_tyre(n):
    r = sqrt(n.P / pi / n.q)
    return r, up(2 * r, 50), n.q * pi * up(2 * r, 50) ** 2 / 4


def american_drawing(n):
    l = radius(n)
    wrong = [radius(n, n.h / 25.4), radius(n, K=1000 * n.K), l * 145.04**0.25, radius(n, K=25.4 * n.K)]
    return l, nearest(n.l_sheet, wrong), down(n.n_l * l, 500)


def office_rule(n):
    rule = n.c_l * (n.h**3 / (1000 * n.K)) ** 0.25
    return n.E * (rule / radius(n)) ** 4, 1, radius(n), rule / radius(n) > 1 + n.allowed / 100


def oblong_print(n):
    shape = 0.4 * 0.6 + pi * 0.3**2
    return ({"L_p": 1}, shape), sqrt(n.P / n.q / shape), 2, down(n.q * shape * (n.B_t / 0.6) ** 2, 5000)


def wall_on_a_floor(n):
    def beta(h):
        return (3 * n.k / (n.E * h**3)) ** 0.25

    def stress(h):
        return 1.5 * n.F / (beta(h) * h * h)

    return beta(n.t), stress(n.t), first(range(150, 600, 25), lambda h: stress(h) <= n.sigma_a)


def two_rails(n):
    beta = (3 * n.k / (n.E * n.t**3)) ** 0.25
    x = beta * n.s
    least = min((i / 1000 for i in range(6000)), key=lambda t: exp(-t) * (cos(t) - sin(t)))
    sag, moment = (1 + exp(-x) * (cos(x) + sign * sin(x)) for sign in (1, -1))
    return n.F * beta / (2 * n.k) * sag, n.F / (4 * beta) * moment, moment < 1, ({"beta": 2}, least / 2)


def ground_from_a_test(n):
    D = n.E * n.h**3 / (12 * (1 - n.mu**2))
    K, least = ((n.P / 8 / w) ** 2 / D for w in (n.w_i, 1.05 * n.w_i))
    assert n.P / (8 * K * radius(n, K=K) ** 2) == pytest.approx(n.w_i)
    return D, ({"P": n.P, "D": D, "w_i": n.w_i}, K), K, 0 if least > n.K_spec else 1 if n.K_spec > K else 2


def floor_on_insulation(n):
    h = first(DEPTHS, lambda h: sinks(n, h) <= min(n.w_a, n.p_a / n.K))
    return n.K * sinks(n, n.h), h, 2 if n.w_a < n.p_a / n.K else 1


def two_gauges(n):
    stress = n.E * (n.eps_x + n.mu * n.eps_y) / (1 - n.mu**2)
    return stress * n.h**2 / 6, stress, 3, down(n.P_test * n.sigma_a / stress, 5000)


def rack_base_plate(n):
    r = n.B_p / sqrt(pi)
    return (
        equivalent(r, n.h),
        by_1926(n, r),
        first(range(150, 700, 50), lambda B: by_1926(n, B / sqrt(pi)) <= n.sigma_a),
    )


def heavy_or_hard(n):
    def both(h):
        return [manual(P, h, equivalent(r, h), radius(n, h)) for P, r in ((n.P, sqrt(n.P / pi / n.q)), (n.P_2, n.r_2))]

    h = first(DEPTHS, lambda h: max(both(h)) <= n.sigma_a)
    return *both(n.h), h, both(h)[1] > both(h)[0]


def interior_sheet(n):
    b, l = equivalent(n.r, n.h), radius(n)
    ways = [(b, l, log10), (n.r, l), (equivalent(2 * n.r, n.h), l), (b, radius(n, K=n.K / 10))]
    stress = manual(n.P, n.h, b, l)
    fault = nearest(n.sigma_sheet, [manual(n.P, n.h, *way) for way in ways])
    return stress, fault, down(n.P * n.sigma_a / stress, 5000)


def leaning_on_the_reduction(n):
    def stress(h, Z=0):
        return 0.275 * (1 + n.mu) * n.P / h**2 * (log10(n.E * h**3 / n.K / equivalent(n.r, h) ** 4) - 54.54 * Z / 25)

    both = stress(n.h), stress(n.h, n.Z)
    return *both, sum(each > n.sigma_a for each in both), first(DEPTHS, lambda h: stress(h) <= n.sigma_a)


def softened_ground(n):
    summer, spring = by_1926(n, n.r), by_1926(n, n.r, n.K / n.n_K)
    return summer, (vars(n), spring - summer), spring, down(n.P * n.sigma_a / spring, 5000)


def thicken_or_stiffen(n):
    thicker = iwama(n, n.h + n.extra) < iwama(n, n.h, n.K_2)
    return iwama(n, n.h), thicker, first(DEPTHS, lambda h: iwama(n, h) <= n.sigma_a)


def edge_spreadsheet(n):
    fault = nearest(n.sigma_sheet, [iwama(n, n.h, unit=unit) for unit in (1, 25.4, 304.8, 1000)])
    return iwama(n, n.h), fault, down(n.P * n.sigma_a / iwama(n, n.h), 5000)


def dowels_or_depth(n):
    free = first(DEPTHS, lambda h: iwama(n, h) <= n.sigma_a)
    dowelled = first(DEPTHS, lambda h: iwama(n, h, C=1.59) <= n.sigma_a)
    return free, dowelled, dowelled / 1000 * n.concrete_price + n.dowel_price < free / 1000 * n.concrete_price


def new_formula_old_limit(n):
    old, new = iwama(n, n.h), by_1948(n, n.h)
    h = first(range(300, 700, 20), lambda h: by_1948(n, h) <= n.sigma_a)
    return old, new, old > n.sigma_a, n.sigma_a * new / old, h


def inch_in_a_fit(n):
    bracket = log10(radius(n) / 25.4) - n.n_f * log10(n.r / 25.4) - n.c_in
    return 2, log10(radius(n)) - n.n_f * log10(n.r) - bracket, 2.3 * n.P / n.h**2 * bracket


def stress_or_deflection(n):
    def used(h):
        return manual(n.P, h, equivalent(n.r, h), radius(n, h)) / n.sigma_a, sinks(n, h, n.r) / n.w_a

    h = first(DEPTHS, lambda h: max(used(h)) <= 1)
    return sinks(n, n.h, n.r), h, used(h)[1] > used(h)[0]


def inherited_spreadsheet(n):
    w = sinks(n, n.h, n.r)
    fault = nearest(n.w_sheet, [sinks(n, n.h), sinks(n, n.h, n.r, log), sinks(n, n.h, 2 * n.r)])
    worst = max((i / 2000 for i in range(1, 2000)), key=lambda a: a * a * (log10(a) - log(a)))
    return w, fault, down(n.P * n.w_a / w, 50_000), worst


def void_under_the_edge(n):
    ratio = (1 + 0.4 * n.mu) / sqrt(6) / 0.125
    verdict = 1 if n.w_read > ratio * n.w_i else 2
    return ({"mu": n.mu}, ratio), ratio * n.w_i, verdict, down(n.P_test * n.w_a / n.w_read, 5000)


def outrigger_mat(n):
    mat = first(range(500, 5000, 500), lambda d: sinks(n, n.h, d / 2) <= n.w_a)
    return sinks(n, n.h), mat, n.d_hire / 2 > 1.5 * radius(n)


def runway_on_a_bench(n):
    l = (n.E_m * n.h_m**3 / (12 * (1 - n.mu_m**2) * n.K_m)) ** 0.25
    scaled = n.w_m * n.K_m * l * l / n.P_m
    assert 0.12 < scaled < 0.125
    return l, n.r * l / radius(n), scaled * n.P / (n.K * radius(n) ** 2), 2


def overlay_bond(n):
    l, loose = n.rho / 0.964, (n.h_1**3 + n.h_2**3) ** (1 / 3)
    h = 100 * (l / radius(n, 100)) ** (4 / 3)
    return l, h, (vars(n), loose), 0 if abs(h / loose - 1) < 0.06 else 2 if abs(h / (n.h_1 + n.h_2) - 1) < 0.06 else 1


def reference_beam(n):
    return sinks(n, n.h), sinks(n, n.h) * (1 - 8 * n.height), 0, up(3.915 * radius(n, K=n.K_2), 500)


def one_slab_to_another(n):
    grows = radius(n, n.h_2) / radius(n, n.h_1)
    place = n.x_d / (grows * n.x / 3.915)
    return n.rho * grows, n.w_1 * n.P_2 / n.P / grows**2, (place > 1) + (place > 4)


def four_wheels(n):
    c, s = n.s_t / hypot(n.s_t, n.s_d), n.s_d / hypot(n.s_t, n.s_d)
    along = n.own + n.tangential_beside + n.radial_ahead + n.radial_diagonal * c * c + n.tangential_diagonal * s * s
    across = n.own + n.radial_beside + n.tangential_ahead + n.radial_diagonal * s * s + n.tangential_diagonal * c * c
    W = n.h**2 / 6
    assert n.own * n.P / W == pytest.approx(by_1926(n, n.r), rel=0.05)

    def toward(angle):
        lines = {"ahead": 0, "beside": pi / 2, "diagonal": atan2(n.s_d, n.s_t)}
        shares = {place: cos(angle - line) ** 2 for place, line in lines.items()}
        return n.own + sum(vars(n)[f"radial_{p}"] * c + vars(n)[f"tangential_{p}"] * (1 - c) for p, c in shares.items())

    worst = max((degrees * pi / 180 for degrees in range(180)), key=toward)
    assert abs(cos(worst - atan2(n.s_d, n.s_t))) < 0.3  # across the diagonal, as the solution says
    return along * n.P / W, across * n.P / W, toward(worst) * n.P / W, down(n.sigma_a * W / toward(worst), 20_000)


def washed_out_corner(n):
    stress = 3 * n.P / n.h**2 * (1 - (n.r * sqrt(2) / radius(n)) ** 0.6)
    return stress, n.r_2 > 0.3 * radius(n), up(sqrt(3 * n.P / n.sigma_a), 10), 3


def hot_afternoon(n):
    def curl(length):
        return bradbury(length, radius(n)) * n.E * n.alpha * n.dT / 2

    wheel = by_1948(n, n.h)
    return wheel, curl(n.L_x), first(range(12_000, 0, -500), lambda length: wheel + curl(length) <= n.sigma_a)


def stiffer_base(n):
    def curl(K):
        return bradbury(n.L_x, radius(n, K=K)) * n.E * n.alpha * n.dT / (2 * (1 - n.mu))

    soft, stiff = (curl(K) + by_1926(n, n.r, K) for K in (n.K, n.K_2))
    return curl(n.K), soft, stiff, stiff > soft


def move_by_night(n):
    rates = [n.E * n.alpha * (a + n.mu * b) / (2 * (1 - n.mu**2)) for a, b in ((n.C_x, n.C_y), (n.C_y, n.C_x))]
    noon, night = (max(n.sigma_i + rate * dT for rate in rates) for dT in (n.dT, -n.dT_n))
    return noon, night, 1, down((n.sigma_a - n.sigma_i) / max(rates), 1)


def three_limits(n):
    stress, opening = n.gamma * n.L * n.f / 2, n.C * n.L * (n.alpha * n.dT + n.eps_s)
    limits = [n.L * n.sigma_a / stress, n.L * n.dL_a / opening, n.n_l * radius(n)]
    return stress, opening, limits.index(min(limits)), down(min(limits), 250)


def tied_carriageway(n):
    drags = [min(i * n.lane, (3 - i) * n.lane + n.shoulder) for i in (1, 2, 3)]
    steel = n.gamma * n.h * max(drags) * n.f / n.f_s
    return (
        drags.index(max(drags)),
        steel,
        down(pi * n.d_t**2 / 4 / steel, 50),
        up(n.f_s * n.d_t / 2 / n.tau_b + 76.2, 50),
    )


def two_wheels_on_dowels(n):
    outer, inner = (on_end_dowel(n.P, radius(n), n.s_d, wheel) for wheel in (0, n.s_w))
    return outer, outer + inner, down(n.P * n.P_a / (outer + inner), 5000), 0


def bearing_and_faulting(n):
    load, sizes = on_end_dowel(n.P, n.l, n.s_d), (16, 20, 25, 28, 32, 36, 40, 45, 50)
    stress = {d: bearing(n, load, d, n.E_s, n.z) for d in sizes}
    least = first(sizes, lambda d: stress[d] <= (4 - d / 25.4) * n.f_c / 3)
    return load, stress[n.d], least, first(sizes, lambda d: 0.9 * stress[d] <= 10.3)


def glass_fibre_dowels(n):
    def stress(spacing):
        return bearing(n, on_end_dowel(n.P, n.l, spacing), n.d, n.E_g, n.z)

    ratio = bearing(n, 1, n.d, n.E_g, 0) / bearing(n, 1, n.d, n.E_s, 0)
    spacing = first(range(600, 0, -50), lambda s: stress(s) <= (4 - n.d / 25.4) * n.f_c / 3)
    return (vars(n), ratio), stress(n.s_d), 2, spacing


def sheet(question):
    """The given numbers, and the readings as they are printed."""
    page = Work(question.given)
    question.work(page)
    given = {name: text.partition(" ") for name, text in question.numbers.items()}
    numbers = {name: float(digits) * SIZES[unit] for name, (digits, _, unit) in given.items()}
    return SimpleNamespace(**numbers | {name: page[name] for name in page.readings})


@pytest.mark.parametrize("name", QUESTIONS)
def test_the_key_agrees_with_a_second_working(name):
    for question in (QUESTIONS[name], *(QUESTIONS[name].varied(random.Random(seed)) for seed in range(5))):
        for part, answer in zip(question.parts, globals()[name.replace("-", "_")](sheet(question)), strict=True):
            if isinstance(part, ChoicePart):
                assert part.right == answer, part.prompt
            elif isinstance(part, ExpressionPart):
                symbols, value = answer
                assert eval(part.typed, {"pi": pi, "ln": log, "sqrt": sqrt} | symbols) == pytest.approx(value, rel=1e-3)
            else:
                assert part.value * SIZES[part.variable.unit] == pytest.approx(answer, rel=1e-3), part.prompt


def test_the_printed_landmarks_are_those_of_the_exact_plate():
    exact = landmarks()
    assert round(exact["zero moment"], 3) == what_l_means.ZERO_MOMENT
    assert round(exact["zero deflection"], 3) == what_l_means.ZERO_DEFLECTION
