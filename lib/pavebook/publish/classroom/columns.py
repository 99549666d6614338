"""Which column of a table of answers belongs to which part."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ...inputs.headings import read_heading
from .people import Role, role_of

_WORD = r"(?:answers?|ans|responses?|question|problem|exercise|part|to|for|no|q|p|問題|設問|問|解答|回答|第|#)"
_NUMBERED = re.compile(rf"(?P<words>(?:{_WORD}[ .:_-]*)*)(?P<number>\d{{1,2}})(?!\d)問?(?P<rest>.*)", re.I | re.S)
# The a of "1. A slab is…" is no part's letter.
_LETTER = re.compile(
    r"[ .,:_-]*(?:part ?([a-z])\b|\(([a-z])\)|([a-z])(?=$|[).:]| ?[-–(\[/]))|([a-z])\b|[._-]([a-z])\b|(?-i: ([a-z]) )",
    re.IGNORECASE,
)
_CANVAS = re.compile(r"\d{3,}: ")  # a quiz's own number for the question. The next column has its points
_MARKED = re.compile(r".*\[(?:score|feedback|スコア|フィードバック)\]|.* / ?\d+[.,]\d+", re.IGNORECASE | re.DOTALL)
_UNIT = re.compile(r".*?(?:[\[(]([^\[\]()]+)[\])]|(?:\bin|/) ([^\s]+?))[ .:?*]*", re.DOTALL)
_RESPONSE = re.compile("response|解答|回答", re.IGNORECASE)


class Found(NamedTuple):
    place: int
    unit: str  # or whatever else stands in brackets at the end of the heading


class Layout(NamedTuple):
    """`parts` has every column that claims each label. `in_order` says that they were numbered straight through."""

    people: dict[int, Role]
    parts: dict[str, list[Found]]
    in_order: bool = False


def layout_of(header: Sequence[str], labels: Sequence[str]) -> Layout:
    texts = [" ".join(unicodedata.normalize("NFKC", cell[:2000]).split()) for cell in header]
    keys = [read_heading(text).key if len(text) < 80 else "" for text in texts]
    people = {place: role for place, key in enumerate(keys) if (role := role_of(key))}
    if "id" in keys and {"start_time", "completion_time", "開始時刻"} & set(keys):
        del people[keys.index("id")]  # Microsoft Forms numbers its rows under that heading
    numbered = {
        place: found
        for place, text in enumerate(texts)
        if not (place and _CANVAS.match(texts[place - 1]) and not _CANVAS.match(text)) and not _MARKED.fullmatch(text)
        if (found := _NUMBERED.fullmatch(text[_skipped(text) :]))
    }
    # Moodle's quiz has Question 1 beside Response 1, and cannot letter them.
    responses = {place: found for place, found in numbered.items() if _RESPONSE.match(found["words"])}
    if len(responses) >= len(labels):
        numbered = responses
    parts: dict[str, list[Found]] = {}
    for place, found in numbered.items():
        label, rest = _label(int(found["number"]), found["rest"], labels)
        parts.setdefault(label, []).append(Found(place, _unit(rest)))
    straight = [str(number) for number in range(1, len(labels) + 1)]
    if list(parts) == straight != list(labels):
        return Layout(people, dict(zip(labels, parts.values(), strict=True)), in_order=True)
    return Layout(people, parts)


def label_in(text: str, labels: Sequence[str]) -> str:
    """The part that a cell such as Q1(a) names, or nothing."""
    return next((label for label in layout_of([text], labels).parts if label in labels), "")


def _skipped(text: str) -> int:
    found = _CANVAS.match(text)
    return found.end() if found else 0


def _label(number: int, rest: str, labels: Sequence[str]) -> tuple[str, str]:
    if found := _LETTER.match(rest):
        letter = next(filter(None, found.groups())).lower()
        if str(number) not in labels:
            return f"{number}{letter}", rest[found.end() :]
        if letter == "a":
            return str(number), rest[found.end() :]
        if letter in "bcdef" and found[0].islower():  # any other may be a unit, as in 2 (m)
            return f"{number}{letter}", rest[found.end() :]
    return str(number), rest


def _unit(rest: str) -> str:
    found = _UNIT.fullmatch(rest)
    return (found[1] or found[2]).strip() if found else ""
