"""The numbers and equations in the prose of lessons 8 to 11, read from the notebooks and worked again."""

import re
from decimal import Decimal
from functools import cache
from unittest.mock import Mock

import nbformat
import numpy as np
import pytest
import sympy

from kinds import made_up_survey as made_up
from pavebook import calculate, course
from pavebook.solvers.layered import layers, solve
from pavebook.theory.layered import derivations, formulas
from pavebook.theory.surveys import sections
from support import ROOT

WHEEL = [0, 0, 0.7 * np.pi * 150**2, 150]


@cache
def cells(lesson):
    (path,) = ROOT.glob(f"notebooks/lessons/{lesson:02}-*.ipynb")
    return nbformat.read(path, 4).cells


def prose(lesson):
    return "\n".join(cell.source for cell in cells(lesson) if cell.cell_type == "markdown")


def says(lesson, sentence, *values):
    """Each # of the sentence is a number in the lesson, and is its value rounded."""
    found = re.search(re.escape(sentence).replace(r"\#", r"(\d+(?:\.\d+)?)"), prose(lesson))
    assert found, sentence
    for printed, value in zip(found.groups(), values, strict=True):
        assert float(printed) == pytest.approx(float(value), abs=0.5 * 10.0 ** Decimal(printed).as_tuple().exponent)


def run(lesson, *marks):
    """The names left by the lesson's first code cell and those that hold one of the marks."""
    first, *rest = (cell.source for cell in cells(lesson) if cell.cell_type == "code")
    names = {}
    for source in (first, *(source for source in rest if any(mark in source for mark in marks))):
        exec(source, names)
    return names


def written(latex):
    """A sum of products of one-letter symbols, as the tables of lesson 8 write them."""
    text = latex.replace(r"\zeta", "Z").replace(r"\mu", "v").replace("q_m", "p").replace("[", "(").replace("]", ")")
    text = re.sub(r"e\^\{(-?y)\}", lambda power: "(1/X)" if "-" in power[1] else "X", text)
    tokens = re.findall(r"[A-Za-z](?:_\d)?|\d+|\S", text)
    names = {token: sympy.Symbol(token) for token in tokens if token[0].isalpha()}
    spaced = re.sub(r"(?<=[\w)]) (?=[\w(])", "*", " ".join(tokens))
    return sympy.sympify(spaced, names).subs(sympy.Symbol("X"), sympy.exp(sympy.Symbol("y")))


def plain(expr):
    return expr.xreplace({symbol: sympy.Symbol(symbol.name) for symbol in expr.free_symbols})


@cache
def ripple_table():
    rows = re.findall(r"^\| \$(.*?)\$ \| \$.*?J_\d.*?\$ \| \$(.*?)\$ \| \$(.*?)\$ \|$", prose(8), re.M)
    Z = sympy.Symbol("Z")
    return [written(dying) * sympy.exp(-Z) + written(growing) * sympy.exp(Z) for _, dying, growing in rows]


def test_the_table_of_a_ripple_follows_from_the_derivations():
    A, B, C, D, Z, v, z, r, wave, E, nu = sympy.symbols("A B C D Z v z r wave E nu")
    f = ((A + B * wave * z) * sympy.exp(-wave * z) + (C + D * wave * z) * sympy.exp(wave * z)) / wave**3
    builds = derivations.ripple_stress, derivations.ripple_shear, derivations.ripple_movement, derivations.ripple_slide
    scales = 1, 1, (1 + nu) / (E * wave), (1 + nu) / (E * wave)
    for build, scale, order, row in zip(builds, scales, (0, 1, 0, 1), ripple_table(), strict=True):
        line = plain(build().lines[-1].right.expr.doit())
        line = line.replace(lambda part: hasattr(part, "orders"), lambda part: f.diff(z, part.orders[0]))
        assert sympy.expand(line - scale * sympy.besselj(order, wave * r) * row.subs({Z: wave * z, v: nu})) == 0


def test_the_six_conditions_follow_from_the_table_and_are_those_that_are_solved():
    A, B, C, D, Z, v, y, p, A_2, B_2, E_1, E_2 = sympy.symbols("A B C D Z v y p A_2 B_2 E_1 E_2")
    state = [row.subs(v, sympy.S.Half) for row in ripple_table()]
    upper = [row.subs(Z, y) for row in state]
    lower = [row.subs({A: A_2, B: B_2, C: 0, D: 0}) for row in upper]
    expected = [state[0].subs(Z, 0) + p, state[1].subs(Z, 0), upper[0] - lower[0], upper[1] - lower[1]]
    expected += [lower[row] / E_2 - upper[row] / E_1 for row in (2, 3)]
    printed = re.findall(r"^\| (?:Load|No|Equal)[^|]*\| \$(.*) = (.*)\$ \|$", prose(8), re.M)
    solved = {sympy.expand(plain(law.line.residual.expr.doit())) for law in derivations.two_layers().laws}
    for (left, right), condition in zip(printed, expected, strict=True):
        assert sympy.expand(written(left) - written(right) - condition) == 0
        assert sympy.expand(condition) in solved


@pytest.mark.parametrize("top", [8, 80, 8000])
def test_burmisters_integral_agrees_with_the_solver(top):
    found = run(8, "def burmister")["burmister"](0.7, 150, 200, top, 80)
    assert found == pytest.approx(solve(layers([200], [top, 80], 0.5), WHEEL, 0).deflection, rel=1e-5)


def test_the_pressure_under_a_stiff_layer():
    says(8, "that depth was #% of", 100 * formulas.AXIAL_PRESSURE.evaluate(q=1, a=1, z=1))
    says(8, "About #%. In uniform", -100 * solve(layers([1], [30, 1], 0.35), [0, 0, np.pi, 1], 0, 0, 1).stress[2])


def test_what_relieves_each_critical_strain():
    def strains(h, subgrade):
        ground, depths = layers([h, 300], [3000, 300, subgrade], 0.35), np.array([h, h + 300.0])
        return solve(ground, WHEEL, 0, 0, depths, below=np.array([False, True])).strain[[0, 2], [0, 1]]

    thicker, firmer = (1 - strains(*change) / strains(150, 80) for change in ((180, 80), (150, 160)))
    says(8, "removes about a sixth of the strain, and the better subgrade only a few percent")
    assert round(1 / thicker[0]) == 6 and 0.02 < firmer[0] < 0.05 and firmer[1] > thicker[1]


def test_the_gap_between_the_formula_and_layered_theory():
    peaks, case = run(9, "def peaks")["peaks"], course.load_spread.slab()
    (formula, plate, exact), soft, wide = peaks(a=240), peaks(a=240, E_s=50), peaks(a=1000)
    gap = 100 * (1 - formula / exact)
    says(9, "gives # kPa and layered theory # kPa, so the formula is #% low", formula, exact, gap)
    says(9, "the thickness is # of", case["h"] / case["l_s"])
    says(9, "the gap falls to #%", 100 * (1 - soft[0] / soft[2]))
    assert formula == pytest.approx(plate, rel=1e-3) and wide[0] == pytest.approx(wide[2], rel=0.01)


def test_the_shares_of_the_load():
    spread = course.load_spread
    case = spread.slab()
    radii = case["l_s"] * np.arange(1, 4)
    shares, bonded = (100 * spread.share_within(slab, radii) for slab in (case, spread.slab(slip=0)))
    says(9, "about #% of its peak", 100 * spread.base_pressure(case, radii[0]) / spread.base_pressure(case, 0))
    says(9, "Only about #%", shares[0])
    says(9, "about $P/#l_s^2$", 1 / formulas.POINT_PRESSURE.evaluate(P=1, l_s=1))
    paper = [int(share) for share in re.search(r"About (\d+)%, (\d+)% and (\d+)% of", prose(9)).groups()]
    says(9, "put about #%, #% and #%", *np.diff([0, *paper]))
    assert shares == pytest.approx(paper, abs=1.2) and round(max(abs(shares - bonded))) == 1


def test_the_settlements():
    settlement = course.settlement
    stiff, stiffer = (settlement.factors(settlement.three_layer_ground(top)) for top in (20, 200))
    says(10, "falls by only about #%", 100 * (1 - stiffer["guideline"] / stiff["guideline"]))
    assert 0.5 < stiffer["exact"] / stiff["exact"] < 0.6
    soft = settlement.factors(layers([1], [0.1, 1], 0.5))
    shares = (100 * soft[name] / soft["exact"] for name in ("modified", "guideline"))
    says(10, "gives #% of the true settlement, and the guideline #%", *shares)


def test_the_basin():
    names, results = run(11, "measured = ", "rows = []"), calculate(course.basin.EXAMPLE).results
    says(11, "levels off at about #0 MPa", names["surface"][-1] / 10)
    says(11, "get the misfit below #%", np.ceil(results["misfit"].value))
    says(11, "known to a percent or two")
    assert 1.01 < results["modulus_uncertainty"].value[-1] < 1.02
    assert results["modulus"].value == pytest.approx([4880, 314, 162], rel=2e-3)
    thin, true, _ = names["rows"]
    says(11, "comes out a third too high")
    assert round(true[1] / (thin[1] - true[1])) == 3 and thin[-1] == pytest.approx(true[-1], abs=0.1)


def test_the_survey():
    names = run(11, "survey = ", "def divide")
    found, (ends, true) = names["found"], map(np.array, zip(*made_up.SECTIONS, strict=True))
    layers = (item.value for item in names["survey"].inputs if item.key.endswith("thickness"))
    says(11, "Its # stations are # m apart", len(found["station"]), *set(np.diff(found["station"])))
    says(11, "apart, on # mm of asphalt and # mm of base", *layers)
    says(11, "with moduli of #, # and # MPa", *true[0])
    says(11, "From # m water has got in", found["section_start"][1])
    says(11, "have fallen to # and # MPa", *true[1, 1:])
    says(11, "From # m the ground is dry again", found["section_start"][2])
    says(11, "is down to # MPa", true[2, 0])
    says(11, "one reference load $P_r$, here # kN", names["survey"].outcome.reference_load / 1000)
    says(11, "caught, at # m and at # m", *found["station"][found["trusted"] == 0])
    assert (found["section_end"] == ends).all()
    assert [found["section"][np.nanargmax(found[name])] for name in ("deflection", "base_layer_index")] == [2, 3]
    medians, each = (np.array([found[f"{of}modulus_{i}"] for i in (1, 2, 3)]).T for of in ("section_", ""))
    says(11, "every median is within #% of the truth", np.ceil(100 * abs(medians / true - 1).max()))
    says(11, "out by as much as #%", 100 * np.nanmax(abs(each / true[found["section"].astype(int) - 1] - 1)))
    says(11, "only #% of the stations lie", 100 - names["survey"].outcome.percentile)
    says(11, "a step of less than #%", 100 * sections.LEAST_STEP)
    # The kink is n/4 times the step, and scatter gives the middle of the curve √n/2.
    assert sections.cumulative_differences([1] * 32 + [0] * 32).max() == 64 / 4
    weights = [sections.cumulative_differences(one)[31] for one in np.eye(64)]
    assert np.linalg.norm(weights) == pytest.approx(8 / 2)
    for road in range(1, 21):
        assert "uniform" in names["divide"](Mock(), Mock(), 0, 10, road)
        assert "starts" in names["divide"](Mock(), Mock(), 20, 10, road)


def test_lesson_8_states_the_data_of_its_table_and_its_explorer():
    code = "\n".join(cell.source for cell in cells(8) if cell.cell_type == "code")
    table = re.search(r"burmister\(([\d.]+), (\d+), (\d+), E_1, (\d+)\)", code).groups()
    says(8, "for # MPa on a radius of # mm, and a layer # mm thick on ground of # MPa", *table)
    base = (re.search(pattern, code)[1] for pattern in (r"layers\(\[h, (\d+)\]", r"\[asphalt, (\d+), subgrade\]"))
    says(8, "which is # mm thick with a modulus of # MPa", *base)
