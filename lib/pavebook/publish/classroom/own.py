"""A lecturer's own problems, from a Python file or a YAML one."""

import sys
import traceback
from pathlib import Path
from types import ModuleType
from typing import Any

from ...core.errors import CaseError, ReportError
from ...core.problem import ExpressionProblem, NumberProblem
from ...core.questions import from_exercise
from ...inputs.casefile import MAX_BYTES
from ...inputs.text import read_text
from ..typeset import fragments_to_typst
from .plain.build import read_plain

SUFFIXES = (".py", ".yaml", ".yml")
_EXERCISE = NumberProblem | ExpressionProblem


def read_own(path: Path) -> dict[str, Any]:
    """By name. Each has been worked with its usual numbers, and its text can be typeset."""
    problems = _from_python(path) if path.suffix.lower() == ".py" else read_plain(path)
    named: dict[str, Any] = {}
    texts: dict[str, list[str]] = {}
    for number, problem in enumerate(problems, 1):
        name = getattr(problem, "name", f"problem-{number}")
        if named.setdefault(name, problem) is not problem or name in texts:
            raise CaseError(f"{path}: two problems are named '{name}'; rename one")
        try:
            question = from_exercise(name, problem) if isinstance(problem, _EXERCISE) else problem
            if not all(part.points > 0 for part in question.parts) or len(question.parts) > 26:
                raise ValueError("it may have up to 26 parts, each worth more than 0 points")
            texts[name] = [question.text, *(t for p in question.parts for t in (p.prompt, p.working, p.answer))]
        except Exception as error:  # a lecturer's working may fail in any way
            raise CaseError(f"{path}{_line(path, error)}, problem '{name}': {error}") from None
    if _fault([text for each in texts.values() for text in each]):
        faults = {name: _fault(each) for name, each in texts.items()}
        raise CaseError(*(f"{path}, problem '{name}': {fault}" for name, fault in faults.items() if fault))
    return named


def _fault(texts: list[str]) -> str:
    try:
        fragments_to_typst(texts)
    except ReportError as error:
        return " ".join(str(error).split())
    return ""


def _from_python(path: Path) -> list[Any]:
    source, module = read_text(path, MAX_BYTES), ModuleType("pavebook_own_problems")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module  # a dataclass looks for its module
    try:
        exec(compile(source, str(path), "exec"), vars(module))
        problems = [*getattr(module, "QUESTIONS", ()), *getattr(module, "PROBLEMS", ())]
    except (Exception, SystemExit) as error:
        raise CaseError(f"{path}{_line(path, error)}: {type(error).__name__}: {error}") from None
    if not problems or not all(hasattr(problem, "varied") for problem in problems):
        raise CaseError(
            f"{path}: must end on QUESTIONS = (first, second), each made by @question, "
            "or on PROBLEMS, each a NumberProblem or an ExpressionProblem"
        )
    return problems


def _line(path: Path, error: BaseException) -> str:
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)]
    return f", line {lines[-1]}" if lines else ""
