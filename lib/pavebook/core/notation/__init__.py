"""Mathematics as a student types it: 3P/(2πz²), 1.5P/(pi z^2), \\frac{3P}{2\\pi z^2}. Nothing is run as code."""

from collections.abc import Collection
from itertools import islice, product, zip_longest

from ..errors import FormulaError
from ..expression import Term, parse
from ..symbols import Symbols, Variable
from .grammar import Parser
from .words import Token, Vocabulary, to_type, tokens

__all__ = ["MAX_LENGTH", "readings", "to_type"]

MAX_LENGTH = 300
_MOST_READINGS = 12


def readings(text: str, symbols: Symbols, expected: Collection[Variable] = ()) -> list[Term]:
    """What `text` may mean, the likeliest first.

    A product written with no sign leaves a doubt. So does a letter that is one symbol's print and another's name.
    Letters that run together, as in Kl², are parted into the `expected` symbols where that is possible.
    """
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"it is longer than {MAX_LENGTH} characters")
    as_printed, as_named = (tokens(text, Vocabulary(symbols, expected, by_name)) for by_name in (False, True))
    texts = _parsed(as_printed, symbols)
    if as_named != as_printed:
        texts = [strict for pair in zip_longest(texts, _parsed(as_named, symbols)) for strict in pair if strict]
    terms = [parse(strict, symbols) for strict in dict.fromkeys(texts)]
    if any(part.head == "**" and part.args[1].head == "**" for part in terms[0].walk() if not _is_exponential(part)):
        raise FormulaError("it has a power of a power in an exponent, which no answer needs")
    return terms


def _parsed(found: list[Token], symbols: Symbols) -> list[str]:
    try:
        first = Parser(found, symbols)
        texts = [first.whole()]
        for choices in islice(product(*map(range, first.alternatives)), 1, _MOST_READINGS):
            texts.append(Parser(found, symbols, choices).whole())
    except RecursionError:
        raise FormulaError("it is nested too deeply") from None
    return texts


def _is_exponential(term: Term) -> bool:
    return term.head == "**" and term.args[0].head == "e" and bool(term.variables)
