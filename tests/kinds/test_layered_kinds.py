import numpy as np
import pytest
from scipy import integrate

from pavebook import CaseError, calculate
from pavebook.solvers import plate
from pavebook.solvers.layered import solver
from pavebook.theory.layered import footing, spread, study
from support import example, values

OFFSETS = np.array([0, 200, 300, 450, 600, 900, 1200, 1500, 1800.0])


def fwd_case(thickness, deflections, **more):
    layers = [{"thickness": f"{size} mm", "poisson": 0.35} for size in thickness] + [{"poisson": 0.35}]
    sensors = [{"offset": f"{x} mm", "deflection": f"{w} mm"} for x, w in zip(OFFSETS, deflections, strict=True)]
    return {"kind": "fwd", "load": "50 kN", "plate_radius": "150 mm", "layers": layers, "sensors": sensors} | more


@pytest.mark.parametrize(
    ("thickness", "moduli"),
    [
        ([], [90]),
        ([250], [32_000, 120]),
        ([80, 400], [1500, 150, 40]),
        ([120, 200], [2500, 9000, 60]),
        ([150, 300], [6000, 100, 400]),
        ([180, 250, 600], [5000, 500, 120, 70]),
    ],
)
def test_known_moduli_are_recovered_with_no_starting_guess(thickness, moduli):
    basin = solver.solve(solver.layers(thickness, moduli, 0.35), [0, 0, 5e4, 150], OFFSETS).deflection
    assert values(calculate(fwd_case(thickness, basin)))["modulus"] == pytest.approx(moduli, rel=2e-3)


def test_fixed_bounded_and_poorly_determined_moduli():
    case = example("fwd")
    case["layers"][0]["modulus"], case["layers"][1]["max_modulus"] = "4 GPa", "200 MPa"
    record = calculate(case)
    assert values(record)["modulus"][:2] == pytest.approx([4000, 200]) and "bound" in record.warnings[0]
    thin = solver.solve(solver.layers([25, 300], [3000, 300, 80], 0.35), [0, 0, 5e4, 150], OFFSETS).deflection
    assert "layer 1 is poorly determined" in calculate(fwd_case([25, 300], thin, reading_error="2%")).warnings[0]


def test_a_slabs_basin_gives_l_and_k():
    basin = 5e4 / (0.06 * 900**2) * plate.interior(OFFSETS / 900, 150 / 900, 0.15).deflection
    found = values(calculate(fwd_case([250], basin)))
    assert [found["radius_of_relative_stiffness"], found["subgrade_reaction"]] == pytest.approx([900, 0.06], rel=1e-5)


@pytest.mark.parametrize(("depth", "poisson"), [(0.4, 0.2), (3, 0.45)])
def test_the_rectangles_factor_is_boussinesq_integrated(depth, poisson):
    def point(y, x):
        distance = np.sqrt(x * x + y * y + depth**2)
        return (1 + poisson) / (2 * np.pi * distance) * (2 * (1 - poisson) + (depth / distance) ** 2)

    base, expected = footing.Footing(1, 2, 7), 4 * integrate.dblquad(point, 0, 1, 0, 3.5)[0]
    assert 2 * base.factor(depth, poisson) == pytest.approx(expected)
    assert footing.exact(base, solver.layers([1], [1, 1], poisson), depth) == pytest.approx(expected)


def test_hirais_two_cases():
    found = [list(study.factors(study.three_layers(top)).values()) for top in (20, 200)]
    assert np.array(found) == pytest.approx(np.array([[0.428, 0.382, 0.634], [0.236, 0.198, 0.625]]), abs=6e-4)


@pytest.mark.parametrize("embedment", ["7 m", "9 m"])
def test_a_footing_in_the_last_layer_has_one_settlement(embedment):
    found = values(calculate(example("settlement", embedment=embedment)))
    assert found["settlement_guideline"] == pytest.approx(found["settlement_exact"]) == found["settlement_modified"]


@pytest.mark.parametrize(("slip", "expected"), [(0.99, [35.3, 76.9, 98.1]), (0, [36.0, 76.6, 97.0])])
def test_shares_of_the_load(slip, expected):
    case = study.slab(slip=slip)
    assert 100 * spread.share_within(case, case["l_s"] * np.arange(1, 4)) == pytest.approx(expected, abs=0.06)


def test_the_rings_carry_what_the_base_does():
    found = values(calculate(example("load-spread", ring_width="0.4")))
    force = np.diff(np.pi * np.array([0, *found["ring_radius"]]) ** 2) @ found["ring_pressure"]
    assert force == pytest.approx(227_500 * found["reaction_share"][2])


def test_no_point_beats_the_critical_strains():
    points = [
        {"x": f"{x} mm", "z": z, "side": side}
        for z, side in (("150 mm", "above"), ("450 mm", "below"))
        for x in range(0, 300, 5)
    ]
    found = values(calculate(example("layered", points=points)))
    assert found["tensile_strain"] == pytest.approx(max(found["strain_yy"][:60]), rel=1e-4)
    assert found["compressive_strain"] == pytest.approx(-min(found["strain_zz"][60:]), rel=1e-4)


@pytest.mark.parametrize(
    ("layers", "message"),
    [
        ([{}, {}], "layers.1.thickness: is missing"),
        ([{"thickness": "1 m"}], "layers.1.thickness: would not be used"),
        ([{"thickness": "1 m", "slip": 1, "interface_stiffness": "1 MPa/mm"}, {}], "layers.1.interface_stiffness"),
        ([{"thickness": "1 m"}] * 20 + [{}], "limit of 20"),
    ],
)
def test_faulty_stacks(layers, message):
    with pytest.raises(CaseError, match=message):
        calculate(example("layered", layers=[layer | {"modulus": "90 MPa", "poisson": 0.3} for layer in layers]))
