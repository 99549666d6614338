import re
import runpy

import pytest

from pavebook.course.notation import notation
from pavebook.course.plan import plan
from pavebook.kinds.catalogue import KINDS
from pavebook.publish.handout import syllabus
from support import ROOT


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_reference_is_in_step_with_the_models():
    assert read("docs/kinds.md") == runpy.run_path(str(ROOT / "docs/kinds.py"))["page"](), "run: make docs"


def test_the_notation_page_is_in_step_with_the_declarations():
    assert read("docs/notation.md") == notation(), "run: make docs"


def test_the_syllabus_is_in_step_with_the_lessons():
    assert syllabus() in read("docs/teaching.md") and plan() in read("docs/teaching.md"), "run: make docs"


def test_the_readme_claims_the_standings_that_are_earned():
    assert runpy.run_path(str(ROOT / "docs/kinds.py"))["standing_table"]() in read("README.md"), "run: make docs"


def test_the_example_of_a_derivation_runs():
    names = {}
    exec(re.search(r"```python\n(.*?)```", read("docs/derivations.md"), re.DOTALL)[1], names)
    assert len(names["beam"].check()) == 4


def test_the_readme_names_every_kind():
    assert [name for name in KINDS if f"`{name}`" not in read("README.md")] == []


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")([\w./-]+)[#)"]', read(page))
    assert [target for target in targets if not (page.parent / target).exists()] == []
