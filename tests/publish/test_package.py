import json
import re
from pathlib import Path

import pypdf
import pytest
import yaml

import pavebook
from browser import CHROMIUM, chromium
from pavebook.display.markdown import result_values
from pavebook.kinds.cases import load_case
from pavebook.publish.package import gather as gathering
from pavebook.publish.package.gather import Rows, gather
from pavebook.publish.package.overview import summary
from support import ROOT, cli, example, pdf_pages

APRON = ROOT / "reports" / "cases" / "apron"
SLAB = example("slab", title=None, project=None, revision=None, deflection_limit=None)
OK, NG = SLAB | {"thickness": "400 mm"}, SLAB
REVIEW, UNCHECKED = SLAB | {"thickness": "240000 mm"}, SLAB | {"allowable_stress": None}
HOSTILE = "エプロン #panic() *a* [b](c) <i> $x$ | `d`"


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump(content, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def problems_of(*sources, overrides=(), **options):
    with pytest.raises(pavebook.CaseError) as caught:
        gather(sources, overrides, **options)
    return str(caught.value)


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Path()


@pytest.fixture(scope="module")
def bound(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    axles = [{"type": "single", "load": f"{20 + i} kN", "daily_count": 10} for i in range(45)]
    write(folder / "north/slab.yaml", OK | {"title": HOSTILE, "revision": "Z", "author": "Own"})
    write(folder / "south/slab.yaml", NG | {"units": "US"})
    for name, life in (("one", "10 years"), ("two", "20 years")):
        write(folder / f"{name}.yaml", example("esal", axles=axles, design_life=life, derivations=True))
    (folder / "logo.svg").write_bytes((APRON / "logo.svg").read_bytes())
    history = [
        {"revision": "B", "date": "2026-04-01", "description": "Thicker"},
        {"revision": "A", "date": "2026-03-01"},
    ]
    project = {"title": HOSTILE, "author": "Shared", "paper": "letter", "logo": "logo.svg", "revisions": history}
    write(folder / "project.yaml", project | {"cases": ["north\\slab.yaml", "south/*.yaml", "*.yaml"]})
    run = cli("report", folder / "project.yaml", "-o", folder / "p.pdf", "--strict")
    return run, folder / "p.pdf", pypdf.PdfReader(folder / "p.pdf"), pdf_pages(folder / "p.pdf")


def test_the_worst_verdict_leads_and_sets_the_status(bound):
    run, _, _, pages = bound
    assert run.exit_code == 3 and "Verdict: NG (1 NG, 2 with no check, 1 OK)" in run.stdout
    assert "NG 4 calculations: 1 NG, 2 with no check, 1 OK" in pages[0] and "Thicker" in pages[0]
    assert "SI in calculations 1, 3, 4; US in calculation 2" in pages[2] and "psi" in pages[2]


def test_pages_run_on_and_the_contents_and_bookmarks_find_them(bound):
    _, _, reader, pages = bound
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))
    assert {tuple(page.mediabox[2:]) for page in reader.pages} == {(612, 792)}
    marks = {mark.title: reader.get_destination_page_number(mark) for mark in reader.outline if isinstance(mark, dict)}
    chapters = [title for title in marks if title[0].isdigit()]
    assert chapters[0] == f"1 {HOSTILE}" and [title[0] for title in chapters] == list("1234")
    for title in chapters:
        assert f"Figure {title[0]}.1." in pages[marks[title]]
        assert re.search(rf"(OK|NG|no check) {marks[title] + 1}\b", pages[2])
    assert re.search(rf"Sign-off[ .]+{marks['Sign-off'] + 1}\b", pages[1])


def test_what_a_report_has_once_a_package_has_once(bound):
    text = " ".join(bound[3][2:])
    figures = re.findall(r"Figure ([\d.]+) ", text)
    assert len(figures) == len(set(figures)) >= 8
    assert text.count("Sign-off") == text.count("Appendix") == text.count("Westergaard (1926). Stresses") == 1
    assert text.count("Derivations are in the appendix: A.1") == 2 and len(re.findall(r"A\.1 [A-Z]", text)) == 1
    assert "Calculated by (1) Own" in text and "Calculated by (2–4) Shared" in text


def test_the_project_gives_the_revision_and_says_what_it_replaced(bound):
    run, _, reader, pages = bound
    assert all("REVISION B DATE 2026-04-01" in page for page in pages[1:])
    assert "revision: the project's 'B' replaces the case's own in calculation 1" in run.stderr
    assert yaml.safe_load(reader.attachments["north-slab.yaml"][0])["revision"] == "B"


def test_every_case_and_table_is_attached_under_the_name_on_the_page(bound):
    _, path, reader, pages = bound
    entries = json.loads(reader.attachments["pavebook-manifest.json"][0])["calculations"]
    assert [entry["case"] for entry in entries] == ["north-slab.yaml", "south-slab.yaml", "one.yaml", "two.yaml"]
    named = set(re.findall(r"attached file (\S+\.csv)", " ".join(pages)))
    assert named == {*entries[2]["tables"], *entries[3]["tables"]} and len(named) == 2 * len(entries[2]["tables"]) > 0
    assert {"project.yaml", "logo.svg"} <= reader.attachments.keys()
    assert cli("recheck", path).exit_code == 0


def test_python_and_equal_bytes_from_any_folder(here):
    for folder in ("a", "b"):
        cases = [write(here / folder / "x.yaml", OK | {"date": "2026-03-31"}), UNCHECKED | {"date": "2026-03-01"}]
        package = pavebook.report(cases, f"{folder}.pdf")
    assert package.verdict == "partly checked" and [record.verdict for record in package.records] == ["OK", "no check"]
    assert Path("a.pdf").read_bytes() == Path("b.pdf").read_bytes()


def test_a_batch_binds_its_rows_as_html(here):
    Path("t.csv").write_text("name,thickness [mm]\n<b>ก,400\nthick,240000\n", encoding="utf-8")
    write(here / "p.yaml", {"kind": "project", "title": "Stands"})
    options = ["--case", write(here / "base.yaml", OK), "--project", "p.yaml", "-j", 1, "--fail-on", "review"]
    assert cli("batch", "t.csv", "-o", "all.html", *options).exit_code == 3
    page = Path("all.html").read_text(encoding="utf-8")
    assert re.search("<h1[^>]*>1 &lt;b&gt;ก</h1>", page) and re.search("<h2[^>]*>2.1 Key results", page)
    assert "<title>Stands" in page and "pavebook:" not in page and 'download="thick.yaml"' in page
    assert set(re.findall('href="#([^"]+)', page)) <= set(re.findall('id="([^"]+)', page))


@pytest.mark.parametrize(
    ("cases", "verdict"),
    [([OK, OK], "OK"), ([UNCHECKED], "no check"), ([UNCHECKED, REVIEW, OK], "REVIEW"), ([REVIEW, NG], "NG")],
)
def test_the_overall_verdict(cases, verdict):
    assert gather(cases).verdict == verdict


def test_the_summary_hides_no_failure_and_no_doubt():
    package = gather([NG | {"deflection_limit": "0.1 mm"}, REVIEW])
    failed, doubts = summary(package, True).split("## Failed checks")[1].split("## Doubts")
    assert package.chapters[0].governing.name == "interior_deflection" and failed.count("utilisation") == 3
    assert "Calculation 2" in doubts and "is unusual" in doubts


def test_every_problem_is_listed_with_its_file_and_nothing_is_written(here):
    write(here / "a.yaml", OK | {"thickness": "-1 mm", "modulos": 1})
    write(here / "b.yaml", OK | {"title": "ก"})
    write(here / "good.yaml", OK)
    Path("c.yaml").write_text("kind: [")
    Path("logo.png").write_bytes(b"\x89PNG cut short")
    cases = ["a.yaml", "b.yaml", "c.yaml", "gone.yaml", "none/*.yaml", "good.yaml", {"x": 1}, "p.yaml"]
    write(here / "p.yaml", {"cases": cases, "paper": "A9", "titel": "x", "logo": "logo.png", "revisions": [{}]})
    Path("p.pdf").write_text("earlier")
    run = cli("report", "p.yaml")
    for said in (
        *("a.yaml: thickness:", "a.yaml: modulos:", "b.yaml: text:", "c.yaml, line", "gone.yaml: cannot be read"),
        *("matches no file", "p.yaml: cases.7", "p.yaml: paper:", "did you mean 'title'", "logo.png: cannot be drawn"),
        *("p.yaml: revisions.1.date", "p.yaml: is a project"),
    ):
        assert said in run.stderr
    assert run.exit_code == 2 and "good.yaml" not in run.stderr and Path("p.pdf").read_text() == "earlier"


def test_a_bad_row_binds_nothing(here):
    Path("t.csv").write_text("thickness [mm]\n-1\n400\n0\n")
    run = cli("batch", "t.csv", "--case", write(here / "base.yaml", OK), "-o", "all.pdf")
    assert run.exit_code == 2 and "t.csv, row 2: thickness" in run.stderr and "t.csv, row 4: thickness" in run.stderr
    assert not Path("all.pdf").exists()


def test_patterns_are_expanded_in_natural_order_and_a_case_is_bound_once(here):
    for name in ("s10", "s2", "s[1]", "z"):
        write(here / f"{name}.yaml", OK)
    assert cli("new", "project", "-o", "project.yaml").exit_code == 0
    assert [each.place for each in gather([Path("z.yaml"), Path("s[1].yaml"), Path("[sz]*.yaml")]).chapters] == [
        *("z.yaml", "s[1].yaml", "s2.yaml", "s10.yaml")
    ]
    assert len(gather([Path("*.yaml")]).chapters) == len(gather([Path("project.yaml")]).chapters) == 4


def test_every_optional_key_of_the_starter_works(here):
    write(here / "slab.yaml", OK)
    text = re.sub(r"(?m)^# (?=\w+:| +- \{)", "", cli("new", "project").stdout).replace(
        "logo.png", str(APRON / "logo.svg")
    )
    Path("project.yaml").write_text(text, encoding="utf-8")
    assert text.isascii() and gather([Path("project.yaml")]).project.keys.approver


def test_an_override_goes_to_each_case_that_has_the_key():
    cases = [OK | {"author": "Own"}, example("rockfall")]
    package = gather(cases, ["Thickness=300 mm", "author=All", "title=Whole", "units=US"])
    first, second = (chapter.loaded.case for chapter in package.chapters)
    assert (first.thickness, first.author, second.author, second.units, first.title) == (300, "All", "All", "US", None)
    assert package.project.keys.title == "Whole" and "only in calculation 1" in package.notices[0]
    assert "did you mean 'thickness'" in problems_of(*cases, overrides=["thicknes=1 mm"])


def test_an_override_may_not_part_a_case_from_one_that_reads_it():
    cases = APRON / "traffic.yaml", APRON / "service.yaml"
    assert "which -p does not change" in problems_of(*cases, overrides=["growth_rate=5 %"])


def test_a_revision_must_be_the_latest_of_the_history():
    project = {"kind": "project", "revision": "C", "revisions": [{"revision": "A", "date": "2026-01-01"}]}
    assert "the latest of revisions is 'A'" in problems_of(project, OK)


@pytest.mark.parametrize("others", [[], ["b.yaml"]])
def test_an_input_is_never_the_output(here, others):
    before = write(here / "a.html", OK).read_bytes()
    write(here / "b.yaml", OK)
    run = cli("report", "a.html", *others, "-o", here.resolve() / "a.html")
    assert run.exit_code == 2 and "is one of the inputs" in run.stderr and Path("a.html").read_bytes() == before


def test_the_limits(here, monkeypatch):
    assert "limit of 100 cases" in problems_of(*[OK] * 101)
    Path("t.csv").write_text("thickness [mm]\n400\n410\n")
    monkeypatch.setattr(gathering, "MOST_CASES", 2)
    assert "limit of 2 cases" in problems_of(OK, rows=Rows(Path("t.csv"), write(here / "base.yaml", OK)))
    monkeypatch.setattr(gathering, "MOST_DATA", 10)
    assert "data files are larger" in problems_of(APRON / "traffic.yaml")


def test_the_cases_of_the_apron_agree():
    package = gather([APRON / "project.yaml"])
    assert package.verdicts == ["no check", "OK", "OK", "OK", "OK"]
    cases = [chapter.loaded.typed for chapter in package.chapters]
    for key in ("thickness", "modulus", "poisson", "subgrade_reaction", "aircraft", "terminal_serviceability"):
        assert len({case[key] for case in cases if key in case}) == 1
    joints, (_, _, slab, opened, _) = load_case(APRON / "joints.yaml").case, package.records
    assert joints.wheels[0].load == pytest.approx(slab.results["wheel_load"].value, rel=1e-3)
    assert joints.joint_width >= opened.results["joint_opening"].value
    assert joints.dowel_count * joints.dowel_spacing == joints.length


def test_data_files_of_one_name_are_listed_as_they_are_attached(here):
    for count, folder in enumerate(("north", "south"), 1):
        write(here / folder / "traffic.yaml", example("esal", axles=None, axle_table="axles.csv"))
        (here / folder / "axles.csv").write_text(f"type,load [kN],daily_count\nsingle,80,{count}\n", encoding="utf-8")
    pavebook.report(["north/traffic.yaml", "south/traffic.yaml"], "p.html")
    listed = (here / "p.html").read_text(encoding="utf-8").rpartition("Data and tables")[2].partition("</table>")[0]
    assert re.findall(r"[\w-]+\.csv", listed) == ["axles.csv", "1-axles.csv"]


def test_a_pattern_says_which_other_project_it_passes_over(here):
    write(here / "a.yaml", OK)
    write(here / "south/volume.yaml", {"cases": ["../elsewhere.yml"]})
    package = gather([write(here / "p.yaml", {"cases": ["**/*.yaml", "south/*.yaml"]})])
    (notice,) = package.notices
    assert len(package.chapters) == 1 and "volume.yaml, which is another project" in notice
    assert "volume.yaml" in problems_of(write(here / "p.yaml", {"cases": ["south/*.yaml"]}))


def test_a_pattern_does_not_bind_the_base_case_of_a_batch(here):
    Path("t.csv").write_text("thickness [mm]\n400\n")
    rows = Rows(Path("t.csv"), write(here / "base.yaml", NG).resolve())
    assert cli("new", "project", "-o", "project.yaml").exit_code == 0
    package = gather([Path("project.yaml")], rows=rows)
    assert package.verdicts == ["OK"] and "base.yaml, which is the base case" in package.notices[0]
    package = gather([{"cases": ["*e.yaml", "base.yaml"]}], rows=rows)
    assert package.verdicts == ["NG", "OK"] and not package.notices


@pytest.mark.parametrize(("kind", "said"), [("project", "give it with --project"), ("slap", "kind: 'slap'")])
def test_a_base_case_of_no_kind_is_named(here, kind, said):
    Path("t.csv").write_text("thickness [mm]\n400\n")
    problem = problems_of(rows=Rows(Path("t.csv"), write(here / "base.yaml", {"kind": kind})))
    assert problem.startswith("base.yaml: ") and said in problem


def test_calculations_of_one_title_are_told_apart(bound):
    _, _, reader, pages = bound
    marks = [mark.title for mark in reader.outline if isinstance(mark, dict) and mark.title[0].isdigit()]
    assert [title.endswith(".yaml)") for title in marks] == [False, False, True, True]
    assert all(name in page for name in ("(one.yaml)", "(two.yaml)") for page in pages[1:3])


@pytest.fixture
def long_titles(here):
    case = example("rockfall", title="Stand_of_the_apron_" * 10)
    return [{"kind": "project", "title": "Q" * 200, "client": "Q" * 200}, write(here / f"{'n' * 100}.yaml", case)]


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
def test_long_titles_stay_within_the_web_page(long_titles):
    pavebook.report(long_titles, "p.html")
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 900, "height": 900})
        page.goto(Path("p.html").resolve().as_uri())
        assert page.evaluate("document.body.scrollWidth <= document.body.clientWidth")


def test_long_titles_are_broken_in_the_pdf(long_titles):
    pavebook.report(long_titles, "p.pdf")
    words = " ".join(pdf_pages("p.pdf")).split()
    assert 0 < max(word.count("Q") for word in words) < 100 and 0 < max(word.count("Stand_") for word in words) < 7


@pytest.mark.parametrize(("kind", "key"), [("aashto-rigid", "design_axles"), ("ta", "design_wheels")])
def test_a_design_prints_its_traffic_as_the_count_did(kind, key):
    counted = pavebook.calculate(APRON / "traffic.yaml").results["design_axles"]
    design = pavebook.calculate(example(kind, **{key: str(APRON / "traffic.yaml")}))
    assert result_values(design.results[key]) == result_values(counted)
