"""Sections 3.3 and 3.4 of Tsubokawa (2022), recomputed. Hirai's paper gives its results only as figures."""

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar
from scipy.special import j1

from ...core.published import Published
from ..sources import NOTE
from . import formulas, spread, study

__all__ = ["ALL", "landmarks", "pressure_series", "radii", "shares"]


def radii() -> list[Published]:
    found, section = [case["l_s"] for case in study.variations().values()], NOTE.at("section 3.3")
    asphalt = {1000: "206", 2000: "259", 5000: "351", 10_000: "443"}
    return [
        Published(
            section,
            "Least radius in table 3.3.1",
            "648",
            min(found),
            "mm",
            "not reproducible",
            "648.51 rounds to 649; the paper seems to have cut it",
        ),
        Published(section, "Greatest radius in table 3.3.1", "1309", max(found), "mm"),
        *(
            Published(
                NOTE.at("table 3.4.1"),
                f"Radius for asphalt of {e} MPa",
                text,
                study.slab(E=e, h=250, nu=0.35)["l_s"],
                "mm",
            )
            for e, text in asphalt.items()
        ),
    ]


def landmarks() -> list[Published]:
    case, section = study.slab(), NOTE.at("section 3.3")

    def stress(multiple: float) -> float:
        return float(spread.response(case, multiple * case["l_s"]).stress[0])

    return [
        Published(section, "Distance to zero moment, in radii", "1", brentq(stress, 0.3, 2)),
        Published(section, "Distance to most negative moment, in radii", "2", minimize_scalar(stress, bounds=(1, 4)).x),
    ]


def shares() -> list[Published]:
    case, wide, section = study.slab(), study.slab(a=study.slab()["l_s"]), NOTE.at("section 3.4")
    note = "the paper says 'about'; taken as within 2 points"
    return [
        *(
            Published(
                section,
                f"Load within radius {n}, by rings",
                text,
                100 * spread.share_by_rings(case, n),
                "%",
                note=note,
                within=2,
            )
            for n, text in enumerate(("36", "77", "97"), 1)
        ),
        Published(
            section,
            "The same for radius 1 and a load as wide",
            "30",
            100 * spread.share_by_rings(wide, 1),
            "%",
            note=note,
            within=2,
        ),
    ]


def pressure_series() -> list[Published]:
    """The constants of eq. 3.4.1, against the integral for a thin plate on a half-space."""

    def bracket(size: float) -> float:
        edges = np.arange(0, 400 / size, 10 / size)
        parts = (quad(lambda t: 2 * j1(t * size) / size / (1 + t**3), low, low + 10 / size)[0] for low in edges)
        return float(sum(parts) * 3 * np.sqrt(3) / (2 * np.pi))

    scale, place = formulas.POINT_PRESSURE.evaluate(study.slab()), NOTE.at("eq. 3.4.1")
    printed = formulas.BASE_PRESSURE.evaluate(study.slab(), a_s=0.5) / scale
    return [
        Published(
            place,
            "The bracket at a = half the radius, against the integral",
            f"{printed:.4f}",
            bracket(0.5),
            note="a series; taken as within 0.001",
            within=0.001,
        )
    ]


ALL = (radii, landmarks, shares, pressure_series)
UNCHECKED = (
    "Hirai gives results only as figures, which were not available. Eqs. 1 to 10 are derived or tested in lesson "
    "10 and compared with layered theory, after repairs to the scanned text of eqs. 3, 5, 7 and 8.",
    "The slip ratio of the program GAMES could not be confirmed, so section 3.4 is compared using pavebook's own "
    "definition.",
)
