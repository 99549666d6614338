"""The numbers and claims in the prose of lesson 20, read from the notebook and worked again."""

import numpy as np
from pytest import approx
from scipy.optimize import brentq

from course.test_prose_layers import says
from pavebook import calculate
from pavebook.course import asphalt_design as lesson
from pavebook.solvers.layered import solve
from pavebook.theory.asphalt import formulas as f
from pavebook.theory.asphalt import published

THIN = {"asphalt": 2000, "base": 450, "soil": 200, "design_axles": 3e6}


def required(**changes):
    return calculate(lesson.case(**changes)).results["required_thickness"].value


def test_where_the_strains_peak():
    road, x = lesson.road(), np.arange(0.0, 300)
    tension, compression = np.transpose([np.argmax(lesson.profiles(road, h, x), 1) for h in (60, 150, 300)])
    assert tension[0] > tension[1] > 155 - road.gear.wheels.radius[0] and tension[2] == 0 == compression.max()
    for h in (60, 150, 300):
        across, along = solve(road.built(h), road.gear.wheels, 0, 0, h).strain[:2]
        assert along > across and (across < 0) == (h == 60)


def test_the_strains_and_their_powers():
    fatigue, rutting = lesson.road().assess(150)
    says(20, "strains by # millionths under the asphalt and # on", 1e6 * fatigue.strain[0], 1e6 * rutting.strain[0])
    kept = [law.evaluate(eps_t=1.1, eps_v=1.1, E=1) / law.evaluate(eps_t=1, eps_v=1, E=1) for law in f.INSTITUTE]
    says(20, "takes #% off the fatigue life and #% off", *(100 * (1 - share) for share in kept))
    says(20, "$b_N$ = # for cracking and # for rutting", *(-np.log(kept) / np.log(1.1)))


def test_what_each_modulus_buys():
    def gain(**changes):
        pairs = zip(lesson.road(**changes).assess(150), lesson.road().assess(150), strict=True)
        return [after.life / before.life for after, before in pairs]

    says(20, "the rutting life by #, but the fatigue life by only #.", *gain(soil=140)[::-1])
    says(20, "base multiplies the fatigue life by #,", gain(base=500)[0])
    says(20, "asphalt multiplies it by #:", gain(asphalt=7000)[0])


def test_the_seasons():
    says(20, "Not 5 million, but # million", f.seasonal_life([0.5, 0.5], [1, 9]))
    year = lesson.road(seasons=lesson.YEAR)
    fatigue, rutting = year.assess(150)
    says(20, "falls to # MPa. In the thaw it rises to # MPa", *year.moduli[[0, 2], 0])
    says(20, "does #% of the rutting", 100 * year.shares[0] * rutting.life / rutting.lives[0])
    assert fatigue.strain.argmin() == 2 and fatigue.lives[2] < fatigue.lives[1]
    says(20, "damage rises from # to #.", lesson.road().rutting(150).damage, rutting.damage)
    needed = required(seasons=lesson.YEAR)
    says(20, "It needs # mm", np.ceil(needed))
    says(20, "doubles with about # mm more", brentq(lambda h: year.rutting(h).damage - 0.5, 150, 250) - needed)


def test_the_thin_layer():
    assert [calculate(lesson.case(h=h, **THIN)).verdict for h in (30, 70)] == ["REVIEW", "NG"]
    road, x = lesson.road(**THIN), np.linspace(-400, 400, 161)
    surface = solve(road.built(30), road.gear.wheels, x, 0, 0).strain[:2]
    assert np.abs(surface).max() > road.fatigue(30).strain[0]


def test_the_two_standards():
    gap = max(abs(row.ours / float(row.printed) - 1) for row in published.strains())
    says(20, "differs by more than #%", np.ceil(1000 * gap) / 10)
    says(20, "so $C_m$ = #.", f.MIX_FACTOR.evaluate(V_a=0.035, V_be=0.115))
    assert (lesson.IRC["air_voids"], lesson.IRC["binder_volume"]) == ("3.5 %", "11.5 %")
    assert 2 < required(design_axles=2e7) / required(design_axles=2e7, **lesson.IRC) < 2.5


def test_the_morals_of_the_exercises():
    law = f.INSTITUTE_FATIGUE
    assert "70 times" in lesson.PROBLEMS[0].moral
    assert 0.0796 * 3000**-0.854 / law.evaluate(eps_t=1, E=3000) == approx(70, abs=0.5)
    assert lesson.PROBLEMS[2].mark(f.seasonal_life([0.1, 0.9], [4e5, 8e6])).right
    assert not lesson.PROBLEMS[2].mark(7.24e6).right and "mean of the lives" in lesson.PROBLEMS[2].mark(7.24e6).text
    assert "80%" in lesson.PROBLEMS[1].mark(float(lesson.PROBLEMS[1].answer.split()[0]) * 0.5161 / 1.6064).text
    next_line, false_step = lesson.STEP_PROBLEMS
    assert next_line.mark("eps = (W/k)^(-1/b)").right and false_step.mark("2").right
