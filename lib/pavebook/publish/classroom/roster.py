"""Reads a class from a plain list, or from a file as Canvas or Moodle saves it."""

import re
from collections import Counter
from itertools import chain, takewhile
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import BaseModel

from ...core.errors import CaseError
from ...inputs.asides import drop_notes, is_total, named
from ...inputs.grid import MAX_BYTES, Grid, read_grids
from ...inputs.headings import read_heading
from ...inputs.shown import Formatted
from ...inputs.table import HEADER_SEARCH, Row, Table, noting, read_table
from ...inputs.text import encoding_of, read_bytes
from .people import RELEASED_IDS, RELEASED_NAMES, Member, Role, fold, full_name, label_of, role_of

MAX_STUDENTS = 5000
POINTS_POSSIBLE = "Points Possible"  # Canvas writes and looks for these words in every language

_WANTED = "a 'name' column, or 'first name' and 'last name', and an 'id' or 'email' column if names repeat"
DOWNLOADED = ("last_downloaded_from_this_course", "このコースからの最新ダウンロード日時")
# They describe a student, or the download, and an import takes none of them for a grade.
_DESCRIPTIVE = (
    "section", "integration_id", "root_account", "institution", "department", "group", "groups", "所属組織", "部署",
    "グループ", *DOWNLOADED,
)  # fmt: skip
_READING = re.compile(r"[(（\[].*(?:カナ|かな|ｶﾅ|ガナ|がな|英字|英語|ローマ字|kana|romaji)", re.IGNORECASE)
_NOTHING = re.compile(r"[\W_]*|(?i:n/a)|NaN|NULL")
_NUMBER = re.compile("[0-9]{1,30}")
_TEST_STUDENT = ("student, test", "test student")


class Existing(BaseModel):
    """A column of the roster that may hold grades. `graded` has the identities of those with something in it."""

    heading: str
    points: str
    graded: list[str]


class Form(BaseModel):
    """How the roster was saved. A workbook has no `delimiter`. `headings` stand over each member's cells."""

    system: Literal["canvas", "other"] = "other"
    delimiter: str = ","
    encoding: str = "utf-8-sig"
    line_end: str = "\r\n"
    decimal: str = "."
    headings: list[str] = ["name", "id"]
    others: list[Existing] = []


class Roster(NamedTuple):
    members: list[Member]
    form: Form
    notices: list[str]
    path: Path | None = None


def read_class(path: Path) -> Roster:
    grids = [_without_readings(grid) for grid in read_grids(path)]
    table = read_table(path, lambda key: role_of(key) is not None, _WANTED, only_keys=True, grids=grids)
    header = next(cells for cells in table.grid.rows if _heads(cells, table))
    keys = {read_heading(heading).key for heading in header}
    points = _points_row(table.rows, {"id", "section", "sis_login_id"} <= keys)
    is_canvas = {"id", "section"} <= keys and (points is not None or "sis_login_id" in keys)
    _drop(table, "the points possible", [points] if points else [])
    _drop(table, "Canvas's test student", [row for row in table.rows if is_canvas and _is_test_student(row)])
    _drop(table, "a total of the rows above", [row for n, row in enumerate(table.rows) if _is_total(n, table)])
    _drop(
        table, "a filler", [row for row in table.rows if row.cells and not (_name(row) or _handle(row) or row.problems)]
    )
    drop_notes(table, lambda row: any(_cells(row, role) for role in ("id", "email", "login")))
    if len(table.rows) > MAX_STUDENTS:
        raise CaseError(f"{path}: has more than the limit of {MAX_STUDENTS} students")
    if doubted := [row for row in table.rows if not is_canvas and fold(_name(row)) in _TEST_STUDENT]:
        table.notices.append(f"may be a test account, but was taken as a student: row {named(doubted)}")

    kept = [
        place
        for place, heading in enumerate(header)
        if place in table.places.values() or read_heading(heading).key in _DESCRIPTIVE
    ]
    with noting(path, table.notices):
        members = _members(path, table, kept)
    others = [
        Existing(
            heading=heading,
            points=_cell(table, points, place) if points else "",
            graded=[m.identity for m, row in zip(members, table.rows, strict=True) if _is_graded(table, row, place)],
        )
        for place, heading in enumerate(header)
        if heading and place not in kept
    ]
    form = Form(
        system="canvas" if is_canvas else "other",
        delimiter=table.delimiter,
        headings=[header[place] for place in kept],
        others=others,
    )
    if table.delimiter:
        content = read_bytes(path, MAX_BYTES)
        form.encoding, form.line_end = encoding_of(content), "\r\n" if b"\r" in content else "\n"
        if any(re.fullmatch(r"\d+,\d\d?", cell) for cells in table.grid.rows for cell in cells):
            form.decimal = ","
    return Roster(members, form, table.notices, path)


def _members(path: Path, table: Table, kept: list[int]) -> list[Member]:
    members = [_member(row, [_cell(table, row, place) for place in kept]) for row in table.rows]
    repeats = Counter(member.identity for member in members)
    problems = []
    rows: dict[str, int] = {}
    for member, row in zip(members, table.rows, strict=True):
        if repeats[member.identity] > 1 and fold(member.id) != member.identity and (handle := _handle(row)):
            member.id, member.identity = handle, fold(handle)  # namesakes
        faults = list(row.problems)
        shown = re.sub("[\u200c\u200d]", "", str(member))  # some scripts spell with these
        if not (member.identity and shown.isprintable() and len(shown) <= 200):
            faults.append("name: is missing, or is not plain text of up to 200 characters")
        elif rows.setdefault(member.identity, row.number) != row.number:
            faults.append(f"'{member}' is also in row {rows[member.identity]}; give each student a different id")
        problems += [f"{path}, row {row.number}: {fault}" for fault in faults]
    if problems or not members:
        raise CaseError(*problems or [f"{path}: has no students. Wanted: {_WANTED}"])
    return members


def _member(row: Row, cells: list[str]) -> Member:
    by_key = {column.key: cell for column, cell in row.cells.items()}
    released = next((by_key[key] for key in (*RELEASED_IDS, *RELEASED_NAMES) if key in by_key), "")
    if isinstance(released, Formatted):
        released = f"{released.value:.15g}"  # release 0.1.0 read no number formats
    name, number = _name(row), next((label_of(by_key[key]) for key in RELEASED_IDS if key in by_key), "")
    number = number or (next(iter(_cells(row, "id")), "") if released else _handle(row))
    roles: tuple[Role, ...] = ("id", "email", "login")
    known = {role: _cells(row, role) for role in roles if _cells(row, role)}
    return Member(name=name, id=number, identity=fold(released or number or name), known_as=known, cells=cells)


def _cells(row: Row, role: Role) -> list[str]:
    cells = (label_of(cell) for column, cell in row.cells.items() if role_of(column.key) == role)
    return [cell for cell in cells if not _NOTHING.fullmatch(cell)]


def _handle(row: Row) -> str:
    return next(iter(_cells(row, "id") + _cells(row, "email") + _cells(row, "login")), "")


def _name(row: Row) -> str:
    whole, first, last = (next(iter(_cells(row, role)), "") for role in ("name", "first", "last"))
    if whole and bool(first) != bool(last) and fold(first or last) not in fold(whole):  # "Name" is then the other half
        return full_name(first or whole, last or whole)
    return whole or full_name(first, last)


def _cell(table: Table, row: Row, place: int) -> str:
    cells = table.grid.rows[row.number - 1]
    return label_of(cells[place]) if place < len(cells) else ""


def _is_graded(table: Table, row: Row, place: int) -> bool:
    return _cell(table, row, place) not in ("", "-")  # Moodle writes a dash for no grade


def _heads(cells: list[str], table: Table) -> bool:
    return all(cells[place : place + 1] == [column.heading] for column, place in table.places.items())


def _points_row(rows: list[Row], is_canvas: bool) -> Row | None:
    """In a file of Canvas's, it is whatever has a name and no id above the first student."""
    labelled = (row for row in rows if fold(POINTS_POSSIBLE) in (fold(row.lead), fold(_name(row))) and not _handle(row))
    above = (row for row in takewhile(lambda row: not _handle(row), rows) if is_canvas and _name(row))
    return next(chain(labelled, above), None)


def _is_test_student(row: Row) -> bool:
    """Canvas makes it up, with a hash for a login and no number in the registry. Its name may be in any language."""
    cells = {column.key: cell for column, cell in row.cells.items()}
    login = cells.get("sis_login_id", "")
    hashed = r"(?:(?=.*\d)[0-9a-f]{6,})?" if fold(_name(row)) in _TEST_STUDENT else "[0-9a-f]{40}"
    return "sis_user_id" not in cells and bool(re.fullmatch(hashed, login))


def _is_total(place: int, table: Table) -> bool:
    """Sum and Suma are also names, so a row is a student's unless all else in it counts or adds up those above."""
    row = table.rows[place]
    by_formula = row.number - 1 in table.grid.totals
    if not (place and is_total(row.lead)):
        return by_formula and not _name(row)
    ids = sum(int(text) for above in table.rows[:place] for text in _cells(above, "id")[:1] if _NUMBER.fullmatch(text))
    others = (re.sub(r"\D", "", cell) for cell in row.cells.values() if cell != row.lead)
    return by_formula or all(digits in (str(place), str(ids)) for digits in others)


def _drop(table: Table, what: str, rows: list[Row]) -> None:
    if rows:
        table.notices.append(f"taken as {what}, and not used: row {named(rows)}")
        table.rows[:] = [row for row in table.rows if row not in rows]


def _without_readings(grid: Grid) -> Grid:
    """氏名（カナ） beside 氏名 is no second column of names."""
    for cells in grid.rows[:HEADER_SEARCH]:
        keys = [read_heading(cell).key if len(cell) < 40 else "" for cell in cells]
        for place, key in enumerate(keys):
            if role_of(key) and keys.count(key) > 1 and _READING.search(cells[place]):
                cells[place] = f"# {cells[place]}"
    return grid
