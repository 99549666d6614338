"""A lesson's exercises with each student's own numbers, for a notebook or a script. `classroom` has the commands."""

import random
from pathlib import Path
from typing import Any, NamedTuple

from ..course.catalogue import Lesson
from ..display.markdown import Markdown, escape
from .classroom.choosing import choose
from .classroom.people import Member, fold
from .classroom.roster import MAX_STUDENTS as MAX_STUDENTS
from .classroom.roster import Form, Roster, read_class
from .classroom.setting import set_assignment


class Student(NamedTuple):
    name: str
    id: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.id else self.name or self.id

    @property
    def identity(self) -> str:
        return fold(self.id or self.name)

    def problems(self, lesson: Lesson, seed: int) -> list[Any]:
        """They depend on nothing but the seed, the lesson and this student."""
        return [
            problem.varied(random.Random(f"{seed}/{lesson.name}/{number}/{self.identity}"))
            for number, problem in enumerate(lesson.problems)
        ]


def read_roster(path: Path, notices: list[str] | None = None) -> list[Student]:
    """What was left out of the table is added to `notices`."""
    roster = read_class(path)
    if notices is not None:
        notices += roster.notices
    # A Student's numbers follow the id, so one whose numbers follow the name is given none.
    return [Student(each.name, "" if fold(each.name) == each.identity else each.id) for each in roster.members]


def problem_sheet(lesson: Lesson, student: Student, seed: int) -> Markdown:
    """It does not show the seed, from which a student could make the key."""
    questions = [
        f"## Problem {number}\n\n{problem.prompt}\n\n```{{=typst}}\n#v(38mm)\n```\n\nAnswer: " + r"\_" * 30
        for number, problem in enumerate(student.problems(lesson, seed), 1)
    ]
    lead = (
        f"Problem sheet for **{escape(str(student))}**. The numbers are your own. Show your working, and give each "
        "answer its unit."
    )
    return Markdown("\n\n".join([f"# {lesson.title}", lead, *questions]))


def write_assignment(lesson: Lesson, students: list[Student], seed: int, folder: Path) -> None:
    members = [Member(name=each.name, id=each.id, identity=each.identity, cells=list(each)) for each in students]
    set_assignment(choose(lesson, ()), Roster(members, Form(), []), seed, folder, lesson.title)
