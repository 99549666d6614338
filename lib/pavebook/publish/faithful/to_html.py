"""Writes a tree as HTML that needs no script and no network."""

import copy
import html
import re
import unicodedata
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from .mathml import element
from .tree import HEADINGS, Node

_VOID = {"br", "col", "hr", "img", "input"}
_SIDES = {"l": "left", "c": "center", "r": "right"}


def written(node: Node | str) -> str:
    if isinstance(node, str):
        return html.escape(node, quote=False)
    if node.tag == "math":
        return _formula(node)
    attributes = dict(node.attributes)
    if node.style:
        attributes["style"] = "; ".join(f"{name}: {value}" for name, value in node.style.items())
    if node.picture:
        attributes["src"] = node.picture.address
        if node.picture.format == "svg" and "width" not in node.style:
            attributes["style"] = f"width: auto; {attributes.get('style', '')}"
    if node.tag == "input":
        attributes |= {"type": "checkbox", "disabled": ""}
    if node.tag in HEADINGS:
        attributes.setdefault("id", node.text.strip().replace(" ", "-"))  # as JupyterLab names it
    if not re.match(r"(?i)(https?|mailto|ftp):|[^:]*$", attributes.get("href", "")):
        del attributes["href"]  # as JupyterLab does, since it could be a script
    opening = f"<{node.tag}" + "".join(f' {name}="{html.escape(value)}"' for name, value in attributes.items()) + ">"
    if node.tag in _VOID:
        return opening
    whole = f"{opening}{chr(10) if node.tag == 'pre' else ''}{''.join(map(written, node.children))}</{node.tag}>"
    return f'<div class="wide">{whole}</div>' if node.tag == "table" else whole


def _formula(node: Node) -> str:
    table = copy.deepcopy(node.formula)
    for part in table.iter():
        _for_browsers(part)
    body = element("mrow", *table[0][0]) if len(table) == len(table[0]) == 1 else table
    root = element("math", body, display=node.attributes["display"], alttext=node.attributes["tex"])
    if "struck" in node.attributes and node.attributes["display"] == "inline":  # Chromium strikes only a block
        body.set("style", "background: linear-gradient(currentColor, currentColor) center / 100% 1px no-repeat")
    return ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)


def _for_browsers(part: Element) -> None:
    """Browsers read only the core of MathML. The rest is done with characters, and with assets/page.css."""
    if role := part.attrib.pop("role", ""):
        part.set("class", f"tex-{role}")
    font = part.get("mathvariant", "normal")
    if part.text and font != "normal":
        part.text = "".join(_in_font(character, font) for character in part.text)
    if part.tag == "mtext":
        part.text = (part.text or "").replace(" ", "\xa0")
    if part.get("minsize"):
        part.set("maxsize", part.attrib["minsize"])
    if role == "function":
        part.attrib |= {"lspace": "0.1em", "rspace": "0.167em"}
    if role == "normal" and part[0].tag == "mo":
        part[0].attrib |= {"lspace": "0", "rspace": "0"}
    if part.tag == "mtable":
        columns = re.findall(r"(\|?)\|*([lcr])(\|+$)?", part.attrib.pop("columns"))
        part.set("displaystyle", "true" if role == "lines" else "false")
        for line in part:
            for index, cell in enumerate(line):
                before, side, after = columns[index % len(columns)]
                cell.set("columnalign", _SIDES[side])
                edges = {"left": before, "right": after, "top": line.get("rule")}
                edges["bottom"] = line is part[-1] and part.get("rule")
                cell.set("style", "".join(f"border-{edge}: 1px solid;" for edge, drawn in edges.items() if drawn))


def _in_font(character: str, font: str) -> str:
    name = re.sub(r"^(LATIN|GREEK) | LETTER", "", unicodedata.name(character, ""))
    style = font.upper().replace("BOLD-", "BOLD ")
    for spelt in (f"MATHEMATICAL {style} {name}", f"{style.replace('FRAKTUR', 'BLACK-LETTER')} {name}"):
        try:
            return unicodedata.lookup(spelt)
        except KeyError:
            continue
    return character
