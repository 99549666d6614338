"""Sections 3.3 and 3.4 of Tsubokawa (2022), recomputed. Hirai's paper gives its results only as figures."""

from scipy.optimize import brentq, minimize_scalar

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
            pinned="648.51",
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

    zero, lowest = brentq(stress, 0.3, 2), minimize_scalar(stress, bounds=(1, 4)).x
    return [
        Published(section, "Distance to zero moment, in radii", "1", zero, pinned="1.002"),
        Published(section, "Distance to most negative moment, in radii", "2", lowest, pinned="2.026"),
    ]


def shares() -> list[Published]:
    case, wide, section = study.slab(), study.slab(a=study.slab()["l_s"]), NOTE.at("section 3.4")
    note = "the paper says 'about'; taken as within 2 points"
    rows = (
        ("Load within radius 1, by rings", case, 1, "36", "35.38"),
        ("Load within radius 2, by rings", case, 2, "77", "77.03"),
        ("Load within radius 3, by rings", case, 3, "97", "98.33"),
        ("The same for radius 1 and a load as wide", wide, 1, "30", "29.28"),
    )
    return [
        Published(section, what, text, 100 * spread.share_by_rings(slab, n), "%", note=note, within=2, pinned=pin)
        for what, slab, n, text, pin in rows
    ]


def pressure_series() -> list[Published]:
    """The bracket of eq. 3.4.1, as it is declared and by layered theory."""
    # A very soft base with no friction makes the slab the thin plate that the series is for.
    thin = {"E_s": 1e-4, "slip": 1}
    case, place = study.slab(**thin, a=study.slab(**thin)["l_s"] / 2), NOTE.at("eq. 3.4.1")
    point, what = formulas.POINT_PRESSURE.evaluate(case), "The bracket at a contact radius of half the radius"
    note = "the paper prints the series 1 − 0.552x + 0.126x², which is 0.7555 at x = 1/2"
    return [
        Published(place, f"{what}, by the formula", "0.7555", formulas.BASE_PRESSURE.evaluate(case) / point, note=note),
        Published(
            place,
            f"{what}, by layered theory",
            "0.7555",
            float(spread.base_pressure(case, 0)) / point,
            note="the series stops at its third term; taken as within 0.001",
            within=0.001,
            pinned="0.7549",
        ),
    ]


ALL = (radii, landmarks, shares, pressure_series)
UNCHECKED = (
    "Hirai gives results only as figures, which were not available. Eqs. 1 to 10 are derived or tested in lesson "
    "10 and compared with layered theory, after repairs to the scanned text of eqs. 3, 5, 7 and 8.",
    "The slip ratio of the program GAMES could not be confirmed, so section 3.4 is compared using pavebook's own "
    "definition.",
)
