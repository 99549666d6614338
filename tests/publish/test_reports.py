import html
import os
import signal
import string
import subprocess
import sys
import time

import nbformat
import psutil
import pypdf
import pytest

import pavebook
from pavebook.kinds.cases import load_case
from pavebook.kinds.catalogue import KINDS, Kind
from pavebook.publish import reports
from pavebook.publish.kernel import Kernel
from support import example, kernels_of, pdf_pages, pdf_text, save, values

TITLE = "羽田 エプロン #3 $x_1$ *a* <b> \\n -- ... 'q' \"fi\" @r //c"
BLOCK = {
    "title": TITLE,
    "project": string.punctuation,
    "author": "設計者",
    "checker": "= 1. + x",
    "revision": "1.10",
    "date": "2026-03-31",
}


@pytest.fixture(scope="module")
def kernel():
    with Kernel() as running:
        yield running


def test_the_sheet(slab, tmp_path):
    case = slab | BLOCK | {"allowable_stress": "3.5 MPa", "modulus": "35 MPa"}
    record = pavebook.report(case, tmp_path / "new folder" / "報告.pdf")
    reader = pypdf.PdfReader(tmp_path / "new folder" / "報告.pdf")
    pages = pdf_pages(tmp_path / "new folder" / "報告.pdf")
    for number, page in enumerate(pages, 1):
        for expected in (
            *BLOCK.values(),
            f"Page {number} of {len(pages)}",
            pavebook.__version__,
            load_case(case).fingerprint,
        ):
            assert expected.replace(" ", "") in page.replace(" ", "")
    assert pages[0].replace(" ", "").count(TITLE.replace(" ", "")) == 2
    assert all(expected in pages[0] for expected in ("Utilisation", "Warnings", "outside the usual", "h = 240 mm"))
    text = " ".join(pages)
    assert "not given: default" in text and "import" not in text and "\\frac" not in text
    assert not any(page.images for page in reader.pages)

    (tmp_path / "attached.yaml").write_bytes(reader.attachments["case.yaml"][0])
    assert values(pavebook.calculate(tmp_path / "attached.yaml")) == values(record)


def test_a_chained_case_and_its_table_are_attached(tmp_path):
    (tmp_path / "counts").mkdir()
    table = KINDS["esal"].example.with_name("esal-axles.csv").read_bytes()
    (tmp_path / "軸重.csv").write_bytes(table)
    traffic = save(example("esal", axles=None, axle_table="../軸重.csv"), tmp_path / "counts")
    pavebook.report(save(example("aashto-flexible", design_axles="counts/case.yaml"), tmp_path), tmp_path / "a.pdf")
    attached = pypdf.PdfReader(tmp_path / "a.pdf").attachments
    assert b"counts/case.yaml" in attached["case.yaml"][0]
    assert (attached["1-case.yaml"], attached["軸重.csv"]) == ([traffic.read_bytes()], [table])


def test_stock_papermill_and_nbconvert_give_the_same_bytes(slab, tmp_path):
    case = save(slab | BLOCK, tmp_path)
    for command in (
        ["papermill", KINDS["slab"].notebook, "stock.ipynb", "-f", case],
        ["jupyter", "nbconvert", "--to", "pavebook-pdf", "stock.ipynb"],
        ["pavebook", "report", case, "-o", "ours.pdf"],
    ):
        run = subprocess.run([sys.executable, "-m", *command], cwd=tmp_path, capture_output=True, encoding="utf-8")
        assert run.returncode == 0 and "unknown parameter" not in run.stderr, run.stderr
    assert (tmp_path / "stock.pdf").read_bytes() == (tmp_path / "ours.pdf").read_bytes()


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_example_is_set_with_its_derivations(kind, warm_kernel):
    notebook = warm_kernel.run(kind.notebook, load_case(kind.example, ["derivations=true", "units=US"]).typed)
    assert not [
        output for cell in notebook.cells for output in cell.get("outputs", []) if output.output_type == "stream"
    ]
    text = pdf_text(reports.export(notebook, ".pdf"))
    assert all(part in text for part in ("Key results", "Assumptions and limits", "References", "Appendix", "Step 1"))


def test_html_and_notebook(slab, kernel):
    first, second = (kernel.run(KINDS["slab"].notebook, load_case(slab | BLOCK).typed) for _ in range(2))
    page = reports.export(first, ".html").decode()
    assert "<math" in page and "data:image/svg+xml" in page and "<b>" not in page and "<script" not in page
    assert 'src="http' not in page and 'href="http' not in page
    assert html.unescape(page).count(TITLE) == 3
    assert reports.export(first, ".ipynb") == reports.export(second, ".ipynb")
    nbformat.validate(nbformat.reads(reports.export(first, ".ipynb").decode(), 4))


def test_the_notebook_refuses_what_papermill_only_warns_of(slab, kernel):
    with pytest.raises(pavebook.ReportError, match="did you mean 'joint'"):
        kernel.run(KINDS["slab"].notebook, slab | {"jiont": "dowelled"})
    with pytest.raises(pavebook.ReportError, match="load: is missing"):
        kernel.run(KINDS["slab"].notebook, {"thickness": "240 mm"})


def test_a_missing_glyph_is_named(slab, kernel):
    with pytest.raises(pavebook.CaseError, match="ก"):
        reports.export(kernel.run(KINDS["slab"].notebook, slab | {"title": "ก"}), ".pdf")


def test_bad_input_starts_no_kernel(slab, tmp_path, monkeypatch):
    monkeypatch.setattr(Kernel, "run", None)
    with pytest.raises(pavebook.CaseError):
        pavebook.report(slab | {"thickness": "1e200 mm"}, tmp_path / "out.pdf")


@pytest.mark.parametrize("code", ["1/0", "import os; os._exit(1)"])
def test_a_failed_run_leaves_the_earlier_report(code, slab, tmp_path, monkeypatch):
    broken = nbformat.read(KINDS["slab"].notebook, 4)
    broken.cells.append(nbformat.v4.new_code_cell(code))
    nbformat.write(broken, tmp_path / "broken.ipynb")
    monkeypatch.setattr(Kind, "notebook", tmp_path / "broken.ipynb")
    (tmp_path / "out.pdf").write_text("earlier")
    before = kernels_of(psutil.Process())
    with pytest.raises(pavebook.ReportError):
        pavebook.report(slab, tmp_path / "out.pdf")
    assert (tmp_path / "out.pdf").read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2
    assert kernels_of(psutil.Process()) == before


@pytest.mark.skipif(os.name == "nt", reason="POSIX signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_an_interrupted_run_leaves_nothing(name, slab, tmp_path):
    (tmp_path / "out.pdf").write_text("earlier")
    command = [
        sys.executable,
        "-m",
        "pavebook",
        "report",
        save(slab | {"derivations": True}, tmp_path),
        "-o",
        tmp_path / "out.pdf",
    ]
    process = psutil.Popen(
        command, stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    )
    while not (kernels := kernels_of(process)):
        time.sleep(0.05)
    time.sleep(0.3)
    process.send_signal(getattr(signal, name))
    assert b"Traceback" not in process.communicate(timeout=60)[1] and process.returncode
    deadline = time.monotonic() + 60
    while kernels[0].is_running() and kernels[0].status() != "zombie":
        assert time.monotonic() < deadline, "the kernel outlived the command"
        time.sleep(0.1)
    assert (tmp_path / "out.pdf").read_text() == "earlier" and len(list(tmp_path.iterdir())) == 2
