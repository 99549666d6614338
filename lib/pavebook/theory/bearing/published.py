"""The numbers of the two-size plate paper, recomputed."""

import math

from ...core.published import Published
from ..sources import PLATE_PAPER
from . import plates

__all__ = ["ALL", "plate_test"]


def plate_test() -> list[Published]:
    line, table = plates.fit([0.3, 0.4], [780, 820], 14.87), PLATE_PAPER.at("table 1")
    (cohesion, phi), (_, by_hansen) = (plates.Reading(theory).strength(*line) for theory in ("exact", "hansen"))
    chart = "the paper reads its factors off a chart that is not available"
    return [
        Published(PLATE_PAPER.at("section 3"), "Constant of the size factor", "2.1544", 10 ** (1 / 3)),
        Published(PLATE_PAPER.at("eq. 1"), "Constant of the cohesion term", "2.8", 1.3 * 10 ** (1 / 3)),
        Published(
            PLATE_PAPER.at("eq. 4"),
            "Constant of the cohesion term",
            "1.2",
            1.3 * 10 ** (1 / 3),
            "",
            "misprint",
            "eq. 2 requires 2.8",
        ),
        Published(table, "Friction angle, exact factors", "41.0", math.degrees(phi), "deg", "not reproducible", chart),
        Published(table, "Cohesion, exact factors", "3.9", cohesion, "kPa", "not reproducible", chart),
        Published(
            table,
            "Friction angle, Hansen's factor",
            "41.0",
            math.degrees(by_hansen),
            "deg",
            "inferred input",
            "Hansen's formula stands in for the chart",
        ),
        Published(
            table,
            "Cohesion, Hansen's factor",
            "3.9",
            plates.Reading("hansen").strength(*line)[0],
            "kPa",
            "not reproducible",
            chart,
        ),
        Published(PLATE_PAPER.at("section 4"), "Pressure limit from one plate", "260", 780 / 3, "kPa"),
    ]


UNCHECKED = (
    "The road bridge specification and its charts were not available. Its embedment factor, its size factor for "
    "overburden and its clipping of the size factors are unconfirmed. Hansen's, Meyerhof's and Vesić's formulas "
    "are not checked against their originals.",
)


ALL = (plate_test,)
