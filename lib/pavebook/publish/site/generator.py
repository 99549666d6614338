"""Sphinx, with the Furo theme, round bodies that are HTML already. This module is also the Sphinx extension."""

import html
import io
import json
import logging
import re
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.parsers import Parser
from sphinx.search.en import SearchEnglish
from sphinx.util.docutils import docutils_namespace, patch_docutils

from ...core.errors import ReportError
from ..typeset import ASSETS
from .contents import Group

HOME = "index"
RESERVED = (HOME, "search", "genindex")
_SETTINGS = {
    "project": "pavebook",
    "extensions": [__name__],
    "source_suffix": {".page": "page"},
    "smartquotes": False,
    "html_theme": "furo",
    "html_title": "pavebook",
    "html_static_path": [str(ASSETS / "site")],
    "html_css_files": ["site.css"],
    "html_js_files": ["site.js"],
    "html_theme_options": {"top_of_page_buttons": []},
    "html_copy_source": False,
    "html_use_index": False,
    "html_show_copyright": False,
}
_UNWANTED = (".buildinfo", "objects.inv")
_STRUCTURE = re.compile(r'(?s)<h([1-3])(?:\s+id="([^"]*)")?[^>]*>(.*?)</h\1>|<(/?)(?:div|details|blockquote|li)\b')
_JAPANESE = "[\u3041-\u30fa\u30fc\u3005\u4e00-\u9fff]"


def generate(bodies: Mapping[str, str], menu: Sequence[Group]) -> dict[str, bytes]:
    """The files of the site, by their paths in it."""
    with tempfile.TemporaryDirectory(prefix="pavebook-") as scratch:
        source, built, warnings = Path(scratch, "source"), Path(scratch, "built"), io.StringIO()
        source.mkdir()
        for name, body in bodies.items():
            page = {"body": body, "menu": menu if name == HOME else []}
            (source / f"{name}.page").write_text(json.dumps(page), encoding="ascii")
        with patch_docutils(), docutils_namespace(), _logging_left_alone():
            Sphinx(source, None, built, Path(scratch, "trees"), "html", dict(_SETTINGS), None, warnings).build()
        if warnings.getvalue():
            raise ReportError(f"Sphinx could not build the site: {warnings.getvalue().strip()}")
        found = (path for path in sorted(built.rglob("*")) if path.is_file() and path.name not in _UNWANTED)
        return {path.relative_to(built).as_posix(): path.read_bytes() for path in found}


@contextmanager
def _logging_left_alone() -> Iterator[None]:
    """Furo's colours for code, as they load, turn on every library's log, unless it has a handler already."""
    logging.root.addHandler(handler := logging.NullHandler())
    try:
        yield
    finally:
        logging.root.removeHandler(handler)


class Markup(nodes.Inline, nodes.TextElement):
    """Written as its HTML, and searched by its text."""

    @classmethod
    def of(cls, markup: str) -> "Markup":
        # The symbols of a formula are words apart; so are cells and paragraphs, which end their lines.
        text = re.sub("<[^>]*>", "", re.sub("</m[inot]", r" \g<0>", markup))
        return cls("", html.unescape(text), markup=markup)


def _write(translator: Any, node: Markup) -> None:
    translator.body.append(node["markup"])
    raise nodes.SkipNode


class PageParser(Parser):
    """Sphinx needs to know only a page's sections, and the menu."""

    supported = ("page",)

    def parse(self, inputstring: str, document: nodes.document) -> None:
        page = json.loads(inputstring)
        within: list[tuple[int, nodes.Element]] = [(0, document)]
        for level, name, title, content in _sections(page["body"]):
            while within[-1][0] >= level:
                within.pop()
            heading = Markup.of(title)
            section = nodes.section("", nodes.title("", "", heading), Markup.of(content))
            name = name or nodes.make_id(heading.astext())
            section["ids"] = [name] if name and name not in document.ids else []
            within[-1][1].append(section)
            document.set_id(section)
            document.ids[section["ids"][0]] = section
            within.append((level, section))
        for caption, names, _ in page["menu"]:
            if names:
                entries = {"entries": [(None, name) for name in names], "includefiles": names, "caption": caption}
                options = {"parent": HOME, "maxdepth": 1, "glob": False, "hidden": True, "numbered": 0}
                within[1][1].append(addnodes.toctree("", **entries, **options))


def _sections(body: str) -> Iterator[tuple[int, str, str, str]]:
    """The level, id, title and content of each. A heading within a box or a fold starts none."""
    depth, headings = 0, []
    for found in _STRUCTURE.finditer(body):
        if not found[1]:
            depth += -1 if found[4] else 1
        elif not depth:
            headings.append(found)
    for heading, end in zip(headings, [*(found.start() for found in headings[1:]), len(body)], strict=True):
        yield int(heading[1]), heading[2], " ".join(heading[3].split()), body[heading.end() : end]


class Words(SearchEnglish):
    """Sphinx would cut 0.0547 in two and drop all numbers, and take a Japanese phrase for one word.

    So a whole number gains a point, and Japanese goes by pairs of characters. The two splitters must agree.
    """

    js_splitter_code = rf"""
var splitQuery = (query) =>
  (query.match(/{_JAPANESE}+|\d+(?:\.\d+)+|(?:(?!{_JAPANESE})[\p{{L}}\p{{N}}_])+/gu) || []).flatMap((word) => {{
    if (/^\d+$/.test(word)) return [word + "."];
    if (word.length < 3 || !/{_JAPANESE}/u.test(word)) return [word];
    return [...word.slice(1)].map((next, at) => word[at] + next);
  }});
"""

    def split(self, input: str) -> list[str]:
        words = []
        for word in re.findall(rf"{_JAPANESE}+|\d+(?:\.\d+)+|(?:(?!{_JAPANESE})\w)+", input):
            if re.match(_JAPANESE, word):
                words += [*word, *(word[at : at + 2] for at in range(len(word) - 1))]
            else:
                words.append(f"{word}." if word.isdigit() else word)
        return words


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_node(Markup, html=(_write, None))
    app.add_source_parser(PageParser)
    app.add_search_language(Words)
    return {}
