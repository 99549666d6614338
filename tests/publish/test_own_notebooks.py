"""`handout` on notebooks that are not ours. Most share one kernel, and stop short of typesetting."""

import json
import os
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from pavebook import CaseError, ReportError
from pavebook.course.catalogue import find_lesson
from pavebook.publish import handout
from pavebook.publish.document import Document
from pavebook.publish.kernel import Kernel
from pavebook.publish.notebooks import read_notebook
from pavebook.publish.screen import overwritten
from pavebook.publish.typeset import to_pdf
from support import cli, pdf_pages

IMPORTS = "import os, sys, ipywidgets as w\nfrom IPython.display import clear_output, display, update_display"


def save(path, *cells):
    cells = [new_code_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    nbformat.write(new_notebook(cells=cells), path)
    return path


def tagged(source, tag, **others):
    return new_code_cell(source, metadata={"tags": [tag]}, **others)


def text_of(cell):
    parts = (out.get("text") or out.get("ename") or "".join(out.data.values()) for out in cell.outputs)
    return " ".join(" ".join(parts).split())


@pytest.fixture(scope="module")
def kernel():
    with Kernel() as running:
        yield running


@pytest.fixture
def run(kernel, tmp_path):
    """The cells, once run. They are the third and later of their notebook."""
    opening = (new_markdown_cell("# Mine"), IMPORTS)
    return lambda *cells: kernel.run(save(tmp_path / "mine.ipynb", *opening, *cells), {}).cells[2:]


def test_all_code_is_printed_whatever_the_file_is_called(tmp_path):
    (folder := tmp_path / "{week} 講義").mkdir()
    path = save(
        folder / "a {0} b{.IPYNB",
        "import math\nload = 50e3\nprint(round(load / (math.pi * 150**2), 3))",
        "from IPython.display import Markdown\nMarkdown(f'Twice is {2 * load}')",
        tagged("print('un' + 'seen')", "remove-input"),
    )
    assert cli("handout", path, "-o", folder / "out.pdf").exit_code == 0
    text = " ".join(pdf_pages(folder / "out.pdf"))
    assert all(part in text for part in ("load = 50e3", "0.707", "Markdown(f", "Twice is 100000", "unseen"))
    assert "'un'" not in text


def test_a_copy_of_a_lesson_prints_the_cells_that_were_edited():
    def hidden(notebook):
        handout._choose_code(notebook)
        return [number for number, cell in enumerate(notebook.cells) if "remove-input" in cell.metadata.tags]

    path = find_lesson("3").path
    ours, copy = hidden(read_notebook(path)), read_notebook(path)
    derivation = next(number for number in ours if "remove-input" in copy.cells[number].metadata.tags)
    assert ours[0] != derivation
    for number in (ours[0], derivation):
        copy.cells[number].source += "\nmine = 1"
    copy.cells += [tagged("secret = 1", "remove-input")]
    assert set(hidden(copy)) == set(ours) - {ours[0], derivation} | {len(copy.cells) - 1}


@pytest.mark.parametrize(
    ("cells", "shown"),
    [
        (["print('old'); clear_output(); print('new')"], ["new"]),
        (["print('old'); clear_output()"], [""]),
        (["for n in range(3): clear_output(wait=True); print(n)"], ["2"]),
        (["print('last'); clear_output(wait=True)", "print('next')"], ["last", "next"]),
        (["h = display(1, display_id=True)", "h.update(2)"], ["2", ""]),
        (
            ["display(1, display_id='a');", "display(2, display_id='a');", "update_display(3, display_id='a')"],
            [*"33", ""],
        ),
        (["for n in (10, 50, 99): print(f'\\r{n}%', end='', flush=True)"], ["99%"]),
        (["o = w.Output(); o", "with o: print('in')\nprint('out')"], ["in", "out"]),
        (["o = w.Output()\nwith o: print('never shown')"], [""]),
        (["o = w.Output(); print('kept'); display(o)\nwith o: print(1); clear_output(); print(2)"], ["kept 2"]),
        (["o = w.Output(); display(o)\nwith o: print(1)", "o.append_stdout('2')"], ["1 2", ""]),
        (["o = w.Output(); display(o)\nwith o: print(1)", "o.outputs = ()"], ["", ""]),
        (["i = w.interact(lambda h: print(2 * h), h=(0, 10))", "i.widget.children[0].value = 7"], ["h: 7 14", ""]),
        (
            ["a = w.Label('old'); w.VBox([a, w.Dropdown(options=['x', 'y'], index=1)])", "a.value = 'new'"],
            ["new y", ""],
        ),
        ([tagged("1/0", "raises-exception"), "print('on')"], ["ZeroDivisionError", "on"]),
        ([tagged("1/0", "skip-execution", outputs=[new_output("stream", text="stored")])], [""]),
        ([new_code_cell("x = 1", outputs=[new_output("stream", text="stored")])], [""]),
        (["6 * 7;", "6 * 7", "_ + 1"], ["", "42", "43"]),
        (["print(repr(sys.stdin.read()))"], ["''"]),
    ],
)
def test_a_cell_shows_what_is_left_on_the_screen(cells, shown, run):
    assert [text_of(cell) for cell in run(*cells)] == shown


def test_pyplot_draws_and_help_is_shown(run):
    figure, paged = run("import matplotlib.pyplot as plt\nplt.plot([1, 2]); plt.show()", "len?")
    assert ["image/png" in output.get("data", {}) for output in figure.outputs] == [True]
    assert "number of items" in text_of(paged)


CODE = {"cell_type": "code", "source": ["print(", "6 * 7)"]}
OLD_CODE = {"cell_type": "code", "input": "print(6 * 7)", "outputs": [], "language": "python", "metadata": {}}


@pytest.mark.parametrize(
    "content",
    [
        {"nbformat": 4, "nbformat_minor": 0, "metadata": {"kernelspec": {"name": "conda-env-x"}}, "cells": [CODE]},
        {"nbformat": 4, "metadata": {"papermill": 1, "kernelspec": None}, "cells": [CODE | {"metadata": None}]},
        {"nbformat": 3, "nbformat_minor": 0, "metadata": {"name": ""}, "worksheets": [{"cells": [OLD_CODE]}]},
    ],
)
def test_an_old_or_untidy_notebook_runs(content, kernel, tmp_path):
    (tmp_path / "old.ipynb").write_text(json.dumps(content), encoding="utf-8-sig")
    assert text_of(kernel.run(tmp_path / "old.ipynb", {}).cells[0]) == "42"


def test_returns_and_backspaces():
    assert overwritten("abcdef\rXY\nab\b\bc\r\n\bz") == "XYcdef\nc\nz"


@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("1/0", "ZeroDivisionError"),
        ("sys.exit(0)", r"sys.exit\(0\), which ends the run"),
        ("raise SystemExit", "which ends the run"),
        ("input('Load?')", "asks for typed input"),
        ("%no_such_magic", "UsageError"),
        ("with w.Output(): 1/0", "ZeroDivisionError"),
        ("display({'text/plain': 5}, raw=True)", "malformed"),
        ("exit()", r"exit\(\) or quit"),
    ],
)
def test_a_run_cut_short_is_an_error_that_names_the_cell(code, said, run):
    with pytest.raises(ReportError, match=rf"mine.ipynb.* in cell 3 \(.*{said}"):
        run(code, "print('after')")


def test_a_notebook_that_kills_its_kernel_is_run_once(tmp_path):
    path = save(tmp_path / "mine.ipynb", "with open('runs', 'a') as file: file.write('x')", "import os; os._exit(0)")
    result = cli("handout", path, "-o", tmp_path / "out.pdf")
    assert result.exit_code == 1 and "in cell 2 (import os" in result.stderr
    assert (tmp_path / "runs").read_text() == "x" and not (tmp_path / "out.pdf").exists()


def test_a_kernel_that_cannot_start_says_why(tmp_path, monkeypatch):
    path = save(tmp_path / "mine.ipynb", "1")
    (tmp_path / "ipykernel.py").write_text("raise ImportError('a library is damaged')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    result = cli("handout", path, "-o", tmp_path / "out.pdf")
    assert result.exit_code == 1 and "could not be started" in result.stderr and "library is damaged" in result.stderr
    monkeypatch.setattr(sys, "executable", str(tmp_path / "no-python"))
    result = cli("handout", path, "-o", tmp_path / "out.pdf")
    assert result.exit_code == 1 and "could not be started" in result.stderr and "no-python" in result.stderr


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("<<<<<<< HEAD", "JSON cannot be read"),
        ([], "no list of cells"),
        ({"nbformat": 5, "cells": []}, "format 5"),
        ({"nbformat": 3}, "of format 3"),
        ({"cells": [CODE, {"cell_type": "code"}, 1]}, "(?s)cell 2: its source.*cell 3: is not a code"),
        ({"cells": [CODE | {"metadata": {"tags": "a"}}]}, "cell 1: its tags"),
        ({"cells": [CODE], "metadata": {"kernelspec": {"name": "ir", "language": "R"}}}, "written in R,"),
    ],
)
def test_what_cannot_be_run_is_bad_input(content, said, tmp_path):
    (tmp_path / "bad.ipynb").write_text(content if isinstance(content, str) else json.dumps(content))
    with pytest.raises(CaseError, match=said):
        read_notebook(tmp_path / "bad.ipynb")


def test_a_missing_file_is_not_taken_for_a_lesson(tmp_path):
    result = cli("handout", tmp_path / "01-start-here.ipynb", "-o", tmp_path / "out.pdf")
    assert result.exit_code == 2 and "01-start-here.ipynb: cannot be read" in result.stderr


def test_a_missing_library_says_which_python_lacks_it(run):
    with pytest.raises(ReportError) as caught:
        run("import not_installed_here")
    assert "not_installed_here" in str(caught.value) and sys.executable in str(caught.value)


def test_an_empty_notebook_does_not_replace_its_handout(tmp_path):
    (earlier := tmp_path / "a.pdf").write_text("earlier")
    result = cli("handout", save(tmp_path / "a.ipynb", " "), "-o", earlier)
    assert result.exit_code == 2 and "is empty" in result.stderr and earlier.read_text() == "earlier"


def test_tags_spelt_with_an_underscore_hide_what_they_name(kernel, tmp_path):
    cells = [tagged(f"print('{part}' + 'shown')", f"remove_{part}") for part in ("cell", "input", "output")]
    document = Document.from_notebook(kernel.run(save(tmp_path / "a.ipynb", *cells), {}))
    (tmp_path / "a.pdf").write_bytes(to_pdf(document, tmp_path))
    text = " ".join(pdf_pages(tmp_path / "a.pdf"))
    assert "inputshown" in text and "'output'" in text
    assert not any(part in text for part in ("cell", "'input'", "outputshown"))
