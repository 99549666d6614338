"""The tables that are written for a lecturer. No cell of them can run as a formula."""

import csv
import datetime
import io
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path

from ...core.errors import CaseError
from ...display.listing import inert
from ...inputs.text import encoding_of

Cell = str | float | None


def points_text(points: float) -> str:
    return f"{points:.2f}".rstrip("0").rstrip(".")


def as_text(rows: Iterable[Sequence[Cell]], delimiter: str = ",", line_end: str = "\r\n", decimal: str = ".") -> str:
    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return inert(cell)
        return "" if cell is None else points_text(cell).replace(".", decimal)

    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=line_end).writerows(map(written, row) for row in rows)
    return text.getvalue()


def as_csv(rows: Iterable[Sequence[Cell]]) -> bytes:
    """The byte order mark makes Excel read UTF-8."""
    return as_text(rows).encode("utf-8-sig")


def as_xlsx(rows: Iterable[Sequence[Cell]]) -> bytes:
    """With no time of writing in it, so that equal rows give equal bytes."""
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book, dated, undated = Workbook(), io.BytesIO(), io.BytesIO()
    book.properties.created = book.properties.modified = datetime.datetime(2000, 1, 1)
    for row in rows:
        book.active.append([inert(cell) if isinstance(cell, str) else cell for cell in row])
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()


def extended(path: Path, rows: Iterable[Sequence[Cell]], delimiter: str) -> bytes:
    """A table that the lecturer has edited, with `rows` after its own, in the encoding that it was saved in."""
    if not delimiter:
        raise CaseError(f"{path}: is a workbook, to which no rows can be added; save it as CSV")
    content = path.read_bytes()
    encoding = encoding_of(content)
    text = content.decode(encoding)
    text += ("" if text.endswith(("\n", "\r")) else "\r\n") + as_text(rows, delimiter)
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        return text.encode("utf-8-sig")
