"""Reads a class from a plain list, or from a file as Canvas or Moodle saves it."""

import re
from collections import Counter
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import BaseModel

from ...core.errors import CaseError
from ...inputs.asides import named
from ...inputs.grid import MAX_BYTES, Grid, read_grids
from ...inputs.headings import read_heading
from ...inputs.shown import Formatted
from ...inputs.table import HEADER_SEARCH, Row, Table, noting, read_table
from ...inputs.text import encoding_of, read_bytes
from .people import RELEASED_IDS, RELEASED_NAMES, Member, Role, fold, is_rounded, label_of, role_of
from .phantoms import drop_phantoms, points_row
from .rows import NOTHING, cell_at, cells_of, handle_of, name_of

MAX_STUDENTS = 5000

_WANTED = "a 'name' column, or 'first name' and 'last name', and an 'id' or 'email' column if names repeat"
DOWNLOADED = ("last_downloaded_from_this_course", "このコースからの最新ダウンロード日時")
# They describe a student, or the download, and an import takes none of them for a grade.
_DESCRIPTIVE = (
    "section", "integration_id", "root_account", "institution", "department", "group", "groups", "所属組織", "部署",
    "グループ", "セクション", "identifier", *DOWNLOADED,
)  # fmt: skip
_READING = re.compile(r"[(（\[].*(?:カナ|かな|ｶﾅ|ガナ|がな|英字|英語|ローマ字|kana|romaji)", re.IGNORECASE)
_ASSIGNMENT = re.compile(r" \(\d+\)$")
_MASK = "# "  # a table has no use for a column under such a heading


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
    grids = [_masked(grid) for grid in read_grids(path)]
    table = read_table(path, lambda key: role_of(key) is not None, _WANTED, only_keys=True, grids=grids)
    header = [cell.removeprefix(_MASK) for cell in next(cells for cells in table.grid.rows if _heads(cells, table))]
    keys = [read_heading(heading).key for heading in header]
    points = points_row(table.rows, {"id", "section", "sis_login_id"} <= set(keys))
    is_canvas = "id" in keys and (points is not None or "sis_login_id" in keys)
    drop_phantoms(table, keys, points, is_canvas)
    if len(table.rows) > MAX_STUDENTS:
        raise CaseError(f"{path}: has more than the limit of {MAX_STUDENTS} students")
    if rounded := [row for row in table.rows if any(map(is_rounded, cells_of(row, "id")))]:
        table.notices.append(f"has an id that a spreadsheet has rounded, and no import will know: row {named(rounded)}")

    kept = [
        place
        for place, heading in enumerate(header)
        if place in table.places.values() or (keys[place] in _DESCRIPTIVE and not _ASSIGNMENT.search(heading))
    ]
    with noting(path, table.notices):
        members = _members(path, table, kept)
    others = [
        Existing(
            heading=heading,
            points=cell_at(table, points, place) if points else "",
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
    members = [_member(row, [cell_at(table, row, place) for place in kept]) for row in table.rows]
    repeats = Counter(member.identity for member in members)
    problems = []
    rows: dict[str, int] = {}
    for member, row in zip(members, table.rows, strict=True):
        if repeats[member.identity] > 1 and member.id and NOTHING.fullmatch(member.id):  # a dash for no id
            member.id = handle_of(row)
            member.identity = fold(member.id or member.name)
        elif repeats[member.identity] > 1 and fold(member.id) != member.identity and (handle := handle_of(row)):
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
    name, number = name_of(row), next((label_of(by_key[key]) for key in RELEASED_IDS if key in by_key), "")
    number = number or (next(iter(cells_of(row, "id")), "") if released else handle_of(row))
    roles: tuple[Role, ...] = ("id", "email", "login")
    known = {role: cells_of(row, role) for role in roles if cells_of(row, role)}
    return Member(name=name, id=number, identity=fold(released or number or name), known_as=known, cells=cells)


def _is_graded(table: Table, row: Row, place: int) -> bool:
    return cell_at(table, row, place) not in ("", "-")  # Moodle writes a dash for no grade


def _heads(cells: list[str], table: Table) -> bool:
    return all(cells[place : place + 1] == [column.heading] for column, place in table.places.items())


def _masked(grid: Grid) -> Grid:
    """氏名（カナ） beside 氏名 is no second column of names, and nor is Canvas's assignment "Name (502)"."""
    for cells in grid.rows[:HEADER_SEARCH]:
        keys = [read_heading(cell).key if len(cell) < 40 else "" for cell in cells]
        for place, key in enumerate(keys):
            is_reading = keys.count(key) > 1 and _READING.search(cells[place])
            if role_of(key) and (is_reading or ("id" in keys[:place] and _ASSIGNMENT.search(cells[place]))):
                cells[place] = _MASK + cells[place]
    return grid
