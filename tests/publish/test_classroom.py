"""A week, from a roster to its grade file."""

import csv
import datetime
import shutil
from dataclasses import dataclass, field

import openpyxl
import pypdf
import pytest

from pavebook.core.questions import Question
from pavebook.course.catalogue import find_lesson
from pavebook.publish.assignment import Student, problem_sheet, write_assignment
from pavebook.publish.classroom import marking, setting
from pavebook.publish.classroom.choosing import Offered
from pavebook.publish.classroom.columns import layout_of
from pavebook.publish.classroom.roster import read_class
from pavebook.publish.starter import starter
from support import cli, pdf_pages

HEAD = "Student,ID,SIS User ID,SIS Login ID,Section\n    Points Possible,,,,\n"
SEED = 918273


def roster(*numbers):
    return HEAD + "".join(f"Student {n:02},{7000 + n},S{n},login{n},A\n" for n in numbers)


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def save(path, rows, delimiter=","):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(rows)
    return path


def assign(home, *more, seed=SEED):
    return cli(
        "assign", home / "mine.yaml", home / "roster.csv", "--problems", 1, "--seed", seed, "-o", home / "week", *more
    )


def mark(home, rows, *more, delimiter=","):
    return cli("mark", home / "week", save(home / "given.csv", rows, delimiter), *more)


def grades(home):
    return [row[-1] for row in rows_of(home / "week/marks/grades.csv")[2:]]


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def scaled(answer, by):
    number, unit = answer.split()
    return f"{float(number) * by:.5g} {unit}"


@pytest.fixture(scope="module")
def first_set(tmp_path_factory):
    home = tmp_path_factory.mktemp("set")
    (home / "roster.csv").write_text(roster(1, 2, 3, 4))
    (home / "mine.yaml").write_text(starter("problems"), encoding="utf-8")
    run = assign(home, "--course", "CE #301 $x$", "--due", "9 October", "--title", "Sheet 4", "--paper", "letter")
    assert run.exit_code == 0
    return home


@pytest.fixture
def home(first_set, tmp_path):
    return shutil.copytree(first_set, tmp_path / "home")


@pytest.fixture
def key(home):
    return rows_of(home / "week/answer-key.csv")


@pytest.fixture
def unprinted(monkeypatch):
    """For tests of the tables alone."""
    monkeypatch.setattr(marking, "print_all", lambda documents, *_: [b""] * len(documents))


def test_a_sheet_has_its_heading_and_no_secret(home, key):
    path = home / "week/sheets/7001 Student 01.pdf"
    text = " ".join(pdf_pages(path))
    assert all(each in text for each in ("Sheet 4", "CE #301 $x$", "9 October", "Student 01", "3 points", "A or B"))
    assert str(SEED) not in text and key[1][3] not in text and key[1][3] in pdf_pages(home / "week/answer-key.pdf")[0]
    assert pypdf.PdfReader(path).pages[0].mediabox.width == 612 and len({row[3] for row in key[1:]}) == 4
    assert rows_of(home / "week/answers.csv")[:2] == [key[0], ["Student 01", "7001", "", "", ""]]


def test_a_week_is_marked_held_and_settled(home, key):
    (home / "mine.yaml").unlink()
    key[2][2:4] = scaled(key[2][2], 0.5), scaled(key[2][3], 0.5)
    key[2][4] = ""
    right, key[3][3] = key[3][3], "=#panic() ก \U000e0100𐀀"
    rows = [*key[:4], ["Student 99", "7099", *key[1][2:]]]
    run = mark(home, rows)
    assert grades(home) == ["6", "3", "", ""] and "2 graded, 1 held, 1 with no answers" in run.output
    assert "row 5 ('Student 99 7099') is not on the roster" in run.output
    assert rows_of(home / "week/marks/marks.csv")[2][2:6] == ["0", "3", "0", "3"]
    feedback = home / "week/marks/feedback"
    assert all(each in pdf_pages(feedback / "7002 Student 02.pdf")[0] for each in ("3 of 6", "spread along", "modulus"))
    assert "=#panic()" in pdf_pages(feedback / "7003 Student 03.pdf")[0] and len(list(feedback.iterdir())) == 3
    assert "spread along" in pdf_pages(home / "week/marks/summary.pdf")[0]

    path = home / "week/marks/review.csv"
    review = rows_of(path)
    assert review[1][:3] == ["Student 03", "7003", "1b"] and review[1][3].startswith("'=") and len(review) == 2
    review[1][7] = right
    review += [["", "7002", "Q1(a)", "", "", "", "1,5", "", "Good method", ""]]
    edited = save(path, review, ";").read_bytes()
    assert mark(home, rows, "--withhold", "answers").exit_code == 0
    assert grades(home) == ["6", "4.5", "6", ""] and path.read_bytes() == edited
    text = pdf_pages(feedback / "7002 Student 02.pdf")[0]
    assert "Good method" in text and "modulus" not in text and "Right answer" not in text
    assert rows_of(home / "week/superseded/1/marks/marks.csv")[2][5] == "3"


def test_a_ruling_is_only_for_the_answer_that_it_saw(home, key, unprinted):
    key[1][2] = "two"
    mark(home, key)
    path = home / "week/marks/review.csv"
    review = rows_of(path)
    review[1][6] = "3"
    save(path, review)
    refused = mark(home, key)
    assert refused.exit_code == 2 and "row 2: points: '3' is not a number from 0 to 2" in refused.output
    review[1][6] = "0"
    edited = save(path, review).read_bytes()
    assert mark(home, key).exit_code == 0 and grades(home)[0] == "4"
    key[1][2] = "three"
    assert "the answer has changed" in mark(home, key).output and grades(home)[0] == ""
    assert path.read_bytes().startswith(edited) and [row[3] for row in rows_of(path)[1:]] == ["two", "three"]


def test_rows_that_differ_are_not_chosen_between(home, key, unprinted):
    rows = [*key, key[2], [*key[1][:2], "", "", key[1][4]]]
    assert "rows 2, 7 are all of Student 01" in mark(home, rows).output and grades(home) == ["", "6", "6", "6"]
    for which, grade in (("first", "6"), ("last", "1")):
        assert mark(home, rows, "--repeats", which).exit_code == 0 and grades(home)[0] == grade
    assert "has no column for 1c" in mark(home, [row[:4] for row in key]).output
    assert mark(home, key[:1]).exit_code == 2 and grades(home)[0] == "1"


def test_a_row_in_doubt_is_no_absence_and_a_grade_that_would_be_erased_is_told(home, key, unprinted):
    key[1][1] = "7091"
    assert "3 graded, 1 held, 0 with no answers" in mark(home, key).output
    said = mark(home, [key[0], *key[2:4]]).output
    assert "Graded by the last run, but not by this: Student 04 (7004). " in said


@pytest.mark.parametrize(
    ("before", "after"),
    [("name,email\nStudnet A,a@x.org", "name,email\nStudent A,a@x.org"), ("name\nStudent A", "name,id\nStudent A,7")],
)
def test_a_mended_roster_keeps_a_students_numbers(tmp_path, monkeypatch, before, after):
    monkeypatch.setattr(setting, "print_all", lambda documents, *_: [b""] * len(documents))
    (tmp_path / "mine.yaml").write_text(starter("problems"), encoding="utf-8")
    keys = []
    for text in (before, after):
        (tmp_path / "roster.csv").write_text(f"{text}\nStudent B\n")
        assert assign(tmp_path).exit_code == 0
        keys.append([row[2:] for row in rows_of(tmp_path / "week/answer-key.csv")])
    assert keys[0] == keys[1] and (tmp_path / "week/sheets/Student A.pdf").exists()


def test_a_forms_workbook_with_units_dates_and_formulas(home, key, unprinted):
    book = openpyxl.Workbook()
    book.active.append(["ID", "Start time", "Username", "Q1(a) Find the moment [kN m]", "Problem 1 b (kPa)", "1c"])
    for number, (_, _, moment, stress, choice) in enumerate(key[1:], 1):
        cells = [float(moment.split()[0]), 1000 * float(stress.split()[0]), choice]
        book.active.append([7005 - number, datetime.datetime(2026, 1, 1), f"LOGIN{number}", *cells])
    book.active["D3"], book.active["D4"] = datetime.date(2026, 3, 10), "=1+1"
    book.active["E5"] = f"{book.active['E5'].value / 1000:.3f} MPa".replace(".", ",")
    book.save(home / "form.xlsx")
    said = cli("mark", home / "week", home / "form.xlsx").output
    assert grades(home) == ["6", "", "", ""] and all(why in said for why in ("a date", "no stored value", "could be"))


@pytest.mark.parametrize(
    ("header", "places"),
    [
        ("Timestamp|1a|1a [Score]|1.b|Question 2 (m)", [1, 3, 4]),
        ("問1(a)|Answer 1 b|2. A slab is thick", [0, 1, 2]),
        ("Q2a|1 (b) [MPa]|Problem 1, part a|Points - 1a", [2, 1, 0]),
        ("101: 1a Find it|2.0|102: 1b) Why|1|103: Problem 2|2|n correct", [0, 2, 4]),
        ("Grade/6.00|Question 1|Response 1|Question 2|Response 2|Question 3|Response 3", [2, 4, 6]),
    ],
)
def test_headings_of_parts(header, places):
    parts = layout_of(header.split("|"), ["1a", "1b", "2"]).parts
    assert [[found.place for found in parts[label]] for label in ("1a", "1b", "2")] == [[place] for place in places]


def test_a_changed_key_is_noticed(home, key, unprinted):
    changed = starter("problems").replace("P*L/4", "P*L/4.2")
    (home / "mine.yaml").write_text(changed, encoding="utf-8")
    assert "has changed since it was set" in mark(home, key).output and grades(home) == ["6"] * 4
    (home / "week/problems/mine.yaml").write_text(changed, encoding="utf-8")
    refused = mark(home, key)
    assert refused.exit_code == 2 and "1a has another answer for 4 student(s)" in refused.output
    assert mark(home, key, "--accept-changes").exit_code == 0 and rows_of(home / "week/marks/marks.csv")[1][2] == "0"


def test_a_late_student_changes_no_sheet_and_no_answer(home, key):
    filled, before = save(home / "week/answers.csv", key, ";").read_bytes(), files_in(home / "week/sheets")
    (home / "roster.csv").write_text(roster(5, 1, 2, 3))
    assert "Added Student 05" in assign(home).output
    after = files_in(home / "week/sheets")
    assert sorted(path.name[:4] for path in after) == ["7001", "7002", "7003", "7005"]
    assert sum(before.get(path) == content for path, content in after.items()) == 3
    assert (home / "week/superseded/1/sheets/7004 Student 04.pdf").exists()
    assert (home / "week/answers.csv").read_bytes() == filled + b"Student 05;7005;;;\r\n"
    everything = files_in(home / "week")
    assert assign(home, seed=1).exit_code == 2 and files_in(home / "week") == everything


def test_another_seed_leaves_no_old_sheet_and_the_old_can_be_marked(home, key, unprinted):
    (home / "roster.csv").write_text(roster(1))
    assert assign(home, seed=1).exit_code == 0 and len(files_in(home / "week/sheets")) == 1
    assert rows_of(home / "week/answer-key.csv")[1] != key[1]
    assert "4 graded" in cli("mark", home / "week/superseded/1", save(home / "given.csv", key)).output


@dataclass(frozen=True)
class WithData(Question):
    files: dict = field(default_factory=lambda: {"../survey.csv": b"1,2"})


def test_data_goes_beside_a_sheet_and_a_namesake_changes_nothing(tmp_path):
    lesson = find_lesson("4")
    usual = lesson.bank[0]
    chosen = [Offered(lesson, "1", usual.name, WithData(usual.name, "", usual.setting, usual.given, usual.work))]
    written = []
    for more in ("", "Student A,b@example.org\n"):
        (tmp_path / "roster.csv").write_text(f"name,email\n{more}Student A,a@example.org\n")
        setting.set_assignment(chosen, read_class(tmp_path / "roster.csv"), 1, tmp_path / "week", "Project")
        written.append(files_in(tmp_path / "week/sheets"))
    assert sorted(path.name for path in written[0]) == ["Student A - survey.csv", "Student A.pdf"]
    assert written[0].items() < written[1].items() and len(written[1]) == 4


def test_the_released_functions_set_the_same_numbers(tmp_path):
    lesson, student = find_lesson("1"), Student("Student 01", "7001")
    write_assignment(lesson, [student], 2718, tmp_path)
    printed = pdf_pages(tmp_path / "sheets/7001 Student 01.pdf")[0]
    assert "220 kN" in printed and "220\xa0kN" in problem_sheet(lesson, student, 2718)
