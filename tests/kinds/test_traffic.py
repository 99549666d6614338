import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pavebook import CaseError, calculate
from pavebook.kinds.cases import load_case
from pavebook.solvers import influence
from pavebook.solvers.influence import Train
from pavebook.theory.traffic import formulas
from support import example, values

axles = st.lists(st.tuples(st.floats(10, 300), st.floats(0.5, 12)), min_size=1, max_size=6)


def case(span, train, **more):
    listed = [{"load": f"{load} kN"} | ({"spacing": f"{gap} m"} if n else {}) for n, (load, gap) in enumerate(train)]
    return {"kind": "traffic", "span": f"{span} m", "axles": listed} | more


def rolled(span, train, x):
    """Moments and shears at `x` from free bodies, with the train rolled across in small steps."""
    at = np.linspace(0, span + np.ptp(train.offsets), 6001)[:, None] + train.offsets
    loads = train.loads * ((at >= 0) & (at <= span))
    reaction = (loads * (span - at)).sum(axis=1) / span
    return reaction * x - (loads * np.maximum(x - at, 0)).sum(axis=1), reaction - (loads * (at < x)).sum(axis=1)


@settings(max_examples=40, deadline=None)
@given(st.floats(3, 50), axles, st.floats(0.05, 0.95))
def test_envelopes_bound_a_rolled_train_closely(span, listed, share):
    train = Train.of([load for load, _ in listed], [gap for _, gap in listed[1:]])
    moments, shears = rolled(span, train, share * span)
    moment, high, low = (part[0] for part in influence.envelopes(span, [train], np.array([share * span])))
    step = train.loads.sum() * (span + np.ptp(train.offsets)) / 6000
    assert -1e-6 <= moment - moments.max() <= step
    assert -1e-6 <= high - max(shears.max(), 0) <= 1.01 * step / span
    assert -1e-6 <= min(shears.min(), 0) - low <= 1.01 * step / span


@settings(max_examples=40, deadline=None)
@given(st.floats(3, 50), axles, st.sampled_from([0, 5, 80]), st.sampled_from(["both", "left-to-right"]))
def test_the_worked_peaks_are_the_peaks_of_the_envelopes(span, listed, lane, direction):
    loaded = load_case(
        case(span, listed, lane_load=f"{lane} kN/m", dead_load="0 kN/m", dynamic_factor=1.3, direction=direction)
    )
    record = loaded.calculate()
    found, envelope = values(record), loaded.case.envelope(record, np.linspace(0, span, 2001))
    assert found["max_moment"] == pytest.approx(envelope.moment.max(), rel=1e-5)
    assert found["max_shear"] == pytest.approx(max(envelope.greatest_shear.max(), -envelope.least_shear.min()))


@pytest.mark.parametrize(("gap", "moment"), [(5.8, 100 * (10 - 2.9) ** 2 / 20), (5.9, 100 * 10 / 4)])
def test_one_axle_takes_over_from_two_at_0_586_of_the_span(gap, moment):
    assert values(calculate(case(10, [(100, 0), (100, gap)])))["max_moment"] == pytest.approx(moment)


def test_a_section_takes_the_lane_load_on_one_side_only():
    found = values(calculate(case(20, [(100, 0)], lane_load="10 kN/m", dead_load="4 kN/m", section="5 m")))
    assert found["section_moment"] == pytest.approx(100 * 3.75 + 14 * 37.5)
    assert found["section_max_shear"] == pytest.approx(75 + 10 * 0.75 * 15 / 2 + 20)
    assert found["section_min_shear"] == pytest.approx(-25 - 10 * 0.25 * 5 / 2 + 20)


def test_two_way_envelopes_are_symmetric_and_one_way_are_not():
    for direction, symmetric in (("both", True), ("left-to-right", False)):
        loaded = load_case(example("traffic", direction=direction))
        found = loaded.case.envelope(loaded.calculate(), np.linspace(0, 20, 41))
        assert np.allclose(found.moment, found.moment[::-1]) == symmetric
        assert np.allclose(found.greatest_shear, -found.least_shear[::-1]) == symmetric


def test_the_printed_influence_line_is_the_solvers():
    at = np.linspace(0, 20, 41)
    assert formulas.MOMENT_INFLUENCE.evaluate(L=20, x=7, a=at) == pytest.approx(influence.moment_line(20, 7, at))


def test_a_convoy_without_chance_is_a_train():
    vehicle, settled = Train.of([100, 100], [4]), {"vehicles": 5, "trials": 2, "least_gap": 6, "mean_gap": 6}
    train = Train.of([100] * 10, [4, 6] * 4 + [4])
    expected = influence.envelopes(40, [train], np.array([20.0]))[0][0]
    assert influence.convoy_moments(40, vehicle, **settled, scatter=0) == pytest.approx([expected] * 2)
    lone = influence.convoy_moments(4, Train.of([1], []), vehicles=1, trials=4000, least_gap=1, mean_gap=2, scatter=0.2)
    assert (lone.mean(), lone.std()) == pytest.approx((1, 0.2), abs=0.01)


def test_the_axles_go_to_the_gear_kind():
    wheels = load_case(case(20, [(100, 0)], dynamic_factor=1.2)).case.wheels("1.8 m", "150 mm")
    slab = {key: example("gear")[key] for key in ("kind", "thickness", "modulus", "poisson", "subgrade_reaction")}
    dual = {"layout": "dual", "load": "60 kN", "contact_radius": "150 mm", "dual_spacing": "1.8 m"}
    listed, laid_out = (values(calculate(slab | keys))["interior_stress"] for keys in ({"wheels": wheels}, dual))
    assert listed == pytest.approx(laid_out)


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"axles": [{"load": "1 kN", "spacing": "1 m"}]}, "axles.1.spacing: would not be used"),
        ({"axles": [{"load": "1 kN"}, {"load": "1 kN"}]}, "axles.2.spacing: is missing"),
        ({"axles": []}, "axles"),
        ({"section": "21 m"}, "section: is beyond"),
        ({"snow_width": None}, "snow_width: is missing"),
        ({"dynamic_factor": 0.3}, "dynamic_factor"),
    ],
)
def test_refusals(changes, fault):
    with pytest.raises(CaseError, match=fault):
        calculate(example("traffic", **changes))
