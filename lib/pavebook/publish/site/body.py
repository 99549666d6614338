"""A page's body as HTML: mathematics as MathML, wide things in boxes that scroll, and references as links."""

import html
import re
from collections.abc import Callable, Collection, Mapping
from itertools import cycle
from pathlib import Path, PurePosixPath
from urllib.parse import urlsplit

from ...core.errors import ReportError
from ...display.titleblock import TitleBlock
from ..document import Document
from ..typeset import to_html

# pandoc's HTML is regular enough for patterns, and a parser takes several seconds over the course's MathML.
_NOT_PROSE = re.compile(r"(?s)(<(math|pre|code|a|h\d|summary)\b.*?</\2>|<[^>]*>)")
_LESSONS = re.compile(r"\b[Ll]esson\s\d+\b(?![.,]\d)|\b[Ll]essons\s\d+(?:(?:,|,?\s(?:and|or|to))\s\d+)*\b(?![.,]\d)")
_LONG_FORMULA = 14  # symbols. A browser cannot break a line of MathML, so a longer one may not fit a phone.
# What a browser would not set as TeX does. site.css has the classes.
_MENDS = {
    "<mi>∇": '<mi mathvariant="normal">∇',
    "<mo>([′″‴⁗])": r'<mo class="prime">\1',
    "<mrow>(<mi[^>]*>[^<]*</mi><mo>&#8289;</mo></mrow>)": r'<mrow class="function">\1',
}


def set_body(name: str, markdown: str, folder: Path | None = None) -> str:
    """`folder` is where the page's image files are."""
    try:
        page = to_html(Document(TitleBlock(), markdown), folder)
    except ReportError as error:
        raise ReportError(f"{name}: {error}") from None
    body = page.partition("<main>")[2].rpartition("</main>")[0].strip()
    if not body.startswith("<h1"):
        raise ReportError(f"{name}: must open with a title, such as '# Notation'")
    body = re.sub(r"(?s)<annotation\b.*?</annotation>", "", body)
    for pattern, mended in _MENDS.items():
        body = re.sub(pattern, mended, body)
    body = re.sub(r"(?s)(\(?)(<math\b.*?</math>)([.,;:?)]*)", lambda found: _boxed(*found.groups()), body)
    body = re.sub(r"(?s)<td\b([^>]*)>(.*?)</td>", _cell, body)
    return re.sub(r"(?s)<table\b.*?</table>", r'<div class="scrolls">\g<0></div>', body)


def _boxed(before: str, formula: str, after: str) -> str:
    """`before` and `after` are punctuation, which a browser would part from the formula at the end of a line."""
    if 'display="block"' in formula.partition(">")[0]:
        return f'{before}<span class="scrolls">{formula}</span>{after}'
    if _length(formula) > _LONG_FORMULA:
        return f'<span class="long">{before}{formula}{after}</span>'
    return f'<span class="whole">{before}{formula}{after}</span>' if before or after else formula


def _cell(cell: re.Match[str]) -> str:
    """A phone would set a long one a word to a line, so it asks for room for two or three lines."""
    width = min(_length(cell[0]) // 4, 14)
    return f'<td{cell[1]}><div style="min-width: {width}em">{cell[2]}</div></td>' if width > 4 else cell[0]


def _length(markup: str) -> int:
    return len(html.unescape(re.sub("<[^>]*>", "", markup)))


def link_lessons(body: str, addresses: Mapping[int, str]) -> str:
    """Links "lesson 8", each number of "lessons 2 to 7", and each in a column that is headed "Lessons".

    A number with no address stays as it is.
    """

    def link(number: re.Match[str]) -> str:
        address = addresses.get(int(number[1]))
        return f'<a href="{address}">{number[0]}</a>' if address else number[0]

    def links(phrase: re.Match[str]) -> str:
        return re.sub(r"(?:[Ll]esson\s)?(\d+)", link, phrase[0])

    def column(table: re.Match[str]) -> str:
        headings = re.findall(r"(?s)<th\b[^>]*>(.*?)</th>", table[0])
        under = cycle(headings or [""])

        def cell(found: re.Match[str]) -> str:
            return _in_prose(r"\d+", links, found[0]) if next(under) == "Lessons" else found[0]

        return re.sub(r"(?s)<td\b.*?</td>", cell, table[0])

    return re.sub(r"(?s)<table\b.*?</table>", column, _in_prose(_LESSONS, links, body))


def _in_prose(pattern: str | re.Pattern[str], change: Callable[[re.Match[str]], str], markup: str) -> str:
    parts = _NOT_PROSE.split(markup)
    return "".join(
        re.sub(pattern, change, prose) + other for prose, other in zip(parts[::3], [*parts[1::3], ""], strict=True)
    )


def link_derivations(body: str, addresses: Mapping[str, str]) -> str:
    """A derivation that starts from another's result names it in italics."""

    def link(italics: re.Match[str]) -> str:
        address = addresses.get(html.unescape(" ".join(italics[1].split())))
        return f'<a href="{address}">{italics[0]}</a>' if address else italics[0]

    return re.sub(r"<em>([^<]*)</em>", link, body)


def link_pages(name: str, body: str, pages: Collection[str]) -> str:
    """A link to the Markdown file or the notebook of a page goes to that page. One to any other file is an error."""

    def link(found: re.Match[str]) -> str:
        target = urlsplit(found[2])
        if target.scheme or not target.path or target.path.startswith("figures/"):
            return found[0]
        stem = PurePosixPath(target.path).stem
        if stem not in pages:
            raise ReportError(f"{name}: links to {found[2]}, which is not a page of the site")
        return f'{found[1]}{stem}.html{"#" if target.fragment else ""}{target.fragment}"'

    return re.sub(r'(<a\s+href=")([^"]*)"', link, body)
