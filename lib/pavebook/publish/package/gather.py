"""From what the user names to a package's cases, calculated. Every problem of every case is listed at once."""

import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from tqdm import tqdm

from ...core.errors import CaseError, ReportError
from ...inputs.casefile import from_mapping, normal_key, read_case_file
from ...inputs.faults import suggest
from ...inputs.model import Case
from ...kinds.cases import LoadedCase, find_kind, load_case
from ..files import FileNames
from ..pool import expected
from ..rows import read_entries
from ..typeset import missing_glyph, no_glyph
from .contents import Chapter, Package, told_apart, which
from .project import IMPOSED, OFFERED, Keys, Project, blamed, read_project
from .sources import expand, is_project

MOST_CASES = 100  # Typst holds every page at once: 100 slabs take 1.9 GB
MOST_DATA = 100_000_000  # bytes in the files that the cases name

Source = Mapping[str, Any] | Path


class Rows(NamedTuple):
    """A batch's table, and its base case."""

    table: Path
    base: Path | None


class _Draft(NamedTuple):
    """A case as it was typed. `typed` is None if it could not be read."""

    place: str
    stem: str
    typed: dict[str, Any] | None
    folder: Path
    problems: list[str]
    file: Path | None = None
    notices: tuple[str, ...] = ()


def gather(
    sources: Sequence[Source], overrides: Iterable[str] = (), rows: Rows | None = None, paged: bool = True
) -> Package:
    """Raises CaseError. At most one of `sources` is a project, whose cases come first; `rows` come last.

    If it is to be `paged`, as a PDF is, its text must be in the fonts.
    """
    problems: list[str] = []
    changes = _changes(overrides, problems)
    named = [found for source in sources for found in _expanded(source, Path(), problems)]
    own = {key: text for key, text in changes.items() if _head(key) in Keys.model_fields.keys() - {"cases", "kind"}}
    project = _project(named, own, problems)
    package = Package(project, [], [path for path in (project.file, project.logo and project.logo.path) if path])
    listed = _listed(project, rows.base if rows else None, problems, package.notices)
    drafts = _drafts(_once([*listed, *(source for source in named if not is_project(source))]))
    if rows:
        package.inputs += [path for path in rows if path]
        drafts += _row_drafts(rows, len(drafts), package, problems)
    if not (drafts or problems):
        problems.append(f"{project.file or 'package'}: has no cases; list their files under 'cases:'")
    if not drafts:
        raise CaseError(*problems, *package.notices)

    of_cases = {key: text for key, text in changes.items() if key not in own}
    problems += _unused(of_cases, drafts)
    if paged:
        drafts = _in_the_fonts(project, drafts, problems)
    names, changed = FileNames(), {}
    for number, draft in enumerate(tqdm(drafts, desc="Checking", unit=" cases", delay=1, disable=None), 1):
        mine = {key: text for key, text in of_cases.items() if _head(key) in _keys_of(draft)}
        # A name from -p is meant for every case, and one from the project file only for those with none.
        people = {key: own[key] for key in OFFERED if key in own}
        try:
            loaded = _load(draft, project.keys, mine | people)
            record = loaded.calculate()
        except CaseError as error:
            problems += [blamed(draft.place, problem) for problem in error.problems]
            continue
        except Exception as error:
            raise ReportError(f"{draft.place}: {expected(error)}") from error
        name = f"{names.claim(draft.stem, f'case-{number}')}.yaml"
        package.chapters.append(Chapter(number, draft.place, name, loaded, record))
        package.inputs += [*loaded.files().values(), *([draft.file] if draft.file else [])]
        package.printed += [f"Calculation {number}: {notice}" for notice in draft.notices]
        if draft.file and mine:
            changed[os.path.realpath(draft.file)] = draft.place
    problems += [*_stale_chains(package, changed), *_too_much_data(package)]
    if problems:
        raise CaseError(*dict.fromkeys(problems))
    package.chapters = told_apart(package.chapters)
    package.notices += [*_replaced(drafts, package, own), *_applied(of_cases, drafts)]
    return package


def _changes(overrides: Iterable[str], problems: list[str]) -> dict[str, str]:
    changes = {}
    for override in overrides:
        key, equals, text = (part.strip() for part in override.partition("="))
        if key and equals:
            changes[".".join(map(normal_key, key.split(".")))] = text
        else:
            problems.append(f"-p {override}: is not KEY=VALUE, such as -p thickness='300 mm'")
    return changes


def _head(key: str) -> str:
    return key.partition(".")[0]


def _expanded(source: Source, folder: Path, problems: list[str]) -> list[Source]:
    try:
        return [*expand(str(source), folder)] if isinstance(source, Path) else [source]
    except CaseError as error:
        problems += error.problems
        return []


def _once(sources: Iterable[Source]) -> list[Source]:
    found: dict[object, Source] = {}
    for index, source in enumerate(sources):
        found.setdefault(os.path.realpath(source) if isinstance(source, Path) else index, source)
    return list(found.values())


def _project(named: list[Source], changes: dict[str, str], problems: list[str]) -> Project:
    projects = [source for source in _once(named) if is_project(source)]
    if len(projects) > 1:
        places = ", ".join(str(each) if isinstance(each, Path) else "a mapping" for each in projects)
        raise CaseError(f"{places}: are each a project, and a package has only one", *problems)
    return read_project(projects[0] if projects else {}, changes, problems)


def _listed(project: Project, base: Path | None, problems: list[str], notices: list[str]) -> list[Source]:
    """The project's cases. A pattern passes over project files, and over the `base` case of a batch."""
    listed: list[Source] = []
    passed = {}
    for entry in project.cases:
        for found in _expanded(Path(entry), project.folder, problems):
            by_pattern = found != project.folder / entry
            if not is_project(found):
                if by_pattern and _same(found, base):
                    passed[str(found)] = "is the base case of the rows; to bind it too, list it by name"
                else:
                    listed.append(found)
            elif not by_pattern:
                problems.append(f"{found}: is a project, and cannot be one of the cases of a project")
            elif not _same(found, project.file):
                passed[str(found)] = "is another project; to bind its cases, list them"
    bound = set(map(str, listed))
    notices += [f"cases: passed over {name}, which {why}" for name, why in passed.items() if name not in bound]
    return listed


def _same(source: Source, file: Path | None) -> bool:
    return isinstance(source, Path) and file is not None and os.path.realpath(source) == os.path.realpath(file)


def _require_few(count: int) -> None:
    if count > MOST_CASES:
        raise CaseError(f"package: has more than the limit of {MOST_CASES} cases; split it into volumes")


def _drafts(sources: list[Source]) -> list[_Draft]:
    _require_few(len(sources))
    stems = Counter(source.stem.casefold() for source in sources if isinstance(source, Path))
    drafts = []
    for number, source in enumerate(sources, 1):
        problems: list[str] = []
        try:
            typed = read_case_file(source, problems) if isinstance(source, Path) else from_mapping(source, problems)
        except CaseError as error:
            typed = None
            problems += error.problems
        if not isinstance(source, Path):
            drafts.append(_Draft(f"case {number}", f"case-{number}", typed, Path(), problems))
            continue
        if typed is None and source.suffix.lower() in (".pdf", ".html"):
            problems = ["is not a case file; to write to it, put -o before it"]
        stem = source.stem if stems[source.stem.casefold()] == 1 else f"{source.resolve().parent.name}-{source.stem}"
        drafts.append(_Draft(str(source), stem, typed, source.parent, problems, source))
    return drafts


def _row_drafts(rows: Rows, before: int, package: Package, problems: list[str]) -> list[_Draft]:
    drafts: list[_Draft] = []
    notices: list[str] = []
    try:
        if rows.base and is_project(rows.base):
            raise CaseError(f"{rows.base}: is a project file, not a case; give it with --project")
        entries = read_entries(rows.table, rows.base, notices)
    except CaseError as error:
        problems += error.problems
        return []
    package.printed += [f"{rows.table.name}: {notice}" for notice in notices]
    for entry in entries:
        _require_few(before + len(drafts) + 1)
        typed, folder = (dict(entry.loaded.typed), entry.loaded.folder) if entry.loaded else (None, Path())
        if typed is not None and "title" not in entry.typed:  # or every row would have the base case's
            typed["title"] = (entry.name or f"Row {entry.row} of {rows.table.name}")[:200]
        place, stem = f"{rows.table}, row {entry.row}", entry.name or f"row-{entry.row}"
        drafts.append(_Draft(place, stem, typed, folder, entry.problems, None, entry.notices))
    return drafts


def _in_the_fonts(project: Project, drafts: list[_Draft], problems: list[str]) -> list[_Draft]:
    """Typst would stop at the first fault, and name no file. A file's own name is no fault: it is replaced."""
    texts = [(str(project.file or "package"), str(project.keys.model_dump(exclude={"logo"})))]
    texts += [(draft.place, str(draft.typed)) for draft in drafts]
    if not missing_glyph("".join([*(text for _, text in texts), *(draft.stem for draft in drafts)])):
        return drafts
    problems += [blamed(place, no_glyph(missing)) for place, text in texts if (missing := missing_glyph(text))]
    return [draft._replace(stem="") if missing_glyph(draft.stem) else draft for draft in drafts]


def _keys_of(draft: _Draft) -> list[str]:
    try:
        keys = find_kind((draft.typed or {}).get("kind")).model.model_fields
    except CaseError:
        return []
    return [key for key in keys if key not in Case.model_fields]


def _load(draft: _Draft, keys: Keys, changes: Mapping[str, str]) -> LoadedCase:
    if draft.typed is None:
        raise CaseError(*draft.problems)
    offered, imposed = (
        {key: value for key in group if (value := getattr(keys, key)) is not None} for group in (OFFERED, IMPOSED)
    )
    overrides = [f"{key}={text}" for key, text in changes.items()]
    try:
        loaded = load_case(offered | draft.typed | imposed, overrides, draft.folder)
    except CaseError as error:
        raise CaseError(*draft.problems, *error.problems) from None
    if draft.problems:
        raise CaseError(*draft.problems)
    return loaded


def _unused(changes: Mapping[str, str], drafts: list[_Draft]) -> list[str]:
    if not all(map(_keys_of, drafts)):  # the key may be that of a case which could not be read
        return []
    known = dict.fromkeys([*(key for draft in drafts for key in _keys_of(draft)), *Keys.model_fields])
    takers = {key for draft in drafts for key in _keys_of(draft)}
    return [
        f"-p {key}: is not a key that can be set in any case here, nor in a project"
        + ("" if _head(key) in known else suggest(_head(key), known))
        for key in changes
        if _head(key) not in takers
    ]


def _applied(changes: Mapping[str, str], drafts: list[_Draft]) -> Iterable[str]:
    for key in changes:
        numbers = [number for number, draft in enumerate(drafts, 1) if _head(key) in _keys_of(draft)]
        if len(numbers) < len(drafts):
            yield f"-p {key}: set only in {which(numbers)}; the other kinds have no such key"


def _replaced(drafts: list[_Draft], package: Package, asked: Mapping[str, str]) -> Iterable[str]:
    for key in ("project", "revision", "date"):
        value, field = getattr(package.project.keys, key), Case.field(key)
        if value is None or field is None or key in asked:
            continue
        numbers = []
        for number, draft in enumerate(drafts, 1):
            try:
                differs = draft.typed is not None and key in draft.typed and field.read(draft.typed[key]) != value
            except (ValueError, TypeError):
                differs = True
            if differs:
                numbers.append(number)
        if numbers:
            yield f"{key}: the project's '{value}' replaces the case's own in {which(numbers)}"


def _stale_chains(package: Package, changed: Mapping[str, str]) -> Iterable[str]:
    """A case reads the file that it names as it is on disk, so the package would contradict itself."""
    for chapter in package.chapters:
        for path in chapter.loaded.files().values():
            if place := changed.get(os.path.realpath(path)):
                yield f"{chapter.place}: reads {place} as it is saved, which -p does not change; edit that file"


def _too_much_data(package: Package) -> Iterable[str]:
    paths = {path.resolve() for chapter in package.chapters for path in chapter.loaded.files().values()}
    if sum(path.stat().st_size for path in paths) > MOST_DATA:
        yield f"package: its data files are larger than the limit of {MOST_DATA / 1e6:g} MB; split it into volumes"
