"""The problems on materials, worked again from their words, in the units that they print."""

import random
from math import exp, log, pi, sqrt

import pytest

from pavebook.course.bank.materials import QUESTIONS


def small_plate(q, w, nu, K_wanted):
    small = q / w
    passes = (small / 2.5 >= K_wanted, small / 2.2 >= K_wanted)
    verdict = {(True, True): "A", (False, True): "B", (False, False): "D"}[passes]
    return [f"{small} MN/m^3", f"{pi / 2 * (1 - nu**2) * 0.15 * small} MPa", f"{small * 300 / 750} MN/m^3", verdict]


def cbr_sheet(P_shallow, P_deep, printed, **_):
    cbr = 100 * max(P_shallow / 13.4, P_deep / 19.9)
    mistakes = {"A": 10.34 * cbr, "B": 17.6 * (cbr / 100) ** 0.64, "C": 2.555 * cbr**0.64}
    (letter,) = (letter for letter, value in mistakes.items() if value == pytest.approx(printed, rel=0.01))
    return [f"{cbr}%", f"{17.6 * cbr**0.64} MPa", letter]


def softening_clay(height, stress_low, stress_high, back_low, back_high, p_atm, M_wanted):
    def bracket(stress):
        return (sqrt(2) / 3 * stress + p_atm) / (sqrt(2) / 3 * stress_low + p_atm)

    low, high = stress_low / 1000 * height / back_low, stress_high / 1000 * height / back_high
    k_3 = log(high / low, bracket(stress_high))
    most = max(stress for stress in range(5, 200, 5) if low * bracket(stress) ** k_3 >= M_wanted)
    return [f"{low} MPa", f"{k_3}", f"{most} kPa"]


def climbing_lane(stress_test, t_test, at_once, at_end, kept, sigma_0, a, z, passes, allowed):
    viscosity = stress_test * t_test / kept
    least = min(v for v in range(5, 200, 5) if passes * sigma_0 * (a + z) / 500 / (v / 3.6) / viscosity <= allowed)
    return [f"{viscosity} MPa·s", f"{stress_test / (at_end - at_once - kept)} MPa", f"{least} km/h"]


def warm_apron(E_min, E_max, f_mid, n_E, f_same, v, a, z, E_wanted):
    activation = log(10 / f_same) * 293.15 * 313.15 / 20

    def modulus(celsius):
        reduced = v / 3.6 / ((a + z) / 500) * exp(activation / (celsius + 273.15) - activation / 293.15)
        return exp(log(E_min) + log(E_max / E_min) * reduced**n_E / (reduced**n_E + f_mid**n_E))

    return [
        f"{activation} K",
        f"{modulus(20)} MPa",
        f"{max(t for t in range(20, 80, 2) if modulus(t) >= E_wanted) - 20} °C",
    ]


WORKED = (small_plate, cbr_sheet, softening_clay, climbing_lane, warm_apron)


@pytest.mark.parametrize("seed", [None, 1, 2])
@pytest.mark.parametrize(
    ("question", "work"), list(zip(QUESTIONS, WORKED, strict=True)), ids=[q.name for q in QUESTIONS]
)
def test_an_independent_working_earns_full_marks(question, work, seed):
    question = question if seed is None else question.varied(random.Random(seed))
    numbers = {name: float(text.split()[0]) for name, text in question.numbers.items()}
    if work is cbr_sheet:
        numbers["printed"] = float(question.text.partition("modulus of ")[2].split()[0])
    assert [mark.outcome for mark in question.mark(work(**numbers))] == ["right"] * len(question.parts)
