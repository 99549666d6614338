"""Reads a unit as an engineer spells it. A unit is taken to the letter if that gives the dimension wanted."""

import math
import re
from contextlib import suppress
from functools import lru_cache
from itertools import product
from typing import Any

import pint

from .errors import QuantityError
from .units import dimension, factor, registry, unit_text

Factors = list[tuple[str, int]]  # names and their powers

_MOST_FACTORS = 6  # for a second reading, which tries every combination
_FACTOR = re.compile(r"[ *]*(?P<name>°?[^\W\d]+|[°%‰])(?:\^?(?P<power>-?[1-9])(?![\d.]))?[ *]*")
_SPELLINGS = {
    "pci": "(lbf/in^3)", "pcf": "(lbf/ft^3)", "psf": "(lbf/ft^2)", "kci": "(kip/in^3)", "kcf": "(kip/ft^3)",
    "ksf": "(kip/ft^2)", "tsf": "(force_short_ton/ft^2)", "plf": "(lbf/ft)", "klf": "(kip/ft)", "Msi": "Mpsi",
    "kmph": "kph",  # not a thousand mph
    "kips": "kip", "tonf": "tf", "kp": "kgf", "kgw": "kgf", "kg重": "kgf", "t重": "tf", "mil": "thou", "mils": "thou",
    "°": "deg", "Grad": "deg", "%": "percent", "‰": "permille",
    "°C": "delta_degC", "degC": "delta_degC", "°F": "delta_degF", "degF": "delta_degF", "°K": "K",
    "年": "year", "年間": "year", "日": "day", "時間": "hour", "時": "hour", "分": "minute", "秒": "s",
    "メートル": "m", "センチ": "cm", "ミリ": "mm", "トン": "t",
}  # fmt: skip
# Units that mean one thing in any capitals. MN, Mg and T are not among them: mN, mg and t are others.
_ANY_CASE = (
    "N kN Pa kPa MPa GPa bar mm cm m km um in ft yd psi ksi pci psf ksf tsf plf klf kgf tf tonf lbf kip kg Hz s h K W "
    "kW J kJ kcal Btu deg rad mph kph kmph fps ppm mil mils"
)
_WORDS = (
    "inch inche foot feet yard meter metre millimeter millimetre centimeter centimetre micron kip newton kilonewton "
    "pascal kilopascal megapascal kilogram tonne degree radian kelvin sec second minute hr hour day month yr year "
    "knot hertz percent microstrain"
)
# Tried only when the unit as typed has the wrong dimension.
_SECOND_READINGS: dict[str, tuple[str, ...]] = {
    **{name.lower(): (name,) for name in _ANY_CASE.split()},
    **{word + plural: (word + plural,) for word in _WORDS.split() for plural in ("", "s")},
    **dict.fromkeys(("lb", "lbs", "pound", "pounds"), ("lbf", "lb")),
    **dict.fromkeys(("μ", "ue", "μe"), ("microstrain",)),
    "pcf": ("pcf", "(lb/ft^3)"), "kcf": ("kcf", "(klb/ft^3)"), "lbm": ("lb",), "psig": ("psi",), "kmh": ("kph",),
    "c": ("°C",), "f": ("°F",), "度": ("deg", "°C"), "rads": ("rad",), "y": ("year",), "gal": ("Gal",),
    "pct": ("percent",), "sf": ("(ft^2)",), "cf": ("(ft^3)",), "knm": ("(kN*m)",), "kgm": ("(kg*m)",),
    "mk": ("(m*K)",), "mc": ("(m*K)",), "kgk": ("(kg*K)",), "kgc": ("(kg*K)",), "gk": ("(g*K)",),
    "mh": ("(m*h)",), "mhk": ("(m*h*K)",), "hk": ("(h*K)",),
}  # fmt: skip
# Each is read to the letter, but is far more often a slip for the unit beside it.
SLIPS = {"mPa": "MPa", "Mm": "mm", "mN": "MN", "mpsi": "Mpsi", "mt": "t", "Mt": "t", "grad": "deg"}
_AMBIGUOUS = {"ton", "tons"}
# Pint has other pure numbers, such as B for 8 bits and oct for an octave, which no engineer means.
_PURE = re.compile(r"percent|permille|ppm|\w*strains?|.?ε|pi|π|counts?")

# A moment or a stiffness as it is often typed, with no sign between its force and its length: kNm, Nmm², ftlb.
_FORCES, _LENGTHS = "[kKM]?N|kgf|tf|tonf|kips?|lb[fs]?", "[mc]?m|ft|in"
_RUN_TOGETHER = re.compile(rf"\b(?:({_FORCES})({_LENGTHS})|(ft|in)({_FORCES})|(kn)(m))(?![A-Za-z])")
# Pint takes these for points on a scale, where a difference is meant.
_DEGREES = re.compile(
    r"(?:°|度|\b(?:deg(?:rees?|s)?|grad)\.?)[ _]?(c|f|k|celsius|centigrade|fahrenheit|kelvin)\b"
    r"|\b(celsius|centigrade|fahrenheit)\b|\b([cf])°$|\bo([cf])$",
    re.IGNORECASE,
)
_RAISED = re.compile(
    r"\b(?:(sq|square)|cu|cubic)\.? ?(inch(?:es)?|in|f(?:oo|ee)?t|yd|yards?|[mc]?m|met(?:er|re)s?)\b", re.IGNORECASE
)
_REWORDED = (
    (r"^\[(.*)\]$|^\(([^()]*)\)$", r"\1\2"),
    (r"^\(([^()]*)\) ?/", r"\1/"),
    (r"/ ?\(([^()/]*)\)$", r"/\1"),
    (r"(?i)\b([pkt])\.([sc])\.([if])\b", r"\1\2\3"),
    (r"(?i)\bper ?cent\b", "percent"),
    (r"(?i)\bper mille\b", "‰"),
    (r"(?i)\bmicro[ -]strain", "microstrain"),
    (r"(?i)\b(?:pounds?|lbs?)[ -]force\b", "lbf"),
    (r"(?i)\b(?:kilograms?|kg)[ -]force\b", "kgf"),
    (r"(?i)\btonnes?[ -]force\b", "tf"),
    (r"^#", "lb"),
    (r"^[台回軸輪] ?(?=/)", ""),  # what is counted
    (r"(?<=W/)Km(?![A-Za-z])", "K*m"),
    (r"(?i)\b(in|ft|yd)\.\^?(?=[234](?![\d.]))", r"\1^"),
    (r"(?i)(?:^| )per ", "/"),
    (r"""^(?:"|'')(?=/|$)""", "in"),
    (r"^'(?=/|$)", "ft"),
    (r"^k(?=[-*/ ](?:ft|in)(?![A-Za-z]))|(?<=^ft[-* ])k$", "kip"),  # alone, k could be any kilo
    (r"\b(W(?=m\^?-)|k?J(?=kg\^?-)|kg(?=m\^?[-2])|m(?=s\^?-))", r"\1*"),  # in Wm-2 the power is of the metre alone
    (r"(?<=[A-Za-z\d])(?:\.?-|\.)(?=[A-Za-z°])", "*"),
    (r"(?<=[A-Za-z\d])\.(?!\d)", ""),  # the point of an abbreviation
)


@lru_cache(maxsize=1024)
def unit_factor(typed: str, wanted: str) -> float:
    """What a number in the unit `typed` is multiplied by to give the working unit `wanted`."""
    factors = unit_factors(typed)
    if ambiguous := _AMBIGUOUS.intersection(name.lower() for name, _ in factors):
        instead = "tf for 1000 kgf, or kN or kip; a US ton is 2 kip, and tsf is 2 ksf"
        if dimension(wanted) == dimension("kg"):
            instead = "t, kg or lb; t is 1000 kg, and a US ton is 2000 lb"
        raise QuantityError(f"uses '{ambiguous.pop()}', which differs between countries (write {instead})")
    if (literal := _size(factors, wanted)) is not None:
        return literal
    readings = _second_readings(factors)
    sizes = [size for reading in readings if (size := _size(reading, wanted)) is not None]
    if sizes and math.isclose(min(sizes), max(sizes)):
        if slip := next((name for name, _ in factors if name in SLIPS), None):
            raise QuantityError(f"has '{slip}', which is not {SLIPS[slip]}; write each unit with its own capitals")
        return sizes[0]
    if all(pint_unit(reading) is None for reading in (factors, *readings)):
        raise QuantityError(f"has a unit that is not known, '{typed}'")
    mass = next((name for name, _ in factors if name in ("kg", "t")), None)
    hint = f" ({mass} is a mass; the force is {mass}f)" if mass else ""
    raise QuantityError(
        f"has the wrong kind of unit: {typed} does not convert to {unit_text(wanted) or 'a pure number'}{hint}"
    )


def unit_factors(typed: str) -> Factors:
    """Everything after a slash divides, as in W/m2 K."""
    text = _RAISED.sub(lambda unit: f"{unit[2]}^{2 if unit[1] else 3}", typed)
    text = _DEGREES.sub(lambda scale: "°" + "".join(filter(None, scale.groups()))[0].upper(), text)
    for pattern, replacement in _REWORDED:
        text = re.sub(pattern, replacement, text)
    text = _RUN_TOGETHER.sub(lambda unit: "*".join(filter(None, unit.groups())), text)
    factors = []
    for position, part in enumerate(text.split("/")):
        rest = "" if position == 0 and part.strip() == "1" and "/" in text else part.strip()
        if position and not rest:
            raise QuantityError(f"has a unit that cannot be read, '{typed}'")
        while rest:
            found = _FACTOR.match(rest)
            if not found:
                raise QuantityError(f"has a unit that cannot be read, '{typed}'")
            factors.append((found["name"], int(found["power"] or 1) * (-1 if position else 1)))
            rest = rest[found.end() :]
    return factors


def temperature_scale(typed: str) -> str | None:
    """C, F or K, if the unit is one of those scales by any name."""
    scales = {"°c": "C", "c": "C", "度": "C", "°f": "F", "f": "F", "°k": "K", "k": "K", "kelvin": "K", "kelvins": "K"}
    with suppress(QuantityError):
        match unit_factors(typed):
            case [(name, 1)]:
                return scales.get(name.lower())
    return None


def _second_readings(factors: Factors) -> list[Factors]:
    if len(factors) > _MOST_FACTORS:
        return []
    ways = ([(other, power) for other in _SECOND_READINGS.get(name.lower(), (name,))] for name, power in factors)
    return [list(reading) for reading in product(*ways)]


def _size(factors: Factors, wanted: str) -> float | None:
    unit = pint_unit(factors)
    if unit is None or dimension(unit) != dimension(wanted):
        return None
    names = (_SPELLINGS.get(name, name) for name, _ in factors)
    with suppress(pint.PintError, OverflowError):  # a scale that has an offset, or absurd powers
        is_meant = all(dimension(name) or _radians(name) or _PURE.fullmatch(name) for name in names)
        if is_meant and _radians(unit) == _radians(wanted):
            return factor(unit, wanted)
    return None


def pint_unit(factors: Factors) -> str | None:
    unit = "*".join(f"{_SPELLINGS.get(name, name)}^{power}" for name, power in factors)
    try:
        dimension(unit)
    except (pint.PintError, ValueError, TypeError, KeyError):
        return None
    return unit


def _radians(unit: str) -> float:
    # Pint counts an angle as a pure number, which would let "30°" pass for a Poisson's ratio.
    root = registry().Quantity(1, registry().get_root_units(unit)[1])
    powers: dict[str, Any] = dict(root.unit_items())
    return float(powers.get("radian", 0))
