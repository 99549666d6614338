"""Runs the release's own notebooks on the pavebook that this interpreter has. `make test-installed` calls it."""

import tempfile
import zipfile
from pathlib import Path

import yaml

from pavebook.publish.pool import all_on_kernels

HERE = Path(__file__).parent


def run(kernel, notebook):
    """A report template takes its released case, with the derivations. A failing cell raises ReportError."""
    parameters = {}
    if notebook.parent.name == "reports":
        case = (HERE / "cases" / f"{notebook.stem}.yaml").read_text(encoding="utf-8")
        parameters = yaml.load(case, yaml.BaseLoader) | {"derivations": "true"}
    cells = [cell for cell in kernel.run(notebook, parameters, HERE / "cases").cells if cell.cell_type == "code"]
    outputs = [output for cell in cells for output in cell.outputs]
    assert outputs and all(cell.execution_count for cell in cells), notebook.name
    assert [output.text for output in outputs if output.get("name") == "stderr"] == [], notebook.name


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(HERE / "notebooks.zip") as archive:
        archive.extractall(scratch)
        notebooks = sorted(Path(scratch).rglob("*.ipynb"))
        assert len(notebooks) == 38  # 17 lessons, 19 report templates, the form and the problem sheet
        all_on_kernels(run, notebooks, "Released notebooks")
    print(f"The release's {len(notebooks)} notebooks run.")
