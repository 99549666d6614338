import re

import nbformat
import pytest

from pavebook.core.formula import Formula
from pavebook.core.printer import latex
from pavebook.course.catalogue import lessons
from pavebook.display.titleblock import SOLUTION
from pavebook.publish import previews
from pavebook.publish.answers import equip_exercises, without_answers
from pavebook.publish.document import Document
from support import cli, pdf_pages

FOLD = "<details><summary>Answer</summary>\n\n42\n\n</details>"


@pytest.mark.parametrize(
    ("source", "left", "count"),
    [
        (f"a {FOLD} b {FOLD} c", "a  b  c", 2),
        (f"a <DETAILS open>\n<summary><b>Show the solution</b></summary>{FOLD} 43</DETAILS> b", "a  b", 1),
        ("a <details><summary>Answer</summary> never closed", "a ", 1),
        (f"<details><summary>Hint</summary> x {FOLD}</details>", "<details><summary>Hint</summary> x </details>", 1),
        (f"```html\n{FOLD}\n```", None, 0),
        ("`<details><summary>Answer</summary>` makes a fold", None, 0),
        ("<details><summary>Resolution of forces</summary> x </details>", None, 0),
    ],
)
def test_only_folded_answers_are_taken_out(source, left, count):
    assert without_answers(source) == (source if left is None else left, count)


def squeezed(text):
    return re.sub(r"\\[,]|\\left|\\right|[\s{}$]", "", text)


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_a_handout_has_no_answer_and_every_formula_that_its_exercises_use(lesson):
    notebook = nbformat.read(lesson.path, 4)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for cell, outputs in zip(code, previews.stored_outputs(lesson.name, notebook), strict=True):
        cell.outputs = nbformat.from_dict(outputs)
    equip_exercises(notebook)
    bare = Document.from_notebook(notebook, answers=False).markdown
    full = Document.from_notebook(notebook, solutions=True).markdown
    guesses = re.findall(r"(?s)Answer</summary>\s*(.*?)\s*</details>", " ".join(c.source for c in notebook.cells))
    solutions = [o.data[SOLUTION].markdown for cell in code for o in cell.outputs if SOLUTION in o.get("data", {})]
    assert len(guesses) == bare.count("Guess first") > 0 and bare.count("*Hint.*") == len(solutions)
    assert all(answer in full and answer not in bare for answer in guesses + solutions)
    for problem in (problem for problem in lesson.problems if problem.prompt in bare):
        steps = [step for step in getattr(problem, "steps", ()) if isinstance(step, Formula) and step.source]
        assert [step.title for step in steps if latex(step.line.right) not in bare] == []
        assert squeezed(problem.answer) not in squeezed(bare)


def test_a_lecturers_own_answers_are_left_out_and_counted(tmp_path):
    cells = [
        nbformat.v4.new_markdown_cell(f"# Quiz\n\nHow many?\n\n{FOLD}\n\nGo on."),
        nbformat.v4.new_code_cell("print(6 * 9)", metadata={"tags": ["solution"]}),
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "quiz.ipynb")
    run = cli("handout", tmp_path / "quiz.ipynb", "-o", tmp_path / "bare.pdf")
    cli("handout", tmp_path / "quiz.ipynb", "--solutions", "-o", tmp_path / "full.pdf")
    (bare,), (full,) = pdf_pages(tmp_path / "bare.pdf"), pdf_pages(tmp_path / "full.pdf")
    assert "Left out 2 " in run.stdout and "Go on." in bare
    assert all(answer in full and answer not in bare for answer in ("42", "54"))
