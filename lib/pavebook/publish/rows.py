"""From a table and a base case to one validated case per row."""

import copy
import re
from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from ..core.errors import CaseError
from ..inputs.asides import drop_notes, drop_totals, is_number, named
from ..inputs.casefile import read_case_file, set_key
from ..inputs.columns import Columns
from ..inputs.faults import suggest
from ..inputs.fields import Choice, Field, Switch
from ..inputs.headings import Column, read_heading
from ..inputs.model import Case, Part
from ..inputs.table import LONGEST_HEADING, Row, Table, noting, read_table
from ..kinds.cases import LoadedCase, find_kind, load_case
from ..kinds.catalogue import KINDS
from .lists import Lists

_QUALIFIER = re.compile(r"^(?:[~≈≒<>≤≥約]|ca\.|approx\.?|[A-Za-z] ?=) ?")  # a value all the same, though a bad one
_UNIT_NOTE = re.compile(r"(?i)\b(?:units?|einheit(?:en)?|unités?) ?:|単位|\b(?:dimensions|values) (?:are )?in\b")


class Entry(NamedTuple):
    """A row, with its case or else its problems. `notices` say what it left out or took from the base case."""

    row: int
    name: str
    typed: dict[str, str]
    loaded: LoadedCase | None
    problems: list[str]
    notices: tuple[str, ...] = ()
    crash: Exception | None = None  # a failure of pavebook itself, which is this row's alone


def read_entries(path: Path, base_file: Path | None = None, notices: list[str] | None = None) -> Iterator[Entry]:
    """Faults of the whole table raise CaseError at once. Those of one row stay with that row.

    What the user should know of how the table was read is added to `notices` at once.
    """
    base = _read_base(base_file) if base_file else {}
    models = [find_kind(base["kind"]).model] if "kind" in base else [Case]
    table = read_table(
        path,
        lambda key: key == "name" or _field(models[0], key) is not None,
        "keys of the case as headings, such as 'thickness [mm]', and a 'kind' column unless --case gives the kind",
    )
    with noting(path, table.notices):
        fields = _fields(path, table, _models(path, table, models, "kind" in base))
        columns = Columns(path, table, fields)
        _keep_cases(table, fields, columns)
        _notice_above(table, columns, lambda key: _field(models[0], key) is not None)
        if not table.rows:
            raise CaseError(f"{path}: has no row that is a case")
    if notices is not None:
        notices += table.notices
    folder = path.parent if base_file is None else base_file.parent
    lists = Lists([column.key for column in table.columns], base)
    return (_entry(row, base, columns, lists, fields, path.parent, folder) for row in table.rows)


def _read_base(path: Path) -> dict[str, Any]:
    problems: list[str] = []
    base = read_case_file(path, problems)
    if "kind" in base:
        try:
            find_kind(base["kind"])
        except CaseError as error:
            problems += error.problems
    if problems:
        raise CaseError(*(f"{path}: {problem}" for problem in problems))
    return base


def _models(path: Path, table: Table, models: list[type[Case]], has_kind: bool) -> list[type[Case]]:
    kind = next((column for column in table.columns if column.key == "kind"), None)
    if kind is None and not has_kind:
        raise CaseError(f"{path}: has no 'kind' column; add one, or give a base case with --case")
    kinds = {re.sub(r"[\s_]+", "-", row.cells.get(kind, "").lower()) for row in table.rows} if kind else set()
    models = models + [KINDS[name].model for name in KINDS if name in kinds]
    if models == [Case]:
        find_kind(min(kinds) or None)
    return models


def _keep_cases(table: Table, fields: dict[Column, Field | None], columns: Columns) -> None:
    """Remove footers and totals, and name the rows that could be either a case or a heading."""

    def is_value(column: Column, cell: str) -> bool:
        field = fields[column]
        if column in columns.numeric and is_number(_QUALIFIER.sub("", cell) if type(cell) is str else cell):
            return True
        if isinstance(field, Choice | Switch) or column.key == "kind":
            try:
                return field.read(cell) is not None if isinstance(field, Choice | Switch) else bool(find_kind(cell))
            except ValueError:
                return False
        return bool(field and field.names_file(cell))

    drop_notes(table, lambda row: any(is_value(column, cell) for column, cell in row.cells.items()))
    drop_totals(table, columns.numeric)
    labels = {column for column in table.columns if column.key in ("name", "title")}
    if alone := [row for row in table.rows if len(row.cells) == 1 and labels >= row.cells.keys() and not row.problems]:
        table.notices.append(f"a name alone, so run with the base case's values: row {named(alone)}")


def _notice_above(table: Table, columns: Columns, is_key: Callable[[str], bool]) -> None:
    """Name the rows above the header that are more than titles: a case, units, or a value meant for every row."""

    def says_more(row: Row) -> bool:
        cells = list(dict.fromkeys(cell[:LONGEST_HEADING] for cell in table.grid.rows[row.number - 1] if cell))
        parts = [part for cell in cells for part in re.split("[=:＝：]", cell) if part.strip()]
        return (
            any(is_key(read_heading(key.strip()).key) and is_number(value.strip()) for key, value in pairwise(parts))
            or any(map(_UNIT_NOTE.search, cells))
            or any(columns.could_hold(column, cell) for column, cell in row.cells.items())
        )

    if rows := list(filter(says_more, table.above)):
        table.notices.append(f"above the header, and not used: row {named(rows)}")


@cache
def _field(model: type[Part], key: str) -> Field | None:
    name, *inner = key.split(".", 2)
    if name not in model.model_fields:
        return None
    item = model.item_model(name)
    if item:
        return _field(item, inner[1]) if len(inner) == 2 and inner[0].isdecimal() else None
    return None if inner else model.field(name)


def _fields(path: Path, table: Table, models: list[type[Case]]) -> dict[Column, Field | None]:
    fields = {c: next(filter(None, (_field(model, c.key) for model in models)), None) for c in table.columns}
    known = dict.fromkeys(["name", *(key for model in models for key in model.model_fields)])
    if unknown := [column for column, field in fields.items() if field is None and column.key != "name"]:
        raise CaseError(
            *(
                f"{path}, column '{column.heading}': is not a known key"
                + (
                    "; a key into a list is like layers.2.modulus"
                    if column.key.split(".")[0] in known
                    else suggest(column.key, known)
                )
                + ". To skip a column, start its heading with #"
                for column in unknown
            )
        )
    return fields


def _entry(
    row: Row,
    base: dict[str, Any],
    columns: Columns,
    lists: Lists,
    fields: dict[Column, Field | None],
    here: Path,
    folder: Path,
) -> Entry:
    given, typed, problems = copy.deepcopy(base), {}, list(row.problems)
    paths = any((field := fields[column]) and field.names_file(text) for column, text in row.cells.items())
    lists.prepare(given)
    # Items of a list are set in order, whatever the order of the columns.
    for column, text in sorted(row.cells.items(), key=lambda cell: [part.zfill(9) for part in cell[0].key.split(".")]):
        typed[column.key] = str(text)
        try:
            typed[column.key] = columns.text(row, column)
            if column.key != "name":
                set_key(given, column.key, typed[column.key])
        except CaseError as error:
            problems += error.problems
        except ValueError as error:
            problems.append(f"{column.key}: {error}")
    notices, renumber = lists.settle(given, typed)
    name, loaded = typed.pop("name", ""), None
    if not row.problems:
        try:
            # A file that the row names lies beside the table; one that the base case names, beside that.
            loaded = load_case(given, folder=here if paths else folder)
        except CaseError as error:
            blamed = tuple(problem.partition(" ")[0] for problem in problems)
            problems += [problem for problem in map(renumber, error.problems) if not problem.startswith(blamed)]
        except Exception as error:
            return Entry(row.number, name, typed, None, problems, tuple(notices), error)
    return Entry(row.number, name, typed, None if problems else loaded, problems, tuple(notices))
