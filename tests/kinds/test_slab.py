import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pavebook import CaseError, calculate
from pavebook.kinds.cases import load_case
from pavebook.kinds.catalogue import KINDS
from pavebook.theory.westergaard import formulas, published
from support import values


def test_the_provisional_redistribution_is_the_reduction_term():
    assert [row[-1] for row in published.reductions()] == pytest.approx([1.078, 1.128, 0.553], abs=0.001)


@settings(max_examples=20)
@given(st.floats(1, 9), st.sampled_from(["free", "dowelled"]))
def test_the_required_thickness_just_passes(allowable, joint):
    def run(*overrides):
        return load_case(
            KINDS["slab"].example, [f"allowable_stress={allowable} MPa", f"joint={joint}", *overrides]
        ).calculate()

    required = run().results["required_thickness"].value
    assert run("deflection_limit=", f"thickness={required} mm").ok
    assert not run("deflection_limit=", f"thickness={required - 0.01} mm").ok


def test_an_unreachable_stress_gives_a_warning_and_no_thickness(slab):
    record = calculate(slab | {"allowable_stress": "1 kPa"})
    assert "required_thickness" not in record.results and "No thickness" in record.warnings[-1]


def test_checks(slab):
    record = calculate(slab | {"allowable_stress": "5 MPa", "deflection_limit": "0.5 mm"})
    assert {check.name: check.ok for check in record.checks} == {
        "interior_stress": True,
        "edge_stress": False,
        "interior_deflection": False,
    }
    assert record.warnings == []


def test_dowels_change_the_manuals_edge_stress_alone(slab):
    free, dowelled = values(calculate(slab)), values(calculate(slab | {"joint": "dowelled"}))
    assert dowelled == pytest.approx(free | {"edge_stress": 0.75 * free["edge_stress"]})


def test_a_slip_of_the_unit_is_warned_of(slab):
    assert "modulus: 35 MPa is outside the usual" in calculate(slab | {"modulus": "35 MPa"}).warnings[0]


@pytest.mark.parametrize("key", ["thickness", "contact_radius"])
@pytest.mark.parametrize("size", ["1e200 mm", "1e-200 mm"])
def test_overflow_never_reaches_a_result(slab, key, size):
    with pytest.raises(CaseError, match=f"{key}: .* to calculate with"):
        calculate(slab | {key: size})


def test_a_formula_with_no_finite_value_is_refused(slab):
    with pytest.raises(CaseError, match="no finite value"):
        calculate(slab).apply(formulas.RADIUS, at={"K": 0.0})
