"""The table in which the lecturer settles unreadable answers, and overrides any mark. It is only ever added to."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ...core.errors import CaseError, QuantityError
from ...core.quantity import read_quantity
from ...display.titleblock import digest
from ...inputs.casefile import normal_key
from ...inputs.cells import Dated, fault_of, quoted
from ...inputs.grid import read_grids
from .columns import label_in
from .people import NoMatch, Register
from .record import Record
from .tables import Cell, as_csv, extended, points_text

REVIEW = "review.csv"
HEADER = ("name", "id", "part", "answer", "why", "out of", "points", "reading", "comment", "check")


class Ruling(NamedTuple):
    """A row of the table. `check` ties it to the answer that it was about; a row that the lecturer adds has none."""

    row: int
    points: float | None
    reading: str
    comment: str
    check: str

    @property
    def says_something(self) -> bool:
        return self.points is not None or bool(self.reading or self.comment)


def check_of(answer: str) -> str:
    """A spreadsheet may rewrite the answer when it saves the table, but it leaves this word alone."""
    return "x" + digest(answer.encode(errors="replace"))[:6]


class Review:
    def __init__(self, path: Path, record: Record, points: Sequence[float]) -> None:
        self.path, self._header, self._delimiter = path, list(map(normal_key, HEADER)), ","
        self._rulings: dict[tuple[int, int], list[Ruling]] = {}
        self.notices: list[str] = []
        if path.with_suffix(".xlsx").exists():
            self.notices.append(f"{path.with_suffix('.xlsx')} is not read; save it as {path.name}")
        if path.exists():
            self._read(record, points)

    def ruling(self, student: int, part: int, answer: str) -> Ruling | None:
        said = [each for each in self._rulings.get((student, part), ()) if each.says_something]
        standing = [each for each in said if each.check in ("", check_of(answer))]
        if said and not standing:
            self.notices.append(
                f"{self.path}, row {said[0].row}: was not used, since the answer has changed; empty its check to use it"
            )
        if len(standing) > 1:
            raise CaseError(
                f"{self.path}, rows {standing[0].row} and {standing[1].row}: settle the same part; keep one"
            )
        return next(iter(standing), None)

    def lists(self, student: int, part: int, answer: str) -> bool:
        return any(each.check == check_of(answer) for each in self._rulings.get((student, part), ()))

    def with_rows(self, rows: Sequence[Mapping[str, Cell]]) -> bytes | None:
        """The table with `rows` added, or None if it needs no writing."""
        cells = [[row.get(key) for key in self._header] for row in rows]
        if not self.path.exists():
            return as_csv([HEADER, *cells])
        return extended(self.path, cells, self._delimiter) if rows else None

    def _read(self, record: Record, points: Sequence[float]) -> None:
        tables = (
            (grid, top, keys)
            for grid in read_grids(self.path)
            for top, cells in enumerate(grid.rows[:20])
            if {"part", "points", "reading", "check"} <= set(keys := [normal_key(cell) for cell in cells])
        )
        if not (found := next(tables, None)):
            raise CaseError(f"{self.path}: has lost its header, which was: {', '.join(HEADER)}")
        grid, top, self._header = found
        self._delimiter, register = grid.delimiter, Register(record.members)
        problems: list[str] = []
        for number, row in enumerate(grid.rows[top + 1 :], top + 2):
            cells = dict.fromkeys(map(normal_key, HEADER), "") | dict(zip(self._header, row, strict=False))
            try:
                if any(row[len(self._header) :]):
                    raise ValueError(
                        f"has more cells than headings; put a text that holds '{grid.delimiter}' in quotes"
                    )
                student = register.find([("name", cells["name"]), ("id", cells["id"])])
                if not (label := label_in(cells["part"], record.labels)):
                    raise ValueError(f"part: {quoted(cells['part'])} is not one of {', '.join(record.labels)}")
                part = record.labels.index(label)
                given = _points(cells["points"], points[part])
                ruling = Ruling(number, given, cells["reading"], cells["comment"], cells["check"])
                self._rulings.setdefault((student, part), []).append(ruling)
            except NoMatch as why:
                if cells["points"] or cells["reading"]:
                    # A row of our own is that of a student who has left since.
                    (self.notices if cells["check"] else problems).append(f"{self.path}, row {number}: {why}")
            except ValueError as why:
                problems.append(f"{self.path}, row {number}: {why}")
        if problems:
            raise CaseError(*problems)


def _points(cell: str, most: float) -> float | None:
    if not cell:
        return None
    try:
        points = read_quantity(cell, "") if set(cell).isdisjoint("/%") else -1  # 1/2 could be one point or half of one
    except QuantityError:
        points = -1
    if not 0 <= points <= most or isinstance(cell, Dated) or fault_of(cell):
        raise ValueError(f"points: {quoted(cell)} is not a number from 0 to {points_text(most)}")
    return points
