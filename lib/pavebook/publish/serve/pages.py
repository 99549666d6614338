"""What is served: each lesson as it reads with no code, the form, and their order on the front page."""

from pathlib import Path
from typing import Any, NamedTuple

import nbformat

from ...course.catalogue import Lesson, lessons
from ...course.plan import TRACKS, WEEKS
from ...display.markdown import escape
from ..notebooks import read_notebook

FORM = "report-form"
_ABOUT_THE_FORM = """# Make a report

Choose a kind. The form starts from that kind's example, so replace every value with your own, each with its unit. \
The results follow when you press Enter or leave a box.

**Write PDF and case file** gives you both to download. They are also kept in {folder}, with any file that you upload, \
and no file there is ever replaced. To go on with a case later, open its case file, choosing with it any data file \
that it names."""


class Entry(NamedTuple):
    """`track` names an elective's, and is empty for a lesson that everyone takes."""

    lesson: Lesson
    track: str = ""


def contents() -> list[tuple[str, list[Entry]]]:
    """Each week's heading and lessons, and then any lesson that the plan leaves out."""
    left = {int(lesson.number): lesson for lesson in lessons()}
    weeks = []
    for number, week in enumerate(WEEKS, 1):
        groups = [("", week.lessons), *zip(TRACKS, week.electives, strict=False)]
        entries = [Entry(left.pop(each), track) for track, numbers in groups for each in numbers if each in left]
        weeks.append((f"Week {number}: {week.title}", entries))
    if left:
        weeks.append(("Further lessons", [Entry(lesson) for lesson in left.values()]))
    return weeks


def without_code(path: Path) -> Any:
    """A cell's `without_code` metadata maps each passage that speaks of the code to what stands in its place."""
    notebook = read_notebook(path)
    notebook.cells = [cell for cell in notebook.cells if "remove-cell" not in cell.metadata.tags]
    for cell in notebook.cells:
        for passage, instead in cell.metadata.get("without_code", {}).items():
            cell.source = cell.source.replace(passage, instead)
    return notebook


def write_pages(into: Path, folder: Path) -> list[str]:
    """Write the notebook of each page, and return their names. The form keeps its files in `folder`."""
    course = [entry.lesson for _, entries in contents() for entry in entries]
    pages = {}
    for lesson, following in zip(course, [*course[1:], None], strict=True):
        notebook = pages[lesson.name] = without_code(lesson.path)
        notebook.metadata.title = f"{int(lesson.number)}. {lesson.title}"
        if following:
            notebook.metadata.following = {"name": following.name, "title": following.title}
    pages[FORM] = nbformat.v4.new_notebook(
        metadata={"title": "Make a report", "wide": True},
        cells=[
            nbformat.v4.new_markdown_cell(_ABOUT_THE_FORM.format(folder=f"**{escape(str(folder))}**")),
            nbformat.v4.new_code_cell(
                f"from pavebook.publish.form import ReportForm\n\nReportForm(folder={str(folder)!a})"
            ),
        ],
    )
    into.mkdir()
    for name, notebook in pages.items():
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3", "language": "python"}
        nbformat.write(notebook, into / f"{name}.ipynb")
    return list(pages)
