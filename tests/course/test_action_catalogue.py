from dataclasses import replace

import nbformat
import pytest
from playwright.sync_api import expect

from browser import CHROMIUM, PATIENCE, chromium, jupyter_lab, run_all
from pavebook.course.actions.browser import Browser, example, page, workings
from pavebook.course.actions.table import ACTIONS, GROUND, LESSON_OF, ROWS
from pavebook.course.catalogue import lessons
from pavebook.kinds.catalogue import KINDS
from pavebook.theory.heat import formulas as heat_formulas
from pavebook.theory.subgrade import formulas
from pavebook.theory.traffic import formulas as traffic_formulas


def test_every_kind_of_action_is_reached_from_a_row():
    assert len(ROWS) == sum(len(action.rows) for action in ACTIONS)
    linked = {row.kind for row in ROWS.values()} - {""}
    assert (
        {"traffic", "temperature", "wind", "wave", "rockfall", "debris", "seismic", "durability"}
        <= linked
        <= KINDS.keys()
    )
    assert linked == LESSON_OF.keys()


@pytest.mark.parametrize("row", ROWS.values(), ids=lambda row: f"{row.kind or 'no kind'}: {row.name}")
def test_a_row_shows_its_model_or_says_that_it_has_none(row):
    text = page(row)
    assert ("Descriptive only" in text) == row.descriptive == ("$$" not in text)
    if not row.descriptive:
        assert next(lesson.path.name for lesson in lessons() if lesson.name.startswith(row.lesson)) in text
    if row.topics:
        assert 0 < len(workings(row)) < len(workings(replace(row, topics=())))
        assert {entry.formula for entry in workings(row)} == set(row.topics)
        assert all(example(row.kind, row.changes).results[name].title in text for name in row.results)


def test_the_browser_follows_its_lists_and_prints_every_row():
    browser = Browser()
    assert browser.widget and heat_formulas.SURFACE_FLUX.line.latex() in browser.page.markdown
    browser.actions.value = next(action for action in ACTIONS if action.name == "Snow")
    assert traffic_formulas.SNOW_LOAD.line.latex() in browser.page.markdown
    browser = Browser("Subgrade reaction")
    assert browser.widget and browser.actions.value is GROUND
    browser.rows.value = ROWS["Liquefaction flow"]
    assert "Descriptive only" in browser.page.markdown
    printed = browser.in_print()["text/markdown"]
    assert all(part in printed for row in ROWS.values() for part in (row.name, row.factors, row.model, row.note))
    with pytest.raises(ValueError, match="no row 'Meteors'"):
        Browser("Meteors")


def test_the_closed_form_for_a_pile_is_where_the_iteration_ends():
    k = 1.0
    for _ in range(30):
        beta = (k * 1.2 / (4 * 2e6)) ** 0.25
        k = 50_000 * ((1.2 / beta) ** 0.5 / 0.3) ** -0.75
    assert formulas.HORIZONTAL_MODULUS.evaluate(formulas.CONSTANTS, k_0=50_000, D=1.2, EI=2e6) == pytest.approx(k)


@pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed, so JupyterLab was not driven")
@pytest.mark.live
def test_the_catalogue_in_jupyterlab(tmp_path):
    with jupyter_lab(tmp_path) as server, chromium() as browser:
        copy = next(tmp_path.glob("*/15-*.ipynb"))
        lesson = nbformat.read(copy, 4)
        del lesson.cells[1 + next(n for n, cell in enumerate(lesson.cells) if "Browser(" in cell.source) :]
        nbformat.write(lesson, copy)
        notebook = run_all(browser, server, copy.name, height=3000)
        widget = notebook.locator(".pavebook", has=notebook.locator("select"))
        widget.locator("select").first.select_option(label="Traffic")
        expect(widget).to_contain_text("Traffic: Road vehicles", timeout=PATIENCE)
        widget.locator("select").last.select_option(label="Aircraft")
        expect(widget).to_contain_text("Radius of relative stiffness", timeout=PATIENCE)
        expect(widget.locator("mjx-mroot").first).to_be_visible(timeout=PATIENCE)
