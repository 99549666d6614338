"""The demand, limit and verdict of every check, against `worked.py`. `make mutate` runs these on its mutants."""

import inspect
import re
from collections import defaultdict
from math import ceil, hypot, pi
from pathlib import Path
from unittest.mock import patch

import pytest
from pytest import approx

from kinds import check_sites, design, worked
from kinds.design import aashto_flexible, jointed_slab, pca
from kinds.references import Burmister
from pavebook import calculate
from pavebook.core.errors import CaseError
from pavebook.core.record import Record
from pavebook.core.symbols import Variable
from pavebook.kinds.catalogue import KINDS
from pavebook.kinds.layered import critical
from pavebook.kinds.wall import working
from pavebook.solvers.layered.solver import layers
from pavebook.solvers.wheels import Wheels

# Exact arithmetic is held to 1e-9. The rest is held to the accuracy of a search, a mesh or a printed constant.
TOLERANCE = {
    worked.gear: 1e-5, worked.layered: 1e-5, worked.load_spread: 1e-6, worked.settlement: 1e-6, worked.traffic: 1e-7,
    worked.wall: 4e-4, worked.temperature: 2e-3, worked.seismic: 2e-3,
}  # fmt: skip
MARGIN = 0.004

# Each branch that leads to a check, and each absence of one.
CASES = {
    worked.slab: [{}, {"joint": "dowelled", "deflection": None}, {"stress": None}],
    worked.gear: [{"stress": None}, {}, {"deflection": None}],
    worked.curling: [
        {}, {"difference": -13}, {"difference": -3}, {"difference": -13, "wheel": False},
        {"length": 3900, "width": 5200}, {"stress": None},
        {"difference": 0.5}, {"difference": -1, "radius": 2400},  # so wide that the wheel's formula changes sign
    ],
    worked.temperature: [{}, {"ground": False}, {"stress": None}],
    worked.layered: [
        {}, {"bound": 1, "deflection": None}, {"middle": 190, "compression": None}, {"tension": None}, {"grip": 3},
        {"subgrade": 3},
    ],
    worked.load_spread: [{}, {"pressure": None}],
    worked.settlement: [
        {}, {"circle": False}, {"limit": None},
        {"embedment": 2780}, {"embedment": 2800.6},  # just above an interface, and on it but for rounding
    ],
    worked.wall: [
        {},
        {"width": 2.7, "sizes": "clipped", "friction": 0.52},  # the heel lifts, and the surcharge on it helps
        {"width": 6.4, "toe": 3.4, "q": 35, "slope": 0, "top": None, "sizes": "none"},  # the resultant is near the heel
        {"phi": 30, "factors": "exact", "lean": "meyerhof", "q": 0, "passive": 0, "pressure": None},
        {"phi": 30, "factors": "exact", "width": 5.2}, {"phi": 30, "lean": "stress-field", "width": 5.2},
        {"water": 2.9, "width": 4.6}, {"water": 4.3}, {"water": 4.8}, {"water": 6.1},  # above and below each level
        {"water": 3.5, "width": 11, "toe": 0.3, "slope": 0, "c": 60, "phi": 8},  # lower water is worse, with no uplift
        {"toe": 0}, {"depth": 0.4}, {"slope": 24, "crest": 0.6, "water": 2.9, "width": 4.6},
        {"phi": 0, "c": 85, "lean": "stress-field", "width": 5.2},
        {"water": 0, "depth": 5, "toe": 3.3, "concrete": 18, "passive": 0, "lean": "stress-field"},  # it floats
        {"factors": "chart"},
        {"c": 0, "depth": 0, "passive": 0},
        {"c": 0, "depth": 0, "passive": 0, "phi": 14},  # no bearing capacity
        {"c": 0.001, "depth": 0, "passive": 0, "phi": 14},  # next to none
        {"width": worked.width_at_eccentricity(0.498)},  # it only just stands
        {"width": worked.width_at_eccentricity(0.502), "adhesion": 0},  # it overturns
        {"slope": 24, "crest": 0.6, "width": 6.4, "toe": 3.4, "q": 35},
        {"slope": 24, "crest": 0.6},  # the crest is over the heel
        {"slope": 24, "crest": 1.9},  # and behind it
    ],
    worked.knock_off: [{}, {"fast": False}, {"measured": True}, {"allowed": None}],
    worked.traffic: [
        {}, {"loads": (70, 115, 150, 45), "gaps": (11.2, 1.4, 3.1), "shear": None},
        {"loads": (70, 115, 150, 45), "gaps": (11.2, 1.4, 3.1), "moment": None}, {"uniform": False},
    ],
    worked.wind: [
        {}, {"speed": 17}, {"bending": None, "shape": "hexagonal"}, {"heave": None, "twist": None},
        {"torsion": None, "terrain": "updraft", "shape": "inclined-webs"},
        # The onset of a vortex vibration cannot fail: past it, the amplitude is checked instead.
        *({"speed": onset * side} for onset in (2 * 0.85 * 11.5, 1.33 * 1.75 * 11.5) for side in (0.996, 1.004)),
    ],
    worked.wave: [{}, {"berm": 12}, {"weight": None}, {"weight": 9000}, {"weight": 2900}, {"weight": 2000}],
    worked.rockfall: [
        {}, {"rule": "simplified"}, {"cushion": 1.5}, {"cushion": None, "impulse": False}, {"allowed": None},
    ],
    worked.debris: [{}, {"allowed": None}, {"deep": False}],
    worked.seismic: [{}, {"water": False, "shaken": False}, {"allowed": None}],
    worked.durability: [{}, {"carbonated": None}, {"threshold": None}, {"exposure": 0.6}],
}  # fmt: skip
# For each check, an input to which its utilisation is proportional (1) or inversely proportional (-1).
DIALS = {
    worked.slab: {
        "interior_stress": ("stress", -1), "edge_stress": ("stress", -1), "interior_deflection": ("deflection", -1),
    },
    worked.gear: {
        "interior_stress": ("stress", -1), "governing_edge_stress": ("stress", -1),
        "interior_deflection": ("deflection", -1),
    },
    worked.curling: {"interior_stress": ("stress", -1), "edge_stress": ("stress", -1)},
    worked.temperature: {"interior_tension": ("stress", -1), "edge_tension": ("stress", -1)},
    worked.layered: {
        "tensile_strain": ("tension", -1), "compressive_strain": ("compression", -1),
        "peak_deflection": ("deflection", -1),
    },
    worked.load_spread: {"base_pressure_exact": ("pressure", -1)},
    worked.settlement: {"settlement_exact": ("limit", -1)},
    worked.wall: {
        "eccentricity": ("eccentricity", -1), "sliding": ("sliding", 1), "overturning": ("overturning", 1),
        "base_pressure": ("pressure", -1), "bearing": ("bearing", 1),
    },
    worked.knock_off: {"total_reaction": ("allowed", -1), "fast_total_reaction": ("allowed", -1)},
    worked.traffic: {"max_moment": ("moment", -1), "max_shear": ("shear", -1)},
    worked.wind: {
        "flutter_onset": ("margin", 1), "galloping_onset": ("margin", 1),
        "vortex_amplitude_vertical": ("heave", -1), "vortex_amplitude_torsional": ("twist", -1),
    },
    worked.wave: {
        "sliding_weight": ("weight", -1), "overturning_weight": ("weight", -1), "heel_pressure": ("heel", -1),
    },
    worked.rockfall: {"impact_force": ("allowed", -1), "impulse_force": ("allowed", -1)},
    worked.debris: {"impact_force": ("allowed", -1), "resting_thrust": ("allowed", -1)},
    worked.seismic: {
        "total_force": ("allowed", -1), "spectral_force": ("allowed", -1),
        "inertia_force": ("allowed", -1, {"water": False}),
    },
    worked.durability: {"carbonation_depth": ("carbonated", 1), "chloride_at_steel": ("threshold", -1)},
}  # fmt: skip
TOLERANCE |= design.rows("TOLERANCE")
CASES |= design.rows("CASES")
DIALS |= design.rows("DIALS")
CANNOT_FAIL = {(worked.wind, "vortex_onset_vertical"), (worked.wind, "vortex_onset_torsional")}
NO_CHECKS = {"fwd", "plate-test", "earth-pressure", "esal", "fwd-survey"}
# A mutant has no line in the source, so it is not put to the tests that ask what the cases reach.
ABOUT_COVERAGE = {
    "test_every_check_in_the_source_is_worked",
    "test_every_worked_check_is_tried_on_both_sides",
    "test_every_key_that_sets_a_limit_is_given_in_a_worked_case",
}

WORKED = [(work, inputs) for work, cases in CASES.items() for inputs in cases]
SIDES = [(work, name, ok) for work, dials in DIALS.items() for name in dials for ok in (True, False)]


def label(item):
    return ",".join(f"{key}={value}" for key, value in item.items()) if isinstance(item, dict) else None


@pytest.mark.parametrize(("work", "inputs"), WORKED, ids=label)
def test_demands_and_limits(work, inputs):
    case, expected = work(**inputs)
    record = calculate(case)
    assert sorted(check.name for check in record.checks) == sorted(expected)
    for check in record.checks:
        demand, limit = expected[check.name]
        found = check.demand, check.limit, check.utilisation
        assert found == approx((demand, limit, demand / limit), rel=TOLERANCE.get(work, 1e-9)), check.name
        assert check.ok == (demand <= limit), check.name
    assert record.ok == all(demand <= limit for demand, limit in expected.values())


@pytest.mark.parametrize(("work", "name", "ok"), SIDES)
def test_the_verdict_turns_at_the_limit(work, name, ok):
    dial, power, *more = DIALS[work][name]
    inputs = dict(*more)
    demand, limit = work(**inputs)[1][name]
    wanted = 1 - MARGIN if ok else 1 + MARGIN
    inputs[dial] = inspect.signature(work).parameters[dial].default * (wanted * limit / demand) ** power
    record = calculate(work(**inputs)[0])
    (check,) = (check for check in record.checks if check.name == name)
    assert check.ok == ok and check.utilisation == approx(wanted, abs=MARGIN / 2)
    assert ok or not record.ok


@pytest.mark.parametrize("inputs", CASES[worked.wall], ids=label)
def test_the_search_for_a_walls_width_judges_as_the_report_does(inputs):
    case, expected = worked.wall(**inputs)
    wall, section = calculate(case).outcome
    found = wall.utilisations(section.width)
    assert set(found) >= set(expected) and ("base_pressure" in found) == ("pressure_limit" in case)
    for name, utilisation in found.items():
        demand, limit = expected.get(name, (1, 0))
        assert utilisation == approx(demand / limit if limit > 0.001 else float("inf"), rel=TOLERANCE[worked.wall])


def test_a_base_narrower_than_its_toe_and_stem_has_no_heel():
    assert calculate(worked.wall()[0]).outcome.wall.heel(1.2) == (0, 0)


def test_a_wall_that_overturns_with_nothing_to_resist_sliding_still_fails():
    wall, record = calculate(worked.wall()[0]).outcome.wall, Record("wall")
    working.work(record, wall.changed(mu=0, c_a=0, eta=0), 1.6)
    assert [check.name for check in record.checks if not check.ok] == ["eccentricity", "sliding", "overturning"]


def test_the_least_surface_is_the_one_that_just_covers_the_base():
    record = calculate(aashto_flexible.aashto_flexible()[0])
    inches = aashto_flexible.number(3.7e6, 27_000) / (0.42 * 0.97)
    assert record.value_of("required_thickness_1", "in") == approx(inches)


@pytest.mark.parametrize(("units", "steps_per_inch"), [("SI", 254), ("US", 1000)])
def test_a_slab_with_no_thickness_is_worked_at_the_required_one_as_printed(units, steps_per_inch):
    groups = [(m, kips, 1.3 * count) for m, kips, count in pca.GROUPS]
    printed = ceil(pca.least_depth(groups, True, False) * steps_per_inch) / steps_per_inch
    record = calculate(pca.pca(given=False)[0] | {"units": units})
    found = [record.results[name].value for name in ("fatigue_damage", "erosion_damage")]
    assert found == approx(pca.damages(printed, groups, True, False))


def test_no_slab_is_designed_for_traffic_that_none_can_carry():
    with pytest.raises(CaseError, match="no thickness up to"):
        calculate(pca.pca(given=False, overload=3.5)[0])


@pytest.mark.parametrize(
    ("centres", "tabled"),
    [
        ([(6000, 0), (6350, 0)], False),
        ([(0, 0), (5200, 0)], True),
        ([(300 * place, 0) for place in range(13)], True),
    ],
)
def test_only_a_wide_gear_or_many_wheels_are_searched_on_a_table(centres, tabled):
    stack, wheels = ([210], [3200, 65], [0.33, 0.43]), Wheels.of([(x, y, 31_000, 115) for x, y in centres])
    with patch.object(critical, "on_a_level", wraps=critical.on_a_level) as table:
        found = critical.peak(layers(*stack), wheels, "", lambda response: response.deflection, 0)
    ground = Burmister(*stack, 115)
    each = [ground.deflection(hypot(found.x - x, found.y - y)) for x, y in centres]
    assert table.called == tabled and found.value == approx(31_000 / (pi * 115**2) * sum(each), rel=1e-4)


def test_the_working_of_a_slabs_peaks_gives_the_stresses_that_are_checked_and_their_places_to_a_micron():
    record = calculate(jointed_slab.jointed_slab()[0])
    (section,) = (section for section in record.sections if section.title == "Peaks")
    shown = [entry.value for entry in section.entries if hasattr(entry, "formula")]
    assert shown == approx([check.demand for check in record.checks], rel=1e-5)
    peak = record.outcome.analysis.peak("top")
    assert [record.results[f"top_stress_{axis}"].value for axis in "xy"] == [round(peak.x, 3), round(peak.y, 3)]


def test_a_list_is_checked_by_its_greatest_in_the_readers_units_and_may_equal_its_limit():
    record = Record("slab", "US")
    record.result("sag", Variable("w", "deflection", "mm"), [12.7, 50.8, 25.4])
    record.check("sag", 0.0762, "m")
    record.require("level", "Level", 0.3, 0.3, "")
    sag, level = record.checks
    assert (sag.demand, sag.limit, sag.unit) == (approx(2 / 12), approx(3 / 12), "ft") and level.ok


def test_every_check_in_the_source_is_worked(monkeypatch):
    assert list(check_sites.other_ways_in()) == []
    reached, require = defaultdict(set), Record.require

    def spy(record, name, *sides):
        frame = inspect.currentframe().f_back
        frame = frame.f_back if frame.f_code is Record.check.__code__ else frame
        path = Path(frame.f_code.co_filename).relative_to(check_sites.PACKAGE)
        reached[f"{path.as_posix()}:{frame.f_lineno}"].add(name)
        require(record, name, *sides)

    monkeypatch.setattr(Record, "require", spy)
    for work, inputs in WORKED:
        calculate(work(**inputs)[0])
    assert [site.place for site in check_sites.sites() if len(reached[site.place]) < site.rows] == []
    assert set(reached) == {site.place for site in check_sites.sites()}


def test_every_worked_check_is_tried_on_both_sides():
    made = {(work, name) for work, inputs in WORKED for name in work(**inputs)[1]}
    assert made - CANNOT_FAIL == {(work, name) for work, name, _ in SIDES}


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_that_sets_a_limit_is_given_in_a_worked_case(kind):
    cases = [case for case in (work(**inputs)[0] for work, inputs in WORKED) if case["kind"] == kind]
    assert bool(cases) != (kind in NO_CHECKS)
    limits = {key for key in KINDS[kind].model.model_fields if re.search("allowable|limit|safety|margin", key)}
    assert limits <= {key for case in cases for key in case}
