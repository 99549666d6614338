"""The record of what was set. With it `mark` needs nothing but the folder and the answers."""

import math
from collections.abc import Sequence
from pathlib import Path
from string import ascii_lowercase
from typing import Literal, NamedTuple

from pydantic import BaseModel, ValidationError

from ...core.errors import CaseError, FormulaError
from ...core.questions import Part, Question
from ...core.questions.parts import NumberPart, Unreadable
from ...course.catalogue import find_work
from ...inputs.text import read_bytes
from .choosing import Offered, offered
from .people import Member
from .roster import Form

RECORD, COPIES = "record.json", "problems"


class Heading(BaseModel):
    """What every page of an assignment says, and its size."""

    title: str = ""
    course: str = ""
    due: str = ""
    paper: Literal["a4", "letter"] = "a4"


class Problem(BaseModel):
    """Of a `lesson`, or of the `file` that was copied into the folder from `original`, a path from the folder."""

    name: str
    points: list[float]
    lesson: str = ""
    file: str = ""
    original: str = ""
    digest: str = ""


class Sheet(BaseModel):
    """`numbers` has an entry for each problem, and `answers` one for each part."""

    student: Member
    stem: str
    numbers: list[dict[str, str]]
    answers: list[str]


class Record(BaseModel):
    format: Literal[1] = 1
    version: str
    seed: int
    heading: Heading
    problems: list[Problem]
    roster: Form
    sheets: list[Sheet]

    @property
    def labels(self) -> list[str]:
        return part_labels([len(problem.points) for problem in self.problems])

    @property
    def members(self) -> list[Member]:
        return [sheet.student for sheet in self.sheets]

    def as_bytes(self) -> bytes:
        return self.model_dump_json(indent=1).encode() + b"\n"


class Rebuilt(NamedTuple):
    """Each student's questions as they are now, and each way in which their answers are not those on record."""

    questions: list[list[Question]]
    changes: list[str]


def part_labels(counts: Sequence[int]) -> list[str]:
    """1a, 1b, 2: a problem of one part has no letter."""
    return [
        f"{number}{letter if count > 1 else ''}"
        for number, count in enumerate(counts, 1)
        for letter in ascii_lowercase[:count]
    ]


def parts_of(questions: Sequence[Question]) -> list[Part]:
    return [part for question in questions for part in question.parts]


def read_record(folder: Path) -> Record:
    path = folder / RECORD
    if not path.is_file():
        raise CaseError(
            f"{folder}: holds no {RECORD}. Wanted: the folder that 'pavebook assign' wrote. "
            "If an older pavebook wrote it, run the same command again"
        )
    try:
        record = Record.model_validate_json(read_bytes(path, 200_000_000))
    except ValidationError as error:
        fault = error.errors()[0]
        why = f"{'.'.join(map(str, fault['loc']))} {fault['msg']}".strip()
        raise CaseError(f"{path}: is damaged, or from a newer pavebook ({why}); delete it and assign again") from None
    sizes = (len(record.problems), len(record.labels))
    if not record.sheets or any((len(sheet.numbers), len(sheet.answers)) != sizes for sheet in record.sheets):
        raise CaseError(f"{path}: is damaged: its sheets do not fit its problems; delete it and assign again")
    return record


def rebuild(record: Record, folder: Path) -> Rebuilt:
    sources = {(each.lesson, each.file) for each in record.problems}
    # The record can be edited, so a name in it is never taken as a path.
    known = {
        (lesson, file): offered(folder / COPIES / Path(file).name if file else find_work(lesson))
        for lesson, file in sorted(sources)
    }
    columns, changes = [], []
    for place, problem in enumerate(record.problems):
        found = next((each for each in known[problem.lesson, problem.file] if each.name == problem.name), None)
        columns.append(_as_set(record, place, found))
        if (points := [part.points for part in columns[-1][0].parts]) != problem.points:
            changes.append(f"problem {place + 1} was set with the points {problem.points}, and now has {points}")
    questions = [list(row) for row in zip(*columns, strict=True)]
    parts = [parts_of(row) for row in questions]
    for place, label in enumerate(record.labels):
        pairs = zip(record.sheets, (row[place] for row in parts), strict=True)
        if moved := [(sheet, part) for sheet, part in pairs if not _stands(sheet.answers[place], part)]:
            sheet, part = moved[0]
            changes.append(
                f"{label} has another answer for {len(moved)} student(s): for {sheet.student} it was "
                f"{sheet.answers[place]}, and is now {part.typed}"
            )
    return Rebuilt(questions, changes)


def _as_set(record: Record, place: int, found: Offered | None) -> list[Question]:
    problem = record.problems[place]
    try:
        if found is None:
            raise FormulaError(f"{problem.file or problem.lesson} no longer has it")
        with found.blamed():
            usual = found.usual
            questions = [usual.with_numbers(sheet.numbers[place]) for sheet in record.sheets]
            if any(len(question.parts) != len(problem.points) for question in questions):
                raise FormulaError(f"it no longer has {len(problem.points)} part(s)")
    except FormulaError as error:
        raise CaseError(
            f"problem {place + 1} ({problem.name}): is not as it was set: {error}. "
            f"Mark it with pavebook {record.version}, which set it"
        ) from None
    return questions


def _stands(recorded: str, part: Part) -> bool:
    if recorded == part.typed:
        return True
    try:
        value = part.read(recorded)
    except Unreadable:
        return False
    # Another machine may round the fourth figure the other way.
    return math.isclose(value, part.value, rel_tol=6e-4) if isinstance(part, NumberPart) else part.is_right(value)
