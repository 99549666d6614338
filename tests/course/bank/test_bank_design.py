"""The problems on traffic and design, worked again from their printed words with none of pavebook's formulas.

Each function takes the printed numbers, in their printed units, and returns what a student would hand in.
"""

import random
import statistics
from math import ceil, floor, hypot, log, log10, pi, sqrt
from types import SimpleNamespace

import pytest
from pytest import approx

from pavebook.core.questions import Work
from pavebook.core.questions.parts import NumberPart
from pavebook.course.bank import aircraft, asphalt_design, axles, concrete_design, real_slabs, road_test

MODULES = (axles, road_test, asphalt_design, concrete_design, real_slabs, aircraft)
QUESTIONS = {question.name: question for module in MODULES for question in module.QUESTIONS}
PSI, PCI = 145.04, 3.684
PLAIN = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789")


def printed(question):
    page = Work(question.given)
    question.work(page)
    words = {name: page.told(f"@{name}").split()[0] for name in [*question.numbers, *page.readings]}
    return SimpleNamespace(**{name: float(word.replace("×10", "e").translate(PLAIN)) for name, word in words.items()})


def first(sizes, passes):
    return next(size for size in sizes if passes(size))


def up(value, step):
    return step * ceil(value / step)


def fourth(load, axles=1):
    return axles * (load / axles / 80) ** 4


def which_lorry(n):
    rigid = fourth(n.steer) + fourth(n.tandem, 2)
    long = fourth(n.steer) + fourth(n.drive) + fourth(n.tridem, 3)
    totals = rigid * n.stone / n.payload_1, long * n.stone / n.payload_2
    return rigid, long, "AB"[totals[1] < totals[0]], min(totals)


def timber_haul(n):
    ordinary = sum(365 * n.w / 2 * (1 + n.r / 100) ** year for year in range(int(n.n)))
    factor = (n.W_left - ordinary) / (365 * n.n * n.q)
    return ordinary, factor, f"{10 * floor(16 * (factor / 2) ** 0.25)} kN"


def outrun_forecast(n):
    grows = (n.w_now / n.w) ** (1 / (n.age - 1))
    used = sum(365 * n.w * grows**year for year in range(int(n.age)))
    end = first((day / 365 for day in range(20_000)), lambda age: 365 * n.w * (grows**age - 1) / (grows - 1) > n.W)
    return grows - 1, used, f"{end} years", "AB"[end > n.planned]


def checking_a_count(n):
    def life(kip, axles):
        shape = 0.4 + 0.081 * (kip + axles) ** 3.23 / ((n.SN + 1) ** 5.19 * axles**3.23)
        return axles**4.33 / (kip + axles) ** 4.79 * ((4.2 - n.p_t) / 2.7) ** (1 / shape)

    def factor(load, axles):
        return life(18, 1) / life(load / 4.448, axles)

    tried = factor(n.L, 1), 2 * factor(n.L / 2, 1), factor(n.L / 2, 2)
    (mistake,) = (letter for letter, value in zip("ABC", tried, strict=True) if value == approx(n.F_sheet, rel=0.01))
    return factor(n.L, 2), mistake, n.W_sheet + n.n_i * (factor(n.L, 2) - n.F_sheet)


def power_from_a_track(n):
    life = n.n_2 * n.N_1 / (n.N_1 - n.n_1)
    power = log(n.N_1 / life) / log(n.heavy / n.light)
    return life, power, f"{5 * floor(n.heavy * (life / n.n_i) ** (1 / power) / 5)} kN"


def flexible(number, modulus, deviate=-1.282):
    wear = log10(1.7 / 2.7) / (0.4 + 1094 / (number + 1) ** 5.19)
    return 10 ** (0.45 * deviate + 9.36 * log10(number + 1) - 0.2 + wear + 2.32 * log10(PSI * modulus) - 8.07)


def layer_by_layer(n):
    assert flexible(n.SN_3, n.M_R) == approx(n.traffic, rel=0.02)
    asphalt = up(25.4 * n.SN_1 / n.a_1, 10)
    base = up((25.4 * n.SN_2 - n.a_1 * asphalt) / (n.a_2 * n.m), 25)
    subbase = up((25.4 * n.SN_3 - n.a_1 * asphalt - n.a_2 * n.m * base) / (n.a_3 * n.m), 25)
    worth = {"A": n.a_1 / n.price_1, "B": n.a_2 * n.m / n.price_2, "C": n.a_3 * n.m / n.price_3}
    return f"{asphalt} mm", f"{base} mm", f"{subbase} mm", max(worth, key=worth.get)


def laid_thin(n):
    number = (0.44 * n.laid + n.m * (0.14 * n.base + 0.11 * n.subbase)) / 25.4
    reliability = statistics.NormalDist().cdf(log10(flexible(number, n.M_R, 0) / n.traffic) / 0.45)
    added = first(range(0, 200, 10), lambda h: flexible(number + 0.44 * h / 25.4, n.M_R) >= n.traffic)
    return number, flexible(number, n.M_R), "ABCD"[sum(reliability > edge for edge in (0.5, 0.7, 0.8))], f"{added} mm"


def trunk_road_slab(n):
    def carried(h=n.D, strength=n.S_c, transfer=n.J, drainage=n.C_d):
        d = h / 25.4
        bracket = d**0.75 - 18.42 / (PSI * n.E / (PCI * n.k)) ** 0.25
        term = PSI * strength * drainage * (d**0.75 - 1.132) / (215.63 * transfer * bracket)
        wear = log10(2 / 3) / (1 + 1.624e7 / (d + 1) ** 8.46)
        return 10 ** (-1.282 * 0.35 + 7.35 * log10(d + 1) - 0.06 + wear + 3.42 * log10(term))

    lives = {"A": carried(strength=n.stronger), "B": carried(transfer=n.tied), "C": carried(drainage=n.drained)}
    return carried(), max(lives, key=lives.get), f"{first(range(150, 400, 10), lambda h: carried(h) >= n.traffic)} mm"


def equivalent_thickness(n):
    tests = n.CBR_1, n.CBR_2, n.CBR_3, n.CBR_4
    mean = sum(tests) / 4
    section = mean - sqrt(sum((test - mean) ** 2 for test in tests) / 3)
    required = 3.84 * n.N**0.16 / first((20, 12, 8, 6, 4, 3, 2), lambda step: step <= section) ** 0.3
    return f"{section}%", f"{required} cm", f"{up((ceil(required) - n.asphalt - 0.35 * n.base) / 0.25, 5)} cm"


def no_room_to_dig(n):
    modulus = first(range(5, 300, 5), lambda modulus: flexible(n.SN, modulus) >= n.traffic)
    return flexible(n.SN, n.M_R), f"{modulus} MPa", "10^(log10(c_W)/2.32)"


def cracks(strain, modulus):
    return 0.0796 * strain**-3.291 * (PSI * modulus) ** -0.854


def ruts(strain):
    return 1.365e-9 * strain**-4.477


def table_of_strains(n):
    def lives(h):
        return cracks(getattr(n, f"tension_{h}"), n.E), ruts(getattr(n, f"compression_{h}"))

    h = first(range(100, 250, 25), lambda h: min(lives(h)) >= n.W)
    allowed = (cracks(1, n.E) / n.W) ** (1 / 3.291), (ruts(1) / n.W) ** (1 / 4.477)
    return *allowed, f"{h} mm", "AB"[lives(h)[1] < lives(h)[0]]


def thaw_limit(n):
    def life(load):
        return 100 / (n.thaw / ruts(n.eps_thaw * load / 80) + (100 - n.thaw) / ruts(n.eps_rest))

    return ruts(n.eps_thaw), life(80), f"{first(range(80, 0, -5), lambda load: life(load) >= n.W)} kN"


def stiff_or_rich(n):
    def life(strain, modulus, binder, voids):
        return 0.5161e-4 * 10 ** (4.84 * (binder / (binder + voids) - 0.69)) * strain**-3.89 * modulus**-0.854

    stiff, rich = (
        life(n.strain_stiff, n.E_stiff, n.binder_stiff, n.voids_stiff),
        (n.strain_rich, n.E_rich, n.binder_rich),
    )
    voids = max(half / 2 for half in range(1, 30) if life(*rich, half / 2) >= n.W)
    return stiff, "AB"[life(*rich, n.voids_rich) > stiff], f"{voids}%"


def which_failure(n):
    def lives(load):
        return cracks(n.eps_t * load / 80, n.E), ruts(n.eps_v * load / 80)

    equal = first((tenths / 10 for tenths in range(500, 3000)), lambda load: lives(load)[1] < lives(load)[0])
    return lives(80)[0], f"{equal} kN", "AB"[lives(n.axle)[0] < lives(n.axle)[1]], min(lives(n.axle))


def wrong_side_of_the_hump(n):
    def damage(h):
        curvature = 1e3 * n.m / (n.E * h**3 / 12 + 1e6 * n.B)
        return n.W / cracks(curvature * h / 2, n.E)

    worst = max((twentieths / 20 for twentieths in range(200, 2000)), key=damage)
    least = 10 + max(h for h in range(10, 400, 10) if damage(h) > 1)
    return f"{worst} mm", damage(n.thin), "BC"[damage(n.thin) > 1], f"{least} mm"


def radius(h, modulus, reaction):
    return (1000 * modulus * h**3 / (12 * (1 - 0.15**2) * reaction)) ** 0.25


def fatigue(ratio):
    if ratio <= 0.45:
        return float("inf")
    return (4.2577 / (ratio - 0.4325)) ** 3.268 if ratio < 0.55 else 10 ** (11.737 - 12.077 * ratio)


def power(kilopascals, n):
    return 268.7 * (PSI * kilopascals / 1000) ** 2 / (n.h / 25.4 * (PCI * n.K) ** 0.73)


def erosion(kilopascals, n):
    corrected = power(kilopascals, n) * (1 - (PCI * n.K / (500 * n.h / 25.4)) ** 2)
    return 10 ** (14.524 - 6.777 * (corrected - 9) ** 0.103) / 0.06


def heaviest_axles(n):
    def stress(h):
        inches, d, kip = radius(h, n.E, n.K) / 25.4, h / 25.4, 0.2248 * n.F_s * n.L
        moment = -1600 + 2525 * log10(inches) + 24.42 * inches + 0.204 * inches**2
        allowances = 0.894 * (24 / kip) ** 0.06 * (0.892 + d / 85.71 - d**2 / 3000) / (1.235 * 0.85)
        return allowances * kip / 18 * 6 * moment / d**2 / PSI

    least = first(range(150, 400, 10), lambda h: fatigue(stress(h) / n.S_c) >= n.passes)
    return f"{stress(n.h)} MPa", (11.737 - log10(n.passes)) / 12.077, f"{least} mm"


def weighbridge_record(n):
    def shares(strength):
        spectrum = (n.n_light, n.light), (n.n_middle, n.middle), (n.n_heavy, n.heavy)
        return [count / fatigue(n.sigma * (load / n.middle) ** 0.94 / strength) for count, load in spectrum]

    harmless, now = n.middle * (0.45 * n.S_c / n.sigma) ** (1 / 0.94), shares(n.S_c)
    strength = first((tenths / 10 for tenths in range(30, 70)), lambda strength: sum(shares(strength)) <= 1)
    return f"{harmless} kN", sum(now), "ABC"[now.index(max(now))], f"{strength} MPa"


def right_cure(n):
    cracking, pumping = n.singles / fatigue(n.sigma / n.S_c), n.tandems / erosion(n.p, n)
    return cracking, pumping, ("AC", "BD")[cracking > 1][pumping > 1]


def measured_corner(n):
    def years(deflection):
        return erosion(n.K * deflection, n) / (365 * n.daily)

    greatest = first((step / 20 for step in range(30, 0, -1)), lambda deflection: years(deflection) >= n.life)
    return power(n.K * n.w, n), f"{years(n.w)} years", f"{greatest} mm"


def spreadsheet_root(n):
    fall = log(n.power / n.power_other) / log(n.other / n.h)
    sizes = (tenths / 10 for tenths in range(500, 2500))
    peak = max(sizes, key=lambda h: (1 - (PCI * n.K / (500 * h / 25.4)) ** 2) / h**fall)
    return fall, "1/sqrt(1 + 2/b_h)", f"{peak} mm", "AB"[n.h < peak]


def two_trial_shapes(n):
    places = [(step + 0.5) / 500 for step in range(500)]
    stored = sum(n.EI * ((12 * u**2 - 4) / n.a**2) ** 2 + 1000 * n.k * (1 - u**2) ** 4 for u in places) * n.a / 500
    polynomial, cosine = n.F / (2 * stored), 4 * n.F / (pi**4 * n.EI / n.reach**3 + 3000 * n.k * n.reach)
    return "315 F a^3/(8064 EI + 256 k a^4)", f"{polynomial} m", f"{cosine} m", "BC"[cosine > polynomial]


def worn_joint(n):
    def joint(reaction, transfer):
        return reaction / (2 * (1000 * reaction / (4 * n.EI)) ** 0.25) / (1 / transfer - 1)

    here = joint(n.k, n.w_2 / n.w_1)
    spacing = 1000 * n.dowel / (joint(n.k, n.target / 100) - here)
    return f"{here} MPa", "AB"[joint(n.k_far, n.transfer_far / 100) > here], f"{50 * floor(spacing / 50)} mm"


def gauged_joint(n):
    free = n.sigma_1 + n.sigma_2
    load = n.test * n.sigma_a * (1 + n.worn) / free
    return f"{free} MPa", n.sigma_2 / n.sigma_1, "AB"[0.75 * free < n.sigma_1], f"{5 * floor(load / 5)} kN"


def westergaard_in_range(n):
    def passes(h):
        ratio = n.r / radius(h, n.E, n.K)
        return ratio <= 0.3 and 3000 * n.P / h**2 * (1 - (sqrt(2) * ratio) ** 0.6) <= n.sigma_a

    length = radius(n.h, n.E, n.K)
    size = "ACD"[(1000 * n.L_x > 4 * length) + (1000 * n.L_x > 7 * length)]
    return f"{length} mm", size, "BC"[n.r > 0.3 * length], f"{first(range(100, 400, 10), passes)} mm"


def corners_lift(n):
    sinking = 24 * (n.h / 1000) / n.K
    return f"{sinking} mm", f"{sinking / n.rise} °C", "BA"[n.night * n.rise > sinking]


def loading_a_freighter(n):
    def limits(tonnes):
        mains = 2 * n.F_m + 9.81 * tonnes * n.hold / n.L_b
        return mains / 8 <= n.limit, n.nose + 2 * n.F_m + 9.81 * tonnes - mains >= n.least

    most = first((tenths / 10 for tenths in range(500)), lambda tonnes: not all(limits(tonnes)))
    whole = max(tonnes for tonnes in range(50) if all(limits(tonnes)))
    centre = 2 * n.F_m * n.L_b / (n.nose + 2 * n.F_m)
    return f"{centre} m", f"{9.81 * n.hold / n.L_b / 8} kN", "AB"[limits(most)[0]], f"{whole} t"


def pressure(load, depth, *distances):
    """Boussinesq's, in kPa, from kN and mm."""
    return sum(3e6 * load * depth**3 / (2 * pi * hypot(depth, distance) ** 5) for distance in distances)


def taxiway_culvert(n):
    def both(depth):
        return pressure(n.P, depth, 0, n.s), pressure(n.P, depth, n.s / 2, n.s / 2)

    cover = first(range(500, 5000, 100), lambda depth: max(both(depth)) <= n.allowed)
    return *(f"{each} kPa" for each in both(n.z)), f"{cover} mm"


def dual_or_tandem(n):
    old = pressure(n.P, n.z, 0, n.s) / pressure(1, n.z, 0)
    new = pressure(n.lighter, n.z, 0, n.across, n.along, hypot(n.across, n.along)) / pressure(1, n.z, 0)
    square = "P*(1 + 2*z^5/(z^2 + s^2)^(5/2) + z^5/(z^2 + 2*s^2)^(5/2))"
    return f"{old} kN", f"{new} kN", ("DB", "AC")[n.lighter > n.P][new > old], square


def taxiway_request(n):
    column = "DCBA"[sum(n.soil >= edge for edge in (60, 100, 150))]
    full, empty = getattr(n, f"full_{column}"), getattr(n, f"empty_{column}")
    rating = full - (full - empty) * (n.full - n.mass) / (n.full - n.empty)
    mass = n.full - (n.full - n.empty) * (full - n.PCR) / (full - empty)
    return rating, ("AC", "BD")[rating > n.PCR][n.q > 1.25], f"{mass} t"


def rating_from_a_slab(n):
    length = radius(n.h, n.E, n.K)

    def stress(load):
        spread = sqrt(1.6 * 1000 * load / (pi * 1.5) + n.h**2) - 0.675 * n.h
        return 3000 * load * 1.15 / (2 * pi * n.h**2) * (log(length / spread) + 0.6159)

    load = first((tenths / 10 for tenths in range(1000, 5000)), lambda load: stress(load) >= 2.75)
    rating = 2 * 1000 * load / 9.81 / 100
    return f"{length} mm", f"{load} kN", rating, "ABCD"[sum(rating <= pcr for pcr in (n.north, n.east, n.south))]


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_second_working_agrees(name):
    usual = QUESTIONS[name]
    for question in (usual, usual.varied(random.Random(1))):
        answers = [str(answer) for answer in globals()[name.replace("-", "_")](printed(question))]
        assert [mark.outcome for mark in question.mark(answers)] == ["right"] * len(answers), answers
        for part, answer in zip(question.parts, answers, strict=True):
            if isinstance(part, NumberPart):
                assert part.read(answer) == approx(part.value, rel=0.002)
