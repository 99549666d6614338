"""An exercise that restates a declared formula, turned round or for a special case, agrees with it."""

import random

import numpy as np
import pytest
from pytest import approx

from pavebook import course, theory
from pavebook.core.expression import parse
from pavebook.core.formula import Formula
from pavebook.core.problem import ExpressionProblem, NumberProblem
from pavebook.course.catalogue import lessons
from pavebook.solvers.layered import layers, solve
from pavebook.theory.westergaard import exact, study
from support import FORMULAS

SLAB, LAYERED = theory.westergaard.formulas, theory.layered.formulas
MODULES = [getattr(course, name) for name in course.__all__]
PROBLEMS = [problem for lesson in lessons() for problem in lesson.problems]
PROBLEMS += [module.UNSEEN for module in MODULES if hasattr(module, "UNSEEN")]
OWN_STEPS = {
    step.title: step
    for problem in PROBLEMS
    if isinstance(problem, NumberProblem)
    for step in problem.steps
    if isinstance(step, Formula) and step not in FORMULAS.values()
}
ANSWERS = {problem.prompt: problem for problem in PROBLEMS if isinstance(problem, ExpressionProblem)}


def general(symbols, seed):
    generator = np.random.default_rng(seed)
    return {variable.name: variable.example * generator.uniform(0.8, 1.25) for variable in symbols}


def far_deflection(v):
    return solve(layers([], [v["E"]], v["nu"]), [0, 0, v["P"], v["rho"] / 1e3], v["rho"]).deflection


def zero_crossing(v):
    return v["l"] * study.landmarks()["zero deflection"]


def radius_under(v, load):
    return SLAB.CONTACT_RADIUS.evaluate(q=v["q"], P=load)


# By title: given the step's own result among the values `v`, two numbers that must be equal.
STEPS = {
    "Surface modulus far from the load": lambda v: (far_deflection(v), v["w"]),
    "Surface modulus under the plate": lambda v: (LAYERED.DISC_DEFLECTION.evaluate(v), v["w"]),
    "Load": lambda v: (radius_under(v, v["P"]), v["a"]),
    "Edge curling stress": lambda v: (SLAB.EDGE_CURLING.evaluate(v, C_1=v["C_r"]), v["sigma_te"]),
    "The basin crosses zero at 3.915 l": lambda v: (zero_crossing(v), v["x"]),
    "From the deflection under a point load": lambda v: (SLAB.POINT_DEFLECTION.evaluate(v), v["w_i"]),
}


def far_pressure(v, x):
    return LAYERED.AXIAL_PRESSURE.evaluate(v, a=1, q=v["P"] / np.pi), x


def buckling_length(v, x):
    f = theory.knock_off.formulas
    return f.BUCKLING_LENGTH.evaluate(v, P=f.BUCKLING_LOAD.evaluate(v)), x


def buckling_load(v, x):
    f = theory.knock_off.formulas
    return f.BUCKLING_LENGTH.evaluate(P=x, EI=(x / f.BUCKLING_LOAD.evaluate(v, EI=1)) ** 2), v["l"]


def water_share(v, x):
    f = theory.earthquake.formulas
    return f.WATER_FORCE.evaluate(v) / f.STILL_WATER_FORCE.evaluate(v), x


def plate_error(v, x):
    factor = theory.bearing.formulas.PAIR_FACTOR.evaluate
    return 100 * (factor(v, B_1=0.3, B_2=0.5, q_2=1.01 * v["q_2"]) / factor(v, B_1=0.3, B_2=0.5) - 1), x


def section_modulus(v, x):
    v = study.slab(h=v["h"])
    return exact.profile(v, np.zeros(1))[1][0] / x, SLAB.EXACT_INTERIOR_STRESS.evaluate(v)


# By words of the question: given the values `v` and the answer `x` at them, two numbers that must be equal.
EXPRESSIONS = {
    "coefficient 0.0547 be multiplied": lambda v, x: (
        SLAB.INCREASE_TERM.evaluate(v) / SLAB.INCREASE_TERM.evaluate(v, mu=1 / 6),
        x,
    ),
    "works in feet": lambda v, x: (
        SLAB.EDGE_STRESS_IWAMA.evaluate(v),
        2.12 * (1 + 0.54 * v["mu"]) * v["P"] / v["h"] ** 2 * (np.log10(v["l"] / 304.8 / (v["r"] / 304.8) ** 0.75) + x),
    ),
    "only the natural logarithm": lambda v, x: (0.25 * np.log10(v["a_k"] ** 2), x * np.log(v["a_k"])),
    "pressure fallen to": lambda v, x: (LAYERED.AXIAL_PRESSURE.evaluate(z=x, a=0.1, q=v["P"] / np.pi / 0.01), v["q"]),
    "fallen to a third": lambda v, x: (
        3 * LAYERED.CIRCLE_FACTOR.evaluate(n=x, nu=0.5),
        LAYERED.CIRCLE_FACTOR.evaluate(n=0, nu=0.5),
    ),
    "A test shows the buckling length": buckling_load,
    "corrected modulus": lambda v, x: [
        SLAB.BENDING_STIFFNESS.evaluate(E=modulus, h=h, mu=0.2) for modulus, h in ((x, v["H"]), (v["E_1"], v["h"]))
    ],
    "Far below the disc": far_pressure,
    "hydrodynamic force as a share": water_share,
    "coefficient 0.0547 as it was": lambda v, x: (SLAB.INCREASE_TERM.evaluate(v, P=1, h=1, b=1, l=1), x),
    "buckling length in terms": buckling_length,
    "is 1% too high": plate_error,
    "circle's $K_s$": lambda v, x: (LAYERED.CIRCLE_FACTOR.evaluate(v, nu=0.5), x),
    "bending stiffness $D$ in terms": lambda v, x: (
        SLAB.BENDING_STIFFNESS.evaluate(v) * (v["l"] / SLAB.RADIUS.evaluate(v)) ** 4,
        x,
    ),
    "section modulus": section_modulus,
    "active pressure negative": lambda v, x: (theory.earth_pressure.formulas.CRACK_DEPTH.evaluate(v, K_a=1, q=0), x),
    "reaction of the springs": lambda v, x: (v["K"] * SLAB.POINT_DEFLECTION.evaluate(v), x),
    "must not flutter": lambda v, x: (theory.wind.formulas.FLUTTER_ONSET.evaluate(v, f_theta=x), v["U"]),
    "Two equal axles": lambda v, x: (
        theory.traffic.formulas.TRAIN_MOMENT.evaluate(v, R=2 * v["P"], c=v["s"] / 2, M_b=0),
        x,
    ),
}


def test_every_formula_typed_in_an_exercise_is_tied():
    assert OWN_STEPS.keys() == STEPS.keys()


@pytest.mark.parametrize("title", STEPS)
def test_an_exercises_own_formula(title):
    step = OWN_STEPS[title]
    for seed in range(3):
        v = general(step.symbols, seed)
        found, expected = STEPS[title](v | {step.subject.name: step.evaluate(v)})
        assert found == approx(expected, rel=1e-4)


@pytest.mark.parametrize("words", EXPRESSIONS)
def test_an_expression_asked_for(words):
    (problem,) = (problem for prompt, problem in ANSWERS.items() if words in prompt)
    answer = parse(problem.expression, problem.symbols)
    for seed in range(3):
        v = general(problem.symbols, seed)
        x = float(answer.expr.subs({variable.symbol: v[variable.name] for variable in answer.variables}))
        found, expected = EXPRESSIONS[words](v, x)
        assert found == approx(expected, rel=1e-4)


def test_the_series_that_a_hint_gives_for_paper_are_marked_right():
    for seed in range(40):
        wheels = course.gears.PROBLEMS[0].varied(random.Random(seed))
        v = wheels._values | {"l": SLAB.RADIUS.evaluate(wheels._values)}
        a, t = v["r"] / v["l"], v["s_d"] / v["l"]
        shares = 1 - a**2 * (0.217 - 0.367 * np.log10(a)) + 1 - t**2 / np.pi * (np.log(2 / t) + 0.423) - t**4 / 64
        assert wheels.mark(f"{shares * v['P'] / (8 * v['K'] * v['l'] ** 2)} mm").right
        road = course.road_test.PROBLEMS[1].varied(random.Random(seed))
        Z = road.steps[0].evaluate(road._values)
        assert abs(Z) < 1 and road.mark(str(1 / 2 - (Z - Z**3 / 6 + Z**5 / 40) / np.sqrt(2 * np.pi))).right
    assert r"1 - (t^2/\pi)[\ln(2/t) + 0.423] - t^4/64" in wheels.hint and "Z_R - Z_R^3/6 + Z_R^5/40" in road.hint
