"""Flattens an executed notebook into one Markdown text and its images.

That Markdown is pandoc's, and may hold raw Typst, so only our own text goes into it. Any other notebook leaves a
mark there, and is set by the package `faithful`.
"""

import base64
import copy
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..display.titleblock import ATTACHED, SOLUTION, TITLE_BLOCK, Attached, TitleBlock
from .answers import withhold_answers
from .shipped import digest, digests
from .stills import WIDGET

_IMAGES = {"image/svg+xml": "svg", "image/png": "png", "image/jpeg": "jpg", "image/gif": "gif"}
_FOLDED = re.compile(r"<details>\s*<summary>(.*?)</summary>\s*")
_COLOUR_CODES = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
_PLAIN_TITLE = re.compile(r"# ([^\W_]|[ ,.:;?'’()-])+(\n|$)")

FOREIGN = re.compile(r"(?:<p>)?PAVEBOOKNOTEBOOK(\d+)END(?:</p>)?")
NUMBER = "pavebook_number"  # in a cell's metadata: its place in the notebook, before any cell was removed


@dataclass
class Foreign:
    """A notebook that is not one of ours, or no longer is."""

    notebook: Any
    show_code: bool
    solutions: bool
    show_stderr: bool
    name: str = ""
    folder: Path | None = None


@dataclass
class Document:
    """A report (a notebook with a title block) loses its code and its stderr. Any other keeps its code."""

    block: TitleBlock
    markdown: str = ""
    images: dict[str, bytes] = field(default_factory=dict)
    strict: bool = False  # whether a missing glyph is an error, as it is in a report
    tables: list[Attached] = field(default_factory=list)
    foreign: list[Foreign] = field(default_factory=list)
    withheld: int | None = None  # counts the answers that are left out; None prints them

    @property
    def is_report(self) -> bool:
        return bool(self.block.case)

    @classmethod
    def from_notebook(
        cls, notebook: Any, name: str = "", *, show_code: bool = True, solutions: bool = False, answers: bool = True
    ) -> "Document":
        given = next((bundle[TITLE_BLOCK] for bundle in _bundles(notebook) if TITLE_BLOCK in bundle), None)
        prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
        heading = re.search(r"(?m)^# +(.+)", re.sub(r"(?s)```.*?```|<!--.*?-->", "", prose))
        if heading and re.search(r"[<$*`&\\[]", heading[1]) and not is_ours(notebook):
            heading = None  # the footer takes plain text
        document = cls(TitleBlock(**given) if given else TitleBlock(title=heading[1] if heading else name))
        document.withheld = None if answers else 0
        document.markdown = document.flatten(notebook, show_code and not document.is_report, solutions)
        document.tables = tables_in(notebook)
        return document

    def flatten(self, notebook: Any, show_code: bool = True, solutions: bool = False, path: Path | None = None) -> str:
        """The Markdown of `notebook`. Its images are added to this document's.

        `path` is that of a chapter: it names the notebook in errors, and its images are looked for beside it.
        """
        ours = is_ours(notebook)
        if self.withheld is not None:
            notebook = copy.deepcopy(notebook)
            self.withheld += withhold_answers(notebook)
        if ours:
            return "\n\n".join(part for cell in notebook.cells for part in self._cell(cell, show_code, solutions))
        title, first = "", notebook.cells[0] if path and notebook.cells else None
        is_prose = first and first.cell_type == "markdown" and not first.metadata.get("tags")
        if first and is_prose and (found := _PLAIN_TITLE.match(first.source)):  # a book numbers its chapters' titles
            notebook, title = copy.deepcopy(notebook), found[0].strip() + "\n\n"
            notebook.cells[0].source = first.source[found.end() :]
        self.strict = True
        place = (path.name, path.parent) if path else ()
        self.foreign.append(Foreign(notebook, show_code, solutions, not self.is_report, *place))
        return f"{title}PAVEBOOKNOTEBOOK{len(self.foreign) - 1}END"

    def figure(self, figure: Any) -> str:
        """The Markdown of a Matplotlib figure, which is added to this document's images."""
        from ..display.style import to_svg

        return f"![]({self._image('image/svg+xml', to_svg(figure))})"

    def _cell(self, cell: Any, show_code: bool, solutions: bool) -> Iterator[str]:
        tags = cell.metadata.get("tags", [])
        if "remove-cell" in tags:
            return
        if cell.cell_type == "markdown":
            yield _FOLDED.sub(r"*\1.* ", cell.source).replace("</details>", "")
        elif cell.cell_type == "code":
            hidden = "remove-input" in tags or cell.metadata.get("jupyter", {}).get("source_hidden")
            if show_code and not hidden and cell.source.strip():
                yield _fenced(cell.source, "python")
            for output in cell.outputs:
                yield from self._output(output)
                if solutions and SOLUTION in output.get("data", {}):
                    yield output.data[SOLUTION]["markdown"]

    def _output(self, output: Any) -> Iterator[str]:
        if output.output_type == "stream":
            if output.name == "stdout":
                yield _fenced(output.text)
        elif output.output_type == "error":
            yield _fenced(f"{output.ename}: {output.evalue}")
        else:
            yield from self._bundle(output.data)

    def _bundle(self, data: Mapping[str, Any]) -> Iterator[str]:
        image = next((mime for mime in _IMAGES if mime in data), None)
        # A widget prints as its static twin: a figure, a text, or both.
        if image and (WIDGET in data or not {"text/markdown", "text/latex"} & data.keys()):
            yield f"![]({self._image(image, data[image])})" + ("{.captioned}" if WIDGET in data else "")
            if WIDGET in data:
                yield data.get("text/markdown", "")
        elif "text/markdown" in data:
            yield data["text/markdown"]
        elif "text/latex" in data:
            yield re.sub(r"(?s)^\$\\displaystyle(.*)\$$", r"$$\1$$", data["text/latex"].strip())
        elif "text/plain" in data:
            yield _fenced(data["text/plain"])

    def _image(self, mime: str, content: str) -> str:
        name = f"pavebook-figure-{len(self.images) + 1}.{_IMAGES[mime]}"
        self.images[name] = content.encode() if "<svg" in content else base64.b64decode(content)
        return name


def is_ours(notebook: Any) -> bool:
    """Whether it is, cell for cell, a notebook that we ship, with outputs of the sorts that those give."""
    if digest(notebook) not in digests().values():
        return False
    for data in _bundles(notebook):
        texts = data.get("text/markdown", "") + data.get("text/latex", "") + str(data.get(SOLUTION, ""))
        drawn = {"text/markdown", "text/latex", TITLE_BLOCK, *_IMAGES} & data.keys() or data.keys() <= {"text/plain"}
        if not drawn or re.search(r"\{\s*=[a-zA-Z]\w*\s*\}", texts):
            return False
    return True


def tables_in(notebook: Any) -> list[Attached]:
    """Once each, though a cell be shown twice."""
    found = (Attached(**bundle[ATTACHED]) for bundle in _bundles(notebook) if ATTACHED in bundle)
    return list({table.name: table for table in found}.values())


def _bundles(notebook: Any) -> Iterator[Mapping[str, Any]]:
    return (output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", []))


def _fenced(text: str, language: str = "") -> str:
    text = _COLOUR_CODES.sub("", text).rstrip()
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}{language}\n{text}\n{fence}"
