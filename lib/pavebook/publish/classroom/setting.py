"""`pavebook assign`: a sheet for each student, the key, a table for the answers, and the record."""

import os
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from ...core.errors import CaseError
from ...core.files import write_whole
from ...core.installation import VERSION
from ...core.questions import Question
from ...display.titleblock import digest
from ...inputs.cells import listed
from ..files import FileNames, require_apart, require_writable
from . import pages
from .answers import ANSWERS, blank_table, with_students
from .choosing import Offered
from .people import Member, fold
from .press import print_all
from .record import COPIES, RECORD, Heading, Problem, Record, Sheet, parts_of, read_record
from .roster import Roster
from .shelf import Shelf
from .tables import as_csv

SHEETS, MARKS, KEY, KEY_TABLE = "sheets", "marks", "answer-key.pdf", "answer-key.csv"
MOST_WORKED = 40  # students. The key of a larger class would be a book, so it works one student's sheet


def set_assignment(
    chosen: Sequence[Offered],
    roster: Roster,
    seed: int,
    folder: Path,
    title: str,
    given: Mapping[str, str] = {},
    all_worked: bool = False,
) -> list[str]:
    """Returns what the lecturer should be told. `given` has the parts of the heading that were asked for."""
    require_writable(folder / SHEETS / "sheet.pdf")
    if not chosen:
        raise CaseError("--problems: there is no problem to set")
    for name in (ANSWERS, KEY_TABLE):
        require_apart(folder / name, [roster.path] if roster.path else [])
    old = read_record(folder) if (folder / RECORD).exists() else None
    problems, files = _problems(chosen, folder)
    # The same problems and seed are the same assignment, whose students and heading stand unless they are changed.
    same = old if old and old.seed == seed and _named(old.problems) == _named(problems) else None
    heading = Heading(**(same.heading.model_dump() if same else {"title": title}) | dict(given))
    members, stems = _seated(roster.members, same)
    sets = [[each.drawn(seed, member.identity) for each in chosen] for member in members]
    sheets = [
        Sheet(student=member, stem=stem, numbers=[q.numbers for q in own], answers=[p.typed for p in parts_of(own)])
        for member, stem, own in zip(members, stems, sets, strict=True)
    ]
    record = Record(version=VERSION, seed=seed, heading=heading, problems=problems, roster=roster.form, sheets=sheets)

    shelf = Shelf(folder)
    replaces = old is not None and not (same and _continues(same, record))
    filled = (folder / ANSWERS).exists() and not shelf.is_ours(ANSWERS)
    if replaces and (filled or shelf.within(MARKS)):
        raise CaseError(
            f"{folder}: holds answers or marks for other problems or numbers than these, and was left as it is. "
            "Give the seed and the problems that set it, or another folder with -o"
        )
    before = {member.identity: member for member in old.members} if old and not replaces else {}
    late = [member for member in members if before and member.identity not in before]
    answers = with_students(folder / ANSWERS, record, late) if filled and late else None

    worked = len(sets) if all_worked or len(sets) <= MOST_WORKED else 1
    files |= _printed(record, sets, worked)
    files[KEY_TABLE] = as_csv([["name", "id", *record.labels], *(_key_row(sheet) for sheet in sheets)])
    if not filled:
        files[ANSWERS] = blank_table(record)
    if replaces:  # the old sheets may be out already, and can still be marked from where they go
        for name in (RECORD, KEY, KEY_TABLE, *shelf.within(SHEETS), *shelf.within(COPIES)):
            shelf.move_aside(name)
    shelf.clear(SHEETS, but=files)
    shelf.write(files | {RECORD: record.as_bytes()})
    if answers:
        write_whole(folder / ANSWERS, answers)

    present = {member.identity for member in members}
    gone = [str(member) for identity, member in before.items() if identity not in present]
    renamed = [f"{was} is now {m}" for m in members if (was := before.get(m.identity, m)).name != m.name]
    keyed = {sheet.student.identity: sheet.answers for sheet in old.sheets} if old and not replaces else {}
    moved = [str(s.student) for s in sheets if keyed.get(s.student.identity, s.answers) != s.answers]
    said = {
        f"The same numbers now give other answers, which the key and the record have, for {listed(moved)}": moved,
        f"The folder held other problems or numbers. If those sheets are out, mark them from {shelf.aside}": replaces,
        f"Added {listed([str(member) for member in late])}": late,
        f"The same numbers under another name: {listed(renamed)}": renamed,
        f"No longer on the roster: {listed(gone)}": gone,
        f"{folder / ANSWERS} has been filled in, and was kept": filled,
        "The key has every student's answers, and one student's working; --all-worked prints all": worked < len(sets),
    }
    return [*shelf.notices, *(notice for notice, applies in said.items() if applies)]


def _printed(record: Record, sets: Sequence[Sequence[Question]], worked: int) -> dict[str, bytes]:
    """A question may have `files`, by name: data that goes beside the student's sheet."""
    files: dict[str, bytes] = {}
    documents = {}
    for sheet, questions in zip(record.sheets, sets, strict=True):
        names = FileNames()
        data = {
            f"{sheet.stem} - {names.claim(Path(name).stem, 'data')}{Path(name).suffix}": content
            for question in questions
            for name, content in getattr(question, "files", {}).items()
        }
        files |= {f"{SHEETS}/{name}": content for name, content in data.items()}
        documents[f"{SHEETS}/{sheet.stem}.pdf"] = pages.sheet(record.heading, sheet.student, questions, list(data))
    documents = {KEY: pages.key(record, sets, worked)} | documents  # the longest starts first
    printed = print_all(list(documents.values()), record.heading.paper, "Sheets")
    return files | dict(zip(documents, printed, strict=True))


def _key_row(sheet: Sheet) -> list[str]:
    return [sheet.student.name, sheet.student.id, *(answer.replace("\xa0", " ") for answer in sheet.answers)]


def _problems(chosen: Sequence[Offered], folder: Path) -> tuple[list[Problem], dict[str, bytes]]:
    """As the record names them, and the copies of the lecturer's own files."""
    problems, copies, names = [], {}, FileNames()
    copied: dict[Path, str] = {}
    for each in chosen:
        problem = Problem(name=each.name, points=[part.points for part in each.usual.parts])
        if isinstance(path := each.source, Path):
            if path not in copied:
                copied[path] = names.claim(path.stem, "problems") + path.suffix.lower()
            content = copies[f"{COPIES}/{copied[path]}"] = path.read_bytes()
            problem.file, problem.digest = copied[path], digest(content)
            if path.resolve().anchor == folder.resolve().anchor:  # no path leads to another drive
                problem.original = Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
        else:
            problem.lesson = path.name
        problems.append(problem)
    return problems, copies


def _named(problems: Sequence[Problem]) -> list[tuple[str, str]]:
    return [(problem.lesson, problem.name) for problem in problems]


def _seated(members: Sequence[Member], old: Record | None) -> tuple[list[Member], list[str]]:
    """A student who has a sheet keeps its numbers, though a namesake joins, an id is filled in or a name is mended."""
    sheets = {sheet.student.identity: sheet for sheet in old.sheets} if old else {}
    present = {member.identity for member in members}
    unclaimed = [sheet for identity, sheet in sheets.items() if identity not in present]
    names = FileNames(sheet.stem.casefold() for sheet in sheets.values())
    namesakes = Counter(fold(member.name) for member in members)
    seated, stems = [], []
    for member in members:
        sheet = sheets.get(member.identity)
        if sheet is None and (sheet := _earlier(member, unclaimed, namesakes[fold(member.name)] > 1)):
            unclaimed.remove(sheet)
            member = member.model_copy(update={"id": sheet.student.id, "identity": sheet.student.identity})
        seated.append(member)
        if sheet and sheet.student.name == member.name:
            stems.append(FileNames().claim(sheet.stem, "student"))
        else:
            stems.append(_stem(member, names))
    return seated, stems


def _earlier(member: Member, sheets: Sequence[Sheet], has_namesake: bool) -> Sheet | None:
    """The sheet of the same address, login or id; or of the same name, if the old roster had nothing else."""

    def is_theirs(old: Member) -> bool:
        shared = (set(map(fold, texts)) & set(map(fold, old.known_as.get(role, ()))) for role, texts in known)
        return any(shared) or (fold(old.name) == fold(member.name) and bool(old.handles & member.handles))

    known = member.known_as.items()
    alike = [sheet for sheet in sheets if is_theirs(sheet.student)]
    if not (alike or has_namesake):
        alike = [s for s in sheets if not s.student.handles and fold(s.student.name) == fold(member.name)]
    return alike[0] if len(alike) == 1 else None


def _stem(member: Member, names: FileNames) -> str:
    return names.claim(f"{member.id} {member.name}", "student")


def _continues(old: Record, new: Record) -> bool:
    """Whether it is the same class, and everyone who had a sheet still has its numbers."""
    numbers = {sheet.student.identity: sheet.numbers for sheet in old.sheets}
    kept = [
        sheet.numbers == numbers[sheet.student.identity] for sheet in new.sheets if sheet.student.identity in numbers
    ]
    return old.labels == new.labels and bool(kept) and all(kept)
