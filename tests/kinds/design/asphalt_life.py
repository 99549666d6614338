"""`asphalt-life`, worked by the second layered solution. Nothing here imports pavebook."""

from functools import cache
from math import pi, sqrt

from kinds.references import Burmister, highest

PSI = 4.4482216152605 / 25.4**2  # MPa
THICKNESS, POISSON = (45, 115, 260), (0.33, 0.36, 0.38, 0.43)
MODULI = (2600, 3400, 210, 65)
YEAR = ((0.35, (900, 1500, 230, 75)), (0.45, MODULI), (0.2, (8000, 7000, 130, 38)))
LOAD, PRESSURE, SPACING = 21_500, 0.62, 330


@cache
def strains(moduli, at_peak):
    """Under the second layer and on the last, along the line through the duals, which is a principal one."""
    ground = Burmister(THICKNESS, moduli, POISSON, sqrt(LOAD / (pi * PRESSURE)))

    def greatest(layer, top, way, sign):
        def strain(s):
            return sign * PRESSURE * sum(ground.strains(layer, ground.tops[top], r)[way] for r in (s, s - SPACING))

        return highest(strain, -50, SPACING / 2) if at_peak else max(strain(0), strain(SPACING / 2))

    return max(greatest(1, 2, way, 1) for way in (0, 1)), greatest(3, 3, 2, -1)


def lives(moduli, reliability):
    tension, compression = strains(moduli, reliability is None)
    if reliability is None:
        return 0.0796 * tension**-3.291 * (moduli[1] / PSI) ** -0.854, 1.365e-9 * compression**-4.477
    cracks, ruts = {80: (1.6064e-4, 4.1656e-8), 90: (0.5161e-4, 1.41e-8)}[reliability]
    mix = 10 ** (4.84 * (10.8 / (4.2 + 10.8) - 0.69))
    return cracks * mix * tension**-3.89 * moduli[1] ** -0.854, ruts * compression**-4.5337


def asphalt_life(axles=2.3e6, reliability=None, seasons=False, given=True):
    layers = [{"modulus": f"{e} MPa", "poisson": nu} for e, nu in zip(MODULI, POISSON, strict=True)]
    tyre = {"load": f"{LOAD} N", "tyre_pressure": f"{PRESSURE} MPa"}
    case = {
        "kind": "asphalt-life",
        "criteria": "irc-37" if reliability else "asphalt-institute",
        "design_axles": axles,
        "bound_layers": 2,
        "layers": [layer | {"thickness": f"{h} mm"} for layer, h in zip(layers, THICKNESS, strict=False)] + layers[-1:],
        "wheels": [tyre, tyre | {"x": f"{0.8 * SPACING} mm", "y": f"{0.6 * SPACING} mm"}],  # so that shear counts
    }
    if reliability:
        case |= {"reliability": f"{reliability} %", "air_voids": "4.2 %", "binder_volume": "10.8 %"}
    if seasons:
        case["seasons"] = [{"share": share, "moduli": [f"{e} MPa" for e in moduli]} for share, moduli in YEAR]
    if not given:
        del case["layers"][1]["thickness"]
        return case, {}
    year = YEAR if seasons else ((1, MODULI),)
    return case, {
        name: (sum(share * axles / lives(moduli, reliability)[way] for share, moduli in year), 1)
        for way, name in enumerate(("fatigue_damage", "rutting_damage"))
    }


CASES = {
    asphalt_life: [{}, {"seasons": True}, {"reliability": 80}, {"reliability": 90, "seasons": True}, {"given": False}]
}
DIALS = {asphalt_life: {"fatigue_damage": ("axles", 1), "rutting_damage": ("axles", 1)}}
TOLERANCE = {asphalt_life: 2e-4}
WORSE = {"asphalt-life": ({}, "design_axles wheels.1.load", "layers.1.thickness layers.2.thickness")}
