import pytest
from playwright.sync_api import expect

from browser import CHROMIUM, PATIENCE, chromium, jupyter_lab, open_without_kernel, run_all, save_and_stop

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed, so JupyterLab was not driven")
expect.set_options(timeout=PATIENCE)


@pytest.mark.live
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


@pytest.mark.live
def test_a_lesson_is_readable_with_no_kernel_and_keeps_the_students_answers(tmp_path):
    name = "06-what-l-means.ipynb"

    def assert_readable(page):
        outputs = page.locator(".jp-OutputArea-output")
        expect(outputs.filter(has_text="Standing: derived").locator("mjx-container").first).to_be_attached()
        expect(outputs.filter(has_text="A small test load of")).to_be_visible()
        expect(outputs.locator("img")).to_have_count(figures)
        page.wait_for_function("[...document.querySelectorAll('.jp-OutputArea img')].every(i => i.naturalWidth > 300)")
        expect(page.locator("strong", has_text="Run All Cells")).to_be_visible()
        assert "model not found" not in page.content() and page.locator(".pavebook").count() == 0

    with jupyter_lab(tmp_path) as server, chromium() as browser:
        copy = next(tmp_path.glob(f"*/{name}"))
        figures = copy.read_text(encoding="utf-8").count("<img")
        assert figures >= 3
        assert_readable(open_without_kernel(browser, server, name))

        page = run_all(browser, server, name)
        exercise = page.locator(".pavebook", has_text="Write its peak under a point load")
        exercise.locator("input").fill("P/8l²")
        exercise.locator("input").press("Enter")
        expect(exercise).to_contain_text("Right.")
        stepper = page.locator(".pavebook", has=page.get_by_role("button", name="Source")).first
        stepper.get_by_role("button", name="Source").click()
        expect(stepper).to_contain_text("Derivation.start(")
        save_and_stop(page)

        reopened = open_without_kernel(browser, server, name)
        assert_readable(reopened)
        expect(reopened.get_by_text("Your answer:")).to_contain_text("P/8l²")

        again = run_all(browser, server, name).locator(".pavebook", has_text="Write its peak under a point load")
        expect(again.locator("input")).to_have_value("P/8l²")
        expect(again).to_contain_text("Right.")
