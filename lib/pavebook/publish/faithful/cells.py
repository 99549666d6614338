"""What JupyterLab shows of each cell, as pieces of HTML."""

import base64
import html
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from bs4 import BeautifulSoup
from nbconvert.filters.ansi import ansi2html

from ...display.titleblock import ATTACHED, SOLUTION, TITLE_BLOCK, TWIN
from ..document import NUMBER, Foreign
from . import markdown
from .problems import Problems, UndrawableError, excerpt

_SVG = "image/svg+xml"
_IMAGES = (_SVG, "image/png", "image/jpeg", "image/gif", "image/webp", "image/bmp")
_RANKED = ("application/json", "text/html", "text/markdown", "text/latex", *_IMAGES)  # as JupyterLab ranks them
_OURS = {ATTACHED, SOLUTION, TITLE_BLOCK, TWIN}
_SCRIPTED = re.compile(r"<(script|iframe|canvas|video|audio|object|embed)\b", re.I)
_ADVICE = "show it as an image, or tag the cell remove-output"


@dataclass
class Piece:
    place: str
    html: str
    kind: str  # "prose" for a Markdown cell, "source" for what an editor shows, or else an output's type
    attachments: Mapping[str, Any] = field(default_factory=dict)

    @property
    def is_markdown(self) -> bool:
        """JupyterLab strips its scripts and style sheets."""
        return self.kind in ("prose", "text/markdown")


def pieces(foreign: Foreign, problems: Problems) -> Iterator[Piece]:
    about = foreign.notebook.metadata
    language = about.get("language_info", {}).get("name") or about.get("kernelspec", {}).get("language") or "python"
    for number, cell in enumerate(foreign.notebook.cells, 1):
        tags = [str(tag).replace("_", "-") for tag in cell.metadata.get("tags", [])]  # remove_cell is common too
        if "remove-cell" in tags:
            continue
        place = f"{foreign.name}, " if foreign.name else ""
        place += f"cell {cell.metadata.get(NUMBER, number)} ({excerpt(cell.source, 30) or 'empty'})"
        if cell.cell_type == "markdown":
            with problems.at(place):
                yield Piece(place, markdown.to_html(cell.source), "prose", cell.get("attachments", {}))
        elif cell.cell_type == "raw":
            yield Piece(place, _verbatim(cell.source), "source")
        elif cell.cell_type == "code":
            hidden = "remove-input" in tags or cell.metadata.get("jupyter", {}).get("source_hidden")
            if foreign.show_code and not hidden:
                yield Piece(place, _verbatim(cell.source, language), "source")
            for output in [] if "remove-output" in tags else _joined(cell.outputs):
                with problems.at(place):
                    yield from _output(output, place, foreign)
        else:
            problems.add(place, f"a cell of type '{cell.cell_type}' cannot be drawn")


def _joined(outputs: list[Any]) -> Iterator[Mapping[str, Any]]:
    """A stream arrives in parts, which may end in the middle of a line."""
    for name, run in groupby(outputs, lambda output: output.get("name")):
        if name:
            yield {"output_type": "stream", "name": name, "text": "".join(part["text"] for part in run)}
        else:
            yield from run


def _output(output: Mapping[str, Any], place: str, foreign: Foreign) -> Iterator[Piece]:
    kind = output["output_type"]
    if kind == "stream":
        if output["name"] == "stdout" or foreign.show_stderr:
            yield Piece(place, _terminal(output["text"], output["name"]), "text/plain")
    elif kind == "error":
        told = "\n".join(output["traceback"]) or f"{output['ename']}: {output['evalue']}"
        yield Piece(place, _terminal(told, "stderr"), "text/plain")
    elif kind in ("display_data", "execute_result"):
        data = output["data"]
        for mime in _chosen(data):
            yield Piece(place, _shown(mime, data[mime], output.get("metadata", {})), mime)
        if foreign.solutions and SOLUTION in data:
            yield Piece(place, markdown.to_html(data[SOLUTION]["markdown"]), "text/markdown")
    else:
        raise UndrawableError(f"an output of type '{kind}' cannot be drawn")


def _chosen(data: Mapping[str, Any]) -> list[str]:
    if {TWIN, ATTACHED} & data.keys():  # ours: a figure, a text, or both
        return [mime for mime in (_SVG, "text/markdown") if mime in data]
    scripted = _SCRIPTED.search(_without_buttons(data.get("text/html", "")))
    for mime in _RANKED:
        if mime in data and not (mime == "text/html" and scripted):
            return [mime]
    if scripted:
        raise UndrawableError(f"an output needs a browser for its <{scripted[1].lower()}>; {_ADVICE}")
    # Beside such a type the plain text is only a label, such as "<Figure>" or "IntSlider()".
    if others := sorted(mime for mime in data.keys() - _OURS if not mime.startswith("text/") or "script" in mime):
        raise UndrawableError(f"an output of type {others[0]} cannot be drawn; {_ADVICE}")
    if "text/plain" in data:
        return ["text/plain"]
    if others := sorted(data.keys() - _OURS):
        raise UndrawableError(f"an output of type {others[0]} cannot be drawn; {_ADVICE}")
    return []


def _without_buttons(page: str) -> str:
    """Colab follows each frame with buttons and their scripts."""
    if "colab-df-buttons" not in page:
        return page
    root = BeautifulSoup(f"<!DOCTYPE html><body>{page}", "html5lib").body
    assert root
    for buttons in root.select("div.colab-df-buttons"):
        buttons.extract()
    return root.decode_contents()


def _shown(mime: str, content: Any, metadata: Mapping[str, Any]) -> str:
    if mime == "text/html":
        return _without_buttons(content)
    if mime == "text/markdown":
        return markdown.to_html(content)
    if mime == "text/latex":
        # SymPy and IPython write a displayed formula so.
        alone = re.fullmatch(r"(?s)\$\s*\\displaystyle([^$]*)\$", content.strip())
        return f"<div>{html.escape(f'$${alone[1]}$$' if alone else content)}</div>"
    if mime == "application/json":
        return _verbatim(json.dumps(content, indent=2, ensure_ascii=False))
    if mime == "text/plain":
        return _terminal(content, "stdout")
    size = metadata.get(mime) or metadata
    sized = "".join(f' {side}="{html.escape(str(size[side]))}"' for side in ("width", "height") if side in size)
    return f'<div class="figure"><img src="{html.escape(data_address(mime, content))}"{sized}></div>'


def data_address(mime: str, content: str) -> str:
    return f"data:{mime};base64,{base64.b64encode(content.encode()).decode() if '<' in content else content}"


def _verbatim(text: str, language: str = "") -> str:
    code = f'<code class="language-{html.escape(language)}">' if language else "<code>"
    return f"<pre>{code}{html.escape(text.rstrip())}</code></pre>" if text.strip() else ""


def _terminal(text: str, stream: str) -> str:
    """Text as a terminal leaves it: a carriage return or a backspace writes over what came before."""
    lines = []
    for line in re.sub(r"\x1b\[[0-9;?]*[A-Za-ln-z]|\x07", "", text).split("\n"):
        shown = ""
        for written in line.split("\r"):
            while "\b" in written:
                written = re.sub("^\b+|[^\b]\b", "", written)
            shown = written + shown[len(written) :]
        lines.append(shown)
    return f'<pre class="{stream}">\n{ansi2html(chr(10).join(lines).rstrip())}</pre>' if text.strip() else ""
