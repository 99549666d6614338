"""PCA's method worked a second time, in kip and inches, one axle at a time."""

from math import log10

from kinds.worked import case

INCH, STRENGTH, REACTION, SAFETY = 25.4, 630, 165, 1.15
GROUPS = ((1, 29, 4100), (1, 23, 52_000), (1, 11, 900_000), (2, 54, 17_000), (2, 41, 230_000))
# By dowels and shoulder: the coefficients of the corner pressure for a single axle and a tandem.
CORNER = {
    (True, False): ((-0.3019, 128.85, 1105.8, 3269.1), (1.258, 97.491, 1484.1, -180)),
    (False, False): ((1.571, 46.127, 4372.7, -22886), (1.847, 213.68, -1260.8, 22989)),
    (True, True): ((0.018, 72.99, 323.1, 1620), (0.0345, 146.25, -2385.6, 23848)),
    (False, True): ((0.5874, 65.108, 1130.9, -5245.8), (1.47, 102.2, -1072, 14451)),
}


def moment(m, l, k, shoulder):
    if shoulder:
        fit = (-970.4 + 1202.6 * log10(l) + 53.587 * l, 2005.4 - 1980.9 * log10(l) + 99.008 * l)[m - 1]
        return fit * (0.8742 + 0.01088 * k**0.447)
    single = -1600 + 2525 * log10(l) + 24.42 * l + 0.204 * l**2
    return single if m == 1 else 3029 - 2966.8 * log10(l) + 133.69 * l - 0.0632 * l**2


def damages(h, groups, dowels, shoulder):
    k, fatigue, erosion = REACTION, 0, 0
    l = (4e6 * h**3 / (11.73 * k)) ** 0.25
    edge = 1 if shoulder else 0.892 + h / 85.71 - h**2 / 3000
    joint = 1 if dowels else 1.001 - (0.26363 - k / 3034.5) ** 2 if shoulder else 0.95
    for m, kips, count in groups:
        each = SAFETY * kips / m
        s = 6 * moment(m, l, k, shoulder) / h**2 * each**0.94 * 24**0.06 / 18 * edge * 0.894 / 1.04975 / STRENGTH
        if s > 0.45:
            fatigue += count * (((s - 0.4325) / 4.2577) ** 3.268 if s < 0.55 else 10 ** (12.077 * s - 11.737))
        p = sum(c / l**n for n, c in enumerate(CORNER[dowels, shoulder][m - 1])) * each / 18 * joint
        power = 268.7 * (p if shoulder else 0.896 * p) ** 2 / (h * k**0.73) * (1 - (4 * k / 2000 / h) ** 2)
        if power > 9:
            erosion += (0.94 if shoulder else 0.06) * count * 10 ** (6.777 * (power - 9) ** 0.103 - 14.524)
    return fatigue, erosion


def least_depth(groups, dowels, shoulder):
    """None if no slab will do."""
    thin, thick = 5, 17
    if max(damages(thick, groups, dowels, shoulder)) > 1:
        return None
    for _ in range(50):
        middle = (thin + thick) / 2
        thin, thick = (middle, thick) if max(damages(middle, groups, dowels, shoulder)) > 1 else (thin, middle)
    return thick


def pca(depth=8.6, traffic=1.3, dowels=True, shoulder=False, given=True, overload=1):
    groups = [(m, overload * kips, traffic * count) for m, kips, count in GROUPS]
    fatigue, erosion = damages(depth, groups, dowels, shoulder)
    keys = case(
        "pca",
        thickness=(depth if given else None, "in"),
        subgrade_reaction=(REACTION, "pci"),
        flexural_strength=(STRENGTH, "psi"),
        dowels=dowels,
        concrete_shoulder=shoulder,
        load_safety_factor=SAFETY,
        axles=[{"type": ("single", "tandem")[m - 1], "load": f"{kips} kip", "count": n} for m, kips, n in groups],
    )
    checks = {"fatigue_damage": (fatigue, 1), "erosion_damage": (erosion, 1)}
    if least := least_depth(groups, dowels, shoulder):
        checks["required_thickness"] = least * INCH, depth * INCH
    return keys, checks if given else {}


CASES = {
    pca: [
        {}, {"depth": 9.7}, {"dowels": False}, {"shoulder": True, "depth": 7.4}, {"dowels": False, "shoulder": True},
        {"given": False}, {"overload": 3.5, "depth": 15},  # too heavy for any slab
    ]
}  # fmt: skip
DIALS = {pca: {"fatigue_damage": ("traffic", 1), "erosion_damage": ("traffic", 1), "required_thickness": ("depth", -1)}}
TOLERANCE = {pca: 1e-7}
WORSE = {"pca": ({}, "axles.1.load axles.8.load axles.8.count", "thickness flexural_strength subgrade_reaction")}
