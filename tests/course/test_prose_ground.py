"""The numbers in the prose of lessons 12 to 14, and the tie between the derived stress field and its solver."""

import math
import re
from functools import cache

import nbformat
import numpy as np
import pytest
from scipy.integrate import quad
from scipy.special import j1

from pavebook import course, solvers, theory
from pavebook.core.narration import narrate
from pavebook.core.units import factor
from pavebook.kinds.knock_off.case import SHORTFALL
from pavebook.solvers.stress_field import _rates
from pavebook.theory.bearing import derivations, factors, plates
from pavebook.theory.earth_pressure import formulas as pressure
from pavebook.theory.knock_off import formulas as block
from pavebook.theory.knock_off import published
from pavebook.theory.walls import formulas as wall
from support import ROOT

rad = math.radians


@cache
def prose(lesson):
    (path,) = ROOT.glob(f"notebooks/lessons/{lesson}-*.ipynb")
    return "\n".join(cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "markdown")


def printed(lesson, sentence):
    """The digits that stand at each # of the sentence."""
    found = re.search(re.escape(sentence).replace(r"\#", r"(\d+(?:\.\d+)?)"), prose(lesson))
    assert found, sentence
    return found.groups()


def read(lesson, sentence):
    return [float(text) for text in printed(lesson, sentence)]


def says(lesson, sentence, *values):
    for text, value in zip(printed(lesson, sentence), values, strict=True):
        assert f"{value:.{len(text.partition('.')[2])}f}" == text


@pytest.mark.parametrize(
    ("phi", "omega", "psi", "s"), [(0.6, 0.4, 1.9, 7.0), (0.3, 2.1, 2.8, 0.9), (0.8, 1.2, 0.3, 40)]
)
def test_the_solver_integrates_the_derived_equations(phi, omega, psi, s):
    d_omega, d_psi, d_s = _rates(math.sin(phi), omega, psi, s)
    for build in (derivations.stress_rate, derivations.turning_rate):
        line, symbols = build().lines[-1], build().context.symbols
        angle = symbols.omega.symbol
        fields = {"s": s + d_s / d_omega * (angle - omega), "psi": psi + d_psi / d_omega * (angle - omega)}
        unknowns = {part.expr: fields[part.function.name] for part in line.residual.walk() if part.function}
        left, right = (
            float(side.expr.xreplace(unknowns).doit().subs({angle: omega, symbols.phi.symbol: phi}))
            for side in line.sides
        )
        assert left == pytest.approx(right)


@pytest.mark.parametrize("topic", ["bearing", "earth_pressure", "walls", "knock_off"])
def test_an_exact_step_leaves_the_value_unchanged(topic, shared_proofs):
    for build in getattr(theory, topic).derivations.ALL:
        derivation = build()
        for step, passage in zip(derivation.steps, narrate(derivation, {})[1:], strict=True):
            if step.rule.exact or (build is derivations.plate_equation and step.rule.kind == "substitution"):
                assert not re.search(r"Value: .*%\)", passage), (build.__name__, step.why)


def test_the_bearing_capacity_factors():
    says(12, "fails at # times the cohesion", factors.n_c(0.0))
    assert "Five degrees more than doubles" in prose(12)
    assert all(factors.n_gamma(rad(d + 5)) > 2 * factors.n_gamma(rad(d)) for d in (30, 35))


def test_the_two_plates():
    *sizes, small, large, weight = read(12, "plates of # and # m failed at # and # kPa on ground that weighs # kN")
    slope = plates.fit(sizes, [small, large], weight)[0]
    says(12, r"so $N_\gamma$ = #.", slope)
    error = 100 * (plates.fit(sizes, [small, 1.01 * large], weight)[0] / slope - 1)
    assert read(12, "About #%.")[0] == round(error, -1)
    says(12, "which is # kPa, and 1% of # kPa is # kPa", large - small, large, large / 100)
    says(12, "An error of #% the other way", 100 * (1 - small / large))
    says(12, "has 14/5, or #, below", 1.3 * 10 ** (1 / 3))


def test_the_three_states():
    phi = rad(*read(13, r"For $\phi$ = #°, as drawn"))
    active, passive = (f.evaluate(phi=phi) for f in (pressure.RANKINE_ACTIVE, pressure.RANKINE_PASSIVE))
    says(13, "coefficients are 1/#, 1/# and #.", 1 / active, 1 / pressure.AT_REST.evaluate(phi=phi, R=1), passive)
    assert "nine times as hard" in prose(13) and passive / active == pytest.approx(9)
    planes, found = solvers.wedge.trials(phi=phi, delta=0, beta=0, theta=0, psi=0)
    says(13, "The plane is at #° and the coefficient is 1/#", np.degrees(planes[found.argmax()]), 1 / found.max())


def test_the_plane_wedge_on_a_rough_wall():
    phi = rad(*read(13, r"Compare the two for $\phi$ = #°"))
    angles = {"phi": phi, "delta": phi, "theta": 0, "beta": 0}
    assert "promises five times" in prose(13)
    assert round(pressure.COULOMB_PASSIVE.evaluate(angles) / solvers.stress_field.passive(**angles)) == 5


def test_the_flooded_fill():
    dry, over, wet = read(13, "dry fill of # kN/m³ with $K_a$ = 1/#, and let it weigh # kN/m³")
    flooded = (wet - pressure.WATER) / over + pressure.WATER
    says(13, "grow by # kPa per metre", dry / over)
    says(13, "$(# - #)/# + #$ = # kPa", wet, pressure.WATER, over, pressure.WATER, flooded)
    assert flooded > 2 * dry / over


def test_the_leaning_load():
    theta, phi = map(rad, read(13, r"leans at #° on sand with $\phi$ = #°"))
    field = solvers.bearing.inclined(phi, theta).n_gamma / solvers.bearing.factors(phi).n_gamma
    meyerhof = wall.WEIGHT_INCLINATION.evaluate(theta=theta, phi=phi)
    says(13, "Only #% by the stress field, and #% by Meyerhof", 100 * field, 100 * meyerhof)


def test_the_papers_wall():
    paper = course.walls.PAPER_WALL
    given, rows = paper.given, course.walls.wall_methods()
    bases = [row for row in rows if row.what.startswith("Least base")]
    for sentence, row in zip(("a base of # m. From", "and gets # m. From", "and gets # m. It"), bases, strict=True):
        says(13, sentence, float(row.printed))
    says(13, "a base of # m where the paper needs # m", bases[1].ours, float(bases[1].printed))
    ratios = [row.ours / float(row.printed) for row in rows if row.what.startswith("Allowable")]
    says(13, "ours are # to # times", min(ratios), max(ratios))
    run = given["H_s"] / math.tan(given["beta"])
    says(13, "a # m wall under a slope that rises # m in # m", given["H"], given["H_s"], run)
    says(13, "A toe of # m and a base and stem of # m", given["L_t"], given["t_b"])
    says(13, r"with $\phi$ = #°. Look", math.degrees(given["phi"]))
    widths = [float(row.printed) for row in bases]
    first, second, third = (paper.utilisations(width)["bearing"] for width in widths)
    assert first > 1 > second and third < 1 / 4
    assert all(paper._replace(inclination="meyerhof").utilisations(width)["bearing"] < 1 for width in widths)
    state = paper.states(widths[0])[0]
    assert "over a third" in prose(13) and state["c"] * state["N_c"] * state["S_c"] > state["q_u"] / 3


def test_the_stone():
    model, to_kgf = published.MODEL, factor("kN/m", "kgf/m")
    says(14, r"With $\phi$ = #°,", math.degrees(model["phi"]))
    says(14, r"\phi/2)$ is #.", pressure.RANKINE_PASSIVE.evaluate(model))
    says(14, "with # cm of stone that weighs # tf/m³", 100 * model["H"], model["gamma"] * factor("kN", "tf"))
    weight, whole = (to_kgf * block.STONE_RESISTANCE.evaluate(model | change) for change in ({"c": 0}, {}))
    cohesion = model["c"] / published.KGF_PER_CM2
    says(14, "gives # kgf/m, and a cohesion of only # kgf/cm² gives #.", weight, cohesion, whole - weight)
    says(14, "a push # cm above the pivot", 100 * model["h_F"])
    says(14, "asphalt # cm thick", 100 * model["t"])


def test_the_spring():
    modulus, thickness = read(14, "modulus of # kgf/cm² over its thickness of # cm")
    spring = published.knock_off_design()[0].ours / 100
    says(14, " cm is # kgf/cm³", modulus / thickness)
    assert read(14, "some # times")[0] == round(modulus / thickness / spring, -2)
    labelled = [row for row in published.knock_off_tests() if "as labelled" in row.what]
    assert {round(float(row.printed) / row.ours, -1) for row in labelled} == set(read(14, "out by a factor of #."))


def test_the_full_scale_abutment():
    slow, fast = (published.knock_off(E=modulus) for modulus in published.ASPHALT.values())
    says(14, "It grows # times", published.knock_off(t=2 * slow["t"])["P"] / slow["P"])
    says(14, "is # m wide, with # cm of asphalt on # cm of stone", slow["W"], 100 * slow["t"], 100 * slow["H"])
    says(14, "the push, to # cm", 100 * slow["h_F"])
    totals = [row for row in published.knock_off_design() if row.what.startswith("Total")]
    says(14, "totals are #% and #% below", *(100 * (1 - row.ours / float(row.printed)) for row in totals))
    says(14, "a margin of under #%", 100 * SHORTFALL)
    says(14, "from # MPa (slow) to # MPa (fast)", slow["E"] / 1000, fast["E"] / 1000)
    assert "rises by about half" in prose(14) and round(fast["R"] / slow["R"], 1) == 1.5


def test_the_series_for_the_pressure_on_the_base():
    point = quad(lambda t: t / (1 + t**3), 0, np.inf)[0]
    short = quad(lambda x: (1 - 2 * j1(x) / x) / x**2, 0, 200, limit=500)[0] + 1 / 200
    top, bottom = read("09", "is a pure number, #/#.")
    assert short == pytest.approx(top / bottom, rel=1e-6)
    first, second = short / point, quad(lambda t: 1 / (1 + t**3), 0, np.inf)[0] / 8 / point
    says("09", "Our constants are # and #,", first, second)
    formula = theory.layered.formulas.BASE_PRESSURE
    assert all(number in str(formula.line) for number in printed("09", "the printed ones are # and #."))
    assert formula.standing == "quoted"
    end, bound = read("09", "up to $a_s$ = # the two series differ by less than #%")
    sizes = np.linspace(0.01, end, 50)
    theirs = formula.evaluate(P=3 * math.sqrt(3), l_s=1, a_s=sizes)
    assert 100 * np.abs(theirs / (1 - first * sizes + second * sizes**2) - 1).max() < bound


@pytest.mark.parametrize(
    "formula",
    [
        wall.LEAST_PRESSURE,
        wall.SLIDING_RESISTANCE,
        wall.EFFECTIVE_WIDTH,
        wall.SUBMERGED_WEIGHT,
        wall.EQUIVALENT_INCLINATION,
        pressure.WET_CRACK_DEPTH,
        pressure.COHESION_FROM_STRENGTH,
        block.PAVEMENT_ARM,
        theory.bearing.formulas.COHESION_FACTOR,
    ],
    ids=lambda formula: formula.subject.name,
)
def test_the_statics_of_the_ground_is_derived(formula):
    assert formula.standing == "derived"
