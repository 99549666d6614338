"""A number as a student types it into a form, where nobody can ask what was meant."""

import re
from collections.abc import Iterator
from contextlib import suppress

from ..errors import QuantityError
from ..marking import read_number, sides
from ..quantity import normalise
from ..spellings import SLIPS

# Only words that cannot change the value are passed over: "not", "minus" and "per lane" are for the lecturer.
_BEFORE = re.compile(r"(?i)^(?:\(?[a-z]\) ?)?(?:(?:answer|ans|use|adopt|答え?)[ .:]*|(?:the|it)\b\D* (?:is|are) )?")
_AFTER = re.compile(
    r"(?i),? ?\(?(?:(?<![a-z])(?:thick|deep|long|wide|(?:in )?tension|tensile|approx\.?)|です)\)?[.。]?$"
)
_RANGE = re.compile(
    r"(?:^|[=≈]|(?<![×xX*]) )\d[\d.,]* ?(?:-|[A-Za-z]* ?[~〜]) ?\d[\d.,]*(?: ?[^\d\s.,/*^()=+-][^=]*)?$"
)
_COMPARISON = re.compile(r"(?<![\w^])\d.*[<>≤≥≦≧].*\d")
_FLATTENED = re.compile(r"(?<=[×xX*])( ?10)(\d\d?)(?![\d.,])")  # 10⁶, pasted as plain text


def read_answer(typed: str, unit: str) -> float:
    text = normalise(typed)
    if _COMPARISON.search(text.replace("=>", "=").replace("->", "=")):
        raise QuantityError("compares two numbers")
    if _RANGE.search(text):
        raise QuantityError("is a range, which cannot be read as one value")
    try:
        return read_number(typed, unit)
    except QuantityError:
        with suppress(QuantityError):
            return read_number(_AFTER.sub("", _BEFORE.sub("", text)), unit)
        raise


def slipped_unit(typed: str) -> str:
    """A unit such as mPa, which is seldom meant."""
    return next((word for word in re.findall("[A-Za-z]+", typed) if word in SLIPS), "")


def other_readings(typed: str, unit: str) -> Iterator[float]:
    """What else may have been meant: an earlier link of a chain, or a power that has lost its place."""
    for text in (*sides(typed)[:-1], _FLATTENED.sub(r"\1^\2", typed)):
        with suppress(QuantityError):
            yield read_answer(re.split(r"[,;] |、| (?:or|and|so) ", text)[0], unit)
