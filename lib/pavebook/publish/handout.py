"""Notebooks in print: a lesson or a user's own as a handout, or all the lessons as a book."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..core.errors import CaseError, ReportError
from ..core.files import write_whole
from ..core.installation import VERSION
from ..course.catalogue import find_lesson, lessons
from ..course.notation import notation
from ..course.plan import plan
from ..course.project import brief
from ..display.markdown import table
from ..display.titleblock import TitleBlock
from .answers import equip_exercises
from .document import Document
from .files import require_pdf
from .kernel import Kernel, KernelNotStarted, KernelStopped
from .notebooks import read_notebook
from .pool import all_on_kernels
from .typeset import to_pdf

NEW_PAGE = '<div class="new-page"></div>'
_CONTENTS = '```{=typst}\n#show outline.entry.where(level: 1): strong\n#outline(title: "Contents", depth: 2)\n```'


def find_notebook(name: str) -> Path:
    """A user's file, or else a lesson. A path with a folder in it never stands for a lesson."""
    path = Path(name)
    is_notebook = path.suffix.lower() == ".ipynb"
    if is_notebook and path.is_file():
        return path
    try:
        return find_lesson(name).path
    except CaseError:
        if is_notebook or path.name != name or path.is_file():
            return path  # reading it says what is wrong
        raise


def write_handout(notebooks: Sequence[Path], path: Path, solutions: bool = False) -> int:
    """Returns how many answers were left out."""
    require_pdf(path)
    for notebook in notebooks:
        if not any(cell.source.strip() for cell in read_notebook(notebook).cells):  # a bad file starts no kernel
            raise CaseError(f"{notebook}: is empty. If it is open in Jupyter, save it first")
    executed = all_on_kernels(_run, notebooks, "Lessons")
    if len(executed) == 1:
        document = Document.from_notebook(executed[0], notebooks[0].stem, solutions=solutions, answers=solutions)
    else:
        document = _book(executed, notebooks, solutions)
    write_whole(path, to_pdf(document, notebooks[0].parent))
    return document.withheld or 0


def syllabus() -> str:
    course = lessons()
    rows = [
        (int(lesson.number), lesson.title, lesson.minutes, ", ".join(str(int(n)) for n in lesson.after) or "—")
        for lesson in course
    ]
    hours = sum(lesson.minutes for lesson in course) / 60
    return (
        f"{table(['Lesson', 'Title', 'Minutes', 'After'], rows)}\n\nWith both electives, they take {hours:.0f} hours."
    )


def _run(kernel: Kernel, path: Path) -> Any:
    try:
        notebook = kernel.run(path, {}, path.parent, enter=True)
    except KernelNotStarted:
        raise
    except KernelStopped as error:  # or the pool would run a user's code a second time
        raise ReportError(str(error)) from None
    _choose_code(notebook)
    equip_exercises(notebook)
    return notebook


def _choose_code(notebook: Any) -> None:
    """Only code that is word for word a lesson's is left out unasked. Whatever a user wrote is printed."""
    ours = _lesson_cells(notebook)
    sources = {cell.source for cell in ours}
    hidden_by_us = {cell.id for cell in ours if "remove-input" in cell.metadata.tags}
    for cell in notebook.cells:
        if cell.cell_type != "code":
            continue
        if cell.source not in sources:
            if cell.id in hidden_by_us:
                cell.metadata.tags = [tag for tag in cell.metadata.tags if tag != "remove-input"]
        elif not _worth_reading(cell):
            cell.metadata.tags.append("remove-input")


def _lesson_cells(notebook: Any) -> list[Any]:
    """The code cells of the lesson that `notebook` is, or is a copy of."""
    about = notebook.metadata.get("pavebook")
    for lesson in lessons() if isinstance(about, dict) else ():
        if lesson.exercises == about.get("exercises"):
            return [cell for cell in read_notebook(lesson.path).cells if cell.cell_type == "code"]
    return []


def _worth_reading(cell: Any) -> bool:
    """Code that makes a move is printed. Code that only fetches a figure, a table or a widget is not."""
    fetches = any({"text/markdown", "image/svg+xml"} & output.get("data", {}).keys() for output in cell.outputs)
    return "Derivation.start" in cell.source or not (fetches or cell.source.startswith(("import ", "from ")))


def _book(notebooks: Sequence[Any], paths: Sequence[Path], solutions: bool) -> Document:
    book = Document(TitleBlock(title="pavebook: pavement and foundation mechanics"), withheld=None if solutions else 0)
    chapters = [
        book.flatten(notebook, solutions=solutions, path=paths[number - 1]).replace("# ", f"# {number}\\. ", 1)
        for number, notebook in enumerate(notebooks, 1)
    ]
    opening = (
        "```{=typst}\n#v(25mm)\n#block(below: 12mm, text(font: sans, fill: accent, size: 24pt, weight: 700)"
        "[Pavement and foundation mechanics])\n```",
        f"The lessons of pavebook {VERSION}{', with worked solutions' if solutions else ''}. "
        "Every step of every derivation was checked as this book was made. "
        "Each explorer is shown at its starting values; `pavebook lab` has them live.",
        "## Week by week {.unlisted}",
        plan(),
        NEW_PAGE,
        "## The lessons {.unlisted}",
        syllabus(),
    )
    book.markdown = f"\n\n{NEW_PAGE}\n\n".join(
        ["\n\n".join(opening), _CONTENTS, *chapters, brief(), notation(reports=False)]
    )
    return book
