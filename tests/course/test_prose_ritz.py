"""Each number in the prose of lesson 23 is read from the notebook and worked out again."""

import re
from functools import cache
from itertools import product

import nbformat
import numpy as np
import pytest
import sympy
from pytest import approx
from scipy.optimize import brentq

from pavebook import course, solvers
from pavebook.course.catalogue import find_lesson
from pavebook.course.real_slabs import PROBLEMS, STEP_PROBLEMS
from pavebook.teaching import Explorer, Slider
from pavebook.theory import beams
from pavebook.theory.ritz import formulas as f
from pavebook.theory.ritz import study
from pavebook.theory.ritz.study import ROAD, across_joint, curled, road, wheel
from pavebook.theory.westergaard import formulas as w
from pavebook.theory.westergaard.exact import exact_values
from support import ROOT

CELLS = nbformat.read(find_lesson("23").path, 4).cells
PROSE = "\n".join(cell.source for cell in CELLS if cell.cell_type == "markdown")
CORNER = [w.CORNER_STRESS, w.CORNER_DEFLECTION, f.FITTED_CORNER_STRESS, f.FITTED_CORNER_DEFLECTION]
INFINITE, AT_LOAD = exact_values(ROAD), np.zeros(1)
size = cache(study.against_infinite)


def run(words):
    names = {"np": np, "sp": sympy, "course": course, "solvers": solvers, "Slider": Slider}
    names["Explorer"] = lambda *parts, **sliders: names.update(explorer=Explorer(*parts, **sliders))
    exec(next(cell.source for cell in CELLS if cell.cell_type == "code" and words in cell.source), names)
    return names


@cache
def corner(ratio):
    return study.against_corner(CORNER, ratio)


def hump():
    reach = f.BEST_REACH.evaluate(EI=1, k=1)
    depth = f.HUMP_DEPTH.evaluate(EI=1, k=1, F=1, a=reach)
    return depth * 8**0.5, depth / 2 * (np.pi / reach) ** 2 * 8**0.5


def two_humps():
    names = run("reaches =")
    best, x = names["best"], names["x"]
    return [100 * 8**0.5 * float(value.subs(x, 0)) for value in (best, -best.diff(x, 2))]


def spline_errors(spacing):
    found, exact = study.beam_on_splines(AT_LOAD, spacing), study.exact_beam(AT_LOAD)
    return 100 * (1 - found.deflection[0] / exact.deflection[0]), 100 * (1 - found.moment[0] / exact.moment[0])


def transfers(stiffness):
    """In deflection and in stress, and the relief of the loaded side, in percent."""
    deflections, stresses = across_joint(stiffness)
    relief = 1 - stresses[0] / across_joint(0)[1][0]
    return 100 * np.array([deflections[1] / deflections[0], stresses[1] / stresses[0], relief])


def manuals_joint():
    relief = 100 * (1 - w.EDGE_COEFFICIENTS["dowelled"] / w.EDGE_COEFFICIENTS["free"])
    stiffness = brentq(lambda joint: transfers(joint)[2] - relief, 100, 2000, xtol=1)
    return relief, round(stiffness, -2), transfers(stiffness)[0]


def first_lift():
    sunk = study.UNIT_WEIGHT * ROAD["h"] / ROAD["K"]
    return sunk, sunk / (sunk + solvers.slabs.solve(road(dT=-1, lift_off=False)).peak_rise.value)


def two_slabs(x, y, joint=100, dT=0):
    return solvers.slabs.solve(road(2, joint, dT), wheel(x, y))


# The words, with # for each number, and the values that those numbers round.
CLAIMS = {
    "the hump has #% of": lambda: [100 * hump()[0]],
    "only #% of the true": lambda: [100 * hump()[1]],
    "risen to #% and the moment to #%": two_humps,
    "uses degree #,": lambda: [study.DEGREE],
    "within #%, while the moment is still #% low": lambda: spline_errors(1),
    "# m long, # m wide and # mm thick": lambda: [study.LENGTH / 1000, study.WIDTH / 1000, ROAD["h"]],
    "$E$ = #,000 MPa and $K$ = # MPa/m, so that $l$ = # mm": lambda: [ROAD["E"] / 1000, 1000 * ROAD["K"], ROAD["l"]],
    "is # kN on a radius of # mm": lambda: [ROAD["P"] / 1000, ROAD["r"]],
    "lesson 4, gives # MPa": lambda: [INFINITE["sigma_e"]],
    "is #% lower, and its deflection is # times": lambda: [100 - 100 * size(2)["sigma_i"], size(2)["w_i"]],
    "peaks at about #% above": lambda: [100 * max(size(side)["sigma_i"] for side in (3.5, 4, 4.25, 4.5, 5)) - 100],
    "is $#l$ by $#l$": lambda: [study.LENGTH / ROAD["l"], study.WIDTH / ROAD["l"]],
    "= #, where the stress formula is within #%": lambda: [ROAD["a_k"], np.ceil(100 - 100 * corner(ROAD["a_k"])[0])],
    "at $r/l$ = 0.5 it is #% low": lambda: [100 - 100 * corner(0.5)[0]],
    "at least #% low": lambda: [100 - 100 * max(corner(ratio)[1] for ratio in (0.05, 0.1, 0.2, 0.3))],
    "stress beyond $r/l$ = #.": lambda: [w.CORNER_STRESS.valid[0].high],
    "holds up to $r/l$ = #,": lambda: [w.CORNER_STRESS.valid[0].high],
    "side is $#r$": lambda: [np.sqrt(np.pi)],
    "within about #% of ours": lambda: [100 * max(abs(corner(ratio)[3] - 1) for ratio in (0.05, 0.1, 0.2, 0.3, 0.4))],
    "400 MPa on our road has a load transfer of #%": lambda: transfers(400)[:1],
    "only #%, from # MPa to # MPa. The transfer in stress is #%": lambda: [
        transfers(400)[2], across_joint(0)[1][0], across_joint(400)[1][0], transfers(400)[1]
    ],
    "takes #% off": lambda: manuals_joint()[:1],
    "about # MPa, with a transfer of #%": lambda: manuals_joint()[1:],
    "measures #% takes off only #%": lambda: transfers(100)[::2],
    "weighs # kN/m³": lambda: [1e6 * study.UNIT_WEIGHT],
    "= # mm. If any": lambda: first_lift()[:1],
    "of # millionths": lambda: [1e6 * study.EXPANSION],
    "just # °C cooler": lambda: first_lift()[1:],
    "only #% of its area": lambda: [100 * solvers.slabs.solve(road(dT=-10)).contact_share],
    "sum is # MPa and the truth is # MPa": lambda: [
        curled(10, True, False) + curled(0, True, True), curled(10, True, True)
    ],
    "there is: # MPa against # MPa": lambda: [curled(-10, False, True), curled(-10, True, True)],
    "rises from # MPa to # MPa": lambda: [two_slabs(4350, 150, 1, dT).peak_top.value for dT in (0, -10)],
    "It is about # MPa": lambda: [two_slabs(2250, 150, dT=10).peak_bottom.value],
}  # fmt: skip


@pytest.mark.parametrize("words", CLAIMS)
def test_a_number_is_its_value_rounded(words):
    found = re.search(r"(\d+(?:\.\d+)?)".join(map(re.escape, words.split("#"))), PROSE)
    assert found
    for printed, value in zip(found.groups(), CLAIMS[words](), strict=True):
        assert printed == f"{float(value):.{len(printed.partition('.')[2])}f}"


def test_the_exact_beam_is_that_of_lesson_2():
    x, beta = 1.3, beams.formulas.DECAY_RATE.evaluate(k=1, EI=1)
    shape = beams.derivations.point_load().lines[-1].evaluate({"F": 1, "k": 1, "beta": beta, "x": x})
    before, here, after = study.exact_beam(x + np.array([-1e-3, 0, 1e-3])).deflection
    assert here == approx(shape)
    assert study.exact_beam(np.array([x])).moment[0] == approx((2 * here - before - after) / 1e-6, rel=1e-4)


def test_splines_approach_the_exact_beam_from_below():
    deflections, moments = np.transpose([spline_errors(spacing) for spacing in (2, 1, 0.5, 0.25)])
    assert (deflections > 0).all() and deflections[2] / deflections[3] == approx(8, rel=0.02)
    assert moments[2] / moments[3] == approx(2, rel=0.02)


def test_the_sizes_from_which_the_infinite_slab_serves():
    def within(side, name):
        return all(abs(size(side)[f"{name}_{place}"] - 1) < 0.05 for place in "ie")

    assert [side for side in (3, 4, 5, 6, 7) if within(side, "sigma")] == [4, 5, 6, 7]
    assert [side for side in (3, 4, 5, 6, 7) if within(side, "w")] == [7]


def test_the_corner_table_is_that_of_the_manual():
    manual = (ROOT / "docs/methods.md").read_text(encoding="utf-8")
    for index in (0, 1):
        assert " | ".join(f"{corner(ratio)[index]:.2f}" for ratio in (0.1, 0.2, 0.3, 0.4, 0.5)) in manual
    assert corner(0.3)[2] < corner(0.3)[0]


@pytest.mark.parametrize("stiffness", [10, 400, 10_000])
def test_the_solved_joint_obeys_the_derived_sum(stiffness):
    loaded, other = across_joint(stiffness)[1]
    assert f.LOADED_STRESS.evaluate(sigma_f=across_joint(0)[1][0], T_s=other / loaded) == approx(loaded, rel=1e-4)


@pytest.mark.parametrize("dT", [10, -10])
def test_stresses_add_only_while_the_springs_can_pull(dT):
    glued, lifted = (curled(dT, lift, True) - curled(dT, lift, False) - curled(0, lift, True) for lift in (False, True))
    assert abs(glued) < 0.002 and lifted * np.sign(dT) > 0.1
    assert abs(curled(dT, True, False)) < abs(curled(dT, False, False))


def test_what_the_dragged_wheel_shows():
    start, near, touching, bridging = (two_slabs(x, 1800).peak_bottom.value for x in (2250, 4200, 4350, 4500))
    assert start == approx(INFINITE["sigma_i"], rel=0.04) and touching > max(near, bridging)
    assert two_slabs(4350, 1800, 1).peak_bottom.value == approx(INFINITE["sigma_e"], rel=0.03)
    at_corner = two_slabs(4350, 150, 1)
    assert at_corner.peak_top.value > at_corner.peak_bottom.value


def test_no_setting_of_the_sliders_is_refused_or_leaves_the_frame():
    deflections, tensions = (panel["ylim"] for panel in course.real_slabs.SECTIONS)
    worst = two_slabs(2250, 150, dT=10).peak_bottom.value
    for setting in product((150, 2250, 4350, 4500), (150, 1800), (1, 10_000), (-10, 10)):
        found = two_slabs(*setting)
        assert found.peak_deflection.value < deflections[0] and -found.peak_rise.value > deflections[1]
        assert max(found.peak_bottom.value, found.peak_top.value) < 1.02 * worst < tensions[1]


def test_the_explorer_leaves_nothing_behind():
    explorer = run("def draw_road")["explorer"]
    assert explorer.widget
    first = bytes(explorer.image.value)
    explorer.controls["dT"].value = -10
    assert bytes(explorer.image.value) != first and "In contact: 53%" in explorer.sentence.value
    explorer.controls["dT"].value = 0
    assert bytes(explorer.image.value) == first


def test_the_exercises():
    assert f"{100 / hump()[0] - 100:.0f}% further" in PROBLEMS[0].moral
    assert "not of the free edge" in PROBLEMS[2].mark("2.24 MPa").text
    assert STEP_PROBLEMS[0].mark("Π = -FA/2").right and not STEP_PROBLEMS[0].mark("Π = FA/2").right
    assert STEP_PROBLEMS[1].answer == "Step 2"


def test_the_corner_deflection_in_the_prose_is_the_declared_one():
    first, second = re.search(r"w_c = \(P/Kl\^2\)\((\S+) - (\S+)\\,r\\sqrt\{2\}/l\)", PROSE).groups()
    found = ROAD["P"] / (ROAD["K"] * ROAD["l"] ** 2) * (float(first) - float(second) * ROAD["r"] * 2**0.5 / ROAD["l"])
    assert found == approx(w.CORNER_DEFLECTION.evaluate(ROAD))
