"""Prints many short documents at once: pandoc for all their Markdown together, then Typst for each."""

import re
import tempfile
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib.resources import files
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ...core.errors import CaseError
from ...core.progress import progress_bar
from ...display.markdown import Markdown
from ...display.titleblock import TitleBlock
from ..attachments import Attachments
from ..pool import cores
from ..typeset import ASSETS, compile_pdf, fragments_to_typst, missing_glyph, page_template

PAPERS = {"a4": "a4", "letter": "us-letter"}
_LOT = 200  # texts for each run of pandoc, so that a large class uses every core


class Typst(str):
    """Code of our own. Any other piece of a document is `Markdown`."""


Piece = Typst | Markdown
NEW_PAGE = Typst("\n#pagebreak(weak: true)\n")


class Printed(NamedTuple):
    footer: str
    pieces: Sequence[Piece]


def call(function: str, *arguments: object) -> list[Piece]:
    """A call to classroom.typ. Plain text is passed as a string, Markdown as content, and a list as an array."""
    return [Typst(f"\n#{function}"), *_value(arguments), Typst("\n\n")]


def _value(value: object) -> list[Piece]:
    if isinstance(value, Typst):
        return [value]
    if isinstance(value, Markdown):
        return [Typst("["), value, Typst("]")]
    if isinstance(value, list | tuple):
        return [Typst("("), *(piece for item in value for piece in (*_value(item), Typst(","))), Typst(")")]
    return [Typst('"' + re.sub(r'["\\]', r"\\\g<0>", _printable(str(value))) + '"')]


def _printable(text: str) -> str:
    return "".join(mark if mark.isprintable() or mark in "\xa0\u200c\u200d" else " " for mark in text)


def print_all(documents: Sequence[Printed], paper: str, label: str) -> list[bytes]:
    """A document's bytes do not depend on the others."""
    texts = list(dict.fromkeys(p for document in documents for p in document.pieces if isinstance(p, Markdown)))
    converted: dict[str, str] = {}
    template = page_template() + (ASSETS / "classroom.typ").read_text(encoding="utf-8")

    def one(document: Printed) -> bytes:
        body = "".join(converted[piece] if isinstance(piece, Markdown) else piece for piece in document.pieces)
        return _compiled(template, body, _printable(document.footer), PAPERS[paper])

    made = []
    pool = ThreadPoolExecutor(cores())
    try:
        with progress_bar(label, " files") as bar:
            lots = [texts[start : start + _LOT] for start in range(0, len(texts), _LOT)]
            converted.update(zip(texts, chain.from_iterable(pool.map(fragments_to_typst, lots)), strict=True))
            for content in pool.map(one, documents):
                made.append(content)
                bar.update()
    finally:
        pool.shutdown(cancel_futures=True)
    return made


def paragraphs(texts: Iterable[str]) -> list[Piece]:
    return [piece for text in texts if text for piece in (Markdown(text), Typst("\n\n"))]


def _compiled(template: str, body: str, footer: str, paper: str) -> bytes:
    """A name or an answer may be in any script, and must not stop the class's printing."""
    with tempfile.TemporaryDirectory(prefix="pavebook-") as name:

        def attempt() -> bytes:
            return compile_pdf(template + body, Path(name), TitleBlock(title=footer), Attachments([]), {"paper": paper})

        with suppress(CaseError):
            return attempt()
        for font in files("manimgx_fonts").iterdir():
            if font.name.endswith(".ttf"):
                Path(name, "fonts", font.name).write_bytes(font.read_bytes())
        with suppress(CaseError):
            return attempt()
        while missing := [mark for mark in missing_glyph(footer + body) if not mark.isascii()]:
            codes = {ord(mark): f"⟨U+{ord(mark):04X}⟩" for mark in missing}
            body, footer = body.translate(codes), footer.translate(codes)
        return attempt()
