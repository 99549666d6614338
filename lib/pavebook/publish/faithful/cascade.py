"""Which styles reach each element. In JupyterLab a notebook is one page, so any output's sheet reaches every cell."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import soupsieve
from bs4 import BeautifulSoup, Tag

from .cells import Piece
from .css import Style
from .problems import Problems, UndrawableError

_COMMENT = re.compile(r"(?s)/\*.*?\*/")
_INITIAL = {"color": "black", "font-weight": "normal", "font-style": "normal", "text-align": "left"}
# The boxes of JupyterLab that hold a piece, the outermost first. A selector may name them.
_AROUND_PROSE = (
    "jp-Notebook",
    "jp-Cell jp-MarkdownCell",
    "jp-RenderedHTMLCommon jp-RenderedMarkdown jp-MarkdownOutput",
)
_AROUND_OUTPUT = ("jp-Notebook", "jp-Cell jp-CodeCell", "jp-OutputArea", "jp-OutputArea-child", "jp-OutputArea-output")
_RENDERED = {
    "text/html": "jp-RenderedHTMLCommon jp-RenderedHTML",
    "text/markdown": "jp-RenderedHTMLCommon jp-RenderedMarkdown",
    "text/plain": "jp-RenderedText",
}


class Cascade:
    def __init__(self, pieces: Sequence[Piece], problems: Problems) -> None:
        self.roots = [_root(piece) for piece in pieces]
        self._reached: dict[int, list[str]] = defaultdict(list)  # by id, since tags that look alike are equal
        self._styled = [root for piece, root in zip(pieces, self.roots, strict=True) if piece.kind != "source"]
        self._named: dict[str, list[tuple[Tag, Tag]]] = defaultdict(list)
        for root in self._styled:
            for element in root.select("[id]"):
                self._named[str(element["id"])].append((root, element))
        rules: dict[tuple[str, str], str] = {}
        for piece, root in zip(pieces, self.roots, strict=True):
            for sheet in root.select("style:not([media=print])") if piece.kind == "text/html" else []:
                with problems.at(piece.place):
                    for rule in _rules(sheet.string or ""):
                        rules.pop(rule, None)  # each frame repeats the same rules, and the last one counts
                        rules[rule] = piece.place
        for selector, body in sorted(rules, key=lambda rule: _specificity(rule[0])):
            with problems.at(rules[selector, body]):
                for element in self._matching(selector):
                    self._reached[id(element)].append(body)

    def written(self, element: Tag) -> str:
        """The declarations that reach it, the weakest first."""
        return ";".join(filter(None, [*self._reached.get(id(element), []), str(element.get("style", ""))]))

    def _matching(self, selector: str) -> list[Tag]:
        if re.fullmatch(r"#[\w-]+", selector):  # a Styler has one of these for each cell
            return [element for _, element in self._named.get(selector[1:], [])]
        roots = self._styled
        if first := re.match(r"#([\w-]+)[ .:>]", selector):
            roots = list({id(root): root for root, _ in self._named.get(first[1], [])}.values())
        try:
            if not re.search(r"::|:(before|after)", selector):  # those add text of their own
                pattern = soupsieve.compile(selector)
                return [found for root in roots for found in [root] * pattern.match(root) + pattern.select(root)]
        except (soupsieve.SelectorSyntaxError, NotImplementedError):
            pass
        raise UndrawableError(
            f"the style rule '{selector}' cannot be drawn; tag the cell remove-output, or show an image"
        )


def declared(text: str) -> Style:
    """The value that wins for each name, in the order in which they take effect."""
    listed = []
    for declaration in _COMMENT.sub("", text).lower().split(";"):
        name, _, value = declaration.partition(":")
        value, important = re.subn(r"!\s*important", "", value)
        if value.strip():
            listed.append((important, name.strip(), value.strip()))
    won: Style = {}
    for _, name, value in sorted(listed, key=lambda entry: entry[0]):
        won.pop(name, None)
        if value == "initial" and name in _INITIAL:
            won[name] = _INITIAL[name]
        elif value not in ("inherit", "initial", "unset", "auto"):
            won[name] = value
        elif re.fullmatch("background(-color|-image)?|border(-(left|right|top|bottom))?", name):
            won[name] = "none"  # it also undoes what another name has set
    return won


def _root(piece: Piece) -> Tag:
    page = BeautifulSoup(f"<!DOCTYPE html><body>{piece.html}", "html5lib", multi_valued_attributes=None)
    root = page.body
    assert root
    *outer, inner = _AROUND_PROSE if piece.kind == "prose" else _AROUND_OUTPUT
    root.wrap(page.new_tag("body"))
    root.name, root.attrs = "div", {"class": f"{inner} {_RENDERED.get(piece.kind, '')}"}
    for classes in outer:
        root.wrap(page.new_tag("div", attrs={"class": classes}))
    return root


def _rules(sheet: str) -> Iterator[tuple[str, str]]:
    sheet = _COMMENT.sub("", sheet)
    if found := re.search(r"@[\w-]+", sheet):
        raise UndrawableError(f"a style sheet's {found[0]} cannot be drawn")
    if re.search(r"\{[^{}]*\{", sheet):
        raise UndrawableError("a style rule inside another cannot be drawn")
    for selectors, body in re.findall(r"([^{}]+)\{([^{}]*)\}", sheet):
        for selector in re.split(r",(?![^(]*\))", selectors):
            if not re.search(r":(hover|focus|active)", selector):
                yield selector.strip(), body


def _specificity(selector: str) -> list[int]:
    counted = re.sub(r":where\([^()]*\)|:(not|is|has)(?=\()|(?<=\[)[^\]]*|\([-+\d\sn]*\)|\((odd|even)\)", "", selector)
    return [len(re.findall(pattern, counted)) for pattern in ("#", r"[.:\[]", r"(?:^|[ >+~(])[a-zA-Z]")]
