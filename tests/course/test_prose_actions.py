"""The numbers in the prose of lessons 1, 15, 16 and 17, read out of the notebooks and recomputed."""

import re
from functools import cache
from math import erfc, exp, pi, sqrt

import nbformat
import numpy as np
import pytest

from pavebook import calculate, course, solvers
from pavebook.core.problem import TOLERANCE
from pavebook.course.catalogue import lessons
from pavebook.theory import durability, earthquake, heat, impact, subgrade, waves, westergaard, wind

G = 9.80665


@cache
def prose(number):
    (lesson,) = (lesson for lesson in lessons() if lesson.path.name.startswith(f"{number:02d}"))
    return "\n".join(cell.source for cell in nbformat.read(lesson.path, 4).cells if cell.cell_type == "markdown")


def says(lesson, passage, *values):
    """Each # in the passage is a number, which is its value rounded. A ~ is one rounded to the nearest ten."""
    pattern = re.sub(r"\\[#~]", lambda _: r"([−+]?\d+(?:,\d{3})*(?:\.\d+)?)", re.escape(passage))
    found = re.search(pattern, prose(lesson))
    assert found, passage
    for mark, printed, value in zip(re.findall("[#~]", passage), found.groups(), values, strict=True):
        unit = 10 if mark == "~" else 10 ** -len(printed.partition(".")[2])
        assert float(printed.replace(",", "").replace("−", "-")) == pytest.approx(value, abs=0.5001 * unit), passage


@pytest.fixture(scope="module")
def summer():
    return calculate(course.actions.SUMMER)


def test_the_opening_formula_and_its_wheel():
    f, slab = westergaard.formulas, course.start_here.slab()
    printed = re.findall(r"\d+\.\d+", prose(1).split("$$")[1])
    assert printed == re.findall(r"\d+\.\d+", str(f.INTERIOR_STRESS.line))
    for row, name in (
        ("載荷重 | N", "P"),
        ("接地半径 | mm", "r"),
        ("コンクリート版厚 | mm", "h"),
        ("弾性係数 | MPa", "E"),
        ("ポアソン比 |", "mu"),
        ("支持力係数 | N/mm³", "K"),
        ("剛比半径 | mm", "l"),
    ):
        says(1, f"{row} | # |", slab[name])
    says(1, "right within #%", 100 * TOLERANCE)
    says(1, "A bare # in a manual", 1 / sqrt(pi))
    harder = course.start_here.slab(r=slab["r"] / sqrt(2))
    assert "about a fifth" in prose(1)
    assert f.INTERIOR_STRESS.evaluate(harder) / f.INTERIOR_STRESS.evaluate(slab) == pytest.approx(1.2, abs=0.025)


def test_the_footing_and_the_lorry():
    assert "3 m by 20 m. It keeps less than a tenth" in prose(15)
    assert subgrade.formulas.VERTICAL_MODULUS.evaluate(k_0=1, B_0=0.3, B_V=sqrt(3 * 20)) < 0.1
    lorry, line = solvers.influence.Train.of([60, 140, 120], [4, 6]), solvers.influence.moment_line
    sections = np.linspace(10, 12, 41)
    peaks = [(line(20, x, lorry.placed(0, np.linspace(0, 30, 601))) @ lorry.loads).max() for x in sections]
    says(15, "causes at most # kN·m", peaks[0])
    says(15, "The greatest is # kN·m, at # m", max(peaks), sections[np.argmax(peaks)])
    ahead, total = np.array([4, 0, -6]), lorry.loads.sum()
    says(15, "$R_x$ = # kN, $c_x$ = # m and $M_l$ = # kN·m", total, ahead @ lorry.loads / total, 6 * lorry.loads[2])


def test_the_summer_day(summer):
    values, found = summer.values, {name: result.value for name, result in summer.results.items()}
    says(15, "for a # mm road slab", values["h"])
    says(15, "air between # and # °C", values["T_min"], values["T_max"])
    says(15, "It reaches # °C", found["max_surface_temperature"])
    says(15, "reaches # °C in the afternoon and only # °C", found["max_difference"], found["min_difference"])
    stresses, hottest = course.actions.INTERIOR.stresses(summer), summer.outcome.history.parts.difference.argmax()
    says(
        15,
        "The day's # MPa of curling becomes #, and the night's total reaches #",
        found["interior_stress"],
        stresses[hottest, -1],
        stresses[:, 0].max(),
    )


def test_the_heat_wave(summer):
    depth = summer.values["delta"]
    yearly = heat.formulas.DAMPING_DEPTH.evaluate(summer.values, omega=heat.formulas.DAILY / 365)
    says(15, r"$\delta_T$ is # mm", 1000 * depth)
    says(15, "falls to #% and arrives one radian of the cycle, or # hours", 100 / np.e, 24 / (2 * pi))
    says(15, "reaches # times deeper, about # m", yearly / depth, yearly)
    says(15, "about ~ mm |", 1000 * depth)


def test_the_thickness_that_curls_most(summer):
    linear = {h: course.actions.simulate(summer.values | {"h": h}).parts.difference.max() for h in range(200, 501, 50)}
    says(15, "grows up to about # mm", max(linear, key=linear.get))


def test_the_wind_and_the_deck():
    deck = course.wind_and_waves.deck()
    says(16, "At 40 m/s that is # Pa", wind.formulas.WIND_LOAD.evaluate(rho=1.2, U=40, A_n=1, C_n=1, G=1))
    says(16, "About # m/s, a walking pace", 40 * sqrt(1.2 / 1030))
    says(16, "is ~ times as dense as air, and the square root of 860 is #", 1030 / 1.2, sqrt(860))
    says(16, "is 1.6 on one basis and # on the other", 1.6 * deck["d"] / deck["B"])
    says(16, "For a # m deck at # Hz in our storm it is #", deck["B"], deck["f_h"], 2 * pi * 0.8 * 12 / 40)
    for row, frequency, speed in (
        ("vertical | $# f_h B$", "f_h", deck["U_cvh"]),
        (r"torsional | $# f_\theta B$", "f_theta", wind.formulas.VORTEX_ONSET_TORSIONAL.evaluate(deck)),
        (r"Flutter | $# f_\theta B$", "f_theta", wind.formulas.FLUTTER_ONSET.evaluate(deck)),
        ("flat terrain | $# f_h B$", "f_h", deck["U_cg"]),
        ("updraft | $# f_h B$", "f_h", wind.formulas.GALLOPING_ONSET_UPDRAFT.evaluate(deck)),
    ):
        says(16, f"{row} | # m/s", speed / (deck[frequency] * deck["B"]), speed)
    says(16, "needs 1.5 times the wind, which brings # times", 1.5**2)
    says(16, "our deck moves # mm", 1000 * deck["h_c"])


def test_the_wave_and_the_caisson():
    length = solvers.airy.wavelength
    says(16, "to #% of their size", 100 * exp(-pi))
    says(16, "a 10 s wave is # m long in the ocean, and # m long in 14 m", length(10, 5000), length(10, 14))
    deep, shallow = (waves.formulas.STANDING_COEFFICIENT.evaluate(k=k, h=1) for k in (20, 1e-4))
    says(16, "from # for a short wave in deep water to # for", deep, shallow)
    says(16, r"nothing at $#H_{\mathrm{max}}$", waves.formulas.PRESSURE_REACH.evaluate(beta=0, H=1))
    low, high = waves.published.caisson(), waves.published.caisson(d=4, h_base=5.5, B_M=14)
    says(16, "to 4 m and its width to 14 m: the wall is # m shorter", low["h_base"] - high["h_base"])
    says(16, "more than doubles, and the force rises from ~ to ~ kN/m", low["P"], high["P"])
    assert high["p_1"] > 2 * low["p_1"]
    says(16, "a period of # s in # m of water", low["T"], low["h"])


def test_the_pile():
    pile = waves.published.pile()
    says(16, "A wave # m high gives a pile # m across", pile["H"], pile["D"])
    says(16, "up to # kN, and a drag of up to # kN", pile["F_I"], pile["F_D"])
    says(16, "# kN, not the sum", pile["F"])
    high = waves.published.pile(H=6)
    steep, linear = course.wind_and_waves.steep_load(high).cycle, course.wind_and_waves.cycle(high)
    says(16, "For the highest, the moment is # times the linear one", steep.moment.max() / linear.moment.max())


def test_the_rock_and_the_flow():
    f = impact.formulas

    def force(height=10, lam=1000):
        return f.HERTZ_FORCE.evaluate(m=1, lam=lam, v=f.FALL_SPEED.evaluate(g=G, H=height), rho_1=1)

    says(17, "strikes with about ~ kN, some sixty times", force())
    assert round(force() / G, -1) == 60
    says(17, "About ~ kN, or # times as much", force(20), force(20) / force())
    says(17, r"$\sqrt{2}$ = # times", sqrt(2))
    says(17, "So # is no curve fit", f.HERTZ_FORCE.evaluate(m=1, lam=1, v=1, rho_1=1))
    says(17, "the force # times too large", 1000 ** (2 / 3 - 2 / 5))
    sinks = f.INDENTATION.evaluate(m=1, v=sqrt(20 * G), P=force())
    says(17, "a radius of # m and sinks # m", f.DIAMETER.evaluate(m=1, rho_r=2.6) / 2, sinks)
    says(17, "is one of #% in the force", 100 * (force(lam=2000) / force() - 1))
    added = (100 * (form.evaluate(T_c=1, D=2) - 1) for form in (f.CUSHION_FACTOR, f.SIMPLE_CUSHION_FACTOR))
    says(17, "adds #% and the simplified one #%", *added)
    debris, snow = (f.FLOW_FORCE.evaluate(rho_s=rho, V=V, A=1, theta=pi / 2) for rho, V in ((1.8, 8), (1.8 / 6, 25)))
    says(17, "1.8 t/m³ at 8 m/s gives # kPa", debris)
    says(17, "but at 25 m/s, gives # kPa", snow)


def test_the_earthquake():
    depths = np.linspace(0, 1, 1001)
    series = solvers.earthquake.exact_pressure(depths)
    less = 100 * (1 - np.trapezoid(series, depths) / (7 / 12))
    says(17, "it gives # in place of 7/8, and its force is #% less", series[-1], less)
    motion = solvers.earthquake.synthetic_motion()
    ground, peaks = abs(motion.acceleration).max(), solvers.earthquake.spectrum(motion, [0.5, 2], 0.05)
    says(17, "peaks at # m/s²", ground)
    says(17, "# m/s², which is # times the ground's", peaks.acceleration[0], peaks.acceleration[0] / ground)
    says(17, "only # m/s², but", peaks.acceleration[1])
    says(17, "grown from # mm to # mm", *(1000 * peaks.displacement))
    pseudo = earthquake.formulas.PSEUDO_ACCELERATION.evaluate(T=0.5, S_d=peaks.displacement[0])
    says(17, "# at 0.5 s, where the ground itself reaches only #", pseudo / G, ground / G)


def test_the_cover():
    f = durability.formulas
    says(17, "At # years, not 30", f.CARBONATION_TIME.evaluate(t_0=10, y_0=10, c=30, c_k=0, beta_e=1))
    says(17, "to # at one", erfc(1))
    shallow, right = (f.CHLORIDE_TIME.evaluate(c=c, z=1, D_c=1) for c in (40, 50))
    says(17, "10 mm too shallow in a cover of 50 mm loses #%", 100 * (1 - shallow / right))


def test_hertzs_impact_is_derived():
    f = impact.formulas
    assert {each.standing for each in (f.CONTACT_LAW, f.CONTACT_STIFFNESS, f.ELASTIC_FORCE, f.INDENTATION)} == {
        "derived"
    }
