"""The lessons. Listing them imports none of them."""

import json
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from ..core.errors import CaseError
from ..core.installation import NOTEBOOKS
from ..core.lazy import load


class Lesson(NamedTuple):
    """`minutes`, `after` (the numbers of its prerequisites) and `exercises` are the notebook's own metadata."""

    path: Path
    title: str
    minutes: int
    after: list[str]
    exercises: str

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def number(self) -> str:
        return self.name.partition("-")[0]

    @property
    def problems(self) -> Any:
        return load(self.exercises)

    @property
    def bank(self) -> Any:
        """Its further problems, which only `assign` sets."""
        module = f"pavebook.course.bank.{self.exercises.partition(':')[0].removeprefix('course.')}"
        return import_module(module).QUESTIONS if find_spec(module) else ()

    @property
    def step_problems(self) -> Any:
        """Those on the steps of a derivation. They have no numbers to vary, so no sheet sets them."""
        return getattr(import_module(f"pavebook.{self.exercises.partition(':')[0]}"), "STEP_PROBLEMS", ())


class Project(Lesson):
    """The design project. It is set and marked as a lesson's bank is, but has no notebook."""

    @property
    def problems(self) -> Any:
        return ()

    @property
    def bank(self) -> Any:
        return load(self.exercises)


PROJECT = Project(Path("project"), "The design project", 0, [], "course.project:QUESTIONS")


def find_work(name: str) -> Lesson:
    """A lesson, or the design project."""
    return PROJECT if name.lower() == PROJECT.name else find_lesson(name)


def lessons() -> list[Lesson]:
    """By number. `plan` has the order of teaching."""
    found = []
    for path in sorted((NOTEBOOKS / "lessons").glob("*.ipynb")):
        notebook = json.loads(path.read_text(encoding="utf-8"))
        title = "".join(notebook["cells"][0]["source"]).splitlines()[0].removeprefix("# ")
        found.append(Lesson(path, title, **notebook["metadata"]["pavebook"]))
    return found


def find_lesson(name: str) -> Lesson:
    """By number or by name: 3, 03, interior-stress and 03-interior-stress.ipynb are one lesson."""
    wanted = name.lower().removesuffix(".ipynb")
    for lesson in lessons():
        if wanted in (lesson.name, lesson.name.partition("-")[2]) or wanted.zfill(2) == lesson.number:
            return lesson
    raise CaseError(f"lesson: '{name}' is not a lesson. Wanted: a number or a name from 'pavebook list'")
