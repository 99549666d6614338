"""The design project in print, and its files for a student who works alone."""

from collections.abc import Mapping
from pathlib import Path

from ...core.errors import CaseError
from ...core.files import write_whole
from ...course.project import CHECKPOINTS, TITLE, brief
from ...course.project.model import case_files, memo, model_files
from ..files import require_pdf, require_writable
from . import pages
from .press import NEW_PAGE, Printed, paragraphs, print_all


def write_brief(path: Path, solutions: bool) -> None:
    require_pdf(path)
    pieces = paragraphs([brief()])
    if solutions:
        listings = [f"### {name}\n\n```yaml\n{text}```" for name, text in case_files().items()]
        pieces += [NEW_PAGE, *paragraphs(["# A model solution for the practice site", "## The memo", memo()])]
        pieces += [NEW_PAGE, *pages.solutions([CHECKPOINTS]), NEW_PAGE]
        pieces += paragraphs(["## The case files", "`pavebook new design-solution -o DIR` writes these.", *listings])
    write_whole(path, print_all([Printed(TITLE, pieces)], "a4", "Project")[0])


def write_practice(folder: Path | None, solved: bool) -> list[Path]:
    """The practice site's data, and if `solved` the model's cases. Nothing is ever replaced."""
    if folder is None or str(folder) == "-":
        raise CaseError("-o: is needed, since the project has several files. Wanted: a folder, as in -o my-project")
    files: Mapping[str, bytes] = model_files() if solved else CHECKPOINTS.files
    paths = {folder / name: content for name, content in files.items()}
    for path, content in paths.items():
        require_writable(path)
        if path.exists() and path.read_bytes() != content:
            raise CaseError(f"{path}: already exists, and nothing was written; choose another folder")
    for path, content in paths.items():
        write_whole(path, content)
    return list(paths)
