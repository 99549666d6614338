import random
from dataclasses import replace

import pytest
from pytest import approx

from pavebook.core.errors import FormulaError
from pavebook.core.problem import DIAMETER, LOG_BASE
from pavebook.core.questions import from_exercise
from pavebook.course.catalogue import lessons
from pavebook.teaching import Formula, Given, Range, Slip, Symbols, Variable, Wrong, question

S = Symbols(
    Variable("P", "load", "N"),
    Variable("r", "radius", "mm", circular=True),
    Variable("A", "area", "mm^2"),
    Variable("q", "pressure", "MPa"),
    Variable("q_a", "allowable pressure", "MPa"),
    Variable("x", "index"),
)
AREA = Formula(S, "A = pi*r**2", "Area")
PRESSURE = Formula(S, "q = P/A", "Pressure")
INDEX = Formula(S, "x = log10(q/q_a)", "Index", valid=[Range("q/q_a", high=1.5)])
NO_PI = "That leaves out π."


@question(
    "A pad",
    "A pad of radius @r carries @P.",
    Given(S.P, "100 kN", 30),
    Given(S.r, "100 mm", 20, step=10),
    Given(S.q_a, "2.3 MPa"),
)
def pad(w):
    w.apply(AREA)
    area = w.number("Find its area.", "A", 2, slips=[Slip(NO_PI, {"pi": "1"})])
    w.apply(PRESSURE)
    pressure = w.number("Find the pressure.", "q", 3, slips=[Wrong("Half the load.", w["P"] / area / 2)])
    w.choice("Is it within @q_a?", ["It passes", "It fails"], 0 if w.below(pressure, w["q_a"]) else 1, 1)

    def usage(page):
        page.apply(AREA)
        return page.apply(PRESSURE) / page["q_a"]

    w.design("Find the least radius, in steps of 10 mm.", S.r, range(50, 300, 10), usage, 4)


def marked(*answers):
    return [(mark.outcome, mark.points) for mark in pad.mark(answers)]


def test_the_answers_and_what_a_sheet_shows():
    assert [part.typed.replace("\xa0", " ") for part in pad.parts] == ["31420 mm²", "3.183 MPa", "B", "120 mm"]
    assert (pad.name, pad.points, pad.text) == ("pad", 10, "A pad of radius 100\xa0mm carries 100\xa0kN.")
    assert "With 110\xa0mm it is 1.14 of the limit" in pad.parts[3].working
    assert marked("314.2 cm2", "q = 462 psi", "(b)", "0.12 m") == [("right", n) for n in (2, 3, 1, 4)]


def test_a_wrong_number_costs_once():
    assert marked("50000 mm2", "2 MPa", "A", "120 mm") == [("wrong", 0), ("carried", 3), ("carried", 1), ("right", 4)]
    assert marked("50000 mm2", "2.5 MPa", "A", "")[1:] == [("wrong", 0), ("wrong", 0), ("blank", 0)]
    assert marked("", "2 MPa", "-", "")[:3] == [("blank", 0), ("wrong", 0), ("blank", 0)]


def test_a_slip_is_named_and_costs_once():
    first, second, _, last = pad.mark(["10000 mm2", "10 MPa", "B", "210 mm"])
    assert (first.reply, first.slip, second.outcome, last.outcome) == (NO_PI, True, "carried", "carried")
    assert marked("31420 mm2", "", "", "210 mm")[3] == ("wrong", 0)
    assert pad.mark(["125700 mm2", "", "", ""])[0].reply == DIAMETER
    assert pad.mark(["50000 mm2", "1 MPa", "", ""])[1].reply == "Half the load."
    assert "factor of 100:" in pad.mark(["314.2 mm2", "", "", ""])[0].reply
    assert pad.slips(0) == {NO_PI: approx(1e4)}


@pytest.mark.parametrize(
    ("typed", "points"), [("120 mm", 4), ("130 mm", 2), ("117.6 mm", 2), ("112 mm", 0), ("140 mm", 0), ("121 mm", 0)]
)
def test_a_design_that_fails_earns_nothing(typed, points):
    assert marked("", "", "", typed)[3][1] == points


@pytest.mark.parametrize("typed", ["B", "b.", "B) It fails", "it fails", "Ｂ", "B, because q is too high"])
def test_ways_to_choose(typed):
    assert marked("", "", typed, "")[2] == ("right", 1)


@pytest.mark.parametrize("typed", ["A or B", "B, A", "C", "B: It passes", "a bad pad", "2"])
def test_a_choice_that_could_be_either_is_not_guessed(typed):
    assert marked("", "", typed, "")[2] == ("unreadable", None)


@pytest.mark.parametrize(
    "typed",
    [
        "31420",
        "31420 kN",
        "see my sheet",
        "3 to 4 mm2",
        "31000-32000 mm2",
        "3~31420 mm2",
        "31420 Mm2",
        "3.142×104 mm2",
        "31420 mm2 <= 40000 mm2",
        "A = 31420 mm2, B = 5 mm2",
        "not 31420 mm2",
    ],
)
def test_an_unreadable_number_is_not_marked_wrong(typed):
    assert marked(typed, "3.18 MPa", "", "")[:2] == [("unreadable", None), ("right", 3)]


@pytest.mark.parametrize(
    "typed", ["The area is 31420 mm2.", "a) 31420 mm² (approx)", "3.142 x 10-2 m2", "A = 31430 - 10 = 31420 mm2"]
)
def test_words_and_working_round_a_number(typed):
    assert marked(typed, "", "", "")[0] == ("right", 2)


def test_a_pure_number_in_per_cent_or_in_millions():
    @question("", "指数@xを, a@example.org", Given(S.x, "0.25"))
    def share(w):
        w.number("", "x", 1, unit="%")
        w.found(S.x, 1.2e6, "")
        w.number("", "x", 1)
        w.choice("", ["No, it fails", "Yes, it passes"], 1, 1)

    assert share.text == "指数0.25を, a@example.org"
    for typed in (["25", "1.2 million ESALs", "yes"], ["0.25", "120万回", "B"], ["25%", "1,200,000", "Yes."]):
        assert [mark.outcome for mark in share.mark(typed)] == ["right"] * 3
    assert [mark.outcome for mark in share.mark(["2.5", "1.2 thousand", "no"])] == ["wrong"] * 3


def test_a_number_that_is_made_up_earns_no_choice():
    assert marked("", "0.1 MPa", "A", "")[2] == ("wrong", 0)
    assert marked("", "2 MPa", "A", "")[2] == marked("", "0.3183 MPa", "A", "")[2] == ("carried", 1)


def test_no_student_gets_a_decision_that_is_too_close_to_call():
    for seed in range(200):
        drawn = pad.varied(random.Random(seed))
        load, pressure, radius = float(drawn.numbers["P"].split()[0]), drawn.parts[1].value, drawn.parts[3].value
        assert abs(pressure / 2.3 - 1) > 0.02 and 1e3 * load / (3.14159 * radius**2) < 0.99 * 2.3
        assert 70 <= load <= 130 and pad.with_numbers(drawn.numbers).text == drawn.text


def test_numbers_outside_a_formulas_range_are_drawn_again_or_refused():
    @question("", "", Given(S.q, "2 MPa", 1.5), Given(S.q_a, "2 MPa"))
    def index(w):
        w.apply(INDEX)
        w.number("Find the index.", "x", 1)

    assert max(index.varied(random.Random(seed)).parts[0].value for seed in range(60)) == approx(0.176, abs=0.02)
    assert index.with_numbers({"q": "2.5 MPa", "q_a": "2 MPa"}).mark(["0.2231"])[0].reply == LOG_BASE
    with pytest.raises(FormulaError, match="no sensible numbers: Index"):
        index.with_numbers({"q": "9 MPa", "q_a": "2 MPa"}).varied(random.Random(1))


def test_a_slip_may_bring_in_another_symbol():
    def work(w):
        w.apply(AREA)
        w.apply(PRESSURE)
        w.number("", "q", 1, slips=[Slip("The square of the radius.", {"A": "r**2"})])

    assert replace(pad, work=work).slips(0) == {"The square of the radius.": approx(10)}


def test_a_prompt_cannot_print_a_result():
    def work(w):
        w.apply(AREA)
        w.number("Show that it is @A.", "A", 1)

    with pytest.raises(FormulaError, match="@A is not given"):
        replace(pad, work=work).parts  # noqa: B018


def test_a_value_is_converted_for_another_topic_and_a_namesake_is_refused():
    def ask(w):
        w.apply(AREA)
        w.number("", "A", 1)

    assert question("", "", Given(Variable("r", "radius", "m"), "0.1 m"))(ask).parts[0].value == approx(31416, abs=1)
    with pytest.raises(FormulaError, match="r is the growth, which cannot stand for the radius"):
        question("", "", Given(Variable("r", "growth"), "0.1"))(ask).parts  # noqa: B018


def test_a_reading_is_worked_from_as_printed_whatever_the_slip():
    @question("", "The gauge reads @q.", Given(S.P, "100 kN"), Given(S.r, "100 mm"))
    def gauge(w):
        scrap = w.trial()
        scrap.apply(AREA)
        w.state(S.q, scrap.apply(PRESSURE), figures=2)
        w.found(S.P, w["q"] * w.apply(AREA), "The load is")
        w.number("Find the load.", "P", 1, slips=[Slip(NO_PI, {"pi": "1"})])

    assert gauge.text == "The gauge reads 3.2\xa0MPa." and gauge.parts[0].value == approx(100531, abs=1)
    assert gauge.slips(0) == {NO_PI: approx(32000)}


def test_a_lessons_exercise_keeps_its_words_and_its_answer():
    for problem in (problem for lesson in lessons()[:7] for problem in lesson.problems):
        (part,) = from_exercise("x", problem).parts
        assert (part.prompt, part.answer) == (problem.prompt, problem.answer) and part.is_right(part.read(part.typed))


def test_a_root_of_a_negative_answer_carries_nothing_and_stops_no_marking():
    @question("A square", "A square has the area of a pad of radius @r.", Given(S.r, "100 mm"))
    def square(w):
        w.apply(AREA)
        w.found(S.x, w.number("Find the area.", "A", 1) ** 0.5, "Its side in mm is")
        w.number("Find the side in mm.", "x", 1)

    assert [mark.outcome for mark in square.mark(["-31416 mm^2", "150"])] == ["wrong", "wrong"]
