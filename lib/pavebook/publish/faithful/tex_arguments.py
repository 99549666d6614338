"""The arguments of TeX commands that are not themselves mathematics: brackets, colours, columns and chemistry."""

import re

from . import css
from . import tex_words as words
from .problems import UndrawableError
from .tex_tokens import Tokens

_FENCES = {"<": "⟨", ">": "⟩", "\\langle": "⟨", "\\rangle": "⟩", "\\lfloor": "⌊", "\\rfloor": "⌋", "\\lceil": "⌈"}
_FENCES |= {"\\rceil": "⌉", "\\lgroup": "⟮", "\\rgroup": "⟯", "\\uparrow": "↑", "\\downarrow": "↓"}


def fence(tokens: Tokens) -> str:
    token = tokens.take()
    fence = _FENCES.get(token) or (words.SYMBOLS.get(token[1:], "") if token.startswith("\\") else token)
    if not fence or fence not in "()[]{}|‖./\\" + "".join(_FENCES.values()):
        raise UndrawableError(f"'{token}' is no bracket for \\left, \\right or \\big")
    return fence


def colour(tokens: Tokens, defined: dict[str, str], model: str = "") -> str:
    value = tokens.word()
    if model in ("rgb", "gray") and re.fullmatch(r"\s*(\d*\.?\d+\s*,?\s*)+", value):
        shares = re.findall(r"\d*\.?\d+", value) * (3 if model == "gray" else 1)
        value = f"rgb({','.join(f'{100 * float(share):f}%' for share in shares)})"
    elif model not in ("", "HTML", "named"):
        value = f"{model}({value})"
    return css.colour(defined.get(value, value))


def columns(tokens: Tokens, name: str, columns: str) -> str:
    """Those of an environment, which may follow its name."""
    plain = name.removesuffix("*")
    if tokens.touches("[") and (plain in ("array", "aligned", "gathered") or name.endswith("matrix*")):
        option = tokens.optional() or []
        if option in (["l"], ["r"]):
            columns = option[0]
        elif option not in (["t"], ["b"], ["c"]):
            tokens.push(["[", *option, "]"])
    if plain in ("alignat", "alignedat"):
        tokens.argument()
    if plain.endswith("array") and plain != "eqnarray":
        columns = tokens.word().replace(" ", "").replace(":", "|")
        if not re.fullmatch(r"[lcr|]*[lcr][lcr|]*", columns):
            raise UndrawableError(f"the columns '{columns}' cannot be drawn; use l, c, r and |")
    return columns


def chemistry(formula: str) -> str:
    """Plain formulas and reactions. The rest of mhchem has rules of its own."""
    arrows = {"->": r"\longrightarrow ", "<-": r"\longleftarrow ", "<=>": r"\rightleftharpoons ", "+": "+", "=": "="}
    parts = []
    for word in formula.split():
        species = re.fullmatch(r"(\d*)([A-Za-z(][A-Za-z\d()]*?)(?:\^\{?(\d*[+-])\}?|([+-]))?", word)
        if species:
            atoms = re.sub(r"\d+", r"_{\g<0>}", species[2])
            charge = species[3] or species[4]
            parts.append((species[1] and species[1] + r"\,") + atoms + (f"{{}}^{{{charge}}}" if charge else ""))
        elif word in arrows or word.isdigit():
            parts.append(arrows.get(word, word + r"\,"))
        else:
            raise UndrawableError(f"'{word}' in \\ce cannot be drawn; write it with \\mathrm")
    return "".join(parts)
