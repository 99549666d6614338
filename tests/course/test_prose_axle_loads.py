"""Each number in the prose of lesson 18 is read from the notebook and worked out again."""

import re
from functools import cache

import nbformat
import pytest

from pavebook import calculate
from pavebook.course import axles
from pavebook.course.catalogue import find_lesson
from pavebook.theory.axle_loads import formulas as f
from support import example, values

CELLS = nbformat.read(find_lesson("18").path, 4).cells
PROSE = "\n".join(cell.source for cell in CELLS if cell.cell_type == "markdown")
ROAD = values(calculate(example("esal")))
PASSES = [float(axle["daily_count"]) for axle in example("esal")["axles"]]
SHARES = ROAD["damage_share"]


@cache
def ran():
    """The names that the notebook's own calculations leave."""
    names = {}
    for cell in CELLS:
        if cell.cell_type == "code" and cell.source.startswith(("import", "P_x = ", "survey = ", "heavier = ")):
            exec(cell.source, names)
    return names


def factor(method, load, m=1):
    return f.equivalence_factor(method, L=load, m=m, SN=5, D=230, p_t=2.5, L_s=80)


def slope(part):
    load, F = ran()["P_x"], ran()["parts"][part]
    return (load * F.diff(load) / F).subs(load, 18)


def change(case):
    return 100 * (ran()["counts"][case] / ROAD["design_axles"] - 1)


CLAIMS = {
    "carries # kip, or # kN": lambda: [18, 18 * f.KIP],
    "rule of thumb gives #, and": lambda: [1 / factor("fourth-power", 8)],
    "about #00 for a strong": lambda: [0.01 / factor("aashto-flexible", 8)],
    "which leaves #.": lambda: [slope("The power 4.79")],
    "takes off #. What is left is #.": lambda: [-slope("The shapes"), slope("The whole factor")],
    "overloaded by #% does # times": lambda: [20, factor("fourth-power", 96)],
    "as # on this asphalt and # on": lambda: [factor(way, 160, 2) for way in ("aashto-flexible", "aashto-rigid")],
    "are #% of all": lambda: [100 * PASSES[0] / sum(PASSES)],
    "together under #%": lambda: [100 * (PASSES[3] + PASSES[5]) // sum(PASSES) + 1],
    "vans do #%, and the two heavy classes do #%": lambda: [100 * SHARES[0], 100 * (SHARES[3] + SHARES[5])],
    r"$W_{\mathrm{day}}$ = # standard": lambda: [ROAD["daily_standard_axles"]],
    "$G$ is #, so growth adds #%": lambda: [ROAD["growth_factor"], 100 * (ROAD["growth_factor"] / 20 - 1)],
    "gives # million": lambda: [ROAD["design_axles"] / 1e6],
    "moves the count by #%": lambda: [change("Structural number 3, not 5")],
    "growth add #%": lambda: [change("Growth of 5%, not 3%")],
    "heavier add #%": lambda: [change("Every load 10% heavier")],
}


@pytest.mark.parametrize("words", CLAIMS)
def test_a_number_is_its_value_rounded(words):
    found = re.search(r"(\d+(?:\.\d+)?)".join(map(re.escape, words.split("#"))), PROSE)
    assert found
    for printed, value in zip(found.groups(), CLAIMS[words](), strict=True):
        assert printed == f"{float(value):.{len(printed.partition('.')[2])}f}"


def test_the_road_is_the_kinds_example():
    assert values(ran()["record"]) == ROAD


def test_sympy_differentiates_the_librarys_factor():
    typed = ran()["parts"]["The whole factor"].subs(ran()["P_x"], 27)
    assert float(typed) == pytest.approx(factor("aashto-flexible", 27 * f.KIP))


@pytest.mark.parametrize("problem", axles.PROBLEMS[:3])
def test_each_slip_gives_a_wrong_answer_that_is_recognised(problem):
    for slip, (_, wrong) in zip(problem.slips, problem._wrong_answers(1), strict=False):
        assert problem.mark(f"{wrong:.5g}") == (False, slip.reply)
