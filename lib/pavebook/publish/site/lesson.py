"""A lesson as Markdown for the web: its prose and outputs, with steps, hints and answers folded."""

import ast
import copy
import html
import re
from collections.abc import Iterator, Mapping
from typing import Any
from xml.etree import ElementTree

from docutils.nodes import make_id
from sphinx.highlighting import PygmentsBridge

from ...core.errors import ReportError
from ...course.catalogue import Lesson
from ...display.stepper import Stepper
from ...display.titleblock import SOLUTION, TWIN
from ..answers import withhold_answers
from ..handout import _worth_reading
from ..stills import SVG

_LIVE = "[make it live](index.html#live)"
_STILL = (
    "This page is a still copy of a notebook. Where the text asks you to press, drag, type or run something, "
    f"{_LIVE} first."
)


class LessonPage:
    """`notebook` has its outputs. `figures` are by their paths in the site, and `derivations` give titles' ids."""

    def __init__(self, lesson: Lesson, notebook: Any, solutions: bool, about: str) -> None:
        self.lesson, self._solutions = lesson, solutions
        self.figures: dict[str, bytes] = {}
        self.derivations: dict[str, str] = {}
        self._ids: set[str] = set()
        if not solutions:
            notebook = copy.deepcopy(notebook)
            withhold_answers(notebook)
        parts: list[str] = []
        for number, cell in enumerate(notebook.cells, 1):
            try:
                parts += self._cell(cell)
            except ReportError as error:
                raise ReportError(f"{lesson.path.name}, cell {number}: {error}") from None
        title, _, rest = "\n\n".join(parts).partition("\n")
        title = f"# {int(lesson.number)}\\. {title.removeprefix('# ')}"
        self.markdown = "\n\n".join([title, _box("about", about, _STILL), rest])

    def _cell(self, cell: Any) -> Iterator[str]:
        if "remove-cell" in cell.metadata.tags:  # it tells how to work JupyterLab, or is an answer that is withheld
            return
        if cell.cell_type == "markdown":
            yield cell.source
        elif cell.cell_type == "code":
            shown = [part for output in cell.outputs for part in self._output(output)]
            if _only_fetches(cell.source) and not _worth_reading(cell):
                yield from shown
            elif _worth_reading(cell) and "remove-input" not in cell.metadata.tags:
                yield from (_code(cell.source), *shown)
            else:
                yield from (*shown, _fold("code", "Code", _code(cell.source)))
        else:
            raise ReportError(f"the site cannot show a {cell.cell_type} cell")

    def _output(self, output: Any) -> Iterator[str]:
        data = output.get("data", {})
        if output.output_type == "stream":
            yield _printed(output.text)
        elif "derivation" in data.get(TWIN, {}):
            yield self._derivation(**data[TWIN]["derivation"])
        elif data.get("text/plain") == Stepper.__name__:
            raise ReportError("its stored outputs are out of date; run: make lessons")
        elif SOLUTION in data:
            yield self._exercise(data)
        elif TWIN in data:
            figure = [self._figure(data[SVG])] if SVG in data else []
            note = "Shown at its starting values. To change them" if figure else "To browse this with its controls"
            yield _box("explorer", *figure, data["text/markdown"], f'<span class="remark">{note}, {_LIVE}.</span>')
        elif "text/markdown" in data:
            yield data["text/markdown"]
        elif "text/latex" in data:
            yield re.sub(r"(?s)^\$\\displaystyle(.*)\$$", r"$$\1$$", data["text/latex"].strip())
        elif SVG in data:
            yield self._figure(data[SVG])
        elif data.keys() == {"text/plain"}:
            yield _printed(data["text/plain"])
        else:
            raise ReportError(f"the site cannot show an output of {', '.join(data) or output.output_type}")

    def _derivation(self, title: str, passages: list[str], result: str, standing: str) -> str:
        name = f"derivation-{make_id(title)}"
        while name in self._ids:
            name += "-again"
        self._ids.add(name)
        self.derivations.setdefault(title, name)
        start, *steps = passages
        parts = [f"#### {title} {{#{name}}}", start]
        if steps:
            steps[-1] = steps[-1].removesuffix(standing)  # it goes under the result, in view
            label = f"{len(steps)} steps, each with its check" if len(steps) > 1 else "1 step, with its check"
            parts += [_fold("steps", label, *(_box("step", step) for step in steps)), result, standing]
        return _box("derivation", *parts)

    def _exercise(self, data: Mapping[str, Any]) -> str:
        parts = [data["text/markdown"]]
        if hint := data[TWIN]["hint"]:
            parts.append(_fold("hint", "Hint", hint))
        if formulas := [text for _, text in data[TWIN].get("formulas", ())]:
            parts.append(_fold("formulas", "Formulas that it needs", *formulas))
        if self._solutions:
            parts.append(
                _fold("solution", "Worked solution", data[SOLUTION]["markdown"].removeprefix("**Solution.** "))
            )
        return _box("exercise", *parts)

    def _figure(self, svg: str) -> str:
        path = f"figures/{self.lesson.number}-{len(self.figures) + 1}.svg"
        # Few phones have the figures' font, and would fall back on a serif.
        self.figures[path] = re.sub(r"'DejaVu Sans'(?=[;\"])", "'DejaVu Sans', sans-serif", svg).encode()
        picture = ElementTree.fromstring(svg)
        width, height = (round(float(size) * 4 / 3) for size in picture.attrib["viewBox"].split()[2:])
        labels = ("".join(map(str.strip, text.itertext())) for text in picture.iterfind(".//{*}text"))
        words = "; ".join(dict.fromkeys(label for label in labels if re.search(r"[^\W\d]{3}", label)))
        alt = html.escape(f"Figure, labelled: {words}" if words else "Figure")
        image = f'<img src="{path}" alt="{alt}" width="{width}" height="{height}">'
        return _raw(f'<div class="plot"><a href="{path}">{image}</a></div>')


def _only_fetches(source: str) -> bool:
    try:
        return all(isinstance(line, ast.Import | ast.ImportFrom | ast.Expr) for line in ast.parse(source).body)
    except SyntaxError:  # one of IPython's magics
        return False


def _box(kind: str, *parts: str) -> str:
    return "\n\n".join([f'<div class="{kind}">', *parts, "</div>"])


def _fold(kind: str, label: str, *parts: str) -> str:
    return "\n\n".join([f'<details class="{kind}"><summary>{label}</summary>', *parts, "</details>"])


def _code(source: str) -> str:
    return _raw(PygmentsBridge("html").highlight_block(source, "python", force=True))


def _printed(text: str) -> str:
    return _raw(f'<pre class="printed">{html.escape(text.rstrip())}</pre>')


def _raw(markup: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", markup))])
    return f"{fence}{{=html}}\n{markup.strip()}\n{fence}"
