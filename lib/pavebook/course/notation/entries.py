"""The rows of the notation page: the declared symbols, gathered into the things that they mean."""

import tomllib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

from ..plan import WEEKS
from .uses import Use

Scope = Literal["pavement", "local", "elective"]
ELECTIVES = frozenset(number for week in WEEKS for track in week.electives for number in track)


class Entry(NamedTuple):
    """One thing under one symbol. The scope "local" is for a working symbol of a derivation."""

    scope: Scope
    symbol: str
    meaning: str
    japanese: str
    names: list[str]
    units: list[str]
    lessons: list[int]


@cache
def stated(name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text(encoding="utf-8"))


def entries(uses: Iterable[Use]) -> list[Entry]:
    """Wordings are one thing only where meanings.toml says so. A new wording therefore makes a new entry."""
    by_symbol = defaultdict[str, dict[str, Use]](dict)
    for use in uses:
        by_symbol[use.symbol][use.meaning] = use
    found = []
    for scope in get_args(Scope):
        for thing in stated("meanings")[scope]:
            declared = by_symbol[thing["symbol"]]
            own = [declared.pop(wording) for wording in thing.get("worded", ()) if wording in declared]
            if own or "lessons" in thing:
                meaning = thing.get("meaning") or own[0].meaning
                found.append(_entry(scope, thing["symbol"], meaning, own, thing.get("lessons", ())))
    alone = (use for declared in by_symbol.values() for use in declared.values())
    return found + [_entry(_scope(use), use.symbol, use.meaning, [use]) for use in alone]


def faults(found: Sequence[Entry]) -> list[str]:
    """Each breach of the rule: one meaning to a symbol in the course. A working symbol must be alone in its lesson."""
    meanings = defaultdict[tuple[str, str], list[str]](list)
    for entry in found:
        places = [f"lesson {number}" for number in entry.lessons]
        for place in places if entry.scope == "local" else ["the course", *places]:
            meanings[entry.symbol, place].append(entry.meaning)
    twice = [
        f"{symbol} has several meanings in {place}: {'; '.join(all_of_them)}"
        for (symbol, place), all_of_them in meanings.items()
        if len(all_of_them) > 1
    ]
    bare = [f"{e.symbol} has no entry in japanese.toml" for e in found if e.scope == "pavement" and not e.japanese]
    strays = [
        f"{e.symbol}, {e.meaning}, is an elective's symbol in a pavement lesson"
        for e in found
        if e.scope == "elective" and not ELECTIVES.issuperset(e.lessons)
    ]
    return twice + bare + strays


def _scope(use: Use) -> Scope:
    """A topic is a pavement's unless it is listed, so that a new one comes under the rule."""
    listed = stated("meanings")
    at_home = use.homes.issubset(listed["elective_homes"]) and use.lessons <= ELECTIVES
    return "elective" if at_home or use.meaning in listed["elective_wordings"] else "pavement"


def _entry(scope: Scope, symbol: str, meaning: str, own: Sequence[Use], lessons: Iterable[int] = ()) -> Entry:
    terms = stated("japanese").get(scope, {})
    keys = [symbol] if scope == "pavement" else [use.meaning for use in own]
    return Entry(
        scope,
        symbol,
        meaning,
        next((terms[key] for key in keys if key in terms), ""),
        names=sorted({name for use in own for name in use.names}),
        units=sorted({unit for use in own for unit in use.units}),
        lessons=sorted({*lessons, *(number for use in own for number in use.lessons)}),
    )
