"""The order of the pages, by the weeks of the plan, and the home page that lists them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...core.errors import ReportError
from ...core.installation import VERSION
from ...course.catalogue import Lesson
from ...course.plan import TRACKS, WEEKS
from .pages import Page


class Group(NamedTuple):
    """A heading of the menu, and the names of the pages under it."""

    caption: str
    names: list[str]
    week: int | None = None


def groups(lessons: Sequence[Lesson], pages: Sequence[Page]) -> list[Group]:
    """Every page is in one, even a lesson that the plan leaves out."""
    if lost := [page.name for page in pages if page.week is not None and not 1 <= page.week <= len(WEEKS)]:
        raise ReportError(f"{lost[0]}: its week must be from 1 to {len(WEEKS)}")
    named = {int(lesson.number): lesson.name for lesson in lessons}
    found = [Group("The course", [page.name for page in pages if page.week is None])]
    for number, week in enumerate(WEEKS, 1):
        names = [named.pop(lesson) for lesson in week.lessons if lesson in named]
        names += [page.name for page in pages if page.week == number]
        if names or not week.electives:
            found.append(Group(f"Week {number}: {week.title}", names, number))
        for track, chosen in zip(TRACKS, week.electives, strict=False):
            names = [named.pop(lesson) for lesson in chosen if lesson in named]
            found.append(Group(f"Week {number}, elective: {track}", names, number))
    found.append(Group("Further lessons", list(named.values())))
    return [group for group in found if group.names or group.week]


def about(lesson: Lesson, menu: Sequence[Group]) -> str:
    """The line under a lesson's title."""
    place = next(group.caption for group in menu if lesson.name in group.names)
    *others, last = [str(int(number)) for number in lesson.after] or [""]
    earlier = f"lessons {', '.join(others)} and {last}" if others else f"lesson {last}"
    return f"**{place}.** About {lesson.minutes} minutes.{f' It builds on {earlier}.' if last else ''}"


def home(menu: Sequence[Group], titles: Mapping[str, str], solutions: bool) -> str:
    """`titles` are in Markdown, by the names of their pages."""
    answers = (
        "Try each exercise, and each “Guess first”, before you unfold its answer."
        if solutions
        else "Exercises have hints. This copy leaves out their solutions, and the answers to “Guess first”."
    )
    return f"""\
# Pavement and foundation mechanics

A design manual gives you a formula, and seldom says where it comes from or when it fails. This course of {len(WEEKS)}
weeks rebuilds the formulas of pavement design line by line, from a slab on springs and a stack of elastic layers to the
design of roads and airfields. Each formula says whether it is derived here or only quoted. You need first-year calculus
and the bending of beams.

## Contents

Take the lessons in this order, and not by their numbers. In an elective week, follow one track or the other.

<div class="weeks">

{"".join(_listed(menu, titles))}
</div>

## How to read it

A derivation shows its start and its result. Unfold its steps to see the reason for each, and what the checker found:
whether SymPy proved the step, or only tested it with numbers. The checks and the figures come from a run of the lessons
of pavebook {VERSION}. Nothing is checked or calculated as you read.

{answers}

A wide equation, table or figure scrolls sideways in its own box. Choose a figure to see it alone. Code is shown where
it makes a move, folded where it draws or tabulates, and left out where it only fetches what you see.

## Make it live {{#live}}

Each lesson is a Jupyter notebook, in which sliders move, your answers are marked, and you can change a derivation and
have it checked. On a computer that has pavebook, `pavebook lab` opens the notebooks. Choose a lesson, then
**Run ▸ Run All Cells**. `pavebook serve` gives the same controls with no code in sight.
"""


def _listed(menu: Sequence[Group], titles: Mapping[str, str]) -> Iterator[str]:
    for group in menu:
        yield f"**{group.caption}**\n\n"
        yield from (f"- [{titles[name]}]({name}.html)\n" for name in group.names)
        yield "\n"
