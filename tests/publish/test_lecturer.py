import nbformat
import pypdf
import pytest

from pavebook import CaseError, calculate
from pavebook.core.derivation import Derivation
from pavebook.course.catalogue import find_lesson, lessons
from pavebook.kinds.catalogue import KINDS
from pavebook.publish.assignment import Student, read_roster
from pavebook.publish.form import ReportForm
from pavebook.publish.handout import write_handout
from pavebook.publish.lab import copy_lessons
from pavebook.theory.westergaard import study
from pavebook.theory.westergaard.formulas import S
from support import cli, pdf_pages


def test_a_handout_has_solutions_only_on_request_and_a_book_has_contents(tmp_path):
    assert cli("handout", "1", "-o", tmp_path / "one.pdf").exit_code == 0
    text = " ".join(pdf_pages(tmp_path / "one.pdf"))
    assert all(part in text for part in ("Step 3", "Explorer.", "sp.solve")) and "Solution." not in text
    write_handout([lesson.path for lesson in lessons()[:2]], tmp_path / "book.pdf", solutions=True)
    pages = pdf_pages(tmp_path / "book.pdf")
    assert "Contents" in pages[1] and "2. A slab on springs" in pages[1]
    assert " ".join(pages).count("Solution.") == 3 + 3 + 2  # the second lesson has two exercises on steps
    assert cli("handout", "99").exit_code == 2


def test_sheets_are_each_students_own_and_hold_no_answers(tmp_path):
    def assign(folder, names):
        (tmp_path / "roster.csv").write_text(f"Class 2\nName;e-mail\n{names}", encoding="cp932")
        assert (
            cli("assign", "interior-stress", tmp_path / "roster.csv", "--seed", 7, "-o", tmp_path / folder).exit_code
            == 0
        )
        return tmp_path / folder / "sheets" / "学生 A.pdf"

    first, second = assign("one", "学生 A;\n"), assign("two", "Student *B*;\n学生 A;\n")
    assert first.read_bytes() == second.read_bytes() and not pypdf.PdfReader(first).attachments
    ours, theirs, next_year = (
        Student(name).problems(find_lesson("3"), seed) for name, seed in (("学生 A", 7), ("B", 7), ("学生 A", 8))
    )
    assert theirs[1].prompt != ours[1].prompt != next_year[1].prompt
    answer = ours[1].answer.split()[0]
    assert answer not in " ".join(pdf_pages(first)) and answer in pdf_pages(tmp_path / "two" / "answer-key.pdf")[0]


def test_a_repeated_student_is_refused(tmp_path):
    (tmp_path / "roster.csv").write_text("name\nStudent A\nstudent  a\n")
    with pytest.raises(CaseError, match="also in row 2"):
        read_roster(tmp_path / "roster.csv")


def test_verify_writes_the_ledger(tmp_path, shared_proofs):
    run = cli("verify", "-o", tmp_path / "ledger.pdf")
    text = " ".join(pdf_pages(tmp_path / "ledger.pdf"))
    assert run.exit_code == 0 and all(part in text for part in ("Errata", "Iwama", "misprint", "not reproducible"))


def test_verify_fails_on_a_wrong_value_or_step(tmp_path, monkeypatch):
    monkeypatch.setattr("pavebook.theory.__all__", ["westergaard"])
    monkeypatch.setitem(study.B747, "h", 250.0)
    monkeypatch.setattr(
        "pavebook.theory.westergaard.derivations.ALL",
        [lambda: Derivation.start("Wrong", "b = r", S).identity("", "2*r")],
    )
    run = cli("verify", "-o", tmp_path / "ledger.pdf")
    assert run.exit_code == 1 and "Wrong, step 1" in run.stdout and "table 2.3.1" in run.stdout


def test_lab_keeps_edits(tmp_path):
    first, second, *_ = copy_lessons(tmp_path)
    first.write_text("mine")
    second.unlink()
    copy_lessons(tmp_path)
    assert first.read_text() == "mine" and second.exists()


def test_the_form_calculates_every_kind_and_never_overwrites(tmp_path):
    form = ReportForm(folder=tmp_path)
    assert form.widget
    for kind in reversed(KINDS):
        form.kind.value = kind
        assert "| Result |" in form.results.markdown, form.results.markdown
    form.controls["thickness"].value = "300"
    assert "has no unit" in form.results.markdown and form.button.disabled
    form.controls["thickness"].value = "300 mm"
    (tmp_path / "report.pdf").write_text("earlier")
    form.button.click()
    assert (tmp_path / "report.pdf").read_text() == "earlier" and "300 mm" in pdf_pages(tmp_path / "report-2.pdf")[0]
    assert calculate(tmp_path / "report-2.yaml").values["h"] == 300


def test_a_lecturers_own_notebook_finds_the_files_beside_it(tmp_path):
    (tmp_path / "helper.py").write_text("WORD = 'alongside'")
    cells = [nbformat.v4.new_code_cell("import helper\nprint(helper.WORD)")]
    metadata = nbformat.read(find_lesson("1").path, 4).metadata
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=metadata), tmp_path / "mine.ipynb")
    assert cli("handout", tmp_path / "mine.ipynb", "-o", tmp_path / "mine.pdf").exit_code == 0
    assert "alongside" in pdf_pages(tmp_path / "mine.pdf")[0]
