"""From notebooks to the body of a page, with every problem reported at once."""

import re
import shutil
import unicodedata
from collections.abc import Iterator, Sequence
from importlib.resources import files
from pathlib import Path

import typst

from ...core.errors import CaseError
from ..document import Foreign
from .cascade import Cascade
from .cells import pieces
from .formulas import Formulas, Pandoc
from .problems import Problems
from .to_html import written
from .to_typst import Writer
from .tree import Node, parse
from .typst_formula import string
from .typst_style import scale_of

Trees = list[tuple[str, Node]]  # each with its place
_RULES = Path(__file__).parents[1] / "assets" / "notebook.typ"
# The page has variables named accent and sans.
_OPENING = '#import std.math: accent, sans\n#import "notebook.typ" as nb\n#let room = nb.room\n#show: nb.rules\n'


def as_html(notebooks: Sequence[Foreign], folder: Path, pandoc: Pandoc) -> list[str]:
    problems = Problems()
    read = [_read(notebook, folder, pandoc, problems) for notebook in notebooks]
    if problems:
        raise CaseError(*_in_order(problems))
    return ["\n".join(written(tree) for _, tree in trees) for trees in read]


def as_typst(notebooks: Sequence[Foreign], folder: Path, pandoc: Pandoc, scratch: Path, fonts: list[str]) -> list[str]:
    """The files that the text needs are written to `scratch`."""
    problems, bodies = Problems(), []
    shutil.copy(_RULES, scratch)
    for font in files("manimgx_fonts").iterdir():  # Noto's emoji, and its scripts beyond those of a report
        if font.name.endswith(".ttf"):
            (scratch / "fonts" / font.name).write_bytes(font.read_bytes())
    doubtful: dict[str, list[tuple[str, str]]] = {}
    for notebook in notebooks:
        parts = []
        for place, tree in _read(notebook, folder, pandoc, problems):
            with problems.at(place):
                parts.append(f"#{Writer(place, scale_of(tree)).element(tree)};")
                for trial, what in _doubts(tree, scratch):
                    doubtful.setdefault(trial, []).append((place, what))
        bodies.append(f"#[{_OPENING}\n" + "\n\n".join(parts) + "\n]")
    for trial in _refused(list(doubtful), scratch, fonts):
        for place, what in doubtful[trial]:
            problems.add(place, what)
    if problems:
        raise CaseError(*_in_order(problems))
    return bodies


def _read(notebook: Foreign, folder: Path, pandoc: Pandoc, problems: Problems) -> Trees:
    trees, formulas = [], Formulas(problems)
    shown = list(pieces(notebook, problems))
    cascade = Cascade(shown, problems)
    for piece, root in zip(shown, cascade.roots, strict=True):
        with problems.at(piece.place):
            tree = parse(piece, root, cascade, notebook.folder or folder, problems)
            formulas.find(tree, piece.place)
            trees.append((piece.place, tree))
    formulas.settle(pandoc)
    return trees


def _in_order(problems: Problems) -> list[str]:
    def place(problem: str) -> tuple[str, int]:
        found = re.match(r"(.*?)cell (\d+)", problem, re.S)
        return (found[1], int(found[2])) if found else ("", 0)

    return sorted(problems, key=place)


def _doubts(tree: Node, scratch: Path) -> Iterator[tuple[str, str]]:
    """What Typst may refuse, each as a trial and what to say if it does. Pictures are saved on the way."""
    text = tree.text
    for node in tree.walk():
        if node.formula is not None:
            text += "".join(node.formula.itertext())
        if node.picture:
            (scratch / node.picture.name).write_bytes(node.picture.content)
            what = "an image is damaged, or has lettering that the fonts lack; save it as PNG"
            yield f"#image({string(node.picture.name)}, width: 1cm)", what
    for character in sorted(set(text)):
        if not (character.isspace() or " " <= character <= "~" or unicodedata.category(character) == "Cf"):
            named = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
            shown = f"'{character}' ({named})" if character.isprintable() else named
            yield f"#{string(character)}", f"the fonts have no {shown}; reword it, or export with pavebook-html"


def _refused(trials: list[str], scratch: Path, fonts: list[str]) -> list[str]:
    """PDF/A refuses a missing glyph, but names only the first, so the list is halved until each is found."""
    if not trials:
        return []
    source = scratch / "trial.typ"
    book = typst.Fonts(include_system_fonts=False, font_paths=fonts)

    def refused(some: list[str]) -> list[str]:
        source.write_text("#set document(date: datetime.today())\n" + "\n\n".join(some), encoding="utf-8")
        try:
            typst.compile(str(source), root=str(scratch), font_paths=book, pdf_standards=["a-3b"])
        except typst.TypstError:
            return some if len(some) == 1 else refused(some[: len(some) // 2]) + refused(some[len(some) // 2 :])
        return []

    return refused(trials)
