"""The knock-off paper's model and full-scale abutment, in kN and m, and its numbers recomputed."""

from math import radians
from typing import Any

import numpy as np

from ...core.formula import with_definitions
from ...core.published import Published, Verdict
from ...core.units import factor
from ..sources import KNOCK_OFF_PAPER
from . import formulas as f

__all__ = ["ALL", "knock_off", "knock_off_design", "knock_off_tests"]

KGF_PER_CM2, KGF_PER_CM3 = 98.0665, 9806.65

_STONE = {"gamma": 2.1 * 9.80665, "phi": radians(40), "c": 0.1 * KGF_PER_CM2, "W": 10.0}
ASPHALT = {"slow": 2000 * KGF_PER_CM2, "fast": 4700 * KGF_PER_CM2}
MODEL = _STONE | {"t": 0.07, "H": 0.18, "h_F": 0.15}
FULL_SCALE = _STONE | {"t": 0.15, "H": 0.35, "h_F": 0.3, "k_r": 0.025 * KGF_PER_CM3, "H_r": 0.18, "E": ASPHALT["slow"]}
SETTING = (f.BENDING_STIFFNESS, f.STONE_RESISTANCE, f.PAVEMENT_ARM, f.STONE_ARM)


def knock_off(**changes: Any) -> dict[str, Any]:
    """The full-scale abutment, worked forward."""
    forward = [*SETTING, f.SCALED_SPRING, f.BUCKLING_LOAD, f.BUCKLING_LENGTH, f.REACTION, f.TOTAL_REACTION]
    return with_definitions(FULL_SCALE | changes, forward)


def knock_off_tests() -> list[Published]:
    table, found = KNOCK_OFF_PAPER.at("table 2"), []
    inferred = "7 cm of asphalt and a push 15 cm up are inferred"
    rows: tuple[tuple[str, float, str, str, str, Verdict], ...] = (
        ("slow", 9500, "6400", "133", "1.78", "not reproducible"),
        ("fast", 19_300, "13200", "142", "3.21", "not reproducible"),
    )
    for speed, reaction, load, length, spring, verdict in rows:
        known = MODEL | {"E": ASPHALT[speed], "F": reaction * factor("kgf/m", "kN/m")}
        v = with_definitions(known, [*SETTING, f.PAVEMENT_SHARE, f.BUCKLING_LENGTH, f.SPRING_FROM_LOAD])
        share, modulus = v["P"] * factor("kN/m", "kgf/m"), v["k"] * factor("kN/m^3", "kgf/cm^3")
        strip = "the value is for a strip 1 m wide, in kgf/cm²"
        found += [
            Published(table, f"Pavement's force, {speed}", load, share, "kgf/m", "inferred input", inferred, 50),
            Published(table, f"Buckling length, {speed}", length, 100 * v["l"], "cm", "inferred input", inferred),
            Published(table, f"Spring as labelled, {speed}", spring, modulus, "kgf/cm^3", "misprint", strip),
            Published(
                table,
                f"Spring of a 1 m strip, {speed}",
                spring,
                100 * modulus,
                "kgf/cm^2",
                verdict,
                "the lever arms are inferred, and the gap is about 1% or less",
            ),
        ]
    return found


def knock_off_design() -> list[Published]:
    section, table = KNOCK_OFF_PAPER.at("section 3"), KNOCK_OFF_PAPER.at("table 3")
    found = [
        Published(section, "Mean spring of a 1 m strip", "2.50", float(np.mean([1.78, 3.21])), "kgf/cm^2"),
        Published(section, "Spring times thickness", "45.0", 2.50 * 18, "kgf/cm"),
        Published(section, "Spring at full scale", "1.29", f.SCALED_SPRING.evaluate(k_r=2.5, H_r=18, H=35), "kgf/cm^2"),
    ]
    for speed, printed, by_elements in (("slow", "270", 200), ("fast", "390", 350)):
        total = knock_off(E=ASPHALT[speed])["R"] * factor("kN", "tf")
        note = f"the lever arms are in a lost figure; finite elements gave {by_elements}"
        found.append(Published(table, f"Total reaction, {speed}", printed, total, "tf", "not reproducible", note))
    return found


ALL = (
    knock_off_tests,
    knock_off_design,
)
