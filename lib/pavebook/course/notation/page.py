"""Writes the notation page."""

import re
from collections.abc import Iterable, Sequence

from ...core.notation.words import GREEK
from ...core.symbols import sentence_case
from ...core.units import unit_text
from ...display.markdown import table
from .entries import Entry, entries, stated
from .uses import uses

# Source, its letter, and ours. The standards among them were read at second hand.
SOURCES_WRITE = (
    ("Iwama (1964)", {"a": "r"}),
    ("Hirai", {"a": "r", r"\nu": r"\mu"}),
    ("AASHTO's Guide (1993)", {"D": "h", "k": "K", "m": "m_{d}", r"\Delta\mathit{PSI}": r"\Delta p"}),
    ("The Japanese formula for $T_A$", {"N": "N_{49}"}),
    ("PCA (1984), and the fits to it", {"k": "K", "P": r"\Psi", "C_{1}": "C_{K}", "C_{2}": "C_{w}"}),
    ("Huang (2004), on joints", {"L": "L_{x}", "C": "C_{b}", "z": "z_{j}"}),
    ("IRC:37", {"C": "C_{m}"}),
    ("A deflectometer's files", {"D_{0}": "w_{0}", "D_{300}": "w_{300}"}),
    ("The paper on knock-off abutments", {"k": "K"}),
    ("The committee's table of actions", {"h": "z_{d}", "p": "x_{d}"}),
)


def notation() -> str:
    """Markdown, with its mathematics between dollars."""
    found = sorted(entries(uses()), key=_alphabetical)
    pavement, local, elective = ([e for e in found if e.scope == scope] for scope in ("pavement", "local", "elective"))
    taken = {entry.symbol for entry in pavement}
    reused = ", ".join(dict.fromkeys(f"${entry.symbol}$" for entry in elective if entry.symbol in taken))
    seen_in = "; ".join(stated("japanese")["found"])
    written = [
        (source, "; ".join(f"${theirs}$ for ${ours}$" for theirs, ours in letters.items()))
        for source, letters in SOURCES_WRITE
    ]
    parts = [
        "# Notation",
        "In the pavement lessons and their reports, one symbol means one thing. The letters of the slab are those of "
        "Tsubokawa (2022), and the other subjects give way to them. Deflection is positive downward, and tension is "
        "positive.",
        "In an answer, type a symbol as it is printed: `rho` or `ρ`, `n_a` or `na`. Some symbols have another name in "
        "code, which the tables give, and an answer may use that too. The unit is the one that plain numbers are in. "
        "The lessons are those whose formulas print the symbol; one with none belongs to the reports.",
        "A Japanese term that is marked † was translated by a language model, and was not found in a source: check it "
        f"before you use it in a submission. The others were seen in one of these: {seen_in}.",
        "## The letters of the pavement course",
        _table(entry for entry in pavement if "_" not in entry.symbol),
        "## Letters with a subscript",
        _table(entry for entry in pavement if "_" in entry.symbol),
        "## Working symbols",
        "These letters serve inside a derivation, which says what they are. None is used in a lesson whose formulas "
        "have that letter for something else.",
        table(["Symbol", "Meaning", "Lessons"], [(f"${e.symbol}$", _meaning(e), _lessons(e)) for e in local]),
        "## What the sources write",
        "Where a source's letter means something else in this course, we print another. The standards were read at "
        "second hand.",
        table(["Source", "Writes"], written),
        "## The electives",
        "The ground and the actions keep the letters of their own subjects. No symbol has two meanings within one "
        "lesson, but a letter may change its meaning from one elective lesson to the next, and from a lesson to a "
        "report. Those that an elective shares with the pavement course, in the same sense, are listed above.",
        f"The electives use these symbols of the pavement course for something else: {reused}.",
        _table(elective),
    ]
    return "\n\n".join(parts) + "\n"


def _table(rows: Iterable[Entry]) -> str:
    cells = [(f"${e.symbol}$", _meaning(e), _japanese(e), _units(e.units), _lessons(e)) for e in rows]
    return table(["Symbol", "Meaning", "Japanese", "Unit", "Lessons"], cells)


def _meaning(entry: Entry) -> str:
    names = ", ".join(f"`{name}`" for name in entry.names)
    return sentence_case(entry.meaning) + (f" (in code, {names})" if names else "")


def _japanese(entry: Entry) -> str:
    seen = {term for terms in stated("japanese")["found"].values() for term in terms}
    return "、".join(term if term in seen else f"{term}†" for term in entry.japanese.split("、") if term)


def _units(units: Sequence[str]) -> str:
    return ", ".join(unit_text(unit) for unit in units if unit)


def _lessons(entry: Entry) -> str:
    """A run of three or more is given by its ends."""
    runs: list[list[int]] = []
    for number in entry.lessons:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def _alphabetical(entry: Entry) -> tuple[int, str, bool, str, list[int], str]:
    """Latin before Greek, and a capital before its small letter."""
    stem, *rest = re.findall(r"[A-Za-z0-9']+", re.sub(r"\\(math\w\w|dot|var)", "", entry.symbol))
    greek = GREEK.split().index(stem.lower()) + 1 if stem.lower() in GREEK.split() else 0
    return greek, stem.lower(), stem[0].islower(), " ".join(rest).lower(), entry.lessons, entry.symbol + entry.meaning
