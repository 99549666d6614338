"""The problems on actions, lessons 15 to 17, worked again from their words, in the units that they print."""

import random
import re
from math import cos, cosh, erfc, exp, log, pi, radians, sin, sinh, sqrt, tanh

import pytest
from scipy.optimize import brentq

from pavebook.course.bank import actions, hazards, wind_and_waves

QUESTIONS = {q.name: q for module in (actions, wind_and_waves, hazards) for q in module.QUESTIONS}


def footing_from_a_plate(k_0, B_f, L_f, Q_col, sinking_allowed, text, **_):
    def modulus(width):
        return k_0 * (0.3 / width) ** 0.75

    printed, area = float(re.search(r"sheet gives ([\d.]+)", text)[1]), B_f * L_f
    sheets = {"A": modulus(B_f), "B": k_0 * 0.3 / sqrt(area), "C": modulus(area)}
    (letter,) = (letter for letter, value in sheets.items() if value == pytest.approx(printed, rel=0.01))
    side = min(n / 2 for n in range(1, 40) if Q_col / (n / 2) ** 2 / modulus(n / 2) <= sinking_allowed)
    return [f"{modulus(sqrt(area))} MPa/m", f"{Q_col / area / modulus(sqrt(area))} mm", letter, f"{side} m"]


def crane_on_a_short_span(P_heavy, P_light, s, L, M_a, **_):
    def under_heavy(x, span):
        return x * (P_heavy * (span - x) + P_light * max(span - x - s, 0)) / span

    def rolled(span):
        return max(under_heavy(span * n / 200, span) for n in range(200))

    placed = under_heavy(L / 2 - P_light * s / (P_heavy + P_light) / 2, L)
    longest = max(n / 2 for n in range(8, 40) if rolled(n / 2) <= M_a)
    return [f"{placed} kN·m", "B" if rolled(L) > 1.001 * placed else "A", f"{longest} m"]


def two_thermometers(A_0, A_z, z_gauge, rho, c_p, A_summer, A_allowed, **_):
    delta = brentq(lambda delta: A_0 * exp(-z_gauge / delta) - A_z, 10, 1000)
    least = min(z for z in range(25, 999, 25) if A_summer * (A_z / A_0) ** (z / z_gauge) <= A_allowed)
    return [f"{delta} mm", f"{pi / 86_400 * (delta / 1000) ** 2 * rho * c_p} W/m/K", f"{least} mm"]


def afternoon_or_night(E, dT_day, rest_day, dT_night, rest_night, sagging, hogging, allowed, **_):
    day, night = (E * 1e-5 / 0.85 * degrees for degrees in (dT_day / 2 - rest_day, dT_night / 2 + rest_night))
    loads = 100 * (allowed - day) / sagging, 100 * (allowed - night) / hogging
    return [f"{day} MPa", f"{night} MPa", "A" if loads[0] < loads[1] else "B", f"{min(loads) // 10 * 10} kN"]


def girder_across_a_gorge(B, span, f_h, f_theta, U, **_):
    flutter, galloping = 2.5 * f_theta * B / (1.2 * U), 4 * f_h * B / (1.2 * U)
    fails = {(False, False): "A", (True, False): "B", (False, True): "C", (True, True): "D"}[flutter < 1, galloping < 1]
    return [f"{4 * f_h * B} m/s", fails, f"{span * min(flutter, sqrt(galloping)) // 5 * 5} m"]


def dampers_for_a_deck(B, d, l_b, m, f_h, swing_first, swing_last, I_u, **_):
    def amplitude(delta):
        return (0.13 if 4 * l_b <= d else 0.065) * d * (1 - 15 * sqrt(B / d) * I_u**2) * 1.2 * B**2 / (m * delta)

    delta = log((swing_first / swing_last) ** (1 / 20))
    least = min(n / 100 for n in range(1, 99) if (2 * pi * f_h) ** 2 * amplitude(n / 100) <= 1)
    return [f"{delta}", f"{amplitude(delta)} m", f"{least}"]


def printed_wavenumber(text, T, h):
    k = 2 * pi / float(re.search(r"a length of ([\d.]+)", text)[1])
    assert 9.81 * k * tanh(k * h) == pytest.approx((2 * pi / T) ** 2, rel=0.01)
    return k


def width_of_a_breakwater(h, h_base, h_c, H, T, alpha_star, text, **_):
    k, water = printed_wavenumber(text, T, h), 1.03 * 9.81
    standing, left = 0.6 + 2 * (k * h / sinh(2 * k * h)) ** 2, 1 + (1 / cosh(k * h) - 1) * h_base / h
    still = (standing + alpha_star) * water * H
    force = still * (h_base * (1 + left) / 2 + h_c * (1 - h_c / (3 * H)))
    pressing = 21 * (h_base + h_c) - water * h_base - standing * left * water * H / 2
    return [f"{still} kPa", f"{force} kN/m", f"{1.2 * force / (0.6 * pressing) // 1 + 1} m"]


def piles_of_a_jetty(D, h, H, T, F_allowed, D_tank, text, **_):
    k, water = printed_wavenumber(text, T, h), 1.03 * 9.81
    inertia, drag = water * pi * D**2 / 4 * tanh(k * h), water * D / 16 * (1 + 2 * k * h / sinh(2 * k * h))

    def greatest(height):
        return max(inertia * height * sin(radians(at)) + drag * (height * cos(radians(at))) ** 2 for at in range(91))

    highest = max(n / 4 for n in range(1, 40) if greatest(n / 4) <= F_allowed)
    return [f"{inertia * H} kN", f"{greatest(H)} kN", f"{highest} m", "B" if D_tank * k < 0.4 * pi else "A"]


def sand_for_a_rock_shed(H_test, P_test, m, H, P_a, **_):
    lame = (P_test / 1.62 / (2 * 9.81 * H_test) ** 0.6) ** 2.5
    deep, diameter = P_test * m ** (2 / 3) * (H / H_test) ** 0.6, 2 * (3 * m / (4 * pi * 2.6)) ** (1 / 3)
    least = min(n / 10 for n in range(1, 30) if deep * 1.046 * (10 * diameter / n) ** 0.58 <= P_a)
    return [f"{lame} kPa", f"{deep} kN", f"{least} m"]


def wall_for_two_seasons(rho_s, h, p_gauge, rho_snow, h_snow, V_snow, B, angle, P_a, **_):
    debris, snow = p_gauge * h * B, rho_snow / 1000 * V_snow**2 * h_snow * B
    most = max(turn for turn in range(5, 95, 5) if max(debris, snow) * sin(radians(turn)) ** 2 <= P_a)
    force = debris * sin(radians(angle)) ** 2
    return [f"{sqrt(p_gauge / rho_s)} m/s", f"{force} kN", "A" if debris > snow else "B", f"{most}°"]


def soft_bearings(K_pier, W, plateau, corner, k_h, **_):
    def response(flexibility):
        omega = sqrt(9.81 / W / flexibility)
        acceleration = min(plateau, plateau * corner * omega / (2 * pi))
        return acceleration / 9.81, acceleration / omega**2

    most = max(K for K in range(1000, 60_000, 1000) if response(1 / K_pier + 1 / K)[0] <= k_h)
    return [f"{W * response(1 / K_pier)[0]} kN", f"{most} kN/m", f"{response(1 / K_pier + 1 / most)[1]} m"]


def cores_from_a_car_park(t_0, c, y_0, x_lim, C_s, t, **_):
    diffusion = brentq(lambda D: C_s * erfc(x_lim / sqrt(4 * D * t_0)) - 1.2, 0.1, 500)
    cover = max(x_lim * sqrt(t / t_0), y_0 * sqrt(t / t_0) + 10)
    first = "A" if c / x_lim < (c - 10) / y_0 else "B"
    return [f"{diffusion} mm²/year", f"{t_0 * (c / x_lim) ** 2} years", first, f"{cover // 5 * 5 + 5} mm"]


@pytest.mark.parametrize("seed", [None, 1, 2, 3])
@pytest.mark.parametrize("name", QUESTIONS)
def test_an_independent_working_earns_full_marks(name, seed):
    question = QUESTIONS[name] if seed is None else QUESTIONS[name].varied(random.Random(seed))
    numbers = {key: float(text.split()[0]) for key, text in question.numbers.items()}
    text = " ".join([question.text, *(part.prompt for part in question.parts)])
    answers = globals()[name.replace("-", "_")](**numbers, text=text)
    assert [mark.outcome for mark in question.mark(answers)] == ["right"] * len(question.parts)
