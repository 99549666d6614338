"""A table of answers: the blank one that is handed to the lecturer, and the one that comes back."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from ...core.errors import CaseError
from ...core.questions.question import BLANK
from ...inputs.cells import letters, listed, quoted, row_names
from ...inputs.grid import Grid, read_grids
from ...inputs.table import HEADER_SEARCH, noting
from .columns import Layout, layout_of
from .people import Member, NoMatch, Register, label_of
from .record import Record
from .tables import as_csv, extended

ANSWERS = "answers.csv"


class Handed(NamedTuple):
    """`cells` has a student's answers by their place in the class, a cell for each part, just as it was saved.

    `held` says why a student's rows could not be taken. `unused` lists every row that was not marked, and why.
    """

    cells: dict[int, list[str]]
    units: list[str]
    held: dict[int, str]
    unused: list[str]
    notices: list[str]
    delimiter: str


def blank_table(record: Record) -> bytes:
    blanks = [""] * len(record.labels)
    return as_csv([["name", "id", *record.labels], *([m.name, m.id, *blanks] for m in record.members)])


def with_students(path: Path, record: Record, members: Sequence[Member]) -> bytes:
    """A table that has been filled in, with an empty row for each of `members`."""
    grid, top, layout = _find_table(path, record.labels)
    rows = [
        [{"name": m.name, "id": m.id}.get(layout.people.get(place, ""), "") for place in range(len(grid.rows[top]))]
        for m in members
    ]
    return extended(path, rows, grid.delimiter)


def read_answers(path: Path, record: Record, repeats: str | None = None) -> Handed:
    """Of a student's rows that differ, `repeats` takes the first or the last. Without it none is taken."""
    grid, top, layout = _find_table(path, record.labels)
    header, register = grid.rows[top], Register(record.members)
    found = [layout.parts[label][0] for label in record.labels]
    notices, unused = list(grid.notices), []
    if layout.in_order:
        pairs = [f"{quoted(header[place])} as {label}" for (place, _), label in zip(found, record.labels, strict=True)]
        notices.append(f"the columns have no letters, and were taken in order: {listed(pairs)}")
    if extra := [quoted(header[each[0].place]) for label, each in layout.parts.items() if label not in record.labels]:
        notices.append(f"no such part was set, and not used: column {listed(extra)}")

    rows: dict[int, dict[int, list[str]]] = defaultdict(dict)
    suspects: set[int] = set()
    for number, given in enumerate(grid.rows[top + 1 :], top + 2):
        cells = given + [""] * (len(header) - len(given))
        answers = [cells[place] for place, _ in found]
        if all(answer in BLANK for answer in answers) or given == header:
            continue
        who = quoted(" ".join(label_of(cells[place]) for place in layout.people if cells[place]))
        try:
            if grid.delimiter and (why := _misfit(cells, header, grid.delimiter)):
                raise NoMatch(why)
            rows[register.find((role, cells[place]) for place, role in layout.people.items())][number] = answers
        except NoMatch as why:
            unused.append(f"row {number} ({who}) {why}")
            suspects |= why.suspects

    taken, held = {}, dict.fromkeys(sorted(suspects - rows.keys()), "a row may be theirs")
    for student, own in rows.items():
        number, which = (
            (max if repeats == "last" else min)(own),
            f"{row_names(own)} are all of {record.members[student]}",
        )
        if any(answers != own[number] for answers in own.values()) and not repeats:
            held[student] = "rows differ"
            unused.append(f"{which}, and differ; keep one, or give --repeats first or --repeats last")
            continue
        taken[student] = own[number]
        if len(own) > 1:
            notices.append(f"{which}; row {number} was used")
    return Handed(taken, [unit for _, unit in found], held, unused, notices, grid.delimiter)


def _misfit(cells: list[str], header: list[str], delimiter: str) -> str:
    """Why the answers may not lie under their headings."""
    if any(cells[len(header) :]) or (delimiter == "," and len(cells) > len(header) and _splits_number(cells)):
        return f"has more cells than there are headings; put an answer that holds '{delimiter}' in quotes"
    if any("\n" in cell and cell.count(delimiter) >= len(header) - 1 for cell in cells):
        return "runs on into the next rows; look for a quotation mark that is not closed"
    return ""


def _splits_number(cells: list[str]) -> bool:
    return any(left[-1:].isdigit() and right[:1].isdigit() for left, right in pairwise(cells))


def _find_table(path: Path, labels: Sequence[str]) -> tuple[Grid, int, Layout]:
    """The header is the row that names a student and the most parts."""

    def score(layout: Layout) -> int:
        return 1 + len(layout.parts.keys() & labels) if layout.people else 0

    grids = read_grids(path)
    tops = [
        max(rows, key=lambda row: score(row[2]))
        for grid in grids
        if (rows := [(grid, n, layout_of(cells, labels)) for n, cells in enumerate(grid.rows[:HEADER_SEARCH])])
    ]
    tops = sorted((top for top in tops if score(top[2])), key=lambda top: -score(top[2]))
    wanted = f"a column of ids, e-mail addresses, logins or names, and the columns {', '.join(labels)}"
    with noting(path, list(dict.fromkeys(notice for grid in grids for notice in grid.notices))):
        if not tops:
            raise CaseError(f"{path}: has no header row. Wanted: {wanted}")
        grid, top, layout = tops[0]
        if missing := [label for label in labels if label not in layout.parts]:
            raise CaseError(f"{path}, row {top + 1}: has no column for {', '.join(missing)}. Wanted: {wanted}")
        if grid.sheet and tops[1:] and score(tops[1][2]) == score(layout):
            raise CaseError(f"{path}: the sheets '{grid.sheet}' and '{tops[1][0].sheet}' both hold answers; show one")
        for label in labels:
            if len(claims := layout.parts[label]) > 1:
                both = " and ".join(f"{letters(place)} ({quoted(grid.rows[top][place])})" for place, _ in claims)
                raise CaseError(f"{path}, row {top + 1}: the columns {both} are all headed as {label}; keep one")
    return grid, top, layout
