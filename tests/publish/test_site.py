"""The site: what its pages hold, what it does to a folder, and how it behaves in Chromium."""

import html
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import nbformat
import pytest
from bs4 import BeautifulSoup

from browser import CHROMIUM, chromium
from pavebook.cli import teaching as commands
from pavebook.core.errors import CaseError, ReportError
from pavebook.course.catalogue import Lesson, find_lesson, lessons
from pavebook.course.plan import WEEKS
from pavebook.display.titleblock import SOLUTION, TWIN
from pavebook.publish.site import build, contents, folder, pages
from pavebook.publish.site.body import link_lessons, link_pages, set_body
from pavebook.publish.site.folder import RECORD, SiteFolder
from pavebook.publish.site.lesson import LessonPage
from pavebook.publish.site.pages import Page
from support import ROOT, cli

CHOSEN = [find_lesson(number) for number in ("1", "3", "22")]
TERMS = """# Terms for $T_A$

| Symbol | Japanese |
|:--|:--|
| $T_A$ | 必要等値換算厚 |

See [the start](01-start-here.ipynb#exercises), lesson 22, and the number $0.98765$.

<details><summary>Answer</summary>

Marmalade.

</details>
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    path = tmp_path_factory.mktemp("site") / "講義 #1" / "pages"
    SiteFolder(path).write(build.site_files(CHOSEN, [Page("terms", lambda: TERMS, week=14)]))
    return path


def soup(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def test_every_lesson_gives_its_page_all_that_it_shows():
    for lesson, notebook in zip(lessons(), build._with_outputs(lessons()), strict=True):
        page, bare = (LessonPage(lesson, notebook, solutions, "") for solutions in (True, False))
        prose = [
            cell.source
            for cell in notebook.cells
            if cell.cell_type == "markdown" and "remove-cell" not in cell.metadata.tags
        ]
        shown = [output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])]
        hints = [data[TWIN]["hint"] for data in shown if SOLUTION in data]
        solutions = [data[SOLUTION]["markdown"].partition("** ")[2] for data in shown if SOLUTION in data]
        texts = [*prose, *(data.get("text/markdown", "") for data in shown), *hints, *solutions]
        paragraphs = [part.removeprefix("#### ") for text in texts for part in text.split("\n\n")][1:]
        assert [part for part in paragraphs if part not in page.markdown] == []
        assert len(page.figures) == sum("image/svg+xml" in data for data in shown)
        guesses = re.findall(r"(?s)\*\*Guess first.*?</summary>(.*?)</details>", "\n".join(prose))
        assert guesses and solutions and [text for text in guesses + solutions if text in bare.markdown] == []
        assert all(hint in bare.markdown for hint in hints)


def test_a_derivation_shows_its_ends_and_folds_its_checked_steps(site):
    page = soup(site / "01-start-here.html")
    derivation = page.select_one(".derivation")
    steps = derivation.select_one("details.steps").extract()
    assert [step.text.count("Check:") for step in steps.select(".step")] == [1, 1, 1]
    assert [formula.text for formula in derivation.select("math[display=block]")] == ["P=qπr2", "r=0.564Pq"]
    assert "Standing: derived" in derivation.text and "Standing" not in steps.text
    assert len(page.select(".exercise > .hint")) == len(page.select(".exercise > .solution")) >= 3
    assert not page.select("details[open]") and page.select(".explorer a[href='index.html#live']")
    assert "Derivation.start" in page.text and "def draw" in page.select_one("details.code").text


def test_every_link_leads_to_a_place_in_the_folder(site):
    texts = {path.name: path.read_text(encoding="utf-8") for path in site.glob("*.html")}
    for name, text in texts.items():
        for target in re.findall(r'\s(?:href|src)="(?!https://)([^"]*)"', text):
            file, _, anchor = html.unescape(target).partition("#")
            file = file.partition("?")[0] or name
            assert not file.startswith(("/", "..")) and (site / file).is_file(), (name, target)
            assert not anchor or f'id="{anchor}"' in texts[file], (name, target)
    assert '<a href="22-joints-and-dowels.html">lesson 22</a>' in texts["terms.html"]
    assert re.search(r'href="03-interior-stress.html#derivation-[^"]*"><em>', texts["03-interior-stress.html"])


def test_no_file_names_a_path_of_this_machine(site):
    places = [str(path).encode() for path in (ROOT, Path(tempfile.gettempdir(), "pavebook-"), site, "site-packages")]
    files = [path for path in site.rglob("*") if path.is_file()]
    assert [path.name for path in files if any(place in path.read_bytes() for place in places)] == []


def test_the_menu_follows_the_plan_and_loses_no_page():
    extra = Lesson(Path("99-extra.ipynb"), "Extra", 5, [], "")
    menu = contents.groups([*lessons(), extra], [Page("brief", str, week=14), Page("notation", str)])
    names = [name for group in menu for name in group.names]
    planned = [number for week in WEEKS for part in (week.lessons, *week.electives) for number in part]
    numbered = {int(lesson.number): lesson.name for lesson in lessons()}
    assert names == ["notation", *(numbered[number] for number in planned if number in numbered), "brief", "99-extra"]
    assert "Week 13, elective: Actions on structures" in contents.about(find_lesson("17"), menu)


def test_the_listed_pages_can_be_set():
    known = [*(each.name for each in (*lessons(), *pages.PAGES)), "index"]
    for page in (*pages.PAGES, Page("terms", lambda: TERMS)):
        assert link_pages(page.name, set_body(page.name, page.markdown()), known).startswith("<h1")


@pytest.mark.parametrize(
    ("text", "linked"),
    [
        ("Lesson\n8, 2 mm", ["Lesson\n8"]),
        ("lessons 2, 7 and 8", ["2", "7", "8"]),
        ("lessons 2 to 7.", ["2", "7"]),
        ("lesson 9, lesson 2.5, lesson 80", []),
        ('<code>lesson 2</code><h2>lesson 2</h2><img alt="lesson 2"><a href="x">lesson 2</a>', []),
    ],
)
def test_only_references_to_lessons_become_links(text, linked):
    assert re.findall(r'(?s)<a href="L">(.*?)</a>', link_lessons(text, dict.fromkeys((2, 7, 8), "L"))) == linked


@pytest.mark.parametrize(
    ("page", "fault"),
    [
        (Page("a", lambda: "No title"), "a: must open with a title"),
        (Page("a", lambda: "# A\n\n$\\nonsense{x}$"), "a: pandoc could not"),
        (Page("a", lambda: "# A\n\n![](gone.png)"), "gone.png"),
        (Page("a", lambda: "# A\n\n[b](b.md)"), "a: links to b.md"),
        (Page("a", lambda: "# A", week=15), "a: its week"),
        (Page("search", lambda: "# A"), "search: a page needs a name of its own"),
    ],
)
def test_a_page_that_cannot_be_shown_whole_is_an_error(page, fault):
    with pytest.raises(ReportError, match=fault):
        build.site_files([], [page])


def test_a_lesson_with_no_preview_is_run_and_an_unknown_output_is_an_error(tmp_path):
    cells = [nbformat.v4.new_code_cell(code) for code in ("6 * 7", "display({'audio/wav': ''}, raw=True)")]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "99-new.ipynb")
    lesson = Lesson(tmp_path / "99-new.ipynb", "New", 5, [], "")
    (notebook,) = build._with_outputs([lesson])
    assert notebook.cells[0].outputs[0].data["text/plain"] == "42"
    with pytest.raises(ReportError, match=r"99-new\.ipynb, cell 2: .* audio/wav"):
        LessonPage(lesson, notebook, True, "")


def test_no_solutions_over_an_earlier_site_leaves_no_answer(site, tmp_path, monkeypatch):
    def holding(word, top):
        return {path.name for path in top.rglob("*") if path.is_file() and word in path.read_bytes().lower()}

    again = shutil.copytree(site, tmp_path / "again")
    (again / "CNAME").write_text("mine")
    monkeypatch.setattr(commands, "lessons", lambda: CHOSEN[:1])
    monkeypatch.setattr(pages, "PAGES", [Page("terms", lambda: TERMS)])
    assert cli("site", "-o", again, "--no-solutions").exit_code == 0
    for answer in (b"marmalad", b"213.2", b"innoc"):
        assert "searchindex.js" in holding(answer, site) and holding(answer, again) == set()
    assert (again / "CNAME").read_text() == "mine" and not (again / "03-interior-stress.html").exists()
    assert cli("site", "-o", again / "CNAME").exit_code == 2


def test_another_process_makes_the_same_bytes_and_prints_nothing(tmp_path):
    code = "from pavebook.publish.site import build, folder; from pathlib import Path; "
    code += "folder.SiteFolder(Path()).write(build.site_files([], []))"
    run = subprocess.run([sys.executable, "-c", code], cwd=tmp_path, capture_output=True, check=True)
    (tmp_path / RECORD).unlink()
    assert run.stdout + run.stderr == b"" and contents_of(tmp_path) == build.site_files([], [])


def contents_of(top):
    return {path.relative_to(top).as_posix(): path.read_bytes() for path in top.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("name", "fault"),
    [("new.html", "not written by"), ("a.html", "has changed"), ("figures", "needs a folder"), (RECORD, "damaged")],
)
def test_a_file_in_the_way_stops_the_run_before_anything_changes(tmp_path, name, fault):
    SiteFolder(tmp_path).write({"a.html": b"1", "old.html": b"1"})
    (tmp_path / name).write_text("mine")
    before = contents_of(tmp_path)
    with pytest.raises(CaseError, match=fault):
        SiteFolder(tmp_path).write({"a.html": b"2", "new.html": b"2", "figures/b.svg": b"2"})
    assert contents_of(tmp_path) == before


def test_only_its_own_unchanged_files_are_removed(tmp_path):
    top = tmp_path / "site"
    top.mkdir()
    for path in (tmp_path / "outside", top / "same"):
        path.write_bytes(b"1")
    SiteFolder(top).write(dict.fromkeys(["old", "edited", "same"], b"1"))
    (top / "edited").write_bytes(b"mine")
    record = json.loads((top / RECORD).read_text())
    record["pavebook-site"]["../outside"] = record["pavebook-site"]["old"]
    (top / RECORD).write_text(json.dumps(record))
    assert SiteFolder(top).write({}) == [top / "edited"]
    assert contents_of(tmp_path).keys() == {"outside", "site/edited", "site/same", f"site/{RECORD}"}


def test_a_run_that_was_cut_short_can_be_made_again(tmp_path, monkeypatch):
    def full_at_b(path, content, write=folder.write_whole):
        if path.name == "b":
            raise OSError("the disk is full")
        write(path, content)

    SiteFolder(tmp_path).write({"a": b"1", "b": b"1"})
    with monkeypatch.context() as patch, pytest.raises(OSError, match="full"):
        patch.setattr(folder, "write_whole", full_at_b)
        SiteFolder(tmp_path).write({"a": b"2", "b": b"2"})
    SiteFolder(tmp_path).write({"a": b"3", "b": b"3"})
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes() == b"3"


@pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed, so the site was not opened")
def test_on_a_phone_it_searches_unfolds_and_asks_for_nothing_outside(site):
    asked, faults = [], []
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 390, "height": 844}, color_scheme="dark", offline=True)
        page.on("request", lambda request: asked.append(request.url))
        page.on("requestfailed", lambda request: faults.append(request.url))
        page.on("pageerror", lambda error: faults.append(error))

        def search(words):
            page.goto(f"{(site / 'search.html').as_uri()}?q={words}")
            page.wait_for_function("document.querySelector('.search-summary')?.textContent")
            return page.locator("ul.search a").evaluate_all("links => links.map(link => link.getAttribute('href'))")

        assert search("0.0547")[0] == "03-interior-stress.html" and search("dowel")[0] == "22-joints-and-dowels.html"
        assert search("換算厚") == search("0.98765") == ["terms.html"] and search("0.98764") == []
        assert "03-interior-stress.html" in search("1933")
        assert search("0.5641896") == ["01-start-here.html"]
        page.click("ul.search a")
        page.wait_for_selector("details.steps[open] .highlighted")
        page.goto((site / "03-interior-stress.html").as_uri(), wait_until="load")
        for fold in ("details.steps", "details.solution", "details:not([class])"):
            inside = page.locator(f"{fold} p").first
            assert not inside.is_visible()
            page.locator(f"{fold} > summary").first.press("Enter")
            assert inside.is_visible()
        page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        assert page.locator("span.scrolls").evaluate_all("all => all.some(box => box.scrollWidth > box.clientWidth)")
    assert faults == [] and [url for url in asked if not url.startswith(site.as_uri())] == []
    assert {"stix-two-math.woff2", "japanese.woff"} <= {url.rpartition("/")[2] for url in asked}


def test_only_a_column_of_lessons_is_linked():
    rows = "| Week | Lessons | Minutes |\n|--|--|--|\n| 2 | 2, 6 or 99 | 6 |\n| 6 | | 2 |\n| 2 | lesson 6 | 2 |"
    body = link_lessons(set_body("plan", f"# Plan\n\n{rows}"), {2: "two.html", 6: "six.html"})
    assert re.findall(r'<a href="(\w+).html">(.*?)</a>', body) == [("two", "2"), ("six", "6"), ("six", "lesson 6")]
