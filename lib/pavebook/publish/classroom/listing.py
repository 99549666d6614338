"""`pavebook problems`: what can be chosen, as a list or as a PDF with the solutions."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from ...core.files import write_whole
from ...core.questions import Question
from ...course.catalogue import Lesson, lessons
from ...display.listing import plain
from ..files import require_pdf
from .choosing import Offered, find_source, offered
from .pages import solutions, worth
from .press import NEW_PAGE, Piece, Printed, call, print_all
from .tables import points_text


def on_offer(source: str | None) -> list[Offered]:
    return offered(find_source(source)) if source else [each for lesson in lessons() for each in offered(lesson)]


def title_of(source: Lesson | Path) -> str:
    return source.stem if isinstance(source, Path) else source.title


def as_lines(problems: Sequence[Offered]) -> list[str]:
    lines = []
    for source, group in groupby(problems, lambda each: each.source):
        rows = [(each.place, each.name, _points(each.usual), _about(each.usual)) for each in group]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines += [title_of(source), *(("  " + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows)]
    return lines


def write_preview(problems: Sequence[Offered], path: Path, paper: str) -> None:
    """With the usual numbers."""
    require_pdf(path)
    pieces: list[Piece] = []
    for source, group in groupby(problems, lambda each: each.source):
        own = list(group)
        pieces += [NEW_PAGE, *call("masthead", title_of(source), [])]
        pieces += solutions([each.usual for each in own], [f"{each.place}, {each.name}" for each in own])
    write_whole(path, print_all([Printed("Problems and solutions, for the lecturer", pieces)], paper, "Problems")[0])


def _points(question: Question) -> str:
    shares = " + ".join(points_text(part.points) for part in question.parts)
    return worth(question.points) + (f" ({shares})" if len(question.parts) > 1 else "")


def _about(question: Question) -> str:
    """An exercise has no title, but it usually ends on what it asks."""
    text = " ".join(plain(question.title or question.parts[0].prompt).split())
    text = text if question.title else text.rpartition(". ")[2]
    return text if len(text) <= 70 else f"{text[:69]}…"
