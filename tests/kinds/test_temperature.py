import numpy as np
import pytest
from scipy.constants import Stefan_Boltzmann
from scipy.integrate import solve_ivp, trapezoid
from scipy.special import erfc

from pavebook import CaseError, calculate
from pavebook.kinds.temperature.case import INTERIOR
from pavebook.solvers.conduction import DAY, STEPS, Column, Material, Surface, split
from pavebook.theory.heat import formulas
from support import example, values

CONCRETE, SOIL, FOAM = Material(2, 2.2e6), Material(1.2, 1.9e6), Material(0.035, 4e4)
TIMES = np.arange(STEPS + 1) * DAY / STEPS


@pytest.fixture(scope="module")
def summer():
    return calculate(example("temperature"))


def test_a_deep_solid_carries_the_textbook_wave():
    column, film = Column(0.4, CONCRETE, CONCRETE), 1e7  # so great that the surface follows the air
    air = 300 + 10 * np.cos(formulas.DAILY * TIMES)
    found = column.temperatures(Surface(film * air, np.full(STEPS + 1, film), 0))
    delta = formulas.DAMPING_DEPTH.evaluate(kappa=2 / 2.2e6, omega=formulas.DAILY)
    exact = formulas.TEMPERATURE_WAVE.evaluate(
        A_0=10, z=column.depths, t=TIMES[:, None], delta=delta, omega=formulas.DAILY
    )
    assert found - 300 == pytest.approx(exact, abs=0.003)


@pytest.mark.parametrize("thickness", [0.02, 0.25, 2])
@pytest.mark.parametrize("ground", [SOIL, FOAM])
@pytest.mark.parametrize("film", [3, 60])
def test_two_layers_match_their_exact_periodic_solution(thickness, ground, film):
    assert Column(thickness, CONCRETE, ground).error(film) < 5e-4


def test_a_sudden_warm_spell_matches_the_exact_transient():
    column, film, steps = Column(0.3, CONCRETE, CONCRETE, days=6), 15.0, np.arange(6 * STEPS + 1)
    found = column.temperatures(Surface(film * (290 + 10.0 * (steps > STEPS)), np.full(len(steps), film), 0))
    reach = np.sqrt(2 / 2.2e6 * (5 * DAY - DAY / STEPS / 2))
    depth, biot = column.depths / (2 * reach), film * reach / 2
    exact = erfc(depth) - np.exp(2 * depth * biot + biot**2) * erfc(depth + biot)
    assert found[-1] == pytest.approx(290 + 10 * exact, abs=0.003)


def test_radiation_matches_an_independent_integration():
    # On a near-perfect insulator, a thin and highly conductive plate is a single lump.
    column = Column(0.02, Material(400, 3e6), Material(1e-6, 1))
    gain = 3300 + 700 * np.maximum(np.sin(formulas.DAILY * TIMES), 0)
    found = column.temperatures(Surface(gain, np.full(STEPS + 1, 10.0), 0.9)).mean(axis=1)

    def warming(t, T):
        return (np.interp(t, TIMES, gain) - 10 * T - 0.9 * Stefan_Boltzmann * T**4) / 6e4

    lump = solve_ivp(warming, (0, DAY), found[:1], t_eval=TIMES, max_step=150).y[0]
    assert found == pytest.approx(lump, abs=0.02)


def test_a_periodic_day_returns_and_stores_no_heat(summer):
    history = summer.details["history"]
    assert history.temperatures[-1] == pytest.approx(history.temperatures[0], abs=1e-4)
    assert history.values["q"][1:].mean() == pytest.approx(0, abs=1e-3)
    assert history.values["q_s"][1:].mean() == pytest.approx(0.65 * 900 * 2 / np.pi * 14 / 24, rel=1e-4)


def test_the_split_of_a_cubic():
    depths = np.linspace(0, 0.3, 401)
    parts = split(depths, 20 + 10 * (1 - depths / 0.3) ** 3)
    assert (parts.uniform, parts.difference) == pytest.approx((22.5, 9), abs=1e-4)
    assert split(depths, parts.remainder)[:2] == pytest.approx((0, 0), abs=1e-12)


def test_the_stresses_have_no_net_force_and_only_the_curling_moment(summer):
    history = summer.outcome.history
    stress = INTERIOR.stresses(summer)[history.parts.difference.argmax()]
    assert trapezoid(stress, history.y) == pytest.approx(0, abs=1e-9)
    assert 6 * trapezoid(stress * history.y, history.y) / 250**2 == pytest.approx(
        values(summer)["interior_stress"], rel=2e-3
    )
    assert values(summer)["interior_tension"] == pytest.approx(INTERIOR.stresses(summer).max())


@pytest.mark.parametrize(("difference", "prefix"), [("max_difference", ""), ("min_difference", "night_")])
def test_the_linear_part_gives_what_the_curling_kind_gives(summer, difference, prefix):
    found = values(summer)
    curling = values(calculate(example("curling", temperature_difference=f"{found[difference]} °C")))
    for name in ("interior_stress", "edge_stress"):
        assert found[prefix + name] == pytest.approx(curling[name])


def test_listed_days_follow_the_first(summer):
    same = values(calculate(example("temperature", days=[{"air_max": "32 °C"}] * 2)))
    assert same == pytest.approx(values(summer), abs=1e-3)
    front = values(
        calculate(example("temperature", days=[{"air_min": "8 °C", "dew_point": "2 °C", "wind_speed": "8 m/s"}]))
    )
    assert front["min_difference"] < same["min_difference"] - 3


def test_readings_keep_their_zero_in_every_scale(summer):
    other = calculate(example("temperature", air_max="89.6 °F", air_min="293.15 K", dew_point="59 degF", units="US"))
    found, expected = values(other), values(summer)
    assert other.results["max_surface_temperature"].unit == "°F"
    assert found["max_surface_temperature"] == pytest.approx(32 + 1.8 * expected["max_surface_temperature"])
    assert found["max_difference"] == pytest.approx(1.8 * expected["max_difference"])


def test_frost_is_warned_of():
    winter = example("temperature", air_max="0 °C", air_min="-10 °C", dew_point="-12 °C", sunshine="300 W/m^2")
    assert ["freezing" in warning for warning in calculate(winter).warnings] == [True]


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"air_min": "35 °C"}, "air_min: is above air_max"),
        ({"air_max": "32"}, "has no unit"),
        ({"air_max": "32 K"}, "out of range"),
        ({"air_max": "32 mm"}, "not in °C, °F or K"),
        ({"days": [{"air_max": "18 °C"}]}, "days.1.air_min: is above"),
        ({"dew_point": "40 °C"}, "dew_point: is above"),
        ({"convection_coefficient": "10 W/m2 K"}, "would not be used"),
        ({"wind_speed": None}, "wind_speed: is missing"),
        ({"width": None}, "width: is missing"),
        ({"ground_density": None}, "ground_density: is missing"),
    ],
)
def test_refusals(changes, fault):
    with pytest.raises(CaseError, match=fault):
        calculate(example("temperature", **changes))
