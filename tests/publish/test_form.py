"""The form's tables and uploads. test_serve.py drives it in a browser."""

import datetime

import pytest

from pavebook.core.errors import CaseError
from pavebook.kinds.cases import load_case
from pavebook.kinds.catalogue import KINDS
from pavebook.publish.controls import control_for, given
from pavebook.publish.form import ReportForm
from pavebook.publish.upload import download_link, keep_upload
from support import ROOT

CASES = ROOT / "reports/cases"


def built(kind, folder):
    form = ReportForm(kind, folder)
    assert form.widget
    return form


def upload(button, files):
    about = {"type": "", "size": 0, "last_modified": datetime.datetime.now(datetime.UTC)}
    button.value = [{"name": name, "content": memoryview(content), **about} for name, content in files.items()]


def button_under(form, key):
    shown = form._inputs.children
    return shown[shown.index(form.controls[key]) + 1]


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_the_controls_give_back_the_case_that_filled_them(kind):
    example = load_case(kind.example)
    controls = {key: control_for(kind.model, key, example.typed.get(key)) for key in kind.model.model_fields}
    assert load_case(given(controls), folder=example.folder).fingerprint == example.fingerprint


def test_rows_are_added_and_removed():
    table = control_for(KINDS["layered"].model, "layers", [{"modulus": "1 MPa"}, {"modulus": "2 MPa"}])
    table.add.click()
    assert len(table.value) == 2
    table.rows[2]["modulus"].value = "3 MPa"
    remover = table.removers[1]
    remover.click()
    remover.click()
    assert table.value == [{"modulus": "1 MPa"}, {"modulus": "3 MPa"}]


def test_an_uploaded_data_file_is_calculated_with(tmp_path):
    form = built("esal", tmp_path)
    while form.controls["axles"].rows:
        form.controls["axles"].removers[0].click()
    assert form.button.disabled
    (tmp_path / "axles.csv").write_text("earlier")
    upload(button_under(form, "axle_table"), {"axles.csv": (CASES / "esal-axles.csv").read_bytes()})
    assert form.controls["axle_table"].value == "axles-2.csv" and not form.button.disabled, form.results.markdown
    assert (tmp_path / "axles.csv").read_text() == "earlier"


def test_a_case_opens_in_its_own_kind(tmp_path):
    form = built("slab", tmp_path)
    upload(form.opener, {"road.yaml": (CASES / "ta.yaml").read_bytes() + b"\nchecker: Student 01\nderivations: yes"})
    assert (form.kind.value, form.file.value, form.controls["checker"].value) == ("ta", "road", "Student 01")
    assert form.controls["derivations"].value == "true" and not form.button.disabled


@pytest.mark.parametrize(
    ("files", "fault"),
    [
        ({"a.yaml": b"kind: slab\nthicknes: 1 m"}, "thicknes\\: is not a key"),
        ({"a.yaml": b"kind: slab\njoint: glued"}, "not one of the choices"),
        ({"a.yaml": b"kind: slab\nload: {a: 1}"}, "not a single value"),
        ({"a.yaml": b"kind: slab\nformat: 2"}, "format"),
        ({"a.yaml": b"kind: layered\nlayers: 3"}, "not a list"),
        ({"a.yaml": b"kind: [slab"}, "- a\\.yaml"),
        ({"a.yaml": b"kind: slab", "b.yaml": b"kind: slab"}, "Choose one case"),
        ({"a.yaml": b"kind: slab", "old.csv": b"new"}, "a different file of that name"),
    ],
)
def test_a_case_that_cannot_be_opened_leaves_the_form_as_it_was(tmp_path, files, fault):
    (tmp_path / "old.csv").write_text("old")
    form = built("slab", tmp_path)
    before = given(form.controls)
    upload(form.opener, files)
    assert fault in form.status.markdown and given(form.controls) == before


def test_a_files_name_stays_a_name(tmp_path):
    assert keep_upload(tmp_path / "work", "../a&b.csv", b"1") == keep_upload(tmp_path / "work", "a&b.csv", b"1")
    assert [path.name for path in tmp_path.rglob("*.csv")] == ["a&b.csv"]
    assert 'download="a&amp;b.csv"' in download_link(tmp_path / "work/a&b.csv")
    with pytest.raises(CaseError, match="different file"):
        keep_upload(tmp_path / "work", "a&b.csv", b"2", rename=False)
