"""Reads TeX, as MathJax does, into MathML.

pandoc's reader is not used for this, since it drops colour, tags, rules and styles without a word.
"""

import re
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from . import css
from . import tex_arguments as arguments
from . import tex_words as words
from .mathml import character, element, fenced, leaf, row, scripted
from .problems import UndrawableError
from .tex_tokens import DEFINERS, Macro, Tokens, built_in, split

_ENDS = {"", "}", "&", "\\\\", "\\end", "\\right", "\\middle"}
_INFIX = {"\\over": "", "\\atop": "..", "\\choose": "()", "\\brack": "[]", "\\brace": "{}"}


@dataclass
class Number:
    """What a row of an equation is known by."""

    tag: Element | None = None
    bare: bool = False  # with no brackets
    labels: list[str] = field(default_factory=list)
    row: Element | None = None


@dataclass
class Context:
    """What the formulas of one notebook share."""

    macros: dict[str, Macro] = field(default_factory=built_in)
    colours: dict[str, str] = field(default_factory=lambda: dict(words.COLOURS))
    numbers: list[Number] = field(default_factory=list)


def read(tex: str, context: Context) -> Element:
    """An mtable of the formula's lines. It may hold a <symbol> or a <reference>, for the caller to look up."""
    reader = _Reader(Tokens(tex, context.macros), context)
    table = reader.table("c", display=True, numbered=True)
    reader.expect("")
    # An equation that is one aligned block is set as that block, so that its lines can break and take tags.
    while len(table) == len(table[0]) == len(table[0][0]) == 1 and table[0][0][0].get("role") == "lines":
        outer, table = table[0], table[0][0][0]
        for number in context.numbers:
            if number.row is outer and len(table):
                number.row = table[-1]
    return table


class _Reader:
    def __init__(self, tokens: Tokens, context: Context) -> None:
        self.tokens, self.context, self.font, self.number = tokens, context, "", Number()

    def expect(self, token: str) -> None:
        if (found := self.tokens.take()) != token:
            raise UndrawableError(f"{found} is out of place" if found else f"a {token} is missing")

    def sequence(self) -> list[Element]:
        items: list[Element] = []
        font = self.font
        while (token := self.tokens.peek()) not in _ENDS or token == "\\end":
            if token in ("\\begin", "\\end") and self.tokens.expand_environment():
                continue
            if token == "\\end":
                break
            if token in _INFIX:
                fences = _INFIX[self.tokens.take()]
                parts = element("mfrac", row(*items), row(*self.sequence()), linethickness="0" if fences else "")
                items = [fenced(fences[0], [parts], fences[1]) if fences else parts]
            elif token in ("^", "_", "'", "\\limits", "\\nolimits"):
                items.append(self.scripts(items.pop() if items else row()))
            else:
                items += self.item(digits=True)
        self.font = font
        return items

    def group(self, tokens: list[str] | None = None, font: str | None = None) -> Element:
        """An argument, or the given tokens, as mathematics."""
        if tokens is None and self.tokens.peek() in _ENDS:
            raise UndrawableError("a command lacks an argument")
        if tokens is not None:
            self.tokens.push(["{", *tokens, "}"])
        outer, self.font = self.font, self.font if font is None else font
        items = self.item()
        self.font = outer
        return items[0] if len(items) == 1 else row(*items)

    def scripts(self, base: Element) -> Element:
        limits = base.get("movablelimits") == "true" or base.get("role") in ("brace", "large")
        found: dict[str, Element] = {}
        primes = ""
        while (token := self.tokens.peek()) in ("^", "_", "'", "\\limits", "\\nolimits"):
            self.tokens.take()
            if token == "'":
                primes += "′"
            elif token in found:
                raise UndrawableError(f"there is a double {token}; add braces")
            elif token in ("^", "_"):
                found[token] = self.group()
            else:
                limits = token == "\\limits"
                base.attrib.pop("movablelimits", None)
                if base.tag == "symbol":
                    base.set("role", "above" if limits else "beside")
        if primes:
            found["^"] = row(
                leaf("mo", {2: "″", 3: "‴"}.get(len(primes), primes)), *([found["^"]] if "^" in found else [])
            )
        return scripted(base, found.get("_"), found.get("^"), limits)

    def item(self, digits: bool = False) -> list[Element]:
        token = self.tokens.take()
        if token == "{":
            inside = self.sequence()
            if self.tokens.peek() == "\\\\":
                lines = self.table("c", display=True)
                lines[0][0].extend(inside)
                inside = [lines]
            self.expect("}")
            alone = len(inside) == 1 and inside[0].tag == "mo"  # as in 1{,}000
            return [element("mrow", *inside, role="normal" if alone else "")]
        if token == "~":
            return self.command(" ")
        if token.startswith("\\"):
            return self.command(token[1:])
        if token in ("^", "_") or token.startswith("#"):
            raise UndrawableError(f"{token} is out of place")
        if token in "0123456789":
            while digits and any(map(self.tokens.touches, "0123456789.")):
                token += self.tokens.raw()
            return [leaf("mn", token, mathvariant=self.font)]
        return [character(token, self.font)]

    def command(self, name: str) -> list[Element]:
        if name in DEFINERS:
            self.tokens.define(name)
        elif name in words.FONT_SWITCHES:
            self.font = words.FONT_SWITCHES[name]
        elif name == "tag":
            self.number.bare = self.tokens.skip("*")
            self.number.tag = self.text(self.tokens.argument(), "normal")
        elif name == "label":
            self.number.labels.append(self.tokens.word())
        elif name == "definecolor":
            defined, model = self.tokens.word(), self.tokens.word()
            self.context.colours[defined] = self.colour(model)
        elif name == "require":
            self.tokens.argument()  # a command of that package is still an error if it is not known
        elif name not in words.SILENT:
            made = self.listed(name)
            return [self.special(name) if made is None else made]
        return []

    def listed(self, name: str) -> Element | None:
        if name in words.SYMBOLS:
            return character(words.SYMBOLS[name], self.font)
        if name in words.SPACES:
            return element("mspace", width=f"{words.SPACES[name]}em")
        if name in words.FONT_OF:
            return row(self.group(font=words.FONT_OF[name]))
        if name in words.TEXTS:
            return self.text(self.tokens.argument(), words.TEXTS[name])
        if name in words.STYLES:
            return element("mstyle", *self.sequence(), **words.STYLES[name])
        if name in words.FUNCTIONS:
            return leaf("mo", name, role="function", movablelimits="true" if words.FUNCTIONS[name] else "")
        if name in words.BIG:
            return leaf(
                "mo", arguments.fence(self.tokens).replace(".", ""), stretchy="true", minsize=f"{words.BIG[name]}em"
            )
        if name in words.ACCENT_OF:
            return element("mover", self.group(), leaf("mo", words.ACCENT_OF[name]), accent="true")
        if name in words.BRACES:
            tag = "mover" if name.startswith("over") else "munder"
            return element(tag, self.group(), leaf("mo", words.BRACES[name]), role="brace")
        if name in words.ENCLOSURES:
            return element("menclose", self.group(), notation=words.ENCLOSURES[name])
        if name in words.CLASSES:
            return element("mrow", self.group(), role=words.CLASSES[name])
        if name in words.ARROWS:
            below = self.tokens.optional()
            arrow = leaf("mo", words.ARROWS[name], role="arrow")
            return scripted(arrow, self.group(below) if below else None, self.group(), limits=True)
        return None

    def special(self, name: str) -> Element:
        tokens = self.tokens
        match name:
            case "frac":
                return element("mfrac", self.group(), self.group())
            case "genfrac":
                tokens.push((tokens.argument() or ["."]) + (tokens.argument() or ["."]))
                opening, closing = arguments.fence(self.tokens), arguments.fence(self.tokens)
                ruled, _ = not re.match(r"[0.]+[a-z]*$", tokens.word()), tokens.argument()
                parts = element("mfrac", self.group(), self.group(), linethickness="" if ruled else "0")
                return fenced(opening, [parts], closing)
            case "sqrt":
                index = tokens.optional()
                return element("mroot", self.group(), self.group(index)) if index else element("msqrt", self.group())
            case "overset" | "underset":
                script = self.group()
                return element("mover" if name == "overset" else "munder", self.group(), script)
            case "left":
                opening, inside = arguments.fence(self.tokens), self.sequence()
                while tokens.skip("\\middle"):
                    inside += [
                        leaf("mo", arguments.fence(self.tokens), stretchy="true", role="middle"),
                        *self.sequence(),
                    ]
                self.expect("\\right")
                return fenced(opening, inside, arguments.fence(self.tokens))
            case "begin":
                return self.environment(tokens.word())
            case "operatorname":
                limits, written = "true" if tokens.skip("*") else "", tokens.argument()
                if re.fullmatch(r"[\w -]+", word := "".join(written).replace("\\,", " ")) and "_" not in word:
                    return leaf("mo", word, role="function", movablelimits=limits)
                return element("mrow", self.group(written, "normal"), role="large" if limits else "")
            case "color":
                shade = self.colour("".join(tokens.optional() or ""))
                return element("mstyle", *self.sequence(), mathcolor=shade)
            case "colorbox" | "fcolorbox":
                shades = [self.colour() for _ in range(1 if name == "colorbox" else 2)]
                filled = element("mstyle", self.text(tokens.argument(), "normal"), mathbackground=shades[-1])
                return filled if name == "colorbox" else element("menclose", filled, notation="box")
            case "bbox":
                return self.box("".join(tokens.optional() or "").split(","))
            case "phantom" | "hphantom" | "vphantom":
                return element("mphantom", self.group(), role=name)
            case "hspace" | "mspace" | "kern" | "mkern" | "hskip" | "mskip":
                tokens.skip("*")
                return element("mspace", width=css.length(tokens.dimension()))
            case "not":
                return element("menclose", self.group(), notation="updiagonalstrike", role="not")
            case "eqref" | "ref":
                return element("reference", label=tokens.word(), role=name)
            case "unicode" if re.fullmatch(r"x[0-9a-fA-F]{1,5}|\d{1,6}", code := tokens.word()):
                return character(chr(int(code[1:], 16) if code[0] == "x" else int(code)), self.font)
            case "href":
                tokens.argument()
                return self.group()
            case "ce":
                return self.group(split(arguments.chemistry(tokens.word())), "normal")
        return element("symbol", name=name, font=self.font)

    def colour(self, model: str = "") -> str:
        return arguments.colour(self.tokens, self.context.colours, model)

    def box(self, options: list[str]) -> Element:
        boxed = self.group()
        for option in filter(None, map(str.strip, options)):
            if option.startswith("border"):
                boxed = element("menclose", boxed, notation="box")
            elif not re.match(r"[\d.]", option):  # a length is its padding
                boxed = element("mstyle", boxed, mathbackground=css.colour(option))
        return boxed

    def text(self, written: list[str], font: str) -> Element:
        self.tokens.push([*written, "\0"])
        parts = [leaf("mtext", "", mathvariant=font)]
        while (token := self.tokens.raw()) != "\0":
            name = token[1:] if token.startswith("\\") else ""
            if not token:
                raise UndrawableError("a command inside \\text is cut short")
            if token in self.tokens.macros:
                self.tokens.expand(token)
            elif token in ("$", "\\("):
                parts.append(self.group(self.tokens.until("$" if token == "$" else "\\)"), ""))
            elif name in words.FONT_SWITCHES:
                font = words.FONT_SWITCHES[name]
            elif name == "color":
                shade, rest = self.colour(), []
                while not (self.tokens.touches("\0") or self.tokens.touches("}")):
                    rest += ["{", *self.tokens.until("}"), "}"] if (more := self.tokens.raw()) == "{" else [more]
                parts.append(element("mstyle", self.text(rest, font), mathcolor=shade))
            elif name in ("underline", *words.TEXTS):
                inner = self.text(self.tokens.argument(), words.TEXTS.get(name, font))
                parts.append(element("menclose", inner, notation="bottom") if name == "underline" else inner)
            elif name and name not in words.SYMBOLS:
                parts += self.command(name)
            elif token not in "{}":
                if parts[-1].tag != "mtext" or parts[-1].get("mathvariant") != font:
                    parts.append(leaf("mtext", "", mathvariant=font))
                parts[-1].text = f"{parts[-1].text}{words.SYMBOLS[name] if name else token.replace('~', ' ')}"
        return row(*(part for part in parts if part.tag != "mtext" or part.text))

    def environment(self, name: str) -> Element:
        plain = name.removesuffix("*")
        if plain not in words.ENVIRONMENTS:
            raise UndrawableError(f"the environment {name} cannot be drawn")
        columns, fences, display = words.ENVIRONMENTS[plain]
        columns = arguments.columns(self.tokens, name, columns)
        table = self.table(columns, display, plain in words.NUMBERED)
        self.expect("\\end")
        if (closed := self.tokens.word()) != name:
            raise UndrawableError(f"\\begin{{{name}}} ends with \\end{{{closed}}}")
        if plain == "smallmatrix":
            return element("mstyle", table, **words.STYLES["scriptstyle"])
        return fenced(fences[0], [table], fences[1]) if fences else table

    def table(self, columns: str, display: bool, numbered: bool = False) -> Element:
        table, outer = element("mtable", columns=columns, role="lines" if display else ""), self.number
        while True:
            line = element("mtr")
            if numbered:
                self.number = Number(row=line)
            while self.tokens.peek() == "\\hline":
                line.set("rule", self.tokens.take())
            line.append(element("mtd", *self.sequence()))
            while self.tokens.skip("&"):
                line.append(element("mtd", *self.sequence()))
            if numbered and (self.number.tag is not None or self.number.labels):
                self.context.numbers.append(self.number)
            table.append(line)
            if self.tokens.peek() != "\\\\":
                break
            self.tokens.take()
            if self.tokens.touches("["):
                css.length("".join(self.tokens.optional() or ""))  # it must be a gap, and no part of the formula
        self.number = outer
        last = table[-1]
        if len(table) > 1 and len(last) == 1 and not len(last[0]):  # a closing \\ opens no line
            table.remove(last)
            table.set("rule", last.get("rule", ""))
            for number in self.context.numbers:
                if number.row is last:
                    number.row = table[-1]
        return table
