"""What a package holds, once every case has proved sound."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from ...core.record import Record
from ...core.verdict import Check, Verdict
from ...kinds.cases import LoadedCase
from ...kinds.catalogue import KINDS
from .project import Project

Overall = Verdict | Literal["partly checked"]
WORST_FIRST: tuple[Verdict, ...] = ("NG", "REVIEW", "no check", "OK")


class Chapter(NamedTuple):
    """`place` names the case in a message. `name` is its attachment's, and holds no folder of this machine."""

    number: int
    place: str
    name: str
    loaded: LoadedCase
    record: Record
    namesake: bool = False  # whether another calculation has its title

    @property
    def title(self) -> str:
        own = self.loaded.case.title or KINDS[self.record.kind].summary
        return f"{own} ({self.name})" if self.namesake else own

    @property
    def governing(self) -> Check | None:
        """The check with the worst verdict, and of those the highest utilisation: the one that the verdict is from."""
        checks = (check for check in self.record.checks if self.record.verdict_of(check) == self.record.verdict)
        return max(checks, key=lambda check: check.utilisation, default=None)


def told_apart(chapters: Sequence[Chapter]) -> list[Chapter]:
    titles = [" ".join(chapter.title.casefold().split()) for chapter in chapters]
    uses = Counter(titles)
    return [chapter._replace(namesake=uses[title] > 1) for chapter, title in zip(chapters, titles, strict=True)]


@dataclass
class Package:
    """`notices` say how the input was read, and `printed` are those that a reader of the document needs too."""

    project: Project
    chapters: list[Chapter]
    inputs: list[Path]
    notices: list[str] = field(default_factory=list)
    printed: list[str] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)

    @property
    def records(self) -> list[Record]:
        return [chapter.record for chapter in self.chapters]

    @property
    def verdicts(self) -> list[Verdict]:
        return [record.verdict for record in self.records]

    @property
    def verdict(self) -> Overall:
        """The worst. It is OK only if every case is."""
        verdicts = self.verdicts
        worst = min(verdicts, key=WORST_FIRST.index)
        return "partly checked" if worst == "no check" and "OK" in verdicts else worst

    @property
    def tally(self) -> str:
        verdicts = self.verdicts
        said = {"no check": "with no check"}
        return ", ".join(f"{verdicts.count(name)} {said.get(name, name)}" for name in WORST_FIRST if name in verdicts)

    @property
    def date(self) -> str:
        return self.project.keys.date or max(chapter.loaded.case.date for chapter in self.chapters)

    def shared(self, key: str) -> str:
        """An entry of the package's own title block: the project's, or else what the cases have."""
        if given := getattr(self.project.keys, key):
            return str(given)
        values = list(dict.fromkeys(getattr(chapter.loaded.case, key) or "" for chapter in self.chapters))
        return values[0] if len(values) == 1 else "See each calculation"


def spans(numbers: Iterable[int]) -> str:
    """Such as 1–3, 5, 6."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def which(numbers: Sequence[int]) -> str:
    return f"calculation{'s' if len(numbers) > 1 else ''} {spans(numbers)}"
