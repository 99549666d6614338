"""The styles that are read together: a box's borders, and the size of a bar."""

import re

from . import css
from .problems import UndrawableError

_SIDES = ("top", "right", "bottom", "left")
_LINES = "solid|dashed|dotted|double|groove|ridge|inset|outset"


def borders(declared: css.Style) -> css.Style:
    """One for each side that is drawn, or one for all."""
    blank = {"style": "none", "width": "medium", "color": "currentcolor"}
    edges = {side: dict(blank) for side in _SIDES}
    for name, value in declared.items():
        if found := re.fullmatch("border(?:-(top|right|bottom|left))?(?:-(style|width|color))?", name):
            words = css.words(value)
            for side in [found[1]] if found[1] else _SIDES:
                if found[2]:
                    edges[side][found[2]] = _of_side(words, side)
                else:
                    edges[side] = blank | {_part(word): word for word in words}
    drawn = {
        f"border-{side}": "1px solid "
        + css.colour(edge["color"].replace("currentcolor", declared.get("color", "black")))
        for side, edge in edges.items()
        if re.fullmatch(_LINES, edge["style"]) and not re.fullmatch(r"[0.]+[a-z]*", edge["width"])
    }
    return {"border": drawn["border-top"]} if len(drawn) == 4 and len(set(drawn.values())) == 1 else drawn


def is_filled(style: css.Style) -> bool:
    return "background-image" in style or not style.get("background-color", "00").endswith("00")


def is_set_apart(declared: css.Style, parent: css.Style) -> bool:
    """Whether a span has a size of its own, though it does not say so by `display`."""
    in_a_row = re.search("flex|grid", parent.get("display", "")) or declared.get("float", "none") != "none"
    return bool(in_a_row and {"width", "height"} & declared.keys())


def measures(style: css.Style, declared: css.Style, parent: css.Style, is_empty: bool) -> css.Style:
    """What else places a filled box. One with no text says all that it says by its size and place."""
    found = {}
    if style.get("height", "").endswith("%") and re.fullmatch(r"[\d.]+(px|pt|r?em)", parent.get("height", "")):
        whole = css.length(parent["height"])
        found["height"] = f"{float(whole[:-2]) * float(style['height'][:-1]) / 100:g}{whole[-2:]}"
    margin = _spacing(declared, "margin", "left")
    if "width" in style and re.match(r"[0.]*[1-9]", margin):
        found["margin-left"] = css.length(margin)
    names = ["left", "right", "top", "bottom"] if declared.get("position", "static") != "static" else []
    names += [] if "width" in style else ["flex", "flex-grow", "flex-basis", "min-width", "padding-left"]
    for name in names if is_empty else []:
        if re.search("[1-9]", declared.get(name, "")):
            raise UndrawableError(f"a bar that is set by '{name}' cannot be drawn; use width and margin-left")
    return found


def gaps(declared: css.Style) -> tuple[bool, bool]:
    """Whether a margin or padding parts a run of text from what is on its left, and on its right."""
    left, right = (
        any(re.match(r"[0.]*[1-9]", _spacing(declared, name, side)) for name in ("margin", "padding"))
        for side in ("left", "right")
    )
    return left, right


def _spacing(declared: css.Style, name: str, side: str) -> str:
    return declared.get(f"{name}-{side}", _of_side(declared.get(name, "0").split(), side))


def _of_side(values: list[str], side: str) -> str:
    """CSS gives one to four values for the four sides."""
    index = _SIDES.index(side)
    return values[index] if index < len(values) else _of_side(values, "right" if side == "left" else "top")


def _part(word: str) -> str:
    if re.fullmatch(f"{_LINES}|none|hidden", word):
        return "style"
    return "width" if re.fullmatch(r"[\d.]+[a-z]*|thin|medium|thick", word) else "color"
