"""The equivalent thickness in plain arithmetic, in cm."""

from math import ceil

LEAST = {"N1": (4, 3), "N2": (4, 3), "N3": (5, 5), "N4": (5, 5), "N5": (10, 5), "N6": (15, 10), "N7": (20, 15)}
WHEELS = {"N1": 1500, "N2": 7000, "N3": 3e4, "N4": 1.5e5, "N5": 1e6, "N6": 7e6, "N7": 35e6}


def ta(scale=1.03, name="N5", wheels=1.7e6, percent=75, base="base", tests=False):
    layers = [(4.2, 1, "surface"), (6.3, 1, "binder"), (13, 0.55, base), (21, 0.25, "subbase")]
    case = {
        "kind": "ta",
        "reliability": f"{percent} %",
        "layers": [{"thickness": f"{h * scale!r} cm", "coefficient": a, "role": role} for h, a, role in layers],
    }
    # The tests have a mean of 7 and a deviation of 1.2, which leaves 5.8 and so the step of 4.
    case |= {"cbr_tests": [{"cbr": cbr} for cbr in (5.8, 7, 8.2)]} if tests else {"design_cbr": 6}
    case |= {key: value for key, value in (("traffic_class", name), ("design_wheels", wheels)) if value}
    needed = {50: 3.07, 75: 3.43, 90: 3.84}[percent] * (wheels or WHEELS[name]) ** 0.16 / (4 if tests else 6) ** 0.3
    checks = {"target_ta": (ceil(needed), round(scale * sum(h * a for h, a, _ in layers), 9))}
    if name:
        checks["least_surface_thickness"] = LEAST[name][base != "base"], scale * 10.5
    return case, checks


CASES = {
    ta: [
        {}, {"name": None}, {"percent": 50}, {"percent": 90}, {"tests": True},
        {"scale": (20 - 3e-10) / 22.9},  # short of its target of 20 cm by rounding alone
        *({"name": name, "wheels": None, "base": base} for name in LEAST for base in ("base", "bituminous-base")),
    ]
}  # fmt: skip
DIALS = {ta: {"target_ta": ("scale", -1), "least_surface_thickness": ("scale", -1)}}
WORSE = {"ta": ({}, "design_wheels", "layers.1.thickness layers.3.coefficient layers.4.thickness")}
