"""Choosing problems, and a lecturer's own."""

import pytest
import yaml

from pavebook import CaseError
from pavebook.course.catalogue import find_lesson
from pavebook.publish.classroom.choosing import choose
from pavebook.publish.classroom.plain.build import read_plain
from pavebook.publish.starter import starter
from pavebook.publish.typeset import fragments_to_typst
from pavebook.theory.westergaard import formulas as f
from support import ROOT, cli, pdf_pages

RELEASED = yaml.safe_load((ROOT / "tests/release/sheets.yaml").read_text(encoding="utf-8"))
PYTHON = """
from pavebook.teaching import Formula, NumberProblem, Symbols, Variable
S = Symbols(Variable("P", "load", "N"), Variable("A", "area", "mm^2"), Variable("q", "pressure", "MPa"))
PROBLEMS = [NumberProblem(S, "@P on @A.", {"P": ("50 kN", 10), "A": "0.1 m^2"}, [Formula(S, "q = P/A", "q")], "")]
"""


@pytest.fixture
def plain(tmp_path):
    def plain(text):
        (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
        return read_plain(tmp_path / "mine.yaml")

    return plain


@pytest.mark.parametrize("lesson", RELEASED["answers"])
def test_with_no_choice_a_seed_sets_what_the_release_set(lesson):
    chosen = choose(find_lesson(lesson), ())
    for student, answers in zip(RELEASED["students"], RELEASED["answers"][lesson], strict=True):
        parts = [each.drawn(student["seed"], (student["id"] or student["name"]).lower()).parts[0] for each in chosen]
        assert [None if p.wanted == "an expression" else p.answer.replace("\xa0", " ") for p in parts] == answers


def test_problems_are_chosen_by_number_name_and_lesson():
    def places(*choices, home="4"):
        return [each.place for each in choose(home and find_lesson(home), choices)]

    assert places("e3, 1", "2:e1-e2") == ["4:e3", "4:1", "2:e1", "2:e2"]
    assert places("thicken-or-stiffen", "1:exercises", home=None) == ["4:1", "1:e1", "1:e2", "1:e3"]
    assert places("bank") == [f"4:{number}" for number, _ in enumerate(find_lesson("4").bank, 1)]
    for choice, why in [("99", "chooses nothing"), ("1,bank", "a second time"), ("4:thicken", "did you mean")]:
        with pytest.raises(CaseError, match=why):
            places(choice)
    with pytest.raises(CaseError, match="whose problem"):
        places("2", home=None)


def test_the_starter_is_worked_and_marked(plain):
    beam, bay = plain(starter("problems"))
    assert [part.typed.replace("\xa0", " ") for part in beam.parts] == ["2.362 kN·m", "4.200 MPa", "B"]
    half = beam.mark(["1.181 kNm", "2.1 MPa", "It does not"])
    assert [(mark.outcome, mark.slip) for mark in half] == [("wrong", True), ("carried", False), ("right", False)]
    assert "not a 12" in beam.mark(["", "8.4 MPa", ""])[1].reply

    def stress(h):
        slab = {"h": h, "E": 35000, "mu": 0.15, "K": 0.04, "P": 1e5, "r": 200}
        return f.EDGE_STRESS_IWAMA.evaluate(slab, l=f.RADIUS.evaluate(slab))

    assert bay.parts[0].value == pytest.approx(stress(200))
    assert stress(bay.parts[1].value) <= 2.9 < stress(bay.parts[1].value - 10)


@pytest.mark.parametrize(
    ("given", "step", "answer"),
    [
        ("{symbol: P, value: 9 kip}, {symbol: a, value: 6 in}", "q = P/(pi*a^2) [psi]", "79.577 psi"),
        ("{symbol: H, value: 2 m}, {symbol: phi, value: 30°}, {symbol: g, value: 18 kN/m³}",
         "p = g*H*(1 - sin(phi)) [kPa]", "18 kPa"),
        ("{symbol: dT, value: 20 °C}, {symbol: alpha, value: 1e-5 /°C}, {symbol: L, value: 5 m}",
         "u = alpha*dT*L [mm]", "1 mm"),
        ("{symbol: r, value: 4%}, {symbol: n, value: 2}", '"G = (1 + r)^n - 1 [%]"', "8.16%"),
        ("{symbol: f_c, value: 4000 psi}", '{equation: "E = 57000*sqrt(f_c) [ksi]", fitted_in: "lbf, in"}', "3605 ksi"),
        ("{symbol: t, value: 2 years}, {symbol: v, value: 3 mm/year}", "x = v*t [mm]", "6 mm"),
        ("{symbol: t, value: 0.24 m}, {symbol: E, value: 35 GPa}, {symbol: mu, value: 0.15}, "
         "{symbol: K, value: 70 MPa/m}", "{formula: westergaard.radius, using: h = t, into: l_1}", "876.1 mm"),
    ],
)  # fmt: skip
def test_an_equation_holds_in_the_lecturers_units(plain, given, step, answer):
    (question,) = plain(
        f"problems:\n- name: a\n  given: [{given}]\n  parts:\n  - ask: A\n    points: 1\n    steps:\n    - {step}"
    )
    (part,) = question.parts
    assert part.value == pytest.approx(part.read(answer), rel=2e-4) and part.is_right(part.read(part.typed))
    assert "aligned" in part.working


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("P*L/4 [kN*m]", "P*L/4 [kN]", "'test-beam': parts.1.steps.1: "),
        ("P*L/4 [kN*m]", "P*X/4 [kN*m]", "'test-beam': parts.1.steps.1: the symbol X"),
        ("spread: 5 kN", "spred: 5 kN", r"'test-beam': given.4.spred: is not a known key \(did you mean 'spread'"),
        ("spread: 5 kN", "spread: 5 mm", "given.4.spread: '5 mm' has the wrong kind of unit"),
        ("spread: 5 kN", "spread: 25 kN", "given.4.spread: .* reach zero"),
        ("P*L/4 [kN*m]", "P*L*L/(L - L) [kN*m]", "parts.1.steps.1: divides by zero"),
        ("a load of @P", "a load of 21 kN", "given.4: varies, but no student is told it"),
        ("points: 2", "points: 0", "parts.1.points: must be greater than 0"),
        ("replace: b*d^2/6", "replace: b*d^3/6", "parts.2.slips.1: leaves the answer as it is"),
        ("gives: P*L/8", "gives: P/8", "parts.1.slips.1: "),
        ("when: f >= f_s", "when: f >= L", "parts.3.options.1.when: "),
        ("spans @L", "spans @M", "'test-beam': text: @M is not given"),
        ("westergaard.RADIUS", "westergaard.RADIOS", "'loading-bay': parts.1.steps.1: .*did you mean 'RADIUS'"),
        ("- westergaard.RADIUS", "- say: Begin.", "parts.1.steps.2: westergaard.EDGE_STRESS_IWAMA needs l"),
        ("to: 400 mm", "to: 170 mm", "'loading-bay': given: the usual values are not sensible"),
    ],
)
def test_a_fault_names_its_problem_and_key(plain, old, new, message):
    assert old in starter("problems")
    with pytest.raises(CaseError, match=message):
        plain(starter("problems").replace(old, new))


def test_a_lecturers_text_is_never_typst():
    hostile = [
        "```{=typst}\n#panic()\n```",
        '[a]{typst:text:fill="panic()"} `#panic()`{=typst}',
        "a <b> #panic() `",
        "*b* `",
    ]
    block, span, plain, after = fragments_to_typst(hostile)
    assert block.startswith("`") and "#text(" not in span and "`#panic()`" in span
    assert r"\<b\> \#panic" in plain and after.startswith("#emph[b]")


def test_a_python_file_is_listed_and_previewed_and_its_faults_are_placed(tmp_path):
    path = tmp_path / "mine.py"
    path.write_text(PYTHON)
    run = cli("problems", path, "-o", tmp_path / "preview.pdf")
    assert "mine.py:1  problem-1  1 point" in run.output and "0.5000 MPa" in pdf_pages(tmp_path / "preview.pdf")[0]
    for text, why in [
        (PYTHON + "1/0", "line 5: ZeroDivisionError"),
        ("x = 1", "must end on QUESTIONS"),
        (PYTHON.replace("@P on", "$\\\\nosuch$ on"), "problem 'problem-1': pandoc could not convert"),
    ]:
        path.write_text(text)
        run = cli("problems", path)
        assert run.exit_code == 2 and why in run.output


def test_the_example_in_the_manual_is_a_problem(plain):
    example = (ROOT / "docs/problems.md").read_text(encoding="utf-8").split("```yaml\n")[1].partition("```")[0]
    assert plain(example)[0].mark(["2.1 MPa"])[0].reply == "That spreads the load along the span."
