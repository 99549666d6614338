import re

import pytest
from playwright.sync_api import expect

from browser import CHROMIUM, PATIENCE, chromium, jupyter_lab, run_all

pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed, so JupyterLab was not driven")
expect.set_options(timeout=PATIENCE)


@pytest.mark.live
def test_a_wheel_is_dragged_across_a_joint(tmp_path):
    with jupyter_lab(tmp_path) as server, chromium() as browser:
        page = run_all(browser, server, "23-real-slabs.ipynb")
        expect(page.locator(".pavebook", has_text="One step is false")).to_be_attached()  # the last cell has run
        explorer = page.locator(".pavebook", has_text="Wheel along the road")
        explorer.evaluate("box => box.scrollIntoView({block: 'center'})")
        picture = explorer.locator("img")

        def drag(slider, share):
            """The button stays down, so that each result is seen in mid-drag."""
            track = explorer.locator(".noUi-base").nth(slider).bounding_box()
            page.mouse.move(track["x"] + share * track["width"], track["y"], steps=8)

        expect(explorer).to_contain_text("1.71 MPa at the underside")
        pictures = [picture.screenshot()]
        explorer.locator(".noUi-handle").first.hover()
        page.mouse.down()
        # The middle of the next slab, then its free end. At neither does a pixel's error change the stress.
        for share, stress in ((0.76, "1.06"), (1.02, "1.94")):
            drag(0, share)
            expect(explorer).to_contain_text(f"{stress} MPa at the underside")
            pictures.append(picture.screenshot())
        page.mouse.up()

        expect(explorer).to_contain_text("In contact: 100%")
        explorer.locator(".noUi-handle").last.hover()
        page.mouse.down()
        drag(3, -0.02)
        expect(explorer).to_contain_text(re.compile(r"In contact: [45]\d%"))
        page.mouse.up()
        assert len({*pictures, picture.screenshot()}) == 4
