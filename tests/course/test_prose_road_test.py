"""The numbers in the prose of lesson 19, and its exercises on steps."""

import re

import nbformat
import numpy as np
from pytest import approx

from pavebook import calculate
from pavebook.core.units import factor
from pavebook.course.road_test import STEP_PROBLEMS, TRAFFIC, concrete, road
from pavebook.theory.road_test import design, published
from pavebook.theory.road_test import formulas as f
from support import ROOT, example

PROSE = "\n".join(cell.source for cell in nbformat.read(ROOT / "notebooks/lessons/19-road-test.ipynb", 4).cells)


def printed(sentence):
    """The digits that stand at each # of the sentence."""
    found = re.search(re.escape(sentence).replace(r"\#", r"(\d+(?:\.\d+)?)"), PROSE)
    assert found, sentence
    return found.groups()


def says(sentence, *values):
    for text, value in zip(printed(sentence), values, strict=True):
        assert f"{value:.{len(text.partition('.')[2])}f}" == text


def life(number):
    return design.flexible_axles(road(), number)


def test_the_road():
    says("is # MPa, and must carry # million", road()["M_R"], TRAFFIC / 1e6)
    says("$\\mathit{SN}$ = #, in a section", design.required_number(road(), TRAFFIC))
    psi = 10 ** (8.07 / 2.32)
    says("about #000 psi, or # MPa", psi / 1000, psi * factor("psi", "MPa"))


def test_life_is_steep():
    says("By #%. Life", 100 * (life(4.94) / life(4.5) - 1))
    assert life(4.06) / life(4.5) == approx(0.5, abs=0.02)
    numbers = np.array([3, 4, 5.0])
    powers = np.log(life(1.001 * numbers) / life(numbers)) / np.log(1.001)
    assert set(powers.round()) == {6, 7}


def test_reliability():
    says("$S_0$ = #, which makes one standard deviation a factor of #", road()["S_0"], 10 ** road()["S_0"])
    even, safe = (design.required_number(road(share), TRAFFIC) for share in (0.5, 0.9))
    times = design.flexible_axles(road(0.5), safe) / TRAFFIC
    says("for # times the traffic, yet the structural number grows by only #%", times, 100 * (safe / even - 1))


def test_the_cover_of_the_base():
    least = calculate(example("aashto-flexible")).results["required_thickness_1"].value
    says("this base needs # mm", np.ceil(least))


def test_the_pole():
    k, thin, thick = map(float, printed("$K$ = # MPa/m") + printed("one of # mm, or one of # mm"))
    lives = design.rigid_axles(concrete(k), np.array([thin, thick])) / 1e6
    says("with # million axles against # million. The pole is at # mm", *lives, f.POLE.evaluate(concrete(k)))


def test_the_equivalent_thickness():
    says("# for 50%, # for 75% and # for 90%", *f.TA_CONSTANTS.values())
    wheels = [f.ALLOWABLE_WHEELS.evaluate(T_w=20, CBR=4, c=c) for c in f.TA_CONSTANTS.values()]
    says("The factors are # and #,", wheels[0] / wheels[1], wheels[0] / wheels[2])
    says("the power # of the CBR", np.log2(f.ALLOWABLE_WHEELS.evaluate(T_w=20, CBR=8, c=3.07) / wheels[0]))
    even, uneven = (
        calculate(example("ta", design_wheels=1e6, cbr_tests=[{"cbr": 7 + side * spread} for side in (-1, 0, 1)]))
        for spread in (0.4, 3.5)
    )
    more = uneven.outcome.target - even.outcome.target
    says("needs # cm more of asphalt, or # cm more of subbase", more, more / 0.25)


def test_two_published_values_of_four_agree():
    rows = published.guide_examples()
    assert [row.agrees for row in rows] == [True, False, False, True] and all(row.holds for row in rows)
    assert np.ceil(100 * rows[1].ours) == approx(100 * float(rows[1].printed))


def test_the_exercises_on_steps():
    line, slip = STEP_PROBLEMS
    assert line.mark("CBR = (c*N**0.16/T_r)**(1/0.3)").right and not line.mark("CBR = (c*N**0.16/T_r)**0.3").right
    assert [step for step in range(1, 5) if slip.mark(step).right] == [3]


def test_the_bridges_to_lesson_18():
    says("is about $-#$", 4.79 * np.log10(19) - 5.93)
    says("1 MPa is # psi", factor("MPa", "psi"))
    says("as much as # times the traffic", life(4.5) / design.flexible_axles(road(M_R=25), 4.5))
