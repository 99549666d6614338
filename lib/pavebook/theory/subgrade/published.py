"""Worked examples of the moduli, recomputed. The committee's table prints no number for them."""

from ...core.formula import with_definitions
from ...core.published import Published
from .. import sources
from . import formulas

__all__ = ["ALL", "subgrade_reaction"]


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


ALL = (subgrade_reaction,)
