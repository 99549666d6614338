"""The problems that can be set, and the words by which a lecturer chooses among them."""

import random
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from ...core.errors import CaseError, FormulaError
from ...core.problem import ExpressionProblem, NumberProblem
from ...core.questions import Question, from_exercise
from ...course.catalogue import Lesson, find_work, lessons
from ...inputs.faults import suggest
from .own import SUFFIXES, read_own

EXAM = "exam"  # in place of a lesson, for problems from several
BANK, EXERCISES = "bank", "exercises"

_OF_FILE = re.compile(rf"(.+(?:{'|'.join(map(re.escape, SUFFIXES))}))(?::([^:]*))?", re.IGNORECASE)


class Offered(NamedTuple):
    """A problem of a lesson or of a file. `number` is what it is chosen by, such as 2, or e2 for an exercise."""

    source: Lesson | Path
    number: str
    name: str
    problem: Any

    @property
    def place(self) -> str:
        return f"{self.source.name if isinstance(self.source, Path) else self.source.number.lstrip('0')}:{self.number}"

    @property
    def usual(self) -> Question:
        return self._as_question(self.problem)

    def drawn(self, seed: int, identity: str) -> Question:
        """The numbers depend on nothing but the seed, this problem and this student."""
        if isinstance(self.source, Path):
            which = f"own/{self.name}"
        elif self.number.startswith("e"):  # as release 0.1.0 drew them
            which = f"{self.source.name}/{int(self.number[1:]) - 1}"
        else:
            which = f"{self.source.name}/{self.name}"
        with self.blamed():
            question = self._as_question(self.problem.varied(random.Random(f"{seed}/{which}/{identity}")))
            if len(question.parts) != len(self.usual.parts):
                raise FormulaError("it must have the same parts for every student")
            return question

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """A fault in a lecturer's own problem is bad input."""
        try:
            yield
        except Exception as error:
            if not isinstance(self.source, Path):
                raise
            raise CaseError(f"{self.source}, problem '{self.name}': {error}") from None

    def _as_question(self, problem: Any) -> Any:
        return from_exercise(self.name, problem) if isinstance(problem, NumberProblem | ExpressionProblem) else problem


def offered(source: Lesson | Path) -> list[Offered]:
    if isinstance(source, Path):
        return [Offered(source, str(n), name, problem) for n, (name, problem) in enumerate(read_own(source).items(), 1)]
    return _bank(source) + _exercises(source)


def _bank(lesson: Lesson) -> list[Offered]:
    return [Offered(lesson, str(n), problem.name, problem) for n, problem in enumerate(lesson.bank, 1)]


def _exercises(lesson: Lesson) -> list[Offered]:
    return [Offered(lesson, f"e{n}", f"exercise-{n}", problem) for n, problem in enumerate(lesson.problems, 1)]


def find_source(text: str) -> Lesson | Path:
    return Path(text) if text.lower().endswith(SUFFIXES) else find_work(text)


def choose(home: Lesson | Path | None, choices: Sequence[str]) -> list[Offered]:
    """In the order given. `home` is the source of a choice that names none; with no choice, it gives its usual set."""
    words = [word.strip() for text in choices for word in ([text] if _is_file(text) else text.split(","))]
    if not any(words):
        if home is None:
            raise CaseError("--problems: is needed for an examination, as in --problems 4:1,8:2")
        return offered(home) if isinstance(home, Path) else _exercises(home) or _bank(home)
    read: dict[str, list[Offered]] = {}
    chosen: dict[tuple[str, str], Offered] = {}
    for word in filter(None, words):
        source, which = _split(word, home)
        key = str(source.resolve()) if isinstance(source, Path) else source.name
        if key not in read:
            read[key] = offered(source)
        for each in _picked(word, which.strip().lower(), read[key]):
            if (key, each.name) in chosen:
                raise CaseError(f"--problems: '{word}' chooses {each.place} ({each.name}) a second time")
            chosen[key, each.name] = each
    own = [each.name for each in chosen.values() if isinstance(each.source, Path)]
    if repeated := [name for name in own if own.count(name) > 1 and not name.startswith("problem-")]:
        raise CaseError(f"--problems: two files have a problem named '{repeated[0]}'; rename one")
    return list(chosen.values())


def _is_file(text: str) -> bool:
    """A file's name may hold a comma."""
    found = _OF_FILE.fullmatch(text)
    return found is not None and "," not in (found[2] or "") and Path(found[1]).is_file()


def _split(word: str, home: Lesson | Path | None) -> tuple[Lesson | Path, str]:
    if found := _OF_FILE.fullmatch(word):
        return Path(found[1]), found[2] or BANK
    if ":" in word:
        lesson, _, which = word.partition(":")
        return find_work(lesson.strip()), which or BANK
    if re.fullmatch(r"[a-z][\w-]{3,}", word) and word not in (BANK, EXERCISES) and not isinstance(home, Path):
        # A problem's name needs no lesson, if only one has it.
        if home and any(each.name == word for each in offered(home)):
            return home, word
        owners = [lesson for lesson in lessons() if any(each.name == word for each in _bank(lesson))]
        if len(owners) == 1:
            return owners[0], word
    if home is None:
        raise CaseError(f"--problems: '{word}' does not say whose problem it is. Wanted: such as 4:2, or 4:{BANK}")
    return home, word


def _picked(word: str, which: str, among: list[Offered]) -> list[Offered]:
    numbers = [each.number for each in among]
    if named := [each for each in among if which in (each.number, each.name.lower())]:
        return named
    first, _, last = which.partition("-")
    if which in (BANK, EXERCISES):
        found = [each for each in among if each.number.startswith("e") == (which == EXERCISES)]
    elif first in numbers and last in numbers:
        found = among[numbers.index(first) : numbers.index(last) + 1]
    else:
        found = []
    if not found:
        hint = suggest(which, [each.name for each in among])
        places = ", ".join(each.place for each in among)
        raise CaseError(f"--problems: '{word}' chooses nothing{hint}. There are {places}; see 'pavebook problems'")
    return found
