"""`pavebook serve`: what it gives, to whom, and how it stops."""

import http.client
import json
import os
import re
import signal
import socket
import subprocess
import sys
from contextlib import closing, contextmanager
from urllib.parse import parse_qs, urlsplit

import psutil
import pytest
from playwright.sync_api import expect

from browser import CHROMIUM, PATIENCE, chromium
from pavebook.course.catalogue import lessons
from pavebook.course.plan import Week
from pavebook.publish.notebooks import read_notebook
from pavebook.publish.previews import stored_outputs
from pavebook.publish.serve import command, pages
from pavebook.publish.stills import WIDGET
from support import ROOT, cli, pdf_pages

KERNEL = "/api/kernels/0-0-0-0-0"
SOCKET = {
    "Upgrade": "websocket",
    "Connection": "Upgrade",
    "Sec-WebSocket-Key": "A" * 22 + "==",
    "Sec-WebSocket-Version": "13",
}


class Server:
    def __init__(self, process):
        self.process, self.said = process, ""
        while not (found := re.search(r"http://\S+", self.said)):
            self.said += (line := process.stdout.readline())
            assert line, self.said
        self.address, parts = found[0], urlsplit(found[0])
        self.port, self.token = parts.port, parse_qs(parts.query)["token"][0]
        self.root = f"http://localhost:{self.port}/"

    def ask(self, path, token=None, method="GET", headers=()):
        headers = dict(headers) | ({"Authorization": f"token {token}"} if token else {})
        with closing(http.client.HTTPConnection("localhost", self.port, timeout=PATIENCE / 1000)) as connection:
            connection.request(method, path, headers=headers)
            reply = connection.getresponse()
            return reply.status, reply.read().decode(errors="replace")

    def stop(self, how):
        kernels = self.process.children(recursive=True)
        self.process.send_signal(how)
        rest = self.process.communicate(timeout=PATIENCE / 1000)[0]
        assert (self.process.returncode, rest.splitlines()[-1]) == (0, "Stopped.") and "Traceback" not in rest, rest
        assert not psutil.wait_procs(kernels, 30)[1]


@contextmanager
def served(folder, port=0, before=""):
    """Among configuration files that ask for no token, and for the code to be shown."""
    lax = {"Voila": {"token": ""}, "IdentityProvider": {"token": ""}, "VoilaConfiguration": {"strip_sources": False}}
    for name in ("voila.json", "jupyter_config.json", "jupyter_server_config.json"):
        (folder / name).write_text(json.dumps(lax))
    environment = os.environ | {"JUPYTER_CONFIG_DIR": str(folder), "JUPYTER_TOKEN": "weak"}
    program = [sys.executable, "-c", f"{before}\nfrom pavebook.__main__ import run; run()"]
    with psutil.Popen(
        [*program, "serve", "授業 work", "--no-browser", f"--port={port}"],
        cwd=folder,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ) as process:
        try:
            yield Server(process)
        finally:
            for member in [*process.children(recursive=True), process] if process.poll() is None else []:
                member.kill()


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send these signals")
def test_only_the_token_opens_the_server_and_only_to_the_course(tmp_path):
    hasty = "from pavebook.publish.serve import server; server.CULL_AFTER = server.CULL_EVERY = 1"
    with socket.create_server(("localhost", 0)) as busy, served(tmp_path, busy.getsockname()[1], hasty) as server:
        assert f"Port {busy.getsockname()[1]} is not free, so {server.port} is used" in server.said
        listening = [each.laddr.ip for each in server.process.net_connections() if each.status == "LISTEN"]
        assert listening and set(listening) <= {"127.0.0.1", "::1"}

        files = ["/voila/static/voila.js", "/voila/api/themes/@jupyterlab/theme-light-extension/index.css"]
        files += ["/voila/labextensions/@jupyter-widgets/jupyterlab-manager/package.json"]
        for token in (None, "weak"):
            for path in ("/", "/01-start-here", "/report-form", KERNEL, "/login", *files):
                assert server.ask(path, token)[0] == 403, path
            assert server.ask(f"{KERNEL}/channels", token, headers=SOCKET)[0] == 403
            assert server.ask("/voila/api/shutdown/0-0-0-0-0", token, "POST")[0] == 403
        assert not server.process.children()
        assert {server.ask(path, server.token)[0] for path in files} == {200}
        assert server.ask("/", server.token, headers={"Host": "pavebook.invalid"})[0] == 403

        (tmp_path / "授業 work/mine.pdf").write_text("private")
        for path in ("/mine.pdf", "/voila/files/mine.pdf", "/01-start-here.ipynb", "/voila/tree", "/api/kernels"):
            assert server.ask(path, server.token)[0] == 404, path
        links = re.findall(r'href="/(.+?)"', server.ask("/", server.token)[1])
        assert sorted(links) == sorted([*(lesson.name for lesson in lessons()), "report-form"])

        # No browser connects to this page's kernel, as when a tab has crashed.
        assert "kernelId" in server.ask("/report-form", server.token)[1]
        assert not psutil.wait_procs(server.process.children(), PATIENCE / 1000)[1]
        server.stop(signal.SIGINT)


@pytest.mark.skipif(CHROMIUM is None or os.name == "nt", reason="needs Chromium, and signals")
@pytest.mark.live
def test_a_lesson_and_the_form_in_chromium(tmp_path):
    expect.set_options(timeout=PATIENCE)
    with served(tmp_path) as server, chromium() as browser:
        page, asked = browser.new_page(viewport={"width": 1400, "height": 1000}), []
        page.set_default_timeout(PATIENCE)
        page.on("request", lambda request: asked.append(request.url))
        page.goto(server.address)
        page.get_by_role("link", name="1. Start here").click()

        stepper = page.locator(".pavebook", has_text="The radius of a tyre print")
        stepper.get_by_role("button", name="Next").click()
        expect(stepper).to_contain_text("Make the radius the subject")
        expect(stepper.locator("mjx-msqrt").first).to_be_visible()
        page.locator(".noUi-handle").first.press("End")
        expect(page.locator("main")).to_contain_text("radius of 345 mm")
        exercise = page.locator(".pavebook", has_text="circular print")
        exercise.locator("input").fill("8.4 in")
        exercise.get_by_role("button", name="Check").click()
        expect(exercise).to_contain_text("Right.")
        exercise.get_by_text("Worked solution").click()
        expect(exercise.locator("details[open] mjx-container").first).to_be_visible()
        assert not re.findall(r"\$|import |Stepper\(|Source|Run All|Shift\+Enter", page.locator("main").inner_text())
        assert "8.4 in" in (tmp_path / "授業 work/.pavebook-answers.json").read_text()

        kernels = server.process.children()
        kernel = json.loads(page.locator("#jupyter-config-data").text_content())["kernelId"]
        assert server.ask(f"/api/kernels/{kernel}/channels", headers=SOCKET)[0] == 403
        page.get_by_role("link", name="Contents").first.click()
        assert kernels and not psutil.wait_procs(kernels, 60)[1]  # sooner than culling would

        # It has so much mathematics that ipywidgets gives up on some of its widgets.
        page.get_by_role("link", name="25. Materials").click()
        lesson = lessons()[24]
        outputs = [output for cell in stored_outputs(lesson.name, read_notebook(lesson.path)) for output in cell]
        expect(page.locator(".pavebook")).to_have_count(sum(WIDGET in output.get("data", {}) for output in outputs))
        page.get_by_role("link", name="Contents").first.click()

        page.get_by_role("link", name="Make a report").click()
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Open a case file").click()
        case = (ROOT / "reports/cases/slab.yaml").read_bytes().replace(b"229 mm", b"231 mm")
        chooser.value.set_files({"name": "apron.yaml", "mimeType": "text/plain", "buffer": case})
        expect(page.get_by_label("Contact radius")).to_have_value("231 mm")
        page.get_by_label("Slab thickness").fill("300 mm")
        page.get_by_role("button", name="Write PDF").click()
        for name in ("apron.pdf", "apron.yaml"):
            with page.expect_download() as download:
                page.get_by_role("link", name=f"Download {name}").click()
            assert download.value.path().read_bytes() == (tmp_path / "授業 work" / name).read_bytes()
        assert "300 mm" in pdf_pages(tmp_path / "授業 work/apron.pdf")[0]
        page.get_by_label("Slab thickness").fill("300")
        page.keyboard.press("Enter")
        expect(page.locator(".outcome")).to_contain_text("has no unit")
        assert [url for url in asked if not url.startswith((server.root, "data:", "blob:"))] == []

        server.stop(signal.SIGTERM)
        expect(page.get_by_role("alert").filter(has_text="is not live")).to_be_visible()


def test_without_voila_the_command_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr(command, "find_spec", lambda name: None)
    result = cli("serve", tmp_path / "work")
    assert result.exit_code == 1 and not (tmp_path / "work").exists()
    assert f"{ROOT}[serve]" in result.output and "pavebook[serve] @ git+" in result.output


def test_the_contents_follow_the_plan_and_lose_no_lesson(monkeypatch):
    monkeypatch.setattr(pages, "WEEKS", (Week("One", "", (6, 99, 2)), Week("Two", "", electives=((10,), (15,)))))
    first, second, rest = ([(int(each.number), track) for each, track in entries] for _, entries in pages.contents())
    assert first == [(6, ""), (2, "")] and second == [(10, pages.TRACKS[0]), (15, pages.TRACKS[1])]
    assert len(rest) == len(lessons()) - 4


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
def test_a_served_lesson_does_not_speak_of_its_code(lesson):
    for cell in read_notebook(lesson.path).cells:
        assert [passage for passage in cell.metadata.get("without_code", {}) if passage not in cell.source] == []
    prose = " ".join(cell.source for cell in pages.without_code(lesson.path).cells if cell.cell_type == "markdown")
    of_code = (
        r"\b(?:the|this|next|any) cell\b|Run All|\*Take it apart|Python|Jupyter|run (?:it|th\w+ \w+) again|`pavebook "
    )
    assert re.findall(of_code, prose, re.IGNORECASE) == [], "reword it in the cell's without_code metadata"
