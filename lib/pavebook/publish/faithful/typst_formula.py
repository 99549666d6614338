"""MathML as Typst. Every character is written as an escape or in a string, so that none is read as code."""

import re
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

from .mathml import leaf
from .problems import UndrawableError
from .tex_words import ACCENTS, BRACES, CLASSES

_FONTS = {
    "": "{}",
    "normal": "upright({})",
    "bold": "bold(upright({}))",
    "italic": "italic({})",
    "bold-italic": "bold({})",
    "double-struck": "bb({})",
    "script": "cal({})",
    "fraktur": "frak({})",
    "sans-serif": "sans(upright({}))",
    "monospace": "mono({})",
}
_ENCLOSURES = {
    "box": "nb.boxed({})",
    "top": "overline({})",
    "bottom": "underline({})",
    "updiagonalstrike": "cancel({})",
    "downdiagonalstrike": "cancel({}, inverted: #true)",
    "updiagonalstrike downdiagonalstrike": "cancel({}, cross: #true)",
}
_ACCENTS = dict(ACCENTS.values())
_BRACES = {mark: name for name, mark in BRACES.items()}
_OPERATORS = set("+−±∓=<>≤≥≈≠≡∼≃∝→⇒⟹⇔⟺×⋅÷∪∩∧∨")
_LONG = 30  # characters; a run shorter than this is never folded
_NOTHING = "#none;"


def string(text: str) -> str:
    escaped = (f"\\u{{{ord(c):x}}}" if c in '"\\' or not c.isprintable() else c for c in text)
    return f'"{"".join(escaped)}"'


def formula(table: Element, display: bool, place: str, struck: bool = False) -> str:
    """A Typst expression."""
    tagged = any(cell.get("role") == "tag" for line in table for cell in line)
    if not (display or tagged):
        simple = len(table) == len(table[0]) == 1
        if simple and _size(table) <= _LONG and not table[0].findall(".//mtable"):
            return f"${_struck(_row(table[0][0])) if struck else _row(table[0][0])}$"
        chunks = _chunks(table[0][0]) if simple else [_table(table)]
        return f"nb.in-line(({_listed(chunks, struck)}), {string(place)})"
    lines = []
    for line in table:
        cells = "".join(f"({_listed(_chunks(cell), struck)})," for cell in line if cell.get("role") != "tag")
        tag = "".join(_row(cell) for cell in line if cell.get("role") == "tag")
        lines.append(f"(cells: ({cells}), tag: {f'${tag}$' if tag else 'none'}),")
    return f"nb.equation({string(table.attrib['columns'])}, {string(place)}, room => ({''.join(lines)}))"


def _listed(chunks: Iterable[str], struck: bool = False) -> str:
    return "".join(f"${_struck(chunk) if struck else chunk}$.body," for chunk in chunks)


def _struck(chunk: str) -> str:
    """The empty box keeps the spacing of an operator that opens the chunk."""
    return chunk if chunk == _NOTHING else f"cancel(#box();{chunk}, angle: #90deg, length: #100%)"


def _size(node: Element) -> int:
    return sum(map(len, node.itertext()))


def _flattened(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == "mrow" and not child.get("role") and _size(child) > _LONG:
            yield from _flattened(child)
        elif child.tag == "mtext" and _size(child) > _LONG:
            words = (child.text or "").replace(" ", " \0").split("\0")
            yield from (leaf("mtext", word, **child.attrib) for word in words)
        elif child.tag == "mn" and _size(child) > _LONG:
            yield from (leaf("mn", digits, **child.attrib) for digits in re.findall(".{1,10}", child.text or ""))
        else:
            yield child


def _chunks(parent: Element) -> list[str]:
    """The pieces between which a line may break: before an operator, and outside brackets unless they are long."""
    chunks, size, depth, after_operator = [""], 0, 0, True
    for child in _flattened(parent):
        mark = (child.text or "") if child.tag == "mo" else ""
        is_operator = mark in _OPERATORS
        weak = depth > 0 or mark in ("×", "⋅")
        if not after_operator and ((is_operator and (not weak or size > _LONG / 2)) or (size > _LONG and not mark)):
            chunks.append("")
            size = 0
        chunks[-1] += _node(child)
        size += _size(child)
        depth += (mark in ("(", "[")) - (mark in (")", "]"))
        after_operator = is_operator
    return [chunk or _NOTHING for chunk in chunks]


def _row(parent: Element) -> str:
    if _size(parent) > _LONG and len(chunks := _chunks(parent)) > 1:
        return f"#nb.fold(room, ({_listed(chunks)}));"
    return "".join(map(_node, parent)) or _NOTHING


def _characters(text: str) -> str:
    return "".join(f"\\u{{{ord(character):x}}}" for character in text)


def _leaf(node: Element) -> str:
    text, role = node.text or "", node.get("role")
    if not text:
        return "#box();"
    if role == "function":
        return f"op(#{string(text)}, limits: #{'true' if node.get('movablelimits') else 'false'})"
    if role == "middle":
        return f"mid({_characters(text)})"
    if role == "arrow":
        return f"stretch({_characters(text)}, size: #{{100% + 0.8em}})"
    if size := node.get("minsize"):
        return f"stretch({_characters(text)}, size: #{size})"
    if node.tag in ("mtext", "mn"):
        written = f"#{string(text)};"
    else:
        written = _characters(text) if text not in "|‖/" else f'class("normal", {_characters(text)})'
    return _FONTS[node.get("mathvariant", "")].format(written)


def _node(node: Element) -> str:
    role = node.get("role", "")
    match node.tag:
        case "mi" | "mn" | "mo" | "mtext":
            return _leaf(node)
        case "mspace":
            return f"#h({node.attrib['width']});"
        case "mrow" if role == "fenced":
            opening, closing = (_characters(fence.text or "") or "#box();" for fence in (node[0], node[2]))
            return f"lr({opening}{_node(node[1])}{closing})"
        case "mrow":
            return f'class("{role}", {_row(node)})' if role in CLASSES.values() else _row(node)
        case "mfrac" if node.get("linethickness"):
            return f"vec(delim: #none, {_node(node[0])}, {_node(node[1])})"
        case "mfrac":
            return f"frac({_node(node[0])}, {_node(node[1])})"
        case "msqrt":
            return f"sqrt({_node(node[0])})"
        case "mroot":
            return f"root({_node(node[1])}, {_node(node[0])})"
        case "mover" if node.get("accent"):
            return f"accent({_node(node[0])}, #{string(_ACCENTS[node[1].text or ''])})"
        case "mover" | "munder" if role == "brace":
            return f"{_BRACES[node[1].text or '']}({_node(node[0])})"
        case "msub" | "msup" | "msubsup" | "munder" | "mover" | "munderover":
            return _scripts(node)
        case "menclose":
            return _ENCLOSURES[node.attrib["notation"]].format(_node(node[0]))
        case "mphantom":
            return f"#box(width: 0pt, hide(${_row(node)}$));" if role == "vphantom" else f"#hide(${_row(node)}$);"
        case "mstyle":
            return _styled(node)
        case "mtable":
            return _table(node)
    raise UndrawableError(f"the MathML element <{node.tag}> cannot be drawn")


def _scripts(node: Element) -> str:
    base = _node(node[0])
    if base == _NOTHING:
        base = "#hide(box(width: 0pt, $x$));"
    if node.tag.startswith("msu"):
        base = f"scripts({base})"  # Typst would put them above a relation, and merge those of a nested base
    elif not node[0].get("movablelimits"):
        base = f"limits({base})"
    sides = {"msub": "b", "munder": "b", "msup": "t", "mover": "t"}.get(node.tag, "bt")
    return f"attach({base}, {', '.join(f'{side}: {_node(part)}' for side, part in zip(sides, node[1:], strict=True))})"


def _styled(node: Element) -> str:
    body = _row(node)
    if shade := node.get("mathcolor"):
        return f'nb.styled({body}, fill: #rgb("{shade}"))'
    if shade := node.get("mathbackground"):
        return f'nb.shaded({body}, #rgb("{shade}"))'
    if size := node.get("mathsize"):
        return f"nb.styled({body}, size: #{size})"
    style = "display" if node.get("displaystyle") == "true" else "inline"
    return f"{ {'1': 'script', '2': 'sscript'}.get(node.get('scriptlevel', ''), style) }({body})"


def _table(table: Element) -> str:
    written, lines = table.attrib["columns"], []
    columns = written.replace("|", "")
    across = max(map(len, table))
    for line in table:
        cells = [_row(cell) for cell in line] + [_NOTHING] * (across - len(line))
        if table.get("role") == "lines":
            cells = [f"display({'#box();' if i % 2 else ''}{cell})" for i, cell in enumerate(cells)]
        if columns == "rl" and table.get("role") == "lines":
            cells = ["&".join(cells[i : i + 2]) for i in range(0, across, 2)]
        else:
            cells = [
                {"l": "&{}", "c": "{}", "r": "{}&"}[columns[i % len(columns)]].format(c) for i, c in enumerate(cells)
            ]
        lines.append(", ".join(cells))
    down = {min(across, len(written[:i].replace("|", ""))) for i, mark in enumerate(written) if mark == "|"}
    rules = {i for i, line in enumerate([*table, table]) if line.get("rule")}
    inside = (_tuple(i for i in sorted(marks) if 0 < i < end) for marks, end in ((down, across), (rules, len(table))))
    augment = "(vline: {}, hline: {})".format(*inside)
    matrix = f"mat(delim: #none, row-gap: #0.45em, column-gap: #0.9em, augment: #{augment}, {'; '.join(lines)};)"
    edges = {"left": 0 in down, "right": across in down, "top": 0 in rules, "bottom": len(table) in rules}
    frame = ", ".join(f"{edge}: 0.5pt" for edge, drawn in edges.items() if drawn)
    return f"nb.boxed({matrix}, stroke: #({frame}))" if frame else matrix


def _tuple(numbers: Iterable[int]) -> str:
    return f"({''.join(f'{number},' for number in numbers)})"
