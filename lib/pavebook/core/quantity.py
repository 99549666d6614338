"""Reads a quantity as an engineer types it. Nothing here evaluates text as code."""

import math
import numbers
import re
import unicodedata
from typing import NamedTuple

import pint

from .errors import QuantityError
from .spellings import temperature_scale, unit_factor
from .units import registry

__all__ = ["MAX_LENGTH", "QuantityError", "Typed", "normalise", "parse_quantity", "read_quantity", "split_quantity"]

MAX_LENGTH = 100
_SCALES = {"C": "degC", "F": "degF", "K": "K"}

_SUPERSCRIPTS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_LOOKALIKES = str.maketrans(
    dict.fromkeys("−–‐‑", "-") | dict.fromkeys("º˚", "°") | dict.fromkeys("·⋅・･∙•", "*")
    | dict.fromkeys("’‘′´", "'") | dict.fromkeys("”“″", '"')
)  # fmt: skip
_VULGAR = re.compile("(-?)([¼-¾⅐-⅞]|[⁰¹²³⁴⁵⁶⁷⁸⁹]+[⁄/][₀-₉]+)")
_QUANTITY = re.compile(
    r"""(?P<sign>[-+]?)\ ?
        (?: 10\ ?\^\ ?(?P<alone>[-+]?\d+)(?![\d.,])
          | (?P<whole>\d+)(?P<joint>[- ])(?P<above>\d\d?)/(?P<below>16|32|64|[234568])(?!\d|[.,]\d)
          | (?P<digits>[1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d+)?(?!\d) | [.,]?\d[\d.,]*)
            (?: [eE](?P<exponent>[-+]?\d+)
              | \ ?[×xX*]\ ?10(?:\ ?\^\ ?|(?=-))(?P<bracket>\()?(?P<power>[-+]?\d+)(?(bracket)\))
              | \ ?/\ ?(?P<divisor>\d+(?:\.\d+)?) )? )
        (?:\ |-(?=[A-Za-z]))?(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_FOOT, _INCH = r"(?:'|ft\.?|feet|foot)", r"""(?:"|''|ins?\.?|inch(?:es)?)"""
_FEET_AND_INCHES = re.compile(rf"([-+]?) ?(\d+) ?{_FOOT} ?(?:[-+,]|and)? ?(\d[-\d./ ]*?) ?{_INCH}", re.I | re.ASCII)
_UNMARKED_INCHES = re.compile(r"[-+]? ?\d+' ?- ?\d\d?(?:[- ]\d\d?/\d\d?|\.\d+)?", re.ASCII)  # 12'-6
_MULTIPLE = re.compile(r"(thousand|million) (.+)", re.IGNORECASE)
_SIXTIETHS = re.compile(
    r"""([-+]?) ?(\d+) ?[°度] ?(\d+(?:\.\d+)?) ?['分](?: ?(\d+(?:\.\d+)?) ?(?:"|''|秒))?""", re.ASCII
)
_DATE = re.compile(
    r"\d{4}([-/.])\d\d?\1\d\d?(?:[ T]\d\d?:.*)?|\d\d?([-/.])\d\d?\2(?:19|20)\d\d|.*\d月\d+日"
    r"|\d\d?[-. ] ?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b.*",
    re.IGNORECASE,
)
_RANGE = re.compile(r"(?:[-~〜—±]|\+/?-|\.\.|to) ?\d|.* (?:[-~〜—±]|to) ?\d.|.* (?:[-~〜—±]|to) \d")


class Typed(NamedTuple):
    """`fraction` is what stood above and below a slash, and `joint` what joined it to a whole number, as in 9-1/2."""

    number: float
    unit: str
    fraction: tuple[float, float] | None = None
    joint: str = ""


def read_quantity(given: object, unit: str) -> float:
    """The magnitude of `given` in `unit`, which is "" for a pure number.

    The units "°C" and "K" ask for what a thermometer reads. A difference of temperature is asked for in "delta_degC".
    """
    is_reading = unit in ("°C", "K")
    if isinstance(given, pint.Quantity):
        if is_reading and "delta_" in str(given.units):
            raise QuantityError("is a difference of temperature, not a temperature")
        typed = Typed(float(given.magnitude), normalise(format(given.units, "~C").replace("Δ", "")))
    elif isinstance(given, str | numbers.Real) and not isinstance(given, bool):
        typed = parse_quantity(str(given))
    else:
        raise QuantityError("is not a number")
    if unit and not typed.unit:
        raise QuantityError("has no unit")
    if unit and (multiple := _MULTIPLE.fullmatch(typed.unit)):
        size = 1e6 if multiple[1].lower() == "million" else 1e3
        typed = typed._replace(number=typed.number * size, unit=multiple[2])
    if typed.joint == "-" and not re.fullmatch(f"{_FOOT}|{_INCH}", typed.unit, re.IGNORECASE):
        raise QuantityError("could be a sum, a difference or a range; write it as a decimal")
    try:
        value = _temperature(typed, unit) if is_reading else typed.number * unit_factor(typed.unit, unit)
    except QuantityError:
        if _RANGE.match(typed.unit):
            raise QuantityError("is a range, which cannot be read as one value") from None
        raise
    if not math.isfinite(value):
        raise QuantityError("is not a finite number")
    return value


def split_quantity(text: str) -> tuple[float, str]:
    """The number, and the unit as typed. Feet with inches come back in ft, and degrees with minutes in deg."""
    return parse_quantity(text)[:2]


def parse_quantity(text: str) -> Typed:
    if len(text) > MAX_LENGTH:
        raise QuantityError(f"is longer than {MAX_LENGTH} characters")
    text = normalise(text)
    if _DATE.fullmatch(text):
        raise QuantityError("is a date, which a spreadsheet makes of 3/10 or 3-4; format the cell as text")
    return _compound(text) or _simple(text)


def normalise(text: str) -> str:
    """With one form of each digit, dash, prime and space."""
    if text.isascii():
        return " ".join(text.replace("**", "^").split())
    # Fractions and superscripts go first: NFKC alone would turn 9½ into 91/2, and 10⁴ into 104.
    text = _VULGAR.sub(lambda found: (found[1] or " ") + unicodedata.normalize("NFKC", found[2]), text)
    text = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
    text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES))
    return " ".join(re.sub("[⁄∕]", "/", text.replace("**", "^")).split())


def _temperature(typed: Typed, unit: str) -> float:
    """The scales have different zeros, so no factor converts them."""
    if (scale := temperature_scale(typed.unit)) is None:
        raise QuantityError("is not in °C, °F or K")
    return round(float(registry().Quantity(typed.number, _SCALES[scale]).m_as(unit)), 10)


def _compound(text: str) -> Typed | None:
    """The sign belongs to the whole, so -0'-6" is half a foot below zero."""
    if found := _FEET_AND_INCHES.fullmatch(text + '"' if _UNMARKED_INCHES.fullmatch(text) else text):
        inches = _simple(found[3])
        if inches.unit or inches.number >= 12 or (inches.fraction and not inches.joint and inches.number >= 1):
            raise QuantityError("is not whole feet and less than 12 inches")
        return Typed(float(found[1] + "1") * (int(found[2]) + inches.number / 12), "ft")
    if found := _SIXTIETHS.fullmatch(text):
        minutes, seconds = float(found[3]), float(found[4] or 0)
        if max(minutes, seconds) >= 60:
            raise QuantityError("has 60 or more minutes or seconds of arc")
        return Typed(float(found[1] + "1") * (int(found[2]) + minutes / 60 + seconds / 3600), "deg")
    return None


def _simple(text: str) -> Typed:
    found = _QUANTITY.fullmatch(text)
    if not found:
        endless = re.match(r"[-+]?\.?(nan|inf)", text, re.IGNORECASE)
        raise QuantityError("is not a finite number" if endless else "does not start with a number")
    if found["whole"]:
        above, below = int(found["above"]), int(found["below"])
        if above >= below:
            raise QuantityError("has a fraction of 1 or more after its whole number")
        number = float(found["sign"] + "1") * (int(found["whole"]) + above / below)
        return Typed(number, found["unit"], (above, below), found["joint"])
    power = found["exponent"] or found["power"] or found["alone"] or 0
    number = float(f"{found['sign']}{_plain_digits(found['digits'] or '1')}e{power}")
    if not found["divisor"]:
        return Typed(number, found["unit"])
    if not (divisor := float(found["divisor"])):
        raise QuantityError("divides by zero")
    return Typed(number / divisor, found["unit"], (abs(number), divisor))


def _plain_digits(digits: str) -> str:
    digits = re.sub("[ ']", "", digits)
    if re.fullmatch(r"[1-9](\d{0,2}(,\d{3})+|\d?(,\d\d)+,\d{3})(\.\d*)?", digits):  # or as in India
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+(,\d+|\.\d{3})", digits):
        return digits.replace(".", "").replace(",", ".")
    if re.fullmatch(r"\d+\.?|\d*[.,]\d+", digits) and not re.fullmatch(r"[1-9]\d+,\d{3}", digits):
        return digits.replace(",", ".")
    raise QuantityError("has commas or points that fit neither thousands nor decimals")
