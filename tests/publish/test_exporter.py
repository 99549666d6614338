"""The exporter on notebooks that are not reports."""

import base64
import io

import pypdf
import pytest
from nbformat import v4
from PIL import Image

from pavebook import ReportError
from pavebook.display.titleblock import TitleBlock
from pavebook.publish.document import Document
from pavebook.publish.exporters import PdfExporter
from pavebook.publish.typeset import to_pdf
from support import DERIVATIONS, FORMULAS, pdf_pages, pdf_text

STRICT = TitleBlock(case="kind: slab")


def pdf_of(*cells):
    return PdfExporter().from_notebook_node(v4.new_notebook(cells=list(cells)))[0]


def test_every_sort_of_cell_and_output():
    picture = io.BytesIO()
    Image.new("RGB", (20, 20), "red").save(picture, "png")
    png = base64.b64encode(picture.getvalue()).decode()
    outputs = [
        v4.new_output("stream", name="stdout", text="printed ``` text"),
        v4.new_output("stream", name="stderr", text="Building the font cache"),
        v4.new_output("display_data", {"image/png": png}),
        v4.new_output("display_data", {"text/html": "<table><tr><th>head</th></tr><tr><td>tabled</td></tr></table>"}),
        v4.new_output("display_data", {"text/latex": r"$\displaystyle \frac{123}{456}$"}),
        v4.new_output("error", ename="ValueError", evalue="went wrong", traceback=[]),
    ]
    prose = v4.new_markdown_cell("# Notes\n\n[up](#Notes) ![a](attachment:a.png)\n\n---\n\n> quoted")
    prose.attachments = {"a.png": {"image/png": png}}
    pdf = pdf_of(prose, v4.new_code_cell("answer = 42", outputs=outputs))
    text = pdf_pages(pdf)[0]
    for expected in (
        "Notes",
        "quoted",
        "font cache",
        "answer = 42",
        "printed ``` text",
        "tabled",
        "456",
        "went wrong",
    ):
        assert expected in text
    assert pypdf.PdfReader(io.BytesIO(pdf)).pages[0].images


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"$$1 + 2 \tag{77}$$", "(77)"),
        (r"${\color{red} 55} + \textcolor{blue}{66}$", "55+66"),
        ("\\begin{align} 11 &= 22 \\\\ 33 &= 44 \\end{align}", "44"),
        ("$28{,}000$", "28,000"),
        ("${5^2}^3$", "(52)"),
        (r"$8 \cap 9 \otimes {\rm kN}$", "8∩9⊗kN"),
    ],
)
def test_maths_that_pandoc_would_lose(source, expected):
    assert expected in pdf_pages(to_pdf(Document(STRICT, source)))[0].replace(" ", "")


def test_unknown_maths_stops_our_own_text():
    with pytest.raises(ReportError):
        to_pdf(Document(STRICT, r"$\nosuchmacro{1}$"))


def test_every_formula_and_derivation_compiles(shared_proofs):
    parts = [*FORMULAS.values(), *(build() for build in DERIVATIONS)]
    text = pdf_text(to_pdf(Document(STRICT, "\n\n".join(part._repr_markdown_() for part in parts))))
    assert "0.0547" in text and "\\" not in text and "$" not in text
