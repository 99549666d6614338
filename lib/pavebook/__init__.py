"""Pavement and foundation mechanics, with every formula derived and checked."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import released
from .core.errors import CaseError, ReportError
from .core.installation import VERSION

if TYPE_CHECKING:
    from .core.record import Record

__version__ = VERSION
__all__ = ["CaseError", "ReportError", "calculate", "report"]

released.install()

# The imports sit inside the functions so that `pavebook --help` need not load SymPy.


def calculate(case: Mapping[str, Any] | str | PathLike[str]) -> "Record":
    """Run a case, given as a mapping or as the path of a case file. Raises CaseError on bad input."""
    from .kinds.cases import load_case

    return load_case(case).calculate()


def report(case: Mapping[str, Any] | str | PathLike[str], path: str | PathLike[str]) -> "Record":
    """Write the report of a case to `path` (.pdf, .html or .ipynb), and return what `calculate` does."""
    from .publish.reports import write_report

    return write_report(case, Path(path))
