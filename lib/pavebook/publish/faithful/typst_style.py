"""A node's styles as Typst."""

import re

from . import css
from .boxes import is_filled
from .tree import BLOCKS, HEADINGS, Node

_DECORATIONS = {"underline": "underline", "overline": "overline", "line-through": "strike"}
_WRAPPERS = (
    ("font-family", "monospace", "nb.mono"),
    ("font-variant", "small-caps", "smallcaps"),
    ("text-transform", "uppercase", "upper"),
    ("text-transform", "lowercase", "lower"),
    ("vertical-align", "super", "nb.sup"),
    ("vertical-align", "sub", "nb.sub"),
)
_ROOM = 440  # pt, for a bar
_LABEL = 30  # characters; a box with more holds prose, and its width says nothing


def is_block(node: Node) -> bool:
    shown = node.attributes["display"] if node.tag == "math" else node.style.get("display", "")
    return shown == "block" or (node.tag in BLOCKS and not shown.startswith("inline"))


def is_bar(node: Node) -> bool:
    """A filled box with a size of its own."""
    can_be_sized = node.tag in ("div", "p", "li") or (node.tag == "span" and "block" in node.style.get("display", ""))
    sized = "width" in node.style or node.style.get("height", "%")[-1] != "%" or "background-image" in node.style
    return can_be_sized and sized and is_filled(node.style)


def scale_of(tree: Node) -> float:
    """Bars that are too long for the page all shrink alike, and so keep their proportions."""
    reaches = (
        sum(float(size[:-2]) for name in ("width", "margin-left") if (size := node.style.get(name, "")).endswith("pt"))
        for node in tree.walk()
        if node.tag in ("div", "p", "span") and any(map(is_bar, node.walk()))
    )
    return _ROOM / max([_ROOM, *reaches])


def span(node: Node, name: str, scale: float, default: str = "0pt") -> str:
    size = node.style.get(name, default)
    return f"{float(size[:-2]) * scale:.2f}pt" if size.endswith("pt") else size


def paint(*layers: css.Style) -> str:
    """The backgrounds of boxes that lie on one another, the lowest first. Only the last may be a gradient."""
    under = "#ffffff00"
    for layer in layers:
        under = _over(layer.get("background-color", "#ffffff00"), under)
    if not (gradient := layers[-1].get("background-image")):
        return "none" if under.endswith("00") else f'rgb("{under}")'
    stops = re.findall(r"(#\w{8}) ([\d.]+)%", gradient)
    stops = [(stops[0][0], "0"), *stops, (stops[-1][0], "100")]
    placed = ", ".join(f'(rgb("{_over(shade, under)}"), {place}%)' for shade, place in stops)
    return f"gradient.linear(space: rgb, angle: {gradient.partition('(')[2].partition(',')[0]} - 90deg, {placed})"


def _over(top: str, bottom: str) -> str:
    (*above, alpha), (*below, beta) = bytes.fromhex(top[1:]), bytes.fromhex(bottom[1:])
    through = beta * (1 - alpha / 255)
    if not alpha + through:
        return bottom
    mixed = ((a * alpha + b * through) / (alpha + through) for a, b in zip(above, below, strict=True))
    return "#" + bytes(map(round, (*mixed, alpha + through))).hex()


def stroke(style: css.Style) -> str:
    sides = (
        f'{name.partition("-")[2] or "rest"}: {2 if name == "border-left" else 0.6}pt + rgb("{value[-9:]}")'
        for name, value in style.items()
        if name.startswith("border")
    )
    return f"({', '.join(sides) or ':'})"


def styled(node: Node, body: str, scale: float, place: str) -> str:
    """`place` is a Typst string."""
    style = node.style
    if "opacity" in style:
        body = f"nb.faint({body}, {style['opacity']})"
    settings = {
        "fill": "color" in style and f'rgb("{style["color"]}")',
        "weight": {"bold": '"bold"', "normal": '"regular"'}.get(style.get("font-weight", "")),
        "style": "font-style" in style and ('"normal"' if style["font-style"] == "normal" else '"italic"'),
        "size": style.get("font-size"),
        "dir": style.get("direction"),
    }
    if given := ", ".join(f"{name}: {value}" for name, value in settings.items() if value):
        body = f"text({given}, [#{body};])"
    wrappers = [_DECORATIONS[line] for line in style.get("text-decoration", "").split() if line != "none"]
    for function in wrappers + [function for name, value, function in _WRAPPERS if style.get(name) == value]:
        body = f"{function}({body})"
    if is_block(node) and (side := style.get("text-align", "justify")) != "justify" and node.tag != "table":
        body = f"align({side}, {body})"
    body = _boxed(node, body, scale, place)
    return f"hide({body})" if style.get("visibility") == "hidden" else body


def _boxed(node: Node, body: str, scale: float, place: str) -> str:
    style, text = node.style, node.text.strip()
    fill, edges = "none" if node.tag == "table" else paint(style), stroke(style)  # its cells take a table's fill
    holds_bar = any(is_bar(inner) for child in node.elements() for inner in child.walk())
    places_others = holds_bar or style.get("display") == "inline-block"  # such as the label before a bar
    if is_bar(node) or (places_others and "width" in style and node.tag in ("div", "p", "span")):
        is_prose = len(text) > _LABEL or any(inner.tag in HEADINGS for inner in node.walk())
        width = span(node, "width", scale, "100%" if is_block(node) else "auto")
        height = "%" if is_prose else style.get("height", "%")
        height = height if not height.endswith("%") else "0pt" if text or holds_bar else "1em"
        inset = "0pt" if holds_bar or not text else "7pt" if is_prose else "(y: 3pt)"
        return (
            f"nb.bar({body if text or node.elements() else 'none'}, {fill}, {edges}, {width}, {height}, "
            f"{span(node, 'margin-left', scale)}, {inset}, {'false' if is_block(node) else 'true'}, "
            f"{'none' if is_prose else place})"
        )
    if fill == "none" and edges == "(:)":
        return body
    if "background-image" in style and not any(map(is_block, node.walk())):
        return f"box({body}, fill: {fill}, stroke: {edges}, outset: (y: 2pt))"
    return f"nb.{'panel' if any(map(is_block, node.walk())) else 'marked'}({body}, {fill}, {edges})"
