"""Who is in a class, and whose row is whose."""

import csv
import io
from pathlib import Path

import openpyxl
import pytest

from pavebook import CaseError
from pavebook.publish.assignment import Student, read_roster
from pavebook.publish.classroom.grades import grade_files
from pavebook.publish.classroom.people import NoMatch, Register
from pavebook.publish.classroom.record import Heading, Record, Sheet
from pavebook.publish.classroom.roster import read_class

SAMPLES = Path(__file__).with_name("rosters")
CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (9)\n"
MOODLE = (
    '"First name";Surname;"ID number";Institution;Department;"Email address";"Assignment: Sheet 1 (Real)";'
    '"Course total (Real)";"Last downloaded from this course"\r\n'
    "Étudiant;01;0024;;;s1@example.org;7,50;7,50;1700000000\r\nStudent;02;;;;s2@example.org;-;-;1700000000\r\n"
)


@pytest.fixture
def read(tmp_path):
    def read(content, encoding="utf-8"):
        (tmp_path / "roster.csv").write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        return read_class(tmp_path / "roster.csv")

    return read


def workbook(*rows, formats=()):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell, code in formats:
        book.active[cell].number_format = code
    book.save(saved)
    return saved.getvalue()


def grades(roster, scores, column=None, out_of=None, title="Week 4"):
    sheets = [Sheet(student=member, stem="", numbers=[], answers=[]) for member in roster.members]
    record = Record(version="", seed=1, heading=Heading(title=title), problems=[], roster=roster.form, sheets=sheets)
    return grade_files(record, scores, 20, column, out_of).files


@pytest.mark.parametrize(
    ("name", "students", "dropped"),
    [
        ("canvas", [("Alder, Mia", "7001"), ("Birch, Tom", "7002")], ["Points Possible", "Student, Test"]),
        ("moodle", [("Mia Alder", "2401"), ("Tom Birch", "tom@example.org")], []),
        ("first_last_id", [("Mia Alder", "2401"), ("Tom Birch", "2402")], []),
    ],
)
def test_the_samples_have_two_students_and_each_dropped_row_is_told(name, students, dropped):
    notices = []
    assert read_roster(SAMPLES / f"{name}.csv", notices) == [Student(*each) for each in students]
    assert len(notices) == len(dropped) and all(row in notice for row, notice in zip(dropped, notices, strict=True))


def test_only_the_test_student_that_canvas_made_is_dropped(read):
    roster = read(
        f"{CANVAS},,,,,Muted\n    Points Possible,,,,,5\n"
        '"Student, Test",1,S1,tstudent,A,\n"Test, Student 02",2,,abc123,A,\n"Student, Test",3,,teststudent,A,\n'
        f'"テスト, 受講生",4,,{"0a" * 20},A,\n'
    )
    assert [member.id for member in roster.members] == ["1", "2"] and "Muted" in " ".join(roster.notices)
    unregistered = read(f'{CANVAS}"Student, Test",1,,tstudent,A,\n"Student, Test",2,,abcdef,A,\n')
    assert [member.id for member in unregistered.members] == ["1"] and "may be a test" in unregistered.notices[-1]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("LastName,FirstName,ID,SIS Login ID,Section\nPoints Possible,,,,\n01,Student,7,s1,A\n", ["Student 01 (7)"]),
        ("学籍番号,氏名,氏名（カナ）\n24,学生 一,ガクセイ イチ\n", ["学生 一 (24)"]),
        ("名,姓,IDナンバ,メールアドレス\n一,学生,24,a@example.org\n", ["学生 一 (24)"]),
        ("SECTION,ID,STUDENT,SIS LOGIN ID\n,,Punkte,\nA,7,Student 01,s1\nA,8,Test Student,0a1b2c\n",
         ["Student 01 (7)"]),
        ("First name,Surname,ID number,Email\n-,-,-,-\nStudent,01,n/a,a@x.org\n", ["Student 01 (a@x.org)"]),
        ("name,id\nStudent 01,5\nSum,6\nTotal,2\n", ["Student 01 (5)", "Sum (6)"]),
        ("Name,E-mail\nStudent A,a@example.org\nStudent A,b@example.org\nStudent B,c@example.org\n",
         ["Student A (a@example.org)", "Student A (b@example.org)", "Student B"]),
        ('Student,ID\n  Points Possible,\nStudent 01,7\n"Student, Test",8\n', ["Student 01 (7)"]),
        ("Student,ID,SIS Login ID,Section\nStudent 01,7,s1,A\nStudent 01,7,s1,B\n", ["Student 01 (7)"]),
        ('Name,SIS ID,Role\nStudent 01,1,Student\nStaff 01,2,Teacher\nStaff 02,3,TA\nStudent 02,4,"TA, Student"\n',
         ["Student 01 (1)", "Student 02 (4)"]),
        ("Name,ID\nGroup A,\nStudent 01,1\nStudent 02,\nLab 2,3\n2 students,\nTotal: 2,\nOverall average,\n",
         ["Student 01 (1)", "Student 02", "Lab 2 (3)"]),
        ("First,Last,Student #\nStudent,01,5\n", ["Student 01 (5)"]),
        ("Student First Name,Student Last Name,Student ID\nStudent,01,-\nStudent,02,-\n", ["Student 01", "Student 02"]),
        ("Vorname;Nachname;ID-Nummer;E-Mail-Adresse\nStudent;01;5;a@x.org\n", ["Student 01 (5)"]),
    ],
)  # fmt: skip
def test_forms_of_roster(read, text, shown):
    assert [str(member) for member in read(text, "cp932").members] == shown


@pytest.mark.parametrize(
    ("content", "identity"),
    [
        ("Name,ID number,Email\nStudent  A,24,a@example.org\n", "student a"),
        ("SIS User ID,Student,ID\nS24,Student A,7\n", "7"),
        ("Student number,Student ID,First name\n1,2,A\n", "2"),
        (workbook(["name", "id"], ["Student A", 24], formats=[("B2", "0000")]), "24"),
    ],
    ids=range(4),
)
def test_numbers_follow_the_column_that_the_release_read(read, content, identity):
    assert [member.identity for member in read(content).members] == [identity]


def test_a_row_is_matched_only_when_it_can_be_one_student(read):
    roster = read('name,id,email\nStudent A,0024,a@x.org\nStudent A,25,b@x.org\n"Élève, B",26,c@x.org\n')
    find = Register(roster.members).find
    assert find([("id", "24")]) == 0 and find([("email", "B@X.org"), ("name", "Student A")]) == 1
    assert find([("first", "b"), ("last", "Eleve")]) == find([("name", "Élève, B (26)")]) == 2
    for cells, why in [
        ([("name", "Student A")], "could be"),
        ([("id", "25"), ("email", "a@x.org")], "could be"),
        ([("id", "25"), ("name", "B Élève")], "could be"),
        ([("id", "99"), ("name", "B Élève")], "is not theirs"),
        ([("id", "26"), ("name", "Someone Else")], "under the name"),
        ([("name", "Student")], "not on the roster"),
    ]:
        with pytest.raises(NoMatch, match=why):
            find(cells)


def test_a_row_is_matched_as_forms_and_spreadsheets_write_it(read):
    rows = ['"学生, 一",1,202401000001,s1', "Student O'A-B,2,202401000002,s2", "Student Three,3,202501000003,s3"]
    find = Register(read("Student,ID,SIS User ID,SIS Login ID\n" + "\n".join(rows)).members).find
    assert find([("name", "学生一")]) == find([("name", "??, ?"), ("id", "1")]) == 0
    assert find([("name", "student o’a b"), ("id", "2.02401E+11")]) == find([("email", "S2@example.org")]) == 1
    assert find([("name", "Student Thre"), ("id", "3")]) == 2
    for cells in ([("id", "2.02401E+11")], [("name", "Student Thre"), ("id", "2")]):
        with pytest.raises(NoMatch):
            find(cells)


def test_an_assignment_that_is_named_like_a_column_of_identity_is_not_in_the_grade_file(read):
    roster = read("Student,ID,SIS Login ID,Section,Email (5),ID (6),Group (7)\nStudent 01,7,s1,A,1,2,3\n")
    assert grades(roster, [1])["grades.csv"].startswith(b"Student,ID,SIS Login ID,Section,Week 4\n")
    assert b"Section,Email (5)\n" in grades(roster, [1], "Email")["grades.csv"]


def test_a_canvas_grade_file_can_change_no_other_grade():
    roster = read_class(SAMPLES / "canvas.csv")

    def rows(*arguments, **options):
        return list(csv.reader(grades(roster, *arguments, **options)["grades.csv"].decode().splitlines()))

    assert rows([None, 0]) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 4"],
        ["    Points Possible", "", "", "", "", "20"],
        ["Alder, Mia", "7001", "S2401", "malder", "CE 301", ""],
        ["Birch, Tom", "7002", "S2402", "tbirch", "CE 301", "0"],
    ]
    # The column keeps its points, and a blank does not erase the 8 that is there.
    assert [(row[1], row[-1]) for row in rows([None, 15], "sheet 1")] == [
        ("ID", "Sheet 1 (501)"),
        ("", "10"),
        ("7002", "7.5"),
    ]
    assert rows([1, 1], title="Sheet 1")[0][-1] == "Sheet 1 - pavebook"
    assert rows([1, 1], title="Exam (501)")[0][-1] == "Exam 501"
    for column in ("Current Score", "ID"):
        with pytest.raises(CaseError, match="cannot take grades"):
            rows([1, 1], column)


def test_a_grade_file_is_saved_as_its_roster_was(read):
    written = grades(read(MOODLE, "cp1252"), [12.5, None], "Sheet 1", 100)["grades.csv"]
    assert written.decode("cp1252").split("\r\n") == [
        "First name;Surname;ID number;Institution;Department;Email address;Assignment: Sheet 1 (Real);"
        "Last downloaded from this course",
        "Étudiant;01;0024;;;s1@example.org;62,5;1700000000",
        "Student;02;;;;s2@example.org;;1700000000",
        "",
    ]
    assert grades(read_class(SAMPLES / "moodle.csv"), [1, 2])["grades.csv"].startswith(b"\xef\xbb\xbfFirst name,")
    book = grades(read(workbook(["name", "id"], ["+Student", "007"])), [3.5])["grades.xlsx"]
    assert list(openpyxl.load_workbook(io.BytesIO(book)).active.values)[1] == ("'+Student", "007", 3.5)
