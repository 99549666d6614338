"""Styles that carry meaning are drawn as a browser draws them, or are an error. The PDF is judged by its pixels."""

import io
import re
import shutil
import subprocess

import numpy as np
import pytest
from nbformat import v4
from PIL import Image

from pavebook import CaseError
from pavebook.publish.exporters import HtmlExporter, PdfExporter

RED, GREEN, BLUE, YELLOW, CYAN, MAGENTA = "#ff0000", "#00ff00", "#0000ff", "#ffff00", "#00ffff", "#ff00ff"
needs_poppler = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="needs pdftoppm")


def output(content, mime="text/html"):
    return v4.new_code_cell(outputs=[v4.new_output("display_data", {mime: content})])


def export(exporter, cells, folder="."):
    cells = [v4.new_markdown_cell(cell) if isinstance(cell, str) else cell for cell in cells]
    resources = {"metadata": {"path": str(folder), "name": "n"}}
    return exporter().from_notebook_node(v4.new_notebook(cells=cells), resources)[0]


def page(*cells):
    return export(HtmlExporter, cells).partition("<main>")[2]


def pixels(*cells, folder=".", number=1):
    """A page, at the size of a CSS pixel."""
    command = ["pdftoppm", "-r", "96", "-f", str(number), "-l", str(number), "-"]
    run = subprocess.run(command, input=export(PdfExporter, cells, folder), capture_output=True, check=True)
    return np.asarray(Image.open(io.BytesIO(run.stdout))).astype(int)


def where(image, shade):
    return np.abs(image - list(bytes.fromhex(shade[1:]))).max(axis=2) < 40


def patch(image, shade):
    """The left, width and height of what has that colour."""
    down, across = np.nonzero(where(image, shade))
    return across.min(), np.ptp(across) + 1, np.ptp(down) + 1


def rules_in(image, shade, length):
    """How many level lines of that length there are."""
    drawn = np.abs(image - list(bytes.fromhex(shade[1:]))).max(axis=2) < 190
    drawn &= np.ptp(image, axis=2) > 60
    rows = np.lib.stride_tricks.sliding_window_view(drawn, length, axis=1).all(axis=2).any(axis=1)
    return int((np.diff(rows.astype(int)) == 1).sum())


@pytest.mark.parametrize(
    ("sheet", "inline"),
    [
        ("p {color: red !important} #a {color: blue}", ""),
        ("p {color: red ! IMPORTANT}", "color: blue"),
        ("#a {color: blue !important}", "color: red !important; color: blue"),
        ("p:not(.b) {color: blue} p.a {color: red}", ""),
        (":is(p, b) {color: red}", ""),
        (".jp-RenderedHTMLCommon > p {color: red}", ""),
        ("p {color: red; background-color: blue}", "background: initial"),
    ],
)
def test_the_rule_that_wins(sheet, inline):
    text = page(output(f'<style>{sheet}</style><p id=a class=a style="{inline}">x</p>'))
    assert f"color: {RED}" in text and BLUE not in text


def test_a_sheet_reaches_the_whole_notebook_but_not_its_code():
    sheet = "<style>.a, code {color: red} #t b {color: lime}</style>"
    cells = "<i class=a>prose</i>", output("<i class=a>above</i>"), output(sheet), v4.new_code_cell("source")
    text = page(*cells, output("<p id=t><b>below</b></p><b>outside</b>"))
    assert re.findall(f"{RED}[^>]*>(\\w+)", text) == ["prose", "above"]
    assert re.findall(f"{GREEN}[^>]*>(\\w+)", text) == ["below"]
    assert RED not in page(sheet, *cells[:2])  # JupyterLab strips that of a Markdown cell


def test_our_classes_have_their_look_only_in_our_outputs():
    theirs = '<span class="ng mine">NG</span> <span class="remark">a</span>'
    text = page(theirs, output(theirs), output('<span class="ng">5 ng</span>', "text/markdown"))
    assert set(re.findall('class="(.*?)"', text)) == {"mine", ""}
    assert 'class="ng"' in page(output('<span class="ng">**NG**</span>', "text/markdown"))


@needs_poppler
def test_backgrounds_lie_on_one_another():
    image = pixels(
        output(
            f"<table style='background: {CYAN}'><col span=2><col style='background: {RED}'>"
            f"<tr><td>a<td>b<td>c<tr style='background: {GREEN}'><td style='background: transparent'>d</table>"
            f"<style>#bar {{width: 200px; background: linear-gradient(90deg, {BLUE} 25%, transparent 25%)"
            f" no-repeat center; background-size: 100% 50.0%}}"
            f"#bar {{background-color: {YELLOW}}}</style><table><tr><td id=bar>1</table>"
            f"<div style='border-left: solid; border-color: {MAGENTA}'>e</div>"
        )
    )
    (left, width, _), red, green = (patch(image, shade) for shade in (CYAN, RED, GREEN))
    assert red[0] == pytest.approx(left + width, abs=2) and green[0] == left
    assert patch(image, YELLOW)[1] / patch(image, BLUE)[1] == pytest.approx(3, abs=0.2)
    assert patch(image, MAGENTA)[1] < 5
    assert f'<col style="background-color: {RED}ff">' in page(output("<table><col bgcolor=red><tr><td>a</table>"))


@needs_poppler
def test_bars_have_their_size_and_place():
    bar = '<div style="height: 10px; width: {}; background: {}"></div>'.format
    image = pixels(
        output(
            bar("60px", RED)
            + f'<div style="width: 200px">{bar("50%; margin-left: 30px", GREEN)}</div>'
            + bar("200px", f"linear-gradient(to left, {BLUE} 25%, transparent 25%)")
            + f'a <span style="display: inline-block; width: 40px; height: 20px; background: {YELLOW}"></span>'
        ),
        output(bar("2000px", CYAN) + bar("500px", MAGENTA)),
    )
    left = patch(image, RED)[0]
    assert patch(image, RED) == pytest.approx((left, 60, 10), abs=2)
    assert patch(image, GREEN) == pytest.approx((left + 30, 100, 10), abs=2)
    assert patch(image, BLUE) == pytest.approx((left + 150, 50, 10), abs=2)
    assert patch(image, YELLOW)[1:] == pytest.approx((40, 20), abs=2)
    assert patch(image, CYAN)[1] / patch(image, MAGENTA)[1] == pytest.approx(4, abs=0.1)


@needs_poppler
def test_a_label_keeps_its_width_and_a_heading_its_colour():
    row = '<div style="display: flex"><span style="width: 80px">{}</span><span style="width: 9px; background: {}">'
    rows = (output(row.format(*given)) for given in (("a", RED), ("longer", GREEN)))
    image = pixels(*rows, f'<div style="color: {BLUE}"><h1>H</h1></div><h1 style="color: {MAGENTA}">H</h1>')
    assert patch(image, RED)[0] == patch(image, GREEN)[0]
    assert where(image, BLUE).any() and where(image, MAGENTA).any()


@needs_poppler
def test_a_sized_panel_of_prose_carries_on_to_the_next_page():
    panel = f'<div style="width: 900px; height: 50px; background: {YELLOW}">{"<p>A line.</p>" * 70}</div>'
    assert where(pixels(output(panel), number=2), YELLOW).any()


@needs_poppler
def test_strikes_reach_cells_and_formulas():
    image = pixels(
        f'<table><tr style="text-decoration: line-through; color: {RED}">'
        '<td style="text-decoration: underline">o o o o o o</table>',
        f'<s style="color: {GREEN}">$o+o+o+o$</s>',
        f'<s style="color: {BLUE}">$$oooooooo$$</s>',
        f'<span style="color: {MAGENTA}">$o+o+o+o$</span>',
    )
    assert [rules_in(image, shade, 40) for shade in (RED, GREEN, BLUE, MAGENTA)] == [2, 1, 1, 0]
    assert "linear-gradient" in page("~~$a$~~") and "linear-gradient" not in page("~~a~~ $a$")


@needs_poppler
def test_a_photograph_is_turned_and_keeps_its_size(tmp_path):
    turned = Image.Exif()
    turned[0x0112] = 6
    Image.new("RGB", (120, 40), RED).save(tmp_path / "a.jpg", exif=turned)
    Image.new("RGB", (120, 40), GREEN).save(tmp_path / "b.png", exif=turned)
    Image.new("RGB", (120, 40), CYAN).convert("CMYK").save(tmp_path / "c.jpg", exif=turned)
    pair = Image.new("RGB", (120, 40), BLUE)  # a phone adds a second picture
    pair.save(tmp_path / "d.jpg", "MPO", exif=turned, save_all=True, append_images=[pair.copy()])
    image = pixels("![](a.jpg) ![](b.png) ![](c.jpg) ![](d.jpg)", folder=tmp_path)
    for shade in (RED, GREEN, CYAN, BLUE):
        assert patch(image, shade)[1:] == pytest.approx((40, 120), abs=2)


@needs_poppler
def test_the_page_styles_an_inline_svg():
    drawing = '<rect class="a" width="20" height="9"/><rect x="30" width="40" height="9" fill="currentColor"/>'
    lettering = '<text y="30" fill="black">var(--x) calc(1)</text>'
    image = pixels(
        output(f"<style>.a {{fill: {RED}}}</style>"),
        output(f'<div style="color: {BLUE}"><svg width="150" height="40">{drawing}{lettering}</svg></div>'),
    )
    assert patch(image, BLUE)[1] / patch(image, RED)[1] == pytest.approx(2, abs=0.2)


def test_styles_that_are_not_drawn_are_named():
    faults = {
        "uses var": '<svg><rect style="fill: var(--a)"/></svg>',
        "uses oklch": '<svg><rect fill="oklch(0.6 0.2 30)"/></svg>',
        "variable": '<b style="font-weight: var(--a)">a</b>',
        "in %": '<p style="background: linear-gradient(90deg, red 30px, white 30px)">a</p>',
        "across a <tr>": '<table><tr style="background: linear-gradient(red, blue)"><td>a</table>',
        "'flex'": '<div style="flex: 3; background: red"></div>',
        "'left'": '<div style="position: absolute; left: 9px; width: 9px; background: red"></div>',
        "inside something hidden": '<p style="visibility: hidden"><i><b style="visibility: visible">a</b></i></p>',
        "inside another": "<style>p {b {color: red}}</style>",
    }
    with pytest.raises(CaseError) as raised:
        page(*map(output, faults.values()))
    for number, (named, problem) in enumerate(zip(faults, raised.value.problems, strict=True), 1):
        assert problem.startswith(f"cell {number} (") and named in problem


def test_a_bar_is_not_cut_to_fit():
    with pytest.raises(CaseError, match=r"cell 1 .*bar is too large"):
        export(PdfExporter, [output('<div style="width: 90em; background: red">a</div>')])
