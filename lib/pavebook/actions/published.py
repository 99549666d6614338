"""Published values for ground springs, axle trains and the sky's radiation, recomputed.

The committee's table prints no number for these rows, so they come from worked examples elsewhere.
"""

from ..core.formula import with_definitions
from ..core.published import Published, Verdict
from ..solvers import influence
from ..solvers.influence import Train
from . import formulas, sources


def subgrade_reaction() -> list[Published]:
    found, wall = [], sources.WALL_EXAMPLE.at("section 2.8.3")
    chain = (formulas.PLATE_MODULUS, formulas.LOADED_WIDTH, formulas.VERTICAL_MODULUS)
    ground = formulas.CONSTANTS | {"E_0": 19_600, "B_f": 3, "L_f": 20}
    for situation, factor, plate, footing in (
        ("normal", 1, "65333.333", "5703.862"),
        ("earthquake", 2, "130666.667", "11407.725"),
    ):
        case = with_definitions(ground | {"alpha_0": factor}, chain)
        found += [
            Published(wall, f"Modulus under the plate, {situation}", plate, case["k_0"], "kN/m^3"),
            Published(wall, f"Modulus under a 3 m × 20 m footing, {situation}", footing, case["k_V"], "kN/m^3"),
        ]
    pile = formulas.CONSTANTS | {"E_0": 5600, "alpha_0": 1, "D": 1, "EI": 2e8 * 0.00488}
    ours = with_definitions(pile, (formulas.PLATE_MODULUS, formulas.HORIZONTAL_MODULUS))["k_H"]
    place = sources.PILE_RULE.at("tables 3.3.7 and 3.3.8")
    return [*found, Published(place, "Modulus beside a 1 m pile", "3965", ours, "kN/m^3")]


def truck_moments() -> list[Published]:
    truck, place = Train.of([8, 32], [14]), sources.REHABILITATION.at("table 6.7")
    printed = {20: "147.92", 24: "187.27", 26: "207.02", 28: "226.8", 30: "246.61", 40: "345.96", 50: "445.57"}
    found = []
    for span, text in printed.items():
        verdict: Verdict = "not reproducible" if span <= 26 else "inferred input"
        note = (
            "the table keeps both axles on the span, but the heavy one alone at midspan gives more"
            if span <= 26
            else "the H-20 truck is taken as 8 and 32 kip, 14 ft apart"
        )
        ours = influence.greatest_moment(span, truck).value
        found.append(Published(place, f"H-20 moment, {span} ft span", text, ours, "kip*ft", verdict, note))
    return found


def truck_shears() -> list[Published]:
    truck, place = Train.of([8, 32, 32], [14, 14]), sources.REHABILITATION.at("page 167")
    note = "the HS-20 truck is taken as 8, 32 and 32 kip, 14 ft apart, with a lane load of 0.64 kip/ft"
    return [
        Published(
            place,
            f"HS-20 and lane shear, {span} ft span",
            text,
            influence.greatest_reaction(span, truck).value + formulas.LANE_SHEAR.evaluate(w_l=0.64, L=span, x=0),
            "kip",
            "inferred input",
            note,
        )
        for span, text in {70: "84.8", 100: "97.28", 150: "115.52", 190: "129.26"}.items()
    ]


def sky() -> list[Published]:
    case = formulas.CONSTANTS | {"T_d": 283, "T_a": 293, "N": 0, "eps": 1}
    case = with_definitions(case, (formulas.SKY_EMISSIVITY, formulas.SKY_FLUX))
    place, note = sources.CLARK_ALLEN.at("the example"), "the example rounds the logarithm to 0.036 first"
    return [
        Published(place, "Emissivity of a clear sky", "0.815", case["eps_a"], note=note, within=0.001),
        Published(
            place,
            "Radiation from it",
            "340.6",
            case["q_a"],
            "W/m^2",
            note=f"{note}, and carries 0.815 forward",
            within=0.42,
        ),
    ]


ALL = (subgrade_reaction, truck_moments, truck_shears, sky)
UNCHECKED = (
    "The committee's estimates of $c$ and $\\phi$, its onset speeds and vortex amplitudes, and its thin-cushion "
    "factor are fitted to tests that it does not give. They are used as printed.",
    "The scanned copy of the committee's heat equation has a minus sign that would make heat flow uphill. It is "
    "left out, and the solver is compared with the exact periodic solution.",
)
