"""`pavebook mark`: from a folder that `assign` wrote and a table of answers, to feedback, marks and a grade file."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ...core.errors import CaseError
from ...core.files import write_whole
from ...core.numbers import counted
from ...core.progress import progress_bar
from ...core.questions import Part, Question
from ...display.listing import plain
from ...display.titleblock import digest
from ...inputs.cells import listed, quoted
from ...inputs.grid import read_grids
from ..files import FileNames, require_apart, require_writable
from .answers import Handed, read_answers
from .feedback import feedback, summary
from .grades import grade_files
from .press import print_all
from .record import COPIES, Record, parts_of, read_record, rebuild
from .review import REVIEW, Review, check_of
from .scripts import LONGEST, Marked, as_handed, mark_script, score
from .setting import MARKS
from .shelf import Shelf
from .tables import Cell, as_csv

FEEDBACK = f"{MARKS}/feedback"
Scripts = Mapping[int, Sequence[Marked]]  # by the student's place in the class


class Options(NamedTuple):
    column: str | None = None
    out_of: float | None = None
    withhold: str | None = None
    repeats: str | None = None
    accept_changes: bool = False


class Outcome(NamedTuple):
    """`to_settle` is what the lecturer must do before every grade can be given."""

    headline: str
    notices: list[str]
    to_settle: list[str]


def mark_assignment(folder: Path, answers: Path, options: Options) -> Outcome:
    record = read_record(folder)
    require_writable(folder / FEEDBACK / "feedback.pdf")
    handed = read_answers(answers, record, options.repeats)
    sets, changes = rebuild(record, folder)
    if changes and not options.accept_changes:
        raise CaseError(
            *changes,
            f"{folder}: pavebook, or a file in {COPIES}/, has changed since pavebook {record.version} set this. "
            "Nothing was marked; --accept-changes marks by the answers as they are now",
        )
    parts = parts_of(sets[0])
    review = Review(folder / MARKS / REVIEW, record, [part.points for part in parts])
    scripts = _scripts(sets, handed, review)
    if not (scripts or handed.held):
        raise CaseError(f"{answers}: holds no answers of this class", *(f"{answers}: {why}" for why in handed.unused))
    scores = [score(scripts[student]) if student in scripts else None for student in range(len(sets))]
    grades = grade_files(record, scores, sum(part.points for part in parts), options.column, options.out_of)

    waiting, rows = _unreadable(record, parts, scripts, handed, review)
    reviewed = review.with_rows(rows)
    to_settle = [*(f"{answers}: {why}" for why in handed.unused), *waiting]
    absent = [str(member) for n, member in enumerate(record.members) if n not in scripts and n not in handed.held]
    notices = [*changes, *_edited(record, folder), *(f"{answers}: {n}" for n in handed.notices), *review.notices]
    if lost := _graded_before(folder, record, scores):
        notices.append(
            f"Graded by the last run, but not by this: {listed(lost)}. Importing a blank may erase a grade, "
            "so put everyone's answers in one table"
        )
    if absent:
        notices.append(f"No answers, and so no grade: {listed(absent)}")

    notes = [*handed.unused, *waiting, *changes, *([f"No answers: {'; '.join(absent)}"] if absent else [])]
    documents = {f"{MARKS}/summary.pdf": summary(record, parts, scripts, notes)}
    for student, script in scripts.items():
        sheet = record.sheets[student]
        page = feedback(record.heading, sheet.student, sets[student], script, options.withhold)
        documents[f"{FEEDBACK}/{FileNames().claim(sheet.stem, 'student')}.pdf"] = page
    files = dict(zip(documents, print_all(list(documents.values()), record.heading.paper, "Feedback"), strict=True))
    files |= {f"{MARKS}/{name}": content for name, content in grades.files.items()}
    files[f"{MARKS}/marks.csv"] = _marks_table(record, scripts, handed)
    for name in files:
        require_apart(folder / name, [answers])

    shelf = Shelf(folder)
    if reviewed:
        write_whole(review.path, reviewed)
    shelf.clear(FEEDBACK, but=files)
    for name in (f"{MARKS}/{name}" for name in ("marks.csv", "grades.csv", "grades.xlsx")):
        if (folder / name).is_file() and (folder / name).read_bytes() != files.get(name):
            shelf.move_aside(name)  # the earlier marks may have come from another table
    shelf.write(files)
    graded = len(scores) - scores.count(None)
    held = len(sets) - graded - len(absent)
    headline = f"{counted(len(sets), 'student')}: {graded} graded, {held} held, {len(absent)} with no answers."
    if waiting:
        to_settle.append(f"Give points or a reading for each in {review.path}, and mark again")
    return Outcome(headline, [*notices, *grades.notices, *shelf.notices], to_settle)


def _scripts(sets: Sequence[Sequence[Question]], handed: Handed, review: Review) -> Scripts:
    """Of all who handed in, and of those whose marks the lecturer has entered."""
    scripts = {}
    with progress_bar("Marking", " students") as bar:
        for student, questions in enumerate(sets):
            if student in handed.held:
                continue
            cells = handed.cells.get(student, [""] * len(handed.units))
            rulings = [review.ruling(student, part, as_handed(cell)) for part, cell in enumerate(cells)]
            if student in handed.cells or any(r and (r.reading or r.points is not None) for r in rulings):
                scripts[student] = mark_script(questions, cells, handed.units, rulings, handed.delimiter)
            bar.update()
    return scripts


def _unreadable(
    record: Record, parts: Sequence[Part], scripts: Scripts, handed: Handed, review: Review
) -> tuple[list[str], list[dict[str, Cell]]]:
    """A line for each answer that waits, and a row for each that the review does not have yet."""
    lines = []
    rows: list[dict[str, Cell]] = []
    for student, script in scripts.items():
        member, unjudged = record.members[student], []
        for place, (label, marked) in enumerate(zip(record.labels, script, strict=True)):
            if marked.points is not None:
                continue
            why, reading = _plain(marked.mark.reply), marked.ruling.reading if marked.ruling else ""
            shown = f"the reading {quoted(reading)}" if reading else quoted(marked.answer)
            if getattr(parts[place], "judged", False):
                unjudged.append(label)
            else:
                lines.append(f"{member}, {label}: {shown} cannot be marked. {why}")
            answer = as_handed(handed.cells[student][place]) if student in handed.cells else ""
            if not (marked.ruling or review.lists(student, place, answer)):
                row: dict[str, Cell] = {"name": member.name, "id": member.id, "part": label, "why": why}
                rows.append(
                    row | {"answer": answer[:LONGEST], "out_of": parts[place].points, "check": check_of(answer)}
                )
        if unjudged:
            lines.append(f"{member}: {', '.join(unjudged)} still to be judged")
    return lines, rows


def _marks_table(record: Record, scripts: Scripts, handed: Handed) -> bytes:
    rows: list[list[Cell]] = [["name", "id", *record.labels, "total", "status", "slips"]]
    for student, member in enumerate(record.members):
        if script := scripts.get(student):
            pairs = zip(record.labels, script, strict=True)
            slips = " | ".join(f"{label}: {_plain(each.mark.reply)}" for label, each in pairs if each.mark.slip)
            status = "held: unreadable answer" if score(script) is None else "graded"
            rows.append([member.name, member.id, *(each.points for each in script), score(script), status, slips])
        else:
            status = f"held: {handed.held[student]}" if student in handed.held else "no answers"
            rows.append([member.name, member.id, *[None] * len(record.labels), None, status, ""])
    return as_csv(rows)


def _graded_before(folder: Path, record: Record, scores: Sequence[float | None]) -> list[str]:
    """Those who would lose their grade, as when a latecomer's answers are marked alone."""
    try:
        rows = read_grids(folder / MARKS / "marks.csv")[0].rows
    except CaseError:
        return []
    graded = {tuple(cell.removeprefix("'") for cell in row[:2]) for row in rows if "graded" in row[2:]}
    return [str(m) for m, now in zip(record.members, scores, strict=True) if now is None and (m.name, m.id) in graded]


def _plain(reply: str) -> str:
    return plain(reply).replace("&lt;", "<")


def _edited(record: Record, folder: Path) -> list[str]:
    """The lecturer may have mended the original, and believe that it is used."""
    originals = {(folder / each.original).resolve(): each for each in record.problems if each.original}
    return [
        f"{path} has changed since it was set. The copy in {folder / COPIES} was used; to change the key, edit that"
        for path, each in originals.items()
        if path.is_file() and path.parent != (folder / COPIES).resolve() and digest(path.read_bytes()) != each.digest
    ]
