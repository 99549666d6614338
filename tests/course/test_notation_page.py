"""One symbol means one thing, and can be typed as it is printed."""

import re
import sys
from collections import defaultdict

import nbformat
import pytest

from pavebook.core.expression import parse
from pavebook.core.notation import readings, to_type
from pavebook.core.notation.words import GREEK, as_printed
from pavebook.core.symbols import Variable
from pavebook.core.units import dimension
from pavebook.course.catalogue import lessons
from pavebook.course.notation import notation
from pavebook.course.notation.entries import entries, faults
from pavebook.course.notation.uses import Use, declared, printed, uses
from pavebook.theory.layered.formulas import BASE_PRESSURE
from pavebook.theory.layered.formulas import S as LAYERED
from support import FORMULAS

IN_VIEW = [LAYERED[name] for name in ("a", "r", "nu", "R_p")]


def with_one_more(symbol, meaning, home, *numbers):
    return faults(entries([*uses(), Use(symbol, meaning, *map(frozenset, ((), [""], [home], numbers)))]))


def test_each_symbol_has_one_meaning_and_an_entry():
    assert faults(entries(uses())) == [], "docs/extending.md says how to add a symbol"


@pytest.mark.parametrize(
    ("use", "fault"),
    [
        (("D", "thickness of a kerb", "road_test"), "D has several meanings in the course"),
        (("l", "length of a kerb", "a_new_topic"), "l has several meanings in the course"),
        (("D", "constant of the upper layer", "layered", 9), "D has several meanings in lesson 9"),
        (("l", "length of a fetch", "waves", 16), "l has several meanings in the course"),
        (("U_{d}", "speed of a drift", "impact", 17), "U_{d} has several meanings in the course"),
        (("Y_{new}", "a new thing", "joints"), "Y_{new} has no entry"),
        (("K_{s}", "settlement factor at a depth", "layered", 8), "is an elective's symbol in a pavement lesson"),
    ],
)
def test_a_breach_of_the_rule_is_found(use, fault):
    (found,) = with_one_more(*use)
    assert fault in found


def test_no_two_symbols_differ_only_in_their_type():
    alike = defaultdict(set)
    for entry in entries(uses()):
        if entry.scope != "local":
            letters = as_printed(Variable("x", "", latex=entry.symbol)).replace("_", "")
            alike[letters, "*" in entry.symbol].add(entry.symbol)
    assert [symbols for symbols in alike.values() if len(symbols) > 1] == []


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_the_bank_gives_no_symbol_of_the_course_to_another_kind_of_quantity(lesson):
    """A problem words its own quantities, so only their dimensions can be compared."""
    dimensions = defaultdict(list)
    for entry in entries(uses()):
        if entry.scope != "local" or int(lesson.number) in entry.lessons:
            dimensions[entry.symbol] += map(dimension, entry.units)
    modules = {question.work.__module__ for question in lesson.bank}
    own = [*declared(item for module in modules for item in vars(sys.modules[module]).values())]
    own += [given.variable for question in lesson.bank for given in question.given]
    listed = {(use.symbol, use.meaning) for use in uses()}
    own = [variable for variable in own if (printed(variable.typeset), variable.meaning) not in listed]
    taken = [(variable, known) for variable in own if (known := dimensions[printed(variable.typeset)])]
    assert [variable.typeset for variable, known in taken if dimension(variable.unit) not in known] == []


def test_the_page_gives_a_symbol_whole():
    page = notation()
    assert "| $l$ | Radius of relative stiffness | 剛比半径 | mm | 1–7, 21–23" in page
    assert "| $r_{g}$ | Yearly growth of traffic (in code, `r`) | 交通量の年伸び率† |" in page


def test_the_book_leaves_out_what_only_reports_print():
    whole, short = notation(), notation(reports=False)
    assert whole.startswith(short.rstrip())
    assert "| $K_{a}$ |" in short and "| $S_{v}$ |" in whole and "| $S_{v}$ |" not in short


# Operators, and the letters of a passing piece of mathematics, which the sentence itself explains.
NO_QUANTITY = {"d", "e", r"\pi", r"\Delta"}
IN_PASSING = {
    1: "i c", 3: "i c", 4: "c", 5: "i t", 8: r"\Sigma \varepsilon_{z} \zeta k", 9: "I", 10: "E_{3} H_{1} H_{2}",
    12: "b_{1} b_{2}", 18: "c k",
}  # fmt: skip
WORDS = r"\\(?:text|operatorname|begin|end)\{[^}]*\}|\\mathrm\{(?:d|ke[ir])\}"
STEM = r"EI|\\math(?:it|rm)\{\w+\}|\\[A-Za-z]+|[A-Za-z]"
SYMBOL = re.compile(rf"(?:\\Delta(?: |\\,)?)?(?:{STEM})(?:'?_(?:\{{(?:[^{{}}]|\{{\w*\}})*\}}|\\[A-Za-z]+|\w))?")


def symbols_in(text):
    for mathematics in re.findall(r"\$+([^$]+)\$+", text):
        undotted = re.sub(r"\\d?dot\{(\w)\}", r" \1", mathematics)
        for symbol in SYMBOL.findall(re.sub(WORDS, " ", undotted)):
            command = re.match(r"\\(?:var)?([A-Za-z]+)", symbol)
            if not command or command[1].lower() in (*GREEK.split(), "mathit", "mathrm"):
                yield printed(symbol.replace("\\,", " "))


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_the_prose_uses_the_symbols_of_the_page(lesson):
    number = int(lesson.number)
    known = {entry.symbol for entry in entries(uses()) if entry.scope == "pavement" or number in entry.lessons}
    cells = nbformat.read(lesson.path, 4).cells
    used = {symbol for cell in cells if cell.cell_type == "markdown" for symbol in symbols_in(cell.source)}
    assert used - known - NO_QUANTITY - set(IN_PASSING.get(number, "").split()) == set()


def test_a_symbol_that_prints_unlike_its_name_can_be_typed_either_way():
    seen_in = {variable: formula for formula in FORMULAS.values() for variable in formula.line.residual.variables}
    unread = []
    for variable, formula in seen_in.items():
        if to_type(variable) != variable.name:
            # A print such as F_s/P or H^* reads as arithmetic, and is typed without its signs.
            as_latex = [] if re.search("[/^]", variable.typeset) else [variable.typeset]
            for typed in (*as_latex, to_type(variable), variable.name):
                ways = readings(typed, formula.symbols, formula.line.residual.variables)
                if variable not in [term.subject for term in ways]:
                    unread.append(typed)
    assert unread == []


@pytest.mark.parametrize(
    ("typed", "first"),
    [("r/ρ", "a/r"), (r"\frac{r}{\rho}", "a/r"), ("r/rho", "a/r"), ("(1 - μ^2)r", "(1 - nu**2)*a"), ("2R_P", "2*R_p")],
)
def test_a_letter_is_read_first_as_it_is_printed(typed, first):
    assert readings(typed, LAYERED, IN_VIEW)[0] == parse(first, LAYERED)


def test_a_letter_that_is_also_another_symbols_name_is_read_both_ways():
    assert parse("a/r", LAYERED) in readings("a/r", LAYERED, IN_VIEW)


def test_a_warning_names_a_symbol_as_it_is_printed():
    (breach,) = BASE_PRESSURE.breaches({"a": 3000, "l_s": 1000})
    assert breach.startswith("r/l_s = 3.00 is outside the range r/l_s ≤")
