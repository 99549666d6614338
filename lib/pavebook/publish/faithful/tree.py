"""Parses a piece of HTML as a browser does, into a tree that holds only what the writers draw."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from bs4 import Tag
from bs4.element import NavigableString, PreformattedString

from . import boxes, cascade, css
from .cells import Piece
from .images import Picture, picture
from .problems import Problems, UndrawableError

# Tags that are a span or a div with a style.
_SPANS = {
    "b strong": "font-weight: bold",
    "i em cite dfn var": "font-style: italic",
    "u ins": "text-decoration: underline",
    "s del strike": "text-decoration: line-through",
    "small": "font-size: smaller",
    "big": "font-size: larger",
    "mark": "background: yellow",
    "tt samp": "font-family: monospace",
    "kbd": "font-family: monospace; border: solid silver",
    "span font abbr acronym bdi data time label nobr output wbr": "",
}
_DIVS = {
    "center": "text-align: center",
    "address": "font-style: italic",
    "dt legend": "font-weight: bold",
    "fieldset": "border: solid silver",
    "div article aside section header footer main nav hgroup figure figcaption dl details": "",
}
_ALIASES = {
    tag: (plain, style)
    for plain, listed in (("span", _SPANS), ("div", _DIVS))
    for tags, style in listed.items()
    for tag in tags.split()
}
HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
BLOCKS = {*HEADINGS, "div", "p", "blockquote", "pre", "hr", "ul", "ol", "li", "dd", "summary", "table", "caption"}
BLOCKS |= {"thead", "tbody", "tfoot", "tr", "th", "td"}
_TAGS = {*BLOCKS, *_ALIASES, "a", "br", "code", "img", "input", "q", "sub", "sup", "colgroup", "col"}
_UNSEEN = {"meta", "title"}
# The page has a look for each of these. They are ours only in a Markdown output, which is how our code shows itself.
BADGES = {"ok", "ng", "review", "no-check"}
OUR_CLASSES = {*BADGES, "remark", "caption", "warnings", "working", "signatures", "figure"}

# Attributes that the writers read, that stand for a style, and that say nothing on paper.
_KEPT = {"id", "class", "href", "src", "alt", "title", "colspan", "rowspan", "start", "reversed", "value", "checked"}
_KEPT |= {"span"}
_AS_STYLE = {"color": "color", "bgcolor": "background", "face": "font-family", "width": "width", "height": "height"}
_AS_STYLE |= {"dir": "direction", "align": "text-align"}
_SILENT = re.compile(
    r"(data|aria)-.*|on\w+|xml.*|style|name|lang|role|target|rel|download|tabindex|open|disabled|scope|headers|abbr"
    r"|border|cell(padding|spacing)|frame|rules|summary|[hv]align|[hv]space|nowrap|noshade|clear|compact|cite"
    r"|datetime|for|loading|decoding|markdown|translate|spellcheck|draggable|contenteditable|item\w+|size|type"
)
_FONT_SIZES = ("x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large")
_ANSI = {
    "black": ("#3e424d", "#282c36"),
    "red": ("#e75c58", "#b22b31"),
    "green": ("#00a250", "#007427"),
    "yellow": ("#ddb62b", "#b27d12"),
    "blue": ("#208ffb", "#0065ca"),
    "magenta": ("#d160c4", "#a03196"),
    "cyan": ("#60c6c8", "#258f8f"),
    "white": ("#c5c1b4", "#a1a6b2"),
}
# The classes to which JupyterLab gives a look.
_CLASSES = {
    "alert-info": "color: #006064; background: #d5f3f7; border: solid #4dd0e1",
    "alert-success": "color: #1b5e20; background: #dcefdd; border: solid #81c784",
    "alert-warning": "color: #b34000; background: #ffecd0; border: solid #ffb74d",
    "alert-danger": "color: #b71c1c; background: #ffdde0; border: solid #e57373",
    "ansi-bold": "font-weight: bold",
    "ansi-underline": "text-decoration: underline",
    "ansi-default-inverse-fg": "color: white",
    "ansi-default-inverse-bg": "background: black",
} | {
    f"ansi-{name}{strength}-{layer}": f"{style}: {shade}"
    for name, shades in _ANSI.items()
    for strength, shade in zip(("", "-intense"), shades, strict=True)
    for layer, style in (("fg", "color"), ("bg", "background"))
}


@dataclass
class Node:
    tag: str
    children: list["Node | str"] = field(default_factory=list)
    attributes: dict[str, str] = field(default_factory=dict)
    style: css.Style = field(default_factory=dict)
    picture: Picture | None = None  # of an img
    formula: Any = None  # the MathML of a math

    @property
    def classes(self) -> list[str]:
        return self.attributes.get("class", "").split()

    @property
    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text for child in self.children)

    def elements(self, *tags: str) -> list["Node"]:
        return [child for child in self.children if isinstance(child, Node) and (not tags or child.tag in tags)]

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.elements():
            yield from child.walk()

    def number(self, name: str, default: int) -> int:
        found = re.match(r"\s*(-?\d{1,9})", self.attributes.get(name, ""))
        return int(found[1]) if found else default


def parse(piece: Piece, root: Tag, sheets: cascade.Cascade, folder: Path, problems: Problems) -> Node:
    return Node("div", _Reader(piece, sheets, folder, problems).whole(root))


class _Reader:
    def __init__(self, piece: Piece, sheets: cascade.Cascade, folder: Path, problems: Problems) -> None:
        self.piece, self.sheets, self.folder, self.problems = piece, sheets, folder, problems

    def whole(self, root: Tag) -> list[Node | str]:
        """JupyterLab's box around the piece is kept only if a sheet gives it a style."""
        return self._element(root, {}) if self.sheets.written(root) else self._children(root, {})

    def _children(self, parent: Tag, around: css.Style) -> list[Node | str]:
        children: list[Node | str] = []
        for child in parent.children:
            if isinstance(child, NavigableString) and not isinstance(child, PreformattedString):
                children.append(str(child))
            elif isinstance(child, Tag):  # the rest are comments
                with self.problems.at(self.piece.place):
                    children += self._element(child, around)
        return children

    def _element(self, element: Tag, around: css.Style) -> list[Node | str]:
        """`around` is what its parent declares, with the colour and visibility that the parent inherits."""
        tag = element.name
        if tag in _UNSEEN or tag == "style" or (tag == "script" and self.piece.is_markdown):
            return []
        if tag == "svg" and not self.piece.is_markdown:
            return [self._drawing(element, around)]
        if tag not in _TAGS or (tag == "input" and element.get("type") != "checkbox"):
            self._children(element, {})  # for its problems
            raise UndrawableError(f"the tag <{tag}> cannot be drawn; if it is meant as text, put it in `backticks`")
        given = {str(name): str(value) for name, value in element.attrs.items()}
        if self.piece.is_markdown and "language-mermaid" in given.get("class", "").split():
            raise UndrawableError("a Mermaid diagram needs a browser; show it as an image")
        plain, implied = _ALIASES.get(tag, (tag, ""))
        node = Node(plain, attributes={name: value for name, value in given.items() if name in _KEPT})
        if tag == "table" and self.piece.kind == "text/html":
            implied = "text-align: right"  # as JupyterLab sets a table that is an output
        styles = [implied, *self._as_styles(tag, given), *(_CLASSES.get(name, "") for name in node.classes)]
        declared = cascade.declared(";".join([*styles, self.sheets.written(element)]))
        if declared.get("display") == "none":
            return []
        self._style(node, declared, around, element.get_text().strip())
        if tag == "img":
            node.picture = picture(given.get("src", ""), self.piece.attachments, self.folder)
        if "name" in given:
            node.attributes.setdefault("id", given["name"])
        inherited = {name: around[name] for name in ("color", "visibility") if name in around}
        node.children = self._children(element, inherited | declared)
        if node.classes:
            node.attributes["class"] = " ".join(name for name in node.classes if not self._is_borrowed(name, node))
        if tag == "details" and not node.elements("summary"):
            node.children.insert(0, Node("summary", ["Details"]))
        left, right = boxes.gaps(declared) if plain == "span" else (False, False)
        return [*[" "] * left, node, *[" "] * right]

    def _style(self, node: Node, declared: css.Style, around: css.Style, text: str) -> None:
        if node.tag == "span" and text and css.is_shifted(declared):
            raise UndrawableError("text that a style moves off its line cannot be drawn; use <sup> or <sub>")
        if (around.get("visibility"), declared.get("visibility")) == ("hidden", "visible"):
            raise UndrawableError("what is visible inside something hidden cannot be drawn")
        for name, value in declared.items():
            with self.problems.at(self.piece.place):
                node.style |= css.read(name, value)
        node.style = {name: value for name, value in node.style.items() if value} | boxes.borders(declared)
        if "background-image" in node.style and node.tag in (
            "table",
            "thead",
            "tbody",
            "tfoot",
            "tr",
            "colgroup",
            "col",
        ):
            raise UndrawableError(f"a gradient across a <{node.tag}> cannot be drawn; give it to each cell")
        if node.tag in ("div", "p", "span") and boxes.is_filled(node.style):
            node.style |= boxes.measures(node.style, declared, around, not text)
        if node.tag == "span" and boxes.is_set_apart(declared, around):
            node.style.setdefault("display", "inline-block")
        if node.tag in HEADINGS and "color" in around:  # or else it would take the colour of the page's headings
            node.style.setdefault("color", css.colour(around["color"]))

    def _is_borrowed(self, name: str, node: Node) -> bool:
        """Whether a user's class has, by chance, a name to which our page gives a look."""
        if self.piece.kind in ("prose", "text/html"):
            return name in OUR_CLASSES or name in ("stderr", "wide")
        return name in BADGES and name != node.text.lower().replace(" ", "-")

    def _drawing(self, svg: Tag, around: css.Style) -> Node:
        """An SVG becomes a file of its own, so what the page gives it is written into it."""
        for part in [svg, *svg.find_all(True)]:
            if written := self.sheets.written(part):
                part["style"] = written
        svg.attrs.setdefault("xmlns", "http://www.w3.org/2000/svg")
        if "color" in around:
            svg.attrs.setdefault("color", around["color"])
        return Node("img", picture=picture("data:," + str(svg).replace("%", "%25"), {}, self.folder))

    def _as_styles(self, tag: str, given: dict[str, str]) -> Iterator[str]:
        for name, value in given.items():
            if name == "align" and (tag in ("img", "table") or value.lower() not in ("left", "right", "center")):
                continue  # it places the box, and not the text inside
            if name in _AS_STYLE:
                yield f"{_AS_STYLE[name]}: {value.strip(',;')}"
            elif name == "hidden":
                yield "display: none"
            elif name == "size" and tag == "font" and (size := re.match(r"([+-]?)\d+", value)):
                yield f"font-size: {_FONT_SIZES[min(7, max(1, int(size[0]) + (3 if size[1] else 0))) - 1]}"
            elif name == "type" and tag == "ol":
                yield from (f"list-style-type: {style}" for style, mark in css.NUMBERINGS.items() if mark == value)
            elif name not in _KEPT and not _SILENT.fullmatch(name) and re.search(r"\w", name):
                self.problems.add(self.piece.place, f"the attribute '{name}' of <{tag}> cannot be drawn")
