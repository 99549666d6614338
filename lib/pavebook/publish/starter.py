"""A case file to start from."""

from pathlib import Path

from ..core.errors import CaseError
from ..kinds.cases import find_kind, starter_case
from .files import require_writable
from .package.sources import PROJECT, STARTER

_OTHERS = {PROJECT: STARTER, "problems": STARTER.with_name("problems.yaml")}


def starter(kind: str) -> str:
    other = _OTHERS.get(kind.lower())
    return other.read_text(encoding="utf-8") if other else starter_case(find_kind(kind))


def write_starter(kind: str, path: Path) -> None:
    """Nothing is ever replaced. A starter needs no file beside it: the one that fwd-survey names is installed."""
    require_writable(path)
    content = starter(kind).encode()
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        file = path.open("xb")
    except FileExistsError:
        raise CaseError(f"{path}: already exists, and was left as it is; choose another name") from None
    try:
        with file:
            file.write(content)
    except BaseException:
        path.unlink()
        raise
