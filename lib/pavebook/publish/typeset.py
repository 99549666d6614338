"""Sets a document as PDF (pandoc, then Typst) or as one self-contained HTML file."""

import base64
import datetime
import html
import importlib.util
import json
import logging
import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import noto_cjk_sans_jp_bold
import noto_cjk_sans_jp_regular
import typst

from ..core.errors import CaseError, ReportError
from ..display.titleblock import TitleBlock, digest
from .attachments import Attachments, Calculation
from .document import FOREIGN, Document
from .pandoc import pandoc_path

ASSETS = Path(__file__).with_name("assets")
# Pandoc's Markdown, less what Jupyter does not do and what would alter text as typed.
_MARKDOWN = (
    "markdown+lists_without_preceding_blankline-blank_before_header-blank_before_blockquote-smart-citations"
    "-yaml_metadata_block-pandoc_title_block-implicit_figures-subscript-superscript-auto_identifiers"
    "-fancy_lists-example_lists-simple_tables-multiline_tables"
)

_MISSING = re.compile(r'the text `?"(.+?)"`? could not be displayed')

log = logging.getLogger(__name__)


def to_pdf(document: Document, folder: Path | None = None) -> bytes:
    """`folder` is where the notebook's own image files are. The same document gives the same bytes."""
    with tempfile.TemporaryDirectory(prefix="pavebook-") as scratch:
        source = page_template() + to_typst(document, Path(scratch), folder)
        carried = Attachments([Calculation(document.block, document.tables)] if document.is_report else [])
        return compile_pdf(source, Path(scratch), document.block, carried, strict=document.is_report or document.strict)


def page_template() -> str:
    return (ASSETS / "page.typ").read_text(encoding="utf-8")


def to_typst(document: Document, scratch: Path, folder: Path | None = None) -> str:
    """The body, whose images are put in `scratch`."""
    return _pandoc(document, scratch, folder, "--to=typst-smart", "--extract-media=media", "--wrap=none")


def fragments_to_typst(texts: Sequence[str]) -> list[str]:
    """Many short texts in one run. Each is Markdown with mathematics, in which nothing raw is passed on."""
    separator = f"// {digest(json.dumps(texts).encode())}"  # which no text can hold
    dialect = f"{_MARKDOWN}-raw_attribute-raw_html-raw_tex-latex_macros-footnotes-inline_notes"
    given = json.dumps({"texts": texts, "format": dialect, "separator": separator}, ensure_ascii=False)
    options = (f"--from={ASSETS / 'fragments.lua'}", f"--lua-filter={ASSETS / 'filter.lua'}", "--metadata=folder:.")
    body = _run_pandoc(given, *options, "--to=typst-smart", "--wrap=none", "--columns=10000")
    return [text.strip() for text in body.split(separator)[:-1]]


def compile_pdf(
    source: str,
    scratch: Path,
    block: TitleBlock,
    carried: Attachments,
    more: Mapping[str, Any] | None = None,
    strict: bool = True,
) -> bytes:
    """`more` joins the title block in the template's `info`."""
    info = block._replace(files=(), results="")._asdict() | {"paper": "a4", "logo": ""} | dict(more or {})
    info["attachments"] = carried.stage(scratch)
    try:
        return _compile(source, scratch, info, strict, block.date)
    except typst.TypstError as error:
        if missing := _MISSING.search(str(error)):
            raise CaseError(no_glyph(missing[1])) from None
        if too_large := re.findall(r"<<(.+?)>>", str(error)):  # from assets/notebook.typ
            raise CaseError(*too_large) from None
        raise ReportError(f"Typst could not set the document: {error}") from None


def no_glyph(text: str) -> str:
    return (
        f"text: the report's fonts (Latin, Greek, Cyrillic and Japanese) have no '{text}'; "
        "reword it, or write the report as .html"
    )


def missing_glyph(text: str) -> str:
    """The first character of `text` that no page could show, if there is one."""
    rare = " ".join(mark for mark in dict.fromkeys(text) if mark > "\u017f" and mark.isprintable())
    missing = _MISSING.search(_trial("#info.stamp", rare)) if rare else None
    return missing[1].strip() if missing else ""


def image_fault(content: bytes, kind: str) -> str:
    """Why Typst cannot draw an image, if it cannot."""
    return _trial('#image(read("image", encoding: none), format: info.stamp, alt: "Trial")', kind, content)


def _trial(body: str, text: str, image: bytes = b"") -> str:
    info = TitleBlock(stamp=text)._asdict() | {"paper": "a4", "logo": "", "attachments": []}
    with tempfile.TemporaryDirectory(prefix="pavebook-") as scratch:
        Path(scratch, "image").write_bytes(image)
        try:
            _compile(page_template() + body, Path(scratch), info, True, "")
        except typst.TypstError as error:
            return str(error)
    return ""


def _compile(source: str, scratch: Path, info: Mapping[str, Any], strict: bool, date: str) -> bytes:
    (scratch / "main.typ").write_text(source, encoding="utf-8")
    return typst.compile(
        str(scratch / "main.typ"),
        root=str(scratch),
        font_paths=_font_folders(scratch),
        ignore_system_fonts=True,
        sys_inputs={"block": json.dumps(info)},
        # PDF/A makes a missing glyph an error, where plain PDF would print a blank box.
        pdf_standards=["a-3b"] if strict else [],
        timestamp=datetime.datetime.fromisoformat(date or "2000-01-01").replace(tzinfo=datetime.UTC),
    )


def to_html(document: Document, folder: Path | None = None) -> str:
    block = document.block
    with tempfile.TemporaryDirectory(prefix="pavebook-") as scratch:
        body = _pandoc(document, Path(scratch), folder, "--to=html5", "--mathml", "--syntax-highlighting=none")
    for table in document.tables:  # after pandoc, which is slow to read so long a link
        body = body.replace(f"<code>{table.name}</code>", table.link(), 1)
    header = footer = ""
    if document.is_report:
        fields = ("project", "revision", "date", "title", "author", "checker")
        cells = "".join(
            f"<div><small>{name.title()}</small>{html.escape(getattr(block, name)) or '—'}</div>" for name in fields
        )
        header = f"<header>{cells}</header>"
        link = f"data:application/yaml;base64,{base64.b64encode(block.case.encode()).decode()}"
        footer = f'<footer>{html.escape(block.stamp)} · <a download="case.yaml" href="{link}">case file</a></footer>'
    style = (ASSETS / "page.css").read_text(encoding="utf-8")
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{html.escape(block.title)}</title><style>\n{style}</style></head>\n"
        f"<body>{header}<main>\n{body}</main>{footer}</body></html>\n"
    )


def _pandoc(document: Document, scratch: Path, folder: Path | None, *options: str) -> str:
    for name, content in document.images.items():
        (scratch / name).write_bytes(content)
    body = _run_pandoc(
        document.markdown,
        f"--from={_MARKDOWN}",
        "--columns=10000",
        f"--lua-filter={ASSETS / 'filter.lua'}",
        f"--metadata=folder:{(folder or scratch).resolve()}",
        *options,
        cwd=scratch,
    )
    if not document.foreign:
        return body
    from .faithful.convert import as_html, as_typst  # a report never pays for this import

    if "--to=html5" in options:
        bodies = as_html(document.foreign, folder or scratch, _run_pandoc)
    else:
        bodies = as_typst(document.foreign, folder or scratch, _run_pandoc, scratch, _font_folders(scratch))
    return FOREIGN.sub(lambda mark: bodies[int(mark[1])], body)


def _run_pandoc(text: str, *options: str, cwd: Path | None = None) -> str:
    run = subprocess.run(
        [pandoc_path(), *options], input=text, cwd=cwd, capture_output=True, encoding="utf-8", check=False
    )
    if run.returncode or run.stderr:  # a warning means that something was not typeset
        raise ReportError(f"pandoc could not convert the document: {run.stderr.strip()}")
    return run.stdout


def _font_folders(scratch: Path) -> list[str]:
    matplotlib = importlib.util.find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    # The figures' lettering is copied out of Matplotlib's folder, whose last-resort font would hide a missing glyph.
    lettering = scratch / "fonts"
    lettering.mkdir(exist_ok=True)
    for style in ("", "-Bold", "-Oblique"):
        shutil.copy(Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf" / f"DejaVuSans{style}.ttf", lettering)
    japanese = [Path(package.__file__).parent for package in (noto_cjk_sans_jp_regular, noto_cjk_sans_jp_bold)]
    return [str(folder) for folder in (*japanese, lettering)]
