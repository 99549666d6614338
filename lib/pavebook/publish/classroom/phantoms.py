"""The rows of a roster that are nobody in the class. Each that is dropped, or doubted, is named."""

import re
from itertools import chain, takewhile

from ...inputs.asides import drop_notes, is_total, named
from ...inputs.table import Row, Table
from .people import fold
from .rows import cell_under, cells_of, handle_of, name_of

POINTS_POSSIBLE = "Points Possible"  # Canvas writes and looks for these words in every language

_NUMBER = re.compile("[0-9]{1,30}")
_TEST_STUDENT = ("student, test", "student test", "test student")
_ROLES = ("role", "roles", "ロール", "役割")
_STAFF = re.compile(
    r"(?:non-? ?editing ?|editing ?)?teacher|ta|teaching assistant|instructor|lecturer|observer|(?:course )?designer"
    r"|manager|course creator|grader|教員|教師|講師|編集権限のない教師"
)
_LABEL = re.compile(
    r"(?:(?:overall|group|class) )?(?:average|mean|median)s?|(?:全|グループ)?平均"
    r"|(?:total|count|number|合計|計)\D*\d+\D*|\d+ ?(?:students?|participants?|users?|名|人)"
    r"|(?:group|section|class|lab|team) (?:[a-z]|\w*\d\w*):?"
)


def points_row(rows: list[Row], is_canvas: bool) -> Row | None:
    """In a file of Canvas's, it is whatever has a name and no id above the first student."""
    wanted = fold(POINTS_POSSIBLE)
    labelled = (row for row in rows if wanted in (fold(row.lead), fold(name_of(row))) and not handle_of(row))
    above = (row for row in takewhile(lambda row: not handle_of(row), rows) if is_canvas and name_of(row))
    return next(chain(labelled, above), None)


def drop_phantoms(table: Table, keys: list[str], points: Row | None, is_canvas: bool) -> None:
    """`keys` are those of all the columns, in order."""
    rows = table.rows
    _drop(table, "the points possible", [points] if points else [])
    _drop(table, "Canvas's test student", _test_students(rows) if is_canvas else [])
    _drop(table, "a total of the rows above", [row for n, row in enumerate(rows) if _is_total(n, table)])
    _drop(
        table, "a filler", [row for row in rows if row.cells and not (name_of(row) or handle_of(row) or row.problems)]
    )
    _drop(table, "a heading or a count", [row for row in rows if not handle_of(row) and _LABEL.fullmatch(_words(row))])
    _drop(table, "staff, by the role", [row for row in rows if _is_staff(cell_under(table, row, keys, _ROLES))])
    drop_notes(table, lambda row: bool(handle_of(row)))
    _drop(table, "a student's second section", _second_sections(table, keys))
    doubts = {
        "may be a test account": [row for row in rows if _words(row) in _TEST_STUDENT],
        "has no id, address or login": [row for row in rows if not handle_of(row)] if any(map(handle_of, rows)) else [],
    }
    table.notices.extend(
        f"{why}, but was taken as a student: row {named(found)}" for why, found in doubts.items() if found
    )


def _words(row: Row) -> str:
    return fold(name_of(row))


def _test_students(rows: list[Row]) -> list[Row]:
    """Canvas makes one up, with no number in the registry and a hash for a login. Its name may be in any language."""
    unregistered = [row for row in rows if not any(column.key == "sis_user_id" for column in row.cells)]

    def is_made_up(row: Row) -> bool:
        login = next(iter(cells_of(row, "login")), "")
        if _words(row) in _TEST_STUDENT:
            return len(unregistered) < len(rows) or bool(re.fullmatch("(?:[0-9a-f]{6,})?", login))
        return bool(re.fullmatch("[0-9a-f]{40}", login))

    return list(filter(is_made_up, unregistered))


def _is_staff(roles: str) -> bool:
    return all(_STAFF.fullmatch(role.strip()) for role in re.split("[,;、]", fold(roles)))


def _is_total(place: int, table: Table) -> bool:
    """Sum and Suma are also names, so a row is a student's unless all else in it counts or adds up those above."""
    row = table.rows[place]
    by_formula = row.number - 1 in table.grid.totals
    if not (place and is_total(row.lead)):
        return by_formula and not name_of(row)
    above = (text for each in table.rows[:place] for text in cells_of(each, "id")[:1])
    ids = sum(int(text) for text in above if _NUMBER.fullmatch(text))
    others = (re.sub(r"\D", "", cell) for cell in row.cells.values() if cell != row.lead)
    return by_formula or all(digits in (str(place), str(ids)) for digits in others)


def _second_sections(table: Table, keys: list[str]) -> list[Row]:
    """A list of enrolments has a student once for each section or group."""
    sections: dict[tuple[str, ...], str] = {}
    again = []
    for row in filter(handle_of, table.rows):
        section = cell_under(table, row, keys, ("section", "sections", "section_name", "group", "groups", "group_name"))
        if sections.setdefault(tuple(row.cells.values()), section) != section:
            again.append(row)
    return again


def _drop(table: Table, what: str, rows: list[Row]) -> None:
    if rows:
        table.notices.append(f"taken as {what}, and not used: row {named(rows)}")
        table.rows[:] = [row for row in table.rows if row not in rows]
