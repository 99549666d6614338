import csv
import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pavebook import CaseError, calculate
from pavebook.kinds.catalogue import KINDS
from pavebook.publish.files import FileNames
from pavebook.publish.rows import read_entries

CLEAN = "name,thickness [mm],modulus,poisson\n滑走路,300,35000 MPa,0.2\n"


def entries(folder, content, kind="slab"):
    (folder / "table").write_bytes(content.encode() if isinstance(content, str) else content)
    return list(read_entries(folder / "table", KINDS[kind].example))


def meaning(found):
    return [(e.name, e.loaded.case.thickness, e.loaded.case.modulus, e.loaded.case.poisson) for e in found]


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.replace("\n", "\r\n").encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "cp932")),
        "sep=;\nName;Thickness (mm);MODULUS;poisson\n滑走路;300;3,5E4 N/㎟;0,2\n",
        "Project,Apron 3\n\n,name,thickness（ｃｍ）,,modulus,poisson,# notes\n,滑走路,\xa0３０ ,,3.5×10^4 "
        "MPa,1/5,x\n,,,\n",
        'name\tthickness\tmodulus\tpoisson\n\tmm\tMPa\t-\n滑走路\t0.3 m\t"35,000"\t0.2\n',
        "name;thickness [mm];modulus [MPa];poisson\n滑走路;300;35,000;0.2\n",
        "name;thickness [mm];modulus [MPa];poisson;load [N]\n滑走路;300,000;35.000;0,2;227.500,5\n",
    ],
)
def test_a_table_as_people_save_it(content, tmp_path):
    assert meaning(entries(tmp_path, content)) == [("滑走路", pytest.approx(300), pytest.approx(35000), 0.2)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("modulus [MPa];thickness [mm]\n35,000;300\n", "could be 35000 or 35,"),
        ('load [kN],poisson\n"227,500","0,2"\n', "could be 227500 or 227.5,"),
        ("modulus [MPa];poisson\n35.000;0,2\n", "could be 35000 or 35,"),
        ("modulus [MPa],poisson,title\n35,000,0.2,\n", "4 cells under 3 headings"),
        ('title,poisson\n"A,0.2\nB,0.3\n', "quotation mark"),
        ("thickness,poisson\n300,0.2\n", "thickness: '300' has no unit"),
    ],
)
def test_a_doubtful_row_is_refused(content, message, tmp_path):
    (entry,) = entries(tmp_path, content)
    assert entry.loaded is None and entry.row == 2 and message in entry.problems[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("thicknes [mm],poisson\n300,0.2\n", "did you mean 'thickness'"),
        ("poisson,Poisson\n0.1,0.2\n", "two columns"),
        ("a,b\n1,2\n", "no header row"),
        ("poisson\n", "no rows"),
        ("poisson\n" + "0.2\n" * 100_005, "limit"),
        (b"PK\x03\x04 damaged", "cannot be read"),
    ],
    ids=range(6),
)
def test_a_faulty_table_is_refused(content, message, tmp_path):
    with pytest.raises(CaseError, match=message):
        entries(tmp_path, content)


def test_a_workbook(tmp_path):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (
        ["Slabs"],
        ["name", "thickness (mm)", "modulus [GPa]", "poisson"],
        ["a", 300, 35.125, "0,2"],
        ["b", None, 30, 0.1],
        ["c", "=B3+1"],
    ):
        book.active.append(row)
    book.active.merge_cells("B3:B4")
    book.save(saved)
    *good, uncalculated = entries(tmp_path, saved.getvalue())
    assert meaning(good) == [("a", 300, pytest.approx(35125), 0.2), ("b", 300, pytest.approx(30000), 0.1)]
    assert "=B3+1" in uncalculated.problems[0]


def test_a_key_into_a_list(tmp_path):
    first, second = entries(tmp_path, "Layers.2.Modulus [MPa],name\n250,a\n,b\n", "layered")
    assert [entry.loaded.case.layers[1].modulus for entry in (first, second)] == [250, 300]


def test_a_comma_inside_braces_is_not_misread(tmp_path):
    (tmp_path / "case.yaml").write_text(KINDS["layered"].example.read_text().replace("0.4}", "0,4}"))
    with pytest.raises(CaseError, match="splits a number"):
        calculate(tmp_path / "case.yaml")


@settings(max_examples=60)
@given(
    st.lists(
        st.tuples(st.text('aé ,;"=版', min_size=1).map("n{}.".format), st.integers(1000, 99999)), min_size=1, max_size=4
    ),
    st.sampled_from(",;\t"),
    st.sampled_from(".,"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
)
def test_any_dialect_reads_back(tmp_path_factory, rows, delimiter, point, encoding):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [["name", "thickness [mm]"], *((n, f"{h / 100:.2f}".replace(".", point)) for n, h in rows)]
    )
    found = entries(tmp_path_factory.mktemp("table"), text.getvalue().encode(encoding))
    assert [(entry.name, entry.loaded.case.thickness) for entry in found] == [(n, h / 100) for n, h in rows]


@given(
    st.lists(st.one_of(st.text(), st.sampled_from(["../x", "CON", "a", "A", "a-2", "summary", "nul.txt", "版" * 300])))
)
def test_file_names_are_safe_and_distinct(texts):
    names = FileNames(["summary"])
    given = [names.claim(text, "row") for text in texts]
    assert len({name.casefold() for name in given} | {"summary"}) == len(texts) + 1
    for name in given:
        assert name[0] != "." and not set(name) & set('/\\:*?"<>|\0') and len(name.encode()) < 200
        assert name.lower().split(".")[0] not in ("con", "nul")
