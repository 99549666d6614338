"""The kinds of value that a case may hold. Each annotates a field of a case model."""

import datetime
import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pydantic_core import core_schema

from ..core.quantity import parse_quantity, read_quantity
from ..core.spellings import temperature_scale
from ..core.symbols import Variable
from ..core.units import ALONG_ROAD, unit_text
from .casefile import normal_key

EXTREME = 1e30  # beyond it, a formula's powers overflow
# A spreadsheet saves TRUE and FALSE in its own language.
_YES = ("true", "yes", "y", "on", "1", "1.0", "wahr", "ja", "vrai", "oui", "はい", "あり", "有", "有り")
_NO = ("false", "no", "n", "off", "0", "0.0", "falsch", "nein", "faux", "non", "いいえ", "なし", "無", "無し")
LONGEST = 1000  # characters in any one value


class Field:
    """`read` turns typed text into a value, or raises ValueError with the fault; `wanted` says what is right."""

    meaning: str

    @property
    def wanted(self) -> str:
        raise NotImplementedError

    def read(self, text: str) -> Any:
        raise NotImplementedError

    def names_file(self, value: object) -> bool:
        """Whether `value`, as typed or as read, is a path."""
        return False

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._validate)

    def _validate(self, given: Any) -> Any:
        if not isinstance(given, str):
            raise ValueError("is not a single value")
        value = self.read(given)
        if len(given) > LONGEST:  # a date, say, may have anything after its time of day
            raise ValueError(f"is {len(given)} characters long")
        return value


@dataclass(frozen=True)
class Measure(Field):
    """A quantity, kept in its variable's unit.

    It must be positive if the variable is, unless `minimum` says otherwise. A value outside
    `usual` is accepted with a warning, since it is most often a slip of the unit.
    """

    variable: Variable
    usual: tuple[float, float] | None = None
    minimum: float | None = None
    maximum: float | None = None

    @property
    def meaning(self) -> str:  # type: ignore[override]
        return self.variable.meaning

    @property
    def sample(self) -> str:
        return self.typed(self.variable.example)

    def typed(self, value: float) -> str:
        """`value` as a user would type it."""
        if self.variable.unit == "rad":
            return f"{math.degrees(value):.3g} deg"
        return f"{value:g} {self.variable.unit.replace('delta_', '').replace(ALONG_ROAD, 'm')}".strip()

    @property
    def wanted(self) -> str:
        what = "a number with its unit" if self.variable.unit else "a pure number"
        return ", ".join(
            part for part in (f"the {self.meaning}: {what}", self._bounds, f"such as '{self.sample}'") if part
        )

    @property
    def _bounds(self) -> str:
        low = "above 0" if self.variable.positive else ""
        if self.minimum is not None:
            low = f"at least {self.minimum:g}"
        high = "" if self.maximum is None else f"at most {self.maximum:g} {unit_text(self.variable.unit)}".strip()
        return " and ".join(bound for bound in (low, high) if bound)

    def plain(self, text: str) -> str:
        """`text` as a number and a unit, if it is in a form that this key alone allows."""
        return text

    def remarks(self, text: str) -> Iterator[str]:
        """What else `text`, which has been read, may have meant on this key."""
        yield from ()

    def read(self, text: str) -> float:
        value = read_quantity(self.plain(text), self.variable.unit)
        if value and not 1 / EXTREME <= abs(value) <= EXTREME:
            raise ValueError(f"is too {'large' if abs(value) > 1 else 'small'} to calculate with")
        if self.minimum is None and self.variable.positive and value <= 0:
            raise ValueError("is negative" if value else "is zero")
        if (self.minimum is not None and value < self.minimum) or (self.maximum is not None and value > self.maximum):
            raise ValueError(f"is out of range{self._scale_hint(text, value)}")
        return value

    def _scale_hint(self, text: str, value: float) -> str:
        if self.variable.unit or value < 1 or not text.replace(".", "").isdecimal() or self.maximum is None:
            return ""
        unit, scale = ("microstrain", 1e6) if self.maximum <= 0.01 else ("%", 100)
        return (
            f"; if '{text} {unit}' is meant, write that" if (self.minimum or 0) <= value / scale <= self.maximum else ""
        )


@dataclass(frozen=True)
class Count(Field):
    meaning: str
    low: int
    high: int

    @property
    def wanted(self) -> str:
        return f"a whole number from {self.low} to {self.high}"

    def read(self, text: str) -> int:
        value, typed = read_quantity(text, ""), parse_quantity(text)
        if typed.fraction or value != typed.number:
            raise ValueError("is a share, not a count")
        if not (value.is_integer() and self.low <= value <= self.high):
            raise ValueError("is out of range" if value.is_integer() else "is not a whole number")
        return int(value)


@dataclass(frozen=True)
class Choice(Field):
    meaning: str
    options: tuple[str, ...]

    @property
    def wanted(self) -> str:
        return f"one of {', '.join(self.options)}"

    def read(self, text: str) -> str:
        for fold in (normal_key, _any_spelling):
            for option in self.options:
                if fold(text) == fold(option):
                    return option
        raise ValueError("is not one of the choices")


def _any_spelling(word: str) -> str:
    """The same for stabilized and stabilised, doweled and dowelled, sub-base and subbase, Vesić and Vesic."""
    word = re.sub("[_\u0300-\u036f]", "", unicodedata.normalize("NFD", normal_key(word)))
    return word.replace("ized", "ised").replace("lled", "led").replace("draught", "draft")


@dataclass(frozen=True)
class Switch(Field):
    meaning: str
    wanted = "true or false"

    def read(self, text: str) -> bool:
        word = normal_key(text)
        if word not in _YES + _NO:
            raise ValueError("is neither true nor false")
        return word in _YES


@dataclass(frozen=True)
class Text(Field):
    meaning: str
    longest: int = 200

    @property
    def wanted(self) -> str:
        return f"text of up to {self.longest} characters"

    def read(self, text: str) -> str:
        if len(text) > self.longest:
            raise ValueError(f"is {len(text)} characters long")
        text = " ".join(text.split())
        if any(unicodedata.category(character) in ("Cc", "Cs") for character in text):
            raise ValueError("holds a control character")
        return text


@dataclass(frozen=True)
class File(Text):
    """A path, from the folder of the case file."""

    longest: int = 1000

    @property
    def wanted(self) -> str:
        return "the path of a file, from the folder of the case file"

    def read(self, text: str) -> str:
        super().read(text)
        return text.replace("\\", "/")  # so that a case from Windows runs anywhere

    def names_file(self, value: object) -> bool:
        return True


@dataclass(frozen=True)
class Chained(Field):
    """A key that may hold the path of another case, of this `kind`."""

    kind: str = field(kw_only=True)


@dataclass(frozen=True)
class CaseFile(File, Chained):
    @property
    def wanted(self) -> str:
        return f"the path of a case of kind {self.kind}, from the folder of this case file"


@dataclass(frozen=True)
class MeasureOrCase(Measure, Chained):
    """A quantity, or the path of the case that works it out. The suffix tells which, so `2030.yaml` is a path."""

    @property
    def wanted(self) -> str:
        return f"{super().wanted}; or the path of a case of kind {self.kind}, such as 'traffic.yaml'"

    def read(self, text: str) -> Any:
        return File(self.meaning).read(text) if self.names_file(text) else super().read(text)

    def names_file(self, value: object) -> bool:
        return isinstance(value, str) and value.lower().endswith((".yaml", ".yml", ".json"))


@dataclass(frozen=True)
class Percentage(Measure):
    """A fraction, typed as 0.04 or as 4 %. One that has lost its sign is told so."""

    minimum: float = 0
    maximum: float = 1

    def typed(self, value: float) -> str:
        return f"{100 * value:g} %"

    @property
    def _bounds(self) -> str:
        return f"from {self.typed(self.minimum)} to {self.typed(self.maximum)}"

    def read(self, text: str) -> float:
        number, unit, fraction, _ = parse_quantity(self.plain(text))
        if fraction and sum(fraction) == 100:
            raise ValueError(f"is a split between two shares; give the one that is wanted, as '{fraction[0]:g} %'")
        is_bare = not (unit or fraction)
        if is_bare and not self.minimum <= number <= self.maximum and self.minimum <= number / 100 <= self.maximum:
            raise ValueError(f"has no % sign, so it means {self.typed(number)}; write '{number:g} %'")
        return super().read(text)


@dataclass(frozen=True)
class Date(Field):
    """Read as an ISO date. 01/02/2026 could be two dates, so it is refused."""

    meaning: str
    wanted = "a date such as 2026-03-31, 31 March 2026 or 2026年3月31日"

    def read(self, text: str) -> str:
        text = unicodedata.normalize("NFKC", text)
        text = re.sub(r"[T ]\d\d?:\d\d.*$|(?<=\d)(st|nd|rd|th)\b", "", text)
        text = re.sub(r"^(?:令和|R)(\d+)", lambda era: str(2018 + int(era[1])), text)
        words = " ".join(re.findall(r"\d+|[A-Za-z]+", text))
        readings = set()
        for layout in (
            "%Y %m %d",
            "%d %m %Y",
            "%m %d %Y",
            "%d %B %Y",
            "%d %b %Y",
            "%B %d %Y",
            "%b %d %Y",
            "%d %b %y",
            "%Y%m%d",
        ):
            if (layout == "%m %d %Y" and "." in text) or (layout == "%Y%m%d" and len(words) != 8):
                continue  # dotted dates put the day first
            try:
                readings.add(datetime.datetime.strptime(words, layout).date().isoformat())
            except ValueError:
                continue
        if len(readings) > 1:
            raise ValueError(f"could be {' or '.join(sorted(readings))}")
        if not readings:
            raise ValueError("is not a date")
        return readings.pop()


@dataclass(frozen=True)
class Angle(Measure):
    """An angle, kept in radians but bounded and described in degrees.

    With no `low`, it must be positive if its variable is. `measured` says from where, if that is often mistaken.
    """

    low: float | None = 0
    high: float | None = 90
    measured: str = ""

    @property
    def _bounds(self) -> str:
        if self.low is not None and self.high is not None:
            bounds = [f"from {self.low:g}° to {self.high:.3g}°"]
        else:
            low = super()._bounds if self.low is None else f"at least {self.low:g}°"
            high = "" if self.high is None else f"at most {self.high:.3g}°"
            bounds = [" and ".join(filter(None, (low, high)))]
        return ", ".join(filter(None, [*bounds, self.measured]))

    def read(self, text: str) -> float:
        value = super().read(text) if self.low is None else read_quantity(self.plain(text), "rad")
        degrees = round(math.degrees(value), 9)
        if (self.low is not None and degrees < self.low) or (self.high is not None and degrees > self.high):
            raise ValueError("is out of range")
        return value


@dataclass(frozen=True)
class Reading(Measure):
    """A temperature as a thermometer reads it: typed in °C, °F or K, and kept in °C.

    Everywhere else in a case, °C and °F are differences.
    """

    minimum: float = -90
    maximum: float = 70

    def read(self, text: str) -> float:
        _, unit, _, joint = parse_quantity(text)
        if temperature_scale(unit) is None or joint == "-":
            raise ValueError("is not in °C, °F or K" if unit else "has no unit")
        value = read_quantity(text, "°C")
        if not self.minimum <= value <= self.maximum:
            raise ValueError("is out of range")
        return value
