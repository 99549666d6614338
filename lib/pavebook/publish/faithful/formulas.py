"""Finds the mathematics in a tree, as MathJax does, and settles its symbols, numbers and references."""

import copy
import json
import re
import unicodedata
from collections.abc import Callable, Iterator
from itertools import count
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from . import tex
from .markdown import DOLLAR, is_money
from .mathml import character, element, leaf, row
from .problems import Problems, UndrawableError, excerpt
from .tree import Node

Pandoc = Callable[..., str]  # (input, *options) to output

_OPENER = re.compile(r"\$\$?|\\[(\[$]|\\begin\s*\{([^}]*)\}|\\(?:eq)?ref\s*\{[^}]*\}")
_CLOSERS = {"$": "$", "$$": "$$", "\\(": "\\)", "\\[": "\\]"}
_BREAK = "\ufdd1"  # stands for a <br>, which a formula may hold


class Formulas:
    """Those of one notebook, read in order, since a command defined in one cell serves those below."""

    def __init__(self, problems: Problems) -> None:
        self.problems, self.context = problems, tex.Context()
        self.found: list[tuple[str, Element]] = []

    def find(self, node: Node, place: str, verbatim: bool = False, struck: bool = False) -> None:
        verbatim = (
            verbatim or node.tag in ("code", "pre") or bool({"tex2jax_ignore", "mathjax_ignore"} & {*node.classes})
        )
        struck = struck or "line-through" in node.style.get("text-decoration", "")
        children: list[Node | str] = []
        run = ""
        for child in [*node.children, None]:
            if isinstance(child, str) or (child and child.tag == "br"):
                run += child if isinstance(child, str) else _BREAK
                continue
            for part in [run] if verbatim else self._split(run, place):
                if struck and isinstance(part, Node):
                    part.attributes["struck"] = ""
                children += [part] if isinstance(part, Node) else _lines(part)
            run = ""
            if child:
                self.find(child, place, verbatim, struck)
                children.append(child)
        node.children = children
        node.attributes = {name: value.replace(DOLLAR, "$") for name, value in node.attributes.items()}

    def _split(self, text: str, place: str) -> Iterator[Node | str]:
        done = position = 0
        while opener := _OPENER.search(text, position):
            position = opener.end()
            if opener[0] == "\\$":
                yield text[done : opener.start()] + "$"
                done = position
                continue
            if opener[0] in _CLOSERS:
                closer = _closer(text, position, re.escape(_CLOSERS[opener[0]]))
                if not closer or (opener[0] == "$" and is_money(text[position : closer.start()], text[closer.end() :])):
                    continue
                source, position = text[position : closer.start()], closer.end()
            else:
                if opener[1] is not None:
                    if not (closer := _closer(text, position, rf"\\end\s*\{{{re.escape(opener[1])}\}}")):
                        self.problems.add(place, f"{opener[0]} has no \\end in its paragraph; take out any blank line")
                        continue
                    position = closer.end()
                source = text[opener.start() : position]
            yield text[done : opener.start()]
            done = position
            yield from self._read(source, opener[0] in ("$$", "\\[") or opener[1] is not None, place)
        yield text[done:]

    def _read(self, source: str, display: bool, place: str) -> list[Node]:
        source = source.replace(_BREAK, "\n").replace(DOLLAR, "\\$")
        with self.problems.at(place):
            try:
                formula = tex.read(source, self.context)
            except UndrawableError as error:
                raise UndrawableError(f"in the formula '{excerpt(source)}', {error}") from None
            self.found.append((place, formula))
            if any(len(cell) for line in formula for cell in line):  # or else it only defines commands
                attributes = {"display": "block" if display else "inline", "tex": source.strip()}
                return [Node("math", attributes=attributes, formula=formula)]
        return []

    def settle(self, pandoc: Pandoc) -> None:
        self._number()
        names = sorted({symbol.attrib["name"] for _, formula in self.found for symbol in formula.iter("symbol")})
        known = _symbols(names, pandoc) if names else {}
        for place, formula in self.found:
            for symbol in list(formula.iter("symbol")):
                if (name := symbol.attrib["name"]) in known:
                    _become(symbol, character(known[name], symbol.get("font", "")))
                else:
                    self.problems.add(place, f"the TeX command \\{name} cannot be drawn")
                    _become(symbol, row())
            for parent in formula.iter():
                if parent.get("role") == "not" and parent[0].text:
                    negated = unicodedata.normalize("NFC", parent[0].text + "\u0338")
                    if len(negated) == 1:
                        _become(parent, character(negated, ""))
                # Only now is a sum known from an integral.
                if parent.tag in ("msub", "msup", "msubsup") and parent[0].get("movablelimits"):
                    if parent[0].get("role") != "beside":
                        parent.tag = {"msub": "munder", "msup": "mover", "msubsup": "munderover"}[parent.tag]
                elif parent.tag in ("munder", "mover", "munderover") and parent[0].get("role") == "above":
                    parent[0].attrib.pop("movablelimits", None)

    def _number(self) -> None:
        """An equation that is referred to and has no tag takes the next free number."""
        references = [(place, found) for place, formula in self.found for found in formula.iter("reference")]
        wanted = {reference.get("label") for _, reference in references}
        taken = {"".join(number.tag.itertext()) for number in self.context.numbers if number.tag is not None}
        free = (str(n) for n in count(1) if str(n) not in taken)
        tags: dict[str, list[Element]] = {}
        for number in self.context.numbers:
            if number.tag is None and wanted & set(number.labels):
                number.tag = leaf("mtext", next(free))
            if number.tag is not None and number.row is not None:
                number.row.append(element("mtd", number.tag if number.bare else _bracketed(number.tag), role="tag"))
                for label in number.labels:
                    tags.setdefault(label, []).append(number.tag)
        for place, reference in references:
            label = reference.get("label", "")
            if len(tags.get(label, [])) == 1:
                tag = copy.deepcopy(tags[label][0])
                _become(reference, _bracketed(tag) if reference.get("role") == "eqref" else tag)
            else:
                how_many = "more than one equation has" if label in tags else "no equation has"
                self.problems.add(place, f"{how_many} the label '{label}'")
                _become(reference, row())


def _lines(text: str) -> list[Node | str]:
    parts = re.split(f"({_BREAK})", text.replace(DOLLAR, "$"))
    return [Node("br") if part == _BREAK else part for part in parts if part]


def _closer(text: str, start: int, pattern: str) -> re.Match[str] | None:
    depth = 0
    for found in re.compile(rf"({pattern})|\\.|[{{}}]", re.S).finditer(text, start):
        if found[1] and not depth:
            return found
        depth = max(0, depth + (found[0] == "{") - (found[0] == "}"))
    return None


def _bracketed(tag: Element) -> Element:
    return row(leaf("mtext", "("), tag, leaf("mtext", ")"))


def _become(old: Element, new: Element) -> None:
    limits = {"role": old.attrib["role"]} if old.get("role") in ("above", "beside") else {}
    old.tag, old.text, old.attrib = new.tag, new.text, new.attrib | limits
    old[:] = list(new)


def _symbols(names: list[str], pandoc: Pandoc) -> dict[str, str]:
    """The commands that pandoc reads as one character and nothing more. Any that it would ignore is thus refused."""
    blocks = [{"t": "Para", "c": [{"t": "Math", "c": [{"t": "InlineMath"}, f"\\{name}"]}]} for name in names]
    document = json.dumps({"pandoc-api-version": [1, 23], "meta": {}, "blocks": blocks})
    lines = pandoc(document, "--from=json", "--to=html5", "--mathml", "--wrap=none", "--quiet").split("</p>")
    known = {}
    for name, line in zip(names, lines, strict=False):
        if found := re.search(r"<semantics>(<(m[io])\b[^>]*>[^<]+</\2>)<annotation", line):
            text = ElementTree.fromstring(found[1]).text or ""
            if len(text) == 1 or not text.isascii():
                known[name] = text
    return known
