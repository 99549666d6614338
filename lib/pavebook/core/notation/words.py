"""Parts typed mathematics into numbers, symbols, functions and signs."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from functools import cache
from typing import Literal, NamedTuple

from ..errors import FormulaError
from ..functions import FUNCTIONS
from ..symbols import Symbols, Variable

_JOIN = "\0"  # ends a word, and is no space
GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon "
    "phi chi psi omega"
)
_LETTERS = {
    chr(first + place): _JOIN + case(name)
    for place, name in enumerate(GREEK.split())
    for first, case in ((ord("α"), str.lower), (ord("Α"), str.capitalize))
}
_SIGNS = str.maketrans(
    _LETTERS
    | dict.fromkeys("×·⋅∙•・∗", "*")
    | dict.fromkeys("−–‐—ー", "-")
    | dict.fromkeys("÷⁄∕", "/")
    | dict.fromkeys("′’", "'")
    | {"∆": f"{_JOIN}Delta", "。": ".", "∴": "", "∂": "d", "∞": f"{_JOIN}oo{_JOIN}", "$": ""}
)
_REWRITES = (
    (r"\\(left|right|displaystyle|[bB]igg?)(?![a-zA-Z])|\b(sp|np|sympy|numpy|math)\.(?=[a-zA-Z])", ""),
    (r"\\[,;:! ]|\\q?quad", " "),
    (r"\\(cdot|times)", "*"),
    (r"\^\{?\\circ\}?", "°"),
    (r"\\partial ?", "d"),
    (r"\\dot\{\\?(\w+)\}", r"dot\1"),
    (r"\\(?:mathrm|mathit|text|operatorname)\{([^{}]*)\}", r"\1"),
    (rf"_\{{[\\{_JOIN}]?(\w*),? ?[\\{_JOIN}]?(\w*)\}}", rf"_\1\2{_JOIN}"),
    (rf"_[\\{_JOIN}]({GREEK.replace(' ', '|')})(?:[\\{_JOIN}](\1))?", rf"_\1\2{_JOIN}"),
    (r"\\[dt]?frac ?(\d|\{[^{}]*\})(\d)", r"\\frac{\1}{\2}"),
    (r"\\[dt]frac", r"\\frac"),
    (r"(\\[a-zA-Z]+) ", rf"\1{_JOIN}"),
    (r"(?i)\bpi\(\)", "pi"),
    (r"\\ell(?![a-z])", f"{_JOIN}l"),
    (r"\\(?:var)?(?=[a-zA-Z])", _JOIN),
    (rf"Delta[ {_JOIN}]+(?=[A-Za-z])", "Delta"),
    (r"\*\*", "^"),
)
_ORDER = r"(?:\^[({]?(\d)[)}]?)?"
_DERIVATIVES = (
    rf"{_JOIN}frac\{{d{_ORDER}[ {_JOIN}]*(\w+){_JOIN}?\}}\{{d[ {_JOIN}]*(\w+){_ORDER}\}}",
    rf"d{_ORDER}[ {_JOIN}]*(\w+){_JOIN}? ?/ ?d{_JOIN}?([A-Za-z]+)(?:\^(?:(\d)|\((\d)\)))?",
)
_TOKEN = re.compile(
    rf"(?P<number>(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)|(?P<word>[A-Za-z][\w']*)|"
    rf"(?P<sign>[-+*/^()\[\]{{}}|,°%√∛∜])|[ {_JOIN}]",
    re.ASCII,
)
_FUNCTIONS = {name: name for name in (*FUNCTIONS, "frac", "cbrt", "log")} | {
    "lg": "log10", "loge": "ln", "arcsin": "asin", "arccos": "acos", "arctan": "atan", "kei'": "keip", "ker'": "kerp",
    "cot": "cot", "sec": "sec", "csc": "csc", "cosec": "csc",
}  # fmt: skip
_CONSTANTS = {"pi": "pi", "e": "e", "EulerGamma": "EulerGamma", "gamma": "EulerGamma", "oo": "oo"}
_OTHER_LETTERS = {"mu": ("nu", "u", "v"), "nu": ("mu", "v")}  # as Poisson's ratio is written, or typed


class Token(NamedTuple):
    """`text` is in the spelling that `parse` reads."""

    kind: Literal["number", "name", "function", "sign"]
    text: str
    after_space: bool = False


class Vocabulary:
    """Each way to spell a symbol, a function or a constant, with a cost that says how unlikely it is.

    One symbol may print as another is named. `by_name` says which of the two that spelling then means.
    """

    def __init__(self, symbols: Symbols, expected: Collection[Variable], by_name: bool = False) -> None:
        self.symbols, self.expected = symbols, expected
        in_view = [variable for variable in symbols if variable in expected]
        names, prints = {v.name: v.name for v in in_view}, {as_printed(v): v.name for v in in_view}
        self._in_view = prints | names if by_name else names | prints
        self._entries: dict[str, tuple[float, Token]] = {}
        for spelling, name in _FUNCTIONS.items():
            self._add(spelling, 1, Token("function", name))
            self._add(spelling.capitalize(), 4, Token("function", name))
        for spelling, name in (_CONSTANTS | {"Pi": "pi", "PI": "pi"}).items():
            if not hasattr(symbols, name):
                self._add(spelling, 1 if spelling in (name, "Pi") else 2.5, Token("name", name))
        for variable in symbols:
            cost, token = 1 if variable in expected else 3, Token("name", variable.name)
            printed = as_printed(variable)
            self._add(variable.name, cost if by_name else cost + 0.1, token)
            self._add(printed, cost + 0.1 if by_name else cost, token)
            if variable in expected:
                recased = (spelling[:1].swapcase() + spelling[1:] for spelling in (variable.name, printed))
                stem = variable.name.partition("_")[0]
                alone = [other.name.partition("_")[0] for other in expected].count(stem) == 1
                for spelling in (*_OTHER_LETTERS.get(variable.name, ()), *recased, *([stem] if alone else [])):
                    self._add(spelling, 6, token)

    def parted(self, word: str) -> tuple[Token, ...]:
        """The likeliest run of tokens that spells `word`."""
        if word in self._in_view:
            return (Token("name", self._in_view[word]),)

        @cache
        def best(rest: str, after_function: bool) -> tuple[float, tuple[Token, ...]] | None:
            if not rest:
                return 0, ()
            ways = []
            for end in range(len(rest), 0, -1):
                # h3 may mean a power, a subscript or a product, so digits stand alone only as an argument.
                digits = (1.0, Token("number", rest[:end])) if after_function and rest[:end].isdigit() else None
                piece = digits or self._piece(rest[:end])
                if piece and (tail := best(rest[end:], piece[1].kind == "function")):
                    ways.append((piece[0] + tail[0], (piece[1], *tail[1])))
            return min(ways, key=lambda way: way[0], default=None)

        if found := best(word, False):
            return found[1]
        advice = "; write a power with ^, as in h^3" if word[-1].isdigit() else ""
        raise FormulaError(f"'{word}' is not made of this exercise's symbols{advice}")

    def derivative(self, function: str, running: str, order: int) -> str | None:
        """In strict spelling, if `function` names an unknown function of `running`."""
        found = [self._entries.get(spelling.replace("_", "")) for spelling in (function, running)]
        names = [entry[1].text for entry in found if entry and hasattr(self.symbols, entry[1].text)]
        if len(names) == 2 and names[1] in self.symbols[names[0]].arguments:
            return f"diff({names[0]}, {names[1]}, {order})"
        return None

    def _add(self, spelling: str, cost: float, token: Token) -> None:
        key = spelling.replace("_", "")
        if key not in self._entries or cost < self._entries[key][0]:
            self._entries[key] = cost, token

    def _piece(self, piece: str) -> tuple[float, Token] | None:
        if piece.strip("_") != piece:
            return None
        if found := self._entries.get(piece.replace("_", "")):
            return found
        bare = piece.rstrip("'")
        found = self._entries.get(bare.replace("_", ""))
        if found and hasattr(self.symbols, found[1].text) and len(of := self.symbols[found[1].text].arguments) == 1:
            return found[0], Token("name", f"diff({found[1].text}, {of[0]}, {len(piece) - len(bare)})")
        return None


def as_printed(variable: Variable) -> str:
    """Its print in the letters of a keyboard."""
    return _on_a_keyboard(variable.typeset)


@cache
def _on_a_keyboard(typeset: str) -> str:
    return re.sub(r"[^\w']", "", plain(typeset))


def to_type(variable: Variable) -> str:
    """What to tell a student to type: its name, unless it prints otherwise. `eps_x` is short for what it prints."""
    printed = as_printed(variable)
    (stem, _, index), (printed_stem, _, printed_index) = variable.name.partition("_"), printed.partition("_")
    alike = index == printed_index and (stem == printed_stem or (len(stem) > 2 and printed_stem.startswith(stem)))
    return variable.name if alike else printed


def plain(text: str) -> str:
    """With Greek letters, raised and lowered figures, and LaTeX's commands spelt out."""
    text = re.sub(r"(?<![\w)\]])([³⁴])√", lambda order: "∛" if order[1] == "³" else "∜", text)
    text = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"^({power[0]})", text)
    text = re.sub("[₀-₉]+", lambda index: f"_{index[0]}{_JOIN}", text)
    text = re.sub("[¼-¾⅐-⅞]", lambda fraction: f"({fraction[0]})", text)
    text = " ".join(unicodedata.normalize("NFKC", text.replace("º", "°")).translate(_SIGNS).split())
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return text


def tokens(typed: str, vocabulary: Vocabulary) -> list[Token]:
    text = plain(typed).strip().rstrip(".;")
    if not re.search(r"(min|max|root|diff|integrate|at|limit) ?\(", text):
        text = re.sub(r"(?<=\d),(?=\d)", ".", re.sub(r"(?<![\d.])([1-9]\d{0,2}),(?=\d{3}(?!\d))", r"\1", text))
    if not any(variable.name == "x" for variable in vocabulary.expected):
        text = re.sub(r"(?<=[\w)]) x (?=[\w(\0])|(?<=\d)x(?=10\^)", "*", text)
    for pattern in _DERIVATIVES:
        text = re.sub(pattern, lambda found: _derivative(found, vocabulary), text)
    return list(_scan(text, vocabulary))


def _derivative(found: re.Match[str], vocabulary: Vocabulary) -> str:
    above, function, running, *below = found.groups()
    strict = vocabulary.derivative(function, running, int(above or 1))
    return _JOIN + strict if strict and above == next(filter(None, below), None) else found[0]


def _scan(text: str, vocabulary: Vocabulary) -> Iterator[Token]:
    position, after_space = 0, False
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found:
            raise FormulaError(f"'{text[position]}' has no meaning in a formula")
        position = found.end()
        if found["word"]:
            first, *others = vocabulary.parted(found["word"])
            yield from (first._replace(after_space=after_space), *others)
        elif found["number"]:
            yield Token("number", re.sub(r"^0+(?=\d)", "", found["number"]), after_space)
        elif found["sign"]:
            yield Token("sign", found["sign"], after_space)
        after_space = found[0] == " " or (after_space and found[0] == _JOIN)
