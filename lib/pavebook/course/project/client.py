"""The client's requirements, as the keys of cases. The brief prints them, and the reference solution runs them."""

from typing import Any

from .site import AXLES, HEAVIEST_SINGLE, POISSON, SURVEY, Site

Case = dict[str, Any]

DESIGN_SHARE = 0.5  # of the back-calculated modulus
FIRST_NUMBER, FIRST_SLAB = 5, 250  # the pavements for which the traffic is first counted; the slab is in mm
TRIAL = (150, 250)  # mm of base and of subbase
GRANULAR = (150, 300)  # mm; the least and the greatest of either
UNDER_SLAB = 150  # mm of subbase
STEP = 10  # mm, of asphalt and of concrete
LONGEST_SLAB = 5  # m
DOWELS = (25, 28, 32, 36, 40)  # mm
BAR_STEP = 50  # mm, of the spacing and the length of tie bars
PRICES = {"base": 60, "subbase": 40, "excavation": 20, "joints": 8}  # a cubic metre, but joints a square metre

LIFE, TERMINAL = "20 years", 2.5
ASPHALT_COEFFICIENT = 0.44
BASE: Case = {"coefficient": 0.14, "drainage": 1.0, "modulus": "205 MPa"}
SUBBASE: Case = {"coefficient": 0.11, "drainage": 0.9, "modulus": "105 MPa"}
FLEXIBLE: Case = {"standard_deviation": 0.45, "initial_serviceability": 4.2}
TYRE: Case = {"load": "20 kN", "tyre_pressure": "0.56 MPa"}
DUALS = "310 mm"
RIGID: Case = {
    "standard_deviation": 0.35,
    "initial_serviceability": 4.5,
    "modulus": "30000 MPa",
    "load_transfer_coefficient": 3.2,
    "drainage": 1.0,
}
TRACK = "1800 mm"
JOINTS: Case = {
    "unit_weight": "24 kN/m^3",
    "friction": 1.5,
    "allowable_friction_stress": "0.3 MPa",
    "thermal_expansion": "1e-5 /degC",
    "shrinkage": 0.0001,
    "base": "granular",
    "opening_limit": "2 mm",
    "free_edge_distance": "3.6 m",
    "allowable_steel_stress": "186 MPa",
    "tie_diameter": "12 mm",
    "bond_stress": "2.4 MPa",
    "poisson": 0.15,
    "compressive_strength": "30 MPa",
    "joint_width": "6 mm",
    "dowel_spacing": "300 mm",
    "dowel_count": 12,
    "dowel_support": "400 N/mm^3",
    "steel_modulus": "200 GPa",
    "dowel_reach": 1.0,
}


def mm(size: float) -> str:
    return f"{size:g} mm"


def traffic(site: Site, concrete: bool) -> Case:
    pavement = {"thickness": mm(FIRST_SLAB)} if concrete else {"structural_number": FIRST_NUMBER}
    return {
        "kind": "esal",
        "title": f"Design traffic on {'concrete' if concrete else 'asphalt'}",
        "axle_table": AXLES,
        "growth_rate": f"{site.growth:g} %",
        "design_life": LIFE,
        "direction_share": f"{site.direction:g} %",
        "lane_share": "100 %",
        "method": "aashto-rigid" if concrete else "aashto-flexible",
        **pavement,
        "terminal_serviceability": TERMINAL,
    }


def survey(site: Site) -> Case:
    sizes: list[Case] = [{"thickness": mm(site.old_asphalt)}, {"thickness": mm(site.old_base)}, {}]
    layers = [size | {"poisson": ratio} for size, ratio in zip(sizes, POISSON, strict=True)]
    return {"kind": "fwd-survey", "title": "Survey of the existing road", "file": SURVEY, "layers": layers}


def _guide(site: Site, axles: float | str) -> Case:
    return {"design_axles": axles, "reliability": f"{site.reliability:g} %", "terminal_serviceability": TERMINAL}


def flexible(site: Site, axles: float | str, modulus: float, asphalt: float, base: float, subbase: float) -> Case:
    return {
        "kind": "aashto-flexible",
        "title": "Asphalt pavement by AASHTO's Guide",
        **_guide(site, axles),
        **FLEXIBLE,
        "subgrade_modulus": f"{modulus:.4g} MPa",
        "layers": [
            {"thickness": mm(asphalt), "coefficient": ASPHALT_COEFFICIENT},
            {"thickness": mm(base)} | BASE,
            {"thickness": mm(subbase)} | SUBBASE,
        ],
    }


def strains(site: Site, axles: float | str, modulus: float, asphalt: float | None, base: float, subbase: float) -> Case:
    """With no `asphalt`, the case finds it."""
    top = {"thickness": mm(asphalt)} if asphalt else {}
    return {
        "kind": "asphalt-life",
        "title": "Asphalt pavement by its strains",
        "criteria": "asphalt-institute",
        "design_axles": axles,
        "layers": [
            top | {"modulus": f"{site.mix_modulus:g} MPa", "poisson": POISSON[0]},
            {"thickness": mm(base), "modulus": BASE["modulus"], "poisson": POISSON[1]},
            {"thickness": mm(subbase), "modulus": SUBBASE["modulus"], "poisson": POISSON[1]},
            {"modulus": f"{modulus:.4g} MPa", "poisson": POISSON[2]},
        ],
        "wheels": [{"y": y} | TYRE for y in ("0 mm", DUALS)],
    }


def rigid(site: Site, axles: float | str, reaction: float, slab: float | None = None) -> Case:
    """`reaction` is in N/mm³, here and below."""
    return {
        "kind": "aashto-rigid",
        "title": "Concrete pavement by AASHTO's Guide",
        **_guide(site, axles),
        **RIGID,
        "subgrade_reaction": f"{1000 * reaction:.4g} MPa/m",
        "flexural_strength": f"{site.flexural_strength:g} MPa",
        **({"thickness": mm(slab)} if slab else {}),
    }


def joints(site: Site, reaction: float, slab: float, **provided: str) -> Case:
    return {
        "kind": "joints",
        "title": "Joints of the concrete pavement",
        "thickness": mm(slab),
        **provided,
        "temperature_drop": f"{site.temperature_drop:g} degC",
        "modulus": RIGID["modulus"],
        "subgrade_reaction": f"{1000 * reaction:.4g} MPa/m",
        **JOINTS,
        "wheels": [{"y": y, "load": f"{HEAVIEST_SINGLE / 2:g} kN"} for y in ("0 mm", TRACK)],
    }


def asphalt_cost(site: Site, asphalt: float, base: float, subbase: float) -> float:
    """Of a square metre. The road keeps its level, so the whole depth is dug out."""
    laid = asphalt * site.asphalt_price + base * PRICES["base"] + subbase * PRICES["subbase"]
    return (laid + (asphalt + base + subbase) * PRICES["excavation"]) / 1000


def concrete_cost(site: Site, slab: float) -> float:
    laid = slab * site.concrete_price + UNDER_SLAB * PRICES["subbase"]
    return (laid + (slab + UNDER_SLAB) * PRICES["excavation"]) / 1000 + PRICES["joints"]
