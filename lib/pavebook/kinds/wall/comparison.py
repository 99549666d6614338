"""The least base by each way of judging the ground, side by side."""

import math
from typing import NamedTuple

import numpy as np

from ...core.numbers import toward
from ...core.record import Record
from ...core.units import factor
from ...display.markdown import columns
from . import stability
from .stability import LEAST_WIDTH, Wall


class Method(NamedTuple):
    """A way of judging the ground: the wall as it sees it, and the check that it leaves out."""

    key: str  # ends the name of its result
    title: str
    wall: Wall
    without: str = ""


def ways_of_judging(wall: Wall) -> list[Method]:
    v, found = wall.given, []
    if "q_p" in v:
        found.append(Method("one_plate", "One plate", wall.changed(q_a=v["q_p"] / v["F_b"]), "bearing"))
    found.append(Method("measured_strength", "Measured strength", wall))
    if "phi_k" in v:
        found.append(Method("soil_class", "Soil class", wall.changed(phi=v["phi_k"], c=v.get("c_k", 0.0))))
    return found


def methods(wall: Wall) -> dict[str, tuple[Wall, str]]:
    """Each method's wall and the check that it leaves out, by title."""
    return {method.title: (method.wall, method.without) for method in ways_of_judging(wall)}


def compare_methods(record: Record, wall: Wall) -> None:
    rows, governing = [], []
    for key, title, seen, without in ways_of_judging(wall):
        least = seen.least_width(without)
        governing.append(least[1] if least else "None passes")
        if not least:
            rows.append([math.nan] * 5)
            continue
        states = seen.states(least[0])
        worst = max(states, key=lambda state: float(stability.utilisations(state)["bearing"]))
        peak = max(state["q_max"] for state in states)
        rows.append([_rounded_up(record, least[0]), peak, seen.given.get("q_a", math.nan), worst["V"], worst["Q_a"]])
        if seen is not wall:
            record.result(f"least_base_width_{key}", LEAST_WIDTH, least[0], f"Least base width, by {title.lower()}")
        if without and worst["V"] > worst["Q_a"]:
            record.warnings.append("The one-plate method would accept a base that fails in bearing capacity.")
    headings = (("$B$", "m"), ("$q_{\\mathrm{max}}$", "kPa"), ("Limit", "kPa"), ("$V_b$", "kN/m"), ("$Q_a$", "kN/m"))
    numbers = {name: (cells, unit) for (name, unit), cells in zip(headings, np.array(rows).T, strict=True)}
    record.section(
        "Ways of judging the ground, compared",
        "Each row is the least base by one method. The one-plate method holds the peak pressure to the plate's "
        "ultimate pressure over $F_b$ and makes no check of bearing capacity; its $Q_a$ is shown for the measured "
        "strength. The soil-class method uses a tabulated strength.",
        columns(record, {"Method": list(methods(wall)), "Governed by": governing} | numbers),
    )


def _rounded_up(record: Record, width: float) -> float:
    number, unit = record.shown(width, "m")
    return toward(number, "up") * factor(unit, "m")
