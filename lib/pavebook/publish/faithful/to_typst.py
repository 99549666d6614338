"""Draws a tree as Typst, with the functions of assets/notebook.typ. A notebook's text is only ever in a string."""

import re
import unicodedata
from collections.abc import Iterator

from . import css
from .problems import UndrawableError
from .tree import BLOCKS, HEADINGS, OUR_CLASSES, Node
from .typst_formula import formula, string
from .typst_style import is_bar, is_block, paint, span, stroke, styled

_WORD = re.compile(r"[^\s\u2e80-\ud7ff\uff00-\uffef]{1,24}|\S{1,3}")  # Japanese breaks anywhere, as does a longer word
_ADDRESS = re.compile(r"(https?://[^\s<>]*[^\s<>.,:;!?)'\"])")
_SYMBOL = re.compile("([\u2600-\u2bff\U0001f300-\U0001faff]\ufe0f?)(?![\u200d\U0001f3fb-\U0001f3ff])")
# The emoji font has one colour. Where colour is all the meaning, the character's name gives it.
_TINTS = {"RED": "#d32f2f", "GREEN": "#1e8e3e", "BLUE": "#1967d2", "YELLOW": "#e0b000", "ORANGE": "#ef6c00"}
_TINTS |= {"PURPLE": "#8e24aa", "BROWN": "#795548"}
_TINTED = {"✅": "GREEN", "❎": "GREEN", "❌": "RED", "❗": "RED", "⛔": "RED", "🚫": "RED", "⚠": "ORANGE"}
_SCRIPTS = {
    "sup": str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"),
    "sub": str.maketrans("0123456789+-−", "₀₁₂₃₄₅₆₇₈₉₊₋₋"),
}
_OF_THE_BOX = ("background", "border", "text-align", "display", "width", "height", "vertical-align")


class Writer:
    def __init__(self, place: str, scale: float) -> None:
        self.place, self.scale = place, scale

    def content(self, node: Node, spaces: str = "normal") -> str:
        """The children of `node`, as markup."""
        spaces = node.style.get("white-space", "pre" if node.tag == "pre" else spaces)
        parts, children = [], node.children
        for index, child in enumerate(children):
            if isinstance(child, Node):
                drawn = self.element(child, spaces)
                after = next(filter(_is_seen, children[index + 1 : index + 3]), None)
                if child.tag == "p" and _leads(child, after):
                    drawn = f"block(sticky: true, width: 100%, {drawn})"
                parts.append(f"\n\n#{drawn};\n\n" if is_block(child) else f"#{drawn};")
            elif spaces in ("normal", "nowrap", "pre-line"):
                lines = child.split("\n") if spaces == "pre-line" else [child]
                parts.append("#linebreak();".join(map(_flowing, lines)))
            else:
                parts.append(_text(child.expandtabs()))
        return f"[{''.join(parts).strip() if node.tag in BLOCKS else ''.join(parts)}]"

    def element(self, node: Node, spaces: str = "normal") -> str:
        """An expression."""
        drawn = styled(node, self._plain(node, spaces), self.scale, string(self.place))
        for name in sorted(OUR_CLASSES.intersection(node.classes)):
            if (name in ("warnings", "working", "signatures", "figure")) == (node.tag in BLOCKS):
                drawn = f"style-{name}({drawn})"
        return drawn

    def _plain(self, node: Node, spaces: str) -> str:
        if node.tag == "table":
            return self._table(node)
        if node.tag in ("ul", "ol"):
            return self._list(node)
        if node.tag == "pre" and [child.tag for child in node.walk()] == ["pre", "code"]:
            named = (name.removeprefix("language-") for name in node.elements()[0].classes)
            text = string(node.text.removesuffix("\n").expandtabs(4))
            return f"nb.code({text}, {string(next(named, '').lower())})"
        body = self.content(node, spaces)
        match node.tag:
            case "span" | "div" | "p" | "td" | "li" | "caption":
                return body
            case heading if heading in HEADINGS:
                if "color" in node.style:  # inside, where it wins over the page's
                    body = f'text(fill: rgb("{node.style["color"]}"), {body})'
                return f"heading(level: {heading[1]}, {body})"
            case "code":
                return f"nb.mono({body})"
            case "pre":
                return f"nb.output({body}, error: {_truth('stderr' in node.classes)})"
            case "sub" | "sup" if not node.elements() and re.fullmatch("[-−+]?[0-9]+", node.text):
                return string(node.text.translate(_SCRIPTS[node.tag]))  # so that 10³ is not copied out as 103
            case "sub" | "sup" | "blockquote" | "dd" | "summary" | "q":
                return f"nb.{node.tag}({body})"
            case "a":
                target = node.attributes.get("href", "")
                # A link to a heading or to another notebook has no target in a PDF.
                return f"link({string(target)}, {body})" if re.match("(?i)(https?|mailto|ftp):.", target) else body
            case "br":
                return "linebreak()"
            case "hr":
                return "horizontalrule"
            case "input":
                return f"nb.checkbox({_truth('checked' in node.attributes)})"
            case "math":
                return formula(
                    node.formula, node.attributes["display"] == "block", self.place, "struck" in node.attributes
                )
            case "img" if node.picture:
                natural = f"{node.picture.pixels * css.PIXEL}pt" if node.picture.pixels else "auto"
                width, height = (node.style.get(side, "auto") for side in ("width", "height"))
                most = node.style.get("max-width", "100%")
                return f"nb.picture({string(node.picture.name)}, {natural}, {width}, {height}, {most})"
        raise UndrawableError(f"the tag <{node.tag}> cannot be drawn here")

    def _list(self, node: Node) -> str:
        style = node.style.get("list-style-type", "decimal" if node.tag == "ol" else "disc")
        step = -1 if "reversed" in node.attributes else 1
        number = node.number("start", len(node.elements("li")) if step < 0 else 1)
        items = []
        for child in filter(_is_seen, node.children):
            mark = "none"
            if isinstance(child, Node) and child.tag == "li":
                number = child.number("value", number)
                if style in css.NUMBERINGS:
                    mark = f'numbering("{css.NUMBERINGS[style]}.", {number})' if number > 0 else f'"{number}."'
                elif style != "none" and not _is_task(child):
                    mark = '"•"'
                number += step
            items.append(f"({mark}, {self.element(child) if isinstance(child, Node) else f'[{_flowing(child)}]'}),")
        loose = any(item.elements("p") for item in node.elements("li"))
        return f"nb.items(({''.join(items)}), {_truth(loose)})"

    def _table(self, table: Node) -> str:
        cells, head, top = [], 0, 0
        columns = list(_columns(table))
        table_fill = {name: value for name, value in table.style.items() if name == "background-color"}
        in_body: list[tuple[int, str]] = []
        for group in (group for tag in ("thead", "tbody", "tfoot") for group in table.elements(tag)):
            rows = group.elements("tr")
            for x, y, across, down, cell in _placed(rows):
                is_head = group.tag == "thead" or (top + y == head and not rows[y].elements("td") and len(rows) > 1)
                if is_head and cell is rows[y].elements()[-1]:
                    head = top + y + 1
                if not is_head:
                    in_body.append((x, cell.tag))
                beneath = [table_fill, *(columns[x] if x < len(columns) else [])]
                cells.append((x, top + y, across, down, [group, rows[y], cell], beneath))
            top += len(rows)
        if any(y < head < y + down for _, y, _, down, *_ in cells) or head == top:
            head = 0  # it could not be repeated on each page
        names = min((x for x, tag in in_body if tag == "td"), default=0)
        default = table.style.get("text-align", "right" if "dataframe" in table.classes else "auto")
        listed = "".join(self._cell(*cell, default) for cell in cells)
        caption = "".join(f"#nb.title({self.element(caption)});" for caption in table.elements("caption"))
        return f"[{caption}#nb.tabular(({listed}), {head}, {names});]"

    def _cell(
        self, x: int, y: int, across: int, down: int, nest: list[Node], beneath: list[css.Style], align: str
    ) -> str:
        """`nest` is the cell's group, its row and itself. `beneath` is the styles of its table and column."""
        cell = nest[-1]
        style = {name: value for node in nest for name, value in node.style.items()}
        inner = cell.children
        for node in reversed(nest):  # one inside another, since decorations and relative sizes add up
            own = {name: value for name, value in node.style.items() if not name.startswith(_OF_THE_BOX)}
            if node is cell and cell.tag == "th":
                own.setdefault("font-weight", "bold")
            if node is cell or own:
                inner = [Node("td", inner, node.attributes, own | {"display": "inline"})]
        body = self.content(Node("td", inner), style.get("white-space", "normal"))
        align = style.get("text-align", "center" if across > 1 else align).replace("justify", "left")
        # What sets the least width of its column: its longest words, and whatever cannot break.
        words = sorted(_WORD.findall(" ".join(_texts(cell))), key=len)[-2:]
        whole = [self.element(node) for node in cell.walk() if node.tag == "math" and not is_block(node)]
        whole += ["box(width: 25mm)" for node in cell.walk() if node.tag in ("img", "table")]
        whole += ["box(width: 45mm)" for node in cell.walk() if node.tag == "math" and is_block(node)]
        bars = [node for node in cell.walk() if is_bar(node)]
        whole += [
            f"box(width: {span(bar, 'width', self.scale)} + {span(bar, 'margin-left', self.scale)})" for bar in bars
        ]
        # A list or a panel takes the width that it is given, and so cannot be measured.
        elastic = any(node.tag in BLOCKS for child in cell.elements() for node in child.walk())
        longest = max(map(len, cell.text.strip().split("\n")))
        wish = f"{min(longest * 5 + 30, 300) if elastic else 0}pt"
        if (bars or "background-image" in style) and not cell.style.get("width", "%").endswith("%"):
            wish = cell.style["width"]  # a bar is a share of it
        least = "".join(f"{part}," for part in [*map(string, words), *whole])
        fill = "none" if style.get("visibility") == "hidden" else paint(*beneath, *(node.style for node in nest))
        edges = {name: value for layer in (*beneath, style) for name, value in layer.items()}
        return (
            f"(x: {x}, y: {y}, across: {across}, down: {down}, align: {align}, fill: {fill}, "
            f"stroke: {stroke(edges)}, least: ({least}), wish: {wish}, body: {body}),\n"
        )


def _columns(table: Node) -> Iterator[list[css.Style]]:
    """The styles of each column's colgroup and col."""
    for group in table.elements("colgroup"):
        for column in group.elements("col") or [Node("col", attributes=group.attributes)]:
            yield from [[group.style, column.style]] * min(1000, max(1, column.number("span", 1)))


def _placed(rows: list[Node]) -> Iterator[tuple[int, int, int, int, Node]]:
    """Each cell's column, row and spans, as a browser places it."""
    taken: set[tuple[int, int]] = set()
    for y, row in enumerate(rows):
        x = 0
        for cell in row.elements():
            while (x, y) in taken:
                x += 1
            across = min(1000, max(1, cell.number("colspan", 1)))
            down = max(1, min(len(rows) - y, cell.number("rowspan", 1) or len(rows)))
            covered = {(x + i, y + j) for i in range(across) for j in range(down)}
            if covered & taken:
                raise UndrawableError("two cells of a table overlap; check its colspan and rowspan")
            taken |= covered
            yield x, y, across, down, cell


def _texts(node: Node) -> Iterator[str]:
    for child in node.children:
        yield from [child] if isinstance(child, str) else _texts(child)


def _is_seen(child: Node | str) -> bool:
    return isinstance(child, Node) or bool(child.strip())


def _is_task(item: Node) -> bool:
    return any(child.elements("input") for child in (item, *item.elements("p")))


def _leads(paragraph: Node, after: Node | str | None) -> bool:
    """A short sentence stays on the page of its table or equation."""
    if not isinstance(after, Node) or len(paragraph.text) > 200:
        return False
    return after.tag == "table" or (not after.text.strip() and bool(after.elements("math")))


def _truth(value: bool) -> str:
    return "true" if value else "false"


def _flowing(text: str) -> str:
    """White space is left to Typst, which joins and trims it as a browser does."""
    inner = re.sub(r"[ \t\n\r\f]+", " ", text)
    parts = _ADDRESS.split(inner.strip(" "))
    drawn = "".join(f"#link({string(part)})[{_text(part)}];" if i % 2 else _text(part) for i, part in enumerate(parts))
    return (" " if inner.startswith(" ") else "") + drawn + (" " if drawn and inner.endswith(" ") else "")


def _text(text: str) -> str:
    drawn = ""
    for index, part in enumerate(_SYMBOL.split(text)):
        named = _TINTS.keys() & unicodedata.name(part[0], "").split() if index % 2 else set()
        tint = _TINTED.get(part[:1], min(named, default="")) if index % 2 else ""
        if tint:
            drawn += f'#text(fill: rgb("{_TINTS[tint]}"), {string(part)});'
        elif part:
            drawn += f"#nb.breakable({string(part)});" if re.search(r"[!-~]{25}", part) else f"#{string(part)};"
    return drawn
