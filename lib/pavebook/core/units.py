"""Unit conversion, by Pint, and the systems that results are shown in."""

import re
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

import pint

from .errors import FormulaError

# Each replacement keeps a coherent set coherent, so a formula's numbers can be shown in it.
_SHOWN_AS = {
    "SI": {},
    "US": {"N": "lbf", "mm": "in", "MPa": "psi", "kN": "lbf", "m": "ft", "kPa": "lbf/ft^2", "delta_degC": "delta_degF"},
    "kgf-cm": {"N": "kgf", "mm": "cm", "MPa": "kgf/cm^2", "kN": "kgf", "m": "cm", "kPa": "kgf/cm^2"},
}
ALONG_ROAD = "metre"  # a chainage: in m like any length, but never shown in centimetres
# The mass of an aircraft, and gravity to match. Other units of mass, such as a density or tonnes of rock, are kept.
_MASSES = {("US", "kg"): "lb", ("US", "N/kg"): "lbf/lb", ("kgf-cm", "N/kg"): "kgf/kg"}
_UNIT_NAME = re.compile(r"[A-Za-z_]+")
_PLURALS = {"year": "years"}
_TYPESET = {
    "delta_degC": "°C",
    "delta_degF": "°F",
    ALONG_ROAD: "m",
    "deg": "°",
    "percent": "%",
    "^0.5": "^½",
    "^2": "²",
    "^3": "³",
    "^4": "⁴",
    "*": "·",
}


@cache
def registry() -> pint.UnitRegistry[Any]:
    try:
        return pint.UnitRegistry(cache_folder=":auto:")  # saves parsing Pint's definitions on every start
    except Exception:  # a read-only home, or a cache that another process has half written
        return pint.UnitRegistry()


@cache
def factor(source: str, target: str) -> float:
    """What a number in `source` units is multiplied by to give `target` units."""
    if source != target and "°C" in (source, target):
        raise FormulaError(f"no factor turns {source} into {target}, because a reading in °C has its own zero")
    return 1.0 if source == target else float(registry().Quantity(1.0, source).m_as(target))


@cache
def dimension(unit: str) -> dict[str, Fraction]:
    powers = registry().Unit(unit).dimensionality
    return {name: Fraction(str(power)).limit_denominator(1000) for name, power in powers.items()}


@cache
def shown_unit(unit: str, system: str) -> str:
    """The counterpart of a working unit in the system SI, US or kgf-cm."""
    names = _SHOWN_AS[system] | {"rad": "deg", ALONG_ROAD: "ft" if system == "US" else "m"}
    if {"W", "J", "kg", "t", "year"}.intersection(_UNIT_NAME.findall(unit)):
        return _MASSES.get((system, unit), unit)  # nobody wants watts per square foot
    return _UNIT_NAME.sub(lambda name: names.get(name[0], name[0]), unit)


def unit_text(unit: str) -> str:
    unit = _PLURALS.get(unit, unit)
    for plain, typeset in _TYPESET.items():
        unit = unit.replace(plain, typeset)
    return unit


def with_unit(number: str, unit: str) -> str:
    """A number and its unit, which never part at the end of a line."""
    space = "" if unit in ("", "deg", "percent") else "\u00a0"
    return number + space + unit_text(unit)


def unit_latex(unit: str) -> str:
    """The unit, with the space that follows a number."""
    if not unit:
        return ""
    if unit == "deg":
        return r"^{\circ}"
    if unit == "percent":
        return r"\%"
    unit = _PLURALS.get(unit, unit)
    body = re.sub(r"delta_deg([CF])", r"{}^{\\circ}\1", re.sub(r"\^([\d.]+)", r"^{\1}", unit))
    return r"\ \mathrm{" + body.replace("*", r"{\cdot}") + "}"


class Units(NamedTuple):
    """The force and length units in which an empirical formula holds, as in Units("kgf", "cm")."""

    force: str
    length: str

    def __str__(self) -> str:
        return f"{self.force} and {self.length}"

    def unit_for(self, unit: str) -> str:
        """The unit in this system that measures what `unit` measures."""
        powers = self._powers(unit)
        if not powers:
            return unit
        above, below = (
            [name if p * sign == 1 else f"{name}^{p * sign}" for name, p in powers.items() if p * sign > 0]
            for sign in (1, -1)
        )
        return "/".join(["*".join(above) or "1", *below])

    def size(self, unit: str) -> Fraction:
        """The exact size in SI base units of `unit_for(unit)`."""
        size = Fraction(1)
        for name, power in self._powers(unit).items():
            base = {self.force: "N", self.length: "m"}.get(name, name)
            size *= Fraction(f"{factor(name, base):.14g}") ** power
        return size

    def _powers(self, unit: str) -> dict[str, int]:
        mass, length, time, heat = (
            int(dimension(unit).get(f"[{name}]", 0)) for name in ("mass", "length", "time", "temperature")
        )
        powers = {self.force: mass, self.length: length - mass, "s": time + 2 * mass, "delta_degC": heat}
        return {name: power for name, power in powers.items() if power}
