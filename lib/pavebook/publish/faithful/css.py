"""The styles that are drawn, those that only arrange a screen, and how each value is read."""

import colorsys
import re
from itertools import accumulate, pairwise

from PIL import ImageColor

from .problems import UndrawableError

Style = dict[str, str]

PIXEL = 0.75  # pt
_POINTS = {"": PIXEL, "px": PIXEL, "pt": 1, "pc": 12, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
_EMS = {"em": 1, "rem": 1, "ex": 0.43, "ch": 0.5, "mu": 1 / 18}
_SIZES = {"xx-small": 0.65, "x-small": 0.7, "smaller": 0.83, "small": 0.93, "medium": 1.14, "larger": 1.2}
_SIZES |= {"large": 1.29, "x-large": 1.7, "xx-large": 2.3, "xxx-large": 3.4}
_CHOICES = {
    "font-style": {"normal", "italic", "oblique"},
    "font-variant": {"normal", "small-caps"},
    "text-align": {"left", "right", "center", "justify", "start", "end"},
    "text-transform": {"none", "uppercase", "lowercase"},
    "vertical-align": {"super", "sub", "baseline", "top", "middle", "bottom", "text-top", "text-bottom"},
    "visibility": {"visible", "hidden"},
    "white-space": {"normal", "nowrap", "pre", "pre-wrap", "pre-line", "break-spaces"},
    "direction": {"ltr", "rtl"},
    "caption-side": {"top", "bottom"},
}
NUMBERINGS = {"decimal": "1", "lower-alpha": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"}
NUMBERINGS |= {"lower-latin": "a", "upper-latin": "A"}
_CHOICES["list-style-type"] = {*NUMBERINGS, "none", "disc", "circle", "square"}
# These move or trim a box, and change nothing that it says.
_ARRANGEMENT = re.compile(
    r"(margin|padding|flex|grid|align|justify|place|overflow|min|word|column|row|break|page-break|transition|outline)"
    r"(-.*)?|border-(.*radius|collapse|spacing|(\w+-)?(color|width|style))|-\w+-.*|mso-.*|float|clear|gap|cursor"
    r"|max-height|line-height|letter-spacing|text-(indent|shadow|overflow|wrap|rendering)|box-(shadow|sizing)"
    r"|table-layout|position|top|left|right|bottom|z-index|object-fit|user-select|hyphens|orphans|widows"
    r"|--.*|fill(-.*)?|stroke(-.*)?"  # a variable is refused where it is used, and the others are an SVG's
)
_HEADINGS = {"top": 0, "right": 90, "bottom": 180, "left": 270}  # of a gradient, in degrees
_HEADINGS |= {"right top": 45, "bottom right": 135, "bottom left": 225, "left top": 315}
_WORD = re.compile(r"[\w-]+\([^()]*\)|[^\s,]+")


def words(value: str) -> list[str]:
    return _WORD.findall(value)


def read(name: str, value: str) -> Style:
    """One declaration in the few forms that the writers know."""
    if "var(" in value and name != "font-family" and not _ARRANGEMENT.fullmatch(name):
        raise UndrawableError(f"the style '{name}: {value}' cannot be drawn; write the variable's value in its place")
    if name == "-webkit-text-fill-color":
        return read("color", value)
    if name in _CHOICES and value in _CHOICES[name]:
        return {name: value}
    if name == "list-style":
        return read("list-style-type", value)
    if name == "color":
        return {name: colour(value)}
    if name == "background-color":
        return {name: colour(value)}
    if name == "background-image":
        return {name: "" if value == "none" else _gradient(value)}
    if name == "background-size" and value.startswith("100% "):  # a Styler's thinner bar, whose length is kept
        return {}
    if name == "background":
        value = value.removesuffix(" no-repeat center")
        shade, image = ("none", value) if "gradient(" in value else (value, "none")
        return read("background-color", shade) | read("background-image", image)
    if name == "font" and (found := re.fullmatch(r"((?:(?:bold|italic|normal) )*)([\d.]+[a-z%]+)\S* (.*)", value)):
        looks = {f"font-{'weight' if word == 'bold' else 'style'}": word for word in found[1].split()}
        return looks | read("font-size", found[2]) | read("font-family", found[3])
    if name == "font-weight":
        return {name: "bold" if value.startswith("bold") or (value.isdigit() and int(value) >= 600) else "normal"}
    if name == "font-size":
        return {name: f"{_SIZES[value]}em" if value in _SIZES else _font_size(value)}
    if name == "font-family" and not re.search("symbol|dings", value):  # those two draw other characters
        return {name: "monospace"} if re.search("mono|courier|consol", value) else {}
    if name in ("text-decoration", "text-decoration-line"):
        return {"text-decoration": " ".join(re.findall("underline|overline|line-through", value)) or "none"}
    if name in ("width", "height", "max-width"):
        return {} if value.endswith(("content", "none", "vw", "vh")) else {name: length(value)}
    if re.fullmatch("border(-(left|right|top|bottom))?", name):
        return {}  # `boxes` reads them together
    if name == "display":
        return {name: value if value in ("none", "inline") else "inline-block" if "inline" in value else "block"}
    if name == "opacity" and re.fullmatch(r"\d*\.?\d+", value):
        return {name: f"{min(1, float(value)):.2f}"} if float(value) else {"visibility": "hidden"}
    if _ARRANGEMENT.fullmatch(name):
        return {}
    raise UndrawableError(f"the style '{name}: {value}' cannot be drawn")


def is_shifted(declared: Style) -> bool:
    """Whether these styles lift or lower a run of text, as an exponent or an index, in a way that is not drawn."""
    if declared.get("position") in ("relative", "absolute"):
        return any(re.search("[1-9]", declared.get(side, "")) for side in ("top", "bottom"))
    return "font-size" in declared and declared.get("vertical-align") in ("top", "text-top")


def colour(value: str) -> str:
    """As #rrggbbaa."""
    value = value.strip().lower()
    try:
        if value in ("transparent", "none"):
            return "#ffffff00"
        if found := re.fullmatch(r"(rgb|hsl)a?\((.*)\)", value):
            numbers = re.findall(r"([\d.]+)(%?)", found[2])
            wholes = (255, 255, 255, 1) if found[1] == "rgb" else (360, 100, 100, 1)
            a, b, c, *alpha = (min(1, float(n) / (100 if p else w)) for (n, p), w in zip(numbers, wholes, strict=False))
            shares = (a, b, c) if found[1] == "rgb" else colorsys.hls_to_rgb(a, c, b)
            return "#" + bytes(round(255 * share) for share in (*shares, *(alpha or [1]))).hex()
        channels = ImageColor.getcolor(f"#{value}" if re.fullmatch("[0-9a-f]{6}", value) else value, "RGBA")
        assert isinstance(channels, tuple)
        return "#" + bytes(channels).hex()
    except ValueError:
        raise UndrawableError(f"the colour '{value}' is not known") from None


def length(value: str) -> str:
    """In pt, em or %, which CSS and Typst both read."""
    if found := re.fullmatch(r"([-+]?(?:\d+\.?\d*|\.\d+))\s*([a-z%]*)", value.strip()):
        for unit, factors in (("pt", _POINTS), ("em", _EMS), ("%", {"%": 1})):
            if found[2] in factors:
                return f"{round(float(found[1]) * factors[found[2]], 3):g}{unit}"
    raise UndrawableError(f"the length '{value}' is not known")


def _font_size(value: str) -> str:
    size = length(value)
    return f"{float(size[:-1]) / 100:g}em" if size.endswith("%") else size


def _gradient(value: str) -> str:
    """The bars of a pandas Styler, and other straight gradients, with an angle and a place for each colour."""
    refused = UndrawableError(f"the background '{value}' cannot be drawn")
    found = re.fullmatch(r"linear-gradient\(\s*(?:(?:to ([a-z ]+)|(-?\d*\.?\d+)deg)\s*,)?(.*)\)", value, re.S)
    heading = " ".join(sorted((found[1] or "bottom").split())) if found else ""
    if not found or heading not in _HEADINGS:
        raise refused
    shades: list[str] = []
    places: dict[int, float] = {}
    for word in words(found[3]):
        if shades and re.fullmatch(r"-?\d*\.?\d+%|0", word):
            if len(shades) - 1 in places:  # a colour may have two places
                shades.append(shades[-1])
            places[len(shades) - 1] = float(word.removesuffix("%"))
        elif re.fullmatch(r"-?[\d.]+[a-z]*", word):
            raise UndrawableError(f"{refused}; place its colours in %, and give its angle in deg")
        else:
            shades.append(colour(word))
    if len(shades) < 2:
        raise refused
    for (first, start), (last, end) in pairwise(sorted(({0: 0, len(shades) - 1: 100} | places).items())):
        places |= {i: start + (end - start) * (i - first) / (last - first) for i in range(first, last + 1)}
    reached = accumulate((min(100, max(0, places[i])) for i in range(len(shades))), max)
    stops = ", ".join(f"{shade} {round(place, 3):g}%" for shade, place in zip(shades, reached, strict=True))
    return f"linear-gradient({float(found[2] or _HEADINGS[heading]) % 360:.1f}deg, {stops})"
