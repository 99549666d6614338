"""From the lessons and the listed pages to the files of the site."""

import re
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import nbformat

from ...core.errors import ReportError
from ...course.catalogue import Lesson
from ..answers import without_answers
from ..notebooks import read_notebook
from ..pool import all_on_kernels, cores
from ..previews import outputs_of, stored_outputs
from . import contents
from .body import link_derivations, link_lessons, link_pages, set_body
from .generator import HOME, RESERVED, generate
from .japanese import font_files
from .lesson import LessonPage
from .pages import Page


def site_files(lessons: Sequence[Lesson], pages: Sequence[Page], solutions: bool = True) -> dict[str, bytes]:
    """By their paths in the site. The same lessons give the same bytes."""
    names = [*RESERVED, *(lesson.name for lesson in lessons), *(page.name for page in pages)]
    if bad := [name for name in names if names.count(name) > 1 or not re.fullmatch("[a-z0-9-]+", name)]:
        raise ReportError(f"{bad[0]}: a page needs a name of its own, in small letters, figures and hyphens")
    menu = contents.groups(lessons, pages)
    taught = [
        LessonPage(lesson, notebook, solutions, contents.about(lesson, menu))
        for lesson, notebook in zip(lessons, _with_outputs(lessons), strict=True)
    ]
    texts = {page.lesson.name: page.markdown for page in taught}
    texts |= {page.name: page.markdown() if solutions else without_answers(page.markdown())[0] for page in pages}
    titles = {name: text.lstrip().partition("\n")[0].removeprefix("# ") for name, text in texts.items()}
    texts[HOME] = contents.home(menu, titles, solutions)
    folders = {page.name: getattr(page.source, "parent", None) for page in pages}
    with ThreadPoolExecutor(cores()) as threads:  # each waits on a pandoc
        bodies = dict(zip(texts, threads.map(set_body, texts, texts.values(), map(folders.get, texts)), strict=True))
    for name in texts:
        body = link_pages(name, bodies[name], texts)
        others = {int(lesson.number): f"{lesson.name}.html" for lesson in lessons if lesson.name != name}
        bodies[name] = link_derivations(link_lessons(body, others), _derivations(taught, name))
    figures = {path: content for page in taught for path, content in page.figures.items()}
    # Without .nojekyll, GitHub Pages would leave out the folder _static.
    return generate(bodies, menu) | figures | font_files("".join(texts.values())) | {".nojekyll": b""}


def _with_outputs(lessons: Sequence[Lesson]) -> list[Any]:
    """From the previews. A lesson that has none, or whose code has changed since, is run."""
    notebooks = {lesson.path: read_notebook(lesson.path) for lesson in lessons}
    outputs = {path: stored_outputs(path.stem, notebook) for path, notebook in notebooks.items()}
    if stale := [path for path in outputs if outputs[path] is None]:
        fresh = all_on_kernels(lambda kernel, path: outputs_of(kernel.run(path, {})), stale, "Lessons")
        outputs |= dict(zip(stale, fresh, strict=True))
    for path, notebook in notebooks.items():
        code = (cell for cell in notebook.cells if cell.cell_type == "code")
        for cell, shown in zip(code, outputs[path] or (), strict=True):
            cell.outputs = nbformat.from_dict(shown)
    return list(notebooks.values())


def _derivations(taught: Sequence[LessonPage], name: str) -> dict[str, str]:
    """The address of each title, as seen from page `name`. One that two other lessons share has none."""
    uses = Counter(title for page in taught for title in page.derivations)
    return {
        title: f"{page.lesson.name}.html#{anchor}"
        for page in taught
        for title, anchor in page.derivations.items()
        if uses[title] == 1 or page.lesson.name == name
    }
