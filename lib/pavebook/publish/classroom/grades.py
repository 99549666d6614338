"""The grade file: the roster's own columns of identity, and one column of grades, so that it can change no other."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...core.errors import CaseError
from ...inputs.cells import listed, quoted
from ...inputs.headings import read_heading
from .people import fold
from .phantoms import POINTS_POSSIBLE
from .record import Record
from .roster import DOWNLOADED, Existing, Form
from .tables import Cell, as_text, as_xlsx, points_text

_CANVAS_ID = re.compile(r" \((\d+)\)$")
_CANVAS_TOTALS = re.compile(r"(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade)")  # it imports none


class Grades(NamedTuple):
    files: dict[str, bytes]
    notices: list[str]


def grade_files(
    record: Record, scores: Sequence[float | None], most: float, column: str | None, out_of: float | None
) -> Grades:
    """A student with no score is blank. `out_of` scales the grades, as do the points of an existing column."""
    form = record.roster
    heading, existing = _column(form, column, record.heading.title)
    if out_of is None:
        points = existing.points.replace(",", ".") if existing else ""
        out_of = (float(points) if re.fullmatch(r"\d+(\.\d+)?", points) else 0) or most
    notices = [f"The grades are in the {'existing' if existing else 'new'} column '{heading}'"]
    if out_of != most:
        notices[0] += f", scaled from {points_text(most)} points to {points_text(out_of)}"
    # Moodle saves the time of the download last, after the grades.
    at = len(form.headings) - (read_heading(form.headings[-1]).key in DOWNLOADED)

    def row(cells: Sequence[Cell], grade: Cell) -> list[Cell]:
        return [*cells[:at], grade, *cells[at:]]

    rows, spared = [row(form.headings, heading)], []
    if form.system == "canvas":
        rows.append(row([f"    {POINTS_POSSIBLE}", *[""] * (len(form.headings) - 1)], out_of))
    for member, score in zip(record.members, scores, strict=True):
        if score is None and existing and member.identity in existing.graded:
            spared.append(str(member))  # a blank would erase the grade that they have
        else:
            rows.append(row(member.cells, None if score is None else round(score * out_of / most, 2)))
    if spared:
        notices.append(f"Left out of the grade file, to keep the grade that they have there: {listed(spared)}")
    try:
        files = {"grades.csv": as_text(rows, form.delimiter or ",", form.line_end, form.decimal).encode(form.encoding)}
    except UnicodeEncodeError:
        raise CaseError(f"--column: {quoted(heading)} cannot be written in {form.encoding}, as the roster is") from None
    return Grades(files if form.delimiter else files | {"grades.xlsx": as_xlsx(rows)}, notices)


def _column(form: Form, asked: str | None, title: str) -> tuple[str, Existing | None]:
    """A column that holds grades is used only if it is asked for."""
    name = " ".join((asked or title).split())
    found = [each for each in form.others if fold(each.heading) == fold(name)]
    found = found or [each for each in form.others if fold(name) in _titles(each.heading)]
    if asked and len(found) > 1:
        raise CaseError(f"--column: '{name}' could be {' or '.join(each.heading for each in found)}; give it in full")
    if found and (asked or (len(found) == 1 and not found[0].graded)):
        name, existing = found[0].heading, found[0]
    else:
        name, existing = f"{name} - pavebook" if found else name, None
        if form.system == "canvas" and not asked:
            name = _CANVAS_ID.sub(r" \1", name)  # Canvas would take (2026) for the number of an assignment
    if fold(name) in map(fold, form.headings) or (form.system == "canvas" and _CANVAS_TOTALS.search(name)):
        raise CaseError(f"--column: '{name}' cannot take grades; name an assignment")
    return name, existing


def _titles(heading: str) -> set[str]:
    """Canvas writes `Sheet 1 (501)`, and Moodle `Assignment: Sheet 1 (Real)`."""
    bare = re.sub(r" \([^()]*\)$", "", heading)
    return {fold(bare), fold(bare.partition(": ")[2])} - {""}
