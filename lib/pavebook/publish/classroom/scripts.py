"""One student's answers, marked against their own numbers."""

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from ...core.questions import Mark, Part, Question
from ...core.questions.parts import NumberPart, Unreadable
from ...display.markdown import escape
from ...inputs.cells import Dated, Exact, fault_of
from ...inputs.headings import with_unit
from .record import parts_of
from .review import Ruling

LONGEST = 300  # characters

# As a spreadsheet saves in CSV what it took for a date or a time. Some would pass for arithmetic.
_DATE = re.compile(r"\d{4}([-/])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(\d\d){1,2}|\d\d?:\d\d(:\d\d)?( [AP]M)?")
_TWO_WAYS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,])")


class Marked(NamedTuple):
    """`answer` is as it was handed in, and `ruling` is the lecturer's word on it."""

    answer: str
    mark: Mark
    ruling: Ruling | None

    @property
    def points(self) -> float | None:
        return self.ruling.points if self.ruling and self.ruling.points is not None else self.mark.points


def score(script: Sequence[Marked]) -> float | None:
    """None while any part waits for the lecturer."""
    points = [each.points for each in script]
    return None if None in points else sum(filter(None, points))


def as_handed(cell: str) -> str:
    """On one line, and less the apostrophe that keeps a spreadsheet from taking it for a formula."""
    return " ".join(cell.split()).removeprefix("'")


def mark_script(
    questions: Sequence[Question],
    cells: Sequence[str],
    units: Sequence[str],
    rulings: Sequence[Ruling | None],
    delimiter: str,
) -> list[Marked]:
    """`units` are those of the columns' headings."""
    texts, refused = [], {}
    for place, (part, cell, unit, ruling) in enumerate(zip(parts_of(questions), cells, units, rulings, strict=True)):
        try:
            texts.append(_text(part, ruling.reading if ruling and ruling.reading else cell, unit, delimiter))
        except Unreadable as why:
            texts.append("")
            refused[place] = Mark("unreadable", None, str(why))
    marks: list[Mark] = []
    for question in questions:
        marks += question.mark(texts[len(marks) : len(marks) + len(question.parts)])
    answers = (
        _in_unit(part, as_handed(cell), unit)
        for part, cell, unit in zip(parts_of(questions), cells, units, strict=True)
    )
    return [
        Marked(answer, refused.get(place, mark), ruling)
        for place, (answer, mark, ruling) in enumerate(zip(answers, marks, rulings, strict=True))
    ]


def _text(part: Part, cell: str, unit: str, delimiter: str) -> str:
    text = as_handed(cell)
    if isinstance(cell, Dated) or _DATE.fullmatch(text):
        raise Unreadable("The answer is a date or a time, which a spreadsheet makes of 3/10, 3-4 or 3.10.")
    if why := fault_of(cell):
        raise Unreadable(f"The cell {escape(why)}.")
    if len(text) > LONGEST:
        raise Unreadable(f"The answer is longer than {LONGEST} characters.")
    text = _in_unit(part, text, unit)
    # A comma, or a point among semicolons, may part thousands or be decimal. It matters if only the other way is right.
    if isinstance(part, NumberPart) and not isinstance(cell, Exact) and (found := _TWO_WAYS.search(text)):
        whole, fraction = found[1] + found[3], f"{found[1]}.{found[3]}"
        other = text.replace(found[0], fraction if found[2] == "," else whole)
        if (found[2] == "," or delimiter == ";") and _is_right(part, other) and not _is_right(part, text):
            raise Unreadable(f"{found[0]} could be {whole} or {fraction}.")
    return text


def _in_unit(part: Part, text: str, unit: str) -> str:
    """A bare number is in the unit of its heading, if that is a unit which the part could have."""
    if unit and isinstance(part, NumberPart):
        with suppress(ValueError):
            part.read(with_unit("1", unit))
            return with_unit(text, unit)
    return text


def _is_right(part: Part, text: str) -> bool:
    try:
        return part.is_right(part.read(text))
    except Unreadable:
        return False
