"""Each number in the prose of lesson 25 is read from the notebook and worked out again."""

import math
import re
from functools import cache

import nbformat
import numpy as np
import pytest
import sympy
from scipy.optimize import brentq

from pavebook.core.units import factor
from pavebook.course import materials
from pavebook.course.catalogue import find_lesson
from pavebook.course.materials import BASE, CLAY
from pavebook.theory.materials import formulas as f
from pavebook.theory.materials.published import FREQUENCIES, MIX, TESTS

CELLS = nbformat.read(find_lesson("25").path, 4).cells
PROSE = "\n".join(cell.source for cell in CELLS if cell.cell_type == "markdown")
PULSE = f.PULSE_TIME(a="150 mm", z="50 mm", v="80 km/h").magnitude


@cache
def ran():
    """The names that the notebook's own calculations leave."""
    names = {}
    for cell in CELLS:
        if cell.cell_type == "code" and cell.source.startswith(("import", "diameters", "t, omega", "def modulus")):
            exec(cell.source, names)
    return names


def wheel(celsius, speed):
    return ran()["modulus"](celsius, speed)


def soil(constants):
    return f.soil_modulus(constants, sigma_d=np.array([0.02, 0.07]), sigma_3=0.014)


def spread(cbr):
    moduli = [rule.evaluate(CBR=cbr) for rule in f.CORRELATIONS.values()]
    return min(moduli), max(moduli)


def linear_over_power(cbr):
    return f.LINEAR_RULE.evaluate(CBR=cbr) / f.POWER_RULE.evaluate(CBR=cbr)


def shift(celsius):
    return f.SHIFT.evaluate(MIX, T_abs=celsius + f.ZERO_CELSIUS)


def misfit():
    return max(abs(f.asphalt_modulus(MIX, celsius, FREQUENCIES) / found - 1).max() for celsius, found in TESTS.items())


CLAIMS = {
    "About #0 times": lambda: [wheel(0, 80) / wheel(45, 5) / 10],
    "strain of # and a modulus of # MPa": lambda: [0.16 / 200, f.RESILIENT_MODULUS.evaluate(sigma_d=0.04, eps_r=8e-4)],
    "$ = # kPa. That has": lambda: [1000 * f.ATMOSPHERE],
    "= #, # and #, and clay with #, # and −#.": lambda: [*BASE.values(), *map(abs, CLAY.values())],
    "stone from # to # MPa, and the clay from # to # MPa": lambda: [*soil(BASE), *soil(CLAY)],
    "# kN at 2.5 mm, and # kN at 5 mm": lambda: [f.STANDARD_LOADS[depth] / 1000 for depth in (2.5, 5)],
    "has a CBR of #.": lambda: [f.BEARING_RATIO.evaluate(P_test=670, P_std=f.STANDARD_LOADS[2.5])],
    "wrong by a factor of #,": lambda: [factor("psi", "kPa")],
    "becomes # CBR": lambda: [f.LINEAR_RULE.evaluate(CBR=1)],
    "run from # to # MPa, and at 10 from # to # MPa": lambda: [*spread(5), *spread(10)],
    "cross at a CBR of #,": lambda: [brentq(lambda cbr: linear_over_power(cbr) - 1, 1, 20)],
    "gives #% more": lambda: [100 * (linear_over_power(20) - 1)],
    "$K$ = # N/mm³": lambda: [f.REACTION.evaluate(q=0.0875, w=1.25)],
    "says # and the rule for footings #.": lambda: [ran()[way][0] / ran()[way][2] for way in ("elastic", "by_rule")],
    "it is # mm.": lambda: [1 / f.GUIDE_REACTION.evaluate(M_R=1)],
    "is # inches. The rule": lambda: [1 / f.RIGID_PLATE.evaluate(E=1, nu=0.45, a=15)],
    "falls to #% of": lambda: [f.RELAXATION.evaluate(E_M=100, eps_0=1, t=3, t_M=3)],
    "$\\delta$ = #°": lambda: [math.degrees(f.MAXWELL_PHASE.evaluate(omega=2, t_M=1))],
    "about # decades at 4 °C and # at": lambda: [math.log10(shift(4)), math.log10(shift(-10))],
    "and # K fits": lambda: [MIX["T_act"]],
    "= # MPa, $E_{\\max}$ = # MPa, $f_{\\mathrm{mid}}$ = # Hz and $n_E$ = #.": lambda: list(MIX.values())[:4],
    "tests within #%": lambda: [math.ceil(100 * misfit())],
    "softer than #00 MPa": lambda: [TESTS[20].min() // 100],
    "lasts # s, so the frequency is # Hz": lambda: [PULSE, 1 / PULSE],
    "factor is #, and the reduced frequency is # Hz": lambda: [shift(30), shift(30) / PULSE],
    "then gives #00 MPa": lambda: [f.asphalt_modulus(MIX, 30, 1 / PULSE) / 100],
    "would give #% less": lambda: [100 * (1 - wheel(30, 40) / wheel(30, 80))],
    "modulus from #00 to #00 MPa": lambda: [wheel(30, 80) / 100, wheel(30, 8) / 100],
    "Warming by # °C": lambda: [brentq(lambda more: wheel(30 + more, 80) - wheel(30, 8), 0, 30)],
}


@pytest.mark.parametrize("words", CLAIMS)
def test_a_number_is_its_value_rounded(words):
    found = re.search(r"(\d+(?:\.\d+)?)".join(map(re.escape, words.split("#"))), PROSE)
    assert found
    for printed, value in zip(found.groups(), CLAIMS[words](), strict=True):
        assert printed == f"{float(value):.{len(printed.partition('.')[2])}f}"


def test_only_the_loss_modulus_does_work():
    assert ran()["work"] == sympy.pi * ran()["loss"] * ran()["peak"] ** 2


def test_the_mix_is_the_sources_sigmoid_to_the_figures_kept():
    psi, slope = factor("psi", "MPa"), 0.43318 / math.log(10)
    exact = [psi * 10**2.83471, psi * 10 ** (2.83471 + 3.929687), math.exp(-1.30274 / slope), slope]
    assert list(MIX.values())[:4] == pytest.approx(exact, rel=0.02)


def test_a_pulse_drops_by_the_instant_strain_and_ends_on_the_permanent_one():
    mix = {"sigma_0": 0.6, "E_M": 3000, "E_K": 900, "eta_M": 8000, "eta_K": 700, "t_p": 1.5}
    before, on, off, late = materials.pulse_strain(np.array([-1, 1.5 - 1e-9, 1.5, 99]), **mix)
    assert [before, on - off, late] == pytest.approx([0, 0.6 / 3000, 0.6 * 1.5 / 8000])


def test_the_greatest_loss_modulus_is_the_exercises_answer():
    greatest = f.MAXWELL_LOSS.evaluate(E_M=700, t_M=3, omega=np.geomspace(0.01, 10, 2000)).max()
    assert materials.PROBLEMS[-1].mark(f"{greatest / 700:.3f}*E_M").right


@pytest.mark.parametrize("problem", materials.PROBLEMS[:-1])
def test_each_slip_gives_a_wrong_answer_that_is_recognised(problem):
    for slip, (_, wrong) in zip(problem.slips, problem._wrong_answers(1), strict=False):
        assert problem.mark(f"{wrong:.5g} {problem.steps[-1].subject.unit}") == (False, slip.reply)


def test_the_step_problems():
    next_line, false_step = materials.STEP_PROBLEMS
    assert next_line.mark("sigma = E_K eps_0 t/t_p + eta_K eps_0/t_p").right
    assert not next_line.mark("sigma = E_K eps_0 t/t_p").right
    assert [step for step in range(1, 5) if false_step.mark(f"{step}").right] == [3]
