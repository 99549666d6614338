import ast
import subprocess
import sys
import tomllib
from importlib.metadata import packages_distributions

import nbformat
import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from pavebook.kinds.catalogue import KINDS
from support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
SERVE = PROJECT["optional-dependencies"]["serve"]


def test_the_conda_environment_is_in_step():
    listed = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))["dependencies"]
    seven = {"jupyterlab", "ipywidgets", "sympy", "numpy", "matplotlib", "nbconvert", "papermill"}
    expected = {line for line in PROJECT["dependencies"] if Requirement(line).name in seven}
    assert len(expected) == 7
    # conda-forge's whole packages would bring Qt and a second pandoc.
    expected = {
        line.replace("matplotlib", "matplotlib-base").replace("nbconvert", "nbconvert-core") for line in expected
    }
    assert set(listed[:-1]) == expected | {"pip", f"python{PROJECT['requires-python']}"}
    assert listed[-1] == {"pip": ["-e .[dev]"]}


def test_every_dependency_is_pinned_within_its_range():
    pins = dict(line.split("==") for line in (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()[1:])
    for requirement in map(Requirement, PROJECT["dependencies"] + SERVE + PROJECT["optional-dependencies"]["dev"]):
        assert pins[canonicalize_name(requirement.name)] in requirement.specifier


def test_every_dependency_has_a_lower_bound_to_test():
    needs = map(Requirement, PROJECT["dependencies"])
    assert [need.name for need in needs if not {end.operator for end in need.specifier} & {">=", "=="}] == []


def test_every_library_that_we_import_is_declared():
    imported = set()
    for path in ROOT.glob("lib/**/*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                imported |= {alias.name.split(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.split(".")[0])
    declared = {canonicalize_name(Requirement(line).name) for line in PROJECT["dependencies"] + SERVE}
    given = {
        name for name, owners in packages_distributions().items() if declared & set(map(canonicalize_name, owners))
    }
    assert imported - sys.stdlib_module_names - given - {"pavebook"} == set()


@pytest.mark.parametrize("path", sorted(ROOT.glob("notebooks/**/*.ipynb")), ids=lambda path: path.stem)
def test_notebooks_hold_no_outputs(path):
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in nbformat.read(path, 4).cells)


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_a_template_declares_exactly_its_kinds_keys(kind):
    cell = next(cell for cell in nbformat.read(kind.notebook, 4).cells if "parameters" in cell.metadata.get("tags", []))
    declared = {line.targets[0].id: line.value.value for line in ast.parse(cell.source).body}
    assert declared == dict.fromkeys(kind.model.model_fields) | {"kind": kind.name}, "run: make docs"


@pytest.mark.parametrize("argument", ["--help", "list"])
def test_help_and_list_import_nothing_heavy(argument):
    run = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "pavebook", argument], capture_output=True, text=True, check=True
    )
    assert not {"sympy", "scipy", "pint", "numpy"} & {line.split("|")[-1].strip() for line in run.stderr.splitlines()}
