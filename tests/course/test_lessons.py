import nbformat
import pytest

from pavebook.course.catalogue import lessons
from pavebook.publish.kernel import Kernel
from pavebook.publish.reports import export
from support import pdf_pages

# Run after a lesson: every slider is taken to both its ends.
SWEEP = """
import gc
from pavebook.teaching import Explorer
for explorer in [item for item in gc.get_objects() if type(item) is Explorer and item.draw.__globals__ is globals()]:
    for control in explorer.controls.values():
        start = control.value
        for end in (-1e30, 1e30):
            control.value = max(end, 1e-30) if hasattr(control, "base") else end
            assert "nan" not in explorer.sentence.value.split(), explorer.sentence.value
        control.value = start
"""


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_a_lesson_runs_with_no_warning_and_prints(lesson, tmp_path, caplog):
    notebook = nbformat.read(lesson.path, 4)
    source = "\n".join(cell.source for cell in notebook.cells)
    assert all(part in source for part in ("By the end", "Guess first", "sp.", "Stepper(", "Explorer(", "## Summary"))
    assert source.count("Exercise(") == len(lesson.problems) >= 3
    notebook.cells.append(nbformat.v4.new_code_cell(SWEEP, metadata={"tags": ["remove-cell"]}))
    nbformat.write(notebook, tmp_path / "lesson.ipynb")
    with Kernel() as kernel:
        notebook = kernel.run(tmp_path / "lesson.ipynb", {})
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output for output in outputs if output.get("name") == "stderr"] == [] == notebook.cells[-1].outputs
    text = " ".join(pdf_pages(export(notebook, ".pdf")))
    assert "\\frac" not in text and "Step 1" in text and not caplog.records
