"""The pages of the site that are not lessons. To add one, list it in `PAGES`."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ...course.notation import notation
from ...course.plan import plan
from ...course.project import brief


class Page(NamedTuple):
    """`source` is Markdown that opens with a `# Title`: a file, or a function that returns it.

    It is published as `name`.html, in the menu under its `week`, or above the weeks if it has none. `--no-solutions`
    takes out each of its folds whose label names an answer or a solution.
    """

    name: str
    source: Path | Callable[[], str]
    week: int | None = None

    def markdown(self) -> str:
        return self.source.read_text(encoding="utf-8") if isinstance(self.source, Path) else self.source()


PAGES: tuple[Page, ...] = (
    Page("plan", lambda: f"# Week by week\n\n{plan()}"),
    Page("notation", notation),
    Page("project", brief, week=14),
)
