import ast
import re

import nbformat
import pytest

from pavebook.core.lazy import load
from pavebook.course.catalogue import lessons
from pavebook.display.script import script
from pavebook.publish import previews
from pavebook.publish.reports import export
from support import pdf_text

# Run after a lesson: every slider is taken to both its ends.
SWEEP = """
import gc
from pavebook.teaching import Explorer
explorers = [item for item in gc.get_objects() if type(item) is Explorer and not hasattr(item, "swept")]
assert explorers
for explorer in explorers:
    explorer.swept = True  # the kernel goes on to other lessons
    for control in explorer.controls.values():
        start = control.value
        for end in (-1e30, 1e30):
            control.value = max(end, 1e-30) if hasattr(control, "base") else end
            assert "nan" not in explorer.sentence.value.split(), explorer.sentence.value
        control.value = start
"""


def shown(cells):
    """The words and the numbers of the outputs, with the lettering of each figure."""
    bundles = [output.get("data", {"text/markdown": output.get("text")}) for outputs in cells for output in outputs]
    text = " ".join(
        f"{sorted(bundle)} {bundle.get('text/markdown') or bundle.get('text/latex')} "
        + " ".join(re.findall(r">([^<>]+)</text>", bundle.get("image/svg+xml", "")))
        for bundle in bundles
    )
    return re.split(r"\d+\.?\d*", text), [float(number) for number in re.findall(r"\d+\.?\d*", text)]


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_the_main_derivation_is_in_the_notebook_as_the_library_has_it(lesson):
    cells = nbformat.read(lesson.path, 4).cells
    assert any("Derivation.start(" in cell.source for cell in cells) and "Run All Cells" in cells[1].source
    for cell in cells:
        if location := cell.metadata.get("pavebook", {}).get("derivation"):
            assert ast.dump(ast.parse(cell.source)) == ast.dump(ast.parse(script(load(location)()))), "run make lessons"


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_a_lesson_runs_with_no_warning_and_prints(lesson, warm_kernel, tmp_path, caplog):
    notebook = nbformat.read(lesson.path, 4)
    source = "\n".join(cell.source for cell in notebook.cells)
    assert all(part in source for part in ("By the end", "Guess first", "sp.", "Stepper(", "Explorer(", "## Summary"))
    assert source.count("Exercise(") == len(lesson.problems) + len(lesson.step_problems) >= 3
    notebook.cells.append(nbformat.v4.new_code_cell(SWEEP, metadata={"tags": ["remove-cell"]}))
    nbformat.write(notebook, tmp_path / "lesson.ipynb")
    notebook = warm_kernel.run(tmp_path / "lesson.ipynb", {})
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output for output in outputs if output.get("name") == "stderr"] == [] == notebook.cells[-1].outputs
    stored, fresh = previews.stored_outputs(lesson.name, nbformat.read(lesson.path, 4)), previews.outputs_of(notebook)
    assert stored is not None, "the lesson's code has changed: run make lessons"
    (words, numbers), (fresh_words, fresh_numbers) = shown(stored), shown(fresh[:-1])
    assert words == fresh_words and numbers == pytest.approx(fresh_numbers, rel=1e-3, abs=1e-6), "run make lessons"
    text = pdf_text(export(notebook, ".pdf"))
    assert "\\frac" not in text and "Step 1" in text and not caplog.records
