"""Each number in the prose of lesson 22 is read from the notebook and worked out again."""

import re
from math import exp, sqrt

import nbformat
import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from pavebook import calculate
from pavebook.core.numbers import half_unit
from pavebook.course.catalogue import find_lesson
from pavebook.course.joints import PROBLEMS, ROW, STEP_PROBLEMS, pressure, road
from pavebook.theory.joints import derivations, dowels
from pavebook.theory.joints import formulas as f
from support import example

PROSE = "\n".join(cell.source for cell in nbformat.read(find_lesson("22").path, 4).cells)
V = road()
PSI = 0.00689475729
STRENGTH = [times * sqrt(V["f_c"] / PSI) * PSI for times in (3, 5)]
WEIGHTS = dowels.weights(ROW, [0], V["R"])[0]
EVEN = V["P_t"] / (V["d"] * 225)


def longest(inches, base):
    return f.LENGTH_FOR_OPENING.evaluate(V, dL_a=25.4 * inches, C=f.BASE_FACTORS[base]) / 1000


def closed(**changes):
    return road(z=0, **changes)["sigma_b"]


def crossing(thin, thick):
    return brentq(lambda d: dowels.utilisation(V, d) - 1, thin, thick)


# The words, with # for each number, and the values that those numbers round.
CLAIMS = {
    "are # m long, # m wide and # mm thick": (V["L"] / 1000, V["L_e"] / 1000, V["h"]),
    "weighs # kN/m³, has a modulus of # MPa and a compressive strength of #": (1e6 * V["gamma"], V["E"], V["f_c"]),
    "by # millionths for each degree. In winter it is # °C": (1e6 * V["alpha"], V["dT"]),
    "\\Delta T_c$ = # MPa": (V["E"] * V["alpha"] * V["dT"],),
    "this concrete is # to # MPa": STRENGTH,
    "$f$ = #. It": (V["f"],),
    "the stress is # MPa": (V["sigma_f"],),
    "have to be # m long": (f.LENGTH_FOR_FRICTION.evaluate(V, sigma_a=STRENGTH[0]) / 1000,),
    "$C_b$ = # on a stabilised base, and # on": (f.BASE_FACTORS["stabilised"], f.BASE_FACTORS["granular"]),
    "shrinkage of # millionths, our joints open by # mm": (1e6 * V["eps_s"], V["dL"]),
    "0.05 in, or # mm, which allows a slab of # m on this base and # m": (
        0.05 * 25.4, longest(0.05, "stabilised"), longest(0.05, "granular"),
    ),
    "0.25 in, and the opening then permits # m": (longest(0.25, "stabilised"),),
    "working at # MPa, our road needs # mm²": (V["f_s"], 1000 * V["A_s"]),
    "A # mm bar has # mm², so the bars may be # mm": (V["d_t"], V["A_b"], V["s_max"]),
    "bond stress of # MPa gives # mm": (V["tau_b"], V["t_b"]),
    "which makes # mm": (V["t"],),
    "Friberg took $#\\,l$. Heinrichs and others (1989) found $#": (f.FRIBERG_REACH, V["n_r"]),
    "$K$ = # MPa/m, so $l$ = # mm, with a Poisson's ratio of #. Its dowels are # mm": (
        1000 * V["K"], V["l"], V["mu"], ROW[1],
    ),
    "wheel of # kN over the end dowel, the weights are #, #, # and #, which add up to #": (
        V["P"] / 1000, *WEIGHTS[WEIGHTS > 0], WEIGHTS.sum(),
    ),
    "end dowel carries # kN": (V["P_t"] / 1000,),
    "carries only # kN": (dowels.shares(ROW, [1500], [V["P"]], V["R"]).max() / 1000,),
    "load falls to # kN": (road(n_r=f.FRIBERG_REACH)["P_t"] / 1000,),
    "dowel is # mm thick, and 225 mm": (V["d"],),
    "a pressure of # MPa": (EVEN,),
    "About # times: # MPa": (V["sigma_b"] / EVEN, V["sigma_b"]),
    "gives # to # pci": tuple(k * 25.4 / PSI for k in f.SUPPORT_RANGE),
    "We take # N/mm³": (V["K_d"],),
    "# MPa for the steel": (V["E_s"],),
    "For ours it is # mm": (1 / V["beta"],),
    "died to #%": (100 * exp(-225 * V["beta"]),),
    "joint is # mm wide, and the moment adds only #%": (V["z"], 100 * (V["sigma_b"] / closed() - 1)),
    "25% thicker lowers the stress by #%": (100 * (1 - closed(d=1.25 * V["d"]) / closed()),),
    "by a factor of #. Stiffer": (closed(K_d=f.SUPPORT_RANGE[1]) / closed(K_d=f.SUPPORT_RANGE[0]),),
    "is allowed # MPa": (V["f_b"],),
    "cross at # mm. They cross again near # mm": (crossing(10, 50), crossing(50, 101)),
    "change sign about # mm": (brentq(lambda x: pressure(V, x), 0, 100),),
    "below about # psi, or # MPa": (f.FAULTING_STRESS / PSI, f.FAULTING_STRESS),
    "our dowel is at # MPa": (V["sigma_b"] * 0.45 / 0.5,),
}  # fmt: skip


@pytest.mark.parametrize("words", CLAIMS)
def test_a_number_in_the_prose(words):
    found = re.search(r"(\d+(?:,\d{3})*(?:\.\d+)?)".join(map(re.escape, words.split("#"))), PROSE)
    for printed, value in zip(found.groups(), CLAIMS[words], strict=True):
        digits = printed.replace(",", "")
        assert value == approx(float(digits), abs=half_unit(digits))


def test_the_road_is_the_reports_example():
    values = calculate(example("joints")).values
    assert {name: values[name] for name in V.keys() - {"P"}} == approx({name: V[name] for name in V.keys() - {"P"}})


def test_the_pressure_drawn_is_the_derived_one():
    shape = derivations.bearing_stress().lines[2].right
    for x in np.linspace(0, 225, 6):
        values = {variable.symbol: (V | {"x": x})[variable.name] for variable in shape.variables}
        assert pressure(V, x) == approx(V["K_d"] * float(shape.expr.subs(values)))


def test_stiffer_ground_loads_the_dowel_more():
    assert road(K=2 * V["K"])["P_t"] > V["P_t"]


def test_the_answers():
    answers = ("3000 mm", "618.3 mm", "13125 N", "30.33 MPa")
    assert all(problem.mark(answer).right for problem, answer in zip(PROBLEMS, answers, strict=True))
    next_line, false_step = STEP_PROBLEMS
    assert next_line.mark("sigma_b = (2*beta + beta**2*z)*P_t/d").right
    assert not next_line.mark("sigma_b = 2*beta*P_t/d").right
    assert [step for step in range(1, 4) if false_step.mark(step).right] == [2]
