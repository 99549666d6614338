import pytest
from playwright.sync_api import expect

from browser import CHROMIUM, PATIENCE, chromium, jupyter_lab, run_all

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed, so JupyterLab was not driven")
expect.set_options(timeout=PATIENCE)


def test_a_lesson_in_jupyterlab(tmp_path):
    with jupyter_lab(tmp_path) as server, chromium() as browser:
        assert server[0].startswith("http://localhost:") and len(server[1]) > 20
        page = run_all(browser, server, "01-start-here.ipynb", height=7000)

        explorer = page.locator(".pavebook", has=page.locator(".noUi-handle"))
        picture = explorer.locator("img")
        expect(explorer).to_contain_text("radius of 244 mm")
        before, handle = picture.screenshot(), explorer.locator(".noUi-handle").first
        handle.hover()
        page.mouse.down()
        page.mouse.move(1190, handle.bounding_box()["y"], steps=15)
        expect(explorer).to_contain_text("radius of 345 mm")  # while the button is still down
        page.mouse.up()
        assert picture.screenshot() != before

        stepper = page.locator(".pavebook", has_text="The radius of a tyre print")
        stepper.get_by_role("button", name="Next").click()
        expect(stepper).to_contain_text("Make the radius the subject")
        expect(stepper.locator("mjx-msqrt").first).to_be_visible()

        exercise = page.locator(".pavebook", has_text="circular print")
        exercise.locator("input").fill("8.4 in")
        exercise.get_by_role("button", name="Check").click()
        expect(exercise).to_contain_text("Right.")

        form = run_all(browser, server, "report-form.ipynb", height=2500)
        form.get_by_label("Slab thickness").fill("300 mm")
        form.keyboard.press("Enter")
        expect(form.locator(".pavebook")).to_contain_text("1036")
        form.get_by_role("button", name="Write PDF").click()
        expect(form.locator(".pavebook")).to_contain_text("Wrote report.pdf")
